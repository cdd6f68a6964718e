/* Times libfastm beside glibc and SLEEF, through each shared library's exported names, and prints
 * CSV. The contenders take turns, and each keeps its fastest pass: noise only ever adds time.
 *
 * usage: speed SUITE BUILD_FOLDER PRECISION...     where SUITE is scalar, wide, vector, array, all
 */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "speed.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define TWO_PI 6.283185307179586476925L

enum { MOST_ELEMENTS = 65536, IN_CACHE = 1024, MOST_CONTENDERS = 24, NAME_SIZE = 4096 };

static const struct function {
    const char *name;
    enum signature signature;
    long double limit;
} functions[] = {
    {"sin", UNARY, TWO_PI}, {"cos", UNARY, TWO_PI},
    {"tan", UNARY, TWO_PI}, {"asin", UNARY, 1},
    {"acos", UNARY, 1},     {"atan", UNARY, 10},
    {"atan2", BINARY, 10},  {"sincos", TWO_POINTERS, TWO_PI},
};

/* One way to call the functions. */
static const struct form {
    const char *suite;
    const char *label;
    const char *suffix;
    const struct loops *loops;
    size_t count;
    int rounds;
    const char *vector_prefix;
    const char *sleef_suffixes[2];
} forms[] = {
    {"scalar", "scalar", "f", &float_loops, MOST_ELEMENTS, 25, NULL, {"f_u35", "f1_u35purecfma"}},
    {"scalar", "scalar", "", &double_loops, MOST_ELEMENTS, 25, NULL, {"_u35", "d1_u35purecfma"}},
    {"wide", "scalar", "l", &long_double_loops, MOST_ELEMENTS, 3, NULL, {NULL}},
#ifdef __x86_64__
    {"wide", "scalar", "f128", &float128_loops, MOST_ELEMENTS, 3, NULL, {NULL}},
    {"vector", "avx2", "f", &float_avx2_loops, IN_CACHE, 50, "_ZGVdN8", {"f8_u35avx2"}},
    {"vector", "avx2", "", &double_avx2_loops, IN_CACHE, 50, "_ZGVdN4", {"d4_u35avx2"}},
    {"vector", "avx512", "f", &float_avx512_loops, IN_CACHE, 50, "_ZGVeN16", {"f16_u35avx512f"}},
    {"vector", "avx512", "", &double_avx512_loops, IN_CACHE, 50, "_ZGVeN8", {"d8_u35avx512f"}},
#endif
    {"array", "array-1024", "f", &float_array_loops, IN_CACHE, 50, NULL, {NULL}},
    {"array", "array-1024", "", &double_array_loops, IN_CACHE, 50, NULL, {NULL}},
    {"array", "array-10240", "f", &float_array_loops, (size_t)10 * IN_CACHE, 50, NULL, {NULL}},
    {"array", "array-10240", "", &double_array_loops, (size_t)10 * IN_CACHE, 50, NULL, {NULL}},
};

struct contender {
    const char *library;
    const char *precision;
    any_function function;
    enum signature signature;
};

struct field {
    struct contender contenders[MOST_CONTENDERS];
    size_t count;
};

static const char *build_folder;
static char **precisions;

static int is_suite(const struct form *form, const char *suite)
{
    return strcmp(form->suite, suite) == 0;
}

static int can_run(const struct form *form)
{
#ifdef __x86_64__
    if (strcmp(form->label, "avx512") == 0) {
        return __builtin_cpu_supports("avx512f");
    }
    if (strcmp(form->label, "avx2") == 0) {
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    }
#endif
    return form != NULL;
}

static any_function load(const char *path, const char *symbol)
{
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    void *address = library ? dlsym(library, symbol) : NULL;
    if (!address) {
        fprintf(stderr, "speed: %s\n", dlerror());
        exit(1);
    }
    return (any_function)address;
}

static void enter(struct field *field, struct contender contender)
{
    if (field->count == MOST_CONTENDERS) {
        fprintf(stderr, "speed: too many precisions\n");
        exit(2);
    }
    field->contenders[field->count++] = contender;
}

static struct field gather(const struct form *form, const struct function *function)
{
    struct field field = {.count = 0};
    enum signature signature = function->signature;
    int is_array = is_suite(form, "array");
    char symbol[NAME_SIZE];
    char path[NAME_SIZE];
    if (form->vector_prefix) {
        snprintf(symbol, sizeof symbol, "%s%s_%s%s", form->vector_prefix,
                 signature == BINARY ? "vv" : "v", function->name, form->suffix);
    } else {
        snprintf(symbol, sizeof symbol, is_array ? "fastm_%s%s_array" : "%s%s", function->name,
                 form->suffix);
    }

