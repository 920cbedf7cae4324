// SPDX-License-Identifier: GPL-2.0
/* Writes runs of bytes to an I2C chip, within the limits of its adapter. */

#include <linux/property.h>

#include "i2c-port.h"

/* Eight bits and the acknowledgment. */
#define CLOCKS_PER_BYTE	9

/* If the bus does not state its speed, assume the fastest common one. */
static u32 get_bus_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);

	return clamp_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

/* Sets up a zeroed port from the speed and the limits that the client's adapter declares. */
void textlcd_i2c_init(struct textlcd_i2c_port *port, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	port->client = client;
	port->byte_ns = NSEC_PER_SEC / get_bus_hz(adapter) * CLOCKS_PER_BYTE;
	port->max_message = sizeof(port->queue);
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		port->max_message = 1;
	else if (adapter->quirks && adapter->quirks->max_write_len)
		port->max_message = adapter->quirks->max_write_len;
}

/* Single bytes go through SMBus calls, so that they also work on an SMBus-only adapter. */
static int send_message(struct textlcd_i2c_port *port, u8 *bytes, unsigned int count)
{
	int sent;

	if (count == 1 && port->has_prefix)
		return i2c_smbus_write_byte_data(port->client, port->prefix, bytes[0]);
	if (count == 1)
		return i2c_smbus_write_byte(port->client, bytes[0]);

	/* The byte before this message is spare, or has been sent already. */
	if (port->has_prefix) {
		*--bytes = port->prefix;
		count++;
	}

	sent = i2c_master_send(port->client, bytes, count);
	if (sent < 0)
		return sent;

	/* Some adapters report a missing chip only by returning a short count. */
	return sent == count ? 0 : -EIO;
}

/* Adapters with an undeclared length limit give these errors, before sending anything. */
static bool may_be_too_long(int error)
{
	return error == -EINVAL || error == -EOPNOTSUPP || error == -EMSGSIZE;
}

/* Sends and empties the queue, in as few messages as the adapter allows. */
int textlcd_i2c_send(struct textlcd_i2c_port *port)
{
	unsigned int max_count = max(port->max_message - port->has_prefix, 1U);
	unsigned int left = port->length;
	u8 *next = port->queue + 1;

	port->length = 0;
	while (left) {
		unsigned int count = min(left, max_count);
		int ret = send_message(port, next, count);

		if (count > 1 && may_be_too_long(ret)) {
			max_count = count / 2;
			continue;
		}
		if (ret)
			return ret;

		port->max_message = max_count + port->has_prefix;
		next += count;
		left -= count;
	}

	return 0;
}
