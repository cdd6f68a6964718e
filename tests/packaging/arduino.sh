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
    prints_at_precision "$(gcc -E -dM libraries/libfastm/src/fastm.c -DFASTM_NO_EXPLICIT_NAMES |
        awk '$2 == "FASTM_PRECISION" { print $3 }')"
}
check 'and without that tab, at the default' without_the_tab

with_the_extra_functions() {
    printf '%s\n' '#define FASTM_PRECISION 5' '#define FASTM_EXTRA' '#include <fastm.c>' >Turn/precision.c
    sed -i 's/float x = 1000 /volatile float cube = 1e9; float x = cbrt(cube) /' Turn/Turn.ino
    prints_at_precision 5
    equal "$(owners build/Turn.ino.elf sin cbrt)" 'ours ours'
}
check 'a tab can ask for the extra functions' with_the_extra_functions

# The rest has the shape of arduino-pico: its macro, and --wrap for functions that share an object
# with the arithmetic.
use_board m3
use_libc picolibc
TEST_FLAGS=(-Ilibraries/libfastm/src -DLIB_PICO_FLOAT_PICO=1 -DFASTM_EXTRA)
wraps=("$here/pico/sdk.c" '-Wl,--wrap=sinf,--wrap=cos,--wrap=cbrtf,--wrap=__aeabi_fmul')

says_so() {
    target_cc "${TEST_FLAGS[@]}" -w -O1 -DFASTM_PRECISION=3 -c libraries/libfastm/src/fastm.c 2>stderr
    contains "$(cat stderr)" 'extras/unwrap.txt'
    target_cc "${TEST_FLAGS[@]}" -DFASTM_PRECISION=3 -DFASTM_OVERRIDE_WRAP -fsyntax-only \
        libraries/libfastm/src/fastm.c 2>stderr
    equal "$(cat stderr)" ''
}
check 'arduino-pico: the library says that it is bypassed, even under -w' says_so

# wrapped_prints TEXT FLAG...
wrapped_prints() {
    firmware app.elf "$here/pico/application.c" fastm.o "${wraps[@]}" "${@:2}" -lm
    equal "$(emulate app.elf)" "$1"
}
check 'a file without fastm.h is bypassed' wrapped_prints '11 12 15 14'
check 'one with it is not' wrapped_prints '1 1 2 14' -include fastm.h
check "and the library's flags reach every file" wrapped_prints '1 1 15 14' @libraries/libfastm/extras/unwrap.txt
check 'with the extra functions too' wrapped_prints '1 1 2 14' @libraries/libfastm/extras/unwrap-extra.txt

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
    diff <(platformio_flags LIB_PICO_FLOAT_PICO) libraries/libfastm/extras/unwrap.txt
    mapfile -t flags < <(platformio_flags LIB_PICO_FLOAT_PICO FASTM_EXTRA)
    wrapped_prints '1 1 2 14' "${flags[@]}"
}
check "library.json exports all that it needs, and its script gives those flags" platformio_takes_it_back

finish
