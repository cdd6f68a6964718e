#!/bin/bash
# The Arduino library's zip: its example on an Uno, built by arduino-builder and run in simavr.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"

unpacks() {
    make -s -C "$BUILD_DIR" arduino
    unzip -q "$BUILD_DIR/libfastm-arduino-$version.zip" -d libraries
    grep -x "version=$version" libraries/libfastm/library.properties
    cp -r libraries/libfastm/examples/Turn .
}
check 'make arduino' unpacks

# The sketch gets a loop() that ends the simulation. simavr colours each line and ends it with dots.
prints_at_precision() {
    sed -i '/^void loop/,$d' Turn/Turn.ino
    echo 'void loop() { Serial.flush(); cli(); SMCR = 1; asm("sleep"); }' >>Turn/Turn.ino
    mkdir -p build
    # Debian's core uses DECIMAL_DIG, which its compiler does not define for C++.
    arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \
        -tools /usr/bin -libraries libraries -fqbn arduino:avr:uno -build-path "$PWD/build" Turn/Turn.ino
    "$BUILD_DIR/bin/fastm" info --check build/Turn.ino.elf
    timeout 60 simavr -m atmega328p -f 16000000 build/Turn.ino.elf 2>&1 |
        sed 's/\x1b\[[0-9]*m//g; s/\.*$//' | grep -E 'precision|degrees' >printed
    diff printed <(echo "precision $1" && tr -s ' ' <"$SOURCE_DIR/tests/firmware/example.txt" | sed 's/^ //')
}
check "the example, at its own tab's precision" prints_at_precision 5

without_the_tab() {
    rm Turn/precision.c build/sketch/precision.c*
    prints_at_precision "$default_precision"
}
check 'and without that tab, at the default' without_the_tab

with_the_extra_functions() {
    printf '%s\n' '#define FASTM_PRECISION 5' '#define FASTM_'{EXTRA,SOFT_FLOAT} '#include <fastm.c>' >Turn/precision.c
    sed -i 's/float x = 1000 /volatile float cube = 1e9; float x = fmod(cbrt(cube), sqrt(cube)) /' Turn/Turn.ino
    prints_at_precision 5
    equal "$(owners build/Turn.ino.elf sin cbrt)" 'ours ours'
    equal "$(avr-nm build/Turn.ino.elf | grep -oE ' (fastm_shim_)?(sqrt|fmod)f?$' | xargs)" 'fmod sqrt sqrtf'
}
check "a tab can ask for the extra functions; sqrt, fmod and the arithmetic stay avr-libc's" with_the_extra_functions

# The rest has the shape of arduino-pico: its macro, and --wrap for functions that share an object
# with the arithmetic.
use_board m3
use_libc picolibc
TEST_FLAGS=(-Ilibraries/libfastm/src -DARDUINO_ARCH_RP2040 -DFASTM_EXTRA)
wraps=("$here/pico/sdk.c" '-Wl,--wrap=sinf,--wrap=cos,--wrap=cbrtf,--wrap=sqrt,--wrap=__aeabi_fmul')

# stops FILE REMEDY FLAG...
stops() {
    fails target_cc -w -E "${@:3}" "$1" -o /dev/null 2>stderr
    says stderr "$2"
    target_cc -E -DFASTM_OVERRIDE_WRAP "${@:3}" "$1" -o /dev/null
}
header=libraries/libfastm/src/fastm.h
check 'arduino-pico: the header stops a build that would be bypassed' stops $header extras/unwrap.txt "${TEST_FLAGS[@]}"
for macro in ARDUINO_ARCH_RP2040 LIB_PICO_FLOAT_PICO LIB_PICO_DOUBLE_PICO; do
    check "so does the single file, given $macro" stops "$SOURCE_DIR/shim/fastm.c" --defsym=__wrap_sinf -D$macro
done

