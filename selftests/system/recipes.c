// SPDX-License-Identifier: GPL-2.0
/*
 * Run each example of Documentation/recipes.rst as it is printed, with Debian's programs. Commands
 * run as the user pi, whose only access to the display is through the group textlcd.
 */

#include "system/system.h"

TEST_F(rig, the_address_service_shows_the_ip_address_on_a_late_display)
{
	struct display *lcd;
	pid_t systemd_pid;

	ASSERT_OK(shell("hostname pi; cp /recipes/the-address-at-boot.1 /usr/local/bin/lcd-address;"
			"chmod +x /usr/local/bin/lcd-address"));
	systemd_pid = start_systemd("/recipes/the-address-at-boot.2",
				    "systemctl --global enable recipe");
	/* The recipe quotes this warning, and says that it is harmless. */
	EXPECT_IN_OUTPUT("added as a dependency to a non-existent unit dev-lcd0.device");
	/* Attach the display only after systemd's time-out for a device has passed. */
	sleep_ms(100000);
	lcd = attach("header.16x2");
	EXPECT_SHOWN_SOON(lcd, "pi|no network");
	ASSERT_OK(shell("ip address add 192.0.2.17/32 dev lo scope global"));
	EXPECT_SHOWN_SOON(lcd, "pi|192.0.2.17");

	unbind_driver(lcd);
	sleep_ms(1000);
	EXPECT_STATUS(FAILED, "ps | grep 'bin/lcd-[a]ddress'");
	ASSERT_OK(try_bind(lcd));
	EXPECT_SHOWN_SOON(lcd, "pi|192.0.2.17");
	stop_systemd(systemd_pid);
}

TEST_F(rig, the_status_service_starts_if_the_display_already_exists)
{
	struct display *lcd = attach("header.16x2");
	pid_t systemd_pid;

	/* Remove the lines that choose a user and group, which a user-mode systemd cannot do. */
	systemd_pid = start_systemd("/examples/lcd-status.service",
				    "cp /examples/lcd-status /usr/local/bin; hostname early;"
				    "sed -i '/^DynamicUser\\|^Supplementary/d' "
				    UNIT_DIR "recipe.service; systemctl --global enable recipe");
	sleep_ms(3000);
	EXPECT_OK(strncmp("early|", shown(lcd), 6)) TH_LOG("%s", shown(lcd));
	stop_systemd(systemd_pid);
}

TEST_F(rig, a_service_starts_only_after_the_saved_settings_are_restored)
{
	struct display *lcd;
	pid_t systemd_pid;

	/* Change the ROM many times, so that restoring the settings takes a while. */
	ASSERT_OK(shell("mkdir /etc/textlcd; { for i in $(seq 500); do echo rom=a02; echo rom=a00;"
			"done; echo long_lines=cut; } > /etc/textlcd/lcd0.conf"));
	save_file("/usr/local/bin/lcd-address",
		  "#!/bin/sh\nlcdctl set | grep long_lines > /dev/lcd0\nexec sleep 99\n");
	systemd_pid = start_systemd("/recipes/the-address-at-boot.2",
				    "systemctl --global enable recipe");
	sleep_ms(3000);
	lcd = attach("header.16x2");
	EXPECT_SHOWN_SOON(lcd, "long_lines=cut|");
	stop_systemd(systemd_pid);
	ASSERT_OK(shell("rm -r /etc/textlcd"));
}

TEST_F(rig, a_service_waits_for_the_display_and_prints_to_one_row)
{
	struct display *lcd;
	pid_t systemd_pid;

	save_file("/usr/local/bin/backup.py",
		  "import time\nprint('copying 1200 files')\ntime.sleep(3)\nprint('done')\n");
	systemd_pid = start_systemd("/recipes/a-service-s-output.1",
				    "systemctl --global add-wants default.target recipe");
	sleep_ms(20000);
	EXPECT_NE(0, access("/dev/lcd0-row1", F_OK));
	lcd = attach("header.16x2");
	ASSERT_OK(shell("echo Backup > /dev/lcd0-row0"));
	EXPECT_SHOWN_SOON(lcd, "Backup|copying 1200 fil");
	EXPECT_SHOWN_SOON(lcd, "Backup|done");
	stop_systemd(systemd_pid);
}

static bool backlight_is_on_after_seconds(struct display *lcd, int seconds)
{
	sleep_ms(seconds * 1000);

	return pin_is_high(lcd, SIM_BACKLIGHT);
}

