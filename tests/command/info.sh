# shellcheck shell=bash
# fastm info.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

LIB=$BUILD_DIR/lib
compile calls calls -lm -pthread
# A sanitized library needs its runtime.
read -ra LINK_FLAGS <<<"$CFLAGS"

# says FILE NAME TEXT: what info says of one function.
says() {
    ends 0 fastm info "$1"
    equal "$(awk -v name="$2" '$1 == name { $1 = ""; print }' out)" " $3"
}

installation() {
    ends 0 fastm info
    grep -qx "precisions:  $PRECISIONS" out
    grep -qx "default:     ${PRECISION:?}" out
    local version
    version=$(sed -n 's/^REPRODUCIBLE = *//p' "$BUILD_DIR/Makefile")
    grep -qx "same bits:   $([ -n "$version" ] || echo 'not ')reproducible${version:+, version $version}" out
    cat >path.c <<'END'
#include <fastm.h>
#include <stdio.h>
int main(void) { printf("code path:   %s\nvector unit: %s\n", fastm_code_path(), fastm_vector_unit()); }
END
    $CC "${LINK_FLAGS[@]}" -I"$SOURCE_DIR/libfastm/include" -o path path.c "$LIB/libfastm-core.a"
    equal "$(tail -n 2 out)" "$(./path)"
}
check "the precisions and this CPU's code path" installation

imports() {
    says calls sin "imported not libfastm"
    contains "$(cat out)" "dynamically linked program"
    contains "$(cat out)" "from libfastm: 0 of 8."
    compile first calls "${LINK_FLAGS[@]}" -L"$LIB" -lfastm -lm -pthread
    says first atan2 "imported libfastm"
    compile second calls "${LINK_FLAGS[@]}" -L"$LIB" -Wl,--no-as-needed -lm -lfastm -pthread
    says second atan2 "imported not libfastm"
    contains "$(cat out)" "link with -lfastm -lm"
    compile calls.o calls -c
    says calls.o sin "imported decided at link time"
}
check "imports are ours only when libfastm is linked ahead of libm" imports

only_exported_names() {
    mkdir old
    echo 'double sin(double x) { return x; }' >small.c
    $CC -fno-builtin -shared -fPIC -Wl,-soname,libfastm.so.0 -o old/libfastm.so.0 small.c
    compile partly calls old/libfastm.so.0 -Wl,-rpath,"$PWD/old" -lm -pthread
    says partly sin "imported libfastm"
    says partly cos "imported not libfastm"
    $CC -fno-builtin -shared -fPIC -Wl,-soname,libfastm-plugin.so -o old/other.so small.c
    says old/other.so sin "contained not libfastm"
    # A masked vector function and a precision that do not exist.
    echo 'void _ZGVbM2v_sin(void), fastm_sin_p6(void), fastm_sin_p5(void);
        void use(void) { _ZGVbM2v_sin(); fastm_sin_p6(); fastm_sin_p5(); }' >names.c
    $CC -shared -fPIC -o names.so names.c -L"$LIB" -Wl,--no-as-needed -lfastm -lfastm-core
    says names.so _ZGVbM2v_sin "imported not libfastm"
    says names.so fastm_sin_p6 "imported not libfastm"
    says names.so fastm_sin_p5 "imported libfastm"
}
check "only a name that libfastm exports is credited to it" only_exported_names

libraries() {
    mkdir -p app/bin app/lib
    compile app/lib/libplugin.so plugin -shared -fPIC -lm
    $CC -shared -o app/lib/libmiddle.so -x c /dev/null -Lapp/lib -Wl,--no-as-needed -lplugin
    local link=(-Lapp/lib "-Wl,--no-as-needed,-rpath-link,app/lib,-rpath,\$ORIGIN/../lib" -lmiddle)
    compile app/bin/inherits load_plugin -Wl,--disable-new-dtags "${link[@]}"
    PATH=$PATH:$PWD/app/bin says inherits sin "imported not libfastm"
    contains "$(cat out)" "/lib/libplugin.so: library that it loads"
    # A runpath serves only the file that has it.
    compile app/bin/direct load_plugin "${LINK_FLAGS[@]}" -Wl,--enable-new-dtags "${link[@]}" -L"$LIB" -lfastm
    ends 0 fastm info app/bin/direct
    contains "$(cat out)" "libplugin.so: not found"
    LD_LIBRARY_PATH=app/lib says app/bin/direct sin "imported libfastm"
}
check "a program is found in PATH, and its libraries where the loader looks" libraries

