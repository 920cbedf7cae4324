// SPDX-License-Identifier: GPL-2.0
/*
 * Try a panel without a reboot. new_device takes only a name and an address, so the
 * rest of what the user says can go only into the line for config.txt.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "setup/setup.h"
#include "system/i2c.h"
#include "system/kernel.h"

static const char sights[] =
	"  text     those letters\n"
	"  unlit    those letters, but no light\n"
	"  blank    nothing at all, or every cell dark\n"
	"  boxes    one row of dark boxes (two on four rows), or a light that flickered\n"
	"  garbage  other characters\n";

static const char layouts[] =
	"Some backpacks are wired differently. That can be tried only by a reboot:\n"
	"  usual    it is not that\n"
	"  lcm1602  as usual, but the light is inverted\n"
	"  mjkdz    marked mjkdz or GY-I2CLCD\n"
	"  lcdxio   marked LCDXIO\n";

static bool tell_bus(const struct panel *panel, const char *attribute, const char *id)
{
	return write_attribute(format("%s/%s", bus_path(panel->bus), attribute),
			       format("%s%s0x%02x", id, *id ? " " : "", panel->address));
}

static const char *client_file(const struct panel *panel, const char *name)
{
	return format("%s/%s", client_path(panel->bus, panel->address), name);
}

static bool is_from_boot(const struct panel *panel)
{
	return exists(client_file(panel, "of_node"));
}

static void bind_as(const struct panel *panel, const char *id)
{
	const char *path = client_path(panel->bus, panel->address);

	if (exists(client_file(panel, "driver")) &&
	    !strcmp(read_line(client_file(panel, "name")), id))
		return;

	if (is_our_device(path))
		tell_bus(panel, "delete_device", "");
	if (!tell_bus(panel, "new_device", id))
		err(STATUS_FAILED, "cannot add a display as %s", path);
}

/* Returns the display's node. */
static const char *bind_panel(const struct panel *panel)
{
	const char *client = basename(client_path(panel->bus, panel->address)), *refusal;
	char **displays;

	if (!is_from_boot(panel))
		bind_as(panel, id_for_size(panel->kind, panel->size) ?: panel->kind->id);

	displays = find_paths(client_file(panel, "textlcd/lcd*"));
	if (*displays)
		return format("/dev/%s", basename(*displays));

	refusal = refusal_of(driver_log(), client);
	if (!is_from_boot(panel))
		tell_bus(panel, "delete_device", "");
	errx(STATUS_FAILED, "the driver did not take %s: %s", client,
	     refusal ?: "see 'lcdctl check', and 'dmesg | grep textlcd'");
}

/* Returns the display's node, and in @shown the size that the driver took it for. */
static const char *show_pattern(const struct panel *panel, struct size *shown)
{
	struct request request = { .device = bind_panel(panel) };
	struct display *display = display_open(&request, O_WRONLY);

	display->on_trial = true;
	start_afresh(display);
	if (display->answered_wrongly) {
		close(display->fd);
		if (!is_from_boot(panel))
			tell_bus(panel, "delete_device", "");
		errx(STATUS_WIRING_FAULT, "the panel at 0x%02x%s does not answer", panel->address,
		     panel->kind->light ? ", or its light," : "");
	}

	show_rows(display);
	*shown = (struct size){ display->info.columns, display->info.rows };
	close(display->fd);

	return request.device;
}

static const char *ask_layout(const struct request *request)
{
	const char *layout;

	if (!request->answers[ASK_LAYOUT])
		fputs(layouts, stdout);
	layout = ask_choice(request, ASK_LAYOUT, "Which layout?", "usual, lcm1602, mjkdz, lcdxio",
			    "usual");

	return strcmp(layout, "usual") ? layout : NULL;
}

static void judge_sight(const struct request *request, struct panel *panel)
{
	bool backpack = panel->kind->flags & ON_PCF8574;
	const char *seen;

	if (!request->answers[ASK_SEEN])
		fputs(sights, stdout);
	for (;;) {
		seen = ask_choice(request, ASK_SEEN, "What do you see?",
				  "text, unlit, blank, boxes, garbage", NULL);
		if (strcmp(seen, "blank"))
			break;

		puts("Turn the contrast trimmer, if there is one, slowly from end to end.\n"
		     "Most panels behind a backpack need 5 V. On an ST7032 keep the supply,\n"
		     "and try 'lcdctl contrast' from 0 to 255. Or it may be another kind.");
		if (request->answers[ASK_SEEN])
			exit(STATUS_WIRING_FAULT);
	}
	if (!strcmp(seen, "text"))
		return;

	if (backpack && !strcmp(seen, "unlit"))
		puts("First see that the backpack's jumper is on.");
	if (backpack)
		panel->layout = ask_layout(request);
	fflush(stdout);
	if (!panel->layout && strcmp(seen, "unlit"))
		errx(STATUS_WIRING_FAULT,
		     "nothing was saved. Try another kind; 'lcdctl check' lists other causes.");
}

static void ask_format(const struct request *request, struct panel *panel)
{
	panel->size = ask_size(request, panel->kind->size, false);
	panel->split_line = ask_split_line(request, panel->size);
}

/* Returns why the panel must not be tried, or NULL. */
static const char *ask_obstacles(const struct request *request, struct panel *panel)
{
	if (request->answers[ASK_LAYOUT] && !(panel->kind->flags & ON_PCF8574))
		errx(STATUS_BAD_INPUT, "only a PCF8574 backpack has a --layout");
	if (request->answers[ASK_LAYOUT])
		panel->layout = ask_layout(request);
	if (panel->kind->flags & NEEDS_VOLTS)
		panel->five_volts = *ask_choice(request, ASK_VOLTS, "How many volts is its supply?",
						"3.3, 5", NULL) == '5';

	if (is_from_boot(panel) && !exists(client_file(panel, "driver")) &&
	    is_our_device(client_path(panel->bus, panel->address)))
		return "the device tree has a display there that the driver did not take";
	if (panel->kind->flags & NEEDS_NODE)
		return "the driver would mix up its columns";
	if (panel->five_volts)
		return "the driver would set the panel up for 3.3 V";

	return panel->layout ? "the driver would use the usual layout" : NULL;
}

void try_panel(const struct request *request, struct panel *panel)
{
	const char *obstacle = ask_obstacles(request, panel), *node;
	struct size shown;

	panel->size = panel->kind->size;
	if (obstacle) {
		printf("This cannot be tried before a reboot: %s.\n", obstacle);
		ask_format(request, panel);
		return;
	}

	if (is_from_boot(panel))
		puts("The device tree describes this display; its settings hold until a reboot.");
	if (request->answers[ASK_SIZE])
		ask_format(request, panel);
	node = show_pattern(panel, &shown);
	if (!request->answers[ASK_SIZE]) {
		ask_format(request, panel);
		if (memcmp(&shown, &panel->size, sizeof(shown)))
			node = show_pattern(panel, &shown);
	}
	if (memcmp(&shown, &panel->size, sizeof(shown)))
		printf("Until a reboot the driver takes it for %dx%d, so judge only the letters.\n",
		       shown.columns, shown.rows);

	judge_sight(request, panel);
	if (!panel->layout)
		printf("The display is ready: echo hello | sudo tee %s\n", node);
}
