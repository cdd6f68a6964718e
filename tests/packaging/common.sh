# shellcheck shell=bash disable=SC2034
# What the tests of the routes from source share.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
here=$SOURCE_DIR/tests/packaging
version=$(sed -n 's/^VERSION = //p' "$BUILD_DIR/Makefile")
default_precision=$(sed -n 's/^DEFAULT_PRECISION = //p' "$BUILD_DIR/Makefile")
toolchain=-DCMAKE_TOOLCHAIN_FILE=$SOURCE_DIR/examples/firmware/cortex-m3.cmake
unset CC CFLAGS
export CMAKE_GENERATOR=Ninja CMAKE_C_COMPILER_LAUNCHER=ccache CMAKE_BUILD_PARALLEL_LEVEL=1

fastm() {
    "$BUILD_DIR/bin/fastm" "$@"
}

# owners FILE NAME...: whose each is, by fastm info.
owners() {
    local name
    fastm info --extra "$1" >owners.txt
    for name in "${@:2}"; do
        awk -v name="$name" '$1 == name { print $3 == "libfastm" ? "ours" : "other" }' owners.txt
    done | xargs
}

# says FILE TEXT: however CMake has broken its lines.
says() {
    contains "$(tr -s ' \n' ' ' <"$1")" "$2"
}

# in_ram IMAGE NAME...: on the emulated Cortex-M3.
in_ram() {
    local name
    for name in "${@:2}"; do
        llvm-nm "$1" | grep "^2000.... . $name\$"
    done
}

# divider IMAGE: whose helper divides floats in it.
divider() {
    llvm-nm "$1" | awk '$3 ~ /^fastm_soft_/ { ours[$1] } $3 ~ /^__(divsf3|aeabi_fdiv)$/ { at = $1 }
        END { print at == "" ? "none" : at in ours ? "ours" : "other" }'
}
