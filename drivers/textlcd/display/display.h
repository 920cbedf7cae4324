/* SPDX-License-Identifier: GPL-2.0 */
/* A display, and what the driver's files need from each other. */
#ifndef TEXTLCD_H
#define TEXTLCD_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "config.h"
#include "hd44780/panel.h"
#include "text/stream.h"

#define TEXTLCD_SHUTDOWN_TEXT_MAX	255

/**
 * struct textlcd_levels - the settings that do not pass through the controller
 * @backlight: 0 to &textlcd.max_backlight
 * @contrast: 0 to TEXTLCD_MAX_LEVEL
 */
struct textlcd_levels {
	int backlight;
	int contrast;
};

/**
 * struct textlcd - one display
 * @dev: its class device. Open files hold a reference, so this structure
 *	outlives the hardware.
 * @cdev: /dev/lcdN
 * @charlcd: /dev/lcd, on the first display
 * @led: the backlight as an LED
 * @debugfs: its directory of counters
 * @features: a mask of &enum textlcd_feature
 * @max_backlight: 0 without a backlight, 1 if switched, 255 if dimmed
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
 * @gone: the hardware is no longer ours. Written under @bus_lock too.
 * @read_lock: lets one reader of the chip at a time queue for @bus_lock
 * @bus_lock: guards the hardware and the fields from here to @failed. Taken before @lock.
 * @panel: the controllers
 * @frame: what the update in progress is sending
 * @applied: the levels that the hardware has, or -1 where unknown
 * @suspended: updates must wait for the resume
 * @contrast_pwm: or NULL
 * @backlight_pwm: or NULL
 * @supply: or NULL
 * @supplied: @supply is enabled
 * @shown: what @changes was when the last finished update began; read without a lock
 * @failed: that update failed; likewise
 * @caught_up: woken whenever @bus_lock is dropped
 * @update_work: updates the panel for writers that do not wait
 * @wipe_work: ends a replacement whose file stays open
 * @flash_work: ends a flash of the backlight
 * @resync_work: the periodic resync
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct miscdevice charlcd;
	struct led_classdev led;
	struct dentry *debugfs;
	u32 features;
	unsigned int max_backlight;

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

	struct mutex read_lock;	/* taken before bus_lock */
	struct mutex bus_lock;	/* the hardware */
	struct hd44780_panel panel;
	struct hd44780_frame frame;
	struct textlcd_levels applied;
	bool suspended;
	struct pwm_device *contrast_pwm;
	struct pwm_device *backlight_pwm;
	struct regulator *supply;
	bool supplied;
	atomic64_t shown;
	bool failed;

	wait_queue_head_t caught_up;
	struct work_struct update_work;
	struct delayed_work wipe_work;
	struct delayed_work flash_work;
	struct delayed_work resync_work;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

/* Whether the update for a change has finished; if so, &textlcd.failed says how. */
static inline bool textlcd_has_shown(struct textlcd *lcd, u64 change)
{
	return atomic64_read_acquire(&lcd->shown) >= change;
}

/* device.c */
int devm_textlcd_register(struct device *parent, const struct textlcd_config *config,
			  struct hd44780_bus *bus);

/* module.c */
extern struct class textlcd_class;
extern dev_t textlcd_first_devt;
extern struct workqueue_struct *textlcd_workqueue;
extern struct dentry *textlcd_debugfs;
#define TEXTLCD_MAX_DISPLAYS	64

/* update.c */
void textlcd_update_init(struct textlcd *lcd);
int textlcd_lock(struct textlcd *lcd);
u64 textlcd_unlock_changed(struct textlcd *lcd);
int textlcd_commit(struct textlcd *lcd);
int textlcd_update(struct textlcd *lcd, u64 change);
int textlcd_update_locked(struct textlcd *lcd);
void textlcd_unlock_bus(struct textlcd *lcd);
void textlcd_update_soon(struct textlcd *lcd);
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms);
void textlcd_update_stop(struct textlcd *lcd);

/* messages.c */
void textlcd_show_greeting(struct textlcd *lcd);
void textlcd_remove_greeting(struct textlcd *lcd);
void textlcd_show_shutdown_text(struct textlcd *lcd);

/* levels.c */
int textlcd_levels_init(struct textlcd *lcd, const struct textlcd_config *config);
int textlcd_levels_apply(struct textlcd *lcd, struct textlcd_levels levels);
void textlcd_levels_off(struct textlcd *lcd);
unsigned int textlcd_get_backlight(struct textlcd *lcd);
int textlcd_set_backlight(struct textlcd *lcd, unsigned int level);

/* led.c */
int devm_textlcd_register_led(struct textlcd *lcd);

/* power.c */
int textlcd_supply_on(struct textlcd *lcd);
int devm_textlcd_power_on(struct textlcd *lcd);
void textlcd_shutdown(struct textlcd *lcd);
extern const struct dev_pm_ops textlcd_pm_ops;

/* file.c */
extern const struct file_operations textlcd_fops;
int devm_textlcd_register_charlcd(struct textlcd *lcd);

/* ioctl.c */
long textlcd_ioctl(struct textlcd *lcd, struct textlcd_stream *stream, bool writable,
		   unsigned int number, void __user *user);

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

/* debugfs.c */
void textlcd_debugfs_add(struct textlcd *lcd);

/* bus/gpio.c */
extern struct platform_driver textlcd_gpio_driver;

/* bus/pcf8574.c */
#if IS_ENABLED(CONFIG_I2C)
int textlcd_pcf8574_register(void);
void textlcd_pcf8574_unregister(void);
#else
static inline int textlcd_pcf8574_register(void)
{
	return 0;
}

static inline void textlcd_pcf8574_unregister(void)
{
}
#endif

#endif
