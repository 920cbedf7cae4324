// SPDX-License-Identifier: GPL-2.0
/*
 * Run the commands dtoverlay and dtparam. The functions that change something return NULL,
 * or the command's error message.
 */

#include <libgen.h>
#include <stdio.h>
#include <string.h>

#include "system/dtoverlay.h"

/* Only Raspberry Pi's kernels have this. On others, dtoverlay would leave a /config behind. */
#define CONFIGFS_DEVICE_TREE	"/sys/kernel/config/device-tree"

/* Runs "@program -d DIRECTORY @first @rest...", and returns whether that succeeded. */
static bool run_overlay_command(const struct config *config, const char *program,
				const char *first, struct parameters rest, char **output)
{
	const char **words = grow(NULL, 4 + rest.count, sizeof(*words));
	size_t count = 0;

	words[count++] = program;
	/* By default it looks only under this boot's os_prefix, a folder that Ubuntu renames. */
	if (config) {
		words[count++] = "-d";
		words[count++] = dirname(format("%s", overlay_path(config, "textlcd")));
	}
	words[count++] = first;
	for_each_parameter(parameter, &rest)
		words[count++] = parameter_text(parameter);
	words[count] = NULL;

	return run_program(words, output);
}

/* In the order of their indexes, and ending with a NULL name. Returns NULL without dtoverlay. */
const struct overlay *applied_overlays(const struct config *config)
{
	struct overlay *overlays = grow(NULL, 0, sizeof(*overlays));
	char *output, *line, *name;
	size_t count = 0;
	int length;

	if (!config || !exists(CONFIGFS_DEVICE_TREE) ||
	    !run_overlay_command(config, "dtoverlay", "-l", (struct parameters){}, &output))
		return NULL;

	/* 0:  textlcd-i2c  addr=0x27 split_line=true */
	while ((line = strsep(&output, "\n"))) {
		if (sscanf(line, "%*u: %ms%n", &name, &length) != 1)
			continue;

		overlays[count++] = (struct overlay){ name, parse_parameters(line + length, " ") };
		overlays = grow(overlays, count, sizeof(*overlays));
	}
	overlays[count].name = NULL;

	return overlays;
}

bool can_apply_overlay(const struct config *config, const char *overlay)
{
	/* dtoverlay cannot handle an overlay_prefix that is not a folder. */
	return applied_overlays(config) && exists(overlay_path(config, overlay)) &&
	       strstr(overlay_path(config, overlay), format("/%s.dtbo", overlay));
}

/* Like the firmware, this skips parameters that the overlay does not have. */
const char *apply_overlay(const struct config *config, struct overlay overlay)
{
	struct overlay known = { .name = overlay.name };
	char *error;

	if (run_overlay_command(config, "dtoverlay", overlay.name, overlay.parameters, &error))
		return NULL;

	for_each_parameter(parameter, &overlay.parameters) {
		if (strstr(error, format("Unknown parameter '%s'", parameter->name)))
			printf("%s has no parameter %s.\n", overlay.name, parameter->name);
		else
			add_parameter(&known.parameters, parameter->name, parameter->value);
	}
	if (known.parameters.count == overlay.parameters.count)
		return error;

	return apply_overlay(config, known);
}

/* dtoverlay also removes every later overlay, and then applies those again. */
const char *remove_overlay(const struct config *config, const char *name_or_index)
{
	struct parameters which = { &(struct parameter){ .name = name_or_index }, 1 };
	char *error;

	return run_overlay_command(config, "dtoverlay", "-r", which, &error) ? NULL : error;
}

/* The parameter becomes an overlay called "dtparam". */
const char *apply_board_parameter(const struct config *config, const char *parameter)
{
	struct parameters none = {};
	char *error;

	return run_overlay_command(config, "dtparam", parameter, none, &error) ? NULL : error;
}
