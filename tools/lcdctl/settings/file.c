// SPDX-License-Identifier: GPL-2.0
/* Parse and print the lines of a settings file. Every later release must still read this format. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "settings/settings.h"
#include "system/files.h"

#define MAX_QUOTED_NAME_LENGTH	40
#define FIRST_PRINTABLE_LATIN_1	0xa0

/* The characters that may follow a backslash (apart from the x of \xNN), and their meanings. */
static const char escape_letters[] = "\\\"nrte";
static const char escaped_bytes[] = "\\\"\n\r\t\033";

static const char *skip_blanks(const char *at)
{
	return at + strspn(at, " \t");
}

static const char *skip_byte_order_mark(const char *at)
{
	return starts_with(at, UTF8_MARK) ? at + strlen(UTF8_MARK) : at;
}

/* Parse the escape after a backslash into *@byte. Returns its end, or NULL if it is invalid. */
static const char *parse_escape(const char *at, char *byte)
{
	const char *letter = *at ? strchr(escape_letters, *at) : NULL;

	if (letter) {
		*byte = escaped_bytes[letter - escape_letters];
		return at + 1;
	}
	if (*at != 'x' || !isxdigit((uint8_t)at[1]) || !isxdigit((uint8_t)at[2]))
		return NULL;

	*byte = strtol((char []){ at[1], at[2], '\0' }, NULL, 16);

	return at + 3;
}

/* Returns NULL, or a message that says what is wrong. Escapes work only in double quotes. */
static const char *parse_quoted_value(struct settings_line *line, const char *at)
{
	char quote = *at++;

	while (at < line->end && *at != quote) {
		char byte = *at++;

		if (byte == '\\' && quote == '"')
			at = parse_escape(at, &byte);
		if (!at)
			return "a backslash must start \\n, \\r, \\t, \\e, \\\", \\\\ or \\xNN";
		append_bytes(&line->assignment.value, &byte, 1);
	}
	if (at == line->end)
		return "the closing quote is missing; write a new line inside a text as \\n";

	at = skip_blanks(at + 1);
	if (at < line->end && *at != '#')
		return "only a comment may follow the closing quote";
	line->comment = at;

	return NULL;
}

/*
 * In free text such as a greeting, '#' starts a comment only as a separate word. That way, "Room
 * #1" needs no quotes.
 */
static bool starts_comment(const struct settings_line *line, const char *at)
{
	return *at == '#' && (!line->assignment.setting->is_free_text ||
			      (isblank((uint8_t)at[-1]) &&
			       (at + 1 == line->end || isblank((uint8_t)at[1]))));
}

static void parse_unquoted_value(struct settings_line *line, const char *start)
{
	const char *end = start;

	while (end < line->end && !starts_comment(line, end))
		end++;
	line->comment = end;
	while (end > start && isblank((uint8_t)end[-1]))
		end--;
	append_bytes(&line->assignment.value, start, end - start);
}

/* Fill in line->assignment. Returns NULL, or a message that says what is wrong. */
static const char *parse_assignment(struct settings_line *line)
{
	const char *name = skip_blanks(skip_byte_order_mark(line->start)), *at = name;
	int length;

	if (memchr(line->start, '\0', line->end - line->start))
		return "a zero byte; save the file as UTF-8";
	if (name == line->end || *name == '#')
		return NULL;

	while (isalnum((uint8_t)*at) || *at == '_' || *at == '-')
		at++;
	length = at - name;
	at = skip_blanks(at);
	if (!length || *at != '=')
		return "expected NAME = VALUE, or a comment that starts with #";

	line->assignment.setting = find_setting(name, length);
	if (!line->assignment.setting)
		return format("unknown setting '%.*s'; 'lcdctl set' lists the settings",
			      length < MAX_QUOTED_NAME_LENGTH ? length : MAX_QUOTED_NAME_LENGTH,
			      name);

	at = skip_blanks(at + 1);
	/* Allocate the value, so that even an empty value is a valid string. */
	append_bytes(&line->assignment.value, "", 0);
	if (*at == '"' || *at == '\'')
		return parse_quoted_value(line, at);
	parse_unquoted_value(line, at);

	return NULL;
}

/*
 * Parse the next line of @file into @line, which must be zeroed before the first call. Returns
 * false if there are no more lines.
 */
