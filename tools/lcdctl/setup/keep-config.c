// SPDX-License-Identifier: GPL-2.0
/*
 * Keep a display in config.txt. A list of parameters is a string with a comma before
 * each: ",addr=0x27,split_line".
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "setup/setup.h"

#define DEBIANS_OWN_LINES	"/etc/default/raspi-firmware-custom"

/* What setup decides, with the overlays' defaults. Any other parameter is the user's. */
static const struct setting {
	const char *name;
	/* If not NULL, the only overlay in which setup decides it. */
	const char *overlay;
	/* NULL if it follows from the kind. */
	const char *usual;
	/* Two lines that differ in this are two displays. */
	bool identifies;
} settings[] = {
	{ "addr",		"textlcd-i2c",	NULL,	true },
	{ "i2c-path",		"textlcd-i2c",	"",	true },
	{ "board",		"textlcd-i2c",	"",	false },
	{ "layout",		"textlcd-i2c",	"",	false },
	{ "volts",		"textlcd-i2c",	"",	false },
	{ "pin_en",		"textlcd",	"21",	true },
	{ "pin_rs",		"textlcd",	"20",	false },
	{ "pin_d4",		"textlcd",	"6",	false },
	{ "pin_d5",		"textlcd",	"13",	false },
	{ "pin_d6",		"textlcd",	"19",	false },
	{ "pin_d7",		"textlcd",	"26",	false },
	{ "pin_en2",		"textlcd",	"",	false },
	{ "display_width",	NULL,		NULL,	false },
	{ "display_height",	NULL,		NULL,	false },
	{ "split_line",		NULL,		"",	false },
};

/* Returns the list's first parameter and moves past it; NULL at the end. */
static const char *next_parameter(const char **list)
{
	const char *start = *list + strspn(*list, ",");

	*list = strchrnul(start, ',');

	return *start ? format("%.*s", (int)(*list - start), start) : NULL;
}

/* NULL if the parameter has another name. */
static const char *value_in(const char *parameter, const char *name)
{
	if (starts_with(parameter, format("%s=", name)))
		return strchr(parameter, '=') + 1;

	return strcmp(parameter, name) ? NULL : "on";
}

static const char *last_value(const char *list, const char *name)
{
	const char *parameter, *value = NULL;

	while ((parameter = next_parameter(&list)))
		value = value_in(parameter, name) ?: value;

	return value;
}

static const char *usual_value(const char *list, const struct setting *setting)
{
	const struct kind *kind = find_kind(last_value(list, "board") ?: "") ?: kinds;

	if (setting->usual)
		return setting->usual;
	if (!strcmp(setting->name, "addr"))
		return format("%d", kind->address);

	return format("%d", strcmp(setting->name, "display_width") ? kind->size.rows :
								      kind->size.columns);
}

/* In one spelling: 0x27 and 39 are the same. */
static const char *effective_value(const char *list, const struct setting *setting)
{
	const char *value = last_value(list, setting->name) ?: usual_value(list, setting);
	char *end;
	long number = strtol(value, &end, 0);

	return *value && !*end ? format("%ld", number) : value;
}

static bool is_decided(const struct setting *setting, const char *overlay)
{
	return !setting->overlay || !strcmp(setting->overlay, overlay);
}

static bool entry_agrees(const struct config_entry *entry, const char *wanted, bool only_identity)
{
	const char *list = "";

	for (size_t i = 0; i < entry->line_count; i++) {
		/* The firmware would read only a part of it. */
		if (entry->lines[i].too_long && !only_identity)
			return false;
		list = format("%s,%s", list, entry->lines[i].parameters);
	}
	for (const struct setting *setting = settings; setting < settings + ARRAY_SIZE(settings);
	     setting++)
		if (is_decided(setting, entry->overlay) &&
		    (setting->identifies || !only_identity) &&
		    strcmp(effective_value(list, setting), effective_value(wanted, setting)))
			return false;

	return true;
}

/* Adds the user's own parameters to @kept. Returns whether the line has any others. */
static bool sift_line(const char *list, const char *overlay, const char **kept)
{
	const char *parameter;
	bool any = false;

	while ((parameter = next_parameter(&list))) {
		bool decided = false;

		for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
			decided |= is_decided(&settings[i], overlay) &&
				   value_in(parameter, settings[i].name);
		if (!decided)
			*kept = format("%s,%s", *kept, parameter);
		any |= decided;
	}

	return any;
}

