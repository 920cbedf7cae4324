// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs attributes "greeting", "shutdown_text" and "reboot_text".
 *
 * They are binary attributes, because only those are told the file offset of a write. A shell
 * writes each line separately, and only the offset shows that two writes belong together.
 */

#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "class.h"

/*
 * A write that comes after a longer pause than this replaces the message instead of adding a
 * line. That lets a program keep the file open and change the message.
 */
#define NEXT_LINE_MS	500

static ssize_t message_read(struct file *file, struct kobject *kobj,
			    bin_attr_const struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t count)
{
	struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));
	const struct textlcd_message *message = &lcd->messages[(uintptr_t)attr->private];
	char line[TEXTLCD_MESSAGE_MAX + 1];
	size_t length;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	length = message->length;
	memcpy(line, message->bytes, length);
	textlcd_unlock(lcd);
	line[length++] = '\n';

	return memory_read_from_buffer(buf, count, &offset, line, length);
}

/* Returns true if a write adds a line: it closely follows a write that ended with a newline. */
static bool continues_message(const struct textlcd_message *message, loff_t offset)
{
	return offset && offset == message->next_offset &&
	       message->length_with_newline > message->length &&
	       ktime_ms_delta(ktime_get(), message->written_at) < NEXT_LINE_MS;
}

static size_t final_newline_length(const char *buf, size_t count)
{
	if (buf[count - 1] != '\n')
		return 0;

	return count > 1 && buf[count - 2] == '\r' ? 2 : 1;
}

/* Replaces the message, or appends to it if the write continues the previous write. */
static int store_message(struct textlcd *lcd, struct textlcd_message *message, const char *buf,
			 loff_t offset, size_t count)
{
	struct textlcd_stream stream = { .screen = &lcd->main->screen };
	size_t kept_length = continues_message(message, offset) ? message->length_with_newline : 0;
	size_t length = count - final_newline_length(buf, count);

	if (length > TEXTLCD_MESSAGE_MAX)
		return -EINVAL;
	if (!kept_length && textlcd_stream_detect_utf16(&stream, buf, count))
		return -EILSEQ;

	/* Drop the oldest lines to make room. Every line that was kept ends with a newline. */
	while (kept_length + length > TEXTLCD_MESSAGE_MAX) {
		u8 *second_line = (u8 *)memchr(message->bytes, '\n', kept_length) + 1;

		kept_length -= second_line - message->bytes;
		memmove(message->bytes, second_line, kept_length);
	}

	memcpy(message->bytes + kept_length, buf, count);
	message->length_with_newline = kept_length + count;
	message->length = kept_length + length;
	message->next_offset = offset + count;
	message->written_at = ktime_get();

	return 0;
}

/* Stores a message, and redraws the greeting if it is showing. sysfs never passes a @count of 0. */
static ssize_t message_write(struct file *file, struct kobject *kobj,
			     bin_attr_const struct bin_attribute *attr, char *buf, loff_t offset,
			     size_t count)
{
	enum textlcd_message_id id = (uintptr_t)attr->private;
	struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	ret = store_message(lcd, &lcd->messages[id], buf, offset, count);
	if (!ret && id == TEXTLCD_GREETING && lcd->showing_greeting) {
		textlcd_draw_greeting(lcd);
		ret = textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS);
	} else {
		textlcd_unlock(lcd);
	}

	return ret ?: count;
}

#define MESSAGE_ATTR(_name, id)					\
	(&(struct bin_attribute){				\
		.attr = { .name = _name, .mode = 0644 },	\
		.read = message_read,				\
		.write = message_write,				\
		.private = (void *)(id),			\
	})

static struct bin_attribute *message_attrs[] = {
	MESSAGE_ATTR("greeting", TEXTLCD_GREETING),
	MESSAGE_ATTR("shutdown_text", TEXTLCD_SHUTDOWN_TEXT),
	MESSAGE_ATTR("reboot_text", TEXTLCD_REBOOT_TEXT),
	NULL
};

const struct attribute_group textlcd_messages_group = {
	/* Cast, because kernels differ in which of these pointers are const. */
	.bin_attrs = (void *)message_attrs,
};
