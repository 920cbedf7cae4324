// SPDX-License-Identifier: GPL-2.0
/*
 * Users change only the screen. The update brings the hardware in line with it, on
 * the display's thread. Changes made meanwhile merge into the next one.
 */

#include "hardware.h"
#include "render/render.h"

static u32 dim(u32 color, unsigned int level, unsigned int max)
{
	u32 dimmed = 0;
	unsigned int shift;

	for (shift = 0; color >> shift; shift += BITS_PER_BYTE)
		dimmed |= DIV_ROUND_UP((color >> shift & 0xff) * level, max) << shift;

	return dimmed;
}

/**
 * textlcd_take_snapshot() - note what the hardware should show
 * @lcd: the display, locked
 */
void textlcd_take_snapshot(struct textlcd *lcd)
{
	struct textlcd_hardware *hardware = lcd->hardware;
	struct textlcd_levels *levels = &hardware->levels;
	struct hd44780_frame *frame = &hardware->frame;
	struct textlcd_screen *screen = &lcd->screen;
	ktime_t now = hardware->deadlines.began;
	bool lit = (screen->lit && now < lcd->dark_at) || now < lcd->flash_ends;

	levels->backlight = lit ? lcd->brightness : 0;
	levels->rgb = dim(lcd->color, levels->backlight, lcd->max_backlight ?: 1);
	levels->contrast = lcd->contrast;

	textlcd_render_frame(screen, frame);
	frame->controller[0].function |= lcd->rom_index;
	if (hardware->panel.chip->level == HD44780_LEVEL_CONTRAST)
		frame->level = levels->contrast;
	else if (hardware->panel.chip->level == HD44780_LEVEL_BRIGHTNESS)
		frame->level = levels->backlight;

	if (screen->wants_resync)
		hd44780_request_repair(&hardware->panel, HD44780_REPAIR_RESYNC);
	screen->wants_resync = false;
}

/**
 * textlcd_send_snapshot() - bring each part in line with the snapshot, as far as it can be
 * @hardware: the hardware
 */
void textlcd_send_snapshot(struct textlcd_hardware *hardware)
{
	if (hardware->suspended)
		return;

	textlcd_update_panel(&hardware->outputs, &hardware->frame);
	textlcd_update_levels(&hardware->outputs, &hardware->levels);
}

/**
 * textlcd_update() - show all changes so far, and wake those who wait for them
 * @lcd: the display, not locked
 */
void textlcd_update(struct textlcd *lcd)
{
	unsigned long failing;
	unsigned int part;
	u64 changes;

	if (textlcd_lock(lcd))
		return;

	changes = lcd->changes;
	if (changes == atomic64_read(&lcd->shown)) {
		textlcd_unlock(lcd);
		return;
	}

	textlcd_timers_before_update(lcd);
	textlcd_take_snapshot(lcd);
	textlcd_unlock(lcd);
	textlcd_send_snapshot(lcd->hardware);
	textlcd_timers_after_update(lcd);

	/* Text needs its parts to have worked in one and the same update. */
	failing = lcd->hardware->outputs.failing;
	if (failing & TEXTLCD_FOR_TEXT)
		failing |= TEXTLCD_FOR_TEXT;
	for_each_clear_bit(part, &failing, TEXTLCD_PARTS)
		atomic64_set(&lcd->worked[part], changes);
	atomic64_set_release(&lcd->shown, changes);
	wake_up_all(&lcd->caught_up);
}
