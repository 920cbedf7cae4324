// SPDX-License-Identifier: GPL-2.0
/* Test the simulator's power-on states, its power faults and its I2C bus faults. */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "rig/no-driver.h"
#include "rig/test.h"

/* Start-up sequences, in the notation of send_script(). */
#define INIT_HD44780	"+40 3 +4.2 3 +0.2 3 2 28 0C 01 +20 06 "
/* The first byte lowers only E, because E must fall before R/W does. */
#define INIT_PCF8574	":fb " INIT_HD44780
#define INIT_MCP23008	":00,00 " INIT_HD44780

/* The MCP23008's registers. */
enum { IODIR, GPIO = 0x09, OLAT };

/* For read_register() on a PCF8574, which has only its pins to read. */
#define NO_REGISTER	-1

static const struct backpack {
	const char *panel_name;
	const char *init_script;
	/* A register whose value shows whether the expander has been reset. */
	int reg, value_while_running, value_after_reset;
} backpacks[] = {
	{ "i2c100.16x2", INIT_PCF8574, NO_REGISTER, 0x11, 0x27 },
	{ "mcp100.16x2", INIT_MCP23008, IODIR, 0x00, 0xff },
};

static void set_fault(struct display *lcd, enum sim_fault_kind kind, int after)
{
	inject_fault(lcd, (struct sim_fault){ .kind = kind, .after = after });
}

/* Plug the backpack in, initialise the controller, and show an "a". */
static struct display *plug_and_init_backpack(const struct backpack *backpack)
{
	struct display *lcd = plug_without_driver(backpack->panel_name, (struct sim_setup){});

	send_script(lcd, backpack->init_script);
	send_script(lcd, "'a");

	return lcd;
}

TEST_F(rig, a_pcf8574_starts_with_its_pins_high_unless_they_are_pulled_down)
{
	/*
	 * The panel drives 0010 onto the data lines, and an NPN transistor holds the backlight's
	 * pin low.
	 */
	static const struct {
		const char *panel_name;
		int pin_levels;
	} boards[] = {
		{ "i2c100.16x2", 0x27 },
		{ "i2c100.16x2.lcm1602", 0x2f },
		{ "mjkdz.16x2", 0xf2 },
	};

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *lcd = plug_without_driver(boards[i].panel_name,
							  (struct sim_setup){});

		EXPECT_EQ(boards[i].pin_levels, read_register(lcd, 0, NO_REGISTER))
			TH_LOG("%s", boards[i].panel_name);
		EXPECT_TRUE(pin_is_high(lcd, SIM_E1) && pin_is_high(lcd, SIM_RW));
		EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
		EXPECT_EQ(0, counts(lcd)->edges);
		EXPECT_EQ(1, counts(lcd)->read_transfers);
	}
}

TEST_F(rig, an_npn_transistor_makes_the_backlight_pin_read_low_while_lit)
{
	struct display *lcd = plug_without_driver("i2c100.16x2", (struct sim_setup){});

	ASSERT_OK(send_script(lcd, ":fb,58"));
	EXPECT_EQ(0x50, read_register(lcd, 0, NO_REGISTER));
	EXPECT_STREQ("255 255 255", backlight_rgb(lcd));

	lcd = plug_without_driver("i2c100.16x2",
				  (struct sim_setup){ .backlight_pin_unloaded = true });
	ASSERT_OK(send_script(lcd, ":fb,58"));
	EXPECT_EQ(0x58, read_register(lcd, 0, NO_REGISTER));
}

TEST_F(rig, an_mcp23008_starts_with_inputs_and_its_backlight_off)
{
	struct display *lcd = plug_without_driver("mcp100.16x2", (struct sim_setup){});

	for (int reg = IODIR; reg <= OLAT; reg++)
		EXPECT_EQ(reg == IODIR ? 0xff : 0, read_register(lcd, 0, reg));
	EXPECT_STREQ("0 0 0", backlight_rgb(lcd));

	/* A pull-up raises RS, but the backlight's pin goes high only as an output. */
	ASSERT_OK(send_script(lcd, ":06,82"));
	EXPECT_EQ(0x02, read_register(lcd, 0, GPIO));
	ASSERT_OK(send_script(lcd, ":00,7f :0a,80"));
	EXPECT_EQ(0x82, read_register(lcd, 0, GPIO));
}

TEST_F(rig, a_backpack_without_power_is_blank_and_comes_back_reset)
{
	for (const struct backpack *b = backpacks; b < backpacks + ARRAY_SIZE(backpacks); b++) {
		struct display *lcd = plug_and_init_backpack(b);

		EXPECT_SHOWN(lcd, "a|");
		EXPECT_EQ(b->value_while_running, read_register(lcd, 0, b->reg));

		set_fault(lcd, SIM_POWER_OFF, 0);
		EXPECT_SHOWN(lcd, "|");
		EXPECT_STREQ("0 0 0", backlight_rgb(lcd));
		EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0, b->reg));

		set_fault(lcd, SIM_NO_FAULT, 0);
		EXPECT_SHOWN(lcd, "|");
		EXPECT_EQ(b->value_after_reset, read_register(lcd, 0, b->reg));
		ASSERT_OK(send_script(lcd, b->init_script));
		ASSERT_OK(send_script(lcd, "'b"));
		EXPECT_SHOWN(lcd, "b|");
		EXPECT_STREQ("", take_violation(lcd));
	}
}

TEST_F(rig, a_power_dip_resets_an_idle_backpack_without_an_error)
{
	for (const struct backpack *b = backpacks; b < backpacks + ARRAY_SIZE(backpacks); b++) {
		struct display *lcd = plug_and_init_backpack(b);

		set_fault(lcd, SIM_POWER_DIP, 0);
		EXPECT_SHOWN(lcd, "|");
		EXPECT_EQ(b->value_after_reset, read_register(lcd, 0, b->reg));
		EXPECT_OK(send_script(lcd, "+40 'b"));
		EXPECT_SHOWN(lcd, "|");
	}
}

