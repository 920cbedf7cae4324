// SPDX-License-Identifier: GPL-2.0
/*
 * Compare textlcd with the hd44780 driver of LCDproc's server, LCDd, which reaches the same
 * backpack through i2c-dev. A frame is one screenful of text.
 */

#include <arpa/inet.h>
#include <err.h>

#include "rig/load.h"

#define BACKPACK_NODE	"i2c100.20x4"
/* LCDd gets a 270 kHz controller, because its wait after "clear" is too short for a slower one. */
#define NOMINAL_PANEL \
	((struct sim_setup){ .model = SIM_S6A0070, .khz = 270, .start = SIM_WARM_8BIT })
#define MS_PER_I2C_CLOCK	0.01
#define LCDD_FRAMES	4
/* The wait after each frame: long enough to send it, and a multiple of LCDd's 125 ms period. */
#define FRAME_WINDOW_MS	500

static pid_t start_lcdd(const struct display *lcd)
{
	FILE *settings = fopen("/tmp/LCDd.conf", "w");
	pid_t lcdd;

	fprintf(settings,
		"[server]\nDriverPath=/lcdproc/\nDriver=hd44780\nBind=127.0.0.1\nPort=13666\n"
		"User=nobody\nServerScreen=no\nHeartbeat=off\nReportLevel=1\n"
		"[hd44780]\nConnectionType=i2c\nDevice=/dev/i2c-%d\nPort=%#x\nSize=20x4\n"
		"Backlight=yes\nBacklightInvert=yes\nKeypad=no\n"
		"i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\ni2c_line_BL=0x08\n"
		"i2c_line_D4=0x10\ni2c_line_D5=0x20\ni2c_line_D6=0x40\ni2c_line_D7=0x80\n",
		atoi(lcd->device), lcd->setup.address);
	fclose(settings);

	lcdd = fork();
	if (!lcdd) {
		freopen("/dev/null", "w", stderr);
		execlp("LCDd", "LCDd", "-f", "-c", "/tmp/LCDd.conf", NULL);
		_exit(127);
	}
	sleep_ms(2000);

	return lcdd;
}

static int connect_client(void)
{
	struct sockaddr_in server = { AF_INET, htons(13666), { htonl(INADDR_LOOPBACK) } };
	int client = socket(AF_INET, SOCK_STREAM, 0);

	if (connect(client, (struct sockaddr *)&server, sizeof(server)) ||
	    write_text(client, "hello\nscreen_add s\nwidget_add s 1 string\nwidget_add s 2 string\n"
			"widget_add s 3 string\nwidget_add s 4 string\n"))
		err(1, "invalid run: LCDd");

	return client;
}

/* Returns the CPU time in ms that was used from sending the frame until FRAME_WINDOW_MS later. */
static double send_frame(int client, const char *frame)
{
	const char *text = frame + strlen("\e[H");
	char commands[256], *end = commands;
	uint64_t before;

	/* Each row of the text has 20 characters and a newline. */
	for (int row = 1; row <= 4; row++)
		end += sprintf(end, "widget_set s %d 1 %d %.20s\n", row, row,
			       text + 21 * (row - 1));
	before = processor_ns();
	write_text(client, commands);
	sleep_ms(FRAME_WINDOW_MS);

	return (processor_ns() - before) / 1e6;
}

/* Returns LCDd's cost of a changed frame minus that of an unchanged frame, which favours LCDd. */
static struct cost measure_lcdd(enum frame_kind kind)
{
	struct display *lcd = plug_panel(BACKPACK_NODE, NOMINAL_PANEL);
	pid_t lcdd = start_lcdd(lcd);
	int client = connect_client();
	struct cost cost = {};
	char frame[MAX_FRAME];

	make_frame(frame, lcd->format, kind, 0);
	send_frame(client, frame);
	send_frame(client, frame);
	discard_violations(lcd);
	for (int i = 1; i <= LCDD_FRAMES; i++) {
		double unchanged_cpu_ms = send_frame(client, frame);
		double unchanged_clocks = i2c_clocks(lcd);

		make_frame(frame, lcd->format, kind, i);
		reset_counts(lcd);
		cost.processor_ms += (send_frame(client, frame) - unchanged_cpu_ms) / LCDD_FRAMES;
		cost.i2c_clocks += (i2c_clocks(lcd) - unchanged_clocks) / LCDD_FRAMES;
		require_shown(lcd, frame);
		reset_counts(lcd);
	}
	kill_and_wait(lcdd);
	close(client);
	detach_all_or_exit();

	return cost;
}

static void compare_with_lcdd(const char *title, enum frame_kind kind)
{
	struct cost lcdd = measure_lcdd(kind);
	struct cost textlcd = measure_cost(attach_with(BACKPACK_NODE, SLOW_PANEL), kind);

	printf("%-22s %7.2f %7.2f  %7.3f %7.3f  %6.2fx %6.1fx\n", title,
	       lcdd.i2c_clocks * MS_PER_I2C_CLOCK, lcdd.processor_ms,
	       textlcd.i2c_clocks * MS_PER_I2C_CLOCK, textlcd.processor_ms,
	       lcdd.i2c_clocks / textlcd.i2c_clocks, lcdd.processor_ms / textlcd.processor_ms);
}

int main(void)
{
	stay_on_first_core();
	if (system("ifconfig lo 127.0.0.1; echo nobody:x:65534:65534::/: >/etc/passwd"))
		errx(1, "cannot prepare for LCDd");

	printf("\n%-22s %15s  %15s\n", "", "LCDd's, ms", "textlcd, ms");
	printf("%-22s %7s %7s  %7s %7s  %7s %7s\n", "20x4 at 100 kHz", "bus", "CPU", "bus", "CPU",
	       "bus", "CPU");
	compare_with_lcdd("PCF8574, full", FULL);
	compare_with_lcdd("PCF8574, dashboard", DASHBOARD);

	return 0;
}
