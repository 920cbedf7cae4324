// SPDX-License-Identifier: GPL-2.0
/* The texts that the driver itself shows: the greeting and the shutdown text. */

#include <linux/device.h>

#include "hardware.h"

static void put_row(struct textlcd_screen *screen, unsigned int row, const char *text)
{
	unsigned int column;

	for (column = 0; column < screen->layout.columns && text[column]; column++)
		textlcd_screen_set_char(screen, hd44780_cell(&screen->layout, row, column),
					text[column]);
}

/* The greeting uses the first and last rows, to show that the wiring and the size are right. */
void textlcd_show_greeting(struct textlcd *lcd)
{
	const struct hd44780_layout *layout = &lcd->main.screen.layout;
	char text[HD44780_MAX_COLUMNS + 1];

	snprintf(text, sizeof(text), "%ux%u", layout->columns, layout->rows);
	put_row(&lcd->main.screen, layout->rows - 1, text);
	snprintf(text, sizeof(text), "textlcd %s", dev_name(lcd->hardware->panel.link.dev));
	put_row(&lcd->main.screen, 0, text);
	lcd->showing_greeting = true;
}

/* Called before a user's text goes to @screen. Text in a pop-up leaves the greeting alone. */
void textlcd_remove_greeting(struct textlcd *lcd, struct textlcd_screen *screen)
{
	lockdep_assert_held(&lcd->lock);
	if (!lcd->showing_greeting || screen != &lcd->main.screen)
		return;

	textlcd_screen_blank(screen);
	lcd->showing_greeting = false;
}

/* Replaces the screen, whose text nobody will keep up to date any more. */
void textlcd_show_shutdown_text(struct textlcd *lcd)
{
	struct textlcd_stream stream = { .screen = &lcd->main.screen };

	textlcd_screen_reset_modes(&lcd->main.screen);
	textlcd_screen_clear(&lcd->main.screen);

	if (lcd->shutdown_text.length) {
		textlcd_stream_write(&stream, lcd->shutdown_text.bytes, lcd->shutdown_text.length);
		textlcd_stream_finish(&stream);
		textlcd_apply_requests(lcd, &lcd->main.screen);
	} else {
		textlcd_backlight_switch(lcd, false);
	}
	textlcd_backlight_stop_timing(lcd);
}
