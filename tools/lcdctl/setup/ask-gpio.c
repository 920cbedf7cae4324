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
	struct spec *new_spec = context;
	const char *problem = format("give %d different GPIO numbers from 0 to %d",
				     count_pins(new_spec), LAST_HEADER_PIN);
	bool is_listed[LAST_HEADER_PIN + 1] = { false };
	int pin;

	for (int i = 0; i < count_pins(new_spec); i++) {
		answer = skip_word(skip_word(answer, "gpio"), "bcm");
		if (!scan_integer(&answer, &pin) || pin < 0 || pin > LAST_HEADER_PIN ||
		    is_listed[pin])
			return problem;

		is_listed[pin] = true;
		new_spec->pins[i] = pin;
		answer += strspn(answer, ", ");
	}

	return *answer ? problem : NULL;
}

/* Returns the first @count pins as a list with commas, or NULL if @spec has fewer pins. */
static const char *format_pins(const struct spec *spec, int count)
{
	char *list = NULL;

	for (int i = 0; i < count; i++)
		append_text(&list, ",%d", spec->pins[i]);

	return spec->pins[count - 1] == NO_PIN ? NULL : list + strlen(",");
}

/*
 * Returns the default answers. Only its pins identify a display, but the size is asked first. So
 * guess that a person wants to set up the most recent GPIO display again, and offer its settings.
 * A script always gets the overlay's defaults.
 */
static struct spec guess_defaults(const struct setup *setup)
{
	struct spec defaults = default_spec(NULL);

	if (!setup->interactive)
		return defaults;

	for (const struct applied_display *old = list_applied_displays(setup->config);
	     old->overlay; old++)
		if (is_on_gpio(&old->spec))
			defaults = old->spec;
	for (const struct saved_display *old = setup->saved_displays; old->entry; old++)
		if (is_on_gpio(&old->spec))
			defaults = old->spec;

	return defaults;
}

/* Returns the pins of a saved display if it is running, and otherwise 0. */
static uint32_t pins_if_running(const struct saved_display *saved_line)
{
	if (!saved_line || !exists(device_path(&saved_line->spec)))
		return 0;

	return driven_pins(&saved_line->spec);
}

/* Returns the pins of the displays being replaced, which set-up frees before its test. */
static uint32_t pins_to_be_released(const struct setup *setup)
{
	const struct applied_display *applied = find_applied_display(setup, &setup->new_spec);

	return (applied ? driven_pins(&applied->spec) : 0) | pins_if_running(setup->existing_line) |
	       pins_if_running(setup->line_to_replace);
}

static bool ask_to_drive_pins(const struct setup *setup)
{
	uint32_t pins = driven_pins(&setup->new_spec);
	const char *busy_pins_text = describe_busy_pins(pins & ~pins_to_be_released(setup));
	char *list = NULL;

	fputs(busy_pins_text, stdout);
	/*
	 * Stop if a pin is in use. The exception is a script without "--drive yes": it only saves
	 * a line and drives no pin now, and the pin may be free after the reboot.
	 */
	if (*busy_pins_text && (setup->interactive || flag_says_yes(ASK_DRIVE)))
		errx(STATUS_BAD_INPUT, "wire the display to other pins, or free those pins first.\n"
		     "If a display that you tested earlier but did not save uses them, reboot.");

	puts("\nConnect the display's R/W pin to ground, or a 5 V display can damage the Pi.");
	if (geteuid() && !has_flag(ASK_DRIVE)) {
		puts("Only root can test the display: run 'sudo lcdctl setup'.");
		return false;
	}
	if (!geteuid() && !can_apply_overlay(setup->config, overlay_name(&setup->new_spec))) {
		puts("The display cannot be tested before a reboot:\n" NEEDS_DTOVERLAY ".");
		return false;
	}

	for (int pin = 0; pin <= LAST_HEADER_PIN; pin++)
		if (pins >> pin & 1)
			append_text(&list, ", %d", pin);

	return ask_permission(ASK_DRIVE,
			      format("To test the display, GPIO %s will be driven as outputs.\n"
				     "That can harm anything else on those pins. Go ahead?",
				     list + strlen(", ")));
}

/* Fills in @setup->new_spec. Returns true if the display can be tested now and the user agrees. */
bool ask_about_gpio(struct setup *setup)
{
	struct spec *new_spec = &setup->new_spec;
	struct spec defaults;

	setup->saved_displays = list_saved_displays(setup->config);
	defaults = guess_defaults(setup);
	*new_spec = default_spec(NULL);
	ask_size(new_spec, &defaults);
	ask(ASK_PINS,
	    format("Which GPIO is each of these pins of the display connected to?\n"
		   "Give GPIO (BCM) numbers, not positions on the header.\n"
		   "RS,E,D4,D5,D6,D7%s:", needs_two_controllers(new_spec->size) ? ",E2" : ""),
	    format_pins(&defaults, count_pins(new_spec)), parse_pins, new_spec);

	ask_about_old_lines(setup);
	if (setup->previous_spec && is_on_gpio(setup->previous_spec))
		new_spec->extras = setup->previous_spec->extras;

	return ask_to_drive_pins(setup);
}
