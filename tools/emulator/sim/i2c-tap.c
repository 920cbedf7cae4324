// SPDX-License-Identifier: GPL-2.0
/*
 * Puts the simulated chips on the bus of a real I2C adapter driver. QEMU has no PCF8574, and
 * its I2C controllers take no time. So one of QEMU's own devices acknowledges each message,
 * which is then forwarded to the simulated chips at the speed of the bus.
 */

#include <linux/moduleparam.h>
#include <linux/property.h>

#include "i2c-adapter.h"

static const struct i2c_algorithm *real_algorithm;
static struct i2c_algorithm tapped_algorithm;
static u32 clock_ns;

static unsigned int tapped_digest;
module_param(tapped_digest, uint, 0444);
MODULE_PARM_DESC(tapped_digest, "A hash of all bytes written, to compare with QEMU's trace");

static int forward_message(struct i2c_msg *msg)
{
	unsigned int i;

	for (i = 0; i < msg->len && !(msg->flags & I2C_M_RD); i++)
		tapped_digest = tapped_digest * 31 + msg->buf[i];

	return sim_i2c_transfer(msg, clock_ns);
}

static int transfer_messages(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int sent_count = real_algorithm->master_xfer(adapter, msgs, count);
	int i, ret = 0;

	for (i = 0; i < sent_count && !ret; i++)
		ret = forward_message(&msgs[i]);

	return ret ?: sent_count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = &command };

	if (size != I2C_SMBUS_BYTE)
		return -EOPNOTSUPP;

	if (direction == I2C_SMBUS_READ) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	}

	return real_algorithm->smbus_xfer(adapter, address, flags, direction, command, size,
					  data) ?:
	       forward_message(&msg);
}

/* Handles a write to "tapped_bus": wraps that adapter's transfer function with this file's. */
static int tap_bus(const char *bus_number, const struct kernel_param *param)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct i2c_adapter *adapter;
	int ret, bus;

	if (real_algorithm)
		return -EBUSY;

	ret = kstrtoint(bus_number, 10, &bus);
	if (ret)
		return ret;

	adapter = i2c_get_adapter(bus);
	if (!adapter)
		return -ENODEV;

	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	clock_ns = NSEC_PER_SEC / hz;
	real_algorithm = adapter->algo;
	tapped_algorithm = *real_algorithm;
	if (real_algorithm->master_xfer)
		tapped_algorithm.master_xfer = transfer_messages;
	else
		tapped_algorithm.smbus_xfer = smbus_transfer;
	adapter->algo = &tapped_algorithm;

	return 0;
}

static const struct kernel_param_ops tap_ops = { .set = tap_bus };
module_param_cb(tapped_bus, &tap_ops, NULL, 0200);
MODULE_PARM_DESC(tapped_bus, "The number of the real I2C bus that gets the simulated chips");
