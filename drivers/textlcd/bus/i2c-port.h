/* SPDX-License-Identifier: GPL-2.0 */
/* Writing to an I2C chip, through whatever adapter there is. */
#ifndef TEXTLCD_I2C_PORT_H
#define TEXTLCD_I2C_PORT_H

#include <linux/i2c.h>

/* A row of 40 on a backpack at 400 kHz, or thereabouts. */
#define TEXTLCD_I2C_MAX_BYTES	256

/**
 * struct textlcd_i2c_port - a chip that takes a run of bytes, and those waiting for it
 * @client: the chip
 * @byte_ns: the least time that a byte takes on the bus
 * @max_message: the longest message that the adapter is thought to take
 * @has_prefix: each message starts with @prefix
 * @prefix: a register's number, or the like
 * @length: bytes in @queue
 * @queue: the bytes, from index 1 on; there is always room for a prefix before them
 */
struct textlcd_i2c_port {
	struct i2c_client *client;
	u32 byte_ns;
	unsigned int max_message;
	bool has_prefix;
	u8 prefix;
	unsigned int length;
	u8 queue[1 + TEXTLCD_I2C_MAX_BYTES];
};

/* There must be room. */
static inline void textlcd_i2c_queue(struct textlcd_i2c_port *port, u8 byte)
{
	port->queue[++port->length] = byte;
}

void textlcd_i2c_init(struct textlcd_i2c_port *port, struct i2c_client *client);
int textlcd_i2c_send(struct textlcd_i2c_port *port);

#endif
