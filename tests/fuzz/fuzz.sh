# shellcheck shell=bash
# Each parser under libFuzzer, AddressSanitizer and UBSan: a few thousand inputs from a fixed seed,
# or with FUZZ_SECONDS that long on random ones. FUZZ_TARGETS chooses among them.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

CLANG=(clang -std=gnu11 -D_GNU_SOURCE -O1 -gline-tables-only -Wall -Wextra -Werror
    "-fsanitize=fuzzer,address,undefined" -fno-sanitize-recover=all -Dexit=refuse_input)
read -ra INCLUDES < <(pkg-config --cflags-only-I glib-2.0 | sed 's/^-I/-isystem/; s/ -I/ -isystem/g')
read -ra LIBRARIES < <(pkg-config --libs glib-2.0 libelf sndfile libpng)
CLANG+=("${INCLUDES[@]}")
TOOLS=$SOURCE_DIR/tools
PROGRAMS=$SOURCE_DIR/tests/command/programs
"${CLANG[@]}" -c "$SOURCE_DIR/tests/fuzz/harness.c" "$TOOLS"/{common/*,support/{files,strings}}.c "$TOOLS"/elf/*.c
SHARED=("$SCRATCH"/*.o)
echo 'float sinf(float x) { return x; } float other;' >small.c

# Each of these writes its seeds to the current folder, and sets SOURCES.

elf() {
    local small=(-Os -nostdlib "-Wl,-z,max-page-size=16,-z,noseparate-code")
    gcc "${small[@]}" -shared -fPIC -fno-builtin -o gnu-hash.so "$PROGRAMS/plugin.c" -lm \
        -Wl,-soname,libfastm.so.0,-rpath,/opt
    gcc "${small[@]}" -fno-builtin -e sinf -o program ../small.c -Wl,--no-as-needed,--hash-style=sysv -lm
    arm-none-eabi-gcc "${small[@]}" -mcpu=cortex-m0 -mbig-endian -e sinf -o big-endian ../small.c
    SOURCES=("$TOOLS"/fastm/{inspect/{names,symbols},info/instruction_set}.c)
}

attributes() {
    arm-none-eabi-gcc -c -mthumb -mcpu=cortex-m7 -mfloat-abi=hard -o m7.o ../small.c
    arm-none-eabi-gcc -c -mcpu=cortex-a9 -mfpu=neon -mfloat-abi=softfp -mbig-endian -o a9.o ../small.c
    riscv64-unknown-elf-gcc -c -march=rv32imafc_zba -mabi=ilp32f -o rv32.o ../small.c
    SOURCES=("$TOOLS"/patch-libm/build_target.c)
}

archive() {
    attributes
    mv a9.o a-name-too-long-for-the-header.o
    llvm-ar --format=gnu rc gnu.a m7.o a-name-*.o
    llvm-ar --format=bsd rc bsd.a a-name-*.o
    rm ./*.o
    SOURCES+=("$TOOLS"/patch-libm/archive.c)
}

outputs() {
    local text count=0
    for text in 'x,y\n1.5e-3,"1,234.5"\n-inf,0x1.8p+1\n' '[[1.  0.5]\n [1.5-100 1.5D+03]]' '1.000,5;-0,05' \
        "-0d30'15.2\"N 12:30:15.2 1\\xc2\\xb0 2'" 'P1 2 1 1 0' 'P3 1 1 9 1 2 5' \
        'P4 3 1\n5' 'P5 1 1 999\n\1\x35'; do
        count=$((count + 1))
        printf '%b\f%b' "$text" "${text//5/6}" >$count
    done
    SOURCES=("$TOOLS"/fastm/tune/{compare.c,text/*.c,media/*.c})
}

vectors() {
    printf 'function\tx\ty\tresult\nsinf\t0.1f\t-\t0.0998334 # rounded\r\natan2l\t-inf\t0x1p-3\tnan\n' >utf-8
    printf '"cosf128"\t1e-4000\t-\t1\n' | iconv -t UTF-16 >utf-16
    SOURCES=("$SOURCE_DIR"/conformance/{inputs/{vectors,rows,request,selection},oracle/*}.c
        -lmpfr -lgmp)
}

# fuzz TARGET
fuzz() {
    local options=(-seed=1 -runs=5000) end
    mkdir "$1"
    cd "$1"
    "$1"
    cd ..
    "${CLANG[@]}" -o "fuzz-$1" "$SOURCE_DIR/tests/fuzz/fuzz_$1.c" "${SHARED[@]}" "${SOURCES[@]}" "${LIBRARIES[@]}" -lm
    end=$((SECONDS + ${FUZZ_SECONDS:-0}))
    # In rounds, since the commands free little before they end.
    while :; do
        [ -z "${FUZZ_SECONDS-}" ] || options=(-runs=10000 -max_total_time=$((end > SECONDS ? end - SECONDS : 1)))
        ASAN_OPTIONS=detect_leaks=0 "./fuzz-$1" "${options[@]}" -timeout=20 -max_len=8192 -close_fd_mask=2 \
            -artifact_prefix="$BUILD_DIR/fuzz-$1-" "$1" 2>&1 | tee -a "$1.log"
        [ $SECONDS -lt $end ] || break
    done
}

for target in ${FUZZ_TARGETS:-elf archive attributes outputs vectors}; do
    check "no input breaks the reader of $target" fuzz "$target"
    awk '$1 == "Done" { runs += $2 } $2 == "DONE" { edges = $4 }
        END { print "# " runs + 0 " inputs, " edges + 0 " edges covered" }' "$target.log"
done

finish
