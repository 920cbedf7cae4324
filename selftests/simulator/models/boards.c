// SPDX-License-Identifier: GPL-2.0
/*
 * Test the simulator's MCP expanders and backlight chips. send_script() in rig/no-driver.c explains
 * the scripts' notation. A violation is the simulator's report that a datasheet's rule was broken.
 */

#include "rig/no-driver.h"
#include "rig/test.h"

#define INIT_AND_TWO_ROWS	"+40 3 +4.2 3 +0.2 3 2 28 0C 01 +20 06 'one C0 'two "
#define WARM_START		.start = SIM_WARM_4BIT

/* The start-up sequences of the vendors' example programs. */
#define PCA9633_INIT(address)	address ":00,00 " address ":08,ff " address ":01,20 "
#define SGM31323_INIT		"30:04,15 "
#define WAVESHARE_INIT		"6b:00,20 6b:02,00 6b:03,00 6b:1d,01 "
#define DFROBOT_INIT		"6b:2f,00 6b:00,20 6b:01,00 6b:02,01 6b:03,04 "

static const struct script {
	const char *panel_name;
	const char *script;
	const char *backlight;
	int microamps;
	/* The start of the first violation's message, or NULL if there must be none. */
	const char *violation;
	struct sim_setup setup;
} scripts[] = {
	{ "aip100.16x2.grove-rgb-v4", PCA9633_INIT("62") "62:04,ff 62:03,80 62:02,01",
	  "255 128 1" },
	{ "aip100.16x2.waveshare-rgb", PCA9633_INIT("60") "60:a2,01,02,03,04,05", "3 2 5" },
	{ "aip100.16x2.dfrobot-rgb", PCA9633_INIT("60") "60:01,00 60:82,ff,80,00,00,80",
	  "0 64 128" },
	{ "aip100.16x2.dfrobot", PCA9633_INIT("60") "60:02,40", "64 64 64" },
	{ "aip100.16x2.dfrobot", "60:08,aa 60:02,40", "0 0 0" },
	{ "aip100.16x2.dfrobot", "60:00,00 +1 60:02,40", "0 0 0" },
	{ "aip100.16x2.dfrobot", PCA9633_INIT("60") "60:02,40 60:00,10 60:02,00", "64 64 64" },
	{ "aip100.16x2.dfrobot", "60:08,aa 60:02,40", "191 191 191", .setup = { WARM_START } },
	{ "aip400.16x2.dfrobot", PCA9633_INIT("60") "60:02,40", "0 0 0", 0,
	  "PCA9633: PWM set while" },

	{ "aip100.16x2.grove-rgb-v5", SGM31323_INIT "30:06,ff 30:07,5f 30:08,00",
	  "255 127 1", 24000 },
	{ "aip100.16x2.grove-rgb-v5", "30:06,bf", "0 0 0" },
	{ "aip100.16x2.grove-rgb-v5", "30:04,04", "0 106 0", 10000 },
	{ "aip100.16x2.grove-rgb-v5", SGM31323_INIT, "0 0 0", .setup = { WARM_START } },
	{ "aip100.16x2.grove-rgb-v5", "30:06,01,02", "0 0 0", 0, "SGM31323: no register" },

	{ "aip100.16x2.waveshare", WAVESHARE_INIT "6b:04,80 6b:07,00", "128 128 128", 42000 },
	{ "aip100.16x2.waveshare", WAVESHARE_INIT "6b:04,80", "0 0 0", 42000 },
	{ "aip100.16x2.waveshare", "6b:04,80 6b:07,00", "0 0 0", 42000 },
	{ "aip100.16x2.waveshare", "6b:04,80 6b:07,00", "0 0 0", 5000, .setup = { WARM_START } },
	{ "aip100.16x2.waveshare", "6b:04,80,80", "0 0 0", 42000, "SN3193: no register" },
	{ "aip100.16x2.dfrobot-v1.1", DFROBOT_INIT "6b:04,ff 6b:07,00", "255 255 255", 10000,
	  .setup = { WARM_START } },
	{ "aip100.16x2.dfrobot-v1.1", WAVESHARE_INIT "6b:04,01 6b:07,00", "1 1 1", 42000,
	  "SN3193: 42000 uA" },

	{ "mcp100.16x2", ":09,80", "0 0 0" },
	{ "mcp100.16x2", ":00,00 :09,80", "255 255 255" },
	/* Unless SEQOP is set, the register pointer advances and the third byte goes to IODIR. */
	{ "mcp100.16x2", ":00,00 :09,80,80,80", "0 0 0" },
	{ "mcp100.16x2", ":00,00 :05,20 :09,80,80,80", "255 255 255" },
	{ "mcp100.16x2", ":09,00,00,80", "255 255 255", .setup = { WARM_START, .iocon = 0x20 } },
	{ "mcp100.16x2", ":0b,00", "0 0 0", 0, "the expander has no register 0b" },

	{ "plate.16x2", ":00,3f,00", "255 255 255" },
	{ "plate.16x2", ":00,3f,00 :14,80,01", "255 0 0" },
	/* With SEQOP but without BANK, the register pointer alternates between ports A and B. */
	{ "plate.16x2", ":00,3f,00 :0a,20 :12,00,01,c0", "0 0 0" },
	{ "plate.16x2", ":00,3f,00 :0a,a0 :19,00,01,00 :09,00,40", "0 255 255" },
	{ "plate.16x2", ":00,3f,00", "255 255 0", .setup = { WARM_START, .iocon = 0x80 } },
	{ "plate.16x2", ":05,00 :00,3f,00", "255 255 255", .setup = { WARM_START, .iocon = 0xa0 } },
	{ "plate.16x2", ":00,fe :12,01", "0 0 0", 0, "a key's line is driven high" },
	{ "plate.16x2", ":01,00 :13,41", "0 0 0", 0, "R/W raised" },
};

