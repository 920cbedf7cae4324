// SPDX-License-Identifier: GPL-2.0
/* Record each change to the running system, and undo them all unless set-up succeeds. */

#include <stdlib.h>
#include <string.h>

#include "setup/actions.h"
#include "system/dtoverlay.h"
#include "system/i2c.h"
#include "system/kernel.h"

#define MAX_DISPLAYS	64

static struct undo_step *steps;
static size_t step_count;
static const struct config *overlay_config;
/* For each N, the sysfs path of the device that was /dev/lcdN when set-up began, or NULL. */
static const char *original_devices[MAX_DISPLAYS];

void record_undo(struct undo_step step)
{
	steps = grow_array(steps, step_count, sizeof(step));
	steps[step_count++] = step;
}

size_t count_undo_steps(void)
{
	return step_count;
}

/* Forgets the undo steps, so that the changes stay when set-up exits. */
void discard_undo_steps(void)
{
	step_count = 0;
}

/*
 * Switches the I2C bus off, unless a program has it open. In the kernel, removing an open bus
 * blocks until that program closes it.
 */
static const char *disable_default_bus(void)
{
	if (!is_bus_open_in_any_program(default_i2c_bus()))
		return remove_overlay(overlay_config, "dtparam");

	warnx("I2C stays on until the next reboot, because another program is using it");

	return NULL;
}

/* Undoes one change. Returns NULL, or an error message. */
static const char *run_undo_step(const struct undo_step *step)
{
	switch (step->action) {
	case APPLY_OVERLAY:
		return apply_overlay(overlay_config, step->overlay);
	case REMOVE_OVERLAY:
		return remove_overlay(overlay_config, step->overlay.name);
	case RESTORE_PINS:
		return set_pin_states(step->pins) ? NULL : "a GPIO pin is still in use";
	case DISABLE_BUS:
		return disable_default_bus();
	case WRITE_ATTRIBUTE:
	default:
		return write_attribute(step->path, step->text) ?
		       NULL : format("cannot write %s to %s: %m", step->text, step->path);
	}
}

void undo_changes_since(size_t earlier_count)
{
	while (step_count > earlier_count) {
		const char *error = run_undo_step(&steps[--step_count]);

		if (error)
			warnx("a change could not be undone, so please reboot:\n%s", error);
	}
}

/* Returns the N of the /dev/lcdN that a device had when set-up began, or NO_LCD_NUMBER. */
int original_lcd_number(const char *device_dir)
{
	device_dir = realpath(device_dir, NULL);
	for (int number = 0; device_dir && number < MAX_DISPLAYS; number++)
		if (!strcmp(device_dir, original_devices[number] ?: ""))
			return number;

	return NO_LCD_NUMBER;
}

/*
 * Gives renumbered displays their original numbers back, by unbinding them and binding them again
 * in their original order. To remove one overlay, dtoverlay also removes and reapplies all later
 * overlays, and their displays can then get other numbers.
 */
void restore_lcd_numbers(void)
{
	const char *drivers[MAX_DISPLAYS] = { NULL };

	for (int number = 0; number < MAX_DISPLAYS; number++) {
		const char *device_dir = original_devices[number];
		const char *name = device_dir ? display_name(device_dir) : NULL;

		if (name && strcmp(name, format("lcd%d", number))) {
			drivers[number] = realpath(format("%s/driver", device_dir), NULL);
			write_attribute(format("%s/driver/unbind", device_dir),
					basename(device_dir));
		}
	}
	for (int number = 0; number < MAX_DISPLAYS; number++) {
		const char *device_dir = original_devices[number];

		if (drivers[number] &&
		    !write_attribute(format("%s/bind", drivers[number]), basename(device_dir)))
			warn("reboot to restore lcd%d, because its device %s did not restart",
			     number, basename(device_dir));
	}
}

static void undo_all_changes(void)
{
	if (!step_count)
		return;

	undo_changes_since(0);
	restore_lcd_numbers();
	warnx("set-up has stopped, and nothing was saved");
}

/* Notes the number of each running display, and registers the exit handler that undoes changes. */
void undo_changes_at_exit(const struct config *config)
{
	overlay_config = config;
	for (int number = 0; number < MAX_DISPLAYS; number++)
		original_devices[number] = realpath(format(DISPLAY_CLASS "/lcd%d/device", number),
						    NULL);
	atexit(undo_all_changes);
}
