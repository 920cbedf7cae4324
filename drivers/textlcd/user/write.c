// SPDX-License-Identifier: GPL-2.0
/* Writing, and each way by which a writer learns how that went. */

#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "write.h"

/* A write of up to this many bytes is atomic; a longer one goes in such pieces. */
#define ATOMIC_WRITE	4096

/**
 * struct pending_write - an asynchronous write that awaits its update
 * @work: completes it
 * @iocb: the request
 * @change: the number of its change
 * @count: the bytes that it wrote
 */
struct pending_write {
	struct kthread_work work;
	struct kiocb *iocb;
	u64 change;
	size_t count;
};

static bool last_update_failed(struct textlcd *lcd)
{
	return textlcd_outcome(lcd, atomic64_read_acquire(&lcd->shown), TEXTLCD_FOR_TEXT);
}

static int write_piece(struct textlcd_file *opened, const u8 *bytes, size_t count)
{
	struct textlcd *lcd = opened->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (textlcd_stream_detect_utf16(&opened->stream, bytes, count)) {
		textlcd_unlock(lcd);
		dev_warn_ratelimited(opened->dev, "refusing UTF-16 text; save it as UTF-8\n");
		return -EILSEQ;
	}

	textlcd_remove_greeting(lcd);
	textlcd_stream_write(&opened->stream, bytes, count);
	textlcd_unlock(lcd);

	return 0;
}

/* Stops early on a signal or an error; @written says how far it got. */
static int write_pieces(struct textlcd_file *opened, struct iov_iter *from, size_t *written)
{
	u8 *piece;
	int ret;

	piece = kmalloc(min_t(size_t, iov_iter_count(from), ATOMIC_WRITE), GFP_KERNEL);
	if (!piece)
		return -ENOMEM;

	do {
		size_t count = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);

		ret = -EFAULT;
		if (copy_from_iter_full(piece, count, from))
			ret = write_piece(opened, piece, count);
		if (ret)
			break;

		*written += count;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(piece);

	return ret;
}

static void complete_write(struct kthread_work *work)
{
	struct pending_write *pending = container_of(work, struct pending_write, work);
	struct kiocb *iocb = pending->iocb;
	struct textlcd *lcd = to_textlcd_file(iocb->ki_filp)->lcd;
	int ret = textlcd_outcome(lcd, pending->change, TEXTLCD_FOR_TEXT);

	iocb->ki_complete(iocb, ret ?: (long)pending->count);
	kfree(pending);
}

/* Not EAGAIN: io_uring's workers would write in any order, and AIO has none. */
static int submit_async(struct textlcd *lcd, struct kiocb *iocb, size_t count)
{
	struct pending_write *pending = kmalloc(sizeof(*pending), GFP_KERNEL_ACCOUNT);

	if (!pending)
		return textlcd_commit(lcd, TEXTLCD_FOR_TEXT);

	kthread_init_work(&pending->work, complete_write);
	pending->iocb = iocb;
	pending->count = count;
	pending->change = textlcd_submit(lcd);
	textlcd_thread_queue(lcd, &pending->work);

	return -EIOCBQUEUED;
}

/* Have the panel show what a write has changed, and wait for that as the writer wishes. */
static int show(struct textlcd_file *opened, struct kiocb *iocb, size_t count)
{
	bool waits = !(iocb->ki_filp->f_flags & O_NONBLOCK);
	struct textlcd *lcd = opened->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	opened->written = lcd->changes + 1;
	if (waits && !is_sync_kiocb(iocb))
		return submit_async(lcd, iocb, count);
	if (waits && !(iocb->ki_flags & IOCB_NOWAIT))
		return textlcd_commit(lcd, TEXTLCD_FOR_TEXT);

	/* All that can be known now is how the last update went. */
	ret = last_update_failed(lcd) ? -EIO : 0;
	textlcd_submit(lcd);

	return ret;
}

ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *opened = to_textlcd_file(iocb->ki_filp);
	size_t written = 0;
	int ret;

	if (!iov_iter_count(from))
		return READ_ONCE(opened->lcd->gone) ? -ENODEV : 0;

	ret = write_pieces(opened, from, &written);
	/* This tells a seek to where the file is from a rewind. A reader's position stays. */
	if (!(iocb->ki_filp->f_mode & FMODE_READ))
		iocb->ki_pos += written;
	if (written)
		ret = show(opened, iocb, written);
	if (ret)
		return ret;

	return written;
}

int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *opened = to_textlcd_file(file);
	int ret;

	ret = textlcd_lock(opened->lcd);
	if (ret)
		return ret;

	textlcd_stream_erase_stale(&opened->stream);

	return textlcd_commit(opened->lcd, TEXTLCD_FOR_TEXT);
}

/**
 * textlcd_rewind() - let a file's next text replace its last
 * @opened: the file
 *
 * Whether the end of the last text was shown, the next write or close() will tell.
 *
 * Return: 0 or -ENODEV.
 */
int textlcd_rewind(struct textlcd_file *opened)
{
	int ret;

	ret = textlcd_lock(opened->lcd);
	if (ret)
		return ret;

	if (opened->stream.encoding != TEXTLCD_ENCODING_UNKNOWN &&
	    textlcd_stream_rewind(&opened->stream)) {
		opened->written = opened->lcd->changes + 1;
		textlcd_submit(opened->lcd);
	} else {
		textlcd_unlock(opened->lcd);
	}

	return 0;
}

/**
 * textlcd_close() - wait for all that a file has written
 * @opened: the file
 * @last: nobody else can reach it any more, so show what it has left unfinished
 *
 * Return: as textlcd_wait().
 */
int textlcd_close(struct textlcd_file *opened, bool last)
{
	struct textlcd *lcd = opened->lcd;
	u64 written;

	/* Even with nothing to show, the update restores a panel that has come back. */
	if (last && opened->may_write && !textlcd_lock(lcd)) {
		opened->may_write = false;
		if (textlcd_stream_finish(&opened->stream))
			opened->written = lcd->changes + 1;
		textlcd_commit(lcd, 0);
	}

	rt_mutex_lock(&lcd->lock);
	written = opened->written;
	rt_mutex_unlock(&lcd->lock);

	return textlcd_wait(lcd, written, TEXTLCD_FOR_TEXT);
}

__poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *opened = to_textlcd_file(file);
	__poll_t events = EPOLLIN | EPOLLRDNORM;
	struct textlcd *lcd = opened->lcd;
	bool shown;

	poll_wait(file, &lcd->caught_up, wait);
	/* A select() for writing sees only the error. */
	if (textlcd_lock(lcd))
		return EPOLLHUP | EPOLLERR;

	/* Other writers cannot keep this one waiting, and after a failure it may try again. */
	shown = atomic64_read(&lcd->shown) >= (opened->written ?: lcd->changes);
	textlcd_unlock(lcd);
	if (shown)
		events |= EPOLLOUT | EPOLLWRNORM | (last_update_failed(lcd) ? EPOLLERR : 0);

	return events;
}
