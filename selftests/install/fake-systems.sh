# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Imitations of the kernels and boot scripts of systems that the tests cannot install.

# add_image RELEASE: it has one module, since DKMS 3.2 treats a kernel with none as removed.
add_image() {
	mkdir -p "$ROOT/usr/lib/modules/$1/kernel"
	as -o "$ROOT/usr/lib/modules/$1/kernel/other.ko" <<<'.section .modinfo; info: .asciz "name=other"'
	touch "$ROOT/usr/lib/modules/$1"/modules.{dep,order,builtin,builtin.modinfo}
}

# add_headers RELEASE: these build an empty module, whose description is textlcd's version.
add_headers() {
	mkdir -p "$ROOT/usr/lib/modules/$1/build/include"
	cat >"$ROOT/usr/lib/modules/$1/build/Makefile" <<-'EOF'
		INFO = "vermagic=$(KERNELRELEASE) ", "description=$(notdir $(M:/build=))"
		modules: ; echo $(INFO) >>/home/builds && \
			echo '.section .modinfo; info: .asciz $(INFO)' | as -o $(M)/textlcd.ko
		clean:
	EOF
}

# add_kernels RELEASE...
add_kernels() {
	local release

	for release; do
		add_image "$release"
		add_headers "$release"
	done
}

# break_headers RELEASE: make the build fail, as if the kernel's interfaces had changed.
break_headers() {
	printf '%s\n' 'modules: ; @echo "error: implicit declaration" && false' 'clean:' \
		>"$ROOT/usr/lib/modules/$1/build/Makefile"
}

# run_hooks DIRECTORY RELEASE: as a kernel's package does. If a hook fails, so does this.
run_hooks() {
	in_root run-parts --exit-on-error --arg="$2" "/etc/kernel/$1.d"
}

# install_package NAME DIRECTORY: use apt to install a package that has only that directory.
install_package() {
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

# imitate_32_bit_os CHIP
imitate_32_bit_os() {
	write_script /usr/local/bin/getconf <<<'echo 32'
	mkdir -p "$ROOT/sys/firmware/devicetree/base"
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$ROOT/sys/firmware/devicetree/base/compatible"
}

fetch_new_dkms() {
	unpack_packages "$HOST" trixie "$1/root" dkms
}

# Ubuntu 25.10: DKMS 3.2, and each kernel's files are put into a new folder.
imitate_ubuntu() {
	local dkms

	dkms=$(cached_directory install-dkms 1 fetch_new_dkms)/root
	(cd "$dkms" && cp -a --parents usr/sbin/dkms usr/lib/dkms etc/kernel/*/dkms "$ROOT")
	mkdir -p "$ROOT$BOOT/current" "$ROOT/etc/flash-kernel/dtbs"
	mv "$ROOT$BOOT/overlays" "$ROOT$BOOT/current"
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' \
		>"$ROOT$BOOT/config.txt"
	write_script /usr/sbin/flash-kernel <<-'EOF'
		cd /boot/firmware
		rm -rf new old
		mkdir -p new/overlays
		touch new/overlays/README
		find /etc/flash-kernel/dtbs -name '*.dtbo' -exec cp -t new/overlays {} +
	EOF
}

# Ubuntu does this after it has booted from new/ successfully.
rotate_ubuntu_folders() {
	mv "$ROOT$BOOT/current" "$ROOT$BOOT/old"
	mv "$ROOT$BOOT/new" "$ROOT$BOOT/current"
}

# Armbian: removing a kernel deletes all overlays, and the next brings only its own.
imitate_armbian() {
	touch "$ROOT/etc/armbian-release"
	write_script /etc/kernel/postrm.d/zzz-remove-old-files <<<'rm -r /boot/firmware/overlays'
	write_script /etc/kernel/postinst.d/zzz-copy-new-files <<-'EOF'
		mkdir -p /boot/firmware/overlays
		touch /boot/firmware/overlays/README
	EOF
}
