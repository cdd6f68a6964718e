# shellcheck shell=bash
# A user's compiler and flags must give a library that keeps the contract.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"

# conforms_with COMPILER PRECISION FLAGS: the flags are for linking too. The first set goes to
# configure and the others to make. Both families get the same flags, so CI builds only one.
conforms_with() {
    local libraries=(lib/libfastm.{so,a}) checker=("$BUILD_DIR/bin/fastm-conform" --precision "$2" --count 300)
    ! is_wide || libraries+=(lib/libfastm-extra.so)
    if [ -e flags ]; then
        rm -rf flags/objects flags/lib
        make -s -C flags "${libraries[@]}" PRECISION="$2" FLOAT_PRECISION="$2" CFLAGS="$3" LDFLAGS="$3"
    else
        build_in flags "${libraries[*]}" --with-precision="$2" CC="$1" CFLAGS="$3" LDFLAGS="$3"
    fi
    "${checker[@]}" flags/lib/libfastm.so
    ! is_wide || "${checker[@]}" --function extra flags/lib/libfastm-extra.so

    gcc "$SOURCE_DIR/tests/linux/subnormals.c" -o subnormals
    LD_PRELOAD=$PWD/flags/lib/libfastm.so ./subnormals

    # The archive must serve a program that is built without these flags.
    echo 'double sin(double); int main(int n, char **v) { return (int)(100 * sin(n)) != 84; }' |
        gcc -x c - -Lflags/lib -l:libfastm.a -lm -o program
    ./program
    only_ours program
}

links_with_lto() {
    echo 'int main(void) { return 0; }' | "$1" -flto -x c - -o lto-probe 2>/dev/null
}

# check_flags COMPILER: the precision varies too, since that costs nothing.
check_flags() {
    local precision flags
    while IFS='|' read -r precision flags; do
        # A compiler that is named by hand may come with no linker for its LTO objects.
        [ -z "${ONLY_COMPILER-}" ] || links_with_lto "$1" || flags=${flags% -flto}
        check "$1 $flags, at precision $precision" conforms_with "$1" "$precision" "$flags"
    done < <(chosen_rows - <<'END'
ci   | 5  | -Ofast -ffast-math -march=native -flto
wide | 12 | -Ofast -ffast-math
wide | 3  | -O0
wide | 23 | -Os
wide | 14 | -O3 -march=native -flto
END
    )
}
