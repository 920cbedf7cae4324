#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make deb": build the Debian packages. The build runs in a copy of the tree, because Debian's
# tools expect debian/ at the top of the tree and write to the parent folder.
set -euo pipefail
# shellcheck source=tools/emulator/lib.sh
. "$(dirname "$0")/../emulator/lib.sh"

need_packages build-essential debhelper device-tree-compiler dh-python python3

version=$("$TOP/tools/packaging/version.sh")
scratch=$(mktemp -d /tmp/textlcd.XXXXXX)
trap 'rm -rf "$scratch"' EXIT
source_copy=$scratch/textlcd-$version
maintainer=$(sed -n 's/^Maintainer: //p' "$TOP/tools/packaging/debian/control")

umask 022
mkdir "$source_copy"
(cd "$TOP" &&
	cp -R --parents Documentation drivers dts tools/{lcdctl,lcdproc,packaging,python} \
		"$source_copy")
mv "$source_copy/tools/packaging/debian" "$source_copy"
cat >"$source_copy/debian/changelog" <<EOF
textlcd ($version) unstable; urgency=medium

  * Version $version. The changes are in the project's git history.

 -- $maintainer  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
EOF

print_status "Building the packages"
(cd "$source_copy" && run_quietly dpkg-buildpackage --build=binary --no-sign --no-pre-clean)

# Delete earlier packages, so that "apt install ./build/*.deb" finds only one version.
mkdir -p "$TOP/build"
rm -f "$TOP"/build/{textlcd-dkms,lcdctl,python3-textlcd}_*.deb
for deb in "$scratch"/*.deb; do
	cp "$deb" "$TOP/build/"
	echo "build/${deb##*/}"
done
