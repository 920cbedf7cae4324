/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of a display that can fail, each on its own. */
#ifndef TEXTLCD_PARTS_H
#define TEXTLCD_PARTS_H

#include <linux/bits.h>

/**
 * enum textlcd_part - something that an update sets
 * @TEXTLCD_PART_PANEL: the controllers
 * @TEXTLCD_PART_SUPPLY: their supply
 * @TEXTLCD_PART_CONTRAST_PWM: the PWM on V0
 * @TEXTLCD_PART_LIGHT_PWM: the PWM that dims the backlight
 * @TEXTLCD_PART_LIGHT: what the bus has for the backlight
 * @TEXTLCD_PART_LEDS: LEDs of another driver that are the backlight
 * @TEXTLCD_PARTS: how many there are
 */
enum textlcd_part {
	TEXTLCD_PART_PANEL,
	TEXTLCD_PART_SUPPLY,
	TEXTLCD_PART_CONTRAST_PWM,
	TEXTLCD_PART_LIGHT_PWM,
	TEXTLCD_PART_LIGHT,
	TEXTLCD_PART_LEDS,
	TEXTLCD_PARTS
};

/* The parts that must have worked for text to count as shown. */
#define TEXTLCD_FOR_TEXT	(BIT(TEXTLCD_PART_PANEL) | BIT(TEXTLCD_PART_SUPPLY))

#endif
