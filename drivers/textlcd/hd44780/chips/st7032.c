// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032 and ST7036. They generate the LCD's drive voltage themselves, and show
 * nothing until it has been switched on through their second instruction table.
 */

#include <linux/minmax.h>

#include "chips.h"
#include "hd44780/panel.h"

/*
 * The datasheet gives 380 kHz with no tolerance, so allow for 350 kHz. After a reboot without a
 * loss of power, the controller's frequency setting is unknown, and the lowest setting gives two
 * thirds of 350 kHz.
 */
#define MIN_CLOCK_KHZ	233

/* The "function set" flag that selects the second instruction table. */
#define SECOND_TABLE		BIT(0)

/* Instructions of the second table. */
#define SET_OSCILLATOR		0x14	/* 1/5 bias, 183 frames a second */
#define SET_POWER		0x50	/* also carries bits 5 and 4 of the contrast */
#define   POWER_BOOSTER		BIT(2)
#define SET_FOLLOWER		0x68	/* voltage follower on; add one of these ratios */
#define   FOLLOWER_RATIO_1_25	1
#define   FOLLOWER_RATIO_2	4
#define   FOLLOWER_RATIO_2_5	5
#define SET_CONTRAST		0x70	/* carries bits 3 to 0 of the contrast */

/* How long the drive voltage takes to settle after the follower is switched on. */
#define SETTLE_NS		(200 * NSEC_PER_MSEC)
/* The drive voltage that suits most modules. */
#define TYPICAL_LCD_MV		4500
/* The drive voltage that Newhaven uses with the ST7036. */
#define NEWHAVEN_LCD_MV		5600

/*
 * Returns the contrast, on the driver's scale of 0 to 255, that gives a drive voltage of @lcd_mv.
 * With the controller's own contrast c, from 0 to 63:
 *
 * drive voltage = supply voltage * follower ratio * (c + 36) / 100
 */
static u8 contrast_for_voltage(unsigned int lcd_mv, unsigned int supply_times_ratio_mv)
{
	return clamp((int)DIV_ROUND_CLOSEST(100 * lcd_mv, supply_times_ratio_mv) - 36, 0, 63) << 2;
}

static u8 st7032_default_contrast(const struct hd44780_panel *panel)
{
	return contrast_for_voltage(TYPICAL_LCD_MV, 2 * panel->supply_mv);
}

/*
 * With the booster, aim for Newhaven's drive voltage. Without it the drive voltage cannot
 * exceed the 5 V supply, so aim for the typical voltage. The ratios match st7036_init().
 */
static u8 st7036_default_contrast(const struct hd44780_panel *panel)
{
	if (panel->booster)
		return contrast_for_voltage(NEWHAVEN_LCD_MV, panel->supply_mv * 5 / 2);

	return contrast_for_voltage(TYPICAL_LCD_MV, panel->supply_mv * 5 / 4);
}

static void send_contrast(struct hd44780_panel *panel)
{
	u8 contrast = panel->shadow.contrast_or_brightness >> 2;
	u8 booster = panel->booster ? POWER_BOOSTER : 0;

	hd44780_send_instruction(panel, SET_CONTRAST | (contrast & 0xf));
	hd44780_send_instruction(panel, SET_POWER | booster | contrast >> 4);
}

static void st7032_set_contrast(struct hd44780_panel *panel, u8 function_flags)
{
	hd44780_send_function_set(panel, function_flags | SECOND_TABLE);
	send_contrast(panel);
	hd44780_send_function_set(panel, function_flags);
}

/*
 * Initialises the controller and switches on the drive voltage. Always wait for that voltage to
 * settle, even in a resync, because it may have been off.
 */
static void sitronix_init(struct hd44780_panel *panel, u8 function_flags, u8 ratio)
{
	hd44780u_init(panel, function_flags | SECOND_TABLE);
	hd44780_send_instruction(panel, SET_OSCILLATOR);
	send_contrast(panel);
	hd44780_send_op(panel, (struct hd44780_op){ .value = SET_FOLLOWER | ratio }, SETTLE_NS);
	hd44780_send_function_set(panel, function_flags);
}

static void st7032_init(struct hd44780_panel *panel, u8 function_flags)
{
	sitronix_init(panel, function_flags, FOLLOWER_RATIO_2);
}

static void st7036_init(struct hd44780_panel *panel, u8 function_flags)
{
	sitronix_init(panel, function_flags,
		      panel->booster ? FOLLOWER_RATIO_2_5 : FOLLOWER_RATIO_1_25);
}

/*
 * The fields that all these controllers share. The times of the parallel bus are the
 * datasheet's for 3 V. e_high_ns is the time that read data takes to become valid.
 */
#define SITRONIX_CHIP(chip)							\
	.timing = {								\
		.setup_ns	= 20,						\
		.e_high_ns	= 500,						\
		.e_low_ns	= 150,						\
		.e_cycle_ns	= 650,						\
		.hold_ns	= 40,						\
		.instruction_ns	= HD44780_SCALED_NS(27, 380, MIN_CLOCK_KHZ),	\
		.data_ns	= HD44780_SCALED_NS(27, 380, MIN_CLOCK_KHZ),	\
		.home_ns	= HD44780_SCALED_NS(1080, 380, MIN_CLOCK_KHZ),	\
		.power_up_ns	= 40 * NSEC_PER_MSEC,				\
	},									\
	.clock_hz = MIN_CLOCK_KHZ * 1000,					\
	.slots = 8,								\
	.max_rows = 2,								\
	.fixed_function = true,							\
	.roms = { "st7032" },							\
	.max_booster_uv = 3500000,						\
	.adjusts = HD44780_ADJUSTS_CONTRAST,					\
	.default_contrast = chip##_default_contrast,				\
	.init = chip##_init,							\
	.set_contrast_or_brightness = st7032_set_contrast

const struct hd44780_chip hd44780_chip_st7032 = { SITRONIX_CHIP(st7032) };

/* The I2C versions have no pins for the extension drivers that wider displays need. */
const struct hd44780_chip hd44780_chip_st7032i = { SITRONIX_CHIP(st7032), .max_columns = 16 };
const struct hd44780_chip hd44780_chip_st7036i = { SITRONIX_CHIP(st7036), .max_columns = 20 };
