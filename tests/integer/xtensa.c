/* Runs the cases of `fastm-conform --emit-cases` on an ESP8266's core, under qemu-xtensa and with
 * no C library. Its exit status is 0 if all pass. */
#include "../../libfastm/include/fastm.h"

#if __has_include("cases.h")
#include "cases.h"
#else /* For the linter. */
#include <stddef.h>
#define CONFORM_FLOAT_TABLES(X)
#define CONFORM_DOUBLE_TABLES(X)
#endif

void *memcpy(void *to, const void *from, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        ((volatile char *)to)[i] = ((const char *)from)[i];
    }
    return to;
}

#define CALL_UNARY(function) results[0] = function(x[0])
#define CALL_BINARY(function) results[0] = function(x[0], x[1])
#define CALL_SINCOS_SIN(function) function(x[0], &results[0], &results[1])
#define CALL_SINCOS_COS(function) function(x[0], &results[1], &results[0])
#define RUN_TABLE(function, type, signature, table)                                                \
    for (unsigned i = 0; i < (table).count; i++, count++) {                                        \
        type x[2];                                                                                 \
        type results[2];                                                                           \
        for (unsigned j = 0; j < (table).arguments; j++) {                                         \
            memcpy(&x[j], conform_argument(&(table), i, j), sizeof *x);                            \
        }                                                                                          \
        CALL_##signature(fastm_##function);                                                        \
        failures += !conform_accepts(&(table), i, results);                                        \
    }

int main(void)
{
    int count = 0;
    int failures = 0;
    CONFORM_FLOAT_TABLES(RUN_TABLE)
    CONFORM_DOUBLE_TABLES(RUN_TABLE)
    return count == 0 || failures > 0;
}
