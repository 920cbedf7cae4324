/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * ioctl interface of HD44780-class character displays: /dev/lcdN and
 * /dev/lcdN-popup.
 *
 * Every structure has the same layout in 32-bit and 64-bit programs. Reserved
 * fields must be zero in a structure that is passed in, and are zero in one
 * that is returned.
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define TEXTLCD_GLYPH_ROWS	16
#define TEXTLCD_DDRAM_SIZE	80
#define TEXTLCD_CGRAM_SIZE	64

/**
 * enum textlcd_feature - what a display has besides text
 * @TEXTLCD_FEATURE_BACKLIGHT: the backlight can be switched
 * @TEXTLCD_FEATURE_DIMMING: the backlight can also be dimmed
 * @TEXTLCD_FEATURE_CONTRAST: the contrast can be set
 * @TEXTLCD_FEATURE_READ_CHIP: the bus is readable, so TEXTLCD_READ_CHIP works
 * @TEXTLCD_FEATURE_TWO_CONTROLLERS: rows 2 and 3 have a controller of their own
 * @TEXTLCD_FEATURE_8BIT_BUS: all eight data lines are wired, not only D4 to D7
 * @TEXTLCD_FEATURE_COLOR: the backlight's colour can be set
 */
enum textlcd_feature {
	TEXTLCD_FEATURE_BACKLIGHT	= 0x01,
	TEXTLCD_FEATURE_DIMMING		= 0x02,
	TEXTLCD_FEATURE_CONTRAST	= 0x04,
	TEXTLCD_FEATURE_READ_CHIP	= 0x08,
	TEXTLCD_FEATURE_TWO_CONTROLLERS	= 0x10,
	TEXTLCD_FEATURE_8BIT_BUS	= 0x20,
	TEXTLCD_FEATURE_COLOR		= 0x40,
};

/**
 * struct textlcd_info - a display's fixed properties
 * @rows: height in cells
 * @columns: width in cells
 * @line_length: cells in a row, including those off the screen: 20, 40 or 80
 * @glyphs: number of glyph slots: 8, or 4 with the 5x10 font; some ST7032s have 6 or 0
 * @glyph_height: dot rows in a glyph: 8, or 11 with the 5x10 font
 * @features: a mask of &enum textlcd_feature
 * @reserved: zero
 */
struct textlcd_info {
	__u32 rows;
	__u32 columns;
	__u32 line_length;
	__u32 glyphs;
	__u32 glyph_height;
	__u32 features;
	__u32 reserved[10];
};

/**
 * struct textlcd_position - the cursor's position, regardless of any shift
 * @row: from 0
 * @column: from 0. After a full row it equals the display's width. It can be
 *	larger if right-to-left entry or autoshift has moved the cursor off the
 *	screen.
 * @reserved: zero
 */
struct textlcd_position {
	__u32 row;
	__u32 column;
	__u32 reserved[2];
};

/**
 * enum textlcd_mode_flag - how text is shown and entered
 * @TEXTLCD_MODE_DISPLAY: the text is visible; the only mode that is on by default
 * @TEXTLCD_MODE_CURSOR: the cursor's cell is underlined
 * @TEXTLCD_MODE_BLINK: the cursor's cell blinks
 * @TEXTLCD_MODE_RIGHT_TO_LEFT: each character moves the cursor to the left
 * @TEXTLCD_MODE_AUTOSHIFT: each character shifts the text, so that the cursor
 *	seems to stand still
 */
enum textlcd_mode_flag {
	TEXTLCD_MODE_DISPLAY		= 0x01,
	TEXTLCD_MODE_CURSOR		= 0x02,
	TEXTLCD_MODE_BLINK		= 0x04,
	TEXTLCD_MODE_RIGHT_TO_LEFT	= 0x08,
	TEXTLCD_MODE_AUTOSHIFT		= 0x10,
};

/**
 * struct textlcd_mode - the modes, or a change to some of them
 * @flags: the modes that are on, a mask of &enum textlcd_mode_flag
 * @mask: the modes to change; the others stay as they are. TEXTLCD_GET_MODE
 *	returns every mode here, so that its result can be set again.
 * @reserved: zero
 */
struct textlcd_mode {
	__u32 flags;
	__u32 mask;
	__u32 reserved[2];
};

/**
 * struct textlcd_shift - a sideways move of the text and the cursor
 * @count: cells, positive to the right. TEXTLCD_SHIFT adds it to the current
 *	shift. TEXTLCD_GET_SHIFT returns the total, modulo the length of a line.
 * @controllers: bit 0 for the first controller, bit 1 for the second, or 0 for
 *	all. TEXTLCD_GET_SHIFT reports the first one that is selected.
 * @reserved: zero
 */
