// SPDX-License-Identifier: GPL-2.0
/*
 * WiseChip's US2066 OLED controller. It has three instruction sets: the HD44780's, an extended
 * set, and an OLED set that is entered from the extended one.
 */

#include <linux/kernel.h>

#include "chips.h"
#include "hd44780/panel.h"

/* Function-set flags. */
#define SECOND_TABLE	BIT(0)
#define EXTENDED	BIT(1)

/* Extended instructions. REGULATOR and ROM take an argument, which is sent as data. */
#define UPRIGHT		0x06
#define FORMAT		0x08	/* characters five dots wide, and a plain cursor */
#define   FORMAT_SHORT_LINES	BIT(0)
#define SHIFT_CELLS	0x1d	/* shift by cells, not by dots */
#define SHIFT_ALL_LINES	0x1f	/* in the second table, after SHIFT_CELLS */
#define NO_SCROLL	0x80
#define LEAVE_OLED	0x78
#define ENTER_OLED	0x79
#define REGULATOR	0x71
/* The reset value. It affects only modules that are wired for 5 V, and those need it. */
#define   REGULATOR_ON	0x5c
#define ROM		0x72	/* with eight glyph slots */
#define   ROM_SHIFT	2

/* OLED instructions. Each takes an argument, which is sent as an instruction. */
#define BRIGHTNESS	0x81
#define PHASES		0xd9
#define SEGMENTS	0xda
#define   SEGMENTS_ALTERNATE	BIT(4)
#define DESELECT_LEVEL	0xdb

/* The other OLED instructions with their reset values: fading, clock, and VSL and GPIO. */
static const u8 oled_defaults[] = { 0x23, 0x00, 0xd5, 0x70, 0xdc, 0x00 };

/**
 * struct oled_module - the settings that a module's maker recommends
 * @phases: the lengths of the two phases in which a pixel is driven
 * @deselect_level: the VCOMH level
 * @sequential: the segment pins are wired in order, and not alternately
 * @strapped: the module's own wiring sets the picture's direction; leave it alone
 */
struct oled_module {
	u8 phases;
	u8 deselect_level;
	bool sequential;
	bool strapped;
};

static void select_table(struct hd44780_panel *panel, u8 function_flags, u8 table)
{
	hd44780_set_function(panel, (function_flags & HD44780_FUNCTION_TWO_LINES) | table);
}

static void set_extended(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_send_instruction(panel, instruction);
	hd44780_send_op(panel, (struct hd44780_op){ .value = argument, .is_data = true },
			panel->link.bus->timing.data);
}

static void set_oled(struct hd44780_panel *panel, u8 instruction, u8 argument)
{
	hd44780_send_instruction(panel, instruction);
	hd44780_send_op(panel, (struct hd44780_op){ .value = argument },
			panel->link.bus->timing.instruction);
}

static void us2066_set_level(struct hd44780_panel *panel, u8 function_flags)
{
	select_table(panel, function_flags, EXTENDED);
	hd44780_send_instruction(panel, ENTER_OLED);
	set_oled(panel, BRIGHTNESS, panel->shadow.level);
	hd44780_send_instruction(panel, LEAVE_OLED);
	select_table(panel, function_flags, 0);
}

/* An earlier sequence may have been interrupted anywhere, so any setting may be wrong. */
static void init_controller(struct hd44780_panel *panel, u8 function_flags,
			    struct oled_module module)
{
	bool sequential = module.sequential || panel->sequential_segments;
	bool short_lines = function_flags & HD44780_FUNCTION_SHORT_LINES;
	unsigned int i;

	/*
	 * Send this twice, because the first may be taken as a pending argument. Outside the
	 * OLED set it only moves the address counter.
	 */
	hd44780_send_instruction(panel, LEAVE_OLED);
	hd44780_send_instruction(panel, LEAVE_OLED);

	select_table(panel, function_flags, 0);
	select_table(panel, function_flags, EXTENDED);
	set_extended(panel, REGULATOR, REGULATOR_ON);
	set_extended(panel, ROM, (function_flags & HD44780_FUNCTION_ROM) << ROM_SHIFT);
	hd44780_send_instruction(panel, FORMAT | (short_lines ? FORMAT_SHORT_LINES : 0));
	if (!module.strapped)
		hd44780_send_instruction(panel, UPRIGHT);
	hd44780_send_instruction(panel, SHIFT_CELLS);
	hd44780_send_instruction(panel, NO_SCROLL);

	hd44780_send_instruction(panel, ENTER_OLED);
	for (i = 0; i < ARRAY_SIZE(oled_defaults); i += 2)
		set_oled(panel, oled_defaults[i], oled_defaults[i + 1]);
	set_oled(panel, PHASES, module.phases);
	set_oled(panel, DESELECT_LEVEL, module.deselect_level);
	if (!module.strapped)
		set_oled(panel, SEGMENTS, sequential ? 0 : SEGMENTS_ALTERNATE);
	hd44780_send_instruction(panel, LEAVE_OLED);

	select_table(panel, function_flags, SECOND_TABLE);
	select_table(panel, function_flags, EXTENDED);
	hd44780_send_instruction(panel, SHIFT_ALL_LINES);
	select_table(panel, function_flags, 0);

	us2066_set_level(panel, function_flags);
}

/* A module of unknown make gets the controller's reset values. */
static void us2066_init(struct hd44780_panel *panel, u8 function_flags)
{
	init_controller(panel, function_flags, (struct oled_module){ 0x78, 0x20 });
}

static void so1602a_init(struct hd44780_panel *panel, u8 function_flags)
{
	init_controller(panel, function_flags,
			(struct oled_module){ 0x78, 0x20, .strapped = true });
}

static void nhd_slim_init(struct hd44780_panel *panel, u8 function_flags)
{
	init_controller(panel, function_flags, (struct oled_module){ 0xf1, 0x40 });
}

static void nhd_mini_init(struct hd44780_panel *panel, u8 function_flags)
{
	init_controller(panel, function_flags,
			(struct oled_module){ 0xf1, 0x40, .sequential = true });
}

/*
 * The datasheet gives no execution times. These are the longest that other drivers wait, and
 * they suggest an HD44780's nominal clock. ROM B is the default, as only it has all of ASCII.
 */
#define US2066(init_function, short_rows)			\
	.timing = {						\
		.instruction	= 40 * NSEC_PER_USEC,		\
		.data		= 40 * NSEC_PER_USEC,		\
		.home		= 2 * NSEC_PER_MSEC,		\
		.power_up	= 2 * NSEC_PER_MSEC,		\
	},							\
	.clock_hz = 270000,					\
	.slots = 8,						\
	.max_columns = 20,					\
	.short_lines_from = short_rows,				\
	.fixed_function = true,					\
	.roms = { "us2066-a", "us2066-b", "us2066-c" },		\
	.default_rom = 1,					\
	.level = HD44780_LEVEL_BRIGHTNESS,			\
	.default_brightness = 0x7f,				\
	.init = init_function,					\
	.set_level = us2066_set_level

const struct hd44780_chip hd44780_chip_us2066 = { US2066(us2066_init, 3) };
const struct hd44780_chip hd44780_chip_nhd_slim = { US2066(nhd_slim_init, 3) };
const struct hd44780_chip hd44780_chip_nhd_mini = { US2066(nhd_mini_init, 3) };
/* The SO1602A shows the first two lines of four-line mode, so its second row is at 0x20. */
const struct hd44780_chip hd44780_chip_so1602a = { US2066(so1602a_init, 2) };
