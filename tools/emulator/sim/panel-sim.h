/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/panel-sim: how tests wire up simulated panels and look at them. */
#ifndef PANEL_SIM_H
#define PANEL_SIM_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIM_PANELS	4
#define SIM_PWMS	2
#define SIM_LOG		256
#define SIM_UNWIRED	0xff
/* In sim_counts.log, marks a byte that was written to RAM. */
#define SIM_LOG_DATA	0x100

enum sim_pin {
	SIM_D0,
	SIM_D4 = SIM_D0 + 4,
	SIM_RS = SIM_D0 + 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LIGHT,
	SIM_VDD,	/* always on if unwired */
	SIM_PINS
};

enum sim_port {
	SIM_NOWHERE,
	SIM_HEADER,	/* the Pi's own GPIO controller; write-only */
	SIM_GPIO,
	SIM_SLEEPING,	/* like an expander */
	SIM_POSTED,	/* writes arrive late and bunched, unless a read follows */
	SIM_BACKPACK,	/* a PCF8574 at sim_setup.address, on any simulated adapter */
	SIM_PORTS
};

enum sim_model {
	SIM_WORST,	/* the slowest of the others in every figure */
	SIM_SPLC780D,
	SIM_S6A0070,
	SIM_OPTREX,
	SIM_MODELS
};

/* All but the first leave garbage in RAM, a shift and odd modes. */
enum sim_start {
	SIM_COLD,
	SIM_WARM_8BIT,
	SIM_WARM_4BIT,
	SIM_WARM_HALF,	/* 4-bit, holding sim_setup.half */
};

struct sim_setup {
	__u32 panel;
	__u32 port;
	__u32 address;
	__u32 model;
	__u32 khz;		/* 190 if 0 */
	__u32 slow_bus;		/* multiplies the bus times; 1 if 0 */
	__u32 stretch_us;	/* on SIM_SLEEPING, E falls this late, as after a preemption */
	__u32 start;
	__u8 half;
	__u8 readable;		/* if not, raising R/W is a violation */
	__u8 clear_keeps_address;
	__u8 flag_stuck;
	__u8 line[SIM_PINS];	/* the port's line for each pin */
	__u8 unused[2];
};

enum sim_fault_kind {
	SIM_NO_FAULT,
	/* These strike once, at the strobe after sim_fault.after others. */
	SIM_STRAY_STROBE,
	SIM_LOST_STROBE,
	SIM_FLIPPED_BIT,	/* of pin sim_fault.a */
	SIM_POWER_LOSS,
	/* These last until the next fault is set. */
	SIM_ABSENT,		/* the data lines read as sim_fault.a */
	SIM_STUCK,		/* data line sim_fault.a is held at level sim_fault.b */
	SIM_SWAPPED,		/* data lines sim_fault.a and sim_fault.b */
	SIM_UNPLUGGED,		/* the backpack, after sim_fault.after more bytes */
};

struct sim_fault {
	__u32 panel;
	__u32 kind;
	__u32 after;
	__u32 a;
	__u32 b;
};

struct sim_registers {
	__u8 ddram[128];	/* by address */
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;
	__u8 shift;		/* to the left, less than 80 */
	__u8 eight_bit;
	__u8 two_lines;
	__u8 tall_font;
	__u8 increment;
	__u8 shift_on_entry;
	__u8 display;
	__u8 cursor;
	__u8 blink;
	__u8 unused[5];
};

/* Since the set-up, or the last SIM_RESET_COUNTS. */
struct sim_counts {
	__u32 violations;
	char first_violation[92];
	__u32 edges;
	__u32 strobes;
	__u32 instructions;
	__u32 writes;
	__u32 reads;
	__u32 clears;
	__u32 display_offs;
	__u32 transfers;
	__u32 transferred;
	__u32 longest_transfer;
	__u16 log[SIM_LOG];	/* the first instructions and writes */
};

struct sim_pwm {
	__u32 period_ns;
	__u32 high_ns;
	__u32 enabled;
};

struct sim_state {
	__u32 panel;
	__u32 pins;		/* levels, by enum sim_pin */
	__u64 idle_at_ns;	/* on the monotonic clock */
	struct sim_registers controller[2];
	struct sim_counts counts;
	struct sim_pwm pwm[SIM_PWMS];
};

#define SIM_SETUP		_IOW('S', 0xf0, struct sim_setup)
#define SIM_FAULT		_IOW('S', 0xf1, struct sim_fault)
#define SIM_STATE		_IOWR('S', 0xf2, struct sim_state)
#define SIM_RESET_COUNTS	_IOW('S', 0xf3, __u32)

#endif
