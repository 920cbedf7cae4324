// SPDX-License-Identifier: GPL-2.0
/* Random calls. After each, the panel is compared with a simple model of what the manual says. */

#include "rig/test.h"

#define LINE_LENGTH	40
/* The degree sign is 0xb0 in Latin-1 and in ROM A02, but 0xdf in ROM A00. */
#define DEGREE_SIGN	0xb0
#define DEGREE_SIGN_A00	0xdf

/* "model" is the screen in use. While that is a pop-up, "below_popup" holds the main screen. */
static struct screen_model {
	const struct format *format;
	int fd;
	/* The RAM lines: two for each controller. A degree sign is stored as DEGREE_SIGN. */
	uint8_t ram[4][LINE_LENGTH];
	uint8_t glyphs[8][8];
	int row, column, pending_newlines, shift;
	unsigned int modes;
} model, below_popup;

static bool rom_is_a02, backlight_on;

static uint8_t *model_cell(int row, int column)
{
	int line = model.format->two_controllers ? row : row % 2;
	int start = model.format->row_start[row] & 0x3f;

	return &model.ram[line][(start + column + 2 * LINE_LENGTH) % LINE_LENGTH];
}

static void model_move_to(int row, int column)
{
	model.row = row;
	model.column = column;
	model.pending_newlines = 0;
}

static void model_clear(void)
{
	memset(model.ram, ' ', sizeof(model.ram));
	model.shift = 0;
	model_move_to(0, 0);
}

static void model_newline(void)
{
	if (model.row + 1 < model.format->rows)
		model_move_to(model.row + 1, 0);
	else
		model.pending_newlines++;
}

static void model_scroll(void)
{
	const struct format *format = model.format;

	for (int row = 0; row < format->rows; row++)
		for (int column = 0; column < format->columns; column++)
			*model_cell(row, column) =
				row + 1 < format->rows ? *model_cell(row + 1, column) : ' ';
}

static void model_print(uint8_t code)
{
	if (model.column == model.format->columns && !model.pending_newlines)
		model_newline();
	for (; model.pending_newlines; model.pending_newlines--, model.column = 0)
		model_scroll();
	*model_cell(model.row, model.column++) = code;
}

/* Make up some text, and apply it to the model. */
static size_t make_text(char *text)
{
	char *end = text;

	for (int count = 1 + rand() % 24; count; count--) {
		int choice = rand() % 10;

		if (choice == 0) {
			*end++ = '\n';
			model_newline();
		} else if (choice == 1) {
			end = stpcpy(end, "°");
			model_print(DEGREE_SIGN);
		} else {
			*end = choice == 2 ? rand() % 8 : 'a' + rand() % 26;
			model_print(*end++);
		}
	}

	return end - text;
}

/*
 * Returns a new descriptor for the screen in use. A pop-up's descriptor is duplicated and @flags is
 * ignored, because opening /dev/lcd0-popup again would create another pop-up.
 */
static int open_screen(struct display *lcd, int flags)
{
	return model.fd == lcd->fd ? open_as(lcd, O_WRONLY | flags) : dup(model.fd);
}

static int write_and_close(int fd, const char *text, size_t length)
{
	int ret = write_bytes(fd, text, length);

	close(fd);

	return ret;
}

static int write_random_text(struct display *lcd, int flags)
{
	char text[64];

	if (flags & O_TRUNC && model.fd == lcd->fd)
		model_clear();

	return write_and_close(open_screen(lcd, flags), text, make_text(text));
}

