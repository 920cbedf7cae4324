# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The boards that machine.sh can emulate. "board_NAME MACHINE KERNEL" writes the machine's QEMU
# command and device tree. A board that uses the kernel's own I2C driver logs
# its bytes to i2c.trace.

# add_qemu_arguments MACHINE ARGUMENT...
add_qemu_arguments() {
	printf '%s\n' "${@:2}" >>"$1/qemu"
}

fetch_qemu() {
	unpack_packages "$(dpkg --print-architecture)" bookworm-backports "$1" qemu-system-arm
}

# recent_qemu ARCH: print the command of a QEMU that has the Pi 4 and the Pi's I2C controller.
# If the installed QEMU is too old, fetch Debian's backport.
recent_qemu() {
	need_packages qemu-system-arm
	if [[ $("qemu-system-$1" -M help) == *raspi4b* ]]; then
		echo "qemu-system-$1"
	else
		echo "$(cached_directory qemu 1 fetch_qemu)/usr/bin/qemu-system-$1"
	fi
}

# set_up_pi MACHINE QEMU MODEL DTB: write the first part of the QEMU command, and copy the
# device tree.
set_up_pi() {
	add_qemu_arguments "$1" "$2" -M "$3" -dtb "$1/board.dtb"
	cp "$4" "$1/board.dtb"
	# Remove the Bluetooth device, because QEMU's console needs its UART.
	[[ $(fdtget -l "$1/board.dtb" /soc/serial@7e201000) != *bluetooth* ]] ||
		fdtput -r "$1/board.dtb" /soc/serial@7e201000/bluetooth
}

# disable_devices MACHINE PATTERN: disable the matching devices under /soc. Use it for devices
# that QEMU lacks, whose drivers would crash.
disable_devices() {
	local node

	for node in $(fdtget -l "$1/board.dtb" /soc | grep -E "$2"); do
		fdtput -t s "$1/board.dtb" "/soc/$node" status disabled
	done
}

# simulate_header_i2c MACHINE: replace the I2C controller of the Pi's pin header with the
# simulated adapter.
simulate_header_i2c() {
	fdtput -t s "$1/board.dtb" "$(fdtget "$1/board.dtb" /__symbols__ i2c1)" compatible test,i2c
}

# use_real_i2c MACHINE KERNEL MODULE...: add the kernel's own I2C driver, and have QEMU log the
# bytes that it sends. sim/i2c-tap.c puts the simulated chips on that bus.
use_real_i2c() {
	local module

	for module in "${@:3}"; do
		add_stock_module "$1" "$2" "$module"
	done
	add_qemu_arguments "$1" -trace i2c_send -D "$1/i2c.trace"
}

# use_real_header_i2c MACHINE KERNEL: call use_real_i2c for the bus on the Pi's pin header.
# QEMU has no PCF8574, so add an EEPROM at 0x27 to acknowledge the simulated backpack's messages.
use_real_header_i2c() {
	use_real_i2c "$1" "$2" i2c-bcm2835
	add_qemu_arguments "$1" -device at24c-eeprom,rom-size=256,bus=i2c-bus.1,address=0x27
}

# keep_one_core MACHINE: remove three of the four cores. In QEMU they spin until the kernel
# starts them, and the debug kernel sleeps before it does. Emulating that spinning would take
# longer than all the rest of the boot.
keep_one_core() {
	add_qemu_arguments "$1" -global bcm2837.enabled-cpus=1
	fdtput -r "$1/board.dtb" /cpus/cpu@{1..3}
}

board_pi3() {
	need_packages qemu-system-arm
	# Use 6.12's device tree for every kernel, because 6.1's lacks the symbols for overlays.
	set_up_pi "$1" qemu-system-aarch64 raspi3b "$(kernel_directory 6.12)/pi3.dtb"
	[[ $2 != debug || -n ${REAL_TIME-} ]] || keep_one_core "$1"
}

board_pi3_i2c() {
	set_up_pi "$1" "$(recent_qemu aarch64)" raspi3b "$(kernel_directory "$2")/pi3.dtb"
	use_real_header_i2c "$1" "$2"
}

board_pi4() {
	set_up_pi "$1" "$(recent_qemu aarch64)" raspi4b \
		"$(find "$(kernel_directory "$2")/usr" -name bcm2711-rpi-4-b.dtb -print -quit)"
	# QEMU lacks the devices at 0x7ef0xxxx, which belong to HDMI.
	disable_devices "$1" @7ef0
	simulate_header_i2c "$1"
}

board_zero() {
	local tree

	# As on the Pi 3, use 6.12's device tree, compiled with symbols.
	tree=$(kernel_directory source)/tree
	cpp -nostdinc -undef -x assembler-with-cpp -I "$tree/include" \
		"$tree/arch/arm/boot/dts/broadcom/bcm2835-rpi-zero.dts" | dtc -q -@ -o "$1/zero.dtb"
	set_up_pi "$1" "$(recent_qemu arm)" raspi0 "$1/zero.dtb"
	disable_devices "$1" ^watchdog@
	use_real_header_i2c "$1" "$2"
}

# A PC with an SMBus. QEMU puts EEPROMs at addresses from 0x50 on. They acknowledge the messages
# for simulated chips at those addresses.
board_pc() {
	need_packages qemu-system-x86
	add_qemu_arguments "$1" qemu-system-x86_64 -M pc -m 256 -nodefaults
	use_real_i2c "$1" "$2" i2c-smbus i2c-piix4
}
