/* SPDX-License-Identifier: GPL-2.0 */
#include_next <linux/kernel.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
