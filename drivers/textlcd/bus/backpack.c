// SPDX-License-Identifier: GPL-2.0
/*
 * A panel behind an 8-bit I2C expander. Each byte of an I2C write sets all eight pins at once,
 * so a transfer is a waveform that is timed by the I2C clock.
 */

#include <linux/bitops.h>
#include <linux/property.h>

#include "backpack.h"

/* A short wait is made by repeating a byte. Beyond this many, release the bus instead. */
#define MAX_PADDING	8
/* How many I2C bytes it takes to read the controller's status. */
#define STATUS_BYTES	16
#define POWER_CHECK_INTERVAL_MS	1000
/*
 * If a write would hide a loss of power, also check before any write that follows a pause
 * this long. A longer outage then either fails a transfer or is found by a check, and fast
 * animations are not slowed down.
 */
#define POWER_CHECK_PAUSE_MS	50

/**
 * struct backpack - an expander, and the bytes queued for it
 * @bus: the interface to the controller code
 * @expander: the type of expander
 * @i2c: the I2C client, and the queue for the next transfer
 * @pin: each signal's bit in the port
 * @backlight_active_low: the backlight is on while its pin is low
 * @backlight: the backlight's bit at its present level, which every byte must include
 * @max_ops: the most characters and instructions in one transfer: a row and its address.
 *	This limits how long other devices wait for the bus.
 * @port: the last byte queued
 * @busy_ns: how long the controller will be busy after the last strobe queued
 * @ops: the number of characters and instructions queued
 * @error: the first error since the last flush. Later transfers are dropped.
 * @reads_are_reliable: reads return what was written, so they can show a loss of power
 * @checked_at: when the expander was last checked for a loss of power
 * @written_at: when the last write ended
 */
struct backpack {
	struct hd44780_bus bus;
	const struct textlcd_expander *expander;
	struct textlcd_i2c_port i2c;
	u8 pin[PIN_COUNT];
	bool backlight_active_low;
	u8 backlight;
	unsigned int max_ops;
	u8 port;
	u32 busy_ns;
	unsigned int ops;
	int error;
	bool reads_are_reliable;
	ktime_t checked_at;
	ktime_t written_at;
};

