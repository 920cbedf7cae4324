// SPDX-License-Identifier: GPL-2.0
/* Save a display without config.txt: a udev rule adds it whenever its bus appears. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "setup/actions.h"
#include "system/i2c.h"

/*
 * Turns a bus's name into a udev pattern. A USB adapter can report any name, so quotes, wildcards
 * and other unsafe characters are replaced with "?", which matches any character.
 */
static char *to_udev_pattern(const char *name)
{
	char *pattern = format("%s", name);

	for (char *ch = pattern; *ch; ch++)
		if (!isalnum((unsigned char)*ch) && !strchr(" ()+,-./:@_", *ch))
			*ch = '?';

	return pattern;
}

/*
 * Returns the part of a udev rule that identifies a bus. Bus numbers change from boot to boot, so
 * the rule matches the bus's name. Built-in buses can share a name, so their parent device is
 * matched too. A USB adapter's name may end with its USB port, which is left out of the match.
 */
static const char *format_bus_match(int bus)
{
	const char *path = realpath(bus_path(bus), NULL) ?: "";
	const char *name = to_udev_pattern(bus_name(bus)), *end;

	if (!is_on_usb(bus))
		return format("KERNELS==\"%s\", ATTR{name}==\"%s\"",
			      to_udev_pattern(link_target_name(format("%s/..", path)) ?: ""), name);

	end = strstr(name, " on hidraw") ?: strstr(name, " bus ") ?: strchr(name, '\0');

	return format("SUBSYSTEMS==\"usb\", ATTR{name}==\"%.*s*\"", (int)(end - name), name);
}

static const char *format_rule_prefix(const struct spec *spec)
{
	return format("ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, ATTR{new_device}=",
		      format_bus_match(spec->bus));
}

/* Returns the rule that adds the display, or NULL if new_device cannot describe the display. */
const char *format_udev_rule(const struct spec *spec)
{
	const char *id = i2c_device_id_for_size(spec->board, spec->size);

	if (!id || needs_overlay(spec))
		return NULL;

	return format("%s\"%s 0x%02x\"", format_rule_prefix(spec), id, spec->address);
}

/* Returns the text of the rules file, or NULL if that file does not exist yet. */
static const char *read_rules(void)
{
	const char *rules = read_whole_file(UDEV_RULES, NULL);

	if (!rules && errno != ENOENT)
		err(STATUS_FAILED, UDEV_RULES);

	return rules;
}

bool has_udev_rule(const struct spec *spec)
{
	return strstr(format("\n%s", read_rules() ?: ""), format("\n%s", format_udev_rule(spec)));
}

/*
 * Adds the display's rule to the rules file. An old rule for the same display is replaced in the
 * same position, because the order of the rules decides the lcdN numbers.
 */
void write_udev_rule(const struct spec *spec)
{
	const char *prefix = format_rule_prefix(spec), *address = format(" 0x%02x\"",
									 spec->address);
	const char *old_rules = read_rules(), *rule = format("%s\n", format_udev_rule(spec));
	char *rules = NULL;

	for (const char *next = old_rules ?: ""; *next;) {
		int length = strcspn(next, "\n");
		const char *line = format("%.*s\n", length, next);

		if (starts_with(line, prefix) && strstr(line, address)) {
			line = rule;
			rule = "";
		}
		append_text(&rules, "%s", line);
		next += length;
		if (*next)
			next++;
	}
	append_text(&rules, "%s", rule);
	replace_files(&(struct rewrite){ UDEV_RULES, rules, old_rules }, 1);
}
