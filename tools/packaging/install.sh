#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make install. With $DESTDIR it only puts files into that tree.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/packaging/common.sh
. "$(dirname "$0")/common.sh"

TOP=${PACKAGING%/*/*}
VERSION=$("$PACKAGING/version.sh")
SOURCE=textlcd-$VERSION
RUNNING=$(uname -r)
# The system's Python, which also runs the status screen.
PYTHON=/usr/bin/python3

# Report everything that is missing in one message.
check_tools() {
	local missing=() status=0 compiler=${CC:-cc} dtc=${DTC:-dtc}

	command -v "${compiler%% *}" >/dev/null || missing+=(build-essential)
	command -v "${dtc%% *}" >/dev/null || missing+=(device-tree-compiler)
	command -v tic >/dev/null || missing+=(ncurses-bin)
	if [ -z "$DESTDIR" ]; then
		command -v dkms >/dev/null || missing+=(dkms)
		"$PACKAGING/need-headers.sh" "/lib/modules/$RUNNING/build" || status=1
	fi
	[ ${#missing[@]} = 0 ] ||
		die "tools are missing. Install them:"$'\n'"    sudo apt install ${missing[*]}"
	return $status
}

# make_directory PATH: print each directory that had to be made.
make_directory() {
	[ ! -d "$DESTDIR$1/" ] || return 0
	make_directory "${1%/*}"
	mkdir -- "$DESTDIR$1"
	printf '%s\n' "$1"
}

# install_file MODE FILE PATH
install_file() {
	make_directory "${3%/*}" >>"$MANIFEST"
	printf '%s\n' "$3" >>"$MANIFEST"
	install -m "$1" -- "$2" "$DESTDIR$3"
}

start_manifest() {
	local made

	mkdir -p -- "$DESTDIR/"
	made=$(make_directory "$SHARE")
	printf '%s\n' ${made:+"$made"} "$SHARE/manifest" >"$MANIFEST"
}

# install_tree DIRECTORY PATH
install_tree() {
	local file

	while IFS= read -r file; do
		install_file 644 "$1/$file" "$2/$file"
	done < <(find "$1" ! -type d -printf '%P\n')
}

# Print each directory in which an installed LCDproc keeps its drivers.
lcdproc_directories() {
	local triplet directory

	triplet=$(${CC:-cc} -print-multiarch 2>/dev/null) || true
	for directory in /usr{,/local}/lib{,64,${triplet:+/$triplet}}/lcdproc; do
		[ ! -d "$DESTDIR$directory" ] || echo "$directory"
	done | sort -u
}

# The rules run lcdctl by its full path. udev expands % and $ unless they are doubled.
print_udev_rules() {
	local rules prefix=${PREFIX//%/%%}

	[[ $PREFIX != *[\'\"]* ]] ||
		echo "textlcd: PREFIX contains a quote, so udev cannot restore saved settings" >&2
	rules=$(<"$PACKAGING/60-textlcd.rules")
	printf '%s\n' "${rules//\/usr\/local/"${prefix//\$/\$\$}"}"
}

build_files() {
	local directory

	for directory in dts tools/lcdctl ${lcdproc:+tools/lcdproc}; do
		MAKEFLAGS='' make -s "-j$(nproc)" -C "$TOP/$directory" O="$build"
	done
	tic -x -o "$build/terminfo" "$TOP/tools/lcdctl/textlcd.terminfo"
	echo "$VERSION" >"$build/version"
	print_udev_rules >"$build/60-textlcd.rules"

	mkdir "$build/$SOURCE"
	sed "s/#MODULE_VERSION#/$VERSION/" "$PACKAGING/dkms.conf" >"$build/$SOURCE/dkms.conf"
	(cd "$TOP/drivers" && find . \( -name '*.[ch]' -o -name Kbuild \) ! -name '*.mod.c' \
		-exec cp --parents -t "$build/$SOURCE" {} +)
}

# Build in a temporary DKMS tree, so that a failure leaves the system as it was.
build_module() {
	local built=$build/dkms/textlcd/$VERSION

	echo "textlcd: building the module for kernel $RUNNING"
	mkdir "$build/dkms"
	dkms build -m textlcd -v "$VERSION" -k "$RUNNING" --sourcetree "$build" \
		--dkmstree "$build/dkms" >"$build/dkms.log" 2>&1 && return
	tail -n 40 "$built/build/make.log" >&2 2>/dev/null || cat "$build/dkms.log" >&2
	die "the module does not build for kernel $RUNNING. Nothing was changed."
}

# Debian's Python looks in a folder that has no version in its name, so the package
# outlives an upgrade of Python. On other systems, Python is asked.
python_directory() {
	if [ -z "$DESTDIR" ] && [ ! -f /etc/debian_version ] && [ -x $PYTHON ]; then
		$PYTHON -I -c 'import sysconfig; print(sysconfig.get_path("purelib"))'
	else
		echo /usr/lib/python3/dist-packages
	fi
}

install_python_package() {
	local directory=${PYTHONDIR:-$(python_directory)} file

	for file in "$TOP"/tools/python/textlcd/*; do
		[ -d "$file" ] || install_file 644 "$file" "$directory/textlcd/${file##*/}"
	done
	# With this, pip and importlib.metadata know the package and its version.
	printf '%s\n' 'Metadata-Version: 2.1' 'Name: textlcd' "Version: $VERSION" >"$build/METADATA"
	install_file 644 "$build/METADATA" "$directory/textlcd-$VERSION.dist-info/METADATA"
	# Users cannot write there, so each of their programs would compile the package again.
	[ -n "$DESTDIR" ] || [ ! -x $PYTHON ] || $PYTHON -I -m compileall -qq "$directory/textlcd" ||
		echo "textlcd: the Python package needs Python 3.11 or later" >&2
}

