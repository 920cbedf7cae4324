// SPDX-License-Identifier: GPL-2.0
/* Resolve an overlay's labels before its parameters are set, and merge its fragments after. */

#include "overlay.h"

#define LIVE_TREE	"/proc/device-tree"
#define LONGEST_PATH	256

char blob[BLOB_SIZE] __attribute__((aligned(8)));
/* libfdt moves data when it changes a tree, so loops read from this copy. */
static char snapshot[BLOB_SIZE] __attribute__((aligned(8)));
/* The paths of the running system's nodes that the overlay names, by their phandles. */
static char *live_paths[4096];

size_t read_bytes(const char *path, void *bytes, size_t size)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	size = fread(bytes, 1, size, file);
	fclose(file);

	return size;
}

static void *cell_at(int node, const char *property, int offset)
{
	return (char *)fdt_getprop_w(blob, node, property, NULL) + offset;
}

static void mark_local_cells(int node, int fixups)
{
	const fdt32_t *offsets;
	const char *name;
	int each, length;

	fdt_for_each_property_offset(each, blob, fixups) {
		offsets = fdt_getprop_by_offset(blob, each, &name, &length);
		for (int i = 0; i < length / 4; i++) {
			void *cell = cell_at(node, name, fdt32_ld(&offsets[i]));

			fdt32_st(cell, fdt32_ld(cell) | LOCAL);
		}
	}
	fdt_for_each_subnode(each, blob, fixups)
		mark_local_cells(fdt_subnode_offset(blob, node, fdt_get_name(blob, each, NULL)),
				 each);
}

static uint32_t live_phandle(const char *label)
{
	char *node = calloc(LONGEST_PATH, 1), path[2 * LONGEST_PATH];
	fdt32_t phandle;

	snprintf(path, sizeof(path), LIVE_TREE "/__symbols__/%s", label);
	read_bytes(path, node, LONGEST_PATH - 1);
	snprintf(path, sizeof(path), LIVE_TREE "%s/phandle", node);
	read_bytes(path, &phandle, sizeof(phandle));
	live_paths[fdt32_ld(&phandle)] = node;

	return fdt32_ld(&phandle);
}

static void resolve_labels(int fixups)
{
	char node[LONGEST_PATH], property[64];
	int each, length, offset;
	const char *label, *uses;

	fdt_for_each_property_offset(each, blob, fixups) {
		uses = fdt_getprop_by_offset(blob, each, &label, &length);
		for (const char *use = uses; use < uses + length; use += strlen(use) + 1)
			if (sscanf(use, "%255[^:]:%63[^:]:%d", node, property, &offset) == 3)
				fdt32_st(cell_at(fdt_path_offset(blob, node), property, offset),
					 live_phandle(label));
	}
}

static void delete_node(const char *path)
{
	check_fdt(fdt_del_node(blob, check_fdt(fdt_path_offset(blob, path))));
}

void load_overlay(const char *path)
{
	read_bytes(path, blob, sizeof(blob));
	check_fdt(fdt_open_into(blob, blob, sizeof(blob)));
	mark_local_cells(0, check_fdt(fdt_path_offset(blob, "/__local_fixups__")));
	resolve_labels(check_fdt(fdt_path_offset(blob, "/__fixups__")));
	delete_node("/__local_fixups__");
	delete_node("/__fixups__");
	delete_node("/__symbols__");
}

/* Negative if the cell refers to no node of the overlay. */
int local_node(uint32_t cell)
{
	return cell >> 16 == LOCAL >> 16 ? fdt_node_offset_by_phandle(blob, cell & ~LOCAL) : -1;
}

static uint32_t target_of(const void *tree, int fragment)
{
	const fdt32_t *target = fdt_getprop(tree, fragment, "target", NULL);

	return target ? fdt32_ld(target) : 0;
}

