// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi's kernel lacks drivers for most of these, and a display made by
 * new_device could not use any. None is ever read or reset: each setting writes every
 * register that matters, which also mends a chip that has lost power.
 */

#include <linux/delay.h>

#include "backlight-chips.h"

#define RED(rgb)	((rgb) >> 16 & 0xff)
#define GREEN(rgb)	((rgb) >> 8 & 0xff)
#define BLUE(rgb)	((rgb) & 0xff)

#define PCA9633_WAKE_US	500
/* In steps of 1/8 mA, from the first. */
#define SGM31323_STEPS	192

struct reg_value {
	u8 reg;
	u8 value;
};

static int write_registers(struct i2c_client *client, const struct reg_value *regs, size_t count)
{
	int ret = 0;

	for (; count && !ret; count--, regs++)
		ret = i2c_smbus_write_byte_data(client, regs->reg, regs->value);

	return ret;
}

int textlcd_set_rgb_pca9633(struct i2c_client *client, u32 rgb)
{
	const struct reg_value regs[] = {
		{ 0x01, 0x01 },		/* open drain, as Seeed has it; not inverted */
		{ 0x02, BLUE(rgb) },
		{ 0x03, GREEN(rgb) },
		{ 0x04, RED(rgb) },
		{ 0x08, 0x2a },		/* those three follow their own PWM alone */
	};
	int ret;

	/* Awake, and deaf to the address that all PCA9633s share. */
	ret = i2c_smbus_write_byte_data(client, 0x00, 0x00);
	if (ret)
		return ret;

	fsleep(PCA9633_WAKE_US);

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/* Nobody names the chip. DFRobot's library writes these, and sets nothing up. */
int textlcd_set_rgb_dfrobot_v2(struct i2c_client *client, u32 rgb)
{
	const struct reg_value regs[] = { { 1, RED(rgb) }, { 2, GREEN(rgb) }, { 3, BLUE(rgb) } };

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

static u8 sgm31323_current(u8 level)
{
	return level * SGM31323_STEPS / 256;
}

/* No datasheet was found: this follows Seeed's use of it, and the like KTD2026. */
int textlcd_set_rgb_sgm31323(struct i2c_client *client, u32 rgb)
{
	const struct reg_value regs[] = {
		{ 0x00, 0x00 },		/* awake */
		{ 0x06, sgm31323_current(RED(rgb)) },
		{ 0x07, sgm31323_current(GREEN(rgb)) },
		{ 0x08, sgm31323_current(BLUE(rgb)) },
		/* Each output steady or off, since its least current still lights it. */
		{ 0x04, (RED(rgb) ? 0x01 : 0) | (GREEN(rgb) ? 0x04 : 0) | (BLUE(rgb) ? 0x10 : 0) },
	};

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/* No datasheet was found: this follows Waveshare's and DFRobot's use of it. */
static int sn3193_set(struct i2c_client *client, u8 drive, u8 outputs, u8 level)
{
	const struct reg_value regs[] = {
		{ 0x03, drive },
		{ 0x00, 0x20 },		/* awake, with its outputs on */
		{ 0x02, 0x00 },		/* steady, not breathing */
		{ 0x04, level },
		{ 0x05, outputs & BIT(1) ? level : 0 },
		{ 0x06, outputs & BIT(2) ? level : 0 },
		{ 0x1d, outputs },
		{ 0x07, 0x00 },		/* apply those four */
	};

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/* 10 mA, on every output. */
int textlcd_set_rgb_sn3193_dfrobot(struct i2c_client *client, u32 rgb)
{
	return sn3193_set(client, 0x04, 0x07, BLUE(rgb));
}

/* 42 mA, on the first. */
int textlcd_set_rgb_sn3193_waveshare(struct i2c_client *client, u32 rgb)
{
	return sn3193_set(client, 0x00, 0x01, BLUE(rgb));
}
