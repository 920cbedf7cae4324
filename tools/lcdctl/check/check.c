// SPDX-License-Identifier: GPL-2.0
/* check: show a test pattern, and explain what each symptom means. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "check/ramtest.h"
#include "draw/field.h"
#include "system/config.h"

/* Room for the escape sequences that show_dots() puts before each row. */
#define MAX_ESCAPES_SIZE	16

static const char text_symptoms[] =
	"If your display shows that text, it works. If not, find what you see below.\n"
	"A backpack is the small I2C adapter board on the back of many displays.\n"
	"\n"
	"No text although the backlight is on, or dark boxes in every row\n"
	"    Slowly turn the contrast screw from one end to the other. It is the small\n"
	"    blue box on a backpack, or the potentiometer on pin 3 (V0). Most displays\n"
	"    with a screw need 5 V. If yours has no screw, do not raise its voltage:\n"
	"    try 'lcdctl contrast'.\n"
	"No text and no backlight\n"
	"    The display has no power. Check GND and VCC (pins 1 and 2), the backpack's\n"
	"    jumper or the backlight's pins (15 and 16), and try 'lcdctl backlight on'.\n"
	"Dark boxes in the first row only (on a four-row display, the first and third)\n"
	"    The display has power, but gets no commands. With a backpack, run\n"
	"    'sudo lcdctl setup' to try the other ways in which backpacks are wired.\n"
	"    Without a backpack, check the E and RS wires. R/W must be low (0 V), and the\n"
	"    data wires must go to D4 to D7 (pins 11 to 14), in that order.\n"
	"The word SIZE, rows that are empty or out of order, or no > at the right edge\n"
	"    The size is wrong. Run 'sudo lcdctl setup', or set display_width and\n"
	"    display_height on the display's line in config.txt.\n"
	"Wrong characters, the same ones each time\n"
	"    A data wire is loose, shorted or swapped. With eight data wires, suspect D0\n"
	"    if letters are doubled (AACC), and D1 if pairs of letters repeat (ABAB).\n"
	"Wrong or missing characters, different ones each time\n"
	"    Look for a loose wire, a missing ground wire or a long cable. For a slow\n"
	"    display, add pulse_ns=2000 and osc_hz=120000 to its line in config.txt.\n"
	"No text, but a cursor that jumps, or a picture that comes and goes\n"
	"    The RS wire is loose or stuck low, so letters arrive as commands.\n"
	"Only the left half of a one-row display works\n"
	"    Add split_line to the display's line in config.txt.\n"
	"Only two rows of a 40x4 display work\n"
	"    It has two E wires: check both, and pin_en and pin_en2 in config.txt.\n"
	"\n"
	"More tests: 'lcdctl check dots' and 'lcdctl check rom'.\n";

static const char dots_symptoms[] =
	"Every dot of the display should now be dark. If not, find what you see:\n"
	"\n"
	"All dots are faint\n"
	"    The contrast is too low. Turn it up, but stop before empty cells darken.\n"
	"A line of dots is missing across the display, or down one character\n"
	"    A contact inside the display is bad; your wiring is not at fault.\n"
	"    If pressing on the metal frame helps, tighten its tabs.\n"
	"The dots fade when the backlight is on\n"
	"    The power supply is too weak, or the ground wire has a poor contact.\n"
	"Every cell shows the same letter, such as a y with two dots\n"
	"    The driver assumes the wrong character set: run 'lcdctl check rom'.\n"
	"Some cells or rows are blank\n"
	"    Run 'lcdctl check text'.\n";

void show_test_pattern(struct display *display)
{
	const struct textlcd_info *info = &display->info;

	puts("Your display should now show this, from edge to edge:\n");
	for (unsigned int row = 0; row < info->rows; row++) {
		struct textlcd_cells cells = { .row = row, .count = info->columns };

		for (unsigned int column = 1; column < info->columns; column++)
			cells.codes[column] = (row % 2 ? 'a' : 'A') + (column - 1) % 26;
		cells.codes[info->columns - 1] = '>';
		cells.codes[0] = '0' + row;
		display_ioctl(display, TEXTLCD_WRITE_CELLS, &cells);
		printf("  %.*s\n", (int)info->columns, (char *)cells.codes);
	}
}

/*
 * Fills the display RAM to the right of each row with the word SIZE. If the configured size is
 * right, that RAM is not displayed. If the display is really wider, or has four rows instead of
 * two, the word appears and reveals the mistake.
 */
