/* SPDX-License-Identifier: GPL-2.0 */
/* Ask the running kernel about the driver: its module, its displays, its log and its probes. */
#ifndef LCDCTL_KERNEL_H
#define LCDCTL_KERNEL_H

#include "system/files.h"

#define DISPLAY_CLASS	"/sys/class/textlcd"

const char *kernel_release(void);
bool driver_is_loaded(void);
char **find_displays(const char *directory);
const char *how_to_reinstall(void);
const char *explain_missing_module(void);
char **driver_log(void);
const char *probe_error(char *const *log, const char *device_name);
const char *probe_deferral_reason(const char *device_name);

#endif
