/* SPDX-License-Identifier: GPL-2.0 */
/* Writes runs of bytes to an I2C chip, within the limits of its adapter. */
#ifndef TEXTLCD_I2C_WRITER_H
#define TEXTLCD_I2C_WRITER_H

#include <linux/i2c.h>

/* About enough for a row of 40 characters on a backpack at 400 kHz. */
#define TEXTLCD_I2C_MAX_BYTES	256

/**
 * struct textlcd_i2c_writer - an I2C chip, and the bytes queued for it
 * @client: the chip
 * @byte_ns: the minimum time that a byte takes on the bus
 * @max_message_length: the longest message that the adapter is believed to accept
 * @has_prefix: each message starts with @prefix
 * @prefix: a register number or a control byte
 * @length: the number of bytes in @queue
 * @queue: the bytes, from index 1, which leaves room for a prefix before them
 */
struct textlcd_i2c_writer {
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int max_message_length;
	bool has_prefix;
	u8 prefix;
	unsigned int length;
	u8 queue[1 + TEXTLCD_I2C_MAX_BYTES];
};

/* Adds a byte to the queue. The caller must make sure that the queue has room. */
static inline void textlcd_i2c_queue(struct textlcd_i2c_writer *writer, u8 byte)
{
	writer->queue[++writer->length] = byte;
}

void textlcd_i2c_init(struct textlcd_i2c_writer *writer, struct i2c_client *client);
int textlcd_i2c_send(struct textlcd_i2c_writer *writer);

#endif
