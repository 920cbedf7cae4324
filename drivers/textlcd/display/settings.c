// SPDX-License-Identifier: GPL-2.0
/* Settings of the whole display that come from the device tree, sysfs or escape sequences. */

#include <linux/device.h>
#include <linux/string.h>

#include "hardware.h"

#define DEFAULT_CONTRAST	220
#define DEFAULT_POPUP_MS	2000

/* Indexed by &textlcd_screen.cut_long_lines. */
const char * const textlcd_long_lines_names[2] = { "wrap", "cut" };

/* Returns the ROM with this name, or NULL. A final newline in @name is ignored. */
const struct textlcd_rom *textlcd_find_rom(const char *name)
{
	const struct textlcd_rom *const *rom = textlcd_roms;

	while (*rom && !sysfs_streq((*rom)->name, name))
		rom++;

	return *rom;
}

/**
 * textlcd_set_rom() - choose the character ROM, and select it if the controller has several
 * @lcd: the display
 * @rom: the ROM
 *
 * Return: 0, -ENOENT if the controller has several ROMs but not @rom, or -EINVAL if
 * the display has four data lines and @rom can be selected only over eight.
 */
int textlcd_set_rom(struct textlcd *lcd, const struct textlcd_rom *rom)
{
	const struct hd44780_chip *chip = lcd->hardware->panel.chip;
	int rom_index = chip->default_rom;
	struct textlcd_layer *layer;

	lockdep_assert_held(&lcd->lock);

	/*
	 * If the controller has several ROMs, look up the index of @rom. "raw" and "ascii" suit
	 * any ROM, so they leave the controller at its default.
	 */
	if (chip->roms[1] && rom != &textlcd_rom_raw && rom != &textlcd_rom_ascii)
		rom_index = match_string(chip->roms, ARRAY_SIZE(chip->roms), rom->name);
	if (rom_index < 0)
		return -ENOENT;
	if (chip->eight_bit_roms & BIT(rom_index) && !(lcd->features & TEXTLCD_FEATURE_8BIT_BUS))
		return -EINVAL;

	list_for_each_entry(layer, &lcd->layers, link)
		WRITE_ONCE(layer->screen.rom, rom);
	lcd->rom_index = rom_index;

	return 0;
}

void textlcd_set_long_lines(struct textlcd *lcd, bool cut)
{
	struct textlcd_layer *layer;

	lockdep_assert_held(&lcd->lock);
	list_for_each_entry(layer, &lcd->layers, link)
		WRITE_ONCE(layer->screen.cut_long_lines, cut);
}

/* Carries out what the escape sequences just written to @screen have asked of the display. */
void textlcd_apply_requests(struct textlcd *lcd, struct textlcd_screen *screen)
{
	struct textlcd_requests *requests = &screen->requests;

	lockdep_assert_held(&lcd->lock);

	if (requests->switch_backlight)
		textlcd_backlight_switch(lcd, requests->backlight_on);
	if (requests->flash_backlight)
		textlcd_backlight_flash(lcd);
	lcd->resync_requested |= requests->resync;
	*requests = (struct textlcd_requests){};
}

/* Gives a new display its initial settings. Logs the reason for an error. */
int textlcd_settings_init(struct textlcd *lcd, const struct textlcd_config *config)
{
	struct hd44780_panel *panel = &lcd->hardware->panel;
	int ret;

	rt_mutex_lock(&lcd->lock);
	textlcd_screen_init(&lcd->main->screen, &config->layout, config->rom);
	lcd->main->raised = true;
	list_add(&lcd->main->link, &lcd->layers);
	lcd->popup_ms = DEFAULT_POPUP_MS;
	textlcd_set_long_lines(lcd, config->cut_long_lines);
	textlcd_backlight_init(lcd, config);
	lcd->contrast = config->contrast;
	if (lcd->contrast == TEXTLCD_NOT_GIVEN)
		lcd->contrast = panel->chip->default_contrast ?
				panel->chip->default_contrast(panel) : DEFAULT_CONTRAST;
	ret = textlcd_set_rom(lcd, config->rom);
	rt_mutex_unlock(&lcd->lock);

	if (ret)
		return dev_err_probe(lcd->hardware->outputs.dev, -EINVAL,
				     "hit,rom: this controller has no table %s%s\n",
				     config->rom->name,
				     ret == -ENOENT ? "" : " on four data lines");

	return 0;
}
