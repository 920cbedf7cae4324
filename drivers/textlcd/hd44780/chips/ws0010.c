// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010 OLED controller. One page of its datasheet says that a line has 64 cells,
 * and another says 40. The driver works with either: it uses 40 cells, and never relies on
 * where the address counter or the shift goes after the end of a line.
 */

#include "chips.h"
#include "hd44780/panel.h"

/* The number of zero nibbles that synchronise the bus. */
#define SYNC_ZEROS	5
/*
 * Selects text mode and switches the DC-DC converter on. This is always sent, because the
 * datasheet lists the converter as both on and off after a reset.
 */
#define SET_TEXT_MODE	0x17
/* The datasheet gives no time; other drivers wait this long. */
#define TEXT_MODE_NS	(500 * NSEC_PER_USEC)

/*
 * Synchronises the bus from any state, and sends "function set".
 *
 * After five zero nibbles, a controller in 4-bit mode expects a low nibble, whatever came
 * before. A nibble of 2 then completes "home"; in 8-bit mode, it selects 4-bit mode instead.
 * The HD44780's method, with nibbles of 3, cannot be used: here they select a ROM that is
 * forbidden in 4-bit mode.
 */
static void sync_and_send_function_set(struct hd44780_panel *panel, u8 function_flags)
{
	const struct hd44780_bus *bus = panel->link.bus;
	unsigned int i;

	for (i = 0; i < SYNC_ZEROS; i++)
		hd44780_send_single_strobe(panel, 0, bus->timing.instruction_ns);
	hd44780_send_single_strobe(panel, HD44780_FUNCTION, bus->timing.home_ns);
	if (bus->eight_bit) {
		/*
		 * Switch to 8-bit mode with two nibbles. Do not select the ROM yet, because the
		 * controller is still in 4-bit mode, which forbids some ROMs.
		 */
		hd44780_send_single_strobe(panel, HD44780_FUNCTION | HD44780_FUNCTION_8BIT, 0);
		hd44780_send_single_strobe(panel,
					   (function_flags & HD44780_FUNCTION_TWO_LINES) << 4,
					   bus->timing.instruction_ns);
	}
	hd44780_send_function_set(panel, function_flags &
					 (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_ROM));
}

/*
 * Sends "function set" twice, with "display off" in between. "Function set" takes effect only
 * before any other instruction, and only while the display is off. The first is for a controller
 * that has just powered up, and the second for a controller that was already running.
 */
static void ws0010_init(struct hd44780_panel *panel, u8 function_flags)
{
	sync_and_send_function_set(panel, function_flags);
	hd44780_send_instruction(panel, HD44780_CONTROL);
	sync_and_send_function_set(panel, function_flags);
	hd44780_send_op(panel, (struct hd44780_op){ .value = SET_TEXT_MODE }, TEXT_MODE_NS);
}

const struct hd44780_chip hd44780_chip_ws0010 = {
	.timing = {
		.setup_ns	= 20,
		.e_high_ns	= 250,
		.e_low_ns	= 250,
		.e_cycle_ns	= 500,
		.hold_ns	= 20,
		/* The datasheet lists 0. This is the longest that other drivers wait. */
		.instruction_ns	= 50 * NSEC_PER_USEC,
		.data_ns	= 50 * NSEC_PER_USEC,
		.home_ns	= 6200 * NSEC_PER_USEC,
		.power_up_ns	= 500 * NSEC_PER_MSEC,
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
