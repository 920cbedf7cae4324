// SPDX-License-Identifier: GPL-2.0
/* The tables of commands and options, and the help that is printed from them. */

#include <assert.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "command-line.h"

#define UNLIMITED		INT_MAX
#define COMMON_OPTIONS		"dhV"
/* In a command's option_letters, stands for every option that answers a "setup" question. */
#define ALL_ANSWER_OPTIONS	"?"
#define HELP_COLUMN		29

/* Names the member of struct request that an option is stored in. */
#define STORE(name)		offsetof(struct request, name)
#define SETUP_OPTION_ENTRY(question, flag, values) \
	{ ANSWER_OPTION(question), flag, values, STORE(answers[question]), NULL },

const struct option_info options[] = {
	{ 'a', "append", NULL, STORE(append), "continue at the cursor, and keep the other text" },
	{ 'p', "position", "ROW,COLUMN", STORE(position), "start at this cell; keep other text" },
	{ 'r', "row", "ROW", STORE(row), "the row to act on, or the first of several" },
	{ 'w', "width", "CELLS", STORE(width), "how many cells of the row to use" },
	{ 'H', "height", "ROWS", STORE(height), "how many rows to use" },
	{ 'A', "align", "ALIGNMENT", STORE(align), "left, center or right" },
	{ 'W', "wrap", NULL, STORE(wrap), "break lines at spaces; show the first page" },
	{ 'n', "no-newline", NULL, STORE(no_newline), "do not add a newline to TEXT" },
	{ 'f', "follow", NULL, STORE(follow), "each line of input replaces the one before" },
	{ 'i', "interval", "SECONDS", STORE(interval), "time between steps, pages or readings" },
	{ 'P', "pause", "SECONDS", STORE(pause), "time to pause at the start of the text" },
	{ 'c', "count", "COUNT", STORE(count), "stop after this many rounds or readings" },
	{ 's', "seconds", "SECONDS", STORE(seconds), "show the pop-up this long, then exit" },
	{ SAVE_SETTINGS_OPTION, "save", NULL, STORE(save),
	  "also save the settings, so that they apply at every boot" },
	SETUP_FLAGS(SETUP_OPTION_ENTRY)
	{ 'd', "device", "DEVICE", STORE(device), "default: $TEXTLCD_DEVICE, or " DEFAULT_DEVICE },
	{ 'h', "help", NULL, STORE(help), "print this help" },
	{ 'V', "version", NULL, STORE(version), "print the version" },
	{ 0 }
};

static_assert(ARRAY_SIZE(options) <= MAX_OPTIONS, "MAX_OPTIONS is too small");