/* Write a WAV file with ten minutes of silence. It has no tags, so MPD shows its file name. */
static void write_silent_song(const char *path)
{
	static const char header[] = "RIFF\x24\x3e\x49\0WAVEfmt \x10\0\0\0\1\0\1\0\x40\x1f\0\0"
				     "\x40\x1f\0\0\1\0\x08\0data\0\x3e\x49\0";
	/* This must match the header: 600 seconds of 8000 one-byte samples. */
	const int data_size = 600 * 8000;
	int fd = creat(path, 0644);

	if (write_bytes(fd, BYTES(header)) || ftruncate(fd, sizeof(header) - 1 + data_size))
		err(1, "%s", path);
	close(fd);
}

static pid_t start_mpd(void)
{
	pid_t mpd;

	mkdir("/tmp/music", 0755);
	write_silent_song("/tmp/music/A title of thirty characters.wav");
	write_silent_song("/tmp/music/AC\\nDC %s.wav");
	save_file("/tmp/mpd.conf",
		  "music_directory \"/tmp/music\"\ndb_file \"/tmp/mpd.db\"\n"
		  "bind_to_address \"127.0.0.1\"\nzeroconf_enabled \"no\"\n"
		  "audio_output {\ntype \"null\"\nname \"null\"\nmixer_type \"software\"\n}\n");
	mpd = start_command("exec mpd --no-daemon /tmp/mpd.conf 2> /tmp/mpd.log");
	if (shell("for i in $(seq 30); do sleep 1; mpc update --wait && break; done;"
		  "mpc add /"))
		errx(1, "%s%s", last_output, read_file("/tmp/mpd.log"));

	return mpd;
}

TEST_F(rig, the_music_player_shows_the_clock_title_and_volume)
{
	struct display *lcd = attach("i2c1.16x2");
	pid_t mpd, systemd_pid;

	ASSERT_OK(shell("echo 127.0.0.1 localhost > /etc/hosts;"
			"sudo() { \"$@\"; }; . /recipes/a-music-player.1;"
			"cp /recipes/a-music-player.2 /usr/local/bin/lcd-player;"
			"chmod +x /usr/local/bin/lcd-player"));
	unbind_driver(lcd);
	mpd = start_mpd();
	systemd_pid = start_systemd("/recipes/a-music-player.3",
				    "systemctl --global enable recipe");
	sleep_ms(3000);
	ASSERT_OK(shell("date -s 12:34:00") || try_bind(lcd));
	EXPECT_SHOWN_SOON(lcd, "     12:34|");
	ASSERT_OK(shell("rm -r /etc/textlcd; mpc play 1"));
	EXPECT_SHOWN_SOON(lcd, "     12:34|A title of thirt");
	EXPECT_SHOWN_SOON(lcd, "     12:34|title of thirty");

	/*
	 * The backlight must time out despite the scrolling. Neither a new minute on the clock nor
	 * pausing the song may wake it.
	 */
	EXPECT_TRUE(backlight_is_on_after_seconds(lcd, 25));
	EXPECT_FALSE(backlight_is_on_after_seconds(lcd, 8));
	ASSERT_OK(shell("date -s 12:35:00; mpc pause; sleep 1; mpc play"));
	EXPECT_FALSE(backlight_is_on_after_seconds(lcd, 2));
	EXPECT_OK(strncmp("     12:35|", shown(lcd), 11)) TH_LOG("%s", shown(lcd));

	ASSERT_OK(shell("mpc next"));
	EXPECT_SHOWN_SOON(lcd, "     12:35|AC<0>nDC %s.wav");
	EXPECT_TRUE(backlight_is_on_after_seconds(lcd, 1));
	ASSERT_OK(shell("mpc volume 55"));
	EXPECT_SHOWN_SOON(lcd, "Volume 55%|");
	sleep_ms(1500);
	EXPECT_SHOWN(lcd, "Volume 55%|");
	EXPECT_SHOWN_SOON(lcd, "     12:35|AC<0>nDC %s.wav");

	stop_command(mpd);
	EXPECT_SHOWN_SOON(lcd, "     12:35|");
	mpd = start_mpd();
	ASSERT_OK(shell("date -s 12:36:00; mpc play 2"));
	EXPECT_SHOWN_SOON(lcd, "     12:36|AC<0>nDC %s.wav");
	ASSERT_OK(shell("mpc stop"));
	EXPECT_SHOWN_SOON(lcd, "     12:36|");
	stop_systemd(systemd_pid);
	stop_command(mpd);
}