wraps_nothing() {
    "$@" -E -DARDUINO_ARCH_RP2040 $header "$SOURCE_DIR/shim/fastm.c" >/dev/null
}
check "but not on Arduino's Mbed core" wraps_nothing target_cc -DARDUINO_ARCH_MBED
check 'nor on RISC-V' wraps_nothing riscv64-unknown-elf-gcc --specs=picolibc.specs -DLIB_PICO_FLOAT_PICO
check "the library's own source compiles" \
    target_cc "${TEST_FLAGS[@]}" -O1 -DFASTM_PRECISION=3 -c libraries/libfastm/src/fastm.c

# wrapped_prints TEXT FLAG...
wrapped_prints() {
    firmware app.elf "$here/pico/application.c" fastm.o "${wraps[@]}" "${@:2}" -lm
    equal "$(emulate app.elf)" "$1"
}
check 'a file without fastm.h is bypassed' wrapped_prints '11 12 15 14'
check 'one with it is not' wrapped_prints '1 1 2 14' -DFASTM_OVERRIDE_WRAP -include fastm.h
check "and the library's flags reach every file" wrapped_prints '1 1 15 14' @libraries/libfastm/extras/unwrap.txt
check 'with the extra functions too' wrapped_prints '1 1 2 14' @libraries/libfastm/extras/unwrap-extra.txt

# root_is NUMBER FLAG...
root_is() {
    firmware app.elf "$here/pico/root.c" fastm.o "${wraps[@]}" -DFASTM_OVERRIDE_WRAP -include fastm.h "${@:2}" -lm
    equal "$(emulate app.elf)" "$1 2"
}
check 'sqrt is ours on an RP2040' root_is 3
check "and the coprocessor's on an RP2350" root_is 16 -DPICO_RP2350

mends_math_h() {
    target_cc "${TEST_FLAGS[@]}" -c "$here/calls.c"
    llvm-nm -ju calls.o | grep -x log2
}
check "a file without fastm.h calls log2 by its own name" mends_math_h

# brings_soft_float ARGUMENT...: on a core that wraps nothing.
brings_soft_float() {
    firmware app.elf -UARDUINO_ARCH_RP2040 -UFASTM_EXTRA -O1 "$@" "$here/calls.c" -lm
    equal "$(emulate app.elf)" '1 3'
    equal "$(divider app.elf)" ours
}
printf '%s\n' '#define FASTM_'{'PRECISION 3',NO_EXPLICIT_NAMES,SOFT_FLOAT} '#include <fastm.c>' >tab.c
check 'a tab can ask for soft float' brings_soft_float tab.c

# PlatformIO needs downloads, so this stands in for what it gives the library's script.
platformio_flags() {
    python3 -B "$here/platformio/run_script.py" exported "$@"
}
platformio_takes_it_back() {
    local flags
    mkdir exported
    jq -r '.export.include[]' "$SOURCE_DIR/library.json" | tar -C "$SOURCE_DIR" -cf - -T - | tar -C exported -xf -
    equal "$(jq -r .version exported/library.json)" "$version"
    test -s "exported/$(jq -r '.build.includeDir + "/" + .headers' exported/library.json)"
    gcc -E -o /dev/null "exported/$(jq -r '.build | .srcDir + "/" + (.srcFilter[1] | .[2:-1])' exported/library.json)"

    equal "$(platformio_flags ARDUINO)" ''
    diff <(platformio_flags ARDUINO_ARCH_RP2040) libraries/libfastm/extras/unwrap.txt
    mapfile -t flags < <(platformio_flags ARDUINO_ARCH_RP2040 FASTM_EXTRA)
    test -s "${flags[0]#-I}/math.h"
    wrapped_prints '1 1 2 14' "${flags[@]}"
    equal "$(printf '%s\n' "${flags[@]}" | grep -vxFf <(platformio_flags {ARDUINO_ARCH_RP2040,FASTM_EXTRA,PICO_RP2350}))" \
        -Wl,--defsym=__wrap_sqrt=fastm_shim_sqrt
}
check "library.json exports all that it needs, and its script gives those flags" platformio_takes_it_back
check 'and its build_flags can ask for soft float' \
    brings_soft_float -DFASTM_{PRECISION=3,NO_EXPLICIT_NAMES,SOFT_FLOAT} exported/shim/fastm.c

finish
