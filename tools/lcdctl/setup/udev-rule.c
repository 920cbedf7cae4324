// SPDX-License-Identifier: GPL-2.0
/* Keep a display where no firmware can: a udev rule adds it whenever its bus appears. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup/setup.h"
#include "system/i2c.h"

#define RULES_DIRECTORY	"/etc/udev/rules.d"
#define RULES		RULES_DIRECTORY "/90-textlcd-displays.rules"

/* A USB device chooses its own name, which must not become a pattern or end the string. */
static char *as_pattern(const char *name)
{
	char *pattern = format("%s", name);

	for (char *ch = pattern; *ch; ch++)
		if (!isalnum((unsigned char)*ch) && !strchr(" ()+,-./:@_", *ch))
			*ch = '?';

	return pattern;
}

/*
 * Bus numbers change from boot to boot. A built-in bus is known by its parent too, since
 * several may share a name. A USB adapter's name may end in where it is plugged in.
 */
static const char *match_bus(int bus)
{
	const char *place = realpath(bus_path(bus), NULL) ?: "";
	const char *name = as_pattern(bus_name(bus)), *end;

	if (!is_on_usb(bus))
		return format("KERNELS==\"%s\", ATTR{name}==\"%s\"",
			      as_pattern(link_name(format("%s/..", place)) ?: ""), name);

	end = strstr(name, " on hidraw") ?: strstr(name, " bus ") ?: strchr(name, '\0');

	return format("SUBSYSTEMS==\"usb\", ATTR{name}==\"%.*s*\"", (int)(end - name), name);
}

/* In place of the line that begins with @start and has @address: their order gives the numbers. */
static const char *with_rule(const char *rules, const char *start, const char *address,
			     const char *rule)
{
	const char *all = "";

	while (*rules) {
		int length = strcspn(rules, "\n");
		const char *line = format("%.*s\n", length, rules);

		if (starts_with(line, start) && strstr(line, address)) {
			line = rule;
			rule = "";
		}
		all = format("%s%s", all, line);
		rules += length + !!rules[length];
	}

	return format("%s%s", all, rule);
}

/* Returns whether the display will be there after a reboot. */
bool keep_in_udev(const struct setup *setup)
{
	const struct panel *panel = &setup->panel;
	const char *id = id_for_size(panel->kind, panel->size);
	const char *start = format("ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, ATTR{new_device}=",
				   match_bus(panel->bus));
	const char *address = format(" 0x%02x\"", panel->address), *rule, *old;

	if (!id || needs_node(panel))
		errx(STATUS_UNSUPPORTED,
		     "nothing was saved: that size, layout or supply needs a device tree node,\n"
		     "and no config.txt can give one to this bus");

	rule = format("%s\"%s%s", start, id, address);
	printf("\nIn " RULES ", this keeps the display:\n\n%s\n\n", rule);
	if (!exists(RULES_DIRECTORY)) {
		printf("There is no udev here. At each boot, run:\n"
		       "  echo %s 0x%02x > %s/new_device\n",
		       id, panel->address, bus_path(panel->bus));
		return false;
	}

	old = read_whole(RULES, NULL);
	if (!old && errno != ENOENT)
		err(STATUS_FAILED, RULES);
	if (old && strstr(format("\n%s", old), format("\n%s", rule))) {
		puts(RULES " already says that.");
		return true;
	}
	if (!ask_yes(setup, ASK_SAVE, "Add it?"))
		return false;

	rule = with_rule(old ?: "", start, address, format("%s\n", rule));
	replace_files(&(struct rewrite){ RULES, rule, old }, 1);

	return true;
}
