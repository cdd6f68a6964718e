#!/bin/bash
# The default x86-64 build on emulated CPUs that lack one extension or another. The emulator faults
# on an instruction that its CPU does not have.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/vectorise.sh
. "$SOURCE_DIR/tests/linux/vectorise.sh"

builds() {
    local lib=$BUILD_DIR/lib options="--precision $PRECISION --float-precision $FLOAT_PRECISION"
    if is_sanitized || [[ " $CFLAGS" == *' -m'* ]]; then
        lib=$SCRATCH/default/lib options='--precision 7'
        build_in default 'lib/libfastm.so lib/libfastm-extra.so lib/libfastm-core.so PRECISIONS=7' --with-precision=7
    fi
    local link=("${TEST_FLAGS[@]}" -L"$lib" "-Wl,-rpath,$lib" -lfastm{,-extra,-core} -lm)
    compile_cases '' "$options --extra" gcc
    gcc cases.o subjects.o "${link[@]}" -o cases
    gcc "${TEST_FLAGS[@]}" -c "$LINKING/loops_main.c"
    gcc loops_main.o "$LINKING/arrays.c" "${link[@]}" -o arrays
    for level in b c d; do
        vectorise $level
        gcc loops_main.o loops-$level.o "${link[@]}" -o loops-$level
    done
}

# runs_on CPU 'CODE_PATH VECTOR_UNIT' LEVEL...
runs_on() {
    qemu-x86_64 -cpu "$1" ./cases
    equal "$(qemu-x86_64 -cpu "$1" ./arrays)" "$2: 0 differences"
    for level in "${@:3}"; do
        qemu-x86_64 -cpu "$1" "./loops-$level"
    done
}

if is_x86_64; then
    check 'programs for a default build' builds
    check 'SSE2 only' runs_on qemu64 'plain sse2' b
    check 'AVX without FMA' runs_on SandyBridge 'plain avx' b c
    check 'AVX2 and FMA' runs_on Haswell 'fma avx2' b c d
    check 'AVX2 without FMA' runs_on Haswell,-fma 'plain avx' b c d
    check 'FMA without AVX2' runs_on Haswell,-avx2 'plain avx' b c
    check 'AVX that the kernel has not turned on' runs_on Haswell,-xsave 'plain sse2' b
else
    skip 'older x86-64 CPUs' 'this is not x86-64'
fi
finish
