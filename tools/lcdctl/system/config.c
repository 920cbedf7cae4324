// SPDX-License-Identifier: GPL-2.0
/*
 * Find the lines for character displays in config.txt. Like the firmware, follow "include" lines
 * and obey filters, which are lines such as [pi4] that start a conditional section.
 */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system/config.h"

/* Limit the number of files, so that a file that includes itself cannot loop for ever. */
#define MAX_FILES	32
#define MAX_CONFIG_SIZE	(128 << 10)

/* The fields of a Pi's revision code. The codes of the earliest models have no type field. */
#define REVISION_HAS_TYPE	(1 << 23)
#define REVISION_TYPE(code)	((code) >> 4 & 0xff)

/* A model filter matches if the Pi's model name contains one of the strings in @names. */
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
 * Raspberry Pi's stock overlays for Linux's hd44780 driver, each with the textlcd overlay that
 * takes the same parameters.
 */
static const struct {
	const char *stock_hd44780_overlay;
	const char *textlcd_overlay;
} overlay_equivalents[] = {
	{ "hd44780-lcd",	"textlcd" },
	{ "hd44780-i2c-lcd",	"textlcd-i2c" },
};

/*
 * A filter cancels the previous filter of the same type. The firmware reads a line only if the
 * current filter of every type matches.
 */
enum filter_type {
	MODEL_FILTER,
	/* [none] and [tryboot], which never match at a normal boot. */
	NEVER_MATCHING_FILTER,
	OTHER_FILTER,
	FILTER_TYPE_COUNT
};

struct filter {
	/* The filter as written, such as "[pi4]", or NULL if none of this type is in force. */
	const char *name;
	enum line_status status;
};

struct parser {
	const struct pi_model *pi;
	struct config *config;
	struct filter filters[FILTER_TYPE_COUNT];
	/* 1 + the index of the entry that owns the next dtparam line, or 0 if no entry does. */
	size_t dtparam_owner;
	unsigned int file_count;
};

static enum line_status match_model(const struct pi_model *pi, const char *const *names)
{
	for (size_t i = 0; i < ARRAY_SIZE(model_filters->names) && names[i]; i++)
		if (strstr(pi->name, names[i]))
			return LINE_READ;

	return *pi->name ? LINE_SKIPPED : LINE_MAYBE_READ;
}

static enum line_status match_board_type(const struct pi_model *pi, const char *type)
{
	if (pi->revision < 0 || !(pi->revision & REVISION_HAS_TYPE))
		return LINE_MAYBE_READ;

	return strtol(type, NULL, 0) == REVISION_TYPE(pi->revision) ? LINE_READ : LINE_SKIPPED;
}

/* Returns the rest of @text if it starts with @key, and otherwise NULL. */
static const char *text_after(const char *text, const char *key)
{
	return starts_with(text, key) ? text + strlen(key) : NULL;
}

static void parse_filter(struct parser *parser, const char *text)
{
	const char *name = format("%.*s]", (int)strcspn(text, "]"), text);
	const char *type = text_after(name, "[board-type=");

	for (size_t i = 0; i < ARRAY_SIZE(model_filters); i++) {
		if (!strcmp(name, model_filters[i].filter)) {
			enum line_status status = match_model(parser->pi,
							      model_filters[i].names);

			parser->filters[MODEL_FILTER] = (struct filter){ name, status };
			return;
		}
	}

	if (type)
		parser->filters[MODEL_FILTER] =
			(struct filter){ name, match_board_type(parser->pi, type) };
	else if (!strcmp(name, "[all]"))
		memset(parser->filters, 0, sizeof(parser->filters));
	else if (!strcmp(name, "[none]") || !strcmp(name, "[tryboot]"))
		parser->filters[NEVER_MATCHING_FILTER] = (struct filter){ name, LINE_SKIPPED };
	else if (starts_with(name, "[0x"))
		parser->filters[OTHER_FILTER] =
			(struct filter){ "[a serial number]", LINE_MAYBE_READ };
	/* Ignore [HDMI:N], which only chooses a port for video settings and skips no lines. */
	else if (strncasecmp(name, "[HDMI:", strlen("[HDMI:")))
		parser->filters[OTHER_FILTER] = (struct filter){ name, LINE_MAYBE_READ };
}

