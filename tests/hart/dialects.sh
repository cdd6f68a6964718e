#!/bin/bash
# <fastm/hart.h> stands alone, in strict C and C++.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

cat >use.c <<'END'
#include <fastm/hart.h>
int main(void)
{
    return !(fastm_hart_cos_32(0) > 0.999F && fastm_hart_atan_137(0.25) > 0.2449 &&
             (double)fastm_hart_tan_236(1) > 0.9999);
}
END

# works COMPILER FLAG...
works() {
    "$@" -pedantic -Wall -Wextra -Wconversion -Wdouble-promotion -Wshadow -Werror \
        -I"$SOURCE_DIR/libfastm/include" -o use use.c
    ./use
}
check "C99, with no library" works gcc -std=c99
check "C++11, with no library" works g++ -x c++ -std=c++11

# As on 32-bit ARM, where long double is double and there is no wider type.
without_binary128() {
    local flags=(-mlong-double-64 -U__SIZEOF_FLOAT128__ -I"$SOURCE_DIR/libfastm/include")
    gcc "${flags[@]}" -E use.c | sed '/^int main/,$d' >declared.c
    grep -q fastm_hart_cos_147 declared.c
    fails grep -E 'fastm_hart_(cos_202|cos_231|tan_203|tan_236)' declared.c
}
check "a kernel whose digits no type holds is left out" without_binary128
finish
