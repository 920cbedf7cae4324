// SPDX-License-Identifier: GPL-2.0
/*
 * WiseChip's US2066 OLED controller. Flags of "function set" select one of its instruction
 * tables: the HD44780's, a second table or an extended table. A further table of OLED
 * instructions is entered from the extended one.
 */

#include <linux/kernel.h>

#include "chips.h"
#include "hd44780/panel.h"

/* The "function set" flags that select an instruction table. */
#define BASIC_TABLE		0
#define SECOND_TABLE		BIT(0)
#define EXTENDED_TABLE		BIT(1)

/* Extended instructions. SET_REGULATOR and SELECT_ROM take an argument, which is sent as data. */
#define SET_UPRIGHT		0x06	/* the picture is neither mirrored nor upside down */
#define SET_FORMAT		0x08	/* characters five dots wide, and a plain cursor */
#define   FORMAT_SHORT_LINES	BIT(0)
#define SHIFT_CELLS		0x1d	/* shift by cells, not by dots */
#define SHIFT_ALL_LINES		0x1f	/* in the second table, after SHIFT_CELLS */
#define NO_SCROLL		0x80
#define LEAVE_OLED		0x78
#define ENTER_OLED		0x79
#define SET_REGULATOR		0x71
/* This is the reset value. Only modules wired for 5 V use the regulator, and they need it on. */
#define   REGULATOR_ON		0x5c
#define SELECT_ROM		0x72	/* also selects eight glyph slots */
#define   ROM_SHIFT		2

/* OLED instructions. Each takes an argument, which is sent as an instruction. */
#define SET_BRIGHTNESS		0x81
#define SET_PHASE_LENGTHS	0xd9
#define SET_SEGMENT_PINS	0xda
#define   SEGMENTS_ALTERNATE	BIT(4)
#define SET_DESELECT_LEVEL	0xdb

/* The other OLED instructions, each followed by its reset value. */
static const u8 oled_defaults[] = {
	0x23, 0x00,	/* fading */
	0xd5, 0x70,	/* clock */
	0xdc, 0x00,	/* the VSL and GPIO pins */
};

/**
 * struct oled_module - the settings that a module's maker recommends
 * @phase_lengths: the lengths of the two phases in which a pixel is driven
 * @deselect_level: the VCOMH level
 * @sequential_segments: the segment pins are wired in order, and not alternately
 * @direction_is_wired: the module's wiring sets the picture's direction and the order of the
 *	segments, so the driver must not set them
 */
struct oled_module {
	u8 phase_lengths;
	u8 deselect_level;
	bool sequential_segments;
	bool direction_is_wired;
};

static void select_table(struct hd44780_panel *panel, u8 function_flags, u8 table)
{
	hd44780_send_function_set(panel, (function_flags & HD44780_FUNCTION_TWO_LINES) | table);
}

static void send_extended_setting(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_send_instruction(panel, instruction);
	hd44780_send_op(panel, (struct hd44780_op){ .value = argument, .is_data = true },
			panel->link.bus->timing.data_ns);
}

static void send_oled_setting(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_send_instruction(panel, instruction);
	hd44780_send_op(panel, (struct hd44780_op){ .value = argument },
			panel->link.bus->timing.instruction_ns);
}

static void us2066_set_brightness(struct hd44780_panel *panel, u8 function_flags)
{
	select_table(panel, function_flags, EXTENDED_TABLE);
	hd44780_send_instruction(panel, ENTER_OLED);
	send_oled_setting(panel, SET_BRIGHTNESS, panel->shadow.contrast_or_brightness);
	hd44780_send_instruction(panel, LEAVE_OLED);
	select_table(panel, function_flags, BASIC_TABLE);
}

/*
 * Sends every setting, even those with a suitable reset value. An earlier sequence may have
 * been interrupted anywhere, so any setting may be wrong.
 */
static void init_controller(struct hd44780_panel *panel, u8 function_flags,
			    struct oled_module module)
{
	bool sequential_segments = module.sequential_segments || panel->sequential_segments;
	bool short_lines = function_flags & HD44780_FUNCTION_SHORT_LINES;
	unsigned int i;

	/*
	 * Send this twice, because an unfinished instruction may take the first as its argument.
	 * Outside the OLED table, this byte only moves the address counter.
	 */
	hd44780_send_instruction(panel, LEAVE_OLED);
	hd44780_send_instruction(panel, LEAVE_OLED);

