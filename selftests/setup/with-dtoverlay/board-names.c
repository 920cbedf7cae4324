// SPDX-License-Identifier: GPL-2.0
/*
 * Apply the overlays with every value of "board" and "volts", and with the parameters for a clone
 * of Adafruit's LCD plate. Each display must work.
 */

#include "setup/bare.h"

/* Build a table from the driver's list of boards. boards.h describes these macros. */
#define PCF8574()			0x27
#define MCP23008()			0x20
#define NATIVE_I2C(first, count)	first
#define BOOSTED_I2C			NATIVE_I2C
#define BOARD(id, columns, rows, chip, port, backlight, vendor, name, about) \
	{ name, #columns "x" #rows, port },
#define VARIANT				BOARD
#define BACKPACK(...)

static const struct {
	const char *name, *size;
	int address;
} boards[] = {
#include "textlcd/bus/boards.h"
};

/* Plugs in a simulated panel, applies an overlay line, and waits for /dev/lcd0. */
static struct display *apply_line(const char *line, const char *panel_name, int address)
{
	struct display *lcd = plug_at(panel_name, address);

	setenv("LINE", line, true);
	if (shell("[ -e /sys/module/textlcd ] || insmod /modules/textlcd.ko\n"
		  "dtoverlay -d /overlays $LINE"))
		errx(1, "%s: %s", line, last_output);
	for (int i = 0; i < 100 && access("/dev/lcd0", F_OK); i++)
		sleep_ms(20);
	strcpy(lcd->name, "lcd0");

	return lcd;
}

/* Removes all overlays and panels. Returns "", or a description of what went wrong. */
static const char *remove_overlays(void)
{
	return shell("dtoverlay -d /overlays -R") ? last_output : detach_all();
}

TEST_F(rig, each_value_of_board_makes_its_display_show_the_greeting)
{
	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		char line[64], panel_name[64];
		struct display *lcd;

		/* The first board is the default, and has no name in the overlay. */
		sprintf(line, i ? "textlcd-i2c board=%s" : "textlcd-i2c", boards[i].name);
		sprintf(panel_name, "board.%s.%s", boards[i].size, boards[i].name);
		lcd = apply_line(line, panel_name, boards[i].address);
		EXPECT_OK(strncmp("textlcd", shown(lcd), 7)) TH_LOG("%s: %s", line, why_blank(lcd));
		EXPECT_STREQ(boards[i].size, strrchr(shown(lcd), '|') + 1);
		if (lcd->setup.backlight.chip)
			EXPECT_STREQ("255 255 255", backlight_rgb(lcd));
		EXPECT_STREQ("", remove_overlays());
	}
}

/* Returns the name of a simulated ST7032 whose supply is 5 V, 3.3 V or 3 V. */
static const char *panel_for_volts(const char *volts)
{
	if (*volts == '5')
		return "st1.16x2.5v";

	return strchr(volts + 1, '3') ? "st1.16x2" : "st1.16x2.3v";
}

TEST_F(rig, each_spelling_of_volts_sets_the_right_lcd_voltage)
{
	char *spellings = strdupa("3 3.0 3V 3v 3.3 3.3V 3.3v 3V3 3v3 5 5.0 5V 5v"), *volts;

	while ((volts = strsep(&spellings, " "))) {
		char line[64];
		struct display *lcd;

		sprintf(line, "textlcd-i2c board=st7032 volts=%s", volts);
		lcd = apply_line(line, panel_for_volts(volts), 0x3e);
		/* At every supply voltage, the liquid crystal must get about 4.5 V. */
		EXPECT_EQ(45, (panel_state(lcd)->lcd_mv + 50) / 100) TH_LOG("%s", line);
		EXPECT_STREQ("", remove_overlays());
	}
}

TEST_F(rig, pin_bl_drives_a_plate_clones_backlight_and_the_timeout_switches_it_off)
{
	struct display *lcd = apply_line("textlcd-plate pin_bl=5 bl_active_low bl_timeout_ms=5000",
					 "plate-clone.16x2", 0x20);

	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	ASSERT_OK(set_attr(lcd, "backlight_color", "0 0 0"));
	EXPECT_STREQ("255 255 255", backlight_rgb(lcd));
	sleep_ms(6000);
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
	EXPECT_STREQ("", remove_overlays());
}

TEST_HARNESS_MAIN
