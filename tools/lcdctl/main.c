// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl: control a textlcd display. This file reads the command line and runs its command.
 *
 * The commands are in control/, draw/, glyph/, settings/, check/ and setup/. They reach the
 * driver through display/, read and measure text with text/, and inspect the machine
 * with system/.
 */

#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "command-line.h"
#include "system/files.h"

/* What getopt_long() returns for an operand when the list of short options starts with "-". */
#define GETOPT_OPERAND		1

/*
 * Earlier releases accepted these abbreviations of long options. Newer options would make them
 * ambiguous, so they are listed as options of their own.
 */
static const struct option abbreviations[] = {
	{ "a",	no_argument,		NULL, 'a' },
	{ "d",	required_argument,	NULL, 'd' },
	{ "p",	required_argument,	NULL, 'p' },
	{ "r",	required_argument,	NULL, 'r' },
	{ "se",	required_argument,	NULL, ANSWER_OPTION(ASK_SEEN) },
	{ "v",	no_argument,		NULL, 'V' },
	{ "w",	required_argument,	NULL, 'w' },
	{ "wi",	required_argument,	NULL, 'w' },
};

static char short_options[2 * MAX_OPTIONS] = "-";
static struct option long_options[MAX_OPTIONS + ARRAY_SIZE(abbreviations)];

static void build_getopt_tables(void)
{
	struct option *next = mempcpy(long_options, abbreviations, sizeof(abbreviations));
	char *end = strchr(short_options, '\0');

	for (const struct option_info *option = options; option->name; option++) {
		int has_arg = option->value_name ? required_argument : no_argument;

		if (!is_setup_answer(option))
			end += sprintf(end, "%c%s", option->code, option->value_name ? ":" : "");
		/*
		 * Both "set" and "setup" have a --save option, but only the one for "setup" takes a
		 * value. List --save once, with an optional value. next_option() decides which one
		 * is meant.
		 */
		if (option->code == ANSWER_OPTION(ASK_SAVE))
			has_arg = optional_argument;
		if (option->code != SAVE_SETTINGS_OPTION)
			*next++ = (struct option){ option->name, has_arg, NULL, option->code };
	}
}

/*
 * Like getopt_long(), but treats a negative number such as -5 as an operand. @command is the
 * name of the command, or NULL if that has not been read yet.
 */
static int next_option(int argc, char **argv, const char *command)
{
	int code;

	if (optind < argc && argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
		optarg = argv[optind++];
		return GETOPT_OPERAND;
	}

	code = getopt_long(argc, argv, short_options, long_options, NULL);
	if (code == '?')
		errx(STATUS_BAD_INPUT,
		     "try 'lcdctl --help'; put -- before text that starts with -");
	if (code != ANSWER_OPTION(ASK_SAVE) || optarg)
		return code;

	/* For "set", --save takes no value. For "setup", the next word is its value. */
	if (!strcmp(command ?: argv[optind] ?: "", "set"))
		return SAVE_SETTINGS_OPTION;
	if (optind == argc)
		errx(STATUS_BAD_INPUT, "--save needs an answer: yes or no");
	optarg = argv[optind++];

	return code;
}

static void store_option(struct request *request, const struct option_info *option)
{
	void *destination = (char *)request + option->request_offset;

	if (option->value_name)
		*(const char **)destination = optarg;
	else
		*(bool *)destination = true;
}

static void check_usage(const struct command *command, const bool *option_given, int operand_count)
{
	bool has_error = operand_count < command->min_operands ||
			 operand_count > command->max_operands;

	for (const struct option_info *option = options; option->name; option++) {
		if (!option_given[option->code] || command_has_option(command, option))
			continue;

		if (is_setup_answer(option))
			warnx("%s has no option --%s", command->name, option->name);
		else
			warnx("%s has no option -%c, --%s", command->name, option->code,
			      option->name);
		has_error = true;
	}
	if (!has_error && option_given['p'] && option_given['r'])
		errx(STATUS_BAD_INPUT, "give either --position or --row, not both");
	if (has_error)
		errx(STATUS_BAD_INPUT, "usage: lcdctl %s%s%s", command->name,
		     *command->usage ? " " : "", command->usage);
}

/* Returns the path of the display to use. @name is the value of --device, or NULL. */
static const char *choose_device(const char *name)
{
	const char *from_environment = getenv("TEXTLCD_DEVICE");
	struct stat file_status;

	if (!name)
		name = from_environment && *from_environment ? from_environment : DEFAULT_DEVICE;
	/* "lcd1" means /dev/lcd1, unless the current directory has a device of that name. */
	if (starts_with(name, "lcd") && !strchr(name, '/') &&
	    (stat(name, &file_status) || !S_ISCHR(file_status.st_mode)))
		return format("/dev/%s", name);

	return name;
}

int main(int argc, char **argv)
{
	struct request request = { .operands = argv + 2 };
	bool option_given[UCHAR_MAX + 1] = { false };
	const struct command *command;
	int code, word_count = 1;

	build_getopt_tables();
	/*
	 * Move the command to argv[1], and its operands after it. getopt has finished with those
	 * entries.
	 */
	while ((code = next_option(argc, argv, word_count > 1 ? argv[1] : NULL)) != -1) {
		option_given[code] = true;
		if (code == GETOPT_OPERAND)
			argv[word_count++] = optarg;
		else
			store_option(&request, find_option(code));
		/* Everything after the program that "run" starts belongs to that program. */
		if (word_count > 2 && !strcmp(argv[1], "run"))
			break;
	}
	while (optind < argc)
		argv[word_count++] = argv[optind++];
	argv[word_count] = NULL;

	command = argv[1] ? find_command(argv[1]) : NULL;
	if (request.help) {
		print_help(command);
	} else if (request.version) {
		puts("lcdctl " VERSION);
	} else if (!argv[1]) {
		errx(STATUS_BAD_INPUT, "no command; try 'lcdctl --help'");
	} else if (!command) {
		errx(STATUS_BAD_INPUT, "unknown command '%s'; try 'lcdctl --help'", argv[1]);
	} else {
		check_usage(command, option_given, word_count - 2);
		request.device = choose_device(request.device);
		command->run(&request);
	}

	if (fflush(stdout) || ferror(stdout))
		err(STATUS_FAILED, "standard output");

	return STATUS_OK;
}
