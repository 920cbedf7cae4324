/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The command "setup" has four layers, each of which uses only those below it:
 *
 *   setup.c    the order of the steps
 *   ask.h      the dialogue: asks the user, and calls the actions
 *   actions.h  changes the running system and its files, and never asks
 *   setup.h    the state of a run, what exists already (existing.c), and spec.h
 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "setup/spec.h"
#include "system/config.h"

/* A "saved" display is one that has a line in config.txt. */
struct saved_display {
	const struct config_entry *entry;
	struct spec spec;
};

/* An "applied" display is one whose overlay the dtoverlay command has applied since the boot. */
struct applied_display {
	const struct overlay *overlay;
	/* The overlay's position in the list that "dtoverlay -l" prints. */
	int index;
	struct spec spec;
};

struct setup {
	/* True if a person is answering the questions, and false for a script. */
	bool interactive;
	/* NULL if there is no config.txt, or if overlays cannot be used. */
	const struct config *config;
	/* The displays in @config that the firmware may read. A NULL entry ends the list. */
	const struct saved_display *saved_displays;

	/* The display that is being set up, as far as the user has described it. */
	struct spec new_spec;
	/* The line that config.txt already has for this display, or NULL. */
	const struct saved_display *existing_line;
	/* A line for another display, which the user has agreed to replace; or NULL. */
	const struct saved_display *line_to_replace;
	/* The display's earlier settings, which supply the default answers; or NULL. */
	const struct spec *previous_spec;

	/* The display's name in /dev, such as "lcd0"; NULL until it is known to be running. */
	const char *running_name;
	/* The display is running, but will get the settings in @new_spec only after a reboot. */
	bool needs_reboot;
	/* The N of /dev/lcdN after a reboot, or NO_LCD_NUMBER. */
	int number_after_reboot;
	/* A paragraph for each thing that the user still has to do, or NULL. */
	char *still_to_do;
};

/* existing.c */
const struct saved_display *list_saved_displays(const struct config *config);
const struct saved_display *find_saved_display(const struct setup *setup, const struct spec *spec);
const struct applied_display *list_applied_displays(const struct config *config);
const struct applied_display *find_applied_display(const struct setup *setup,
						   const struct spec *spec);
const struct spec *find_previous_spec(const struct setup *setup);
const char *device_path(const struct spec *spec);
const char *display_name(const char *device_dir);
bool is_from_device_tree(const char *device_dir);

#endif