    for (char **precision = precisions; *precision; precision++) {
        snprintf(path, sizeof path, "%s/%s-p%s.so", build_folder,
                 is_array ? "bench/arrays/libarrays" : "lib/fastm/libfastm", *precision);
        enter(&field, (struct contender){"fastm", *precision, load(path, symbol), signature});
    }
    if (is_array) {
        return field;
    }
    any_function glibc = load(form->vector_prefix ? "libmvec.so.1" : "libm.so.6", symbol);
    enter(&field, (struct contender){"glibc", "", glibc, signature});
    enter(&field, (struct contender){"empty", "", form->loops->empty, UNARY});
    for (size_t i = 0; i < COUNT_OF(form->sleef_suffixes) && form->sleef_suffixes[i]; i++) {
        snprintf(symbol, sizeof symbol, "Sleef_%s%s", function->name, form->sleef_suffixes[i]);
        enter(&field, (struct contender){i ? "sleef-fma" : "sleef", "", load("libsleef.so", symbol),
                                         signature == TWO_POINTERS ? RETURNS_PAIR : signature});
    }
    return field;
}

/* Uniform in [-1, 1), by Marsaglia's xorshift. */
static long double next_random(uint64_t *state)
{
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    return (long double)*state / 0x1p63L - 1;
}

static struct buffers fill(const struct form *form, const struct function *function, int is_sweep)
{
    /* Staggered, so that a store never shares the low address bits of the next loads. */
    enum { STRIDE = MOST_ELEMENTS * 16 + 1024 };
    static _Alignas(64) unsigned char memory[4][STRIDE];
    uint64_t state = 0x2545f4914f6cdd1d;
    for (size_t i = 0; i < form->count; i++) {
        long double position = ((long double)i * 2 + 1) / (long double)form->count - 1;
        /* atan2 sweeps y along a parabola, through all eight octants. */
        long double x = is_sweep ? position : next_random(&state);
        long double y = is_sweep ? 2 * position * position - 1 : next_random(&state);
        form->loops->store(memory[2], i, x * function->limit);
        form->loops->store(memory[3], i, y * function->limit);
    }
    return (struct buffers){memory[2], memory[3], memory[0], memory[1], form->count};
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static void race(const struct form *form, const struct function *function, int is_sweep,
                 int chained)
{
    struct field field = gather(form, function);
    struct buffers data = fill(form, function, is_sweep);
    size_t passes = MOST_ELEMENTS / form->count;
    double best[MOST_CONTENDERS] = {0};
    for (int round = 0; round < form->rounds; round++) {
        for (size_t i = 0; i < field.count; i++) {
            const struct contender *contender = &field.contenders[i];
            double start = now();
            for (size_t pass = 0; pass < passes; pass++) {
                form->loops->run(contender->function, &data, contender->signature, chained);
            }
            double each = (now() - start) / (double)(passes * form->count);
            best[i] = round == 0 || each < best[i] ? each : best[i];
        }
    }
    for (size_t i = 0; i < field.count; i++) {
        printf("%s,%s,%s,%s,%s,%s,%s,%.4f\n", form->label, function->name, form->suffix,
               is_sweep ? "sweep" : "random", chained ? "latency" : "throughput",
               field.contenders[i].library, field.contenders[i].precision, best[i]);
    }
}

static void run_form(const struct form *form)
{
    for (const struct function *function = functions; function < functions + COUNT_OF(functions);
         function++) {
        /* The vector sincos takes vectors of pointers, which SLEEF has no counterpart for. */
        if (form->vector_prefix && function->signature == TWO_POINTERS) {
            continue;
        }
        race(form, function, 0, 0);
        if (form->count == MOST_ELEMENTS) {
            race(form, function, 1, 0);
            race(form, function, 0, 1);
        }
        if (is_suite(form, "scalar")) {
            race(form, function, 1, 1);
        }
    }
}

int main(int argc, char **argv)
{
    if (argc < 4) {
        fprintf(stderr, "usage: speed scalar|wide|vector|array|all BUILD_FOLDER PRECISION...\n");
        return 2;
    }
    build_folder = argv[2];
    precisions = argv + 3;
    puts("form,function,suffix,input,measure,library,precision,ns");
    int is_known = 0;
    for (const struct form *form = forms; form < forms + COUNT_OF(forms); form++) {
        if (!is_suite(form, argv[1]) && strcmp(argv[1], "all") != 0) {
            continue;
        }
        is_known = 1;
        fprintf(stderr, "%s %s sin%s and its kin\n", can_run(form) ? "timing" : "this CPU lacks",
                form->label, form->suffix);
        if (can_run(form)) {
            run_form(form);
        }
    }
    if (!is_known) {
        fprintf(stderr, "speed: there is no suite '%s'\n", argv[1]);
    }
    return is_known ? 0 : 2;
}
