// SPDX-License-Identifier: GPL-2.0
/* The ROMs that users can name. */

#include <linux/kernel.h>

#include "rom.h"

const struct textlcd_rom *const textlcd_roms[] = {
	&textlcd_rom_a00,
	&textlcd_rom_a02,
	&textlcd_rom_raw,
	&textlcd_rom_0b,
	&textlcd_rom_cyrillic,
	&textlcd_rom_ascii,
	&textlcd_rom_st7032,
	&textlcd_rom_us2066_a,
	&textlcd_rom_us2066_b,
	&textlcd_rom_us2066_c,
	&textlcd_rom_ws0010_european,
	NULL
};
