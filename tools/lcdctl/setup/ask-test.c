// SPDX-License-Identifier: GPL-2.0
/* Show the test pattern, ask what the user sees, and try other settings until it is right. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "setup/ask.h"

static const char seen_question[] =
	"What do you see?\n"
	"  text     exactly that, and it fills the display\n"
	"  size     that text, but with the word SIZE, empty rows, or no > at the edge\n"
	"  unlit    that text, but the backlight is off\n"
	"  blank    no text at all, or dark boxes in every row\n"
	"  boxes    dark boxes in every other row, or a backlight that flickered\n"
	"  garbage  other characters\n"
	"  quit     stop, and leave everything as it was\n"
	"I see:";

static const char layout_question[] =
	"Backpacks are wired to their displays in different ways, called layouts.\n"
	"Which layout should set-up try?\n"
	"  usual    nearly all backpacks\n"
	"  lcm1602  the same, but with the backlight switch inverted\n"
	"  mjkdz    backpacks marked mjkdz or GY-I2CLCD\n"
	"  lcdxio   backpacks marked LCDXIO\n";

#define CONTRAST_ADVICE \
	"\nThat is usually the contrast. Slowly turn the contrast screw from one end to\n" \
	"the other; on a backpack it is in the small blue box. Most displays with such a\n" \
	"screw need 5 V. If yours has no screw, do not raise its voltage. Instead, try\n" \
	"'sudo lcdctl -d /dev/%s contrast N' in another terminal, with N from 0 to 255,\n" \
	"or quit, run set-up again and choose another kind of display.\n"

/* Shows the test pattern. Sets @setup->needs_reboot if the driver still uses the old size. */
static void show_pattern(struct setup *setup)
{
	struct request request = { .device = format("/dev/%s", setup->running_name) };
	struct display *display = display_open(&request, O_WRONLY);
	struct size size = { display->info.columns, display->info.rows };
	const struct spec *new_spec = &setup->new_spec;

	display->expects_io_errors = true;
	reinitialise_display(display);
	if (display->saw_io_error && is_on_i2c(new_spec)) {
		close(display->fd);
		errx(STATUS_WIRING_FAULT, "the display at 0x%02x%s does not answer",
		     new_spec->address,
		     new_spec->board->backlight_address ? ", or its backlight," : "");
	}

	putchar('\n');
	show_test_pattern(display);
	if (same_size(size, new_spec->size)) {
		fill_hidden_cells(display);
	} else {
		printf("\nUntil you reboot, the driver treats the display as %dx%d.\n"
		       "So answer 'text' if the letters are right, even if they do not fit.\n",
		       size.columns, size.rows);
		setup->needs_reboot = true;
	}
	close(display->fd);
}

/* Returns what the user sees. While the answer is "blank", gives advice and asks again. */
static const char *ask_what_is_seen(const struct setup *setup)
{
	for (const char *text = seen_question;; text = "What do you see now?") {
		const char *symptom = ask_choice(ASK_SEEN, text,
						 "text, size, unlit, blank, boxes, garbage, quit",
						 NULL);

		if (strcmp(symptom, "blank"))
			return symptom;

		printf(CONTRAST_ADVICE, setup->running_name);
		if (has_flag(ASK_SEEN))
			exit(STATUS_WIRING_FAULT);
	}
}

/* Returns the most likely layout that is left to try, or @current_layout if there is none. */
static const char *suggest_layout(const char *current_layout, const char *symptom)
{
	if (!strcmp(symptom, "unlit"))
		return strcmp(current_layout, "usual") ? current_layout : "lcm1602";
	if (!strcmp(current_layout, "mjkdz") || !strcmp(current_layout, "lcdxio"))
		return "lcdxio";

	return "mjkdz";
}

/* Asks which backpack layout to try, and returns true if the user chose a different one. */
static bool ask_layout(struct setup *setup, const char *symptom)
{
	const char *current_layout = *setup->new_spec.layout ? setup->new_spec.layout : "usual";
	const char *text = format("%sTo stop trying, answer '%s'.\nLayout:", layout_question,
				  current_layout);
	const char *default_answer =
		setup->interactive ? suggest_layout(current_layout, symptom) : current_layout;
	const char *layout = ask_choice(ASK_LAYOUT, text, "usual, lcm1602, mjkdz, lcdxio",
					default_answer);

	setup->new_spec.layout = strcmp(layout, "usual") ? layout : "";

	return strcmp(layout, current_layout) != 0;
}

