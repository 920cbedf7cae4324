// SPDX-License-Identifier: GPL-2.0
/*
 * PWM chips that record the waveform on each pin. A disabled pin has no waveform,
 * and its level is undefined.
 */

#include <linux/mod_devicetable.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "sim.h"

struct sim_pwm sim_pwms[SIM_PWMS];

static unsigned int failing_pwms;
module_param(failing_pwms, uint, 0644);
MODULE_PARM_DESC(failing_pwms, "A mask of the PWM channels that give an error");

static int apply_state(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	bool inverted = state->polarity == PWM_POLARITY_INVERSED;
	unsigned long flags;

	if (failing_pwms & BIT(pwm->hwpwm))
		return -ETIMEDOUT;

	spin_lock_irqsave(&sim_lock, flags);
	sim_pwms[pwm->hwpwm] = (struct sim_pwm){
		.period_ns = state->period,
		.high_ns = inverted ? state->period - state->duty_cycle : state->duty_cycle,
		.enabled = state->enabled,
	};
	spin_unlock_irqrestore(&sim_lock, flags);

	return 0;
}

/* Accepts only normal polarity, like pwm-pca9685 and many others. */
static int apply_if_normal(struct pwm_chip *chip, struct pwm_device *pwm,
			   const struct pwm_state *state)
{
	return state->polarity == PWM_POLARITY_NORMAL ? apply_state(chip, pwm, state) : -EINVAL;
}

/* Accepts only inverted polarity, like pwm-sifive. */
static int apply_if_inverted(struct pwm_chip *chip, struct pwm_device *pwm,
			     const struct pwm_state *state)
{
	return state->polarity == PWM_POLARITY_INVERSED ? apply_state(chip, pwm, state) : -EINVAL;
}

static const struct pwm_ops any_polarity = { .apply = apply_state };
static const struct pwm_ops normal_only = { .apply = apply_if_normal };
static const struct pwm_ops inverted_only = { .apply = apply_if_inverted };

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

	chip->ops = device_get_match_data(&pdev->dev);

	return devm_pwmchip_add(&pdev->dev, chip);
}

static const struct of_device_id sim_pwm_match[] = {
	{ .compatible = "test,pwm", .data = &any_polarity },
	{ .compatible = "test,normal-pwm", .data = &normal_only },
	{ .compatible = "test,inverted-pwm", .data = &inverted_only },
	{ }
};

struct platform_driver sim_pwm_driver = {
	.driver = { .name = "panel-sim-pwm", .of_match_table = sim_pwm_match },
	.probe = sim_pwm_probe,
};
