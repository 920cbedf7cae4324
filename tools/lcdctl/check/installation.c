// SPDX-License-Identifier: GPL-2.0
/*
 * Explain why a display is missing, by checking each step from the module to /dev/lcdN. The
 * explain_*() functions return what is wrong and how to fix it, or NULL if they find nothing.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "system/boards.h"
#include "system/config.h"
#include "system/gpio.h"
#include "system/i2c.h"
#include "system/kernel.h"

#define RUN_SETUP	"Run 'sudo lcdctl setup' to find your display and set it up for every boot."

static const char *explain_missing_dev_file(const char *dev_path)
{
	char **displays = find_displays(DISPLAY_CLASS);
	char *names = NULL;

	if (!*displays)
		return NULL;

	for (; *displays; displays++) {
		if (!strcmp(basename(*displays), basename(dev_path)))
			return format("The display exists in sysfs, but /dev/%s is missing.\n"
				      "Mount devtmpfs on /dev. In a container, pass the device\n"
				      "in, for example with --device.",
				      basename(dev_path));
		append_text(&names, " /dev/%s", basename(*displays));
	}

	return format("These displays exist:%s\nChoose one with -d.", names);
}

const char *explain_missing_overlay(const struct config *config, const char *overlay)
{
	const char *path = overlay_path(config, overlay);

	if (exists(path))
		return NULL;

	return format("The overlay file %s is missing.\n%s", path, how_to_reinstall());
}

static const char *explain_faulty_entry(const struct config *config,
					const struct config_entry *entry)
{
	const char *overlay_problem = explain_missing_overlay(config, entry->overlay);

	for (size_t i = 0; !overlay_problem && i < entry->line_count; i++)
		if (entry->lines[i].too_long)
			return format("%s is too long: the Pi reads only %d characters.\n"
				      "Move some parameters to a dtparam= line just below it.",
				      line_location(&entry->lines[i]), MAX_CONFIG_LINE);

	return overlay_problem;
}

static const char *explain_faulty_config(const struct config *config)
{
	const char *fault = config->problem;

	for (size_t i = 0; !fault && i < config->entry_count; i++)
		if (config->entries[i].status != LINE_SKIPPED &&
		    !config->entries[i].stock_hd44780_overlay)
			fault = explain_faulty_entry(config, &config->entries[i]);

	return fault;
}

static const char *explain_unbound_device(char *const *log, const char *path)
{
	const char *device_name = basename(path);
	const char *busy_pins_text = describe_busy_pins(device_pins(path));
	const char *deferral = probe_deferral_reason(device_name);
	const char *probe_message = probe_error(log, device_name);

	/* Report the pins that are in use only if the kernel gives no other reason. */
	if (*busy_pins_text && !deferral && (!probe_message || strstr(probe_message, "-gpios")))
		return format("The display %s cannot get its pins.\n"
			      "%sFree those pins or use other pins, and reboot.",
			      device_name, busy_pins_text);
	if (deferral)
		return format("The display %s is waiting for a device that it depends on (%s).\n"
			      "Correct its pins in config.txt, or load that device's driver.",
			      device_name, *deferral ? deferral : "name unknown");
	if (probe_message)
		return format("The driver could not set up a display: %s\n"
			      "If that message names a setting, correct it in config.txt and "
			      "reboot.", probe_message);

	return NULL;
}

/* Explains any display that the kernel has a device for, but that the driver is not bound to. */
const char *explain_failed_probe(void)
{
	const char *reasons = NULL, *unbound_name = NULL, *reason;
	char **log = driver_log();

	for (char **path = find_paths("/sys/bus/*/devices/*"); *path; path++) {
		if (exists(format("%s/driver", *path)) || !is_textlcd_device(*path))
			continue;

		unbound_name = basename(*path);
		reason = explain_unbound_device(log, *path);
		if (reason)
			reasons = reasons ? format("%s\n%s", reasons, reason) : reason;
	}

	if (unbound_name && !driver_is_loaded())
		return "The driver is installed, but not loaded.\n"
		       "'sudo modprobe textlcd' loads it, or says why it cannot.";
	if (reasons || !unbound_name)
		return reasons;

	return format("The kernel knows of the display %s,\n"
		      "but the textlcd driver is not attached to it.\n%s", unbound_name,
		      geteuid() ? "Only root can see why: run 'sudo lcdctl check'." :
				  "See 'dmesg | grep textlcd' for the reason, or reboot.");
}

