// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi's __overrides__, as far as our overlays use them. Each is a list of a
 * phandle and a string: a property, its type, and perhaps a value or a lookup.
 */

#include "overlay.h"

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
static const char *look_up(const char *table, const char *key)
{
	const char *found = NULL;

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
		table += *table == ',';
		if (!strcmp(name, key) || (!*name && !found))
			found = value;
	}
	if (!found)
		errx(1, "lookup -> no match for '%s'", key);

	return found;
}

/* Enable or disable fragments, given a list such as "+10+11" or "=20". */
static void switch_fragments(const char *list, const char *value)
{
	static const char *const names[] = { "__dormant__", "__overlay__" };
	char path[64], *end;

	for (; *list; list = end) {
		bool on = strchr("+-",
				 *list) ? *list == '+' : !parse_number(value) == (*list == '!');
		int node;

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
	const void *old = fdt_getprop(blob, node, property, &length);

	if (old)
		memcpy(bytes, old, length);
	fdt32_st(bytes + offset, value);
	check_fdt(fdt_setprop(blob, node, property, bytes, length > offset ? length : offset + 4));
	if (!strcmp(property, "reg")) {
		sprintf(bytes, "%.*s@%x", (int)strcspn(name, "@"), name, value);
		check_fdt(fdt_set_name(blob, node, bytes));
	}
}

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
		const char *target = list + 4, *rest = target + strcspn(target,
									"={"), *actual = value;
		char cell[16];

		list = target + strlen(target) + 1;
		if (!phandle) {
			switch_fragments(target, value);
			continue;
		}

		if (*rest == '{') {
			actual = look_up(rest + 1, value);
		} else if (*rest && rest[1]) {
			actual = rest + 1;
		} else if (*rest) {
			sprintf(cell, "%u", fdt32_ld((const void *)list));
			actual = cell;
			list += 4;
		}
		set_property(check_fdt(local_node(phandle)), target, actual);
	}
}
