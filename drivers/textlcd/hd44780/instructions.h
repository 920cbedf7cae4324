/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instruction set and memories. */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bits.h>
#include <linux/types.h>

/* Instructions. The flags of each are indented below it. */
#define HD44780_CLEAR			BIT(0)
#define HD44780_HOME			BIT(1)
#define HD44780_ENTRY			BIT(2)
#define   HD44780_ENTRY_INCREMENT	BIT(1)
#define HD44780_CONTROL			BIT(3)
#define   HD44780_CONTROL_DISPLAY	BIT(2)
#define   HD44780_CONTROL_CURSOR	BIT(1)
#define   HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_SHIFT			BIT(4)
#define   HD44780_SHIFT_DISPLAY		BIT(3)
#define   HD44780_SHIFT_RIGHT		BIT(2)
#define HD44780_FUNCTION		BIT(5)
#define   HD44780_FUNCTION_8BIT		BIT(4)
#define   HD44780_FUNCTION_TWO_LINES	BIT(3)
#define   HD44780_FUNCTION_5X10		BIT(2)
/* These flags exist only in the driver. The code in chips/ translates them for each controller. */
#define   HD44780_FUNCTION_ROM		GENMASK(1, 0)
#define   HD44780_FUNCTION_EXTRA_CELLS	BIT(6)	/* lines of RAM have over 40 cells */
#define   HD44780_FUNCTION_SHORT_LINES	BIT(7)	/* three lines, or four with TWO_LINES */
#define HD44780_SET_CGRAM		BIT(6)
#define HD44780_SET_DDRAM		BIT(7)

#define HD44780_STATUS_BUSY		BIT(7)
#define HD44780_STATUS_ADDRESS		GENMASK(6, 0)

#define HD44780_DDRAM_SIZE		80
/* Cells in a line, in two-line mode. */
#define HD44780_LINE_CELLS		(HD44780_DDRAM_SIZE / 2)
#define HD44780_SHORT_LINE_CELLS	(HD44780_DDRAM_SIZE / 4)
#define HD44780_CGRAM_SIZE		64
/* The number of DDRAM addresses. The lines start at equal intervals among them. */
#define HD44780_ADDRESSES		0x80
/* Character codes below this show glyph slots. */
#define HD44780_CGRAM_CODES		16
/* The five dots in one row of a glyph. */
#define HD44780_DOT_MASK		GENMASK(4, 0)

/**
 * struct hd44780_op - one byte for a controller
 * @value: the byte
 * @is_data: the byte is written to RAM, and is not an instruction
 * @single_strobe: pulse E only once. On a 4-bit bus, only the high nibble is then sent.
 */
struct hd44780_op {
	u8 value;
	bool is_data;
	bool single_strobe;
};

#endif
