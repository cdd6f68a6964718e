# shellcheck shell=bash
# Has GCC vectorise loops.c for an x86-64 ISA level, by its letter in the vector names.

# vectorise LEVEL: makes loops-LEVEL.o, and fails unless that calls LEVEL's name for every function.
vectorise() {
    local -A flags=([b]=-msse2 [c]=-mavx [d]=-mavx2 [e]='-mavx512f -mprefer-vector-width=512')
    # As a built-in, sincos would not be vectorised.
    # shellcheck disable=SC2086
    gcc -O3 -ffast-math -fopenmp-simd -fno-builtin-sincos -fno-builtin-sincosf ${flags[$1]} \
        "${TEST_FLAGS[@]}" -c "$SOURCE_DIR/tests/linux/loops.c" -o "loops-$1.o"
    equal "$(nm -u "loops-$1.o" | grep -cE "_ZGV$1N[0-9]+vv?_")" 14
    equal "$(nm -u "loops-$1.o" | grep -oE 'vvv_sincosf?$' | sort -u | xargs)" 'vvv_sincos vvv_sincosf'
}
