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
int enable_default_bus(const struct setup *setup)
{
	if (default_i2c_bus() != NO_BUS)
		return default_i2c_bus();

	if (!apply_pi_parameter(setup->config, "i2c_arm=on")) {
		record_undo((struct undo_step){ .action = DISABLE_BUS });
		for (int i = 0; i < BUS_POLLS && default_i2c_bus() == NO_BUS; i++)
			sleep_seconds(POLL_SECONDS);
	}
	if (default_i2c_bus() == NO_BUS)
		errx(STATUS_NO_DISPLAY,
		     "the Pi's I2C bus is off, and set-up cannot switch it on.\n"
		     "Add dtparam=i2c_arm=on to config.txt and reboot,\n"
		     "or choose another bus with --bus.");

	puts("\nI2C was off, so set-up has switched it on. If you save the display at the end,\n"
	     "its line in config.txt keeps I2C on after a reboot.");

	return default_i2c_bus();
}

static void write_with_undo(const char *path, const char *text, const char *undo_path,
			    const char *undo_text)
{
	if (!write_attribute(path, text))
		err(STATUS_FAILED, "cannot write %s to %s", text, path);
	record_undo((struct undo_step){ WRITE_ATTRIBUTE, .path = undo_path, .text = undo_text });
}

/*
 * Deletes any textlcd device that was created through new_device at the display's address. Then
 * creates a device with the I2C device ID @id there, unless @id is NULL.
 */
static void replace_i2c_device(const struct spec *spec, const char *id)
{
	const char *add_path = format("%s/new_device", bus_path(spec->bus));
	const char *delete_path = format("%s/delete_device", bus_path(spec->bus));
	const char *client = client_path(spec->bus, spec->address);
	const char *address = format("0x%02x", spec->address);

	if (is_textlcd_device(client) && !is_from_device_tree(client))
		write_with_undo(delete_path, address, add_path,
				format("%s %s", read_first_line(format("%s/name", client)),
				       address));
	if (id)
		write_with_undo(add_path, format("%s %s", id, address), delete_path, address);
}

/*
 * Stops a running display, to free its pins and its lcdN number. If dtoverlay applied its overlay,
 * that overlay is removed. A device that the firmware added cannot be removed, so its driver is
 * unbound instead.
 */
