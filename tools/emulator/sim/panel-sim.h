/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/panel-sim: how tests wire up simulated panels and look at them. A "strobe" is one pulse of
 * the E pin. A "strap" is a pin that the module's maker ties high or low to choose an option.
 */
#ifndef PANEL_SIM_H
#define PANEL_SIM_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIM_PANELS		4
#define SIM_PWMS		2
#define SIM_LOG_SIZE		256
#define SIM_UNWIRED		0xff
/* A value of sim_state.blank_reason: the contrast is so high that every dot is on. */
#define SIM_ALL_DOTS_ON		"black"
/* Set in an entry of sim_counts.log that is a data byte rather than an instruction. */
#define SIM_LOG_DATA		0x100
/* The length of the US2066 start-up sequence that sim_setup.interrupted_after cuts short. */
#define SIM_US2066_INIT_BYTES	30

enum sim_pin {
	SIM_D0,
	SIM_D4 = SIM_D0 + 4,
	SIM_RS = SIM_D0 + 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_VDD,	/* the supply, which is always on if it is not wired */
	SIM_PINS
};

/* What the panel's pins are connected to. */
enum sim_port {
	SIM_NO_PORT,
	SIM_HEADER,		/* the Pi's own GPIO controller; write-only */
	SIM_GPIO,		/* a simulated GPIO chip, which can also be read */
	SIM_SLEEPING_GPIO,	/* a GPIO chip that sleeps, as an expander's driver does */
	SIM_POSTED_GPIO,	/* a GPIO chip that buffers writes; a read flushes them */
	/* The ports below answer at sim_setup.address, on every simulated I2C adapter. */
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_PLATE,		/* Adafruit's MCP23017 with keys and three LEDs; B0 is line 8 */
	SIM_NATIVE_I2C,		/* the controller's own I2C port */
	SIM_PORTS
};

enum sim_model {
	SIM_SLOWEST,	/* for each time, the worst of the next three models */
	SIM_SPLC780D,
	SIM_S6A0070,
	SIM_OPTREX,
	SIM_AIP31068,
	SIM_ST7032,
	SIM_WS0010,
	SIM_US2066,
	SIM_RW1063,
	SIM_ST7036,
	SIM_MODELS
};

/* How many glyph slots there are: the OPR straps of an ST7032, or a setting of a US2066. */
enum sim_glyphs {
	SIM_8_MIRRORED,	/* eight glyphs, which codes 08 to 0F show too */
	SIM_8_GLYPHS,
	SIM_6_GLYPHS,
	SIM_NO_GLYPHS,
};

enum sim_backlight_model {
	SIM_NO_BACKLIGHT_CHIP,
	SIM_PCA9633,
	SIM_SGM31323,
	SIM_SN3193,
	SIM_DFROBOT_V2,
	SIM_BACKLIGHT_CHIPS
};

struct sim_backlight_setup {
	__u8 chip;		/* enum sim_backlight_model */
	__u8 address;
	__u8 output[3];		/* the chip's outputs for red, green and blue; equal if white */
	__u8 max_ma;		/* the LEDs' current limit, where the board's vendor sets one */
	__u8 unused[2];
};

/*
 * The state in which a driver finds the panel. A cold panel has just been powered on. A warm
 * panel was used by another program, which left garbage in RAM, a shift and unusual modes.
 */
enum sim_start {
	SIM_COLD,
	SIM_WARM_8BIT,
	SIM_WARM_4BIT,
	SIM_WARM_MID_BYTE,	/* in 4-bit mode, having received sim_setup.first_nibble */
};

