// SPDX-License-Identifier: GPL-2.0
/* Find the lines for character displays in config.txt, following its includes and filters. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system/config.h"

/* Limit the number of files, so that a file that includes itself cannot loop for ever. */
#define MAX_FILES	32
#define MAX_CONFIG_SIZE	(128 << 10)

/* The fields of a board's revision code. The codes of the earliest boards have no type field. */
#define REVISION_HAS_TYPE	(1 << 23)
#define REVISION_TYPE(code)	((code) >> 4 & 0xff)

/* A model filter matches if the name of the board contains one of these strings. */
static const struct {
	const char *filter;
	const char *names[3];
} model_filters[] = {
	{ "[pi0]",	{ "Pi Zero", "Module 0" } },
	{ "[pi0w]",	{ "Pi Zero W", "Pi Zero 2", "Module 0" } },
	{ "[pi02]",	{ "Pi Zero 2", "Module 0" } },
	{ "[cm0]",	{ "Module 0" } },
	{ "[pi1]",	{ "Pi Model", "Module Rev" } },
	{ "[cm1]",	{ "Module Rev" } },
	{ "[pi2]",	{ "Pi 2" } },
	{ "[pi3]",	{ "Pi 3", "Module 3" } },
	{ "[pi3+]",	{ "Pi 3 Model A", "Pi 3 Model B Plus", "Module 3 Plus" } },
	{ "[cm3]",	{ "Module 3 Rev" } },
	{ "[cm3+]",	{ "Module 3 Plus" } },
	{ "[pi4]",	{ "Pi 4", "Module 4" } },
	{ "[pi400]",	{ "Pi 400" } },
	{ "[cm4]",	{ "Module 4 " } },
	{ "[cm4s]",	{ "Module 4S" } },
	{ "[pi5]",	{ "Pi 5", "Module 5" } },
	{ "[pi500]",	{ "Pi 500" } },
	{ "[cm5]",	{ "Module 5" } },
};

/*
 * Raspberry Pi's overlays for the kernel's hd44780 driver, each with the textlcd overlay that
 * takes the same parameters.
 */
static const struct {
	const char *rpi_overlay;
	const char *textlcd_overlay;
} replacements[] = {
	{ "hd44780-lcd",	"textlcd" },
	{ "hd44780-i2c-lcd",	"textlcd-i2c" },
};

/* A filter replaces the previous one of its type. Filters of different types must all match. */
enum filter_type {
	BY_MODEL,
	/* [none] and [tryboot], which never match at a normal boot. */
	NEVER_MATCHES,
	BY_OTHER,
	FILTER_TYPES
};

struct filter {
	/* The filter as written, such as "[pi4]", or NULL if none of this type is in force. */
	const char *name;
	enum line_status status;
};

struct reader {
	const struct board *board;
	struct config *config;
	struct filter filters[FILTER_TYPES];
	/* The entry that the next dtparam line belongs to, counted from 1; 0 if there is none. */
	size_t open_entry;
	unsigned int file_count;
};

static enum line_status match_model(const struct board *board, const char *const *names)
{
	for (size_t i = 0; i < ARRAY_SIZE(model_filters->names) && names[i]; i++)
		if (strstr(board->model, names[i]))
			return LINE_READ;

	return *board->model ? LINE_SKIPPED : LINE_MAYBE_READ;
}

static enum line_status match_board_type(const struct board *board, const char *type)
{
	if (board->revision < 0 || !(board->revision & REVISION_HAS_TYPE))
		return LINE_MAYBE_READ;

	return strtol(type, NULL, 0) == REVISION_TYPE(board->revision) ? LINE_READ : LINE_SKIPPED;
}

/* Returns the rest of @text if it starts with @key, and otherwise NULL. */
static const char *text_after(const char *text, const char *key)
{
	return starts_with(text, key) ? text + strlen(key) : NULL;
}

static void parse_filter(struct reader *reader, const char *text)
{
	const char *name = format("%.*s]", (int)strcspn(text, "]"), text);
	const char *type = text_after(name, "[board-type=");

	for (size_t i = 0; i < ARRAY_SIZE(model_filters); i++) {
		if (!strcmp(name, model_filters[i].filter)) {
			enum line_status status = match_model(reader->board,
							      model_filters[i].names);

			reader->filters[BY_MODEL] = (struct filter){ name, status };
			return;
		}
	}

	if (type)
		reader->filters[BY_MODEL] =
			(struct filter){ name, match_board_type(reader->board, type) };
	else if (!strcmp(name, "[all]"))
		memset(reader->filters, 0, sizeof(reader->filters));
	else if (!strcmp(name, "[none]") || !strcmp(name, "[tryboot]"))
		reader->filters[NEVER_MATCHES] = (struct filter){ name, LINE_SKIPPED };
	else if (starts_with(name, "[0x"))
		reader->filters[BY_OTHER] = (struct filter){ "[a serial number]", LINE_MAYBE_READ };
	/* Ignore [HDMI:N], which only chooses a port for video settings and skips no lines. */
	else if (strncasecmp(name, "[HDMI:", strlen("[HDMI:")))
		reader->filters[BY_OTHER] = (struct filter){ name, LINE_MAYBE_READ };
}

