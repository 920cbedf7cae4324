// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 of Adafruit's backpack. It powers up with every pin an input. */

#include "backpack.h"

#define IODIR		0x00	/* pin directions; 1 is an input */
#define IOCON		0x05	/* configuration */
#define   IOCON_SEQOP	BIT(5)	/* the register pointer does not advance */
#define OLAT		0x0a	/* output levels */

static int mcp23008_prepare(struct i2c_client *client)
{
	int ret = i2c_smbus_write_byte_data(client, IOCON, IOCON_SEQOP);

	if (ret)
		return ret;

	return i2c_smbus_read_byte_data(client, OLAT);
}

static int mcp23008_enable_outputs(struct i2c_client *client)
{
	return i2c_smbus_write_byte_data(client, IODIR, 0);
}

/*
 * Tests both IODIR and IOCON. A loss of power sets IODIR to 0xff, but it also clears IOCON_SEQOP,
 * so that the register pointer advances with each byte. A later write to OLAT may then have
 * wrapped round into IODIR, and left any value there, even 0.
 */
static int mcp23008_was_reset(struct i2c_client *client, u8 port)
{
	int ret = i2c_smbus_read_byte_data(client, IODIR);

	if (ret)
		return ret;

	ret = i2c_smbus_read_byte_data(client, IOCON);

	return ret < 0 ? ret : ret != IOCON_SEQOP;
}

static const struct textlcd_expander mcp23008 = {
	/* The board ties R/W to ground, so the unconnected bit 0 is listed as R/W. */
	.default_pins = { 1, 0, 2, 3, 4, 5, 6, 7 },
	.port_register = OLAT,
	.prepare = mcp23008_prepare,
	.enable_outputs = mcp23008_enable_outputs,
	.was_reset = mcp23008_was_reset,
};

int textlcd_mcp23008_probe(struct i2c_client *client, const struct textlcd_board *board,
			   const struct textlcd_config *config)
{
	return textlcd_backpack_probe(client, &mcp23008, config);
}
