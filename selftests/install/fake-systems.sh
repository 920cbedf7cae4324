# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Imitations of the kernels and boot scripts of systems that the tests cannot install.

# add_kernel_image RELEASE: add a kernel without headers. It gets one dummy module, because
# DKMS 3.2 treats a kernel with no modules as removed.
add_kernel_image() {
	mkdir -p "$ROOT/usr/lib/modules/$1/kernel"
	as -o "$ROOT/usr/lib/modules/$1/kernel/other.ko" \
		<<<'.section .modinfo; info: .asciz "name=other"'
	touch "$ROOT/usr/lib/modules/$1"/modules.{dep,order,builtin,builtin.modinfo}
}

# add_headers RELEASE: add fake kernel headers. They build an empty module whose description is
# textlcd's version, and log each build in /home/builds.
add_headers() {
	mkdir -p "$ROOT/usr/lib/modules/$1/build/include"
	cat >"$ROOT/usr/lib/modules/$1/build/Makefile" <<-'EOF'
		INFO = "vermagic=$(KERNELRELEASE) ", "description=$(notdir $(M:/build=))"
		modules: ; echo $(INFO) >>/home/builds && \
			echo '.section .modinfo; info: .asciz $(INFO)' | as -o $(M)/textlcd.ko
		clean:
	EOF
}

# add_kernels RELEASE...: add each kernel with its headers.
add_kernels() {
	local release

	for release; do
		add_kernel_image "$release"
		add_headers "$release"
	done
}

# make_builds_fail RELEASE: break the fake headers, as if the kernel's API had changed.
make_builds_fail() {
	printf '%s\n' 'modules: ; @echo "error: implicit declaration" && false' 'clean:' \
		>"$ROOT/usr/lib/modules/$1/build/Makefile"
}

# run_kernel_hooks STAGE RELEASE: run /etc/kernel/STAGE.d as a kernel's package does, and fail if
# a hook fails.
run_kernel_hooks() {
	in_root run-parts --exit-on-error --arg="$2" "/etc/kernel/$1.d"
}

# install_dummy_package NAME DIRECTORY: use apt to install a package with only that directory.
install_dummy_package() {
	local package=$ROOT/home/$1

	mkdir -p "$package/DEBIAN" "$package$2"
	printf '%s\n' "Package: $1" 'Version: 1' 'Architecture: all' 'Maintainer: test' \
		'Description: test package' >"$package/DEBIAN/control"
	in_root dpkg-deb --build "/home/$1"
	in_root apt-get install "/home/$1.deb"
}

# write_script PATH: make a shell script from standard input.
write_script() {
	mkdir -p "$ROOT${1%/*}"
	{ echo '#!/bin/sh -e' && cat; } >"$ROOT$1"
	chmod +x "$ROOT$1"
}

# imitate_32_bit_os CHIP: make the system look like a 32-bit OS on a Pi with that Broadcom chip.
imitate_32_bit_os() {
	write_script /usr/local/bin/getconf <<<'echo 32'
	mkdir -p "$ROOT/sys/firmware/devicetree/base"
	printf 'raspberrypi,model\0brcm,%s\0' "$1" \
		>"$ROOT/sys/firmware/devicetree/base/compatible"
}

fetch_new_dkms() {
	unpack_packages "$HOST_ARCH" trixie "$1/root" dkms
}

# Imitate Ubuntu 25.10. It has DKMS 3.2, and its flash-kernel tool puts each new kernel's files
# into the folder new/ of the boot partition.
imitate_ubuntu() {
	local dkms

	dkms=$(cached_directory install-dkms 1 fetch_new_dkms)/root
	(cd "$dkms" && cp -a --parents usr/sbin/dkms usr/lib/dkms etc/kernel/*/dkms "$ROOT")
	mkdir -p "$ROOT$BOOT_DIR/current" "$ROOT/etc/flash-kernel/dtbs"
	mv "$ROOT$BOOT_DIR/overlays" "$ROOT$BOOT_DIR/current"
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' \
		>"$ROOT$BOOT_DIR/config.txt"
	write_script /usr/sbin/flash-kernel <<-'EOF'
		cd /boot/firmware
		rm -rf new old
		mkdir -p new/overlays
		touch new/overlays/README
		find /etc/flash-kernel/dtbs -name '*.dtbo' -exec cp -t new/overlays {} +
	EOF
}

# Make new/ the current folder, as Ubuntu does after it has booted from new/ successfully.
rotate_ubuntu_folders() {
	mv "$ROOT$BOOT_DIR/current" "$ROOT$BOOT_DIR/old"
	mv "$ROOT$BOOT_DIR/new" "$ROOT$BOOT_DIR/current"
}

# Imitate Armbian. Removing a kernel there deletes all overlays, and installing the next kernel
# does not restore textlcd's overlays.
imitate_armbian() {
	touch "$ROOT/etc/armbian-release"
	write_script /etc/kernel/postrm.d/zzz-remove-old-files <<<'rm -r /boot/firmware/overlays'
	write_script /etc/kernel/postinst.d/zzz-copy-new-files <<-'EOF'
		mkdir -p /boot/firmware/overlays
		touch /boot/firmware/overlays/README
	EOF
}
