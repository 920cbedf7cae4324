// SPDX-License-Identifier: GPL-2.0
/*
 * Each block of Documentation/recipes.rst as it stands there, and Debian's programs on a row.
 * Commands run as pi, who has only what the udev rule gives the group textlcd.
 */

#include <sys/stat.h>

#include "rig/shell.h"

#define UNITS		"/etc/systemd/user/"
#define AS_PI(command)	"udevadm settle; cd /tmp; exec su pi -c '" command "'"

/* Debian's systemd, as a user's manager: the one that needs not be the first process. */
static pid_t start_systemd(const char *recipe, const char *command)
{
	shell("udevadm settle; rm -rf " UNITS " /run/user;"
	      "mkdir -p /run/systemd/system /run/user " UNITS "; cd " UNITS ";"
	      "mount -t cgroup2 cgroup2 /sys/fs/cgroup;"
	      "echo [Unit] | tee basic.target > default.target;"
	      "printf '[Unit]\\nDefaultDependencies=no\\nSuccessAction=exit-force\\n' > exit.target");
	save_file(UNITS "recipe.service", read_file(recipe));
	chmod(UNITS "recipe.service", 0644);
	if (shell(command))
		errx(1, "%s", said);

	return start_command("HOME=/tmp XDG_RUNTIME_DIR=/run/user exec /lib/systemd/systemd --user"
			     "  --log-target=kmsg");
}

static void stop_systemd(pid_t manager)
{
	kill(manager, SIGKILL);
	wait_for_exit(manager);
	shell("echo 1 > $(find /sys/fs/cgroup -name recipe.service)/cgroup.kill");
}

TEST_F(rig, the_address_at_boot)
{
	struct display *lcd;
	pid_t manager;

	ASSERT_OK(shell("hostname pi; cp /recipes/the-address-at-boot.1 /usr/local/bin/lcd-address;"
			"chmod +x /usr/local/bin/lcd-address"));
	manager = start_systemd("/recipes/the-address-at-boot.2",
				"systemctl --global enable recipe");
	/* Later than systemd would wait for a device. */
	sleep_ms(100000);
	lcd = attach("header.16x2");
	EXPECT_SOON(lcd, "pi|no network");
	ASSERT_OK(shell("ip address add 192.0.2.17/32 dev lo scope global"));
	EXPECT_SOON(lcd, "pi|192.0.2.17");

	unbind_driver(lcd);
	sleep_ms(1000);
	EXPECT_STATUS(FAILED, "ps | grep 'bin/lcd-[a]ddress'");
	ASSERT_OK(try_bind(lcd));
	EXPECT_SOON(lcd, "pi|192.0.2.17");
	stop_systemd(manager);
}

TEST_F(rig, the_status_screen_s_service_finds_a_display_that_came_first)
{
	struct display *lcd = attach("header.16x2");
	pid_t manager;

	/* Only the system's manager can choose a user. */
	manager = start_systemd("/examples/lcd-status.service",
				"cp /examples/lcd-status /usr/local/bin; hostname early;"
				"sed -i '/^DynamicUser\\|^Supplementary/d' " UNITS "recipe.service;"
				"systemctl --global enable recipe");
	sleep_ms(3000);
	EXPECT_OK(strncmp("early|", shown(lcd), 6)) TH_LOG("%s", shown(lcd));
	stop_systemd(manager);
}

TEST_F(rig, a_service_s_output)
{
	struct display *lcd;
	pid_t manager;

	save_file("/usr/local/bin/backup.py",
		  "import time\nprint('copying 1200 files')\ntime.sleep(3)\nprint('done')\n");
	manager = start_systemd("/recipes/a-service-s-output.1",
				"systemctl --global add-wants default.target recipe");
	sleep_ms(20000);
	EXPECT_NE(0, access("/dev/lcd0-row1", F_OK));
	lcd = attach("header.16x2");
	ASSERT_OK(shell("echo Backup > /dev/lcd0-row0"));
	EXPECT_SOON(lcd, "Backup|copying 1200 fil");
	EXPECT_SOON(lcd, "Backup|done");
	stop_systemd(manager);
}

/* Without a title, the player has gone. */
static void send_script(const char *title)
{
	if (title)
		save_file("/tmp/title", title);
	else
		unlink("/tmp/title");
	close(open("/tmp/change", O_WRONLY | O_NONBLOCK));
}

