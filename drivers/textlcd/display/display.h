/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, as the layers above see it: change what should be shown under its
 * lock, then wait for the hardware to follow.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "config.h"
#include "text/stream.h"

#define TEXTLCD_SHUTDOWN_TEXT_MAX	255

struct dentry;
struct device;
struct textlcd_hardware;

/**
 * struct textlcd - one display
 * @features: a mask of &enum textlcd_feature
 * @max_backlight: 0 without a backlight, 1 if switched, 255 if dimmed
 * @hardware: what only display/ may touch
 * @lock: guards the fields from here to @gone. Never held during I/O.
 * @screen: what should be shown
 * @dialect: the unfinished escape of /dev/lcd, which as in the kernel's driver
 *	outlasts the file
 * @greeting: the screen still holds the greeting
 * @brightness: the backlight's level while it is lit; never 0
 * @flashing: the backlight is lit for a moment, whatever the screen says
 * @contrast: what the contrast should be
 * @resync_interval_ms: how often to resync, or 0
 * @shutdown_text: what to leave on the panel
 * @shutdown_length: its length in bytes
 * @changes: counts changes to all of the above
 * @gone: the hardware is no longer ours. Written under its lock too.
 * @shown: what @changes was when the last finished update began; read without a lock
 * @failed: that update failed; likewise
 * @caught_up: woken whenever the hardware's lock is dropped
 * @update_work: updates the panel for writers that do not wait
 * @wipe_work: ends a replacement whose file stays open
 * @flash_work: ends a flash of the backlight
 * @resync_work: the periodic resync
 */
struct textlcd {
	u32 features;
	unsigned int max_backlight;
	struct textlcd_hardware *hardware;

	struct mutex lock;	/* what should be shown */
	struct textlcd_screen screen;
	struct textlcd_charlcd dialect;
	bool greeting;
	unsigned int brightness;
	bool flashing;
	unsigned int contrast;
	unsigned int resync_interval_ms;
	u8 shutdown_text[TEXTLCD_SHUTDOWN_TEXT_MAX];
	size_t shutdown_length;
	u64 changes;
	bool gone;

	atomic64_t shown;
	bool failed;
	wait_queue_head_t caught_up;
	struct work_struct update_work;
	struct delayed_work wipe_work;
	struct delayed_work flash_work;
	struct delayed_work resync_work;
};

/* Whether the update for a change has finished; if so, &textlcd.failed says how. */
static inline bool textlcd_has_shown(struct textlcd *lcd, u64 change)
{
	return atomic64_read_acquire(&lcd->shown) >= change;
}

/* life.c */
int textlcd_display_init(struct textlcd *lcd, struct device *dev,
			 const struct textlcd_config *config, struct hd44780_bus *bus);
void textlcd_display_destroy(struct textlcd *lcd);
int devm_textlcd_display_start(struct textlcd *lcd, const struct textlcd_config *config);
void textlcd_display_stop(struct textlcd *lcd);
void textlcd_display_suspend(struct textlcd *lcd);
void textlcd_display_resume(struct textlcd *lcd);

/* update.c */
extern struct workqueue_struct *textlcd_workqueue;
int textlcd_lock(struct textlcd *lcd);
u64 textlcd_unlock_changed(struct textlcd *lcd);
int textlcd_commit(struct textlcd *lcd);
int textlcd_update(struct textlcd *lcd, u64 change);
void textlcd_update_soon(struct textlcd *lcd);
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms);
unsigned int textlcd_get_backlight(struct textlcd *lcd);
int textlcd_set_backlight(struct textlcd *lcd, unsigned int level);

/* messages.c */
void textlcd_remove_greeting(struct textlcd *lcd);

/* roms.c */
const struct textlcd_rom *textlcd_find_rom(const char *name);

/* inspect.c */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip);
void textlcd_publish_counters(struct textlcd *lcd, struct dentry *dir);

#endif
