/* SPDX-License-Identifier: GPL-2.0 */
/* The supported controllers, to which the buses' device tables refer. */
#ifndef TEXTLCD_CHIPS_H
#define TEXTLCD_CHIPS_H

#include "hd44780/chip.h"

extern const struct hd44780_chip hd44780_chip_aip31068;
extern const struct hd44780_chip hd44780_chip_hd44780u;
extern const struct hd44780_chip hd44780_chip_nhd_mini;
extern const struct hd44780_chip hd44780_chip_nhd_slim;
extern const struct hd44780_chip hd44780_chip_rw1063;
extern const struct hd44780_chip hd44780_chip_s6a0070;
extern const struct hd44780_chip hd44780_chip_so1602a;
extern const struct hd44780_chip hd44780_chip_splc780d;
extern const struct hd44780_chip hd44780_chip_st7032;
extern const struct hd44780_chip hd44780_chip_st7032i;
extern const struct hd44780_chip hd44780_chip_st7036i;
extern const struct hd44780_chip hd44780_chip_us2066;
extern const struct hd44780_chip hd44780_chip_ws0010;

/* For the controllers that are initialised as an HD44780U is. */
void hd44780u_init(struct hd44780_panel *panel, u8 function_flags);

#endif
