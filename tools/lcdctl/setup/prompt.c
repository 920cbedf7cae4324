// SPDX-License-Identifier: GPL-2.0
/*
 * Ask a question and read the answer, unless a flag has already given the answer.
 *
 * Signals are blocked except during a question, so that set-up cannot be interrupted between
 * making a change and recording how to undo it. The handler only notes the signal. Set-up then
 * exits normally, which undoes its changes, and finally raises the signal again.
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

/* Other words that people type for an answer, and the answer that each stands for. */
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

static const char *const *flag_values;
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
	sigset_t blocked_mask;

	/* Unblock the signals for a moment, so that a pending signal reaches the handler. */
	sigprocmask(SIG_SETMASK, &original_mask, &blocked_mask);
	sigprocmask(SIG_SETMASK, &blocked_mask, NULL);
	if (caught_signal) {
		fputc('\n', stderr);
		exit(STATUS_FAILED);
	}
}

/*
 * Stores the flags and starts catching signals. Call this before any other use of atexit(): exit
 * handlers run in reverse order, and raise_caught_signal() must run last.
 */
void start_prompts(const char *const *flag_answers)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = note_signal }, old;

	flag_values = flag_answers;
	sigemptyset(&action.sa_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&action.sa_mask, signals[i]);
	sigprocmask(SIG_BLOCK, &action.sa_mask, &original_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(signals[i], &action, NULL);
	atexit(raise_caught_signal);
	/* Flush stdout at each line, so that questions and errors (on stderr) stay in order. */
	setvbuf(stdout, NULL, _IOLBF, 0);
}

bool has_flag(enum question question)
{
	return flag_values[question];
}

/*
 * Returns true if a person is answering. A script pipes in a fixed list of answers, which a new
 * question would put out of step. So a script is asked only the questions of release 1.1.0.
 */
bool is_interactive(void)
{
	return isatty(STDIN_FILENO) && !has_flag(ASK_SAVE);
}

/* Skips blanks, then @word if that comes next, and then blanks again. */
const char *skip_word(const char *text, const char *word)
{
	text += strspn(text, " \t");
	if (starts_with(text, word))
		text += strlen(word);

	return text + strspn(text, " \t");
}

/* Reads one byte, and exits if a signal arrives first. Returns false at the end of the input. */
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

	/* End the prompt's line, unless a terminal has already echoed the user's newline. */
	if (!*line || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!*line)
		errx(STATUS_BAD_INPUT, "no answer was given; a script can answer with --%s",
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
 * Asks a question until @parse accepts the answer, and returns that answer. An empty answer means
 * @default_answer, unless that is NULL. @parse returns NULL to accept an answer, or else a
 * message that says what is wrong. After a wrong answer, only the last line of @text is repeated.
 */
const char *ask(enum question question, const char *text, const char *default_answer,
		const char *(*parse)(const char *answer, void *context), void *context)
{
	const char *flag = flag_values[question], *answer, *problem;

	/* Check for a signal here too, so that a script that reads no input can be stopped. */
	exit_if_interrupted();
	if (!flag && strchr(text, '\n'))
		putchar('\n');
	for (;;) {
		if (!flag)
			printf("%s %s", text,
			       default_answer ? format("[%s] ", default_answer) : "");
		answer = resolve_synonym(question, trim_and_lower(flag ?: read_answer(question)));
		if (!flag && !*answer && default_answer)
			answer = default_answer;
		if (means_quit(answer) && (!flag || question == ASK_SEEN))
			errx(STATUS_FAILED, "stopped at your request");

		problem = parse(answer, context);
		if (!problem)
			return answer;

		/* Do not ask a script again: its next line is meant for the next question. */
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

/* Asks for one of @choices, which is a list such as "i2c, gpio". */
const char *ask_choice(enum question question, const char *text, const char *choices,
		       const char *default_answer)
{
	return ask(question, text, default_answer, parse_choice, (char *)choices);
}

/* Accepts "ok", and "yes" or "no" in full or abbreviated. */
static const char *parse_yes_no(const char *answer, void *yes)
{
	*(bool *)yes = starts_with("yes", answer) || !strcmp(answer, "ok");

	return *answer && (*(bool *)yes || starts_with("no", answer)) ? NULL : "give yes or no";
}

bool ask_yes_no(enum question question, const char *text, const char *default_answer)
{
	bool yes;

	ask(question, format("%s (yes, no)", text), default_answer, parse_yes_no, &yes);

	return yes;
}

/* Returns true if the question's flag was given, and its value means yes. Never asks. */
bool flag_says_yes(enum question question)
{
	return has_flag(question) && ask_yes_no(question, "", NULL);
}

/* Like ask_yes_no(), but for a script without the flag, returns false without asking. */
bool ask_permission(enum question question, const char *text)
{
	return (is_interactive() || has_flag(question)) && ask_yes_no(question, text, NULL);
}
