// SPDX-License-Identifier: GPL-2.0
/* Writes runs of bytes to an I2C chip, within the limits of its adapter. */

#include <linux/property.h>

#include "i2c-writer.h"

/* Eight bits and the acknowledgment. */
#define CLOCKS_PER_BYTE	9

/* Returns the bus's clock rate. If the bus does not state it, assumes the fastest common rate. */
static u32 get_bus_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	/* Behind a multiplexer, the root adapter sets the rate. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);

	return clamp_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

/* Sets up a zeroed writer from the speed and the limits that the client's adapter declares. */
void textlcd_i2c_init(struct textlcd_i2c_writer *writer, struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;

	writer->client = client;
	writer->byte_ns = NSEC_PER_SEC / get_bus_hz(adapter) * CLOCKS_PER_BYTE;
	writer->max_message_length = sizeof(writer->queue);
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		writer->max_message_length = 1;
	else if (adapter->quirks && adapter->quirks->max_write_len)
		writer->max_message_length = adapter->quirks->max_write_len;
}

/* Sends one message. A single byte uses an SMBus call, so that SMBus-only adapters work too. */
static int send_message(struct textlcd_i2c_writer *writer, u8 *bytes, unsigned int count)
{
	int sent_count;

	if (count == 1 && writer->has_prefix)
		return i2c_smbus_write_byte_data(writer->client, writer->prefix, bytes[0]);
	if (count == 1)
		return i2c_smbus_write_byte(writer->client, bytes[0]);

	/* Put the prefix just before the message, in queue[0] or over a byte already sent. */
	if (writer->has_prefix) {
		*--bytes = writer->prefix;
		count++;
	}

	sent_count = i2c_master_send(writer->client, bytes, count);
	if (sent_count < 0)
		return sent_count;

	/* Some adapters report a missing chip only by returning a short count. */
	return sent_count == count ? 0 : -EIO;
}

/*
 * Returns true for the errors with which an adapter refuses a message that exceeds an
 * undeclared length limit. Such an adapter has sent nothing, so a shorter message can follow.
 */
static bool may_be_too_long(int error)
{
	return error == -EINVAL || error == -EOPNOTSUPP || error == -EMSGSIZE;
}

/* Sends and empties the queue, in as few messages as the adapter allows. */
int textlcd_i2c_send(struct textlcd_i2c_writer *writer)
{
	unsigned int max_count = max(writer->max_message_length - writer->has_prefix, 1U);
	unsigned int bytes_left = writer->length;
	u8 *next = writer->queue + 1;

	writer->length = 0;
	while (bytes_left) {
		unsigned int count = min(bytes_left, max_count);
		int ret = send_message(writer, next, count);

		if (count > 1 && may_be_too_long(ret)) {
			max_count = count / 2;
			continue;
		}
		if (ret)
			return ret;

		/* Remember a limit that had to be found by trial. */
		writer->max_message_length = max_count + writer->has_prefix;
		next += count;
		bytes_left -= count;
	}

	return 0;
}
