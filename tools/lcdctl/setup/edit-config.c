// SPDX-License-Identifier: GPL-2.0
/* Plan and make the edits to config.txt. Nothing is deleted: an old line becomes a comment. */

#include <stdio.h>
#include <string.h>

#include "setup/actions.h"

/* Adds an insertion to the plan, keeping the plan sorted by offset. */
static void insert_text(struct config_plan *plan, const struct config_file *file, size_t offset,
			const char *text)
{
	size_t i = plan->count++;

	plan->insertions = grow_array(plan->insertions, i, sizeof(*plan->insertions));
	for (; i && plan->insertions[i - 1].offset > offset; i--)
		plan->insertions[i] = plan->insertions[i - 1];
	plan->insertions[i] = (struct insertion){ file, offset, text };
}

static const char *format_edited_text(const struct config_plan *plan,
				      const struct config_file *file)
{
	const char *old = file->text ?: "";
	char *text = NULL;
	size_t copied_length = 0;

	for (size_t i = 0; i < plan->count; i++) {
		const struct insertion *edit = &plan->insertions[i];

		if (edit->file == file) {
			append_text(&text, "%.*s%s", (int)(edit->offset - copied_length),
				    old + copied_length, edit->text);
			copied_length = edit->offset;
		}
	}
	append_text(&text, "%s", old + copied_length);

	return text;
}

/* Rewrites each file that the plan changes. */
void write_config(const struct config_plan *plan)
{
	struct rewrite *files = grow_array(NULL, plan->count, sizeof(*files));
	size_t count = 0;

	for (size_t i = 0; i < plan->count; i++) {
		const struct config_file *file = plan->insertions[i].file;
		size_t index = 0;

		while (index < count && strcmp(files[index].path, file->path))
			index++;
		if (index == count)
			files[count++] = (struct rewrite){ file->path,
							   format_edited_text(plan, file),
							   file->text };
	}
	replace_files(files, count);
}

static const char *line_ending_of(const struct config_file *file)
{
	const char *text = file->text ?: "";

	return starts_with(text + strcspn(text, "\r\n"), "\r\n") ? "\r\n" : "\n";
}

/*
 * Returns the config.txt lines for a display: a "dtoverlay=" line, followed by "dtparam=" lines
 * for any parameters that do not fit on it.
 */
const char *format_config_lines(const struct spec *spec, const char *newline)
{
	struct overlay overlay = spec_to_overlay(spec);
	char *lines = NULL, *line = format("dtoverlay=%s", overlay.name);

	for_each_parameter(parameter, &overlay.parameters) {
		const char *text = parameter_text(parameter);

		if (strlen(line) + 1 + strlen(text) <= MAX_CONFIG_LINE) {
			append_text(&line, ",%s", text);
			continue;
		}

		append_text(&lines, "%s%s", line, newline);
		line = format("dtparam=%s", text);
		if (strlen(line) > MAX_CONFIG_LINE)
			errx(STATUS_FAILED, "%s is too long for a line of config.txt", text);
	}
	append_text(&lines, "%s%s", line, newline);

	return lines;
}

/* Appends the display's lines, after "[all]" if the file ends inside a conditional section. */
static void add_at_end(struct config_plan *plan, const struct config *config,
		       const struct spec *spec)
{
	const struct config_file *file = config->editable_file;
	const char *text = file->text ?: "", *newline = line_ending_of(file);
	bool lacks_newline = *text && text[strlen(text) - 1] != '\n';

	insert_text(plan, file, strlen(text),
		    format("%s%s%s", lacks_newline ? newline : "",
			   config->ends_in_conditional_section ? format("[all]%s", newline) : "",
			   format_config_lines(spec, newline)));
}

/*
 * Comments out a display's lines. Any parameters of the Pi itself on those lines, such as
 * audio=on, are copied to a new dtparam line, so that they stay in effect.
 */
