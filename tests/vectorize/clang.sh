#!/usr/bin/env bash
# With -fveclib=libmvec -fno-math-errno, clang's loops call our vector names and get the scalar's
# bits. CLANG names another clang to try.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"

cat >loops.c <<'END'
#include <math.h>
#include <string.h>

enum { N = 1003 };

#define COMPARE(type, call)                                                                        \
    do {                                                                                           \
        static type in[N], out[N];                                                                 \
        for (int i = 0; i < N; i++)                                                                \
            in[i] = (type)(i + count) / 37;                                                        \
        for (int i = 0; i < N; i++) {                                                              \
            type x = in[i];                                                                        \
            out[i] = call;                                                                         \
        }                                                                                          \
        for (int i = 0; i < N; i++) {                                                              \
            volatile type x = in[i];                                                               \
            type want = call;                                                                      \
            differs |= memcmp(&want, &out[i], sizeof want) != 0;                                   \
        }                                                                                          \
    } while (0)
#define COMPARE_BOTH(name, ...)                                                                    \
    COMPARE(float, name##f(__VA_ARGS__));                                                          \
    COMPARE(double, name(__VA_ARGS__))

int main(int count, char **arguments)
{
    int differs = 0;
    COMPARE_BOTH(sin, x);
    COMPARE_BOTH(cos, x);
    COMPARE_BOTH(exp, x);
    COMPARE_BOTH(log, x);
    COMPARE_BOTH(pow, x, x / 8);
    return differs;
}
END

loops_reach_us() {
    "${CLANG:-clang}" -O2 -fveclib=libmvec -fno-math-errno -c loops.c
    for name in v_{sin,cos,exp,log} vv_pow; do
        contains "$(nm -u loops.o)" "_ZGVbN2$name"
        contains "$(nm -u loops.o)" "_ZGVbN4${name}f"
    done
    cc_with_build_flags loops.o -lfastm-extra -lfastm -lm -o ours
    ./ours
}

# The control: glibc's vector and scalar functions differ.
libmvec_would_show() {
    cc_with_build_flags loops.o -lm -o theirs
    fails ./theirs
}

if is_x86_64; then
    check "clang's loops have the scalar's bits" loops_reach_us
    check 'loops that went to libmvec would not' libmvec_would_show
else
    skip "clang's loops have the scalar's bits" 'not an x86-64 build'
fi
finish
