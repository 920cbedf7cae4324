// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzz the driver's plain-C files with libFuzzer. Besides the sanitizers' checks, it asserts:
 *
 * - What is shown does not depend on how the text is split into writes.
 * - A fallback (a similar character from the ROM) is used only when no glyph slot is free.
 * - A write to /dev/lcdN-rowM changes only that row.
 * - The instructions that are sent produce the frame (the wanted contents of the controllers).
 *
 * The first two bytes of an input choose the display. The rest is text, in which ACTION_MARKER
 * and the two bytes after it stand for something other than a write, such as an ioctl.
 */

#include <assert.h>

#include "font/glyphs.h"
#include "font/fallbacks.h"
#include "render/render.h"
#include "screen/cursor.h"
#include "text/stream.h"

/* This byte never occurs in UTF-8. */
#define ACTION_MARKER	0xf8
#define ACTION_LENGTH	3

/* An action's first byte, modulo ACTION_COUNT. fuzz.dict contains these numbers. */
enum action {
	SET_MODES,
	MOVE_CURSOR,
	SHIFT_DISPLAY,
	RELEASE_SLOT,
	CHANGE_ROM,
	ERASE_STALE_TEXT,
	REWIND_FILE,
	SET_LONG_LINES,
	/* This and the next value both switch to another file. */
	SWITCH_FILE,
	ACTION_COUNT = SWITCH_FILE + 2
};

#define ALL_MODES	0x1f
/* These flags differ from those of every frame, so the first update sends everything. */
#define UNKNOWN_FUNCTION_FLAGS	0xff

/*
 * The most bytes that an update needs: a shift by half of the RAM, all of CGRAM and DDRAM with
 * an address each, and then the cursor's address and the display control.
 */
#define MAX_OPS	(HD44780_DDRAM_SIZE / 2 + (HD44780_CGRAM_SIZE + 1) + (HD44780_DDRAM_SIZE + 1) + 2)

/* Each is { rows, columns, buffer_width, controllers }. */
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
	/* The state of four open files: /dev/lcdN, its first and its last row, and /dev/lcd. */
	struct textlcd_stream streams[4];
	struct textlcd_stream *stream;
	/* What the controllers should hold, and what they have been sent so far. */
	struct hd44780_frame frame, shadow;
};

/* Returns true if @ch is missing from the ROM, and must be drawn whenever a slot is free. */
static bool needs_glyph(const struct textlcd_screen *screen, u32 ch)
{
	const struct textlcd_charset *charset = &screen->glyphs.charset;

	/*
	 * Skip lower-case Greek and Cyrillic letters. If there are too few slots, they are shown
	 * as capitals, which can leave slots unused.
	 */
	if (textlcd_to_capital(ch) != ch)
		return false;

	return !textlcd_charset_find_or_normalise(charset, &ch) && textlcd_has_glyph(ch);
}

/* Check that no character uses a user-defined slot, or falls back while a slot is free. */
static void check_slots(const struct textlcd_screen *screen)
{
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int used_slot_mask = screen->glyphs.user_slots;
	bool has_cell_without_slot = false;

	for (unsigned int i = 0; i < hd44780_cell_count(layout); i++) {
		u32 ch = screen->cells[i].ch;
		u8 code = textlcd_render_char(screen, ch), bytes[TEXTLCD_UTF8_MAX];

		if (code < HD44780_CGRAM_CODES)
			used_slot_mask |= BIT(hd44780_code_slot(layout, code));
		if (code < HD44780_CGRAM_CODES && !textlcd_is_raw(ch))
			assert(!(screen->glyphs.user_slots & BIT(hd44780_code_slot(layout, code))));
		has_cell_without_slot |= code >= HD44780_CGRAM_CODES && needs_glyph(screen, ch);
		assert(textlcd_utf8_encode(textlcd_char_for_read(screen, i), bytes) &&
		       bytes[0] >= ' ');
	}

	if (has_cell_without_slot && !textlcd_rom_is_raw(screen->rom))
		assert(!((BIT(hd44780_slot_count(layout)) - 1) & ~used_slot_mask));
}

static void send_and_check_frame(struct display *display)
{
	textlcd_render_frame(&display->screen, &display->frame);

	for (unsigned int i = 0; i < display->screen.layout.controllers; i++) {
		struct hd44780_state *target = &display->frame.controller[i];
		struct hd44780_state *shadow = &display->shadow.controller[i];
		unsigned int op_count = 0;
		struct hd44780_op op;

		if (shadow->function_flags != target->function_flags)
			hd44780_invalidate_shadow(shadow, target);
		while (hd44780_next_op(shadow, target, &op))
			assert(++op_count <= MAX_OPS);
		assert(!memcmp(shadow->ddram, target->ddram, sizeof(shadow->ddram)));
		assert(hd44780_cell_at(shadow->function_flags,
				       shadow->address_instruction & ~HD44780_SET_DDRAM) >= 0);
	}
}

static const struct textlcd_rom *pick_rom(unsigned int index)
{
	unsigned int count = 0;

	while (textlcd_roms[count])
		count++;

	return textlcd_roms[index % count];
}

