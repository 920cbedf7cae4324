// SPDX-License-Identifier: GPL-2.0
/* Keep a display in config.txt. Nothing is ever deleted there: an old line becomes a comment. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "setup/setup.h"

#define DEBIANS_OWN_LINES	"/etc/default/raspi-firmware-custom"

struct insertion {
	const struct config_file *file;
	size_t offset;
	const char *text;
};

/* In order of their offsets. */
struct edits {
	struct insertion *all;
	size_t count;
};

static void insert(struct edits *edits, const struct config_file *file, size_t offset,
		   const char *text)
{
	size_t i = edits->count++;

	edits->all = grow(edits->all, i, sizeof(*edits->all));
	for (; i && edits->all[i - 1].offset > offset; i--)
		edits->all[i] = edits->all[i - 1];
	edits->all[i] = (struct insertion){ file, offset, text };
}

static const char *edited_text(const struct edits *edits, const struct config_file *file)
{
	const char *old = file->text ?: "", *text = "";
	size_t done = 0;

	for (const struct insertion *edit = edits->all; edit < edits->all + edits->count; edit++) {
		if (edit->file == file) {
			text = format("%s%.*s%s", text, (int)(edit->offset - done), old + done,
				      edit->text);
			done = edit->offset;
		}
	}

	return format("%s%s", text, old + done);
}

static void save(const struct edits *edits)
{
	struct rewrite *files = grow(NULL, edits->count, sizeof(*files));
	size_t count = 0;

	for (const struct insertion *edit = edits->all; edit < edits->all + edits->count; edit++) {
		const struct config_file *file = edit->file;
		size_t i = 0;

		while (i < count && strcmp(files[i].path, file->path))
			i++;
		if (i == count)
			files[count++] = (struct rewrite){ file->path, edited_text(edits, file),
							   file->text };
	}
	replace_files(files, count);
}

static const char *newline_of(const struct config_file *file)
{
	const char *text = file->text ?: "";

	return starts_with(text + strcspn(text, "\r\n"), "\r\n") ? "\r\n" : "\n";
}