TEST_F(rig, two_values_are_shown_side_by_side_on_one_row)
{
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(replace_text(lcd, "Kitchen\n0123456789ABCDEF"));
	EXPECT_STATUS(DONE, AS_PI("sh -e /recipes/two-values-on-one-row.1"));
	EXPECT_SHOWN(lcd, "Kitchen|21.5<DF>C       48%");
}

TEST_F(rig, a_long_message_is_shown_page_by_page)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe_pid = start_command(AS_PI(". /recipes/a-long-message.1"));

	EXPECT_SHOWN_SOON(lcd, "The washing|machine has");
	EXPECT_SHOWN_SOON(lcd, "finished, so|hang the towels");
	EXPECT_SHOWN_SOON(lcd, "up|");
	EXPECT_SHOWN_SOON(lcd, "The washing|machine has");
	stop_command(recipe_pid);
}

TEST_F(rig, the_python_sensor_script_shows_each_new_reading)
{
	const char *sensor = "/sys/class/thermal/thermal_zone0/temp";
	struct display *lcd = attach("header.16x2");
	pid_t recipe_pid;

	ASSERT_OK(shell("cd /sys/class; mount -t tmpfs sensor thermal;"
			"mkdir thermal/thermal_zone0"));
	save_file(sensor, "101300\n");
	recipe_pid = start_command(AS_PI("python3 /recipes/a-sensor-from-python.1"));
	EXPECT_SHOWN_SOON(lcd, "|CPU 101.3<DF>C");
	save_file(sensor, "9000\n");
	EXPECT_SHOWN_SOON(lcd, "|CPU 9.0<DF>C");
	stop_command(recipe_pid);
	shell("umount /sys/class/thermal");
}

TEST_F(rig, pv_and_tqdm_show_their_progress_on_one_row)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, AS_PI("seq 9999 > backup.img; echo Copying > /dev/lcd0-row0;"
				  ". /recipes/a-progress-line.1; cmp backup.img copy.img"));
	EXPECT_SHOWN(lcd, "Copying|[========>] 100%");

	/* Debian ships the tqdm module, but not the command. */
	save_file("/bin/tqdm", "#!/bin/sh\nexec python3 -m tqdm \"$@\"\n");
	EXPECT_STATUS(DONE, AS_PI("seq 100 > jobs.txt; . /recipes/a-progress-line.2"));
	EXPECT_SHOWN(lcd, "Copying|100%|<FF>| 100/100");
}

TEST_F(rig, long_progress_lines_are_cut_at_the_end_of_the_row)
{
	struct display *lcd = attach("header.16x2");
	pid_t copy_pid;

	ASSERT_OK(shell("echo Copying > /dev/lcd0-row0"));
	copy_pid = start_command("{ sleep 1.2; printf 12345; sleep 99; } |"
				 "/bin/dd bs=5 status=progress of=/dev/null 2> /dev/lcd0-row1");
	EXPECT_SHOWN_SOON(lcd, "Copying|5 bytes copied,");
	stop_command(copy_pid);

	copy_pid = start_command("{ printf 12345; sleep 99; } |"
				 "pv -f -N disk 2> /dev/lcd0-row1 > /dev/null");
	EXPECT_SHOWN_SOON(lcd, "Copying|     disk: 5.00");
	stop_command(copy_pid);
}

TEST_F(rig, a_terminal_program_redraws_the_display_when_its_file_changes)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe_pid;

	save_file("/tmp/status.txt", "Door shut\n21 C\n");
	recipe_pid = start_command(AS_PI(". /recipes/a-terminal-program.1"));
	EXPECT_SHOWN_SOON(lcd, "Door shut|21 C");
	save_file("/tmp/status.txt", "Open\n");
	EXPECT_SHOWN_SOON(lcd, "Open|");
	stop_command(recipe_pid);
	sleep_ms(500);
}

TEST_F(rig, rich_draws_frames_and_spinners)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe_pid;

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
	recipe_pid = start_command(AS_PI("LC_ALL=C.UTF-8 lcdctl run python3 frames.py"));
	EXPECT_SHOWN_SOON(lcd, "+----- Hi -----+|+--------------+");
	EXPECT_SHOWN_SOON(lcd, "+===== Hi =====+|+==============+");
	sleep_ms(3000);
	EXPECT_TRUE(strstr(shown(lcd), "|>--") && !strchr(shown(lcd), '?'))
		TH_LOG("%s", shown(lcd));
	sleep_ms(2000);
	for (int i = 0; i < 20; i++, sleep_ms(50))
		EXPECT_TRUE(strstr(shown(lcd), " busy") && !strchr(shown(lcd), '?'))
			TH_LOG("%s", shown(lcd));
	stop_command(recipe_pid);
	sleep_ms(500);
}

