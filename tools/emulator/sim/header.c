// SPDX-License-Identifier: GPL-2.0
/* Put a panel behind the Pi's own GPIO controller, by listening to gpiolib's trace. */

#include <linux/ktime.h>
#include <linux/string.h>
#include <linux/tracepoint.h>

#include "sim.h"

/* The number of the Pi's GPIO 0, from Linux 6.2 on. */
#define FIRST_GPIO	512
#define HEADER_LINES	28

static struct tracepoint *gpio_value;

static void on_gpio_value(void *unused, unsigned int gpio, int get, int value)
{
	unsigned long flags;

	if (get || gpio - FIRST_GPIO >= HEADER_LINES)
		return;

	spin_lock_irqsave(&sim_lock, flags);
	sim_set_lines(SIM_HEADER, BIT(gpio - FIRST_GPIO), value ? U64_MAX : 0, true,
		      ktime_get_ns());
	spin_unlock_irqrestore(&sim_lock, flags);
}

static void find(struct tracepoint *tracepoint, void *unused)
{
	if (!strcmp(tracepoint->name, "gpio_value"))
		gpio_value = tracepoint;
}

/* Listening slows every GPIO chip, so it begins with the first panel on the header. */
int sim_header_attach(void)
{
	if (gpio_value)
		return 0;

	for_each_kernel_tracepoint(find, NULL);

	return gpio_value ? tracepoint_probe_register(gpio_value, on_gpio_value, NULL) : -ENODEV;
}
