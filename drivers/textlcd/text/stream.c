// SPDX-License-Identifier: GPL-2.0
/* Splits the bytes written to a file into escape sequences, controls and characters. */

#include "ansi.h"
#include "screen/cursor.h"
#include "stream.h"

static bool is_raw_mode(const struct textlcd_stream *stream)
{
	return stream->raw || textlcd_rom_is_raw(stream->screen->rom);
}

/* Shows the bytes of an unfinished UTF-8 character as Windows-1252. */
static void flush_decoder(struct textlcd_stream *stream)
{
	u32 chars[TEXTLCD_UTF8_MAX];

	textlcd_stream_put_unicode(stream, chars, textlcd_utf8_flush(&stream->decoder, chars));
}

static void handle_cr(struct textlcd_stream *stream)
{
	if (!stream->before_cr.valid) {
		stream->before_cr.valid = true;
		stream->before_cr.replace_pending = stream->replace_pending;
		stream->before_cr.column = stream->screen->cursor.shown_column;
	}
	textlcd_stream_prepare_move(stream);
	textlcd_cursor_set_column(stream->screen, 0);
}

/*
 * CR LF must act as a plain LF does, so undo two effects of a preceding CR. As a cursor movement,
 * the CR cleared replace_pending, which would keep the old text despite O_TRUNC. It also moved
 * the visible cursor away from the end of the text.
 */
static void handle_lf(struct textlcd_stream *stream)
{
	struct textlcd_screen *screen = stream->screen;
	bool restore_column = stream->before_cr.valid;

	if (restore_column && stream->before_cr.replace_pending) {
		stream->replace_pending = true;
		restore_column = false;
	}
	textlcd_stream_prepare_write(stream);
	textlcd_cursor_newline(screen, restore_column ? stream->before_cr.column :
							screen->cursor.shown_column);
}

static void handle_screen_control(struct textlcd_stream *stream, u8 byte)
{
	switch (byte) {
	case '\b':
		textlcd_stream_prepare_move(stream);
		textlcd_cursor_backspace(stream->screen);
		break;
	case '\t':
		textlcd_stream_prepare_write(stream);
		textlcd_cursor_tab(stream->screen);
		break;
	case '\n':
		handle_lf(stream);
		break;
	case '\f':
		textlcd_screen_clear(stream->screen);
		break;
	case '\r':
		handle_cr(stream);
		break;
	}
}

static void handle_control(struct textlcd_stream *stream, u8 byte)
{
	const struct hd44780_layout *layout = &stream->screen->layout;

	stream->last_char.ch = 0;
	switch (byte) {
	/* Bytes 0 to 7 show the glyph slots. */
	case 0 ... HD44780_MAX_SLOTS - 1:
		if (byte < hd44780_slot_count(layout))
			textlcd_stream_put_char(stream,
						TEXTLCD_RAW(hd44780_slot_code(layout, byte)));
		break;
	case '\b':
	case '\t':
	case '\n':
	case '\f':
	case '\r':
		if (textlcd_stream_is_row_device(stream))
			textlcd_row_handle_control(stream, byte);
		else
			handle_screen_control(stream, byte);
		break;
	default:
		if (is_raw_mode(stream))
			textlcd_stream_put_char(stream, TEXTLCD_RAW(byte));
	}
}

static void handle_text(struct textlcd_stream *stream, u8 byte)
{
	u32 chars[TEXTLCD_UTF8_MAX];

	if (byte < ' ' || byte == ASCII_DEL)
		handle_control(stream, byte);
	else if (is_raw_mode(stream))
		textlcd_stream_put_char(stream, TEXTLCD_RAW(byte));
	else if (byte < 0x80)
		textlcd_stream_put_char(stream, byte);
	else
		textlcd_stream_put_unicode(stream, chars,
					   textlcd_utf8_decode(&stream->decoder, byte, chars));
}

static void handle_byte(struct textlcd_stream *stream, u8 byte)
{
	if (stream->decoder.length && (byte < 0x80 || is_raw_mode(stream)))
		flush_decoder(stream);
	/* On /dev/lcdN-rowM, LF ends any sequence, so that it cannot swallow later lines. */
	if (byte == '\n' && textlcd_stream_is_row_device(stream))
		stream->escape.state = TEXTLCD_NO_ESCAPE;

	switch (textlcd_escape_feed(&stream->escape, byte)) {
	case TEXTLCD_ESCAPE_TEXT:
		handle_text(stream, byte);
		break;
	case TEXTLCD_ESCAPE_COMPLETE:
		textlcd_ansi_execute(stream, byte);
		break;
	case TEXTLCD_ESCAPE_CONSUMED:
		break;
	}
}

