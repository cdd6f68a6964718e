#!/bin/bash
# meson.build, as a subproject of native and cross builds.
# shellcheck source=tests/packaging/common.sh
. "$SOURCE_DIR/tests/packaging/common.sh"
mkdir -p parent/subprojects
cp "$here"/{meson/meson.build,calls.c,precisions.c,plugin/plugin.[ch]} parent
ln -s "$SOURCE_DIR" parent/subprojects/fastm
cp "$SOURCE_DIR/fastm.wrap" parent/subprojects

natively() {
    meson setup native parent -Doptimization=1 -Ddebug=false -Dc_args=-ffast-math -Dfastm:precision=3 \
        -Dfastm:reproducible=true
    ninja -j 1 -C native
    equal "$(find native/subprojects -name '*.o' | wc -l)" 1
    equal "$(native/standard)" '1 3'
    equal "$(owners native/standard sinf cbrtf)" 'ours other'
    equal "$(meson introspect --projectinfo native | jq -r '.subprojects[0].version')" "$version"
}
check "dependency('fastm') wins though m comes first, and compiles one file" natively

in_a_module() {
    gcc -D_GNU_SOURCE "$here/plugin/plugin_host.c" -lm -ldl -o plugin_host
    equal "$(./plugin_host native/libplugin.so)" 'host: libm libm, plugin: ours libm'
}
check 'and serves a module' in_a_module

stops_folding() {
    ninja -C native -t commands standard | grep calls.c | grep -e -fno-builtin-atan2pif >flags
    fails grep -e -fno-builtin-cbrtf flags
    ninja -C native -t commands extra | grep calls.c | grep -e -fno-builtin-cbrtf
}
check 'a reproducible build stops its callers from working out constant calls' stops_folding

compiles_each_precision_once() {
    ninja -C native -t commands explicit | grep -v NO_EXPLICIT_NAMES >printed
    fails grep NO_NAMED_PRECISION printed
    equal "$(grep -o 'DFASTM_PRECISION=[0-9]*' printed | cut -d = -f 2 | sort -n | xargs)" \
        "$(sed -n 's/^PRECISIONS = //p' "$BUILD_DIR/Makefile")"
}
check 'fastm-core compiles each precision once' compiles_each_precision_once

use_board m3

cross() {
    meson setup cross parent --cross-file "$here/meson/cortex-m3.ini" -Doptimization=1 -Ddebug=false \
        -Dfastm:precision=12 -Dfastm:float_precision=5
    ninja -j 1 -C cross extra explicit
    equal "$(emulate cross/extra)" '1 3'
    equal "$(owners cross/extra sinf cbrtf log2)" 'ours ours ours'
    equal "$(divider cross/extra)" ours
    emulate cross/explicit >printed
    equal "$(cat printed)" '12 5'
}
check 'for a Cortex-M3, with every dependency' cross

# alone DEPENDENCY OPTION...: in a project that asks for nothing else.
alone() {
    rm -rf alone
    mkdir alone
    cp -a parent/subprojects alone
    printf '%s\n' "project('alone', 'c')" "dependency('$1')" >alone/meson.build
    meson setup alone/build alone "${@:2}" >printed
}
for name in fastm-extra fastm-core fastm-soft-float; do
    check "dependency('$name') is found alone" alone $name
done

# refuses MESSAGE OPTION...
refuses() {
    fails alone fastm "${@:2}"
    contains "$(cat printed)" "$1"
}
sed 's/^c_args = .*//' "$here/meson/cortex-m3.ini" >no-cpu.ini
check 'a cross file that names no CPU is an error' refuses "the compiler's default CPU" --cross-file no-cpu.ini
check 'with a remedy' alone fastm --cross-file no-cpu.ini -Dfastm:compile_options=-mcpu=cortex-m3
check 'a precision that does not exist' refuses "no float_precision '12'; choose one of: 3 5 7" -Dfastm:float_precision=12
check 'reproducible bits without a precision' \
    refuses 'must set the option precision, since its bits depend on it: 14 keeps' -Dfastm:reproducible=true

finish
