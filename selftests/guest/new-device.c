// SPDX-License-Identifier: GPL-2.0
/* Displays without a device tree node. */

#include "lib/test.h"

/* Beyond those that the tree's nodes have. */
#define ADDRESS	0x77

static int tell_adapter(const char *file, const char *text, struct display *lcd)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d/%s", atoi(lcd->device), file);

	return write_file(path, 0, text);
}

TEST_F(rig, a_name_and_an_address_give_a_display)
{
	static const struct {
		const char *name, *node, *shown;
	} names[] = {
		{ "hd44780u-pcf8574", "i2c100.16x2", "textlcd lcd0|16x2" },
		{ "lcd0802", "i2c100.8x2", "textlcd|8x2" },
		{ "lcd1602", "i2c100.16x2", "textlcd lcd0|16x2" },
		{ "lcd1604", "i2c100.16x4", "textlcd lcd0|||16x4" },
		{ "lcd2002", "i2c400.20x2", "textlcd lcd0|20x2" },
		{ "lcd2004", "i2c400.20x4", "textlcd lcd0|||20x4" },
		{ "lcd4002", "i2c400.40x2", "textlcd lcd0|40x2" },
		{ "hd44780u-mcp23008", "mcp400.16x2", "textlcd lcd0|16x2" },
		{ "ws0010-pcf8574", "ws400.16x2", "textlcd lcd0|16x2" },
		{ "aip31068", "aip400.16x2", "textlcd lcd0|16x2" },
		{ "lcd1602-rgb", "aip400.16x2.waveshare-rgb", "textlcd lcd0|16x2" },
		{ "st7032", "st400.16x2", "textlcd lcd0|16x2" },
		{ "us2066", "us400.16x2", "textlcd lcd0|16x2" },
	};

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		/* The node only lends its wiring and its adapter. */
		struct display *lcd = plug(names[i].node, (struct sim_setup){});
		char line[40];

		lcd->setup.address = ADDRESS;
		set_up_panel(lcd);
		sprintf(line, "%s %#x", names[i].name, ADDRESS);
		ASSERT_OK(tell_adapter("new_device", line, lcd));
		sprintf(strchr(lcd->device, '-'), "-%04x", ADDRESS);
		ASSERT_OK(try_bind(lcd));
		EXPECT_SHOWN(lcd, names[i].shown);
		ASSERT_OK(replace(lcd, "hello"));
		EXPECT_OK(strncmp("hello|", shown(lcd), 6));

		ASSERT_OK(tell_adapter("delete_device", strchr(line, ' ') + 1, lcd));
		EXPECT_NE(0, access(lcd->path, F_OK));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
