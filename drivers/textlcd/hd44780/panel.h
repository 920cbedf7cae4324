/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's controllers: starting them, updating them, reading them back. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include "chip.h"
#include "compare.h"
#include "link.h"

/**
 * enum hd44780_repair - what must come before the next update, least first
 * @HD44780_REPAIR_NONE: nothing
 * @HD44780_REPAIR_RESYNC: realign the bus and send everything again
 * @HD44780_REPAIR_START: as after power-up
 */
enum hd44780_repair {
	HD44780_REPAIR_NONE,
	HD44780_REPAIR_RESYNC,
	HD44780_REPAIR_START,
};

/**
 * struct hd44780_panel - a panel as the driver believes it to be
 * @link: the way to it
 * @chip: the kind of its controllers
 * @controllers: how many it has
 * @slots: how many 5x8 glyphs each holds
 * @supply_mv: their supply
 * @booster: the supply is low enough to need the voltage booster
 * @sequential_segments: the glass is wired to the segment pins in their order
 * @shadow: what they hold
 * @repair: what the next update must do first
 * @readback_works: the bus is readable, and gave a right answer when it was last aligned
 * @busy_flag_stuck: the busy flag has proved useless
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

/* For chips/. An error is kept in the link, and ends the sequence. */
void hd44780_send_op(struct hd44780_panel *panel, struct hd44780_op op, u32 busy_ns);
void hd44780_send_instruction(struct hd44780_panel *panel, u8 value);
void hd44780_send_strobe(struct hd44780_panel *panel, u8 value, u32 busy_ns);
void hd44780_set_function(struct hd44780_panel *panel, u8 function);

#endif
