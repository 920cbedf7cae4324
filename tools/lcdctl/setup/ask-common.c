// SPDX-License-Identifier: GPL-2.0
/* The questions for both wirings: the display's size, and what to do with old lines. */

#include <stdio.h>
#include <string.h>

#include "setup/ask.h"
#include "system/i2c.h"

/* Accepts 20x4 with any sign for "times", or 2004 as sellers write it. */
static bool scan_size(const char *text, struct size *size)
{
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
	struct spec *wanted = context;
	struct size *size = &wanted->size;

	if (!scan_size(answer, size) || size->columns < 1 || size->columns > 40 ||
	    size->rows < 1 || size->rows > 4)
		return "give COLUMNSxROWS, such as 20x4, up to 40 columns and 4 rows";
	if (needs_two_controllers(*size) && (wanted->kind || size->rows != 4))
		return "with 3 or 4 rows the limit is 20 columns, except for a 40x4 on GPIO pins";
	if (wanted->kind == &plate && !same_size(*size, plate.size))
		return "the plate is always 16x2";

	return NULL;
}

void ask_size(struct spec *wanted, const struct spec *defaults)
{
	const char *size = format("%dx%d", defaults->size.columns, defaults->size.rows);
	const char *split = defaults->size.rows != 1 ? NULL : defaults->split_line ? "yes" : "no";

	wanted->size = plate.size;
	if (wanted->kind != &plate || has_flag(ASK_SIZE))
		ask(ASK_SIZE,
		    "What size is your display, in columns x rows?\n"
		    "One sold as 1602 is 16x2, and one sold as 2004 is 20x4.\nSize:",
		    size, parse_size, wanted);
	wanted->split_line = wanted->size.rows == 1 &&
			     ask_yes_no(ASK_SPLIT,
					"Most 16x1 displays work as two halves of 8 characters.\n"
					"Is yours split like that? If unsure, try yes.", split);
}

static void print_line(const struct saved_display *saved, const char *remark)
{
	const struct config_line *line = saved->entry->lines;

	printf("\n%s %s:\n  %s\n", line_location(line), remark, line->text);
}

/* Returns why a line may be out of date, or NULL. */
static const char *why_outdated(const struct setup *setup, const struct spec *old)
{
	if (same_display(old, &setup->wanted))
		return "is for this display too";
	if (driven_pins(old) & driven_pins(&setup->wanted))
		return "uses some of the same pins";
	/* When a script runs for the second time, its --replace must not take another line. */
	if (setup->own_line && !setup->interactive)
		return NULL;
	/* Only the user can tell whether a display on GPIO pins is still there. */
	if (!old->kind)
		return "is for a display on GPIO pins, which you may have removed";
	if (old->bus != NO_BUS && is_absent(old->bus, old->address))
		return format("is for a display at 0x%02x, where nothing answers", old->address);

	return NULL;
}

static void ask_to_replace_line(struct setup *setup)
{
	for (const struct saved_display *old = setup->saved; old->entry; old++) {
		const char *why = old == setup->own_line ? NULL : why_outdated(setup, &old->spec);

		if (!why || (setup->replaced_line && !has_flag(ASK_REPLACE)))
			continue;
		if (setup->replaced_line)
			errx(STATUS_BAD_INPUT, "--replace could mean %s or %s; delete one by hand",
			     line_location(setup->replaced_line->entry->lines),
			     line_location(old->entry->lines));

		print_line(old, why);
		if (ask_permission(ASK_REPLACE, "Replace that line with one for this display?"))
			setup->replaced_line = old;
		else if (!setup->interactive && !has_flag(ASK_REPLACE))
			puts("That line stays; --replace yes would replace it.");
	}
}

/* Call this once the display's address or pins are known. */
void ask_about_old_lines(struct setup *setup)
{
	bool converts;

	setup->own_line = find_saved(setup, &setup->wanted);
	converts = setup->own_line && setup->own_line->entry->rpi_overlay;
	if (converts) {
		print_line(setup->own_line, "gives this display to the kernel's own driver");
		if (!ask_permission(ASK_REPLACE, "Convert that line to textlcd?"))
			errx(STATUS_FAILED,
			     "two drivers cannot share a display; --replace yes converts the line");
	}
	/* The flag --replace answers for one line only. */
	if (!converts || !has_flag(ASK_REPLACE))
		ask_to_replace_line(setup);
	setup->previous = find_previous(setup);
}
