// SPDX-License-Identifier: GPL-2.0
/* setup: from a wired display to text on its glass, and the line that keeps it. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"
#include "system/i2c.h"
#include "system/kernel.h"

#define LAST_HEADER_PIN	27

static const char *const pin_names[] = { "rs", "en", "d4", "d5", "d6", "d7", "en2" };

static const char *size_parameters(struct size size, struct size usual, bool split_line)
{
	const char *text = "";

	if (memcmp(&size, &usual, sizeof(size)))
		text = format(",display_width=%d,display_height=%d", size.columns, size.rows);

	return format("%s%s", text, split_line ? ",split_line" : "");
}

struct pins {
	size_t count;
	const char *parameters;
};

static const char *judge_pins(const char *answer, void *context)
{
	struct pins *pins = context;
	const char *wanted = format("give %zu different GPIO numbers from 0 to %d", pins->count,
				    LAST_HEADER_PIN);
	bool taken[LAST_HEADER_PIN + 1] = { false };
	int pin;

	pins->parameters = "";
	for (size_t i = 0; i < pins->count; i++) {
		if (!scan_integer(&answer, &pin) || pin < 0 || pin > LAST_HEADER_PIN || taken[pin])
			return wanted;

		taken[pin] = true;
		pins->parameters = format("%s,pin_%s=%d", pins->parameters, pin_names[i], pin);
		answer += strspn(answer, ", ");
	}

	return *answer ? wanted : NULL;
}

static void set_up_on_gpio(const struct request *request)
{
	const struct size usual = { 16, 2 }, size = ask_size(request, usual, true);
	bool split_line = ask_split_line(request, size), two = needs_two_controllers(size);
	struct pins pins = { .count = ARRAY_SIZE(pin_names) - !two };

	ask(request, ASK_PINS,
	    format("Which GPIOs, by BCM number and not by header pin, are\nRS,E,D4,D5,D6,D7%s?",
		   two ? ",E2" : ""), two ? NULL : "20,21,6,13,19,26", judge_pins, &pins);
	puts("Tie the panel's R/W to ground: a 5 V panel that is read can damage the Pi.");
	keep_in_config(request, read_config(), "textlcd",
		       format("%s%s", pins.parameters, size_parameters(size, usual, split_line)));
}

static const char *i2c_parameters(const struct panel *panel)
{
	/* First, since what follows overrides it. */
	const char *text = panel->kind == kinds ? "" : format(",board=%s", panel->kind->name);

	text = format("%s,addr=0x%02x%s%s", text, panel->address,
		      size_parameters(panel->size, panel->kind->size, panel->split_line),
		      panel->five_volts ? ",volts=5" : "");
	if (panel->layout)
		text = format("%s,layout=%s", text, panel->layout);
	if (panel->bus != header_bus())
		text = format("%s,i2c-path=%s", text, bus_node(panel->bus));

	return text;
}

static void set_up_on_i2c(const struct request *request)
{
	const struct config *config = read_config();
	struct panel panel = { 0 };

	if (geteuid())
		errx(STATUS_NO_PERMISSION, "this needs root: run 'sudo lcdctl setup'");
	if (!driver_is_loaded() && !run_quietly("modprobe", "textlcd"))
		errx(STATUS_NO_DISPLAY, "%s",
		     missing_module() ?:
		     "the module does not load; 'sudo modprobe textlcd' says why");

	find_panel(request, &panel);
	try_panel(request, &panel);
	/* The firmware knows nothing of a USB adapter. */
	if (config && bus_node(panel.bus))
		keep_in_config(request, config, "textlcd-i2c", i2c_parameters(&panel));
	else
		keep_in_udev(request, &panel);
}

void run_setup(const struct request *request)
{
	const char *const *answers = request->answers;
	bool on_i2c = answers[ASK_BUS] || answers[ASK_ADDRESS] || answers[ASK_KIND];
	bool on_gpio = answers[ASK_PINS];

	/* Errors go to another stream, and must keep their place among the questions. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	if (answers[ASK_WIRING] || (!on_i2c && !on_gpio)) {
		const char *wiring = ask_choice(request, ASK_WIRING,
						"Is the display on I2C, by four wires, or on GPIO pins?",
						"i2c, gpio", "i2c");

		on_i2c |= !strcmp(wiring, "i2c");
		on_gpio |= !strcmp(wiring, "gpio");
	}
	if (on_i2c && on_gpio)
		errx(STATUS_BAD_INPUT,
		     "--pins is for gpio; --bus, --address and --kind are for i2c");

	if (on_gpio)
		set_up_on_gpio(request);
	else
		set_up_on_i2c(request);
}
