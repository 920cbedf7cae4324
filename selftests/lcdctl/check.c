// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: the patterns, and how the RAM test diagnoses each wiring fault. */

#include "lcdctl.h"

TEST_F(rig, text_page_shows_the_pattern_that_it_prints)
{
	struct display *lcd = attach("gpio4.20x4");

	ASSERT_OK(shift_display(lcd->fd, 3));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY, false));
	ASSERT_OK(lcdctl("check"));
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMNOPQR>|1abcdefghijklmnopqr>|"
			  "2ABCDEFGHIJKLMNOPQR>|3abcdefghijklmnopqr>");
	EXPECT_SAID("  2ABCDEFGHIJKLMNOPQR>\n  3abcdefghijklmnopqr>\n");
	EXPECT_SAID("Dark boxes in the first row only");
}

TEST_F(rig, dots_page_darkens_every_cell)
{
	static const uint8_t full[] = { 31, 31, 31, 31, 31, 31, 31, 31 };
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(lcdctl("check", "dots"));
	EXPECT_SHOWN(lcd, "<FF><FF><FF><FF><FF><FF><FF><FF>|<FF><FF><FF><FF><FF><FF><FF><FF>");

	ASSERT_OK(set_attr(lcd, "rom", "a02"));
	ASSERT_OK(lcdctl("check", "dots"));
	EXPECT_STREQ("@@@@@@@@|@@@@@@@@", shown_any_slot(lcd));
	EXPECT_EQ(glyph_cell(full, 8), picture(lcd)->cell[1][7]);
}

TEST_F(rig, ram_test_needs_a_readable_bus)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_EQ(UNSUPPORTED, lcdctl("check", "ram"));
	EXPECT_SAID("bus_readable");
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
		EXPECT_STREQ("The RAM and the data lines are good.\n", said);
		EXPECT_STREQ("0,0*", shown_cursor(lcd));
		ASSERT_OK(write_text(lcd->fd, "\1"));
		EXPECT_EQ(glyph_cell(rows, lcd->format->tall_font ? 11 : 8),
			  picture(lcd)->cell[0][0]);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, an_absent_panel_gets_no_line_blamed)
{
	struct display *lcd = attach("read8.16x2");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_ABSENT, .levels = 0xff });
	EXPECT_EQ(WIRING_FAULT, lcdctl("check", "ram"));
	EXPECT_SAID("nothing comes back");
	EXPECT_EQ(WIRING_FAULT, lcdctl("check"));
	EXPECT_SAID("Your display should now show");
	EXPECT_SAID("run 'lcdctl check ram'");
	EXPECT_EQ(FAILED, lcdctl("print", "lost"));
	EXPECT_SAID("Try 'lcdctl check'");
	forgive_violations(lcd);
}

/* From worst to best. */
enum diagnosis {
	WRONG,
	CANNOT_TELL,
	ONE_OF_THE_PAIR,
	NAMED,
};

static enum diagnosis classify_message(struct sim_fault fault)
{
	char text[80];

	if (fault.kind == SIM_STUCK_LINE)
		sprintf(text, "D%d (pin %d) is stuck %s:", fault.pin, fault.pin + 7,
			fault.levels ? "high" : "low");
	else
		sprintf(text, "D%d (pin %d) and D%d (pin %d) are swapped.", fault.pin,
			fault.pin + 7, fault.other_pin, fault.other_pin + 7);
	if (strstr(said, text) == said)
		return NAMED;

	sprintf(text, "D%d (pin %d) is swapped with D6 or D7.\n", fault.pin, fault.pin + 7);
	if (fault.kind == SIM_SWAPPED_LINES && fault.other_pin >= 6 && !strcmp(said, text))
		return ONE_OF_THE_PAIR;

	return strstr(said, "Cannot tell which line") == said ? CANNOT_TELL : WRONG;
}

struct miswiring {
	int lines;
	struct sim_fault fault;
};

/* Each line stuck at each level and each pair swapped, on 4 lines and on 8. */
#define MISWIRINGS	(4 * 2 + 6 + 8 * 2 + 28)

