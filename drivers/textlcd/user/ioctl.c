// SPDX-License-Identifier: GPL-2.0
/* The ioctls of <linux/textlcd.h>. Each validates its whole argument before it acts. */

#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "class.h"
#include "render/render.h"
#include "screen/cursor.h"

#define ALL_MODES	(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK | \
			 TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT)

union ioctl_argument {
	struct textlcd_info info;
	struct textlcd_position position;
	s32 count;
	struct textlcd_mode mode;
	struct textlcd_shift shift;
	struct textlcd_glyph glyph;
	struct textlcd_cells cells;
	struct textlcd_chip chip;
};

/**
 * struct ioctl_call - one ioctl in progress
 * @lcd: the display, locked
 * @screen: the calling file's screen
 * @layout: the display's layout
 * @stream: the calling file's stream
 * @arg: a copy of the argument, or zeroes if the ioctl only returns data
 */
struct ioctl_call {
	struct textlcd *lcd;
	struct textlcd_screen *screen;
	const struct hd44780_layout *layout;
	struct textlcd_stream *stream;
	union ioctl_argument arg;
};

static int get_info(struct ioctl_call *call)
{
	struct textlcd_info *info = &call->arg.info;

	info->rows = call->layout->rows;
	info->columns = call->layout->columns;
	info->line_length = hd44780_row_capacity(call->layout);
	info->glyphs = hd44780_slot_count(call->layout);
	info->glyph_height = hd44780_glyph_height(call->layout);
	info->features = call->lcd->features;

	return 0;
}

static int clear_screen(struct ioctl_call *call)
{
	textlcd_remove_greeting(call->lcd, call->screen);
	textlcd_screen_clear(call->screen);

	return 0;
}

static int go_home(struct ioctl_call *call)
{
	textlcd_stream_prepare_move(call->stream);
	textlcd_screen_home(call->screen);

	return 0;
}

static int request_resync(struct ioctl_call *call)
{
	call->lcd->resync_requested = true;

	return 0;
}

static int get_cursor(struct ioctl_call *call)
{
	call->arg.position.row = call->screen->cursor.row;
	call->arg.position.column = call->screen->cursor.shown_column;

	return 0;
}

static int set_cursor(struct ioctl_call *call)
{
	const struct textlcd_position *position = &call->arg.position;

	if (position->row >= call->layout->rows || position->column >= call->layout->columns)
		return -EINVAL;

	textlcd_stream_prepare_move(call->stream);
	textlcd_cursor_place(call->screen, position->row, position->column);

	return 0;
}

static int move_cursor(struct ioctl_call *call)
{
	textlcd_stream_prepare_move(call->stream);
	textlcd_cursor_move(call->screen, call->arg.count);

	return 0;
}

static int get_mode(struct ioctl_call *call)
{
	call->arg.mode.flags = call->screen->modes;
	call->arg.mode.mask = ALL_MODES;

	return 0;
}

static int set_mode(struct ioctl_call *call)
{
	const struct textlcd_mode *mode = &call->arg.mode;

	if ((mode->flags | mode->mask) & ~ALL_MODES)
		return -EINVAL;

	textlcd_screen_set_modes(call->screen, mode->mask, mode->flags);

	return 0;
}

static int shift_screen(struct ioctl_call *call)
{
	/* "controllers" is a bit mask. Reject the bits of controllers that the display lacks. */
	if (call->arg.shift.controllers >= BIT(call->layout->controllers))
		return -EINVAL;

	textlcd_screen_shift(call->screen, call->arg.shift.controllers, call->arg.shift.count);

	return 0;
}

static int get_shift(struct ioctl_call *call)
{
	u32 controllers = call->arg.shift.controllers;

	if (controllers >= BIT(call->layout->controllers))
		return -EINVAL;

	/* Report the first controller in the mask, or controller 0 if the mask is empty. */
	call->arg.shift.count = call->screen->shift[controllers ? __ffs(controllers) : 0];

	return 0;
}

