/* SPDX-License-Identifier: GPL-2.0 */
/* Apply and remove overlays while the system runs, with Raspberry Pi's commands. Needs root. */
#ifndef LCDCTL_DTOVERLAY_H
#define LCDCTL_DTOVERLAY_H

#include "system/config.h"

bool can_apply_overlay(const struct config *config, const char *overlay);
const struct overlay *applied_overlays(const struct config *config);
const char *apply_overlay(const struct config *config, struct overlay overlay);
const char *remove_overlay(const struct config *config, const char *name_or_index);
const char *apply_pi_parameter(const struct config *config, const char *parameter);

#endif
