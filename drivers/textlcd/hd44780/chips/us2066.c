// SPDX-License-Identifier: GPL-2.0
/* WiseChip's US2066 OLED controller, whose settings lie two tables of instructions deep. */

#include <linux/kernel.h>

#include "chips.h"
#include "hd44780/panel.h"

/* In the function. */
#define SECOND_TABLE	BIT(0)
#define EXTENDED	BIT(1)

/* Extended instructions. The last two take their argument as data. */
#define UPRIGHT		0x06
#define FORMAT		0x08	/* five dots wide, and a plain cursor */
#define   FORMAT_SHORT_LINES	BIT(0)
#define SHIFT_CELLS	0x1d	/* and not dots */
#define SHIFT_ALL_LINES	0x1f	/* in the second table, after SHIFT_CELLS */
#define NO_SCROLL	0x80
#define LEAVE_OLED	0x78
#define ENTER_OLED	0x79
#define REGULATOR	0x71
/* As after a reset. It acts only on a module that is strapped for 5 V, which needs it. */
#define   REGULATOR_ON	0x5c
#define ROM		0x72	/* with eight glyph slots */
#define   ROM_SHIFT	2

/* OLED instructions, which take their argument as an instruction. */
#define BRIGHTNESS	0x81
#define SEGMENTS	0xda
#define   SEGMENTS_ALTERNATE	BIT(4)

/* The others, as after a reset: fading, clock, phases, deselect level, supply and pin. */
static const u8 oled_defaults[] = { 0x23, 0x00, 0xd5, 0x70, 0xd9, 0x78, 0xdb, 0x20, 0xdc, 0x00 };

static void select_table(struct hd44780_panel *panel, u8 function, u8 table)
{
	hd44780_set_function(panel, (function & HD44780_FUNCTION_TWO_LINES) | table);
}

static void set_extended(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_instruct(panel, instruction);
	hd44780_send(panel, (struct hd44780_op){ .value = argument, .data = true },
		     panel->link.bus->timing.data);
}

static void set_oled(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_instruct(panel, instruction);
	hd44780_send(panel, (struct hd44780_op){ .value = argument },
		     panel->link.bus->timing.instruction);
}

static void us2066_set_level(struct hd44780_panel *panel, u8 function)
{
	select_table(panel, function, EXTENDED);
	hd44780_instruct(panel, ENTER_OLED);
	set_oled(panel, BRIGHTNESS, panel->held.level);
	hd44780_instruct(panel, LEAVE_OLED);
	select_table(panel, function, 0);
}

/* A sequence may have been cut short anywhere, and any setting may be wrong. */
static void us2066_align(struct hd44780_panel *panel, u8 function)
{
	bool short_lines = function & HD44780_FUNCTION_SHORT_LINES;
	unsigned int i;

	/* The first may be taken for an argument. Elsewhere these only move the counter. */
	hd44780_instruct(panel, LEAVE_OLED);
	hd44780_instruct(panel, LEAVE_OLED);

	select_table(panel, function, 0);
	select_table(panel, function, EXTENDED);
	set_extended(panel, REGULATOR, REGULATOR_ON);
	set_extended(panel, ROM, (function & HD44780_FUNCTION_FONT) << ROM_SHIFT);
	hd44780_instruct(panel, FORMAT | (short_lines ? FORMAT_SHORT_LINES : 0));
	hd44780_instruct(panel, UPRIGHT);
	hd44780_instruct(panel, SHIFT_CELLS);
	hd44780_instruct(panel, NO_SCROLL);

	hd44780_instruct(panel, ENTER_OLED);
	for (i = 0; i < ARRAY_SIZE(oled_defaults); i += 2)
		set_oled(panel, oled_defaults[i], oled_defaults[i + 1]);
	set_oled(panel, SEGMENTS, panel->sequential_segments ? 0 : SEGMENTS_ALTERNATE);
	hd44780_instruct(panel, LEAVE_OLED);

	select_table(panel, function, SECOND_TABLE);
	select_table(panel, function, EXTENDED);
	hd44780_instruct(panel, SHIFT_ALL_LINES);
	select_table(panel, function, 0);

	us2066_set_level(panel, function);
}

const struct hd44780_chip hd44780_chip_us2066 = {
	/* The datasheet gives no execution times; these are the longest that drivers wait. */
	.timing = {
		.instruction	= 40 * NSEC_PER_USEC,
		.data		= 40 * NSEC_PER_USEC,
		.home		= 2 * NSEC_PER_MSEC,
		.power_up	= 2 * NSEC_PER_MSEC,
	},
	/* An HD44780's nominal clock, which those times suggest. */
	.clock_hz = 270000,
	.slots = 8,
	.max_columns = 20,
	.short_lines = true,
	.fixed_function = true,
	.roms = { "us2066-a", "us2066-b", "us2066-c" },
	/* The only one with all of ASCII. */
	.usual_rom = 1,
	.level = HD44780_LEVEL_BRIGHTNESS,
	.usual_level = 0x7f,
	.align = us2066_align,
	.set_level = us2066_set_level,
};
