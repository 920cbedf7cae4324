// SPDX-License-Identifier: GPL-2.0
/* check: patterns for the user's eyes, and what each wrong sight means. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check/check.h"
#include "check/ramtest.h"
#include "draw/field.h"
#include "system/config.h"

static const char text_readings[] =
	"If it shows something else:\n"
	"\n"
	"Nothing, and no light\n"
	"    No power. Check VSS and VDD (pins 1, 2), the light's pins (15, 16), a\n"
	"    backpack's jumper, and 'lcdctl backlight'.\n"
	"Light, but no dots at all; or dark boxes in every row\n"
	"    Contrast. Turn the trimmer on V0 (pin 3) from end to end; most panels that\n"
	"    have one need 5 V. Without one, keep the supply and try 'lcdctl contrast'.\n"
	"Dark boxes in the first row only (first and third of four)\n"
	"    The panel has power but gets no instructions. Check E and RS, that R/W is\n"
	"    low, and that the data wires are on D4 to D7 (pins 11 to 14), in order. On a\n"
	"    backpack, try the overlay's other values of 'layout'.\n"
	"Wrong characters, the same ones each time\n"
	"    A data line is open, shorted or swapped. If letters come in pairs (AACC),\n"
	"    suspect D0 of an 8-bit bus; if in pairs of pairs (ABAB), D1.\n"
	"Wrong or missing characters, other ones each time\n"
	"    A loose wire, no common ground, a long cable or a slow panel. Try the\n"
	"    overlay's pulse_ns=2000 and osc_hz=120000.\n"
	"No text, but a cursor that jumps, or a picture that comes and goes\n"
	"    RS is open or stuck low, so letters are taken for instructions.\n"
	"Rows missing, out of order or cut short, or no > at a row's end\n"
	"    The size is wrong: set display_width and display_height.\n"
	"Only the left half of a one-row panel\n"
	"    It is two half rows inside: set split_line.\n"
	"Only two rows of a 40x4 panel\n"
	"    The other E line: check pin_en and pin_en2.\n"
	"\n"
	"Next: 'lcdctl check dots' and 'lcdctl check rom'.\n";

static const char dots_readings[] =
	"Every dot of every cell should be dark. If not:\n"
	"\n"
	"All are faint\n"
	"    Too little contrast. Turn it up until blank cells just stay clear.\n"
	"A line of dots is missing across the panel, or down a cell\n"
	"    The glass has lost contact with its board; the wiring is not at fault.\n"
	"    If pressing on the frame helps, tighten its tabs.\n"
	"They fade when the light is on\n"
	"    The supply sags, or the ground wire is poor.\n"
	"Every cell shows the same letter, such as y with two dots\n"
	"    The ROM setting is wrong: see 'lcdctl check rom'.\n"
	"Some cells or rows are blank\n"
	"    See 'lcdctl check text'.\n";

void show_rows(struct display *display)
{
	const struct textlcd_info *info = &display->info;

	puts("The panel should show:\n");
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

static void show_text(struct display *display)
{
	show_rows(display);
	printf("\n%s", text_readings);
	if (display->info.features & TEXTLCD_FEATURE_READ_CHIP)
		puts("This bus is readable, so 'lcdctl check ram' can test the data lines.");
}

static void show_dots(struct display *display)
{
	const struct textlcd_info *info = &display->info;
	struct textlcd_cells first = { .count = 1 };
	/* The driver knows where a ROM has its full block, and draws one if it has none. */
	bool drawn = display_get_rom(display) != ROM_RAW;

	for (unsigned int row = 0; row < info->rows; row++) {
		char bytes[16 + TEXTLCD_DDRAM_SIZE * sizeof(FULL_BLOCK)];
		char *end = bytes + sprintf(bytes, "\033[%uH%s", row + 1, drawn ? "" : "\033%@");

		for (unsigned int column = 0; column < info->columns; column++)
			end = stpcpy(end, drawn ? FULL_BLOCK : "\xff");
		display_write(display, bytes, end - bytes);
	}

	display_ioctl(display, TEXTLCD_READ_CELLS, &first);
	if (is_fallback_code(first.codes[0]))
		errx(info->glyphs ? STATUS_FAILED : STATUS_UNSUPPORTED,
		     "this ROM has no full block, and no glyph slot is free to draw one");
	fputs(dots_readings, stdout);
}

static const struct page {
	const char *name;
	void (*show)(struct display *display);
} pages[] = {
	{ "text", show_text },
	{ "dots", show_dots },
	{ "rom", show_rom },
};

void start_afresh(struct display *display)
{
	display_reset_screen(display);
	/* A wire may have been mended since the panel was started. */
	display_ioctl(display, TEXTLCD_RESYNC, NULL);
}

static void show_page(struct display *display, const struct page *page)
{
	const char *elsewhere;

	start_afresh(display);
	page->show(display);
	if (!display->saw_io_error)
		return;

	fflush(stdout);
	warnx("the panel did not answer properly; %s",
	      display->info.features & TEXTLCD_FEATURE_READ_CHIP ?
	      "run 'lcdctl check ram'" : "check its power, SDA, SCL and I2C address");
	elsewhere = other_addresses(display);
	if (elsewhere)
		fprintf(stderr, "%s\n", elsewhere);
	exit(STATUS_WIRING_FAULT);
}

void run_check(const struct request *request)
{
	const char *name = request->operands[0] ? request->operands[0] : pages[0].name;
	const struct page *page = NULL;
	struct display *display;

	for (size_t i = 0; i < ARRAY_SIZE(pages); i++)
		if (!strcmp(name, pages[i].name))
			page = &pages[i];
	if (!page && strcmp(name, "ram"))
		errx(STATUS_BAD_INPUT, "check '%s': give text, dots, rom or ram", name);

	fputs(doubtful_lines(read_config()), stderr);
	if (access(request->device, F_OK) && errno == ENOENT)
		errx(STATUS_NO_DISPLAY, "there is no %s.\n%s", request->device,
		     first_broken_link(request->device));

	display = display_open(request, O_WRONLY);
	display->expects_io_errors = true;
	if (page)
		show_page(display, page);
	else
		test_ram(display);
}
