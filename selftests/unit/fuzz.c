// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzz the driver's plain-C files with libFuzzer. Besides the sanitizers' checks, it asserts
 * that the picture does not depend on where writes are split, that a fallback is used only
 * when no glyph slot is free, that a row's node changes only its row, and that the
 * instructions sent produce the frame. The first two bytes of an input choose the display. The
 * rest is text, in which byte 0xf8 and the two after it stand for an ioctl.
 */

#include <assert.h>

#include "font/glyphs.h"
#include "font/fallbacks.h"
#include "render/render.h"
#include "screen/cursor.h"
#include "text/stream.h"

#define IOCTL	0xf8

static const struct hd44780_layout layouts[] = {
	{ 2, 16, 40, 1 }, { 2, 8, 40, 1 }, { 2, 40, 40, 1 }, { 1, 1, 1, 1 }, { 1, 40, 64, 1 },
	{ 1, 16, 40, 1, .split = true }, { 1, 16, 40, 1, .font_5x10 = true }, { 3, 12, 12, 1 },
	{ 4, 16, 16, 1 }, { 4, 16, 24, 1 }, { 4, 20, 20, 1 }, { 4, 27, 40, 2 }, { 4, 40, 40, 2 },
	/* The US2066 and the WS0010. */
	{ 2, 16, 40, 1, .short_lines = true, .fixed_function = true },
	{ 3, 20, 40, 1, .short_lines = true, .fixed_function = true },
	{ 4, 16, 40, 1, .short_lines = true, .fixed_function = true },
	{ 1, 16, 40, 1, .extra_cells = true, .fixed_function = true },
	{ 2, 40, 40, 1, .extra_cells = true, .fixed_function = true },
	{ 4, 20, 20, 1, .extra_cells = true, .fixed_function = true },
};

static const u8 slot_counts[] = { 8, 8, 6, 0 };

struct display {
	struct textlcd_screen screen;
	struct textlcd_charlcd_parser charlcd;
	/* The streams of /dev/lcdN, of its first and last row, and of /dev/lcd. */
	struct textlcd_stream streams[4];
	struct textlcd_stream *stream;
	struct hd44780_frame frame, shadow;
};

static bool needs_glyph(const struct textlcd_screen *screen, u32 ch)
{
	const struct textlcd_charset *set = &screen->glyphs.charset;

	/* A screen in capitals may need fewer slots than there are. */
	if (textlcd_to_capital(ch) != ch)
		return false;

	return !textlcd_charset_find_or_normalise(set, &ch) && textlcd_has_glyph(ch);
}

static void check_slots(const struct textlcd_screen *screen)
{
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int taken = screen->glyphs.user_slots;
	bool waiting = false;

	for (unsigned int i = 0; i < hd44780_cell_count(layout); i++) {
		u32 ch = screen->cells[i].ch;
		u8 code = textlcd_render_char(screen, ch), bytes[TEXTLCD_UTF8_MAX];

		if (code < HD44780_CGRAM_CODES)
			taken |= BIT(hd44780_code_slot(layout, code));
		if (code < HD44780_CGRAM_CODES && !textlcd_is_raw(ch))
			assert(!(screen->glyphs.user_slots & BIT(hd44780_code_slot(layout, code))));
		waiting |= code >= HD44780_CGRAM_CODES && needs_glyph(screen, ch);
		assert(textlcd_utf8_encode(textlcd_char_for_read(screen, i), bytes) &&
		       bytes[0] >= ' ');
	}

	if (waiting && !textlcd_rom_is_raw(screen->rom))
		assert(!((BIT(hd44780_slot_count(layout)) - 1) & ~taken));
}

static void update_panel(struct display *display)
{
	textlcd_render_frame(&display->screen, &display->frame);

	for (unsigned int i = 0; i < display->screen.layout.controllers; i++) {
		struct hd44780_state *wanted = &display->frame.controller[i];
		struct hd44780_state *shadow = &display->shadow.controller[i];
		unsigned int ops = 0;
		struct hd44780_op op;

		if (shadow->function_flags != wanted->function_flags)
			hd44780_invalidate_shadow(shadow, wanted);
		while (hd44780_next_op(shadow, wanted, &op))
			assert(++ops <= 40 + 65 + 81 + 2);
		assert(!memcmp(shadow->ddram, wanted->ddram, sizeof(shadow->ddram)));
		assert(hd44780_cell_at(shadow->function_flags,
				       shadow->counter & ~HD44780_SET_DDRAM) >= 0);
	}
}

static const struct textlcd_rom *pick_rom(unsigned int number)
{
	unsigned int count = 0;

	while (textlcd_roms[count])
		count++;

	return textlcd_roms[number % count];
}

