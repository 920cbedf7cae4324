/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of display/ to the code in user/ and device/. A caller takes the lock, changes
 * what should be shown and submits the change. The display's thread then updates the hardware.
 *
 * Changes are numbered in the order in which they are submitted. An update "covers" every
 * change that was submitted before it began.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kthread.h>
#include <linux/list.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "config.h"
#include "text/stream.h"

#define TEXTLCD_MESSAGE_MAX	255

struct dentry;
struct device;
struct textlcd_hardware;

/**
 * enum textlcd_part - the parts of a display, each of which can fail on its own
 * @TEXTLCD_PART_PANEL: the controllers
 * @TEXTLCD_PART_SUPPLY: the regulator that powers the controllers
 * @TEXTLCD_PART_CONTRAST_PWM: the PWM on the contrast pin, V0
 * @TEXTLCD_PART_BACKLIGHT_PWM: the PWM that dims the backlight
 * @TEXTLCD_PART_BUS_BACKLIGHT: the backlight's pin or chip that the bus driver controls
 * @TEXTLCD_PART_BACKLIGHT_LEDS: LEDs of another driver that serve as the backlight
 * @TEXTLCD_PARTS: the number of parts
 */
enum textlcd_part {
	TEXTLCD_PART_PANEL,
	TEXTLCD_PART_SUPPLY,
	TEXTLCD_PART_CONTRAST_PWM,
	TEXTLCD_PART_BACKLIGHT_PWM,
	TEXTLCD_PART_BUS_BACKLIGHT,
	TEXTLCD_PART_BACKLIGHT_LEDS,
	TEXTLCD_PARTS
};

/* The parts that must work for text to be shown. */
#define TEXTLCD_TEXT_PARTS	(BIT(TEXTLCD_PART_PANEL) | BIT(TEXTLCD_PART_SUPPLY))

/**
 * struct textlcd_backlight - the backlight's state, which backlight.c manages
 * @max_level: 0 if there is no backlight, 1 if it is switched, 255 if it is dimmed
 * @parts: a mask of the parts that drive the backlight; see &enum textlcd_part
 * @on: the backlight is switched on, though it may have timed out
 * @level: the brightness while lit, up to @max_level; never 0
 * @color: the colour, as 0xRRGGBB
 * @timeout_ms: how long the backlight stays lit after it is switched on or new text appears, or 0
 *	for no time-out
 * @wake_rows: a mask of the rows in which new text restarts the time-out
 * @times_out_at: when the time-out puts the backlight out, or KTIME_MAX
 * @flash_ends_at: until this time the backlight is lit, even if it is switched off
 */
struct textlcd_backlight {
	unsigned int max_level;
	unsigned long parts;
	bool on;
	unsigned int level;
	u32 color;
	unsigned int timeout_ms;
	unsigned long wake_rows;
	ktime_t times_out_at;
	ktime_t flash_ends_at;
};

/**
 * struct textlcd_row_history - what backlight.c remembers of a row, to recognise new text
 * @text: the row's characters at the last update
 * @erased: for each cell, the old character that was erased because the writer paused, or 0
 * @replacements: how many times the row or the whole screen had been replaced, at the last update
 */
struct textlcd_row_history {
	u32 text[HD44780_MAX_COLUMNS];
	u32 erased[HD44780_MAX_COLUMNS];
	u64 replacements;
};

/**
 * struct textlcd_erase_timer - when to erase old text that new text has not overwritten
 * @replacement_id: which replacement this timer is for; see textlcd_screen_mark_stale()
 * @due: when to erase the text, on the "idle clock": the monotonic clock minus the time in updates
 * @limit: when to erase the text at the latest, on the monotonic clock
 */
struct textlcd_erase_timer {
	u64 replacement_id;
	ktime_t due;
	ktime_t limit;
};

/**
 * struct textlcd_layer - the main screen or a pop-up
 * @link: in &textlcd.layers
 * @screen: its text, cursor, modes and glyphs
 * @erase_timers: one for the whole screen, and one for each row
 * @history: one for each row of @screen
 * @raised: the layer is shown, unless another layer covers it. The main layer is always
 *	raised. A pop-up is raised by the first update after it receives text.
 * @closed: the layer is a pop-up whose file has been closed
 * @raised_at: when a pop-up was raised
 */
struct textlcd_layer {
	struct list_head link;
	struct textlcd_screen screen;
	struct textlcd_erase_timer erase_timers[TEXTLCD_ZONES];
	struct textlcd_row_history history[HD44780_MAX_ROWS];
	bool raised;
	bool closed;
	ktime_t raised_at;
};

enum textlcd_message_id {
	TEXTLCD_GREETING,
	TEXTLCD_SHUTDOWN_TEXT,
	TEXTLCD_REBOOT_TEXT,
	TEXTLCD_MESSAGES
};

/**
 * struct textlcd_message - a text that is stored through sysfs, for the driver to show
 * @bytes: the text as it was written
 * @length_with_newline: the number of bytes, including any final newline
 * @length: the number of bytes without the final newline
 * @next_offset: the file offset at which a write would continue the text
 * @written_at: the time of the last write
 */