TEST_F(rig, a_clock_over_a_scrolling_title)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	/* mpd and its libraries would not fit the machine. */
	save_file("/bin/mpc", "#!/bin/sh\n[ $1 = current ] && exec cat /tmp/title 2> /dev/null\n"
			 "[ -f /tmp/title ] && cat /tmp/change && [ -f /tmp/title ]\n");
	ASSERT_OK(shell("mkfifo /tmp/change; date -s 12:34:00"));
	send_script("A title of thirty characters..\n");
	recipe = start_command(AS_PI(". /recipes/a-clock-over-a-scrolling-title.1"));
	EXPECT_SOON(lcd, "     12:34|A title of thirt");
	EXPECT_SOON(lcd, "     12:34|title of thirty");
	send_script("");
	EXPECT_SOON(lcd, "     12:34|");
	ASSERT_OK(shell("date -s 12:35:00"));
	send_script("AC\\nDC\n");
	EXPECT_SOON(lcd, "     12:35|AC<0>nDC");
	send_script(NULL);
	EXPECT_SOON(lcd, "     12:35|");
	send_script("Back\n");
	EXPECT_SOON(lcd, "     12:35|Back");
	stop_command(recipe);
}

TEST_F(rig, a_long_message)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe = start_command(AS_PI(". /recipes/a-long-message.1"));

	EXPECT_SOON(lcd, "The washing|machine has");
	EXPECT_SOON(lcd, "finished, so|hang the towels");
	EXPECT_SOON(lcd, "up|");
	EXPECT_SOON(lcd, "The washing|machine has");
	stop_command(recipe);
}

TEST_F(rig, a_sensor_from_python)
{
	const char *sensor = "/sys/class/thermal/thermal_zone0/temp";
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	ASSERT_OK(shell("cd /sys/class; mount -t tmpfs sensor thermal;"
			"mkdir thermal/thermal_zone0"));
	save_file(sensor, "101300\n");
	recipe = start_command(AS_PI("python3 /recipes/a-sensor-from-python.1"));
	EXPECT_SOON(lcd, "|CPU 101.3<DF>C");
	save_file(sensor, "9000\n");
	EXPECT_SOON(lcd, "|CPU 9.0<DF>C");
	stop_command(recipe);
	shell("umount /sys/class/thermal");
}

TEST_F(rig, a_progress_line)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, AS_PI("seq 9999 > backup.img; echo Copying > /dev/lcd0-row0;"
				  ". /recipes/a-progress-line.1; cmp backup.img copy.img"));
	EXPECT_SHOWN(lcd, "Copying|[========>] 100%");

	/* Debian has the module only. */
	save_file("/bin/tqdm", "#!/bin/sh\nexec python3 -m tqdm \"$@\"\n");
	EXPECT_STATUS(DONE, AS_PI("seq 100 > jobs.txt; . /recipes/a-progress-line.2"));
	EXPECT_SHOWN(lcd, "Copying|100%|<FF>| 100/100");
}

TEST_F(rig, long_progress_lines_show_their_start_in_their_row)
{
	struct display *lcd = attach("header.16x2");
	pid_t copy;

	ASSERT_OK(shell("echo Copying > /dev/lcd0-row0"));
	copy = start_command("{ sleep 1.2; printf 12345; sleep 99; } |"
			     "/bin/dd bs=5 status=progress of=/dev/null 2> /dev/lcd0-row1");
	EXPECT_SOON(lcd, "Copying|5 bytes copied,");
	stop_command(copy);

	copy = start_command("{ printf 12345; sleep 99; } |"
			     "pv -f -N disk 2> /dev/lcd0-row1 > /dev/null");
	EXPECT_SOON(lcd, "Copying|     disk: 5.00");
	stop_command(copy);
}

TEST_F(rig, a_terminal_program)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	save_file("/tmp/status.txt", "Door shut\n21 C\n");
	recipe = start_command(AS_PI(". /recipes/a-terminal-program.1"));
	EXPECT_SOON(lcd, "Door shut|21 C");
	save_file("/tmp/status.txt", "Open\n");
	EXPECT_SOON(lcd, "Open|");
	stop_command(recipe);
	sleep_ms(500);
}