/* Columns: name, function, option letters, min and max operands, summary, usage, example. */
static const struct command commands[] = {
	{ "print", run_print, "anprwAW", 0, UNLIMITED, "show text, or standard input",
	  "[-a | [-p ROW,COLUMN | -r ROW] [-w CELLS] [-A ALIGNMENT] [-W]] [-n] [TEXT...]",
	  "-p 1,11 --width 5 --align right 21°C" },
	{ "popup", run_popup, "s", 0, UNLIMITED, "show a message over the screen for a moment",
	  "[-s SECONDS] [TEXT...]", "Volume 55%" },
	{ "pages", run_pages, "rHAic", 0, UNLIMITED, "show a long text one page at a time",
	  "[-r ROW] [-H ROWS] [-A ALIGNMENT] [-i SECONDS] [-c COUNT] [TEXT...]",
	  "--count 2 < forecast.txt" },
	{ "marquee", run_marquee, "prwiPcf", 0, UNLIMITED, "scroll text along one row",
	  "[-p ROW,COLUMN | -r ROW] [-w CELLS] [-i SECONDS] [-P SECONDS] [-c COUNT] [-f | TEXT...]",
	  "--row 1 'A title that is too long for the row'" },
	{ "bar", run_bar, "prw", 1, 1, "draw a bar graph",
	  "[-p ROW,COLUMN | -r ROW] [-w CELLS] DOTS | PERCENT%", "--row 1 75%" },
	{ "big", run_big, "pwH", 1, 1, "draw big digits, and : . - ° C F %",
	  "[-p ROW,COLUMN] [-w CELLS] [-H 2|4] TEXT", "12:34" },
	{ "run", run_run, "", 1, UNLIMITED, "run a terminal program on the display",
	  "COMMAND [ARGUMENT...]", "watch -t date +%T" },
	{ "clear", run_clear, "r", 0, 0, "blank the screen, or one row",
	  "[-r ROW]", "--row 1" },
	{ "read", run_read, "", 0, 0, "print the text that is on the screen",
	  "", "> screen.txt" },
	{ "glyph", run_glyph, "", 2, 3, "define characters of your own",
	  "define SLOT [FILE] | show SLOT | release SLOT", "define 1 bell.txt" },
	{ "cursor", run_cursor, "", 0, 1, "print or change the cursor's position",
	  "[ROW,COLUMN | home]", "1,0" },
	{ "mode", run_mode, "", 0, UNLIMITED, "print or change the modes",
	  "[display|cursor|blink|right-to-left|autoshift=on|off...]", "cursor=on blink=on" },
	{ "shift", run_shift, "r", 0, 1, "move all text sideways, or print how far it has moved",
	  "[-r ROW] [CELLS]", "-1" },
	{ "backlight", run_backlight, "", 0, 1, "print or set the backlight's level",
	  "[LEVEL[%] | on | off | wake]", "40%" },
	{ "contrast", run_contrast, "", 0, 1, "print or set the contrast",
	  "[LEVEL[%]]", "80%" },
	{ "autocontrast", run_autocontrast, "ic", 3, UNLIMITED,
	  "adjust the contrast to a temperature sensor",
	  "[-i SECONDS] [-c COUNT] FILE CELSIUS:LEVEL[%] CELSIUS:LEVEL[%]...",
	  "/sys/class/hwmon/hwmon2/temp1_input 0:240 50:205" },
	{ "set", run_set, "S", 0, UNLIMITED, "print, change or save the settings",
	  "[-S] [NAME=VALUE...]", "--save backlight_timeout_ms=30000 greeting='Starting...'" },
	{ "restore", run_restore, "", 0, 0, "apply the settings that were saved",
	  "", "-d lcd1" },
	{ "info", run_info, "", 0, 0, "print the display's size, ROM and features",
	  "", "-d lcd1" },
	{ "resync", run_resync, "", 0, 0, "restore a display that shows garbage",
	  "", "-d lcd1" },
	{ "setup", run_setup, ALL_ANSWER_OPTIONS, 0, 0,
	  "find a new display, try it and save its wiring",
	  "[--QUESTION ANSWER...]", "--wiring i2c --size 16x2" },
	{ "check", run_check, "", 0, 1, "check the installation, the wiring and the ROM",
	  "[text | dots | rom | ram]", "rom" },
	{ "report", run_report, "", 0, 0, "print the details to include in a bug report",
	  "", "> report.txt" },
};

const struct option_info *find_option(int code)
{
	const struct option_info *option = options;

	while (option->name && option->code != code)
		option++;

	return option;
}

const char *question_flag(enum question question)
{
	return find_option(ANSWER_OPTION(question))->name;
}

const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	return NULL;
}

/* Returns true if @command accepts @option. With no @command, only COMMON_OPTIONS are accepted. */
bool command_has_option(const struct command *command, const struct option_info *option)
{
	int letter = is_setup_answer(option) ? *ALL_ANSWER_OPTIONS : option->code;

	return strchr(COMMON_OPTIONS, letter) ||
	       (command && strchr(command->option_letters, letter));
}

static void print_options(const struct command *command)
{
	puts("\nOptions:");
	for (const struct option_info *option = options; option->name; option++) {
		int length;

		if (!command_has_option(command, option))
			continue;
		if (is_setup_answer(option)) {
			printf("  --%s %s\n", option->name, option->value_name);
			continue;
		}

		length = printf("  -%c, --%s %s", option->code, option->name,
				option->value_name ?: "");
		printf("%*s%s\n", HELP_COLUMN - length, "", option->help);
	}
}

/* Print the help for @command, or the general help if @command is NULL. */
void print_help(const struct command *command)
{
	if (command) {
		printf("lcdctl %s: %s\n\n", command->name, command->summary);
		printf("Usage: lcdctl %s%s%s\n", command->name, *command->usage ? " " : "",
		       command->usage);
		print_options(command);
		printf("\nExample:\n  lcdctl %s %s\n\n", command->name, command->example);
	} else {
		puts("Usage: lcdctl [-d DEVICE] COMMAND [OPTION...] [ARGUMENT...]\n"
		     "Control a character display of the textlcd driver.\n\nCommands:");
		for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
			printf("  %-14s%s\n", commands[i].name, commands[i].summary);
		print_options(NULL);
		puts("\n'lcdctl COMMAND --help' gives a command's own options and an example.");
	}
	puts("Rows, columns and glyph slots count from 0. See also 'man lcdctl'.\n"
	     "Exit status: 0 done, 1 failed, 2 bad input, 3 no display, 4 no permission,\n"
	     "5 the display cannot do that, 6 a check found a fault.");
}
