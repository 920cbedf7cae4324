/* SPDX-License-Identifier: GPL-2.0 */
/* A display's entries in /dev and /sys, and the functions that are private to user/. */
#ifndef TEXTLCD_CLASS_H
#define TEXTLCD_CLASS_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>

#include "display/display.h"

#define TEXTLCD_MAX_DISPLAYS	64

/* /dev/lcdN has minor N. The minors of all rows come next, and then those of the pop-ups. */
#define TEXTLCD_FIRST_ROW_MINOR(n)	(TEXTLCD_MAX_DISPLAYS + (n) * HD44780_MAX_ROWS)
#define TEXTLCD_POPUP_MINOR(n)		(TEXTLCD_FIRST_ROW_MINOR(TEXTLCD_MAX_DISPLAYS) + (n))
#define TEXTLCD_MINORS			TEXTLCD_POPUP_MINOR(TEXTLCD_MAX_DISPLAYS)

/**
 * struct textlcd_device - the user-space interfaces of one display
 * @dev: the class device. Open files hold a reference, so this structure
 *	outlives the hardware.
 * @cdev: /dev/lcdN
 * @rows_cdev: /dev/lcdN-row0 and so on
 * @popup_cdev: /dev/lcdN-popup
 * @charlcd: /dev/lcd, which only the first display has
 * @led: the backlight as an LED
 * @debugfs: the directory of counters
 * @lcd: the display
 */
struct textlcd_device {
	struct device dev;
	struct cdev cdev;
	struct cdev rows_cdev;
	struct cdev popup_cdev;
	struct miscdevice charlcd;
	struct led_classdev led;
	struct dentry *debugfs;
	struct textlcd lcd;
};

static inline struct textlcd_device *to_textlcd_device(struct device *dev)
{
	return container_of(dev, struct textlcd_device, dev);
}

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return &to_textlcd_device(dev)->lcd;
}

/* class.c */
int textlcd_class_register(void);
void textlcd_class_unregister(void);
struct textlcd_device *devm_textlcd_alloc_device(struct device *parent);
int devm_textlcd_assign_number(struct textlcd_device *lcd_dev);
int devm_textlcd_add_device(struct textlcd_device *lcd_dev);

/* led.c */
int devm_textlcd_register_led(struct textlcd_device *lcd_dev);
void textlcd_led_set_level(struct textlcd_device *lcd_dev, unsigned int level);

/* file.c */
extern const struct file_operations textlcd_fops;

/* ioctl.c */
long textlcd_ioctl(struct textlcd *lcd, struct textlcd_stream *stream, bool writable,
		   unsigned int cmd, void __user *argp);

/* sysfs-messages.c */
extern const struct attribute_group textlcd_messages_group;

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

#endif
