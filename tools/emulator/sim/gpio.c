// SPDX-License-Identifier: GPL-2.0
/*
 * Simulated GPIO chips: a plain chip, a chip that sleeps like an I2C expander, and a chip whose
 * writes are posted (buffered, as on a PCIe link).
 */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/moduleparam.h>
#include <linux/property.h>

#include "sim.h"

#define EXPANDER_ACCESS_US	25
/* Posted writes are held until a read, or for this long, and then arrive this far apart. */
#define POSTED_DELAY_NS		20000
#define POSTED_SPACING_NS	5

static bool failing_expander;
module_param(failing_expander, bool, 0644);
MODULE_PARM_DESC(failing_expander, "Make every access to the sleeping GPIO chip fail");

struct line_change {
	u64 lines;
	u64 levels;
	bool driven;
};

static struct line_change posted_writes[32];
static unsigned int posted_count;
static s64 posted_since;

static enum sim_port port_of(struct gpio_chip *chip)
{
	return (uintptr_t)gpiochip_get_data(chip);
}

/* Passes the buffered writes on to the panels if their delay is over, or at once with @force. */
void sim_deliver_posted_writes(s64 now, bool force)
{
	s64 arrival = min(now, posted_since + POSTED_DELAY_NS) - posted_count * POSTED_SPACING_NS;
	unsigned int i;

	if (!force && now < posted_since + POSTED_DELAY_NS)
		return;

	for (i = 0; i < posted_count; i++, arrival += POSTED_SPACING_NS)
		sim_set_lines(SIM_POSTED_GPIO, posted_writes[i].lines, posted_writes[i].levels,
			      posted_writes[i].driven, arrival);
	posted_count = 0;
}

static void post_change(struct line_change change, s64 now)
{
	sim_deliver_posted_writes(now, posted_count == ARRAY_SIZE(posted_writes));
	if (!posted_count)
		posted_since = now;
	posted_writes[posted_count++] = change;
}

/*
 * Returns true if the chip should fail as an unplugged expander does. On older kernels, setting
 * a level cannot return the error, and just has no effect.
 */
static bool is_failing(struct gpio_chip *chip)
{
	return failing_expander && chip->can_sleep;
}

static void sleep_for_bus_access(struct gpio_chip *chip)
{
	if (chip->can_sleep)
		usleep_range(EXPANDER_ACCESS_US, EXPANDER_ACCESS_US);
}

/* If E is about to fall, first sleeps for sim_setup.stretch_us, as if the driver were preempted. */
static void stretch_strobe(unsigned long falling_lines)
{
	const struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++)
		if (panel->setup.stretch_us &&
		    sim_pins_of_lines(panel, falling_lines) & BIT(SIM_E1))
			usleep_range(panel->setup.stretch_us, panel->setup.stretch_us);
}

static int change_lines(struct gpio_chip *chip, unsigned long mask, unsigned long levels,
			bool driven)
{
	unsigned long flags;
	enum sim_port port = port_of(chip);

	if (is_failing(chip))
		return -EREMOTEIO;

	sleep_for_bus_access(chip);
	if (port == SIM_SLEEPING_GPIO)
		stretch_strobe(mask & ~levels);
	spin_lock_irqsave(&sim_lock, flags);
	if (port == SIM_POSTED_GPIO)
		post_change((struct line_change){ mask, levels, driven }, ktime_get_ns());
	else
		sim_set_lines(port, mask, levels, driven, ktime_get_ns());
	spin_unlock_irqrestore(&sim_lock, flags);

	return 0;
}

static int direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return change_lines(chip, BIT(line), level ? BIT(line) : 0, true);
}

#ifdef HAVE_GPIO_SET_STATUS
#define set_line direction_output

static int set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	return change_lines(chip, *mask, *levels, true);
}
#else
static void set_line(struct gpio_chip *chip, unsigned int line, int level)
{
	direction_output(chip, line, level);
}

static void set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	change_lines(chip, *mask, *levels, true);
}
#endif

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	return change_lines(chip, BIT(line), 0, false);
}

static bool sense_line(enum sim_port port, unsigned int line)
{
	struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++) {
		u16 pins = panel->setup.port == port ? panel->pins_of_line[line] : 0;

		/* If the host drives the line, return that level without asking the panel. */
		if (pins & panel->driven)
			return pins & panel->levels;
		if (pins)
			return pins & sim_sense_pins(panel, ktime_get_ns());
	}

	return false;
}

static int get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	enum sim_port port = port_of(chip);
	unsigned long flags, lines;

	if (is_failing(chip))
		return -EREMOTEIO;

	sleep_for_bus_access(chip);
	spin_lock_irqsave(&sim_lock, flags);
	if (port == SIM_POSTED_GPIO)
		sim_deliver_posted_writes(ktime_get_ns(), true);
	for (lines = *mask; lines; lines &= lines - 1)
		__assign_bit(__ffs(lines), levels, sense_line(port, __ffs(lines)));
	spin_unlock_irqrestore(&sim_lock, flags);

	return 0;
}

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), levels = 0;
	int ret = get_multiple(chip, &mask, &levels);

	if (ret)
		return ret;

	return !!levels;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	uintptr_t port = (uintptr_t)device_get_match_data(&pdev->dev);
	struct gpio_chip *chip;

	chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(&pdev->dev);
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SIM_PORT_LINES;
	chip->can_sleep = port == SIM_SLEEPING_GPIO;
	chip->direction_input = direction_input;
	chip->direction_output = direction_output;
	chip->get = get_line;
	chip->get_multiple = get_multiple;
	chip->set = set_line;
	chip->set_multiple = set_multiple;

	return devm_gpiochip_add_data(&pdev->dev, chip, (void *)port);
}

static const struct of_device_id sim_gpio_match[] = {
	{ .compatible = "test,gpio", .data = (void *)SIM_GPIO },
	{ .compatible = "test,sleeping-gpio", .data = (void *)SIM_SLEEPING_GPIO },
	{ .compatible = "test,posted-gpio", .data = (void *)SIM_POSTED_GPIO },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = { .name = "panel-sim-gpio", .of_match_table = sim_gpio_match },
	.probe = sim_gpio_probe,
};
