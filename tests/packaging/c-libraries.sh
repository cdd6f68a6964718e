#!/bin/bash
# What links without libfastm links with it: every public function of each C library, beside ours.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# clashes ARGUMENT...: the names that a partial link finds twice. That needs no start files or
# system calls.
clashes() {
    { "$@" -nostdlib -r @wanted -o together.o 2>&1 || :; } | sed -n "s/.*multiple definition of .\([^']*\)'.*/\1/p" | sort -u
}

# links_beside 'ARCHIVE...' COMPILER_AND_FLAGS...
links_beside() {
    local archives
    read -ra archives <<<"$1"
    ccache "${@:2}" -O1 -DFASTM_{PRECISION=3,FORCE_integer,EXTRA,NO_EXPLICIT_NAMES} -c "$SOURCE_DIR/shim/fastm.c"
    llvm-nm -g --defined-only "${archives[@]}" 2>/dev/null | awk '$2 ~ /[TWi]/ && $3 !~ /^_/ { print "-u", $3 }' >wanted
    grep -x -e '-u cbrt' wanted
    # A C library may have alternatives of its own, such as two of printf.
    diff <(clashes "${@:2}" "${archives[@]}") <(clashes "${@:2}" fastm.o "${archives[@]}")
    # And a clash would show.
    clashes "${@:2}" fastm.o fastm.o | grep -x acos
}

# multilib COMPILER_AND_FLAGS...: the multilib's path under a C library's folder.
multilib() {
    "$@" -print-multi-directory
}
arm=(arm-none-eabi-gcc -mthumb -mcpu=cortex-m3)
riscv=(riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32)

check 'picolibc on Arm' links_beside "/usr/lib/picolibc/arm-none-eabi/lib/$(multilib "${arm[@]}")/libc.a" "${arm[@]}"
check 'picolibc on RISC-V, where long double is wider' \
    links_beside "/usr/lib/picolibc/riscv64-unknown-elf/lib/$(multilib "${riscv[@]}")/libc.a" "${riscv[@]}" -ffreestanding
check newlib links_beside "$("${arm[@]}" -print-file-name=libm.a)" "${arm[@]}"
check avr-libc links_beside "$(avr-gcc -mmcu=atmega328p -print-file-name=libm.a)" avr-gcc -mmcu=atmega328p
check musl links_beside "/usr/lib/$(uname -m)-linux-musl/libc.a" musl-gcc
check glibc links_beside "$(echo "$(dirname "$(gcc -print-file-name=libm.a)")"/libm-2*.a)" gcc
check mingw-w64 links_beside "$(x86_64-w64-mingw32-gcc -print-file-name=libmingwex.a)" x86_64-w64-mingw32-gcc

# Its linker has no partial link of the same kind, but needs no start files.
beside_wasi_libc() {
    local clang=(clang --target=wasm32-wasi)
    ccache "${clang[@]}" -O1 -DFASTM_{PRECISION=3,FORCE_integer,EXTRA,NO_EXPLICIT_NAMES} -c "$SOURCE_DIR/shim/fastm.c"
    llvm-nm -g --defined-only /usr/lib/wasm32-wasi/libc.a 2>/dev/null | awk '$2 ~ /[TW]/ && $3 !~ /^_/ { print "-u", $3 }' >wanted
    grep -x -e '-u pow10f' wanted
    "${clang[@]}" -nostartfiles -Wl,--no-entry,--allow-undefined @wanted fastm.o -o together.wasm
}
check wasi-libc beside_wasi_libc

finish
