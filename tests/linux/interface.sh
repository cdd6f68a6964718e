# shellcheck shell=bash
# Holds shared libraries against the one list of functions. tests/packaging/released.sh holds them
# against the record of the last release.

# exported_names LIBRARY: those that a link can get, without their versions.
exported_names() {
    readelf -W --dyn-syms "$1" |
        awk '$4 == "FUNC" && !/ UND / && $NF !~ /[^@]@[^@]|^\(/ { sub(/@.*/, "", $NF); print $NF }' | sort
}

# expected_names TRIG|EXTRA|CORE MACHINE PRECISIONS: a family's standard names, or the explicit API.
expected_names() {
    sh "$SOURCE_DIR/build-aux/functions.sh" --rows |
        awk -v library="$1" -v machine="$2" -v precisions="$3" -f "$SOURCE_DIR/tests/linux/exports.awk" | sort
}

# has_interface LIBRARY SONAME TRIG|EXTRA|CORE MACHINE PRECISIONS
has_interface() {
    equal "$(readelf -d "$1" | sed -n 's/.*(SONAME).*\[\(.*\)\]/\1/p')" "$2"
    diff <(expected_names "${@:3}") <(exported_names "$1")
    equal "$(readelf -W --dyn-syms "$1" | awk '$1 + 0 && $4 !~ /FUNC|SECTION/ && !/ (UND|ABS) /')" ''
}

# check_interfaces FOLDER MACHINE PRECISIONS: those at which the folder has shims for preloading.
check_interfaces() {
    local name family precision
    check "$2: soname and exports of libfastm-core.so" \
        has_interface "$1/libfastm-core.so" libfastm-core.so.0 CORE "$2" "${CORE_PRECISIONS:-$PRECISIONS}"
    for name in libfastm libfastm-extra; do
        family=$([ $name = libfastm ] && echo TRIG || echo EXTRA)
        # A cross build may leave the extra functions out.
        [ -n "$3" ] || [ "$family" = TRIG ] || [ -e "$1/$name.so" ] || continue
        check "$2: soname and exports of $name.so" has_interface "$1/$name.so" $name.so.0 "$family" "$2" ''
        for precision in $3; do
            check "$2: soname and exports of $name-p$precision.so" \
                has_interface "$1/fastm/$name-p$precision.so" "$name-p$precision.so" "$family" "$2" ''
        done
    done
}
