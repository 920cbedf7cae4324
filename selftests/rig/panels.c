// SPDX-License-Identifier: GPL-2.0
/* The simulated panels, and binding drivers to the nodes of panels.sh. */

#include <err.h>
#include <glob.h>

#include "rig.h"
#include "wiring.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices/"
/* An I2C address that no node of panels.sh has. */
#define SPARE_ADDRESS	0x77
/* The oscillator of the slowest HD44780, which a sim_setup.khz of 0 selects. */
#define SLOWEST_KHZ	190

static struct display displays[SIM_PANELS];
static unsigned int plugged_count;

static void simulator_ioctl(unsigned long request, const void *arg)
{
	static int sim = -1;

	if (sim < 0)
		sim = open("/dev/panel-sim", O_RDWR | O_CLOEXEC);
	if (ioctl(sim, request, arg))
		err(1, "/dev/panel-sim");
}

/* Returns the panel's state at this instant. */
const struct sim_state *panel_state_now(struct display *display)
{
	static __thread struct sim_state state;

	state.panel = display->setup.panel;
	simulator_ioctl(SIM_STATE, &state);

	return &state;
}

/* Returns the panel's state. If the panel is still powering up, wait for it first. */
const struct sim_state *panel_state(struct display *display)
{
	const struct sim_state *state = panel_state_now(display);

	return wait_until_visible(state) ? panel_state_now(display) : state;
}

void press_key(struct display *display, enum sim_key key, bool down)
{
	simulator_ioctl(SIM_PRESS, &(struct sim_key_press){ display->setup.panel, key, down });
}

void inject_fault(struct display *display, struct sim_fault fault)
{
	fault.panel = display->setup.panel;
	simulator_ioctl(SIM_FAULT, &fault);
}

/* Reset the counts and discard violations, for a test whose injected fault caused some. */
void discard_violations(struct display *display)
{
	simulator_ioctl(SIM_RESET_COUNTS, &display->setup.panel);
}

/* Reset the panel's traffic counts. The test fails if there has been a violation. */
void reset_counts(struct display *display)
{
	if (counts(display)->violations)
		errx(1, "%s: %s", display->device, counts(display)->first_violation);
	discard_violations(display);
}

/* Returns the base name of the first path that matches, or NULL. */
static const char *first_matching_name(const char *pattern)
{
	static __thread char name[NAME_MAX + 1];
	glob_t matches;

	if (glob(pattern, GLOB_NOSORT, NULL, &matches))
		return NULL;

	snprintf(name, sizeof(name), "%s", basename(matches.gl_pathv[0]));
	globfree(&matches);

	return name;
}

/* Find the name and address of the I2C device whose device tree path matches. */
static bool find_i2c_client(const char *pattern, char *device, __u32 *address)
{
	bool matched = false;
	char path[PATH_MAX];
	glob_t nodes, clients;

	snprintf(path, sizeof(path), "/sys/firmware/devicetree/base/%s", pattern);
	if (glob(path, GLOB_NOSORT, NULL, &nodes))
		return false;

	*address = strtoul(strrchr(nodes.gl_pathv[0], '@') + 1, NULL, 16);
	snprintf(path, sizeof(path), I2C_DEVICES "*-%04x/of_node", *address);
	glob(path, GLOB_NOSORT, NULL, &clients);
	for (size_t i = 0; i < clients.gl_pathc && !matched; i++)
		if (realpath(clients.gl_pathv[i], path) && !strcmp(path, nodes.gl_pathv[0]))
			matched = sscanf(clients.gl_pathv[i], I2C_DEVICES "%63[^/]", device);
	globfree(&clients);
	globfree(&nodes);

	return matched;
}

/* Fill in the bus, the device name and the I2C address that belong to a device tree node. */
static void find_device(struct display *display, const char *node)
{
	struct sim_setup *setup = &display->setup;
	char pattern[PATH_MAX];

	/* A panel on the Pi's own GPIO pins uses the node of the shipped overlay. */
	display->bus = "platform";
	snprintf(display->device, sizeof(display->device), "%s",
		 setup->port == SIM_HEADER ? "textlcd-21" : node);
	/* There is nothing to look up for a GPIO panel, or if the caller has given the address. */
	if (setup->port < SIM_PCF8574 || setup->address)
		return;

	if (setup->port == SIM_PLATE) {
		if (!find_i2c_client("test-*/plate-expander@*", display->expander, &setup->address))
			errx(1, "no node is called plate-expander");
		return;
	}

	snprintf(pattern, sizeof(pattern), "test-*/%s@*", node);
	display->bus = "i2c";
	/* A bus name that ends in 1, such as "i2c1", is the Pi's own bus with a shipped overlay. */
	if (strchr(node, '.')[-1] == '1')
		strcpy(pattern, "soc/i2c@*/textlcd@*");
	if (!find_i2c_client(pattern, display->device, &setup->address))
		errx(1, "no node is called %s", node);
}

/* Give the panel the state that display->setup describes, by default just powered up. */
void power_up_panel(struct display *display)
{
	simulator_ioctl(SIM_SETUP, &display->setup);
}

/*
 * Connect a simulated panel with the bus and size in the name @node, without binding a driver.
 * @setup gives its other properties; a field of 0 selects the worst case, such as the slowest
 * clock. If @setup has an I2C address, the node need not exist in the device tree.
 */
struct display *plug_panel(const char *node, struct sim_setup setup)
{
	const struct format *format = wire_panel(&setup, node);
	struct display *display = &displays[plugged_count];