/* Merge a fragment whose target is in the overlay itself. Ours have only properties. */
static void merge_inner_fragment(int index)
{
	int fragment = fdt_first_subnode(blob, 0), source, each, length;
	const void *value;
	const char *name;

	while (index--)
		fragment = fdt_next_subnode(blob, fragment);
	source = fdt_subnode_offset(blob, fragment, "__overlay__");
	if (source < 0 || local_node(target_of(blob, fragment)) < 0)
		return;
	if (fdt_first_subnode(blob, source) >= 0)
		errx(1, "the tests' dtoverlay cannot merge a fragment's nodes");

	check_fdt(fdt_set_name(blob, source, "__dormant__"));
	memcpy(snapshot, blob, sizeof(blob));
	fdt_for_each_property_offset(each, snapshot, source) {
		value = fdt_getprop_by_offset(snapshot, each, &name, &length);
		if (strcmp(name, "phandle"))
			check_fdt(fdt_setprop(blob, local_node(target_of(snapshot, fragment)), name,
					      value,
					      length));
	}
}

/* Where a node of the overlay will be in the running system's tree. */
static void final_path(int node, char *path)
{
	int fragment = fdt_supernode_atdepth_offset(blob, node, 1, NULL);
	const char *target = fdt_getprop(blob, fragment, "target-path", NULL) ?:
			     live_paths[target_of(blob, fragment)];

	snprintf(path, LONGEST_PATH, "%s/%s", strcmp(target, "/") ? target : "",
		 fdt_get_name(blob, node, NULL));
}

/* Only the firmware turns an alias for a fragment into one for that fragment's target. */
static void resolve_aliases(void)
{
	const char *target, *value, *name;
	char path[LONGEST_PATH];
	int each, node, fragment;

	fdt_for_each_subnode(each, blob, 0) {
		target = fdt_getprop(blob, each, "target-path", NULL);
		node = fdt_subnode_offset(blob, each, "__overlay__");
		if (node < 0 || !target || strcmp(target, "/aliases"))
			continue;

		value = fdt_getprop_by_offset(blob, fdt_first_property_offset(blob, node), &name,
					      NULL);
		fragment = fdt_path_offset_namelen(blob, value, strrchr(value, '/') - value);
		final_path(local_node(target_of(blob, check_fdt(fragment))), path);
		check_fdt(fdt_setprop_string(blob, node, strdup(name), path));
	}
}

/* @source is the node at @path in the copy, and @list its counterpart in __local_fixups__. */
static void list_local_cells(const char *path, int source, int list)
{
	char child[LONGEST_PATH];
	const fdt32_t *cells;
	const char *name;
	int each, length;

	fdt_for_each_property_offset(each, snapshot, source) {
		cells = fdt_getprop_by_offset(snapshot, each, &name, &length);
		for (int i = 0; i < length / 4; i++) {
			if (fdt32_ld(&cells[i]) >> 16 != LOCAL >> 16)
				continue;

			fdt32_st(cell_at(fdt_path_offset(blob, *path ? path : "/"), name, 4 * i),
				 fdt32_ld(&cells[i]) & ~LOCAL);
			check_fdt(fdt_appendprop_u32(blob, list, name, 4 * i));
		}
	}
	fdt_for_each_subnode(each, snapshot, source) {
		name = fdt_get_name(snapshot, each, NULL);
		snprintf(child, sizeof(child), "%s/%s", path, name);
		list_local_cells(child, each, check_fdt(fdt_add_subnode(blob, list, name)));
	}
}

void finish_overlay(bool as_firmware)
{
	int each, fragments = 0;

	delete_node("/__overrides__");
	fdt_for_each_subnode(each, blob, 0)
		fragments++;
	for (int i = 0; i < fragments; i++)
		merge_inner_fragment(i);
	if (as_firmware)
		resolve_aliases();

	memcpy(snapshot, blob, sizeof(blob));
	list_local_cells("", 0, check_fdt(fdt_add_subnode(blob, 0, "__local_fixups__")));
	check_fdt(fdt_pack(blob));
}
