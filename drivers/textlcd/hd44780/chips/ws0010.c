// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010 OLED controller. One page of its datasheet gives its lines 64
 * cells and another 40; using 40, and never the counter's or the shift's way from
 * the end of a line, suits both.
 */

#include "chips.h"
#include "hd44780/panel.h"

#define SYNC_ZEROS	5
/* Not graphics, and the converter on. The datasheet gives both states for a reset. */
#define TEXT_MODE	0x17
/* The datasheet gives no time; other drivers wait this long. */
#define TEXT_MODE_NS	(500 * NSEC_PER_USEC)

/*
 * After five zeros, whatever came before, a controller on four lines awaits a low
 * half. A 2 then completes "home", or else selects four lines. The HD44780's strobes
 * of 3 would ask for a font table that four lines must not have.
 */
static void sync_and_set_function(struct hd44780_panel *panel, u8 function)
{
	const struct hd44780_bus *bus = panel->link.bus;
	unsigned int i;

	for (i = 0; i < SYNC_ZEROS; i++)
		hd44780_send_strobe(panel, 0, bus->timing.instruction);
	hd44780_send_strobe(panel, HD44780_FUNCTION, bus->timing.home);
	if (bus->eight_bit) {
		/* Still on four lines, which must not name every font table. */
		hd44780_send_strobe(panel, HD44780_FUNCTION | HD44780_FUNCTION_8BIT, 0);
		hd44780_send_strobe(panel, (function & HD44780_FUNCTION_TWO_LINES) << 4,
				    bus->timing.instruction);
	}
	hd44780_set_function(panel,
			     function & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_ROM));
}

/*
 * A function counts only before all other instructions, and only while the display is
 * off. The first round suits a cold controller; a warm one needs the second.
 */
static void ws0010_init(struct hd44780_panel *panel, u8 function)
{
	sync_and_set_function(panel, function);
	hd44780_send_instruction(panel, HD44780_CONTROL);
	sync_and_set_function(panel, function);
	hd44780_send_op(panel, (struct hd44780_op){ .value = TEXT_MODE }, TEXT_MODE_NS);
}

const struct hd44780_chip hd44780_chip_ws0010 = {
	.timing = {
		.setup		= 20,
		.high		= 250,
		.low		= 250,
		.cycle		= 500,
		.hold		= 20,
		/* Listed as 0; this is the longest that other drivers wait. */
		.instruction	= 50 * NSEC_PER_USEC,
		.data		= 50 * NSEC_PER_USEC,
		.home		= 6200 * NSEC_PER_USEC,
		.power_up	= 500 * NSEC_PER_MSEC,
	},
	.clock_hz = 250000,
	.slots = 8,
	.extra_cells = true,
	.fixed_function = true,
	.roms = { "a00", "ws0010-european", "cyrillic", "0b" },
	/* Other drivers allow these on four lines; the datasheet does not. */
	.eight_bit_roms = BIT(1) | BIT(3),
	.init = ws0010_init,
};
