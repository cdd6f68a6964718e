# shellcheck shell=bash
# The command when installed, and its audit library when built for musl and for aarch64.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

# The least that the command needs, to save time: two precisions to audit, and one shim.
MAKE=(make -s PRECISIONS="3 23" precision_shims=lib/fastm/libfastm-p3.so bin_PROGRAMS=bin/fastm
    core_objects="$(echo objects/core/{about-trig-configured,scalars-{trig-p3,trig-p23,extra-p3,extra-p20}}.o)")
PREFIX=/opt/fastm-test LIBDIR=lib/x86_64-linux-other
BORROWED=(-o lib/libfastm-core.a -o lib/fastm/libfastm-p3.so -o objects/renames.checked)
compile calls calls -lm -pthread

# stage install|uninstall
stage() {
    "${MAKE[@]}" -C native "${BORROWED[@]}" DESTDIR="$PWD/stage" \
        "$1"-{binPROGRAMS,man,audit-library,precision-shims}
}

installed() {
    local staged
    configure_in native CFLAGS="-O0 -Werror" --prefix=$PREFIX --libdir=$PREFIX/$LIBDIR
    install -D -t native/lib "$BUILD_DIR/lib/libfastm-core.a"
    install -D -t native/lib/fastm "$BUILD_DIR/lib/fastm/libfastm-p3.so"
    stage install
    staged=$(pwd -P)/stage$PREFIX
    [ -s "$staged/share/man/man1/fastm.1" ]
    contains "$("$staged/bin/fastm" info)" "$staged/$LIBDIR/fastm"
    mv "$staged" moved
    ends 0 moved/bin/fastm tune --runs 2 ./calls print
    contains "$(row 3 7)" "too far"
    mv moved "$staged"
    install -D "$staged/bin/fastm" alone/bin/fastm
    refuses 125 "found no libfastm-pN.so" alone/bin/fastm info
    stage uninstall
    equal "$(find stage -type f)" ""
}
check "an installation with its own libdir works staged and moved, and uninstalls" installed

# without_commands FOLDER ARGUMENT...: the compiler finds none of the libraries that they need.
without_commands() {
    configure_in "$@" CFLAGS="-O1 -Werror" >said
    equal "$(grep -c 'leaving out fastm and fastm-patch-libm, .*GLib, libelf, Jansson, libsndfile and libpng' said)" 1
    make -n -C "$1" install >steps
    grep -q libfastm-p3.so steps
    fails grep -E 'tools/(fastm|patch-libm)/' steps
}

# The native command has the same precisions, and so can read the tally.
with_musl() {
    without_commands musl CC=musl-gcc
    "${MAKE[@]}" -C musl lib/fastm/libfastm-audit.so
    CC=musl-gcc compile musl/calls calls
    ends 3 native/bin/fastm audit --json report.json \
        env LD_PRELOAD="$PWD/musl/lib/fastm/libfastm-audit.so" musl/calls print threads fork exec special _exit
    holds '.calls == 2020120 and .functions.asin.nan == 1 and .functions.cosl.worst_error["23"] < 4e-19'
}
check "configure leaves the commands out for musl, where the audit library works" with_musl

EMULATOR=(qemu-aarch64 -L /usr/aarch64-linux-gnu)

# emulated_audit SHIM PROGRAM ARGUMENT...: checks that an audit changes nothing.
emulated_audit() {
    "${EMULATOR[@]}" -E LD_PRELOAD="$1" "${@:2}" >wanted
    ends 0 native/bin/fastm audit --json report.json env -u LD_PRELOAD \
        "${EMULATOR[@]}" -E LD_PRELOAD="$PWD/arm/lib/fastm/libfastm-audit.so:$1" "${@:2}"
    diff wanted out
}

with_aarch64() {
    local audit=arm/lib/fastm/libfastm-audit.so shim=$PWD/arm/lib/fastm/libfastm-p3.so names
    without_commands arm --host=aarch64-linux-gnu
    "${MAKE[@]}" -C arm lib/fastm/libfastm-{audit,p3}.so
    exported "$shim" | grep -x sinf
    # SVE's calls are not counted.
    equal "$(comm -23 <(shim_names "$shim") <(exported "$audit"))" ""
    CC=aarch64-linux-gnu-gcc compile by_name by_name -lm
    # This glibc has no half-turn names to compare with.
    mapfile -t names < <(comm -12 <(exported "$audit") <(shim_names "$BUILD_DIR"/lib/fastm/libfastm{,-extra}-p3.so) |
        grep -v -e ^_ZGV -e f128_finite -e pi)
    emulated_audit "" ./by_name "${names[@]}"
    holds ".calls + .extra_calls == 40 * ${#names[@]}"
    holds '[.functions[].worst_error["3"]] | max > 0 and max < 6.31e-4'

    # This glibc may have no libmvec, so the shim stands in for it.
    CC=aarch64-linux-gnu-gcc compile vectors vector_by_name -lm
    mapfile -t names < <(exported "$shim" | grep -E '^_ZGVn(N4|N2.*[^f]$)')
    emulated_audit "$shim" ./vectors "${names[@]}"
    holds ".calls == ($(rows TRIG VECTORS) + $(rows ARM_NAMES)) * (4 + 2) and
        all(.functions[]; .in_vectors == .calls and .range.x.min == -0.5)"
}
check "the same for aarch64" with_aarch64

finish
