# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Test "make install" with DESTDIR, and the cases in which "make install" must refuse to run.

STAGE='/home/pi/a stage'
STAGE_PREFIX='/opt/my lcd'

# Run make without root, so that it cannot change the system.
make_as_user() {
	in_root setpriv --reuid pi --regid pi --clear-groups make -C "$CLONE" "$@"
}

installs_into_destdir() {
	mkdir -p "$ROOT$STAGE/boot/overlays"
	chown -R --reference="$ROOT/home/pi" "$ROOT$STAGE"
	# Add files that "make modules" leaves in a checkout. They must not be installed.
	touch "$ROOT$CLONE"/drivers/textlcd.{ko,mod.c}
	(umask 077 && without_file /usr/sbin/dkms make_as_user install DESTDIR="$STAGE" \
		PREFIX="$STAGE_PREFIX" CFLAGS=-O0)
	has_installed_files "$ROOT$STAGE" "$STAGE_PREFIX" /etc/udev/rules.d /etc/terminfo
	has_python_package "$ROOT$STAGE" /usr/local/lib/systemd/system
	has_overlays "$ROOT$STAGE/boot/overlays"
	[ -z "$(find "$ROOT$STAGE" ! -perm -o=r -o -name lcdproc)" ]
	is_unchanged
}

uninstalls_from_destdir() {
	echo mine >"$ROOT$STAGE$STAGE_PREFIX/bin/other"
	make_as_user uninstall DESTDIR="$STAGE" PREFIX="$STAGE_PREFIX"
	diff <(cd "$ROOT$STAGE" && find . -mindepth 1 | sort) \
		<(printf './%s\n' boot boot/overlays opt 'opt/my lcd'{,/bin,/bin/other} | sort)
}

test_stage() {
	local install=(in_root make -C "$CLONE" install)

	new_pi_root stage /boot/firmware
	in_root chown -R pi: "$CLONE"
	in_root chown pi: /home/pi

	check "a missing dkms is reported" \
		refuses_with "apt install dkms" without_file /usr/sbin/dkms "${install[@]}"
	check "a missing dtc is reported" \
		refuses_with "apt install device-tree-compiler" \
		without_file /usr/bin/dtc "${install[@]}"
	check "a missing tic is reported" \
		refuses_with "apt install ncurses-bin" without_file /usr/bin/tic "${install[@]}"
	check "a read-only boot partition is reported" \
		refuses_with "mounted read-only" with_read_only_boot "${install[@]}"
	check "a relative PREFIX is refused" refuses_with "absolute path" "${install[@]}" PREFIX=usr
	check "a relative PYTHONDIR is refused" \
		refuses_with "absolute path" "${install[@]}" PYTHONDIR=lib
	check "without root, the message says to use sudo" \
		refuses_with "sudo make install" make_as_user install
	check "DESTDIR and PREFIX, with spaces, need no root and touch nothing else" \
		installs_into_destdir
	check "the installer and lcdctl find the same boot partition" \
		finds_the_same_partition_as_lcdctl
	check "uninstall from DESTDIR leaves only files that it did not install" \
		uninstalls_from_destdir
}
