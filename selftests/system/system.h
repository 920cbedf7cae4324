/* SPDX-License-Identifier: GPL-2.0 */
/* Run the manual's commands as the user pi, and its units under systemd. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <sys/stat.h>

#include "rig/shell.h"

#define UNIT_DIR		"/etc/systemd/user/"
#define AS_PI(command)	"udevadm settle; cd /tmp; exec su pi -c '" command "'"

/*
 * Install the unit file @recipe as recipe.service, run the shell @command, and start Debian's
 * systemd. systemd runs in user mode, so that it need not be process 1.
 */
static inline pid_t start_systemd(const char *recipe, const char *command)
{
	shell("udevadm settle; rm -rf " UNIT_DIR " /run/user;"
	      "mkdir -p /run/systemd/system /run/user " UNIT_DIR "; cd " UNIT_DIR ";"
	      "mount -t cgroup2 cgroup2 /sys/fs/cgroup;"
	      "echo [Unit] | tee basic.target > default.target;"
	      "printf '[Unit]\\nDefaultDependencies=no\\nSuccessAction=exit-force\\n' > exit.target");
	save_file(UNIT_DIR "recipe.service", read_file(recipe));
	chmod(UNIT_DIR "recipe.service", 0644);
	if (shell(command))
		errx(1, "%s", last_output);

	return start_command("HOME=/tmp XDG_RUNTIME_DIR=/run/user exec /lib/systemd/systemd --user"
			     "  --log-target=kmsg");
}

static inline void stop_systemd(pid_t systemd_pid)
{
	kill(systemd_pid, SIGKILL);
	wait_for_exit(systemd_pid);
	shell("echo 1 > $(find /sys/fs/cgroup -name recipe.service)/cgroup.kill");
}

#endif
