// SPDX-License-Identifier: GPL-2.0
/*
 * Run the examples of the getting-started page and the README as they are printed, on a 16x2
 * backpack. install/getting-started.sh runs their install commands.
 */

#include "system/system.h"

/* The code blocks of each section of the page are in files that end in ".1", ".2" and so on. */
#define SETUP_BLOCKS		"/recipes/-set-the-display-up"
#define TEXT_BLOCKS		"/recipes/-write-some-text"
#define PYTHON_BLOCKS		"/recipes/-use-it-from-python"
#define STATUS_BLOCKS		"/recipes/-show-the-pi-s-status"

/*
 * The file @block holds a screen drawn inside a box. Returns that screen in the format of shown().
 */
static const char *screen_in_manual(const char *block)
{
	setenv("BLOCK", block, 1);
	shell("sed -n 's/°/<DF>/; s/ *|$//p' $BLOCK | tr -d '\\n'");

	return strdup(last_output + 1);
}

FIXTURE(beginner) {
	struct display *lcd;
};

FIXTURE_SETUP(beginner)
{
	detach_all();
	self->lcd = attach("i2c1.16x2");
	/* Fake sudo, since the tests run as root. It adds --user for our user-mode systemd. */
	save_file("/bin/sudo", "#!/bin/sh\n[ $1 != systemctl ] || set -- \"$@\" --user\n"
			       "HOME=/tmp XDG_RUNTIME_DIR=/run/user exec \"$@\"\n");
}

FIXTURE_TEARDOWN(beginner)
{
	shell("rm -rf /bin/sudo /etc/textlcd /tmp/.config; ip route del default");
	EXPECT_STREQ("", detach_all());
}

TEST_F(beginner, the_greeting_and_the_shell_examples_match_the_page)
{
	EXPECT_SHOWN(self->lcd, screen_in_manual(SETUP_BLOCKS ".4"));
	EXPECT_STATUS(DONE, AS_PI(". " TEXT_BLOCKS ".1"));
	EXPECT_SHOWN(self->lcd, "Hello, world!|");
	EXPECT_STATUS(DONE, AS_PI(". " TEXT_BLOCKS ".2"));
	EXPECT_SHOWN(self->lcd, "Hello, world!|21<DF>C <0><1>d<2> <3>5");
}

TEST_F(beginner, the_python_example_shows_the_pictured_screen)
{
	EXPECT_STATUS(DONE, AS_PI("cp " PYTHON_BLOCKS ".1 hello.py; . " PYTHON_BLOCKS ".2"));
	EXPECT_SHOWN(self->lcd, screen_in_manual(PYTHON_BLOCKS ".3"));
}

TEST_F(beginner, the_status_screen_runs_from_the_shell_and_as_a_service)
{
	const char *first_page = screen_in_manual(STATUS_BLOCKS ".2");
	struct display *lcd = self->lcd;
	pid_t child;

	ASSERT_OK(shell("hostname raspberrypi; ifconfig lo 192.168.1.23;"
			"ip route add default dev lo"));
	child = start_command(AS_PI(". " STATUS_BLOCKS ".1"));
	EXPECT_SHOWN_SOON(lcd, first_page);
	stop_command(child);

	/* Remove the lines that choose a user and group, which a user-mode systemd cannot do. */
	child = start_systemd("/textlcd-status.service",
			      "cd " UNIT_DIR "; echo > /dev/lcd0; grep -v '^DynamicUser\\|^Supplem'"
			      "  recipe.service > textlcd-status.service");
	sleep_ms(3000);
	EXPECT_STATUS(DONE, ". " STATUS_BLOCKS ".3");
	EXPECT_SHOWN_SOON(lcd, first_page);
	EXPECT_STATUS(DONE, ". " STATUS_BLOCKS ".4; echo mine > /dev/lcd0");
	sleep_ms(5000);
	EXPECT_SHOWN(lcd, "mine|");
	stop_systemd(child);
	shell("ifconfig lo 127.0.0.1");
}

TEST_F(beginner, check_shows_the_test_pattern)
{
	shell(". /recipes/if-something-went-wrong.1");
	EXPECT_IN_OUTPUT("0ABCDEFGHIJKLMN>");
	EXPECT_SHOWN(self->lcd, screen_in_manual(SETUP_BLOCKS ".2"));
}

TEST_F(beginner, the_readme_s_shell_and_python_examples_work)
{
	EXPECT_STATUS(DONE, AS_PI(". /recipes/textlcd.1"));
	EXPECT_SHOWN(self->lcd, "Volume 55%|");
	sleep_ms(2200);
	EXPECT_SHOWN(self->lcd, "Hello, world!|21<DF>C <0><1>d<2> <3>5");

	EXPECT_STATUS(DONE, AS_PI("python3 /recipes/textlcd.2"));
	EXPECT_SHOWN(self->lcd, "Kitchen|21.5<DF>C");
}

/* "Safe to unplug" would be wrong during a reboot, so the manual must also set reboot_text. */
TEST_F(beginner, the_manual_s_example_settings_take_effect)
{
	EXPECT_STATUS(DONE, "set -e; . /recipes/settings-sysfs-.1; . /recipes/settings-sysfs-.2;"
			    ". /recipes/recovery.1");
	EXPECT_SHOWN(self->lcd, "Starting...|");
	EXPECT_STREQ("Safe to unplug\n", get_attr(self->lcd, "shutdown_text"));
	EXPECT_STREQ("Restarting...\n", get_attr(self->lcd, "reboot_text"));
	EXPECT_STREQ("10000\n", get_attr(self->lcd, "resync_interval_ms"));
}

TEST_F(beginner, the_lcdctl_page_s_saved_settings_work_on_a_backpack)
{
	EXPECT_STATUS(DONE, "set -e; . /recipes/saved-settings.1");
	EXPECT_SHOWN(self->lcd, "Starting...|");
	EXPECT_STATUS(DONE, "cp /recipes/saved-settings.2 /etc/textlcd/lcd0.conf; lcdctl restore");
	EXPECT_SHOWN(self->lcd, "Room #1|");
}

TEST_HARNESS_MAIN
