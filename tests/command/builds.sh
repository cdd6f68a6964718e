# shellcheck shell=bash
# The command when installed, and when built for musl and for aarch64.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

# The least that the command needs, to save time: two precisions to audit, and one shim.
MAKE=(make -s PRECISIONS="3 23" precision_shims=lib/fastm/libfastm-p3.so bin_PROGRAMS=bin/fastm
    core_objects="$(echo objects/core/{about-trig-configured,named-{trig,extra}-p{3,23}}.o)")
TARGETS=(bin/fastm lib/fastm/libfastm-audit.so lib/fastm/libfastm-p3.so)
# Nothing for musl calls the vector names, which take the longest to compile.
FOR_MUSL=(shim_parts=shim)
PREFIX=/opt/fastm-test LIBDIR=lib/x86_64-linux-musl

with_musl() {
    configure_in musl CC=musl-gcc CFLAGS="-O1 -Werror" --prefix=$PREFIX --libdir=$PREFIX/$LIBDIR
    "${MAKE[@]}" -C musl "${FOR_MUSL[@]}" "${TARGETS[@]}"
    CC=musl-gcc compile calls calls
    ends 3 musl/bin/fastm audit --json report.json ./calls print threads fork exec special _exit
    holds '.calls == 2020120 and .functions.asin.nan == 1 and .functions.cosl.worst_error["23"] < 4e-19'
    refuses 126 "does not use musl" musl/bin/fastm run true
}
check "built with musl" with_musl

# stage install|uninstall
stage() {
    "${MAKE[@]}" -C musl "${FOR_MUSL[@]}" DESTDIR="$PWD/stage" \
        "$1"-{binPROGRAMS,man,audit-library,precision-shims}
}

installed() {
    local staged
    stage install
    staged=$(pwd -P)/stage$PREFIX
    [ -s "$staged/share/man/man1/fastm.1" ]
    contains "$("$staged/bin/fastm" info)" "$staged/$LIBDIR/fastm"
    mv "$staged" moved
    ends 0 moved/bin/fastm tune --runs 2 ./calls print
    contains "$(row 3 7)" "too far"
    # musl's compiler finds neither of the optional libraries.
    contains "$(moved/bin/fastm info)" "no PNG (libpng), no sound (libsndfile)"
    CC=musl-gcc compile draw draw
    ends 0 moved/bin/fastm tune --runs 2 ./draw wav
    contains "$(detail 3)" "build fastm with libsndfile"

    mv moved "$staged"
    install -D "$staged/bin/fastm" alone/bin/fastm
    refuses 125 "found no libfastm-pN.so" alone/bin/fastm info
    stage uninstall
    equal "$(find stage -type f)" ""
}
check "an installation with its own libdir works staged and moved, and uninstalls" installed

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
    configure_in arm --host=aarch64-linux-gnu CFLAGS="-O1 -Werror"
    "${MAKE[@]}" -C arm "${TARGETS[@]}"
    contains "$("${EMULATOR[@]}" arm/bin/fastm info)" "vector unit: advsimd"
    exported "$shim" | grep -x sinf
    # SVE's calls are not counted.
    equal "$(comm -23 <(shim_names "$shim") <(exported "$audit"))" ""
    musl-gcc -o launch -x c - <<'END'
#include <stdlib.h>
#include <unistd.h>
int main(int argc, char **argv) { unsetenv("LD_PRELOAD"); return execvp(argv[1], argv + 1); }
END

    CC=aarch64-linux-gnu-gcc compile by_name by_name -lm
    # This glibc has no half-turn names to compare with.
    mapfile -t names < <(exported "$audit" | grep -v -e ^_ZGV -e f128_finite -e pi)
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
check "built for aarch64" with_aarch64

finish