/* For a move or a shift, an @argument of 0 stands for INT_MIN, to provoke overflows. */
static void perform_action(struct display *display, u8 selector, u8 argument)
{
	unsigned int controller_mask = selector / ACTION_COUNT % 4;
	struct textlcd_screen *screen = &display->screen;

	switch (selector % ACTION_COUNT) {
	case SET_MODES:
		textlcd_screen_set_modes(screen, ALL_MODES, argument);
		break;
	case MOVE_CURSOR:
		textlcd_cursor_move(screen, argument ? (signed char)argument : INT_MIN);
		break;
	case SHIFT_DISPLAY:
		textlcd_screen_shift(screen, controller_mask, argument ? argument : INT_MIN);
		break;
	case RELEASE_SLOT:
		textlcd_screen_release_slot(screen, argument % HD44780_MAX_SLOTS);
		break;
	case CHANGE_ROM:
		screen->rom = pick_rom(argument);
		break;
	case ERASE_STALE_TEXT:
		textlcd_screen_erase_stale(screen,
					   argument % TEXTLCD_ROW_ZONE(screen->layout.rows));
		break;
	case REWIND_FILE:
		if (!display->stream->charlcd)
			textlcd_stream_rewind(display->stream);
		break;
	case SET_LONG_LINES:
		screen->cut_long_lines = argument % 2;
		break;
	case SWITCH_FILE:
	default:
		display->stream = &display->streams[argument % ARRAY_SIZE(display->streams)];
	}
}

/* Write the bytes. If @stream is a row's file, also check that nothing outside the row changes. */
static void write_and_check_row(struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	const struct textlcd_screen *screen = stream->screen;
	static struct textlcd_screen expected;

	if (!textlcd_stream_is_row_device(stream)) {
		textlcd_stream_write(stream, bytes, count);
		return;
	}

	memcpy(&expected, screen, sizeof(expected));
	textlcd_stream_write(stream, bytes, count);

	/* Copy into @expected what may change: the row's cells, and its record of old text. */
	for (unsigned int column = 0; column < screen->layout.columns; column++) {
		unsigned int row = TEXTLCD_ZONE_ROW(stream->zone);
		unsigned int cell = hd44780_cell(&screen->layout, row, column);

		memcpy(&expected.cells[cell], &screen->cells[cell], sizeof(*screen->cells));
	}
	expected.replacement_ids[stream->zone] = screen->replacement_ids[stream->zone];
	expected.stale_zones &= ~BIT(stream->zone);
	expected.stale_zones |= screen->stale_zones & BIT(stream->zone);
	assert(!memcmp(&expected, screen, sizeof(expected)));
}

/* Set @display up from the first two bytes of @data, and then write the rest to it. */
static void run_input(struct display *display, const u8 *data, size_t size, bool byte_by_byte)
{
	struct hd44780_layout layout = layouts[data[0] % ARRAY_SIZE(layouts)];
	const u8 *end = data + size;
	size_t step;

	layout.slots = slot_counts[data[0] / ARRAY_SIZE(layouts) % ARRAY_SIZE(slot_counts)];
	memset(display, 0, sizeof(*display));
	textlcd_screen_init(&display->screen, &layout, pick_rom(data[1]));
	display->shadow.controller[0].function_flags = UNKNOWN_FUNCTION_FLAGS;
	display->shadow.controller[1].function_flags = UNKNOWN_FUNCTION_FLAGS;
	for (unsigned int i = 0; i < ARRAY_SIZE(display->streams); i++)
		display->streams[i].screen = &display->screen;
	display->streams[0].replace_pending = data[1] & 4;
	display->streams[1].zone = TEXTLCD_ROW_ZONE(0);
	display->streams[2].zone = TEXTLCD_ROW_ZONE(layout.rows - 1);
	display->streams[3].charlcd = &display->charlcd;
	display->stream = &display->streams[data[1] / 64 % 3];

	for (data += 2; data < end; data += step) {
		const u8 *next_marker = memchr(data + 1, ACTION_MARKER, end - data - 1) ?: end;

		step = byte_by_byte ? 1 : next_marker - data;
		if (*data == ACTION_MARKER && end - data >= ACTION_LENGTH) {
			perform_action(display, data[1], data[2]);
			step = ACTION_LENGTH;
		} else if (!textlcd_stream_detect_utf16(display->stream, data, step)) {
			write_and_check_row(display->stream, data, step);
		}
		/* Byte by byte, update after only some bytes. That is enough to reassign slots. */
		if (!byte_by_byte || *data % 4 == 0)
			send_and_check_frame(display);
	}

	/* Do what close() does, for each file but /dev/lcd and those refused as UTF-16. */
	for (struct textlcd_stream *stream = display->streams; !stream->charlcd; stream++)
		if (!textlcd_stream_detect_utf16(stream, (const u8 *)"  ", 2))
			textlcd_stream_finish(stream);
	send_and_check_frame(display);
	check_slots(&display->screen);
}

static bool cell_looks_the_same(const struct display *a, const struct display *b, unsigned int cell)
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
	static struct display written_whole, written_bytewise;

	if (size < 2)
		return 0;

	run_input(&written_whole, data, size, false);
	run_input(&written_bytewise, data, size, true);

	assert(!memcmp(&written_whole.screen.cursor, &written_bytewise.screen.cursor,
		       sizeof(written_whole.screen.cursor)));
	for (unsigned int i = 0; i < hd44780_cell_count(&written_whole.screen.layout); i++) {
		assert(written_whole.screen.cells[i].ch == written_bytewise.screen.cells[i].ch);
		assert(cell_looks_the_same(&written_whole, &written_bytewise, i));
	}

	return 0;
}
