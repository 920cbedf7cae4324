# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Test the advice that a user gets when the module cannot be built for the running kernel.

# gives_advice RELEASE TEXT [WRONG-TEXT]: with that kernel running, "make install" and
# "make modules" both fail, and print TEXT but not WRONG-TEXT.
gives_advice() {
	local target output

	set_running_kernel "$1"
	for target in install modules; do
		output=$(prints "$2" fails in_root make -C "$STUB_CLONE" $target) || {
			echo "$output"
			return 1
		}
		[ $# = 2 ] || fails grep -F -- "$3" <<<"$output"
	done
}

advises_the_header_package() {
	local release packages

	while read -r release packages; do
		gives_advice "$release" "apt install $packages"
	done <<-EOF
		6.18.34+rpt-rpi-v8 linux-headers-rpi-v8
		6.12.47+rpt-rpi-2712 linux-headers-rpi-2712
		6.1.0-rpi7-rpi-v7l linux-headers-rpi-v7l
		6.8.0-1010-raspi linux-headers-raspi
		6.1.0-18-arm64 linux-headers-arm64 linux-headers-6.1.0-18-arm64
		6.12.43+deb13-rt-arm64 linux-headers-6.12.43+deb13-rt-arm64
		10.0.1-custom linux-headers-10.0.1-custom
	EOF
	is_unchanged
}

blames_rpi_update() {
	gives_advice 6.18.34-v8+ rpi-update raspberrypi-kernel-headers
	gives_advice 6.12.20-v8-16k+ 'apt install --reinstall raspi-firmware'
	gives_advice 6.6.31+ rpi-source
}

# Raspberry Pi OS 11's kernel must not be mistaken for rpi-update's; both names end in +.
advises_the_pi_os_11_header_package() {
	install_dummy_package raspberrypi-kernel /lib/modules/6.1.21-v8+
	gives_advice 6.1.21-v8+ 'apt install raspberrypi-kernel-headers' rpi-update
}

advises_the_armbian_header_package() {
	imitate_armbian
	gives_advice 6.18.9-current-bcm2711 'apt install linux-headers-current-bcm2711'
	gives_advice 7.1.0-rc3-edge-rockchip64 'apt install linux-headers-edge-rockchip64'
	gives_advice 6.1.115-vendor-rk35xx 'apt install linux-headers-vendor-rk35xx'
}

advises_the_volumio_command() {
	write_script /usr/local/bin/volumio <<<'exit 1'
	gives_advice 6.6.62-v7l+ 'sudo volumio kernelsource' 'apt install'
	rm "$ROOT/usr/local/bin/volumio"
}

# Both the install scripts and dkms.conf must refuse a kernel before 6.1, even if it has headers.
refuses_old_kernels() {
	local release pattern

	pattern=$(sed -n 's/^BUILD_EXCLUSIVE_KERNEL="\(.*\)"/\1/p' "$TOP/tools/packaging/dkms.conf")
	for release in 4.19.66-v7+ 5.10.103-v8+ 5.15.0-1061-raspi 6.0.19-arm64; do
		add_headers $release
		gives_advice $release 'needs Linux 6.1 or later' 'apt install'
		[[ ! $release =~ $pattern ]]
	done
	for release in 6.1.0-18-arm64 6.10.3 6.18.34+rpt-rpi-v8 7.0.0 10.0.1; do
		[[ $release =~ $pattern ]]
	done
}

# The message may advise arm_64bit=0 only if the Pi has a 32-bit kernel and its modules to boot.
advises_32_bit_systems() {
	local kernel_64_bit=6.12.47+rpt-rpi-v8

	imitate_32_bit_os bcm2711
	gives_advice $kernel_64_bit 'needs the 64-bit OS' arm_64bit
	touch "$ROOT$BOOT_DIR"/kernel7{,l}.img
	gives_advice $kernel_64_bit 'needs the 64-bit OS' arm_64bit
	add_kernel_image 6.12.47+rpt-rpi-v7l
	add_kernel_image 6.12.47+rpt-rpi-v7
	gives_advice $kernel_64_bit '    arm_64bit=0' 'apt install'
	gives_advice 6.1.21-v8+ '    arm_64bit=0' 'apt install'
	imitate_32_bit_os bcm2712
	gives_advice $kernel_64_bit 'needs the 64-bit OS' arm_64bit
	imitate_32_bit_os bcm2837
	gives_advice $kernel_64_bit '    arm_64bit=0'
}

test_advice() {
	new_root advice /boot/firmware
	record_state

	check "advice: the header package for the kernel's flavour is named" \
		advises_the_header_package
	check "advice: rpi-update is named as the cause" blames_rpi_update
	check "advice: on Raspberry Pi OS 11, raspberrypi-kernel-headers is named" \
		advises_the_pi_os_11_header_package
	check "advice: on Armbian, the header package for the branch and family is named" \
		advises_the_armbian_header_package
	check "advice: on Volumio, 'volumio kernelsource' is named" advises_the_volumio_command
	check "advice: a kernel before 6.1 is refused" refuses_old_kernels
	check "advice: a 64-bit kernel on a 32-bit system is explained" advises_32_bit_systems
}