TEST_F(rig, lcd4linux_shows_and_updates_its_widgets)
{
	struct display *lcd = attach("header.16x2");
	pid_t recipe_pid;

	save_file("/tmp/widgets", "Widget top {\nclass 'Text'\nexpression 'Door'\nwidth 16\n}\n"
			     "Widget low {\nclass 'Text'\nexpression file::readline('/tmp/door', 1)\n"
			     "width 16\nalign 'R'\nupdate 500\n}\n"
			     "Layout both {\nRow1.Col1 'top'\nRow2.Col1 'low'\n}\n"
			     "Display 'textlcd'\nLayout 'both'\n");
	save_file("/tmp/door", "shut\n");
	recipe_pid = start_command(AS_PI("umask 77;"
					 "cat /recipes/a-terminal-program.2 widgets"
					 "  > lcd4linux.conf;"
					 "lcdctl run lcd4linux -F -f lcd4linux.conf"));
	EXPECT_SHOWN_SOON(lcd, "Door|            shut");
	save_file("/tmp/door", "open\n");
	EXPECT_SHOWN_SOON(lcd, "Door|            open");
	stop_command(recipe_pid);
	sleep_ms(1000);
}

TEST_F(rig, cron_updates_the_clock_every_minute)
{
	struct display *lcd = attach("header.16x2");
	pid_t cron;

	ASSERT_OK(shell("mkdir -p /etc/pam.d /var/spool/cron/crontabs; cd /var/spool/cron/crontabs;"
			"cp /recipes/cron-and-home-assistant.1 pi; chown pi ./pi; chmod 600 pi;"
			"printf '%s required pam_permit.so\\n' auth account session > /etc/pam.d/cron;"
			"date -s 06:59:55"));
	cron = start_command("exec cron -f");
	EXPECT_SHOWN_SOON(lcd, "           07:00|");
	sleep_ms(55000);
	EXPECT_SHOWN_SOON(lcd, "           07:01|");
	stop_command(cron);
}

/* Home Assistant appends to the file, and first writes a header if the file's size is 0. */
TEST_F(rig, home_assistant_s_header_does_not_stay_on_a_row)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, AS_PI("echo Hall > /dev/lcd0-row0; for text in \"Door open\" Post; do"
				  "  printf \"Notifications (Log started)\\n%080d\\n$text\\n\" 0"
				  "    >> /dev/lcd0-row1; done"));
	EXPECT_SHOWN(lcd, "Hall|Post");
}

TEST_F(rig, the_backlight_times_out_and_wakes_for_a_button_or_row_1)
{
	const char *button_command =
		AS_PI("sh -e /recipes/a-backlight-that-goes-off-after-a-while.2");
	struct display *lcd = attach("i2c1.16x2");

	ASSERT_OK(replace_text(lcd, "12:33\nQuiet"));
	EXPECT_STATUS(DONE, AS_PI("sh -e /recipes/a-backlight-that-goes-off-after-a-while.1"));
	EXPECT_FALSE(backlight_is_on_after_seconds(lcd, 32));
	EXPECT_STATUS(DONE, button_command);
	EXPECT_TRUE(backlight_is_on_after_seconds(lcd, 15));
	EXPECT_STATUS(DONE, button_command);
	EXPECT_TRUE(backlight_is_on_after_seconds(lcd, 29));
	EXPECT_FALSE(backlight_is_on_after_seconds(lcd, 3));

	ASSERT_OK(shell("echo 12:34 > /dev/lcd0-row0"));
	EXPECT_FALSE(backlight_is_on_after_seconds(lcd, 1));
	ASSERT_OK(shell("echo Doorbell > /dev/lcd0-row1"));
	EXPECT_TRUE(backlight_is_on_after_seconds(lcd, 1));
}

/*
 * run.sh writes the path of each code block of recipes.rst to /recipe-list. A block counts as
 * tested if its path is among the strings of this program.
 */
TEST_F(rig, every_recipe_has_a_test)
{
	EXPECT_STATUS(DONE, "strings /tests/system/recipes > /tmp/named;"
			    "test -s /recipe-list || exit 1; for recipe in $(cat /recipe-list); do"
			    "  grep -qF $recipe /tmp/named || { echo $recipe; exit 1; }; done");
}

TEST_HARNESS_MAIN
