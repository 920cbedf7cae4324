/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The fixture "bare": a Pi with textlcd installed, and no display in its config.txt. This file
 * also has the helpers that type answers into "lcdctl setup".
 */
#ifndef BARE_H
#define BARE_H

#include "rig/shell.h"

#define CONFIG		"/boot/firmware/config.txt"
#define INITIAL_CONFIG	"dtparam=audio=on\n"

static inline void install_boot_partition(void)
{
	if (shell("umount /boot/firmware; rm -rf /boot; mkdir -p /boot/firmware/overlays &&"
		  "cd /boot/firmware/overlays && touch README textlcd.dtbo textlcd-i2c.dtbo"))
		errx(1, "%s", last_output);
	save_file(CONFIG, INITIAL_CONFIG);
}

/* Types @answers into a new terminal, and puts the terminal's path in $TERMINAL. \4 is Ctrl-D. */
static inline void type_answers(const char *answers)
{
	int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (unlockpt(terminal) || open(ptsname(terminal), O_RDWR | O_NOCTTY | O_CLOEXEC) < 0 ||
	    write_text(terminal, answers))
		err(1, "a terminal");
	setenv("TERMINAL", ptsname(terminal), 1);
}

/*
 * Runs set-up at a terminal, and checks its exit status. @answers has one line for each question,
 * and an empty line accepts the default. The questions come in this order, with those in brackets
 * asked only when they apply:
 *
 *   I2C:  wiring, address, [replace a line], kind, [backlight], [volts], size, what is seen,
 *         [layout], save
 *   GPIO: wiring, size, pins, [replace a line], drive the pins, what is seen, save
 */
#define EXPECT_DIALOGUE(status, answers) do {		\
	type_answers(answers);				\
	EXPECT_STATUS(status, "lcdctl setup < $TERMINAL");	\
} while (0)

/* Starts set-up in the background, and returns once it has asked what the display shows. */
static inline pid_t start_setup_until_pattern(const char *answers)
{
	pid_t child;

	type_answers(answers);
	save_file("/tmp/asked", "");
	child = start_command("exec lcdctl setup < $TERMINAL > /tmp/asked 2>&1");
	for (int i = 0; i < 400 && !strstr(read_file("/tmp/asked"), "I see:"); i++)
		sleep_ms(50);

	return child;
}

/* Presses Ctrl-C when set-up asks what is shown. Returns the exit status, or minus the signal. */
static inline int interrupt_setup(const char *answers)
{
	pid_t child = start_setup_until_pattern(answers);

	killpg(child, SIGINT);

	return wait_for_exit(child);
}

/* Checks which displays exist. In @names, "lcd0 1-0027" means lcd0 on I2C bus 1 at 0x27. */
#define EXPECT_DISPLAYS(names) do {						\
	shell("cd /sys/class/textlcd && for name in $(ls); do"			\
	      "  echo $name $(basename $(realpath $name/device)); done | xargs");	\
	EXPECT_STREQ(names "\n", last_output);						\
} while (0)

#define PATTERN_16X2	"0ABCDEFGHIJKLMN>|1abcdefghijklmn>"
#define PATTERN_20X4	"0ABCDEFGHIJKLMNOPQR>|1abcdefghijklmnopqr>|"	\
			"2ABCDEFGHIJKLMNOPQR>|3abcdefghijklmnopqr>"

FIXTURE(bare) {
};

FIXTURE_SETUP(bare)
{
	detach_all();
	install_boot_partition();
}

FIXTURE_TEARDOWN(bare)
{
	EXPECT_STREQ("", detach_all());
	shell("cd /sys/bus/i2c/devices; for client in *-00*; do"
	      "  echo 0x${client#*-} > i2c-${client%-*}/delete_device; done; rm -rf /etc/udev");
}

static inline struct display *plug_at(const char *name, int address)
{
	return plug_panel(name, (struct sim_setup){ .address = address });
}

#endif