static int set_glyph(struct ioctl_call *call)
{
	unsigned int height = hd44780_glyph_height(call->layout);
	unsigned int slot_size = hd44780_slot_size(call->layout);
	const struct textlcd_glyph *glyph = &call->arg.glyph;
	unsigned int row;

	if (glyph->slot >= hd44780_slot_count(call->layout))
		return -EINVAL;
	for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++)
		if (glyph->rows[row] > (row < height ? HD44780_DOT_MASK : 0))
			return -EINVAL;

	textlcd_screen_define_glyph(call->screen, glyph->slot * slot_size, glyph->rows, slot_size);

	return 0;
}

static int get_glyph(struct ioctl_call *call)
{
	unsigned int height = hd44780_glyph_height(call->layout);
	struct textlcd_glyph *glyph = &call->arg.glyph;

	if (glyph->slot >= hd44780_slot_count(call->layout))
		return -EINVAL;

	textlcd_assign_slots(call->screen);
	textlcd_render_slot(call->screen, glyph->slot, glyph->rows);
	memset(glyph->rows + height, 0, TEXTLCD_GLYPH_ROWS - height);

	return 0;
}

static int release_glyph(struct ioctl_call *call)
{
	if (call->arg.glyph.slot >= hd44780_slot_count(call->layout))
		return -EINVAL;

	textlcd_screen_release_slot(call->screen, call->arg.glyph.slot);

	return 0;
}

static bool is_cell_range_valid(const struct hd44780_layout *layout,
				const struct textlcd_cells *cells)
{
	unsigned int capacity = hd44780_row_capacity(layout);

	return cells->row < layout->rows && cells->column < capacity &&
	       cells->count <= capacity - cells->column;
}

static int write_cells(struct ioctl_call *call)
{
	const struct textlcd_cells *cells = &call->arg.cells;
	unsigned int i;

	if (!is_cell_range_valid(call->layout, cells))
		return -EINVAL;

	textlcd_remove_greeting(call->lcd, call->screen);
	textlcd_stream_prepare_move(call->stream);
	call->screen->has_text = true;
	for (i = 0; i < cells->count; i++)
		textlcd_screen_set_char(call->screen,
					hd44780_cell(call->layout, cells->row, cells->column + i),
					TEXTLCD_RAW(cells->codes[i]));

	return 0;
}

static int read_cells(struct ioctl_call *call)
{
	struct textlcd_cells *cells = &call->arg.cells;
	unsigned int i;

	if (!is_cell_range_valid(call->layout, cells))
		return -EINVAL;

	textlcd_assign_slots(call->screen);
	memset(cells->codes, 0, sizeof(cells->codes));
	for (i = 0; i < cells->count; i++) {
		unsigned int cell = hd44780_cell(call->layout, cells->row, cells->column + i);

		cells->codes[i] = textlcd_render_char(call->screen,
						      textlcd_screen_get_char(call->screen, cell));
	}

	return 0;
}

/**
 * struct ioctl_handler - how to handle one ioctl
 * @cmd: the ioctl's number. An ioctl that returns no data counts as a change of the screen.
 * @reserved_offset: where the argument's reserved fields begin. They run to its end.
 * @handle: called with &textlcd.lock held
 */
struct ioctl_handler {
	unsigned int cmd;
	unsigned int reserved_offset;
	int (*handle)(struct ioctl_call *call);
};

#define RESERVED_OFFSET(name)	offsetof(struct textlcd_##name, reserved)

static const struct ioctl_handler handlers[] = {
	{ TEXTLCD_GET_INFO,		RESERVED_OFFSET(info),		get_info },
	{ TEXTLCD_CLEAR,		0,				clear_screen },
	{ TEXTLCD_HOME,			0,				go_home },
	{ TEXTLCD_RESYNC,		0,				request_resync },
	{ TEXTLCD_GET_CURSOR,		RESERVED_OFFSET(position),	get_cursor },
	{ TEXTLCD_SET_CURSOR,		RESERVED_OFFSET(position),	set_cursor },
	{ TEXTLCD_MOVE_CURSOR,		sizeof(s32),			move_cursor },
	{ TEXTLCD_GET_MODE,		RESERVED_OFFSET(mode),		get_mode },
	{ TEXTLCD_SET_MODE,		RESERVED_OFFSET(mode),		set_mode },
	{ TEXTLCD_SHIFT,		RESERVED_OFFSET(shift),		shift_screen },
	{ TEXTLCD_GET_SHIFT,		RESERVED_OFFSET(shift),		get_shift },
	{ TEXTLCD_SET_GLYPH,		RESERVED_OFFSET(glyph),		set_glyph },
	{ TEXTLCD_GET_GLYPH,		RESERVED_OFFSET(glyph),		get_glyph },
	{ TEXTLCD_RELEASE_GLYPH,	RESERVED_OFFSET(glyph),		release_glyph },
	{ TEXTLCD_WRITE_CELLS,		RESERVED_OFFSET(cells),		write_cells },
	{ TEXTLCD_READ_CELLS,		RESERVED_OFFSET(cells),		read_cells },
};