/* What does not fit on the overlay's line goes on dtparam lines. */
static const char *spell_lines(struct overlay overlay, const char *newline)
{
	const char *done = "", *line = format("dtoverlay=%s", overlay.name), *parameter;

	while ((parameter = next_parameter(&overlay.parameters))) {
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

static void add_at_end(struct edits *edits, const struct config *config, struct overlay line)
{
	const struct config_file *file = config->users_file;
	const char *text = file->text ?: "", *newline = newline_of(file);
	bool open_line = *text && text[strlen(text) - 1] != '\n';

	insert(edits, file, strlen(text),
	       format("%s%s%s", open_line ? newline : "",
		      config->ends_filtered ? format("[all]%s", newline) : "",
		      spell_lines(line, newline)));
}

/* What its lines say to the board, and not to the overlay, goes on being said. */
static void comment_out(struct edits *edits, const struct config_entry *entry)
{
	for (const struct config_line *line = entry->lines;
	     line < entry->lines + entry->line_count; line++) {
		const char *list = line->parameters, *boards = "", *parameter;
		bool goes = line == entry->lines;

		while ((parameter = next_parameter(&list))) {
			if (is_for_board(parameter))
				boards = format("%s,%s", boards, parameter);
			else
				goes = true;
		}
		if (goes)
			insert(edits, line->file, line->offset,
			       *boards ? format("dtparam=%s%s#", boards + 1,
						newline_of(line->file)) : "#");
	}
}

static void add_number(struct edits *edits, const struct config_line *line, int number)
{
	const char *text = format(",lcd%d", number);
	size_t offset = line->end;

	if (line->has_comment || line->end - line->offset + strlen(text) > LONGEST_CONFIG_LINE) {
		offset += strcspn(line->file->text + offset, "\r\n");
		text = format("%sdtparam=lcd%d", newline_of(line->file), number);
	}
	insert(edits, line->file, offset, text);
	printf("%s gets lcd%d, so that each display keeps its number.\n", line_place(line), number);
}

/* Volumio's own files are replaced by its updates. */
static bool is_misplaced(const struct config *config, const struct config_entry *entry)
{
	return config->users_file != config->file && entry->lines->file == config->file;
}

static bool already_says(const struct setup *setup, struct overlay line)
{
	const struct config_entry *own = setup->own;
	bool says = own && !own->foreign && !setup->stale && same_settings(own->overlay, line);

	/* The firmware would read only a part of it. */
	for (size_t i = 0; says && i < own->line_count; i++)
		says = !own->lines[i].too_long;

	return says;
}

/* Returns the question that offers it. */
static const char *place_line(struct edits *edits, const struct setup *setup, struct overlay line)
{
	const struct config_entry *old = setup->own ?: setup->stale;
	const struct config *config = setup->config;

	if (!old || is_misplaced(config, old))
		add_at_end(edits, config, line);
	else
		insert(edits, old->lines->file, old->lines->offset,
		       spell_lines(line, newline_of(old->lines->file)));
	if (setup->own)
		comment_out(edits, setup->own);
	if (setup->stale)
		comment_out(edits, setup->stale);

	if (!old)
		return format("Add it to %s?", config->users_file->path);
	if (is_misplaced(config, old))
		return format("An update would lose %s.\nPut it in %s instead?",
			      line_place(old->lines), config->users_file->path);

	return format("%s says:\n  %s\nChange it?", line_place(old->lines), old->lines->text);
}

/* Returns the question that offers the edits, or NULL if there is nothing to offer. */
static const char *plan_edits(struct edits *edits, struct setup *setup, struct overlay line)
{
	const struct config_entry *own = setup->own;
	bool agrees = already_says(setup, line);
	bool stays = agrees && !is_misplaced(setup->config, own);
	const struct claim *claims;
	size_t count;

	/* A script that finds its line there has never needed --save. */
	if (agrees && !is_dialogue(setup) && !setup->answers[ASK_SAVE]) {
		setup->number = display_number(own->overlay);
		return NULL;
	}

	claims = number_displays(setup, &count);
	for (size_t i = 0; i < count; i++) {
		const struct claim *claim = &claims[i];

		if (!claim->is_new && claim->is_missing)
			add_number(edits, claim->entry->lines, claim->number);
		if (!claim->is_new)
			continue;

		setup->number = claim->number;
		if (stays && claim->is_missing)
			add_number(edits, own->lines, claim->number);
		if (claim->is_missing || claim->is_given)
			line.parameters = format("%s,lcd%d", line.parameters, claim->number);
	}
	if (stays)
		return edits->count ? "Save that?" : NULL;

	printf("\nIn config.txt, this keeps the display:\n\n%s\n", spell_lines(line, "\n"));

	return place_line(edits, setup, line);
}

/* Returns whether the display will be there after a reboot. */
bool keep_in_config(struct setup *setup)
{
	const struct config *config = setup->config;
	struct overlay line = whole_line(setup);
	struct edits edits = { NULL, 0 };
	const char *question;
	bool kept = true;

	if (!config) {
		printf("\nThere is no config.txt here. On the Pi's boot partition, add:\n\n%s",
		       spell_lines(line, "\n"));
		if (setup->answers[ASK_SAVE] && ask_yes(setup, ASK_SAVE, ""))
			errx(STATUS_UNSUPPORTED, "nothing was saved; is that partition mounted?");
		return false;
	}
	if (config->problem)
		errx(STATUS_BAD_INPUT, "nothing was saved: %s", config->problem);

	question = plan_edits(&edits, setup, line);
	if (setup->own && setup->own->verdict == PERHAPS_READ)
		printf("%s counts only while the filter %s holds.\n", line_place(setup->own->lines),
		       setup->own->filter);
	if (!question) {
		printf("\n%s already says that:\n\n%s", line_place(setup->own->lines),
		       spell_lines(line, "\n"));
		if (!setup->shown_on && !changed_since_boot(setup->own->lines->file->path))
			setup->shown_on = display_at(device_of(line));
	} else if (ask_yes(setup, ASK_SAVE, question)) {
		save(&edits);
		if (strstr(config->file->text, DEBIANS_OWN_LINES))
			setup->chore = "Debian writes config.txt anew with each kernel.\n"
				       "Put the same line in " DEBIANS_OWN_LINES " too.";
	} else {
		printf("%s is unchanged.\n", config->users_file->path);
		kept = already_says(setup, line);
	}
	setup->chore = missing_overlay(config, line.name) ?: setup->chore;

	return kept;
}
