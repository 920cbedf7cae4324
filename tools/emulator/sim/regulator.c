// SPDX-License-Identifier: GPL-2.0
/* A supply whose switch can fail, like a regulator on an I2C bus. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "sim.h"

static bool failing_supply;
module_param(failing_supply, bool, 0644);
MODULE_PARM_DESC(failing_supply, "Make every attempt to switch the supply fail");

static bool supply_on;

static int switch_supply(bool on)
{
	if (failing_supply)
		return -ETIMEDOUT;

	supply_on = on;

	return 0;
}

static int enable_supply(struct regulator_dev *regulator)
{
	return switch_supply(true);
}

static int disable_supply(struct regulator_dev *regulator)
{
	return switch_supply(false);
}

static int is_enabled(struct regulator_dev *regulator)
{
	return supply_on;
}

static const struct regulator_ops ops = {
	.enable = enable_supply,
	.disable = disable_supply,
	.is_enabled = is_enabled,
};

static const struct regulator_desc description = {
	.name = "panel-sim",
	.ops = &ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

static int sim_regulator_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };

	if (!IS_ENABLED(CONFIG_REGULATOR))
		return -ENODEV;

	config.init_data = of_get_regulator_init_data(dev, dev->of_node, &description);

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &description, &config));
}

static const struct of_device_id sim_regulator_match[] = {
	{ .compatible = "test,regulator" },
	{ }
};

struct platform_driver sim_regulator_driver = {
	.driver = { .name = "panel-sim-regulator", .of_match_table = sim_regulator_match },
	.probe = sim_regulator_probe,
};
