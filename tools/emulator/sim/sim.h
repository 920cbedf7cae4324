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

#define SIM_PORT_LINES		64
#define SIM_BACKLIGHT_OUTPUTS	4

/* The instructions, numbered by fls() of their byte: the highest set bit selects one. */
enum sim_instruction {
	SIM_OP_CLEAR = 1,
	SIM_OP_HOME,
	SIM_OP_ENTRY_MODE,
	SIM_OP_DISPLAY_CONTROL,
	SIM_OP_SHIFT,
	SIM_OP_FUNCTION_SET,
	SIM_OP_SET_CGRAM,
	SIM_OP_SET_DDRAM,
};

/* A datasheet's minimum times, in nanoseconds. */
struct sim_timing {
	u32 cycle, high, read_high, low;	/* of the E pin */
	u32 select_setup, select_hold;		/* of RS and R/W */
	u32 data_setup, data_hold, data_valid;
	/* The execution times apply at an oscillator frequency of "khz", or at any if that is 0. */
	u32 khz, instruction, ram, home;
};

struct sim_st7032 {
	bool extended_table;	/* the extended instruction table is selected */
	bool in_icon_ram;	/* data bytes go to the icon RAM */
	bool double_height;
};

struct sim_ws0010 {
	bool graphics;
	bool function_set_too_late;	/* another instruction came before it */
	u8 zero_nibbles;	/* how many instruction nibbles in a row were 0 */
};

struct sim_us2066 {
	bool re, is, sd, nw;	/* the mode bits, named as in the datasheet */
	bool double_height, wide_font, inverting_cursor, glyphs_blink, reversed, shift_enabled;
	u8 pending_command;	/* the command whose argument comes next, or 0 */
	u8 shifting_lines, scroll, regulator, fade;
};

struct sim_controller {
	struct sim_registers regs;
	s64 busy_until;
	s64 e_rose_at, e_fell_at;
	bool in_strobe;			/* E rose with the power on, and has not yet fallen */
	bool ignore_strobe;		/* this strobe came while busy, or is lost */
	bool last_strobe_was_write;
	bool expects_low_nibble;	/* in 4-bit mode, the next nibble completes a byte */
	u8 high_nibble;
	u8 output;			/* the byte being read */
	u8 old_address;			/* what status reads give until the counter moves */
	bool ready_was_read;		/* the busy flag has been read as 0 since the last byte */
	bool ram_read_allowed;		/* an address has been set since the last write */
	unsigned int startup_steps;	/* the number of instructions since power-up, at most 2 */
	s64 visible_at;			/* a panel that is starting shows no text until then */
	union {
		struct sim_st7032 st7032;
		struct sim_ws0010 ws0010;
		struct sim_us2066 us2066;
	};
};

struct sim_panel;

/**
 * struct sim_datasheet - the figures and behaviour of one model of controller
 * @timing: the minimum times
 * @slowest_khz: the low end of the oscillator's range
 * @power_up_ns: how long the controller is busy after power-on
 * @startup_wait_ns: the minimum waits after the first two instructions
 * @cells: the size of DDRAM
 * @execute: execute a byte, and return how long the controller stays busy
 * @reset: set whatever differs from an HD44780's power-on state
 * @set_warm_state: give the model's extra registers unusual values, as another program might
 * @lcd_mv: return the drive voltage that the controller generates for the LCD
 * @get_blank_reason: return why the panel does not show DDRAM as text, or NULL if it does
 *
 * The functions are optional. Without them, the controller behaves as an HD44780.
 */
struct sim_datasheet {
	struct sim_timing timing;
	u32 slowest_khz;
	u32 power_up_ns;
	u32 startup_wait_ns[2];
	u32 cells;
	u32 (*execute)(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte,
		       s64 now);
	void (*reset)(struct sim_panel *panel, struct sim_controller *chip);
	void (*set_warm_state)(struct sim_panel *panel, struct sim_controller *chip);
	u32 (*lcd_mv)(const struct sim_panel *panel, const struct sim_controller *chip);
	const char *(*get_blank_reason)(const struct sim_panel *panel,
					const struct sim_controller *chip);
};

/**
 * struct sim_i2c_chip - the behaviour of one model of chip on an I2C bus
 * @write: receive byte @index of a message; return 0, or an error if it is not acknowledged
 * @read: return a byte, or an error
 * @power_up: go to the power-on state
 * @set_warm_state: optional: after @power_up, apply unusual settings, as another program might
 * @get_backlight: optional: report the backlight, if it is not simply on the SIM_BACKLIGHT pin
 */
struct sim_i2c_chip {
	int (*write)(struct sim_panel *panel, unsigned int index, u8 byte, s64 now);
	int (*read)(struct sim_panel *panel, s64 now);
	void (*power_up)(struct sim_panel *panel);
	void (*set_warm_state)(struct sim_panel *panel);
	void (*get_backlight)(const struct sim_panel *panel, struct sim_backlight *backlight);
};

struct sim_mcp230xx {
	u8 reg[2][11];		/* for each port, the registers in an MCP23008's order */
	u8 pointer;		/* the address of the next register to be accessed */
};

