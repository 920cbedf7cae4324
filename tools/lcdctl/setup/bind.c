// SPDX-License-Identifier: GPL-2.0
/*
 * Bind a display to the driver without a reboot. If the dtoverlay command works, apply the same
 * overlay that will be saved in config.txt. Otherwise write to the I2C bus's new_device file.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "setup/actions.h"
#include "system/dtoverlay.h"
#include "system/i2c.h"
#include "system/kernel.h"

/* Poll for a new bus or display, because it may appear only after udev has loaded a module. */
#define POLL_SECONDS	0.1
#define BUS_POLLS	30
#define DISPLAY_POLLS	50

void load_driver(void)
{
	if (geteuid())
		errx(STATUS_NO_PERMISSION, "this needs root: run 'sudo lcdctl setup'");
	if (!driver_is_loaded() && !run_quietly("modprobe", "textlcd"))
		errx(STATUS_NO_DISPLAY, "%s",
		     explain_missing_module() ?:
		     "the driver does not load; 'sudo modprobe textlcd' says why");
}

/* Switches on the I2C bus of the Pi's GPIO header if it is off, and returns the bus's number. */
int enable_header_bus(const struct setup *setup)
{
	if (header_bus() != NO_BUS)
		return header_bus();

	if (!apply_board_parameter(setup->config, "i2c_arm=on")) {
		record_undo((struct undo_step){ .action = DISABLE_BUS });
		for (int i = 0; i < BUS_POLLS && header_bus() == NO_BUS; i++)
			sleep_seconds(POLL_SECONDS);
	}
	if (header_bus() == NO_BUS)
		errx(STATUS_NO_DISPLAY,
		     "the Pi's I2C bus is off, and set-up cannot switch it on.\n"
		     "Add dtparam=i2c_arm=on to config.txt and reboot, or use --bus for another.");

	puts("\nI2C was off, so set-up has switched it on. If you save the display at the end,\n"
	     "its line in config.txt keeps I2C on after a reboot.");

	return header_bus();
}

static void write_with_undo(const char *path, const char *text, const char *undo_path,
			    const char *undo_text)
{
	if (!write_attribute(path, text))
		err(STATUS_FAILED, "cannot write %s to %s", text, path);
	record_undo((struct undo_step){ WRITE_ATTRIBUTE, .path = undo_path, .text = undo_text });
}

/*
 * Deletes any textlcd device that new_device has created at the display's address. Then creates a
 * device called @id there, unless @id is NULL.
 */
static void replace_client(const struct spec *spec, const char *id)
{
	const char *add = format("%s/new_device", bus_path(spec->bus));
	const char *delete = format("%s/delete_device", bus_path(spec->bus));
	const char *client = client_path(spec->bus, spec->address);
	const char *address = format("0x%02x", spec->address);

	if (is_textlcd_device(client) && !has_tree_node(client))
		write_with_undo(delete, address, add,
				format("%s %s", read_line(format("%s/name", client)), address));
	if (id)
		write_with_undo(add, format("%s %s", id, address), delete, address);
}

/*
 * Stops a running display, to free its pins and its lcdN number. An overlay that dtoverlay
 * applied is removed. A device that the firmware added cannot be removed, so it is unbound.
 */
void release_display(const struct setup *setup, const struct spec *spec)
{
	const struct applied_display *applied = find_applied(setup, spec);
	uint32_t unused_pins = device_pins(device_path(spec)) & ~driven_pins(&setup->wanted);
	const char *error, *device, *driver;

	if (applied) {
		error = remove_overlay(setup->config, format("%d", applied->index));
		if (error)
			errx(STATUS_FAILED, "dtoverlay cannot remove %s:\n%s", overlay_name(spec),
			     error);
		record_undo((struct undo_step){ APPLY_OVERLAY, .overlay = *applied->overlay });
	}

	device = device_path(spec);
	driver = realpath(format("%s/driver", device), NULL);
	if (driver && has_tree_node(device) && (is_on_gpio(spec) || display_name(device)))
		write_with_undo(format("%s/unbind", driver), basename(device),
				format("%s/bind", driver), basename(device));
	/* Make the freed pins inputs, because Raspberry Pi's kernel would leave them driven. */
	set_pin_states((struct pin_states){ .pins = unused_pins });
}

/*
 * Returns an lcdN number that gives the display's device tree node a unique name, or
 * NO_LCD_NUMBER if none is needed or free.
 *
 * The overlay for GPIO pins names its node after the E pin, or after lcdN if that is given. If
 * the firmware has already added a node for the same E pin, an unused lcdN avoids the clash. On a
 * running system, lcdN has no other effect.
 */
static int number_for_unique_node(const struct spec *spec)
{
	if (is_on_i2c(spec) || !exists(format(DEVICE_TREE "/textlcd-%d", spec->pins[PIN_EN])))
		return NO_NUMBER;

	for (int number = OVERLAY_NUMBERS - 1; number >= 0; number--)
		if (!exists(format(DEVICE_TREE "/aliases/lcd%d", number)))
			return number;

	return NO_NUMBER;
}