# DKMS, udev, systemd and ncurses look in fixed places, whatever the prefix.
install_files() {
	local rules=/etc/udev/rules.d terminfo=/etc/terminfo units=/usr/local/lib/systemd/system
	local file directory

	[ "$PREFIX" != /usr ] ||
		rules=/usr/lib/udev/rules.d terminfo=/usr/share/terminfo units=/usr/lib/systemd/system

	for file in system.sh modules.sh need-headers.sh; do
		install_file 755 "$PACKAGING/$file" "$SHARE/$file"
	done
	for file in "$PACKAGING/firmware.sh" "$build/version" "$build"/*.dtbo; do
		install_file 644 "$file" "$SHARE/${file##*/}"
	done
	install_file 755 "$build/lcdctl" "$PREFIX/bin/lcdctl"
	install_file 644 "$TOP/tools/lcdctl/lcdctl.1" "$PREFIX/share/man/man1/lcdctl.1"
	install_file 644 "$TOP/tools/lcdctl/lcdctl.bash" "$PREFIX/share/bash-completion/completions/lcdctl"
	install_file 644 "$TOP/drivers/include/uapi/linux/textlcd.h" "$PREFIX/include/linux/textlcd.h"
	install_file 644 "$build/60-textlcd.rules" "$rules/60-textlcd.rules"
	install_file 644 "$TOP/tools/python/textlcd-status.service" "$units/textlcd-status.service"
	for directory in $lcdproc; do
		install_file 644 "$build/textlcd.so" "$directory/textlcd.so"
	done
	install_tree "$build/terminfo" "$terminfo"
	install_tree "$build/$SOURCE" "/usr/src/$SOURCE"
}

# Give DKMS the module from build_module: a second build takes minutes on a small Pi.
install_modules() {
	local tree=/var/lib/dkms/textlcd/$VERSION

	dkms add -m textlcd -v "$VERSION" >/dev/null
	[ ! -d "$tree" ] || cp -R "$build/dkms/textlcd/$VERSION/$RUNNING" "$tree"
	"$SHARE/modules.sh" install
}

check_target install
check_tools
"$PACKAGING/system.sh" check

# Build in /tmp. In build/, root's files would stop the user's next make, and $TMPDIR
# may contain spaces, which kbuild cannot handle.
umask 022
build=$(mktemp -d /tmp/textlcd.XXXXXX)
trap 'rm -rf "$build"' EXIT
lcdproc=$(lcdproc_directories)
build_files
[ -n "$DESTDIR" ] || build_module

remove_modules
remove_files
start_manifest
install_files
install_python_package
if [ -z "$DESTDIR" ]; then
	install_modules
	reload_systemd
	"$SHARE/system.sh" add
else
	"$DESTDIR$SHARE/system.sh" overlays
	cat <<-EOF
		The tree has no module and no group yet. Once that system runs, finish with:

		    sudo ${SHARE@Q}/modules.sh install
		    sudo ${SHARE@Q}/system.sh add
	EOF
fi
