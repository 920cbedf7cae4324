// SPDX-License-Identifier: GPL-2.0
/*
 * The firmware puts the newest node first, so displays without lcdN would swap numbers at
 * the next boot. When there are several displays, each is given the number that it has now.
 */

#include <stdlib.h>
#include <string.h>

#include "setup/actions.h"

/* Lists the displays that config.txt will have, in its order, with a new display last. */
static struct numbered_display *list_displays(const struct setup *setup, size_t *count)
{
	const struct saved_display *old = setup->own_line ?: setup->replaced_line;
	struct numbered_display *list = grow(NULL, setup->config->entry_count, sizeof(*list));

	*count = 0;
	for (const struct saved_display *saved = setup->saved; saved->entry; saved++)
		if (saved == old || (saved != setup->replaced_line && !saved->entry->rpi_overlay))
			list[(*count)++] = (struct numbered_display){
				.saved = saved,
				.is_wanted = saved == old,
				.number = saved->spec.number,
			};
	if (!old)
		list[(*count)++] = (struct numbered_display){ .is_wanted = true,
							      .number = NO_NUMBER };

	return list;
}

static int current_number(const struct setup *setup, const struct numbered_display *display)
{
	if (display->is_wanted && setup->running_as)
		return atoi(setup->running_as + strlen("lcd"));

	return display->saved ? original_number(device_path(&display->saved->spec)) : NO_NUMBER;
}

/* Does nothing if the display has a number already, or if this number is taken. */
static void offer_number(struct numbered_display *display, int number, unsigned int *taken)
{
	if (display->number != NO_NUMBER || number < 0 || number >= OVERLAY_NUMBERS ||
	    *taken >> number & 1)
		return;

	display->number = number;
	*taken |= 1U << number;
}

const struct numbered_display *number_displays(const struct setup *setup, size_t *count)
{
	struct numbered_display *list = list_displays(setup, count), *end = list + *count, *display;
	unsigned int taken = 0;

	if (*count > OVERLAY_NUMBERS)
		errx(STATUS_UNSUPPORTED, "the overlays can number only %d displays",
		     OVERLAY_NUMBERS);

	for (display = list; display < end; display++) {
		/* The plate has no lcdN, and gets the lowest number that the others leave. */
		if ((display->is_wanted ? setup->wanted : display->saved->spec).kind == &plate)
			continue;

		display->has_parameter = display->number != NO_NUMBER;
		display->needs_parameter = !display->has_parameter && *count > 1;
		taken |= display->has_parameter ? 1U << display->number : 0;
	}
	for (display = list; *count > 1 && display < end; display++)
		offer_number(display, current_number(setup, display), &taken);
	for (display = list; display < end; display++)
		offer_number(display, ffs(~taken) - 1, &taken);

	return list;
}
