#!/bin/bash
# The top-level CMakeLists.txt, as part of users' projects.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"
# shellcheck source=tests/packaging/sources.sh
. "$SOURCE_DIR/tests/packaging/sources.sh"

# To save time, the origin offers two of the named precisions. The firmware below has the default -O2.
fetches() {
    make_origin sed -i 's/\(LADDER_TEXT "\)[^"]*/\15, 12/' libfastm/instance/ladder.h
    mkdir parent
    cp "$here"/parent/* "$here"/plugin/plugin.[ch] "$here/precisions.c" "$LINKING"/whose* parent
    cmake -S parent -B host -DURL="$SCRATCH/origin" -DCMAKE_BUILD_TYPE=Debug \
        -DFASTM_COMPILE_OPTIONS='-Og;-g0'
    cmake --build host
    host/standard_only
    equal "$(find host/_deps/fastm-build -name '*.o' | wc -l)" 1
    equal "$(cat host/variables)" "$version 12"
    fastm info --check host/standard_only
}
check "FetchContent, under the project's -ffast-math and -Werror; it compiles one file" fetches

# From here it is reproducible, which compiles fastest.
avoids_the_traps() {
    cmake host -DFASTM_REPRODUCIBLE=ON
    cmake --build host --target with_shim core_only precisions
    host/with_shim
    not_ours host/core_only
    host/precisions >printed
    equal "$(cat printed)" '12 5'
}
check 'both targets, at both precisions, where m comes first and only a library calls' avoids_the_traps

reaches_further() {
    cmake --build host --target plugin through_a_library
    fastm info --check host/through_a_library
    fastm info --check --extra host/libplugin.so
    gcc -D_GNU_SOURCE "$here/plugin/plugin_host.c" -lm -ldl -o plugin_host
    equal "$(./plugin_host host/libplugin.so)" 'host: libm libm, plugin: ours ours'
}
check "fastm::extra in a MODULE, and fastm::fastm as a static library's PRIVATE need" reaches_further

names_in() {
    llvm-nm -gj --defined-only "$1" | grep -v -e '^$' -e ':$' -e '^__odr_asan' -e __TMC_END__ -e '_names$' |
        awk '!/_p[0-9]+$/ || /_p(5|12)$/' | sort -u
}
same_names() {
    diff <(names_in "$BUILD_DIR/lib/$1") <(names_in "host/_deps/fastm-build/$1")
}
for library in libfastm{,-core,-extra}.a; do
    check "$library has the names of the installed one" same_names "$library"
done

has_every_precision() {
    cmake -S "$SOURCE_DIR" -B alone
    # Only the shims compile the configured precision again.
    fails grep NO_NAMED_PRECISION alone/build.ninja
    equal "$(grep -v NO_EXPLICIT_NAMES alone/build.ninja | grep -o 'DFASTM_PRECISION=[0-9]*' | cut -d = -f 2 |
        sort -n | xargs)" \
        "$(sed -n 's/^PRECISIONS = //p' "$BUILD_DIR/Makefile")"
}
check 'fastm::core has every precision, and compiles each once' has_every_precision

refuses() {
    fails cmake -S "$SOURCE_DIR" -B alone -UFASTM_* "$1" 2>stderr
    says stderr "$2"
}
check 'a precision that does not exist' \
    refuses -DFASTM_PRECISION=8 "no FASTM_PRECISION '8'; choose one of: 3 5 7 12 14 20 23 "
check 'or that a float cannot have' \
    refuses -DFASTM_FLOAT_PRECISION=12 "no FASTM_FLOAT_PRECISION '12'; choose one of: 3 5 7 "
check 'reproducible bits without a precision' \
    refuses -DFASTM_REPRODUCIBLE=ON 'must set FASTM_PRECISION, since its bits depend on it: 14 keeps'

has_the_default() {
    cmake -S "$SOURCE_DIR" -B alone -UFASTM_*
    grep -x "fastm_PRECISION:INTERNAL=$default_precision" alone/CMakeCache.txt
}
check "the default precision is the library's" has_the_default

# There is no Windows SDK here, so the program has no C library.
with_clang_cl() {
    unset CMAKE_C_COMPILER_LAUNCHER # ccache 4.7 loses its output.
    cmake -S "$here/clang-cl" -B clang-cl -DFASTM_SOURCE="$SOURCE_DIR" -DCMAKE_SYSTEM_NAME=Windows \
        -DCMAKE_C_COMPILER="$(clang -print-prog-name=clang-cl)" -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
        -DCMAKE_C_FLAGS='-clang:-ffreestanding -GS- -fp:fast' -DCMAKE_BUILD_TYPE=MinSizeRel \
        -DCMAKE_C_STANDARD_LIBRARIES= -DCMAKE_EXE_LINKER_FLAGS='-nodefaultlib -entry:main -manifest:no -map'
    cmake --build clang-cl
    grep ' sinf .* fastm:' clang-cl/app.map
}
check 'clang-cl compiles and links it' with_clang_cl

use_board m3

# The example's toolchain file has -O2, which a debug build would not.
as_debug_firmware() {
    cmake -S "$SOURCE_DIR/examples/firmware" -B debug "$toolchain" \
        -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS="$CPU_FLAGS --specs=picolibc.specs -ffast-math" \
        -DFASTM_SOURCE="$SOURCE_DIR"
    cmake --build debug --verbose | grep -e ' -O2 .*fastm.c'
    emulate debug/firmware.elf | diff - "$SOURCE_DIR/tests/firmware/example.txt"
    only_ours debug/firmware.elf
    equal "$(llvm-nm debug/firmware.elf | grep fastm_soft_)" ''
}
check 'add_subdirectory, as firmware in Debug' as_debug_firmware

# target_cpu OPTION...: with a compiler whose name says nothing.
target_cpu() {
    printf '#!/bin/sh\nexec arm-none-eabi-gcc "$@"\n' >board-cc
    chmod +x board-cc
    sed "s|arm-none-eabi-gcc|$SCRATCH/board-cc|" "${toolchain#*=}" >renamed.cmake
    cmake -S "$here/target-cpu" -B target-cpu -DCMAKE_TOOLCHAIN_FILE="$SCRATCH/renamed.cmake" -DCMAKE_C_FLAGS= \
        -DFASTM_SOURCE="$SOURCE_DIR" -DCPU= -DSECOND_CPU= -DFASTM_COMPILE_OPTIONS= "$@" 2>stderr
}

takes_the_cpu() {
    target_cpu -DCPU=-mcpu=cortex-m3
    equal "$(cat stderr)" ''
    cmake --build target-cpu
    equal "$(emulate target-cpu/firmware.elf)" '1 3'
    fastm info --check target-cpu/firmware.elf
    equal "$(owners target-cpu/firmware.elf sinf cbrtf log2)" 'ours ours ours'
    equal "$(divider target-cpu/firmware.elf)" ours
}
check 'a CPU that is named only on an interface library, with soft float' takes_the_cpu

gives_the_remedy() {
    fails target_cpu
    says stderr "the compiler's default CPU"
    fails target_cpu -DCPU=-mcpu=cortex-m3 -DSECOND_CPU=-mcpu=cortex-m0
    says stderr 'firmware.elf and second.elf link libfastm but name different CPUs'
    target_cpu -DCPU=-mcpu=cortex-m3 -DSECOND_CPU=-mcpu=cortex-m0 -DFASTM_COMPILE_OPTIONS=-mcpu=cortex-m0
    equal "$(cat stderr)" ''
}
check 'no CPU, or two, is an error with the remedy' gives_the_remedy

# pico TARGET OPTION...
pico() {
    cmake -S "$here/pico" -B pico -DCMAKE_TOOLCHAIN_FILE="$here/pico/toolchain.cmake" \
        -DFASTM_SOURCE="$SOURCE_DIR" -UFASTM_OVERRIDE_WRAP -DDEFINITIONS= -DIS_ANOTHER_SDK= \
        -DPICO_PLATFORM=rp2040 "${@:2}"
    cmake --build pico --target "$1" --verbose >built
}

wrap_is_overridden() {
    pico direct "$@"
    fails grep -e -fPIC built
    equal "$(emulate pico/direct)" '1 1 15 14'
    fastm info --check pico/direct
    equal "$(llvm-nm -j pico/direct | grep fastm_shim_ | xargs)" \
        'fastm_shim_cos fastm_shim_cosl fastm_shim_sinf'
}
check "on a Pico it takes the SDK's trigonometry, keeps the rest, and links no more" wrap_is_overridden

check "or another SDK's, whose options are all one word" wrap_is_overridden -DIS_ANOTHER_SDK=ON

leaves_other_programs() {
    pico without
    equal "$(emulate pico/without)" '11 12 15 14'
}
check "a program that does not link it keeps the SDK's" leaves_other_programs

through_a_library() {
    pico through_a_library
    equal "$(emulate pico/through_a_library)" '1 1 2 14'
    fastm info --check --extra pico/through_a_library
}
check "and the extra functions, through a static library; soft float leaves the SDK's" through_a_library

# lld cannot read picolibc's linker script, so this image is only looked at.
lld_keeps_only_what_is_called() {
    local command
    mkdir lld
    ln -s "$(command -v ld.lld)" lld/ld.lld
    command=$(ninja -C pico -t commands through_a_library | tail -n 1)
    (cd pico && eval "${command/--gc-sections/--gc-sections,--unresolved-symbols=ignore-all,-e,main \
        -B../lld -fuse-ld=lld -nostdlib -T/dev/null}")
    equal "$(llvm-nm -j pico/through_a_library | sed -n 's/^fastm_shim_//p' | xargs)" 'cbrtf cos cosl sinf'
}
check 'lld too links only the functions that are called' lld_keeps_only_what_is_called

root_is() {
    pico root "${@:2}"
    equal "$(emulate pico/root)" "$1 2"
    fastm info --check pico/root
}
check 'sqrt is ours on an RP2040' root_is 3
check "and the coprocessor's on an RP2350" root_is 16 -DPICO_PLATFORM=rp2350-arm-s

wrap_is_left_alone() {
    pico direct -DFASTM_OVERRIDE_WRAP=OFF
    equal "$(emulate pico/direct)" '11 12 15 14'
    fails fastm info --check pico/direct
}
check 'FASTM_OVERRIDE_WRAP=OFF leaves --wrap alone' wrap_is_left_alone

goes_to_ram() {
    pico fastm -DDEFINITIONS=PICO_FLOAT_IN_RAM=1
    llvm-objdump -t pico/fastm/libfastm.a | awk '/ [FO] / && $NF !~ /^fastm_standard_names/' >placed
    grep -w sinf placed
    fails grep -vF ' .time_critical.fastm.' placed
}
check "the program's PICO_FLOAT_IN_RAM moves every function and table" goes_to_ram

finish
