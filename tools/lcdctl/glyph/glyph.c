// SPDX-License-Identifier: GPL-2.0
/* The "glyph" command, which defines, shows and releases glyph slots. */

#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "glyph/glyph.h"

static void read_glyph_rows(const char *path, unsigned int height, uint8_t *rows)
{
	struct glyph_file file = { .rows = rows, .height = height };

	read_glyph_file(&file, path);
	if (!parse_number_list(&file))
		parse_drawing(&file);
	free(file.text.bytes);
}

void run_glyph(const struct request *request)
{
	const char *action = request->operands[0], *path = request->operands[2];
	bool is_define = !strcasecmp(action, "define"), is_show = !strcasecmp(action, "show");
	struct textlcd_glyph glyph = { 0 };
	struct display *display;

	if (!is_define && !is_show && strcasecmp(action, "release"))
		errx(STATUS_BAD_INPUT, "glyph '%s': give define, show or release", action);
	if (!is_define && path)
		errx(STATUS_BAD_INPUT, "usage: lcdctl glyph %s SLOT", action);

	display = display_open(request, is_show ? O_RDONLY : O_WRONLY);
	display_require_glyph_slots(display);
	glyph.slot = parse_integer("slot", request->operands[1], 0, display->info.glyphs - 1);
	if (is_define) {
		read_glyph_rows(path, display->info.glyph_height, glyph.rows);
		display_ioctl(display, TEXTLCD_SET_GLYPH, &glyph);
	} else if (is_show) {
		display_ioctl(display, TEXTLCD_GET_GLYPH, &glyph);
		print_drawing(glyph.rows, display->info.glyph_height);
	} else {
		display_ioctl(display, TEXTLCD_RELEASE_GLYPH, &glyph);
	}
}
