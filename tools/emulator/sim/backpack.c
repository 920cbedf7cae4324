// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with PCF8574 backpacks on it. Like a controller with a FIFO, it
 * sleeps for as long as a transfer takes; the pins then get each byte's own time.
 */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "sim.h"

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 clock_ns;
};

/* A PCF8574 drives its pins low, but only pulls them high. */
static void set_expander(struct sim_panel *panel, u8 port, s64 now)
{
	u16 levels = sim_pins_on(panel, port);

	panel->expander = port;
	sim_set_pins(panel, sim_pins_on(panel, 0xff), levels, ~levels, now);
}

/* It powers up with every pin high, which is no edge of the host's making. */
void sim_plug_backpack(struct sim_panel *panel, s64 now)
{
	panel->expander = 0xff;
	panel->levels = sim_pins_on(panel, 0xff);
	panel->driven = 0;
	sim_lose_power(panel, now);
}

static u8 read_expander(struct sim_panel *panel, s64 now)
{
	u16 pins = sim_sense_pins(panel, now);
	u8 port = panel->expander;
	unsigned int line;

	for (line = 0; line < 8; line++)
		if (panel->pins_of_line[line] & ~pins)
			port &= ~BIT(line);

	return port;
}

static struct sim_panel *panel_at(u16 address)
{
	struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++)
		if (panel->setup.port == SIM_BACKPACK && panel->setup.address == address)
			return panel;

	return NULL;
}

/* The pins move, or are sampled, at an acknowledgment: every ninth clock. */
static int replay(const struct sim_adapter *sim, struct i2c_msg *msg, s64 start)
{
	struct sim_panel *panel = panel_at(msg->addr);
	s64 at = start + (1 + 9) * sim->clock_ns;
	unsigned int i;

	if (!panel)
		return -EREMOTEIO;

	panel->counts.transfers++;
	panel->counts.longest_transfer = max_t(u32, panel->counts.longest_transfer, msg->len);
	for (i = 0; i < msg->len; i++, at += 9 * sim->clock_ns) {
		if (panel->fault.kind == SIM_UNPLUGGED) {
			if (!panel->fault.after)
				return -EREMOTEIO;
			panel->fault.after--;
		}

		panel->counts.transferred++;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = read_expander(panel, at);
		else
			set_expander(panel, msg->buf[i], at + 9 * sim->clock_ns);
	}

	return 0;
}

static int transfer_one(struct i2c_adapter *adapter, struct i2c_msg *msg)
{
	const struct sim_adapter *sim = container_of(adapter, struct sim_adapter, adapter);
	ktime_t start = ktime_get();
	/* A clock each for start and stop, and the address byte. */
	ktime_t end = start + (2 + 9 * (1 + msg->len)) * (s64)sim->clock_ns;
	unsigned long flags;
	int ret;

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock_irqsave(&sim_lock, flags);
	ret = replay(sim, msg, start);
	spin_unlock_irqrestore(&sim_lock, flags);

	return ret;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	if (msgs->flags & I2C_M_RD && device_property_present(adapter->dev.parent, "write-only"))
		return -EOPNOTSUPP;

	for (i = 0; i < count && !ret; i++)
		ret = transfer_one(adapter, &msgs[i]);

	return ret ?: count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = direction == I2C_SMBUS_READ;
	struct i2c_msg msg = {
		.addr = address,
		.flags = read ? I2C_M_RD : 0,
		.len = 1,
		.buf = read ? &data->byte : &command,
	};

	return size == I2C_SMBUS_BYTE ? transfer_one(adapter, &msg) : -EOPNOTSUPP;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_BYTE | (adapter->algo->master_xfer ? I2C_FUNC_I2C : 0);
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 hz = I2C_MAX_FAST_MODE_FREQ, max_write = 0;
	struct sim_adapter *sim;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "max-write-length", &max_write);
	sim->clock_ns = NSEC_PER_SEC / hz;
	sim->quirks.max_write_len = max_write;
	sim->adapter.owner = THIS_MODULE;
	sim->adapter.algo = device_get_match_data(dev);
	sim->adapter.quirks = &sim->quirks;
	sim->adapter.dev.parent = dev;
	sim->adapter.dev.of_node = dev->of_node;
	strscpy(sim->adapter.name, dev_name(dev), sizeof(sim->adapter.name));

	return devm_i2c_add_adapter(dev, &sim->adapter);
}

static const struct of_device_id sim_i2c_match[] = {
	{ .compatible = "test,i2c", .data = &i2c_algorithm },
	{ .compatible = "test,smbus", .data = &smbus_algorithm },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "panel-sim-i2c", .of_match_table = sim_i2c_match },
	.probe = sim_i2c_probe,
};
