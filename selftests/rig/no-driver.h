/* SPDX-License-Identifier: GPL-2.0 */
/* Drive a simulated panel from user space, as a vendor's example program does. */
#ifndef NO_DRIVER_H
#define NO_DRIVER_H

#include "rig.h"

int request_gpio_lines(void);
struct display *plug_without_driver(const char *name, struct sim_setup setup);
int send_script(struct display *display, const char *script);
int read_register(struct display *display, int address, int reg);
const char *take_violation(struct display *display);

#endif
