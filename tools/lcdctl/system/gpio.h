/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of a Raspberry Pi's GPIO header, by BCM number. In a mask of pins, bit N is GPIO N. */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include <stdint.h>

#include "system/files.h"

#define LAST_HEADER_PIN	27

struct pin_states {
	uint32_t pins;
	/* Masks: which of @pins are outputs, and which of the outputs are high. */
	uint32_t outputs;
	uint32_t high;
};

const char *describe_busy_pins(uint32_t pins);
struct pin_states read_pin_states(uint32_t pins);
bool set_pin_states(struct pin_states states);
uint32_t device_pins(const char *device_dir);
const char *find_gpio_display(int enable_pin);

#endif
