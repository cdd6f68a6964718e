/* Calls each vector function named on the command line once, and prints its results, errno and
 * flags. The compiler's -m flag chooses the unit. Lane 0 is -0.5, and the last lane is so large
 * that libmvec hands it to the scalar function. */
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__AVX512F__)
enum { BYTES = 64, POINTER_BYTES = 64 };
#elif defined(__AVX2__)
enum { BYTES = 32, POINTER_BYTES = 32 };
#elif defined(__AVX__)
enum { BYTES = 32, POINTER_BYTES = 16 };
#else
enum { BYTES = 16, POINTER_BYTES = 16 };
#endif

typedef long long vector __attribute__((vector_size(BYTES)));
typedef long long pointers __attribute__((vector_size(POINTER_BYTES)));

union lanes {
    vector all;
    float floats[BYTES / sizeof(float)];
    double doubles[BYTES / sizeof(double)];
};

/* The function ignores the vectors of pointers that it does not need. */
static void call_x86_sincos(void *code, vector x, size_t lanes, union lanes results[2])
{
    char *targets[8 * sizeof(pointers) / sizeof(char *)] = {NULL};
    for (size_t i = 0; i < 2 * lanes; i++) {
        targets[i] = (char *)results + i * (BYTES / lanes);
    }
    pointers p[8];
    memcpy(p, targets, sizeof p);
    ((void (*)(vector, pointers, pointers, pointers, pointers, pointers, pointers, pointers,
               pointers))code)(x, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
}

static void call(const char *name, void *code)
{
    size_t lanes = strtoul(name + strlen("_ZGVbN"), NULL, 10);
    union lanes x = {{0}};
    for (size_t i = 0; i < lanes; i++) {
        double value = i == lanes - 1 ? 0x1p100 : -0.5 + (double)i / 16;
        if (name[strlen(name) - 1] == 'f') {
            x.floats[i] = (float)value;
        } else {
            x.doubles[i] = value;
        }
    }
    union lanes results[2] = {{{0}}, {{0}}};
    feclearexcept(FE_ALL_EXCEPT);
    errno = EBUSY;
    if (strstr(name, "vvv_")) {
        call_x86_sincos(code, x.all, lanes, results);
    } else if (strstr(name, "sincos")) {
        ((void (*)(vector, void *, void *))code)(x.all, &results[0], &results[1]);
    } else {
        results[0].all = ((vector(*)(vector, vector))code)(x.all, x.all);
    }
    int error = errno;
    printf("%s: errno %d flags %x", name, error, fetestexcept(FE_ALL_EXCEPT));
    for (size_t i = 0; i < BYTES / sizeof(long long); i++) {
        printf(" %llx %llx", results[0].all[i], results[1].all[i]);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    for (char **name = argv + 1; name < argv + argc; name++) {
        void *code = dlsym(RTLD_DEFAULT, *name);
        if (!code) {
            return 1;
        }
        call(*name, code);
    }
    return 0;
}