static struct backpack *to_backpack(struct hd44780_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static u8 nibble_to_port(const struct backpack *pack, u8 nibble)
{
	u8 port = 0;
	int i;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			port |= pack->pin[PIN_D4 + i];

	return port;
}

static u8 port_to_nibble(const struct backpack *pack, u8 port)
{
	u8 nibble = 0;
	int i;

	for (i = 0; i < 4; i++)
		if (port & pack->pin[PIN_D4 + i])
			nibble |= BIT(i);

	return nibble;
}

static void send_queue(struct backpack *pack)
{
	if (!pack->i2c.length)
		return;

	if (pack->error)
		pack->i2c.length = 0;
	else
		pack->error = textlcd_i2c_send(&pack->i2c);

	pack->written_at = ktime_get();
	if (pack->busy_ns)
		pack->bus.ready_at[0] = ktime_add_ns(pack->written_at, pack->busy_ns);
	pack->busy_ns = 0;
	pack->ops = 0;
}

/* Queues a byte that must reach the pins at least @gap_ns after the previous one. */
static void queue_port(struct backpack *pack, u8 port, u32 gap_ns)
{
	unsigned int padding = gap_ns ? (gap_ns - 1) / pack->i2c.byte_ns : 0;

	if (padding > MAX_PADDING || pack->i2c.length + padding >= TEXTLCD_I2C_MAX_BYTES) {
		send_queue(pack);
		hd44780_delay(&pack->bus.waiter, padding * pack->i2c.byte_ns);
		padding = 0;
	}

	while (padding--)
		textlcd_i2c_queue(&pack->i2c, pack->port);
	textlcd_i2c_queue(&pack->i2c, port);
	pack->port = port;
}

/* RS and R/W must settle before E rises. Returns whether a byte had to be queued for that. */
static bool select_register(struct backpack *pack, u8 select, u8 bits)
{
	if ((pack->port & (pack->pin[PIN_RS] | pack->pin[PIN_RW])) == select)
		return false;

	queue_port(pack, pack->backlight | select | bits, pack->bus.timing.hold);

	return true;
}

/* The gap also covers the set-up of RS and R/W, which is shorter than E's low time. */
static void raise_enable(struct backpack *pack, u8 port, u32 gap_ns)
{
	const struct hd44780_timing *timing = &pack->bus.timing;

	queue_port(pack, port | pack->pin[PIN_E],
		   max3(gap_ns, timing->low, timing->cycle - timing->high));
}

/* The data lines may change as E rises, but no line may change as E falls. */
static void queue_strobe(struct backpack *pack, u8 port, u32 gap_ns)
{
	raise_enable(pack, port, gap_ns);
	queue_port(pack, port, pack->bus.timing.high);
}

static int backpack_flush(struct hd44780_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int error;

	if (pack->port & pack->pin[PIN_RW])
		select_register(pack, 0, nibble_to_port(pack, 0xf));
	send_queue(pack);
	error = pack->error;
	pack->error = 0;

	return error;
}

/*
 * Returns what &textlcd_expander.was_reset does. The backlight's pin is ignored, because
 * its transistor decides what level it reads as.
 */
static int expander_was_reset(struct backpack *pack)
{
	u8 may_be_high = pack->port | pack->pin[PIN_BACKLIGHT];
	int ret = pack->expander->was_reset(pack->i2c.client, may_be_high);

	pack->checked_at = ktime_get();

	return ret;
}

/*
 * After power-up, a reboot or an error, the port can be in any state. Read it first, so that E
 * can fall on its own, and without R/W ever being raised.
 */
static int backpack_reset_lines(struct hd44780_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int port = pack->expander->prepare(pack->i2c.client);
	bool can_read = port != -EOPNOTSUPP;
	int ret;

	/* On an adapter that cannot read, every pin has to fall at once. */
	if (!can_read)
		port = 0;
	if (port < 0)
		return port;

	/* While R/W is high, the panel may be pulling down data pins that were set high. */
	if (port & pack->pin[PIN_RW])
		port |= nibble_to_port(pack, 0xf);
	pack->port = (port & ~(pack->pin[PIN_E] | pack->pin[PIN_BACKLIGHT])) | pack->backlight;
	if (port & pack->pin[PIN_E])
		queue_port(pack, pack->port, 0);
	queue_port(pack, pack->backlight, bus->timing.hold);

	ret = backpack_flush(bus);
	if (!ret && pack->expander->enable_outputs)
		ret = pack->expander->enable_outputs(pack->i2c.client);

	/*
	 * Reads that do not return what was just written cannot show a loss of power. One that
	 * fails is no reason to give up, as the read above has worked.
	 */
	pack->reads_are_reliable = can_read && !ret && expander_was_reset(pack) <= 0;

	return ret;
}

static bool power_check_is_due(const struct backpack *pack, bool will_write)
{
	ktime_t now = ktime_get();

	if (will_write && pack->expander->write_hides_reset &&
	    ktime_ms_delta(now, max(pack->written_at, pack->checked_at)) >= POWER_CHECK_PAUSE_MS)
		return true;

	return ktime_ms_delta(now, pack->checked_at) >= POWER_CHECK_INTERVAL_MS;
}

static bool backpack_lost_power(struct hd44780_bus *bus, bool will_write)
{
	struct backpack *pack = to_backpack(bus);

	if (!pack->reads_are_reliable || !power_check_is_due(pack, will_write))
		return false;

	/* If the read fails, do without the check. */
	if (expander_was_reset(pack) <= 0)
		return false;

	/* Noise must not restart a healthy display, so a second read can overrule the first. */
	if (expander_was_reset(pack) == 0)
		return false;

	/* Write known levels and read them back. If the bus fails, a restart is due anyway. */
	if (backpack_reset_lines(bus))
		return true;

	/* If reads do not return what was just written, they were at fault, and not the supply. */
	return pack->reads_are_reliable;
}

static int backpack_write(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
			  u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	u8 select = op.is_data ? pack->pin[PIN_RS] : 0;
	u8 high = nibble_to_port(pack, op.value >> 4);
	u8 low = nibble_to_port(pack, op.value);
	u32 gap_ns;

	if (pack->ops == pack->max_ops)
		send_queue(pack);
	/* The transfer may start one byte early, as the I2C address is sent first. */
	if (!pack->i2c.length)
		hd44780_wait_until(&bus->waiter, bus->ready_at[0] - pack->i2c.byte_ns);

	gap_ns = pack->busy_ns;
	if (select_register(pack, select, high))
		gap_ns -= min(gap_ns, pack->i2c.byte_ns);
	queue_strobe(pack, pack->backlight | select | high, gap_ns);
	if (!op.single_strobe)
		queue_strobe(pack, pack->backlight | select | low, 0);

	pack->busy_ns = busy_ns;
	pack->ops++;

	return pack->error ? backpack_flush(bus) : 0;
}

static int backpack_read(struct hd44780_bus *bus, unsigned int controller, enum hd44780_read what)
{
	struct backpack *pack = to_backpack(bus);
	u8 select = pack->pin[PIN_RW] | (what == HD44780_READ_DATA ? pack->pin[PIN_RS] : 0);
	u8 inputs = nibble_to_port(pack, 0xf);
	int half, value = 0;

	select_register(pack, select, inputs);
	for (half = 0; half < 2 && !pack->error; half++) {
		int port;

		raise_enable(pack, pack->backlight | select | inputs, 0);
		send_queue(pack);
		hd44780_delay(&bus->waiter, bus->timing.high);
		port = i2c_smbus_read_byte(pack->i2c.client);
		if (port < 0)
			pack->error = port;
		value = value << 4 | port_to_nibble(pack, port);
		queue_port(pack, pack->backlight | select | inputs, 0);
	}
	send_queue(pack);

	return pack->error ? backpack_flush(bus) : value;
}

static void set_backlight_bit(struct backpack *pack, bool on)
{
	pack->backlight = on != pack->backlight_active_low ? pack->pin[PIN_BACKLIGHT] : 0;
}

static int backpack_set_backlight(struct hd44780_bus *bus, u32 rgb)
{
	struct backpack *pack = to_backpack(bus);

	set_backlight_bit(pack, rgb);
	queue_port(pack, (pack->port & ~pack->pin[PIN_BACKLIGHT]) | pack->backlight,
		   bus->timing.hold);

	return backpack_flush(bus);
}

static const struct hd44780_bus_ops backpack_ops = {
	.reset_lines = backpack_reset_lines,
	.write = backpack_write,
	.read = backpack_read,
	.flush = backpack_flush,
	.set_backlight = backpack_set_backlight,
	.lost_power = backpack_lost_power,
};

static int read_pin_map(struct device *dev, struct backpack *pack)
{
	u32 map[PIN_COUNT];
	bool complete;
	u8 used = 0;
	int i;

	memcpy(map, pack->expander->default_pins, sizeof(map));
	complete = !device_property_present(dev, "hit,pin-map") ||
		   (device_property_count_u32(dev, "hit,pin-map") == PIN_COUNT &&
		    !device_property_read_u32_array(dev, "hit,pin-map", map, PIN_COUNT));
	for (i = 0; i < PIN_COUNT; i++) {
		pack->pin[i] = map[i] < BITS_PER_BYTE ? BIT(map[i]) : 0;
		used |= pack->pin[i];
	}
	if (!complete || used != U8_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "hit,pin-map must name bits 0 to 7, each once\n");

	return 0;
}

int textlcd_backpack_probe(struct i2c_client *client, const struct textlcd_expander *expander,
			   const struct textlcd_config *config)
{
	struct device *dev = &client->dev;
	struct backpack *pack;
	int ret;

	if (config->readable && !expander->readable)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable is not for this backpack\n");

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	pack->expander = expander;
	ret = read_pin_map(dev, pack);
	if (ret)
		return ret;

	textlcd_i2c_init(&pack->i2c, client);
	pack->i2c.has_prefix = expander->port_register;
	pack->i2c.prefix = expander->port_register;
	pack->backlight_active_low = device_property_read_bool(dev, "hit,backlight-active-low");
	set_backlight_bit(pack, config->brightness);
	pack->max_ops = config->layout.columns + 1;

	pack->bus.ops = &backpack_ops;
	pack->bus.status_ns = STATUS_BYTES * pack->i2c.byte_ns;
	pack->bus.backlight_features = TEXTLCD_FEATURE_BACKLIGHT;
	pack->bus.shared_backlight = true;

	return devm_textlcd_register(dev, config, &pack->bus);
}
