// SPDX-License-Identifier: GPL-2.0
/*
 * "lcdctl print --position" must not scroll the screen, but the driver scrolls when text runs past
 * the last row. So this file predicts where the driver's cursor will be after each byte, and drops
 * characters that would go past the last cell. A line that would begin below the last row is
 * written at the given position again, so that each line of a stream is still shown.
 */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "control/placed-text.h"

static void flush_output(struct placed_text *text)
{
	display_write(text->display, text->output, text->output_length);
	text->output_length = 0;
}

static void queue_output(struct placed_text *text, const char *bytes, size_t count)
{
	if (text->output_length + count > sizeof(text->output))
		flush_output(text);
	memcpy(text->output + text->output_length, bytes, count);
	text->output_length += count;
}

/*
 * Move the cursor to the given position. The escape is sent in the same write as the text,
 * so that no other writer can move the cursor in between.
 */
static void move_to_position(struct placed_text *text)
{
	char escape[32];

	text->has_moved_to_position = true;
	text->cursor = text->position;
	queue_output(text, escape,
		     sprintf(escape, "\033[%u;%uH", text->position.row + 1,
			     text->position.column + 1));
}

/* Move the tracked cursor past one cell. Returns false if there is no room for that cell. */
static bool advance_cursor(struct placed_text *text)
{
	const struct textlcd_info *info = &text->display->info;
	struct textlcd_position *cursor = &text->cursor;

	if (cursor->row == info->rows)
		move_to_position(text);
	if (cursor->column == info->columns) {
		if (!text->wraps_long_lines || cursor->row + 1 == info->rows)
			return false;
		cursor->row++;
		cursor->column = 0;
	}
	cursor->column++;

	return true;
}

static void add_characters(struct placed_text *text, const uint32_t *chars, size_t count)
{
	for (; count; count--, chars++) {
		char bytes[TEXTLCD_UTF8_MAX] = { *chars };
		bool is_raw = text->splitter.charset.rom == ROM_RAW;
		struct cell cells[2];

		text->splitter.cells = cells;
		text->splitter.count = 0;
		split_character(&text->splitter, *chars);
		for (size_t i = 0; i < text->splitter.count; i++)
			text->last_character_dropped = !advance_cursor(text);
		if (!text->last_character_dropped)
			queue_output(text, bytes, is_raw ? 1 : encode_character(*chars, bytes));
	}
}

/*
 * If @byte is a control character, apply it to the tracked cursor and return true. Return false
 * for any byte that is shown in a cell.
 */
static bool track_control_byte(struct placed_text *text, uint8_t byte)
{
	const struct textlcd_info *info = &text->display->info;
	struct textlcd_position *cursor = &text->cursor;

	switch (byte) {
	case '\b':
		if (cursor->column)
			cursor->column--;
		return true;
	case '\t':
		cursor->column = MIN(next_tab_stop(cursor->column), info->columns);
		return true;
	case '\n':
		cursor->row = MIN(cursor->row + 1, info->rows);
		cursor->column = 0;
		return true;
	case '\f':
		*cursor = (struct textlcd_position){ 0 };
		return true;
	case '\r':
		cursor->column = 0;
		return true;
	default:
		/* Other control bytes take no cell, unless they are glyph numbers or rom is raw. */
		return byte >= info->glyphs && (byte < ' ' || byte == ASCII_DEL) &&
		       text->splitter.charset.rom != ROM_RAW;
	}
}

/*
 * Returns true if the escape sequence moves the cursor, or changes how later text moves it. ESC [ L
 * and plain ESC sequences are identified by their first letter, and CSI sequences by their last.
 * Documentation/text.rst describes each one. CSI "?7l" turns wrapping off.
 */
static bool affects_cursor(const struct textlcd_escape *escape)
{
	if (escape->completed_type == TEXTLCD_IN_CHARLCD)
		return strchr("xylrI", escape->body[0]);
	if (escape->completed_type == TEXTLCD_IN_ESC)
		return strchr("8c%", escape->body[0]);

	return strchr("HfABCDGdJu", escape->body[escape->length - 1]) ||
	       !strcmp(escape->body, "?7l");
}

static void add_byte(struct placed_text *text, char byte)
{
	bool is_utf8 = (uint8_t)byte >= 0x80 && text->splitter.charset.rom != ROM_RAW;
	enum textlcd_escape_result result = textlcd_escape_feed(&text->escape, byte);
	uint32_t chars[TEXTLCD_UTF8_MAX];

	if (!is_utf8)
		add_characters(text, chars, textlcd_utf8_flush(&text->decoder, chars));

	if (result != TEXTLCD_ESCAPE_TEXT || track_control_byte(text, byte))
		queue_output(text, &byte, 1);
	else if (is_utf8)
		add_characters(text, chars, textlcd_utf8_decode(&text->decoder, byte, chars));
	else
		add_characters(text, &(uint32_t){ (uint8_t)byte }, 1);

	/* Stop tracking once the text moves the cursor with an escape of its own. */
	if (result == TEXTLCD_ESCAPE_COMPLETE && affects_cursor(&text->escape))
		text->cursor_is_known = false;
}

void placed_text_init(struct placed_text *text, struct display *display,
		      const char *position_option)
{
	*text = (struct placed_text){
		.display = display,
		.position = display_parse_position(display, position_option),
		.wraps_long_lines = !display_can_access(display, "long_lines", R_OK) ||
				    !strcmp(display_read_word(display, "long_lines"), "wrap"),
		/* Right-to-left and autoshift modes never scroll, so they need no tracking. */
		.cursor_is_known = display_has_normal_entry_mode(display),
		.splitter.charset = display_get_charset(display),
	};
}

/* Write the next chunk of text. This is a text_sink whose @context is a struct placed_text. */
void placed_text_write(void *context, const char *bytes, size_t count)
{
	struct placed_text *text = context;

	if (count && !text->has_moved_to_position)
		move_to_position(text);
	for (size_t i = 0; i < count; i++) {
		if (text->cursor_is_known)
			add_byte(text, bytes[i]);
		else
			queue_output(text, &bytes[i], 1);
	}
	flush_output(text);
}

void placed_text_finish(struct placed_text *text)
{
	uint32_t chars[TEXTLCD_UTF8_MAX];

	add_characters(text, chars, textlcd_utf8_flush(&text->decoder, chars));
	flush_output(text);
}
