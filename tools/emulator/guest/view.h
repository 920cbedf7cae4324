/* SPDX-License-Identifier: GPL-2.0 */
/* What a person sees on a panel, given its format and its controllers' registers. */
#ifndef VIEW_H
#define VIEW_H

#include <stdbool.h>
#include <stdint.h>

#include "sim/panel-sim.h"

#define PANEL_MAX_ROWS		4
#define PANEL_MAX_COLUMNS	40

/* A panel's size and row addresses, as its datasheet gives them. */
struct format {
	const char *name;
	int rows;
	int columns;
	uint8_t row_start[PANEL_MAX_ROWS];
	/* On a split 16x1, the column at which the row continues at address 0x40; else 0. */
	int split;
	bool two_controllers;
	bool tall_font;
	/* Each row has its own line of RAM, and the lines are 0x20 apart instead of 0x40. */
	bool short_lines;
};

/* The HD44780's formats, and the formats that a US2066 adds or arranges differently in RAM. */
extern const struct format formats[], us2066_formats[];
const struct format *find_format(const char *name);
const struct format *find_model_format(enum sim_model model, const char *name);

/* A cell of struct picture holds a ROM code, CELL_UNDRIVEN, or CELL_GLYPH with a glyph's dots. */
#define CELL_UNDRIVEN	(1ULL << 62)
/* With CELL_GLYPH, the low bits hold the glyph's rows, five bits each, with the top row highest. */
#define CELL_GLYPH	(1ULL << 63)

/*
 * What a panel shows. A glyph is stored as its dots, so two pictures are equal even if they use
 * different glyph slots.
 */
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
