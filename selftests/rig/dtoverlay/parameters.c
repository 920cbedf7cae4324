// SPDX-License-Identifier: GPL-2.0
/*
 * Overlay parameters: the part of Raspberry Pi's __overrides__ syntax that our overlays use.
 * A parameter is a list of pairs of a phandle and a string. The string names a property and its
 * type, and may end in a fixed value or a lookup table.
 */

#include "overlay.h"

/* Parse a number or a boolean word. In words[], the ones at odd indexes mean true. */
static unsigned long parse_number(const char *value)
{
	static const char *const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	char *end;
	unsigned long number = strtoul(value, &end, 0);

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;
	if (*end)
		errx(1, "invalid override value '%s'", value);

	return number;
}

/* Look a key up in a table of the form key=value,key='value',key,=default}. */
static const char *look_up_key(const char *table, const char *key)
{
	const char *result = NULL;

	while (*table != '}') {
		char *name = strndup(table, strcspn(table, "=,}"));
		const char *value = key;
		bool quoted;

		table += strlen(name);
		if (*table == '=') {
			quoted = table[1] == '\'';
			table += 1 + quoted;
			value = strndup(table, strcspn(table, quoted ? "'" : ",}"));
			table += strlen(value) + quoted;
		}
		if (*table == ',')
			table++;
		if (!strcmp(name, key) || (!*name && !result))
			result = value;
	}
	if (!result)
		errx(1, "lookup -> no match for '%s'", key);

	return result;
}

/*
 * Enable or disable fragments, given a list such as "+10+11" or "=20". Before a fragment's number,
 * "+" enables it, "-" disables it, "=" enables it if @value is true, and "!" if @value is false.
 */
static void switch_fragments(const char *list, const char *value)
{
	static const char *const names[] = { "__dormant__", "__overlay__" };
	char path[64], *end;

	for (; *list; list = end) {
		bool on;
		int node;

		if (*list == '+' || *list == '-')
			on = *list == '+';
		else
			on = *list == '!' ? !parse_number(value) : parse_number(value);

		sprintf(path, "/fragment-%lu/%s", strtoul(list + 1, &end, 10), names[!on]);
		node = fdt_path_offset(blob, path);
		if (node >= 0)
			check_fdt(fdt_set_name(blob, node, names[on]));
	}
}

static void set_cell(int node, const char *property, int offset, uint32_t value)
{
	const char *name = fdt_get_name(blob, node, NULL);
	char bytes[256] = { 0 };
	int length;
	const void *old_bytes = fdt_getprop(blob, node, property, &length);

	if (old_bytes)
		memcpy(bytes, old_bytes, length);
	fdt32_st(bytes + offset, value);
	check_fdt(fdt_setprop(blob, node, property, bytes, length > offset ? length : offset + 4));
	/* Keep the unit address in the node's name equal to "reg". */
	if (!strcmp(property, "reg")) {
		sprintf(bytes, "%.*s@%x", (int)strcspn(name, "@"), name, value);
		check_fdt(fdt_set_name(blob, node, bytes));
	}
}

/*
 * The character after the property's name in @target gives the type: ":" is a cell at an offset,
 * "?" a boolean, "!" an inverted boolean, and none a string.
 */
static void set_property(int node, const char *target, const char *value)
{
	const char *type = target + strcspn(target, ".;:#?![{=");
	const char *property = strndup(target, type - target);

	if (*type == ':')
		set_cell(node, property, atoi(type + 1), parse_number(value));
	else if ((*type == '?' || *type == '!') && !parse_number(value) == (*type == '!'))
		check_fdt(fdt_setprop_empty(blob, node, property));
	else if (*type == '?' || *type == '!')
		fdt_delprop(blob, node, property);
	else if (*type && strchr(".;#[", *type))
		errx(1, "the tests' dtoverlay cannot set %s", target);
	else if (!strcmp(property, "name"))
		check_fdt(fdt_set_name(blob, node, value));
	else if (!strcmp(property, "status"))
		check_fdt(fdt_setprop_string(blob, node, property,
					     parse_number(value) ? "okay" : "disabled"));
	else
		check_fdt(fdt_setprop_string(blob, node, property, value));
}

void set_parameter(const char *name, const char *value)
{
	int overrides = fdt_path_offset(blob, "/__overrides__"), length;
	const char *list = fdt_getprop(blob, overrides, name, &length), *end;

	if (!list)
		errx(1, "Unknown parameter '%s'", name);

	list = memcpy(malloc(length), list, length);
	for (end = list + length; list < end;) {
		uint32_t phandle = fdt32_ld((const void *)list);
		const char *target = list + sizeof(phandle), *new_value = value;
		const char *assignment = target + strcspn(target, "={");
		char cell[16];

		list = target + strlen(target) + 1;
		if (!phandle) {
			switch_fragments(target, value);
			continue;
		}

		if (*assignment == '{') {
			new_value = look_up_key(assignment + 1, value);
		} else if (*assignment && assignment[1]) {
			new_value = assignment + 1;
		} else if (*assignment) {
			/* After a bare "=", the value is the next cell of the list. */
			sprintf(cell, "%u", fdt32_ld((const void *)list));
			new_value = cell;
			list += 4;
		}
		set_property(check_fdt(find_local_node(phandle)), target, new_value);
	}
}