struct textlcd_message {
	u8 bytes[TEXTLCD_MESSAGE_MAX + sizeof("\r\n")];
	size_t length_with_newline;
	size_t length;
	loff_t next_offset;
	ktime_t written_at;
};

/**
 * struct textlcd - one display
 * @features: a mask of &enum textlcd_feature
 * @contrast_parts: a mask of the parts that set the contrast; see &enum textlcd_part
 * @hardware: the state of the hardware, which is private to display/
 * @lock: protects the fields from here to @gone, and is never held during I/O. It is an
 *	rt_mutex so that a low-priority holder inherits the priority of a waiter.
 * @main: the screen of /dev/lcdN
 * @layers: the pop-ups, from the top one down, and lastly @main
 * @open_popups: how many pop-ups have an open file
 * @popup_ms: the minimum time for which a pop-up is shown
 * @rom_index: the number by which the controller selects the ROM
 * @charlcd: the unfinished escape sequence of /dev/lcd. As in the kernel's charlcd
 *	driver, it is kept from one open file to the next.
 * @showing_greeting: @main still holds the greeting
 * @backlight: the backlight
 * @contrast: the contrast, from 0 to TEXTLCD_MAX_LEVEL
 * @resync_requested: the next update must begin with a resync
 * @resync_interval_ms: how often to resync, or 0 for never
 * @messages: indexed by &enum textlcd_message_id
 * @last_change: the number of the latest change to the fields above
 * @gone: the device was unbound or shut down, so files get ENODEV
 * @last_finished: the number of the latest change that a finished update has covered
 * @last_success: for each part, the number of the latest change that it carried out without error
 * @update_done: woken after each update, and when @gone is set
 * @update_work: runs an update on the thread
 * @alarm: schedules an update for the next deadline
 * @resync_work: requests the periodic resync
 */
struct textlcd {
	u32 features;
	unsigned long contrast_parts;
	struct textlcd_hardware *hardware;

	struct rt_mutex lock;
	struct textlcd_layer *main;
	struct list_head layers;
	unsigned int open_popups;
	unsigned int popup_ms;
	u8 rom_index;
	struct textlcd_charlcd_parser charlcd;
	bool showing_greeting;
	struct textlcd_backlight backlight;
	unsigned int contrast;
	bool resync_requested;
	unsigned int resync_interval_ms;
	struct textlcd_message messages[TEXTLCD_MESSAGES];
	u64 last_change;
	bool gone;

	atomic64_t last_finished;
	atomic64_t last_success[TEXTLCD_PARTS];
	wait_queue_head_t update_done;
	struct kthread_work update_work;
	struct delayed_work alarm;
	struct delayed_work resync_work;
};

/* backlight.c */
unsigned int textlcd_backlight_get_level(struct textlcd *lcd);
void textlcd_backlight_set_level(struct textlcd *lcd, unsigned int level);
void textlcd_backlight_set_color(struct textlcd *lcd, u32 color);
void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms);
void textlcd_backlight_set_wake_rows(struct textlcd *lcd, unsigned long rows);

/* diagnostics.c */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip);
void textlcd_add_debugfs_counters(struct textlcd *lcd, struct dentry *dir);

/* lifecycle.c */
int textlcd_display_init(struct textlcd *lcd, struct device *dev,
			 const struct textlcd_config *config, struct hd44780_bus *bus);
void textlcd_display_destroy(struct textlcd *lcd);
int devm_textlcd_display_start(struct textlcd *lcd, const struct textlcd_config *config);
void textlcd_display_stop(struct textlcd *lcd);
void textlcd_display_suspend(struct textlcd *lcd);
void textlcd_display_resume(struct textlcd *lcd);

/* messages.c */
void textlcd_draw_greeting(struct textlcd *lcd);
void textlcd_remove_greeting(struct textlcd *lcd, struct textlcd_screen *screen);

/* popup.c */
struct textlcd_layer *textlcd_popup_open(struct textlcd *lcd);
void textlcd_popup_close(struct textlcd *lcd, struct textlcd_layer *popup);

/* settings.c */
extern const char * const textlcd_long_lines_names[2];
const struct textlcd_rom *textlcd_find_rom(const char *name);
int textlcd_set_rom(struct textlcd *lcd, const struct textlcd_rom *rom);
void textlcd_set_long_lines(struct textlcd *lcd, bool cut);
void textlcd_apply_requests(struct textlcd *lcd, struct textlcd_screen *screen);

/* timers.c */
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms);

/* update.c */
int textlcd_lock(struct textlcd *lcd);
void textlcd_unlock(struct textlcd *lcd);
u64 textlcd_unlock_and_submit(struct textlcd *lcd);
int textlcd_unlock_and_wait(struct textlcd *lcd, unsigned long parts);
int textlcd_wait_for_change(struct textlcd *lcd, u64 change, unsigned long parts);
int textlcd_change_status(struct textlcd *lcd, u64 change, unsigned long parts);
void textlcd_queue_on_thread(struct textlcd *lcd, struct kthread_work *work);

#endif
