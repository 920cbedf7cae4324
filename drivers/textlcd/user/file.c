// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN, /dev/lcdN-rowM, /dev/lcdN-popup and /dev/lcd. */

#include <linux/module.h>
#include <linux/slab.h>

#include "render/render.h"
#include "write.h"

/* Produces what read() returns: the file's rows as UTF-8, each followed by a newline. */
static int print_screen(struct seq_file *seq, void *unused)
{
	struct textlcd_client *client = seq->private;
	const struct textlcd_stream *stream = &client->stream;
	const struct textlcd_screen *screen = stream->screen;
	unsigned int first_row, row, column;
	int ret;

	ret = textlcd_lock(client->lcd);
	if (ret)
		return ret;

	first_row = textlcd_stream_is_row_device(stream) ? TEXTLCD_ZONE_ROW(stream->zone) : 0;
	for (row = first_row; row < first_row + textlcd_stream_row_count(stream); row++) {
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

/*
 * Connects a new client (an open file) to its display, and to the screen, row or new pop-up that
 * the opened file stands for. @misc is NULL unless the file is /dev/lcd.
 */
static int attach_client(struct textlcd_client *client, struct inode *inode,
			 struct miscdevice *misc)
{
	struct textlcd_device *lcd_dev;

	client->stream.zone = TEXTLCD_WHOLE_SCREEN;
	if (misc) {
		lcd_dev = container_of(misc, struct textlcd_device, charlcd);
		client->stream.charlcd = &lcd_dev->lcd.charlcd;
	} else if (iminor(inode) < TEXTLCD_FIRST_ROW_MINOR(0)) {
		lcd_dev = container_of(inode->i_cdev, struct textlcd_device, cdev);
	} else if (iminor(inode) < TEXTLCD_POPUP_MINOR(0)) {
		lcd_dev = container_of(inode->i_cdev, struct textlcd_device, rows_cdev);
		client->stream.zone = TEXTLCD_ROW_ZONE(inode->i_rdev - lcd_dev->rows_cdev.dev);
	} else {
		lcd_dev = container_of(inode->i_cdev, struct textlcd_device, popup_cdev);
		client->popup = textlcd_popup_open(&lcd_dev->lcd);
		if (IS_ERR(client->popup))
			return PTR_ERR(client->popup);
	}

	client->dev = get_device(&lcd_dev->dev);
	client->lcd = &lcd_dev->lcd;
	client->stream.screen = client->popup ? &client->popup->screen : &lcd_dev->lcd.main->screen;

	return 0;
}

static void detach_client(struct textlcd_client *client)
{
	if (client->popup)
		textlcd_popup_close(client->lcd, client->popup);
	put_device(client->dev);
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	/*
	 * For /dev/lcd, the misc core has put its device in private_data. Take the device and
	 * clear the field, which seq_file needs.
	 */
	struct miscdevice *misc = file->private_data;
	struct textlcd_client *client;
	int ret;

	file->private_data = NULL;
	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	ret = attach_client(client, inode, misc);
	if (ret)
		goto free;

	ret = READ_ONCE(client->lcd->gone) ? -ENODEV : single_open(file, print_screen, client);
	if (ret)
		goto detach;

	client->finish_on_close = file->f_mode & FMODE_WRITE;
	/* Remember O_TRUNC now, because the VFS drops it from the flags once the file is open. */
	client->opened_with_trunc = (file->f_flags & (O_TRUNC | O_APPEND)) == O_TRUNC && !misc;
	client->stream.replace_pending = client->opened_with_trunc &&
					 !textlcd_stream_is_row_device(&client->stream);
	file->f_mode |= FMODE_NOWAIT;

	return 0;

detach:
	detach_client(client);
free:
	kfree(client);

	return ret;
}

/*
 * Waits for the file's writes. This is done here because close() returns the result of flush(),
 * not that of release(). But flush() runs for every copy of a descriptor, and more text may
 * follow through another copy: in "{ a; b; } > /dev/lcd0", a closes its copy before b writes. So
 * the text counts as complete only when the last copy is closed.
 */
static int textlcd_flush(struct file *file, fl_owner_t owner)
{
	return textlcd_flush_writes(to_textlcd_client(file), file_count(file) == 1);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_client *client = to_textlcd_client(file);

	/*
	 * Finish the stream if flush() has not. That happens if something other than a descriptor
	 * held the last reference to the file.
	 */
	textlcd_flush_writes(client, true);
	detach_client(client);
	kfree(client);

	return single_release(inode, file);
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_textlcd_client(iocb->ki_filp)->lcd->gone))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

/*
 * Returns true if a seek to position 0 makes the file's next text replace its earlier text.
 * Except on a row's device, the file must be write-only and opened with O_TRUNC. A program that
 * also reads seeks to 0 in order to read again, and does not expect to lose its text.
 */
static bool seek_to_0_restarts_text(struct file *file)
{
	struct textlcd_client *client = to_textlcd_client(file);

	if (textlcd_stream_is_row_device(&client->stream))
		return file->f_mode & FMODE_WRITE;

	return client->opened_with_trunc && (file->f_flags & O_ACCMODE) == O_WRONLY;
}

/* Returns true if the file has moved the cursor or set cells by ioctl, but has written no byte. */
static bool has_only_used_ioctls(struct file *file)
{
	const struct textlcd_stream *stream = &to_textlcd_client(file)->stream;

	return !file->f_pos && seek_to_0_restarts_text(file) &&
	       !textlcd_stream_is_row_device(stream) && !READ_ONCE(stream->replace_pending);
}

static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	/*
	 * A display has no end to seek to. Libraries seek to the end before appending, and
	 * tolerate no error but ESPIPE.
	 */
	if (whence == SEEK_END)
		return -ESPIPE;

	/*
	 * Report position 1 instead of 0. Some libraries save the position and restore it later.
	 * A seek to 0 is a rewind, so the next text would replace what the ioctls did.
	 */
	if (whence == SEEK_CUR && !offset && has_only_used_ioctls(file))
		offset = 1;

	if (whence == SEEK_SET && !offset && seek_to_0_restarts_text(file)) {
		int ret = textlcd_rewind(to_textlcd_client(file));

		if (ret)
			return ret;
	}

	return seq_lseek(file, offset, whence);
}

static long textlcd_unlocked_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct textlcd_client *client = to_textlcd_client(file);

	return textlcd_ioctl(client->lcd, &client->stream, file->f_mode & FMODE_WRITE, cmd,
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
