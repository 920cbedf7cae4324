// SPDX-License-Identifier: GPL-2.0
/* The questions for both I2C and GPIO: the size, and what to do with old lines in config.txt. */

#include <stdio.h>
#include <string.h>

#include "setup/ask.h"
#include "system/i2c.h"

#define MAX_COLUMNS	40
#define MAX_ROWS	4

/* Parses a size such as "20x4", with any common multiplication sign, or a shop's "2004". */
static bool scan_size(const char *text, struct size *size)
{
	/* The last two are the same sign, in UTF-8 and in Windows-1252. */
	static const char *const signs[] = { "x", "*", "×", "\xd7" };

	if (strlen(text) == 4 && strspn(text, "0123456789") == 4)
		return sscanf(text, "%2d%2d", &size->columns, &size->rows) == 2;
	if (!scan_integer(&text, &size->columns))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++) {
		if (starts_with(skip_word(text, ""), signs[i])) {
			text = skip_word(text, signs[i]);
			return scan_integer(&text, &size->rows) && !*text;
		}
	}

	return false;
}

static const char *parse_size(const char *answer, void *context)
{
	struct spec *new_spec = context;
	struct size *size = &new_spec->size;

	if (!scan_size(answer, size) || size->columns < 1 || size->columns > MAX_COLUMNS ||
	    size->rows < 1 || size->rows > MAX_ROWS)
		return "give COLUMNSxROWS, such as 20x4, up to 40 columns and 4 rows";
	if (needs_two_controllers(*size) && (is_on_i2c(new_spec) || size->rows != 4))
		return "with 3 or 4 rows the limit is 20 columns, except for a 40x4 on GPIO pins";
	if (new_spec->board == &adafruit_plate && !same_size(*size, adafruit_plate.size))
		return "the plate is always 16x2";

	return NULL;
}

void ask_size(struct spec *new_spec, const struct spec *defaults)
{
	const char *default_size = format("%dx%d", defaults->size.columns, defaults->size.rows);
	const char *default_split = NULL;

	if (defaults->size.rows == 1)
		default_split = defaults->split_line ? "yes" : "no";

	/* Adafruit's plate has a fixed size, so do not ask for it; but check any --size flag. */
	new_spec->size = adafruit_plate.size;
	if (new_spec->board != &adafruit_plate || has_flag(ASK_SIZE))
		ask(ASK_SIZE,
		    "What size is your display, in columns x rows?\n"
		    "One sold as 1602 is 16x2, and one sold as 2004 is 20x4.\nSize:",
		    default_size, parse_size, new_spec);
	new_spec->split_line = new_spec->size.rows == 1 &&
		ask_yes_no(ASK_SPLIT,
			   "Most 16x1 displays work as two halves of 8 characters.\n"
			   "Is yours split like that? If unsure, try yes.", default_split);
}

static void print_line(const struct saved_display *saved_line, const char *remark)
{
	const struct config_line *line = saved_line->entry->lines;

	printf("\n%s %s:\n  %s\n", line_location(line), remark, line->text);
}

/* Returns why the saved line for @old_spec may be out of date, or NULL if it seems to be in use. */
static const char *why_line_may_be_outdated(const struct setup *setup, const struct spec *old_spec)
{
	if (same_display(old_spec, &setup->new_spec))
		return "is for this display too";
	if (driven_pins(old_spec) & driven_pins(&setup->new_spec))
		return "uses some of the same pins";
	/*
	 * The remaining reasons concern lines for other displays. Ignore those lines if a script's
	 * display is already saved. Otherwise a second run of a script with --replace would
	 * replace another display's line.
	 */
	if (setup->existing_line && !setup->interactive)
		return NULL;
	/* A display on GPIO pins cannot be detected, so always offer to replace its line. */
	if (is_on_gpio(old_spec))
		return "is for a display on GPIO pins, which you may have removed";
	if (old_spec->bus != NO_BUS && nothing_answers_at(old_spec->bus, old_spec->address))
		return format("is for a display at 0x%02x, where nothing answers",
			      old_spec->address);

	return NULL;
}

static void ask_to_replace_line(struct setup *setup)
{
	for (const struct saved_display *old = setup->saved_displays; old->entry; old++) {
		const char *reason =
			old == setup->existing_line ? NULL : why_line_may_be_outdated(setup,
										      &old->spec);

		if (!reason || (setup->line_to_replace && !has_flag(ASK_REPLACE)))
			continue;
		if (setup->line_to_replace)
			errx(STATUS_BAD_INPUT,
			     "--replace could mean %s or %s;\ndelete one of those lines yourself",
			     line_location(setup->line_to_replace->entry->lines),
			     line_location(old->entry->lines));

		print_line(old, reason);
		if (ask_permission(ASK_REPLACE, "Replace that line with one for this display?"))
			setup->line_to_replace = old;
		else if (!setup->interactive && !has_flag(ASK_REPLACE))
			puts("That line is left as it is. To replace it, give '--replace yes'.");
	}
}

/*
 * Finds this display's line in config.txt, and offers to convert or replace outdated lines. The
 * display's address or pins must already be known.
 */
void ask_about_old_lines(struct setup *setup)
{
	bool needs_conversion;

	setup->existing_line = find_saved_display(setup, &setup->new_spec);
	needs_conversion = setup->existing_line &&
			   setup->existing_line->entry->stock_hd44780_overlay;
	if (needs_conversion) {
		print_line(setup->existing_line, "uses Linux's hd44780 driver for this display");
		if (!ask_permission(ASK_REPLACE, "Convert that line to textlcd?"))
			errx(STATUS_FAILED,
			     "two drivers cannot share a display; --replace yes converts the line");
	}
	/* --replace permits a change to only one line, and a conversion counts as that change. */
	if (!needs_conversion || !has_flag(ASK_REPLACE))
		ask_to_replace_line(setup);
	setup->previous_spec = find_previous_spec(setup);
}