/* The bind_by_*() functions return NULL, or why the display cannot be tested before a reboot. */
static const char *bind_by_new_device(struct setup *setup)
{
	const struct spec *wanted = &setup->wanted;
	const char *id;

	if (needs_overlay(wanted))
		return NEEDS_DTOVERLAY;

	id = id_for_size(wanted->kind, wanted->size) ?: wanted->kind->id;
	if (!is_bound_to_textlcd(wanted->bus, wanted->address) ||
	    strcmp(read_line(format("%s/name", device_path(wanted))), id))
		replace_client(wanted, id);
	setup->needs_reboot = wanted->split_line || wanted->extras.count;

	return NULL;
}

static const char *bind_by_overlay(struct setup *setup)
{
	struct spec spec = setup->wanted;
	uint32_t pins = driven_pins(&spec);
	struct overlay overlay;
	const char *error;

	release_display(setup, &spec);
	if (is_on_i2c(&spec))
		replace_client(&spec, NULL);
	else
		record_undo((struct undo_step){ RESTORE_PINS, .pins = read_pin_states(pins) });

	spec.lcd_number = number_for_unique_node(&spec);
	overlay = spec_to_overlay(&spec);
	error = apply_overlay(setup->config, overlay);
	if (!error) {
		record_undo((struct undo_step){ REMOVE_OVERLAY, .overlay = overlay });
		return NULL;
	}
	/* dtoverlay keeps its list in /tmp/.dtoverlays, and /tmp may have been cleaned. */
	if (strstr(error, "is already loaded"))
		return "the dtoverlay command has lost its list of overlays";
	/* Fall back to new_device: before May 2025, dtoverlay could not handle "i2c-path". */
	if (is_on_i2c(&spec) && spec.bus != header_bus())
		return bind_by_new_device(setup);

	errx(STATUS_FAILED, "dtoverlay refuses this line:\n%s%s", config_lines(&spec, "\n"), error);
}

/*
 * Tests with the I2C device that the firmware added at boot, because that device cannot be
 * removed or changed. Returns NULL, or why the display cannot be tested before a reboot.
 */
static const char *use_firmware_device(struct setup *setup)
{
	const struct spec *wanted = &setup->wanted;
	struct spec booted = setup->previous ? *setup->previous : default_spec(DEFAULT_BACKPACK);
	bool can_show_text = booted.kind == wanted->kind && !strcmp(booted.volts, wanted->volts) &&
			     !strcmp(booted.layout, wanted->layout);

	if (!display_name(device_path(wanted)))
		return "its address was given to another driver at boot";
	if (!can_show_text && (setup->interactive || needs_overlay(wanted)))
		return "it was started with other settings at boot";

	puts("This display was started at boot, so any change takes effect after a reboot.");
	setup->needs_reboot = !setup->own_line || !same_settings(&setup->own_line->spec, wanted);

	return NULL;
}

/* Returns true if the display is already running with the settings in @setup->new_spec. */
static bool runs_as_wanted(const struct setup *setup, const struct applied_display *applied)
{
	const struct saved_display *saved = setup->own_line;
	const char *device = device_path(&setup->wanted);

	if (!display_name(device))
		return false;
	if (applied)
		return same_settings(&applied->spec, &setup->wanted);

	return saved && has_tree_node(device) && same_settings(&saved->spec, &setup->wanted) &&
	       !changed_since_boot(saved->entry->lines->file->path);
}

/*
 * Waits for the display's /dev/lcdN, gives other displays their original numbers back, and
 * returns the display's name. Exits if the display does not appear.
 */
static const char *wait_for_display(const struct spec *spec)
{
	for (int i = 0; i < DISPLAY_POLLS; i++) {
		const char *name = display_name(device_path(spec));

		if (name && exists(format("/dev/%s", name))) {
			restore_numbers();
			name = display_name(device_path(spec));
			if (name)
				return name;
		}
		sleep_seconds(POLL_SECONDS);
	}

	errx(STATUS_FAILED, "the driver did not accept the display.\n%s",
	     explain_failed_probe() ?: "See 'dmesg | grep textlcd'.");
}

/*
 * Starts the display, sets @setup->running_name and returns NULL; or returns why the display
 * cannot be tested before a reboot.
 */
const char *bind_display(struct setup *setup)
{
	const struct spec *wanted = &setup->wanted;
	const struct applied_display *applied = find_applied(setup, wanted);
	const char *obstacle;

	setup->needs_reboot = false;
	if (runs_as_wanted(setup, applied))
		obstacle = NULL;
	else if (is_on_i2c(wanted) && !applied &&
		 has_tree_node(client_path(wanted->bus, wanted->address)))
		obstacle = use_firmware_device(setup);
	else if (can_apply_overlay(setup->config, overlay_name(wanted)) &&
		 (is_on_gpio(wanted) || bus_node(wanted->bus)))
		obstacle = bind_by_overlay(setup);
	else
		obstacle = bind_by_new_device(setup);
	setup->running_as = obstacle ? NULL : wait_for_display(wanted);

	return obstacle;
}
