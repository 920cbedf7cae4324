/* SPDX-License-Identifier: GPL-2.0 */
/* Ways to wire a simulated panel. A device tree describes them to the driver. */
#ifndef WIRING_H
#define WIRING_H

#include "view.h"

const struct format *wire_panel(struct sim_setup *setup, const char *name);

#endif
