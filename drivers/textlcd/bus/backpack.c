// SPDX-License-Identifier: GPL-2.0
/*
 * A panel behind an 8-bit I2C expander. Each byte of an I2C write sets the "port", which is all
 * eight pins, so a transfer is a waveform that is timed by the I2C clock.
 */

#include <linux/bitops.h>
#include <linux/property.h>

#include "backpack.h"

/*
 * A short wait is made by repeating the last byte. If that would take more than this many
 * bytes, end the transfer and wait with the bus released.
 */
#define MAX_PADDING_BYTES	8
/* How many I2C bytes it takes to read the controller's status. */
#define STATUS_READ_BYTES	16
/* Updates check for a loss of power if the last check is at least this old. */
#define POWER_CHECK_INTERVAL_MS	1000
/*
 * On a PCF8574, a write overwrites the pin levels that reveal a loss of power. So there, also
 * check before any write that follows a pause this long. A longer outage either overlaps a
 * transfer, which then fails, or falls within such a pause. Fast animations have no such pauses,
 * so they are not slowed down.
 */
#define POWER_CHECK_PAUSE_MS	50

/**
 * struct backpack - an expander, and the bytes queued for it
 * @bus: the interface to the controller code
 * @expander: the type of expander
 * @i2c: the I2C client, and the queue for the next transfer
 * @pin: each signal's bit in the port
 * @backlight_active_low: the backlight is on while its pin is low
 * @backlight_bit: the backlight's bit at its present level, which every byte must include
 * @max_ops: the most characters and instructions in one transfer: a row's characters and one "set
 *	address". This limits how long other devices wait for the bus.
 * @last_port: the last value queued for the expander's port
 * @busy_ns: how long the controller will be busy after the last strobe queued
 * @queued_ops: the number of characters and instructions queued
 * @error: the first error since the last flush. Later transfers are dropped.
 * @reads_are_reliable: reads return what was written, so they can show a loss of power
 * @checked_at: when the expander was last checked for a loss of power
 * @written_at: when the last write ended
 */
struct backpack {
	struct hd44780_bus bus;
	const struct textlcd_expander *expander;
	struct textlcd_i2c_writer i2c;
	u8 pin[PIN_COUNT];
	bool backlight_active_low;
	u8 backlight_bit;
	unsigned int max_ops;
	u8 last_port;
	u32 busy_ns;
	unsigned int queued_ops;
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

/* Sends the queued bytes, or drops them after an error, and notes when the controller is ready. */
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
	pack->queued_ops = 0;
}

/* Queues a byte that must reach the pins at least @gap_ns after the previous one. */
static void queue_port(struct backpack *pack, u8 port, u32 gap_ns)
{
	unsigned int padding = gap_ns ? (gap_ns - 1) / pack->i2c.byte_ns : 0;

	if (padding > MAX_PADDING_BYTES || pack->i2c.length + padding >= TEXTLCD_I2C_MAX_BYTES) {
		send_queue(pack);
		hd44780_delay(&pack->bus.waiter, padding * pack->i2c.byte_ns);
		padding = 0;
	}

	while (padding--)
		textlcd_i2c_queue(&pack->i2c, pack->last_port);
	textlcd_i2c_queue(&pack->i2c, port);
	pack->last_port = port;
}

/*
 * If RS and R/W differ from @rs_rw, queues a byte that sets them, because they must settle
 * before E rises. That byte also sets the data pins to @bits. Returns true if it was queued.
 */
static bool select_register(struct backpack *pack, u8 rs_rw, u8 bits)
{
	if ((pack->last_port & (pack->pin[PIN_RS] | pack->pin[PIN_RW])) == rs_rw)
		return false;

	queue_port(pack, pack->backlight_bit | rs_rw | bits, pack->bus.timing.hold_ns);

	return true;
}

/*
 * Queues a byte that raises E, at least @gap_ns after the previous byte. The gap is never less
 * than E's low time, which also covers the shorter set-up time of RS and R/W.
 */
static void raise_enable(struct backpack *pack, u8 port, u32 gap_ns)
{
	const struct hd44780_timing *timing = &pack->bus.timing;

	queue_port(pack, port | pack->pin[PIN_E],
		   max3(gap_ns, timing->e_low_ns, timing->e_cycle_ns - timing->e_high_ns));
}

/* Queues a pulse of E. The data lines may change as E rises, but no line may change as E falls. */
static void queue_strobe(struct backpack *pack, u8 port, u32 gap_ns)
{
	raise_enable(pack, port, gap_ns);
	queue_port(pack, port, pack->bus.timing.e_high_ns);
}

static int backpack_flush(struct hd44780_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int error;

	/* After a read, lower R/W again. */
	if (pack->last_port & pack->pin[PIN_RW])
		select_register(pack, 0, nibble_to_port(pack, 0xf));
	send_queue(pack);
	error = pack->error;
	pack->error = 0;

	return error;
}

/*
 * Reads the expander, and notes the time of the check. Returns a positive number if the
 * expander has been reset, 0 if not, or a negative error number. The backlight's pin is
 * ignored, because its transistor decides what level it reads as.
 */
static int expander_was_reset(struct backpack *pack)
{
	u8 may_be_high = pack->last_port | pack->pin[PIN_BACKLIGHT];
	int ret = pack->expander->was_reset(pack->i2c.client, may_be_high);

	pack->checked_at = ktime_get();

	return ret;
}