static void list_miswirings(struct miswiring *list)
{
	for (int lines = 4; lines <= 8; lines += 4) {
		for (int a = 8 - lines; a < 8; a++) {
			struct sim_fault stuck = { .kind = SIM_STUCK_LINE, .pin = a };
			struct sim_fault swapped = { .kind = SIM_SWAPPED_LINES, .pin = a };

			for (stuck.levels = 0; stuck.levels < 2; stuck.levels++)
				*list++ = (struct miswiring){ lines, stuck };
			for (swapped.other_pin = a + 1; swapped.other_pin < 8; swapped.other_pin++)
				*list++ = (struct miswiring){ lines, swapped };
		}
	}
}

/*
 * A stuck line cannot be identified if it puts an 8-bit panel into 4-bit mode. Nor can it if
 * it turns "entry mode" into the slow "home", and the panel then misses the data.
 */
static enum diagnosis required_for_stuck(int lines, int line, bool high, bool slowest)
{
	if (lines == 8 && (high ? line == 5 : line == 4))
		return CANNOT_TELL;

	return slowest && !high && line == (lines == 8 ? 2 : 6) ? CANNOT_TELL : NAMED;
}

/* The least that the RAM test must find out about this fault. */
static enum diagnosis required_diagnosis(struct miswiring wiring, bool slowest)
{
	int a = wiring.fault.pin, b = wiring.fault.other_pin;

	if (wiring.fault.kind == SIM_STUCK_LINE)
		return required_for_stuck(wiring.lines, a, b, slowest);
	/* These two swaps turn "entry mode" into "home". */
	if (slowest && a == 8 - wiring.lines && b == a + 2)
		return CANNOT_TELL;
	if (wiring.lines == 4)
		return b == 6 ? NAMED : CANNOT_TELL;
	if (slowest && a < 2 && b >= 6)
		return CANNOT_TELL;
	if (b == 7)
		return a < 4 ? ONE_OF_THE_PAIR : CANNOT_TELL;

	return b < 4 || a == 4 || (b == 6 && a != 5) ? NAMED : CANNOT_TELL;
}

static enum diagnosis try_miswiring(struct miswiring wiring, bool from_power_on, bool slowest)
{
	struct sim_setup nominal = { .model = SIM_SPLC780D, .khz = 270 };
	struct display *lcd = plug_panel(wiring.lines == 8 ? "read8.16x2" : "read4.16x2",
					 slowest ? (struct sim_setup){} : nominal);
	int status;

	if (from_power_on)
		inject_fault(lcd, wiring.fault);
	if (try_bind(lcd))
		errx(1, "cannot bind %s", lcd->device);
	if (!from_power_on)
		inject_fault(lcd, wiring.fault);

	status = lcdctl("check", "ram");
	unbind_driver(lcd);
	forgive_violations(lcd);
	detach_all();

	return status == WIRING_FAULT ? classify_message(wiring.fault) : WRONG;
}

/*
 * Each fault is tried from power-on and on a running panel, at two controller speeds. That
 * takes minutes, so by default only a sample runs. ROUNDS=4000 runs them all.
 */
TEST_F(rig, ram_test_names_the_line_or_admits_that_it_cannot)
{
	struct miswiring list[MISWIRINGS];
	int tally[NAMED + 1] = {};

	list_miswirings(list);
	for (int round = 0; round < scale_rounds(6) && round < 4 * MISWIRINGS; round++) {
		struct miswiring wiring = list[(round * 11 + 3) % MISWIRINGS];
		int pass = round / MISWIRINGS;
		enum diagnosis diagnosis = try_miswiring(wiring, !(pass & 1), pass & 2);

		EXPECT_GE(diagnosis, required_diagnosis(wiring, pass & 2))
			TH_LOG("pass %d, %d lines, %s %d %d: %s", pass, wiring.lines,
			       wiring.fault.kind == SIM_STUCK_LINE ? "stuck" : "swapped",
			       wiring.fault.pin, wiring.fault.other_pin, said);
		tally[diagnosis]++;
	}
	TH_LOG("%d named, %d in part, %d not told, %d wrong", tally[NAMED], tally[ONE_OF_THE_PAIR],
	       tally[CANNOT_TELL], tally[WRONG]);
}

TEST_HARNESS_MAIN
