/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the command "check". */
#ifndef LCDCTL_CHECK_H
#define LCDCTL_CHECK_H

#include "display/display.h"

/* rom.c: the screen is blank, and in its plain modes. */
void show_rom(struct display *display);

#endif
