// SPDX-License-Identifier: GPL-2.0
/*
 * With no display: follow the chain from the module to the device node, and name the
 * first link that is broken. Each function returns that with its cure, or NULL.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "system/config.h"
#include "system/i2c.h"
#include "system/kernel.h"
#include "system/kinds.h"
#include "system/parameters.h"

#define REPAIR	"'sudo lcdctl setup' finds the display, and makes it permanent."

static const char *misplaced_name(const char *device)
{
	char **displays = find_displays(DISPLAY_CLASS);
	const char *names = "";

	if (!*displays)
		return NULL;

	for (; *displays; displays++) {
		if (!strcmp(basename(*displays), basename(device)))
			return format("The driver has that display, as /dev/%s.\n"
				      "Mount devtmpfs on /dev, or give the container the node.",
				      basename(device));
		names = format("%s /dev/%s", names, basename(*displays));
	}

	return format("The driver has only:%s\nChoose one with -d.", names);
}

const char *missing_overlay(const struct config *config, const char *overlay)
{
	const char *path = overlay_path(config, overlay);

	if (exists(path))
		return NULL;

	return format("The firmware looks for %s, which is not there.\n%s", path,
		      how_to_reinstall());
}

static const char *faulty_entry(const struct config *config, const struct config_entry *entry)
{
	const char *missing = missing_overlay(config, entry->overlay.name);

	for (size_t i = 0; !missing && i < entry->line_count; i++)
		if (entry->lines[i].too_long)
			return format("%s is too long: the firmware reads %d characters.\n"
				      "Move some parameters to a line dtparam=... just below it.",
				      line_place(&entry->lines[i]), LONGEST_CONFIG_LINE);

	return missing;
}

static const char *faulty_config(const struct config *config)
{
	const char *fault = config->problem;

	for (size_t i = 0; !fault && i < config->entry_count; i++)
		if (config->entries[i].verdict != SKIPPED && !config->entries[i].foreign)
			fault = faulty_entry(config, &config->entries[i]);

	return fault;
}

static const char *why_unbound(char *const *log, const char *device)
{
	const char *awaited = deferral_of(device), *refusal = refusal_of(log, device);

	if (awaited)
		return format("The probe of %s is deferred: %s\n"
			      "Correct that pin, or load the driver that provides it.", device,
			      *awaited ? awaited : "it waits for another device");
	if (refusal)
		return format("The driver refused a display: %s\n"
			      "Correct the parameter behind that, and reboot.", refusal);

	return NULL;
}

/* The kernel knows of a display, but the driver has not taken it. */
const char *failed_probe(void)
{
	const char *reasons = NULL, *unbound = NULL, *reason;
	char **log = driver_log();

	for (char **path = find_paths("/sys/bus/*/devices/*"); *path; path++) {
		if (exists(format("%s/driver", *path)) || !is_our_device(*path))
			continue;

		unbound = basename(*path);
		reason = why_unbound(log, unbound);
		if (reason)
			reasons = reasons ? format("%s\n%s", reasons, reason) : reason;
	}

	if (unbound && !driver_is_loaded())
		return "The module is installed, but not loaded.\n"
		       "'sudo modprobe textlcd' loads it, or says why it cannot.";
	if (reasons || !unbound)
		return reasons;

	return format("The driver has not taken the display %s.\n%s", unbound,
		      geteuid() ? "Only root can see why: run 'sudo lcdctl check'." :
				  "It may have been unbound. See 'dmesg | grep textlcd', or reboot.");
}

