// SPDX-License-Identifier: GPL-2.0
/* lcdctl in a container, which has only /dev/lcd0, and in which /sys is read-only or missing. */

#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "lcdctl.h"

#define CONTAINER_ROOT		"/container"
#define UNPRIVILEGED_UID	1000

enum { ROOT_WITH_SYS, USER_WITH_SYS, ROOT_WITHOUT_SYS };

static const struct container {
	bool has_sys;
	uid_t user;
} containers[] = {
	[ROOT_WITH_SYS] = { true, 0 },
	[USER_WITH_SYS] = { true, UNPRIVILEGED_UID },
	[ROOT_WITHOUT_SYS] = { false, 0 },
};

static const struct container *container;

static void enter_container(void)
{
	if (chroot(CONTAINER_ROOT) || chdir("/") || setuid(container->user))
		_exit(126);
}

/* For the rest of the test, lcdctl runs as if under "docker run --device /dev/lcdN:/dev/lcd0". */
static void make_container(struct display *lcd, const struct container *config)
{
	struct stat device_status;

	mkdir(CONTAINER_ROOT, 0755);
	if (unshare(CLONE_NEWNS) || mount("none", CONTAINER_ROOT, "tmpfs", 0, NULL) ||
	    mkdir(CONTAINER_ROOT "/bin", 0755) ||
	    mount("/bin", CONTAINER_ROOT "/bin", NULL, MS_BIND, NULL) ||
	    mkdir(CONTAINER_ROOT "/dev", 0755) || stat(lcd->path, &device_status) ||
	    mknod(CONTAINER_ROOT "/dev/lcd0", S_IFCHR | 0600, device_status.st_rdev) ||
	    chown(CONTAINER_ROOT "/dev/lcd0", config->user, 0))
		err(1, "cannot make a container");
	if (config->has_sys &&
	    (mkdir(CONTAINER_ROOT "/sys", 0755) ||
	     mount("/sys", CONTAINER_ROOT "/sys", NULL, MS_BIND, NULL) ||
	     mount(NULL, CONTAINER_ROOT "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL)))
		err(1, "cannot mount /sys in the container");

	container = config;
	before_lcdctl = enter_container;
}

TEST_F(rig, print_row_and_backlight_on_off_work_in_a_container)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(containers); i++) {
		make_container(lcd, &containers[i]);
		ASSERT_OK(replace_text(lcd, "top\n0123456789ABCDEF"));
		EXPECT_PRINTS("", "print", "--row", "1", "21°C");
		EXPECT_SHOWN(lcd, "top|21<DF>C");
		EXPECT_PRINTS("", "backlight", "off");
		EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
		EXPECT_PRINTS("", "backlight", "on");
		EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
		EXPECT_PRINTS("", "backlight", "0%");
		EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
		EXPECT_PRINTS("", "backlight", "1");
		EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
		EXPECT_SHOWN(lcd, "top|21<DF>C");
	}
}

/* A row device is /dev/lcdN-rowM, which writes to one row. The container has none. */
TEST_F(rig, print_row_shows_the_same_with_and_without_the_row_device)
{
	static const struct {
		const char *bytes;
		size_t count;
	} texts[] = {
		{ BYTES("A title of thirty characters..\n") },
		{ BYTES("first line\nsecond") },
		{ BYTES("100%\r9%\r") },
		{ BYTES("gone\r\n\r\n") },
		{ BYTES("Temp\t21\tcut\n") },
		{ BYTES("\0\7 a\u0308ガ\xb0\n") },
		{ BYTES("\e[2J\e[32mok\n\e[m") },
		{ BYTES("\xff\xfeo\0n\0e\0\r\0\n\0") },
		{ BYTES("") },
	};
	static const char *const options[] = { "-Aleft", "-Aright", "--wrap" };
	struct display *lcd = attach("gpio8.16x2");

	make_container(lcd, &containers[ROOT_WITHOUT_SYS]);
	for (int i = 0; i < ARRAY_SIZE(texts) * ARRAY_SIZE(options); i++) {
		int text = i / ARRAY_SIZE(options), option = i % ARRAY_SIZE(options);
		char screens[2][256];

		for (int in_container = 0; in_container < 2; in_container++) {
			before_lcdctl = in_container ? enter_container : NULL;
			ASSERT_OK(replace_text(lcd, "0123456789ABCDEF\nlow"));
			ASSERT_OK(run_with_input(texts[text].bytes, texts[text].count,
						 ARGS("print", "-r", "0", options[option])));
			ASSERT_OK(write_text(lcd->fd, "er"));
			strcpy(screens[in_container], shown(lcd));
		}
		EXPECT_STREQ(screens[0], screens[1])
			TH_LOG("text %d with %s", text, options[option]);
		EXPECT_STREQ("|lower", strchr(screens[1], '|'));
		EXPECT_STRNE("0123456789ABCDEF|lower", screens[1]);
	}
}

TEST_F(rig, print_row_shows_input_as_it_arrives_if_the_row_device_is_a_plain_file)
{
	struct display *lcd = attach("gpio8.16x2");
	char many_lines[20000];
	int pipe_fds[2];
	pid_t pid;

	make_container(lcd, &containers[ROOT_WITH_SYS]);
	close(creat(CONTAINER_ROOT "/dev/lcd0-row1", 0666));
	ASSERT_OK(pipe2(pipe_fds, O_CLOEXEC));
	pid = start_lcdctl(pipe_fds[0], ARGS("print", "-r", "1"));
	ASSERT_OK(write_text(pipe_fds[1], "Copying"));
	sleep_ms(100);
	EXPECT_SHOWN(lcd, "|Copying");
	ASSERT_OK(write_text(pipe_fds[1], " done\n"));
	sleep_ms(100);
	EXPECT_SHOWN(lcd, "|Copying done");

	for (int i = 0; i < sizeof(many_lines); i += 2)
		memcpy(many_lines + i, i % 4 ? "b\n" : "a\n", 2);
	reset_counts(lcd);
	ASSERT_OK(write_bytes(pipe_fds[1], many_lines, sizeof(many_lines)));
	close(pipe_fds[1]);
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_SHOWN(lcd, "|b");
	EXPECT_LT(counts(lcd)->writes, 100);
}

TEST_F(rig, drawing_works_without_sysfs_and_on_a_renamed_device)
{
	struct display *first = attach("gpio4.16x2"), *lcd = attach("second.20x4.alias");

	ASSERT_OK(replace_text(first, "kept"));
	make_container(lcd, &containers[ROOT_WITHOUT_SYS]);
	EXPECT_PRINTS("", "big", "-H", "2", "1");
	EXPECT_PRINTS("", "bar", "-p", "0,4", "10");
	EXPECT_PRINTS("", "marquee", "-r", "1", "-c", "1", "a title of more than twenty");
	EXPECT_PRINTS("", "pages", "-r", "2", "-H", "1", "-c", "1", "a text of more than one row");
	EXPECT_PRINTS("", "print", "-r", "3", "-A", "center", "end");
	EXPECT_SHOWN(lcd, "  <FF> <FF><FF>|a title of more than|one row|        end");
	EXPECT_SHOWN(first, "kept|");
	EXPECT_REFUSED(UNSUPPORTED, "in a container, add that device", "popup", "a");
	EXPECT_OK(lcdctl("info"));
	EXPECT_IN_OUTPUT("rom=unknown\ncontrollers=1\n");
}

TEST_F(rig, a_dimmable_backlight_can_be_switched_but_its_level_needs_sysfs)
{
	struct display *lcd = attach("gpio4.16x2.pwm");

	/* At 51 of 255, the pin is high for 200000 ns of each 1 ms period. */
	ASSERT_OK(set_attr(lcd, "backlight", "51"));
	make_container(lcd, &containers[ROOT_WITH_SYS]);
	EXPECT_REFUSED(FAILED, "only 'lcdctl backlight on',", "backlight", "50%");
	EXPECT_REFUSED(FAILED, "Read-only file system", "contrast", "50%");
	make_container(lcd, &containers[ROOT_WITHOUT_SYS]);
	EXPECT_REFUSED(NO_DISPLAY, "is /sys not mounted?", "backlight", "50%");
	EXPECT_PRINTS("", "backlight", "off");
	EXPECT_EQ(0, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_PRINTS("", "backlight", "wake");
	EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_PRINTS("", "backlight", "off");
	EXPECT_PRINTS("", "backlight", "on");
	EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
}

TEST_HARNESS_MAIN
