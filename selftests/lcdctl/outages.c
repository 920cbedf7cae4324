// SPDX-License-Identifier: GPL-2.0
/* Long-running lcdctl commands must survive an outage: a time when the display does not answer. */

#include <signal.h>

#include "lcdctl.h"

/* Each command changes the top row at least once a second, given one line of input a second. */
static const char *commands[][6] = {
	{ "lcdctl", "marquee", "-P0", "-c2", "A title of thirty characters.." },
	{ "lcdctl", "marquee", "--follow" },
	{ "lcdctl", "pages", "-i1", "-c7", "one\ftwo\fthree" },
	{ "lcdctl", "print", "--row=0" },
	{ "lcdctl", "print", "-p0,0", "-w8" },
	{ "lcdctl", "run", "sh", "-c", "while read -r line; do echo $line; done" },
};

static int input_fd;

static pid_t start_with_pipe(const char **args)
{
	int pipe_fds[2];
	pid_t pid;

	if (pipe2(pipe_fds, O_CLOEXEC))
		err(1, "pipe");
	pid = start_lcdctl(pipe_fds[0], args);
	close(pipe_fds[0]);
	input_fd = pipe_fds[1];
	signal(SIGPIPE, SIG_IGN);

	return pid;
}

static void set_fault_and_feed_lines(struct display *lcd, enum sim_fault_kind fault, int seconds)
{
	static int count;

	inject_fault(lcd, (struct sim_fault){ .kind = fault });
	while (seconds--) {
		dprintf(input_fd, "%d\n", count++);
		sleep_ms(1000);
	}
}

static int count_warnings(void)
{
	int count = 0;

	for (const char *at = last_output; (at = strstr(at, "Input/output error")); at++)
		count++;

	return count;
}

TEST_F(rig, commands_continue_and_warn_once_for_each_outage)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid = start_with_pipe(commands[i]);
		char old_screen[256];

		for (int outage = 0; outage < 2; outage++) {
			set_fault_and_feed_lines(lcd, SIM_I2C_WIRE_OFF, 3);
			set_fault_and_feed_lines(lcd, SIM_NO_FAULT, 2);
		}
		strcpy(old_screen, shown(lcd));
		set_fault_and_feed_lines(lcd, SIM_NO_FAULT, 1);
		EXPECT_STRNE(old_screen, shown(lcd)) TH_LOG("command %d", i);
		close(input_fd);
		EXPECT_OK(wait_for_exit(pid)) TH_LOG("command %d", i);
		EXPECT_EQ(2, count_warnings()) TH_LOG("command %d: %s", i, last_output);
	}
}

TEST_F(rig, commands_fail_if_their_last_update_failed)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid = start_with_pipe(commands[i]);

		set_fault_and_feed_lines(lcd, SIM_NO_FAULT, 1);
		set_fault_and_feed_lines(lcd, SIM_I2C_WIRE_OFF, 2);
		close(input_fd);
		EXPECT_EQ(FAILED, wait_for_exit(pid)) TH_LOG("command %d", i);
		EXPECT_EQ(1, count_warnings()) TH_LOG("command %d: %s", i, last_output);
	}
	EXPECT_REFUSED(FAILED, "Try 'lcdctl check'", "print", "once");
	EXPECT_EQ(1, count_warnings());
}

TEST_F(rig, commands_exit_with_no_display_when_the_driver_is_unbound)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid = start_with_pipe(commands[i]);

		set_fault_and_feed_lines(lcd, SIM_NO_FAULT, 1);
		unbind_driver(lcd);
		set_fault_and_feed_lines(lcd, SIM_NO_FAULT, 2);
		EXPECT_EQ(NO_DISPLAY, wait_for_exit(pid)) TH_LOG("command %d: %s", i, last_output);
		close(input_fd);
		ASSERT_OK(try_bind(lcd));
	}
}

TEST_F(rig, autocontrast_continues_and_warns_once_for_each_outage)
{
	struct display *lcd = attach("st400.16x2");
	static const char *const readings[] = { "0", "10000", "20000", "30000", "40000" };

	close(creat("/sensor", 0644));
	for (int recovers = 0; recovers < 2; recovers++) {
		pid_t pid = 0;

		for (int i = 0; i < ARRAY_SIZE(readings); i++) {
			bool fails = i == 1 || i == 2 || (i == 4 && !recovers);

			inject_fault(lcd, (struct sim_fault){
				.kind = fails ? SIM_I2C_WIRE_OFF : SIM_NO_FAULT });
			ASSERT_OK(write_file("/sensor", O_TRUNC, readings[i]));
			if (!i)
				pid = start_lcdctl(STDIN_FILENO,
						   ARGS("autocontrast", "-c5", "/sensor", "0:100",
							"40:160"));
			sleep_ms(i ? 10000 : 5000);
		}
		EXPECT_EQ(recovers ? DONE : FAILED, wait_for_exit(pid));
		EXPECT_EQ(recovers ? 1 : 2, count_warnings()) TH_LOG("%s", last_output);
	}
	/* The ST7032's contrast has 64 steps, and lcdctl's has 256. */
	EXPECT_EQ(160 / 4, chip_contrast(lcd));
}

TEST_HARNESS_MAIN
