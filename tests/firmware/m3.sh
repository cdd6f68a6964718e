#!/bin/bash
# The Cortex-M3 build also serves the example, and the tests of a bare-metal installation.
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board m3 '5 20 23'

use_libc picolibc
prefix=$SCRATCH/prefix
unset CC CFLAGS

# The example prints three digits, which precision 3 might round otherwise.
prints_as_expected() {
    paste <(tr -d ':,' | tail -n 4) <(tr -d ':,' <"$SOURCE_DIR/tests/firmware/example.txt") | awk '
        { for (i = 1; i <= 9; i++) if (NF != 18 || $i - $(i + 9) > 1 || $(i + 9) - $i > 1) bad = 1; print }
        END { exit bad }'
}

installs() {
    make -s -C picolibc install prefix="$prefix" PRECISIONS="$PRECISIONS"
    equal "$(cd "$prefix" && echo lib/lib*)" "$(echo lib/libfastm{-core,-extra,-soft-float,}.a)"
    equal "$(find "$prefix" -path '*/bin/*')" ''
    cp -r "$SOURCE_DIR/examples/firmware" example
    chmod u+w example
}
check 'a bare-metal build installs its archives' installs

example_with_make() {
    make -s -C example FASTM="$prefix" run 2>&1 | prints_as_expected
    contains "$(make -s -C example which)" fastm_shim_atan2f
    only_ours example/firmware.elf
    "$BUILD_DIR/bin/fastm" info example/firmware.elf
}
check "the example's Makefile" example_with_make

example_with_cmake() {
    cmake -S example -B cmake -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build cmake
    emulate cmake/firmware.elf | prints_as_expected
    only_ours cmake/firmware.elf
}
check "the example's CMake project, with find_package" example_with_cmake

with_pkg_config() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs fastm fastm-core)
    runs_ours -fno-builtin "$LINKING/indirect.c" "${flags[@]}"
}
check "pkg-config's flags, where only the C library calls it" with_pkg_config

finish
