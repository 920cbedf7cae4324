// SPDX-License-Identifier: GPL-2.0
/* The benchmark's other kinds of bus, and of text. */

#include <sys/param.h>

#include "rig/measure.h"

static double full_frame_ms(const char *node)
{
	return measure_cost(attach(node), FULL).ms;
}

/* Rows of RAM that do not meet need a message each: address, 80, the cell, 40, and the text. */
static double two_rows_ms(int columns)
{
	return 2 * (2 + 9 * (4 + columns)) / 100.0;
}

/* A write that changes nothing: the screen is rendered, and nothing is sent. */
static double empty_update_us(const char *text)
{
	struct display *lcd = attach("gpio4.20x4");
	uint64_t least = UINT64_MAX;

	replace_text(lcd, text);
	for (int i = 0; i < 5; i++) {
		uint64_t before = processor_ns();

		write_text(lcd->fd, "\e[H");
		least = MIN(least, processor_ns() - before);
	}
	finish_run();

	return least / 1e3;
}

/* More letters than fit, in Russian's usual test sentence. */
#define CYRILLIC	"Съешь же ещё этих " \
			"мягких французских " \
			"булок, да выпей чаю. " \
			"Широкая Электрификация"

int main(void)
{
	double ascii, cyrillic;

	stay_on_first_core();
	printf("\n");
	print_with_target("Full 20x4, 100 kHz: AiP31068 against 7.2 ms",
			  full_frame_ms("aip100.20x4") / 7.2,
			  "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: US2066 against 7.2 ms",
			  full_frame_ms("us100.20x4") / 7.2,
			  "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: MCP23008 against 28.8 ms",
			  full_frame_ms("mcp100.20x4") / 28.8,
			  "times", 1.06);
	print_with_target("Full 20x4, 100 kHz: RW1063 against 7.2 ms",
			  full_frame_ms("rw100.20x4") / 7.2,
			  "times", 1.1);
	print_with_target("Full 20x2, 100 kHz: ST7036 against 4.36 ms",
			  full_frame_ms("st36-100.20x2") / two_rows_ms(20), "times", 1.1);
	print_with_target("Full 16x2, 100 kHz: DFRobot RGB v2 against 3.64 ms",
			  full_frame_ms("aip100.16x2.dfrobot-rgb-v2") / two_rows_ms(16), "times",
			  1.1);

	ascii = empty_update_us("text");
	cyrillic = empty_update_us(CYRILLIC);
	printf("%-52s %9.0f us, %.0f us\n", "A write that sends nothing: ASCII, Cyrillic", ascii,
	       cyrillic);
	print_with_target("Rendering a 20x4 of Cyrillic, beyond ASCII", cyrillic - ascii, "us",
			  100);

	return 0;
}
