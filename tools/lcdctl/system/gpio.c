// SPDX-License-Identifier: GPL-2.0
/* Find out who uses the pins of the GPIO header. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/gpio.h>

#include "system/gpio.h"

/* The device tree node of the GPIO controller that the overlays use. */
static const char *header_node(void)
{
	return format(DEVICE_TREE "%s", read_line(DEVICE_TREE "/__symbols__/gpio"));
}

/* Returns that controller's directory in sysfs, or NULL. */
static const char *header_chip(void)
{
	const char *node = realpath(header_node(), NULL);

	for (char **chip = find_paths("/sys/bus/gpio/devices/*"); node && *chip; chip++)
		if (!strcmp(node, realpath(format("%s/of_node", *chip), NULL) ?: ""))
			return *chip;

	return NULL;
}

/* gpiolib may report a pin as free although it serves a UART, say. Only debugfs tells. */
static const char *pin_function_holder(const char *chip, int pin)
{
	char **list = find_paths(format("/sys/kernel/debug/pinctrl/%s*/pinmux-pins",
					link_name(format("%s/..", chip))));
	char *text = *list ? read_whole(*list, NULL) : NULL, *line, *owner;

	while ((line = strsep(&text, "\n"))) {
		if (!starts_with(line, format("pin %d (", pin)) || !strstr(line, " function ") ||
		    strstr(line, " function gpio") || strstr(line, "(HOG)"))
			continue;

		if (sscanf(line, "%*[^:]: device %ms", &owner) == 1 ||
		    sscanf(line, "%*[^:]: %ms", &owner) == 1)
			return owner;
	}

	return NULL;
}

/* Returns who uses a pin; NULL if it is free, or if we lack the permission to find out. */
static const char *pin_holder(int pin)
{
	struct gpio_v2_line_info line = { .offset = pin };
	const char *chip = header_chip();
	bool used;
	int fd;

	if (!chip)
		return NULL;

	fd = open(format("/dev/%s", basename(chip)), O_RDONLY | O_CLOEXEC);
	used = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) && line.flags & GPIO_V2_LINE_FLAG_USED;
	close(fd);
	if (used && *line.consumer)
		return format("'%s'", line.consumer);

	return pin_function_holder(chip, pin) ?: used ? "the kernel" : NULL;
}

/* Returns a line for each of @pins that is in use, or "". */
const char *describe_busy_pins(uint32_t pins)
{
	char *text = NULL;

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++) {
		const char *holder = pins >> pin & 1 ? pin_holder(pin) : NULL;

		if (holder)
			append_text(&text, "GPIO %d is in use by %s.\n", pin, holder);
	}

	return text ?: "";
}

/* Returns the sysfs path of a display, ours or the kernel driver's, with E on that pin. */
const char *find_gpio_display(int enable_pin)
{
	long header = read_cell(format("%s/phandle", header_node()), 0);

	for (char **path = find_paths("/sys/bus/platform/devices/*"); *path; path++) {
		const char *enable = format("%s/of_node/enable-gpios", *path);
		const char *driver = link_name(format("%s/driver", *path)) ?: "";

		if ((!strcmp(driver, "textlcd") || !strcmp(driver, "hd44780")) &&
		    read_cell(enable, 0) == header && read_cell(enable, 1) == enable_pin)
			return *path;
	}

	return NULL;
}
