// SPDX-License-Identifier: GPL-2.0
/* The file operations that all of a display's device nodes share. */

#include <linux/module.h>
#include <linux/slab.h>

#include "render/render.h"
#include "write.h"

static int print_screen(struct seq_file *seq, void *unused)
{
	struct textlcd_client *client = seq->private;
	const struct textlcd_screen *screen = &client->lcd->screen;
	const struct textlcd_stream *stream = &client->stream;
	unsigned int first, row, column;
	int ret;

	ret = textlcd_lock(client->lcd);
	if (ret)
		return ret;

	first = textlcd_stream_is_row(stream) ? TEXTLCD_ZONE_ROW(stream->zone) : 0;
	for (row = first; row < first + textlcd_stream_rows(stream); row++) {
		for (column = 0; column < screen->layout.columns; column++) {
			unsigned int cell = hd44780_cell(&screen->layout, row, column);
			u8 bytes[TEXTLCD_UTF8_MAX];

			seq_write(seq, bytes,
				  textlcd_utf8_encode(textlcd_char_for_read(screen, cell), bytes));
		}
		seq_putc(seq, '\n');
	}
	textlcd_unlock(client->lcd);

	return 0;
}

static int open_display(struct textlcd_node *node, struct file *file, unsigned int zone,
			bool charlcd)
{
	struct textlcd *lcd = &node->lcd;
	struct textlcd_client *client;
	int ret;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	client->lcd = lcd;
	client->may_write = file->f_mode & FMODE_WRITE;
	client->stream.screen = &lcd->screen;
	client->stream.charlcd = charlcd ? &lcd->charlcd : NULL;
	client->stream.zone = zone;
	/* The VFS drops O_TRUNC from the flags once the file is open. */
	client->truncates = (file->f_flags & (O_TRUNC | O_APPEND)) == O_TRUNC && !charlcd;
	client->stream.replace_pending = client->truncates && zone == TEXTLCD_WHOLE_SCREEN;

	ret = single_open(file, print_screen, client);
	if (ret) {
		kfree(client);
		return ret;
	}

	file->f_mode |= FMODE_NOWAIT;
	client->dev = get_device(&node->dev);

	return 0;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct miscdevice *misc = file->private_data;
	unsigned int zone = TEXTLCD_WHOLE_SCREEN;
	struct textlcd_node *node;

	file->private_data = NULL;
	if (misc) {
		node = container_of(misc, struct textlcd_node, charlcd);
	} else if (iminor(inode) < TEXTLCD_MAX_DISPLAYS) {
		node = container_of(inode->i_cdev, struct textlcd_node, cdev);
	} else {
		node = container_of(inode->i_cdev, struct textlcd_node, rows_cdev);
		zone = TEXTLCD_ROW_ZONE(inode->i_rdev - node->rows_cdev.dev);
	}

	return open_display(node, file, zone, misc);
}

/*
 * close() returns the result of flush(), not that of release(). But flush() runs for every
 * copy of a descriptor, and in "{ a; b; } > /dev/lcd0" a closes its copy before b writes.
 */
static int textlcd_flush(struct file *file, fl_owner_t owner)
{
	return textlcd_close(to_textlcd_client(file), file_count(file) == 1);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_client *client = to_textlcd_client(file);

	/* The last reference may have been held by something other than a descriptor. */
	textlcd_close(client, true);
	put_device(client->dev);
	kfree(client);

	return single_release(inode, file);
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_textlcd_client(iocb->ki_filp)->lcd->gone))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

/* A file that is also read is rewound to read it again, which must not replace the screen. */
static bool rewinds_for_writing(struct file *file)
{
	struct textlcd_client *client = to_textlcd_client(file);

	if (textlcd_stream_is_row(&client->stream))
		return file->f_mode & FMODE_WRITE;

	return client->truncates && (file->f_flags & O_ACCMODE) == O_WRONLY;
}

/* Whether a rewind would now lose a cursor position that was set by an ioctl. */
static bool has_only_moved_cursor(struct file *file)
{
	const struct textlcd_stream *stream = &to_textlcd_client(file)->stream;

	return !file->f_pos && rewinds_for_writing(file) && !textlcd_stream_is_row(stream) &&
	       !READ_ONCE(stream->replace_pending);
}

static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	/* Libraries seek to the end before they append, and tolerate only this error. */
	if (whence == SEEK_END)
		return -ESPIPE;

	/* Never report position 0 then, or a library that restores it would rewind. */
	if (whence == SEEK_CUR && !offset && has_only_moved_cursor(file))
		offset = 1;

	if (whence == SEEK_SET && !offset && rewinds_for_writing(file)) {
		int ret = textlcd_rewind(to_textlcd_client(file));

		if (ret)
			return ret;
	}

	return seq_lseek(file, offset, whence);
}

static long textlcd_unlocked_ioctl(struct file *file, unsigned int request, unsigned long arg)
{
	struct textlcd_client *client = to_textlcd_client(file);

	return textlcd_ioctl(client->lcd, &client->stream, file->f_mode & FMODE_WRITE, request,
			     (void __user *)arg);
}

const struct file_operations textlcd_fops = {
	.owner		= THIS_MODULE,
	.open		= textlcd_open,
	.flush		= textlcd_flush,
	.release	= textlcd_release,
	.read_iter	= textlcd_read_iter,
	.llseek		= textlcd_llseek,
	.write_iter	= textlcd_write_iter,
	.splice_write	= iter_file_splice_write,
	.fsync		= textlcd_fsync,
	.poll		= textlcd_poll,
	.unlocked_ioctl	= textlcd_unlocked_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