static const char *unapplied_entry(const struct config *config, const struct config_entry *entry)
{
	const struct config_line *line = &entry->lines[0];

	if (entry->verdict == SKIPPED)
		return format("%s is under the filter %s, so this boot skipped it.\n"
			      "Put a line [all] above it, and reboot.", line_place(line),
			      entry->filter);
	if (line->has_byte_order_mark)
		return format("%s follows a byte-order mark, which may hide it from the firmware.\n"
			      "Save the file without one, and reboot.", line_place(line));
	if (line->has_comment)
		return format("%s ends in a comment, which the firmware may read as part of it.\n"
			      "Give the comment a line of its own, and reboot.", line_place(line));
	if (changed_since_boot(line->file->path) ||
	    changed_since_boot(overlay_path(config, entry->overlay.name)))
		return format("%s or its overlay has changed since the boot.\n"
			      "Reboot, so that the firmware reads it.", line_place(line));
	if (entry->verdict == PERHAPS_READ)
		return format("%s is under the filter %s, which may not have held.\n"
			      "Put a line [all] above it, and reboot.", line_place(line),
			      entry->filter);

	return format("The firmware did not apply %s.\n"
		      "'sudo vclog --msg' says why; dtdebug=1 in config.txt adds detail.",
		      line_place(line));
}

/* The kernel has been told of no display. */
static const char *undescribed(const struct config *config)
{
	const struct config_entry *likeliest = NULL;

	if (why_no_overlays())
		return format("%s\n'sudo lcdctl setup' keeps a display on I2C by a udev rule.",
			      why_no_overlays());
	if (!config)
		return "No display is described, and there is no config.txt.\n"
		       "On a Raspberry Pi, mount the boot partition.\n" REPAIR;

	for (size_t i = 0; i < config->entry_count; i++)
		if (!config->entries[i].foreign &&
		    (!likeliest || config->entries[i].verdict > likeliest->verdict))
			likeliest = &config->entries[i];
	if (!likeliest)
		return format("%s has no line dtoverlay=textlcd or textlcd-i2c.\n" REPAIR,
			      config->file->path);

	return unapplied_entry(config, likeliest);
}

/* Never NULL. */
const char *first_broken_link(const char *device)
{
	const struct config *config = read_config();
	const char *fault = missing_module() ?: misplaced_name(device);

	if (!fault && config && !why_no_overlays())
		fault = faulty_config(config);

	return fault ?: failed_probe() ?: undescribed(config);
}

static const char *unknown_volts(const struct config_line *line)
{
	const char *volts = last_value(line->parameters, "volts");

	if (!volts || plain_volts(volts))
		return "";

	return format("%s has volts=%s, which the firmware skips without a word.\n"
		      "Give 3, 3.3 or 5, and reboot.\n", line_place(line), volts);
}

/* What deserves a word whether or not there is a display: whole lines, or "". */
const char *doubtful_lines(const struct config *config)
{
	const char *text = "";

	for (size_t i = 0; config && i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry->foreign && entry->verdict != SKIPPED)
			text = format("%s%s gives a panel to the kernel's own driver, through %s.\n"
				      "'sudo lcdctl setup' offers to convert that line.\n", text,
				      line_place(entry->lines), entry->foreign);
		for (size_t j = 0; !entry->foreign && j < entry->line_count; j++)
			text = format("%s%s", text, unknown_volts(&entry->lines[j]));
	}

	return text;
}

/* For a display that does not answer; NULL if it is not on I2C. */
const char *other_addresses(const struct display *display)
{
	const char *client = link_name(format("%s/device", display->sysfs)), *found = "";
	unsigned int own;
	int bus, fd;

	if (!client || sscanf(client, "%d-%x", &bus, &own) != 2)
		return NULL;

	fd = open_bus(bus);
	if (fd < 0)
		return "Run 'sudo lcdctl check' to look for it at other addresses.";

	for (int address = 0; address <= 0x7f; address++)
		if (is_display_address(address) && probe_address(fd, address) == ANSWERS)
			found = format("%s 0x%02x", found, address);
	close(fd);
	if (!*found)
		return format("The driver expects it at 0x%02x. Nothing else answers on i2c-%d.",
			      own, bus);

	return format("The driver expects it at 0x%02x, but something answers at%s.\n"
		      "If that is the display, give the overlay addr=%.4s and reboot.", own, found,
		      found + 1);
}
