/* SPDX-License-Identifier: GPL-2.0 */
/* Host versions of the few kernel definitions that the driver's plain-C files use. */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

/* kselftest_harness.h defines this too. Both must be spelt the same, or the compiler warns. */
#define ARRAY_SIZE(arr) (sizeof(arr) / sizeof((arr)[0]))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#define min(a, b)		({ typeof(a) x_ = (a), y_ = (b); x_ < y_ ? x_ : y_; })
#define max(a, b)		({ typeof(a) v_ = (a), w_ = (b); v_ > w_ ? v_ : w_; })
#define clamp(n, low, high)	min(max(n, low), high)
#define min_t(type, a, b)	min((type)(a), b)
#define clamp_t(type, n, low, high) clamp((type)(n), low, high)

#define noinline

#define hweight8(bits)		__builtin_popcount((u8)(bits))
#define __ffs(bits)		__builtin_ctzl(bits)

static inline int hex_to_bin(char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

#endif
