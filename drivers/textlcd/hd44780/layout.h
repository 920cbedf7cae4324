/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How a panel's rows and columns map to its controllers' memory.
 *
 * A "cell" is an index into display RAM, in the order in which the address
 * counter runs: 0 to 79 on the first controller, 80 to 159 on the second.
 * A "row" is on the display; a "line" is a run of consecutive addresses in RAM.
 */
#ifndef TEXTLCD_LAYOUT_H
#define TEXTLCD_LAYOUT_H

#include "instructions.h"

#define HD44780_MAX_CONTROLLERS	2
#define HD44780_MAX_CELLS	(HD44780_MAX_CONTROLLERS * HD44780_DDRAM_SIZE)
#define HD44780_MAX_ROWS	4
#define HD44780_MAX_COLUMNS	40
#define HD44780_MAX_SLOTS	8

/**
 * struct hd44780_layout - a panel's size and memory layout
 * @rows: the height in characters
 * @columns: the width in characters
 * @buffer_width: if rows 2 and 3 share their lines of RAM with rows 0 and 1, the cell within the
 *	line at which they start
 * @controllers: 1, or 2 if rows 2 and 3 have a controller of their own
 * @slots: how many 5x8 glyphs a controller holds
 * @split: the right half of the only row is the controller's second line
 * @font_5x10: characters are 11 dots high, including the cursor line
 * @short_lines: the RAM is three or four lines of 20 cells, and each row has its own line
 * @extra_cells: the controller's lines are longer than 40 cells, so its address counter
 *	and its shift do not wrap where an HD44780's do
 * @fixed_function: the line count and font cannot be changed, because the controller gives those
 *	"function set" flags other meanings
 */
struct hd44780_layout {
	unsigned int rows;
	unsigned int columns;
	unsigned int buffer_width;
	unsigned int controllers;
	unsigned int slots;
	bool split;
	bool font_5x10;
	bool short_lines;
	bool extra_cells;
	bool fixed_function;
};

/* The number of cells in the RAM of all the controllers together. */
static inline unsigned int hd44780_cell_count(const struct hd44780_layout *layout)
{
	if (layout->short_lines)
		return layout->rows * HD44780_SHORT_LINE_CELLS;

	return layout->controllers * HD44780_DDRAM_SIZE;
}

/* How many cells of RAM a row can address, visible or not. */
static inline unsigned int hd44780_row_capacity(const struct hd44780_layout *layout)
{
	if (layout->short_lines)
		return HD44780_SHORT_LINE_CELLS;

	return layout->rows == 1 ? HD44780_DDRAM_SIZE : HD44780_LINE_CELLS;
}

static inline unsigned int hd44780_slot_count(const struct hd44780_layout *layout)
{
	return layout->font_5x10 ? layout->slots / 2 : layout->slots;
}

/* The number of CGRAM bytes in a slot. */
static inline unsigned int hd44780_slot_size(const struct hd44780_layout *layout)
{
	return layout->font_5x10 ? 16 : 8;
}

static inline unsigned int hd44780_glyph_height(const struct hd44780_layout *layout)
{
	return layout->font_5x10 ? 11 : 8;
}

/* The character code that shows a glyph slot. */
static inline u8 hd44780_slot_code(const struct hd44780_layout *layout, unsigned int slot)
{
	return layout->font_5x10 ? slot * 2 : slot;
}

/* The glyph slot that a character code below HD44780_CGRAM_CODES shows. */
static inline unsigned int hd44780_code_slot(const struct hd44780_layout *layout, u8 code)
{
	return code % HD44780_MAX_SLOTS / (layout->font_5x10 ? 2 : 1);
}

static inline unsigned int hd44780_line_length(u8 function_flags)
{
	if (function_flags & HD44780_FUNCTION_SHORT_LINES)
		return HD44780_SHORT_LINE_CELLS;
	if (function_flags & HD44780_FUNCTION_TWO_LINES)
		return HD44780_LINE_CELLS;

	return HD44780_DDRAM_SIZE;
}

/* The number of cells in one controller's RAM. */
static inline unsigned int hd44780_ram_size(u8 function_flags)
{
	if (function_flags & HD44780_FUNCTION_SHORT_LINES &&
	    !(function_flags & HD44780_FUNCTION_TWO_LINES))
		return 3 * HD44780_SHORT_LINE_CELLS;

	return HD44780_DDRAM_SIZE;
}

u8 hd44780_layout_flags(const struct hd44780_layout *layout);
unsigned int hd44780_cell(const struct hd44780_layout *layout, unsigned int row,
			  unsigned int column);
void hd44780_locate_cell(const struct hd44780_layout *layout, unsigned int cell, unsigned int *row,
			 unsigned int *column);
unsigned int hd44780_step_cell(const struct hd44780_layout *layout, unsigned int cell, int count);
u8 hd44780_cell_address(u8 function_flags, unsigned int cell);
int hd44780_cell_at(u8 function_flags, u8 address);

#endif
