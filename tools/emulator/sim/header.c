// SPDX-License-Identifier: GPL-2.0
/* Connects a panel to the Pi's own GPIO controller, by listening to gpiolib's tracepoint. */

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/string.h>
#include <linux/tracepoint.h>

#include "sim.h"

#define HEADER_LINES	28
#define MAX_GPIOS	1024

static struct tracepoint *gpio_value_tracepoint;
static unsigned int first_gpio;

static void on_gpio_value(void *unused, unsigned int gpio, int is_read, int value)
{
	unsigned long flags;

	if (is_read || gpio - first_gpio >= HEADER_LINES)
		return;

	spin_lock_irqsave(&sim_lock, flags);
	sim_set_lines(SIM_HEADER, BIT(gpio - first_gpio), value ? U64_MAX : 0, true,
		      ktime_get_ns());
	spin_unlock_irqrestore(&sim_lock, flags);
}

static void find_tracepoint(struct tracepoint *tracepoint, void *unused)
{
	if (!strcmp(tracepoint->name, "gpio_value"))
		gpio_value_tracepoint = tracepoint;
}

/* Sets first_gpio to the global number of the Pi's GPIO 0, which differs between kernels. */
static int set_first_gpio(void)
{
	for (first_gpio = 0; first_gpio < MAX_GPIOS; first_gpio++) {
		struct gpio_chip *chip = gpiod_to_chip(gpio_to_desc(first_gpio));

		if (chip && str_has_prefix(chip->label, "pinctrl-bcm"))
			return 0;
	}

	return -ENODEV;
}

/*
 * Starts listening to the tracepoint. Listening slows every GPIO chip, so call this only when
 * a panel is connected to the Pi's pin header.
 */
int sim_header_attach(void)
{
	if (gpio_value_tracepoint)
		return 0;

	if (set_first_gpio())
		return -ENODEV;

	for_each_kernel_tracepoint(find_tracepoint, NULL);
	if (!gpio_value_tracepoint)
		return -ENODEV;

	return tracepoint_probe_register(gpio_value_tracepoint, on_gpio_value, NULL);
}
