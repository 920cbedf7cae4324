// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the lcdN parameter of each display in config.txt. It makes the display /dev/lcdN.
 *
 * Displays without lcdN are numbered in device tree order, and the firmware puts the node of the
 * last overlay first. Adding a display would therefore renumber the others at the next boot. So
 * when there are several displays, each is given the number that it has now, if that number is
 * free.
 */

#include <stdlib.h>
#include <string.h>

#include "setup/actions.h"

/* Lists the textlcd displays that config.txt will have, in file order, with a new display last. */
static struct numbered_display *list_displays(const struct setup *setup, size_t *count)
{
	const struct saved_display *old_line = setup->existing_line ?: setup->line_to_replace;
	struct numbered_display *list = grow_array(NULL, setup->config->entry_count, sizeof(*list));

	*count = 0;
	for (const struct saved_display *line = setup->saved_displays; line->entry; line++)
		if (line == old_line ||
		    (line != setup->line_to_replace && !line->entry->stock_hd44780_overlay))
			list[(*count)++] = (struct numbered_display){
				.saved_line = line,
				.is_being_set_up = line == old_line,
				.lcd_number = line->spec.lcd_number,
			};
	if (!old_line)
		list[(*count)++] = (struct numbered_display){
			.is_being_set_up = true,
			.lcd_number = NO_LCD_NUMBER,
		};

	return list;
}

/* Returns the N of the display's /dev/lcdN on the running system, or NO_LCD_NUMBER. */
static int current_lcd_number(const struct setup *setup, const struct numbered_display *display)
{
	if (display->is_being_set_up && setup->running_name)
		return atoi(setup->running_name + strlen("lcd"));
	if (!display->saved_line)
		return NO_LCD_NUMBER;

	return original_lcd_number(device_path(&display->saved_line->spec));
}

/* Gives @number to the display, unless the display has one already or @number is unavailable. */
static void assign_number_if_free(struct numbered_display *display, int number,
				  unsigned int *used_mask)
{
	if (display->lcd_number != NO_LCD_NUMBER || number < 0 || number >= LCD_NUMBER_COUNT ||
	    *used_mask >> number & 1)
		return;

	display->lcd_number = number;
	*used_mask |= 1U << number;
}

/* Returns every display that config.txt will have, each with its number after a reboot. */
const struct numbered_display *number_displays(const struct setup *setup, size_t *count)
{
	struct numbered_display *list = list_displays(setup, count);
	struct numbered_display *end = list + *count, *display;
	unsigned int used_mask = 0;

	if (*count > LCD_NUMBER_COUNT)
		errx(STATUS_UNSUPPORTED, "config.txt can give numbers to at most %d displays",
		     LCD_NUMBER_COUNT);

	for (display = list; display < end; display++) {
		const struct spec *spec =
			display->is_being_set_up ? &setup->new_spec : &display->saved_line->spec;

		/* Adafruit's plate has no lcdN parameter, so it gets the lowest number left. */
		if (spec->board == &adafruit_plate)
			continue;

		display->has_parameter = display->lcd_number != NO_LCD_NUMBER;
		display->needs_parameter = !display->has_parameter && *count > 1;
		if (display->has_parameter)
			used_mask |= 1U << display->lcd_number;
	}
	/* Prefer each display's current number, and then fall back to the lowest free number. */
	for (display = list; *count > 1 && display < end; display++)
		assign_number_if_free(display, current_lcd_number(setup, display), &used_mask);
	for (display = list; display < end; display++)
		assign_number_if_free(display, ffs(~used_mask) - 1, &used_mask);

	return list;
}
