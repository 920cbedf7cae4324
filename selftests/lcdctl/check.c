// SPDX-License-Identifier: GPL-2.0
/* "lcdctl check": its test patterns, and how its RAM test diagnoses each wiring fault. */

#include "lcdctl.h"

TEST_F(rig, check_displays_the_same_test_pattern_that_it_prints)
{
	struct display *lcd = attach("gpio4.20x4");

	ASSERT_OK(shift_display(lcd->fd, 3));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY, false));
	ASSERT_OK(lcdctl("check"));
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMNOPQR>|1abcdefghijklmnopqr>|"
			  "2ABCDEFGHIJKLMNOPQR>|3abcdefghijklmnopqr>");
	EXPECT_IN_OUTPUT("  2ABCDEFGHIJKLMNOPQR>\n  3abcdefghijklmnopqr>\n");
	EXPECT_IN_OUTPUT("Dark boxes in the first row only");
}

TEST_F(rig, check_dots_fills_every_cell_with_a_full_block)
{
	static const uint8_t full_block[] = { 31, 31, 31, 31, 31, 31, 31, 31 };
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(lcdctl("check", "dots"));
	EXPECT_SHOWN(lcd, "<FF><FF><FF><FF><FF><FF><FF><FF>|<FF><FF><FF><FF><FF><FF><FF><FF>");

	ASSERT_OK(set_attr(lcd, "rom", "a02"));
	ASSERT_OK(lcdctl("check", "dots"));
	EXPECT_STREQ("@@@@@@@@|@@@@@@@@", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(glyph_cell(full_block, 8), picture(lcd)->cell[1][7]);
}

TEST_F(rig, ram_test_needs_a_readable_bus)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_EQ(UNSUPPORTED, lcdctl("check", "ram"));
	EXPECT_IN_OUTPUT("bus_readable");
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

TEST_F(rig, ram_test_passes_good_panels_and_keeps_glyphs_and_modes)
{
	static const uint8_t rows[11] = { 4, 14, 21, 4, 4, 4, 4 };
	static const char *const nodes[] = {
		"read4.16x1-split", "read8.40x4", "read8.16x1-tall", "read8.20x4",
		"i2c400.16x2.readable",
	};

	for (int i = 0; i < scale_rounds(3) && i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		ASSERT_OK(define_glyph(lcd->fd, 1, rows, 8));
		ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_BLINK, true));
		EXPECT_OK(lcdctl("check", "ram")) TH_LOG("%s", nodes[i]);
		EXPECT_STREQ("The RAM and the data lines are good.\n", last_output);
		EXPECT_STREQ("0,0*", shown_cursor(lcd));
		ASSERT_OK(write_text(lcd->fd, "\1"));
		EXPECT_EQ(glyph_cell(rows, lcd->format->tall_font ? 11 : 8),
			  picture(lcd)->cell[0][0]);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, ram_test_reports_an_absent_panel_and_not_a_bad_data_line)
{
	struct display *lcd = attach("read8.16x2");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_ABSENT, .levels = 0xff });
	EXPECT_EQ(WIRING_FAULT, lcdctl("check", "ram"));
	EXPECT_IN_OUTPUT("nothing comes back");
	EXPECT_EQ(WIRING_FAULT, lcdctl("check"));
	EXPECT_IN_OUTPUT("Your display should now show");
	EXPECT_IN_OUTPUT("run 'lcdctl check ram'");
	EXPECT_EQ(FAILED, lcdctl("print", "lost"));
	EXPECT_IN_OUTPUT("Try 'lcdctl check'");
	discard_violations(lcd);
}

/* How well the RAM test diagnosed a fault, from worst to best. */
enum diagnosis {
	WRONG_DIAGNOSIS,
	CANNOT_TELL,
	NAMES_ONE_OF_THE_PAIR,
	NAMES_THE_FAULT,
};

/* Compare lcdctl's output with the real @fault. Data line Dn is pin n + 7 of the display. */
static enum diagnosis classify_message(struct sim_fault fault)
{
	char text[80];

	if (fault.kind == SIM_STUCK_LINE)
		sprintf(text, "D%d (pin %d) is stuck %s:", fault.pin, fault.pin + 7,
			fault.levels ? "high" : "low");
	else
		sprintf(text, "D%d (pin %d) and D%d (pin %d) are swapped.", fault.pin,
			fault.pin + 7, fault.other_pin, fault.other_pin + 7);
	if (strstr(last_output, text) == last_output)
		return NAMES_THE_FAULT;

	sprintf(text, "D%d (pin %d) is swapped with D6 or D7.\n", fault.pin, fault.pin + 7);
	if (fault.kind == SIM_SWAPPED_LINES && fault.other_pin >= 6 && !strcmp(last_output, text))
		return NAMES_ONE_OF_THE_PAIR;

	return strstr(last_output,
		      "Cannot tell which line") == last_output ? CANNOT_TELL : WRONG_DIAGNOSIS;
}

struct miswiring {
	int data_lines;
	struct sim_fault fault;
};

/* Each line stuck low or high, and each pair of lines swapped, for a 4-bit and an 8-bit bus. */
#define STUCK_LINE_COUNT	(2 * (4 + 8))
#define SWAPPED_PAIR_COUNT	(4 * 3 / 2 + 8 * 7 / 2)
#define MISWIRING_COUNT		(STUCK_LINE_COUNT + SWAPPED_PAIR_COUNT)

