// SPDX-License-Identifier: GPL-2.0
/* Show the pattern, ask what the glass makes of it, and step through a backpack's layouts. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "setup/setup.h"

static const char sights[] =
	"What do you see?\n"
	"  text     those letters\n"
	"  unlit    those letters, but no light\n"
	"  blank    nothing at all, or every cell dark\n"
	"  boxes    one row of dark boxes (two on four rows), or a light that flickered\n"
	"  garbage  other characters\n"
	"  quit     give up, and leave all as it was\n"
	"I see:";

static const char layouts[] =
	"Backpacks are wired in several ways. Which layout has this one?\n"
	"  usual    that of nearly all\n"
	"  lcm1602  as usual, but the light is inverted\n"
	"  mjkdz    marked mjkdz or GY-I2CLCD\n"
	"  lcdxio   marked LCDXIO\n";

static void show_pattern(struct setup *setup)
{
	struct request request = { .device = format("/dev/%s", setup->shown_on) };
	struct display *display = display_open(&request, O_WRONLY);
	struct size size = { display->info.columns, display->info.rows };
	const struct panel *panel = &setup->panel;

	display->expects_io_errors = true;
	start_afresh(display);
	if (display->saw_io_error && panel->kind)
		errx(STATUS_WIRING_FAULT, "the panel at 0x%02x%s does not answer", panel->address,
		     panel->kind->light ? ", or its light," : "");

	putchar('\n');
	show_rows(display);
	close(display->fd);
	if (!same_size(size, panel->size)) {
		printf("\nUntil a reboot the driver takes it for %dx%d. Judge only the letters.\n",
		       size.columns, size.rows);
		setup->needs_reboot = true;
	}
}

static const char *ask_sight(const struct setup *setup)
{
	for (const char *text = sights;; text = "What do you see now? Or quit:") {
		const char *seen = ask_choice(setup, ASK_SEEN, text,
					      "text, unlit, blank, boxes, garbage, quit", NULL);

		if (!strcmp(seen, "quit"))
			errx(STATUS_FAILED, "given up");
		if (strcmp(seen, "blank"))
			return seen;

		printf("Turn the contrast trimmer, if there is one, slowly from end to end.\n"
		       "Most panels that have one need 5 V. On an ST7032 keep the supply, and in\n"
		       "another terminal try 'sudo lcdctl -d /dev/%s contrast' from 0 to 255.\n"
		       "Or it may be another kind.\n", setup->shown_on);
		if (setup->answers[ASK_SEEN])
			exit(STATUS_WIRING_FAULT);
	}
}

/* The likeliest that is left; the present one when none is. */
static const char *next_layout(const char *present, const char *seen)
{
	if (!strcmp(seen, "unlit"))
		return strcmp(present, "usual") ? present : "lcm1602";

	return strcmp(present, "mjkdz") && strcmp(present, "lcdxio") ? "mjkdz" : "lcdxio";
}

/* Returns whether it is another than before. */
static bool ask_layout(struct setup *setup, const char *seen)
{
	const char *present = setup->panel.layout ?: "usual";
	const char *text = format("%sTo stop, give %s again. Layout:", layouts, present);
	const char *layout = ask_choice(setup, ASK_LAYOUT, text, "usual, lcm1602, mjkdz, lcdxio",
					is_dialogue(setup) ? next_layout(present, seen) : present);

	setup->panel.layout = strcmp(layout, "usual") ? layout : NULL;

	return strcmp(layout, present);
}

/* Returns false if there is another layout to try. */
static bool judge_sight(struct setup *setup)
{
	const struct kind *kind = setup->panel.kind;
	bool backpack = kind && kind->flags & ON_PCF8574;
	const char *seen = ask_sight(setup);
	bool unlit = !strcmp(seen, "unlit");

	if (!strcmp(seen, "text"))
		return true;

	if (unlit)
		puts(backpack ? "First see that the backpack's jumper is on." :
				"Check the light's supply: pins 15 and 16 on most panels.");
	if (backpack && ask_layout(setup, seen))
		return false;
	if (!unlit)
		errx(STATUS_WIRING_FAULT, "%s", kind ?
		     "try another kind or address, and check the backpack's solder joints" :
		     "check RS and E, that R/W is at ground, and that the data wires are\n"
		     "on D4 to D7 (the panel's pins 11 to 14), in that order");

	return true;
}

void try_panel(struct setup *setup)
{
	const struct panel *panel = &setup->panel;
	bool watched = is_dialogue(setup) && !setup->answers[ASK_SEEN], chosen = false;
	size_t before;

	if (setup->answers[ASK_LAYOUT] && panel->kind) {
		if (!(panel->kind->flags & ON_PCF8574))
			errx(STATUS_BAD_INPUT, "only a PCF8574 backpack has a --layout");
		ask_layout(setup, "");
		chosen = panel->layout;
	}
	/* Scripts have never had to say what these look like. */
	chosen |= panel->kind && panel->kind != &plate && !panel->layout &&
		  (needs_node(panel) || !strcmp(panel->kind->name, "nhd-0216aw"));

	if (setup->stale && !same_display(setup->stale->overlay, line_for(panel)))
		release(setup, setup->stale->overlay);
	for (before = changes_made();; chosen = true) {
		const char *obstacle = bind_panel(setup);

		if (obstacle) {
			printf("This cannot be tried before a reboot:\n%s.\n", obstacle);
			return;
		}

		show_pattern(setup);
		if ((chosen && !watched) || judge_sight(setup))
			return;
		undo_back_to(before);
	}
}
