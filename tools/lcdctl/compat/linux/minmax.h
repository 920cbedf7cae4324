/* SPDX-License-Identifier: GPL-2.0 */
#include <sys/param.h>

#define min_t(type, a, b)	MIN((type)(a), b)