/* Make one random call, and apply the same change to the model. Returns 0 or -errno. */
static int make_random_call(struct display *lcd)
{
	int row = rand() % model.format->rows, column = rand() % model.format->columns;
	int slot = rand() % 8, on = rand() % 3 > 0;
	/* The display, cursor or blink mode. */
	unsigned int mode = 1 << slot % 3;
	char text[32];

	switch (rand() % 16) {
	case 0:
		return write_random_text(lcd, O_TRUNC);
	case 1:
		return write_random_text(lcd, O_NONBLOCK);
	case 2:
		model_move_to(row, column);
		return set_cursor(model.fd, row, column);
	case 3:	/* erase to the end of a row */
		model_move_to(row, column);
		while (column < model.format->columns)
			*model_cell(row, column++) = ' ';
		sprintf(text, "\e[%d;%dH\e[K", model.row + 1, model.column + 1);
		return write_and_close(open_screen(lcd, O_TRUNC), text, strlen(text));
	case 4:	/* shift by up to 7 cells to the left, or further to the right */
		model.shift = (model.shift + column - 7) % LINE_LENGTH;
		return shift_display(model.fd, column - 7);
	case 5:
		for (int i = 0; i < 8; i++)
			model.glyphs[slot][i] = rand() % 32;
		return define_glyph(model.fd, slot, model.glyphs[slot], 8);
	case 6:
		model.modes = on ? model.modes | mode : model.modes & ~mode;
		return set_mode(model.fd, mode, on);
	case 7:	/* write cells, which may be out of view */
		column = rand() % (LINE_LENGTH - 1);
		*model_cell(row, column) = '<';
		*model_cell(row, column + 1) = '>';
		return write_cells(model.fd, row, column, "<>");
	case 8:
		model.shift = 0;
		model_move_to(0, 0);
		return try_ioctl(model.fd, TEXTLCD_HOME, NULL);
	case 9:
		backlight_on = on;
		return set_attr(lcd, "backlight", on ? "1" : "0");
	case 10:
		rom_is_a02 = !on;
		return set_attr(lcd, "rom", on ? "a00" : "a02");
	case 11: /* clear the screen, or resync in one case out of eight */
		if (slot == 0)
			return set_attr(lcd, "resync", "1");
		model_clear();
		return try_ioctl(model.fd, TEXTLCD_CLEAR, NULL);
	default:
		return write_random_text(lcd, O_APPEND);
	}
}

static int init_model_and_screen(struct display *lcd, int fd)
{
	model = (struct screen_model){ lcd->format, fd, .modes = TEXTLCD_MODE_DISPLAY };
	model_clear();

	/* The first text removes the greeting, or shows the pop-up. */
	return write_text(fd, " \r");
}

/*
 * Make a random call, or now and then open or close a pop-up. While a pop-up is open, half of the
 * calls go to the main screen below it.
 */
static int run_random_step(struct display *lcd)
{
	struct screen_model popup = model;
	bool has_popup = model.fd != lcd->fd;
	int ret;

	if (rand() % 8 == 0) {
		model = below_popup;
		below_popup = popup;

		return has_popup ? close(popup.fd) :
				   init_model_and_screen(lcd, open("/dev/lcd0-popup", O_RDWR));
	}
	if (!has_popup || rand() % 2)
		return make_random_call(lcd);

	model = below_popup;
	ret = make_random_call(lcd);
	below_popup = model;
	model = popup;

	return ret;
}

static bool cell_matches_model(const struct picture *view, int row, int column)
{
	const uint8_t *code = model_cell(row, column - model.shift);
	bool at_cursor = code == model_cell(model.row, model.column);
	uint64_t cell = view->cell[row][column];

	if (!(model.modes & TEXTLCD_MODE_DISPLAY))
		return cell == CELL_UNDRIVEN;
	/*
	 * Do not check the cursor after a full row: it is then past the last column, and visible
	 * only after a shift. "modes >> 1" drops the display bit, and leaves the underline and
	 * blink bits where picture.cursor has them.
	 */
	if (model.column < model.format->columns &&
	    view->cursor[row][column] != (at_cursor ? model.modes >> 1 : 0))
		return false;
	if (*code < 8)
		return cell == glyph_cell(model.glyphs[*code], 8);

	return cell == (*code == DEGREE_SIGN && !rom_is_a02 ? DEGREE_SIGN_A00 : *code);
}

static bool panel_matches_model(struct display *lcd)
{
	const struct picture *view = picture(lcd);

	for (int row = 0; row < model.format->rows; row++)
		for (int column = 0; column < model.format->columns; column++)
			if (!cell_matches_model(view, row, column))
				return false;

	return pin_is_high(lcd, SIM_BACKLIGHT) == backlight_on;
}

TEST_F(rig, the_panel_matches_the_model_after_each_random_call)
{
	static const char * const nodes[] = {
		"gpio4.16x2", "i2c400.20x4", "gpio8.40x4", "read8.16x4",
	};

	for (int seed = 0; seed < ARRAY_SIZE(nodes); seed++) {
		struct display *lcd = attach(nodes[seed]);

		rom_is_a02 = false;
		backlight_on = true;
		ASSERT_OK(set_attr(lcd, "popup_ms", "0"));
		ASSERT_OK(init_model_and_screen(lcd, lcd->fd));
		for (int slot = 0; slot < 8; slot++)
			ASSERT_OK(define_glyph(lcd->fd, slot, model.glyphs[slot], 8));

		srand(seed);
		for (int step = 0; step < scale_rounds(400); step++) {
			ASSERT_OK(run_random_step(lcd));
			ASSERT_TRUE(panel_matches_model(lcd))
				TH_LOG("%s, step %d: %s", nodes[seed], step, shown(lcd));
		}
		if (model.fd != lcd->fd)
			close(model.fd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
