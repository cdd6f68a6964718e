#!/bin/bash
# The Zephyr module and the ESP-IDF component, in projects of their shape. The Kconfig files are read
# by Kconfiglib, from which both systems' readers come.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"

# choose KCONFIG SETTING...: writes configuration.cmake.
choose() {
    printf 'CONFIG_%s\n' "${@:2}" >chosen
    /usr/bin/python3 -B - "$1" <<'END'
import sys, kconfiglib
tree = kconfiglib.Kconfig(sys.argv[1])
tree.warn_assign_undef = True
tree.load_config("chosen")
tree.write_config("configuration")
sys.exit(bool(tree.warnings))
END
    sed -n 's/^\(CONFIG_[A-Z_]*\)=\(.*\)/set(\1 \2)/p' configuration >configuration.cmake
}

module_has() {
    echo "$SOURCE_DIR/$(sed -n "s/^  $1: //p" "$SOURCE_DIR/zephyr/module.yml")"
}

# zephyr 'SETTING...' OPTION...
zephyr() {
    # shellcheck disable=SC2086
    choose "$(module_has kconfig)" $1
    cmake -S "$here/zephyr" -B zephyr "$toolchain" -DCMAKE_C_FLAGS= -UCONFIG_* -DMODULE="$(module_has cmake)" \
        -DCONFIGURATION="$SCRATCH/configuration.cmake" "${@:2}" 2>stderr
}

# zephyr_gets OWNERS 'SETTING...'
zephyr_gets() {
    use_board m3
    zephyr "$2"
    cmake --build zephyr
    equal "$(emulate zephyr/zephyr.elf)" '1 3'
    equal "$(owners zephyr/zephyr.elf sinf cbrtf)" "$1"
}
check 'Zephyr: the module does nothing unasked' zephyr_gets 'other other' FASTM=n

with_one_line() {
    zephyr_gets 'ours other' FASTM=y
    fastm info --check zephyr/zephyr.elf
    grep -x "CONFIG_FASTM_PRECISION=$(sed -n 's/^#define FASTM_PRECISION //p' \
        "$SOURCE_DIR/libfastm/instance/prelude.h")" configuration
}
check "CONFIG_FASTM gives the trigonometry, at the library's default precision" with_one_line

takes_options() {
    zephyr 'FASTM=y FASTM_FLOAT_PRECISION=5 FASTM_EXTRA=y FASTM_REPRODUCIBLE=y FASTM_IN_RAM=y' \
        -DCONFIG_XIP=y -DCONFIG_ARCH_HAS_RAMFUNC_SUPPORT=y
    ninja -C zephyr -t commands >printed
    equal "$(grep shim/fastm.c printed | grep -o 'FASTM_[^ ]*' | sort | xargs)" \
        'FASTM_EXTRA FASTM_FLOAT_PRECISION=5 FASTM_PRECISION=14 FASTM_REPRODUCIBLE=1 FASTM_SECTION=.ramfunc'
    grep calls.c printed | grep -e -fno-builtin-sinf | grep -e -fno-builtin-cbrtf
}
check 'and its options reach the compiler' takes_options

# refuses MESSAGE 'SETTING...' OPTION...
refuses() {
    fails zephyr "FASTM=y $2" "${@:3}"
    says stderr "$1"
}
check 'a precision that does not exist' refuses "no CONFIG_FASTM_PRECISION '6'" FASTM_PRECISION=6
check 'RAM that the architecture lacks' refuses 'needs the section .ramfunc' FASTM_IN_RAM=y -DCONFIG_XIP=y
check 'the minimal C library' refuses 'a sqrt of its own' FASTM_EXTRA=y -DCONFIG_MINIMAL_LIBC=y

check 'ESP-IDF: the component can be read as a script' \
    cmake -DCOMPONENT_DIR="$SOURCE_DIR" -P "$here/esp-idf/requirements.cmake"

as_a_component() {
    use_board rv32imac
    choose "$SOURCE_DIR/Kconfig" FASTM_PRECISION=3 FASTM_EXTRA=y FASTM_IN_RAM=y
    cmake -S "$here/esp-idf" -B idf -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=riscv64-unknown-elf-gcc \
        -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DCMAKE_C_FLAGS="$TARGET_CFLAGS" \
        -DCMAKE_EXE_LINKER_FLAGS="${LINK_FLAGS[*]}" -DCOMPONENT_DIR="$SOURCE_DIR" \
        -DCONFIGURATION="$SCRATCH/configuration.cmake"
    cmake --build idf
    equal "$(emulate idf/idf.elf)" '1 3'
    equal "$(owners idf/idf.elf sinf cbrtf)" 'ours ours'
    test -s "idf/component/$(sed -n 's/^archive: //p' "$(cat idf/fragments)")"
}
check 'and gives both families to a later component' as_a_component

finish
