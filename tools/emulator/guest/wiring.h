/* SPDX-License-Identifier: GPL-2.0 */
/* Ways to wire a simulated panel. A device tree describes them to the driver. */
#ifndef WIRING_H
#define WIRING_H

#include "sim/panel-sim.h"

enum wiring {
	WIRING_4BIT,
	WIRING_8BIT,
	WIRING_4BIT_SECOND,	/* on other lines of the same chip */
	WIRING_SUPPLIED,	/* 4-bit, with a switched supply */
	WIRING_SLEEPING,
	WIRING_POSTED,
	WIRING_HEADER,		/* the overlay's defaults */
	WIRING_BACKPACK,
	WIRING_MJKDZ,
	WIRING_LCDXIO,
};

void wire(struct sim_setup *setup, enum wiring wiring);

#endif
