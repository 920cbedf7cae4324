// SPDX-License-Identifier: GPL-2.0
/* Which bus, which address and which kind of display. Nothing here writes to a chip. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"
#include "system/dtoverlay.h"
#include "system/i2c.h"

/* For udev to load the driver of a bus that has just been turned on. */
#define BUS_WAITS	30
#define BUS_WAIT	0.1

static int turn_on_header_bus(const struct setup *setup)
{
	bool asked = !apply_board_parameter(setup->config, "i2c_arm=on");

	if (asked)
		undo_by_removing("dtparam");
	for (int i = 0; asked && i < BUS_WAITS; i++) {
		if (header_bus() != NO_BUS) {
			puts("The header's I2C bus was off. It is on until the next boot.");
			return header_bus();
		}
		sleep_seconds(BUS_WAIT);
	}

	errx(STATUS_NO_DISPLAY,
	     "the header's I2C bus is off, and cannot be turned on from here.\n"
	     "Add dtparam=i2c_arm=on to config.txt and reboot, or name another with --bus.");
}

static const char *judge_bus(const char *answer, void *bus)
{
	answer = skip(skip(answer, "/dev/"), "i2c-");
	if (!scan_integer(&answer, bus) || *answer || !exists(bus_path(*(int *)bus)))
		return "give the number of a bus in " I2C_DEVICES;

	return NULL;
}

static int choose_bus(const struct setup *setup)
{
	const char *text = "Which bus is the display on?\n";
	char **buses = find_paths(I2C_DEVICES "/i2c-[0-9]*");
	int bus;

	if (!setup->answers[ASK_BUS] && is_raspberry_pi())
		return header_bus() == NO_BUS ? turn_on_header_bus(setup) : header_bus();
	if (!setup->answers[ASK_BUS] && !*buses)
		errx(STATUS_NO_DISPLAY,
		     "there is no I2C bus; plug the adapter in, or enable one on the board");

	for (; *buses; buses++)
		text = format("%s  %-8s%s\n", text, basename(*buses),
			      read_line(format("%s/name", *buses)));
	ask(setup, ASK_BUS, format("%sBus:", text), NULL, judge_bus, &bus);

	return bus;
}

struct search {
	struct setup *setup;
	struct panel *panel;
	int fd;
};

static const char *holder(int bus, int address)
{
	return format("held by the driver %s", client_driver(bus, address) ?: "of another bus");
}

static struct overlay place_at(const struct search *search, int address)
{
	return line_for(&(struct panel){ .kind = kinds, .bus = search->panel->bus,
					 .address = address });
}

/* The plate and Raspberry Pi's overlay have their displays behind an expander's driver. */
static bool is_held_for_display(const struct search *search, int address)
{
	const struct config_entry *entry = saved_line(search->setup, place_at(search, address));
	const char *driver = client_driver(search->panel->bus, address) ?: "";

	if (starts_with(driver, "pcf857"))
		return entry && entry->foreign;
	if (starts_with(driver, "mcp23"))
		return search->panel->bus == header_bus() && address == plate.address &&
		       exists(device_of((struct overlay){ "textlcd-plate", "" }));

	return is_ours(search->panel->bus, address);
}

/* Our driver holds an address even if its display is gone. */
static enum presence presence_at(const struct search *search, int address)
{
	enum presence presence = probe_address(search->fd, address);

	if (presence != HELD || !is_held_for_display(search, address))
		return presence;

	return is_absent(search->panel->bus, address) ? SILENT : ANSWERS;
}

static const char *describe(const struct search *search, int address, enum presence presence)
{
	const struct config_entry *entry = saved_line(search->setup, place_at(search, address));
	const char *name = display_at(client_path(search->panel->bus, address));

	if (presence == HELD)
		return holder(search->panel->bus, address);
	if (presence == UNKNOWN)
		return "unknown: this adapter cannot ask safely";

	return format("answers%s%s", name ? format("; it is %s", name) : "",
		      entry ? format("; %s has a line for it",
				     entry->foreign ?: basename(entry->lines->file->path)) : "");
}

/* Sets @usual to the only one that can be a display, if it has a line already. */
static const char *list_addresses(const struct search *search, const char **usual)
{
	int bus = search->panel->bus, candidates = 0, last = 0;
	const char *list = "";

	for (int address = 0; address <= 0x7f; address++) {
		enum presence presence =
			is_display_address(address) ? presence_at(search, address) : SILENT;

		if (presence != SILENT)
			list = format("%s\n  0x%02x  %s", list, address,
				      describe(search, address, presence));
		if (presence != SILENT && presence != HELD) {
			candidates++;
			last = address;
		}
	}
	if (!candidates)
		errx(STATUS_NO_DISPLAY,
		     "no display answers on i2c-%d (%s).%s\n"
		     "Check its power and ground, and that SDA and SCL are not swapped.\n"
		     "Another bus is chosen with --bus.", bus, bus_name(bus), list);
	if (candidates == 1 && saved_line(search->setup, place_at(search, last)))
		*usual = format("0x%02x", last);

	return format("Which address on i2c-%d (%s) is the display's? It will be written to.%s\n"
		      "Address:", bus, bus_name(bus), list);
}

