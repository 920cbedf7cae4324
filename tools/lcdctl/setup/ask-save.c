// SPDX-License-Identifier: GPL-2.0
/* Offer to save the display, so that it also works after a reboot. */

#include <stdio.h>
#include <string.h>

#include "check/check.h"
#include "setup/ask.h"
#include "system/i2c.h"

#define DEBIAN_CUSTOM_CONFIG	"/etc/default/raspi-firmware-custom"

/* Adds a "Still to do" paragraph to the final summary. Does nothing if @text is NULL. */
void add_still_to_do(struct setup *setup, const char *text)
{
	if (text)
		append_text(&setup->still_to_do, "\nStill to do: %s\n", text);
}

static bool ask_to_apply_plan(const struct config *config, const struct config_plan *plan)
{
	const char *path = config->editable_file->path, *question;

	/* A plan without new lines only adds the lcdN parameters that plan_config() has printed. */
	if (!plan->new_lines)
		return ask_yes_no(ASK_SAVE, "Add the parameters listed above?", NULL);

	printf("\nTo work after a reboot too, the display needs this line in config.txt:\n\n%s%s",
	       plan->new_lines, plan->old_line ? "" : "\n");
	if (!plan->old_line)
		question = format("Add it to %s?", path);
	else if (plan->moves_to_other_file)
		question = format("The display's line is now at %s,\n"
				  "but system updates overwrite that file.\nMove the line to %s?",
				  line_location(plan->old_line), path);
	else
		question = format("%s now says:\n  %s\nReplace it with the new line?",
				  line_location(plan->old_line), plan->old_line->text);

	return ask_yes_no(ASK_SAVE, question, NULL);
}

bool offer_config_line(struct setup *setup)
{
	const struct config_entry *old_entry =
		setup->existing_line ? setup->existing_line->entry : NULL;
	const struct config *config = setup->config;
	const struct spec *new_spec = &setup->new_spec;
	bool is_saved = is_already_saved(setup);
	struct config_plan plan = {};

	if (!config) {
		printf("\nSet-up cannot find config.txt. Add this line to the config.txt\n"
		       "on your Raspberry Pi's SD card:\n\n%s",
		       format_config_lines(new_spec, "\n"));
		if (flag_says_yes(ASK_SAVE))
			errx(STATUS_UNSUPPORTED,
			     "nothing was saved; is the boot partition mounted?");
		return false;
	}
	if (config->problem)
		errx(STATUS_BAD_INPUT, "nothing was saved: %s", config->problem);

	/*
	 * If a script without --save finds its line already saved, plan no change, not even adding
	 * an lcdN parameter. A change would make set-up ask whether to save, and such a script has
	 * no answer ready.
	 */
	if (is_saved && !setup->interactive && !has_flag(ASK_SAVE))
		setup->number_after_reboot = setup->existing_line->spec.lcd_number;
	else
		plan = plan_config(setup);
	if (old_entry && old_entry->status == LINE_MAYBE_READ)
		printf("%s is in the conditional section %s,\n"
		       "so the display works only when that condition is met.\n",
		       line_location(old_entry->lines), old_entry->filter);

	if (!plan.count) {
		printf("\n%s already has these settings:\n\n%s", line_location(old_entry->lines),
		       format_config_lines(new_spec, "\n"));
		/*
		 * If the line was there at boot, the display may be running although no test was
		 * made.
		 */
		if (!setup->running_name && !changed_since_boot(old_entry->lines->file->path))
			setup->running_name = display_name(device_path(new_spec));
	} else if (ask_to_apply_plan(config, &plan)) {
		write_config(&plan);
		is_saved = true;
		if (strstr(config->file->text, DEBIAN_CUSTOM_CONFIG))
			add_still_to_do(setup, "Debian rewrites config.txt with each new kernel.\n"
					"Put the same line in " DEBIAN_CUSTOM_CONFIG " too.");
	} else {
		printf("%s is unchanged.\n", config->editable_file->path);
	}
	add_still_to_do(setup, explain_missing_overlay(config, overlay_name(new_spec)));

	return is_saved;
}

/* Returns the setting that a udev rule cannot express, for use in a message. */
static const char *describe_overlay_setting(const struct spec *spec)
{
	if (spec->board == &adafruit_plate)
		return "Adafruit's plate";
	if (*spec->layout)
		return format("the layout %s", spec->layout);
	if (needs_overlay(spec))
		return "a 5 V supply";

	return format("the size %dx%d", spec->size.columns, spec->size.rows);
}

bool offer_udev_rule(const struct spec *new_spec)
{
	const char *rule = format_udev_rule(new_spec);

	if (!rule)
		errx(STATUS_UNSUPPORTED,
		     "nothing was saved: %s needs an overlay line in config.txt,\nbut %s",
		     describe_overlay_setting(new_spec),
		     bus_tree_path(new_spec->bus) ? "this system has no usable config.txt" :
						    "an overlay cannot refer to this I2C bus");

	printf("\nTo work after a reboot too, the display needs this line in\n" UDEV_RULES
	       ":\n\n%s\n\n", rule);
	if (!exists(UDEV_DIRECTORY)) {
		printf("This system has no udev, so run this at each boot instead:\n"
		       "  echo %s 0x%02x > %s/new_device\n",
		       i2c_device_id_for_size(new_spec->board, new_spec->size), new_spec->address,
		       bus_path(new_spec->bus));
		return false;
	}
	if (has_udev_rule(new_spec)) {
		puts("That file already has the line.");
		return true;
	}
	if (!ask_yes_no(ASK_SAVE, "Add the line to that file?", NULL))
		return false;

	write_udev_rule(new_spec);

	return true;
}
