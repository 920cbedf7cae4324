// SPDX-License-Identifier: GPL-2.0
/* Find I2C buses, and probe their addresses without changing the state of any chip. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "system/i2c.h"

const char *bus_path(int bus)
{
	return format(I2C_DEVICES "/i2c-%d", bus);
}

const char *bus_name(int bus)
{
	return read_first_line(format("%s/name", bus_path(bus)));
}

/* Returns the bus's path in the device tree, or NULL. */
const char *bus_tree_path(int bus)
{
	const char *root = realpath(DEVICE_TREE, NULL);
	const char *node = realpath(format("%s/of_node", bus_path(bus)), NULL);

	return root && node && starts_with(node, root) ? node + strlen(root) : NULL;
}

bool is_on_usb(int bus)
{
	return strstr(realpath(bus_path(bus), NULL) ?: "", "/usb");
}

/* Returns the number of the bus with this device tree path, or NO_BUS if it is switched off. */
int find_bus_by_tree_path(const char *node)
{
	int bus;

	for (char **path = find_paths(I2C_DEVICES "/i2c-*"); *path; path++)
		if (sscanf(*path, I2C_DEVICES "/i2c-%d", &bus) == 1 && bus_tree_path(bus) &&
		    !strcmp(bus_tree_path(bus), node))
			return bus;

	return NO_BUS;
}

/*
 * Returns the I2C bus on the Pi's GPIO header, which textlcd-i2c uses by default, or NO_BUS. The
 * device tree's symbol "i2c1" gives the bus's path. Trees without symbols exist only for a Pi 1 to
 * 4, so the fallback is the path on those models.
 */
int default_i2c_bus(void)
{
	const char *node = read_whole_file(DEVICE_TREE "/__symbols__/i2c1", NULL);

	return find_bus_by_tree_path(node ?: "/soc/i2c@7e804000");
}

/* Returns the sysfs path of the I2C device (the "client") at an address. It need not exist. */
const char *client_path(int bus, int address)
{
	return format(I2C_DEVICES "/%d-%04x", bus, address);
}

/* Returns the name of the driver that is bound to an address, or NULL. */
const char *client_driver(int bus, int address)
{
	return link_target_name(format("%s/driver", client_path(bus, address)));
}

bool is_bound_to_textlcd(int bus, int address)
{
	return !strcmp(client_driver(bus, address) ?: "", "textlcd");
}

/*
 * Returns true for 0x20 to 0x27, where a display can only be a backpack's port expander. Only
 * these addresses are safe to probe by reading. At other addresses a read can hang a display
 * controller, and some backlight chips never answer a read.
 */
static bool is_expander_address(int address)
{
	return address >= 0x20 && address <= 0x27;
}

/* On a PC, even an empty write to 0x30 to 0x37 can write-protect a memory module's EEPROM. */
static bool empty_write_can_harm(int bus, int address)
{
	return address >= 0x30 && address <= 0x37 && !is_raspberry_pi() && !is_on_usb(bus);
}

bool is_possible_display_address(int address)
{
	return is_expander_address(address) || (address >= 0x38 && address <= 0x3f);
}

/* Opens a bus, loading i2c-dev if needed. Returns a file descriptor, or -1 with errno set. */
static int open_bus(int bus)
{
	const char *path = format("/dev/i2c-%d", bus);

	if (!exists(path))
		run_quietly("modprobe", "i2c-dev");

	return open(path, O_RDWR | O_CLOEXEC);
}

/* Returns false, with errno set, if the bus cannot be opened. */
bool can_open_bus(int bus)
{
	int fd = open_bus(bus);

	return fd >= 0 && !close(fd);
}

/* Returns true if any program has the bus's /dev/i2c-N open. */
bool is_bus_open_in_any_program(int bus)
{
	const char *node = format("/dev/i2c-%d", bus);

	for (char **link = find_paths("/proc/[0-9]*/fd/*"); *link; link++) {
		char target[32] = "";

		if (readlink(*link, target, sizeof(target) - 1) > 0 && !strcmp(target, node))
			return true;
	}

	return false;
}

static enum probe_result try_transfer(int fd, int direction, int size,
				      unsigned long required_function)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = direction, .size = size, .data = &data,
	};
	unsigned long adapter_functions;

	if (ioctl(fd, I2C_FUNCS, &adapter_functions) || !(adapter_functions & required_function))
		return CANNOT_PROBE;
	if (!ioctl(fd, I2C_SMBUS, &transfer))
		return ANSWERS;

	return errno == EOPNOTSUPP || errno == EINVAL ? CANNOT_PROBE : NO_ANSWER;
}

/*
 * Probes an address without writing data: an SMBus "quick write" sends only the address. If that
 * is impossible, an expander is probed by reading a byte. @select_request is I2C_SLAVE, or
 * I2C_SLAVE_FORCE to probe even if a driver is bound. The bus is closed straight afterwards,
 * because it cannot be switched off while it is open.
 */
static enum probe_result select_and_probe(int bus, int address, unsigned long select_request)
{
	enum probe_result result = CANNOT_PROBE;
	int fd = open_bus(bus);

	if (ioctl(fd, select_request, address)) {
		result = errno == EBUSY ? HELD_BY_DRIVER : CANNOT_PROBE;
	} else {
		if (!empty_write_can_harm(bus, address))
			result = try_transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK,
					      I2C_FUNC_SMBUS_QUICK);
		if (result == CANNOT_PROBE && is_expander_address(address))
			result = try_transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE,
					      I2C_FUNC_SMBUS_READ_BYTE);
	}
	close(fd);

	return result;
}

enum probe_result probe_address(int bus, int address)
{
	return select_and_probe(bus, address, I2C_SLAVE);
}

/*
 * Returns true if nothing answers at an address. textlcd stays bound to an unplugged display, so
 * an address that textlcd is bound to is probed too. Other drivers' addresses return false.
 */
bool nothing_answers_at(int bus, int address)
{
	bool force = is_bound_to_textlcd(bus, address);

	return select_and_probe(bus, address, force ? I2C_SLAVE_FORCE : I2C_SLAVE) == NO_ANSWER;
}