void stop_display(const struct setup *setup, const struct spec *spec)
{
	const struct applied_display *applied = find_applied_display(setup, spec);
	uint32_t unused_pins = device_pins(device_path(spec)) & ~driven_pins(&setup->new_spec);
	const char *error, *device_dir, *driver;

	if (applied) {
		error = remove_overlay(setup->config, format("%d", applied->index));
		if (error)
			errx(STATUS_FAILED, "dtoverlay cannot remove %s:\n%s", overlay_name(spec),
			     error);
		record_undo((struct undo_step){ APPLY_OVERLAY, .overlay = *applied->overlay });
	}

	device_dir = device_path(spec);
	driver = realpath(format("%s/driver", device_dir), NULL);
	if (driver && is_from_device_tree(device_dir) &&
	    (is_on_gpio(spec) || display_name(device_dir)))
		write_with_undo(format("%s/unbind", driver), basename(device_dir),
				format("%s/bind", driver), basename(device_dir));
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
static int lcd_number_for_unique_node(const struct spec *spec)
{
	if (is_on_i2c(spec) || !exists(format(DEVICE_TREE "/textlcd-%d", spec->pins[PIN_EN])))
		return NO_LCD_NUMBER;

	for (int number = LCD_NUMBER_COUNT - 1; number >= 0; number--)
		if (!exists(format(DEVICE_TREE "/aliases/lcd%d", number)))
			return number;

	return NO_LCD_NUMBER;
}

/* The bind_by_*() functions return NULL, or why the display cannot be tested before a reboot. */
static const char *bind_by_new_device(struct setup *setup)
{
	const struct spec *new_spec = &setup->new_spec;
	const char *id;

	if (needs_overlay(new_spec))
		return NEEDS_DTOVERLAY;

	id = i2c_device_id_for_size(new_spec->board, new_spec->size) ?: new_spec->board->id;
	if (!is_bound_to_textlcd(new_spec->bus, new_spec->address) ||
	    strcmp(read_first_line(format("%s/name", device_path(new_spec))), id))
		replace_i2c_device(new_spec, id);
	setup->needs_reboot = new_spec->split_line || new_spec->extras.count;

	return NULL;
}

static const char *bind_by_overlay(struct setup *setup)
{
	struct spec spec = setup->new_spec;
	uint32_t pins = driven_pins(&spec);
	struct overlay overlay;
	const char *error;

	stop_display(setup, &spec);
	if (is_on_i2c(&spec))
		replace_i2c_device(&spec, NULL);
	else
		record_undo((struct undo_step){ RESTORE_PINS, .pins = read_pin_states(pins) });

	spec.lcd_number = lcd_number_for_unique_node(&spec);
	overlay = spec_to_overlay(&spec);
	error = apply_overlay(setup->config, overlay);
	if (!error) {
		record_undo((struct undo_step){ REMOVE_OVERLAY, .overlay = overlay });
		return NULL;
	}
	/* dtoverlay keeps its list in /tmp/.dtoverlays, and /tmp may have been cleaned. */
	if (strstr(error, "is already loaded"))
		return "the dtoverlay command has lost its list of overlays";
	/* Another bus needs "i2c-path", which dtoverlay lacked before May 2025. Use new_device. */
	if (is_on_i2c(&spec) && spec.bus != default_i2c_bus())
		return bind_by_new_device(setup);

	errx(STATUS_FAILED, "the dtoverlay command cannot apply this line:\n%s%s",
	     format_config_lines(&spec, "\n"), error);
}

/*
 * Prepares to test with the I2C device that the firmware added at boot. That device cannot be
 * removed or changed, so the test runs with its old settings. Returns NULL, or why the display
 * cannot be tested before a reboot.
 */
static const char *use_boot_time_device(struct setup *setup)
{
	const struct spec *new_spec = &setup->new_spec;
	struct spec boot_spec =
		setup->previous_spec ? *setup->previous_spec : default_spec(DEFAULT_BACKPACK);
	bool boot_settings_work = boot_spec.board == new_spec->board &&
				  !strcmp(boot_spec.volts, new_spec->volts) &&
				  !strcmp(boot_spec.layout, new_spec->layout);

	if (!display_name(device_path(new_spec)))
		return "its address has a device from boot time that textlcd is not attached to";
	if (!boot_settings_work && (setup->interactive || needs_overlay(new_spec)))
		return "the driver still uses the settings that the display had at boot";

	puts("This display was set up at boot, so any change takes effect after a reboot.");
	setup->needs_reboot = !setup->existing_line ||
			      !same_settings(&setup->existing_line->spec, new_spec);

	return NULL;
}

/* Returns true if the display is already running with the settings in @setup->new_spec. */
static bool is_already_running(const struct setup *setup, const struct applied_display *applied)
{
	const struct saved_display *saved_line = setup->existing_line;
	const char *device_dir = device_path(&setup->new_spec);

	if (!display_name(device_dir))
		return false;
	if (applied)
		return same_settings(&applied->spec, &setup->new_spec);

	return saved_line && is_from_device_tree(device_dir) &&
	       same_settings(&saved_line->spec, &setup->new_spec) &&
	       !changed_since_boot(saved_line->entry->lines->file->path);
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
			restore_lcd_numbers();
			name = display_name(device_path(spec));
			if (name)
				return name;
		}
		sleep_seconds(POLL_SECONDS);
	}

	errx(STATUS_FAILED, "the driver could not set up the display.\n%s",
	     explain_failed_probe() ?: "See 'dmesg | grep textlcd'.");
}

/*
 * Binds the display to the driver, sets @setup->running_name and returns NULL; or returns why the
 * display cannot be tested before a reboot.
 */
const char *bind_display(struct setup *setup)
{
	const struct spec *new_spec = &setup->new_spec;
	const struct applied_display *applied = find_applied_display(setup, new_spec);
	const char *why_untestable;

	setup->needs_reboot = false;
	if (is_already_running(setup, applied))
		why_untestable = NULL;
	else if (is_on_i2c(new_spec) && !applied &&
		 is_from_device_tree(client_path(new_spec->bus, new_spec->address)))
		why_untestable = use_boot_time_device(setup);
	else if (can_apply_overlay(setup->config, overlay_name(new_spec)) &&
		 (is_on_gpio(new_spec) || bus_tree_path(new_spec->bus)))
		why_untestable = bind_by_overlay(setup);
	else
		why_untestable = bind_by_new_device(setup);
	setup->running_name = why_untestable ? NULL : wait_for_display(new_spec);

	return why_untestable;
}