TEST_F(rig, sim_power_loss_resets_the_controller_but_not_the_expander)
{
	for (const struct backpack *b = backpacks; b < backpacks + ARRAY_SIZE(backpacks); b++) {
		struct display *lcd = plug_and_init_backpack(b);

		set_fault(lcd, SIM_POWER_LOSS, 0);
		EXPECT_OK(send_script(lcd, "'a"));
		EXPECT_SHOWN(lcd, "|");
		EXPECT_EQ(b->value_while_running, read_register(lcd, 0, b->reg));
		discard_violations(lcd);
	}
}

TEST_F(rig, each_fault_begins_after_its_count_of_bytes)
{
	/* Each case writes three bytes, reads one, ends the fault, and looks at the text. */
	static const struct {
		enum sim_fault_kind kind;
		int after, write_result, read_result;
		const char *shown;
	} cases[] = {
		{ SIM_POWER_DIP, 2, -EREMOTEIO, 0x27, "|" },
		{ SIM_POWER_DIP, 3, 0, 0x27, "|" },
		{ SIM_POWER_DIP, 5, 0, 0x30, "a|" },
		{ SIM_POWER_OFF, 2, -EREMOTEIO, -EREMOTEIO, "|" },
		{ SIM_POWER_OFF, 3, 0, -EREMOTEIO, "|" },
		{ SIM_POWER_OFF, 5, 0, 0x30, "a|" },
		{ SIM_I2C_WIRE_OFF, 2, -EREMOTEIO, -EREMOTEIO, "a|" },
		{ SIM_STUCK_BUS, 2, -ETIMEDOUT, -ETIMEDOUT, "a|" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = plug_and_init_backpack(&backpacks[0]);
		bool write_fails = cases[i].write_result;

		reset_counts(lcd);
		set_fault(lcd, cases[i].kind, cases[i].after);
		EXPECT_EQ(cases[i].write_result, send_script(lcd, ":18,28,38"))
			TH_LOG("case %d", i);
		EXPECT_EQ(write_fails ? 2 : 3, counts(lcd)->i2c_bytes) TH_LOG("case %d", i);
		EXPECT_EQ(cases[i].read_result, read_register(lcd, 0, NO_REGISTER))
			TH_LOG("case %d", i);
		set_fault(lcd, SIM_NO_FAULT, 0);
		EXPECT_SHOWN(lcd, cases[i].shown) TH_LOG("case %d", i);
	}
}

TEST_F(rig, a_stuck_bus_times_out_at_every_address)
{
	struct display *lcd = plug_and_init_backpack(&backpacks[0]);
	uint64_t start = now_ns();

	set_fault(lcd, SIM_STUCK_BUS, 0);
	EXPECT_EQ(-ETIMEDOUT, send_script(lcd, "50:00"));
	EXPECT_GE(now_ns() - start, 1000000000);
	set_fault(lcd, SIM_NO_FAULT, 0);
	EXPECT_EQ(-EREMOTEIO, send_script(lcd, "50:00"));
}

TEST_F(rig, read_faults_do_not_affect_writes)
{
	for (const struct backpack *b = backpacks; b < backpacks + ARRAY_SIZE(backpacks); b++) {
		struct display *lcd = plug_and_init_backpack(b);

		set_fault(lcd, SIM_FAILING_READS, 0);
		EXPECT_EQ(-EREMOTEIO, read_register(lcd, 0, b->reg));
		EXPECT_OK(send_script(lcd, "'b"));
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_WRONG_READS, .levels = 0xa5 });
		EXPECT_EQ(0xa5, read_register(lcd, 0, b->reg));
		EXPECT_OK(send_script(lcd, "'c"));
		EXPECT_SHOWN(lcd, "abc|");
	}
}

TEST_F(rig, a_write_only_adapter_refuses_a_read_that_follows_a_write)
{
	struct display *lcd = plug_panel("mcp400.16x2.write-only", (struct sim_setup){});
	uint8_t reg = IODIR, value;
	struct i2c_msg messages[] = {
		{ lcd->setup.address, 0, 1, &reg },
		{ lcd->setup.address, I2C_M_RD, 1, &value },
	};
	char path[32];
	int adapter;

	sprintf(path, "/dev/i2c-%d", atoi(lcd->device));
	adapter = open(path, O_RDWR);
	EXPECT_EQ(1, ioctl(adapter, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ messages, 1 }));
	EXPECT_EQ(-EOPNOTSUPP,
		  try_ioctl(adapter, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ messages, 2 }));
	close(adapter);
}

TEST_F(rig, a_us2066_starts_in_four_line_mode_and_an_so1602a_is_blank_outside_it)
{
	static const struct {
		const char *panel_name, *script, *shown;
	} cases[] = {
		{ "us100.16x2.so1602a", "", "one|at20" },
		{ "us100.16x2.so1602a", "28", "one|at20" },
		{ "us100.16x2.so1602a", "2A 08 28", "|" },
		{ "us100.16x2", "28", "one|at20" },
		{ "us100.16x2", "2A 08 28", "one|at40" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = plug_without_driver(cases[i].panel_name,
							  (struct sim_setup){});

		ASSERT_OK(send_script(lcd, "+2 0C"));
		ASSERT_OK(send_script(lcd, cases[i].script));
		ASSERT_OK(send_script(lcd, "'one A0 'at20 C0 'at40"));
		EXPECT_SHOWN(lcd, cases[i].shown) TH_LOG("case %d", i);
	}
}

TEST_HARNESS_MAIN