/* What does not fit on the overlay's line goes on dtparam lines. */
static const char *spell_lines(const char *overlay, const char *list, const char *newline)
{
	const char *done = "", *line = format("dtoverlay=%s", overlay), *parameter;

	while ((parameter = next_parameter(&list))) {
		if (strlen(line) + 1 + strlen(parameter) <= LONGEST_CONFIG_LINE) {
			line = format("%s,%s", line, parameter);
			continue;
		}

		done = format("%s%s%s", done, line, newline);
		line = format("dtparam=%s", parameter);
		if (strlen(line) > LONGEST_CONFIG_LINE)
			errx(STATUS_FAILED, "%s is too long for a line of config.txt", parameter);
	}

	return format("%s%s%s", done, line, newline);
}

static const char *newline_of(const struct config_file *file)
{
	return starts_with(file->text + strcspn(file->text, "\r\n"), "\r\n") ? "\r\n" : "\n";
}

static const char *with_entry_added(const struct config *config, const char *overlay,
				    const char *wanted)
{
	const char *text = config->file->text, *newline = newline_of(config->file);
	bool open_line = *text && text[strlen(text) - 1] != '\n';

	return format("%s%s%s%s", text, open_line ? newline : "",
		      config->ends_filtered ? format("[all]%s", newline) : "",
		      spell_lines(overlay, wanted, newline));
}

/* The old lines become comments, and the user's own parameters move to the new ones. */
static const char *with_entry_replaced(const struct config_entry *entry, const char *wanted)
{
	const struct config_line *first = entry->lines;
	const char *text = first->file->text, *rest = "";
	size_t done = first->offset;

	for (const struct config_line *line = first; line < first + entry->line_count; line++) {
		const char *kept = wanted;

		if (!sift_line(line->parameters, entry->overlay, &kept) && line != first &&
		    !line->too_long)
			continue;
		if (line->file != first->file)
			errx(STATUS_FAILED, "%s goes on at %s; change those lines by hand",
			     line_place(first), line_place(line));

		wanted = kept;
		rest = format("%s%.*s#", rest, (int)(line->offset - done), text + done);
		done = line->offset;
	}

	return format("%.*s%s%s%s", (int)first->offset, text,
		      spell_lines(entry->overlay, wanted, newline_of(first->file)),
		      rest, text + done);
}

static const struct config_entry *find_entry(const struct config *config, const char *overlay,
					     const char *wanted)
{
	const struct config_entry *found = NULL;

	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry->verdict == SKIPPED)
			continue;
		if (!strcmp(entry->overlay, overlay) && entry_agrees(entry, wanted, true))
			found = entry;
		else
			printf("%s is for another display. If there is none, delete it:\n  %s\n",
			       line_place(entry->lines), entry->lines->text);
	}
	if (found && found->verdict == PERHAPS_READ)
		printf("%s counts only while the filter %s holds.\n", line_place(found->lines),
		       found->filter);

	return found;
}

static void offer_change(const struct request *request, const struct config_file *file,
			 const char *text, const char *question)
{
	if (!ask_yes(request, ASK_SAVE, question)) {
		printf("%s is unchanged.\n", file->path);
		return;
	}

	replace_file(file->path, text, file->text);
	printf("Saved in %s, for the next boot.\n", file->path);
	if (strstr(file->text, DEBIANS_OWN_LINES))
		puts("Debian writes that file anew with each kernel: put the same in\n"
		     DEBIANS_OWN_LINES " too.");
}

/* @config may be NULL. */
void keep_in_config(const struct request *request, const struct config *config,
		    const char *overlay, const char *wanted)
{
	const struct config_entry *entry;

	printf("\nIn config.txt, this keeps the display:\n\n%s\n",
	       spell_lines(overlay, wanted, "\n"));
	if (!config && request->answers[ASK_SAVE] && ask_yes(request, ASK_SAVE, ""))
		errx(STATUS_UNSUPPORTED, "nothing was saved; is the boot partition mounted?");
	if (!config) {
		puts("There is no config.txt here; add it on the Raspberry Pi's boot partition.");
		return;
	}
	if (config->problem)
		errx(STATUS_BAD_INPUT, "nothing was saved: %s", config->problem);

	entry = find_entry(config, overlay, wanted);
	if (!entry)
		offer_change(request, config->file, with_entry_added(config, overlay, wanted),
			     format("Add it to %s?", config->file->path));
	else if (entry_agrees(entry, wanted, false))
		printf("%s already says that.\n", line_place(entry->lines));
	else
		offer_change(request, entry->lines->file, with_entry_replaced(entry, wanted),
			     format("%s says otherwise:\n  %s\nChange it?",
				    line_place(entry->lines), entry->lines->text));

	if (missing_overlay(config, overlay))
		puts(missing_overlay(config, overlay));
}
