#!/bin/bash
# The single file under other platforms' compilers and stricter flags. A wide run has Wine too.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# The flattened file is the same program, and slower to read.
single_file=$SOURCE_DIR/shim/fastm.c
include=$SOURCE_DIR/libfastm/include
warnings=(-Wall -Wextra -Wmissing-prototypes -Wstrict-prototypes)
flags=(-DFASTM_PRECISION=5 "${warnings[@]}" -Werror)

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

# in_wine PROGRAM: Debian keeps wine64 out of PATH.
in_wine() {
    WINEPREFIX=$SCRATCH/wine WINEDEBUG=-all PATH=$PATH:/usr/lib/wine wine64 "$1"
}

# passes_in_wine PRECISION
passes_in_wine() {
    local mingw=(x86_64-w64-mingw32-gcc -O2)
    "${mingw[@]}" -DFASTM_PRECISION="$1" -DFASTM_EXTRA -DFASTM_NO_EXPLICIT_NAMES -c "$single_file"
    compile_cases '' "--precision $1 --extra --long-double 80" "${mingw[@]}"
    "${mingw[@]}" cases.o subjects.o fastm.o -o cases.exe
    in_wine cases.exe
}
if is_wide; then
    for precision in 5 20; do
        check "MPFR's cases and errno under Wine, at precision $precision" passes_in_wine $precision
    done
    WINEPREFIX=$SCRATCH/wine /usr/lib/wine/wineserver --kill
fi

# Zephyr's linker script refuses a constructor.
has_constructors() {
    "${@:2}" -E "${flags[@]}" -DFASTM_ONLY_TRIG -DFASTM_NO_EXPLICIT_NAMES "$single_file" >preprocessed
    equal "$(grep -c '((constructor))' preprocessed)" "$1"
}
check 'x86-64 has a constructor on a host' has_constructors 1 clang --target=x86_64-apple-macos11 -ffreestanding
check 'but none on bare metal' has_constructors 0 clang --target=x86_64-elf -ffreestanding
check "nor in Zephyr, by the host's compiler" has_constructors 0 gcc -D__ZEPHYR__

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
