/* SPDX-License-Identifier: GPL-2.0 */
/* The commands and options that lcdctl has. */
#ifndef LCDCTL_COMMAND_LINE_H
#define LCDCTL_COMMAND_LINE_H

#include "lcdctl.h"

#define DEFAULT_DEVICE		"/dev/lcd0"
#define MAX_OPTIONS		64
/* The short option for "lcdctl set --save". */
#define SAVE_SETTINGS_OPTION	'S'
/*
 * The code of the option that answers a question of "lcdctl setup". These options have no
 * letters, so their codes start above ASCII.
 */
#define ANSWER_OPTION(question)	(0x80 + (question))

struct option_info {
	/* The letter of the short option, or an ANSWER_OPTION() code. */
	int code;
	const char *name;
	/* The name that --help gives the option's value, or NULL if it takes no value. */
	const char *value_name;
	/* Where struct request stores the option: in a string if it has a value, or in a bool. */
	size_t request_offset;
	const char *help;
};

struct command {
	const char *name;
	void (*run)(const struct request *request);
	/* The command's short options, apart from those that every command has. */
	const char *option_letters;
	int min_operands;
	int max_operands;
	const char *summary;
	const char *usage;
	/* What follows the command's name in an example. */
	const char *example;
};

/* Ends with an entry that has no name. */
extern const struct option_info options[];

static inline bool is_setup_answer(const struct option_info *option)
{
	return option->code >= ANSWER_OPTION(0);
}

const struct option_info *find_option(int code);
const struct command *find_command(const char *name);
bool command_has_option(const struct command *command, const struct option_info *option);
void print_help(const struct command *command);

#endif