sanitizer_is_no_owner() {
    echo 'void sincos(double, double *, double *); int main(void) { double x; sincos(1, &x, &x); }' >pair.c
    gcc -fsanitize=address -fno-builtin -o pair pair.c -L"$LIB" -Wl,--no-as-needed -lfastm -lm
    says pair sincos "imported libfastm"
}
check "a sanitizer's wrapper of sincos is looked through" sanitizer_is_no_owner

contained() {
    compile ours calls "${LINK_FLAGS[@]}" "$LIB/libfastm.a" -lm -pthread
    says ours tanf "contained libfastm"
    compile theirs calls -static -lm -pthread
    says theirs tanf "contained not libfastm"
    contains "$(cat out)" "Preloading cannot work: it is statically linked"
    compile explicit load_plugin "${LINK_FLAGS[@]}" -Wl,-u,fastm_sin_p5 "$LIB/libfastm-core.a"
    says explicit fastm_sin_p5 "contained libfastm"
    strip -o shim.so "$LIB/libfastm.so"
    says shim.so sin "contained libfastm"
    says "$($CC -print-file-name=libm.so.6)" sin "contained not libfastm"
}
check "contained functions are told apart" contained

stripped() {
    strip theirs
    ends 1 fastm info theirs
    contains "$(cat out)" "stripped, so what it contains is not known"
    ends 0 fastm info "$(type -P true)"
    contains "$(cat out)" "imports no trig function"
    llvm-objcopy --strip-sections calls headless
    ends 1 fastm info headless
    contains "$(cat out)" "stripped, so what it contains is not known"
    ends 0 fastm run ./headless print
    equal "$(cat err)" ""
}
check "a stripped file gives what can be known, and says what cannot" stripped

# firmware BYTE-ORDER-FLAG
firmware() {
    cat >image.c <<'END'
float sinf(float x) { return x; }
__attribute__((alias("sinf"), visibility("hidden"))) float fastm_shim_sinf(float);
float cosf(float x) { return x + x - x; }
float tan = 1;
END
    arm-none-eabi-gcc "$1" -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -fno-builtin -nostdlib -e sinf -o image image.c
    says image sinf "contained libfastm"
    says image cosf "contained not libfastm"
    contains "$(cat out)" "firmware image for ARM"
    contains "$(cat out)" "1 of 2."
}
check "a little-endian firmware image" firmware -mlittle-endian
check "a big-endian firmware image" firmware -mbig-endian

# helpers FLOAT DOUBLE CPU ARGUMENT...: whose arithmetic an image has. The check passes either way.
helpers() {
    echo 'volatile float f; volatile double d;
        void start(void) { f = f * f + (float)(f < 2); d = d * d + d; }' >arithmetic.c
    arm-none-eabi-gcc -O1 -mthumb -mcpu="$3" -fno-builtin -nostdlib -e start -Wl,--gc-sections,-u,sinf \
        -o image arithmetic.c ours.c "${@:4}" -lgcc
    ends 0 fastm info --check image
    equal "$(sed -n 's/^Soft-float helpers for float: from //p' out)" "$1"
    equal "$(sed -n 's/^Soft-float helpers for double: from //p' out)" "$2"
}
soft_float() {
    head -n 2 image.c >ours.c
    helpers "the compiler." "the compiler." cortex-m0
    helpers "libfastm." "libfastm." cortex-m0 "$SOURCE_DIR/shim/soft_float.c"
    helpers "" "libfastm." cortex-m4 -mfloat-abi=hard "$SOURCE_DIR/shim/soft_float.c"
    helpers "the compiler and the SDK or its ROM." "the compiler." cortex-m0 \
        -Wl,--wrap=__aeabi_fmul,--defsym=__wrap___aeabi_fmul=0x1001
}
check "whose soft-float helpers an image has" soft_float

bad_files() {
    refuses 1 "missing: No such file" fastm info missing
    refuses 1 "Is a directory" fastm info .
    mkfifo pipe
    refuses 1 "not a regular file" fastm info pipe
    touch empty
    refuses 1 "not an ELF file" fastm info empty
    refuses 1 "not an ELF file" fastm info "$LIB/libfastm.a"
    local size
    for size in 4 40 100 3000 -1; do
        head -c "$size" calls >short
        refuses 1 "short: damaged ELF file" fastm info short
    done
}
check "a file that is missing, damaged or not ELF gets one line" bad_files

finish
