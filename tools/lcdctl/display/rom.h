/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROM that the driver assumes. */
#ifndef LCDCTL_ROM_H
#define LCDCTL_ROM_H

enum rom {
	ROM_A00,
	ROM_A02,
	ROM_RAW,
};

struct display;

extern const char *const rom_names[];
enum rom display_rom(const struct display *display);

#endif