/*
 * Brings the lines low. After power-up, a reboot or an error, the port can be in any state.
 * Read it first, so that E can fall while no other pin changes, and without R/W being raised.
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

	/*
	 * If R/W is high, assume that the data pins were set high, whatever they read as: the
	 * panel may be pulling them down.
	 */
	if (port & pack->pin[PIN_RW])
		port |= nibble_to_port(pack, 0xf);
	pack->last_port = (port & ~(pack->pin[PIN_E] | pack->pin[PIN_BACKLIGHT])) |
			  pack->backlight_bit;
	if (port & pack->pin[PIN_E])
		queue_port(pack, pack->last_port, 0);
	queue_port(pack, pack->backlight_bit, bus->timing.hold_ns);

	ret = backpack_flush(bus);
	if (!ret && pack->expander->enable_outputs)
		ret = pack->expander->enable_outputs(pack->i2c.client);

	/*
	 * Trust reads to show a loss of power only if they return what was just written. If this
	 * read fails with a bus error, still trust them, because the read in prepare() has
	 * worked.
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

	/* A read that fails does not count as a loss of power. */
	if (expander_was_reset(pack) <= 0)
		return false;

	/* Confirm with a second read, so that noise does not cause a needless start-up. */
	if (expander_was_reset(pack) == 0)
		return false;

	/*
	 * Write known levels and read them back. If the bus fails, report a loss of power,
	 * because the panel then needs the full start-up sequence anyway.
	 */
	if (backpack_reset_lines(bus))
		return true;

	/* If the levels did not read back, the reads were at fault, and not the supply. */
	return pack->reads_are_reliable;
}

static int backpack_write(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
			  u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	u8 rs_rw = op.is_data ? pack->pin[PIN_RS] : 0;
	u8 high_nibble = nibble_to_port(pack, op.value >> 4);
	u8 low_nibble = nibble_to_port(pack, op.value);
	u32 gap_ns;

	if (pack->queued_ops == pack->max_ops)
		send_queue(pack);
	/* Start one byte early: the I2C address comes first, and does not change the pins. */
	if (!pack->i2c.length)
		hd44780_wait_until(&bus->waiter, bus->ready_at[0] - pack->i2c.byte_ns);

	gap_ns = pack->busy_ns;
	/* If an extra byte is needed to set RS, the time to send it counts towards the wait. */
	if (select_register(pack, rs_rw, high_nibble))
		gap_ns -= min(gap_ns, pack->i2c.byte_ns);
	queue_strobe(pack, pack->backlight_bit | rs_rw | high_nibble, gap_ns);
	if (!op.single_strobe)
		queue_strobe(pack, pack->backlight_bit | rs_rw | low_nibble, 0);

	pack->busy_ns = busy_ns;
	pack->queued_ops++;

	return pack->error ? backpack_flush(bus) : 0;
}

static int backpack_read(struct hd44780_bus *bus, unsigned int controller,
			 enum hd44780_read read_type)
{
	struct backpack *pack = to_backpack(bus);
	u8 rs_rw = pack->pin[PIN_RW] | (read_type == HD44780_READ_DATA ? pack->pin[PIN_RS] : 0);
	u8 data_pins = nibble_to_port(pack, 0xf);
	int nibble_index, value = 0;

	select_register(pack, rs_rw, data_pins);
	for (nibble_index = 0; nibble_index < 2 && !pack->error; nibble_index++) {
		int port;

		raise_enable(pack, pack->backlight_bit | rs_rw | data_pins, 0);
		send_queue(pack);
		hd44780_delay(&bus->waiter, bus->timing.e_high_ns);
		port = i2c_smbus_read_byte(pack->i2c.client);
		if (port < 0)
			pack->error = port;
		value = value << 4 | port_to_nibble(pack, port);
		queue_port(pack, pack->backlight_bit | rs_rw | data_pins, 0);
	}
	send_queue(pack);

	return pack->error ? backpack_flush(bus) : value;
}

static void set_backlight_bit(struct backpack *pack, bool on)
{
	pack->backlight_bit = on != pack->backlight_active_low ? pack->pin[PIN_BACKLIGHT] : 0;
}

static int backpack_set_backlight(struct hd44780_bus *bus, u32 rgb)
{
	struct backpack *pack = to_backpack(bus);

	set_backlight_bit(pack, rgb);
	queue_port(pack, (pack->last_port & ~pack->pin[PIN_BACKLIGHT]) | pack->backlight_bit,
		   bus->timing.hold_ns);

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
	bool is_complete;
	u8 used_bits = 0;
	int i;

	memcpy(map, pack->expander->default_pins, sizeof(map));
	is_complete = !device_property_present(dev, "hit,pin-map") ||
		      (device_property_count_u32(dev, "hit,pin-map") == PIN_COUNT &&
		       !device_property_read_u32_array(dev, "hit,pin-map", map, PIN_COUNT));
	for (i = 0; i < PIN_COUNT; i++) {
		pack->pin[i] = map[i] < BITS_PER_BYTE ? BIT(map[i]) : 0;
		used_bits |= pack->pin[i];
	}
	if (!is_complete || used_bits != U8_MAX)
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
		return dev_err_probe(dev, -EINVAL,
				     "hit,bus-readable is not supported by this backpack\n");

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
	pack->bus.status_read_ns = STATUS_READ_BYTES * pack->i2c.byte_ns;
	pack->bus.backlight_features = TEXTLCD_FEATURE_BACKLIGHT;
	pack->bus.shared_backlight = true;

	return devm_textlcd_register(dev, config, &pack->bus);
}
