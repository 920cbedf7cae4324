/* SPDX-License-Identifier: GPL-2.0 */
/* What sets one controller apart from its relatives. Each has a file in chips/. */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include "timing.h"

struct hd44780_panel;

/**
 * struct hd44780_chip - a kind of controller
 * @timing: its times, with the oscillator at @clock_hz
 * @clock_hz: the slowest that its oscillator runs
 * @slots: how many 5x8 glyphs it holds
 * @align: from any state, bring a parallel bus into step and set the function
 */
struct hd44780_chip {
	struct hd44780_timing timing;
	u32 clock_hz;
	unsigned int slots;
	void (*align)(struct hd44780_panel *panel, u8 function);
};

#endif
