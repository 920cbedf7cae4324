#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make install". If $DESTDIR is set, this only copies files into that tree.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/packaging/common.sh
. "$(dirname "$0")/common.sh"

TOP=${PACKAGING%/*/*}
VERSION=$("$PACKAGING/version.sh")
DKMS_SOURCE_NAME=textlcd-$VERSION
RUNNING_KERNEL=$(uname -r)
# The system's Python, which textlcd-status.service also uses.
PYTHON=/usr/bin/python3

# Fail if tools or kernel headers are missing, and report all of them at once.
check_tools() {
	local missing_packages=() status=0 compiler=${CC:-cc} dtc=${DTC:-dtc}

	command -v "${compiler%% *}" >/dev/null || missing_packages+=(build-essential)
	command -v "${dtc%% *}" >/dev/null || missing_packages+=(device-tree-compiler)
	command -v tic >/dev/null || missing_packages+=(ncurses-bin)
	if [ -z "$DESTDIR" ]; then
		command -v dkms >/dev/null || missing_packages+=(dkms)
		"$PACKAGING/need-headers.sh" "/lib/modules/$RUNNING_KERNEL/build" || status=1
	fi
	[ ${#missing_packages[@]} = 0 ] ||
		die "tools are missing. Install them:"$'\n'"    sudo apt install" \
			"${missing_packages[*]}"
	return $status
}

# make_directory PATH: create the directory and its parents, and print each new directory.
make_directory() {
	[ ! -d "$DESTDIR$1/" ] || return 0
	make_directory "${1%/*}"
	mkdir -- "$DESTDIR$1"
	printf '%s\n' "$1"
}

# install_file MODE FILE PATH: copy FILE to PATH, and add PATH to the manifest.
install_file() {
	make_directory "${3%/*}" >>"$MANIFEST"
	printf '%s\n' "$3" >>"$MANIFEST"
	install -m "$1" -- "$2" "$DESTDIR$3"
}

start_manifest() {
	local new_directories

	mkdir -p -- "$DESTDIR/"
	new_directories=$(make_directory "$SHARE_DIR")
	printf '%s\n' ${new_directories:+"$new_directories"} "$SHARE_DIR/manifest" >"$MANIFEST"
}

# install_tree DIRECTORY PATH: install every file of DIRECTORY under PATH.
install_tree() {
	local file

	while IFS= read -r file; do
		install_file 644 "$1/$file" "$2/$file"
	done < <(find "$1" ! -type d -printf '%P\n')
}

# Print each directory in which an installed LCDproc keeps its drivers.
print_lcdproc_directories() {
	local triplet directory

	triplet=$(${CC:-cc} -print-multiarch 2>/dev/null) || true
	for directory in /usr{,/local}/lib{,64,${triplet:+/$triplet}}/lcdproc; do
		[ ! -d "$DESTDIR$directory" ] || echo "$directory"
	done | sort -u
}

# Print the udev rules with $PREFIX in lcdctl's path. Double each % and $, which udev would expand.
print_udev_rules() {
	local rules prefix=${PREFIX//%/%%}

	[[ $PREFIX != *[\'\"]* ]] ||
		echo "textlcd: PREFIX contains a quote, so udev cannot restore saved settings" >&2
	rules=$(<"$PACKAGING/60-textlcd.rules")
	printf '%s\n' "${rules//\/usr\/local/"${prefix//\$/\$\$}"}"
}

build_files() {
	local directory

	for directory in dts tools/lcdctl ${lcdproc_directories:+tools/lcdproc}; do
		MAKEFLAGS='' make -s "-j$(nproc)" -C "$TOP/$directory" O="$build_dir"
	done
	tic -x -o "$build_dir/terminfo" "$TOP/tools/lcdctl/textlcd.terminfo"
	echo "$VERSION" >"$build_dir/version"
	print_udev_rules >"$build_dir/60-textlcd.rules"

	mkdir "$build_dir/$DKMS_SOURCE_NAME"
	sed "s/#MODULE_VERSION#/$VERSION/" "$PACKAGING/dkms.conf" \
		>"$build_dir/$DKMS_SOURCE_NAME/dkms.conf"
	(cd "$TOP/drivers" && find . \( -name '*.[ch]' -o -name Kbuild \) ! -name '*.mod.c' \
		-exec cp --parents -t "$build_dir/$DKMS_SOURCE_NAME" {} +)
}

# Build in a temporary DKMS tree, so that a failure leaves the system as it was.
build_module() {
	local module_dir=$build_dir/dkms/textlcd/$VERSION

	echo "textlcd: building the module for kernel $RUNNING_KERNEL"
	mkdir "$build_dir/dkms"
	dkms build -m textlcd -v "$VERSION" -k "$RUNNING_KERNEL" --sourcetree "$build_dir" \
		--dkmstree "$build_dir/dkms" >"$build_dir/dkms.log" 2>&1 && return
	tail -n 40 "$module_dir/build/make.log" >&2 2>/dev/null || cat "$build_dir/dkms.log" >&2
	die "the module does not build for kernel $RUNNING_KERNEL. Nothing was changed."
}

# On Debian, use dist-packages. Its path has no Python version, so the package survives an
# upgrade of Python. On other systems, ask Python for its folder.
print_python_directory() {
	if [ -z "$DESTDIR" ] && [ ! -f /etc/debian_version ] && [ -x $PYTHON ]; then
		$PYTHON -I -c 'import sysconfig; print(sysconfig.get_path("purelib"))'
	else
		echo /usr/lib/python3/dist-packages
	fi
}

install_python_package() {
	local directory=${PYTHONDIR:-$(print_python_directory)} file

	for file in "$TOP"/tools/python/textlcd/*; do
		[ -d "$file" ] || install_file 644 "$file" "$directory/textlcd/${file##*/}"
	done
	# Write metadata, so that pip and importlib.metadata know the package and its version.
	printf '%s\n' 'Metadata-Version: 2.1' 'Name: textlcd' "Version: $VERSION" \
		>"$build_dir/METADATA"
	install_file 644 "$build_dir/METADATA" "$directory/textlcd-$VERSION.dist-info/METADATA"
	# Compile the package now. Ordinary users cannot save bytecode in this folder, so Python
	# would otherwise compile the package again each time that a program starts.
	[ -n "$DESTDIR" ] || [ ! -x $PYTHON ] ||
		$PYTHON -I -m compileall -qq "$directory/textlcd" ||
		echo "textlcd: the Python package needs Python 3.11 or later" >&2
}