static const char *explain_unapplied_entry(const struct config *config,
					   const struct config_entry *entry)
{
	const struct config_line *line = &entry->lines[0];

	if (entry->status == LINE_SKIPPED)
		return format("%s is in the conditional section %s, so the Pi skipped it.\n"
			      "Put a line that says [all] above it, and reboot.",
			      line_location(line), entry->filter);
	if (line->has_byte_order_mark)
		return format("%s starts with a byte-order mark, so the Pi may have ignored it.\n"
			      "Save the file without that mark, and reboot.", line_location(line));
	if (line->has_comment)
		return format("%s ends in a comment, which the Pi may read as a parameter.\n"
			      "Move the comment to its own line, and reboot.", line_location(line));
	if (changed_since_boot(line->file->path) ||
	    changed_since_boot(overlay_path(config, entry->overlay)))
		return format("%s, or the overlay file that its line %u names,\n"
			      "has changed since the Pi started.\n"
			      "Reboot, so that the change takes effect.",
			      line->file->path, line->number);
	if (entry->status == LINE_MAYBE_READ)
		return format("%s is in the conditional section %s, which the Pi may skip.\n"
			      "Put a line that says [all] above it, and reboot.",
			      line_location(line), entry->filter);

	return format("The Pi's firmware did not apply %s.\n"
		      "'sudo vclog --msg' says why; dtdebug=1 in config.txt adds detail.",
		      line_location(line));
}

/* Explains why the kernel has no device for any display. Never returns NULL. */
static const char *explain_why_kernel_has_no_device(const struct config *config)
{
	const struct config_entry *best_entry = NULL;

	if (why_no_overlays())
		return format("%s\n'sudo lcdctl setup' can still set up an I2C display:\n"
			      "it adds a udev rule instead of an overlay.", why_no_overlays());
	if (!config)
		return "No display is set up, and there is no config.txt.\n"
		       "On a Raspberry Pi, mount the boot partition.\n" RUN_SETUP;

	/* Pick the textlcd line that the firmware is most likely to have read. */
	for (size_t i = 0; i < config->entry_count; i++)
		if (!config->entries[i].stock_hd44780_overlay &&
		    (!best_entry || config->entries[i].status > best_entry->status))
			best_entry = &config->entries[i];
	if (!best_entry)
		return format("%s has no dtoverlay=textlcd line for a display.\n" RUN_SETUP,
			      config->file->path);

	return explain_unapplied_entry(config, best_entry);
}

/* Explains the first fault found on the way from the module to @dev_path. Never returns NULL. */
const char *explain_missing_display(const char *dev_path)
{
	const struct config *config = read_config();
	const char *fault = explain_missing_module() ?: explain_missing_dev_file(dev_path);

	if (!fault && config && !why_no_overlays())
		fault = explain_faulty_config(config);

	return fault ?: explain_failed_probe() ?: explain_why_kernel_has_no_device(config);
}

static void append_bad_volts_warning(char **text, const struct config_line *line)
{
	const char *volts = last_value(&line->parameters, "volts");

	if (volts && !canonical_volts(volts))
		append_text(text, "%s has volts=%s, which the Pi silently ignores.\n"
			    "Change it to 3, 3.3 or 5, and reboot.\n", line_location(line), volts);
}

/* Returns warnings about config.txt that apply even if a display works, or "" if there are none. */
const char *config_warnings(const struct config *config)
{
	char *text = NULL;

	for (size_t i = 0; config && i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry->stock_hd44780_overlay && entry->status != LINE_SKIPPED)
			append_text(&text,
				    "%s loads the overlay %s,\n"
				    "which uses Linux's hd44780 driver instead of textlcd.\n"
				    "'sudo lcdctl setup' offers to convert that line to textlcd.\n",
				    line_location(entry->lines), entry->stock_hd44780_overlay);
		for (size_t j = 0; !entry->stock_hd44780_overlay && j < entry->line_count; j++)
			append_bad_volts_warning(&text, &entry->lines[j]);
	}

	return text ?: "";
}

/* Returns advice for a display that does not answer, or NULL if it is not on I2C. */
const char *suggest_other_addresses(const struct display *display)
{
	const char *client = link_target_name(format("%s/device", display->sysfs));
	unsigned int expected_address;
	char *addresses = NULL;
	int bus;

	if (!client || sscanf(client, "%d-%x", &bus, &expected_address) != 2)
		return NULL;
	if (!can_open_bus(bus))
		return "Run 'sudo lcdctl check' to look for the display at other addresses.";

	for (int address = 0; address <= LAST_I2C_ADDRESS; address++)
		if (is_possible_display_address(address) && probe_address(bus, address) == ANSWERS)
			append_text(&addresses, " 0x%02x", address);
	if (!addresses)
		return format("The driver expects the display at 0x%02x.\n"
			      "Nothing answers at the other addresses that a display can use on "
			      "I2C bus %d.", expected_address, bus);

	return format("The driver expects the display at 0x%02x, but something answers at%s.\n"
		      "If that is your display, run 'sudo lcdctl setup', or put addr=%.4s on its\n"
		      "line in config.txt and reboot.", expected_address, addresses, addresses + 1);
}
