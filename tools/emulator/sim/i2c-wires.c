// SPDX-License-Identifier: GPL-2.0
/* SDA and SCL as GPIO lines for the kernel's i2c-gpio. Their edges are decoded into bytes. */

#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>

#include "sim.h"

enum { SDA, SCL, WIRES };

static struct {
	bool level[WIRES];		/* as the master sets them */
	bool chip_pulls_sda;
	bool reading;
	int byte_index;			/* the current byte of the message; the address is -1 */
	unsigned int clocks;		/* how many of this byte's nine clocks have begun */
	u8 byte;
	struct sim_panel *panel;	/* the panel that was addressed, or NULL */
	const struct sim_i2c_chip *chip;
} bus = { .level = { true, true } };

/* Handles a complete address or data byte, and acknowledges it by pulling SDA low. */
static void receive_byte(s64 now)
{
	if (bus.byte_index < 0) {
		bus.panel = sim_i2c_find_panel(bus.byte >> 1, &bus.chip);
		bus.reading = bus.byte & 1;
		bus.chip_pulls_sda = bus.panel;
	} else {
		bus.chip_pulls_sda = bus.panel && !bus.reading &&
				     !bus.chip->write(bus.panel, bus.byte_index, bus.byte, now);
	}
}

/* Samples a bit. On the ninth clock of a read, a high SDA means that the master wants no more. */
static void on_clock_rise(void)
{
	if (++bus.clocks <= 8)
		bus.byte = bus.byte << 1 | bus.level[SDA];
	else if (bus.reading && bus.byte_index >= 0 && bus.level[SDA])
		bus.panel = NULL;
}

/* Sets what the chip puts on SDA for the next clock: an acknowledgment, or a bit being read. */
static void on_clock_fall(s64 now)
{
	if (bus.clocks == 8) {
		receive_byte(now);
		return;
	}

	if (bus.clocks == 9) {
		bus.clocks = 0;
		bus.byte_index++;
		if (bus.panel && bus.reading)
			bus.byte = bus.chip->read(bus.panel, now);
	}
	bus.chip_pulls_sda = bus.panel && bus.reading && !(bus.byte & 0x80);
}

static int drive_line(struct gpio_chip *chip, unsigned int line, int level)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_lock, flags);
	if (bus.level[line] != !!level) {
		bus.level[line] = level;
		if (line == SCL && level) {
			on_clock_rise();
		} else if (line == SCL) {
			on_clock_fall(ktime_get_ns());
		} else if (bus.level[SCL]) {
			/* SDA changed while SCL was high, which is a start or a stop. */
			bus.byte_index = -1;
			bus.clocks = 0;
			bus.panel = NULL;
		}
	}
	spin_unlock_irqrestore(&sim_lock, flags);

	return 0;
}

/* Lets a line go high. gpiolib does that to an open-drain output by making it an input. */
static int release_line(struct gpio_chip *chip, unsigned int line)
{
	return drive_line(chip, line, true);
}

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	return bus.level[line] && !(line == SDA && bus.chip_pulls_sda);
}

static struct gpio_chip wires = {
	.label = "i2c-wires",
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = WIRES,
	.direction_input = release_line,
	.direction_output = drive_line,
	.get = get_line,
};

static int sim_wires_probe(struct platform_device *pdev)
{
	wires.parent = &pdev->dev;

	return devm_gpiochip_add_data(&pdev->dev, &wires, NULL);
}

static const struct of_device_id sim_wires_match[] = {
	{ .compatible = "test,i2c-wires" },
	{ }
};

struct platform_driver sim_wires_driver = {
	.driver = { .name = "panel-sim-wires", .of_match_table = sim_wires_match },
	.probe = sim_wires_probe,
};