void fill_hidden_cells(struct display *display)
{
	static const char word[] = "SIZE ";
	const struct textlcd_info *info = &display->info;
	struct textlcd_cells cells = {
		.column = info->columns,
		.count = info->line_length - info->columns,
	};

	for (unsigned int i = 0; i < cells.count; i++)
		cells.codes[i] = word[i % strlen(word)];
	/* Skip a display with more than two rows: it can use that RAM for its lower rows. */
	for (; cells.count && info->rows <= 2 && cells.row < info->rows; cells.row++)
		display_ioctl(display, TEXTLCD_WRITE_CELLS, &cells);
}

static void show_text(struct display *display)
{
	show_test_pattern(display);
	fill_hidden_cells(display);
	printf("\n%s", text_symptoms);
	if (display->info.features & TEXTLCD_FEATURE_READ_CHIP)
		puts("The driver can read this display's memory, so 'lcdctl check ram' can test\n"
		     "its wires.");
}

static void show_dots(struct display *display)
{
	const struct textlcd_info *info = &display->info;
	struct textlcd_cells first_cell = { .count = 1 };
	/*
	 * Send the full block as Unicode, so that the driver finds it in the character ROM or
	 * draws it in a glyph slot. With rom=raw the driver translates nothing, so switch UTF-8
	 * off (ESC % @) and send the controller's code for the block, 0xff.
	 */
	bool use_unicode = display_get_rom(display) != ROM_RAW;

	for (unsigned int row = 0; row < info->rows; row++) {
		char bytes[MAX_ESCAPES_SIZE + TEXTLCD_DDRAM_SIZE * sizeof(FULL_BLOCK)];
		char *end = bytes + sprintf(bytes, "\033[%uH%s", row + 1,
					    use_unicode ? "" : "\033%@");

		for (unsigned int column = 0; column < info->columns; column++)
			end = stpcpy(end, use_unicode ? FULL_BLOCK : "\xff");
		display_write(display, bytes, end - bytes);
	}

	/* If the driver could not show the block, it has stored an ASCII character instead. */
	display_ioctl(display, TEXTLCD_READ_CELLS, &first_cell);
	if (is_fallback_code(first_cell.codes[0]))
		errx(info->glyphs ? STATUS_FAILED : STATUS_UNSUPPORTED,
		     "this ROM has no full block, and no glyph slot is free to draw one");
	fputs(dots_symptoms, stdout);
}

/* The tests that the user checks by looking at the display. The first is the default. */
static const struct screen_test {
	const char *name;
	void (*show)(struct display *display);
} screen_tests[] = {
	{ "text", show_text },
	{ "dots", show_dots },
	{ "rom", show_rom },
};

void reinitialise_display(struct display *display)
{
	display_reset_screen(display);
	/* Initialise the controller again, in case the user has just repaired a wire. */
	display_ioctl(display, TEXTLCD_RESYNC, NULL);
}

static void run_screen_test(struct display *display, const struct screen_test *screen_test)
{
	const char *settings_path = format(SETTINGS_PATH_FORMAT, display->name), *advice;

	reinitialise_display(display);
	screen_test->show(display);
	if (exists(settings_path))
		printf("\nThis display's saved settings, which can affect what you see, are in\n"
		       "%s. 'lcdctl restore' applies them and reports any bad line.\n",
		       settings_path);
	if (!display->saw_io_error)
		return;

	fflush(stdout);
	warnx("the display did not answer properly; %s",
	      display->info.features & TEXTLCD_FEATURE_READ_CHIP ?
	      "run 'lcdctl check ram'" : "check its power, SDA and SCL wires");
	advice = suggest_other_addresses(display);
	if (advice)
		fprintf(stderr, "%s\nThe driver retries until the display answers.\n",
			advice);
	exit(STATUS_WIRING_FAULT);
}

void run_check(const struct request *request)
{
	const char *name = request->operands[0] ? request->operands[0] : screen_tests[0].name;
	const struct screen_test *screen_test = NULL;
	struct display *display;

	for (size_t i = 0; i < ARRAY_SIZE(screen_tests); i++)
		if (!strcasecmp(name, screen_tests[i].name))
			screen_test = &screen_tests[i];
	if (!screen_test && strcasecmp(name, "ram"))
		errx(STATUS_BAD_INPUT, "check '%s': give text, dots, rom or ram", name);

	fputs(config_warnings(read_config()), stderr);
	if (access(request->device, F_OK) && errno == ENOENT)
		errx(STATUS_NO_DISPLAY, "there is no %s.\n%s", request->device,
		     explain_missing_display(request->device));

	display = display_open(request, O_WRONLY);
	/* If the display does not answer, do not exit, but only set @saw_io_error. */
	display->expects_io_errors = true;
	if (screen_test)
		run_screen_test(display, screen_test);
	else
		test_ram(display);
}
