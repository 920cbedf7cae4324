// SPDX-License-Identifier: GPL-2.0
/* A panel on the GPIO header: its size, its pins, and leave to drive them. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"
#include "system/dtoverlay.h"
#include "system/gpio.h"

static const char *const pin_names[] = { "rs", "en", "d4", "d5", "d6", "d7", "en2" };

static size_t pin_count(const struct panel *panel)
{
	return ARRAY_SIZE(pin_names) - !needs_two_controllers(panel->size);
}

static const char *judge_pins(const char *answer, void *context)
{
	struct panel *panel = context;
	const char *wanted = format("give %zu different GPIO numbers from 0 to %d",
				    pin_count(panel), LAST_HEADER_PIN);
	bool taken[LAST_HEADER_PIN + 1] = { false };
	int pin;

	panel->pins = "";
	for (size_t i = 0; i < pin_count(panel); i++) {
		answer = skip(skip(answer, "gpio"), "bcm");
		if (!scan_integer(&answer, &pin) || pin < 0 || pin > LAST_HEADER_PIN || taken[pin])
			return wanted;

		taken[pin] = true;
		panel->pins = format("%s,pin_%s=%d", panel->pins, pin_names[i], pin);
		answer += strspn(answer, ", ");
	}

	return *answer ? wanted : NULL;
}

/* NULL if @line has too few. */
static const char *usual_pins(struct overlay line, size_t count)
{
	const char *list = "";

	for (size_t i = 0; i < count; i++) {
		const char *pin = value_in(line, format("pin_%s", pin_names[i]));

		if (!*pin)
			return NULL;
		list = format("%s,%s", list, pin);
	}

	return list + 1;
}

/* The pins that tell displays apart come last, so the defaults are a guess for a person. */
static struct overlay likeliest_line(const struct setup *setup)
{
	const struct overlay *applied = applied_overlays(setup->config);
	struct overlay line = { "textlcd", "" };

	if (!is_dialogue(setup))
		return line;

	for (; applied && applied->name; applied++)
		if (is_on_header(*applied))
			line = *applied;
	for (size_t i = 0; setup->config && i < setup->config->entry_count; i++)
		if (setup->config->entries[i].verdict != SKIPPED &&
		    is_on_header(setup->config->entries[i].overlay))
			line = setup->config->entries[i].overlay;

	return line;
}

static uint32_t pins_in_use(const struct config_entry *entry)
{
	return entry && exists(device_of(entry->overlay)) ? pins_of(entry->overlay) : 0;
}

/* Those of the displays that this one replaces will be free by then. */
static uint32_t pins_to_be_freed(const struct setup *setup, struct overlay wanted)
{
	struct overlay applied = { "", "" };

	applied_line(setup, wanted, &applied);

	return pins_of(applied) | pins_in_use(setup->own) | pins_in_use(setup->stale);
}

/* Returns whether it named any. */
static bool name_held_pins(uint32_t pins)
{
	bool any = false;

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++) {
		const char *holder = pins >> pin & 1 ? pin_holder(pin) : NULL;

		if (holder)
			printf("GPIO %d is held by %s.\n", pin, holder);
		any |= !!holder;
	}

	return any;
}

static bool agree_on_pins(const struct setup *setup)
{
	struct overlay line = whole_line(setup);
	uint32_t pins = pins_of(line);
	bool held = name_held_pins(pins & ~pins_to_be_freed(setup, line));
	const char *list = "";

	/* A script that drives nothing may be preparing for a boot at which they are free. */
	if (held && (is_dialogue(setup) || ask_consent(setup, ASK_DRIVE, "")))
		errx(STATUS_BAD_INPUT, "wire the panel to other pins, or free those first");

	puts("Tie the panel's R/W to ground: a 5 V panel that is read can damage the Pi.");
	if (geteuid() && !setup->answers[ASK_DRIVE]) {
		puts("Only root can try the panel: 'sudo lcdctl setup'.");
		return false;
	}
	if (!geteuid() && !can_apply_overlay(setup->config, line.name)) {
		puts("This cannot be tried before a reboot:\n" NO_DTOVERLAY ".");
		return false;
	}

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++)
		if (pins >> pin & 1)
			list = format("%s, %d", list, pin);

	return ask_consent(setup, ASK_DRIVE,
			   format("To try the panel, GPIO%s will be driven.\n"
				  "That can harm anything else on those pins. Go ahead?",
				  list + 1));
}

/* Returns whether the panel may be tried. */
bool ask_pins(struct setup *setup)
{
	struct overlay like = likeliest_line(setup);
	struct panel *panel = &setup->panel;

	ask_format(setup, like);
	ask(setup, ASK_PINS,
	    format("Which GPIOs are the panel's pins on? Give BCM numbers, not header pins.\n"
		   "RS,E,D4,D5,D6,D7%s:",
		   needs_two_controllers(panel->size) ? ",E2" : ""),
	    usual_pins(like, pin_count(panel)), judge_pins, panel);
	find_start(setup);

	return agree_on_pins(setup);
}
