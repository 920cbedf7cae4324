// SPDX-License-Identifier: GPL-2.0
/*
 * The questions for a display on I2C: its bus, its address and its "kind", which the code calls
 * its board (see system/boards.h). Nothing here writes data to a chip.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup/ask.h"
#include "system/i2c.h"

static const char *parse_bus(const char *answer, void *bus)
{
	answer = skip_word(skip_word(answer, "/dev/"), "i2c-");
	if (!scan_integer(&answer, bus) || *answer || !exists(bus_path(*(int *)bus)))
		return "give the number of a bus in " I2C_DEVICES;

	return NULL;
}

static int ask_bus(void)
{
	char *text = format("Which I2C bus is your display on?\n");
	char **buses = find_paths(I2C_DEVICES "/i2c-[0-9]*");
	int bus;

	if (!has_flag(ASK_BUS) && !*buses)
		errx(STATUS_NO_DISPLAY,
		     "there is no I2C bus; plug in your USB adapter, or enable your board's I2C");

	for (; *buses; buses++)
		append_text(&text, "  %-8s%s\n", basename(*buses),
			    read_first_line(format("%s/name", *buses)));
	ask(ASK_BUS, format("%sBus:", text), NULL, parse_bus, &bus);

	return bus;
}

static const char *describe_bound_driver(int bus, int address)
{
	const char *driver = client_driver(bus, address);

	/* With an I2C multiplexer, a driver on a parent or child bus can reserve the address. */
	return driver ? format("in use by the driver %s", driver) : "in use via a multiplexer";
}

static const struct saved_display *find_saved_display_at(const struct setup *setup, int address)
{
	struct spec spec = setup->new_spec;

	spec.address = address;

	return find_saved_display(setup, &spec);
}

/*
 * Returns true if the driver that is bound to @address is serving a display. That driver is
 * usually textlcd. With Adafruit's plate or Raspberry Pi's hd44780-i2c-lcd overlay, it is the GPIO
 * driver of the display's port expander.
 */
static bool bound_driver_serves_display(const struct setup *setup, int address)
{
	const struct saved_display *saved_line = find_saved_display_at(setup, address);
	struct spec plate_spec = default_spec(&adafruit_plate);
	int bus = setup->new_spec.bus;
	const char *driver = client_driver(bus, address) ?: "";

	/*
	 * pcf857x serves a display if the display's line loads hd44780-i2c-lcd. It may also do so
	 * if the line's file has changed since the boot: after set-up has converted such a line to
	 * textlcd, pcf857x stays bound until the next reboot.
	 */
	if (starts_with(driver, "pcf857"))
		return saved_line && (saved_line->entry->stock_hd44780_overlay ||
				      changed_since_boot(saved_line->entry->lines->file->path));
	if (starts_with(driver, "mcp23"))
		return bus == plate_spec.bus && address == adafruit_plate.address &&
		       exists(device_path(&plate_spec));

	return is_bound_to_textlcd(bus, address);
}

/* Like probe_address(), but also probes an address whose driver is serving a display. */
static enum probe_result probe_for_display(const struct setup *setup, int address)
{
	enum probe_result result = probe_address(setup->new_spec.bus, address);

	if (result != HELD_BY_DRIVER || !bound_driver_serves_display(setup, address))
		return result;

	return nothing_answers_at(setup->new_spec.bus, address) ? NO_ANSWER : ANSWERS;
}

static const char *describe_address(const struct setup *setup, int address,
				    enum probe_result result)
{
	const struct saved_display *saved_line = find_saved_display_at(setup, address);
	const char *name = display_name(client_path(setup->new_spec.bus, address));
	char *text = format("a device answers");

	if (result == HELD_BY_DRIVER)
		return describe_bound_driver(setup->new_spec.bus, address);
	if (result == CANNOT_PROBE)
		return "unknown: this adapter cannot check it safely";

	if (name)
		append_text(&text, "; it is %s", name);
	if (saved_line && saved_line->entry->stock_hd44780_overlay)
		append_text(&text, "; it has a line for the overlay %s",
			    saved_line->entry->stock_hd44780_overlay);
	else if (saved_line)
		append_text(&text, "; %s has a line for it",
			    basename(saved_line->entry->lines->file->path));

	return text;
}

/*
 * Scans the bus, and returns the text of the address question, which lists the addresses found. If
 * exactly one address could be the display's, *@default_answer may be set to that address. Exits
 * if no address could be the display's.
 */