static void ask_size_again(struct spec *new_spec)
{
	struct spec tried_spec = *new_spec;

	if (has_flag(ASK_SIZE) || has_flag(ASK_SEEN))
		errx(STATUS_WIRING_FAULT, "the size is wrong; run set-up again with another size");

	puts("\nThen the size is wrong. Count the characters in a row, and the rows.");
	ask_size(new_spec, &tried_spec);
	if (needs_two_controllers(new_spec->size) != needs_two_controllers(tried_spec.size))
		errx(STATUS_WIRING_FAULT, "a 40x4 has an extra E pin, so run set-up again");
}

/*
 * Asks what the display shows. Returns true if the text is right, or false if there are new
 * settings to try. Exits if nothing is left to try.
 */
static bool verify_pattern(struct setup *setup)
{
	const struct display_board *board = setup->new_spec.board;
	bool has_layouts = board && board->flags & ON_PCF8574;
	const char *symptom = ask_what_is_seen(setup);
	bool is_unlit = !strcmp(symptom, "unlit");

	if (!strcmp(symptom, "text"))
		return true;
	if (!strcmp(symptom, "size")) {
		ask_size_again(&setup->new_spec);
		return false;
	}

	if (is_unlit)
		puts(has_layouts ? "First check that the jumper on the backpack is plugged in." :
				   "Check the backlight's power: usually pins 15 and 16.");
	if (has_layouts && ask_layout(setup, symptom))
		return false;
	if (!is_unlit)
		errx(STATUS_WIRING_FAULT, "%s", is_on_i2c(&setup->new_spec) ?
		     "try another kind or address, and check the backpack's solder joints" :
		     "check RS and E, that R/W is connected to ground, and that the data\n"
		     "wires go to D4 to D7 (the display's pins 11 to 14), in that order");

	return true;
}

/*
 * Returns true if a script is not asked "What do you see?" for this display. Earlier releases
 * saved such displays without that question, so existing scripts do not answer it.
 */
static bool scripts_skip_seen_question(const struct spec *new_spec)
{
	return is_on_i2c(new_spec) && new_spec->board != &adafruit_plate && !*new_spec->layout &&
	       (needs_overlay(new_spec) || !strcmp(new_spec->board->name, "nhd-0216aw"));
}

/* Binds the display to the driver, and tries settings until the user sees the test pattern. */
void try_display(struct setup *setup)
{
	const struct spec *new_spec = &setup->new_spec;
	bool asks_person = setup->interactive && !has_flag(ASK_SEEN);
	bool script_skips_question = false;
	size_t undo_step_count;

	if (has_flag(ASK_LAYOUT) && is_on_i2c(new_spec)) {
		if (!(new_spec->board->flags & ON_PCF8574))
			errx(STATUS_BAD_INPUT, "only a PCF8574 backpack has a --layout");
		ask_layout(setup, "");
		script_skips_question = *new_spec->layout != '\0';
	}
	script_skips_question |= scripts_skip_seen_question(new_spec);

	if (setup->line_to_replace && !same_display(&setup->line_to_replace->spec, new_spec))
		stop_display(setup, &setup->line_to_replace->spec);
	for (undo_step_count = count_undo_steps();; undo_changes_since(undo_step_count)) {
		const char *why_untestable = bind_display(setup);
		const char *tried_layout = new_spec->layout;

		if (why_untestable) {
			undo_changes_since(undo_step_count);
			printf("\nThe display cannot be tested before a reboot:\n%s.\n",
			       why_untestable);
			return;
		}

		show_pattern(setup);
		if ((script_skips_question && !asks_person) || verify_pattern(setup))
			return;

		/* If a script has just chosen another layout, do not ask it again what is shown. */
		script_skips_question = strcmp(tried_layout, new_spec->layout) != 0;
	}
}
