// SPDX-License-Identifier: GPL-2.0
/*
 * Ask a question and read the answer, unless a flag has given it.
 *
 * Signals are blocked except at a question, so none can come between a change to the system
 * and the record of how to undo it. The handler only notes the signal. Set-up then exits
 * normally, which undoes its changes, and raises the signal again as its last act.
 */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup/ask.h"

/* Other words that people use for an answer. */
static const struct {
	enum question question;
	const char *word;
	const char *meaning;
} synonyms[] = {
	{ ASK_WIRING,	"backpack",	"i2c" },
	{ ASK_KIND,	"backpack",	"pcf8574" },
	{ ASK_SEEN,	"y",		"text" },
	{ ASK_SEEN,	"yes",		"text" },
	{ ASK_SEEN,	"ok",		"text" },
	{ ASK_SEEN,	"okay",		"text" },
	{ ASK_SEEN,	"nothing",	"blank" },
	{ ASK_LAYOUT,	"default",	"usual" },
};

static const char *const *flags;
static atomic_int caught_signal;
static sigset_t original_mask;

static void note_signal(int number)
{
	caught_signal = number;
}

static void raise_caught_signal(void)
{
	if (!caught_signal)
		return;

	signal(caught_signal, SIG_DFL);
	raise(caught_signal);
	sigprocmask(SIG_SETMASK, &original_mask, NULL);
}

static void exit_if_interrupted(void)
{
	sigset_t blocked;

	sigprocmask(SIG_SETMASK, &original_mask, &blocked);
	sigprocmask(SIG_SETMASK, &blocked, NULL);
	if (caught_signal) {
		fputc('\n', stderr);
		exit(STATUS_FAILED);
	}
}

/* Call this before any other use of atexit(), whose functions run in reverse order. */
void start_prompts(const char *const *flag_answers)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = note_signal }, old;

	flags = flag_answers;
	sigemptyset(&action.sa_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&action.sa_mask, signals[i]);
	sigprocmask(SIG_BLOCK, &action.sa_mask, &original_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(signals[i], &action, NULL);
	atexit(raise_caught_signal);
	/* Errors go to another stream, and must keep their place among the questions. */
	setvbuf(stdout, NULL, _IOLBF, 0);
}

bool has_flag(enum question question)
{
	return flags[question];
}

/*
 * Whether a person answers. A script's input is a fixed list of answers, so a script is
 * only asked the questions that release 1.1.0 had.
 */
bool is_interactive(void)
{
	return isatty(STDIN_FILENO) && !has_flag(ASK_SAVE);
}

/* Skips blanks, then @word if that comes next, and then blanks again. */
const char *skip_word(const char *text, const char *word)
{
	text += strspn(text, " \t");
	text += starts_with(text, word) ? strlen(word) : 0;

	return text + strspn(text, " \t");
}

/* Returns false at the end of the input. */
static bool read_byte(char *byte)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	ppoll(&input, 1, NULL, &original_mask);
	exit_if_interrupted();

	return read(STDIN_FILENO, byte, 1) == 1;
}

static const char *read_answer(enum question question)
{
	char line[128] = "";
	size_t length = 0;

	fflush(stdout);
	while (read_byte(&line[length]) && line[length] != '\n')
		if (!line[length++] || length == sizeof(line) - 1)
			errx(STATUS_BAD_INPUT, "that answer is too long, or is not text");

	/* A terminal has echoed the newline already. */
	if (!*line || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!*line)
		errx(STATUS_BAD_INPUT, "no answer; a script gives it with --%s",
		     question_flag(question));

	return format("%s", skip_word(line, UTF8_MARK));
}

static const char *trim_and_lower(const char *answer)
{
	char *text = format("%s", skip_word(answer, "")), *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	for (char *ch = text; *ch; ch++)
		*ch = tolower((unsigned char)*ch);

	return text;
}

static const char *resolve_synonym(enum question question, const char *answer)
{
	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (synonyms[i].question == question && !strcmp(answer, synonyms[i].word))
			return synonyms[i].meaning;

	return answer;
}

static bool means_quit(const char *answer)
{
	return !strcmp(answer, "quit") || !strcmp(answer, "q") || !strcmp(answer, "exit");
}

/*
 * Enter gives @preset. @parse returns NULL if it accepts the answer, or else what is wrong with
 * it. After a wrong answer, only the last line of @text is repeated.
 */
const char *ask(enum question question, const char *text, const char *preset,
		const char *(*parse)(const char *answer, void *context), void *context)
{
	const char *flag = flags[question], *answer, *problem;

	/* A script with flags reads no input, but a signal must still stop it before it saves. */
	exit_if_interrupted();
	if (!flag && strchr(text, '\n'))
		putchar('\n');
	for (;;) {
		if (!flag)
			printf("%s %s", text, preset ? format("[%s] ", preset) : "");
		answer = resolve_synonym(question, trim_and_lower(flag ?: read_answer(question)));
		if (!flag && !*answer && preset)
			answer = preset;
		if (means_quit(answer) && (!flag || question == ASK_SEEN))
			errx(STATUS_FAILED, "stopped at your request");

		problem = parse(answer, context);
		if (!problem)
			return answer;

		/* A script's next line is meant for another question. */
		if (flag || !isatty(STDIN_FILENO))
			errx(STATUS_BAD_INPUT, "%s '%s': %s", question_flag(question), answer,
			     problem);
		printf("Try again: %s.\n", problem);
		text = strrchr(text, '\n') ? strrchr(text, '\n') + 1 : text;
	}
}

static const char *parse_choice(const char *answer, void *choices)
{
	if (!strpbrk(answer, ", ") &&
	    strstr(format(" %s,", (char *)choices), format(" %s,", answer)))
		return NULL;

	return format("give one of %s", (char *)choices);
}

/* @choices is a list such as "i2c, gpio". */
const char *ask_choice(enum question question, const char *text, const char *choices,
		       const char *preset)
{
	return ask(question, text, preset, parse_choice, (char *)choices);
}

static const char *parse_yes_no(const char *answer, void *yes)
{
	*(bool *)yes = starts_with("yes", answer) || !strcmp(answer, "ok");

	return *answer && (*(bool *)yes || starts_with("no", answer)) ? NULL : "give yes or no";
}

bool ask_yes_no(enum question question, const char *text, const char *preset)
{
	bool yes;

	ask(question, format("%s (yes, no)", text), preset, parse_yes_no, &yes);

	return yes;
}

/* A script is not asked: without the flag, its answer is no. */
bool ask_permission(enum question question, const char *text)
{
	return (is_interactive() || has_flag(question)) && ask_yes_no(question, text, NULL);
}
