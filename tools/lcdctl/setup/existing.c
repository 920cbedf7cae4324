// SPDX-License-Identifier: GPL-2.0
/* Find the displays that exist already: in config.txt, in dtoverlay's list, or in sysfs. */

#include <stdio.h>
#include <string.h>

#include "setup/setup.h"
#include "system/dtoverlay.h"
#include "system/gpio.h"
#include "system/i2c.h"
#include "system/kernel.h"

/*
 * Lists the displays in config.txt that the firmware may read. The I2C bus must already be
 * switched on, because each spec stores its bus's number.
 */
const struct saved_display *list_saved_displays(const struct config *config)
{
	size_t count = config ? config->entry_count : 0;
	struct saved_display *list = grow_array(NULL, count, sizeof(*list)), *next = list;

	for (size_t i = 0; i < count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry->status == LINE_SKIPPED ||
		    !init_spec_for_overlay(&next->spec, entry->overlay))
			continue;

		for (size_t j = 0; j < entry->line_count; j++)
			apply_parameters(&next->spec, &entry->lines[j].parameters);
		next->entry = entry;
		next++;
	}
	next->entry = NULL;

	return list;
}

/* Returns the last line of config.txt for the same display as @spec, or NULL. */
const struct saved_display *find_saved_display(const struct setup *setup, const struct spec *spec)
{
	const struct saved_display *best_match = NULL;

	/* Prefer a line for a textlcd overlay to one for a stock hd44780 overlay. */
	for (const struct saved_display *line = setup->saved_displays; line->entry; line++)
		if (same_display(&line->spec, spec) &&
		    (!best_match || best_match->entry->stock_hd44780_overlay ||
		     !line->entry->stock_hd44780_overlay))
			best_match = line;

	return best_match;
}

/* Lists the displays that dtoverlay has added since the boot. A NULL overlay ends the list. */
const struct applied_display *list_applied_displays(const struct config *config)
{
	const struct overlay *overlays = applied_overlays(config);
	struct applied_display *list = grow_array(NULL, 0, sizeof(*list));
	size_t count = 0;

	for (int i = 0; overlays && overlays[i].name; i++) {
		list[count] = (struct applied_display){ .overlay = &overlays[i], .index = i };
		if (init_spec_for_overlay(&list[count].spec, overlays[i].name)) {
			apply_parameters(&list[count].spec, &overlays[i].parameters);
			list = grow_array(list, ++count, sizeof(*list));
		}
	}
	list[count].overlay = NULL;

	return list;
}

const struct applied_display *find_applied_display(const struct setup *setup,
						   const struct spec *spec)
{
	const struct applied_display *applied = list_applied_displays(setup->config);

	while (applied->overlay && !same_display(&applied->spec, spec))
		applied++;

	return applied->overlay ? applied : NULL;
}

/*
 * Returns the board and size that a device's I2C device ID implies. Returns NULL unless the device
 * is a display that was created through new_device.
 */
static const struct spec *spec_from_i2c_device(const char *client)
{
	const char *id = read_first_line(format("%s/name", client));
	static struct spec spec;

	if (is_from_device_tree(client))
		return NULL;

	for (const struct display_board *board = display_boards; board->name; board++) {
		spec = default_spec(board);
		if (sscanf(id, "lcd%2d%2d", &spec.size.columns, &spec.size.rows) != 2)
			spec.size = board->size;
		if (!strcmp(id, i2c_device_id_for_size(board, spec.size) ?: ""))
			return &spec;
	}

	return NULL;
}

/* Returns the earlier settings of the display that is being set up, or NULL. */
const struct spec *find_previous_spec(const struct setup *setup)
{
	const struct saved_display *line = setup->existing_line ?: setup->line_to_replace;
	const struct applied_display *applied;

	if (line)
		return &line->spec;

	applied = find_applied_display(setup, &setup->new_spec);
	if (applied)
		return &applied->spec;
	if (is_on_gpio(&setup->new_spec))
		return NULL;

	return spec_from_i2c_device(device_path(&setup->new_spec));
}

/* Returns the display's device directory in sysfs, which need not exist. */
const char *device_path(const struct spec *spec)
{
	if (is_on_gpio(spec))
		return find_gpio_display(spec->pins[PIN_EN]) ?: "/nonexistent";
	if (spec->board == &adafruit_plate)
		return "/sys/bus/platform/devices/textlcd-plate";

	return client_path(spec->bus, spec->address);
}

/* Returns a name such as "lcd0", or NULL if textlcd is not bound to @device_dir. */
const char *display_name(const char *device_dir)
{
	char **displays = find_displays(format("%s/textlcd", device_dir));

	return *displays ? basename(*displays) : NULL;
}

/* Returns true if a device comes from the device tree, and false if it comes from new_device. */
bool is_from_device_tree(const char *device_dir)
{
	return exists(format("%s/of_node", device_dir));
}