static struct filter strictest_filter(const struct reader *reader)
{
	struct filter strictest = { NULL, LINE_READ };

	for (int type = 0; type < FILTER_TYPES; type++)
		if (reader->filters[type].name && reader->filters[type].status <= strictest.status)
			strictest = reader->filters[type];

	return strictest;
}

static void add_line(struct config_entry *entry, struct config_line line, const char *parameters)
{
	line.parameters = parse_parameters(parameters, ",");
	entry->lines = grow_array(entry->lines, entry->line_count, sizeof(line));
	entry->lines[entry->line_count++] = line;
}

static void parse_overlay(struct reader *reader, struct config_line line, const char *value)
{
	struct filter filter = strictest_filter(reader);
	struct config *config = reader->config;
	int length = strcspn(value, ",:");
	const char *name = format("%.*s", length, value), *rpi_overlay = NULL;
	const char *parameters = value[length] ? value + length + 1 : "";
	bool is_textlcd;

	for (size_t i = 0; i < ARRAY_SIZE(replacements); i++) {
		if (!strcmp(name, replacements[i].rpi_overlay)) {
			rpi_overlay = name;
			name = replacements[i].textlcd_overlay;
		}
	}

	is_textlcd = !strcmp(name, "textlcd") || starts_with(name, "textlcd-");
	/* Later dtparam lines belong to the last overlay that the firmware has not skipped. */
	if (filter.status != LINE_SKIPPED)
		reader->open_entry = is_textlcd ? config->entry_count + 1 : 0;
	if (!is_textlcd)
		return;

	config->entries = grow_array(config->entries, config->entry_count,
				     sizeof(*config->entries));
	config->entries[config->entry_count] = (struct config_entry){
		.overlay = name,
		.rpi_overlay = rpi_overlay,
		.status = filter.status,
		.filter = filter.name,
	};
	add_line(&config->entries[config->entry_count++], line, parameters);
}

static const struct config_file *read_config_file(struct reader *reader, const char *name);

static void set_editable_file(struct reader *reader, const struct config_file *file)
{
	reader->config->editable_file = file;
	reader->config->ends_filtered = strictest_filter(reader).name;
}

static void parse_include(struct reader *reader, const struct config_file *parent, const char *name)
{
	const struct config_file *file = read_config_file(reader, name);

	/* On Volumio, add new lines to userconfig.txt, because its updates replace config.txt. */
	if (!strcmp(name, "userconfig.txt") && strstr(parent->text, "DO NOT EDIT"))
		set_editable_file(reader, file);
}

static void parse_line(struct reader *reader, struct config_line line)
{
	const char *text = line.text;
	const char *overlay = text_after(text, "dtoverlay=") ?:
			      text_after(text, "device_tree_overlay=");
	const char *parameters = text_after(text, "dtparam=") ?:
				 text_after(text, "device_tree_param=");
	const char *include_name = text_after(text, "include ") ?: text_after(text, "include\t");
	struct config *config = reader->config;

	if (*text == '[')
		parse_filter(reader, text);
	else if (overlay)
		parse_overlay(reader, line, overlay);
	if (strictest_filter(reader).status == LINE_SKIPPED)
		return;

	if (parameters && reader->open_entry)
		add_line(&config->entries[reader->open_entry - 1], line, parameters);
	if (include_name)
		parse_include(reader, line.file, include_name + strspn(include_name, " \t"));
	config->os_prefix = text_after(text, "os_prefix=") ?: config->os_prefix;
	config->overlay_prefix = text_after(text, "overlay_prefix=") ?: config->overlay_prefix;
}

