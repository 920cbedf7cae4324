# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the kernel's MCP23017 driver, which Raspberry Pi's kernel includes but Debian's does not.

fetch_expander_driver() {
	local tree

	tree=$(kernel_directory source)/tree
	cp "$tree"/drivers/pinctrl/pinctrl-mcp23s08{.c,.h,_i2c.c} "$1"
	echo 'obj-m += pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >"$1/Kbuild"
}

# add_expander_driver MACHINE: add the driver's modules, built for Linux 6.12. The machine must
# load pinctrl-mcp23s08, then pinctrl-mcp23s08_i2c.
add_expander_driver() {
	local source

	source=$(cached_directory mcp23s08 1 fetch_expander_driver)
	add_module "$1" 6.12 "$source"
}
