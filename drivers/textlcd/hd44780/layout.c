// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between rows and columns, cells (indexes into display RAM) and DDRAM addresses. A
 * "row" is on the display; a "line" is a run of consecutive addresses in RAM.
 */

#include <linux/errno.h>

#include "layout.h"

/* Returns the "function set" flags for the line count and font, without the bus width. */
u8 hd44780_layout_flags(const struct hd44780_layout *layout)
{
	u8 function_flags = layout->extra_cells ? HD44780_FUNCTION_EXTRA_CELLS : 0;

	if (layout->short_lines)
		return HD44780_FUNCTION_SHORT_LINES |
		       (layout->rows == 3 ? 0 : HD44780_FUNCTION_TWO_LINES);
	if (layout->rows > 1 || layout->split)
		return function_flags | HD44780_FUNCTION_TWO_LINES;

	return layout->font_5x10 ? HD44780_FUNCTION_5X10 : function_flags;
}

/*
 * Returns the cell at a column of a one-row display whose halves are two lines of RAM. The
 * columns run through the row's left half, then all of the controller's second line, and then the
 * rest of the first line.
 */
static unsigned int split_cell(const struct hd44780_layout *layout, unsigned int column)
{
	unsigned int half = layout->columns / 2;

	if (column < half)
		return column;
	if (column < half + HD44780_LINE_CELLS)
		return HD44780_LINE_CELLS + column - half;

	return column - HD44780_LINE_CELLS;
}

/* Returns the cell at a row and column. @column must be less than hd44780_row_capacity(). */
unsigned int hd44780_cell(const struct hd44780_layout *layout, unsigned int row,
			  unsigned int column)
{
	if (layout->rows == 1)
		return layout->split ? split_cell(layout, column) : column;
	if (row < 2 || layout->controllers > 1 || layout->short_lines)
		return row * hd44780_row_capacity(layout) + column;

	/* Rows 2 and 3 continue the lines of RAM that hold rows 0 and 1. */
	return (row - 2) * HD44780_LINE_CELLS +
	       (layout->buffer_width + column) % HD44780_LINE_CELLS;
}

/*
 * Finds the row and column of a cell; the reverse of hd44780_cell(). A cell that is not visible
 * counts as part of the row that precedes it in RAM, with a column beyond the display's width.
 */
void hd44780_locate_cell(const struct hd44780_layout *layout, unsigned int cell, unsigned int *row,
			 unsigned int *column)
{
	unsigned int half = layout->columns / 2;

	*row = cell / hd44780_row_capacity(layout);
	*column = cell % hd44780_row_capacity(layout);

	if (layout->split && cell >= half) {
		*column = cell < HD44780_LINE_CELLS ? cell + HD44780_LINE_CELLS :
						      cell - HD44780_LINE_CELLS + half;
	} else if (layout->controllers == 1 && !layout->short_lines && *row + 2 < layout->rows &&
		   *column >= layout->buffer_width) {
		*row += 2;
		*column -= layout->buffer_width;
	}
}

/*
 * Returns the cell @count steps from @cell. Like the address counter, it wraps within one
 * controller's RAM.
 */
unsigned int hd44780_step_cell(const struct hd44780_layout *layout, unsigned int cell, int count)
{
	int size = hd44780_cell_count(layout) / layout->controllers;
	unsigned int offset = cell % size;

	return cell - offset + (offset + count % size + size) % size;
}

/* Returns the distance between the start addresses of two lines: 0x40 for lines of 40 cells. */
static unsigned int line_address_step(unsigned int line_length)
{
	return HD44780_ADDRESSES * line_length / HD44780_DDRAM_SIZE;
}

/* Returns a cell's DDRAM address, on a controller with these "function set" flags. */
u8 hd44780_cell_address(u8 function_flags, unsigned int cell)
{
	unsigned int line_length = hd44780_line_length(function_flags);
	unsigned int offset = cell % HD44780_DDRAM_SIZE;

	return offset / line_length * line_address_step(line_length) + offset % line_length;
}

/* Returns the cell at a DDRAM address, counted within its controller, or -ENXIO if none. */
int hd44780_cell_at(u8 function_flags, u8 address)
{
	unsigned int line_length = hd44780_line_length(function_flags);
	unsigned int line = address / line_address_step(line_length);
	unsigned int column = address % line_address_step(line_length);

	if (column >= line_length)
		return -ENXIO;

	return line * line_length + column;
}
