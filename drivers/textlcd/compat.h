/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The differences between the supported kernels, from 6.1 up. Stable kernels backport
 * changes, so Kbuild detects each feature in the kernel's headers and defines HAVE_*.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#ifdef HAVE_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* Sets a GPIO and returns 0 or an error. Older kernels cannot report the error. */
#ifdef HAVE_GPIOD_SET_STATUS
#define textlcd_set_gpio gpiod_set_value_cansleep
#else
#define textlcd_set_gpio(line, value) (gpiod_set_value_cansleep(line, value), 0)
#endif

/* Expands to "const" on kernels that pass a const attribute to a binary attribute's methods. */
#ifdef HAVE_CONST_BIN_ATTR
#define bin_attr_const const
#else
#define bin_attr_const
#endif

/* The name of the member of struct i2c_driver whose probe function takes only the client. */
#ifdef HAVE_I2C_PROBE_NEW
#define i2c_client_probe probe_new
#else
#define i2c_client_probe probe
#endif

#endif
