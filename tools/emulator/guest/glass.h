/* SPDX-License-Identifier: GPL-2.0 */
/* What a person sees on a module of some format, given its controllers' registers. */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stdint.h>

#include "sim/panel-sim.h"

#define GLASS_MAX_ROWS		4
#define GLASS_MAX_COLUMNS	40

/* A module's address table, as its datasheet gives it. */
struct format {
	const char *name;
	int rows;
	int columns;
	uint8_t row_start[GLASS_MAX_ROWS];
	/* The column at which a single row goes on at address 40, or 0. */
	int split;
	bool two_controllers;
	bool tall_font;
	/* Every row is a line of RAM, 0x20 from the last; else lines are 0x40 apart. */
	bool short_lines;
};

/* What an HD44780 drives; and the sizes that a US2066 has besides, or lays out otherwise. */
extern const struct format formats[], us2066_formats[];
const struct format *find_format(const char *name);
const struct format *find_format_of(enum sim_model model, const char *name);

/* A cell holds a ROM code, or one of these. */
#define GLASS_DARK	(1ULL << 62)
/* With the glyph's rows in five bits each, the top one highest. */
#define GLASS_GLYPH	(1ULL << 63)

/* Equal pictures look the same, whichever slots their glyphs are in. */
struct picture {
	uint64_t cell[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
	/* For each cell: 1 if underlined, plus 2 if blinking. */
	uint8_t cursor[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
};

const struct sim_registers *glass_controller(const struct format *format,
					     const struct sim_state *state, int row);
int glass_code(const struct format *format, const struct sim_state *state, int row, int column);
bool glass_wait_until_lit(const struct sim_state *state);
const char *glass_rom(const struct sim_state *state);
uint64_t glass_glyph(const uint8_t *rows, int height);
void glass_picture(const struct format *format, const struct sim_state *state,
		   struct picture *picture);

#endif
