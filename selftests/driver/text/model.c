// SPDX-License-Identifier: GPL-2.0
/* Random calls, with the panel compared after each to a plain model of the manual. */

#include "rig/test.h"

#define LINE	40

static struct {
	const struct format *format;
	/* Each line of each controller; 0xb0 stands for a degree sign. */
	uint8_t ram[4][LINE];
	uint8_t glyphs[8][8];
	int row, column, newlines, shift;
	unsigned int modes;
	bool a02, lit;
} model;

static uint8_t *cell(int row, int column)
{
	int line = model.format->two_controllers ? row : row % 2;

	return &model.ram[line][((model.format->row_start[row] & 0x3f) + column + 2 * LINE) % LINE];
}

static void place(int row, int column)
{
	model.row = row;
	model.column = column;
	model.newlines = 0;
}

static void clear(void)
{
	memset(model.ram, ' ', sizeof(model.ram));
	model.shift = 0;
	place(0, 0);
}

static void newline(void)
{
	if (model.row + 1 < model.format->rows)
		place(model.row + 1, 0);
	else
		model.newlines++;
}

static void scroll(void)
{
	const struct format *format = model.format;

	for (int row = 0; row < format->rows; row++)
		for (int column = 0; column < format->columns; column++)
			*cell(row, column) = row + 1 < format->rows ? *cell(row + 1, column) : ' ';
}

static void print(uint8_t code)
{
	if (model.column == model.format->columns && !model.newlines)
		newline();
	for (; model.newlines; model.newlines--, model.column = 0)
		scroll();
	*cell(model.row, model.column++) = code;
}

/* Make up some text, and apply it to the model. */
static size_t make_text(char *text)
{
	char *end = text;

	for (int count = 1 + rand() % 24; count; count--) {
		int kind = rand() % 10;

		if (kind == 0) {
			*end++ = '\n';
			newline();
		} else if (kind == 1) {
			end = stpcpy(end, "°");
			print(0xb0);
		} else {
			*end = kind == 2 ? rand() % 8 : 'a' + rand() % 26;
			print(*end++);
		}
	}

	return end - text;
}

static int write_random_text(struct display *lcd, int flags)
{
	int fd = open_as(lcd, O_WRONLY | flags), ret;
	char text[64];

	if (flags & O_TRUNC)
		clear();
	ret = write_bytes(fd, text, make_text(text));
	close(fd);

	return ret;
}

static int random_call(struct display *lcd)
{
	int row = rand() % model.format->rows, column = rand() % model.format->columns;
	int number = rand() % 8, on = rand() % 3 > 0;
	char text[32];

	switch (rand() % 16) {
	case 0:
		return write_random_text(lcd, O_TRUNC);
	case 1:
		return write_random_text(lcd, O_NONBLOCK);
	case 2:
		place(row, column);
		return set_cursor(lcd->fd, row, column);
	case 3:
		place(row, column);
		while (column < model.format->columns)
			*cell(row, column++) = ' ';
		sprintf(text, "\e[%d;%dH\e[K", model.row + 1, model.column + 1);
		return replace_text(lcd, text);
	case 4:
		model.shift = (model.shift + column - 7) % LINE;
		return shift_display(lcd->fd, column - 7);
	case 5:
		for (int i = 0; i < 8; i++)
			model.glyphs[number][i] = rand() % 32;
		return define_glyph(lcd->fd, number, model.glyphs[number], 8);
	case 6:
		model.modes = (model.modes & ~(1 << number % 3)) | on << number % 3;
		return set_mode(lcd->fd, 1 << number % 3, on);
	case 7:
		column = rand() % (LINE - 1);
		*cell(row, column) = '<';
		*cell(row, column + 1) = '>';
		return write_cells(lcd->fd, row, column, "<>");
	case 8:
		model.shift = 0;
		place(0, 0);
		return try_ioctl(lcd->fd, TEXTLCD_HOME, NULL);
	case 9:
		model.lit = on;
		return set_attr(lcd, "backlight", on ? "1" : "0");
	case 10:
		model.a02 = !on;
		return set_attr(lcd, "rom", on ? "a00" : "a02");
	case 11:
		if (number == 0)
			return set_attr(lcd, "resync", "1");
		clear();
		return try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL);
	default:
		return write_random_text(lcd, O_APPEND);
	}
}

static bool cell_agrees(const struct picture *seen, int row, int column)
{
	const uint8_t *code = cell(row, column - model.shift);
	bool at_cursor = code == cell(model.row, model.column);
	uint64_t look = seen->cell[row][column];

	if (!(model.modes & TEXTLCD_MODE_DISPLAY))
		return look == CELL_UNDRIVEN;
	/* After a full row the cursor may be shown only by shifting to it. */
	if (model.column < model.format->columns &&
	    seen->cursor[row][column] != (at_cursor ? model.modes >> 1 : 0))
		return false;
	if (*code < 8)
		return look == glyph_cell(model.glyphs[*code], 8);

	return look == (*code != 0xb0 || model.a02 ? *code : 0xdf);
}

static bool panel_agrees(struct display *lcd)
{
	const struct picture *seen = picture(lcd);

	for (int row = 0; row < model.format->rows; row++)
		for (int column = 0; column < model.format->columns; column++)
			if (!cell_agrees(seen, row, column))
				return false;

	return pin_is_high(lcd, SIM_BACKLIGHT) == model.lit;
}

TEST_F(rig, the_panel_follows_the_model)
{
	static const char * const nodes[] = {
		"gpio4.16x2", "i2c400.20x4", "gpio8.40x4", "read8.16x4",
	};

	for (int seed = 0; seed < ARRAY_SIZE(nodes); seed++) {
		struct display *lcd = attach(nodes[seed]);

		memset(&model, 0, sizeof(model));
		model.format = lcd->format;
		model.modes = TEXTLCD_MODE_DISPLAY;
		model.lit = true;
		clear();
		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL));
		for (int slot = 0; slot < 8; slot++)
			ASSERT_OK(define_glyph(lcd->fd, slot, model.glyphs[slot], 8));

		srand(seed);
		for (int step = 0; step < scale_rounds(250); step++) {
			ASSERT_OK(random_call(lcd));
			ASSERT_TRUE(panel_agrees(lcd))
				TH_LOG("%s, step %d: %s", nodes[seed], step, shown(lcd));
		}
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
