#!/bin/bash
# The standard names set errno where the C library that they are compiled against does.
# shellcheck source=tests/firmware/boards.sh
. "$SOURCE_DIR/tests/firmware/boards.sh"
use_board m4f

cat >domain.c <<'END'
#include <errno.h>
#include <math.h>
int main(void)
{
    volatile float x = 2;
    x = asinf(x);
    return errno == EDOM ? 3 : 0;
}
END

# Debian builds both without errno. The boards' cases require that ours leave it alone too.
sets_no_errno() {
    use_libc "$1"
    firmware app.elf domain.c -lm
    emulate app.elf
}
for libc in picolibc newlib; do
    check "$libc as Debian builds it sets no errno" sets_no_errno $libc
done

# sets_errno FLAG...: in every case that glibc would, with headers that the flags reconfigure.
sets_errno() {
    target_cc "$@" -Wall -Wextra -Werror -DFASTM_PRECISION=3 -DFASTM_EXTRA -DFASTM_NO_EXPLICIT_NAMES \
        -c "$SOURCE_DIR/shim/fastm.c"
    compile_cases '' '--precision 3 --extra --count 10 --long-double 64' target_cc -DLIBM_SETS_ERRNO
    firmware app.elf cases.o subjects.o fastm.o -lm
    emulate app.elf
}

# This is the header that its option want-math-errno gives.
picolibc_with_errno() {
    use_libc picolibc
    sed '/^#define _IEEE_LIBM/d; s/^#undef _WANT_MATH_ERRNO/#define _WANT_MATH_ERRNO/' \
        "/usr/lib/picolibc/$HOST/include/picolibc.h" >picolibc.h
    sets_errno -I.
}
check 'with picolibc configured for errno, ours set it' picolibc_with_errno

# Debian has newlib 3. This macro is how the <math.h> of newlib 4 says that it sets errno.
newlib_with_errno() {
    use_libc newlib
    sets_errno -D_MATH_ERRHANDLING_ERRNO=MATH_ERRNO
}
check 'and with a newlib that says that it sets errno' newlib_with_errno

needs_no_c_library() {
    use_libc newlib
    llvm-nm -ju fastm.o | grep -x __errno
    target_cc -D_MATH_ERRHANDLING_ERRNO=MATH_ERRNO -O1 -DFASTM_{PRECISION=3,ONLY_TRIG,NO_EXPLICIT_NAMES,NO_ERRNO} \
        -c "$SOURCE_DIR/shim/fastm.c"
    equal "$(llvm-nm -ju fastm.o | grep errno)" ''
}
check 'but not under FASTM_NO_ERRNO' needs_no_c_library
finish
