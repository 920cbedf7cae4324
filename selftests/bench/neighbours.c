// SPDX-License-Identifier: GPL-2.0
/* How much a busy 20x4 delays other devices on its bus and other tasks on its core. */

#include <err.h>
#include <linux/i2c-dev.h>
#include <sys/param.h>
#include <sys/resource.h>

#include "rig/load.h"

#define SENSOR_ADDRESS		0x76
/* The emulator runs one instruction per nanosecond, so this many take 0.5 ms. */
#define JOB_INSTRUCTIONS	500000
#define MEASUREMENT_NS		2000000000
#define NICE_WRITER_COUNT	8

/*
 * Fork a writer that changes every cell in each frame, and return its pid. The writer exits after
 * MEASUREMENT_NS, so that the test ends even if the measuring task gets no CPU time until then.
 */
static pid_t start_animation(struct display *lcd, int flags, int frames_per_second)
{
	char frame[MAX_FRAME];
	pid_t writer;
	int fd;

	bring_driver_to_first_core();
	writer = fork();
	if (writer)
		return writer;

	fd = open_as(lcd, O_WRONLY | flags);
	for (uint64_t start = now_ns(), i = 0; now_ns() - start < MEASUREMENT_NS; i++) {
		make_frame(frame, lcd->format, FULL, i);
		if (write_text(fd, frame))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		sleep_ms(1000 / frames_per_second);
	}
	_exit(0);
}

/* Call @job every few milliseconds. Returns the longest time from planned start to finish. */
static double worst_delay_ms(struct display *lcd, pid_t writer, void (*job)(int), int argument)
{
	uint64_t start = now_ns(), worst_ns = 0;

	for (int i = 0; now_ns() - start < MEASUREMENT_NS; i++) {
		int pause_us = 100 + i * 370 % 8000;
		uint64_t due_ns = now_ns() + pause_us * 1000;

		usleep(pause_us);
		job(argument);
		worst_ns = MAX(worst_ns, now_ns() - due_ns);
	}
	kill_and_wait(writer);
	/* Expect at least five frames of 80 cells. */
	if (counts(lcd)->writes < 5 * 80)
		errx(1, "invalid run: %s got no frames", lcd->device);
	detach_all_or_exit();

	return worst_ns / 1e6;
}

static void read_sensor(int fd)
{
	if (read(fd, &(char){ 0 }, 1) != 1)
		err(1, "invalid run: the sensor");
}

static double sensor_delay_ms(int flags, int frames_per_second)
{
	struct display *lcd = attach_with("i2c100.20x4", SLOW_PANEL);
	char path[32];
	int fd;

	/* A second backpack on the same bus acts as the sensor. */
	plug_panel("i2c100.16x2",
		   (struct sim_setup){ .address = SENSOR_ADDRESS, .start = SIM_WARM_8BIT });
	sprintf(path, "/dev/i2c-%d", atoi(lcd->device));
	fd = open(path, O_RDWR);
	ioctl(fd, I2C_SLAVE, SENSOR_ADDRESS);

	return worst_delay_ms(lcd, start_animation(lcd, flags, frames_per_second), read_sensor, fd);
}

static void burn_instructions(int instructions)
{
	for (; instructions > 0; instructions -= 500)
		asm volatile(".rept 500; nop; .endr");
}

static double task_delay_ms(void)
{
	struct display *lcd = attach_with("i2c100.20x4.bit-banged", SLOW_PANEL);
	pid_t writer = start_animation(lcd, 0, 5);
	double ms;

	setpriority(PRIO_PROCESS, 0, -20);
	ms = worst_delay_ms(lcd, writer, burn_instructions, JOB_INSTRUCTIONS) -
	     JOB_INSTRUCTIONS / 1e6;
	setpriority(PRIO_PROCESS, 0, 0);

	return ms;
}

/*
 * Returns the percentage of a core that this task gets beside low-priority writers. Their writes
 * change nothing, but each makes the driver render a screen that needs many glyphs.
 */
static double cpu_percent_beside_writers(void)
{
	struct display *lcd = attach_with("gpio4.20x4", SLOW_PANEL);
	pid_t writers[NICE_WRITER_COUNT];
	long instructions_run = 0;

	replace_text(lcd, "Tiếng Việt: đường phố Hà Nội, "
		     "người đẹp ở Huế, "
		     "nước mắm Phú Quốc rất ngon");
	bring_driver_to_first_core();
	for (int i = 0; i < NICE_WRITER_COUNT; i++) {
		writers[i] = fork();
		while (!writers[i])
			if (setpriority(PRIO_PROCESS, 0, 19) || write_text(lcd->fd, "\r"))
				_exit(1);
	}
	sleep_ms(50);
	for (uint64_t start = now_ns(); now_ns() - start < MEASUREMENT_NS;) {
		burn_instructions(100000);
		instructions_run += 100000;
	}
	for (int i = 0; i < NICE_WRITER_COUNT; i++)
		kill_and_wait(writers[i]);
	detach_all_or_exit();

	return 100.0 * instructions_run / MEASUREMENT_NS;
}

int main(void)
{
	stay_on_first_core();
	printf("\n");
	print_with_target("Another chip's read, 40 frames a second",
			  sensor_delay_ms(O_NONBLOCK, 40), "ms", 10);
	print_with_target("Another chip's read, 5 blocking frames a second", sensor_delay_ms(0, 5),
			  "ms", 10);
	print_with_target("A nice -20 task beside frames on i2c-gpio, late by", task_delay_ms(),
			  "ms", 10);
	print_figure("A nice 0 task's share beside 8 nice 19 writers", cpu_percent_beside_writers(),
		     "%");

	return 0;
}
