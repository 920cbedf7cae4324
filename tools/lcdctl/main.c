// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl: control a textlcd display. Read the command line and run its command.
 *
 * The commands are in control/, draw/, glyph/, check/ and setup/. They reach the driver
 * through display/, read and measure text with text/, and learn about the machine from system/.
 */

#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define DEFAULT_DEVICE	"/dev/lcd0"
#define ANY_NUMBER	INT_MAX
/* What getopt() returns for an operand when it keeps them in order. */
#define OPERAND		1
/* The flags of setup have no letters, so they take codes beyond ASCII. */
#define ANSWER(question)	(0x80 + (question))
/* In a command's options, stands for all of those. */
#define ANSWERS			"?"
#define AS_OPTION(question, flag, ...)	{ flag, required_argument, NULL, ANSWER(question) },
#define AS_ROW(question, ...) \
	[question] = { __VA_ARGS__ },

static const struct {
	const char *flag;
	const char *answers;
} questions[] = {
	SETUP_FLAGS(AS_ROW)
};

static const struct command {
	const char *name;
	void (*run)(const struct request *request);
	/* The letters of its options, besides those of every command. */
	const char *options;
	int min_operands;
	int max_operands;
	const char *usage;
	const char *summary;
} commands[] = {
	{ "print", run_print, "anprAW", 0, ANY_NUMBER,
	  "[-a | -p ROW,COLUMN | [-r ROW] [-A ALIGNMENT] [-W]] [-n] [TEXT...]",
	  "show text, or standard input" },
	{ "run", run_run, "", 1, ANY_NUMBER,
	  "COMMAND [ARGUMENT...]", "show a terminal program" },
	{ "clear", run_clear, "", 0, 0,
	  "", "blank the screen" },
	{ "read", run_read, "", 0, 0,
	  "", "print the screen" },
	{ "info", run_info, "", 0, 0,
	  "", "print size, ROM and hardware" },
	{ "cursor", run_cursor, "", 0, 1,
	  "[ROW,COLUMN | home]", "print or move the cursor" },
	{ "mode", run_mode, "", 0, ANY_NUMBER,
	  "[NAME=on|off...]", "print or change the modes" },
	{ "shift", run_shift, "r", 0, 1,
	  "[-r ROW] [CELLS]", "print or add to the shift" },
	{ "glyph", run_glyph, "", 2, 3,
	  "define SLOT [FILE] | show SLOT | release SLOT", "your own characters" },
	{ "backlight", run_backlight, "", 0, 1,
	  "[LEVEL[%] | on | off]", "print or set the backlight" },
	{ "contrast", run_contrast, "", 0, 1,
	  "[LEVEL[%]]", "print or set the contrast" },
	{ "autocontrast", run_autocontrast, "ic", 3, ANY_NUMBER,
	  "[-i SECONDS] [-c COUNT] FILE CELSIUS:LEVEL[%] CELSIUS:LEVEL[%]...",
	  "follow a temperature sensor" },
	{ "pages", run_pages, "rHic", 0, ANY_NUMBER,
	  "[-r ROW] [-H ROWS] [-i SECONDS] [-c COUNT] [TEXT...]",
	  "show a long text a screenful at a time" },
	{ "marquee", run_marquee, "riPcf", 0, ANY_NUMBER,
	  "[-r ROW] [-i SECONDS] [-P SECONDS] [-c COUNT] [-f | TEXT...]",
	  "scroll text along one row" },
	{ "bar", run_bar, "pw", 1, 1,
	  "[-p ROW,COLUMN] [-w CELLS] DOTS | PERCENT%", "draw a bar graph" },
	{ "big", run_big, "pwH", 1, 1,
	  "[-p ROW,COLUMN] [-w CELLS] [-H 2|4] TEXT", "draw big digits, with : . - ° C F %" },
	{ "resync", run_resync, "", 0, 0,
	  "", "restore a garbled panel" },
	{ "check", run_check, "", 0, 1,
	  "[text | dots | rom | ram]", "check the installation, the wiring and the ROM" },
	{ "setup", run_setup, ANSWERS, 0, 0,
	  "[--QUESTION ANSWER...]", "find a display, try it and keep it" },
	{ "report", run_report, "", 0, 0,
	  "", "print what a bug report needs" },
};

static const char short_options[] = "-d:hVanp:r:w:H:i:c:A:fWP:";

static const struct option long_options[] = {
	{ "device",	required_argument,	NULL, 'd' },
	{ "help",	no_argument,		NULL, 'h' },
	{ "version",	no_argument,		NULL, 'V' },
	{ "append",	no_argument,		NULL, 'a' },
	{ "no-newline",	no_argument,		NULL, 'n' },
	{ "position",	required_argument,	NULL, 'p' },
	{ "row",	required_argument,	NULL, 'r' },
	{ "width",	required_argument,	NULL, 'w' },
	{ "height",	required_argument,	NULL, 'H' },
	{ "interval",	required_argument,	NULL, 'i' },
	{ "count",	required_argument,	NULL, 'c' },
	{ "align",	required_argument,	NULL, 'A' },
	{ "follow",	no_argument,		NULL, 'f' },
	{ "wrap",	no_argument,		NULL, 'W' },
	{ "pause",	required_argument,	NULL, 'P' },
	SETUP_FLAGS(AS_OPTION)
	/* Abbreviations that a release took, before other names began alike. */
	{ "a",		no_argument,		NULL, 'a' },
	{ "d",		required_argument,	NULL, 'd' },
	{ "p",		required_argument,	NULL, 'p' },
	{ "r",		required_argument,	NULL, 'r' },
	{ "v",		no_argument,		NULL, 'V' },
	{ "w",		required_argument,	NULL, 'w' },
	{ "wi",		required_argument,	NULL, 'w' },
	{ NULL, 0, NULL, 0 }
};

