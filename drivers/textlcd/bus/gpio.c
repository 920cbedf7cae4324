// SPDX-License-Identifier: GPL-2.0
/* A panel on GPIO lines, from any GPIO controller. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "compat.h"
#include "device/device.h"
#include "drivers.h"

#define MAX_DATA_LINES	8
#define LEVEL_UNKNOWN	(-1)
/* The time to read the busy flag on an I2C or SPI expander, where it takes dozens of transfers. */
#define EXPANDER_STATUS_READ_NS	NSEC_PER_MSEC

/**
 * struct gpio_bus - the GPIO lines to a panel
 * @bus: the interface to the controller code
 * @data_line_count: the number of data lines
 * @data: the data lines, lowest first
 * @rs: the register select line
 * @enable: the E line of each controller; the second is NULL if there is only one
 * @rw: the R/W line, or NULL
 * @backlight: the backlight's switch, or NULL
 * @writes_are_posted: writes to the GPIO controller may be buffered, and so take effect late
 * @last_edge_at: when set_line() last changed a line
 * @earliest_rise_at: the earliest time at which E may rise again
 * @data_levels: the levels that the data lines were last set to
 * @rs_level: the level that RS was last set to, or LEVEL_UNKNOWN
 * @reading: the data lines may be inputs, and R/W may be high
 */
struct gpio_bus {
	struct hd44780_bus bus;
	unsigned int data_line_count;
	struct gpio_desc *data[MAX_DATA_LINES];
	struct gpio_desc *rs;
	struct gpio_desc *enable[HD44780_MAX_CONTROLLERS];
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	bool writes_are_posted;
	ktime_t last_edge_at;
	ktime_t earliest_rise_at;
	unsigned long data_levels;
	int rs_level;
	bool reading;
};

static struct gpio_bus *to_gpio_bus(struct hd44780_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/*
 * Sets a line, records the time, and keeps E from rising for the next @before_rise_ns.
 *
 * If writes are posted (buffered on the way to the GPIO controller), the line is read back to
 * force the write out, because a read cannot overtake a write. Otherwise the write could arrive
 * late, together with the next one.
 */
static int set_line(struct gpio_bus *gpio, struct gpio_desc *line, bool value, u32 before_rise_ns)
{
	int ret;

	ret = textlcd_set_gpio(line, value);
	if (gpio->writes_are_posted)
		gpiod_get_raw_value_cansleep(line);
	gpio->last_edge_at = ktime_get();
	gpio->earliest_rise_at = max(gpio->earliest_rise_at,
				     ktime_add_ns(gpio->last_edge_at, before_rise_ns));

	return ret;
}

static int raise_enable(struct gpio_bus *gpio, unsigned int controller, ktime_t not_before)
{
	struct hd44780_bus *bus = &gpio->bus;
	int ret;

	hd44780_wait_until(&bus->waiter, max(not_before, gpio->earliest_rise_at));
	ret = set_line(gpio, gpio->enable[controller], true, bus->timing.e_cycle_ns);
	hd44780_wait_until(&bus->waiter, ktime_add_ns(gpio->last_edge_at, bus->timing.e_high_ns));

	return ret;
}

static int lower_enable(struct gpio_bus *gpio, unsigned int controller)
{
	struct hd44780_bus *bus = &gpio->bus;
	int ret;

	ret = set_line(gpio, gpio->enable[controller], false, bus->timing.e_low_ns);
	hd44780_wait_until(&bus->waiter, ktime_add_ns(gpio->last_edge_at, bus->timing.hold_ns));

	return ret;
}

static int pulse_enable(struct gpio_bus *gpio, unsigned int controller, ktime_t not_before)
{
	return raise_enable(gpio, controller, not_before) ?: lower_enable(gpio, controller);
}

static int select_register(struct gpio_bus *gpio, bool is_data)
{
	int ret;

	if (gpio->rs_level == is_data)
		return 0;

	ret = set_line(gpio, gpio->rs, is_data, gpio->bus.timing.setup_ns);
	gpio->rs_level = ret ? LEVEL_UNKNOWN : is_data;

	return ret;
}

/* Makes the data lines inputs, and only then raises R/W, so that both sides never drive at once. */
static int switch_to_reading(struct gpio_bus *gpio)
{
	unsigned int i;
	int ret = 0;

	if (gpio->reading)
		return 0;

	gpio->reading = true;
	for (i = 0; i < gpio->data_line_count && !ret; i++)
		ret = gpiod_direction_input(gpio->data[i]);

	return ret ?: set_line(gpio, gpio->rw, true, gpio->bus.timing.setup_ns);
}

/* Lowers R/W, and only then drives the data lines with @bits. */
static int switch_to_writing(struct gpio_bus *gpio, unsigned long bits)
{
	unsigned int i;
	int ret;

	ret = set_line(gpio, gpio->rw, false, gpio->bus.timing.setup_ns);
	for (i = 0; i < gpio->data_line_count && !ret; i++)
		ret = gpiod_direction_output(gpio->data[i], test_bit(i, &bits));
	/* After a failure, some data lines may still be inputs. */
	gpio->reading = ret != 0;

	return ret;
}

/*
 * Sets the data lines. No wait is needed: the pulse of E that follows is longer than the data's
 * set-up time.
 */
static int set_data_lines(struct gpio_bus *gpio, unsigned long bits)
{
	unsigned long all_lines = GENMASK(gpio->data_line_count - 1, 0);
	unsigned long changed_mask = (bits ^ gpio->data_levels) & all_lines;
	struct gpio_desc *lines[MAX_DATA_LINES];
	unsigned long levels = 0;
	unsigned int count = 0, i;

	gpio->data_levels = bits;
	if (gpio->reading)
		return switch_to_writing(gpio, bits);

	/* gpiolib is slower than the panel's bus, so set only the lines that change. */
	for_each_set_bit(i, &changed_mask, MAX_DATA_LINES) {
		__assign_bit(count, &levels, bits & BIT(i));
		lines[count++] = gpio->data[i];
	}

	return count ? gpiod_set_array_value_cansleep(count, lines, NULL, &levels) : 0;
}

static int gpio_reset_lines(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);

	/* Make sure that every line is written, because after an error no level is certain. */
	gpio->rs_level = LEVEL_UNKNOWN;
	gpio->data_levels = ~0UL;

	return lower_enable(gpio, 0) ?:
	       (gpio->enable[1] ? lower_enable(gpio, 1) : 0) ?:
	       set_data_lines(gpio, 0) ?:
	       select_register(gpio, false);
}

