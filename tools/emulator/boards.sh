# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The boards of machine.sh. board_NAME MACHINE KERNEL writes the machine's QEMU
# command and device tree. One with a real I2C bus logs its bytes to i2c.trace.

# run_with MACHINE WORD...: add to its command.
run_with() {
	printf '%s\n' "${@:2}" >>"$1/qemu"
}

fetch_qemu() {
	unpack_packages "$(dpkg --print-architecture)" bookworm-backports "$1" qemu-system-arm
}

# recent_qemu ARCH: print a QEMU that has the Pi 4 and the Pi's I2C controller.
recent_qemu() {
	need_packages qemu-system-arm
	if [[ $("qemu-system-$1" -M help) == *raspi4b* ]]; then
		echo "qemu-system-$1"
	else
		echo "$(cached_directory qemu 1 fetch_qemu)/usr/bin/qemu-system-$1"
	fi
}

# pi MACHINE QEMU MODEL TREE
pi() {
	run_with "$1" "$2" -M "$3" -dtb "$1/board.dtb"
	cp "$4" "$1/board.dtb"
	# The emulator has its console where a Pi has Bluetooth, which would leave it no tty.
	[[ $(fdtget -l "$1/board.dtb" /soc/serial@7e201000) != *bluetooth* ]] ||
		fdtput -r "$1/board.dtb" /soc/serial@7e201000/bluetooth
}

# disable MACHINE PATTERN: the devices that QEMU lacks, and whose drivers would fault.
disable() {
	local node

	for node in $(fdtget -l "$1/board.dtb" /soc | grep -E "$2"); do
		fdtput -t s "$1/board.dtb" "/soc/$node" status disabled
	done
}

# Let the simulated I2C adapter stand in for the header's.
simulate_header_i2c() {
	fdtput -t s "$1/board.dtb" "$(fdtget "$1/board.dtb" /__symbols__ i2c1)" compatible test,i2c
}

# real_i2c MACHINE KERNEL MODULE...: see sim/i2c-tap.c.
real_i2c() {
	local module

	for module in "${@:3}"; do
		add_stock_module "$1" "$2" "$module"
	done
	run_with "$1" -trace i2c_send -D "$1/i2c.trace"
}

real_header_i2c() {
	real_i2c "$1" "$2" i2c-bcm2835
	run_with "$1" -device at24c-eeprom,rom-size=256,bus=i2c-bus.1,address=0x27
}

# QEMU's spare cores spin until they are started, and the debug kernel sleeps before that.
# To count out their instructions takes longer than all the rest of its boot.
keep_one_core() {
	run_with "$1" -global bcm2837.enabled-cpus=1
	fdtput -r "$1/board.dtb" /cpus/cpu@{1..3}
}

board_pi3() {
	need_packages qemu-system-arm
	# 6.1's own tree lacks the symbols that overlays need; this one boots it too.
	pi "$1" qemu-system-aarch64 raspi3b "$(kernel_directory 6.12)/pi3.dtb"
	[[ $2 != debug || -n ${REAL_TIME-} ]] || keep_one_core "$1"
}

board_pi3_i2c() {
	pi "$1" "$(recent_qemu aarch64)" raspi3b "$(kernel_directory "$2")/pi3.dtb"
	real_header_i2c "$1" "$2"
}

board_pi4() {
	pi "$1" "$(recent_qemu aarch64)" raspi4b \
		"$(find "$(kernel_directory "$2")/usr" -name bcm2711-rpi-4-b.dtb -print -quit)"
	disable "$1" @7ef0
	simulate_header_i2c "$1"
}

board_zero() {
	local tree

	# As for the Pi 3, 6.12's tree with its symbols.
	tree=$(kernel_directory source)/tree
	cpp -nostdinc -undef -x assembler-with-cpp -I "$tree/include" \
		"$tree/arch/arm/boot/dts/broadcom/bcm2835-rpi-zero.dts" | dtc -q -@ -o "$1/zero.dtb"
	pi "$1" "$(recent_qemu arm)" raspi0 "$1/zero.dtb"
	disable "$1" ^watchdog@
	real_header_i2c "$1" "$2"
}

# Its SMBus has EEPROMs from 0x50 on.
board_pc() {
	need_packages qemu-system-x86
	run_with "$1" qemu-system-x86_64 -M pc -m 256 -nodefaults
	real_i2c "$1" "$2" i2c-smbus i2c-piix4
}
