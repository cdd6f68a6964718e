# shellcheck shell=bash
# The command when installed, and when built for musl and for aarch64.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

installed() {
    local prefix=/opt/fastm-test libdir=lib/x86_64-linux-gnu staged library reused=()
    configure_in layout --prefix=$prefix --libdir=$prefix/$libdir CC="$CC" CFLAGS="$CFLAGS -O0"
    # Only the command depends on the layout, so the libraries need not be built again.
    cp -R "$BUILD_DIR/lib" layout
    for library in layout/lib/*.a layout/lib/fastm/*; do
        reused+=(-o "${library#layout/}")
    done
    make -C layout "${reused[@]}" bin_PROGRAMS=bin/fastm DESTDIR="$PWD/stage" \
        install-binPROGRAMS install-man install-audit-library install-precision-shims
    contains "$(layout/bin/fastm info)" "$(pwd -P)/layout/lib/fastm"

    staged=$(pwd -P)/stage$prefix
    [ -s "$staged/share/man/man1/fastm.1" ]
    equal "$("$staged/bin/fastm" run -p 5 printenv LD_PRELOAD)" "$staged/$libdir/fastm/libfastm-p5.so"
    mv "$staged" moved
    compile calls calls -lm -pthread
    ends 0 moved/bin/fastm tune --runs 2 ./calls print
    equal "$(row 23 4)" 1

    mv moved "$staged"
    make -C layout DESTDIR="$PWD/stage" \
        uninstall-binPROGRAMS uninstall-man uninstall-audit-library uninstall-precision-shims
    equal "$(find stage -type f)" ""
    refuses 125 "found no libfastm-pN.so" sh -c 'rm -r layout/lib && layout/bin/fastm info'
}
check "an installation with its own libdir works staged and moved, and uninstalls" installed

# build_command FOLDER CONFIGURE-ARGUMENT...: with two precisions, to save time.
build_command() {
    configure_in "$@" CFLAGS="-O0 -Werror"
    make -C "$1" PRECISIONS="3 23" core_objects="$(echo objects/core/{about,named/p3,named/p23}.o)" \
        bin/fastm lib/fastm/libfastm-audit.so lib/fastm/libfastm-p3.so
}

with_musl() {
    build_command musl CC=musl-gcc
    CC=musl-gcc compile calls calls
    ends 3 musl/bin/fastm audit --json report.json ./calls print threads fork exec special _exit
    holds '.calls == 30120 and .functions.asin.nan == 1 and .functions.cosl.worst_error["23"] < 4e-19'
    ends 0 musl/bin/fastm tune --runs 2 ./calls print
    contains "$(row 3 6)" "too far"
    refuses 126 "does not use musl" musl/bin/fastm run true
}
check "built with musl" with_musl

EMULATOR=(qemu-aarch64 -L /usr/aarch64-linux-gnu)

# emulated_audit SHIM PROGRAM ARGUMENT...: checks that an audit changes nothing. An emulated process
# cannot start an emulated one, so the native command with the same precisions reads the tally.
emulated_audit() {
    "${EMULATOR[@]}" -E LD_PRELOAD="$1" "${@:2}" >wanted
    ends 0 musl/bin/fastm audit --json report.json ./launch \
        "${EMULATOR[@]}" -E LD_PRELOAD="$PWD/arm/lib/fastm/libfastm-audit.so:$1" "${@:2}"
    diff wanted out
}

with_aarch64() {
    local audit=arm/lib/fastm/libfastm-audit.so shim=$PWD/arm/lib/fastm/libfastm-p3.so names
    build_command arm --host=aarch64-linux-gnu
    contains "$("${EMULATOR[@]}" arm/bin/fastm info)" "vector unit: advsimd"
    equal "$(comm -23 <(exported "$shim") <(exported "$audit"))" ""
    musl-gcc -o launch -x c - <<'END'
#include <stdlib.h>
#include <unistd.h>
int main(int argc, char **argv) { unsetenv("LD_PRELOAD"); return execvp(argv[1], argv + 1); }
END

    CC=aarch64-linux-gnu-gcc compile by_name by_name -lm
    mapfile -t names < <(exported "$audit" | grep -v -e ^_ZGV -e f128_finite)
    emulated_audit "" ./by_name "${names[@]}"
    holds ".calls == 40 * ${#names[@]}"
    holds '[.functions[].worst_error["3"]] | min > 0 and max < 6.31e-4'

    # This glibc may have no libmvec, so the shim stands in for it.
    CC=aarch64-linux-gnu-gcc compile vectors vector_by_name -lm
    mapfile -t names < <(exported "$audit" | grep -E '^_ZGVn(N4|N2.*[^f]$)')
    emulated_audit "$shim" ./vectors "${names[@]}"
    holds '.calls == 8 * (4 + 2) and all(.functions[]; .in_vectors == .calls and .range.x.min == -0.5)'
}
check "built for aarch64" with_aarch64

finish
