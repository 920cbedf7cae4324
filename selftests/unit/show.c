// SPDX-License-Identifier: GPL-2.0
/*
 * A filter for the tests in screens/ that renders text with the driver's own code.
 *
 * Each line of input is "ROM SLOTS TEXT", with | between rows, and replaces the text of a 20x4
 * display. For each input line, the output has a line with one word per cell: either a ROM code
 * as 2 hexadecimal digits, or the eight rows of a glyph as 16 hexadecimal digits.
 */

#include <stdio.h>

#include "render/render.h"
#include "text/stream.h"

static struct textlcd_screen screen;
static struct hd44780_frame frame;

static void render_text(const char *rom_name, unsigned int slots, char *text)
{
	struct textlcd_stream stream = { .screen = &screen, .replace_pending = true };
	const struct textlcd_rom *const *rom = textlcd_roms;

	while (strcmp((*rom)->name, rom_name))
		rom++;
	screen.rom = *rom;
	screen.layout.slots = slots;

	for (char *separator = strchr(text, '|'); separator; separator = strchr(separator, '|'))
		*separator = '\n';
	textlcd_stream_write(&stream, (const u8 *)text, strlen(text));
	textlcd_stream_finish(&stream);
	textlcd_render_frame(&screen, &frame);
}

static void print_cell(unsigned int row, unsigned int column)
{
	const struct hd44780_state *state = &frame.controller[0];
	u8 code = state->ddram[hd44780_cell(&screen.layout, row, column)];

	if (code >= HD44780_CGRAM_CODES)
		printf("%02x", code);
	for (int y = 0; code < HD44780_CGRAM_CODES && y < 8; y++)
		printf("%02x", state->cgram[code * 8 + y]);
	putchar(' ');
}

int main(void)
{
	const struct hd44780_layout layout = {
		.rows = 4, .columns = 20, .buffer_width = 20, .controllers = 1,
	};
	char rom_name[32], text[1024];
	unsigned int slots;

	textlcd_screen_init(&screen, &layout, textlcd_roms[0]);
	while (scanf("%31s %u%*c%1023[^\n]", rom_name, &slots, text) == 3) {
		render_text(rom_name, slots, text);
		for (unsigned int i = 0; i < layout.rows * layout.columns; i++)
			print_cell(i / layout.columns, i % layout.columns);
		putchar('\n');
	}

	return 0;
}
