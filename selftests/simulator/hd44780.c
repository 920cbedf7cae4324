// SPDX-License-Identifier: GPL-2.0
/*
 * Test the simulated HD44780. It must work with Linux's built-in hd44780 driver, and must report
 * each waveform that breaks a rule of the datasheet (a violation).
 */

#include <linux/gpio.h>

#include "rig/no-driver.h"
#include "rig/test.h"

TEST_F(rig, text_from_the_built_in_hd44780_driver_is_decoded)
{
	static const char * const nodes[] = { "gpio4.20x4", "gpio8.20x4" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach_kernel_driver(nodes[i]);

		ASSERT_OK(write_text(lcd->fd, "one\ntwo\nthree\n\e[LG1040e150404040400;\1\e[LC"));
		EXPECT_SHOWN(lcd, "one|two|three|<1>");
		EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[3][0]);
		EXPECT_STREQ("3,1_", shown_cursor(lcd));
		ASSERT_OK(write_text(lcd->fd, "\e[LL"));
		EXPECT_SHOWN(lcd, "ne                 t|wo                 <1>|"
				  "hree               o|                   t");
		EXPECT_STREQ("", detach_all());
	}
}

/* The panel's signal lines, as bits of step.levels. A set bit drives its line high. */
#define RS	(1 << 8)
#define RW	(1 << 9)
#define E	(1 << 10)
#define DATA_LINES	0xff
/* Stretch all timing limits, so that a program can meet or miss each one even under KASAN. */
#define SLOWDOWN	20000

/* A step with this bit makes the data lines inputs, and reads them. */
#define READ_DATA	(1 << 11)

/* One step of a waveform: set the lines, and then wait. */
struct step {
	int levels;
	/* apply_step() multiplies this by SLOWDOWN. */
	int wait_ns;
};

static void apply_step(int lines_fd, struct step step)
{
	struct gpio_v2_line_values values = { step.levels, RS | RW | E | DATA_LINES };
	static const struct gpio_v2_line_config inputs = {
		.flags = GPIO_V2_LINE_FLAG_INPUT,
		.num_attrs = 1,
		.attrs = { { { GPIO_V2_LINE_ATTR_ID_FLAGS }, RS | RW | E } },
	};

	/* Switch only the data lines to inputs. The attribute exempts RS, R/W and E. */
	if (step.levels & READ_DATA) {
		try_ioctl(lines_fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &inputs);
		values.mask &= ~DATA_LINES;
	}
	try_ioctl(lines_fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
	values.mask = DATA_LINES;
	if (step.levels & READ_DATA && !step.wait_ns)
		try_ioctl(lines_fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
	if (step.wait_ns)
		usleep(step.wait_ns * (SLOWDOWN / 1000));
}

#define WRITE_STEPS(byte)	{ byte, 2000 }, { (byte) | E, 2000 }, { byte, 2000 }

/* Each waveform must cause a violation whose message starts with this text; "" means none. */
static const struct {
	const char *violation;
	struct step steps[10];
} waveforms[] = {
	{ "", { WRITE_STEPS(0x80), WRITE_STEPS(RS | 'A') } },
	{ "E high", { { 0x80, 2000 }, { 0x80 | E, 10 }, { 0x80, 2000 } } },
	{ "E low", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x80, 100 }, { 0x80 | E, 2000 } } },
	{ "E cycle", { { 0x80, 2000 }, { 0x80 | E, 450 }, { 0x80, 450 }, { 0x80 | E, 2000 } } },
	{ "RS and R/W set-up", { { 0x80, 2000 }, { RS | E | 0x80, 2000 } } },
	{ "RS and R/W hold", { { RS | 'A', 2000 }, { RS | E | 'A', 2000 }, { 'A' } } },
	{ "data hold", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x81 } } },
	{ "RS or R/W changed", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { RS | E | 0x80, 2000 } } },
	{ "data set-up", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x81 | E }, { 0x81 } } },
	{ "strobe while busy", { WRITE_STEPS(0x01), WRITE_STEPS(0x80) } },
	{ "no RAM at address", { WRITE_STEPS(0xa8), WRITE_STEPS(RS | 'A') } },
	{ "R/W high while the host drives", { { RW, 2000 } } },
	{ "read data delay", { { READ_DATA | RW, 2000 }, { READ_DATA | RW | E, 0 } } },
	{ "RAM read with no address",
	  { WRITE_STEPS(RS | 'A'), { READ_DATA | RW | RS, 2000 },
	    { READ_DATA | RW | RS | E, 2000 } } },
};

TEST_F(rig, each_bad_waveform_is_reported_as_a_violation)
{
	/* Use a 10 kHz clock, so that a clear is still running at the next strobe. */
	struct sim_setup setup = {
		.start = SIM_WARM_8BIT,
		.khz = 10,
		.bus_slowdown = SLOWDOWN,
		.readable = true,
	};

	for (int i = 0; i < ARRAY_SIZE(waveforms); i++) {
		int lines_fd = request_gpio_lines();
		struct display *lcd = plug_panel("gpio8.16x2", setup);
		const char *expected = waveforms[i].violation, *violation;

		/* Set the lines once, so that the panel knows that they are driven. */
		apply_step(lines_fd, (struct step){ 0, 2000 });
		for (const struct step *step = waveforms[i].steps; step->levels; step++)
			apply_step(lines_fd, *step);

		violation = counts(lcd)->first_violation;
		EXPECT_EQ(*expected == '\0', *violation == '\0');
		EXPECT_OK(strncmp(violation, expected, strlen(expected)))
			TH_LOG("expected '%s', got '%s'", expected, violation);
		close(lines_fd);
		detach_all();
	}
}

TEST_F(rig, bytes_sent_while_the_controller_is_busy_are_lost_and_reported)
{
	/* Make the controller so slow that the driver sends too fast, even under KASAN. */
	struct display *lcd = attach_with("gpio4.16x2", (struct sim_setup){ .khz = 60 });

	EXPECT_GT(counts(lcd)->violations, 0);
	EXPECT_STRNE("textlcd lcd0|16x2", shown(lcd));
	EXPECT_STRNE("", detach_all());
}

TEST_F(rig, reading_a_5_volt_panel_is_reported_as_a_violation)
{
	struct display *lcd = plug_panel("gpio8.16x2", (struct sim_setup){});
	int lines_fd = request_gpio_lines();

	apply_step(lines_fd, (struct step){ READ_DATA | RW, 10 });
	close(lines_fd);
	EXPECT_STREQ("R/W raised on a bus that is not safe to read", counts(lcd)->first_violation);
	discard_violations(lcd);
}

TEST_HARNESS_MAIN
