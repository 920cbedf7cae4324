/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the "check" command, some of which the "setup" and "report" commands also use. */
#ifndef LCDCTL_CHECK_H
#define LCDCTL_CHECK_H

#include "display/display.h"

struct config;

/* check.c */
void reinitialise_display(struct display *display);
void show_test_pattern(struct display *display);
void fill_hidden_cells(struct display *display);

/* installation.c */
const char *explain_missing_display(const char *dev_path);
const char *explain_failed_probe(void);
const char *config_warnings(const struct config *config);
const char *explain_missing_overlay(const struct config *config, const char *overlay);
const char *suggest_other_addresses(const struct display *display);

/* rom.c: show_rom() expects a blank screen in the default modes. */
void show_rom(struct display *display);

#endif
