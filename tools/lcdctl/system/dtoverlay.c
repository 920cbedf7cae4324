// SPDX-License-Identifier: GPL-2.0
/*
 * Run the "dtoverlay" and "dtparam" commands. The functions that change something return NULL on
 * success, or else the command's error message.
 */

#include <libgen.h>
#include <stdio.h>
#include <string.h>

#include "system/dtoverlay.h"

/*
 * Run dtoverlay only if this directory exists, which it does only with Raspberry Pi's kernels.
 * With other kernels, dtoverlay would leave a stray /config directory behind.
 */
#define CONFIGFS_DEVICE_TREE	"/sys/kernel/config/device-tree"
/* The arguments before the parameters: the program, "-d", the directory and @argument. */
#define FIXED_ARGUMENT_COUNT		4

/* Runs "@program -d DIRECTORY @argument @parameters...", and returns true if it succeeded. */
static bool run_overlay_command(const struct config *config, const char *program,
				const char *argument, struct parameters parameters, char **output)
{
	const char **argv = grow_array(NULL, FIXED_ARGUMENT_COUNT + parameters.count,
				       sizeof(*argv));
	size_t count = 0;

	argv[count++] = program;
	/*
	 * Always name the overlay folder. By default the command looks only in the folder that the
	 * Pi booted from (os_prefix), but Ubuntu renames that folder after the boot.
	 */
	if (config) {
		argv[count++] = "-d";
		argv[count++] = dirname(format("%s", overlay_path(config, "textlcd")));
	}
	argv[count++] = argument;
	for_each_parameter(parameter, &parameters)
		argv[count++] = parameter_text(parameter);
	argv[count] = NULL;

	return run_program(argv, output);
}

/*
 * Lists the overlays that dtoverlay has applied, in the order of their indexes. A NULL name ends
 * the list. Returns NULL if dtoverlay cannot be used.
 */
const struct overlay *applied_overlays(const struct config *config)
{
	struct overlay *overlays = grow_array(NULL, 0, sizeof(*overlays));
	char *output, *line, *name;
	size_t count = 0;
	int length;

	if (!config || !exists(CONFIGFS_DEVICE_TREE) ||
	    !run_overlay_command(config, "dtoverlay", "-l", (struct parameters){}, &output))
		return NULL;

	/* Parse lines such as "0:  textlcd-i2c  addr=0x27 split_line=true". */
	while ((line = strsep(&output, "\n"))) {
		if (sscanf(line, "%*u: %ms%n", &name, &length) != 1)
			continue;

		overlays[count++] = (struct overlay){ name, parse_parameters(line + length, " ") };
		overlays = grow_array(overlays, count, sizeof(*overlays));
	}
	overlays[count].name = NULL;

	return overlays;
}

bool can_apply_overlay(const struct config *config, const char *overlay)
{
	/*
	 * overlay_prefix may end in the start of a file name instead of "/". dtoverlay accepts
	 * only a folder, so the last condition rejects such a prefix.
	 */
	return applied_overlays(config) && exists(overlay_path(config, overlay)) &&
	       strstr(overlay_path(config, overlay), format("/%s.dtbo", overlay));
}

/* Applies an overlay. Like the firmware, this skips parameters that the overlay does not have. */
const char *apply_overlay(const struct config *config, struct overlay overlay)
{
	struct overlay corrected = { .name = overlay.name };
	char *error;

	if (run_overlay_command(config, "dtoverlay", overlay.name, overlay.parameters, &error))
		return NULL;

	for_each_parameter(parameter, &overlay.parameters) {
		if (strstr(error, format("Unknown parameter '%s'", parameter->name)))
			printf("The overlay %s has no parameter '%s', so set-up skips it.\n",
			       overlay.name, parameter->name);
		else
			add_parameter(&corrected.parameters, parameter->name, parameter->value);
	}
	if (corrected.parameters.count == overlay.parameters.count)
		return error;

	return apply_overlay(config, corrected);
}

/* Removes an overlay. dtoverlay also removes all later overlays, and then reapplies them. */
const char *remove_overlay(const struct config *config, const char *name_or_index)
{
	struct parameters target = { &(struct parameter){ .name = name_or_index }, 1 };
	char *error;

	return run_overlay_command(config, "dtoverlay", "-r", target, &error) ? NULL : error;
}

/*
 * Applies a parameter of the Pi itself, such as "i2c_arm=on". To undo it, remove the overlay
 * called "dtparam".
 */
const char *apply_pi_parameter(const struct config *config, const char *parameter)
{
	struct parameters no_parameters = {};
	char *error;

	if (run_overlay_command(config, "dtparam", parameter, no_parameters, &error))
		return NULL;

	return error;
}
