# shellcheck shell=bash disable=SC2034
# How to build for, and run on, each target of table.txt.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
TARGETS=$SOURCE_DIR/tests/targets

# use_target NAME: sets a variable for each column, LONG_DOUBLE_BITS, and the flags for the
# target's usual C library: TARGET_CFLAGS and LINK_FLAGS.
use_target() {
    local memory
    IFS='|' read -r TARGET TARGET_PRECISIONS CODE_PATH HOST COMPILER CPU_FLAGS memory RUNNER \
        < <(table_rows "$TARGETS/table.txt" | grep "^$1|") || {
        echo "Bail out! tests/targets/table.txt has no target $1"
        exit 1
    }
    MEMORY=${memory:+__flash=${memory% *},--defsym=__ram=${memory#* }}
    TARGET_CFLAGS="-O2 $CPU_FLAGS"
    if [ -n "$MEMORY" ]; then
        use_picolibc
    elif [[ $COMPILER == clang && $HOST != s390x-* ]]; then # lld 14 has no s390x
        LINK_FLAGS=(-static -fuse-ld=lld)
    else
        LINK_FLAGS=(-static)
    fi
    LONG_DOUBLE_BITS=$(long_double_bits target_cc)
}

use_picolibc() {
    TARGET_CFLAGS="-O2 $CPU_FLAGS --specs=picolibc.specs"
    LINK_FLAGS=(--oslib=semihost --crt0=semihost
        "-Wl,--defsym=$MEMORY,--defsym=__flash_size=0x200000,--defsym=__ram_size=0x4000")
}

# long_double_bits COMPILER_AND_FLAGS...: nothing for PowerPC's pair of doubles, which is not IEEE's.
long_double_bits() {
    case $("$@" -E -P -x c - <<<__LDBL_MANT_DIG__) in
    53) echo 64 ;;
    64) echo 80 ;;
    113) echo 128 ;;
    esac
}

# compile_with COMPILER ARGUMENT...: gcc is the target's own. Any other can compile, but perhaps not
# link: clang, or the path of a clang or of a GCC for this target.
compile_with() {
    local command=("$1") flags=$TARGET_CFLAGS
    if [ "$1" = gcc ]; then
        command=("$HOST-gcc")
    elif [[ ${1##*/} == clang* ]]; then
        command+=(--target="$HOST")
        flags=${flags/--specs=picolibc.specs/-isystem /usr/lib/picolibc/$HOST/include}
    fi
    # shellcheck disable=SC2086
    ccache "${command[@]}" $flags "${@:2}"
}

target_cc() {
    compile_with "$COMPILER" "$@"
}

# link_program PROGRAM ARGUMENT...
link_program() {
    target_cc "${TEST_FLAGS[@]}" "${LINK_FLAGS[@]}" -o "$@"
}

# is_self_contained OBJECT_OR_ARCHIVE...: it calls nothing in libm. On bare metal it calls no
# soft-float helper either, as a double would on a single-precision FPU. Integer helpers, errno and
# memcpy's kin are allowed.
is_self_contained() {
    local soft_float='__aeabi_([fd]|c[fd]|u?[il]2[fd]).*|__[a-z]+[sdtxk]f([sdtxk][fi])?[0-9]?'
    llvm-nm -ju "$@" | sed '/:$/d; /^$/d' >imports
    equal "$(grep -Evx '[_.].*|fastm_.*|mem(cpy|move|set)|errno' imports)" '' &&
        { [ -z "$MEMORY" ] || equal "$(grep -Ex "$soft_float" imports)" ''; }
}

# emulate PROGRAM: with its output and exit status. Firmware that faults may spin for ever.
emulate() {
    local command
    read -ra command <<<"$RUNNER"
    case $RUNNER in
    qemu-system-*)
        command+=(-display none -monitor none -serial none -semihosting-config 'enable=on,target=native')
        # Without a board, nothing else would start the CPU at the program's entry.
        if [[ $RUNNER == *'-M none'* ]]; then
            command+=(-device "loader,cpu-num=0,file=$1")
        else
            command+=(-kernel "$1")
        fi
        ;;
    wasi) command=(node --no-warnings --experimental-wasi-unstable-preview1 "$TARGETS/wasi.js" "$1") ;;
    *) command+=("$1") ;;
    esac
    timeout 300 "${command[@]}" 2>&1
}
