// SPDX-License-Identifier: GPL-2.0
/*
 * Hitachi's HD44780U, or a clone of unknown make. Each time is the worst of the
 * SPLC780D's, the S6A0070's and Optrex's modules', from their 3 V columns.
 */

#include <linux/minmax.h>

#include "chips.h"
#include "hd44780/panel.h"

/* The lowest oscillator frequency in the datasheets. A resistor sets it, so it varies widely. */
#define KHZ	190
/* The waits after the first and the second strobe of the start-up sequence. */
#define FIRST_WAKE_NS	(4200 * NSEC_PER_USEC)
#define SECOND_WAKE_NS	(110 * NSEC_PER_USEC)

/*
 * Synchronises the bus as Hitachi's datasheet describes, and sets the function.
 *
 * There is no reset pin, so a controller may be in 8-bit mode, in 4-bit mode, or half-way
 * through a byte. From any of these, three strobes of "8 bits" lead to 8-bit mode. The first
 * strobe may complete a pending nibble as "home", so it needs that instruction's time.
 */
void hd44780u_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct hd44780_bus *bus = panel->link.bus;
	const struct hd44780_timing *timing = &bus->timing;
	/* Include the line count, so that an 8-bit bus does not pass through one-line mode. */
	const u8 eight_bits = HD44780_FUNCTION | HD44780_FUNCTION_8BIT | function_flags;

	hd44780_send_strobe(panel, eight_bits, max_t(u32, timing->home, FIRST_WAKE_NS));
	hd44780_send_strobe(panel, eight_bits, max_t(u32, timing->instruction, SECOND_WAKE_NS));
	hd44780_send_strobe(panel, eight_bits, timing->instruction);
	if (!bus->eight_bit)
		hd44780_send_strobe(panel, HD44780_FUNCTION, timing->instruction);
	hd44780_set_function(panel, function_flags);
}

const struct hd44780_chip hd44780_chip_hd44780u = {
	.timing = {
		.setup		= 140,				/* Optrex */
		.high		= 450,
		.low		= 450,
		.cycle		= 1400,				/* S6A0070 */
		.hold		= 20,
		.instruction	= HD44780_SCALED_NS(39, 270, KHZ),	/* S6A0070 */
		.data		= HD44780_SCALED_NS(43, 270, KHZ),	/* S6A0070 */
		/*
		 * Optrex's figure is ten times the others'. It may be a misprint, but some
		 * Optrex modules are known to need well over 2 ms, and only a start or a
		 * resync has to wait for it.
		 */
		.home		= HD44780_SCALED_NS(15200, 250, KHZ),
		.power_up	= 40 * NSEC_PER_MSEC,		/* Hitachi */
	},
	.clock_hz = KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
