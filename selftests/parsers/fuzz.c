// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's target for lcdctl's parsers. $PARSER chooses one. To add a parser, add a row
 * to parsers[] and a file of that name to samples/.
 */

#include <assert.h>
#include <limits.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "control/placed-text.h"
#include "draw/line-field.h"
#include "glyph/glyph.h"
#include "settings/settings.h"
#include "setup/actions.h"
#include "text/wrap.h"

static struct display display = { .info = { .rows = 2, .columns = 16, .glyphs = 8 } };
static jmp_buf on_bad_input;

/* The parsers refuse bad input by calling err() or errx(). The linker redirects those here. */
void __wrap_errx(int status, const char *format, ...)
{
	assert(status != STATUS_OK);
	longjmp(on_bad_input, 1);
}

void __wrap_err(int status, const char *format, ...) __attribute__((alias("__wrap_errx")));

/* Fake TEXTLCD_GET_MODE, which is the only ioctl that these parsers call. */
int __wrap_ioctl(int fd, unsigned long request, struct textlcd_mode *mode)
{
	assert(request == TEXTLCD_GET_MODE);
	mode->flags = TEXTLCD_MODE_DISPLAY;

	return 0;
}

/* The overlay line that "lcdctl setup" prints for a display must parse to the same display. */
static void check_round_trip(const struct spec *spec)
{
	struct overlay overlay = spec_to_overlay(spec);
	struct spec parsed;

	assert(init_spec_for_overlay(&parsed, overlay.name));
	apply_parameters(&parsed, &overlay.parameters);
	parsed.has_unknown_board = spec->has_unknown_board;
	assert(same_settings(&parsed, spec) && parsed.address == spec->address);
	assert(parsed.lcd_number == spec->lcd_number);
	assert(driven_pins(&parsed) == driven_pins(spec));
}

/* The input is config.txt, which run.sh has linked to standard input. */
static void fuzz_config(const struct text *input)
{
	struct pi_model board = { "Raspberry Pi 5 Model B Rev 1.0", 0xd04170 };
	struct setup setup = { .config = parse_config(getenv("BOOT"), &board) };

	setup.saved_displays = list_saved_displays(setup.config);
	for (const struct saved_display *saved = setup.saved_displays; saved->entry; saved++)
		check_round_trip(&saved->spec);

	setup.new_spec = default_spec(NULL);
	setup.existing_line = find_saved_display(&setup, &setup.new_spec);
	if (!setup.config->problem) {
		struct config_plan plan = plan_config(&setup);

		for (size_t i = 0; i < plan.count; i++)
			assert(plan.insertions[i].offset <= input->length);
	}
}

static void fuzz_glyphs(const struct text *input)
{
	static uint8_t rows[8];
	static struct glyph_file file;

	free(file.text.bytes);
	file = (struct glyph_file){ .rows = rows, .height = sizeof(rows) };
	read_glyph_file(&file, NULL);
	if (!parse_number_list(&file))
		parse_drawing(&file);
	assert(file.row_count >= 1 && file.row_count <= sizeof(rows));
	for (unsigned int row = 0; row < file.row_count; row++)
		assert(rows[row] < 1 << GLYPH_WIDTH);
}

static void fuzz_numbers(const struct text *input)
{
	const char *text = input->bytes;
	int level = text_to_backlight(text, 255);

	assert(level >= -1 && level <= 255);
	if (!setjmp(on_bad_input))
		assert(parse_count(text) >= 1);
	if (!setjmp(on_bad_input))
		assert(parse_interval(text, 1) >= 0.01);
	if (!setjmp(on_bad_input))
		parse_integer("shift", text, INT_MIN, INT_MAX);
	if (!setjmp(on_bad_input))
		assert(display_parse_position(&display, text).column < display.info.columns);
}

static void fuzz_text(const struct text *input)
{
	/* Derive the ROM, the number of glyph slots and the width from the input's length. */
	struct charset charset = { input->length % 5 ? ROM_A00 : ROM_RAW, input->length % 9 };
	unsigned int width = 1 + input->length % MAX_COLUMNS;
	struct paged_text text = wrap_input((char *[]){ NULL }, charset, width, 2);
	size_t half = input->length / 2;
	struct placed_text placed_text;
	struct line_field field;
	char line[MAX_ATOMIC_WRITE];

	for (size_t page = 0; page < text.count; page++) {
		for (int row = 0; row < 2; row++) {
			const struct page_row *cells = &text.pages[page].rows[row];
			size_t length = join_cells(line, cells->cells, cells->count) - line;

			assert(cells->count <= width && !memchr(line, '\033', length));
		}
	}
	free_pages(&text);

	assert(align_line(input->bytes, input->length, charset, width, ALIGN_RIGHT, line) <=
	       input->length + width);

	line_field_init(&field, &display, &(struct request){ .position = "1,3" });
	line_field_write(&field, input->bytes, half);
	line_field_write(&field, input->bytes + half, input->length - half);

	placed_text_init(&placed_text, &display, "0,9");
	placed_text_write(&placed_text, input->bytes, input->length);
	placed_text_finish(&placed_text);
	assert(placed_text.cursor.row <= 2 && placed_text.cursor.column <= 16);
}

/*
 * Use the input both as a settings file and as a greeting that is saved into that file. Parsing
 * the result must give the same greeting back.
 */
static void fuzz_settings(const struct text *input)
{
	struct assignment saved = { find_setting("greeting", strlen("greeting")), *input };
	struct text file = { input->bytes, strlen(input->bytes) };
	struct settings_line line = { 0 };
	int match_count = 0;

	while (parse_next_line(input, &line))
		assert(line.start <= line.comment && line.comment <= line.end);

	file.bytes = merge_settings(&file, &saved, 1);
	file.length = strlen(file.bytes);
	for (line = (struct settings_line){ 0 }; parse_next_line(&file, &line);) {
		const struct text *value = &line.assignment.value;

		if (line.assignment.setting != saved.setting)
			continue;
		assert(!line.problem && value->length == input->length);
		assert(!memcmp(value->bytes, input->bytes, input->length));
		match_count++;
	}
	assert(match_count);
	free(file.bytes);
}

/* Each function gets the input as its argument, and also on standard input, as a plain file. */
static const struct parser {
	const char *name;
	void (*fuzz)(const struct text *input);
} parsers[] = {
	{ "config", fuzz_config },
	{ "glyphs", fuzz_glyphs },
	{ "numbers", fuzz_numbers },
	{ "settings", fuzz_settings },
	{ "text", fuzz_text },
};

static const struct parser *parser;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	for (parser = parsers; strcmp(parser->name, getenv("PARSER")); parser++)
		assert(parser + 1 < parsers + ARRAY_SIZE(parsers));
	dup2(memfd_create("input", 0), STDIN_FILENO);
	display.fd = open("/dev/null", O_WRONLY);
	strcpy(display.sysfs, "/nonexistent");

	return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
	struct text input = { NULL, 0 };

	append_bytes(&input, (const char *)bytes, count);
	assert(!ftruncate(STDIN_FILENO, 0) && pwrite(STDIN_FILENO, bytes, count, 0) == count);
	lseek(STDIN_FILENO, 0, SEEK_SET);
	if (!setjmp(on_bad_input))
		parser->fuzz(&input);
	free(input.bytes);

	return 0;
}
