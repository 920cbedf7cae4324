// SPDX-License-Identifier: GPL-2.0
/* Logs what each panel shows after the drivers' shutdown, when no program is left to look. */

#include <linux/printk.h>
#include <linux/syscore_ops.h>

#include "sim.h"

static void report_panels(void)
{
	unsigned int i;

	for (i = 0; i < SIM_PANELS; i++) {
		const struct sim_panel *panel = &sim_panels[i];
		const struct sim_registers *regs = &panel->controller[0].regs;
		const u8 *second_row = regs->ddram + (regs->lines > 2 ? 0x20 : 0x40);

		if (panel->setup.port != SIM_NO_PORT)
			pr_emerg("at halt: panel %u |%.16s|%.16s| light=%d violations=%u\n", i,
				 regs->ddram, second_row, !!(panel->levels & BIT(SIM_BACKLIGHT)),
				 panel->counts.violations);
	}
}

#ifdef HAVE_REGISTER_SYSCORE_OPS
void sim_register_halt_report(void)
{
	static struct syscore_ops ops = { .shutdown = report_panels };

	register_syscore_ops(&ops);
}
#else
static void on_shutdown(void *unused)
{
	report_panels();
}

void sim_register_halt_report(void)
{
	static const struct syscore_ops ops = { .shutdown = on_shutdown };
	static struct syscore syscore = { .ops = &ops };

	register_syscore(&syscore);
}
#endif