/* Returns the current filter that is least likely to match. Its name is NULL if there is none. */
static struct filter strictest_filter(const struct parser *parser)
{
	struct filter strictest = { NULL, LINE_READ };

	for (int type = 0; type < FILTER_TYPE_COUNT; type++)
		if (parser->filters[type].name && parser->filters[type].status <= strictest.status)
			strictest = parser->filters[type];

	return strictest;
}

static void add_line_to_entry(struct config_entry *entry, struct config_line line,
			      const char *parameters)
{
	line.parameters = parse_parameters(parameters, ",");
	entry->lines = grow_array(entry->lines, entry->line_count, sizeof(line));
	entry->lines[entry->line_count++] = line;
}

static void parse_overlay(struct parser *parser, struct config_line line, const char *value)
{
	struct filter filter = strictest_filter(parser);
	struct config *config = parser->config;
	int length = strcspn(value, ",:");
	const char *name = format("%.*s", length, value), *stock_hd44780_overlay = NULL;
	const char *parameters = value[length] ? value + length + 1 : "";
	bool is_textlcd;

	for (size_t i = 0; i < ARRAY_SIZE(overlay_equivalents); i++) {
		if (!strcmp(name, overlay_equivalents[i].stock_hd44780_overlay)) {
			stock_hd44780_overlay = name;
			name = overlay_equivalents[i].textlcd_overlay;
		}
	}

	is_textlcd = !strcmp(name, "textlcd") || starts_with(name, "textlcd-");
	/* A dtparam line belongs to the last dtoverlay line that the firmware has read. */
	if (filter.status != LINE_SKIPPED)
		parser->dtparam_owner = is_textlcd ? config->entry_count + 1 : 0;
	if (!is_textlcd)
		return;

	config->entries = grow_array(config->entries, config->entry_count,
				     sizeof(*config->entries));
	config->entries[config->entry_count] = (struct config_entry){
		.overlay = name,
		.stock_hd44780_overlay = stock_hd44780_overlay,
		.status = filter.status,
		.filter = filter.name,
	};
	add_line_to_entry(&config->entries[config->entry_count++], line, parameters);
}

static const struct config_file *read_config_file(struct parser *parser, const char *name);

static void set_editable_file(struct parser *parser, const struct config_file *file)
{
	parser->config->editable_file = file;
	parser->config->ends_in_conditional_section = strictest_filter(parser).name;
}

static void parse_include(struct parser *parser, const struct config_file *parent, const char *name)
{
	const struct config_file *file = read_config_file(parser, name);

	/* Volumio's updates overwrite config.txt, so add new lines to its userconfig.txt. */
	if (!strcmp(name, "userconfig.txt") && strstr(parent->text, "DO NOT EDIT"))
		set_editable_file(parser, file);
}

static void parse_line(struct parser *parser, struct config_line line)
{
	const char *text = line.text;
	const char *overlay = text_after(text, "dtoverlay=") ?:
			      text_after(text, "device_tree_overlay=");
	const char *parameters = text_after(text, "dtparam=") ?:
				 text_after(text, "device_tree_param=");
	const char *include_name = text_after(text, "include ") ?: text_after(text, "include\t");
	struct config *config = parser->config;

	if (*text == '[')
		parse_filter(parser, text);
	else if (overlay)
		parse_overlay(parser, line, overlay);
	if (strictest_filter(parser).status == LINE_SKIPPED)
		return;

	if (parameters && parser->dtparam_owner)
		add_line_to_entry(&config->entries[parser->dtparam_owner - 1], line, parameters);
	if (include_name)
		parse_include(parser, line.file, include_name + strspn(include_name, " \t"));
	config->os_prefix = text_after(text, "os_prefix=") ?: config->os_prefix;
	config->overlay_prefix = text_after(text, "overlay_prefix=") ?: config->overlay_prefix;
}