/* A panel and its wiring. For most fields, 0 selects the worst or the most common case. */
struct sim_setup {
	__u32 panel;		/* the panel's index, below SIM_PANELS */
	__u32 port;		/* enum sim_port */
	__u32 address;		/* the I2C address */
	__u32 model;		/* enum sim_model */
	__u32 khz;		/* the oscillator's frequency; 0 is the datasheet's lowest */
	__u32 bus_slowdown;	/* multiplies the minimum times on the pins; 0 means 1 */
	__u32 stretch_us;	/* on SIM_SLEEPING_GPIO, E falls this late, as after a preemption */
	__u32 start;		/* enum sim_start */
	__u8 first_nibble;
	__u8 readable;		/* if 0, raising R/W counts in sim_counts.violations */
	__u8 clear_keeps_address;	/* "clear" does not reset the address counter */
	__u8 always_busy;	/* the busy flag reads 1 even when the controller is ready */
	__u8 line[SIM_PINS];	/* the port's line for each pin, or SIM_UNWIRED */
	__u8 five_volts;	/* ST7032, US2066: the supply is 5 V and not 3.3 V */
	__u8 three_volts;	/* ST7032: the supply is 3.0 V and not 3.3 V */
	__u8 glyphs;		/* ST7032: enum sim_glyphs */
	__u8 jumps_at_40;	/* WS0010: the address goes from 0x27 to 0x40, and 0x67 to 0 */
	__u8 iocon;		/* MCP23008, plate: the IOCON register after a warm start */

	/* For a US2066. */
	__u8 sequential_segments;	/* the segments are wired in order, not alternately */
	__u8 interrupted_after;	/* if warm: bytes received of an unfinished start-up */
	__u8 argument_waits;	/* a byte with the wrong RS leaves a command's argument pending */
	__u8 upside_down;	/* the OLED is mounted upside down, with straps to match */
	__u8 needs_four_lines;	/* the module is known to work only in four-line mode */

	/*
	 * On most backpacks, the base of an NPN transistor holds the backlight's pin low
	 * against the expander's weak pull-up. Set this for a PNP or a FET, which lets it rise.
	 */
	__u8 backlight_pin_unloaded;
	__u8 unused[3];
	struct sim_backlight_setup backlight;
};

/* A panel has one fault at a time. Setting another fault, or SIM_NO_FAULT, ends the current one. */
enum sim_fault_kind {
	SIM_NO_FAULT,

	/*
	 * These faults happen once, after sim_fault.after good strobes. On SIM_NATIVE_I2C, each
	 * instruction or data byte counts as a strobe.
	 */
	SIM_STRAY_STROBE,
	SIM_LOST_STROBE,
	SIM_FLIPPED_BIT,	/* sim_fault.pin is misread */
	SIM_POWER_LOSS,		/* unlike SIM_POWER_DIP, this does not reset an expander */

	/* Faults in the wiring, which begin at once. */
	SIM_ABSENT,		/* there is no controller; the data lines read sim_fault.levels */
	SIM_STUCK_LINE,		/* data line sim_fault.pin is held at sim_fault.levels, 0 or 1 */
	SIM_SWAPPED_LINES,	/* sim_fault.pin and sim_fault.other_pin are swapped */
	SIM_FAILING_READS,	/* an expander acknowledges writes, but not reads */
	SIM_ONE_FAILING_READ,	/* one read fails, after sim_fault.after good reads */
	SIM_WRONG_READS,	/* every byte read from an expander is sim_fault.levels */

	/*
	 * These faults begin when sim_fault.after more bytes have crossed the I2C bus to or
	 * from the board, or at once if that is 0. The bit-banged bus is an exception:
	 * it counts no bytes, and its chips always answer.
	 */
	SIM_UNPLUGGED,		/* no chip answers, and all are reset when the fault ends */
	SIM_BACKLIGHT_UNPLUGGED,	/* as SIM_UNPLUGGED, for the backlight chip alone */
	SIM_POWER_OFF,		/* as SIM_UNPLUGGED, and meanwhile the panel is blank and unlit */
	SIM_POWER_DIP,		/* every chip is reset once; only a message under way fails */
	SIM_I2C_WIRE_OFF,	/* SDA or SCL is off: no chip answers, but none is reset */
	SIM_STUCK_BUS,		/* SDA is held low: transfers to any address time out in 1 s */
};