static void parse_lines(struct reader *reader, const struct config_file *file)
{
	bool has_mark = starts_with(file->text, UTF8_MARK);
	const char *next = file->text + (has_mark ? strlen(UTF8_MARK) : 0);

	for (unsigned int number = 1; *next && reader->file_count <= MAX_FILES; number++) {
		const char *start = next, *first = start + strspn(start, " \t");
		const char *end = first + strcspn(first, "\r\n");
		const char *comment = memchr(first, '#', end - first);

		if (starts_with(end, "\r\n"))
			next = end + 2;
		else
			next = *end ? end + 1 : end;
		end = comment ?: end;
		while (end > first && isblank((unsigned char)end[-1]))
			end--;
		parse_line(reader, (struct config_line){
			.file = file,
			.number = number,
			.offset = start - file->text,
			.end = end - file->text,
			.text = format("%.*s", (int)(end - first), first),
			.too_long = end - start > MAX_CONFIG_LINE,
			.has_comment = comment,
			.has_byte_order_mark = has_mark && number == 1,
		});
	}
}

static const struct config_file *read_config_file(struct reader *reader, const char *name)
{
	struct config_file *file = grow_array(NULL, 0, sizeof(*file));
	struct config *config = reader->config;
	size_t length;

	file->path = format("%s/%s", config->directory, name);
	file->text = read_whole_file(file->path, &length);
	/* A missing file is no error: some systems include a file that the user may create. */
	if (!file->text && errno == ENOENT)
		return file;

	if (++reader->file_count > MAX_FILES)
		config->problem = format("%s: too many includes; does a file include itself?",
					 file->path);
	else if (!file->text)
		config->problem = format("%s: %m", file->path);
	else if (length > MAX_CONFIG_SIZE)
		config->problem = format("%s is longer than %d bytes", file->path, MAX_CONFIG_SIZE);
	else if (strlen(file->text) < length)
		config->problem = format("%s seems to be UTF-16; save it as ASCII", file->path);
	else
		parse_lines(reader, file);

	return file;
}

/* Reads config.txt in @directory, as the firmware of @board would. */
const struct config *parse_config(const char *directory, const struct board *board)
{
	struct config *config = grow_array(NULL, 0, sizeof(*config));
	struct reader reader = { .board = board, .config = config };

	*config = (struct config){
		.directory = directory,
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	config->file = read_config_file(&reader, "config.txt");
	if (!config->editable_file)
		set_editable_file(&reader, config->file);

	return config;
}

/*
 * Returns true if @directory has a real config.txt. Raspberry Pi OS leaves a placeholder of that
 * name in /boot, which only says that the file has moved.
 */
static bool is_boot_partition(const char *directory)
{
	const char *path = format("%s/config.txt", directory);
	char *first_line = read_first_line(path);

	return exists(path) && strcmp(strsep(&first_line, "\r"), "DO NOT EDIT THIS FILE");
}

/*
 * Finds and parses this machine's config.txt, or returns NULL if there is none.
 * tools/packaging/firmware.sh searches the same places.
 */
const struct config *read_config(void)
{
	static const char *const places[] = { "/boot/firmware", "/boot", "/boot/efi" };
	struct board board = {
		.model = read_first_line(DEVICE_TREE "/model"),
		.revision = read_tree_cell(DEVICE_TREE "/system/linux,revision", 0),
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		if (is_boot_partition(places[i]))
			return parse_config(places[i], &board);

	return NULL;
}

/*
 * Returns the path from which the firmware loads @overlay. The firmware uses the overlay folder
 * under os_prefix only if that folder has a README, and otherwise the shared folder.
 */
const char *overlay_path(const struct config *config, const char *overlay)
{
	const char *boot_prefix = read_whole_file(DEVICE_TREE "/chosen/os_prefix", NULL);
	const char *shared_folder = format("%s/%s", config->directory, config->overlay_prefix);
	/*
	 * Prefer the prefix that this boot used, unless its folder is gone: after a successful
	 * boot from new/, Ubuntu renames that folder to current/.
	 */
	bool still_exists = boot_prefix && exists(format("%s/%s%s", config->directory, boot_prefix,
							 config->overlay_prefix));
	const char *prefixed_folder = format("%s/%s%s", config->directory,
					     still_exists ? boot_prefix : config->os_prefix,
					     config->overlay_prefix);
	bool uses_prefix = exists(format("%sREADME", prefixed_folder)) || !exists(shared_folder);

	return format("%s%s.dtbo", uses_prefix ? prefixed_folder : shared_folder, overlay);
}

/* On a Raspberry Pi whose device tree accepts no overlays, returns a message; otherwise NULL. */
const char *why_no_overlays(void)
{
	if (!is_raspberry_pi() || exists(DEVICE_TREE "/__symbols__/gpio"))
		return NULL;

	return "This kernel's device tree has no symbols, so overlays cannot be used.\n"
	       "Debian 12's kernel has this limit; Debian 13's and Raspberry Pi's do not.";
}

const char *line_location(const struct config_line *line)
{
	return format("%s:%u", line->file->path, line->number);
}
