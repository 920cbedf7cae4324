/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay and its parameters, as in "textlcd-i2c,addr=0x27,lcd1". */
#ifndef LCDCTL_PARAMETERS_H
#define LCDCTL_PARAMETERS_H

#include "system/files.h"

struct parameter {
	const char *name;
	/* NULL if the name stands alone, which means "on". */
	const char *value;
};

struct parameters {
	struct parameter *items;
	size_t count;
};

struct overlay {
	const char *name;
	struct parameters parameters;
};

#define for_each_parameter(item, list) \
	for (const struct parameter *(item) = (list)->items; \
	     (item) && (item) < (list)->items + (list)->count; (item)++)

struct parameters parse_parameters(const char *text, const char *separators);
void add_parameter(struct parameters *list, const char *name, const char *value);
const char *parameter_text(const struct parameter *parameter);
const char *last_value(const struct parameters *list, const char *name);
bool is_pi_parameter(const char *name);
const char *canonical_volts(const char *value);

#endif
