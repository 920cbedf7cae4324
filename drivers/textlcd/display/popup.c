// SPDX-License-Identifier: GPL-2.0
/*
 * Pop-ups. Each is one more screen, which the update renders instead of the main screen. These
 * screens are stacked as "layers". A pop-up is hidden at first; the first update after it
 * receives text "raises" it, which puts it on top and shows it.
 *
 * A pop-up belongs to its file until the file is closed. If it has been raised by then, it passes
 * to the display, which frees it when its time is up or a newer pop-up replaces it.
 */

#include <linux/slab.h>

#include "hardware.h"

#define MAX_OPEN_POPUPS	8

static void free_popup(struct textlcd_layer *popup)
{
	list_del(&popup->link);
	kvfree(popup);
}

static void free_closed_popups(struct textlcd *lcd)
{
	struct textlcd_layer *layer, *next;

	list_for_each_entry_safe(layer, next, &lcd->layers, link)
		if (layer->closed)
			free_popup(layer);
}

/* Returns a blank pop-up that is not yet shown, or an error pointer. Takes the lock. */
struct textlcd_layer *textlcd_popup_open(struct textlcd *lcd)
{
	struct textlcd_layer *popup = kvzalloc(sizeof(*popup), GFP_KERNEL_ACCOUNT);
	const struct textlcd_screen *main_screen = &lcd->main->screen;
	int ret;

	if (!popup)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_lock(lcd);
	if (ret)
		goto free;

	if (lcd->open_popups == MAX_OPEN_POPUPS) {
		ret = -EBUSY;
		goto unlock;
	}

	textlcd_screen_init(&popup->screen, &main_screen->layout, main_screen->rom);
	popup->screen.cut_long_lines = main_screen->cut_long_lines;
	popup->screen.glyphs.skip_unused_slots = true;
	list_add(&popup->link, &lcd->layers);
	lcd->open_popups++;
	textlcd_unlock(lcd);

	return popup;

unlock:
	textlcd_unlock(lcd);
free:
	kvfree(popup);

	return ERR_PTR(ret);
}

/*
 * Closes a pop-up, and frees it if it was never raised. Otherwise waits for one update, which
 * frees the pop-up if its time is already up. Takes the lock.
 */
void textlcd_popup_close(struct textlcd *lcd, struct textlcd_layer *popup)
{
	/*
	 * Lock directly: textlcd_lock() fails after an unbind, but the pop-up must still be
	 * freed.
	 */
	rt_mutex_lock(&lcd->lock);
	lcd->open_popups--;
	popup->closed = true;
	if (popup->raised) {
		textlcd_unlock_and_wait(lcd, 0);
	} else {
		free_popup(popup);
		textlcd_unlock(lcd);
	}
}

/* Returns the layer that is shown: the top raised pop-up, or else the main layer. */
struct textlcd_layer *textlcd_top_layer(struct textlcd *lcd)
{
	struct textlcd_layer *layer;

	lockdep_assert_held(&lcd->lock);
	list_for_each_entry(layer, &lcd->layers, link)
		if (layer->raised)
			return layer;

	return lcd->main;
}

/* Puts a pop-up on top of all layers, and frees the closed pop-ups, which it replaces. */
static void raise_popup(struct textlcd *lcd, struct textlcd_layer *popup, ktime_t now)
{
	const struct textlcd_layer *layer_below = textlcd_top_layer(lcd);
	struct textlcd_screen *screen = &popup->screen;
	unsigned int i;

	/*
	 * Copy the glyph slot assignments, so that a glyph that both screens use is not sent
	 * again.
	 */
	memcpy(screen->glyphs.slot_char, layer_below->screen.glyphs.slot_char,
	       sizeof(screen->glyphs.slot_char));

	/*
	 * If this pop-up replaces a closed one, show the closed one's text in the stale cells:
	 * those that the writer has not reached yet. A shell writes one line at a time, so
	 * otherwise the second row of a volume pop-up would blink at every change of volume.
	 */
	for (i = 0; layer_below->closed && i < hd44780_cell_count(&screen->layout); i++)
		if (screen->cells[i].stale)
			screen->cells[i].ch = layer_below->screen.cells[i].ch;

	free_closed_popups(lcd);
	list_move(&popup->link, &lcd->layers);
	popup->raised = true;
	popup->raised_at = now;
}

/* Returns the oldest pop-up that has text but is not yet raised, or NULL. */
static struct textlcd_layer *find_popup_to_raise(struct textlcd *lcd)
{
	struct textlcd_layer *layer;

	list_for_each_entry_reverse(layer, &lcd->layers, link)
		if (!layer->raised && layer->screen.has_text)
			return layer;

	return NULL;
}

/* Raises new pop-ups and frees expired ones. Returns the time of the next expiry, or KTIME_MAX. */
ktime_t textlcd_update_popups(struct textlcd *lcd, ktime_t now)
{
	struct textlcd_layer *layer, *next;
	ktime_t next_expiry = KTIME_MAX;

	lockdep_assert_held(&lcd->lock);

	while ((layer = find_popup_to_raise(lcd)))
		raise_popup(lcd, layer, now);

	list_for_each_entry_safe(layer, next, &lcd->layers, link) {
		ktime_t expiry = ktime_add_ms(layer->raised_at, lcd->popup_ms);

		if (!layer->closed)
			continue;

		if (now >= expiry)
			free_popup(layer);
		else
			next_expiry = min(next_expiry, expiry);
	}

	return next_expiry;
}

/* Uncovers the main screen for the last update. Open pop-ups are freed when they are closed. */
void textlcd_remove_popups(struct textlcd *lcd)
{
	struct textlcd_layer *layer;

	lockdep_assert_held(&lcd->lock);

	free_closed_popups(lcd);
	list_for_each_entry(layer, &lcd->layers, link)
		layer->raised = layer == lcd->main;
}
