// SPDX-License-Identifier: GPL-2.0
/*
 * Test the simulated controllers other than the HD44780. Each must accept its vendor's start-up
 * sequence, and must report a violation when a rule of its datasheet is broken.
 */

#include "rig/no-driver.h"
#include "rig/test.h"

/*
 * Start-up sequences, in the notation of send_script(). AIP (AiP31068) and WS (WS0010) are from
 * the datasheets. ST (ST7032) follows the AQM1602's example, and US (US2066) follows Newhaven's.
 */
#define AIP_INIT	"+50 28 0C 01 +2.2 06 "
#define ST_POWER_ON	"39 14 73 56 6C +200 38 0C 01 +1.2 "
#define ST_INIT		"+40 38 " ST_POWER_ON
#define ST_INIT_5V	"+40 38 39 14 79 50 6C +200 38 0C 01 +1.2 "
#define ST_INIT_4BIT	"3 +1.6 3 3 2 29 14 73 56 6C +200 28 0C 01 +1.2 06 "
#define WS_INIT_END	"17 +0.5 01 +6.2 02 +1.6 06 0C "
#define WS_INIT_8BIT	"+500 38 08 " WS_INIT_END
#define WS_INIT_4BIT	"+500 2 28 08 " WS_INIT_END
#define WS_REALIGN	"0 0 0 0 0 2 +1.6 28 "
#define US_INIT_WITH(regulator, rows, rom, segments)					\
	"+1.2 2A 71 =" regulator " 28 08 2A 79 D5 70 78 " rows " 06 72 =" rom " 2A 79 DA "	\
	segments " DC 00 81 7F D9 F1 DB 40 78 28 01 +2 80 0C "
#define US_INIT		US_INIT_WITH("00", "08", "00", "10")
#define US_INIT_4_ROWS	US_INIT_WITH("00", "09", "00", "10")
#define US_ALLOW_SHIFT	"2A 1D 28 "
#define TWO_ROWS	"'one C0 'two"

