// SPDX-License-Identifier: GPL-2.0
/* The module's entry point, and the ioctls of /dev/panel-sim. */

#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "sim.h"

union sim_argument {
	u32 panel;
	struct sim_setup setup;
	struct sim_fault fault;
	struct sim_key_press press;
	struct sim_state state;
};

static bool is_valid_setup(const struct sim_setup *setup)
{
	const struct sim_backlight_setup *backlight = &setup->backlight;

	return setup->model < SIM_MODELS && setup->port < SIM_PORTS &&
	       setup->glyphs <= SIM_NO_GLYPHS &&
	       setup->interrupted_after <= SIM_US2066_INIT_BYTES &&
	       backlight->chip < SIM_BACKLIGHT_CHIPS &&
	       max3(backlight->output[0], backlight->output[1],
		    backlight->output[2]) < SIM_BACKLIGHT_OUTPUTS;
}

static int set_up_panel(struct sim_panel *panel, const struct sim_setup *setup, s64 now)
{
	if (!is_valid_setup(setup))
		return -EINVAL;

	sim_set_up_controllers(panel, setup, now);
	sim_set_up_board(panel);

	return 0;
}

static int set_fault(struct sim_panel *panel, const struct sim_fault *fault, s64 now)
{
	if (fault->pin >= SIM_PINS || fault->levels > U8_MAX ||
	    (fault->kind == SIM_SWAPPED_LINES && fault->other_pin >= SIM_PINS))
		return -EINVAL;

	/* Power up the chips that the old fault had left without power. */
	if (panel->fault.kind == SIM_UNPLUGGED || sim_fault_has_begun(panel, SIM_POWER_OFF))
		sim_power_up_board(panel, now);
	else if (panel->fault.kind == SIM_BACKLIGHT_UNPLUGGED)
		sim_power_up_backlight_chip(panel);
	else if (panel->fault.kind == SIM_ABSENT)
		sim_reset_controllers(panel, now);
	panel->fault = *fault;
	sim_apply_power_dip(panel, now);

	return 0;
}

static int press_key(struct sim_panel *panel, const struct sim_key_press *press)
{
	if (panel->setup.port != SIM_PLATE || press->key >= SIM_KEYS)
		return -EINVAL;

	panel->keys_down &= ~BIT(press->key);
	panel->keys_down |= !!press->down << press->key;

	return 0;
}

static const char *get_blank_reason(const struct sim_panel *panel, s64 now)
{
	const struct sim_controller *chip = &panel->controller[0];
	const char *reason = NULL;

	if (sim_fault_has_begun(panel, SIM_POWER_OFF))
		return "no power";
	if (panel->datasheet.get_blank_reason)
		reason = panel->datasheet.get_blank_reason(panel, chip);

	return reason ?: now < chip->visible_at ? "coming up" : "";
}

static int get_state(const struct sim_panel *panel, struct sim_state *state, s64 now)
{
	s64 visible_at = panel->controller[0].visible_at;
	unsigned int i;

	state->model = panel->setup.model;
	state->visible_at_ns = now < visible_at ? visible_at : 0;
	state->lcd_mv = 0;
	if (panel->datasheet.lcd_mv)
		state->lcd_mv = panel->datasheet.lcd_mv(panel, panel->controller);
	strscpy(state->blank_reason, get_blank_reason(panel, now), sizeof(state->blank_reason));
	sim_get_backlight(panel, &state->backlight);
	state->pins = panel->levels;
	state->idle_at_ns = 0;
	for (i = 0; i < panel->controllers; i++) {
		state->controller[i] = panel->controller[i].regs;
		state->idle_at_ns = max_t(u64, state->idle_at_ns, panel->controller[i].busy_until);
	}
	state->counts = panel->counts;
	memcpy(state->pwm, sim_pwms, sizeof(sim_pwms));

	return 0;
}

static int handle_ioctl(unsigned int cmd, union sim_argument *arg)
{
	struct sim_panel *panel = &sim_panels[arg->panel];
	s64 now = ktime_get_ns();

	sim_deliver_posted_writes(now, false);
	switch (cmd) {
	case SIM_SETUP:
		return set_up_panel(panel, &arg->setup, now);
	case SIM_FAULT:
		return set_fault(panel, &arg->fault, now);
	case SIM_STATE:
		return get_state(panel, &arg->state, now);
	case SIM_PRESS:
		return press_key(panel, &arg->press);
	case SIM_RESET_COUNTS:
		memset(&panel->counts, 0, sizeof(panel->counts));
		return 0;
	default:
		return -ENOTTY;
	}
}

static long sim_ioctl(struct file *file, unsigned int cmd, unsigned long user_address)
{
	union sim_argument *arg;
	int ret;

	arg = kzalloc(sizeof(*arg), GFP_KERNEL);
	if (!arg)
		return -ENOMEM;

	ret = copy_struct_from_user(arg, sizeof(*arg), (void __user *)user_address, _IOC_SIZE(cmd));
	if (!ret && arg->panel >= SIM_PANELS)
		ret = -EINVAL;
	if (!ret && cmd == SIM_SETUP && arg->setup.port == SIM_HEADER)
		ret = sim_header_attach();
	if (!ret) {
		spin_lock_irq(&sim_lock);
		ret = handle_ioctl(cmd, arg);
		spin_unlock_irq(&sim_lock);
	}
	if (!ret && cmd == SIM_STATE &&
	    copy_to_user((void __user *)user_address, arg, sizeof(arg->state)))
		ret = -EFAULT;
	kfree(arg);

	return ret;
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.unlocked_ioctl = sim_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static struct miscdevice sim_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "panel-sim",
	.fops = &sim_fops,
	.mode = 0666,
};

static struct platform_driver * const sim_drivers[] = {
	&sim_gpio_driver,
	&sim_i2c_driver,
	&sim_pwm_driver,
	&sim_regulator_driver,
	&sim_wires_driver,
};

/* The module has no exit function, since the emulated machine never unloads it. */
static int __init sim_init(void)
{
	int ret;

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		return ret;

	ret = misc_register(&sim_device);
	if (ret)
		platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	else
		sim_register_halt_report();

	return ret;
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated character displays");
MODULE_LICENSE("GPL");
