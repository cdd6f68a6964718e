#!/bin/bash
# Whatever the last release installed or accepted is still there. released/ is its record.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# shellcheck source=tests/linux/interface.sh
. "$SOURCE_DIR/tests/linux/interface.sh"
released=$SOURCE_DIR/tests/packaging/released
prefix=$SCRATCH/prefix
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig

# expand: each word that the shell makes of the braces on standard input.
expand() {
    local patterns
    while read -r patterns; do
        eval "printf '%s\n' $patterns"
    done | sort
}

has_every_file() {
    make -s -C "$BUILD_DIR" install prefix="$prefix" exec_prefix="$prefix" libdir="$prefix/lib"
    table_rows "$released/files.txt" | expand >files
    grep -x lib/libfastm-extra.a files
    while read -r file; do
        test -s "$prefix/$file" || equal missing "$file"
    done <files
}
check 'every file' has_every_file

# still_exports RECORD LIBRARY...
still_exports() {
    local file
    table_rows "$released/symbols.txt" | sed -En "s/^$1\|(any|$(uname -m))\|//p" | expand >recorded
    grep -Ex '(fastm_)?(sin|exp)' recorded
    for file in "${@:2}"; do
        if [[ $file == *.a ]]; then
            llvm-nm -gj --defined-only "$file" | sort >exported
        else
            exported_names "$file" >exported
        fi
        equal "$(comm -23 recorded exported)" ''
    done
}
has_every_symbol() {
    still_exports trig "$prefix"/lib/{libfastm.{a,so.0},fastm/libfastm-p*.so}
    still_exports extra "$prefix"/lib/{libfastm-extra.{a,so.0},fastm/libfastm-extra-p*.so}
    still_exports core "$prefix"/lib/libfastm-core.{a,so.0}
}
check 'every exported name' has_every_symbol

# An option that exists may still want a value or an operand, but gets another answer than one that
# does not.
answer_to() {
    # shellcheck disable=SC2086
    "$prefix/bin/"$1 "$2" 2>&1 </dev/null | sed "s/$2//g" || :
}
commands_take_every_option() {
    local command options option unknown
    while IFS='|' read -r command options; do
        equal "$(answer_to "$command" --zzz)" "$(answer_to "$command" --yyy)"
        for option in $options; do
            unknown=$([[ $option == --* ]] && echo --zzz || echo -Z)
            [ "$(answer_to "$command" "$option")" != "$(answer_to "$command" "$unknown")" ] ||
                equal "$command lacks" "$option"
        done
    done <"$released/command-options.txt"
}
check 'every option of the commands' commands_take_every_option

# One that configure does not know would only give a warning.
takes_every_option() {
    local options
    mapfile -t options <"$released/configure-options.txt"
    configure_in options --quiet --enable-option-checking=fatal "${options[@]}"
    equal "$(grep -E '^((FLOAT_)?PRECISION|REPRODUCIBLE) =' options/Makefile | sort | xargs)" \
        'FLOAT_PRECISION = 5 PRECISION = 12 REPRODUCIBLE = 1'
}
check 'every option of configure' takes_every_option

has_every_name() {
    mkdir project
    printf '%s\n' 'cmake_minimum_required(VERSION 3.13)' 'project(names C)' \
        'find_package(fastm 0.2 REQUIRED)' >project/CMakeLists.txt
    while read -r kind name; do
        case $kind in
        pkg-config) pkg-config --print-errors --atleast-version=0.2.0 "$name" ;;
        pkg-config-variable) test -d "$(pkg-config --variable="$name" fastm)" ;;
        make-target) grep "^$name:" "$BUILD_DIR/Makefile" ;;
        cmake-target) require "TARGET $name" ;;
        cmake-variable) require "$name" ;;
        cmake-option) grep "^_fastm_option($name " "$SOURCE_DIR/CMakeLists.txt" ;;
        meson-option) grep "^option('$name'," "$SOURCE_DIR/meson_options.txt" ;;
        kconfig-option) grep -x " *config $name" "$SOURCE_DIR"/{,zephyr/}Kconfig ;;
        *) equal "$kind" 'a kind of name' ;;
        esac
    done <"$released/package-names.txt"
    cmake -S project -B project/build -DCMAKE_PREFIX_PATH="$prefix"
}
require() {
    printf 'if(NOT %s)\n  message(SEND_ERROR "no %s")\nendif()\n' "$1" "$1" >>project/CMakeLists.txt
}
check "every name of the build systems" has_every_name

finish
