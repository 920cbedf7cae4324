/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_I2C_ADAPTER_H
#define SIM_I2C_ADAPTER_H

#include <linux/i2c.h>

/* Sleeps for as long as the message would take on the bus, then gives it to the simulated chips. */
int sim_i2c_transfer(struct i2c_msg *msg, u32 clock_ns);

#endif
