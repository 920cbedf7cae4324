// SPDX-License-Identifier: GPL-2.0
/* setup: ask how a display is connected, test it, and save it for the next boot. */

#include <stdio.h>
#include <string.h>

#include "setup/ask.h"
#include "system/i2c.h"

static const char wiring_question[] =
	"How is your display connected?\n"
	"  i2c   with four wires: GND, VCC, SDA and SCL. Most such displays have a\n"
	"        \"backpack\", a small adapter board on the back.\n"
	"  gpio  with six or more wires, straight to the Pi's GPIO pins\n"
	"Wiring:";

/* Suggests "gpio" if config.txt has just one display and it is on GPIO pins; otherwise "i2c". */
static const char *default_wiring(const struct setup *setup)
{
	const struct config *config = setup->config;

	return setup->interactive && config && config->entry_count == 1 &&
	       !strcmp(config->entries->overlay, "textlcd") ? "gpio" : "i2c";
}

/* Returns true for GPIO pins and false for I2C. Asks only if the flags do not imply the wiring. */
static bool is_wired_to_gpio(const struct setup *setup)
{
	bool on_i2c = has_flag(ASK_BUS) || has_flag(ASK_ADDRESS) || has_flag(ASK_KIND);
	bool on_gpio = has_flag(ASK_PINS);

	if (has_flag(ASK_WIRING) || (!on_i2c && !on_gpio)) {
		const char *wiring = ask_choice(ASK_WIRING, wiring_question, "i2c, gpio",
						default_wiring(setup));

		on_i2c |= !strcmp(wiring, "i2c");
		on_gpio |= !strcmp(wiring, "gpio");
	}
	if (on_i2c && on_gpio)
		errx(STATUS_BAD_INPUT,
		     "choose one wiring: --pins is for gpio,\n"
		     "but --bus, --address and --kind are for i2c");

	return on_gpio;
}

/* Both set_up_on_*() functions return whether the display will work after a reboot. */
static bool set_up_on_gpio(struct setup *setup)
{
	if (why_no_overlays())
		errx(STATUS_UNSUPPORTED, "a display on GPIO pins needs an overlay.\n%s",
		     why_no_overlays());
	if (ask_about_gpio(setup)) {
		load_driver();
		try_display(setup);
	}

	return offer_config_line(setup);
}

static bool set_up_on_i2c(struct setup *setup)
{
	load_driver();
	ask_about_i2c(setup);
	try_display(setup);
	/*
	 * Use a udev rule if there is no usable config.txt, or if the bus is not in the device
	 * tree (a USB adapter, for example), because config.txt cannot refer to such a bus.
	 */
	if (setup->config && bus_tree_path(setup->new_spec.bus))
		return offer_config_line(setup);

	return offer_udev_rule(&setup->new_spec);
}

#define ECHO_EXAMPLE	"\n  echo hello | sudo tee /dev/%s\n"

static void print_summary(struct setup *setup, bool is_saved)
{
	const char *name_now = setup->running_name;
	const char *name_after_reboot = name_now ?: "lcd0";

	if (setup->number_after_reboot != NO_LCD_NUMBER)
		name_after_reboot = format("lcd%d", setup->number_after_reboot);
	if (is_saved && name_now && !setup->needs_reboot && strcmp(name_now, name_after_reboot))
		add_still_to_do(setup,
				format("Reboot to make the display /dev/%s.", name_after_reboot));

	if (!is_saved && !name_now)
		puts("\nThe display will work once you have added the line above and rebooted.");
	else if (!is_saved)
		printf("\nThe display works until the next reboot. Try:" ECHO_EXAMPLE, name_now);
	else if (!name_now || setup->needs_reboot)
		printf("\nReboot to finish (sudo reboot). Then try:" ECHO_EXAMPLE,
		       name_after_reboot);
	else
		printf("\nThe display is ready%s. Try:" ECHO_EXAMPLE,
		       setup->still_to_do ? "" : ", and nothing more is needed", name_now);
	fputs(setup->still_to_do ?: "", stdout);
}

void run_setup(const struct request *request)
{
	struct setup setup = {
		.config = why_no_overlays() ? NULL : read_config(),
		.number_after_reboot = NO_LCD_NUMBER,
	};
	bool had_dev_lcd = exists("/dev/lcd"), is_saved;

	start_prompts(request->answers);
	undo_changes_at_exit(setup.config);
	setup.interactive = is_interactive();
	if (setup.interactive)
		puts("This finds your display, tests it, and sets it up for every boot.\n"
		     "Press Enter to accept the answer in [brackets], or type quit to stop.");

	is_saved = is_wired_to_gpio(&setup) ? set_up_on_gpio(&setup) : set_up_on_i2c(&setup);
	if (is_saved || setup.running_name)
		discard_undo_steps();
	/*
	 * Converting a display from Linux's hd44780 driver removes that driver's /dev/lcd. textlcd
	 * creates its own /dev/lcd only if the device tree has no display for hd44780, and the old
	 * display stays in the tree until the next reboot.
	 */
	if (setup.running_name && had_dev_lcd && !exists("/dev/lcd"))
		add_still_to_do(&setup, "Reboot to get /dev/lcd back, if your programs use it.");
	print_summary(&setup, is_saved);
}
