// SPDX-License-Identifier: GPL-2.0
/* Each block of Documentation/recipes.rst as it stands there, and Debian's dd and pv on a row. */

#include "shell.h"

/* Debian's systemd, as a user's manager: the one that needs not be the first process. */
static pid_t start_unit(const char *recipe)
{
	shell("mkdir -p /run/systemd/system /run/user /etc/systemd/user;"
	      "mount -t cgroup2 cgroup2 /sys/fs/cgroup;"
	      "echo [Unit] > /etc/systemd/user/basic.target;"
	      "printf '[Unit]\\nDefaultDependencies=no\\nSuccessAction=exit-force\\n'"
	      "  > /etc/systemd/user/exit.target");
	save("/etc/systemd/user/recipe.service", read_file(recipe));

	return start("HOME=/tmp XDG_RUNTIME_DIR=/run/user exec /lib/systemd/systemd --user"
		     "  --unit=recipe.service --log-target=kmsg");
}

static void stop_unit(pid_t manager)
{
	shell("echo 1 > $(find /sys/fs/cgroup -name recipe.service)/cgroup.kill");
	kill(manager, SIGKILL);
	finish(manager);
}

TEST_F(rig, the_address_at_boot)
{
	struct display *lcd;
	pid_t manager;

	ASSERT_OK(shell("hostname pi; mkdir -p /usr/local/bin;"
			"cp /recipes/the-address-at-boot.1 /usr/local/bin/lcd-address;"
			"chmod +x /usr/local/bin/lcd-address"));
	manager = start_unit("/recipes/the-address-at-boot.2");
	/* The display comes late. */
	sleep_ms(2000);
	lcd = attach("header.16x2");
	EXPECT_SOON(lcd, "pi|no network");
	ASSERT_OK(shell("ip address add 192.0.2.17/32 dev lo scope global"));
	EXPECT_SOON(lcd, "pi|192.0.2.17");
	stop_unit(manager);
}

TEST_F(rig, a_service_s_output)
{
	struct display *lcd = attach("header.16x2");
	pid_t manager;

	ASSERT_OK(shell("echo Backup > /dev/lcd0-row0; mkdir -p /usr/local/bin"));
	save("/usr/local/bin/backup.py",
	     "import time\nprint('copying 1200 files')\ntime.sleep(1)\nprint('done')\n");
	manager = start_unit("/recipes/a-service-s-output.1");
	EXPECT_SOON(lcd, "Backup|copying 1200 fil");
	EXPECT_SOON(lcd, "Backup|done");
	stop_unit(manager);
}

TEST_F(rig, a_clock_over_a_scrolling_title)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	/* A player whose song changes when the test says so. */
	save("/bin/mpc", "#!/bin/sh\n[ $1 = current ] && exec cat /tmp/title\ncat /tmp/change\n");
	save("/tmp/title", "A title of thirty characters..\n");
	ASSERT_OK(shell("mkfifo /tmp/change; date -s 12:34:00"));
	recipe = start(". /recipes/a-clock-over-a-scrolling-title.1");
	EXPECT_SOON(lcd, "     12:34|A title of thirt");
	EXPECT_SOON(lcd, "     12:34|title of thirty");
	save("/tmp/title", "Short\n");
	ASSERT_OK(shell("echo > /tmp/change; date -s 12:35:00"));
	EXPECT_SOON(lcd, "     12:35|Short");
	stop(recipe);
}

TEST_F(rig, a_sensor_from_python)
{
	const char *sensor = "/sys/class/thermal/thermal_zone0/temp";
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	ASSERT_OK(shell("cd /sys/class; mount -t tmpfs sensor thermal;"
			"mkdir thermal/thermal_zone0"));
	save(sensor, "101300\n");
	recipe = start("exec python3 /recipes/a-sensor-from-python.1");
	EXPECT_SOON(lcd, "|CPU 101.3<DF>C");
	save(sensor, "9000\n");
	EXPECT_SOON(lcd, "|CPU 9.0<DF>C");
	stop(recipe);
	shell("umount /sys/class/thermal");
}

TEST_F(rig, a_progress_line)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, "cd /tmp; seq 9999 > backup.img; echo Copying > /dev/lcd0-row0;"
			    ". /recipes/a-progress-line.1; cmp backup.img copy.img");
	EXPECT_SHOWN(lcd, "Copying|[========>] 100%");
}

TEST_F(rig, long_progress_lines_show_their_start_in_their_row)
{
	struct display *lcd = attach("header.16x2");
	pid_t copy;

	ASSERT_OK(shell("echo Copying > /dev/lcd0-row0"));
	copy = start("{ sleep 1.2; printf 12345; sleep 99; } |"
		     "/bin/dd bs=5 status=progress of=/dev/null 2> /dev/lcd0-row1");
	EXPECT_SOON(lcd, "Copying|5 bytes copied,");
	stop(copy);

	copy = start("{ printf 12345; sleep 99; } | pv -f -N disk 2> /dev/lcd0-row1 > /dev/null");
	EXPECT_SOON(lcd, "Copying|     disk: 5.00");
	stop(copy);
}

TEST_F(rig, a_terminal_program)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	save("/tmp/status.txt", "Door shut\n21 C\n");
	recipe = start("cd /tmp; . /recipes/a-terminal-program.1");
	EXPECT_SOON(lcd, "Door shut|21 C");
	stop(recipe);
	sleep_ms(500);
}

TEST_F(rig, a_light_that_goes_off_after_a_while)
{
	struct display *lcd = attach("i2c1.16x2");

	EXPECT_STATUS(DONE, "sh -e /recipes/a-light-that-goes-off-after-a-while.1");
	for (int time = 0; time < 2; time++) {
		EXPECT_STATUS(DONE, "sh -e /recipes/a-light-that-goes-off-after-a-while.2");
		sleep_ms(29000);
		EXPECT_TRUE(pin(lcd, SIM_LIGHT));
		sleep_ms(3000);
		EXPECT_FALSE(pin(lcd, SIM_LIGHT));
	}
}

TEST_F(rig, no_recipe_is_left_out)
{
	EXPECT_STATUS(DONE, "strings /tests/recipes > /tmp/named; for recipe in /recipes/*; do"
			    "  grep -qF $recipe /tmp/named || { echo $recipe; exit 1; }; done");
}

TEST_HARNESS_MAIN