	select_table(panel, function_flags, BASIC_TABLE);
	select_table(panel, function_flags, EXTENDED_TABLE);
	send_extended_setting(panel, SET_REGULATOR, REGULATOR_ON);
	send_extended_setting(panel, SELECT_ROM,
			      (function_flags & HD44780_FUNCTION_ROM) << ROM_SHIFT);
	hd44780_send_instruction(panel, SET_FORMAT | (short_lines ? FORMAT_SHORT_LINES : 0));
	if (!module.direction_is_wired)
		hd44780_send_instruction(panel, SET_UPRIGHT);
	hd44780_send_instruction(panel, SHIFT_CELLS);
	hd44780_send_instruction(panel, NO_SCROLL);

	hd44780_send_instruction(panel, ENTER_OLED);
	for (i = 0; i < ARRAY_SIZE(oled_defaults); i += 2)
		send_oled_setting(panel, oled_defaults[i], oled_defaults[i + 1]);
	send_oled_setting(panel, SET_PHASE_LENGTHS, module.phase_lengths);
	send_oled_setting(panel, SET_DESELECT_LEVEL, module.deselect_level);
	if (!module.direction_is_wired)
		send_oled_setting(panel, SET_SEGMENT_PINS,
				  sequential_segments ? 0 : SEGMENTS_ALTERNATE);
	hd44780_send_instruction(panel, LEAVE_OLED);

	select_table(panel, function_flags, SECOND_TABLE);
	select_table(panel, function_flags, EXTENDED_TABLE);
	hd44780_send_instruction(panel, SHIFT_ALL_LINES);
	select_table(panel, function_flags, BASIC_TABLE);

	us2066_set_brightness(panel, function_flags);
}

/* A module of unknown make gets the controller's reset values. */
static void us2066_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct oled_module module = {
		.phase_lengths = 0x78,
		.deselect_level = 0x20,
	};

	init_controller(panel, function_flags, module);
}

static void so1602a_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct oled_module module = {
		.phase_lengths = 0x78,
		.deselect_level = 0x20,
		.direction_is_wired = true,
	};

	init_controller(panel, function_flags, module);
}

static void nhd_slim_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct oled_module module = {
		.phase_lengths = 0xf1,
		.deselect_level = 0x40,
	};

	init_controller(panel, function_flags, module);
}

static void nhd_mini_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct oled_module module = {
		.phase_lengths = 0xf1,
		.deselect_level = 0x40,
		.sequential_segments = true,
	};

	init_controller(panel, function_flags, module);
}

/*
 * The fields that all modules share. The datasheet gives no execution times, so these are the
 * longest times that other drivers wait. They resemble an HD44780's, so clock_hz is the
 * HD44780's nominal clock. ROM B is the default, because only that ROM has all of ASCII.
 */
#define US2066(init_function, short_lines_rows)			\
	.timing = {						\
		.instruction_ns	= 40 * NSEC_PER_USEC,		\
		.data_ns	= 40 * NSEC_PER_USEC,		\
		.home_ns	= 2 * NSEC_PER_MSEC,		\
		.power_up_ns	= 2 * NSEC_PER_MSEC,		\
	},							\
	.clock_hz = 270000,					\
	.slots = 8,						\
	.max_columns = 20,					\
	.short_lines_from = short_lines_rows,			\
	.fixed_function = true,					\
	.roms = { "us2066-a", "us2066-b", "us2066-c" },		\
	.default_rom = 1,					\
	.adjusts = HD44780_ADJUSTS_BRIGHTNESS,			\
	.default_brightness = 0x7f,				\
	.init = init_function,					\
	.set_contrast_or_brightness = us2066_set_brightness

const struct hd44780_chip hd44780_chip_us2066 = { US2066(us2066_init, 3) };
const struct hd44780_chip hd44780_chip_nhd_slim = { US2066(nhd_slim_init, 3) };
const struct hd44780_chip hd44780_chip_nhd_mini = { US2066(nhd_mini_init, 3) };
/* The SO1602A shows the first two lines of four-line mode, so its second row is at 0x20. */
const struct hd44780_chip hd44780_chip_so1602a = { US2066(so1602a_init, 2) };
