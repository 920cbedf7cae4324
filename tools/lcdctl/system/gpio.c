// SPDX-License-Identifier: GPL-2.0
/* Find out who uses the pins of the GPIO header, and save and restore their state. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/gpio.h>

#include "system/gpio.h"

/* Returns the device tree path of the GPIO controller that the overlays use. */
static const char *gpio_controller_node(void)
{
	return format(DEVICE_TREE "%s", read_first_line(DEVICE_TREE "/__symbols__/gpio"));
}

/* Returns the sysfs directory of the GPIO controller that the overlays use, or NULL. */
static const char *gpio_chip_path(void)
{
	const char *node = realpath(gpio_controller_node(), NULL);

	for (char **chip = find_paths("/sys/bus/gpio/devices/*"); node && *chip; chip++)
		if (!strcmp(node, realpath(format("%s/of_node", *chip), NULL) ?: ""))
			return *chip;

	return NULL;
}

/* Sends an ioctl to the GPIO controller, and returns true if it succeeded. */
static bool gpio_chip_ioctl(unsigned long request, void *argument)
{
	const char *chip = gpio_chip_path();
	int fd = chip ? open(format("/dev/%s", basename(chip)), O_RDONLY | O_CLOEXEC) : -1;
	bool succeeded = fd >= 0 && !ioctl(fd, request, argument);

	if (fd >= 0)
		close(fd);

	return succeeded;
}

/*
 * Returns the device that uses a pin for an alternate function, such as a UART, or NULL. This
 * reads the pin controller's list in debugfs, because /dev/gpiochipN may report such a pin as
 * free.
 */
static const char *alternate_function_user(const char *chip, int pin)
{
	char **list = find_paths(format("/sys/kernel/debug/pinctrl/%s*/pinmux-pins",
					link_target_name(format("%s/..", chip))));
	char *text = *list ? read_whole_file(*list, NULL) : NULL, *line, *user;

	while ((line = strsep(&text, "\n"))) {
		/* Skip other pins, plain GPIOs, and "hogs": the pin controller's own claims. */
		if (!starts_with(line, format("pin %d (", pin)) || !strstr(line, " function ") ||
		    strstr(line, " function gpio") || strstr(line, "(HOG)"))
			continue;

		if (sscanf(line, "%*[^:]: device %ms", &user) == 1 ||
		    sscanf(line, "%*[^:]: %ms", &user) == 1)
			return user;
	}

	return NULL;
}

/* Returns who uses a pin; NULL if it is free, or if we lack the permission to find out. */
static const char *pin_user(int pin)
{
	struct gpio_v2_line_info line = { .offset = pin };
	const char *chip = gpio_chip_path();
	bool is_used;

	if (!chip)
		return NULL;

	is_used = gpio_chip_ioctl(GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		  line.flags & GPIO_V2_LINE_FLAG_USED;
	if (is_used && *line.consumer)
		return format("'%s'", line.consumer);

	return alternate_function_user(chip, pin) ?: (is_used ? "the kernel" : NULL);
}

/* Returns a line of text for each of @pins that is in use, or "" if all are free. */
const char *describe_busy_pins(uint32_t pins)
{
	char *text = NULL;

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++) {
		const char *user = pins >> pin & 1 ? pin_user(pin) : NULL;

		if (user)
			append_text(&text, "GPIO %d is in use by %s.\n", pin, user);
	}

	return text ?: "";
}

/* Returns a file descriptor for the pin, or -1. If @flags is 0, the direction is unchanged. */
static int request_pin(int pin, uint64_t flags, bool high)
{
	struct gpio_v2_line_request request = {
		.offsets = { pin },
		.num_lines = 1,
		.consumer = "lcdctl",
		.config = {
			.flags = flags,
			.num_attrs = 1,
			.attrs[0] = {
				.attr = { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = high },
				.mask = 1,
			},
		},
	};

	return gpio_chip_ioctl(GPIO_V2_GET_LINE_IOCTL, &request) ? request.fd : -1;
}

/* Returns the direction of each of @pins, and whether it is high. Skips pins that are in use. */
struct pin_states read_pin_states(uint32_t pins)
{
	struct pin_states states = {};

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++) {
		struct gpio_v2_line_info line = { .offset = pin };
		struct gpio_v2_line_values level = { .mask = 1 };
		/* Request the pin first, because only then does the kernel read its direction. */
		int fd = pins >> pin & 1 ? request_pin(pin, 0, false) : -1;

		if (fd < 0)
			continue;

		states.pins |= 1U << pin;
		if (gpio_chip_ioctl(GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		    line.flags & GPIO_V2_LINE_FLAG_OUTPUT &&
		    !ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &level)) {
			states.outputs |= 1U << pin;
			states.high |= level.bits << pin;
		}
		close(fd);
	}

	return states;
}

/* Makes each pin an input, or a high or low output. Returns true if every pin could be set. */
bool set_pin_states(struct pin_states states)
{
	bool all_set = true;

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++) {
		uint64_t direction = states.outputs >> pin & 1 ? GPIO_V2_LINE_FLAG_OUTPUT :
								 GPIO_V2_LINE_FLAG_INPUT;

		if (states.pins >> pin & 1) {
			int fd = request_pin(pin, direction, states.high >> pin & 1);

			all_set &= fd >= 0 && !close(fd);
		}
	}

	return all_set;
}

static long gpio_controller_phandle(void)
{
	return read_tree_cell(format("%s/phandle", gpio_controller_node()), 0);
}

/* Returns a mask of the GPIO pins that the device tree assigns to a device in sysfs. */
uint32_t device_pins(const char *device_dir)
{
	long controller = gpio_controller_phandle(), pin;
	uint32_t pins = 0;

	/* Each GPIO is three cells: its controller, its number and its flags. */
	for (char **path = find_paths(format("%s/of_node/*-gpios", device_dir)); *path; path++)
		for (size_t i = 0; (pin = read_tree_cell(*path, i + 1)) >= 0; i += 3)
			if (read_tree_cell(*path, i) == controller && pin <= LAST_HEADER_PIN)
				pins |= 1U << pin;

	return pins;
}

/*
 * Returns the sysfs path of the display whose E (enable) wire is on GPIO @enable_pin, or NULL. Its
 * driver may be textlcd or hd44780.
 */
const char *find_gpio_display(int enable_pin)
{
	long controller = gpio_controller_phandle();

	for (char **path = find_paths("/sys/bus/platform/devices/*"); *path; path++) {
		const char *enable_path = format("%s/of_node/enable-gpios", *path);
		const char *driver = link_target_name(format("%s/driver", *path)) ?: "";

		if ((!strcmp(driver, "textlcd") || !strcmp(driver, "hd44780")) &&
		    read_tree_cell(enable_path, 0) == controller &&
		    read_tree_cell(enable_path, 1) == enable_pin)
			return *path;
	}

	return NULL;
}