bool parse_next_line(const struct text *file, struct settings_line *line)
{
	const char *start = line->next ?: file->bytes, *end = start;
	const char *file_end = file->bytes + file->length;

	free(line->assignment.value.bytes);
	if (start == file_end)
		return false;

	while (end < file_end && *end != '\n' && *end != '\r')
		end++;
	*line = (struct settings_line){
		.number = line->number + 1,
		.start = start,
		.comment = end,
		.end = end,
		.next = end,
	};
	if (end < file_end)
		line->next += starts_with(end, "\r\n") ? 2 : 1;
	line->problem = parse_assignment(line);

	return true;
}

/* Returns the length of the first character, or 0 for a control character or invalid UTF-8. */
static size_t printable_length(const char *bytes, size_t count)
{
	uint32_t ch;
	size_t length = decode_character(bytes, count, &ch);
	bool is_printable = length == 1 ? isprint((uint8_t)*bytes) : ch >= FIRST_PRINTABLE_LATIN_1;

	return is_printable ? length : 0;
}

static bool needs_quotes(const struct text *value)
{
	const char *bytes = value->bytes;

	for (size_t i = 0, length; i < value->length; i += length) {
		length = printable_length(bytes + i, value->length - i);
		if (!length || bytes[i] == '#')
			return true;
	}

	return value->length && (strchr("\"' ", bytes[0]) || bytes[value->length - 1] == ' ');
}

/* Print a value so that parse_next_line() gives exactly the same bytes back. */
void print_value(FILE *out, const struct text *value, bool force_quotes)
{
	if (!force_quotes && !needs_quotes(value)) {
		fputs(value->bytes, out);
		return;
	}

	fputc('"', out);
	for (size_t i = 0, length; i < value->length; i += length ?: 1) {
		const char *at = value->bytes + i;
		const char *escaped = *at ? strchr(escaped_bytes, *at) : NULL;

		length = printable_length(at, value->length - i);
		if (escaped)
			fprintf(out, "\\%c", escape_letters[escaped - escaped_bytes]);
		else if (length)
			fwrite(at, 1, length, out);
		else
			fprintf(out, "\\x%02x", (uint8_t)*at);
	}
	fputc('"', out);
}

/* Print "name = value". Free text is always quoted, so that a comment cannot become part of it. */
static void print_assignment(FILE *out, const struct assignment *assignment)
{
	bool is_free_text = assignment->setting->is_free_text;

	fprintf(out, "%s =%s", assignment->setting->name,
		is_free_text || assignment->value.length ? " " : "");
	print_value(out, &assignment->value, is_free_text);
}

/*
 * Returns the text of @file with @assignments applied. No setting may occur twice in
 * @assignments. A setting that is not yet in the file is added at the end. Other lines,
 * comments and line endings stay as they are.
 */
char *merge_settings(const struct text *file, const struct assignment *assignments, size_t count)
{
	const char *newline = strstr(file->bytes, "\r\n") ? "\r\n" : "\n";
	bool *is_in_file = calloc(count, sizeof(*is_in_file));
	struct settings_line line = { 0 };
	char *merged_text;
	size_t length;
	FILE *out = open_memstream(&merged_text, &length);

	if (!is_in_file || !out)
		err(STATUS_FAILED, NULL);

	while (parse_next_line(file, &line)) {
		const char *rest = line.start;
		size_t i = 0;

		while (i < count && assignments[i].setting != line.assignment.setting)
			i++;
		if (i < count) {
			/* Keep the byte-order mark, if the line starts with one. */
			fwrite(rest, 1, skip_byte_order_mark(rest) - rest, out);
			print_assignment(out, &assignments[i]);
			fputs(line.comment < line.end ? "  " : "", out);
			rest = line.comment;
			is_in_file[i] = true;
		}
		fwrite(rest, 1, line.next - rest, out);
		/* Add a line ending if the last line has none. */
		if (line.next == line.end)
			fputs(newline, out);
	}
	for (size_t i = 0; i < count; i++) {
		if (!is_in_file[i]) {
			print_assignment(out, &assignments[i]);
			fputs(newline, out);
		}
	}
	free(is_in_file);
	if (fclose(out))
		err(STATUS_FAILED, NULL);

	return merged_text;
}
