// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <glob.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "no-driver.h"

#define PANEL_ADDRESS	0x0e
/* The wait after each byte. It is enough on any controller, except for clear and home. */
#define BYTE_US		70

#define MCP23008_GPIO	0x09
/* The register has this address only while IOCON.BANK is clear. */
#define MCP23017_GPIOB	0x13
/* A controller with its own I2C port takes one of these before each data or instruction byte. */
#define CONTROL_DATA	0x40
#define CONTROL_COMMAND	0x80

/* The I2C adapter, or the GPIO lines, of the panel that was plugged in last. */
static int port_fd = -1;

/* Open the file in /dev that is named after the first sysfs path that matches. */
static int open_matching_device(const char *pattern)
{
	char path[PATH_MAX];
	glob_t matches;
	int fd;

	if (glob(pattern, 0, NULL, &matches))
		errx(1, "there is no %s", pattern);

	snprintf(path, sizeof(path), "/dev/%s", basename(matches.gl_pathv[0]));
	globfree(&matches);
	fd = open(path, O_RDWR);
	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

/* Request lines 0 to 10 of the simulated GPIO chip as outputs, and return their descriptor. */
int request_gpio_lines(void)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 },
		.num_lines = 11,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip = open_matching_device("/sys/bus/platform/devices/test-gpio/gpiochip*");

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "cannot request the GPIO lines");
	close(chip);

	return request.fd;
}

/*
 * Detach all displays, and plug in a panel that has no device tree node. An I2C panel is on the
 * 400 kHz bus if @name contains "400.", and on the 100 kHz bus otherwise.
 */
struct display *plug_without_driver(const char *name, struct sim_setup setup)
{
	struct display *display;

	detach_all();
	close(port_fd);
	setup.address = PANEL_ADDRESS;
	display = plug_panel(name, setup);
	if (display->setup.port == SIM_GPIO)
		port_fd = request_gpio_lines();
	else if (strstr(name, "400."))
		port_fd = open_matching_device("/sys/bus/platform/devices/test-i2c400/i2c-*");
	else
		port_fd = open_matching_device("/sys/bus/platform/devices/test-i2c100/i2c-*");

	return display;
}

static int i2c_transfer(int address, int flags, uint8_t *bytes, int count)
{
	struct i2c_msg msg = { address, flags, count, bytes };

	return ioctl(port_fd, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &msg, 1 }) < 0 ? -errno : 0;
}

/*
 * Returns a register's value, or -errno. An @address of 0 means the panel's address. If @reg is
 * negative, read one byte without selecting a register first.
 */
int read_register(struct display *display, int address, int reg)
{
	uint8_t byte = reg;
	int ret = 0;

	address = address ?: PANEL_ADDRESS;
	if (reg >= 0)
		ret = i2c_transfer(address, 0, &byte, 1);

	return ret ?: i2c_transfer(address, I2C_M_RD, &byte, 1) ?: byte;
}

/* Drive the panel's pins. Bit N of @pins is the level of pin N of enum sim_pin. */
static int set_pins(const struct sim_setup *setup, unsigned int pins)
{
	unsigned int port_bits = 0;

	for (int pin = 0; pin < SIM_PINS; pin++)
		if (pins >> pin & 1 && setup->line[pin] != SIM_UNWIRED)
			port_bits |= 1 << setup->line[pin];

	switch (setup->port) {
	case SIM_PCF8574:
		return i2c_transfer(PANEL_ADDRESS, 0, (uint8_t[]){ port_bits }, 1);
	case SIM_MCP23008:
		return i2c_transfer(PANEL_ADDRESS, 0, (uint8_t[]){ MCP23008_GPIO, port_bits }, 2);
	case SIM_PLATE:
		return i2c_transfer(PANEL_ADDRESS, 0, (uint8_t[]){ MCP23017_GPIOB, port_bits >> 8 },
				    2);
	default:
		usleep(2);
		return try_ioctl(port_fd, GPIO_V2_LINE_SET_VALUES_IOCTL,
				 &(struct gpio_v2_line_values){ port_bits, 0x7ff });
	}
}

static int strobe(const struct sim_setup *setup, bool rs, uint8_t data)
{
	unsigned int pins = data | rs << SIM_RS | 1 << SIM_BACKLIGHT;

	return set_pins(setup, pins) ?: set_pins(setup, pins | 1 << SIM_E1) ?:
	       set_pins(setup, pins);
}

static int send_byte(const struct sim_setup *setup, bool rs, uint8_t byte)
{
	int ret;

	if (setup->port == SIM_NATIVE_I2C)
		ret = i2c_transfer(PANEL_ADDRESS, 0,
				   (uint8_t[]){ rs ? CONTROL_DATA : CONTROL_COMMAND, byte }, 2);
	else if (setup->line[SIM_D0] == SIM_UNWIRED)
		ret = strobe(setup, rs, byte) ?: strobe(setup, rs, byte << 4);
	else
		ret = strobe(setup, rs, byte);
	usleep(BYTE_US);

	return ret;
}

static int send_i2c_message(const char *word)
{
	uint8_t bytes[64];
	int address = strtoul(word, (char **)&word, 16), count = 0;

	while (*word && count < sizeof(bytes))
		bytes[count++] = strtoul(word + 1, (char **)&word, 16);

	return i2c_transfer(address ?: PANEL_ADDRESS, 0, bytes, count);
}

/* Run one word of a script; send_script() describes the syntax. */
static int send_word(const struct sim_setup *setup, const char *word)
{
	int ret = 0;

	if (*word == '\'') {
		while (*++word && !ret)
			ret = send_byte(setup, true, *word);
	} else if (*word == '+') {
		usleep(atof(word + 1) * 1000);
	} else if (strchr(word, ':')) {
		ret = send_i2c_message(word);
	} else if (*word == '=') {
		ret = send_byte(setup, true, strtoul(word + 1, NULL, 16));
	} else if (isxdigit(*word) && strlen(word) == 2) {
		ret = send_byte(setup, false, strtoul(word, NULL, 16));
	} else if (isxdigit(*word) && strlen(word) == 1) {
		ret = strobe(setup, false, strtoul(word, NULL, 16) << 4);
		usleep(BYTE_US);
	} else {
		errx(1, "cannot understand %s", word);
	}

	return ret;
}

/*
 * Send a whole script, and return its first error. Bytes and addresses are in hex:
 *
 *	28		an instruction, and a wait that is enough for all but clear and home
 *	=41 'text	data, with the same wait
 *	3		one strobe, with this nibble on D4 to D7
 *	+1.6		a wait in milliseconds
 *	62:08,ff	an I2C message to address 62; without an address, to the panel
 */
int send_script(struct display *display, const char *script)
{
	char *words = strdupa(script), *word;
	int first_error = 0;

	while ((word = strsep(&words, " "))) {
		int ret = *word ? send_word(&display->setup, word) : 0;

		first_error = first_error ?: ret;
	}

	return first_error;
}

/* Returns the first violation, or "", and discards all of them. */
const char *take_violation(struct display *display)
{
	static char violation[sizeof(counts(display)->first_violation)];

	strcpy(violation, counts(display)->first_violation);
	discard_violations(display);

	return violation;
}