/* The plate's keys, in the order of its lines. */
enum sim_key {
	SIM_KEY_SELECT,
	SIM_KEY_RIGHT,
	SIM_KEY_DOWN,
	SIM_KEY_UP,
	SIM_KEY_LEFT,
	SIM_KEYS
};

struct sim_key_press {
	__u32 panel;
	__u32 key;
	__u32 down;
};

struct sim_fault {
	__u32 panel;
	__u32 kind;
	__u32 after;
	__u32 pin;
	union {
		__u32 other_pin;
		__u32 levels;
	};
};

struct sim_registers {
	__u8 ddram[128];	/* indexed by address */
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;
	__u8 shift;		/* in cells to the left, modulo the size of DDRAM */
	__u8 eight_bit;
	__u8 two_lines;
	__u8 tall_font;
	__u8 increment;
	__u8 shift_on_entry;
	__u8 display;
	__u8 cursor;
	__u8 blink;
	__u8 lines;		/* how many lines DDRAM is divided into */
	__u8 line_step;		/* the distance between the first addresses of two lines */
	__u8 line_cells;
	__u8 glyph_codes;	/* character codes below this come from CGRAM */
	__u8 rom;		/* WS0010: the FT bits. US2066: 0 to 2 for ROMs A to C */
	__u8 converter;		/* the booster (ST7032), DC-DC (WS0010) or regulator (US2066) */

	/* The registers of an ST7032. */
	__u8 contrast;		/* 0 to 63 */
	__u8 follower;
	__u8 follower_ratio;
	__u8 quarter_bias;
	__u8 icons;
	__u8 frequency;

	/* The registers of a US2066. */
	__u8 brightness;
	__u8 direction;
	__u8 clock;
	__u8 phases;
	__u8 segments;
	__u8 vcomh;
	__u8 vsl;
	__u8 unused[2];
};

/* Counted since SIM_SETUP, or since the last SIM_RESET_COUNTS. */
struct sim_counts {
	__u32 violations;	/* how often a rule of the datasheet was broken */
	char first_violation[92];
	__u32 edges;		/* moments at which any pin changed */
	__u32 strobes;
	__u32 instructions;
	__u32 writes;		/* data bytes written */
	__u32 reads;		/* reads of the controller's status or RAM */
	__u32 clears;
	__u32 display_offs;

	/* I2C messages to the expander or the controller. */
	__u32 transfers;
	__u32 i2c_bytes;
	__u32 longest_transfer;
	__u32 read_transfers;	/* reads, which "transfers" counts too */

	__u32 backlight_transfers;	/* I2C messages to the backlight chip */

	__u16 log[SIM_LOG_SIZE];	/* the first instructions and data bytes */
};

struct sim_pwm {
	__u32 period_ns;
	__u32 high_ns;
	__u32 enabled;
};

struct sim_backlight {
	__u8 rgb[3];		/* 255 is the chip's full output */
	__u8 unused;
	__u32 microamps;	/* the highest output current, on a chip that sets it */
	__u8 registers[32];	/* the backlight chip's registers */
};

struct sim_state {
	__u32 panel;
	__u32 pins;		/* the pins' levels, one bit for each enum sim_pin */
	__u64 idle_at_ns;	/* when the panel stops being busy, on the monotonic clock */
	__u64 visible_at_ns;	/* when a panel that is still starting will show text, or 0 */
	__u32 model;
	__u32 lcd_mv;		/* the LCD's drive voltage, if the controller generates it */
	char blank_reason[32];	/* why no text shows even with the display on, or "" */
	struct sim_backlight backlight;
	struct sim_registers controller[2];
	struct sim_counts counts;
	struct sim_pwm pwm[SIM_PWMS];
};

#define SIM_SETUP		_IOW('S', 0xf0, struct sim_setup)
#define SIM_FAULT		_IOW('S', 0xf1, struct sim_fault)
#define SIM_STATE		_IOWR('S', 0xf2, struct sim_state)
#define SIM_RESET_COUNTS	_IOW('S', 0xf3, __u32)
#define SIM_PRESS		_IOW('S', 0xf4, struct sim_key_press)

#endif
