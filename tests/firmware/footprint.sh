#!/bin/bash
# The single file fits a small chip under the flags that IDEs choose.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
least_rows=$(function_names TRIG | wc -l)

# footprint TARGET FLAG...: a line of name, flash and stack for each float function.
footprint() {
    /usr/bin/python3 -B "$SOURCE_DIR/bench/mcu/footprint.py" "$@"
}

debug_build_fits() {
    footprint "$@" -ffunction-sections -fdata-sections |
        awk -v least="$least_rows" '{ print } $2 > 4096 || $3 > 512 { bad = 1 } END { exit bad || NR < least }'
}

# A shared pool of constants may add a little.
needs_no_section_flags() {
    footprint --flash-only "$1" -O2 -ffunction-sections -fdata-sections >with
    footprint --flash-only "$1" -O2 >without
    paste with without | awk -v least="$least_rows" '
        { print $1 ": " $2 " bytes with the flags, " $5 " without" }
        $5 > $2 + 64 { bad = 1 }
        END { exit bad || NR < least }'
}

# image_with FLAG...: the symbols and size of a program that calls all the trigonometry, and expf.
image_with() {
    local names
    mapfile -t names < <(function_names TRIG | sed 's/.*/-ufastm_&f\n-ufastm_&/')
    target_cc -DFASTM_PRECISION=14 "$@" -c "$SOURCE_DIR/shim/fastm.c"
    firmware app.elf -x c - -x none "${names[@]}" -uexpf fastm.o -lm <<<'int main(void) { return 0; }'
    llvm-nm -j app.elf | grep -E 'fastm_|^expf$'
    "$HOST-size" app.elf
}

extras_cost_nothing_unasked() {
    use_board "$1"
    image_with -DFASTM_ONLY_TRIG >without
    image_with >with
    diff without with
    grep -x expf with
    fails grep fastm_shim_expf with
}

debug_builds=('cortex-m0 -O0' 'cortex-m4f -Og')
! is_wide || debug_builds=({cortex-m0,cortex-m3,cortex-m4f,rv32imac}\ {-O0,-Og})
for build in "${debug_builds[@]}"; do
    # shellcheck disable=SC2086
    check "$build: no float function takes over 4 KB of flash or 512 bytes of stack" debug_build_fits $build
done
for target in cortex-m0 ${WIDE:+cortex-m4f}; do
    check "$target: without -ffunction-sections, a function still pays only for itself" \
        needs_no_section_flags "$target"
done
for board in m4f rv32imac ${WIDE:+m0}; do
    check "$board: the extra functions take no flash unless they are asked for" \
        extras_cost_nothing_unasked "$board"
done
finish