static const struct script {
	const char *panel_name;
	const char *script;
	const char *shown;
	/* The start of the first violation's message, or NULL if there must be none. */
	const char *violation;
	/* What why_blank() must return, or NULL if the text must be visible. */
	const char *blank_reason;
	struct sim_setup setup;
} scripts[] = {
	{ "aip100.16x2", AIP_INIT TWO_ROWS, "one|two" },
	{ "aip400.16x2", AIP_INIT TWO_ROWS, "one|two", .setup.start = SIM_WARM_MID_BYTE },
	{ "aip100.16x2", AIP_INIT ":40,61,62,63 :80,c0,c0,64,40,65,66", "abc|def" },
	{ "aip100.16x2", "+49 28 +1 0C " TWO_ROWS, "one|", "byte while busy" },
	{ "aip100.16x2", AIP_INIT "01 'a +3 'b", "b|", "byte while busy" },
	{ "aip400.16x2", AIP_INIT ":40,61,62,63,64", "ad|", "byte while busy" },
	{ "aip400.16x2", AIP_INIT ":c0,61,c0,62,c0,63", "ac|", "byte while busy" },
	{ "aip400.16x2", AIP_INIT ":c0,61,c0,62,c0,63", "abc|", .setup.khz = 270 },
	{ "aip100.16x2", AIP_INIT ":41,61", "a|", "41 is not a control byte" },

	{ "st100.16x2", ST_INIT TWO_ROWS, "one|two" },
	{ "st400.8x2.5v", ST_INIT_5V TWO_ROWS, "one|two" },
	{ "st400.16x2", ST_INIT ":c0,61,c0,62,c0,63", "abc|" },
	{ "st400.16x2", ST_INIT ":40,61,62,63", "ac|", "byte while busy" },
	{ "st-gpio8.16x2", ST_INIT TWO_ROWS, "one|two" },
	{ "st-gpio4.16x2", "+40 " ST_INIT_4BIT TWO_ROWS, "one|two" },
	{ "st-gpio4.16x2", ST_INIT_4BIT TWO_ROWS, "one|two", .setup.start = SIM_WARM_4BIT },
	{ "st-gpio4.16x2", "+40 3 3", "|", "strobe while busy", "follower off" },
	{ "st100.16x2", "+39 38", "|", "byte while busy", "follower off" },
	{ "st100.16x2", "+40 38 0C 'one", "|", .blank_reason = "follower off" },
	{ "st100.16x2", ST_INIT_5V "'one", "|", .blank_reason = "booster off at 3.3 V" },
	{ "st100.16x2.5v", ST_INIT "'one", "|", "booster on at 5 V", SIM_ALL_DOTS_ON },
	{ "st100.16x2.5v", ST_INIT_5V "'one 39 73 52", "|", .blank_reason = SIM_ALL_DOTS_ON },
	{ "st100.16x2", ST_INIT "'one 39 54", "|", .blank_reason = "too faint" },
	{ "st100.16x2", "+40 39 56 6C +199 0C 'a", "a|", "follower not settled" },
	{ "st100.16x2", ST_INIT "3A", "|", "function set 3a has the test bit" },
	{ "st100.16x2", ST_INIT "28", "|", "function set 28: four data lines" },
	{ "st100.16x2", ST_INIT "3C", "|", "function set 3c: double height", "double height" },
	{ "st100.16x2", ST_INIT "39 10 01 +1.2 'a +1 'b", "b|", "byte while busy" },
	{ "st100.16x2", ST_INIT "'ab 39 1C 40 'icon 38 82 'c 18", "bc|" },
	{ "st100.16x2", ST_INIT "=05 =06 =0F", "<5><6><15>|" },
	{ "st100.16x2", ST_INIT "=07 =08", "<7><08>|", .setup.glyphs = SIM_8_GLYPHS },
	{ "st100.16x2.glyphs6", ST_INIT "=05 =06", "<5><06>|" },
	{ "st100.16x2.glyphs0", ST_INIT "=00", "<00>|" },
	{ "st36-400.20x2", ST_INIT "'one 39 6D", "one|", "SCL period" },
	{ "st36-100.20x2", ST_INIT "'one 39 15 6D", "one|", "bias set 15" },

	{ "ws-gpio8.16x2", WS_INIT_8BIT TWO_ROWS, "one|two" },
	{ "ws-gpio4.20x4", WS_INIT_4BIT TWO_ROWS " 94 '3 D4 '4", "one|two|3|4" },
	{ "ws100.16x2", WS_INIT_4BIT TWO_ROWS, "one|two" },
	{ "ws400.16x2", "+500 " WS_REALIGN "08 " WS_INIT_END TWO_ROWS, "one|two" },
	{ "ws-gpio8.16x2", "+499 38", "|", "strobe while busy", "converter off" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "01 +5.5 'a", "|", "strobe while busy" },
	{ "ws-gpio8.16x2", "+500 38 0C 06 'a", "|", .blank_reason = "converter off" },
	{ "ws-gpio8.16x2", "+500 38 17 +0.5 0C 82 'abc", "cba|" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "1F +0.5 'a", "|", .blank_reason = "graphics mode" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "03", "|", "return home with the test bit" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "19", "|", "19 is neither" },
	{ "ws-gpio4.16x2", WS_INIT_4BIT "08 29", "|", "font table 1 on four" },
	{ "ws-gpio4.16x2", WS_INIT_4BIT "08 2B", "|", "font table 3 on four" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "BF 'ab 1C", "a| b" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "A7 'ab", "|" },
	{ "ws-gpio8.16x2", WS_INIT_8BIT "A7 'ab", "|b", .setup.jumps_at_40 = true },
	{ "ws-gpio4.16x2", WS_INIT_4BIT "'a 8 0 0 0 0 0 0 0 2 +1.6 'b", "b|" },
	{ "ws-gpio4.16x2", WS_INIT_4BIT "'a 3 3 'b", "ab|", "font table 3 on four" },

	{ "us100.16x2", US_INIT TWO_ROWS, "one|two" },
	{ "us400.16x2.5v", US_INIT_WITH("5C", "08", "00", "10") TWO_ROWS, "one|two" },
	{ "us100.16x2.sequential", US_INIT_WITH("00", "08", "00", "00") TWO_ROWS, "one|two" },
	{ "us100.20x4", US_INIT_4_ROWS "'1 A0 '2 C0 '3 E0 '4", "1|2|3|4" },
	{ "us100.20x3", US_INIT_4_ROWS "20 D3 'ab 93 'cd",
	  "b                  c|d|                   a" },
	{ "us100.20x4", US_INIT TWO_ROWS, "one|two||" },
	{ "us100.16x2", US_INIT_4_ROWS TWO_ROWS, "one|" },
	{ "us100.20x4", US_INIT_4_ROWS "94 'a", "|||", "no RAM at address 14" },
	{ "us100.20x4", US_INIT_4_ROWS US_ALLOW_SHIFT "'ab 18", "b                  a|||" },
	{ "us100.16x2", US_INIT "'ab 18", "ab|" },
	{ "us100.16x2", US_INIT US_ALLOW_SHIFT "'ab 29 18 40 'c", "abc|" },
	{ "us100.16x2", US_INIT "2A 79 01 'a 28 78 28 'b", "b|" },
	{ "us100.16x2", "2A", "|", "byte while busy" },
	{ "us400.16x2", US_INIT ":40,61,62,63", "ac|", "byte while busy" },
	{ "us100.16x2", US_INIT "01 +1 'a", "|", "byte while busy" },
	{ "us100.16x2.5v", US_INIT "'a", "|", "regulator set to 00 at 5 V", "regulator" },
	{ "us100.16x2", US_INIT "2A 72 =0C", "|", "there is no fourth ROM", "no ROM" },
	{ "us100.16x2.sequential", US_INIT "'a", "|", .blank_reason = "segment wiring" },
	{ "us100.16x2", US_INIT "'a 2B", "|", .blank_reason = "reversed" },
	{ "us100.16x2", US_INIT "'a 2A 0C", "|", .blank_reason = "6-dot font" },
	{ "us100.16x2", US_INIT "'a 2A 05", "|", .blank_reason = "mirrored" },
	{ "us100.16x2.so1602a", US_INIT "'a", "|", .blank_reason = "mirrored" },
	{ "us100.16x2", US_INIT "'a 2A 85", "|", .blank_reason = "scrolled by dots" },
	{ "us100.16x2", US_INIT "'a 2A 79 23 78", "|", .blank_reason = "fading" },
	{ "us100.16x2", US_INIT "2A 72 =02 28 =05 =06", "<5><06>|" },
	{ "us100.16x2", US_INIT "2A 72 28 'ab", "ab|" },
	{ "us100.16x2", US_INIT "2A 72 28 'ab", "b|", .setup.argument_waits = true },
};

