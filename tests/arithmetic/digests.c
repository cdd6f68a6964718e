/* Prints a digest of each operation's results on seeded operands. On a host the FPU computes them,
 * and in firmware the helpers do, so the two must print the same. With -DEACH_RESULT it prints
 * every case, for diff to find the operands that part them.
 *
 * A line that starts with "open" is of conversions that C leaves undefined. Only libgcc on the
 * same core can say what those should be. */
#include <stdbool.h>
#include <stdio.h>

#include "cases.h"
#include "encodings.h"

#ifndef COUNT
#define COUNT 30000
#endif

static struct {
    const char *name;
    uint64_t digest;
} lines[100];
static int line;
static struct pair operands;

/* A small printf may lack long long. */
static void print_bits(uint64_t bits)
{
    printf(" %08lx%08lx", (unsigned long)(bits >> 32), (unsigned long)(bits & 0xffffffff));
}

static void record(const char *name, uint64_t result)
{
    uint64_t mixed = (lines[line].digest ^ result) * 0x9e3779b97f4a7c15;
    lines[line].name = name;
    lines[line++].digest = mixed ^ mixed >> 29;
#ifdef EACH_RESULT
    printf("%s", name);
    print_bits(operands.a);
    print_bits(operands.b);
    print_bits(result);
    printf("\n");
#endif
}

/* The helpers that a compiler may never call are called by name. They take encodings, in the
 * core's registers. BY_NAME(result type, name, operands, the same in C) */
#define CALL_NAMED(type, name, ...)                                                                \
    __extension__({                                                                                \
        extern type name##_(__typeof__(a), __typeof__(a)) __asm__(#name);                          \
        name##_(a, b);                                                                             \
    })
#define IN_C(type, name, ...) (__VA_ARGS__)

#if defined(__arm__)
/* Calls a comparison that answers in the flags, and returns 2 Z + C, or 4 if it changed one of
 * r0 to r3. */
#define CALL_FOR_FLAGS(type, name, ...)                                                            \
    __extension__({                                                                                \
        uint32_t words[4] = {(uint32_t)a, (uint32_t)(sizeof a == 4 ? b : (uint64_t)a >> 32),       \
                             (uint32_t)b, (uint32_t)((uint64_t)b >> 32)};                          \
        register uint32_t r0 __asm__("r0") = words[0];                                             \
        register uint32_t r1 __asm__("r1") = words[1];                                             \
        register uint32_t r2 __asm__("r2") = words[2];                                             \
        register uint32_t r3 __asm__("r3") = words[3];                                             \
        uint32_t flags;                                                                            \
        __asm__ volatile("bl " #name "; mrs %0, apsr"                                              \
                         : "=l"(flags), "+r"(r0), "+r"(r1), "+r"(r2), "+r"(r3)                     \
                         :                                                                         \
                         : "ip", "lr", "cc", "memory");                                            \
        r0 == words[0] && r1 == words[1] && r2 == words[2] && r3 == words[3] ? flags >> 29 & 3     \
                                                                             : 4;                  \
    })
#define ARM CALL_NAMED
#define FLAGS_d CALL_FOR_FLAGS
#else
#define ARM IN_C
#define FLAGS_d IN_C
#endif
/* Beside an FPU these are libgcc's, whose reversed one departs from the ABI. */
#ifdef __ARM_FP
#define FLAGS_f IN_C
#else
#define FLAGS_f FLAGS_d
#endif
#if defined(__arm__) || defined(__riscv)
#define GNU CALL_NAMED
#else
#define GNU IN_C
#endif

#define RECORD(type, result) record(#type " " #result, (uint64_t)(result))
#define RECORD_NUMBER(type, width, result)                                                         \
    record(#type " " #result, plain_##width(bits_##width(result)))

#define RECORD_ALL(type, width, f, sf)                                                             \
    operands = random_pair(&binary##width);                                                        \
    uint##width##_t a = (uint##width##_t)operands.a;                                               \
    uint##width##_t b = (uint##width##_t)operands.b;                                               \
    volatile type x = value_##width(a);                                                            \
    volatile type y = value_##width(b);                                                            \
    RECORD_NUMBER(type, width, x + y);                                                             \
    RECORD_NUMBER(type, width, x - y);                                                             \
    RECORD_NUMBER(type, width, (x * y));                                                           \
    RECORD_NUMBER(type, width, x / y);                                                             \
    RECORD(type, x < y);                                                                           \
    RECORD(type, x <= y);                                                                          \
    RECORD(type, x > y);                                                                           \
    RECORD(type, x >= y);                                                                          \
    RECORD(type, x == y);                                                                          \
    RECORD(type, __builtin_isunordered(x, y));                                                     \
    record(#f "rsub",                                                                              \
           plain_##width(ARM(uint##width##_t, __aeabi_##f##rsub, bits_##width(y - x))));           \
    record("c" #f "cmpeq", FLAGS_##f(, __aeabi_c##f##cmpeq, 2U * (x == y) + !(x < y)));            \
    record("c" #f "cmple", FLAGS_##f(, __aeabi_c##f##cmple, 2U * (x == y) + !(x < y)));            \
    record("c" #f "rcmple", FLAGS_##f(, __aeabi_c##f##rcmple, 2U * (x == y) + !(y < x)));          \
    record("eq" #sf, GNU(int, __eq##sf##2, x != y) == 0);                                          \
    record("ne" #sf, GNU(int, __ne##sf##2, x != y) != 0);                                          \
    record("lt" #sf, GNU(int, __lt##sf##2, -(x < y)) < 0);                                         \
    record("le" #sf, GNU(int, __le##sf##2, !(x <= y)) <= 0);                                       \
    record("gt" #sf, GNU(int, __gt##sf##2, x > y) > 0);                                            \
    record("ge" #sf, GNU(int, __ge##sf##2, -!(x >= y)) >= 0);                                      \
    bool is_int = x >= (type)INT32_MIN && x < (type)0x1p31;                                        \
    bool is_unsigned = x > -1 && x < (type)0x1p32;                                                 \
    RECORD(type, is_int ? (int32_t)x : 0);                                                         \
    RECORD(type, is_unsigned ? (uint32_t)x : 0);                                                   \
    RECORD(open type, (int32_t)x);                                                                 \
    RECORD(open type, (uint32_t)x);                                                                \
    volatile uint64_t n = operands.b = random_integer();                                           \
    RECORD_NUMBER(type, width, (type)(int32_t)n);                                                  \
    RECORD_NUMBER(type, width, (type)(uint32_t)n);                                                 \
    RECORD_NUMBER(type, width, (type)(int64_t)n);                                                  \
    RECORD_NUMBER(type, width, (type)n)

static void record_floats(void)
{
    RECORD_ALL(float, 32, f, sf);
    RECORD_NUMBER(float, 64, (double)x);
}

static void record_doubles(void)
{
    RECORD_ALL(double, 64, d, df);
    RECORD_NUMBER(double, 32, (float)x);
}

int main(void)
{
    for (long i = 0; i < COUNT; i++) {
        line = 0;
        record_floats();
        record_doubles();
    }
    for (int i = 0; i < line; i++) {
        printf("%s:", lines[i].name);
        print_bits(lines[i].digest);
        printf("\n");
    }
    return 0;
}
