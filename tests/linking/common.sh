# shellcheck shell=bash
# What the tests of linking, preloading and installing share. Sources tests/tap.sh.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
LINKING=$SOURCE_DIR/tests/linking
TEST_FLAGS=(-D_GNU_SOURCE "-I$SOURCE_DIR/libfastm/include" -Wall -Wextra -Werror)

# cc_with_build_flags ARGUMENT...: for BUILD_DIR's libraries, which if sanitized need a sanitized
# program.
cc_with_build_flags() {
    local lib=$BUILD_DIR/lib
    # shellcheck disable=SC2086
    $CC $CFLAGS "${TEST_FLAGS[@]}" -Wno-unused-command-line-argument \
        -L"$lib" -Wl,-rpath,"$lib" -Wl,--as-needed "$@"
}

# compile_whose COMPILER_AND_FLAGS...: whose.o and whose_main.o, a program that fails unless every
# standard name is ours. It needs libfastm-core.
compile_whose() {
    "$@" "${TEST_FLAGS[@]}" -fno-builtin -c "$LINKING/whose.c" "$LINKING/whose_main.c"
}

# compile_cases TAG 'FASTM-CONFORM OPTIONS' COMPILER_AND_FLAGS...: cases.o and subjects.o, a program
# that runs MPFR's cases on the explicit API's names that end in TAG, or with "" on the standard ones.
compile_cases() {
    # shellcheck disable=SC2086
    "$BUILD_DIR/bin/fastm-conform" --emit-cases $2 >tables.h
    printf '#include "%s"\n' tables.h subjects.h >subjects.c
    "${@:3}" "${TEST_FLAGS[@]}" -I"$LINKING" ${1:+"-DTAG=$1"} -c subjects.c "$LINKING/cases.c"
}

# not_ours COMMAND...: COMMAND runs that program, which finds the C library's sin.
not_ours() {
    fails "$@" >not-ours.txt 2>&1
    grep -x 'sin is not ours' not-ours.txt
}

# only_ours ELF: it holds trigonometry, all of that is ours, and none of the C library's came along.
only_ours() {
    llvm-nm --defined-only "$1" | awk -v names="^($(function_names TRIG | paste -sd '|'))[fl]?\$" '
        $3 ~ /^fastm_shim_/ { ours[$1] }
        $3 ~ names { address[$3] = $1; found++ }
        $3 ~ /^__(kernel_(sin|cos|tan)|(ieee754_|kernel_)?rem_pio2|ieee754_a(sin|cos|tan2))[fl]?$/ {
            print $3 " is from the C library"; bad = 1
        }
        END {
            for (name in address) if (!(address[name] in ours)) { print name " is not ours"; bad = 1 }
            if (!found) print "no trigonometry at all"
            exit bad || !found
        }'
}

# build_in FOLDER TARGETS ARGUMENT...: configures FOLDER afresh and makes TARGETS there.
build_in() {
    local targets
    read -ra targets <<<"$2"
    configure_in "$1" --quiet "${@:3}"
    make -s -C "$1" "${targets[@]}"
}

# preloaded LIBRARY COMMAND...
preloaded() {
    LD_PRELOAD=$(preload_list "$1") "${@:2}"
}

is_x86_64() {
    [ "$(uname -m)" = x86_64 ]
}
