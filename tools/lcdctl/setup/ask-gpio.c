// SPDX-License-Identifier: GPL-2.0
/* The questions for a display on GPIO pins: which pins, and whether set-up may drive them. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "setup/ask.h"
#include "system/dtoverlay.h"
#include "system/gpio.h"

/* Only a display with two controllers uses the last pin, PIN_EN2. */
static int count_pins(const struct spec *spec)
{
	return needs_two_controllers(spec->size) ? MAX_PINS : MAX_PINS - 1;
}

static const char *parse_pins(const char *answer, void *context)
{
	struct spec *wanted = context;
	const char *problem = format("give %d different GPIO numbers from 0 to %d",
				     count_pins(wanted), LAST_HEADER_PIN);
	bool taken[LAST_HEADER_PIN + 1] = { false };
	int pin;

	for (int i = 0; i < count_pins(wanted); i++) {
		answer = skip_word(skip_word(answer, "gpio"), "bcm");
		if (!scan_integer(&answer, &pin) || pin < 0 || pin > LAST_HEADER_PIN || taken[pin])
			return problem;

		taken[pin] = true;
		wanted->pins[i] = pin;
		answer += strspn(answer, ", ");
	}

	return *answer ? problem : NULL;
}

/* Returns the first @count pins as a list with commas, or NULL if @spec has fewer pins. */
static const char *list_pins(const struct spec *spec, int count)
{
	char *list = NULL;

	for (int i = 0; i < count; i++)
		append_text(&list, ",%d", spec->pins[i]);

	return spec->pins[count - 1] == NO_PIN ? NULL : list + 1;
}

/*
 * Returns the default answers. The size is asked before the pins that identify the display, so
 * guess that a person is setting up the most recent GPIO display again. A script always gets the
 * overlay's defaults.
 */
static struct spec guess_defaults(const struct setup *setup)
{
	struct spec defaults = default_spec(NULL);

	if (!setup->interactive)
		return defaults;

	for (const struct applied_display *old = list_applied(setup->config); old->overlay; old++)
		if (is_on_gpio(&old->spec))
			defaults = old->spec;
	for (const struct saved_display *old = setup->saved; old->entry; old++)
		if (is_on_gpio(&old->spec))
			defaults = old->spec;

	return defaults;
}

/* Returns the pins of a saved display if it is running, and otherwise 0. */
static uint32_t pins_in_use(const struct saved_display *saved)
{
	return saved && exists(device_path(&saved->spec)) ? driven_pins(&saved->spec) : 0;
}

/*
 * Returns the pins of the displays that the new display replaces. They are freed before the test.
 */
static uint32_t pins_to_be_released(const struct setup *setup)
{
	const struct applied_display *applied = find_applied(setup, &setup->wanted);

	return (applied ? driven_pins(&applied->spec) : 0) | pins_in_use(setup->own_line) |
	       pins_in_use(setup->replaced_line);
}

static bool ask_to_drive_pins(const struct setup *setup)
{
	uint32_t pins = driven_pins(&setup->wanted);
	const char *busy = describe_busy_pins(pins & ~pins_to_be_released(setup));
	char *list = NULL;

	fputs(busy, stdout);
	/*
	 * Stop if a pin is in use, except for a script without "--drive yes": it drives no pin
	 * now, and the pin may be free after the reboot.
	 */
	if (*busy && (setup->interactive || flag_says_yes(ASK_DRIVE)))
		errx(STATUS_BAD_INPUT, "wire the display to other pins, or free those pins first.\n"
		     "If an earlier test that you did not save is using them, reboot.");

	puts("\nConnect the display's R/W pin to ground, or a 5 V display can damage the Pi.");
	if (geteuid() && !has_flag(ASK_DRIVE)) {
		puts("Only root can test the display: run 'sudo lcdctl setup'.");
		return false;
	}
	if (!geteuid() && !can_apply_overlay(setup->config, overlay_name(&setup->wanted))) {
		puts("The display cannot be tested before a reboot:\n" NEEDS_DTOVERLAY ".");
		return false;
	}

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++)
		if (pins >> pin & 1)
			append_text(&list, ", %d", pin);

	return ask_permission(ASK_DRIVE,
			      format("To test the display, GPIO%s will be driven as outputs.\n"
				     "That can harm anything else on those pins. Go ahead?",
				     list + 1));
}

/* Fills in @setup->new_spec. Returns true if the display can be tested now and the user agrees. */
bool ask_about_gpio(struct setup *setup)
{
	struct spec *wanted = &setup->wanted;
	struct spec defaults;

	setup->saved = list_saved(setup->config);
	defaults = guess_defaults(setup);
	*wanted = default_spec(NULL);
	ask_size(wanted, &defaults);
	ask(ASK_PINS,
	    format("Which GPIO is each of these pins of the display connected to?\n"
		   "Give GPIO (BCM) numbers, not positions on the header.\n"
		   "RS,E,D4,D5,D6,D7%s:", needs_two_controllers(wanted->size) ? ",E2" : ""),
	    list_pins(&defaults, count_pins(wanted)), parse_pins, wanted);

	ask_about_old_lines(setup);
	if (setup->previous && is_on_gpio(setup->previous))
		wanted->extras = setup->previous->extras;

	return ask_to_drive_pins(setup);
}