TEST_F(rig, each_script_gives_the_expected_text_or_violation)
{
	for (const struct script *s = scripts; s < scripts + ARRAY_SIZE(scripts); s++) {
		struct display *lcd = plug_without_driver(s->panel_name, s->setup);
		const char *violation;

		EXPECT_OK(send_script(lcd, s->script));
		EXPECT_SHOWN(lcd, s->shown)
			TH_LOG("%s: %s", s->panel_name, s->script);
		EXPECT_STREQ(s->blank_reason ?: "", why_blank(lcd))
			TH_LOG("%s: %s", s->panel_name, s->script);
		violation = take_violation(lcd);
		EXPECT_TRUE(s->violation ? strstr(violation, s->violation) == violation :
			    *violation == '\0')
			TH_LOG("%s: %s: got '%s'", s->panel_name, s->script, violation);
	}
}

TEST_F(rig, the_models_report_contrast_brightness_converter_and_rom)
{
	struct display *lcd = plug_without_driver("st100.16x2", (struct sim_setup){});

	EXPECT_EQ(32, chip_contrast(lcd));
	EXPECT_FALSE(converter_on(lcd));
	ASSERT_OK(send_script(lcd, ST_INIT));
	EXPECT_EQ(0x23, chip_contrast(lcd));
	EXPECT_TRUE(converter_on(lcd));
	EXPECT_STREQ("st7032", selected_rom(lcd));

	lcd = plug_without_driver("ws-gpio8.16x2", (struct sim_setup){});
	ASSERT_OK(send_script(lcd, WS_INIT_8BIT "3B"));
	EXPECT_STREQ("a00", selected_rom(lcd));
	ASSERT_OK(send_script(lcd, "08 3B"));
	EXPECT_STREQ("a00", selected_rom(lcd));
	lcd = plug_without_driver("ws-gpio8.16x2", (struct sim_setup){});
	ASSERT_OK(send_script(lcd, "+500 3B"));
	EXPECT_STREQ("0b", selected_rom(lcd));

	lcd = plug_without_driver("us100.16x2", (struct sim_setup){});
	ASSERT_OK(send_script(lcd, US_INIT_WITH("00", "08", "04", "10") "2A 79 81 C8 78 28"));
	EXPECT_STREQ("us2066-b", selected_rom(lcd));
	EXPECT_EQ(200, chip_brightness(lcd));
	EXPECT_FALSE(converter_on(lcd));
	EXPECT_STREQ("coming up", why_blank(lcd));
	sleep_ms(100);
	EXPECT_STREQ("", why_blank(lcd));
}

