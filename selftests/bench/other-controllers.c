// SPDX-License-Identifier: GPL-2.0
/* Time a full redraw on I2C chips other than the PCF8574, and the rendering of Cyrillic text. */

#include <sys/param.h>

#include "rig/measure.h"

static double full_frame_ms(const char *node)
{
	return measure_cost(attach(node), FULL).ms;
}

/*
 * Returns the least bus time for two rows at 100 kHz. The rows are apart in RAM, so each row
 * needs a message: the I2C address, control byte 0x80, the cursor address, control byte 0x40 and
 * the text. Each byte takes 9 clocks, and the start and stop conditions take 2 together.
 */
static double min_two_row_bus_ms(int columns)
{
	return 2 * (2 + 9 * (4 + columns)) / 100.0;
}

/* Shows @text, and returns the CPU time of a write that renders it again but sends nothing. */
static double render_time_us(const char *text)
{
	struct display *lcd = attach("gpio4.20x4");
	uint64_t least_ns = UINT64_MAX;

	replace_text(lcd, text);
	for (int i = 0; i < 5; i++) {
		uint64_t before = processor_ns();

		write_text(lcd->fd, "\e[H");
		least_ns = MIN(least_ns, processor_ns() - before);
	}
	detach_all_or_exit();

	return least_ns / 1e3;
}

/* This text needs more custom glyphs than the controller has slots. */
#define RUSSIAN_PANGRAM	"Съешь же ещё этих " \
			"мягких французских " \
			"булок, да выпей чаю. " \
			"Широкая Электрификация"

int main(void)
{
	double ascii_us, cyrillic_us;

	stay_on_first_core();
	printf("\n");
	/* Each frame time is divided by the least time that the bus needs for the frame. */
	print_with_target("Full 20x4, 100 kHz: AiP31068 against 7.2 ms",
			  full_frame_ms("aip100.20x4") / 7.2, "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: US2066 against 7.2 ms",
			  full_frame_ms("us100.20x4") / 7.2, "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: MCP23008 against 28.8 ms",
			  full_frame_ms("mcp100.20x4") / 28.8, "times", 1.06);
	print_with_target("Full 20x4, 100 kHz: RW1063 against 7.2 ms",
			  full_frame_ms("rw100.20x4") / 7.2, "times", 1.1);
	print_with_target("Full 20x2, 100 kHz: ST7036 against 4.36 ms",
			  full_frame_ms("st36-100.20x2") / min_two_row_bus_ms(20), "times", 1.1);
	print_with_target("Full 16x2, 100 kHz: DFRobot RGB v2 against 3.64 ms",
			  full_frame_ms("aip100.16x2.dfrobot-rgb-v2") / min_two_row_bus_ms(16),
			  "times", 1.1);

	ascii_us = render_time_us("text");
	cyrillic_us = render_time_us(RUSSIAN_PANGRAM);
	printf("%-52s %9.0f us, %.0f us\n", "A write that sends nothing: ASCII, Cyrillic", ascii_us,
	       cyrillic_us);
	print_with_target("Rendering a 20x4 of Cyrillic, beyond ASCII", cyrillic_us - ascii_us,
			  "us", 100);

	return 0;
}
