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
    equal "$(divider zephyr/zephyr.elf)" other
    ninja -C zephyr -t commands | grep -e "-DFASTM_PRECISION=$default_precision .*shim/fastm.c"
}
check "CONFIG_FASTM gives the trigonometry, at the library's default precision" with_one_line

with_soft_float() {
    zephyr_gets 'ours other' 'FASTM=y FASTM_PRECISION=3 FASTM_SOFT_FLOAT=y'
    equal "$(divider zephyr/zephyr.elf)" ours
}
check 'CONFIG_FASTM_SOFT_FLOAT gives the arithmetic' with_soft_float

# Its <math.h> declares no trigonometry.
with_the_minimal_c_library() {
    zephyr FASTM=y -DCONFIG_MINIMAL_LIBC=y
    cmake --build zephyr --target undeclared
    zephyr FASTM=n -DCONFIG_MINIMAL_LIBC=y
    fails cmake --build zephyr --target undeclared >printed
    contains "$(cat printed)" 'implicit declaration'
}
check 'and declares it where the C library does not' with_the_minimal_c_library

takes_options() {
    zephyr 'FASTM=y FASTM_PRECISION=14 FASTM_FLOAT_PRECISION=5 FASTM_EXTRA=y FASTM_REPRODUCIBLE=y FASTM_IN_RAM=y' \
        -DCONFIG_XIP=y -DCONFIG_ARCH_HAS_RAMFUNC_SUPPORT=y
    ninja -C zephyr -t commands >printed
    equal "$(grep shim/fastm.c printed | grep -o 'FASTM_[^ ]*' | sort | xargs)" \
        'FASTM_EXTRA FASTM_FLOAT_PRECISION=5 FASTM_PRECISION=14 FASTM_REPRODUCIBLE=1 FASTM_SECTION=.ramfunc'
    grep calls.c printed | grep -e -fno-builtin-sinf | grep -e -fno-builtin-cbrtf | grep -e '-I[^ ]*/overlay '
}
check 'and its options reach the compiler' takes_options

# refuses MESSAGE 'SETTING...' OPTION...
refuses() {
    fails zephyr "FASTM=y $2" "${@:3}"
    says stderr "$1"
}
check 'a precision that does not exist' refuses "no CONFIG_FASTM_PRECISION '6'" FASTM_PRECISION=6
check 'reproducible bits without a precision' \
    refuses 'must set CONFIG_FASTM_PRECISION, since its bits depend on it: 14 keeps' FASTM_REPRODUCIBLE=y
check 'RAM on an ESP32, which runs from flash without XIP' \
    refuses 'cannot serve an ESP32' FASTM_IN_RAM=y -DCONFIG_SOC_FAMILY_ESP32=y
check 'RAM that the architecture lacks' refuses 'needs the section .ramfunc' FASTM_IN_RAM=y -DCONFIG_XIP=y
check 'the minimal C library' refuses 'a sqrt of its own' FASTM_EXTRA=y -DCONFIG_MINIMAL_LIBC=y

check 'ESP-IDF: the component can be read as a script' \
    cmake -DCOMPONENT_DIR="$SOURCE_DIR" -P "$here/esp-idf/requirements.cmake"

as_a_component() {
    use_board rv32imac
    choose "$SOURCE_DIR/Kconfig" FASTM_PRECISION=3 FASTM_EXTRA=y FASTM_IN_RAM=y FASTM_SOFT_FLOAT=y
    # As Espressif's C library is configured.
    mkdir with-errno
    sed '/^#define _IEEE_LIBM/d; s/^#undef _WANT_MATH_ERRNO/#define _WANT_MATH_ERRNO/' \
        "/usr/lib/picolibc/$HOST/include/picolibc.h" >with-errno/picolibc.h
    cmake -S "$here/esp-idf" -B idf -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=riscv64-unknown-elf-gcc \
        -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DCMAKE_C_FLAGS="$TARGET_CFLAGS -I$PWD/with-errno" \
        -DCMAKE_EXE_LINKER_FLAGS="${LINK_FLAGS[*]}" -DCOMPONENT_DIR="$SOURCE_DIR" \
        -DCONFIGURATION="$SCRATCH/configuration.cmake"
    cmake --build idf
    equal "$(emulate idf/idf.elf)" '1 3'
    equal "$(owners idf/idf.elf sinf cbrtf log2)" 'ours ours ours'
    equal "$(llvm-nm -ju idf/component/liblibfastm.a | grep errno)" ''
    equal "$(divider idf/idf.elf)" other
    test -s "idf/component/$(sed -n 's/^archive: //p' "$(cat idf/fragments)")"
}
check 'and gives both families to a later component, from RAM alone, and leaves the arithmetic to the ROM' as_a_component

finish
