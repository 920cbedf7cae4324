// SPDX-License-Identifier: GPL-2.0
/* Invalid device tree nodes, and several displays at once. */

#include "rig/test.h"

static const struct {
	const char *node, *message;
} invalid_nodes[] = {
	{ "gpio4.40x4.one-enable", "unless enable-gpios has 2 lines" },
	{ "gpio4.16x2.two-enables", "enable-gpios must have 1 line, or 2 if" },
	{ "gpio4.16x2.no-enable", "enable-gpios must have 1 or 2 lines" },
	{ "gpio4.16x2.no-rs", "rs-gpios must have 1 line" },
	{ "gpio4.16x2.five-lines", "data-gpios must have 4 or 8 lines" },
	{ "gpio4.16x2.pin-twice", "data-gpios: entry 2 must be a pin that nothing else uses" },
	{ "gpio4.16x2.tall", "hit,font-5x10 needs display-height-chars of 1" },
	{ "gpio4.16x2.split", "hit,split-line needs display-height-chars of 1" },
	{ "gpio4.16x2.no-columns", "display-width-chars must be a number from 1 to 40" },
	{ "gpio4.16x2.five-rows", "display-height-chars must be a number from 1 to 4" },
	{ "gpio4.16x2.no-height", "display-height-chars must be a number from 1 to 4" },
	{ "gpio4.20x4.buffer", "internal-buffer-width must be a number from 20 to 20" },
	{ "gpio4.16x2.rom", "hit,rom must be a00, a02, raw or another" },
	{ "gpio4.16x2.long-lines", "hit,long-lines must be wrap or cut" },
	{ "gpio4.16x2.clock", "clock-frequency must be a number from 50000 to 1000000" },
	{ "gpio4.16x2.pulse", "hit,enable-pulse-ns must be a number from 1 to 1000000" },
	{ "gpio4.16x2.brightness", "default-brightness must be a number from 0 to 255" },
	{ "gpio4.16x2.contrast", "hit,default-contrast must be a number from 0 to 255" },
	{ "gpio4.16x2.resync", "hit,resync-interval-ms must be 0, or 1000 or more" },
	{ "gpio4.16x2.timeout", "hit,backlight-timeout-ms must be 0, or 1000 or more" },
	{ "gpio4.16x2.pwm-name", "pwm-names must be contrast, backlight or both" },
	{ "gpio4.16x2.pwm-unnamed", "pwm-names must be contrast, backlight or both" },
	{ "read4.16x2.no-rw", "hit,bus-readable needs rw-gpios" },
	{ "i2c100.16x2.bit-twice", "hit,pin-map must name bits 0 to 7, each once" },
	{ "i2c100.16x2.bit-8", "hit,pin-map must name bits 0 to 7, each once" },
	{ "i2c100.16x2.seven-bits", "hit,pin-map must name bits 0 to 7, each once" },
	{ "i2c100.16x2.backlight-pin", "backlight-gpios is not supported on I2C" },
	{ "ws-gpio4.16x2.0b", "this controller has no table 0b on four data lines" },
	{ "ws-gpio8.16x2.a02", "this controller has no table a02" },
	{ "ws-gpio4.16x2.readable", "hit,bus-readable is not supported by this display" },
	{ "ws-gpio4.16x1-tall", "hit,font-5x10 is not supported by this controller" },
	{ "ws-gpio4.40x4", "enable-gpios must have 1 line for this controller" },
	{ "st400.16x2.5v.boosted", "calls for the booster, but vdd-supply is over 3500000 uV" },
	{ "st400.16x4", "display-height-chars must be a number from 1 to 2" },
	{ "st400.20x2", "display-width-chars must be a number from 1 to 16" },
	{ "us400.24x2", "display-width-chars must be a number from 1 to 20" },
	{ "aip400.16x2.readable", "hit,bus-readable is not supported by this display" },
	{ "mcp400.16x2.readable", "hit,bus-readable is not supported by this backpack" },
	{ "i2c100.40x4", "display-width-chars must be 1 to 20" },
};

TEST_F(rig, the_log_names_what_is_wrong_with_a_node)
{
	watch_kernel_log();
	for (int i = 0; i < ARRAY_SIZE(invalid_nodes); i++) {
		struct display *lcd = plug_panel(invalid_nodes[i].node, (struct sim_setup){});

		EXPECT_NE(0, try_bind(lcd));
		EXPECT_EQ(1, count_log_lines(invalid_nodes[i].message))
			TH_LOG("%s", invalid_nodes[i].node);
		EXPECT_NE(0, access("/dev/lcd0", F_OK));
		EXPECT_EQ(0, counts(lcd)->strobes);
		EXPECT_STREQ("", detach_all());
	}

	/* This fails if any of the failed probes has leaked a pin, a PWM or a display number. */
	EXPECT_SHOWN(attach("gpio4.16x2.pwm"), "textlcd lcd0|16x2");
}

TEST_F(rig, displays_on_different_buses_are_independent)
{
	/* The third node has the alias lcd1, so the second display must skip that number. */
	static const char * const nodes[] = {
		"i2c100.16x2", "gpio8.16x2", "second.20x4.alias", "sleeping.16x2",
	};
	static const char * const names[] = { "lcd0", "lcd2", "lcd1", "lcd3" };
	struct display *lcds[4];

	for (int i = 0; i < 4; i++) {
		lcds[i] = attach(nodes[i]);
		EXPECT_STREQ(names[i], lcds[i]->name);
		ASSERT_OK(write_file(lcds[i]->path, O_TRUNC | O_NONBLOCK, names[i]));
	}
	for (int i = 0; i < 4; i++)
		EXPECT_OK(strncmp(names[i], shown(lcds[i]), 4));

	ASSERT_OK(set_attr(lcds[2], "backlight", "0"));
	ASSERT_OK(write_file("/dev/lcd", 0, "!"));
	EXPECT_SHOWN(lcds[0], "lcd0!|");
	EXPECT_TRUE(pin_is_high(lcds[1], SIM_BACKLIGHT));
	EXPECT_FALSE(pin_is_high(lcds[2], SIM_BACKLIGHT));

	unbind_driver(lcds[1]);
	ASSERT_OK(try_bind(lcds[1]));
	EXPECT_SHOWN(lcds[1], "textlcd lcd2|16x2");
}

TEST_F(rig, textlcd_works_while_the_hd44780_driver_owns_dev_lcd)
{
	struct display *hd44780_lcd = attach_kernel_driver("gpio4.16x2");
	struct display *textlcd_lcd = attach("second.16x2");

	ASSERT_OK(write_text(hd44780_lcd->fd, "theirs"));
	ASSERT_OK(replace_text(textlcd_lcd, "ours"));
	EXPECT_SHOWN(hd44780_lcd, "theirs|");
	EXPECT_SHOWN(textlcd_lcd, "ours|");
}

TEST_HARNESS_MAIN
