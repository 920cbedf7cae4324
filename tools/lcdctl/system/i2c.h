/* SPDX-License-Identifier: GPL-2.0 */
/* I2C buses, by number, and what is on them. Probing needs root. */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "system/files.h"

#define I2C_DEVICES		"/sys/bus/i2c/devices"
#define NO_BUS			(-1)
#define LAST_I2C_ADDRESS	0x7f

/* The result of probing an address. */
enum probe_result {
	NO_ANSWER,
	ANSWERS,
	/* A driver is bound to the address, so it was not probed. */
	HELD_BY_DRIVER,
	/* The adapter has no safe way to probe this address. */
	CANNOT_PROBE,
};

const char *bus_path(int bus);
const char *bus_name(int bus);
const char *bus_tree_path(int bus);
bool is_on_usb(int bus);
int find_bus_by_tree_path(const char *node);
int default_i2c_bus(void);

const char *client_path(int bus, int address);
const char *client_driver(int bus, int address);
bool is_bound_to_textlcd(int bus, int address);

bool is_possible_display_address(int address);
bool can_open_bus(int bus);
bool is_bus_open_in_any_program(int bus);
enum probe_result probe_address(int bus, int address);
bool nothing_answers_at(int bus, int address);

#endif
