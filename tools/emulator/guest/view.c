// SPDX-License-Identifier: GPL-2.0
/*
 * Works out what a panel shows from its format (size and row addresses) and its
 * controllers' registers.
 */

#include <string.h>
#include <time.h>

#include "view.h"

/* The columns are: name, rows, columns, and the address at which each row starts. */
const struct format formats[] = {
	{ "8x2", 2, 8, { 0x00, 0x40 } },
	{ "16x1", 1, 16, { 0x00 } },
	{ "16x1-split", 1, 16, { 0x00 }, .split = 8 },
	{ "16x1-tall", 1, 16, { 0x00 }, .tall_font = true },
	{ "16x2", 2, 16, { 0x00, 0x40 } },
	{ "16x4", 4, 16, { 0x00, 0x40, 0x10, 0x50 } },
	/* A 16x4 whose rows are wired like a 20x4's. */
	{ "16x4-wide", 4, 16, { 0x00, 0x40, 0x14, 0x54 } },
	{ "20x1", 1, 20, { 0x00 } },
	{ "20x2", 2, 20, { 0x00, 0x40 } },
	{ "20x4", 4, 20, { 0x00, 0x40, 0x14, 0x54 } },
	{ "24x2", 2, 24, { 0x00, 0x40 } },
	{ "32x1", 1, 32, { 0x00 } },
	{ "32x2", 2, 32, { 0x00, 0x40 } },
	{ "40x1", 1, 40, { 0x00 } },
	{ "40x2", 2, 40, { 0x00, 0x40 } },
	{ "40x4", 4, 40, { 0x00, 0x40, 0x00, 0x40 }, .two_controllers = true },
	{ }
};

const struct format us2066_formats[] = {
	{ "16x3", 3, 16, { 0x00, 0x20, 0x40 }, .short_lines = true },
	{ "16x4", 4, 16, { 0x00, 0x20, 0x40, 0x60 }, .short_lines = true },
	{ "20x3", 3, 20, { 0x00, 0x20, 0x40 }, .short_lines = true },
	{ "20x4", 4, 20, { 0x00, 0x20, 0x40, 0x60 }, .short_lines = true },
	{ }
};

static const struct format *find_in_table(const struct format *format, const char *name)
{
	while (format->name && strcmp(format->name, name))
		format++;

	return format->name ? format : NULL;
}

const struct format *find_format(const char *name)
{
	return find_in_table(formats, name);
}

const struct format *find_model_format(enum sim_model model, const char *name)
{
	if (model == SIM_US2066)
		return find_in_table(us2066_formats, name) ?: find_format(name);

	return find_format(name);
}

const struct sim_registers *controller_of_row(const struct format *format,
					      const struct sim_state *state, int row)
{
	return &state->controller[format->two_controllers && row >= 2];
}

/* Returns the DDRAM address that a cell shows at present, or -1 if it shows nothing. */
static int visible_address(const struct format *format, const struct sim_state *state, int row,
			   int column)
{
	const struct sim_registers *regs = controller_of_row(format, state, row);
	int address = format->row_start[row] + column;
	int line_step = format->short_lines ? 0x20 : 0x40;

	if (format->split && column >= format->split)
		address += 0x40 - format->split;

	if (!regs->display || *state->blank_reason || address / line_step >= regs->lines)
		return -1;

	return address / line_step * regs->line_step +
	       (address % line_step + regs->shift) % regs->line_cells;
}

/* Returns the character code in a cell, or -1 if the cell is not driven. */
int code_in_cell(const struct format *format, const struct sim_state *state, int row, int column)
{
	const struct sim_registers *regs = controller_of_row(format, state, row);
	int address = visible_address(format, state, row, column);

	return address < 0 ? -1 : regs->ddram[address];
}

/*
 * Sleeps until a panel that is still starting shows its text. Returns true if it had to sleep,
 * in which case @state is out of date.
 */
bool wait_until_visible(const struct sim_state *state)
{
	struct timespec end = { state->visible_at_ns / 1000000000,
				state->visible_at_ns % 1000000000 };

	if (!state->visible_at_ns)
		return false;

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);

	return true;
}

/* Returns the name of the ROM in use. If a model is sold with several, assumes the most common. */
const char *rom_in_use(const struct sim_state *state)
{
	static const char * const roms[SIM_MODELS][4] = {
		[SIM_ST7032] = { "st7032" },
		[SIM_ST7036] = { "st7032" },
		[SIM_WS0010] = { "a00", "ws0010-european", "cyrillic", "0b" },
		/* There is no fourth ROM; choosing it blanks the panel. */
		[SIM_US2066] = { "us2066-a", "us2066-b", "us2066-c", "ascii" },
	};

	return roms[state->model][state->controller[0].rom] ?: "a00";
}

/* Returns the value that a cell of struct picture has when it shows this glyph. */
uint64_t glyph_cell(const uint8_t *rows, int height)
{
	uint64_t dots = 0;

	while (height--)
		dots = dots << 5 | (*rows++ & 0x1f);

	return CELL_GLYPH | dots;
}

static uint64_t cell_of_code(const struct sim_registers *regs, int code)
{
	if (code < 0)
		return CELL_UNDRIVEN;
	if (code >= regs->glyph_codes)
		return code;

	return regs->tall_font ? glyph_cell(&regs->cgram[(code & 6) * 8], 11) :
				 glyph_cell(&regs->cgram[(code & 7) * 8], 8);
}

void take_picture(const struct format *format, const struct sim_state *state,
		  struct picture *picture)
{
	memset(picture, 0, sizeof(*picture));
	for (int row = 0; row < format->rows; row++) {
		const struct sim_registers *regs = controller_of_row(format, state, row);

		for (int column = 0; column < format->columns; column++) {
			int code = code_in_cell(format, state, row, column);

			picture->cell[row][column] = cell_of_code(regs, code);
			/* Put the cursor at the address counter, even if that points into CGRAM. */
			if (visible_address(format, state, row, column) == regs->address)
				picture->cursor[row][column] = regs->cursor | regs->blink << 1;
		}
	}
}
