// SPDX-License-Identifier: GPL-2.0
/* The questions for a display on I2C: its bus, address and kind. Nothing here writes to a chip. */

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
		     "there is no I2C bus; plug the adapter in, or enable one on the board");

	for (; *buses; buses++)
		append_text(&text, "  %-8s%s\n", basename(*buses),
			    read_line(format("%s/name", *buses)));
	ask(ASK_BUS, format("%sBus:", text), NULL, parse_bus, &bus);

	return bus;
}

static const char *describe_holder(int bus, int address)
{
	return format("in use by the driver %s", client_driver(bus, address) ?: "of another bus");
}

static const struct saved_display *find_saved_at(const struct setup *setup, int address)
{
	struct spec spec = setup->wanted;

	spec.address = address;

	return find_saved(setup, &spec);
}

/*
 * Returns true if the driver that is bound to @address is serving a display. That driver is
 * usually textlcd. With the plate or Raspberry Pi's hd44780-i2c-lcd overlay, it is the expander's
 * GPIO driver.
 */
static bool is_held_for_display(const struct setup *setup, int address)
{
	const struct saved_display *saved = find_saved_at(setup, address);
	struct spec plate_spec = default_spec(&plate);
	int bus = setup->wanted.bus;
	const char *driver = client_driver(bus, address) ?: "";

	/*
	 * Also accept a line that has changed since the boot: after set-up has converted
	 * hd44780-i2c-lcd, the pcf857x driver stays bound until the next reboot.
	 */
	if (starts_with(driver, "pcf857"))
		return saved && (saved->entry->rpi_overlay ||
				 changed_since_boot(saved->entry->lines->file->path));
	if (starts_with(driver, "mcp23"))
		return bus == plate_spec.bus && address == plate.address &&
		       exists(device_path(&plate_spec));

	return is_bound_to_textlcd(bus, address);
}

/* Like probe_address(), but also probes an address whose driver is serving a display. */
static enum presence probe_for_display(const struct setup *setup, int address)
{
	enum presence presence = probe_address(setup->wanted.bus, address);

	if (presence != HELD_BY_DRIVER || !is_held_for_display(setup, address))
		return presence;

	return is_absent(setup->wanted.bus, address) ? NO_ANSWER : ANSWERS;
}

static const char *describe_address(const struct setup *setup, int address, enum presence presence)
{
	const struct saved_display *saved = find_saved_at(setup, address);
	const char *name = display_name(client_path(setup->wanted.bus, address));
	char *text = format("a device answers");

	if (presence == HELD_BY_DRIVER)
		return describe_holder(setup->wanted.bus, address);
	if (presence == CANNOT_PROBE)
		return "unknown: this adapter cannot check it safely";

	if (name)
		append_text(&text, "; it is %s", name);
	if (saved && saved->entry->rpi_overlay)
		append_text(&text, "; it has a line for the overlay %s", saved->entry->rpi_overlay);
	else if (saved)
		append_text(&text, "; %s has a line for it",
			    basename(saved->entry->lines->file->path));

	return text;
}

/*
 * Scans the bus, and returns the text of the question with the addresses found. If exactly one
 * address could be the display's, *@default_answer may be set to it. Exits if there is none.
 */
static const char *list_addresses(const struct setup *setup, const char **preset)
{
	int bus = setup->wanted.bus, candidates = 0, last = 0;
	char *list = format("%s", "");

	for (int address = 0; address <= LAST_I2C_ADDRESS; address++) {
		enum presence presence =
			is_display_address(address) ? probe_for_display(setup, address) : NO_ANSWER;

		if (presence != NO_ANSWER)
			append_text(&list, "\n  0x%02x  %s", address,
				    describe_address(setup, address, presence));
		if (presence != NO_ANSWER && presence != HELD_BY_DRIVER) {
			candidates++;
			last = address;
		}
	}
	if (!candidates)
		errx(STATUS_NO_DISPLAY,
		     "no display answers on I2C bus %d (%s).%s\n"
		     "Check its power and ground wires, and that SDA and SCL are not swapped.\n"
		     "If it is wired straight to GPIO pins, run set-up again and answer gpio.\n"
		     "To search another bus, use --bus.", bus, bus_name(bus), list);
	/*
	 * Offer a default only if config.txt lists the address, or if a person is typing. An
	 * empty line from a script must not select a device that might not be a display.
	 */
	if (candidates == 1 &&
	    (find_saved_at(setup, last) ||
	     (isatty(STDIN_FILENO) && probe_for_display(setup, last) == ANSWERS)))
		*preset = format("0x%02x", last);

	return format("Which address on I2C bus %d is your display? Set-up will send data to it."
		      "%s\nAddress:", bus, list);
}

/* Reads the address as hexadecimal even without "0x", because i2cdetect and shops print it so. */
static const char *parse_address(const char *answer, void *context)
{
	struct setup *setup = context;
	enum presence presence;
	char *end;
	long address = strtol(answer, &end, 16);

	if (*end || address != (int)address || !is_display_address(address))
		return "give an address from 0x20 to 0x27, or from 0x38 to 0x3f";

	setup->wanted.address = address;
	presence = probe_address(setup->wanted.bus, address);
	if (presence == HELD_BY_DRIVER && !is_held_for_display(setup, address))
		return format("that address is %s", describe_holder(setup->wanted.bus, address));

	return presence == NO_ANSWER ? "nothing answers at that address" : NULL;
}

/*
 * Returns the next kind after @kind that can have the display's address, or NULL after the last.
 * Pass NULL to get the first kind.
 */