static const char *scan_for_address_question(const struct setup *setup, const char **default_answer)
{
	int bus = setup->new_spec.bus, candidate_count = 0, last_candidate = 0;
	char *list = format("%s", "");

	for (int address = 0; address <= LAST_I2C_ADDRESS; address++) {
		enum probe_result result = is_possible_display_address(address) ?
					   probe_for_display(setup, address) : NO_ANSWER;

		if (result != NO_ANSWER)
			append_text(&list, "\n  0x%02x  %s", address,
				    describe_address(setup, address, result));
		if (result != NO_ANSWER && result != HELD_BY_DRIVER) {
			candidate_count++;
			last_candidate = address;
		}
	}
	if (!candidate_count)
		errx(STATUS_NO_DISPLAY,
		     "no display answers on I2C bus %d (%s).%s\n"
		     "Check its power and ground wires, and that SDA and SCL are not swapped.\n"
		     "If it is wired straight to GPIO pins, run set-up again and answer 'gpio'.\n"
		     "To search another bus, use --bus.", bus, bus_name(bus), list);
	/*
	 * Offer a default only if config.txt lists the address, or if a person is typing. An
	 * empty line from a script must not select a device that might not be a display.
	 */
	if (candidate_count == 1 &&
	    (find_saved_display_at(setup, last_candidate) ||
	     (isatty(STDIN_FILENO) && probe_for_display(setup, last_candidate) == ANSWERS)))
		*default_answer = format("0x%02x", last_candidate);

	return format("Which address on I2C bus %d is your display? Set-up will send data to it."
		      "%s\nAddress:", bus, list);
}

/* Reads the address as hexadecimal even without "0x", because i2cdetect and shops print it so. */
static const char *parse_address(const char *answer, void *context)
{
	struct setup *setup = context;
	enum probe_result result;
	char *end;
	long address = strtol(answer, &end, 16);

	if (*end || address != (int)address || !is_possible_display_address(address))
		return "give an address from 0x20 to 0x27, or from 0x38 to 0x3f";

	setup->new_spec.address = address;
	result = probe_address(setup->new_spec.bus, address);
	if (result == HELD_BY_DRIVER && !bound_driver_serves_display(setup, address))
		return format("that address is %s",
			      describe_bound_driver(setup->new_spec.bus, address));

	return result == NO_ANSWER ? "nothing answers at that address" : NULL;
}

/*
 * Returns the next board after @board that can use the display's address, or NULL after the last.
 * Pass NULL to get the first board.
 */
static const struct display_board *next_board(const struct spec *new_spec,
					      const struct display_board *board)
{
	if (board == &adafruit_plate)
		return NULL;

	for (board = board ? board + 1 : display_boards; board->name; board++)
		if (board_can_use_address(board, new_spec->address))
			return board;

	if (new_spec->address == adafruit_plate.address && new_spec->bus == default_i2c_bus())
		return &adafruit_plate;

	return NULL;
}

static const char *format_kind_question(const struct spec *new_spec, const char *default_answer)
{
	static const char *const result_words[] = {
		[NO_ANSWER] = "not found", [ANSWERS] = "found", [HELD_BY_DRIVER] = "found",
		[CANNOT_PROBE] = "expected",
	};
	char *text = format("What kind of display is it?%s",
			    default_answer ? " If you are not sure, press Enter." : "");

	for (const struct display_board *board = NULL; (board = next_board(new_spec, board));) {
		int backlight = board->backlight_address;

		append_text(&text, "\n  %-15s%s", board->name, board->description);
		if (backlight)
			append_text(&text, "; backlight %s at 0x%02x",
				    result_words[probe_address(new_spec->bus, backlight)],
				    backlight);
	}

	return format("%s\nKind:", text);
}

static const char *parse_kind(const char *answer, void *context)
{
	struct spec *new_spec = context;
	char *names = NULL;

	for (new_spec->board = NULL; (new_spec->board = next_board(new_spec, new_spec->board));) {
		if (!strcmp(answer, new_spec->board->name))
			return NULL;
		append_text(&names, ", %s", new_spec->board->name);
	}

	return format("at 0x%02x, give one of %s", new_spec->address, names + strlen(", "));
}

