// SPDX-License-Identifier: GPL-2.0
/*
 * Hitachi's HD44780U, or a clone of unknown make. Each time is the slowest that the datasheets
 * of the SPLC780D, the S6A0070 and Optrex's modules give for 3 V. A name beside a time says
 * which datasheet it comes from.
 */

#include <linux/minmax.h>

#include "chips.h"
#include "hd44780/panel.h"

/* The lowest oscillator frequency in the datasheets. A resistor sets it, so it varies widely. */
#define MIN_CLOCK_KHZ	190
/* The waits after the first and the second strobe (pulse of E) of the start-up sequence. */
#define FIRST_WAKE_NS	(4200 * NSEC_PER_USEC)
#define SECOND_WAKE_NS	(110 * NSEC_PER_USEC)

/*
 * Synchronises the bus as Hitachi's datasheet describes, and sends "function set".
 *
 * There is no reset pin, so a controller may be in 8-bit mode, in 4-bit mode, or half-way through
 * a byte. From any of these, sending "select 8-bit mode" three times, with one strobe each, leads
 * to 8-bit mode. If the controller was half-way through a byte, the first strobe completes that
 * byte, which may turn out to be "home". So the first wait is as long as "home" takes.
 */
void hd44780u_init(struct hd44780_panel *panel, u8 function_flags)
{
	const struct hd44780_bus *bus = panel->link.bus;
	const struct hd44780_timing *timing = &bus->timing;
	/* Include the line count, so that an 8-bit bus does not pass through one-line mode. */
	const u8 select_8bit = HD44780_FUNCTION | HD44780_FUNCTION_8BIT | function_flags;

	hd44780_send_single_strobe(panel, select_8bit, max_t(u32, timing->home_ns, FIRST_WAKE_NS));
	hd44780_send_single_strobe(panel, select_8bit,
				   max_t(u32, timing->instruction_ns, SECOND_WAKE_NS));
	hd44780_send_single_strobe(panel, select_8bit, timing->instruction_ns);
	if (!bus->eight_bit)
		hd44780_send_single_strobe(panel, HD44780_FUNCTION, timing->instruction_ns);
	hd44780_send_function_set(panel, function_flags);
}

const struct hd44780_chip hd44780_chip_hd44780u = {
	.timing = {
		.setup_ns	= 140,	/* Optrex */
		.e_high_ns	= 450,
		.e_low_ns	= 450,
		.e_cycle_ns	= 1400,	/* S6A0070 */
		.hold_ns	= 20,
		.instruction_ns	= HD44780_SCALED_NS(39, 270, MIN_CLOCK_KHZ),	/* S6A0070 */
		.data_ns	= HD44780_SCALED_NS(43, 270, MIN_CLOCK_KHZ),	/* S6A0070 */
		/*
		 * Use Optrex's figure, although it is ten times as long as the others. It may be
		 * a misprint, but some Optrex modules are known to need well over 2 ms, and only
		 * a start-up or a resync has to wait this long.
		 */
		.home_ns	= HD44780_SCALED_NS(15200, 250, MIN_CLOCK_KHZ),
		.power_up_ns	= 40 * NSEC_PER_MSEC,	/* Hitachi */
	},
	.clock_hz = MIN_CLOCK_KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
