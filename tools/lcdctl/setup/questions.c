// SPDX-License-Identifier: GPL-2.0
/* Ask the user, unless a flag has answered. A judge returns NULL, or what to give instead. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"

static const char *read_answer(enum question question)
{
	char line[128], *start = line, *end;

	fflush(stdout);
	if (!fgets(line, sizeof(line), stdin)) {
		putchar('\n');
		fflush(stdout);
		errx(STATUS_BAD_INPUT, "no answer; a script gives it with --%s",
		     question_flag(question));
	}
	if (!strchr(line, '\n') && !feof(stdin))
		errx(STATUS_BAD_INPUT, "that answer is too long, or is not text");
	/* A terminal has echoed the newline. */
	if (!isatty(STDIN_FILENO))
		putchar('\n');

	start += strspn(start, " \t");
	for (end = start + strlen(start); end > start && isspace((unsigned char)end[-1]); end--)
		;

	return format("%.*s", (int)(end - start), start);
}

const char *ask(const struct request *request, enum question question, const char *text,
		const char *usual, const char *(*judge)(const char *answer, void *context),
		void *context)
{
	const char *answer = request->answers[question], *wanted;

	for (;;) {
		if (!request->answers[question]) {
			printf("%s %s", text, usual ? format("[%s] ", usual) : "");
			answer = read_answer(question);
			if (!*answer && usual)
				answer = usual;
		}

		wanted = judge(answer, context);
		if (!wanted)
			return answer;

		/* A script's next line is meant for another question. */
		fflush(stdout);
		if (request->answers[question] || !isatty(STDIN_FILENO))
			errx(STATUS_BAD_INPUT, "%s '%s': %s", question_flag(question), answer,
			     wanted);
		printf("No: %s.\n", wanted);
	}
}

static const char *judge_choice(const char *answer, void *choices)
{
	if (!strpbrk(answer, ", ") &&
	    strstr(format(" %s,", (char *)choices), format(" %s,", answer)))
		return NULL;

	return format("give one of %s", (char *)choices);
}

/* @choices is a list such as "i2c, gpio". */
const char *ask_choice(const struct request *request, enum question question, const char *text,
		       const char *choices, const char *usual)
{
	return ask(request, question, format("%s (%s)", text, choices), usual, judge_choice,
		   (char *)choices);
}

static bool is_short_for(const char *answer, const char *word)
{
	return *answer && !strncasecmp(answer, word, strlen(answer));
}

static const char *judge_yes(const char *answer, void *yes)
{
	*(bool *)yes = is_short_for(answer, "yes");

	return *(bool *)yes || is_short_for(answer, "no") ? NULL : "give yes or no";
}

/* Agreement is never a default. */
bool ask_yes(const struct request *request, enum question question, const char *text)
{
	bool yes;

	ask(request, question, format("%s (yes, no)", text), NULL, judge_yes, &yes);

	return yes;
}

struct size_question {
	bool two_controllers;
	struct size size;
};

static const char *judge_size(const char *answer, void *context)
{
	struct size_question *question = context;
	struct size *size = &question->size;

	if (!scan_integer(&answer, &size->columns) || tolower((unsigned char)*answer++) != 'x' ||
	    !scan_integer(&answer, &size->rows) || *answer || size->columns < 1 ||
	    size->columns > 40 || size->rows < 1 || size->rows > 4)
		return "give COLUMNSxROWS, such as 20x4, up to 40 columns and 4 rows";
	if (needs_two_controllers(*size) && (!question->two_controllers || size->rows != 4))
		return "three or four rows have up to 20 columns, but for a 40x4 on the header";

	return NULL;
}

/* @two_controllers: whether a panel that has them can be wired. */
struct size ask_size(const struct request *request, struct size usual, bool two_controllers)
{
	struct size_question question = { .two_controllers = two_controllers };

	ask(request, ASK_SIZE, "How many columns and rows has the glass?",
	    format("%dx%d", usual.columns, usual.rows), judge_size, &question);

	return question.size;
}

bool ask_split_line(const struct request *request, struct size size)
{
	return size.rows == 1 &&
	       ask_yes(request, ASK_SPLIT, "Is the row two halves inside, as on most 16x1 panels?");
}
