// SPDX-License-Identifier: GPL-2.0
/* Writing text, and reporting the result through write(), fsync(), close() and poll(). */

#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "write.h"

/* A write of up to this many bytes is atomic. A longer one is split into pieces of this size. */
#define ATOMIC_WRITE_SIZE	4096

/**
 * struct pending_write - an asynchronous write that awaits its update
 * @work: completes the write
 * @iocb: the request
 * @change: the write's sequence number, from textlcd_unlock_and_submit()
 * @count: the number of bytes written
 */
struct pending_write {
	struct kthread_work work;
	struct kiocb *iocb;
	u64 change;
	size_t count;
};

static bool last_update_failed(struct textlcd *lcd)
{
	u64 change = atomic64_read_acquire(&lcd->last_finished);

	return textlcd_change_status(lcd, change, TEXTLCD_TEXT_PARTS);
}

static int write_piece(struct textlcd_client *client, const u8 *bytes, size_t count)
{
	struct textlcd *lcd = client->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (textlcd_stream_detect_utf16(&client->stream, bytes, count)) {
		textlcd_unlock(lcd);
		dev_warn_ratelimited(client->dev, "refusing UTF-16 text; save it as UTF-8\n");
		return -EILSEQ;
	}

	textlcd_remove_greeting(lcd, client->stream.screen);
	textlcd_stream_write(&client->stream, bytes, count);
	textlcd_apply_requests(lcd, client->stream.screen);
	textlcd_unlock(lcd);

	return 0;
}

/*
 * Writes the bytes to the screen, ATOMIC_WRITE_SIZE at a time. Stops early on a signal or an
 * error. @written receives the number of bytes that were accepted.
 */
static int write_pieces(struct textlcd_client *client, struct iov_iter *from, size_t *written)
{
	u8 *piece;
	int ret;

	piece = kmalloc(min_t(size_t, iov_iter_count(from), ATOMIC_WRITE_SIZE), GFP_KERNEL);
	if (!piece)
		return -ENOMEM;

	do {
		size_t count = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE_SIZE);

		ret = -EFAULT;
		if (copy_from_iter_full(piece, count, from))
			ret = write_piece(client, piece, count);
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
	struct textlcd *lcd = to_textlcd_client(iocb->ki_filp)->lcd;
	int ret = textlcd_change_status(lcd, pending->change, TEXTLCD_TEXT_PARTS);

	iocb->ki_complete(iocb, ret ?: (long)pending->count);
	kfree(pending);
}

/*
 * Unlocks, submits an asynchronous write, and has the thread complete it after the update. If
 * there is no memory for that, waits for the update instead. Never returns -EAGAIN, because
 * io_uring would then retry writes in any order, and AIO would not retry at all.
 */
static int submit_async(struct textlcd *lcd, struct kiocb *iocb, size_t count)
{
	struct pending_write *pending = kmalloc(sizeof(*pending), GFP_KERNEL_ACCOUNT);

	if (!pending)
		return textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS);

	kthread_init_work(&pending->work, complete_write);
	pending->iocb = iocb;
	pending->count = count;
	pending->change = textlcd_unlock_and_submit(lcd);
	textlcd_queue_on_thread(lcd, &pending->work);

	return -EIOCBQUEUED;
}

/* Schedules the update for a write, and waits for it unless the writer asked not to. */
static int submit_write(struct textlcd_client *client, struct kiocb *iocb, size_t count)
{
	bool blocking = !(iocb->ki_filp->f_flags & O_NONBLOCK);
	struct textlcd *lcd = client->lcd;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	client->last_change_written = lcd->last_change + 1;
	if (blocking && !is_sync_kiocb(iocb))
		return submit_async(lcd, iocb, count);
	if (blocking && !(iocb->ki_flags & IOCB_NOWAIT))
		return textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS);

	/*
	 * This writer does not wait for its own update, so report the result of the previous
	 * one.
	 */
	ret = last_update_failed(lcd) ? -EIO : 0;
	textlcd_unlock_and_submit(lcd);

	return ret;
}

ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_client *client = to_textlcd_client(iocb->ki_filp);
	size_t written = 0;
	int ret;

	if (!iov_iter_count(from))
		return READ_ONCE(client->lcd->gone) ? -ENODEV : 0;

	ret = write_pieces(client, from, &written);
	/*
	 * Advance the position. If it stayed at 0, a program that saved and restored it would
	 * seek to 0, which makes the next text replace the old. But if the file is also open for
	 * reading, leave the position to read().
	 */
	if (!(iocb->ki_filp->f_mode & FMODE_READ))
		iocb->ki_pos += written;
	if (written)
		ret = submit_write(client, iocb, written);
	if (ret)
		return ret;

	return written;
}

int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_client *client = to_textlcd_client(file);
	int ret;

	ret = textlcd_lock(client->lcd);
	if (ret)
		return ret;

	textlcd_stream_erase_stale(&client->stream);

	return textlcd_unlock_and_wait(client->lcd, TEXTLCD_TEXT_PARTS);
}

/*
 * Handles a seek to position 0, after which the file's next text replaces its earlier text. This
 * does not wait for the panel: the next write() or close() reports a failure.
 */
int textlcd_rewind(struct textlcd_client *client)
{
	int ret;

	ret = textlcd_lock(client->lcd);
	if (ret)
		return ret;

	if (textlcd_stream_rewind(&client->stream)) {
		client->last_change_written = client->lcd->last_change + 1;
		textlcd_unlock_and_submit(client->lcd);
	} else {
		textlcd_unlock(client->lcd);
	}

	return 0;
}

/*
 * Waits until all that the file has written is shown. If @is_last_close is set, no more text can
 * follow, so it first shows the bytes of an unfinished character, and erases what remains of
 * replaced text.
 */
int textlcd_flush_writes(struct textlcd_client *client, bool is_last_close)
{
	struct textlcd *lcd = client->lcd;
	u64 last_change_written;

	/* Update even if nothing has changed, since that restores a panel that was reconnected. */
	if (is_last_close && client->finish_on_close && !textlcd_lock(lcd)) {
		client->finish_on_close = false;
		if (textlcd_stream_finish(&client->stream))
			client->last_change_written = lcd->last_change + 1;
		textlcd_unlock_and_wait(lcd, 0);
	}

	rt_mutex_lock(&lcd->lock);
	last_change_written = client->last_change_written;
	rt_mutex_unlock(&lcd->lock);

	return textlcd_wait_for_change(lcd, last_change_written, TEXTLCD_TEXT_PARTS);
}

__poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_client *client = to_textlcd_client(file);
	__poll_t events = EPOLLIN | EPOLLRDNORM;
	struct textlcd *lcd = client->lcd;
	bool writes_finished;

	poll_wait(file, &lcd->update_done, wait);
	/* If the display has gone, add EPOLLERR: EPOLLHUP does not wake a select() for writing. */
	if (textlcd_lock(lcd))
		return EPOLLHUP | EPOLLERR;

	/*
	 * Report the file as writable once an update has tried to show its writes, even if that
	 * update failed. A file that has not written waits for the changes of all other files.
	 */
	writes_finished = atomic64_read(&lcd->last_finished) >=
			  (client->last_change_written ?: lcd->last_change);
	textlcd_unlock(lcd);
	if (writes_finished)
		events |= EPOLLOUT | EPOLLWRNORM | (last_update_failed(lcd) ? EPOLLERR : 0);

	return events;
}
