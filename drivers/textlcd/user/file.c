// SPDX-License-Identifier: GPL-2.0
/* File operations of /dev/lcdN and /dev/lcd, which differ only in their language. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "node.h"
#include "render/render.h"

/* A write of up to this many bytes is atomic; a longer one goes in such pieces. */
#define ATOMIC_WRITE	4096

/**
 * struct textlcd_file - an open file
 * @dev: its class device, on which it holds a reference
 * @lcd: its display
 * @stream: what it has written so far
 * @written: the number of the last change that it wrote, or 0
 *
 * &textlcd.lock guards the last two.
 */
struct textlcd_file {
	struct device *dev;
	struct textlcd *lcd;
	struct textlcd_stream stream;
	u64 written;
};

static struct textlcd_file *to_textlcd_file(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int show_screen(struct seq_file *seq, void *unused)
{
	struct textlcd_file *opened = seq->private;
	const struct textlcd_screen *screen = &opened->lcd->screen;
	unsigned int row, column;
	int ret;

	ret = textlcd_lock(opened->lcd);
	if (ret)
		return ret;

	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < screen->layout.columns; column++) {
			unsigned int cell = hd44780_cell(&screen->layout, row, column);
			u8 bytes[TEXTLCD_UTF8_MAX];

			seq_write(seq, bytes,
				  textlcd_encode(textlcd_readable_char(screen, cell), bytes));
		}
		seq_putc(seq, '\n');
	}
	mutex_unlock(&opened->lcd->lock);

	return 0;
}

static int open_display(struct textlcd_node *node, struct file *file, bool charlcd)
{
	struct textlcd *lcd = &node->lcd;
	struct textlcd_file *opened;
	int ret;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	opened = kzalloc(sizeof(*opened), GFP_KERNEL_ACCOUNT);
	if (!opened)
		return -ENOMEM;

	opened->lcd = lcd;
	opened->stream.screen = &lcd->screen;
	opened->stream.dialect = charlcd ? &lcd->dialect : NULL;
	/* The VFS drops O_TRUNC from the flags once the file is open. */
	opened->stream.replaces = !charlcd && (file->f_flags & (O_TRUNC | O_APPEND)) == O_TRUNC;

	ret = single_open(file, show_screen, opened);
	if (ret) {
		kfree(opened);
		return ret;
	}

	opened->dev = get_device(&node->dev);

	return 0;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct miscdevice *misc = file->private_data;

	if (!misc)
		return open_display(container_of(inode->i_cdev, struct textlcd_node, cdev), file,
				    false);

	file->private_data = NULL;

	return open_display(container_of(misc, struct textlcd_node, charlcd), file, true);
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *opened = to_textlcd_file(file);
	struct textlcd *lcd = opened->lcd;

	if (file->f_mode & FMODE_WRITE && !textlcd_lock(lcd)) {
		textlcd_stream_end(&opened->stream);
		textlcd_commit(lcd);
	}

	put_device(opened->dev);
	kfree(opened);

	return single_release(inode, file);
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_textlcd_file(iocb->ki_filp)->lcd->gone))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	/* Libraries seek to the end to append, and forgive only this error. */
	return whence == SEEK_END ? -ESPIPE : seq_lseek(file, offset, whence);
}

static int write_piece(struct textlcd_file *opened, const u8 *bytes, size_t count, u64 *change)
{
	struct textlcd *lcd = opened->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (textlcd_stream_refuses(&opened->stream, bytes, count)) {
		mutex_unlock(&lcd->lock);
		dev_warn_ratelimited(opened->dev, "refusing UTF-16 text; save it as UTF-8\n");
		return -EILSEQ;
	}

	textlcd_remove_greeting(lcd);
	textlcd_stream_write(&opened->stream, bytes, count);
	opened->written = lcd->changes + 1;
	*change = textlcd_unlock_changed(lcd);

	return 0;
}

/* Returns the bytes taken or, if there are none, the error. */
static ssize_t write_pieces(struct textlcd_file *opened, struct iov_iter *from, u64 *change)
{
	ssize_t written = 0;
	u8 *piece;
	int ret;

	piece = kmalloc(min_t(size_t, iov_iter_count(from), ATOMIC_WRITE), GFP_KERNEL);
	if (!piece)
		return -ENOMEM;

	do {
		size_t count = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);

		ret = -EFAULT;
		if (copy_from_iter_full(piece, count, from))
			ret = write_piece(opened, piece, count, change);
		if (ret)
			break;

		written += count;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(piece);

	return written ?: ret;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *opened = to_textlcd_file(iocb->ki_filp);
	ssize_t written;
	u64 change = 0;

	if (!iov_iter_count(from))
		return READ_ONCE(opened->lcd->gone) ? -ENODEV : 0;

	written = write_pieces(opened, from, &change);
	if (written < 0)
		return written;

	if (!(iocb->ki_filp->f_flags & O_NONBLOCK))
		return textlcd_update(opened->lcd, change) ?: written;

	textlcd_update_soon(opened->lcd);

	return written;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *opened = to_textlcd_file(file);
	int ret;

	ret = textlcd_lock(opened->lcd);
	if (ret)
		return ret;

	textlcd_stream_wipe(&opened->stream);

	return textlcd_commit(opened->lcd);
}

static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *opened = to_textlcd_file(file);
	struct textlcd *lcd = opened->lcd;
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	poll_wait(file, &lcd->caught_up, wait);
	if (textlcd_lock(lcd))
		return EPOLLHUP;

	/* Other writers cannot keep this one waiting, and after a failure it may try again. */
	if (textlcd_has_shown(lcd, opened->written ?: lcd->changes))
		events |= EPOLLOUT | EPOLLWRNORM | (READ_ONCE(lcd->failed) ? EPOLLERR : 0);
	mutex_unlock(&lcd->lock);

	return events;
}

static long textlcd_unlocked_ioctl(struct file *file, unsigned int request, unsigned long arg)
{
	struct textlcd_file *opened = to_textlcd_file(file);

	return textlcd_ioctl(opened->lcd, &opened->stream, file->f_mode & FMODE_WRITE, request,
			     (void __user *)arg);
}

const struct file_operations textlcd_fops = {
	.owner		= THIS_MODULE,
	.open		= textlcd_open,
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
