// SPDX-License-Identifier: GPL-2.0
/*
 * Prepare an overlay for the kernel, in three steps: load_overlay() resolves its labels,
 * parameters.c sets its parameters, and finish_overlay() merges its fragments.
 */

#include "overlay.h"

#define LIVE_TREE	"/proc/device-tree"
#define MAX_NODE_PATH	256

char blob[BLOB_SIZE] __attribute__((aligned(8)));
/* libfdt moves data when it changes a tree, so loops read from this copy. */
static char snapshot[BLOB_SIZE] __attribute__((aligned(8)));
/* Indexed by phandle: the path of each node of the running system that the overlay refers to. */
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

/*
 * Add LOCAL_MARK to each cell, at and below @node, that refers to a node of the overlay itself.
 * @fixups lists their offsets: it is the node with the same path under __local_fixups__.
 */
static void mark_local_cells(int node, int fixups)
{
	const fdt32_t *offsets;
	const char *name;
	int item, length;

	fdt_for_each_property_offset(item, blob, fixups) {
		offsets = fdt_getprop_by_offset(blob, item, &name, &length);
		for (int i = 0; i < length / 4; i++) {
			void *cell = cell_at(node, name, fdt32_ld(&offsets[i]));

			fdt32_st(cell, fdt32_ld(cell) | LOCAL_MARK);
		}
	}
	fdt_for_each_subnode(item, blob, fixups)
		mark_local_cells(fdt_subnode_offset(blob, node, fdt_get_name(blob, item, NULL)),
				 item);
}

/* Returns the phandle of a label in the running system, and records its path in live_paths[]. */
static uint32_t read_live_phandle(const char *label)
{
	char *node = calloc(MAX_NODE_PATH, 1), path[2 * MAX_NODE_PATH];
	fdt32_t phandle;

	snprintf(path, sizeof(path), LIVE_TREE "/__symbols__/%s", label);
	read_bytes(path, node, MAX_NODE_PATH - 1);
	snprintf(path, sizeof(path), LIVE_TREE "%s/phandle", node);
	read_bytes(path, &phandle, sizeof(phandle));
	live_paths[fdt32_ld(&phandle)] = node;

	return fdt32_ld(&phandle);
}

