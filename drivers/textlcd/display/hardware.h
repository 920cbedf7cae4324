/* SPDX-License-Identifier: GPL-2.0 */
/* The state of a display's hardware, and the functions that are private to display/. */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include <linux/mutex.h>

#include "display.h"
#include "hd44780/panel.h"

/**
 * struct textlcd_levels - the backlight and contrast that an update sets
 * @backlight: 0 to &textlcd_backlight.max_level
 * @rgb: the backlight's colour scaled by @backlight, as 0xRRGGBB
 * @contrast: 0 to TEXTLCD_MAX_LEVEL
 */
struct textlcd_levels {
	int backlight;
	int rgb;
	int contrast;
};

/**
 * struct textlcd_pwm - a PWM output
 * @pwm: the PWM, or NULL if the display does not have this output
 * @invert: the PWM supports only the opposite polarity, so use that, and invert the duty cycle
 */
struct textlcd_pwm {
	struct pwm_device *pwm;
	bool invert;
};

/**
 * struct textlcd_outputs - a panel, and the hardware around it
 * @dev: the platform device or I2C client
 * @panel: the panel
 * @contrast_pwm: the PWM on the contrast pin, V0
 * @backlight_pwm: the PWM that dims the backlight
 * @leds: the backlight as LEDs of another driver: none, one, or red, green and blue
 * @supply: the panel's regulator, or NULL
 * @supply_enabled: this driver has enabled @supply
 * @applied_levels: the value that each &enum textlcd_part was last set to, or negative if unknown
 * @failing_parts: a mask of the parts that failed when they were last set
 * @logged_parts: a mask of the parts whose failure has been logged, and which have not recovered
 */
struct textlcd_outputs {
	struct device *dev;
	struct hd44780_panel *panel;
	struct textlcd_pwm contrast_pwm;
	struct textlcd_pwm backlight_pwm;
	struct led_classdev *leds[3];
	struct regulator *supply;
	bool supply_enabled;
	int applied_levels[TEXTLCD_PARTS];
	unsigned long failing_parts;
	unsigned long logged_parts;
};

/**
 * struct textlcd_deadlines - what an update leaves to be done later
 * @update_began: when the update began
 * @time_in_updates: the total length of all earlier updates
 * @next_erase: the earliest &textlcd_erase_timer.due, or KTIME_MAX
 * @next: the earliest of all deadlines on the monotonic clock, or KTIME_MAX
 * @parts_to_retry: a mask of the parts that failed in the update
 * @failing_since: when a part last began to fail
 */
struct textlcd_deadlines {
	ktime_t update_began;
	ktime_t time_in_updates;
	ktime_t next_erase;
	ktime_t next;
	unsigned long parts_to_retry;
	ktime_t failing_since;
};

/**
 * struct textlcd_hardware - a display's hardware, as the driver believes it to be
 * @thread: does the I/O. The fields from @panel on belong to this thread, and need no lock.
 * @read_lock: lets only one TEXTLCD_READ_CHIP at a time queue for @thread
 * @panel: the controllers
 * @outputs: backlight, contrast and supply
 * @frame: the contents and settings that the current update sends to @panel
 * @levels: the backlight and contrast that the current update sends to @outputs
 * @deadlines: what is due after the current update
 * @suspended: the system is asleep, so updates send nothing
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

#define textlcd_assert_on_thread(hardware) lockdep_assert(current == (hardware)->thread->task)

/* backlight.c */
void textlcd_backlight_init(struct textlcd *lcd, const struct textlcd_config *config);
void textlcd_backlight_switch(struct textlcd *lcd, bool on);
void textlcd_backlight_flash(struct textlcd *lcd);
void textlcd_backlight_cancel_timers(struct textlcd *lcd);
void textlcd_backlight_wake_on_new_text(struct textlcd *lcd, struct textlcd_layer *layer);
void textlcd_backlight_record_erasure(struct textlcd *lcd, struct textlcd_layer *layer);
ktime_t textlcd_backlight_next_change(struct textlcd *lcd, ktime_t now);
void textlcd_backlight_snapshot(struct textlcd *lcd, ktime_t now, struct textlcd_levels *levels);

/* messages.c */
void textlcd_show_default_greeting(struct textlcd *lcd);
void textlcd_show_shutdown_text(struct textlcd *lcd);

/* outputs.c */
void textlcd_outputs_init(struct textlcd_outputs *outputs, struct device *dev,
			  struct hd44780_panel *panel);
void textlcd_update_panel(struct textlcd_outputs *outputs, const struct hd44780_frame *frame);
void textlcd_update_levels(struct textlcd_outputs *outputs, const struct textlcd_levels *levels);
void textlcd_power_down(struct textlcd_outputs *outputs);

/* popup.c */
struct textlcd_layer *textlcd_top_layer(struct textlcd *lcd);
ktime_t textlcd_update_popups(struct textlcd *lcd, ktime_t now);
void textlcd_remove_popups(struct textlcd *lcd);

/* probe.c */
int devm_textlcd_get_outputs(struct textlcd *lcd, const struct textlcd_config *config);

/* settings.c */
int textlcd_settings_init(struct textlcd *lcd, const struct textlcd_config *config);

/* timers.c */
void textlcd_timers_init(struct textlcd *lcd);
void textlcd_apply_timed_changes(struct textlcd *lcd);
void textlcd_schedule_alarm(struct textlcd *lcd);
void textlcd_timers_stop(struct textlcd *lcd);

/* update.c */
int textlcd_create_thread(struct textlcd *lcd, const char *name);
int textlcd_call_on_thread(struct textlcd *lcd, int (*function)(struct textlcd *lcd, void *data),
			   void *data);
void textlcd_take_snapshot(struct textlcd *lcd);
void textlcd_send_snapshot(struct textlcd_hardware *hardware);
void textlcd_update(struct textlcd *lcd);

#endif
