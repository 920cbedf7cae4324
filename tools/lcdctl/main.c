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

/* What getopt_long() returns for an operand, when it is told to keep them in order. */
#define OPERAND		1

/* Abbreviations that worked in a release, and that later options would have made ambiguous. */
static const struct option abbreviations[] = {
	{ "a",	no_argument,		NULL, 'a' },
	{ "d",	required_argument,	NULL, 'd' },
	{ "p",	required_argument,	NULL, 'p' },
	{ "r",	required_argument,	NULL, 'r' },
	{ "se",	required_argument,	NULL, ANSWER(ASK_SEEN) },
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
		int has_arg = option->value ? required_argument : no_argument;

		if (!is_answer(option))
			end += sprintf(end, "%c%s", option->code, option->value ? ":" : "");
		/* Two options are called --save. next_option() tells them apart. */
		if (option->code == ANSWER(ASK_SAVE))
			has_arg = optional_argument;
		if (option->code != SAVE_SETTINGS)
			*next++ = (struct option){ option->name, has_arg, NULL, option->code };
	}
}

/* Like getopt_long(), but -5 is an operand. @command is NULL until it has been seen. */
static int next_option(int argc, char **argv, const char *command)
{
	int code;

	if (optind < argc && argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
		optarg = argv[optind++];
		return OPERAND;
	}

	code = getopt_long(argc, argv, short_options, long_options, NULL);
	if (code == '?')
		errx(STATUS_BAD_INPUT,
		     "try 'lcdctl --help'; put -- before text that starts with -");
	if (code != ANSWER(ASK_SAVE) || optarg)
		return code;

	/* After "set", --save stands alone. After "setup", the next word is its answer. */
	if (!strcmp(command ?: argv[optind] ?: "", "set"))
		return SAVE_SETTINGS;
	if (optind == argc)
		errx(STATUS_BAD_INPUT, "--save needs an answer: yes or no");
	optarg = argv[optind++];

	return code;
}

static void store_option(struct request *request, const struct option_info *option)
{
	void *field = (char *)request + option->field;

	if (option->value)
		*(const char **)field = optarg;
	else
		*(bool *)field = true;
}

static void check_usage(const struct command *command, const bool *given, int operands)
{
	bool wrong = operands < command->min_operands || operands > command->max_operands;

	for (const struct option_info *option = options; option->name; option++) {
		if (!given[option->code] || command_has_option(command, option))
			continue;

		if (is_answer(option))
			warnx("%s has no option --%s", command->name, option->name);
		else
			warnx("%s has no option -%c, --%s", command->name, option->code,
			      option->name);
		wrong = true;
	}
	if (!wrong && given['p'] && given['r'])
		errx(STATUS_BAD_INPUT, "give either --position or --row, not both");
	if (wrong)
		errx(STATUS_BAD_INPUT, "usage: lcdctl %s%s%s", command->name,
		     *command->usage ? " " : "", command->usage);
}

/* @name is the value of --device, or NULL. */
static const char *choose_device(const char *name)
{
	const char *from_environment = getenv("TEXTLCD_DEVICE");
	struct stat node;

	if (!name)
		name = from_environment && *from_environment ? from_environment : DEFAULT_DEVICE;
	/* "lcd1" means /dev/lcd1, unless the current directory has a device of that name. */
	if (starts_with(name, "lcd") && !strchr(name, '/') &&
	    (stat(name, &node) || !S_ISCHR(node.st_mode)))
		return format("/dev/%s", name);

	return name;
}

int main(int argc, char **argv)
{
	struct request request = { .operands = argv + 2 };
	bool given[UCHAR_MAX + 1] = { false };
	const struct command *command;
	int code, words = 1;

	build_getopt_tables();
	/* Collect the command and its operands at the start of argv, which getopt has passed. */
	while ((code = next_option(argc, argv, words > 1 ? argv[1] : NULL)) != -1) {
		given[code] = true;
		if (code == OPERAND)
			argv[words++] = optarg;
		else
			store_option(&request, find_option(code));
		/* Everything after the program that "run" starts belongs to that program. */
		if (words > 2 && !strcmp(argv[1], "run"))
			break;
	}
	while (optind < argc)
		argv[words++] = argv[optind++];
	argv[words] = NULL;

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
		check_usage(command, given, words - 2);
		request.device = choose_device(request.device);
		command->run(&request);
	}

	if (fflush(stdout) || ferror(stdout))
		err(STATUS_FAILED, "standard output");

	return STATUS_OK;
}
