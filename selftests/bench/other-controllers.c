// SPDX-License-Identifier: GPL-2.0
/* Frame times of the other I2C controllers, and the cost of rendering Cyrillic. */

#include <sys/param.h>

#include "rig/measure.h"

static double full_frame_ms(const char *node)
{
	return measure_cost(attach(node), FULL).ms;
}

/*
 * The least bus time for two rows at 100 kHz. Their RAM is not contiguous, so each needs a
 * message: the I2C address, control byte 0x80, the cursor address, control byte 0x40 and the
 * text.
 */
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

/* Russian's usual test sentence, which needs more glyphs than there are slots. */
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
			  full_frame_ms("aip100.20x4") / 7.2, "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: US2066 against 7.2 ms",
			  full_frame_ms("us100.20x4") / 7.2, "times", 1.2);
	print_with_target("Full 20x4, 100 kHz: MCP23008 against 28.8 ms",
			  full_frame_ms("mcp100.20x4") / 28.8, "times", 1.06);
	print_with_target("Full 20x4, 100 kHz: RW1063 against 7.2 ms",
			  full_frame_ms("rw100.20x4") / 7.2, "times", 1.1);
	print_with_target("Full 20x2, 100 kHz: ST7036 against 4.36 ms",
			  full_frame_ms("st36-100.20x2") / two_rows_ms(20), "times", 1.1);
	print_with_target("Full 16x2, 100 kHz: DFRobot RGB v2 against 3.64 ms",
			  full_frame_ms("aip100.16x2.dfrobot-rgb-v2") / two_rows_ms(16),
			  "times", 1.1);

	ascii = empty_update_us("text");
	cyrillic = empty_update_us(CYRILLIC);
	printf("%-52s %9.0f us, %.0f us\n", "A write that sends nothing: ASCII, Cyrillic", ascii,
	       cyrillic);
	print_with_target("Rendering a 20x4 of Cyrillic, beyond ASCII", cyrillic - ascii, "us",
			  100);

	return 0;
}