static int gpio_write(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
		      u32 busy_ns)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int ret;

	/* Set up the lines at once, because only the strobe has to wait for the controller. */
	ret = set_data_lines(gpio, bus->eight_bit ? op.value : op.value >> 4) ?:
	      select_register(gpio, op.is_data) ?:
	      pulse_enable(gpio, controller, bus->ready_at[controller]);
	if (!ret && !bus->eight_bit && !op.single_strobe)
		ret = set_data_lines(gpio, op.value & 0xf) ?: pulse_enable(gpio, controller, 0);
	bus->ready_at[controller] = ktime_add_ns(gpio->last_edge_at, busy_ns);

	return ret;
}

/* Reads the data lines into *@bits. If @flag_only is set, reads only D7, the busy flag. */
static int get_data_lines(struct gpio_bus *gpio, bool flag_only, unsigned long *bits)
{
	unsigned int d7_index = gpio->data_line_count - 1;
	int level;

	if (!flag_only)
		return gpiod_get_array_value_cansleep(gpio->data_line_count, gpio->data, NULL,
						      bits);

	level = gpiod_get_value_cansleep(gpio->data[d7_index]);
	if (level < 0)
		return level;

	*bits = level << d7_index;

	return 0;
}

/* Strobes E, and samples the data lines just before it falls. E falls even after an error. */
static int read_data_lines(struct gpio_bus *gpio, unsigned int controller, bool flag_only,
			   unsigned long *bits)
{
	int ret = raise_enable(gpio, controller, 0) ?: get_data_lines(gpio, flag_only, bits);

	return lower_enable(gpio, controller) ?: ret;
}

static int gpio_read(struct hd44780_bus *bus, unsigned int controller, enum hd44780_read read_type)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	bool flag_only = read_type == HD44780_READ_BUSY_FLAG;
	unsigned long high_bits = 0, low_bits = 0;
	int ret;

	ret = switch_to_reading(gpio) ?:
	      select_register(gpio, read_type == HD44780_READ_DATA) ?:
	      read_data_lines(gpio, controller, flag_only, &high_bits);
	if (ret)
		return ret;
	if (bus->eight_bit)
		return high_bits;

	/* The second nibble must be strobed even if its value is not needed. */
	ret = flag_only ? pulse_enable(gpio, controller, 0) :
			  read_data_lines(gpio, controller, false, &low_bits);
	if (ret)
		return ret;

	return high_bits << 4 | low_bits;
}

static int gpio_flush(struct hd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);

	return gpio->reading ? set_data_lines(gpio, 0) : 0;
}

static int gpio_set_backlight(struct hd44780_bus *bus, u32 rgb)
{
	return textlcd_set_gpio(to_gpio_bus(bus)->backlight, !!rgb);
}

static const struct hd44780_bus_ops gpio_ops = {
	.reset_lines = gpio_reset_lines,
	.write = gpio_write,
	.read = gpio_read,
	.flush = gpio_flush,
	.set_backlight = gpio_set_backlight,
};

