// SPDX-License-Identifier: GPL-2.0
/*
 * Test Adafruit's LCD and keypad plate with its overlay. The kernel's expander, LED and key
 * drivers are loaded only after the simulated plate is plugged in.
 */

#include <linux/input.h>

#include "rig/test.h"

#define RED_LED_DIR	"/sys/class/leds/textlcd-plate:red:backlight/"
/* "twin" is a second display that uses the same LED. "none" in this file keeps it unbound. */
#define TWIN_DRIVER_OVERRIDE	"/sys/bus/platform/devices/twin/driver_override"

/* Returns the code of the next key that was pressed, or 0 if there is none. */
static int next_pressed_key(int keys_fd)
{
	struct input_event event;

	sleep_ms(200);
	while (read(keys_fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value)
			return event.code;

	return 0;
}

TEST_F(rig, text_backlight_and_keys_work)
{
	static const int key_codes[SIM_KEYS] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct display *lcd = plug_panel("plate.16x2", (struct sim_setup){ .address = 0x20 });
	int keys_fd;

	ASSERT_OK(write_file(TWIN_DRIVER_OVERRIDE, 0, "none"));
	ASSERT_OK(system("for m in pinctrl-mcp23s08 pinctrl-mcp23s08_i2c leds-gpio "
			 "gpio_keys_polled; do insmod /modules/$m.ko; done"));
	sleep_ms(1000);
	strcpy(lcd->device, "textlcd-plate");
	strcpy(lcd->name, "lcd0");
	strcpy(lcd->path, "/dev/lcd0");
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	EXPECT_STREQ("255 255 255", backlight_rgb(lcd));

	ASSERT_OK(replace_text(lcd, "Łódź 21°C"));
	ASSERT_OK(write_file("/dev/lcd0-row1", 0, "a row"));
	ASSERT_OK(set_attr(lcd, "resync", "1"));
	EXPECT_STREQ("@@d@ 21<DF>C|a row", shown_with_glyphs_as_at_sign(lcd));

	ASSERT_OK(set_attr(lcd, "backlight_color", "255 200 0"));
	EXPECT_STREQ("255 255 0", backlight_rgb(lcd));
	ASSERT_OK(set_attr(lcd, "backlight", "0"));
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
	ASSERT_OK(set_attr(lcd, "backlight", "1"));

	/* While the display is bound, neither another display nor sysfs may control its LEDs. */
	ASSERT_OK(write_file(TWIN_DRIVER_OVERRIDE, 0, "\n"));
	EXPECT_EQ(-EBUSY, write_file("/sys/bus/platform/drivers/textlcd/bind", 0, "twin"));
	EXPECT_EQ(-EBUSY, write_file(RED_LED_DIR "brightness", 0, "0"));
	EXPECT_STREQ("255 255 0", backlight_rgb(lcd));
	unbind_driver(lcd);
	EXPECT_OK(write_file(RED_LED_DIR "brightness", 0, "1"));
	EXPECT_OK(write_file(RED_LED_DIR "trigger", 0, "timer"));
	ASSERT_OK(try_bind(lcd));
	EXPECT_NE(NULL, strstr(read_file(RED_LED_DIR "trigger"), "[none]"));
	EXPECT_STREQ("255 255 255", backlight_rgb(lcd));

	ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "1000"));
	sleep_ms(1200);
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
	ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "0"));
	EXPECT_STREQ("255 255 255", backlight_rgb(lcd));

	keys_fd = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
	EXPECT_EQ(0, next_pressed_key(keys_fd));
	for (int key = 0; key < SIM_KEYS; key++) {
		press_key(lcd, key, true);
		EXPECT_EQ(key_codes[key], next_pressed_key(keys_fd));
		press_key(lcd, key, false);
	}
	close(keys_fd);

	/* If the LED driver is unbound, the display that uses its LEDs must be removed too. */
	ASSERT_OK(system("echo textlcd-plate-leds > /sys/bus/platform/drivers/leds-gpio/unbind"));
	EXPECT_NE(0, access(lcd->path, F_OK));
	EXPECT_SHOWN(lcd, "|");
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
}

TEST_HARNESS_MAIN
