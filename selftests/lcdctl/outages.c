// SPDX-License-Identifier: GPL-2.0
/* The lcdctl commands that keep running must outlive a display that fails for a while. */

#include <signal.h>
#include <sys/signalfd.h>

#include "lcdctl.h"

/* Each changes the top row at least once a second, if its input gets a line as often. */
static const char *commands[][6] = {
	{ "lcdctl", "marquee", "-P0", "-c2", "A title of thirty characters.." },
	{ "lcdctl", "marquee", "--follow" },
	{ "lcdctl", "pages", "-i1", "-c7", "one\ftwo\fthree" },
	{ "lcdctl", "print", "--row=0" },
	{ "lcdctl", "print", "-p0,0", "-w8" },
	{ "lcdctl", "run", "sh", "-c", "while read -r line; do echo $line; done" },
};

static int input;

/* The last command needs signalfd(), which the debug kernel does not have. */
static int command_count(void)
{
	int fd = signalfd(-1, &(sigset_t){ 0 }, 0);

	close(fd);

	return ARRAY_SIZE(commands) - (fd < 0);
}

static pid_t start_with_pipe(const char **args)
{
	int ends[2];
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		err(1, "pipe");
	pid = start_lcdctl(ends[0], args);
	close(ends[0]);
	input = ends[1];
	signal(SIGPIPE, SIG_IGN);

	return pid;
}

static void run_for_seconds(struct display *lcd, enum sim_fault_kind fault, int seconds)
{
	static int count;

	inject_fault(lcd, (struct sim_fault){ .kind = fault });
	while (seconds--) {
		dprintf(input, "%d\n", count++);
		sleep_ms(1000);
	}
}

static int count_warnings(void)
{
	int count = 0;

	for (const char *at = said; (at = strstr(at, "Input/output error")); at++)
		count++;

	return count;
}

TEST_F(rig, they_carry_on_and_warn_once_for_each_outage)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < command_count(); i++) {
		pid_t pid = start_with_pipe(commands[i]);
		char before[256];

		for (int outage = 0; outage < 2; outage++) {
			run_for_seconds(lcd, SIM_DISCONNECTED, 3);
			run_for_seconds(lcd, SIM_NO_FAULT, 2);
		}
		strcpy(before, shown(lcd));
		run_for_seconds(lcd, SIM_NO_FAULT, 1);
		EXPECT_STRNE(before, shown(lcd)) TH_LOG("command %d", i);
		close(input);
		EXPECT_OK(wait_for_exit(pid)) TH_LOG("command %d", i);
		EXPECT_EQ(2, count_warnings()) TH_LOG("command %d: %s", i, said);
	}
}

TEST_F(rig, they_fail_if_their_last_update_did)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < command_count(); i++) {
		pid_t pid = start_with_pipe(commands[i]);

		run_for_seconds(lcd, SIM_NO_FAULT, 1);
		run_for_seconds(lcd, SIM_DISCONNECTED, 2);
		close(input);
		EXPECT_EQ(FAILED, wait_for_exit(pid)) TH_LOG("command %d", i);
		EXPECT_EQ(1, count_warnings()) TH_LOG("command %d: %s", i, said);
	}
	EXPECT_REFUSED(FAILED, "Try 'lcdctl check'", "print", "once");
	EXPECT_EQ(1, count_warnings());
}

TEST_F(rig, they_end_when_the_display_is_unbound)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < command_count(); i++) {
		pid_t pid = start_with_pipe(commands[i]);

		run_for_seconds(lcd, SIM_NO_FAULT, 1);
		unbind_driver(lcd);
		run_for_seconds(lcd, SIM_NO_FAULT, 2);
		EXPECT_EQ(NO_DISPLAY, wait_for_exit(pid)) TH_LOG("command %d: %s", i, said);
		close(input);
		ASSERT_OK(try_bind(lcd));
	}
}

TEST_F(rig, autocontrast_does_the_same)
{
	struct display *lcd = attach("st400.16x2");
	static const char *const readings[] = { "0", "10000", "20000", "30000", "40000" };

	close(creat("/sensor", 0644));
	for (int recovers = 0; recovers < 2; recovers++) {
		pid_t pid = 0;

		for (int i = 0; i < ARRAY_SIZE(readings); i++) {
			bool fails = i == 1 || i == 2 || (i == 4 && !recovers);

			inject_fault(lcd, (struct sim_fault){
				.kind = fails ? SIM_DISCONNECTED : SIM_NO_FAULT });
			ASSERT_OK(write_file("/sensor", O_TRUNC, readings[i]));
			if (!i)
				pid = start_lcdctl(STDIN_FILENO,
						   ARGS("autocontrast", "-c5", "/sensor", "0:100",
							"40:160"));
			sleep_ms(i ? 10000 : 5000);
		}
		EXPECT_EQ(recovers ? DONE : FAILED, wait_for_exit(pid));
		EXPECT_EQ(recovers ? 1 : 2, count_warnings()) TH_LOG("%s", said);
	}
	EXPECT_EQ(160 / 4, chip_contrast(lcd));
}

TEST_HARNESS_MAIN
