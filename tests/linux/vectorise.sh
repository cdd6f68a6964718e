# shellcheck shell=bash
# Has GCC vectorise loops for an ISA level, by its letter in the vector names.
declare -A LEVEL_FLAGS=([b]=-msse2 [c]=-mavx [d]=-mavx2 [e]='-mavx512f -mprefer-vector-width=512'
    [n]='')

# calls_vector_names OBJECT LEVEL PREFIX [FAMILY]: for each function but sincos, in float and double.
calls_vector_names() {
    diff <(llvm-nm -uj "$1" | sed -En "s/^_ZGV$2N[0-9]+vv?_$3//p" | sort -u) \
        <(function_names VECTORS "${@:4}" | grep -vxf <(function_names PAIR) | sed 'p; s/$/f/' | sort)
}

# vectorise LEVEL: makes loops-LEVEL.o for x86-64, and fails unless that calls LEVEL's name for every
# function.
vectorise() {
    # As a built-in, sincos would not be vectorised.
    # shellcheck disable=SC2086
    gcc -O3 -ffast-math -fopenmp-simd -fno-builtin-sincos -fno-builtin-sincosf ${LEVEL_FLAGS[$1]} \
        "${TEST_FLAGS[@]}" -c "$SOURCE_DIR/tests/linux/loops.c" -o "loops-$1.o"
    calls_vector_names "loops-$1.o" "$1" ''
    equal "$(nm -u "loops-$1.o" | grep -oE 'vvv_sincosf?$' | sort -u | xargs)" 'vvv_sincos vvv_sincosf'
}

# vectorise_plainly LEVEL PREFIX COMPILER_AND_FLAGS...: makes plain.o, and fails unless every loop
# calls LEVEL's names. The flags must bring in <fastm/vectorize.h>.
vectorise_plainly() {
    local family=()
    [[ $* != *-DFASTM_ONLY_TRIG* ]] || family=(TRIG)
    rm -f missed.txt
    # shellcheck disable=SC2086
    "${@:3}" -O3 ${LEVEL_FLAGS[$1]} "${TEST_FLAGS[@]}" -DFASTM_EXTRA -fopt-info-vec-missed=missed.txt \
        -c "$SOURCE_DIR/tests/vectorize/plain_loops.c" -o plain.o
    calls_vector_names plain.o "$1" "$2" "${family[@]}"
    test -e missed.txt
    fails grep "couldn't vectorize loop" missed.txt
    equal "$(llvm-nm -uj plain.o | grep -c ^sincos)" 0
}

# call_explicit_names OBJECT: turns its calls of standard names, vector or not, to the fastm_ ones.
call_explicit_names() {
    llvm-nm -uj "$1" |
        sed -En "s/^(_ZGV[^_]+_)?(($(function_names | paste -sd '|'))f?)\$/& \1fastm_\2/p" >renames
    grep -q _ZGV renames
    llvm-objcopy --redefine-syms renames "$1"
}
