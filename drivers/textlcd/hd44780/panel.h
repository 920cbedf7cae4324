/* SPDX-License-Identifier: GPL-2.0 */
/* Initialises, updates and reads back a panel's controllers. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include "chip.h"
#include "compare.h"
#include "link.h"

/**
 * enum hd44780_repair - what an update must do first, from least to most thorough
 * @HD44780_REPAIR_NONE: nothing
 * @HD44780_REPAIR_RESYNC: synchronise the bus and send everything again, without a clear
 * @HD44780_REPAIR_FULL_INIT: run the full start-up sequence, as after power-up
 */
enum hd44780_repair {
	HD44780_REPAIR_NONE,
	HD44780_REPAIR_RESYNC,
	HD44780_REPAIR_FULL_INIT,
};

/**
 * struct hd44780_panel - the driver's knowledge of a panel
 * @link: sends bytes to its controllers, and reads from them
 * @chip: the type of its controllers
 * @controllers: how many controllers it has
 * @slots: how many 5x8 glyphs each controller holds
 * @supply_mv: the supply voltage
 * @booster: the supply is low enough to need the voltage booster
 * @sequential_segments: a US2066's segment pins are wired in order, and not alternately
 * @shadow: a copy of what the controllers are believed to hold
 * @repair: what the next update must do first
 * @readback_works: the bus is readable, and passed the read-back test at the last initialisation
 * @busy_flag_stuck: the busy flag always reads as set, so timed waits are used
 */
struct hd44780_panel {
	struct hd44780_link link;
	const struct hd44780_chip *chip;
	unsigned int controllers;
	unsigned int slots;
	unsigned int supply_mv;
	bool booster;
	bool sequential_segments;
	struct hd44780_frame shadow;
	enum hd44780_repair repair;
	bool readback_works;
	bool busy_flag_stuck;
};

void hd44780_request_repair(struct hd44780_panel *panel, enum hd44780_repair repair);
void hd44780_check_power(struct hd44780_panel *panel, bool will_write);
int hd44780_update(struct hd44780_panel *panel, const struct hd44780_frame *frame);
int hd44780_read_back(struct hd44780_panel *panel, unsigned int controller, u8 *ddram, u8 *cgram);
int hd44780_prepare_power_off(struct hd44780_panel *panel);

/* For the files in chips/. An error is stored in the link, and stops the rest of the sequence. */
void hd44780_send_op(struct hd44780_panel *panel, struct hd44780_op op, u32 busy_ns);
void hd44780_send_instruction(struct hd44780_panel *panel, u8 value);
void hd44780_send_single_strobe(struct hd44780_panel *panel, u8 value, u32 busy_ns);
void hd44780_send_function_set(struct hd44780_panel *panel, u8 function_flags);

#endif
