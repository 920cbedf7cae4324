/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, as the layers above see it: change what should be shown under its
 * lock, then wait for its thread to bring the hardware in line.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kthread.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "config.h"
#include "parts.h"
#include "text/stream.h"

#define TEXTLCD_SHUTDOWN_TEXT_MAX	255

struct dentry;
struct device;
struct textlcd_hardware;

/**
 * struct textlcd_shutdown_text - what to leave on the panel
 * @bytes: as they were written
 * @written: how many
 * @length: the same, less a final newline
 * @next_offset: where in its file the write after the last one would be
 * @written_at: when the last one came, in jiffies
 */
struct textlcd_shutdown_text {
	u8 bytes[TEXTLCD_SHUTDOWN_TEXT_MAX + sizeof("\r\n")];
	size_t written;
	size_t length;
	loff_t next_offset;
	unsigned long written_at;
};

/**
 * struct textlcd - one display
 * @features: a mask of &enum textlcd_feature
 * @max_backlight: 0 without a backlight, 1 if switched, 255 if dimmed
 * @backlight_parts: a mask of the &enum textlcd_part that make the backlight
 * @contrast_parts: and the contrast
 * @hardware: what only the thread may touch
 * @lock: guards the fields from here to @gone. Never held during I/O. It lends
 *	its holder the priority of whoever waits, the thread included.
 * @screen: what should be shown
 * @rom_index: the number by which the controller knows the ROM of @screen
 * @charlcd: the unfinished escape of /dev/lcd, which as in the kernel's driver
 *	outlasts the file
 * @greeting: the screen still holds the greeting
 * @brightness: the backlight's level while it is lit; never 0
 * @color: its colour, as 0xRRGGBB
 * @flash_ends: until then the backlight is lit, whatever the screen says
 * @light_timeout_ms: how long it stays lit after it was woken, or 0
 * @wake_rows: a mask of the rows whose text wakes it; set without the lock
 * @dark_at: when it times out, or KTIME_MAX
 * @contrast: what the contrast should be
 * @resync_interval_ms: how often to resync, or 0
 * @shutdown_text: what to leave on the panel
 * @changes: counts changes to all of the above
 * @gone: the hardware is no longer ours
 * @shown: what @changes was when the last finished update began
 * @worked: the same for the last in which each part did not fail
 * @caught_up: woken after each update, and when the display has gone
 * @update_work: the update, for the thread
 * @alarm: asks for an update when a wipe or a change of the light is due
 * @resync_work: the periodic resync
 */
struct textlcd {
	u32 features;
	unsigned int max_backlight;
	unsigned long backlight_parts;
	unsigned long contrast_parts;
	struct textlcd_hardware *hardware;

	struct rt_mutex lock;
	struct textlcd_screen screen;
	u8 rom_index;
	struct textlcd_charlcd_parser charlcd;
	bool greeting;
	unsigned int brightness;
	u32 color;
	ktime_t flash_ends;
	unsigned int light_timeout_ms;
	unsigned long wake_rows;
	ktime_t dark_at;
	unsigned int contrast;
	unsigned int resync_interval_ms;
	struct textlcd_shutdown_text shutdown_text;
	u64 changes;
	bool gone;

	atomic64_t shown;
	atomic64_t worked[TEXTLCD_PARTS];
	wait_queue_head_t caught_up;
	struct kthread_work update_work;
	struct delayed_work alarm;
	struct delayed_work resync_work;
};

/* lifecycle.c */
int textlcd_display_init(struct textlcd *lcd, struct device *dev,
			 const struct textlcd_config *config, struct hd44780_bus *bus);
void textlcd_display_destroy(struct textlcd *lcd);
int devm_textlcd_display_start(struct textlcd *lcd, const struct textlcd_config *config);
void textlcd_display_stop(struct textlcd *lcd);
void textlcd_display_suspend(struct textlcd *lcd);
void textlcd_display_resume(struct textlcd *lcd);

/* change.c */
int textlcd_lock(struct textlcd *lcd);
void textlcd_unlock(struct textlcd *lcd);
u64 textlcd_submit(struct textlcd *lcd);
int textlcd_outcome(struct textlcd *lcd, u64 change, unsigned long parts);
int textlcd_wait(struct textlcd *lcd, u64 change, unsigned long parts);
int textlcd_commit(struct textlcd *lcd, unsigned long parts);
unsigned int textlcd_get_backlight(struct textlcd *lcd);
void textlcd_set_backlight(struct textlcd *lcd, unsigned int level);

/* thread.c */
void textlcd_thread_queue(struct textlcd *lcd, struct kthread_work *work);

/* timers.c */
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms);

/* messages.c */
void textlcd_remove_greeting(struct textlcd *lcd);

/* settings.c */
extern const char * const textlcd_long_lines[2];
const struct textlcd_rom *textlcd_find_rom(const char *name);
int textlcd_set_rom(struct textlcd *lcd, const struct textlcd_rom *rom);

/* diagnostics.c */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip);
void textlcd_publish_counters(struct textlcd *lcd, struct dentry *dir);

#endif
