// SPDX-License-Identifier: GPL-2.0
/* The worked examples 3.2.1 to 3.2.3 of Optrex's DMC manual, step by step. */

#include "rig/test.h"

#define TITLE	"LCD MODULE DMC16"

static const struct sim_setup optrex = { .model = SIM_OPTREX };

/* Perform one step of an example, and then check the text and the cursor on the panel. */
#define STEP(action, text, cursor) do {				\
	ASSERT_OK(action);					\
	EXPECT_SHOWN(lcd, text);				\
	EXPECT_STREQ(cursor, shown_cursor(lcd));		\
} while (0)

/*
 * Run the steps that all three examples begin with. The first, "function set", was sent by the
 * probe, so only its result is checked.
 */
static void run_common_steps(struct __test_metadata *_metadata, struct display *lcd, bool eight_bit)
{
	const struct sim_registers *regs = &panel_state(lcd)->controller[0];
	const char *empty_rows = lcd->format->rows > 1 ? "|" : "";
	char text[32];

	EXPECT_EQ(eight_bit, regs->eight_bit);
	EXPECT_EQ(lcd->format->rows > 1, regs->two_lines);
	EXPECT_FALSE(regs->tall_font);

	STEP(try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL), empty_rows, "");
	STEP(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR, true), empty_rows,
	     "0,0_");
	STEP(set_mode(lcd->fd, TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT, false),
	     empty_rows, "0,0_");
	sprintf(text, "L%s", empty_rows);
	STEP(write_text(lcd->fd, "L"), text, "0,1_");
}

TEST_F(rig, the_one_line_example_with_a_glyph_matches_the_manual)
{
	static const uint8_t rows[8] = { 0x1f, 0x15, 0x14, 0x1f, 0x15, 0x05, 0x1f };
	struct display *lcd = attach_with("gpio8.16x1", optrex);

	run_common_steps(_metadata, lcd, true);
	STEP(write_text(lcd->fd, "C"), "LC", "0,2_");
	STEP(write_text(lcd->fd, "D MODULE DMC1"), "LCD MODULE DMC1", "0,15_");
	STEP(write_text(lcd->fd, "6"), TITLE, "");
	EXPECT_EQ(0x10, panel_state(lcd)->controller[0].address);
	STEP(set_cursor(lcd->fd, 0, 0), TITLE, "0,0_");
	STEP(shift_display(lcd->fd, 1), " LCD MODULE DMC1", "0,1_");
	STEP(shift_display(lcd->fd, 1), "  LCD MODULE DMC", "0,2_");
	STEP(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY, false), "", "");
	STEP(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY, true), "  LCD MODULE DMC", "0,2_");
	STEP(try_ioctl(lcd->fd, TEXTLCD_HOME, NULL), TITLE, "0,0_");
	STEP(try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL), "", "0,0_");
	for (int height = 1; height <= 7; height++) {
		STEP(define_glyph(lcd->fd, 2, rows, height), "", "0,0_");
		EXPECT_OK(memcmp(&panel_state(lcd)->controller[0].cgram[0x10], rows, height));
	}
	STEP(set_cursor(lcd->fd, 0, 0), "", "0,0_");
	STEP(write_text(lcd->fd, "\2"), "<2>", "0,1_");
	EXPECT_EQ(glyph_cell(rows, 8), picture(lcd)->cell[0][0]);
}

TEST_F(rig, the_two_line_example_matches_the_manual)
{
	struct display *lcd = attach_with("gpio8.16x2", optrex);

	run_common_steps(_metadata, lcd, true);
	STEP(write_text(lcd->fd, "C"), "LC|", "0,2_");
	STEP(write_text(lcd->fd, "D MODULE DMC16"), TITLE "|", "");
	STEP(set_cursor(lcd->fd, 1, 0), TITLE "|", "1,0_");
	STEP(write_text(lcd->fd, "1"), TITLE "|1", "1,1_");
	STEP(write_text(lcd->fd, "6"), TITLE "|16", "1,2_");
	/* In Optrex's example the row has 18 characters; the last two are out of view. */
	STEP(write_text(lcd->fd, " DIGITS, 2 LIN"), TITLE "|16 DIGITS, 2 LIN", "");
	STEP(write_cells(lcd->fd, 1, 16, "ES"), TITLE "|16 DIGITS, 2 LIN", "");
	EXPECT_OK(memcmp(&panel_state(lcd)->controller[0].ddram[0x40], "16 DIGITS, 2 LINES", 18));
	STEP(set_cursor(lcd->fd, 0, 0), TITLE "|16 DIGITS, 2 LIN", "0,0_");
	STEP(try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL), "|", "0,0_");
	EXPECT_EQ(' ', panel_state(lcd)->controller[0].ddram[0x51]);
}

TEST_F(rig, the_4_bit_bus_example_matches_the_manual)
{
	run_common_steps(_metadata, attach_with("gpio4.16x2", optrex), false);
}

TEST_HARNESS_MAIN
