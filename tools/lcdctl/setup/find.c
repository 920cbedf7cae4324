// SPDX-License-Identifier: GPL-2.0
/* Which bus, which address and which kind of display. Nothing here writes to a chip. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"
#include "system/i2c.h"

/* For udev to load the driver of a bus that has just been turned on. */
#define BUS_WAITS	30
#define BUS_WAIT	0.1
#define PLATE_ADDRESS	0x20

static int turn_on_header_bus(void)
{
	bool asked = run_quietly("dtparam", "i2c_arm=on");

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
	for (const char *const *start = (const char *[]){ "/dev/", "i2c-", NULL }; *start; start++)
		answer += starts_with(answer, *start) ? strlen(*start) : 0;

	if (!scan_integer(&answer, bus) || *answer || !exists(bus_path(*(int *)bus)))
		return "give the number of a bus in " I2C_DEVICES;

	return NULL;
}

static int choose_bus(const struct request *request)
{
	char **buses = find_paths(I2C_DEVICES "/i2c-[0-9]*");
	int bus;

	if (!request->answers[ASK_BUS]) {
		if (starts_with(read_line(DEVICE_TREE "/model"), "Raspberry Pi"))
			return header_bus() == NO_BUS ? turn_on_header_bus() : header_bus();
		if (!*buses)
			errx(STATUS_NO_DISPLAY,
			     "there is no I2C bus; plug the adapter in, or enable one on the board");
		for (; *buses; buses++)
			printf("  %-8s%s\n", basename(*buses),
			       read_line(format("%s/name", *buses)));
	}
	ask(request, ASK_BUS, "Which bus is the display on?", NULL, judge_bus, &bus);

	return bus;
}

struct search {
	struct panel *panel;
	int fd;
};

static bool is_ours(int bus, int address)
{
	return !strcmp(client_driver(bus, address) ?: "", "textlcd");
}

static const char *holder(int bus, int address)
{
	return format("held by the driver %s", client_driver(bus, address) ?: "of another bus");
}

static void list_addresses(const struct search *search)
{
	int bus = search->panel->bus, candidates = 0;

	printf("On i2c-%d (%s):\n", bus, bus_name(bus));
	for (int address = 0; address <= 0x7f; address++) {
		enum presence presence =
			is_display_address(address) ? probe_address(search->fd, address) : SILENT;

		if (presence == ANSWERS)
			printf("  0x%02x  answers\n", address);
		else if (presence == UNKNOWN)
			printf("  0x%02x  unknown: this adapter cannot ask safely\n", address);
		else if (presence == HELD)
			printf("  0x%02x  %s\n", address, holder(bus, address));
		candidates += presence == HELD ? is_ours(bus, address) : presence != SILENT;
	}
	fflush(stdout);
	if (!candidates)
		errx(STATUS_NO_DISPLAY,
		     "no display answers. Check its power and ground, and that SDA and SCL\n"
		     "are not swapped. Another bus is chosen with --bus.");
}

/* Always hexadecimal, as i2cdetect and the sellers print it. */
static const char *judge_address(const char *answer, void *context)
{
	const struct search *search = context;
	struct panel *panel = search->panel;
	enum presence presence;
	char *end;
	long address = strtol(answer, &end, 16);

	if (*end || address != (int)address || !is_display_address(address))
		return "give an address from 0x20 to 0x27, or from 0x38 to 0x3f";

	panel->address = address;
	presence = probe_address(search->fd, address);
	if (presence == HELD && !is_ours(panel->bus, address))
		return format("that is %s", holder(panel->bus, address));

	return presence == SILENT ? "nothing answers there" : NULL;
}

static void list_kinds(const struct search *search)
{
	for (const struct kind *kind = kinds; kind->name; kind++) {
		if (!kind_fits(kind, search->panel->address))
			continue;

		printf("  %-15s%s", kind->name, kind->description);
		if (kind->light)
			printf("; its light at 0x%02x%s", kind->light,
			       probe_address(search->fd, kind->light) == SILENT ? " is silent" :
										  "");
		putchar('\n');
	}
	if (search->panel->address == PLATE_ADDRESS)
		puts("Adafruit's plate with keys is none of these: use dtoverlay=textlcd-plate.");
}

static const char *judge_kind(const char *answer, void *context)
{
	struct panel *panel = context;
	const char *fitting = "";

	panel->kind = find_kind(answer);
	if (panel->kind && kind_fits(panel->kind, panel->address))
		return NULL;

	for (const struct kind *kind = kinds; kind->name; kind++)
		if (kind_fits(kind, panel->address))
			fitting = format("%s, %s", fitting, kind->name);

	return format("at 0x%02x, give one of%s", panel->address, fitting + 1);
}

static void agree_on_light(const struct request *request, const struct search *search)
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
	if (!ask_yes(request, ASK_LIGHT,
		     format("The driver will also write to the light, at 0x%02x. Agreed?", light)))
		errx(STATUS_FAILED,
		     "nothing was written. The kind aip31068 leaves the light alone.");
}

void find_panel(const struct request *request, struct panel *panel)
{
	struct search search = { .panel = panel };
	bool only_backpacks;

	panel->bus = choose_bus(request);
	search.fd = open_bus(panel->bus);
	if (search.fd < 0)
		err(STATUS_FAILED, "is the module i2c-dev installed? /dev/i2c-%d", panel->bus);

	if (!request->answers[ASK_ADDRESS])
		list_addresses(&search);
	ask(request, ASK_ADDRESS, "Which address is the display's? It will be written to.", NULL,
	    judge_address, &search);

	if (!request->answers[ASK_KIND])
		list_kinds(&search);
	only_backpacks = panel->address < 0x3c || panel->address == 0x3f;
	ask(request, ASK_KIND, "Which kind is it?", only_backpacks ? kinds->name : NULL, judge_kind,
	    panel);
	if (panel->kind->light)
		agree_on_light(request, &search);
	close(search.fd);
}