TEST_F(rig, five_zero_nibbles_realign_a_ws0010_from_every_state)
{
	/* Begin mid-byte with each of the 16 first nibbles, and then in 4-bit and 8-bit mode. */
	for (int i = 0; i < 16 + 2; i++) {
		struct sim_setup setup = {
			.start = i < 16 ? SIM_WARM_MID_BYTE :
				 i == 16 ? SIM_WARM_4BIT : SIM_WARM_8BIT,
			.first_nibble = i % 16,
		};
		struct display *lcd = plug_without_driver("ws-gpio4.16x2", setup);

		ASSERT_OK(send_script(lcd, WS_REALIGN "08 " WS_REALIGN WS_INIT_END TWO_ROWS));
		EXPECT_SHOWN(lcd, "one|two");
		EXPECT_STREQ("a00", selected_rom(lcd));
		EXPECT_STREQ("", take_violation(lcd));

		/* The HD44780's start-up sequence must work only if the chip is in 8-bit mode. */
		lcd = plug_without_driver("ws-gpio4.16x2", setup);
		ASSERT_OK(send_script(lcd, "3 +7 3 +1 3 +1 2 28 08 28 " WS_INIT_END TWO_ROWS));
		EXPECT_EQ(setup.start == SIM_WARM_8BIT, !strcmp("one|two", shown(lcd)));
		discard_violations(lcd);
	}
}

TEST_F(rig, a_us2066_ignores_basic_instructions_after_an_interrupted_sequence)
{
	int ignored_clears = 0;

	/* Interrupt the start-up after each of its bytes, with and without setup.argument_waits. */
	for (int i = 0; i <= 2 * SIM_US2066_INIT_BYTES + 1; i++) {
		struct sim_setup setup = {
			.start = SIM_WARM_8BIT,
			.interrupted_after = i / 2,
			.argument_waits = i % 2,
		};
		struct display *lcd = plug_without_driver("us400.16x2", setup);

		ASSERT_OK(send_script(lcd, "28 01 +2"));
		ignored_clears += !counts(lcd)->clears;

		lcd = plug_without_driver("us400.16x2", setup);
		ASSERT_OK(send_script(lcd, "78 78 28 " US_INIT
				      "2A 80 79 23 00 78 28 06 " TWO_ROWS));
		EXPECT_SHOWN(lcd, "one|two")
			TH_LOG("after %d bytes: %s", i / 2, why_blank(lcd));
		EXPECT_STREQ("", take_violation(lcd));
	}
	/* At 16 of these points the chip is in its OLED command set, which has no "clear". */
	EXPECT_EQ(2 * 16, ignored_clears);
}

TEST_F(rig, a_read_hangs_an_aip31068_until_it_is_replugged)
{
	struct display *lcd = plug_without_driver("aip100.16x2", (struct sim_setup){});

	EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0, -1));
	EXPECT_OK(strncmp("a read", take_violation(lcd), 6));
	EXPECT_EQ(-EREMOTEIO, send_script(lcd, AIP_INIT "'a"));
	EXPECT_SHOWN(lcd, "|");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	EXPECT_OK(send_script(lcd, AIP_INIT "'a"));
	EXPECT_SHOWN(lcd, "a|");
}

TEST_F(rig, each_injected_fault_changes_what_an_i2c_controller_executes)
{
	static const struct {
		struct sim_fault fault;
		int error;
		const char *executed;
		const char *shown;
	} cases[] = {
		{ { .kind = SIM_NO_FAULT }, 0, "=61 =62 =63", "abc|" },
		{ { .kind = SIM_LOST_STROBE, 1 }, 0, "=61 =63", "ac|" },
		{ { .kind = SIM_STRAY_STROBE, 1 }, 0, "=61 =62 =62 =63", "abbc|" },
		{ { .kind = SIM_FLIPPED_BIT, 1, SIM_D4 }, 0, "=61 =72 =63", "arc|" },
		{ { .kind = SIM_FLIPPED_BIT, 1, SIM_RS }, 0, "=61 62 =63", "a|" },
		{ { .kind = SIM_POWER_LOSS, 1 }, 0, "=61", "|" },
		{ { .kind = SIM_UNPLUGGED, 3 }, -EREMOTEIO, "=61 =62", "ab|" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = plug_without_driver("aip100.16x2", (struct sim_setup){});
		bool write_fails = cases[i].error;

		ASSERT_OK(send_script(lcd, AIP_INIT));
		reset_counts(lcd);
		inject_fault(lcd, cases[i].fault);
		EXPECT_EQ(cases[i].error, send_script(lcd, ":40,61,62,63"));
		EXPECT_STREQ(cases[i].executed, executed_bytes(lcd));
		EXPECT_SHOWN(lcd, cases[i].shown);
		EXPECT_EQ(1, counts(lcd)->transfers);
		EXPECT_EQ(write_fails ? 3 : 4, counts(lcd)->i2c_bytes);
		EXPECT_EQ(cases[i].fault.kind == SIM_POWER_LOSS, !!*take_violation(lcd));
	}
}

TEST_HARNESS_MAIN
