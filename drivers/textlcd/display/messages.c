// SPDX-License-Identifier: GPL-2.0
/* What the driver itself puts on the screen. Callers hold &textlcd.lock. */

#include <linux/device.h>

#include "hardware.h"

static void put_row(struct textlcd_screen *screen, unsigned int row, const char *text)
{
	unsigned int column;

	for (column = 0; column < screen->layout.columns && text[column]; column++)
		textlcd_screen_set_char(screen, hd44780_cell(&screen->layout, row, column),
					text[column]);
}

/**
 * textlcd_show_greeting() - show that the wiring is right, down to the last row
 * @lcd: the display
 */
void textlcd_show_greeting(struct textlcd *lcd)
{
	const struct hd44780_layout *layout = &lcd->screen.layout;
	char text[HD44780_MAX_COLUMNS + 1];

	snprintf(text, sizeof(text), "%ux%u", layout->columns, layout->rows);
	put_row(&lcd->screen, layout->rows - 1, text);
	snprintf(text, sizeof(text), "textlcd %s", dev_name(lcd->hardware->panel.link.dev));
	put_row(&lcd->screen, 0, text);
	lcd->greeting = true;
}

/**
 * textlcd_remove_greeting() - make way for a user's first text
 * @lcd: the display
 */
void textlcd_remove_greeting(struct textlcd *lcd)
{
	if (lcd->greeting)
		textlcd_screen_blank(&lcd->screen);
	lcd->greeting = false;
}

/**
 * textlcd_show_shutdown_text() - replace text that is about to go stale
 * @lcd: the display
 */
void textlcd_show_shutdown_text(struct textlcd *lcd)
{
	struct textlcd_stream stream = { .screen = &lcd->screen };

	textlcd_screen_reset_modes(&lcd->screen);
	textlcd_screen_clear(&lcd->screen);
	lcd->flash_ends = 0;
	lcd->dark_at = KTIME_MAX;

	if (!lcd->shutdown_text.length) {
		lcd->screen.lit = false;
		return;
	}

	textlcd_stream_write(&stream, lcd->shutdown_text.bytes, lcd->shutdown_text.length);
	textlcd_stream_finish(&stream);
}