static const char *default_board_name(const struct setup *setup)
{
	const struct spec *previous_spec = setup->previous_spec;
	int address = setup->new_spec.address;

	if (previous_spec && is_on_i2c(previous_spec) &&
	    board_can_use_address(previous_spec->board, address))
		return previous_spec->board->name;

	/* Offer no default for 0x3c to 0x3e, where other boards are more likely than a backpack. */
	return address < 0x3c || address == 0x3f ? DEFAULT_BACKPACK->name : NULL;
}

static void confirm_backlight_chip(const struct spec *new_spec)
{
	static const char alternative[] =
		"Choose the kind 'aip31068' to leave the backlight alone.";
	int bus = new_spec->bus, address = new_spec->board->backlight_address;
	enum probe_result result = probe_address(bus, address);
	/* textlcd reserves its backlight's address with a "dummy" device. That is no conflict. */
	bool is_reserved_by_textlcd = is_bound_to_textlcd(bus, new_spec->address) &&
				      !strcmp(client_driver(bus, address) ?: "", "dummy");

	if (result == NO_ANSWER || (result == HELD_BY_DRIVER && !is_reserved_by_textlcd))
		errx(STATUS_BAD_INPUT, "a %s has its backlight at 0x%02x, which %s.\n%s",
		     new_spec->board->name, address,
		     result == NO_ANSWER ? "does not answer" :
					   format("is %s", describe_bound_driver(bus, address)),
		     alternative);
	if (!ask_yes_no(ASK_LIGHT,
			format("May the driver also send data to the backlight chip at 0x%02x?",
			       address), NULL))
		errx(STATUS_FAILED, "nothing was sent to the display.\n%s", alternative);
}

static const char *parse_volts(const char *answer, void *context)
{
	struct spec *new_spec = context;
	int length = strcspn(answer, " ");

	/* Remove the space, so that "5 V" is accepted too. */
	new_spec->volts = canonical_volts(format("%.*s%s", length, answer,
						 skip_word(answer + length, "")));

	return new_spec->volts ? NULL : "give one of 3.3, 5";
}

/* Asks for the voltage and the size. If the board is unchanged, its old values are the defaults. */
static void ask_volts_and_size(struct setup *setup)
{
	const struct spec *previous_spec = setup->previous_spec;
	struct spec *new_spec = &setup->new_spec;
	bool same_board = previous_spec && previous_spec->board == new_spec->board;
	bool was_saved = setup->existing_line || setup->line_to_replace;
	struct spec defaults = same_board ? *previous_spec : default_spec(new_spec->board);

	/*
	 * Copy the other parameters only for the same overlay: another may read them differently.
	 */
	if (previous_spec && !strcmp(overlay_name(previous_spec), overlay_name(new_spec)))
		new_spec->extras = previous_spec->extras;
	if (previous_spec && new_spec->board->flags & ON_PCF8574)
		new_spec->layout = previous_spec->layout;

	new_spec->volts = defaults.volts;
	if (new_spec->board->flags & NEEDS_VOLTS)
		ask(ASK_VOLTS, "Which supply voltage is the display connected to? (3.3, 5)",
		    same_board && was_saved ? canonical_volts(defaults.volts) : NULL, parse_volts,
		    new_spec);
	ask_size(new_spec, &defaults);
}

/* Fills in @setup->new_spec. On a Raspberry Pi this may switch the default I2C bus on. */
void ask_about_i2c(struct setup *setup)
{
	struct spec *new_spec = &setup->new_spec;
	const char *text, *default_answer = NULL;

	*new_spec = default_spec(DEFAULT_BACKPACK);
	if (is_raspberry_pi() && !has_flag(ASK_BUS))
		new_spec->bus = enable_default_bus(setup);
	else
		new_spec->bus = ask_bus();
	if (!can_open_bus(new_spec->bus))
		errx(STATUS_FAILED, "cannot open /dev/i2c-%d: %m; is the module i2c-dev installed?",
		     new_spec->bus);
	setup->saved_displays = list_saved_displays(setup->config);

	text = has_flag(ASK_ADDRESS) ? "" : scan_for_address_question(setup, &default_answer);
	ask(ASK_ADDRESS, text, default_answer, parse_address, setup);
	ask_about_old_lines(setup);

	default_answer = default_board_name(setup);
	ask(ASK_KIND, has_flag(ASK_KIND) ? "" : format_kind_question(new_spec, default_answer),
	    default_answer, parse_kind, new_spec);
	if (new_spec->board->backlight_address)
		confirm_backlight_chip(new_spec);
	ask_volts_and_size(setup);
}