static void list_miswirings(struct miswiring *list)
{
	for (int data_lines = 4; data_lines <= 8; data_lines += 4) {
		for (int pin = 8 - data_lines; pin < 8; pin++) {
			struct sim_fault stuck = { .kind = SIM_STUCK_LINE, .pin = pin };
			struct sim_fault swapped = { .kind = SIM_SWAPPED_LINES, .pin = pin };

			for (stuck.levels = 0; stuck.levels < 2; stuck.levels++)
				*list++ = (struct miswiring){ data_lines, stuck };
			for (swapped.other_pin = pin + 1; swapped.other_pin < 8;
			     swapped.other_pin++)
				*list++ = (struct miswiring){ data_lines, swapped };
		}
	}
}

/*
 * Returns the worst acceptable diagnosis for a stuck line. The line cannot be identified in two
 * cases. First, the fault may put an 8-bit panel into 4-bit mode. Second, it may turn the "entry
 * mode" instruction into the slow "home" instruction, so that the slowest chip is still busy and
 * misses the data that follows.
 */
static enum diagnosis minimum_for_stuck_line(int data_lines, int line, bool high,
					     bool is_slowest_chip)
{
	if (data_lines == 8 && (high ? line == 5 : line == 4))
		return CANNOT_TELL;
	if (is_slowest_chip && !high && line == (data_lines == 8 ? 2 : 6))
		return CANNOT_TELL;

	return NAMES_THE_FAULT;
}

/* Returns the worst acceptable diagnosis for this fault. */
static enum diagnosis minimum_diagnosis(struct miswiring wiring, bool is_slowest_chip)
{
	int pin = wiring.fault.pin, other_pin = wiring.fault.other_pin;

	if (wiring.fault.kind == SIM_STUCK_LINE)
		return minimum_for_stuck_line(wiring.data_lines, pin, wiring.fault.levels,
					      is_slowest_chip);
	/*
	 * Swapping the lowest data line with the line two above it turns "entry mode" into "home".
	 */
	if (is_slowest_chip && pin == 8 - wiring.data_lines && other_pin == pin + 2)
		return CANNOT_TELL;
	if (wiring.data_lines == 4)
		return other_pin == 6 ? NAMES_THE_FAULT : CANNOT_TELL;
	if (is_slowest_chip && pin < 2 && other_pin >= 6)
		return CANNOT_TELL;
	if (other_pin == 7)
		return pin < 4 ? NAMES_ONE_OF_THE_PAIR : CANNOT_TELL;
	if (other_pin < 4 || pin == 4 || (other_pin == 6 && pin != 5))
		return NAMES_THE_FAULT;

	return CANNOT_TELL;
}

static enum diagnosis diagnose_miswiring(struct miswiring wiring, bool from_power_on,
					 bool is_slowest_chip)
{
	struct sim_setup typical_chip = { .model = SIM_SPLC780D, .khz = 270 };
	struct display *lcd = plug_panel(wiring.data_lines == 8 ? "read8.16x2" : "read4.16x2",
					 is_slowest_chip ? (struct sim_setup){} : typical_chip);
	int status;

	if (from_power_on)
		inject_fault(lcd, wiring.fault);
	if (try_bind(lcd))
		errx(1, "cannot bind %s", lcd->device);
	if (!from_power_on)
		inject_fault(lcd, wiring.fault);

	status = lcdctl("check", "ram");
	unbind_driver(lcd);
	discard_violations(lcd);
	detach_all();

	return status == WIRING_FAULT ? classify_message(wiring.fault) : WRONG_DIAGNOSIS;
}

/*
 * Each fault is tried from power-on and on a running panel, at two controller speeds. That
 * takes minutes, so by default only a sample runs. ROUNDS=4000 runs them all.
 */
TEST_F(rig, ram_test_names_the_faulty_line_or_says_it_cannot_tell)
{
	struct miswiring list[MISWIRING_COUNT];
	int diagnosis_counts[NAMES_THE_FAULT + 1] = {};

	list_miswirings(list);
	for (int round = 0; round < scale_rounds(6) && round < 4 * MISWIRING_COUNT; round++) {
		/* Step through the list by 11, so that even a short run gets a varied sample. */
		struct miswiring wiring = list[(round * 11 + 3) % MISWIRING_COUNT];
		int pass = round / MISWIRING_COUNT;
		bool from_power_on = pass % 2 == 0, is_slowest_chip = pass >= 2;
		enum diagnosis diagnosis = diagnose_miswiring(wiring, from_power_on,
							      is_slowest_chip);

		EXPECT_GE(diagnosis, minimum_diagnosis(wiring, is_slowest_chip))
			TH_LOG("pass %d, %d lines, %s %d %d: %s", pass, wiring.data_lines,
			       wiring.fault.kind == SIM_STUCK_LINE ? "stuck" : "swapped",
			       wiring.fault.pin, wiring.fault.other_pin, last_output);
		diagnosis_counts[diagnosis]++;
	}
	TH_LOG("%d identified, %d partly identified, %d \"cannot tell\", %d wrong",
	       diagnosis_counts[NAMES_THE_FAULT], diagnosis_counts[NAMES_ONE_OF_THE_PAIR],
	       diagnosis_counts[CANNOT_TELL], diagnosis_counts[WRONG_DIAGNOSIS]);
}

TEST_HARNESS_MAIN
