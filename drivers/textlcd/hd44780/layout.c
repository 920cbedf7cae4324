// SPDX-License-Identifier: GPL-2.0
/* Rows and columns, cells and addresses. */

#include <linux/errno.h>

#include "layout.h"

/**
 * hd44780_layout_function() - the line count and font that a panel is built for
 * @layout: the panel
 *
 * Return: the flags of the function-set instruction, less the bus width.
 */
u8 hd44780_layout_function(const struct hd44780_layout *layout)
{
	u8 function = layout->extra_cells ? HD44780_FUNCTION_EXTRA_CELLS : 0;

	if (layout->short_lines)
		return HD44780_FUNCTION_SHORT_LINES |
		       (layout->rows == 3 ? 0 : HD44780_FUNCTION_TWO_LINES);
	if (layout->rows > 1 || layout->split)
		return function | HD44780_FUNCTION_TWO_LINES;

	return layout->font_5x10 ? HD44780_FUNCTION_5X10 : function;
}

/* The left half, then the whole second line, then the rest of the first. */
static unsigned int split_cell(const struct hd44780_layout *layout, unsigned int column)
{
	unsigned int half = layout->columns / 2;

	if (column < half)
		return column;
	if (column < half + HD44780_LINE_CELLS)
		return HD44780_LINE_CELLS + column - half;

	return column - HD44780_LINE_CELLS;
}

/**
 * hd44780_cell() - the cell behind a position
 * @layout: the panel
 * @row: a row of the panel
 * @column: less than hd44780_row_capacity()
 *
 * Return: the cell.
 */
unsigned int hd44780_cell(const struct hd44780_layout *layout, unsigned int row,
			  unsigned int column)
{
	if (layout->rows == 1)
		return layout->split ? split_cell(layout, column) : column;
	if (row < 2 || layout->controllers > 1 || layout->short_lines)
		return row * hd44780_row_capacity(layout) + column;

	return (row - 2) * HD44780_LINE_CELLS +
	       (layout->buffer_width + column) % HD44780_LINE_CELLS;
}

/**
 * hd44780_locate_cell() - the position of a cell
 * @layout: the panel
 * @cell: less than hd44780_cell_count()
 * @row: receives the row that shows the cell or, failing that, precedes it
 * @column: receives the column, which may be off the screen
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

/**
 * hd44780_step_cell() - move as the address counter does, round one controller's RAM
 * @layout: the panel
 * @cell: where to start
 * @count: how far; negative is backwards
 *
 * Return: the cell reached.
 */
unsigned int hd44780_step_cell(const struct hd44780_layout *layout, unsigned int cell, int count)
{
	int size = hd44780_cell_count(layout) / layout->controllers;
	unsigned int offset = cell % size;

	return cell - offset + (offset + count % size + size) % size;
}

static unsigned int line_address_step(unsigned int length)
{
	return HD44780_ADDRESSES * length / HD44780_DDRAM_SIZE;
}

/**
 * hd44780_cell_address() - a cell's address on its controller
 * @function: the controller's function-set flags
 * @cell: the cell
 *
 * Return: the DDRAM address.
 */
u8 hd44780_cell_address(u8 function, unsigned int cell)
{
	unsigned int length = hd44780_line_length(function);
	unsigned int offset = cell % HD44780_DDRAM_SIZE;

	return offset / length * line_address_step(length) + offset % length;
}

/**
 * hd44780_cell_at() - the cell at an address
 * @function: the controller's function-set flags
 * @address: a DDRAM address
 *
 * Return: the cell within that controller, or -ENXIO if there is none.
 */
int hd44780_cell_at(u8 function, u8 address)
{
	unsigned int length = hd44780_line_length(function);
	unsigned int line = address / line_address_step(length);
	unsigned int column = address % line_address_step(length);

	if (column >= length)
		return -ENXIO;

	return line * length + column;
}
