/* SPDX-License-Identifier: GPL-2.0 */
/* The values of the "rom" setting, which tells the driver what character ROM the display has. */
#ifndef LCDCTL_ROM_H
#define LCDCTL_ROM_H

#include <stdbool.h>

enum rom {
	ROM_A00,
	ROM_A02,
	ROM_0B,
	ROM_CYRILLIC,
	ROM_ST7032,
	ROM_US2066_A,
	ROM_US2066_B,
	ROM_US2066_C,
	ROM_WS0010_EUROPEAN,
	ROM_ASCII,
	ROM_RAW,
};

/* The properties of a display that decide how many cells a text takes. */
struct charset {
	enum rom rom;
	/* A byte whose value is below this count shows the glyph in the slot of that number. */
	unsigned int glyph_slots;
};

struct display;

extern const char *const rom_names[];
enum rom display_get_rom(const struct display *display);
struct charset display_get_charset(const struct display *display);

static inline bool rom_has_kana(enum rom rom)
{
	return rom == ROM_A00 || rom == ROM_ST7032 || rom == ROM_US2066_C;
}

#endif
