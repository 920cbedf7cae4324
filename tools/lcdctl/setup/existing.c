// SPDX-License-Identifier: GPL-2.0
/* Find the displays that exist already: in config.txt, applied since the boot, or in sysfs. */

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
const struct saved_display *list_saved(const struct config *config)
{
	size_t count = config ? config->entry_count : 0;
	struct saved_display *list = grow(NULL, count, sizeof(*list)), *next = list;

	for (size_t i = 0; i < count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry->status == LINE_SKIPPED || !start_spec(&next->spec, entry->overlay))
			continue;

		for (size_t j = 0; j < entry->line_count; j++)
			apply_parameters(&next->spec, &entry->lines[j].parameters);
		next->entry = entry;
		next++;
	}
	next->entry = NULL;

	return list;
}

/* Returns the last line for the same display as @spec, or NULL. */
const struct saved_display *find_saved(const struct setup *setup, const struct spec *spec)
{
	const struct saved_display *found = NULL;

	/* A line for our overlay takes precedence over one for Raspberry Pi's. */
	for (const struct saved_display *saved = setup->saved; saved->entry; saved++)
		if (same_display(&saved->spec, spec) &&
		    (!found || found->entry->rpi_overlay || !saved->entry->rpi_overlay))
			found = saved;

	return found;
}

/* Lists the displays that dtoverlay has added since the boot. A NULL overlay ends the list. */
const struct applied_display *list_applied(const struct config *config)
{
	const struct overlay *overlays = applied_overlays(config);
	struct applied_display *list = grow(NULL, 0, sizeof(*list));
	size_t count = 0;

	for (int i = 0; overlays && overlays[i].name; i++) {
		list[count] = (struct applied_display){ .overlay = &overlays[i], .index = i };
		if (start_spec(&list[count].spec, overlays[i].name)) {
			apply_parameters(&list[count].spec, &overlays[i].parameters);
			list = grow(list, ++count, sizeof(*list));
		}
	}
	list[count].overlay = NULL;

	return list;
}

const struct applied_display *find_applied(const struct setup *setup, const struct spec *spec)
{
	const struct applied_display *applied = list_applied(setup->config);

	while (applied->overlay && !same_display(&applied->spec, spec))
		applied++;

	return applied->overlay ? applied : NULL;
}

/* Returns the kind and size of a device created through new_device, from its name; or NULL. */
static const struct spec *spec_from_client(const char *client)
{
	const char *id = read_line(format("%s/name", client));
	static struct spec spec;

	for (const struct kind *kind = kinds; kind->name && !has_tree_node(client); kind++) {
		spec = default_spec(kind);
		if (sscanf(id, "lcd%2d%2d", &spec.size.columns, &spec.size.rows) != 2)
			spec.size = kind->size;
		if (!strcmp(id, id_for_size(kind, spec.size) ?: ""))
			return &spec;
	}

	return NULL;
}

/* Returns the earlier settings of the display that is being set up, or NULL. */
const struct spec *find_previous(const struct setup *setup)
{
	const struct saved_display *saved = setup->own_line ?: setup->replaced_line;
	const struct applied_display *applied;

	if (saved)
		return &saved->spec;

	applied = find_applied(setup, &setup->wanted);
	if (applied)
		return &applied->spec;

	return is_on_i2c(&setup->wanted) ? spec_from_client(device_path(&setup->wanted)) : NULL;
}

/* Returns the display's device directory in sysfs, which need not exist. */
const char *device_path(const struct spec *spec)
{
	if (is_on_gpio(spec))
		return find_gpio_display(spec->pins[PIN_EN]) ?: "/nonexistent";
	if (spec->kind == &plate)
		return "/sys/bus/platform/devices/textlcd-plate";

	return client_path(spec->bus, spec->address);
}

/* Returns a name such as "lcd0", or NULL if our driver is not bound to @device. */
const char *display_name(const char *device)
{
	char **displays = find_displays(format("%s/textlcd", device));

	return *displays ? basename(*displays) : NULL;
}

/* Returns true if a device comes from the device tree, and false if it comes from new_device. */
bool has_tree_node(const char *device)
{
	return exists(format("%s/of_node", device));
}