TEST_F(rig, each_script_sets_the_expected_backlight)
{
	for (const struct script *s = scripts; s < scripts + ARRAY_SIZE(scripts); s++) {
		struct display *lcd = plug_without_driver(s->panel_name, s->setup);
		const char *violation;

		EXPECT_OK(send_script(lcd, s->script));
		EXPECT_STREQ(s->backlight, backlight_rgb(lcd))
			TH_LOG("%s: %s", s->panel_name, s->script);
		EXPECT_EQ(s->microamps, backlight_microamps(lcd));
		violation = take_violation(lcd);
		EXPECT_TRUE(s->violation ? strstr(violation, s->violation) == violation :
			    *violation == '\0')
			TH_LOG("%s: %s: got '%s'", s->panel_name, s->script, violation);
	}
}

TEST_F(rig, an_sgm31323_ignores_a_write_straight_after_its_reset)
{
	struct display *lcd = plug_without_driver("aip400.16x2.grove-rgb-v5",
						  (struct sim_setup){ WARM_START });

	EXPECT_EQ(-EREMOTEIO, send_script(lcd, "30:00,07 +0.2 " SGM31323_INIT));
	EXPECT_STREQ("106 106 106", backlight_rgb(lcd));
	EXPECT_STREQ("", take_violation(lcd));
	EXPECT_EQ(-EREMOTEIO, send_script(lcd, "30:00,07 " SGM31323_INIT));
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
	EXPECT_STRNE("", take_violation(lcd));
}

TEST_F(rig, reading_a_backlight_chip_other_than_a_pca9633_is_a_violation)
{
	struct display *lcd = plug_without_driver("aip100.16x2.grove-rgb-v4", (struct sim_setup){});

	EXPECT_EQ(0x11, read_register(lcd, 0x62, 0x00));
	EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0x62, 0x0d));
	EXPECT_STREQ("PCA9633: control byte 0d is reserved", take_violation(lcd));

	lcd = plug_without_driver("aip100.16x2.grove-rgb-v5", (struct sim_setup){});
	EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0x30, 0x04));
	EXPECT_STRNE("", take_violation(lcd));

	lcd = plug_without_driver("aip100.16x2.waveshare", (struct sim_setup){});
	EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0x6b, 0x04));
	EXPECT_STRNE("", take_violation(lcd));
}

TEST_F(rig, a_backlight_chip_can_be_unplugged_alone)
{
	struct display *lcd = plug_without_driver("aip100.16x2.dfrobot", (struct sim_setup){});

	ASSERT_OK(send_script(lcd, PCA9633_INIT("60") "60:02,40"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_BACKLIGHT_UNPLUGGED });
	EXPECT_EQ(-EREMOTEIO, send_script(lcd, "60:02,80"));
	EXPECT_OK(send_script(lcd, "+50 28 0C 'a"));
	EXPECT_EQ(5, counts(lcd)->backlight_transfers);
	EXPECT_EQ(3, counts(lcd)->transfers);

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	EXPECT_OK(send_script(lcd, "60:02,80"));
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
	EXPECT_SHOWN(lcd, "a|");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EREMOTEIO, send_script(lcd, "60:02,80"));
}

TEST_F(rig, text_passes_through_an_mcp_once_its_lines_are_outputs)
{
	/* Each board, and the I2C message that makes its lines to the panel outputs. */
	static const char * const boards[][2] = {
		{ "mcp100.16x2", ":00,00" }, { "mcp400.16x2", ":00,00" },
		{ "wide-hk.16x2", ":00,00" }, { "plate.16x2", ":01,00" },
	};

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *lcd = plug_without_driver(boards[i][0], (struct sim_setup){});

		ASSERT_OK(send_script(lcd, INIT_AND_TWO_ROWS));
		EXPECT_EQ(0, counts(lcd)->strobes);
		ASSERT_OK(send_script(lcd, boards[i][1]));
		ASSERT_OK(send_script(lcd, INIT_AND_TWO_ROWS));
		EXPECT_SHOWN(lcd, "one|two");
		EXPECT_STREQ("", take_violation(lcd));

		inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
		EXPECT_EQ(-EREMOTEIO, send_script(lcd, ":00"));
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		EXPECT_EQ(0xff, read_register(lcd, 0, 0x00));
		EXPECT_SHOWN(lcd, "|");
	}
}

TEST_F(rig, unpressed_plate_keys_read_high_only_with_pull_ups_enabled)
{
	struct display *lcd = plug_without_driver("plate.16x2", (struct sim_setup){});

	/* Register 0x12 reads the keys, 0x0c sets their pull-ups, and 0x02 inverts them. */
	EXPECT_EQ(0x00, read_register(lcd, 0, 0x12));
	ASSERT_OK(send_script(lcd, ":0c,1f"));
	for (int key = 0; key < SIM_KEYS; key++) {
		press_key(lcd, key, true);
		EXPECT_EQ(0x1f & ~(1 << key), read_register(lcd, 0, 0x12));
		press_key(lcd, key, false);
	}
	EXPECT_EQ(0x1f, read_register(lcd, 0, 0x12));
	ASSERT_OK(send_script(lcd, ":02,03"));
	EXPECT_EQ(0x1c, read_register(lcd, 0, 0x12));
}

TEST_HARNESS_MAIN
