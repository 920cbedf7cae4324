// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010 OLED controller. One page of its datasheet says that a line has 64 cells,
 * and another says 40. The driver works with either: it uses 40 cells, and never relies on
 * where the address counter or the shift goes after the end of a line.
 */

#include "chips.h"
#include "hd44780/panel.h"

#define SYNC_ZEROS	5
/* Text mode, with the DC-DC converter on. The datasheet lists it as both on and off at reset. */
#define TEXT_MODE	0x17
/* The datasheet gives no time; other drivers wait this long. */
#define TEXT_MODE_NS	(500 * NSEC_PER_USEC)

/*
 * After five zero nibbles, a controller in 4-bit mode expects a low nibble, whatever came
 * before. A nibble of 2 then completes "home"; in 8-bit mode, it selects 4-bit mode instead.
 * The HD44780's nibbles of 3 cannot be used, as they select a ROM that 4-bit mode forbids.
 */
static void sync_and_set_function(struct hd44780_panel *panel, u8 function_flags)
{
	const struct hd44780_bus *bus = panel->link.bus;
	unsigned int i;

	for (i = 0; i < SYNC_ZEROS; i++)
		hd44780_send_strobe(panel, 0, bus->timing.instruction);
	hd44780_send_strobe(panel, HD44780_FUNCTION, bus->timing.home);
	if (bus->eight_bit) {
		/*
		 * The controller is still in 4-bit mode, which forbids some ROMs: select none
		 * yet.
		 */
		hd44780_send_strobe(panel, HD44780_FUNCTION | HD44780_FUNCTION_8BIT, 0);
		hd44780_send_strobe(panel, (function_flags & HD44780_FUNCTION_TWO_LINES) << 4,
				    bus->timing.instruction);
	}
	hd44780_set_function(panel,
			     function_flags & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_ROM));
}

/*
 * "Function set" takes effect only before any other instruction, and only while the display is
 * off. The first round is for a controller that has just powered up. One that was already
 * running needs the second.
 */
static void ws0010_init(struct hd44780_panel *panel, u8 function_flags)
{
	sync_and_set_function(panel, function_flags);
	hd44780_send_instruction(panel, HD44780_CONTROL);
	sync_and_set_function(panel, function_flags);
	hd44780_send_op(panel, (struct hd44780_op){ .value = TEXT_MODE }, TEXT_MODE_NS);
}

const struct hd44780_chip hd44780_chip_ws0010 = {
	.timing = {
		.setup		= 20,
		.high		= 250,
		.low		= 250,
		.cycle		= 500,
		.hold		= 20,
		/* The datasheet lists 0. This is the longest that other drivers wait. */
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
	/* The datasheet forbids these ROMs in 4-bit mode, although other drivers allow them. */
	.eight_bit_roms = BIT(1) | BIT(3),
	.init = ws0010_init,
};
