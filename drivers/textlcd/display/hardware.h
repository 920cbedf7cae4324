/* SPDX-License-Identifier: GPL-2.0 */
/* The hardware's side of a display, and what the files of display/ need from each other. */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include "display.h"
#include "hd44780/panel.h"
#include "outputs.h"

/**
 * struct textlcd_hardware - a display's hardware, as the driver believes it to be
 * @dev: its device
 * @read_lock: lets one reader of the chip at a time queue for @lock
 * @lock: guards the hardware and the fields below. Taken before &textlcd.lock.
 * @panel: the controllers
 * @outputs: light, contrast and supply
 * @frame: what the update in progress is sending
 * @suspended: updates must wait for the resume
 */
struct textlcd_hardware {
	struct device *dev;
	struct mutex read_lock;	/* taken before lock */
	struct mutex lock;	/* the hardware */
	struct hd44780_panel panel;
	struct textlcd_outputs outputs;
	struct hd44780_frame frame;
	bool suspended;
};

/* update.c */
void textlcd_update_init(struct textlcd *lcd);
int textlcd_update_locked(struct textlcd *lcd);
void textlcd_unlock_bus(struct textlcd *lcd);
void textlcd_update_stop(struct textlcd *lcd);

/* messages.c */
void textlcd_show_greeting(struct textlcd *lcd);
void textlcd_show_shutdown_text(struct textlcd *lcd);

#endif
