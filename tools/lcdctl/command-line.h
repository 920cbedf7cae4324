/* SPDX-License-Identifier: GPL-2.0 */
/* The commands and options that lcdctl has. */
#ifndef LCDCTL_COMMAND_LINE_H
#define LCDCTL_COMMAND_LINE_H

#include "lcdctl.h"

#define DEFAULT_DEVICE		"/dev/lcd0"
#define MAX_OPTIONS		64
/* The letter of "set --save". */
#define SAVE_SETTINGS		'S'
/* The options that answer setup's questions have no letters, so their codes are above ASCII. */
#define ANSWER(question)	(0x80 + (question))

struct option_info {
	/* Its letter, or an ANSWER(). */
	int code;
	const char *name;
	/* What --help calls its value, or NULL if it takes none. */
	const char *value;
	/* Its offset in struct request: a string if it takes a value, and otherwise a bool. */
	size_t field;
	const char *help;
};

struct command {
	const char *name;
	void (*run)(const struct request *request);
	/* The letters of its options, besides those that every command has. */
	const char *options;
	int min_operands;
	int max_operands;
	const char *summary;
	const char *usage;
	/* What follows the command's name in an example. */
	const char *example;
};

/* Ends with an entry that has no name. */
extern const struct option_info options[];

static inline bool is_answer(const struct option_info *option)
{
	return option->code >= ANSWER(0);
}

const struct option_info *find_option(int code);
const struct command *find_command(const char *name);
bool command_has_option(const struct command *command, const struct option_info *option);
void print_help(const struct command *command);

#endif
