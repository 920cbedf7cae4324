#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Fuzz lcdctl's parsers on the host, under ASan and UBSan.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages clang libclang-rt-dev
out=$WORK/parsers
flags=(-O1 -g "-fsanitize=address,undefined" -fno-sanitize-recover=all)
runs=$((${LONG:-0} ? 300000 : 10000))

run_quietly make -s -C "$TOP/tools/lcdctl" O="$out" CC=clang CFLAGS="${flags[*]} -fsanitize=fuzzer-no-link"
# List the objects by their sources, so that those of deleted files are left out. Omit main.o.
mapfile -t objects < <(cd "$TOP/tools/lcdctl" &&
	printf '%s\n' ./*.c ./*/*.c | sed -n "/^..main.c$/! s|\(.*\)c$|$out/lcdctl-objects/\1o|p")

# link_program NAME FLAG...: build NAME.c with those objects.
link_program() {
	clang "${flags[@]}" -Wall -Werror -D_GNU_SOURCE "${@:2}" \
		-I"$TOP/tools/lcdctl" -isystem "$TOP/tools/lcdctl/compat" -I"$TOP/drivers"{,/include/uapi} \
		-o "$out/$1" "$SELFTESTS/parsers/$1.c" "${objects[@]}" "$out"/lcdctl-objects/textlcd/*/*.o
}

link_program fuzz -fsanitize=fuzzer -Wl,--wrap=err,--wrap=errx,--wrap=ioctl
link_program filters -fsanitize=fuzzer-no-link
mkdir -p "$out"/{boot,filtered}
ln -sf /proc/self/fd/0 "$out/boot/config.txt"

# fuzz NAME: fuzz one parser. Each line of samples/NAME.txt after the licence line is a
# starting input, and may use printf's escapes.
fuzz() {
	local corpus=$out/corpus line count=0

	rm -rf "$corpus"
	mkdir "$corpus"
	while IFS= read -r line; do
		count=$((count + 1))
		printf %b "$line" >"$corpus/$count"
	done < <(tail -n +2 "$SELFTESTS/parsers/samples/$1.txt")
	# Limit the runs for config.txt. Its parser never frees memory, since lcdctl soon exits, so
	# a long run would exceed libFuzzer's memory limit.
	[ "$1" != config ] || runs=$((runs < 50000 ? runs : 50000))
	PARSER=$1 BOOT=$out/boot ASAN_OPTIONS=detect_leaks=0 "$out/fuzz" -seed=1 -runs=$runs -max_len=400 \
		-close_fd_mask=3 -detect_leaks=0 -artifact_prefix="$out/" "$corpus"
}

check "the model filters of config.txt match the right boards" \
	env ASAN_OPTIONS=detect_leaks=0 "$out/filters" "$out/filtered"

[ $# -gt 0 ] || set -- "$SELFTESTS"/parsers/samples/*.txt
for parser; do
	parser=$(basename "$parser" .txt)
	check "fuzzing finds no fault in the $parser parser" fuzz "$parser"
done