/* Store each label's phandle in the cells that __fixups__ lists as "path:property:offset". */
static void resolve_labels(int fixups)
{
	char node[MAX_NODE_PATH], property[64];
	int item, length, offset;
	const char *label, *uses;

	fdt_for_each_property_offset(item, blob, fixups) {
		uses = fdt_getprop_by_offset(blob, item, &label, &length);
		for (const char *use = uses; use < uses + length; use += strlen(use) + 1)
			if (sscanf(use, "%255[^:]:%63[^:]:%d", node, property, &offset) == 3)
				fdt32_st(cell_at(fdt_path_offset(blob, node), property, offset),
					 read_live_phandle(label));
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

/* Returns the offset of the overlay's node that @cell refers to, or a negative number. */
int find_local_node(uint32_t cell)
{
	if (cell >> 16 != LOCAL_MARK >> 16)
		return -1;

	return fdt_node_offset_by_phandle(blob, cell & ~LOCAL_MARK);
}

static uint32_t get_target_phandle(const void *tree, int fragment)
{
	const fdt32_t *target = fdt_getprop(tree, fragment, "target", NULL);

	return target ? fdt32_ld(target) : 0;
}

/*
 * If a fragment's target is a node of the overlay itself, copy the fragment's properties there and
 * disable the fragment. Subnodes are not supported, because our overlays need none.
 */
static void merge_fragment_if_local(int index)
{
	int fragment = fdt_first_subnode(blob, 0), source, item, length;
	const void *value;
	const char *name;
	uint32_t target;

	while (index--)
		fragment = fdt_next_subnode(blob, fragment);
	source = fdt_subnode_offset(blob, fragment, "__overlay__");
	target = get_target_phandle(blob, fragment);
	if (source < 0 || find_local_node(target) < 0)
		return;
	if (fdt_first_subnode(blob, source) >= 0)
		errx(1, "the tests' dtoverlay cannot merge a fragment that has subnodes");

	check_fdt(fdt_set_name(blob, source, "__dormant__"));
	memcpy(snapshot, blob, sizeof(blob));
	fdt_for_each_property_offset(item, snapshot, source) {
		value = fdt_getprop_by_offset(snapshot, item, &name, &length);
		if (strcmp(name, "phandle"))
			check_fdt(fdt_setprop(blob, find_local_node(target), name, value, length));
	}
}

/* Write to @path where a node of the overlay will be in the running system's tree. */
static void get_final_path(int node, char *path)
{
	int fragment = fdt_supernode_atdepth_offset(blob, node, 1, NULL);
	const char *target = fdt_getprop(blob, fragment, "target-path", NULL) ?:
			     live_paths[get_target_phandle(blob, fragment)];

	snprintf(path, MAX_NODE_PATH, "%s/%s", strcmp(target, "/") ? target : "",
		 fdt_get_name(blob, node, NULL));
}

/*
 * Rewrite each alias from a path such as "/fragment-18/__overlay__" to the final path of that
 * fragment's target. The firmware does this, but the real dtoverlay command does not.
 */
static void resolve_aliases(void)
{
	const char *target, *value, *name;
	char path[MAX_NODE_PATH];
	int item, node, fragment;

	fdt_for_each_subnode(item, blob, 0) {
		target = fdt_getprop(blob, item, "target-path", NULL);
		node = fdt_subnode_offset(blob, item, "__overlay__");
		if (node < 0 || !target || strcmp(target, "/aliases"))
			continue;

		value = fdt_getprop_by_offset(blob, fdt_first_property_offset(blob, node), &name,
					      NULL);
		fragment = fdt_path_offset_namelen(blob, value, strrchr(value, '/') - value);
		get_final_path(find_local_node(get_target_phandle(blob, check_fdt(fragment))),
			       path);
		check_fdt(fdt_setprop_string(blob, node, strdup(name), path));
	}
}

/*
 * Remove LOCAL_MARK from the cells at and below @path, and list those cells in __local_fixups__.
 * @source is the node at @path in the snapshot, and @fixups the same path in __local_fixups__.
 */
static void rebuild_local_fixups(const char *path, int source, int fixups)
{
	char child[MAX_NODE_PATH];
	const fdt32_t *cells;
	const char *name;
	int item, length;

	fdt_for_each_property_offset(item, snapshot, source) {
		cells = fdt_getprop_by_offset(snapshot, item, &name, &length);
		for (int i = 0; i < length / 4; i++) {
			if (fdt32_ld(&cells[i]) >> 16 != LOCAL_MARK >> 16)
				continue;

			fdt32_st(cell_at(fdt_path_offset(blob, *path ? path : "/"), name, 4 * i),
				 fdt32_ld(&cells[i]) & ~LOCAL_MARK);
			check_fdt(fdt_appendprop_u32(blob, fixups, name, 4 * i));
		}
	}
	fdt_for_each_subnode(item, snapshot, source) {
		name = fdt_get_name(snapshot, item, NULL);
		snprintf(child, sizeof(child), "%s/%s", path, name);
		rebuild_local_fixups(child, item, check_fdt(fdt_add_subnode(blob, fixups, name)));
	}
}

/* Turn the blob, whose parameters are now set, into an overlay that the kernel accepts. */
void finish_overlay(bool as_firmware)
{
	int item, fragment_count = 0;

	delete_node("/__overrides__");
	fdt_for_each_subnode(item, blob, 0)
		fragment_count++;
	for (int i = 0; i < fragment_count; i++)
		merge_fragment_if_local(i);
	if (as_firmware)
		resolve_aliases();

	memcpy(snapshot, blob, sizeof(blob));
	rebuild_local_fixups("", 0, check_fdt(fdt_add_subnode(blob, 0, "__local_fixups__")));
	check_fdt(fdt_pack(blob));
}
