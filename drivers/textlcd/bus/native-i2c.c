// SPDX-License-Identifier: GPL-2.0
/*
 * A controller with an I2C port of its own. It acknowledges bytes even while it is too busy to
 * accept them, and a read can hang it. So the driver always waits for the worst-case execution
 * time, and never reads.
 */

#include "i2c.h"

/* The first byte of a message is a control byte, which says what the other bytes are. */
#define CONTROL_INSTRUCTIONS	0x00
#define CONTROL_DATA		0x40
/* The I2C address and the control byte, which may be sent while the controller is still busy. */
#define LEADING_BYTES		2

/**
 * struct native_i2c - a controller, and the bytes queued for it
 * @bus: the interface to the controller code
 * @i2c: the I2C client, and the queue for the next transfer
 * @busy_ns: how long the controller will be busy after the last byte queued
 * @backlight: the type of chip that drives the backlight, or NULL
 * @backlight_client: that chip's I2C client
 */
struct native_i2c {
	struct hd44780_bus bus;
	struct textlcd_i2c_writer i2c;
	u32 busy_ns;
	const struct textlcd_backlight_chip *backlight;
	struct i2c_client *backlight_client;
};

static struct native_i2c *to_native_i2c(struct hd44780_bus *bus)
{
	return container_of(bus, struct native_i2c, bus);
}

static int native_i2c_flush(struct hd44780_bus *bus)
{
	struct native_i2c *native = to_native_i2c(bus);
	int ret;

	if (!native->i2c.length)
		return 0;

	ret = textlcd_i2c_send(&native->i2c);
	bus->ready_at[0] = ktime_add_ns(ktime_get(), native->busy_ns);

	return ret;
}

/*
 * Queues a byte. Consecutive bytes share one I2C message if they are of the same type, and if
 * the bus is slow enough for the controller to keep up, as it is at 100 kHz.
 */
static int native_i2c_write(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
			    u32 busy_ns)
{
	struct native_i2c *native = to_native_i2c(bus);
	struct textlcd_i2c_writer *i2c = &native->i2c;
	u8 control = op.is_data ? CONTROL_DATA : CONTROL_INSTRUCTIONS;

	if (control != i2c->prefix || native->busy_ns > i2c->byte_ns ||
	    i2c->length == TEXTLCD_I2C_MAX_BYTES) {
		int ret = native_i2c_flush(bus);

		if (ret)
			return ret;
	}
	if (!i2c->length)
		hd44780_wait_until(&bus->waiter, bus->ready_at[0] - LEADING_BYTES * i2c->byte_ns);

	i2c->prefix = control;
	textlcd_i2c_queue(i2c, op.value);
	native->busy_ns = busy_ns;

	return 0;
}

static int native_i2c_set_backlight(struct hd44780_bus *bus, u32 rgb)
{
	struct native_i2c *native = to_native_i2c(bus);

	return native->backlight->set_rgb(native->backlight_client, rgb);
}

static const struct hd44780_bus_ops native_i2c_ops = {
	/* There are no lines to bring low. */
	.reset_lines = native_i2c_flush,
	.write = native_i2c_write,
	.flush = native_i2c_flush,
	.set_backlight = native_i2c_set_backlight,
};

static int claim_backlight_chip(struct native_i2c *native,
				const struct textlcd_backlight_chip *backlight)
{
	struct i2c_client *client = native->i2c.client;

	native->backlight_client = devm_i2c_new_dummy_device(&client->dev, client->adapter,
							     backlight->address);
	if (native->backlight_client == ERR_PTR(-EBUSY)) {
		dev_warn(&client->dev, "not using the backlight chip at %#x: another driver is using it\n",
			 backlight->address);
		return 0;
	}

	native->backlight = backlight;
	native->bus.backlight_features = TEXTLCD_FEATURE_BACKLIGHT | TEXTLCD_FEATURE_DIMMING |
					 (backlight->has_color ? TEXTLCD_FEATURE_COLOR : 0);

	return PTR_ERR_OR_ZERO(native->backlight_client);
}

int textlcd_native_i2c_probe(struct i2c_client *client, const struct textlcd_board *board,
			     const struct textlcd_config *config)
{
	struct native_i2c *native;
	int ret;

	native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return -ENOMEM;

	textlcd_i2c_init(&native->i2c, client);
	native->i2c.has_prefix = true;
	native->bus.ops = &native_i2c_ops;
	native->bus.eight_bit = true;

	ret = board->backlight.set_rgb ? claim_backlight_chip(native, &board->backlight) : 0;
	if (ret)
		return ret;

	return devm_textlcd_register(&client->dev, config, &native->bus);
}
