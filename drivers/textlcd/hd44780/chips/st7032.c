// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032 and ST7036. They generate the LCD's drive voltage themselves, and show
 * nothing until it has been switched on through their second instruction table.
 */

#include <linux/minmax.h>

#include "chips.h"
#include "hd44780/panel.h"

/*
 * The datasheet gives 380 kHz with no tolerance, so allow for 350. After a warm start the
 * frequency setting is unknown, and the lowest setting gives two thirds of that.
 */
#define KHZ		233

#define SECOND_TABLE	BIT(0)		/* a function-set flag */
#define OSCILLATOR	0x14		/* 1/5 bias, 183 frames a second */
#define POWER		0x50		/* also carries bits 5 and 4 of the contrast */
#define   POWER_BOOSTER	BIT(2)
#define FOLLOWER	0x68		/* follower on; add one of these ratios */
#define   TIMES_1_25	1
#define   TIMES_2	4
#define   TIMES_2_5	5
#define CONTRAST	0x70		/* carries bits 3 to 0 of the contrast */
#define SETTLE_NS	(200 * NSEC_PER_MSEC)
/* The drive voltage that suits most modules, and the one that Newhaven uses with the ST7036. */
#define TYPICAL_LCD_MV	4500
#define NEWHAVEN_LCD_MV	5600

/*
 * The drive voltage is (contrast + 36) per cent of the supply times the follower's ratio. The
 * result is the 6-bit contrast, scaled to the driver's range of 0 to 255.
 */
static u8 level_for_voltage(unsigned int lcd_mv, unsigned int follower_mv)
{
	return clamp((int)DIV_ROUND_CLOSEST(100 * lcd_mv, follower_mv) - 36, 0, 63) << 2;
}

static u8 st7032_default_contrast(const struct hd44780_panel *panel)
{
	return level_for_voltage(TYPICAL_LCD_MV, 2 * panel->supply_mv);
}

/* A module that runs without the booster cannot need more than its 5 V supply. */
static u8 st7036_default_contrast(const struct hd44780_panel *panel)
{
	return panel->booster ? level_for_voltage(NEWHAVEN_LCD_MV, panel->supply_mv * 5 / 2) :
				level_for_voltage(TYPICAL_LCD_MV, panel->supply_mv * 5 / 4);
}

static void send_contrast(struct hd44780_panel *panel)
{
	u8 contrast = panel->shadow.level >> 2;

	hd44780_send_instruction(panel, CONTRAST | (contrast & 0xf));
	hd44780_send_instruction(panel,
				 POWER | (panel->booster ? POWER_BOOSTER : 0) | contrast >> 4);
}

static void st7032_set_level(struct hd44780_panel *panel, u8 function_flags)
{
	hd44780_set_function(panel, function_flags | SECOND_TABLE);
	send_contrast(panel);
	hd44780_set_function(panel, function_flags);
}

/* A resync also waits for the voltage to settle, because it may have been off. */
static void sitronix_init(struct hd44780_panel *panel, u8 function_flags, u8 ratio)
{
	hd44780u_init(panel, function_flags | SECOND_TABLE);
	hd44780_send_instruction(panel, OSCILLATOR);
	send_contrast(panel);
	hd44780_send_op(panel, (struct hd44780_op){ .value = FOLLOWER | ratio }, SETTLE_NS);
	hd44780_set_function(panel, function_flags);
}

static void st7032_init(struct hd44780_panel *panel, u8 function_flags)
{
	sitronix_init(panel, function_flags, TIMES_2);
}

static void st7036_init(struct hd44780_panel *panel, u8 function_flags)
{
	sitronix_init(panel, function_flags, panel->booster ? TIMES_2_5 : TIMES_1_25);
}

/* The bus times are for 3 V. E stays high for as long as read data takes to become valid. */
#define SITRONIX(chip)							\
	.timing = {							\
		.setup		= 20,					\
		.high		= 500,					\
		.low		= 150,					\
		.cycle		= 650,					\
		.hold		= 40,					\
		.instruction	= HD44780_SCALED_NS(27, 380, KHZ),	\
		.data		= HD44780_SCALED_NS(27, 380, KHZ),	\
		.home		= HD44780_SCALED_NS(1080, 380, KHZ),	\
		.power_up	= 40 * NSEC_PER_MSEC,			\
	},								\
	.clock_hz = KHZ * 1000,						\
	.slots = 8,							\
	.max_rows = 2,							\
	.fixed_function = true,						\
	.roms = { "st7032" },						\
	.max_booster_uv = 3500000,					\
	.level = HD44780_LEVEL_CONTRAST,				\
	.default_contrast = chip##_default_contrast,			\
	.init = chip##_init,						\
	.set_level = st7032_set_level

const struct hd44780_chip hd44780_chip_st7032 = { SITRONIX(st7032) };

/* The I2C versions have no pins for the extension drivers that wider displays need. */
const struct hd44780_chip hd44780_chip_st7032i = { SITRONIX(st7032), .max_columns = 16 };
const struct hd44780_chip hd44780_chip_st7036i = { SITRONIX(st7036), .max_columns = 20 };