struct sim_native_i2c {
	u8 control;		/* the last control byte */
	bool expects_control_byte;
	bool hung;
};

struct sim_backlight_chip {
	u8 reg[0x30];
	u8 pointer;		/* the address of the next register to be accessed */
	u8 brightness[SIM_BACKLIGHT_OUTPUTS];
	u32 microamps;
	s64 ready_at;
};

struct sim_panel {
	struct sim_setup setup;
	struct sim_datasheet datasheet;	/* with its execution times scaled to setup.khz */
	struct sim_fault fault;
	struct sim_controller controller[2];
	unsigned int controllers;
	struct sim_counts counts;
	/* For each line of the port, a mask of the panel's pins that are wired to it. */
	u16 pins_of_line[SIM_PORT_LINES];
	u16 levels;		/* a mask of the pins that the host sets high */
	u16 driven;		/* a mask of the pins that the host drives, not just pulls up */
	s64 select_changed_at;	/* when RS or R/W last changed */
	s64 data_changed_at;
	union {
		u8 pcf8574_latch;
		struct sim_mcp230xx mcp;
		struct sim_native_i2c native;
	};
	struct sim_backlight_chip backlight_chip;
	u8 keys_down;
};

/* Protects the state of every panel and port. */
extern spinlock_t sim_lock;
extern struct sim_panel sim_panels[SIM_PANELS];

/*
 * Counts one strobe towards a fault that happens only once. Returns true, and clears the fault,
 * if the fault happens at this strobe.
 */
static inline bool sim_strobe_triggers_fault(struct sim_panel *panel, enum sim_fault_kind kind)
{
	if (panel->fault.kind != kind || panel->fault.after--)
		return false;

	panel->fault.kind = SIM_NO_FAULT;

	return true;
}

/* Returns true if the panel has this fault, and its sim_fault.after has counted down to 0. */
static inline bool sim_fault_has_begun(const struct sim_panel *panel, enum sim_fault_kind kind)
{
	return panel->fault.kind == kind && !panel->fault.after;
}

/* The controllers. The first four are in hd44780.c, and the rest have a file each. */
extern const struct sim_datasheet sim_slowest, sim_splc780d, sim_s6a0070, sim_optrex;
extern const struct sim_datasheet sim_aip31068, sim_st7032, sim_ws0010, sim_us2066, sim_rw1063;

/* controller.c */
u32 sim_scale_to_clock(const struct sim_panel *panel, u32 nominal_ns);
void sim_set_ram_layout(struct sim_registers *regs, u8 lines, u8 cells);
void sim_set_glyphs(struct sim_registers *regs, enum sim_glyphs glyphs);
void sim_power_up(struct sim_panel *panel, struct sim_controller *chip, s64 now);
void sim_set_warm_state(struct sim_panel *panel, struct sim_controller *chip);
u32 sim_execute_basic(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte);
void sim_execute(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte, s64 now);
u8 sim_begin_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now);
void sim_end_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now);

/* pins.c */
__printf(2, 3) void sim_violation(struct sim_panel *panel, const char *format, ...);
void sim_set_up_controllers(struct sim_panel *panel, const struct sim_setup *setup, s64 now);
void sim_reset_controllers(struct sim_panel *panel, s64 now);
void sim_set_pins(struct sim_panel *panel, u16 mask, u16 levels, u16 driven, s64 now);
u16 sim_pins_of_lines(const struct sim_panel *panel, u64 lines);
void sim_set_lines(enum sim_port port, u64 lines, u64 levels, bool driven, s64 now);
u16 sim_sense_pins(struct sim_panel *panel, s64 now);

/* halt.c */
void sim_register_halt_report(void);

/* header.c */
int sim_header_attach(void);

/* gpio.c */
extern struct platform_driver sim_gpio_driver;
void sim_deliver_posted_writes(s64 now, bool force);

/* i2c-adapter.c */
extern struct platform_driver sim_i2c_driver;

/* i2c-wires.c */
extern struct platform_driver sim_wires_driver;

/* regulator.c */
extern struct platform_driver sim_regulator_driver;

/* i2c-board.c */
struct i2c_msg;
struct sim_panel *sim_i2c_find_panel(u16 address, const struct sim_i2c_chip **chip);
int sim_i2c_deliver_message(struct i2c_msg *msg, s64 start, u32 clock_ns);
void sim_apply_power_dip(struct sim_panel *panel, s64 now);
void sim_set_up_board(struct sim_panel *panel);
void sim_power_up_board(struct sim_panel *panel, s64 now);
void sim_power_up_backlight_chip(struct sim_panel *panel);
void sim_get_backlight(const struct sim_panel *panel, struct sim_backlight *backlight);

/* The chips on an I2C bus, a file for each. */
extern const struct sim_i2c_chip sim_pcf8574, sim_mcp23008, sim_plate, sim_native_i2c;
extern const struct sim_i2c_chip sim_pca9633, sim_sgm31323, sim_sn3193, sim_dfrobot_v2;

/* pwm.c */
extern struct platform_driver sim_pwm_driver;
extern struct sim_pwm sim_pwms[SIM_PWMS];

#endif