static const struct kind *next_kind(const struct spec *wanted, const struct kind *kind)
{
	if (kind == &plate)
		return NULL;

	for (kind = kind ? kind + 1 : kinds; kind->name; kind++)
		if (kind_has_address(kind, wanted->address))
			return kind;

	return wanted->address == plate.address && wanted->bus == header_bus() ? &plate : NULL;
}

static const char *list_kinds(const struct spec *wanted, const char *preset)
{
	static const char *const findings[] = {
		[NO_ANSWER] = "not found", [ANSWERS] = "found", [HELD_BY_DRIVER] = "found",
		[CANNOT_PROBE] = "expected",
	};
	char *text = format("What kind of display is it?%s",
			    preset ? " If you are not sure, press Enter." : "");

	for (const struct kind *kind = NULL; (kind = next_kind(wanted, kind));) {
		int backlight = kind->backlight_address;

		append_text(&text, "\n  %-15s%s", kind->name, kind->description);
		if (backlight)
			append_text(&text, "; backlight %s at 0x%02x",
				    findings[probe_address(wanted->bus, backlight)], backlight);
	}

	return format("%s\nKind:", text);
}

static const char *parse_kind(const char *answer, void *context)
{
	struct spec *wanted = context;
	char *names = NULL;

	for (wanted->kind = NULL; (wanted->kind = next_kind(wanted, wanted->kind));) {
		if (!strcmp(answer, wanted->kind->name))
			return NULL;
		append_text(&names, ", %s", wanted->kind->name);
	}

	return format("at 0x%02x, give one of%s", wanted->address, names + 1);
}

static const char *default_kind(const struct setup *setup)
{
	const struct kind *previous = setup->previous ? setup->previous->kind : NULL;
	int address = setup->wanted.address;

	if (previous && kind_has_address(previous, address))
		return previous->name;

	/* Offer no default from 0x3c to 0x3e, where a backpack is the least likely kind. */
	return address < 0x3c || address == 0x3f ? DEFAULT_BACKPACK->name : NULL;
}

static void ask_to_drive_backlight(const struct spec *wanted)
{
	static const char alternative[] = "Choose the kind aip31068 to leave the backlight alone.";
	int bus = wanted->bus, address = wanted->kind->backlight_address;
	enum presence presence = probe_address(bus, address);
	/* A "dummy" driver is no conflict if textlcd itself has reserved the address that way. */
	bool is_ours = is_bound_to_textlcd(bus, wanted->address) &&
		       !strcmp(client_driver(bus, address) ?: "", "dummy");

	if (presence == NO_ANSWER || (presence == HELD_BY_DRIVER && !is_ours))
		errx(STATUS_BAD_INPUT, "a %s has its backlight at 0x%02x, which %s.\n%s",
		     wanted->kind->name, address,
		     presence == NO_ANSWER ? "does not answer" :
					     format("is %s", describe_holder(bus, address)),
		     alternative);
	if (!ask_yes_no(ASK_LIGHT, format("May the driver also write to the backlight, at 0x%02x?",
					  address), NULL))
		errx(STATUS_FAILED, "nothing was written. %s", alternative);
}

static const char *parse_volts(const char *answer, void *context)
{
	struct spec *wanted = context;
	int length = strcspn(answer, " ");

	/* Remove the space, so that "5 V" is accepted too. */
	wanted->volts = canonical_volts(format("%.*s%s", length, answer,
					       skip_word(answer + length, "")));

	return wanted->volts ? NULL : "give one of 3.3, 5";
}

/* Asks for the voltage and the size. Earlier values are the defaults if the kind is unchanged. */
static void ask_details(struct setup *setup)
{
	const struct spec *previous = setup->previous;
	struct spec *wanted = &setup->wanted;
	bool same_kind = previous && previous->kind == wanted->kind;
	bool was_saved = setup->own_line || setup->replaced_line;
	struct spec defaults = same_kind ? *previous : default_spec(wanted->kind);

	/*
	 * Carry the extra parameters over only for the same overlay; in another they would
	 * differ.
	 */
	if (previous && !strcmp(overlay_name(previous), overlay_name(wanted)))
		wanted->extras = previous->extras;
	if (previous && wanted->kind->flags & ON_PCF8574)
		wanted->layout = previous->layout;

	wanted->volts = defaults.volts;
	if (wanted->kind->flags & NEEDS_VOLTS)
		ask(ASK_VOLTS, "Which supply voltage is the display connected to? (3.3, 5)",
		    same_kind && was_saved ? canonical_volts(defaults.volts) : NULL, parse_volts,
		    wanted);
	ask_size(wanted, &defaults);
}

/* Fills in @setup->new_spec. On a Raspberry Pi this may switch the default I2C bus on. */
void ask_about_i2c(struct setup *setup)
{
	struct spec *wanted = &setup->wanted;
	const char *text, *preset = NULL;

	*wanted = default_spec(DEFAULT_BACKPACK);
	if (is_raspberry_pi() && !has_flag(ASK_BUS))
		wanted->bus = enable_header_bus(setup);
	else
		wanted->bus = ask_bus();
	if (!can_open_bus(wanted->bus))
		err(STATUS_FAILED, "is the module i2c-dev installed? /dev/i2c-%d", wanted->bus);
	setup->saved = list_saved(setup->config);

	text = has_flag(ASK_ADDRESS) ? "" : list_addresses(setup, &preset);
	ask(ASK_ADDRESS, text, preset, parse_address, setup);
	ask_about_old_lines(setup);

	preset = default_kind(setup);
	ask(ASK_KIND, has_flag(ASK_KIND) ? "" : list_kinds(wanted, preset), preset, parse_kind,
	    wanted);
	if (wanted->kind->backlight_address)
		ask_to_drive_backlight(wanted);
	ask_details(setup);
}
