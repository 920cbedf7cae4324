// SPDX-License-Identifier: GPL-2.0
/* Driver for HD44780-class character displays: loading and unloading. */

#include <linux/module.h>

#include "bus/drivers.h"
#include "user/class.h"

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_class_register();
	if (ret)
		return ret;

	ret = platform_driver_register(&textlcd_gpio_driver);
	if (ret)
		goto unregister_class;

#if IS_ENABLED(CONFIG_I2C)
	ret = i2c_add_driver(&textlcd_i2c_driver);
#endif
	if (ret)
		goto unregister_gpio;

	return 0;

unregister_gpio:
	platform_driver_unregister(&textlcd_gpio_driver);
unregister_class:
	textlcd_class_unregister();

	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
#if IS_ENABLED(CONFIG_I2C)
	i2c_del_driver(&textlcd_i2c_driver);
#endif
	platform_driver_unregister(&textlcd_gpio_driver);
	textlcd_class_unregister();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-class character displays");
MODULE_VERSION("1.3.0");
MODULE_LICENSE("GPL");
