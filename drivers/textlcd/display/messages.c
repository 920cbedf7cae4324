// SPDX-License-Identifier: GPL-2.0
/* The texts that the driver itself shows: the greeting, and the shutdown or reboot text. */

#include <linux/device.h>
#include <linux/kernel.h>

#include "hardware.h"

/* Clears the main screen and draws a message, as if it were written to /dev/lcdN. */
static void draw_message(struct textlcd *lcd, const struct textlcd_message *message)
{
	struct textlcd_screen *screen = &lcd->main->screen;
	struct textlcd_stream stream = { .screen = screen };

	lockdep_assert_held(&lcd->lock);

	textlcd_screen_reset_modes(screen);
	textlcd_screen_clear(screen);
	if (!message->length)
		return;

	textlcd_stream_write(&stream, message->bytes, message->length);
	textlcd_stream_finish(&stream);
	textlcd_apply_requests(lcd, screen);
}

/*
 * Draws the greeting on the main screen. Preserves the cursor, modes, shift and reserved glyph
 * slots, which a program may have set by ioctl.
 */
void textlcd_draw_greeting(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->main->screen;
	struct textlcd_cursor cursor = screen->cursor, saved_cursor = screen->saved_cursor;
	u8 user_slots = screen->glyphs.user_slots;
	int shift[HD44780_MAX_CONTROLLERS];
	u32 modes = screen->modes;

	memcpy(shift, screen->shift, sizeof(shift));
	draw_message(lcd, &lcd->messages[TEXTLCD_GREETING]);

	textlcd_screen_reset_modes(screen);
	screen->modes = modes;
	screen->cursor = cursor;
	screen->saved_cursor = saved_cursor;
	screen->glyphs.user_slots = user_slots;
	memcpy(screen->shift, shift, sizeof(shift));
}

/*
 * Sets the greeting to the display's name on the first row and its size on the last row, and
 * draws it. A user can see from this that the name and the size are right.
 */
void textlcd_show_default_greeting(struct textlcd *lcd)
{
	struct textlcd_message *greeting = &lcd->messages[TEXTLCD_GREETING];
	const struct hd44780_layout *layout = &lcd->main->screen.layout;
	char name[16], size[16] = "";

	snprintf(name, sizeof(name), "textlcd %s", dev_name(lcd->hardware->panel.link.dev));
	if (layout->rows > 1)
		snprintf(size, sizeof(size), "%ux%u", layout->columns, layout->rows);
	/* The name, a newline for each further row, and the size. Each is cut to fit. */
	greeting->length = scnprintf(greeting->bytes, sizeof(greeting->bytes), "%.*s%.*s%.*s",
				     layout->columns, name, layout->rows - 1, "\n\n\n",
				     layout->columns, size);
	lcd->showing_greeting = true;
	textlcd_draw_greeting(lcd);
}

/* Clears the greeting before a user's text goes to @screen, unless @screen is a pop-up's. */
void textlcd_remove_greeting(struct textlcd *lcd, struct textlcd_screen *screen)
{
	lockdep_assert_held(&lcd->lock);
	if (!lcd->showing_greeting || screen != &lcd->main->screen)
		return;

	textlcd_screen_blank(screen);
	lcd->showing_greeting = false;
}

/*
 * Shows the shutdown text instead of the last text written, which would go out of date. A reboot
 * uses the reboot text if there is one. If the text is empty, switches the backlight off.
 */
void textlcd_show_shutdown_text(struct textlcd *lcd)
{
	const struct textlcd_message *message = &lcd->messages[TEXTLCD_REBOOT_TEXT];

	if (system_state != SYSTEM_RESTART || !message->length)
		message = &lcd->messages[TEXTLCD_SHUTDOWN_TEXT];

	draw_message(lcd, message);
	if (!message->length)
		textlcd_backlight_switch(lcd, false);
	textlcd_backlight_cancel_timers(lcd);
}