/* Copies the argument in, if the ioctl takes one, and checks that its reserved fields are 0. */
static int copy_argument_in(union ioctl_argument *arg, const void __user *argp, unsigned int cmd,
			    unsigned int reserved_offset)
{
	if (!(_IOC_DIR(cmd) & _IOC_WRITE))
		return 0;
	if (copy_from_user(arg, argp, min_t(size_t, _IOC_SIZE(cmd), sizeof(*arg))))
		return -EFAULT;
	if (memchr_inv((u8 *)arg + reserved_offset, 0, _IOC_SIZE(cmd) - reserved_offset))
		return -EINVAL;

	return 0;
}

static int copy_argument_out(void __user *argp, const union ioctl_argument *arg, unsigned int cmd)
{
	size_t size = min_t(size_t, _IOC_SIZE(cmd), sizeof(*arg));

	return copy_to_user(argp, arg, size) ? -EFAULT : 0;
}

static int run_handler(const struct ioctl_handler *handler, struct ioctl_call *call, bool writable,
		       void __user *argp)
{
	bool changes_screen = !(_IOC_DIR(handler->cmd) & _IOC_READ);
	int ret;

	if (changes_screen && !writable)
		return -EBADF;

	ret = copy_argument_in(&call->arg, argp, handler->cmd, handler->reserved_offset) ?:
	      textlcd_lock(call->lcd);
	if (ret)
		return ret;

	ret = handler->handle(call);
	if (changes_screen && !ret)
		return textlcd_unlock_and_wait(call->lcd, TEXTLCD_TEXT_PARTS);

	textlcd_unlock(call->lcd);

	return ret ?: copy_argument_out(argp, &call->arg, handler->cmd);
}

/* Handles TEXTLCD_READ_CHIP. It is not in handlers[], because it does I/O without the lock. */
static int read_chip(struct ioctl_call *call, void __user *argp)
{
	struct textlcd *lcd = call->lcd;
	int ret;

	if (!(lcd->features & TEXTLCD_FEATURE_READ_CHIP))
		return -EOPNOTSUPP;

	ret = copy_argument_in(&call->arg, argp, TEXTLCD_READ_CHIP, RESERVED_OFFSET(chip));
	if (ret)
		return ret;
	if (call->arg.chip.controller >= call->layout->controllers)
		return -EINVAL;

	return textlcd_read_chip(lcd, &call->arg.chip) ?:
	       copy_argument_out(argp, &call->arg, TEXTLCD_READ_CHIP);
}

static int get_window_size(const struct textlcd_stream *stream, void __user *argp)
{
	struct winsize size = {
		.ws_row = textlcd_stream_row_count(stream),
		.ws_col = stream->screen->layout.columns,
	};

	return copy_to_user(argp, &size, sizeof(size)) ? -EFAULT : 0;
}

long textlcd_ioctl(struct textlcd *lcd, struct textlcd_stream *stream, bool writable,
		   unsigned int cmd, void __user *argp)
{
	struct ioctl_call call = {
		.lcd = lcd,
		.screen = stream->screen,
		.layout = &stream->screen->layout,
		.stream = stream,
	};
	unsigned int i;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	/* Clear the whole union, since the initialiser may have cleared only its first member. */
	memset(&call.arg, 0, sizeof(call.arg));

	if (cmd == TIOCGWINSZ)
		return get_window_size(stream, argp);
	if (textlcd_stream_is_row_device(stream))
		return -ENOTTY;
	if (cmd == TEXTLCD_READ_CHIP)
		return read_chip(&call, argp);
	for (i = 0; i < ARRAY_SIZE(handlers); i++)
		if (handlers[i].cmd == cmd)
			return run_handler(&handlers[i], &call, writable, argp);

	return -ENOTTY;
}
