/* SPDX-License-Identifier: GPL-2.0 */
/* The headers in this folder let the driver's parsers compile outside the kernel. */
#ifndef LCDCTL_COMPAT_TYPES_H
#define LCDCTL_COMPAT_TYPES_H

#include <stdbool.h>

#include_next <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;

#endif
