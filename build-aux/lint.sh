#!/usr/bin/env bash
# Formatting, linters, type checks, and the library's warnings on every target. Ends with a tally.
set -u -o pipefail
cd "$(dirname "$0")/.." || exit 1
passed=0
failed=0

step() {
    local name=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
        echo "PASS: $name"
    else
        failed=$((failed + 1))
        echo "FAIL: $name"
    fi
}

files() {
    git ls-files --cached --others --exclude-standard "$@"
}

# tidy FILE: a folder's compile_flags.txt holds what its files need beyond the defaults.
tidy() {
    local extra=() output
    [ ! -f "${1%/*}/compile_flags.txt" ] || mapfile -t extra <"${1%/*}/compile_flags.txt"
    mapfile -t -O ${#extra[@]} extra < <(pkg-config --cflags-only-I glib-2.0 | xargs -n 1 | sed s/^-I/-isystem/)
    output=$(clang-tidy --quiet "$1" -- -std=gnu11 -D_GNU_SOURCE -Ilibfastm/include "${extra[@]}" 2>&1) ||
        { echo "$output" && return 1; }
}
export -f tidy

tidy_all() {
    # shellcheck disable=SC2016 # The inner shell expands $1.
    files -z '*.c' | xargs -0 -n 1 -P "$(nproc)" bash -c 'tidy "$1"' tidy
}

# compiles_cleanly COMPILER FLAG...: shim/fastm.c holds all of the library.
compiles_cleanly() {
    for precision in 5 12 23; do
        "$@" -std=gnu11 -O2 -Wall -Wextra -Wconversion -Wdouble-promotion -Wshadow -Werror -DFASTM_EXTRA \
            -DFASTM_SOFT_FLOAT -DFASTM_PRECISION=$precision -fsyntax-only shim/fastm.c || return
    done
}

mapfile -t c_files < <(files '*.c' '*.h' '*.cpp' '*.cc')
mapfile -t scripts < <(files '*.sh' dev .ci/run)
mapfile -t python_files < <(files '*.py')
step clang-format clang-format --dry-run --Werror "${c_files[@]}"
step clang-tidy tidy_all
step shellcheck shellcheck -x "${scripts[@]}"
step flake8 /usr/bin/python3 -m flake8 "${python_files[@]}"
step mypy /usr/bin/python3 -m mypy --strict --ignore-missing-imports "${python_files[@]}"

arm='arm-none-eabi-gcc -mthumb -mcpu=cortex'
riscv='riscv64-unknown-elf-gcc --specs=picolibc.specs -march'
for compiler in gcc clang aarch64-linux-gnu-gcc "$arm-m0" "$arm-m3" \
    "$arm-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16" "$arm-m7 -mfloat-abi=hard -mfpu=fpv5-d16" \
    "$riscv=rv32imac -mabi=ilp32" "$riscv=rv32imafc -mabi=ilp32f"; do
    read -ra command <<<"$compiler"
    step "no warning from $compiler" compiles_cleanly "${command[@]}"
done

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
