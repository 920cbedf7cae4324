// SPDX-License-Identifier: GPL-2.0
/*
 * filters DIRECTORY: lcdctl must apply the model filters of config.txt as Raspberry Pi's
 * documentation describes them. This writes a config.txt into DIRECTORY for each filter.
 */

#include <stdio.h>
#include <string.h>

#include "system/config.h"

static const char all_filters[] =
	"pi0 pi0w pi02 pi1 pi2 pi3 pi3+ pi4 pi400 pi5 pi500 cm0 cm1 cm3 cm3+ cm4 cm4s cm5 "
	"board-type=0x14 board-type=0x17";

static const struct {
	struct pi_model pi;
	/*
	 * The filters that match, in the order of all_filters. "?" follows a filter that lcdctl
	 * cannot evaluate.
	 */
	const char *matches;
} pi_models[] = {
	{ { "Raspberry Pi Zero Rev 1.3", 0x900093 }, "pi0" },
	{ { "Raspberry Pi Zero W Rev 1.1", 0x9000c1 }, "pi0 pi0w" },
	{ { "Raspberry Pi Zero 2 W Rev 1.0", 0x902120 }, "pi0 pi0w pi02" },
	{ { "Raspberry Pi Compute Module 0 Rev 1.0", 0x9021b0 }, "pi0 pi0w pi02 cm0" },
	{ { "Raspberry Pi Model B Rev 2", 0xe }, "pi1 board-type=0x14? board-type=0x17?" },
	{ { "Raspberry Pi Compute Module Rev 1.1", 0x900061 }, "pi1 cm1" },
	{ { "Raspberry Pi 2 Model B Rev 1.1", 0xa01041 }, "pi2" },
	{ { "Raspberry Pi 3 Model B", -1 }, "pi3 board-type=0x14? board-type=0x17?" },
	{ { "Raspberry Pi 3 Model B Plus Rev 1.3", 0xa020d3 }, "pi3 pi3+" },
	{ { "Raspberry Pi Compute Module 3 Rev 1.0", 0xa020a0 }, "pi3 cm3" },
	{ { "Raspberry Pi Compute Module 3 Plus Rev 1.0", 0xa02100 }, "pi3 pi3+ cm3+" },
	{ { "Raspberry Pi 400 Rev 1.0", 0xc03130 }, "pi4 pi400" },
	{ { "Raspberry Pi Compute Module 4 Rev 1.0", 0xb03140 }, "pi4 cm4 board-type=0x14" },
	{ { "Raspberry Pi Compute Module 4S Rev 1.0", 0xa03150 }, "pi4 cm4s" },
	{ { "Raspberry Pi 5 Model B Rev 1.0", 0xd04170 }, "pi5 board-type=0x17" },
	{ { "Raspberry Pi 500 Rev 1.0", 0xd04190 }, "pi5 pi500" },
	{ { "Raspberry Pi Compute Module 5 Rev 1.0", 0xc04180 }, "pi5 cm5" },
};

/*
 * Returns the filters that match @pi. The test puts each filter after [pi4], to check that a
 * model filter replaces the previous model filter.
 */
static const char *list_matches(const char *directory, const struct pi_model *pi)
{
	char *filters = format("%s", all_filters), *filter, *matches = NULL;

	while ((filter = strsep(&filters, " "))) {
		FILE *file = fopen(format("%s/config.txt", directory), "w");
		enum line_status status;

		fprintf(file, "[pi4]\n[%s]\ndtoverlay=textlcd\n", filter);
		fclose(file);
		status = parse_config(directory, pi)->entries->status;
		if (status != LINE_SKIPPED)
			append_text(&matches, " %s%s", filter, status == LINE_READ ? "" : "?");
	}

	return matches ? matches + 1 : "";
}

int main(int argc, char **argv)
{
	bool failed = false;

	for (size_t i = 0; i < ARRAY_SIZE(pi_models); i++) {
		const char *matches = list_matches(argv[1], &pi_models[i].pi);

		if (strcmp(matches, pi_models[i].matches)) {
			printf("%s: expected '%s', got '%s'\n", pi_models[i].pi.name,
			       pi_models[i].matches, matches);
			failed = true;
		}
	}

	return failed;
}
