#!/bin/bash
# A C library's <math.h> does not send a call round libfastm.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"
include=$SOURCE_DIR/libfastm/include

# calls 'NAME...' 'HEADER...' EXPRESSION COMPILER_AND_FLAGS...: the functions that the expression calls.
calls() {
    {
        # shellcheck disable=SC2086
        printf '#include <%s>\n' $2
        echo "double f(float x) { return $3; }"
    } | "${@:4}" -O2 -Wall -Wextra -Werror -I"$include" -c - -o f.o
    equal "$(llvm-nm -ju f.o | sed '/^_/d; s/^fastm_shim_//' | sort | xargs)" "$1"
}

for specs in picolibc nano; do
    arm=(arm-none-eabi-gcc "--specs=$specs.specs" -x c)
    check "$specs: log2 is a quotient" calls log math.h 'log2(x)' "${arm[@]}"
    check "$specs: but not with the overlay" calls log2 math.h 'log2(x)' "${arm[@]}" -I"$include/fastm/overlay"
    for headers in 'fastm.h math.h' 'math.h fastm.h'; do
        check "$specs: nor after $headers" calls log2 "$headers" 'log2(x)' "${arm[@]}" -DFASTM_EXTRA
    done
done

mingw=(x86_64-w64-mingw32-gcc -x c)
six='expf(x) + powf(x, x) + sinhf(x) + coshf(x) + tanhf(x) + hypotf(x, x + 1)'
own='coshf expf hypotf powf sinhf tanhf'
check 'MinGW: six float functions call the double ones' calls "${own//f/}" math.h "$six" "${mingw[@]}" -fno-builtin
for headers in 'fastm.h math.h' 'math.h fastm.h'; do
    check "MinGW: but not after $headers" calls "$own" "$headers" "$six" "${mingw[@]}" -fno-builtin -DFASTM_EXTRA
done

by_a_package() {
    local flags
    read -ra flags < <("$@" | grep -o -e '-D[A-Z_]*' | xargs)
    calls "$own" math.h "$six" "${mingw[@]}" -fno-builtin "${flags[@]}"
}
meson_flags() {
    mkdir -p parent/subprojects
    ln -s "$SOURCE_DIR" parent/subprojects/fastm
    cp "$here/calls.c" parent
    printf '%s\n' "project('app', 'c')" \
        "executable('app', 'calls.c', dependencies: dependency('fastm-extra', fallback: 'fastm'))" >parent/meson.build
    printf '%s\n' '[binaries]' "c = 'x86_64-w64-mingw32-gcc'" "ar = 'x86_64-w64-mingw32-ar'" '[host_machine]' \
        "system = 'windows'" "cpu_family = 'x86_64'" "cpu = 'x86_64'" "endian = 'little'" >mingw.ini
    meson setup meson parent --cross-file mingw.ini >/dev/null
    ninja -C meson -t commands app.exe | grep -e '-c .*calls.c'
}
cmake_flags() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(app C)' "add_subdirectory([[$SOURCE_DIR]] fastm)" \
        "add_executable(app [[$here/calls.c]])" 'target_link_libraries(app fastm::extra)' >CMakeLists.txt
    cmake -S . -B cmake -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc >/dev/null
    ninja -C cmake -t commands app | grep -e '-c .*calls.c'
}
check "MinGW: nor with Meson's flags" by_a_package meson_flags
check "MinGW: nor with CMake's" by_a_package cmake_flags

finish
