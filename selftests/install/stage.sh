# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# make install with DESTDIR, and where it must refuse.

STAGE='/home/pi/a stage'
STAGE_PREFIX='/opt/my lcd'

# As a user who could change nothing else.
make_as_user() {
	inside setpriv --reuid pi --regid pi --clear-groups make -C "$CLONE" "$@"
}

stages() {
	mkdir -p "$ROOT$STAGE/boot/overlays"
	chown -R --reference="$ROOT/home/pi" "$ROOT$STAGE"
	# What "make modules" leaves in a checkout.
	touch "$ROOT$CLONE"/drivers/textlcd.{ko,mod.c}
	(umask 077 && without /usr/sbin/dkms make_as_user install DESTDIR="$STAGE" \
		PREFIX="$STAGE_PREFIX" CFLAGS=-O0)
	has_files "$ROOT$STAGE" "$STAGE_PREFIX" /etc/udev/rules.d /etc/terminfo
	has_python_package "$ROOT$STAGE" /usr/local/lib/systemd/system
	has_overlays "$ROOT$STAGE/boot/overlays"
	[ -z "$(find "$ROOT$STAGE" ! -perm -o=r -o -name lcdproc)" ]
	is_fresh
}

unstages() {
	echo mine >"$ROOT$STAGE$STAGE_PREFIX/bin/other"
	make_as_user uninstall DESTDIR="$STAGE" PREFIX="$STAGE_PREFIX"
	diff <(cd "$ROOT$STAGE" && find . -mindepth 1 | sort) \
		<(printf './%s\n' boot boot/overlays opt 'opt/my lcd'{,/bin,/bin/other} | sort)
}

test_stage() {
	local install=(inside make -C "$CLONE" install)

	new_pi stage /boot/firmware
	inside chown -R pi: "$CLONE"
	inside chown pi: /home/pi

	check "a missing dkms is named" \
		refuses "apt install dkms" without /usr/sbin/dkms "${install[@]}"
	check "a missing dtc is named" \
		refuses "apt install device-tree-compiler" without /usr/bin/dtc "${install[@]}"
	check "a missing tic is named" \
		refuses "apt install ncurses-bin" without /usr/bin/tic "${install[@]}"
	check "a read-only boot partition is named" \
		refuses "mounted read-only" with_read_only_boot "${install[@]}"
	check "a relative PREFIX is refused" refuses "absolute path" "${install[@]}" PREFIX=usr
	check "a relative PYTHONDIR is refused" refuses "absolute path" "${install[@]}" PYTHONDIR=lib
	check "a user is told to use sudo" refuses "sudo make install" make_as_user install
	check "DESTDIR and PREFIX, with spaces, need no root and touch nothing else" stages
	check "the installer and lcdctl find the same boot partition" agrees_with_lcdctl
	check "uninstall from DESTDIR leaves only what others put there" unstages
}