/* Always hexadecimal, as i2cdetect and the sellers print it. */
static const char *judge_address(const char *answer, void *context)
{
	const struct search *search = context;
	enum presence presence;
	char *end;
	long address = strtol(answer, &end, 16);

	if (*end || address != (int)address || !is_display_address(address))
		return "give an address from 0x20 to 0x27, or from 0x38 to 0x3f";

	search->panel->address = address;
	presence = probe_address(search->fd, address);
	if (presence == HELD && !is_held_for_display(search, address))
		return format("that is %s", holder(search->panel->bus, address));

	return presence == SILENT ? "nothing answers there" : NULL;
}

/* The next after @kind, or the first after NULL, that can be at the panel's address. */
static const struct kind *next_kind(const struct panel *panel, const struct kind *kind)
{
	if (kind == &plate)
		return NULL;

	for (kind = kind ? kind + 1 : kinds; kind->name; kind++)
		if (kind_fits(kind, panel->address))
			return kind;

	return kind_fits(&plate, panel->address) && panel->bus == header_bus() ? &plate : NULL;
}

static const char *list_kinds(const struct search *search)
{
	static const char *const remarks[] = {
		[SILENT] = " is silent", [ANSWERS] = "", [HELD] = "", [UNKNOWN] = " is unknown",
	};
	const char *text = "Which kind is it?\n";

	for (const struct kind *kind = NULL; (kind = next_kind(search->panel, kind));)
		text = format("%s  %-15s%s%s\n", text, kind->name, kind->description,
			      !kind->light ? "" :
			      format("; its light at 0x%02x%s", kind->light,
				     remarks[probe_address(search->fd, kind->light)]));

	return format("%sKind:", text);
}

static const char *judge_kind(const char *answer, void *context)
{
	struct panel *panel = context;
	const char *fitting = "";

	for (panel->kind = NULL; (panel->kind = next_kind(panel, panel->kind));) {
		if (!strcmp(answer, panel->kind->name))
			return NULL;
		fitting = format("%s, %s", fitting, panel->kind->name);
	}

	return format("at 0x%02x, give one of%s", panel->address, fitting + 1);
}

static const char *usual_kind(const struct setup *setup)
{
	const struct kind *kind = kind_in(setup->start);
	int address = setup->panel.address;

	if (is_on_i2c(setup->start) && kind_fits(kind, address))
		return kind->name;

	/* At the others, a backpack is the least likely. */
	return address < 0x3c || address == 0x3f ? kinds->name : NULL;
}

static void agree_on_light(const struct search *search)
{
	const struct panel *panel = search->panel;
	int light = panel->kind->light;
	enum presence presence = probe_address(search->fd, light);
	/* The driver reserves its light's address with a dummy. */
	bool own = is_ours(panel->bus, panel->address) &&
		   !strcmp(client_driver(panel->bus, light) ?: "", "dummy");

	if (presence == SILENT || (presence == HELD && !own))
		errx(STATUS_BAD_INPUT, "a %s has its light at 0x%02x, which is %s.\n"
		     "The kind aip31068 leaves the light alone.", panel->kind->name, light,
		     presence == SILENT ? "silent" : holder(panel->bus, light));
	if (!ask_yes(search->setup, ASK_LIGHT,
		     format("The driver will also write to the light, at 0x%02x. Agreed?", light)))
		errx(STATUS_FAILED,
		     "nothing was written. The kind aip31068 leaves the light alone.");
}

static const char *judge_volts(const char *answer, void *volts)
{
	int length = strcspn(answer, " ");

	/* Also with a blank before the V. */
	*(const char **)volts = plain_volts(format("%.*s%s", length, answer,
						   skip(answer + length, "")));

	return *(const char **)volts ? NULL : "give one of 3.3, 5";
}

/* What was said of another kind of module does not hold for this one. */
static void ask_details(struct setup *setup)
{
	struct panel *panel = &setup->panel;
	bool same_kind = is_on_i2c(setup->start) && kind_in(setup->start) == panel->kind;
	struct overlay like = same_kind ? setup->start : line_for(panel);
	const char *volts = value_in(like, "volts");

	if (panel->kind->flags & NEEDS_VOLTS)
		ask(setup, ASK_VOLTS, "How many volts is its supply? (3.3, 5)",
		    same_kind && (setup->own || setup->stale) ? plain_volts(volts) : NULL,
		    judge_volts, &volts);
	panel->volts = strcmp(volts, "3.3") ? volts : NULL;
	if (panel->kind->flags & ON_PCF8574)
		panel->layout = last_value(setup->start.parameters, "layout");
	ask_format(setup, like);
}

void find_panel(struct setup *setup)
{
	struct panel *panel = &setup->panel;
	struct search search = { .setup = setup, .panel = panel };
	const char *text, *usual = NULL;

	panel->bus = choose_bus(setup);
	search.fd = open_bus(panel->bus);
	if (search.fd < 0)
		err(STATUS_FAILED, "is the module i2c-dev installed? /dev/i2c-%d", panel->bus);

	text = setup->answers[ASK_ADDRESS] ? "" : list_addresses(&search, &usual);
	ask(setup, ASK_ADDRESS, text, usual, judge_address, &search);
	panel->kind = kinds;
	find_start(setup);

	text = setup->answers[ASK_KIND] ? "" : list_kinds(&search);
	ask(setup, ASK_KIND, text, usual_kind(setup), judge_kind, panel);
	if (panel->kind->light)
		agree_on_light(&search);
	close(search.fd);
	ask_details(setup);
}
