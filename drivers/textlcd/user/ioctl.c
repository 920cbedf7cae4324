// SPDX-License-Identifier: GPL-2.0
/* The requests of <linux/textlcd.h>. Each checks all of its argument before it acts. */

#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "node.h"
#include "render/render.h"
#include "screen/cursor.h"

#define ALL_MODES	(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK | \
			 TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT)

union argument {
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
 * struct call - one ioctl in progress
 * @lcd: the display, locked
 * @screen: its screen
 * @layout: its format
 * @stream: the calling file's stream
 * @arg: the argument: a copy, or zeroes if the request only returns it
 */
struct call {
	struct textlcd *lcd;
	struct textlcd_screen *screen;
	const struct hd44780_layout *layout;
	struct textlcd_stream *stream;
	union argument arg;
};

static int get_info(struct call *call)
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

static int clear(struct call *call)
{
	textlcd_remove_greeting(call->lcd);
	textlcd_screen_clear(call->screen);

	return 0;
}

static int home(struct call *call)
{
	textlcd_stream_prepare_move(call->stream);
	textlcd_screen_home(call->screen);

	return 0;
}

static int resync(struct call *call)
{
	call->screen->wants_resync = true;

	return 0;
}

static int get_cursor(struct call *call)
{
	call->arg.position.row = call->screen->cursor.row;
	call->arg.position.column = call->screen->cursor.shown_column;

	return 0;
}

static int set_cursor(struct call *call)
{
	const struct textlcd_position *position = &call->arg.position;

	if (position->row >= call->layout->rows || position->column >= call->layout->columns)
		return -EINVAL;

	textlcd_stream_prepare_move(call->stream);
	textlcd_cursor_place(call->screen, position->row, position->column);

	return 0;
}

static int move_cursor(struct call *call)
{
	textlcd_stream_prepare_move(call->stream);
	textlcd_cursor_move(call->screen, call->arg.count);

	return 0;
}

static int get_mode(struct call *call)
{
	call->arg.mode.flags = call->screen->modes;
	call->arg.mode.mask = ALL_MODES;

	return 0;
}

static int set_mode(struct call *call)
{
	const struct textlcd_mode *mode = &call->arg.mode;

	if ((mode->flags | mode->mask) & ~ALL_MODES)
		return -EINVAL;

	textlcd_screen_set_modes(call->screen, mode->mask, mode->flags);

	return 0;
}

static int shift(struct call *call)
{
	if (call->arg.shift.controllers >= BIT(call->layout->controllers))
		return -EINVAL;

	textlcd_screen_shift(call->screen, call->arg.shift.controllers, call->arg.shift.count);

	return 0;
}

static int get_shift(struct call *call)
{
	u32 controllers = call->arg.shift.controllers;

	if (controllers >= BIT(call->layout->controllers))
		return -EINVAL;

	call->arg.shift.count = call->screen->shift[controllers ? __ffs(controllers) : 0];

	return 0;
}

static int set_glyph(struct call *call)
{
	unsigned int height = hd44780_glyph_height(call->layout);
	unsigned int size = hd44780_slot_size(call->layout);
	const struct textlcd_glyph *glyph = &call->arg.glyph;
	unsigned int row;

	if (glyph->slot >= hd44780_slot_count(call->layout))
		return -EINVAL;
	for (row = 0; row < TEXTLCD_GLYPH_ROWS; row++)
		if (glyph->rows[row] > (row < height ? HD44780_DOT_MASK : 0))
			return -EINVAL;

	textlcd_screen_define_glyph(call->screen, glyph->slot * size, glyph->rows, size);

	return 0;
}

static int get_glyph(struct call *call)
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

static int release_glyph(struct call *call)
{
	if (call->arg.glyph.slot >= hd44780_slot_count(call->layout))
		return -EINVAL;

	textlcd_screen_release_slot(call->screen, call->arg.glyph.slot);

	return 0;
}

static bool cells_exist(const struct hd44780_layout *layout, const struct textlcd_cells *cells)
{
	unsigned int reach = hd44780_row_capacity(layout);

	return cells->row < layout->rows && cells->column < reach &&
	       cells->count <= reach - cells->column;
}

static int write_cells(struct call *call)
{
	const struct textlcd_cells *cells = &call->arg.cells;
	unsigned int i;

	if (!cells_exist(call->layout, cells))
		return -EINVAL;

	textlcd_remove_greeting(call->lcd);
	textlcd_stream_prepare_move(call->stream);
	for (i = 0; i < cells->count; i++)
		textlcd_screen_set_char(call->screen,
					hd44780_cell(call->layout, cells->row, cells->column + i),
					TEXTLCD_RAW(cells->codes[i]));

	return 0;
}

static int read_cells(struct call *call)
{
	struct textlcd_cells *cells = &call->arg.cells;
	unsigned int i;

	if (!cells_exist(call->layout, cells))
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
 * struct request - how to serve one ioctl
 * @number: the request. One that returns nothing changes the screen.
 * @reserved: where its argument's reserved fields begin, which run to the end
 * @serve: called under &textlcd.lock
 */
struct request {
	unsigned int number;
	unsigned int reserved;
	int (*serve)(struct call *call);
};

#define RESERVED(name)	offsetof(struct textlcd_##name, reserved)

static const struct request requests[] = {
	{ TEXTLCD_GET_INFO,		RESERVED(info),		get_info },
	{ TEXTLCD_CLEAR,		0,			clear },
	{ TEXTLCD_HOME,			0,			home },
	{ TEXTLCD_RESYNC,		0,			resync },
	{ TEXTLCD_GET_CURSOR,		RESERVED(position),	get_cursor },
	{ TEXTLCD_SET_CURSOR,		RESERVED(position),	set_cursor },
	{ TEXTLCD_MOVE_CURSOR,		sizeof(s32),		move_cursor },
	{ TEXTLCD_GET_MODE,		RESERVED(mode),		get_mode },
	{ TEXTLCD_SET_MODE,		RESERVED(mode),		set_mode },
	{ TEXTLCD_SHIFT,		RESERVED(shift),	shift },
	{ TEXTLCD_GET_SHIFT,		RESERVED(shift),	get_shift },
	{ TEXTLCD_SET_GLYPH,		RESERVED(glyph),	set_glyph },
	{ TEXTLCD_GET_GLYPH,		RESERVED(glyph),	get_glyph },
	{ TEXTLCD_RELEASE_GLYPH,	RESERVED(glyph),	release_glyph },
	{ TEXTLCD_WRITE_CELLS,		RESERVED(cells),	write_cells },
	{ TEXTLCD_READ_CELLS,		RESERVED(cells),	read_cells },
};

static int copy_in(union argument *arg, const void __user *user, unsigned int number,
		   unsigned int reserved)
{
	if (!(_IOC_DIR(number) & _IOC_WRITE))
		return 0;
	if (copy_from_user(arg, user, min_t(size_t, _IOC_SIZE(number), sizeof(*arg))))
		return -EFAULT;

	return memchr_inv((u8 *)arg + reserved, 0, _IOC_SIZE(number) - reserved) ? -EINVAL : 0;
}

static int copy_out(void __user *user, const union argument *arg, unsigned int number)
{
	size_t size = min_t(size_t, _IOC_SIZE(number), sizeof(*arg));

	return copy_to_user(user, arg, size) ? -EFAULT : 0;
}

static int serve(const struct request *request, struct call *call, bool writable,
		 void __user *user)
{
	bool changes = !(_IOC_DIR(request->number) & _IOC_READ);
	int ret;

	if (changes && !writable)
		return -EBADF;

	ret = copy_in(&call->arg, user, request->number, request->reserved) ?:
	      textlcd_lock(call->lcd);
	if (ret)
		return ret;

	ret = request->serve(call);
	if (changes && !ret)
		return textlcd_commit(call->lcd, TEXTLCD_FOR_TEXT);

	textlcd_unlock(call->lcd);

	return ret ?: copy_out(user, &call->arg, request->number);
}

/* The one request that is about the hardware. */
static int read_chip(struct call *call, void __user *user)
{
	struct textlcd *lcd = call->lcd;
	int ret;

	if (!(lcd->features & TEXTLCD_FEATURE_READ_CHIP))
		return -EOPNOTSUPP;

	ret = copy_in(&call->arg, user, TEXTLCD_READ_CHIP, RESERVED(chip));
	if (ret)
		return ret;
	if (call->arg.chip.controller >= call->layout->controllers)
		return -EINVAL;

	return textlcd_read_chip(lcd, &call->arg.chip) ?:
	       copy_out(user, &call->arg, TEXTLCD_READ_CHIP);
}

static int get_window_size(const struct textlcd_stream *stream, void __user *user)
{
	struct winsize size = {
		.ws_row = textlcd_stream_rows(stream),
		.ws_col = stream->screen->layout.columns,
	};

	return copy_to_user(user, &size, sizeof(size)) ? -EFAULT : 0;
}

/**
 * textlcd_ioctl() - serve an ioctl
 * @lcd: the display
 * @stream: the calling file's stream
 * @writable: that file is open for writing
 * @number: the request
 * @user: its argument
 *
 * Return: 0 or a negative error number.
 */
long textlcd_ioctl(struct textlcd *lcd, struct textlcd_stream *stream, bool writable,
		   unsigned int number, void __user *user)
{
	struct call call = {
		.lcd = lcd,
		.screen = &lcd->screen,
		.layout = &lcd->screen.layout,
		.stream = stream,
	};
	unsigned int i;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	/* An initialiser need not clear more of a union than its first member. */
	memset(&call.arg, 0, sizeof(call.arg));

	if (number == TIOCGWINSZ)
		return get_window_size(stream, user);
	if (textlcd_stream_is_row(stream))
		return -ENOTTY;
	if (number == TEXTLCD_READ_CHIP)
		return read_chip(&call, user);
	for (i = 0; i < ARRAY_SIZE(requests); i++)
		if (requests[i].number == number)
			return serve(&requests[i], &call, writable, user);

	return -ENOTTY;
}
