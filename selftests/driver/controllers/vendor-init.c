// SPDX-License-Identifier: GPL-2.0
/*
 * The vendors' initialisation sequences are known to work on real displays. Send each one to the
 * simulator, and compare the resulting registers with the registers after our driver's start-up.
 */

#include <stddef.h>

#include "rig/no-driver.h"
#include "rig/test.h"

/*
 * Scripts for send_script(), which describes their syntax. The bytes come from the vendors' code.
 * The waits are ours, chosen to satisfy the simulator.
 */
#define AIP31068_INIT	"+50 28 +5 28 +5 28 0C 01 +3 06 "
#define PCA9633_INIT(address)	address ":00,00 +1 " address ":08,ff " address ":01,20 " \
				address ":04,ff " address ":03,ff " address ":02,ff"
#define ST7032_INIT(settings)	"+40 38 39 14 " settings " +200 38 0C 01 +2"
#define NEWHAVEN_INIT(rows, segments)						\
	"+2 2A 71 =00 28 08 2A 79 D5 70 78 " rows " 06 72 =00 2A 79 DA " segments	\
	" DC 00 81 7F D9 F1 DB 40 78 28 01 +2 80 0C"
#define ADAFRUIT_INIT	"+50 3 +5 3 +1 3 2 0C 28 06 01 +25"

/* Registers that our driver sets differently on purpose, each with the reason. */
#define BLINK_REGISTERS	"backlight-01 backlight-08" /* the vendor blinks at 100% duty */
#define ROM_B		"rom "		/* only ROM B has all of ASCII */
#define REGULATOR	"converter "	/* we turn it on: needed if REGVDD is high, else ignored */

static const struct vendor {
	const char *board;
	/* Where the script comes from. "The same source" refers to the row above. */
	const char *source;
	const char *script;
	/* The registers that must differ, in the form that list_differences() returns. */
	const char *differences;
	/* The node to bind, if the board needs settings that its I2C device ID cannot give. */
	const char *node;
} vendors[] = {
	{ "pcf8574", "Optrex, DMC user's manual 2.2.2.2, and then display on",
	  ":fb +50 3 +5 3 +1 3 2 28 08 01 +25 06 0C", "" },
	{ "adafruit", "adafruit/Adafruit_CircuitPython_CharLCD, also for the plate",
	  ":00,00 " ADAFRUIT_INIT, "" },
	{ "ws0010", "NewhavenDisplay/NHD-0420DZW_Example", "+500 2 28 08 01 +7 06 02 +2 0C",
	  "converter" /* the datasheet contradicts itself about the state after a reset */ },

	{ "aip31068", "the source of the next row", AIP31068_INIT, "" },
	{ "grove", "Seeed-Studio/Grove_LCD_RGB_Backlight", AIP31068_INIT, "" },
	{ "grove-rgb-v4", "the same source", AIP31068_INIT PCA9633_INIT("62"), BLINK_REGISTERS },
	{ "grove-rgb-v5", "the same source",
	  AIP31068_INIT "30:00,07 +1 30:04,15 30:06,ff 30:07,ff 30:08,ff",
	  /* We write 191, the highest current step. DFRobot's code stops there too. */
	  "backlight-06 backlight-07 backlight-08" },
	{ "waveshare", "Waveshare's LCD1602.py, without its breathing effect",
	  AIP31068_INIT "6b:00,20 6b:02,00 6b:03,00 6b:04,ff 6b:07,00 6b:1d,01", "" },
	{ "waveshare-rgb", "Waveshare's RGB1602.py",
	  AIP31068_INIT PCA9633_INIT("60"), BLINK_REGISTERS },
	{ "dfrobot-rgb", "DFRobot/DFRobot_RGBLCD1602",
	  AIP31068_INIT PCA9633_INIT("60"), BLINK_REGISTERS },
	{ "dfrobot-rgb-v2", "the same source", AIP31068_INIT "2d:01,ff 2d:02,ff 2d:03,ff", "" },
	{ "dfrobot", "the same source", AIP31068_INIT PCA9633_INIT("60"), BLINK_REGISTERS },
	{ "dfrobot-v1.1", "the same source",
	  AIP31068_INIT "6b:2f,00 6b:00,20 6b:01,00 6b:02,01 6b:03,04 "
	  "6b:06,ff 6b:05,ff 6b:04,ff 6b:07,ff",
	  /* Like Linux's LED driver, we do not set bit 0 of 02. Any write to 07 updates. */
	  "backlight-02 backlight-07" },

	{ "st7032", "Winstar, WO1602I page 15", ST7032_INIT("79 50 6C"), "", "st400.16x2.5v" },
	{ "st7032", "Winstar, WO1602I page 14", ST7032_INIT("74 54 6F"),
	  "contrast follower_ratio" /* the same 4.5 V, in finer steps */, "st400.16x2.3v" },
	{ "aqm0802", "Akizuki's sheet, as its users quote it", ST7032_INIT("70 56 6C"), "" },
	{ "aqm1602", "the same source", ST7032_INIT("73 56 6C"),
	  "contrast lcd_mv" /* the vendor sets 4.7 V; we use 4.5 V on every ST7032 */ },
	{ "nhd-c0220biz", "NewhavenDisplay/NHD-C0220BiZ-Example-Code", ST7032_INIT("70 5E 6D"),
	  "icons" /* left off: the module has none, and their RAM would need clearing */,
	  "st36-100.20x2" },
	{ "st7036", "the same source", ST7032_INIT("70 5E 6D"), "icons" },
	{ "rw1063", "RockWorks, RW1063 page 32", "+40 38 +0.1 0C +0.1 01 +10 06", "" },

	{ "nhd-0420", "NewhavenDisplay/NHD_US2066", NEWHAVEN_INIT("09", "10"), ROM_B REGULATOR },
	{ "nhd-0220", "the same source, with two rows",
	  NEWHAVEN_INIT("08", "10"), ROM_B REGULATOR },
	{ "nhd-0216", "the same source", NEWHAVEN_INIT("08", "10"), ROM_B REGULATOR },
	{ "nhd-0216aw", "the same source", NEWHAVEN_INIT("08", "00"), ROM_B REGULATOR },
	{ "so1602a", "none from Sunlike; smdn/Smdn.Devices.US2066, without its cursor and glyphs",
	  "+2 28 08 2A 72 =08 79 81 FF 23 00 D5 70 78 28 0C 01 +2",
	  ROM_B "brightness" /* we use the reset value: an OLED ages sooner at full brightness */ },
	{ "us2066", "WiseChip's reset state, and two rows", "+2 2A 08 28 0C", ROM_B },
};

