// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "wiring.h"

#define NC		SIM_UNWIRED

/* The lines of D0 to D7, RS, R/W, E1, E2, backlight, supply. */
static const struct {
	enum sim_port port;
	__u8 line[SIM_PINS];
} wirings[] = {
	[WIRING_4BIT] = {
		SIM_GPIO, { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	[WIRING_8BIT] = {
		SIM_GPIO, { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	[WIRING_4BIT_SECOND] = {
		SIM_GPIO, { NC, NC, NC, NC, 24, 25, 26, 27, 28, 29, 30, NC, 32, NC } },
	[WIRING_SUPPLIED] = {
		SIM_GPIO, { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, NC, 12, 13 } },
	[WIRING_SLEEPING] = {
		SIM_SLEEPING, { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	[WIRING_POSTED] = {
		SIM_POSTED, { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	[WIRING_HEADER] = {
		SIM_HEADER, { NC, NC, NC, NC, 6, 13, 19, 26, 20, NC, 21, NC, NC, NC } },
	[WIRING_BACKPACK] = {
		SIM_BACKPACK, { NC, NC, NC, NC, 4, 5, 6, 7, 0, 1, 2, NC, 3, NC } },
	[WIRING_MJKDZ] = {
		SIM_BACKPACK, { NC, NC, NC, NC, 0, 1, 2, 3, 6, 5, 4, NC, 7, NC } },
	[WIRING_LCDXIO] = {
		SIM_BACKPACK, { NC, NC, NC, NC, 0, 1, 2, 3, 4, 5, 6, NC, 7, NC } },
};

void wire(struct sim_setup *setup, enum wiring wiring)
{
	setup->port = wirings[wiring].port;
	memcpy(setup->line, wirings[wiring].line, sizeof(setup->line));
}