TEST_F(rig, rich_draws_frames_and_spinners)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	save_file("/tmp/frames.py",
		  "import time\nfrom rich import box, console, live, panel, progress_bar, spinner\n"
		  "screen = console.Console()\n"
		  "for frame in box.ROUNDED, box.DOUBLE:\n"
		  "    screen.print(panel.Panel('', frame, title='Hi', height=2))\n"
		  "    time.sleep(2)\n"
		  "screen.print('❯', progress_bar.ProgressBar(16, 5, 8), end='')\n"
		  "time.sleep(2)\n"
		  "with live.Live(spinner.Spinner('dots', 'busy'), console=screen):\n"
		  "    time.sleep(99)\n");
	recipe = start_command(AS_PI("LC_ALL=C.UTF-8 lcdctl run python3 frames.py"));
	EXPECT_SOON(lcd, "+----- Hi -----+|+--------------+");
	EXPECT_SOON(lcd, "+===== Hi =====+|+==============+");
	sleep_ms(3000);
	EXPECT_TRUE(strstr(shown(lcd), "|>--") && !strchr(shown(lcd), '?'))
		TH_LOG("%s", shown(lcd));
	sleep_ms(2000);
	for (int i = 0; i < 20; i++, sleep_ms(50))
		EXPECT_TRUE(strstr(shown(lcd), " busy") && !strchr(shown(lcd), '?'))
			TH_LOG("%s", shown(lcd));
	stop_command(recipe);
	sleep_ms(500);
}

TEST_F(rig, lcd4linux)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe;

	save_file("/tmp/widgets", "Widget top {\nclass 'Text'\nexpression 'Door'\nwidth 16\n}\n"
			     "Widget low {\nclass 'Text'\nexpression file::readline('/tmp/door', 1)\n"
			     "width 16\nalign 'R'\nupdate 500\n}\n"
			     "Layout both {\nRow1.Col1 'top'\nRow2.Col1 'low'\n}\n"
			     "Display 'textlcd'\nLayout 'both'\n");
	save_file("/tmp/door", "shut\n");
	recipe = start_command(AS_PI("umask 77;"
				     "cat /recipes/a-terminal-program.2 widgets > lcd4linux.conf;"
				     "lcdctl run lcd4linux -F -f lcd4linux.conf"));
	EXPECT_SOON(lcd, "Door|            shut");
	save_file("/tmp/door", "open\n");
	EXPECT_SOON(lcd, "Door|            open");
	stop_command(recipe);
	sleep_ms(1000);
}

TEST_F(rig, cron)
{
	struct display *lcd = attach("header.16x2");
	pid_t cron;

	ASSERT_OK(shell("mkdir -p /etc/pam.d /var/spool/cron/crontabs; cd /var/spool/cron/crontabs;"
			"cp /recipes/cron-and-home-assistant.1 pi; chown pi ./pi; chmod 600 pi;"
			"printf '%s required pam_permit.so\\n' auth account session > /etc/pam.d/cron;"
			"date -s 06:59:55"));
	cron = start_command("exec cron -f");
	EXPECT_SOON(lcd, "           07:00|");
	sleep_ms(55000);
	EXPECT_SOON(lcd, "           07:01|");
	stop_command(cron);
}

/* As its file notifier writes: it appends, after a header if the file's size is 0. */
TEST_F(rig, home_assistant_s_header_gives_way_on_a_row)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, AS_PI("echo Hall > /dev/lcd0-row0; for text in \"Door open\" Post; do"
				  "  printf \"Notifications (Log started)\\n%080d\\n$text\\n\" 0"
				  "    >> /dev/lcd0-row1; done"));
	EXPECT_SHOWN(lcd, "Hall|Post");
}

static bool lit_after(struct display *lcd, int seconds)
{
	sleep_ms(seconds * 1000);

	return pin_is_high(lcd, SIM_BACKLIGHT);
}

TEST_F(rig, a_light_that_goes_off_after_a_while)
{
	const char *button = AS_PI("sh -e /recipes/a-light-that-goes-off-after-a-while.2");
	struct display *lcd = attach("i2c1.16x2");

	ASSERT_OK(replace_text(lcd, "12:33\nQuiet"));
	EXPECT_STATUS(DONE, AS_PI("sh -e /recipes/a-light-that-goes-off-after-a-while.1"));
	EXPECT_FALSE(lit_after(lcd, 32));
	EXPECT_STATUS(DONE, button);
	EXPECT_TRUE(lit_after(lcd, 15));
	EXPECT_STATUS(DONE, button);
	EXPECT_TRUE(lit_after(lcd, 29));
	EXPECT_FALSE(lit_after(lcd, 3));

	ASSERT_OK(shell("echo 12:34 > /dev/lcd0-row0"));
	EXPECT_FALSE(lit_after(lcd, 1));
	ASSERT_OK(shell("echo Doorbell > /dev/lcd0-row1"));
	EXPECT_TRUE(lit_after(lcd, 1));
}

TEST_F(rig, no_recipe_is_left_out)
{
	EXPECT_STATUS(DONE, "strings /tests/system/recipes > /tmp/named;"
			    "for recipe in /recipes/*; do"
			    "  grep -qF $recipe /tmp/named || { echo $recipe; exit 1; }; done");
}

TEST_HARNESS_MAIN
