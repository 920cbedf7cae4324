# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Stand-ins for the kernels and boot scripts of systems that we cannot install.

# add_image RELEASE: with a module, since DKMS 3.2 takes a kernel without any for removed.
add_image() {
	mkdir -p "$ROOT/usr/lib/modules/$1/kernel"
	as -o "$ROOT/usr/lib/modules/$1/kernel/other.ko" <<<'.section .modinfo; info: .asciz "name=other"'
	touch "$ROOT/usr/lib/modules/$1"/modules.{dep,order,builtin,builtin.modinfo}
}

# add_headers RELEASE: they compile nothing. Their module's description is its version.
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

# break_headers RELEASE: as a kernel whose interfaces have changed.
break_headers() {
	printf '%s\n' 'modules: ; @echo "error: implicit declaration" && false' 'clean:' \
		>"$ROOT/usr/lib/modules/$1/build/Makefile"
}

# run_hooks DIRECTORY RELEASE: as a kernel's package does, which fails if they do.
run_hooks() {
	inside run-parts --exit-on-error --arg="$2" "/etc/kernel/$1.d"
}

# install_package NAME DIRECTORY: through apt, one that has only that directory.
install_package() {
	local package=$ROOT/home/$1

	mkdir -p "$package/DEBIAN" "$package$2"
	printf '%s\n' "Package: $1" 'Version: 1' 'Architecture: all' 'Maintainer: test' \
		'Description: stand-in' >"$package/DEBIAN/control"
	inside dpkg-deb --build "/home/$1"
	inside apt-get install "/home/$1.deb"
}

# write_script PATH: from standard input.
write_script() {
	mkdir -p "$ROOT${1%/*}"
	{ echo '#!/bin/sh -e' && cat; } >"$ROOT$1"
	chmod +x "$ROOT$1"
}

# be_32_bit CHIP
be_32_bit() {
	write_script /usr/local/bin/getconf <<<'echo 32'
	mkdir -p "$ROOT/sys/firmware/devicetree/base"
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$ROOT/sys/firmware/devicetree/base/compatible"
}

fetch_new_dkms() {
	unpack_packages "$HOST" trixie "$1/root" dkms
}

# Ubuntu 25.10: DKMS 3.2, and each kernel's files are put into a new folder.
be_ubuntu() {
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

# After a boot from new/ has worked.
rotate_ubuntu() {
	mv "$ROOT$BOOT/current" "$ROOT$BOOT/old"
	mv "$ROOT$BOOT/new" "$ROOT$BOOT/current"
}

# Armbian: a kernel takes all overlays with it, and the next brings only its own.
be_armbian() {
	touch "$ROOT/etc/armbian-release"
	write_script /etc/kernel/postrm.d/zzz-remove-old-files <<<'rm -r /boot/firmware/overlays'
	write_script /etc/kernel/postinst.d/zzz-copy-new-files <<-'EOF'
		mkdir -p /boot/firmware/overlays
		touch /boot/firmware/overlays/README
	EOF
}
