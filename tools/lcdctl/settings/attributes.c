// SPDX-License-Identifier: GPL-2.0
/* Read and write settings in sysfs. The driver decides which values are valid. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "settings/settings.h"
#include "system/files.h"

#define VALID_INTERVAL_HINT	"0, or 1000 milliseconds or more"
#define VALID_TEXT_HINT		"a text of up to 255 bytes"

const struct setting settings[] = {
	{ "backlight", .valid_values = "on, off, a percentage, or a level up to 1 (255 if it dims)",
	  .to_level = text_to_backlight },
	{ "backlight_color",
	  .valid_values = "red, green and blue from 0 to 255, such as 255 128 0" },
	{ "backlight_timeout_ms", .valid_values = VALID_INTERVAL_HINT },
	{ "backlight_wake_rows", .valid_values = "existing rows, such as 1 or 0,2-3, or nothing" },
	{ "contrast", .valid_values = "0 to 255, or a percentage", .to_level = text_to_level },
	{ "rom", .valid_values = "a ROM that this display can have; see 'lcdctl check rom'" },
	{ "long_lines", .valid_values = "wrap or cut" },
	{ "popup_ms", .valid_values = "a whole number of milliseconds" },
	{ "resync_interval_ms", .valid_values = VALID_INTERVAL_HINT },
	{ "greeting", .valid_values = VALID_TEXT_HINT, .is_free_text = true },
	{ "shutdown_text", .valid_values = VALID_TEXT_HINT, .is_free_text = true },
	{ "reboot_text", .valid_values = VALID_TEXT_HINT, .is_free_text = true },
	{ 0 }
};

const struct setting *find_setting(const char *name, size_t length)
{
	for (const struct setting *setting = settings; setting->name; setting++)
		if (strlen(setting->name) == length && !strncasecmp(name, setting->name, length))
			return setting;

	return NULL;
}

bool display_has_setting(const struct display *display, const struct setting *setting)
{
	return !access(display_attribute_path(display, setting->name), F_OK);
}

struct text read_setting(const struct display *display, const struct setting *setting)
{
	const char *path = display_attribute_path(display, setting->name);
	struct text value;

	value.bytes = read_whole_file(path, &value.length);
	if (!value.bytes)
		exit_with_advice(path);
	/* Remove the newline that the driver adds. */
	if (value.length)
		value.bytes[--value.length] = '\0';

	return value;
}

/*
 * Returns the bytes to write to the attribute. Only free text may contain a newline or a NUL; for
 * any other setting with such a value, the result is empty.
 */
static struct text convert_value(const struct display *display, const struct assignment *assignment)
{
	const struct setting *setting = assignment->setting;
	const struct text *value = &assignment->value;
	struct text result = { NULL, 0 };

	if (!setting->is_free_text && strcspn(value->bytes, "\n") != value->length)
		return result;

	if (setting->to_level) {
		int max = display_read_number(display, format("max_%s", setting->name));

		/* A bad level becomes -1, which the driver then refuses. */
		result.bytes = format("%d", setting->to_level(value->bytes, max));
		result.length = strlen(result.bytes);
	} else {
		append_bytes(&result, value->bytes, value->length);
	}
	for (size_t i = 0; i < result.length && !setting->is_free_text; i++)
		result.bytes[i] = tolower((unsigned char)result.bytes[i]);

	/*
	 * The driver removes one final LF or CR LF. End free text with CR LF, so that a CR at
	 * the end of the text itself is not removed.
	 */
	if (setting->is_free_text)
		append_bytes(&result, "\r", 1);
	append_bytes(&result, "\n", 1);

	return result;
}

/* Returns 0 or an error number: EINVAL for any bad value, and ENOENT for a missing setting. */
int write_setting(const struct display *display, const struct assignment *assignment)
{
	struct text bytes;
	int fd, error = 0;

	fd = open(display_attribute_path(display, assignment->setting->name), O_WRONLY);
	if (fd < 0)
		return errno;

	bytes = convert_value(display, assignment);
	/* Refuse a value of 4096 bytes or more, which sysfs would silently truncate. */
	if (!bytes.length || bytes.length >= MAX_ATOMIC_WRITE)
		error = EINVAL;
	else if (write(fd, bytes.bytes, bytes.length) < 0)
		error = errno == EILSEQ || errno == ERANGE ? EINVAL : errno;
	free(bytes.bytes);
	close(fd);

	return error;
}
