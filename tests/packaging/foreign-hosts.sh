#!/bin/bash
# The single file under other platforms' compilers and stricter flags. Nothing here is run.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# The flattened file is the same program, and slower to read.
single_file=$SOURCE_DIR/shim/fastm.c
include=$SOURCE_DIR/libfastm/include
warnings=(-Wall -Wextra -Wmissing-prototypes -Wstrict-prototypes)
flags=(-DFASTM_PRECISION=5 "${warnings[@]}" -Werror)

# No precision is given, since the file is then at its longest.
is_silent() {
    equal "$("$@" "${warnings[@]}" -fsyntax-only "$BUILD_DIR/share/fastm/fastm.c" 2>&1)" ''
}
check 'gcc -Wmissing-prototypes' is_silent gcc
check 'clang -Wmissing-prototypes' is_silent clang -DFASTM_EXTRA
check 'the same for Cortex-M0' is_silent arm-none-eabi-gcc -mthumb -mcpu=cortex-m0

cat >caller.c <<'END'
#include <fastm.h>
int main(void) { return fastm_sinf_p5(1) + fastm_atan2(1, 2) + fastm_cosl_p5(1) < fastm_precision(); }
END

links_for_windows() {
    echo '#include <fastm.h>
        double (*half_turns)(double) = cospi;' >c23.c
    echo 'double sinpi(double x); double sinpi(double x) { return x; }' >own.c
    x86_64-w64-mingw32-gcc -Og "${flags[@]}" -DFASTM_ONLY_TRIG -D__STDC_WANT_IEC_60559_FUNCS_EXT__ -I"$include" \
        caller.c c23.c own.c "$single_file" -o caller.exe
    llvm-nm caller.exe >symbols
    equal "$(awk '$3 == "sin" { print $1 }' symbols)" "$(awk '$3 == "fastm_shim_sin" { print $1 }' symbols)"
    grep ' T sin$' symbols
}
check 'mingw-w64' links_for_windows

# links_for_macos ARCHITECTURE: there is no SDK here, so the link proves that none is needed.
links_for_macos() {
    clang --target="$1-apple-macos11" -ffreestanding -fno-stack-protector -O1 "${flags[@]}" \
        -DFASTM_ONLY_TRIG -DFASTM_NO_STANDARD_NAMES -I"$include" caller.c "$single_file" \
        -fuse-ld=lld -nostdlib -Wl,-platform_version,macos,11,11 -Wl,-U,dyld_stub_binder -o "$1"
    llvm-nm "$1" | grep ' T _fastm_cosl_p5$'
}
check 'macOS on arm64' links_for_macos arm64
check 'macOS on x86-64' clang --target=x86_64-apple-macos11 -ffreestanding "${flags[@]}" -fsyntax-only "$single_file"

stops_cplusplus() {
    fails "$1" -x c++ -fsyntax-only "$single_file" 2>stderr
    equal "$(grep -c 'error:' stderr)" 1
    contains "$(cat stderr)" 'fastm.c is C'
}
check 'g++ stops with one line' stops_cplusplus g++
check 'and so does clang++' stops_cplusplus clang++

finish
