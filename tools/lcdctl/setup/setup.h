/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the command "setup". */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "system/config.h"
#include "system/kinds.h"

/* An I2C display, as far as the user has described it. */
struct panel {
	int bus;
	int address;
	const struct kind *kind;
	struct size size;
	bool split_line;
	bool five_volts;
	/* NULL for the usual one. */
	const char *layout;
};

/* questions.c: each takes its flag's value if there is one. @usual may be NULL. */
const char *ask(const struct request *request, enum question question, const char *text,
		const char *usual, const char *(*judge)(const char *answer, void *context),
		void *context);
const char *ask_choice(const struct request *request, enum question question, const char *text,
		       const char *choices, const char *usual);
bool ask_yes(const struct request *request, enum question question, const char *text);
struct size ask_size(const struct request *request, struct size usual, bool two_controllers);
bool ask_split_line(const struct request *request, struct size size);

/* find.c */
void find_panel(const struct request *request, struct panel *panel);

/* trial.c */
void try_panel(const struct request *request, struct panel *panel);

/* keep-config.c */
void keep_in_config(const struct request *request, const struct config *config,
		    const char *overlay, const char *parameters);

/* keep-udev.c */
void keep_in_udev(const struct request *request, const struct panel *panel);

#endif
