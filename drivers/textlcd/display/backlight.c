// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when the backlight is lit, and at what level (brightness). It is lit while it is
 * switched on and has not timed out, and during the flash that ESC [ L * requests. To "wake" it
 * is to restart its time-out. outputs.c sends the result to the hardware.
 */

#include <linux/string.h>

#include "hardware.h"

/* The length of a flash, which is the same as in the kernel's charlcd driver. */
#define FLASH_MS	4000

/* Returns the backlight's state, and asserts that the caller holds the lock. */
static struct textlcd_backlight *locked_backlight(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return &lcd->backlight;
}

static void restart_timeout(struct textlcd_backlight *backlight)
{
	if (backlight->on && backlight->timeout_ms)
		backlight->times_out_at = ktime_add_ms(ktime_get(), backlight->timeout_ms);
	else
		backlight->times_out_at = KTIME_MAX;
}

/* Sets the backlight's initial state. The display's features must already be filled in. */
void textlcd_backlight_init(struct textlcd *lcd, const struct textlcd_config *config)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	if (lcd->features & TEXTLCD_FEATURE_BACKLIGHT) {
		backlight->max_level = lcd->features & TEXTLCD_FEATURE_DIMMING ?
				       TEXTLCD_MAX_LEVEL : 1;
		backlight->timeout_ms = config->backlight_timeout_ms;
	}
	/* A backlight that starts switched off gets the full level when it is first switched on. */
	backlight->level = min(config->brightness ?: TEXTLCD_MAX_LEVEL, backlight->max_level) ?: 1;
	backlight->color = lcd->features & TEXTLCD_FEATURE_COLOR ? config->color : TEXTLCD_WHITE;
	backlight->wake_rows = GENMASK(config->layout.rows - 1, 0);
	textlcd_backlight_switch(lcd, config->brightness);
}

/* Returns the level that was set, regardless of a flash or a time-out. Takes the lock. */
unsigned int textlcd_backlight_get_level(struct textlcd *lcd)
{
	unsigned int level;

	rt_mutex_lock(&lcd->lock);
	level = lcd->backlight.on ? lcd->backlight.level : 0;
	rt_mutex_unlock(&lcd->lock);

	return level;
}

/* Switches the backlight off, or on at its last level that was not 0. Restarts the time-out. */
void textlcd_backlight_switch(struct textlcd *lcd, bool on)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	backlight->on = on;
	restart_timeout(backlight);
}

/* Sets the level and ends any flash. A level of 0 switches the backlight off. */
void textlcd_backlight_set_level(struct textlcd *lcd, unsigned int level)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	if (level)
		backlight->level = level;
	backlight->flash_ends_at = 0;
	textlcd_backlight_switch(lcd, level);
}

/*
 * The next three functions use WRITE_ONCE(), because sysfs reads these settings without the
 * lock.
 */
void textlcd_backlight_set_color(struct textlcd *lcd, u32 color)
{
	WRITE_ONCE(locked_backlight(lcd)->color, color);
}

void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms)
{
	WRITE_ONCE(locked_backlight(lcd)->timeout_ms, ms);
	restart_timeout(&lcd->backlight);
}

void textlcd_backlight_set_wake_rows(struct textlcd *lcd, unsigned long rows)
{
	WRITE_ONCE(locked_backlight(lcd)->wake_rows, rows);
}

void textlcd_backlight_flash(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	if (backlight->max_level)
		backlight->flash_ends_at = ktime_add_ms(ktime_get(), FLASH_MS);
}

/* Cancels a flash and the time-out, so that after shutdown the backlight is simply on or off. */
void textlcd_backlight_cancel_timers(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	backlight->flash_ends_at = 0;
	backlight->times_out_at = KTIME_MAX;
}

/*
 * Records a row's text, and returns true if any of it is new.
 *
 * If a writer pauses while it overwrites old text (O_TRUNC), the rest of the old text is erased,
 * and this function is called with @erasing set. It remembers the erased characters, so that they
 * do not count as new when the writer continues and sends them again.
 */
static bool record_row(struct textlcd_layer *layer, unsigned int row, bool erasing)
{
	struct textlcd_row_history *history = &layer->history[row];
	const struct textlcd_screen *screen = &layer->screen;
	u64 replacements = screen->replacement_ids[TEXTLCD_WHOLE_SCREEN] +
			   screen->replacement_ids[TEXTLCD_ROW_ZONE(row)];
	bool has_new_text = false;
	unsigned int column;

	if (history->replacements != replacements)
		memset(history->erased, 0, sizeof(history->erased));
	history->replacements = replacements;

	for (column = 0; column < screen->layout.columns; column++) {
		u32 ch = screen->cells[hd44780_cell(&screen->layout, row, column)].ch;

		if (ch == history->text[column])
			continue;

		has_new_text |= ch != history->erased[column];
		history->erased[column] = erasing ? history->text[column] : 0;
		history->text[column] = ch;
	}

	return has_new_text;
}

/*
 * Records the text of each row, and returns a mask of the rows with new text. Records nothing if
 * the backlight is off or has no time-out, or if the layer is a pop-up that is not yet shown.
 */
static unsigned long record_rows(struct textlcd *lcd, struct textlcd_layer *layer, bool erasing)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);
	unsigned long new_rows = 0;
	unsigned int row;

	if (!backlight->on || !backlight->timeout_ms || !layer->raised)
		return 0;

	for (row = 0; row < layer->screen.layout.rows; row++)
		__assign_bit(row, &new_rows, record_row(layer, row, erasing));

	return new_rows;
}

/*
 * Restarts the time-out if there is new text in a row of the main screen that wake_rows lists, or
 * in any row of a pop-up.
 */
void textlcd_backlight_wake_on_new_text(struct textlcd *lcd, struct textlcd_layer *layer)
{
	unsigned long wake_rows = layer == lcd->main ? lcd->backlight.wake_rows : ULONG_MAX;

	if (record_rows(lcd, layer, false) & wake_rows)
		restart_timeout(&lcd->backlight);
}

/* Records that old text was erased because its writer paused, without waking the backlight. */
void textlcd_backlight_record_erasure(struct textlcd *lcd, struct textlcd_layer *layer)
{
	record_rows(lcd, layer, true);
}

/* Returns the time at which the flash ends or else the backlight times out, or KTIME_MAX. */
ktime_t textlcd_backlight_next_change(struct textlcd *lcd, ktime_t now)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);

	if (backlight->flash_ends_at > now)
		return backlight->flash_ends_at;

	return backlight->times_out_at > now ? backlight->times_out_at : KTIME_MAX;
}

/* Scales red, green and blue by @level / @max_level. Rounds up, so that a dim colour stays lit. */
static u32 scale_color(u32 color, unsigned int level, unsigned int max_level)
{
	u32 scaled = 0;
	unsigned int shift;

	for (shift = 0; color >> shift; shift += BITS_PER_BYTE)
		scaled |= DIV_ROUND_UP((color >> shift & 0xff) * level, max_level) << shift;

	return scaled;
}

/* Fills in the level and the colour that the backlight should have at the time @now. */
void textlcd_backlight_snapshot(struct textlcd *lcd, ktime_t now, struct textlcd_levels *levels)
{
	struct textlcd_backlight *backlight = locked_backlight(lcd);
	bool lit = (backlight->on && now < backlight->times_out_at) ||
		   now < backlight->flash_ends_at;

	levels->backlight = lit ? backlight->level : 0;
	levels->rgb = scale_color(backlight->color, levels->backlight, backlight->max_level ?: 1);
}