static void parse_lines(struct parser *parser, const struct config_file *file)
{
	bool has_bom = starts_with(file->text, UTF8_MARK);
	const char *next = file->text + (has_bom ? strlen(UTF8_MARK) : 0);

	for (unsigned int number = 1; *next && parser->file_count <= MAX_FILES; number++) {
		const char *start = next, *text_start = start + strspn(start, " \t");
		const char *end = text_start + strcspn(text_start, "\r\n");
		const char *comment = memchr(text_start, '#', end - text_start);

		if (starts_with(end, "\r\n"))
			next = end + 2;
		else
			next = *end ? end + 1 : end;
		end = comment ?: end;
		while (end > text_start && isblank((unsigned char)end[-1]))
			end--;
		parse_line(parser, (struct config_line){
			.file = file,
			.number = number,
			.offset = start - file->text,
			.end = end - file->text,
			.text = format("%.*s", (int)(end - text_start), text_start),
			.too_long = end - start > MAX_CONFIG_LINE,
			.has_comment = comment,
			.has_byte_order_mark = has_bom && number == 1,
		});
	}
}

static const struct config_file *read_config_file(struct parser *parser, const char *name)
{
	struct config_file *file = grow_array(NULL, 0, sizeof(*file));
	struct config *config = parser->config;
	size_t length;

	file->path = format("%s/%s", config->directory, name);
	file->text = read_whole_file(file->path, &length);
	/* A missing file is no error: some systems include a file that the user may create. */
	if (!file->text && errno == ENOENT)
		return file;

	if (++parser->file_count > MAX_FILES)
		config->problem = format("%s: too many includes; does a file include itself?",
					 file->path);
	else if (!file->text)
		config->problem = format("%s: %m", file->path);
	else if (length > MAX_CONFIG_SIZE)
		config->problem = format("%s is longer than %d bytes", file->path, MAX_CONFIG_SIZE);
	else if (strlen(file->text) < length)
		config->problem = format("%s seems to be UTF-16; save it as ASCII", file->path);
	else
		parse_lines(parser, file);

	return file;
}

/* Reads config.txt in @directory, as the firmware of the model @pi would. */
const struct config *parse_config(const char *directory, const struct pi_model *pi)
{
	struct config *config = grow_array(NULL, 0, sizeof(*config));
	struct parser parser = { .pi = pi, .config = config };

	*config = (struct config){
		.directory = directory,
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	config->file = read_config_file(&parser, "config.txt");
	if (!config->editable_file)
		set_editable_file(&parser, config->file);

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
	static const char *const directories[] = { "/boot/firmware", "/boot", "/boot/efi" };
	struct pi_model pi = {
		.name = read_first_line(DEVICE_TREE "/model"),
		.revision = read_tree_cell(DEVICE_TREE "/system/linux,revision", 0),
	};

	for (size_t i = 0; i < ARRAY_SIZE(directories); i++)
		if (is_boot_partition(directories[i]))
			return parse_config(directories[i], &pi);

	return NULL;
}

/*
 * Returns the path from which the firmware loads @overlay. config.txt's os_prefix can name a
 * folder with its own overlays, but the firmware uses those only if there is a README among them.
 * Otherwise it uses the overlay folder at the top of the boot partition.
 */
const char *overlay_path(const struct config *config, const char *overlay)
{
	const char *boot_prefix = read_whole_file(DEVICE_TREE "/chosen/os_prefix", NULL);
	const char *default_folder = format("%s/%s", config->directory, config->overlay_prefix);
	/*
	 * Prefer the os_prefix that this boot used. If that folder is gone, use the os_prefix in
	 * config.txt: after a successful boot from new/, Ubuntu renames new/ to current/.
	 */
	bool still_exists = boot_prefix && exists(format("%s/%s%s", config->directory, boot_prefix,
							 config->overlay_prefix));
	const char *prefixed_folder = format("%s/%s%s", config->directory,
					     still_exists ? boot_prefix : config->os_prefix,
					     config->overlay_prefix);
	bool uses_prefix = exists(format("%sREADME", prefixed_folder)) || !exists(default_folder);

	return format("%s%s.dtbo", uses_prefix ? prefixed_folder : default_folder, overlay);
}

/* Returns a message if this Pi's device tree cannot take overlays, and otherwise NULL. */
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