struct textlcd_shift {
	__s32 count;
	__u32 controllers;
	__u32 reserved[2];
};

/**
 * struct textlcd_glyph - the picture in a glyph slot
 * @slot: from 0; writing this number as a byte shows the glyph
 * @rows: top first, bit 4 leftmost. TEXTLCD_SET_GLYPH refuses dots outside the
 *	glyph: bits 5 to 7, and rows from the glyph height on.
 * @reserved: zero
 */
struct textlcd_glyph {
	__u32 slot;
	__u8 rows[TEXTLCD_GLYPH_ROWS];
	__u32 reserved[3];
};

/**
 * struct textlcd_cells - consecutive cells, as the controller's own character codes
 * @row: from 0
 * @column: of the first cell. Columns past the display's width go on along the
 *	controller's line, in the order in which a shift to the left shows them.
 * @count: number of cells; @column plus @count is at most the line length
 * @codes: the controller's own character codes
 * @reserved: zero
 */
struct textlcd_cells {
	__u32 row;
	__u32 column;
	__u32 count;
	__u8 codes[TEXTLCD_DDRAM_SIZE];
	__u32 reserved[3];
};

/**
 * struct textlcd_chip - a controller's memory, as read over the bus
 * @controller: which one to read: 0, or 1 for rows 2 and 3 of a 40x4
 * @address: its address counter
 * @ddram: its display RAM: one line of 80 cells, or two lines of 40
 * @cgram: its glyph RAM; bits 5 to 7 are whatever the chip returns
 * @reserved: zero
 */
struct textlcd_chip {
	__u32 controller;
	__u32 address;
	__u8 ddram[TEXTLCD_DDRAM_SIZE];
	__u8 cgram[TEXTLCD_CGRAM_SIZE];
	__u32 reserved[2];
};

#define TEXTLCD_IOCTL_TYPE	0xbc

#define TEXTLCD_GET_INFO	_IOR(TEXTLCD_IOCTL_TYPE, 0x00, struct textlcd_info)
#define TEXTLCD_CLEAR		_IO(TEXTLCD_IOCTL_TYPE, 0x01)
#define TEXTLCD_HOME		_IO(TEXTLCD_IOCTL_TYPE, 0x02)
#define TEXTLCD_RESYNC		_IO(TEXTLCD_IOCTL_TYPE, 0x03)
#define TEXTLCD_GET_CURSOR	_IOR(TEXTLCD_IOCTL_TYPE, 0x04, struct textlcd_position)
#define TEXTLCD_SET_CURSOR	_IOW(TEXTLCD_IOCTL_TYPE, 0x05, struct textlcd_position)
#define TEXTLCD_MOVE_CURSOR	_IOW(TEXTLCD_IOCTL_TYPE, 0x06, __s32)
#define TEXTLCD_GET_MODE	_IOR(TEXTLCD_IOCTL_TYPE, 0x07, struct textlcd_mode)
#define TEXTLCD_SET_MODE	_IOW(TEXTLCD_IOCTL_TYPE, 0x08, struct textlcd_mode)
#define TEXTLCD_SHIFT		_IOW(TEXTLCD_IOCTL_TYPE, 0x09, struct textlcd_shift)
#define TEXTLCD_GET_SHIFT	_IOWR(TEXTLCD_IOCTL_TYPE, 0x0a, struct textlcd_shift)
#define TEXTLCD_SET_GLYPH	_IOW(TEXTLCD_IOCTL_TYPE, 0x0b, struct textlcd_glyph)
#define TEXTLCD_GET_GLYPH	_IOWR(TEXTLCD_IOCTL_TYPE, 0x0c, struct textlcd_glyph)
#define TEXTLCD_RELEASE_GLYPH	_IOW(TEXTLCD_IOCTL_TYPE, 0x0d, struct textlcd_glyph)
#define TEXTLCD_WRITE_CELLS	_IOW(TEXTLCD_IOCTL_TYPE, 0x0e, struct textlcd_cells)
#define TEXTLCD_READ_CELLS	_IOWR(TEXTLCD_IOCTL_TYPE, 0x0f, struct textlcd_cells)
#define TEXTLCD_READ_CHIP	_IOWR(TEXTLCD_IOCTL_TYPE, 0x10, struct textlcd_chip)

#endif /* _UAPI_LINUX_TEXTLCD_H */
