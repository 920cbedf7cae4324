// SPDX-License-Identifier: GPL-2.0
/*
 * Compares what a controller holds (the "shadow") with what it should hold (the "target"), and
 * produces the bytes that turn one into the other.
 *
 * The controller's entry mode is always "increment, no shift". Right-to-left and autoshift mode
 * are emulated in screen/, so the target already shows their result.
 */

#include <linux/string.h>

#include "compare.h"

/* Marks the address counter as unknown. No "set address" instruction has this value. */
#define COUNTER_UNKNOWN	0

/*
 * Makes @shadow differ from @target in every glyph row, cell and display flag, so that all of
 * them are sent. The controller must just have been initialised and sent "home".
 */
void hd44780_invalidate_shadow(struct hd44780_state *shadow, const struct hd44780_state *target)
{
	unsigned int i;

	shadow->function_flags = target->function_flags;
	shadow->control = ~target->control;
	shadow->shift = 0;
	shadow->address_instruction = COUNTER_UNKNOWN;
	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		shadow->cgram[i] = ~target->cgram[i];
	/* Copy all cells first, so that those which do not exist in this mode are never sent. */
	memcpy(shadow->ddram, target->ddram, sizeof(shadow->ddram));
	for (i = 0; i < hd44780_ram_size(target->function_flags); i++)
		shadow->ddram[i] = ~target->ddram[i];
}

static struct hd44780_op instruction_op(u8 value)
{
	return (struct hd44780_op){ .value = value };
}

static struct hd44780_op data_op(u8 value)
{
	return (struct hd44780_op){ .value = value, .is_data = true };
}

/* Returns the instruction that sets the address counter, and records its effect in @shadow. */
static struct hd44780_op set_address_op(struct hd44780_state *shadow, u8 address_instruction)
{
	shadow->address_instruction = address_instruction;

	return instruction_op(address_instruction);
}

/* Returns the instruction that shifts by one cell, in the direction that reaches @shift sooner. */
static struct hd44780_op next_shift_op(struct hd44780_state *shadow, unsigned int shift)
{
	unsigned int line_length = hd44780_line_length(shadow->function_flags);
	bool go_right = (shift + line_length - shadow->shift) % line_length <= line_length / 2;

	shadow->shift = (shadow->shift + (go_right ? 1 : line_length - 1)) % line_length;

	return instruction_op(HD44780_SHIFT | HD44780_SHIFT_DISPLAY |
			      (go_right ? HD44780_SHIFT_RIGHT : 0));
}

/* Returns the next address or data byte that updates glyph RAM. @cgram must differ from @shadow. */
static struct hd44780_op next_cgram_op(struct hd44780_state *shadow, const u8 *cgram)
{
	unsigned int row = 0;

	while (shadow->cgram[row] == cgram[row])
		row++;
	if (shadow->address_instruction != (HD44780_SET_CGRAM | row))
		return set_address_op(shadow, HD44780_SET_CGRAM | row);

	shadow->cgram[row] = cgram[row];
	shadow->address_instruction = row + 1 < HD44780_CGRAM_SIZE ? HD44780_SET_CGRAM | (row + 1) :
								     COUNTER_UNKNOWN;

	return data_op(cgram[row]);
}

/* Returns the "set address" instruction that points the address counter at @cell. */
static u8 address_instruction_for(const struct hd44780_state *state, unsigned int cell)
{
	return HD44780_SET_DDRAM | hd44780_cell_address(state->function_flags, cell);
}

/* Returns the address counter after a write to @cell, as an instruction, or COUNTER_UNKNOWN. */
static u8 address_instruction_after(const struct hd44780_state *state, unsigned int cell)
{
	if (state->function_flags & HD44780_FUNCTION_EXTRA_CELLS &&
	    (cell + 1) % hd44780_line_length(state->function_flags) == 0)
		return COUNTER_UNKNOWN;

	return address_instruction_for(state, (cell + 1) % hd44780_ram_size(state->function_flags));
}

/*
 * Returns the next address or data byte that updates display RAM. @ddram must differ from
 * @shadow. The search for a changed cell starts at the address counter. If that very cell has
 * changed, no "set address" instruction is needed, even if it is on a new row.
 */
static struct hd44780_op next_ddram_op(struct hd44780_state *shadow, const u8 *ddram)
{
	unsigned int cell = 0;

	if (shadow->address_instruction & HD44780_SET_DDRAM)
		cell = hd44780_cell_at(shadow->function_flags,
				       shadow->address_instruction & ~HD44780_SET_DDRAM);
	while (shadow->ddram[cell] == ddram[cell])
		cell = (cell + 1) % HD44780_DDRAM_SIZE;
	if (shadow->address_instruction != address_instruction_for(shadow, cell))
		return set_address_op(shadow, address_instruction_for(shadow, cell));

	shadow->ddram[cell] = ddram[cell];
	shadow->address_instruction = address_instruction_after(shadow, cell);

	return data_op(ddram[cell]);
}

/*
 * Returns true if the address counter must be moved. The counter is also the cursor's position,
 * but while the cursor is hidden, any DDRAM address will do.
 */
static bool counter_is_misplaced(const struct hd44780_state *shadow,
				 const struct hd44780_state *target)
{
	if (target->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK))
		return shadow->address_instruction != target->address_instruction;

	return !(shadow->address_instruction & HD44780_SET_DDRAM);
}

/*
 * Stores in @op the next byte that brings a controller from @shadow closer to @target, and
 * updates @shadow as if that byte had been sent. Both states must have the same function flags.
 * Returns false if there is nothing left to send.
 *
 * The shift is sent first. A resync resets the shift, so the text is in the wrong place until the
 * shift has been restored.
 */
bool hd44780_next_op(struct hd44780_state *shadow, const struct hd44780_state *target,
		     struct hd44780_op *op)
{
	if (shadow->shift != target->shift) {
		*op = next_shift_op(shadow, target->shift);
	} else if (memcmp(shadow->cgram, target->cgram, sizeof(shadow->cgram))) {
		*op = next_cgram_op(shadow, target->cgram);
	} else if (memcmp(shadow->ddram, target->ddram, sizeof(shadow->ddram))) {
		*op = next_ddram_op(shadow, target->ddram);
	} else if (counter_is_misplaced(shadow, target)) {
		*op = set_address_op(shadow, target->address_instruction);
	} else if (shadow->control != target->control) {
		shadow->control = target->control;
		*op = instruction_op(HD44780_CONTROL | shadow->control);
	} else {
		return false;
	}

	return true;
}