#define REGISTER(name)	{ #name, offsetof(struct sim_registers, name) }

static const struct {
	const char *name;
	size_t offset;
} registers[] = {
	REGISTER(lines), REGISTER(tall_font), REGISTER(increment), REGISTER(shift_on_entry),
	REGISTER(display), REGISTER(cursor), REGISTER(blink), REGISTER(glyph_codes), REGISTER(rom),
	REGISTER(contrast), REGISTER(follower), REGISTER(follower_ratio), REGISTER(quarter_bias),
	REGISTER(icons), REGISTER(converter), REGISTER(frequency), REGISTER(brightness),
	REGISTER(direction), REGISTER(clock), REGISTER(phases), REGISTER(segments),
	REGISTER(vcomh), REGISTER(vsl),
};

/* Returns the names of the registers that differ, each followed by a space. */
static const char *list_differences(const struct sim_state *a, const struct sim_state *b)
{
	static char names[1024];
	char *end = stpcpy(names, "");

	for (int i = 0; i < ARRAY_SIZE(registers); i++)
		if (((__u8 *)a->controller)[registers[i].offset] !=
		    ((__u8 *)b->controller)[registers[i].offset])
			end += sprintf(end, "%s ", registers[i].name);
	if (a->lcd_mv != b->lcd_mv)
		end = stpcpy(end, "lcd_mv ");
	for (int i = 0; i < sizeof(a->backlight.registers); i++)
		if (a->backlight.registers[i] != b->backlight.registers[i])
			end += sprintf(end, "backlight-%02x ", i);

	return names;
}

static void compare_with_vendor(struct __test_metadata *_metadata, const struct vendor *vendor,
				const char *id, const char *wiring)
{
	struct display *lcd = plug_without_driver(vendor->node ?: wiring, (struct sim_setup){});
	size_t length = strlen(vendor->differences);
	struct sim_state expected;
	const char *differences;

	send_script(lcd, vendor->script);
	EXPECT_STREQ("", take_violation(lcd)) TH_LOG("%s", vendor->board);
	expected = *panel_state(lcd);
	detach_all();

	lcd = vendor->node ? attach(vendor->node) : attach_by_id(id, wiring);
	differences = list_differences(&expected, panel_state(lcd));
	/* The lists must be equal, apart from a trailing space. */
	EXPECT_TRUE(!strncmp(differences, vendor->differences, length) &&
		    strlen(differences) <= length + 1)
		TH_LOG("%s, against %s: %s", vendor->board, vendor->source, differences);
	if (lcd->setup.backlight.chip) {
		EXPECT_OK(memcmp(expected.backlight.rgb, panel_state(lcd)->backlight.rgb, 3));
		EXPECT_EQ(expected.backlight.microamps, backlight_microamps(lcd));
	}
	if (!vendor->node)
		delete_by_id(lcd);
	EXPECT_STREQ("", detach_all());
}

/* Build boards[] from the driver's own list, so that a new board cannot go untested. */
#define BOARD(id, columns, rows, chip, port, light, vendor, name, about) \
	{ name, id, "board." #columns "x" #rows "." name },
#define VARIANT BOARD
#define BACKPACK(...)

static const struct {
	const char *name, *id, *wiring;
} boards[] = {
#include "textlcd/bus/boards.h"
};

TEST_F(rig, each_board_is_initialised_to_the_same_state_as_by_its_vendors_code)
{
	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		int comparisons = 0;

		for (int n = 0; n < ARRAY_SIZE(vendors); n++) {
			if (!strcmp(vendors[n].board, boards[i].name)) {
				compare_with_vendor(_metadata, &vendors[n], boards[i].id,
						    boards[i].wiring);
				comparisons++;
			}
		}
		EXPECT_NE(0, comparisons) TH_LOG("%s has no row in vendors[]", boards[i].name);
	}
}

TEST_HARNESS_MAIN
