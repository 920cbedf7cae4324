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
# The objects of lcdctl's present sources, without main.o.
mapfile -t objects < <(cd "$TOP/tools/lcdctl" &&
	printf '%s\n' ./*.c ./*/*.c | sed -n "/^..main.c$/! s|\(.*\)c$|$out/lcdctl-objects/\1o|p")
clang "${flags[@]}" -Wall -Werror -D_GNU_SOURCE -fsanitize=fuzzer -Wl,--wrap=err,--wrap=errx,--wrap=ioctl \
	-I"$TOP/tools/lcdctl" -isystem "$TOP/tools/lcdctl/compat" -I"$TOP/drivers"{,/include/uapi} \
	-o "$out/fuzz" "$SELFTESTS/parsers/fuzz.c" "${objects[@]}" "$out"/lcdctl-objects/textlcd/*/*.o

# Each line of samples/NAME.txt is one starting input for that parser, with printf's escapes.
fuzz() {
	local corpus=$out/corpus line count=0

	rm -rf "$corpus"
	mkdir "$corpus"
	while IFS= read -r line; do
		printf %b "$line" >"$corpus/$((count++))"
	done < <(tail -n +2 "$SELFTESTS/parsers/samples/$1.txt")
	# lcdctl ends soon after parsing, so it does not free everything.
	PARSER=$1 ASAN_OPTIONS=detect_leaks=0 "$out/fuzz" -seed=1 -runs=$runs -max_len=400 \
		-close_fd_mask=3 -detect_leaks=0 -artifact_prefix="$out/" "$corpus"
}

[ $# -gt 0 ] || set -- "$SELFTESTS"/parsers/samples/*.txt
for parser; do
	parser=$(basename "$parser" .txt)
	check "the fuzzer finds nothing in the parser of $parser" fuzz "$parser"
done
