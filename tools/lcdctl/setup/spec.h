/* SPDX-License-Identifier: GPL-2.0 */
/* A "spec" holds one display's settings, taken from an overlay line or from the user's answers. */
#ifndef LCDCTL_SETUP_SPEC_H
#define LCDCTL_SETUP_SPEC_H

#include <stdint.h>

#include "system/boards.h"
#include "system/parameters.h"

#define NO_PIN			(-1)
#define NO_LCD_NUMBER		(-1)
/* The overlays have the parameters lcd0 to lcd7. */
#define LCD_NUMBER_COUNT	8

enum { PIN_RS, PIN_EN, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_EN2, MAX_PINS };

struct spec {
	/* NULL for a display on GPIO pins, which has @pins instead of @bus and @address. */
	const struct display_board *board;
	int bus;
	int address;
	int pins[MAX_PINS];
	struct size size;
	/* True for a one-row display that works as two halves. */
	bool split_line;
	const char *volts;
	/* How a PCF8574 backpack is wired to its display, such as "mjkdz"; "" for the default. */
	const char *layout;
	/* The N of the overlay parameter "lcdN", or NO_LCD_NUMBER. */
	int lcd_number;
	/* True if the line has an invalid "board" parameter, and so must be rewritten. */
	bool has_unknown_board;
	/* Parameters that set-up does not ask about, such as "rom". They are saved unchanged. */
	struct parameters extras;
};

/* Adafruit's LCD plate has its own overlay, so it is not in display_boards[]. */
extern const struct display_board adafruit_plate;

static inline bool is_on_gpio(const struct spec *spec)
{
	return !spec->board;
}

static inline bool is_on_i2c(const struct spec *spec)
{
	return !is_on_gpio(spec);
}

struct spec default_spec(const struct display_board *board);
bool init_spec_for_overlay(struct spec *spec, const char *overlay);
void apply_parameters(struct spec *spec, const struct parameters *list);
const char *overlay_name(const struct spec *spec);
struct overlay spec_to_overlay(const struct spec *spec);

uint32_t driven_pins(const struct spec *spec);
bool same_display(const struct spec *a, const struct spec *b);
bool same_settings(const struct spec *a, const struct spec *b);
bool needs_overlay(const struct spec *spec);

#endif