/* Most bytes are ASCII outside any sequence, and can bypass handle_byte(). */
static bool is_plain_ascii(const struct textlcd_stream *stream, u8 byte)
{
	return byte >= ' ' && byte < ASCII_DEL && stream->escape.state == TEXTLCD_NO_ESCAPE &&
	       !stream->decoder.length && !is_raw_mode(stream);
}

static bool is_bom_byte(u8 byte)
{
	return byte == 0xfe || byte == 0xff;
}

/*
 * Looks for a UTF-16 byte-order mark at the start of the file, and records the result in the
 * stream. Call this before each write of one or more bytes. Returns true if the file is UTF-16,
 * in which case these bytes and all later ones must be refused.
 */
bool textlcd_stream_detect_utf16(struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	bool has_held_byte = stream->encoding == TEXTLCD_ENCODING_HALF_BOM;

	if (has_held_byte || (stream->encoding == TEXTLCD_ENCODING_UNKNOWN && count > 1)) {
		u8 first = has_held_byte ? stream->first_byte : bytes[0];
		u8 second = has_held_byte ? bytes[0] : bytes[1];

		if (is_bom_byte(first) && is_bom_byte(second) && first != second &&
		    !stream->charlcd && !is_raw_mode(stream))
			stream->encoding = TEXTLCD_ENCODING_UTF16;
	}

	return stream->encoding == TEXTLCD_ENCODING_UTF16;
}

/* Marks the file as not UTF-16, and handles the first byte if it was held back. */
static void rule_out_utf16(struct textlcd_stream *stream)
{
	if (stream->encoding == TEXTLCD_ENCODING_HALF_BOM)
		handle_byte(stream, stream->first_byte);
	stream->encoding = TEXTLCD_ENCODING_8BIT;
}

/* Applies one or more bytes to the screen. textlcd_stream_detect_utf16() must have seen them. */
void textlcd_stream_write(struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	if (stream->charlcd) {
		textlcd_charlcd_write(stream->charlcd, stream->screen, bytes, count);
		return;
	}

	/* Hold back a lone first byte that may be half of a UTF-16 byte-order mark. */
	if (stream->encoding == TEXTLCD_ENCODING_UNKNOWN && count == 1 && is_bom_byte(bytes[0]) &&
	    !is_raw_mode(stream)) {
		stream->encoding = TEXTLCD_ENCODING_HALF_BOM;
		stream->first_byte = bytes[0];
		return;
	}

	rule_out_utf16(stream);
	for (; count; count--, bytes++) {
		if (is_plain_ascii(stream, *bytes))
			textlcd_stream_put_char(stream, *bytes);
		else
			handle_byte(stream, *bytes);
		if (*bytes != '\r')
			stream->before_cr.valid = false;
	}
}

/*
 * Call when the file's text is complete. Shows any bytes that were held back, and erases any old
 * text that the new text has replaced but not overwritten. Returns true if there was anything to
 * show or erase.
 */
bool textlcd_stream_finish(struct textlcd_stream *stream)
{
	bool had_pending_text = stream->encoding == TEXTLCD_ENCODING_HALF_BOM ||
				stream->decoder.length || textlcd_stream_is_replacing(stream);

	rule_out_utf16(stream);
	flush_decoder(stream);
	textlcd_stream_erase_stale(stream);

	return had_pending_text;
}

/*
 * Finishes and resets the stream, so that the next text replaces the old text, as after a new
 * open() with O_TRUNC. Only raw mode is preserved. Returns the result of textlcd_stream_finish().
 * Do not call this for a stream on /dev/lcd.
 */
bool textlcd_stream_rewind(struct textlcd_stream *stream)
{
	bool had_pending_text = textlcd_stream_finish(stream);

	*stream = (struct textlcd_stream){
		.screen = stream->screen,
		.zone = stream->zone,
		.raw = stream->raw,
		.replace_pending = !textlcd_stream_is_row_device(stream),
	};

	return had_pending_text;
}
