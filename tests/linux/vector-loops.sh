#!/bin/bash
# Loops that GCC has vectorised, at each x86-64 ISA level, against the scalar calls.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/vectorise.sh
. "$SOURCE_DIR/tests/linux/vectorise.sh"

same_bits() {
    [ -e loops_main.o ] || cc_with_build_flags -c "$LINKING/loops_main.c"
    vectorise "$1"
    cc_with_build_flags loops_main.o "loops-$1.o" -lfastm{,-extra,-core} -lm -o linked
    ./linked
    cc_with_build_flags loops_main.o "loops-$1.o" -lfastm-core -lm -o unmodified
    # With libmvec it must run to the end and find other bits: a crash would prove nothing.
    local status=0
    ./unmodified >differences || status=$?
    equal "$status" 1
    grep -E ': [1-9][0-9]* differences$' differences
    preloaded "$BUILD_DIR/lib/libfastm.so $BUILD_DIR/lib/libfastm-extra.so" ./unmodified
}

for level in b:sse2 c:avx d:avx2 e:avx512f; do
    description="${level#*:} loops, linked and preloaded"
    if grep -qw "${level#*:}" /proc/cpuinfo; then
        check "$description" same_bits "${level%:*}"
    else
        skip "$description" "this CPU lacks ${level#*:}"
    fi
done

finish
