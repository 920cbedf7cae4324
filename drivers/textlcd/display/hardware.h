/* SPDX-License-Identifier: GPL-2.0 */
/* The hardware's side of a display, and what the files of display/ need from each other. */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include <linux/mutex.h>

#include "display.h"
#include "hd44780/panel.h"
#include "outputs.h"

/**
 * struct textlcd_wipe - the wait for the rest of a replacement
 * @replacement: which one
 * @due: when to stop waiting
 * @limit: the latest that updates can make that
 */
struct textlcd_wipe {
	u64 replacement;
	ktime_t due;
	ktime_t limit;
};

/**
 * struct textlcd_deadlines - what an update leaves for the clock to do
 * @began: when it began
 * @stale: a mask of the zones in which it shows replaced text
 * @wipes: when that must go
 * @light: when the light next changes by itself, or KTIME_MAX
 * @row_hashes: of each row's characters, while the light has a time-out
 */
struct textlcd_deadlines {
	ktime_t began;
	unsigned long stale;
	struct textlcd_wipe wipes[TEXTLCD_ZONES];
	ktime_t light;
	u32 row_hashes[HD44780_MAX_ROWS];
};

/**
 * struct textlcd_hardware - a display's hardware, as the driver believes it to be
 * @thread: does all I/O. The fields from @panel on are its own, and need no lock.
 * @read_lock: lets one reader of the chip at a time queue for @thread
 * @panel: the controllers
 * @outputs: light, contrast and supply
 * @frame: what the update in progress is sending to @panel
 * @levels: and to @outputs
 * @deadlines: what is due later
 * @suspended: updates must wait for the resume
 */
struct textlcd_hardware {
	struct kthread_worker *thread;
	struct mutex read_lock;	/* keeps the thread's queue short */
	struct hd44780_panel panel;
	struct textlcd_outputs outputs;
	struct hd44780_frame frame;
	struct textlcd_levels levels;
	struct textlcd_deadlines deadlines;
	bool suspended;
};

/* probe.c */
int devm_textlcd_equip(struct textlcd *lcd, const struct textlcd_config *config);

/* thread.c */
int textlcd_thread_create(struct textlcd *lcd, const char *name);
int textlcd_thread_call(struct textlcd *lcd, int (*function)(struct textlcd *lcd, void *data),
			void *data);

/* update.c */
void textlcd_take_snapshot(struct textlcd *lcd);
void textlcd_send_snapshot(struct textlcd_hardware *hardware);
void textlcd_update(struct textlcd *lcd);

/* timers.c */
void textlcd_timers_init(struct textlcd *lcd);
void textlcd_timers_before_update(struct textlcd *lcd);
void textlcd_timers_after_update(struct textlcd *lcd);
void textlcd_timers_stop(struct textlcd *lcd);

/* messages.c */
void textlcd_show_greeting(struct textlcd *lcd);
void textlcd_show_shutdown_text(struct textlcd *lcd);

#endif