	if (plugged_count == SIM_PANELS || !format)
		errx(1, "cannot wire a panel for %s", node);

	*display = (struct display){ .format = format, .setup = setup, .fd = -1 };
	display->setup.panel = plugged_count++;
	find_device(display, node);
	power_up_panel(display);

	return display;
}

static int write_driver_file(const char *bus, const char *driver, const char *file,
			     const char *device)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/%s/%s", bus, driver, file);

	return write_file(path, 0, device);
}

/* Bind our driver, and fill in the display's name and path. Returns 0 or -errno. */
int try_bind(struct display *display)
{
	int ret = write_driver_file(display->bus, "textlcd", "bind", display->device);
	char pattern[PATH_MAX];

	if (ret)
		return ret;

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/%s/textlcd/*", display->bus,
		 display->device);
	snprintf(display->name, sizeof(display->name), "%.15s", first_matching_name(pattern) ?: "");
	snprintf(display->path, sizeof(display->path), "/dev/%s", display->name);

	return 0;
}

void unbind_driver(struct display *display)
{
	if (write_driver_file(display->bus, "textlcd", "unbind", display->device))
		errx(1, "cannot unbind the driver from %s", display->device);
}

/* Plug a panel in, bind our driver to its node in panels.sh, and open the display. */
struct display *attach_with(const char *node, struct sim_setup setup)
{
	struct display *display = plug_panel(node, setup);

	errno = -try_bind(display);
	if (errno)
		err(1, "cannot bind %s", node);
	display->fd = open_as(display, O_RDWR);

	return display;
}

struct display *attach(const char *node)
{
	return attach_with(node, (struct sim_setup){});
}

/* Write "ID ADDRESS" to the adapter's new_device file, or only the address to delete_device. */
static void write_adapter_file(const struct display *display, const char *file, const char *id)
{
	char path[PATH_MAX], line[40];

	snprintf(path, sizeof(path), I2C_DEVICES "i2c-%d/%s", atoi(display->device), file);
	snprintf(line, sizeof(line), "%s%s%#x", id, *id ? " " : "", display->setup.address);
	errno = -write_file(path, 0, line);
	if (errno)
		err(1, "%s: %s", file, line);
}

/*
 * Add a display by writing its I2C device ID to the new_device file of a 100 kHz bus. @wiring is a
 * name as for plug_panel(). The test must call delete_by_id() afterwards.
 */
struct display *attach_by_id(const char *id, const char *wiring)
{
	struct display *display = plug_panel(wiring,
					     (struct sim_setup){ .address = SPARE_ADDRESS });
	const char *adapter = first_matching_name("/sys/bus/platform/devices/test-i2c100/i2c-*");

	display->bus = "i2c";
	sprintf(display->device, "%d-%04x", atoi(adapter + strlen("i2c-")), SPARE_ADDRESS);
	write_adapter_file(display, "new_device", id);
	errno = -try_bind(display);
	if (errno)
		err(1, "cannot bind %s", id);

	return display;
}

void delete_by_id(struct display *display)
{
	write_adapter_file(display, "delete_device", "");
}

static void override_driver(const char *device, const char *driver)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/bus/platform/devices/%s/driver_override", device);
	write_file(path, 0, driver);
}

/* Bind Linux's hd44780 driver instead of ours, and open /dev/lcd. */
void bind_kernel_driver(struct display *display, const char *device)
{
	/* Let the panel power up first, because that driver waits only 20 ms for it. */
	sleep_ms(40);
	override_driver(device, "hd44780");
	errno = -write_driver_file("platform", "hd44780", "bind", device);
	override_driver(device, "\n");
	if (errno)
		err(1, "cannot bind the kernel's driver to %s", device);

	strcpy(display->path, "/dev/lcd");
	display->fd = open_as(display, O_WRONLY);
}

/*
 * Like attach(), but with the kernel's hd44780 driver. The panel is an S6A0070, the slowest model
 * that finishes a clear in the 2 ms which that driver allows.
 */
struct display *attach_kernel_driver(const char *node)
{
	struct display *display = plug_panel(node, (struct sim_setup){ .model = SIM_S6A0070 });

	bind_kernel_driver(display, node);

	return display;
}

static void unbind_everything(const char *bus, const char *driver)
{
	char pattern[PATH_MAX];
	const char *device;

	/* Match devices only: their names have a dot or a hyphen, unlike the driver's files. */
	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/drivers/%s/*[.-]*", bus, driver);
	while ((device = first_matching_name(pattern)))
		if (write_driver_file(bus, driver, "unbind", device))
			errx(1, "cannot unbind %s", device);
}

/*
 * Unbind and unplug every display, including any that a failed test left behind. Returns the first
 * violation, or "" if there was none.
 */
const char *detach_all(void)
{
	static char violation[256];

	for (unsigned int i = 0; i < plugged_count; i++)
		close(displays[i].fd);
	unbind_everything("platform", "textlcd");
	unbind_everything("i2c", "textlcd");
	unbind_everything("platform", "hd44780");

	violation[0] = '\0';
	while (plugged_count--)
		if (counts(&displays[plugged_count])->violations)
			snprintf(violation, sizeof(violation), "%s at %u kHz: %s",
				 displays[plugged_count].device,
				 displays[plugged_count].setup.khz ?: SLOWEST_KHZ,
				 counts(&displays[plugged_count])->first_violation);
	plugged_count = 0;

	for (unsigned int i = 0; i < SIM_PANELS; i++)
		simulator_ioctl(SIM_SETUP, &(struct sim_setup){ .panel = i, .port = SIM_NO_PORT });

	return violation;
}
