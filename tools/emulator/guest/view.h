/* SPDX-License-Identifier: GPL-2.0 */
/* What a person sees on a module of some format, given its controllers' registers. */
#ifndef VIEW_H
#define VIEW_H

#include <stdbool.h>
#include <stdint.h>

#include "sim/panel-sim.h"

#define PANEL_MAX_ROWS		4
#define PANEL_MAX_COLUMNS	40

/* A module's address table, as its datasheet gives it. */
struct format {
	const char *name;
	int rows;
	int columns;
	uint8_t row_start[PANEL_MAX_ROWS];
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
const struct format *find_model_format(enum sim_model model, const char *name);

/* A cell holds a ROM code, or one of these. */
#define CELL_UNDRIVEN	(1ULL << 62)
/* With the glyph's rows in five bits each, the top one highest. */
#define CELL_GLYPH	(1ULL << 63)

/* Equal pictures look the same, whichever slots their glyphs are in. */
struct picture {
	uint64_t cell[PANEL_MAX_ROWS][PANEL_MAX_COLUMNS];
	/* For each cell: 1 if underlined, plus 2 if blinking. */
	uint8_t cursor[PANEL_MAX_ROWS][PANEL_MAX_COLUMNS];
};

const struct sim_registers *controller_of_row(const struct format *format,
					      const struct sim_state *state, int row);
int code_in_cell(const struct format *format, const struct sim_state *state, int row, int column);
bool wait_until_visible(const struct sim_state *state);
const char *rom_in_use(const struct sim_state *state);
uint64_t glyph_cell(const uint8_t *rows, int height);
void take_picture(const struct format *format, const struct sim_state *state,
		  struct picture *picture);

#endif
