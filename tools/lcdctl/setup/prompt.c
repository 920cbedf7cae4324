// SPDX-License-Identifier: GPL-2.0
/* Ask the user, unless a flag has answered. A judge returns NULL, or what to give instead. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "setup/setup.h"

/*
 * Whether somebody is there to answer. A script gets no question but those that release
 * 1.1.0 had, since its input is a fixed list of answers.
 */
bool is_dialogue(const struct setup *setup)
{
	return isatty(STDIN_FILENO) && !setup->answers[ASK_SAVE];
}

static const char *read_answer(enum question question)
{
	char line[128];
	bool answered;

	fflush(stdout);
	heed_signals(true);
	answered = fgets(line, sizeof(line), stdin);
	heed_signals(false);
	/* A terminal has echoed the newline. */
	if (!answered || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!answered)
		errx(STATUS_BAD_INPUT, "no answer; a script gives it with --%s",
		     question_flag(question));
	if (!strchr(line, '\n') && !feof(stdin))
		errx(STATUS_BAD_INPUT, "that answer is too long, or is not text");

	return format("%s", skip(line, UTF8_MARK));
}

/* Past @word, if that comes next, and past any blanks. */
const char *skip(const char *text, const char *word)
{
	text += strspn(text, " \t");
	text += starts_with(text, word) ? strlen(word) : 0;

	return text + strspn(text, " \t");
}

/* In small letters, and without the blanks around it. */
static const char *tidy(const char *answer)
{
	char *text = format("%s", skip(answer, "")), *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	for (char *ch = text; *ch; ch++)
		*ch = tolower((unsigned char)*ch);

	return text;
}

/* After a wrong answer, only the last line of @text is repeated. */
const char *ask(const struct setup *setup, enum question question, const char *text,
		const char *usual, const char *(*judge)(const char *answer, void *context),
		void *context)
{
	const char *flag = setup->answers[question], *answer, *wanted;

	/* A script may read nothing, and must still stop before it saves. */
	heed_signals(true);
	heed_signals(false);
	if (!flag && strchr(text, '\n'))
		putchar('\n');
	for (;;) {
		if (!flag)
			printf("%s %s", text, usual ? format("[%s] ", usual) : "");
		answer = tidy(flag ?: read_answer(question));
		if (!flag && !*answer && usual)
			answer = usual;

		wanted = judge(answer, context);
		if (!wanted)
			return answer;

		/* A script's next line is meant for another question. */
		if (flag || !isatty(STDIN_FILENO))
			errx(STATUS_BAD_INPUT, "%s '%s': %s", question_flag(question), answer,
			     wanted);
		printf("No: %s.\n", wanted);
		text = strrchr(text, '\n') ? strrchr(text, '\n') + 1 : text;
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
const char *ask_choice(const struct setup *setup, enum question question, const char *text,
		       const char *choices, const char *usual)
{
	return ask(setup, question, text, usual, judge_choice, (char *)choices);
}

static bool is_short_for(const char *answer, const char *word)
{
	return *answer && starts_with(word, answer);
}

static const char *judge_yes(const char *answer, void *yes)
{
	*(bool *)yes = is_short_for(answer, "yes");

	return *(bool *)yes || is_short_for(answer, "no") ? NULL : "give yes or no";
}

static bool ask_yes_or(const struct setup *setup, enum question question, const char *text,
		       const char *usual)
{
	bool yes;

	ask(setup, question, format("%s (yes, no)", text), usual, judge_yes, &yes);

	return yes;
}

/* Agreement is never a default. */
bool ask_yes(const struct setup *setup, enum question question, const char *text)
{
	return ask_yes_or(setup, question, text, NULL);
}

/* A script that lacks the flag has said no. */
bool ask_consent(const struct setup *setup, enum question question, const char *text)
{
	return (is_dialogue(setup) || setup->answers[question]) && ask_yes(setup, question, text);
}

/* 20x4 with any sign for "times", or 2004 as sellers write it. */
static bool scan_size(const char *text, struct size *size)
{
	static const char *const signs[] = { "x", "*", "×", "\xd7" };

	if (strlen(text) == 4 && strspn(text, "0123456789") == 4)
		return sscanf(text, "%2d%2d", &size->columns, &size->rows) == 2;
	if (!scan_integer(&text, &size->columns))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++) {
		if (starts_with(skip(text, ""), signs[i])) {
			text = skip(text, signs[i]);
			return scan_integer(&text, &size->rows) && !*text;
		}
	}

	return false;
}

static const char *judge_size(const char *answer, void *context)
{
	struct panel *panel = context;
	struct size *size = &panel->size;

	if (!scan_size(answer, size) || size->columns < 1 || size->columns > 40 ||
	    size->rows < 1 || size->rows > 4)
		return "give COLUMNSxROWS, such as 20x4, up to 40 columns and 4 rows";
	if (needs_two_controllers(*size) && (panel->kind || size->rows != 4))
		return "three or four rows have up to 20 columns, but for a 40x4 on the header";
	if (panel->kind == &plate && !same_size(*size, plate.size))
		return "the plate's overlay has only 16x2";

	return NULL;
}

/* The defaults come from @like. */
void ask_format(struct setup *setup, struct overlay like)
{
	struct panel *panel = &setup->panel;
	const char *split = number_in(like, "split_line") ? "yes" : "no";

	if (panel->kind == &plate && !setup->answers[ASK_SIZE]) {
		panel->size = plate.size;
		return;
	}

	ask(setup, ASK_SIZE, "How many columns and rows has the glass?",
	    format("%dx%d", number_in(like, "display_width"), number_in(like, "display_height")),
	    judge_size, panel);
	panel->split_line = panel->size.rows == 1 &&
			    ask_yes_or(setup, ASK_SPLIT,
				       "Is the row two halves inside, as on most 16x1 panels?",
				       number_in(like, "display_height") == 1 ? split : NULL);
}
