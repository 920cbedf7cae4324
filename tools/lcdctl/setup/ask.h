/* SPDX-License-Identifier: GPL-2.0 */
/* The dialogue of set-up: the functions that ask the user questions. */
#ifndef LCDCTL_SETUP_ASK_H
#define LCDCTL_SETUP_ASK_H

#include "setup/actions.h"

/* prompt.c: if the flag for a question was given, its value is the answer and nothing is asked. */
void start_prompts(const char *const *flag_answers);
bool is_interactive(void);
bool has_flag(enum question question);
bool flag_says_yes(enum question question);
const char *skip_word(const char *text, const char *word);
const char *ask(enum question question, const char *text, const char *default_answer,
		const char *(*parse)(const char *answer, void *context), void *context);
const char *ask_choice(enum question question, const char *text, const char *choices,
		       const char *default_answer);
bool ask_yes_no(enum question question, const char *text, const char *default_answer);
bool ask_permission(enum question question, const char *text);

/* ask-common.c */
void ask_size(struct spec *new_spec, const struct spec *defaults);
void ask_about_old_lines(struct setup *setup);

/* ask-i2c.c and ask-gpio.c */
void ask_about_i2c(struct setup *setup);
bool ask_about_gpio(struct setup *setup);

/* ask-test.c */
void try_display(struct setup *setup);

/* ask-save.c: the offer_*() functions return whether the display will work after a reboot. */
void add_still_to_do(struct setup *setup, const char *text);
bool offer_config_line(struct setup *setup);
bool offer_udev_rule(const struct spec *new_spec);

#endif
