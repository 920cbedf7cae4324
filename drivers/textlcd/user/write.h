/* SPDX-License-Identifier: GPL-2.0 */
/* The state of an open file, and the file operations that write.c provides to file.c. */
#ifndef TEXTLCD_WRITE_H
#define TEXTLCD_WRITE_H

#include <linux/fs.h>
#include <linux/seq_file.h>

#include "class.h"

/**
 * struct textlcd_client - the state of an open file
 * @dev: the display's class device, on which the file holds a reference
 * @lcd: the display
 * @popup: the file's pop-up, or NULL if it uses the main screen
 * @opened_with_trunc: the file was opened with O_TRUNC and without O_APPEND, like a shell's ">"
 * @finish_on_close: the file is open for writing, and textlcd_stream_finish() has yet to be called
 *	for its last close()
 * @stream: the state of the text being written
 * @last_change_written: the number of the last change that this file submitted, or 0
 *
 * &textlcd.lock protects @stream and @last_change_written.
 */
struct textlcd_client {
	struct device *dev;
	struct textlcd *lcd;
	struct textlcd_layer *popup;
	bool opened_with_trunc;
	bool finish_on_close;
	struct textlcd_stream stream;
	u64 last_change_written;
};

static inline struct textlcd_client *to_textlcd_client(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from);
int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync);
int textlcd_rewind(struct textlcd_client *client);
int textlcd_flush_writes(struct textlcd_client *client, bool is_last_close);
__poll_t textlcd_poll(struct file *file, struct poll_table_struct *wait);

#endif