static void imitate_ioctl(struct display *display, u8 kind, u8 argument)
{
	struct textlcd_screen *screen = &display->screen;

	switch (kind % 10) {
	case 0:
		textlcd_screen_set_modes(screen, 0x1f, argument);
		break;
	case 1:
		textlcd_cursor_move(screen, argument ? (signed char)argument : INT_MIN);
		break;
	case 2:
		textlcd_screen_shift(screen, kind / 10 % 4, argument ? argument : INT_MIN);
		break;
	case 3:
		textlcd_screen_release_slot(screen, argument % HD44780_MAX_SLOTS);
		break;
	case 4:
		screen->rom = pick_rom(argument);
		break;
	case 5:
		textlcd_screen_erase_stale(screen,
					   argument % TEXTLCD_ROW_ZONE(screen->layout.rows));
		break;
	case 6:
		if (!display->stream->charlcd)
			textlcd_stream_rewind(display->stream);
		break;
	case 7:
		screen->cut_long_lines = argument % 2;
		break;
	default:
		display->stream = &display->streams[argument % ARRAY_SIZE(display->streams)];
	}
}

static void write_bytes(struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	const struct textlcd_screen *screen = stream->screen;
	static struct textlcd_screen expected;

	if (!textlcd_stream_is_row(stream)) {
		textlcd_stream_write(stream, bytes, count);
		return;
	}

	memcpy(&expected, screen, sizeof(expected));
	textlcd_stream_write(stream, bytes, count);

	/* Only the row's cells and the state of its replacement may change. */
	for (unsigned int column = 0; column < screen->layout.columns; column++) {
		unsigned int row = TEXTLCD_ZONE_ROW(stream->zone);
		unsigned int cell = hd44780_cell(&screen->layout, row, column);

		memcpy(&expected.cells[cell], &screen->cells[cell], sizeof(*screen->cells));
	}
	expected.replacement_ids[stream->zone] = screen->replacement_ids[stream->zone];
	expected.stale_zones ^= (expected.stale_zones ^ screen->stale_zones) & BIT(stream->zone);
	assert(!memcmp(&expected, screen, sizeof(expected)));
}

static void run_input(struct display *display, const u8 *data, size_t size, bool cut)
{
	struct hd44780_layout layout = layouts[data[0] % ARRAY_SIZE(layouts)];
	const u8 *end = data + size;

	layout.slots = slot_counts[data[0] / ARRAY_SIZE(layouts) % ARRAY_SIZE(slot_counts)];
	memset(display, 0, sizeof(*display));
	textlcd_screen_init(&display->screen, &layout, pick_rom(data[1]));
	display->shadow.controller[0].function_flags = 0xff;
	display->shadow.controller[1].function_flags = 0xff;
	for (unsigned int i = 0; i < ARRAY_SIZE(display->streams); i++)
		display->streams[i].screen = &display->screen;
	display->streams[0].replace_pending = data[1] & 4;
	display->streams[1].zone = TEXTLCD_ROW_ZONE(0);
	display->streams[2].zone = TEXTLCD_ROW_ZONE(layout.rows - 1);
	display->streams[3].charlcd = &display->charlcd;
	display->stream = &display->streams[data[1] / 64 % 3];

	for (data += 2; data < end; data += size) {
		const u8 *next = memchr(data + 1, IOCTL, end - data - 1) ?: end;

		size = cut ? 1 : next - data;
		if (*data == IOCTL && end - data >= 3) {
			imitate_ioctl(display, data[1], data[2]);
			size = 3;
		} else if (!textlcd_stream_detect_utf16(display->stream, data, size)) {
			write_bytes(display->stream, data, size);
		}
		/*
		 * Update often enough for glyph slots to be reassigned, but not after every
		 * byte.
		 */
		if (!cut || *data % 4 == 0)
			update_panel(display);
	}

	for (struct textlcd_stream *stream = display->streams; !stream->charlcd; stream++)
		if (!textlcd_stream_detect_utf16(stream, (const u8 *)"  ", 2))
			textlcd_stream_finish(stream);
	update_panel(display);
	check_slots(&display->screen);
}

static bool same_look(const struct display *a, const struct display *b, unsigned int cell)
{
	const struct hd44780_layout *layout = &a->screen.layout;
	u8 code_a = textlcd_render_char(&a->screen, a->screen.cells[cell].ch);
	u8 code_b = textlcd_render_char(&b->screen, b->screen.cells[cell].ch);
	u8 rows_a[TEXTLCD_GLYPH_ROWS] = {}, rows_b[TEXTLCD_GLYPH_ROWS] = {};

	if (code_a >= HD44780_CGRAM_CODES || code_b >= HD44780_CGRAM_CODES)
		return code_a == code_b;

	textlcd_render_slot(&a->screen, hd44780_code_slot(layout, code_a), rows_a);
	textlcd_render_slot(&b->screen, hd44780_code_slot(layout, code_b), rows_b);

	return !memcmp(rows_a, rows_b, sizeof(rows_a));
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct display whole, cut;

	if (size < 2)
		return 0;

	run_input(&whole, data, size, false);
	run_input(&cut, data, size, true);

	assert(!memcmp(&whole.screen.cursor, &cut.screen.cursor, sizeof(cut.screen.cursor)));
	for (unsigned int i = 0; i < hd44780_cell_count(&cut.screen.layout); i++) {
		assert(whole.screen.cells[i].ch == cut.screen.cells[i].ch);
		assert(same_look(&whole, &cut, i));
	}

	return 0;
}
