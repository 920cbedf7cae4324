// SPDX-License-Identifier: GPL-2.0
/* The command glyph, which defines, shows and releases glyph slots. */

#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "glyph/glyph.h"

static void read_rows(const char *path, unsigned int height, uint8_t *rows)
{
	struct glyph_file file = { .rows = rows, .height = height };

	read_glyph_file(&file, path);
	if (!parse_numbers(&file))
		parse_drawing(&file);
	free(file.text.bytes);
}

void run_glyph(const struct request *request)
{
	const char *action = request->operands[0], *file = request->operands[2];
	bool define = !strcasecmp(action, "define"), show = !strcasecmp(action, "show");
	struct textlcd_glyph glyph = { 0 };
	struct display *display;

	if (!define && !show && strcasecmp(action, "release"))
		errx(STATUS_BAD_INPUT, "glyph '%s': give define, show or release", action);
	if (!define && file)
		errx(STATUS_BAD_INPUT, "usage: lcdctl glyph %s SLOT", action);

	display = display_open(request, show ? O_RDONLY : O_WRONLY);
	display_require_glyph_slots(display);
	glyph.slot = parse_integer("slot", request->operands[1], 0, display->info.glyphs - 1);
	if (define) {
		read_rows(file, display->info.glyph_height, glyph.rows);
		display_ioctl(display, TEXTLCD_SET_GLYPH, &glyph);
	} else if (show) {
		display_ioctl(display, TEXTLCD_GET_GLYPH, &glyph);
		print_drawing(glyph.rows, display->info.glyph_height);
	} else {
		display_ioctl(display, TEXTLCD_RELEASE_GLYPH, &glyph);
	}
}