static const char options_help[] =
	"Options:\n"
	"  -d, --device DEVICE        the display (default " DEFAULT_DEVICE ")\n"
	"  -a, --append               go on from the cursor, and keep the other text\n"
	"  -n, --no-newline           do not end TEXT with a newline\n"
	"  -p, --position ROW,COLUMN  start there, and keep the other text\n"
	"  -r, --row ROW              the row to act on, or the first of them\n"
	"  -A, --align ALIGNMENT      left, center or right\n"
	"  -W, --wrap                 break lines at spaces, and show the start\n"
	"  -f, --follow               each line of input replaces the last\n"
	"  -w, --width CELLS          how much of the row to take (default: the rest)\n"
	"  -H, --height ROWS          rows for each page, or for each digit: 2 or 4\n"
	"  -i, --interval SECONDS     time between steps, pages or readings\n"
	"  -P, --pause SECONDS        rest on the text's start (default: 1.5)\n"
	"  -c, --count COUNT          stop after so many turns or readings\n"
	"  -h, --help                 print this help\n"
	"  -V, --version              print the version\n"
	"\n"
	"The questions of setup:\n";

static const char closing_help[] =
	"Rows, columns and slots count from 0.\n"
	"Modes: display, cursor, blink, right-to-left, autoshift.\n"
	"Exit status: 0 done, 1 failed, 2 bad input, 3 no display, 4 no permission,\n"
	"5 the display cannot do that, 6 the check found a fault. See lcdctl(1).\n";

const char *question_flag(enum question question)
{
	return questions[question].flag;
}

static void print_help(void)
{
	puts("Usage: lcdctl [-d DEVICE] COMMAND [OPTION...] [ARGUMENT...]\n"
	     "Control a character LCD of the textlcd driver.\n\nCommands:");
	for (const struct command *command = commands; command < commands + ARRAY_SIZE(commands);
	     command++) {
		printf("  %-13s%s\n", command->name, command->summary);
		if (*command->usage)
			printf("%17s%s\n", "", command->usage);
	}
	printf("\n%s", options_help);
	for (int i = 0; i < QUESTIONS; i++)
		printf("  --%s %s\n", questions[i].flag, questions[i].answers);
	printf("\n%s", closing_help);
}

/* As getopt_long(), but -5 is a number and not an option. */
static int next_option(int argc, char **argv)
{
	if (optind < argc && argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
		optarg = argv[optind++];
		return OPERAND;
	}

	return getopt_long(argc, argv, short_options, long_options, NULL);
}

static void take_option(struct request *request, int letter)
{
	switch (letter) {
	case 'd':
		request->device = optarg;
		break;
	case 'a':
		request->append = true;
		break;
	case 'n':
		request->no_newline = true;
		break;
	case 'p':
		request->position = optarg;
		break;
	case 'r':
		request->row = optarg;
		break;
	case 'w':
		request->width = optarg;
		break;
	case 'H':
		request->height = optarg;
		break;
	case 'i':
		request->interval = optarg;
		break;
	case 'c':
		request->count = optarg;
		break;
	case 'A':
		request->align = optarg;
		break;
	case 'f':
		request->follow = true;
		break;
	case 'W':
		request->wrap = true;
		break;
	case 'P':
		request->pause = optarg;
		break;
	case ANSWER(0) ... ANSWER(QUESTIONS - 1):
		request->answers[letter - ANSWER(0)] = optarg;
		break;
	case '?':
		errx(STATUS_BAD_INPUT,
		     "try 'lcdctl --help'; put -- before text that starts with -");
	}
}

static const struct command *find_command(const char *name)
{
	if (!name)
		errx(STATUS_BAD_INPUT, "no command; try 'lcdctl --help'");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	errx(STATUS_BAD_INPUT, "unknown command '%s'; try 'lcdctl --help'", name);
}

static void check_usage(const struct command *command, bool *given, int operands)
{
	bool wrong = operands < command->min_operands || operands > command->max_operands;

	for (const struct option *option = long_options; option->name; option++) {
		bool is_answer = option->val >= ANSWER(0);

		if (!given[option->val] || option->val == 'd' ||
		    strchr(command->options, is_answer ? *ANSWERS : option->val))
			continue;

		if (is_answer)
			warnx("%s has no option --%s", command->name, option->name);
		else
			warnx("%s has no option -%c, --%s", command->name, option->val,
			      option->name);
		/* Not again, by an abbreviation. */
		given[option->val] = false;
		wrong = true;
	}
	if (wrong)
		errx(STATUS_BAD_INPUT, "usage: lcdctl %s%s%s", command->name,
		     *command->usage ? " " : "", command->usage);
}

int main(int argc, char **argv)
{
	struct request request = { .device = DEFAULT_DEVICE, .operands = argv + 2 };
	bool given[UCHAR_MAX + 1] = { false };
	int letter, words = 1;

	/* The command and its operands gather at the front, which getopt() has passed. */
	while ((letter = next_option(argc, argv)) != -1) {
		given[letter] = true;
		if (letter == OPERAND)
			argv[words++] = optarg;
		else
			take_option(&request, letter);
		/* The rest belongs to the command that is to be run. */
		if (words > 2 && !strcmp(argv[1], "run"))
			break;
	}
	while (optind < argc)
		argv[words++] = argv[optind++];
	argv[words] = NULL;

	if (given['h']) {
		print_help();
	} else if (given['V']) {
		puts("lcdctl " VERSION);
	} else {
		const struct command *command = find_command(argv[1]);

		check_usage(command, given, words - 2);
		command->run(&request);
	}

	if (fflush(stdout) || ferror(stdout))
		err(STATUS_FAILED, "standard output");

	return STATUS_OK;
}
