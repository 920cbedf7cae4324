#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make deb. Debian's tools expect debian/ at the top of the tree and write to the
# folder above it, so this builds in a copy.
set -euo pipefail
# shellcheck source=tools/emulator/lib.sh
. "$(dirname "$0")/../emulator/lib.sh"

need_packages build-essential debhelper device-tree-compiler dh-python python3

version=$("$TOP/tools/packaging/version.sh")
scratch=$(mktemp -d /tmp/textlcd.XXXXXX)
trap 'rm -rf "$scratch"' EXIT
copy=$scratch/textlcd-$version
maintainer=$(sed -n 's/^Maintainer: //p' "$TOP/tools/packaging/debian/control")

umask 022
mkdir "$copy"
(cd "$TOP" &&
	cp -R --parents Documentation drivers dts tools/{lcdctl,lcdproc,packaging,python} "$copy")
mv "$copy/tools/packaging/debian" "$copy"
cat >"$copy/debian/changelog" <<EOF
textlcd ($version) unstable; urgency=medium

  * Version $version. The changes are in the project's git history.

 -- $maintainer  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
EOF

print_status "Building the packages"
(cd "$copy" && run_quietly dpkg-buildpackage --build=binary --no-sign --no-pre-clean)

# Packages of an older version would get in the way of "apt install ./build/*.deb".
mkdir -p "$TOP/build"
rm -f "$TOP"/build/{textlcd-dkms,lcdctl,python3-textlcd}_*.deb
for deb in "$scratch"/*.deb; do
	cp "$deb" "$TOP/build/"
	echo "build/${deb##*/}"
done
