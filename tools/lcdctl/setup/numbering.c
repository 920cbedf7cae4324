// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the lcdN parameter of each display in config.txt.
 *
 * The firmware puts the node of the last overlay first in the device tree, so displays without
 * lcdN would swap numbers at the next boot. When there are several displays, each is therefore
 * given the number that it has now, if that number is free.
 */

#include <stdlib.h>
#include <string.h>

#include "setup/actions.h"

/* Lists the textlcd displays that config.txt will have, in file order, with a new display last. */
static struct numbered_display *list_displays(const struct setup *setup, size_t *count)
{
	const struct saved_display *old = setup->own_line ?: setup->replaced_line;
	struct numbered_display *list = grow(NULL, setup->config->entry_count, sizeof(*list));

	*count = 0;
	for (const struct saved_display *line = setup->saved; line->entry; line++)
		if (line == old || (line != setup->replaced_line && !line->entry->rpi_overlay))
			list[(*count)++] = (struct numbered_display){
				.saved = line,
				.is_wanted = line == old,
				.lcd_number = line->spec.lcd_number,
			};
	if (!old)
		list[(*count)++] = (struct numbered_display){
			.is_wanted = true,
			.lcd_number = NO_NUMBER,
		};

	return list;
}

/* Returns the N of the display's /dev/lcdN on the running system, or NO_LCD_NUMBER. */
static int current_number(const struct setup *setup, const struct numbered_display *display)
{
	if (display->is_wanted && setup->running_as)
		return atoi(setup->running_as + strlen("lcd"));
	if (!display->saved)
		return NO_NUMBER;

	return original_number(device_path(&display->saved->spec));
}

/* Gives @number to the display, unless the display has one already or @number is unavailable. */
static void offer_number(struct numbered_display *display, int number, unsigned int *taken)
{
	if (display->lcd_number != NO_NUMBER || number < 0 || number >= OVERLAY_NUMBERS ||
	    *taken >> number & 1)
		return;

	display->lcd_number = number;
	*taken |= 1U << number;
}

/* Returns every display that config.txt will have, each with its number after a reboot. */
const struct numbered_display *number_displays(const struct setup *setup, size_t *count)
{
	struct numbered_display *list = list_displays(setup, count);
	struct numbered_display *end = list + *count, *display;
	unsigned int taken = 0;

	if (*count > OVERLAY_NUMBERS)
		errx(STATUS_UNSUPPORTED, "the overlays can number only %d displays",
		     OVERLAY_NUMBERS);

	for (display = list; display < end; display++) {
		const struct spec *spec = display->is_wanted ? &setup->wanted :
							       &display->saved->spec;

		/* Skip the plate, whose overlay has no lcdN: it gets the lowest number left. */
		if (spec->kind == &plate)
			continue;

		display->has_parameter = display->lcd_number != NO_NUMBER;
		display->needs_parameter = !display->has_parameter && *count > 1;
		if (display->has_parameter)
			taken |= 1U << display->lcd_number;
	}
	/* Prefer each display's current number, and then fall back to the lowest free number. */
	for (display = list; *count > 1 && display < end; display++)
		offer_number(display, current_number(setup, display), &taken);
	for (display = list; display < end; display++)
		offer_number(display, ffs(~taken) - 1, &taken);

	return list;
}
