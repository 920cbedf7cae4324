// SPDX-License-Identifier: GPL-2.0
/* Parse and print an overlay's parameters. */

#include <string.h>

#include "system/parameters.h"

struct parameters parse_parameters(const char *text, const char *separators)
{
	struct parameters list = {};
	char *rest = format("%s", text), *word;

	while ((word = strsep(&rest, separators))) {
		if (*word) {
			const char *name = strsep(&word, "=");

			add_parameter(&list, name, word);
		}
	}

	return list;
}

void add_parameter(struct parameters *list, const char *name, const char *value)
{
	list->items = grow_array(list->items, list->count, sizeof(*list->items));
	list->items[list->count++] = (struct parameter){ name, value };
}

const char *parameter_text(const struct parameter *parameter)
{
	return parameter->value ? format("%s=%s", parameter->name, parameter->value) :
				  parameter->name;
}

/* Returns the value of the last parameter called @name, or NULL if there is none. */
const char *last_value(const struct parameters *list, const char *name)
{
	const char *value = NULL;

	for_each_parameter(parameter, list)
		if (!strcmp(parameter->name, name))
			value = parameter->value ?: "on";

	return value;
}

/*
 * Returns true for a parameter of the Pi itself, such as "audio". Such a parameter does not
 * belong to the overlay, even if it follows a dtoverlay line.
 */
bool is_pi_parameter(const char *name)
{
	return exists(format(DEVICE_TREE "/__overrides__/%s", name));
}

/* Converts a value of "volts" to "3", "3.3" or "5". Returns NULL for an unknown spelling. */
const char *canonical_volts(const char *value)
{
	static const char *const spellings[][3] = {
		{ "3", "3.0", "3V" },
		{ "3.3", "3.3V", "3V3" },
		{ "5", "5.0", "5V" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		for (size_t j = 0; j < ARRAY_SIZE(spellings[i]); j++)
			if (!strcasecmp(value, spellings[i][j]))
				return spellings[i][0];

	return NULL;
}
