// SPDX-License-Identifier: GPL-2.0
/*
 * Simulated I2C adapters, with the limits and faults of real ones. Like an adapter with a FIFO,
 * each sleeps for as long as a message takes. The simulated chips then get the whole message, each
 * byte stamped with the time at which it would have arrived.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "i2c-adapter.h"
#include "sim.h"

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 clock_ns;
	/* A message longer than this gets EINVAL, but @quirks does not say so (as hid-cp2112). */
	u32 hidden_length_limit;
	/* As in i2c-virtio, a failure returns the number of messages sent, and no error. */
	bool returns_short_count;
	bool write_only;
};

int sim_i2c_transfer(struct i2c_msg *msg, u32 clock_ns)
{
	ktime_t start = ktime_get();
	/* One clock each for the start and the stop, and nine for the address and each byte. */
	ktime_t end = start + (2 + 9 * (1 + msg->len)) * (s64)clock_ns;
	unsigned long flags;
	int ret;

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock_irqsave(&sim_lock, flags);
	ret = sim_i2c_deliver_message(msg, start, clock_ns);
	spin_unlock_irqrestore(&sim_lock, flags);

	/* Sleep for the I2C core's default time-out, as the Pi's driver does on a stuck bus. */
	if (ret == -ETIMEDOUT)
		ssleep(1);

	return ret;
}

static int transfer_messages(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	const struct sim_adapter *sim = container_of(adapter, struct sim_adapter, adapter);
	int sent_count, ret;

	/* If a transfer reads, its last message does: a register read is a write, then a read. */
	if (msgs[count - 1].flags & I2C_M_RD && sim->write_only)
		return -EOPNOTSUPP;
	if (msgs->len > sim->hidden_length_limit)
		return -EINVAL;

	for (sent_count = 0; sent_count < count; sent_count++) {
		ret = sim_i2c_transfer(&msgs[sent_count], sim->clock_ns);
		if (ret)
			return sim->returns_short_count ? sent_count : ret;
	}

	return count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	const struct sim_adapter *sim = container_of(adapter, struct sim_adapter, adapter);
	bool read = direction == I2C_SMBUS_READ;
	struct i2c_msg msg = {
		.addr = address,
		.flags = read ? I2C_M_RD : 0,
		.len = 1,
		.buf = read ? &data->byte : &command,
	};

	return size == I2C_SMBUS_BYTE ? sim_i2c_transfer(&msg, sim->clock_ns) : -EOPNOTSUPP;
}

static u32 get_functionality(struct i2c_adapter *adapter)
{
	if (adapter->algo->master_xfer)
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;

	return I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer_messages,
	.functionality = get_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = get_functionality,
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
	sim->hidden_length_limit = U32_MAX;
	device_property_read_u32(dev, "hidden-length-limit", &sim->hidden_length_limit);
	sim->write_only = device_property_present(dev, "write-only");
	sim->returns_short_count = device_property_present(dev, "returns-short-count");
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
