// SPDX-License-Identifier: GPL-2.0
/*
 * Turn the difference between two states into instructions. The controller
 * always increments and never shifts on entry: the screen has applied those
 * modes already.
 */

#include <linux/string.h>

#include "compare.h"

/* No instruction sets the counter to this. */
#define COUNTER_UNKNOWN	0

/**
 * hd44780_forget() - assume that a controller has everything wrong
 * @held: receives the state of a controller that was just set up and sent home
 * @wanted: the state that it is to be brought to
 */
void hd44780_forget(struct hd44780_state *held, const struct hd44780_state *wanted)
{
	unsigned int i;

	held->function = wanted->function;
	held->control = ~wanted->control;
	held->shift = 0;
	held->counter = COUNTER_UNKNOWN;
	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		held->cgram[i] = ~wanted->cgram[i];
	memcpy(held->ddram, wanted->ddram, sizeof(held->ddram));
	for (i = 0; i < hd44780_ram_size(wanted->function); i++)
		held->ddram[i] = ~wanted->ddram[i];
}

static struct hd44780_op instruction(u8 value)
{
	return (struct hd44780_op){ .value = value };
}

static struct hd44780_op data(u8 value)
{
	return (struct hd44780_op){ .value = value, .data = true };
}

static struct hd44780_op set_counter(struct hd44780_state *held, u8 counter)
{
	held->counter = counter;

	return instruction(counter);
}

/* One step, the shorter way round the line. */
static struct hd44780_op shift_towards(struct hd44780_state *held, unsigned int shift)
{
	unsigned int length = hd44780_line_length(held->function);
	bool right = (shift + length - held->shift) % length <= length / 2;

	held->shift = (held->shift + (right ? 1 : length - 1)) % length;

	return instruction(HD44780_SHIFT | HD44780_SHIFT_DISPLAY |
			   (right ? HD44780_SHIFT_RIGHT : 0));
}

/* The CGRAMs must differ. */
static struct hd44780_op mend_cgram(struct hd44780_state *held, const u8 *cgram)
{
	unsigned int row = 0;

	while (held->cgram[row] == cgram[row])
		row++;
	if (held->counter != (HD44780_SET_CGRAM | row))
		return set_counter(held, HD44780_SET_CGRAM | row);

	held->cgram[row] = cgram[row];
	held->counter = row + 1 < HD44780_CGRAM_SIZE ? held->counter + 1 : COUNTER_UNKNOWN;

	return data(cgram[row]);
}

static u8 counter_at(const struct hd44780_state *state, unsigned int cell)
{
	return HD44780_SET_DDRAM | hd44780_address(state->function, cell);
}

static u8 counter_after(const struct hd44780_state *state, unsigned int cell)
{
	if (state->function & HD44780_FUNCTION_OPEN_LINES &&
	    (cell + 1) % hd44780_line_length(state->function) == 0)
		return COUNTER_UNKNOWN;

	return counter_at(state, (cell + 1) % hd44780_ram_size(state->function));
}

/*
 * The DDRAMs must differ. Going on from wherever the counter stands saves an
 * address whenever it runs into the next change by itself, also across rows.
 */
static struct hd44780_op mend_ddram(struct hd44780_state *held, const u8 *ddram)
{
	unsigned int cell = 0;

	if (held->counter & HD44780_SET_DDRAM)
		cell = hd44780_cell_at(held->function, held->counter & ~HD44780_SET_DDRAM);
	while (held->ddram[cell] == ddram[cell])
		cell = (cell + 1) % HD44780_DDRAM_SIZE;
	if (held->counter != counter_at(held, cell))
		return set_counter(held, counter_at(held, cell));

	held->ddram[cell] = ddram[cell];
	held->counter = counter_after(held, cell);

	return data(ddram[cell]);
}

/* The counter is the cursor. While that is hidden, any place in DDRAM will do. */
static bool counter_is_misplaced(const struct hd44780_state *held,
				 const struct hd44780_state *wanted)
{
	if (wanted->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK))
		return held->counter != wanted->counter;

	return !(held->counter & HD44780_SET_DDRAM);
}

/**
 * hd44780_next_op() - the next byte that brings a controller closer to a state
 * @held: what the controller holds; updated as if @op had been sent
 * @wanted: what it should hold, with the same function as @held
 * @op: receives the byte
 *
 * The shift comes first, since a resync shows the picture unshifted until then.
 *
 * Return: false if there is nothing left to send.
 */
bool hd44780_next_op(struct hd44780_state *held, const struct hd44780_state *wanted,
		     struct hd44780_op *op)
{
	if (held->shift != wanted->shift) {
		*op = shift_towards(held, wanted->shift);
	} else if (memcmp(held->cgram, wanted->cgram, sizeof(held->cgram))) {
		*op = mend_cgram(held, wanted->cgram);
	} else if (memcmp(held->ddram, wanted->ddram, sizeof(held->ddram))) {
		*op = mend_ddram(held, wanted->ddram);
	} else if (counter_is_misplaced(held, wanted)) {
		*op = set_counter(held, wanted->counter);
	} else if (held->control != wanted->control) {
		held->control = wanted->control;
		*op = instruction(HD44780_CONTROL | held->control);
	} else {
		return false;
	}

	return true;
}