# The files for DKMS, udev, systemd and ncurses do not go under $PREFIX, because those programs
# look only in fixed places.
install_files() {
	local rules=/etc/udev/rules.d terminfo=/etc/terminfo units=/usr/local/lib/systemd/system
	local file directory

	[ "$PREFIX" != /usr ] ||
		rules=/usr/lib/udev/rules.d terminfo=/usr/share/terminfo \
		units=/usr/lib/systemd/system

	for file in system.sh modules.sh need-headers.sh; do
		install_file 755 "$PACKAGING/$file" "$SHARE_DIR/$file"
	done
	for file in "$PACKAGING/firmware.sh" "$build_dir/version" "$build_dir"/*.dtbo; do
		install_file 644 "$file" "$SHARE_DIR/${file##*/}"
	done
	install_file 755 "$build_dir/lcdctl" "$PREFIX/bin/lcdctl"
	install_file 644 "$TOP/tools/lcdctl/lcdctl.1" "$PREFIX/share/man/man1/lcdctl.1"
	install_file 644 "$TOP/tools/lcdctl/lcdctl.bash" \
		"$PREFIX/share/bash-completion/completions/lcdctl"
	install_file 644 "$TOP/drivers/include/uapi/linux/textlcd.h" \
		"$PREFIX/include/linux/textlcd.h"
	install_file 644 "$build_dir/60-textlcd.rules" "$rules/60-textlcd.rules"
	install_file 644 "$TOP/tools/python/textlcd-status.service" "$units/textlcd-status.service"
	for directory in $lcdproc_directories; do
		install_file 644 "$build_dir/textlcd.so" "$directory/textlcd.so"
	done
	install_tree "$build_dir/terminfo" "$terminfo"
	install_tree "$build_dir/$DKMS_SOURCE_NAME" "/usr/src/$DKMS_SOURCE_NAME"
}

# Give DKMS the module that build_module built, since building again takes minutes on a small Pi.
install_modules() {
	local tree=/var/lib/dkms/textlcd/$VERSION

	dkms add -m textlcd -v "$VERSION" >/dev/null
	[ ! -d "$tree" ] || cp -R "$build_dir/dkms/textlcd/$VERSION/$RUNNING_KERNEL" "$tree"
	"$SHARE_DIR/modules.sh" install
}

check_can_run_target install
check_tools
"$PACKAGING/system.sh" check

# Build in /tmp. Do not use build/, where files owned by root would break the user's next "make".
# Do not use $TMPDIR either: it may contain spaces, which kbuild cannot handle.
umask 022
build_dir=$(mktemp -d /tmp/textlcd.XXXXXX)
trap 'rm -rf "$build_dir"' EXIT
lcdproc_directories=$(print_lcdproc_directories)
build_files
[ -n "$DESTDIR" ] || build_module

remove_modules
remove_installed_files
start_manifest
install_files
install_python_package
if [ -z "$DESTDIR" ]; then
	install_modules
	reload_systemd
	"$SHARE_DIR/system.sh" add
else
	"$DESTDIR$SHARE_DIR/system.sh" overlays
	cat <<-EOF
		The files are in place, but the kernel module and the group "textlcd" are not.
		Boot the system that you installed into, and finish there with:

		    sudo ${SHARE_DIR@Q}/modules.sh install
		    sudo ${SHARE_DIR@Q}/system.sh add
	EOF
fi
