// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chips of modules with native I2C.
 *
 * They are driven from here because Raspberry Pi's kernel lacks drivers for most of them, and a
 * display created through the I2C bus's new_device file in sysfs could not refer to an LED driver
 * anyway. No chip is ever read or reset. Each change writes every register that matters, which
 * also restores a chip that has lost power.
 */

#include <linux/delay.h>

#include "backlight-chips.h"

#define RED(rgb)	((rgb) >> 16 & 0xff)
#define GREEN(rgb)	((rgb) >> 8 & 0xff)
#define BLUE(rgb)	((rgb) & 0xff)

#define PCA9633_WAKE_US	500
/* The number of current steps. The current is (register + 1) times 1/8 mA. */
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
		{ 0x01, 0x01 },		/* open drain, as Seeed sets it; not inverted */
		{ 0x02, BLUE(rgb) },
		{ 0x03, GREEN(rgb) },
		{ 0x04, RED(rgb) },
		{ 0x08, 0x2a },		/* each output follows only its own PWM */
	};
	int ret;

	/* Leave sleep mode, and ignore the All Call address that every PCA9633 shares. */
	ret = i2c_smbus_write_byte_data(client, 0x00, 0x00);
	if (ret)
		return ret;

	fsleep(PCA9633_WAKE_US);

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/* The chip's type is unknown, so write exactly the registers that DFRobot's library writes. */
int textlcd_set_rgb_dfrobot_v2(struct i2c_client *client, u32 rgb)
{
	const struct reg_value regs[] = { { 1, RED(rgb) }, { 2, GREEN(rgb) }, { 3, BLUE(rgb) } };

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

static u8 sgm31323_current(u8 level)
{
	return level * SGM31323_STEPS / 256;
}

/* No datasheet was found. This follows Seeed's library, and the similar KTD2026. */
int textlcd_set_rgb_sgm31323(struct i2c_client *client, u32 rgb)
{
	const struct reg_value regs[] = {
		{ 0x00, 0x00 },		/* awake */
		{ 0x06, sgm31323_current(RED(rgb)) },
		{ 0x07, sgm31323_current(GREEN(rgb)) },
		{ 0x08, sgm31323_current(BLUE(rgb)) },
		/* Switch off any output whose level is 0: even the lowest current lights it. */
		{ 0x04, (RED(rgb) ? 0x01 : 0) | (GREEN(rgb) ? 0x04 : 0) | (BLUE(rgb) ? 0x10 : 0) },
	};

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/*
 * Sets the outputs in @output_mask to @level. No datasheet was found for the SN3193, so this
 * follows Waveshare's and DFRobot's libraries.
 */
static int set_sn3193(struct i2c_client *client, u8 current_setting, u8 output_mask, u8 level)
{
	const struct reg_value regs[] = {
		{ 0x03, current_setting },
		{ 0x00, 0x20 },		/* awake, with its outputs on */
		{ 0x02, 0x00 },		/* steady, not breathing */
		{ 0x04, level },
		{ 0x05, output_mask & BIT(1) ? level : 0 },
		{ 0x06, output_mask & BIT(2) ? level : 0 },
		{ 0x1d, output_mask },
		{ 0x07, 0x00 },		/* apply the four registers above */
	};

	return write_registers(client, regs, ARRAY_SIZE(regs));
}

/* 10 mA, on every output. */
int textlcd_set_rgb_sn3193_dfrobot(struct i2c_client *client, u32 rgb)
{
	return set_sn3193(client, 0x04, 0x07, BLUE(rgb));
}

/* 42 mA, on the first output only. */
int textlcd_set_rgb_sn3193_waveshare(struct i2c_client *client, u32 rgb)
{
	return set_sn3193(client, 0x00, 0x01, BLUE(rgb));
}
