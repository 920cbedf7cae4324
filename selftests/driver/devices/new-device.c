// SPDX-License-Identifier: GPL-2.0
/* Displays that are added through the I2C adapter's new_device file, with no device tree node. */

#include "rig/test.h"

/* Build ids[] from the driver's own list of boards. */
#define BOARD(id, columns, rows, chip, port, light, vendor, name, about) \
	{ id, name, #columns "x" #rows },
#define VARIANT(...)
#define BACKPACK(id, columns, rows)	{ id, "pcf8574", #columns "x" #rows },

static const struct {
	const char *id, *board, *size;
} ids[] = {
#include "textlcd/bus/boards.h"
};

TEST_F(rig, every_board_can_be_added_by_its_id_and_address)
{
	for (int i = 0; i < ARRAY_SIZE(ids); i++) {
		struct display *lcd;
		char wiring[48];

		sprintf(wiring, "board.%s.%s", ids[i].size, ids[i].board);
		lcd = attach_by_id(ids[i].id, wiring);
		EXPECT_OK(strncmp("textlcd", shown(lcd), 7)) TH_LOG("%s", ids[i].id);
		EXPECT_STREQ(ids[i].size, strrchr(shown(lcd), '|') + 1);
		if (lcd->setup.backlight.chip)
			EXPECT_STREQ("255 255 255", backlight_rgb(lcd));
		ASSERT_OK(replace_text(lcd, "hello"));
		EXPECT_OK(strncmp("hello|", shown(lcd), 6));

		delete_by_id(lcd);
		EXPECT_NE(0, access(lcd->path, F_OK));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
