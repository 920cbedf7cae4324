// SPDX-License-Identifier: GPL-2.0
/* The simulator accepts a driver that others have run on hardware, and catches a bad one. */

#include <linux/gpio.h>

#include "rig/no-driver.h"
#include "rig/test.h"

TEST_F(rig, shows_the_kernel_driver_s_text)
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

#define RS	(1 << 8)
#define RW	(1 << 9)
#define E	(1 << 10)
#define DATA	0xff
/* With the times this much longer, a program can meet or miss each, even under KASAN. */
#define SLOW	20000

/* A step with this bit makes the data lines inputs, and reads them. */
#define SAMPLE	(1 << 11)

struct step {
	int levels;
	/* The wait that follows, before it is multiplied by SLOW. */
	int then_ns;
};

static void apply_step(int lines, struct step step)
{
	struct gpio_v2_line_values values = { step.levels, RS | RW | E | DATA };
	static const struct gpio_v2_line_config inputs = {
		.flags = GPIO_V2_LINE_FLAG_INPUT,
		.num_attrs = 1,
		.attrs = { { { GPIO_V2_LINE_ATTR_ID_FLAGS }, RS | RW | E } },
	};

	/* The attribute has no flags, so RS, R/W and E stay outputs. */
	if (step.levels & SAMPLE) {
		try_ioctl(lines, GPIO_V2_LINE_SET_CONFIG_IOCTL, &inputs);
		values.mask &= ~DATA;
	}
	try_ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
	values.mask = DATA;
	if (step.levels & SAMPLE && !step.then_ns)
		try_ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
	if (step.then_ns)
		usleep(step.then_ns * (SLOW / 1000));
}

#define WRITE(byte)	{ byte, 2000 }, { (byte) | E, 2000 }, { byte, 2000 }

static const struct {
	const char *violation;
	struct step steps[10];
} waveforms[] = {
	{ "", { WRITE(0x80), WRITE(RS | 'A') } },
	{ "E high", { { 0x80, 2000 }, { 0x80 | E, 10 }, { 0x80, 2000 } } },
	{ "E low", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x80, 100 }, { 0x80 | E, 2000 } } },
	{ "E cycle", { { 0x80, 2000 }, { 0x80 | E, 450 }, { 0x80, 450 }, { 0x80 | E, 2000 } } },
	{ "RS and R/W set-up", { { 0x80, 2000 }, { RS | E | 0x80, 2000 } } },
	{ "RS and R/W hold", { { RS | 'A', 2000 }, { RS | E | 'A', 2000 }, { 'A' } } },
	{ "data hold", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x81 } } },
	{ "RS or R/W changed", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { RS | E | 0x80, 2000 } } },
	{ "data set-up", { { 0x80, 2000 }, { 0x80 | E, 2000 }, { 0x81 | E }, { 0x81 } } },
	{ "strobe while busy", { WRITE(0x01), WRITE(0x80) } },
	{ "no RAM at address", { WRITE(0xa8), WRITE(RS | 'A') } },
	{ "R/W high while the host drives", { { RW, 2000 } } },
	{ "read data delay", { { SAMPLE | RW, 2000 }, { SAMPLE | RW | E, 0 } } },
	{ "RAM read with no address",
	  { WRITE(RS | 'A'), { SAMPLE | RW | RS, 2000 }, { SAMPLE | RW | RS | E, 2000 } } },
};

TEST_F(rig, catches_each_violation)
{
	/* At this clock, a clear takes longer than the next strobe. */
	struct sim_setup setup = {
		.start = SIM_WARM_8BIT,
		.khz = 10,
		.bus_slowdown = SLOW,
		.readable = true,
	};

	for (int i = 0; i < ARRAY_SIZE(waveforms); i++) {
		int lines = request_gpio_lines();
		struct display *lcd = plug_panel("gpio8.16x2", setup);
		const char *seen;

		/* Set the lines once, so that the panel knows that they are driven. */
		apply_step(lines, (struct step){ 0, 2000 });
		for (const struct step *step = waveforms[i].steps; step->levels; step++)
			apply_step(lines, *step);

		seen = counts(lcd)->first_violation;
		EXPECT_EQ(!!*waveforms[i].violation, !!*seen);
		EXPECT_OK(strncmp(seen, waveforms[i].violation, strlen(waveforms[i].violation)))
			TH_LOG("wanted '%s', got '%s'", waveforms[i].violation, seen);
		close(lines);
		detach_all();
	}
}

TEST_F(rig, ignores_bytes_while_busy)
{
	/* So slow that the driver outruns it even under KASAN. */
	struct display *lcd = attach_with("gpio4.16x2", (struct sim_setup){ .khz = 60 });

	EXPECT_GT(counts(lcd)->violations, 0);
	EXPECT_STRNE("textlcd lcd0|16x2", shown(lcd));
	EXPECT_STRNE("", detach_all());
}

TEST_F(rig, catches_a_read_of_a_5_volt_panel)
{
	struct display *lcd = plug_panel("gpio8.16x2", (struct sim_setup){});
	int lines = request_gpio_lines();

	apply_step(lines, (struct step){ SAMPLE | RW, 10 });
	close(lines);
	EXPECT_STREQ("R/W raised on a bus that is not safe to read", counts(lcd)->first_violation);
	forgive_violations(lcd);
}

TEST_HARNESS_MAIN
