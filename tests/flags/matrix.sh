#!/bin/bash
# No compiler flag gives a wrong answer. The single file gets each row of matrix.txt, and the checks
# get only what changes the ABI. By hand, FLAG_ROWS is a pattern that narrows the rows, ONLY_TARGETS
# narrows their targets, and ONLY_COMPILER is the path of a gcc or clang to try in place of Debian's.
# shellcheck source=tests/targets/single-file.sh
. "$SOURCE_DIR/tests/targets/single-file.sh"
ALL='x86-64 x86-64-avx2 aarch64 m4f m7 rv32imafc r5 m0'

# is_right COMPILER PRECISION FLAG...
is_right() {
    local flag abi_flags=()
    compile_library "$@"
    for flag in "${@:3}"; do
        [[ $flag != -mlong-double-* ]] || abi_flags+=("$flag")
    done
    keeps_contract "$2" "${abi_flags[@]}"
}

# refuses CAUSE COMPILER PRECISION FLAG...: with one error, which names the cause.
refuses() {
    fails compile_library "${@:2}" 2>errors
    grep 'error:' errors
    equal "$(grep -c 'error:' errors)" 1
    grep -- "error: .*$1" errors
}

while IFS='|' read -r compilers targets precision refusal flags; do
    if [ -n "${ONLY_COMPILER-}" ]; then
        [[ " $compilers " == *" ${ONLY_COMPILER##*/} "* ]] || continue
        compilers=$ONLY_COMPILER
    fi
    expectation=(is_right)
    [ -z "$refusal" ] || expectation=(refuses "$refusal")
    for name in ${ONLY_TARGETS:-${targets/all/$ALL}}; do
        [[ " ${targets/all/$ALL} " == *" $name "* ]] || continue
        use_target "$name"
        for compiler in $compilers; do
            # shellcheck disable=SC2086
            check "$name, $compiler $flags, at precision $precision${refusal:+, is refused}" \
                "${expectation[@]}" "$compiler" "$precision" $flags
        done
    done
done < <(chosen_rows "$SOURCE_DIR/tests/flags/matrix.txt" | grep -E -- "${FLAG_ROWS-}")
check 'some row was run' test "$tests_run" -gt 0
finish