static void comment_out(struct config_plan *plan, const struct saved_display *saved_line)
{
	for (size_t i = 0; saved_line && i < saved_line->entry->line_count; i++) {
		const struct config_line *line = &saved_line->entry->lines[i];
		/* The first line is the dtoverlay line itself. */
		bool is_for_display = i == 0;
		char *pi_parameters = NULL;

		for_each_parameter(parameter, &line->parameters) {
			if (is_pi_parameter(parameter->name))
				append_text(&pi_parameters, ",%s", parameter_text(parameter));
			else
				is_for_display = true;
		}
		if (!is_for_display)
			continue;

		if (pi_parameters)
			insert_text(plan, line->file, line->offset,
				    format("dtparam=%s%s", pi_parameters + strlen(","),
					   line_ending_of(line->file)));
		insert_text(plan, line->file, line->offset, "#");
	}
}

/* Adds "lcdN" to a line, or on a "dtparam=" line below if the line is full or ends in a comment. */
static void add_lcd_parameter(struct config_plan *plan, const struct config_line *line, int number)
{
	const char *text = format(",lcd%d", number);
	size_t offset = line->end;

	if (line->has_comment || line->end - line->offset + strlen(text) > MAX_CONFIG_LINE) {
		offset += strcspn(line->file->text + offset, "\r\n");
		text = format("%sdtparam=lcd%d", line_ending_of(line->file), number);
	}
	insert_text(plan, line->file, offset, text);
	printf("%s needs the parameter lcd%d, so that its display is always /dev/lcd%d.\n",
	       line_location(line), number, number);
}

/* Returns true if config.txt already has the new settings, and no line has to be replaced. */
bool is_already_saved(const struct setup *setup)
{
	const struct saved_display *old_line = setup->existing_line;
	bool is_same = old_line && !old_line->entry->stock_hd44780_overlay &&
		       !setup->line_to_replace && same_settings(&old_line->spec, &setup->new_spec);

	/* A line that is too long does not count as saved: the firmware reads only its start. */
	for (size_t i = 0; is_same && i < old_line->entry->line_count; i++)
		is_same = !old_line->entry->lines[i].too_long;

	return is_same;
}

/*
 * Returns the edits that save the display; the plan is empty if nothing needs to change. Also sets
 * @setup->number_after_reboot, and prints each lcdN parameter that an existing line needs.
 */
struct config_plan plan_config(struct setup *setup)
{
	const struct saved_display *old = setup->existing_line ?: setup->line_to_replace;
	const struct config *config = setup->config;
	struct config_plan plan = { .old_line = old ? old->entry->lines : NULL };
	const struct numbered_display *display;
	struct spec spec = setup->new_spec;
	bool line_stays;
	size_t count;

	/* On Volumio, move the line out of config.txt, because system updates replace that file. */
	plan.moves_to_other_file = old && plan.old_line->file == config->file &&
				   config->editable_file != config->file;
	line_stays = is_already_saved(setup) && !plan.moves_to_other_file;

	for (display = number_displays(setup, &count); count--; display++) {
		if (display->needs_parameter && (line_stays || !display->is_being_set_up))
			add_lcd_parameter(&plan, display->saved_line->entry->lines,
					  display->lcd_number);
		if (display->is_being_set_up)
			setup->number_after_reboot = display->lcd_number;
		if (display->is_being_set_up &&
		    (display->has_parameter || display->needs_parameter))
			spec.lcd_number = display->lcd_number;
	}
	if (line_stays)
		return plan;

	plan.new_lines = format_config_lines(&spec, "\n");
	if (!old || plan.moves_to_other_file)
		add_at_end(&plan, config, &spec);
	else
		insert_text(&plan, plan.old_line->file, plan.old_line->offset,
			    format_config_lines(&spec, line_ending_of(plan.old_line->file)));
	comment_out(&plan, setup->existing_line);
	comment_out(&plan, setup->line_to_replace);

	return plan;
}
