#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Test the driver's files that need no kernel, on the host, under ASan and UBSan: unit tests, whole
# screens, and the fuzzer. The coverage figure leaves out the unit tests, because kselftest's
# child processes exit without writing a profile. If $FUZZ_SECONDS is set, the fuzzer runs for that
# long instead of for a fixed number of inputs.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages clang libclang-rt-dev llvm python3
driver=$TOP/drivers/textlcd
sources=("$driver"/{render,text,screen,font,font/roms}/*.c "$driver"/hd44780/{compare,layout}.c)
harness=$(kernel_directory source)/tree/tools/testing/selftests
build_dir=$WORK/unit
rm -rf "$build_dir"
mkdir -p "$build_dir/linux" "$build_dir/corpus"
cd "$build_dir"

# Create these kernel headers as empty files. unit/kernel.h has the definitions instead.
touch linux/{bitops,bits,ctype,kernel,minmax,string}.h
cc=(clang -std=gnu11 -O1 -g -Wall -Werror -D_GNU_SOURCE -fshort-wchar -funsigned-char
	"-fsanitize=address,undefined" -fno-sanitize-recover=all
	-fprofile-instr-generate -fcoverage-mapping -include "$SELFTESTS/unit/kernel.h"
	-I. -I"$driver" -I"$TOP/drivers/include" -isystem "$harness")
for source in "${sources[@]}"; do
	name=${source#"$driver/"}
	"${cc[@]}" -fsanitize=fuzzer-no-link -c -o "${name//\//-}.o" "$source"
done
"${cc[@]}" -fsanitize=fuzzer -o fuzz "$SELFTESTS/unit/fuzz.c" ./*.o

export LLVM_PROFILE_FILE=%m.profraw
for test in font exhaustive; do
	is_selected unit/$test.c || continue
	"${cc[@]}" -o $test "$SELFTESTS/unit/$test.c" ./*.o
	./$test ${TEST:+-t "$TEST"} || echo "not ok - $test ends with success"
done

"${cc[@]}" -o show "$SELFTESTS/unit/show.c" ./*.o
SHOW=$build_dir/show run_python_tests unit/screens/test_{letters,shapes}.py
is_selected unit/fuzz.c || exit 0

run_fuzzer() {
	local limit_option=-runs=6000

	[ -z "${FUZZ_SECONDS-}" ] || limit_option=-max_total_time=$FUZZ_SECONDS
	./fuzz -seed=1 "$limit_option" -max_len=300 -len_control=0 \
		-dict="$SELFTESTS/unit/fuzz.dict" corpus 2>&1 | tee fuzz.log
}

check "the fuzzer finds nothing" run_fuzzer
sed -n 's/^Done/# fuzzer:/p' fuzz.log

llvm-profdata merge -o profile ./*.profraw
llvm-cov report -instr-profile=profile fuzz "${sources[@]}" |
	awk '$1 == "TOTAL" { print "# coverage: " $8 - $9 " of " $8 " lines, " $10 }'
