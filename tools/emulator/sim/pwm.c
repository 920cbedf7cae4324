// SPDX-License-Identifier: GPL-2.0
/* A PWM chip that records the waveform on each pin. */

#include <linux/mod_devicetable.h>
#include <linux/pwm.h>

#include "sim.h"

struct sim_pwm sim_pwms[SIM_PWMS];

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	bool inverted = state->polarity == PWM_POLARITY_INVERSED;
	unsigned long flags;

	spin_lock_irqsave(&sim_lock, flags);
	sim_pwms[pwm->hwpwm] = (struct sim_pwm){
		.period_ns = state->period,
		.high_ns = inverted ? state->period - state->duty_cycle : state->duty_cycle,
		.enabled = state->enabled,
	};
	spin_unlock_irqrestore(&sim_lock, flags);

	return 0;
}

static const struct pwm_ops ops = {
	.apply = apply,
};

static struct pwm_chip *alloc_chip(struct device *dev)
{
#ifdef HAVE_PWMCHIP_ALLOC
	return devm_pwmchip_alloc(dev, SIM_PWMS, 0);
#else
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = SIM_PWMS;

	return chip;
#endif
}

static int sim_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = alloc_chip(&pdev->dev);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &ops;

	return devm_pwmchip_add(&pdev->dev, chip);
}

static const struct of_device_id sim_pwm_match[] = {
	{ .compatible = "test,pwm" },
	{ }
};

struct platform_driver sim_pwm_driver = {
	.driver = { .name = "panel-sim-pwm", .of_match_table = sim_pwm_match },
	.probe = sim_pwm_probe,
};
