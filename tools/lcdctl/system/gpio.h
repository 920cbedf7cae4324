/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of a Raspberry Pi's header, by their BCM numbers. A set of pins has a bit for each. */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include <stdint.h>

#include "system/files.h"

#define LAST_HEADER_PIN	27

const char *describe_busy_pins(uint32_t pins);
const char *find_gpio_display(int enable_pin);

#endif