/**
 * struct gpio_signal - one of the NAME-gpios properties
 * @name: the NAME part
 * @allowed_counts: the property must have one of these two numbers of lines
 * @lines: receives the lines
 * @count: how many lines the property has. This is read only once, because an overlay can be
 *	removed during the probe.
 */
struct gpio_signal {
	const char *name;
	int allowed_counts[2];
	struct gpio_desc **lines;
	int count;
};

/* The order of claiming. E is driven low first, so that the panel ignores the other lines. */
enum { SIGNAL_ENABLE, SIGNAL_RW, SIGNAL_RS, SIGNAL_DATA, SIGNAL_BACKLIGHT, SIGNAL_COUNT };

static int count_and_check_lines(struct device *dev, struct gpio_signal *signal)
{
	const int *allowed = signal->allowed_counts;

	signal->count = max(gpiod_count(dev, signal->name), 0);
	if (signal->count == allowed[0] || signal->count == allowed[1])
		return 0;
	if (allowed[0] == allowed[1])
		return dev_err_probe(dev, -EINVAL, "%s-gpios must have 1 line\n", signal->name);

	return dev_err_probe(dev, -EINVAL, "%s-gpios must have %d or %d lines\n", signal->name,
			     allowed[0], allowed[1]);
}

static int claim_lines(struct device *dev, const struct gpio_signal *signal)
{
	int i, ret;

	for (i = 0; i < signal->count; i++) {
		signal->lines[i] = devm_gpiod_get_index(dev, signal->name, i, GPIOD_OUT_LOW);
		ret = PTR_ERR_OR_ZERO(signal->lines[i]);
		if (ret)
			return dev_err_probe(dev, ret, "%s-gpios: entry %d must be a pin %s\n",
					     signal->name, i,
					     ret == -EBUSY ? "that nothing else uses" :
							     "of a GPIO chip");
	}

	return 0;
}

static int read_config_and_claim_lines(struct device *dev, struct gpio_bus *gpio,
				       struct textlcd_config *config)
{
	struct gpio_signal signals[SIGNAL_COUNT] = {
		[SIGNAL_ENABLE] = { "enable", { 1, HD44780_MAX_CONTROLLERS }, gpio->enable },
		[SIGNAL_RW] = { "rw", { 0, 1 }, &gpio->rw },
		[SIGNAL_RS] = { "rs", { 1, 1 }, &gpio->rs },
		[SIGNAL_DATA] = { "data", { 4, MAX_DATA_LINES }, gpio->data },
		[SIGNAL_BACKLIGHT] = { "backlight", { 0, 1 }, &gpio->backlight },
	};
	int i, ret = 0;

	for (i = 0; i < SIGNAL_COUNT && !ret; i++)
		ret = count_and_check_lines(dev, &signals[i]);
	gpio->data_line_count = signals[SIGNAL_DATA].count;
	config->layout.controllers = signals[SIGNAL_ENABLE].count;

	ret = ret ?: textlcd_read_config(dev, config);
	for (i = 0; i < SIGNAL_COUNT && !ret; i++)
		ret = claim_lines(dev, &signals[i]);

	return ret;
}

/*
 * Returns true if E's GPIO controller is behind PCI, as on the Pi 5. Writes to such a
 * controller are posted, and have been seen to arrive in bunches.
 */
static bool enable_is_behind_pci(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "enable-gpios", 0);

	while (node && !of_node_is_type(node, "pci"))
		node = of_get_next_parent(node);
	of_node_put(node);

	return node;
}

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_config config = {};
	struct gpio_bus *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	/* Default to the HD44780U: a device bound through driver_override has no match data. */
	config.chip = device_get_match_data(dev) ?: &hd44780_chip_hd44780u;
	ret = read_config_and_claim_lines(dev, gpio, &config);
	if (ret)
		return ret;
	if (config.readable && !gpio->rw)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable needs rw-gpios\n");

	gpio->writes_are_posted = enable_is_behind_pci(dev);
	gpio->bus.ops = &gpio_ops;
	gpio->bus.status_read_ns = gpiod_cansleep(gpio->enable[0]) ? EXPANDER_STATUS_READ_NS : 0;
	gpio->bus.eight_bit = gpio->data_line_count == MAX_DATA_LINES;
	gpio->bus.backlight_features = gpio->backlight ? TEXTLCD_FEATURE_BACKLIGHT : 0;

	return devm_textlcd_register(dev, &config, &gpio->bus);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &hd44780_chip_hd44780u },
	{ .compatible = "samsung,s6a0070", .data = &hd44780_chip_s6a0070 },
	{ .compatible = "sitronix,st7032", .data = &hd44780_chip_st7032 },
	{ .compatible = "sunplus,splc780d", .data = &hd44780_chip_splc780d },
	{ .compatible = "winstar,ws0010", .data = &hd44780_chip_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_of_match);

struct platform_driver textlcd_gpio_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
};
