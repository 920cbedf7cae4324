/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated panel that sees only pins and time. It follows the datasheets, and
 * shares nothing with any driver.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "panel-sim.h"

#define SIM_LINES	64

/* Least times in nanoseconds; the execution times hold at .khz. */
struct sim_timing {
	u32 cycle, high, low;
	u32 select_setup, select_hold;
	u32 data_setup, data_hold, data_valid;
	u32 khz, instruction, ram, home;
};

struct sim_controller {
	struct sim_registers regs;
	s64 busy_until;
	s64 rose, fell;
	bool strobing;		/* E has been seen to rise, with the power on */
	bool ignoring;		/* this strobe came while busy, or is lost */
	bool wrote;		/* the last strobe was a write */
	bool second_half;
	u8 first_half;
	u8 output;		/* the byte being read */
	u8 old_address;		/* what the status shows until the counter has moved */
	bool flag_seen;		/* the busy flag has been read since the last byte */
	bool may_read;		/* an address has been set since the last write */
	unsigned int wakes;	/* instructions since power-up, up to 2 */
};

struct sim_panel {
	struct sim_setup setup;
	struct sim_timing timing;
	struct sim_fault fault;
	struct sim_controller controller[2];
	unsigned int controllers;
	struct sim_counts counts;
	u16 pins_of_line[SIM_LINES];
	u16 levels;		/* what the host puts on each pin */
	u16 driven;		/* the pins that it drives, and not only pulls */
	s64 select_changed, data_changed;
	u8 expander;		/* a backpack's latch */
};

/* Guards every panel and port. */
extern spinlock_t sim_lock;
extern struct sim_panel sim_panels[SIM_PANELS];

/* controller.c */
void sim_power_up(struct sim_controller *chip, s64 now);
void sim_leave_warm(struct sim_controller *chip, const struct sim_setup *setup);
void sim_execute(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte, s64 now);
u8 sim_begin_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now);
void sim_end_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now);

/* pins.c */
__printf(2, 3) void sim_violation(struct sim_panel *panel, const char *format, ...);
void sim_set_up(struct sim_panel *panel, const struct sim_setup *setup, s64 now);
void sim_lose_power(struct sim_panel *panel, s64 now);
void sim_set_pins(struct sim_panel *panel, u16 mask, u16 levels, u16 driven, s64 now);
u16 sim_pins_on(const struct sim_panel *panel, u64 lines);
void sim_set_lines(enum sim_port port, u64 lines, u64 levels, bool driven, s64 now);
u16 sim_sense_pins(struct sim_panel *panel, s64 now);

/* halt.c */
void sim_report_at_halt(void);

/* header.c */
int sim_header_attach(void);

/* gpio.c */
extern struct platform_driver sim_gpio_driver;
void sim_deliver_posted(s64 now, bool forced);

/* adapter.c */
extern struct platform_driver sim_i2c_driver;

/* regulator.c */
extern struct platform_driver sim_regulator_driver;

/* backpack.c */
struct i2c_msg;
int sim_i2c_message(struct i2c_msg *msg, s64 start, u32 clock_ns);
void sim_plug_backpack(struct sim_panel *panel, s64 now);

/* pwm.c */
extern struct platform_driver sim_pwm_driver;
extern struct sim_pwm sim_pwms[SIM_PWMS];

#endif
