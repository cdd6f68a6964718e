/* Calls each scalar function named on the command line 40 times, and prints its results, errno,
 * flags and rounding mode. */
#include <fastm.h>

#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { VALUES = 10 };
static const double values[VALUES] = {0,    -0.0,  0.3,    -1,       2.5,
                                      1e30, 1e-40, 1e-310, HUGE_VAL, (double)NAN};

union number {
    float f;
    double d;
    long double l;
    FASTM_FLOAT128 q;
    unsigned long long words[2];
};

/* A function of one argument ignores a second. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define CALL(T, member)                                                                            \
    (is_sincos ? ((void (*)(T, T *, T *))code)((T)a, &results[0].member, &results[1].member)       \
               : (void)(results[0].member = ((T(*)(T, T))code)((T)a, (T)b)))
/* NOLINTEND(bugprone-macro-parentheses) */

static int has_suffix(const char *name, const char *suffix)
{
    const char *finite = strstr(name, "_finite");
    const char *end = finite ? finite : name + strlen(name);
    return end - name > (long)strlen(suffix) &&
           memcmp(end - strlen(suffix), suffix, strlen(suffix)) == 0;
}

static void call(const char *name, void *code, double a, double b, union number results[2])
{
    int is_sincos = strstr(name, "sincos") != NULL;
    if (has_suffix(name, "f128")) {
        CALL(FASTM_FLOAT128, q);
    } else if (has_suffix(name, "l") || has_suffix(name, "f64x")) {
        CALL(long double, l);
    } else if (has_suffix(name, "f") || has_suffix(name, "f32")) {
        CALL(float, f);
    } else {
        CALL(double, d);
    }
}

/* The __*_finite names have no default version. */
static void *find(const char *name)
{
    void *code = dlsym(RTLD_DEFAULT, name);
    static const char *const versions[] = {"GLIBC_2.15", "GLIBC_2.17", "GLIBC_2.26"};
    for (int i = 0; !code && i < 3; i++) {
        code = dlvsym(RTLD_DEFAULT, name, versions[i]);
    }
    return code;
}

int main(int argc, char **argv)
{
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (char **name = argv + 1; name < argv + argc; name++) {
        void *code = find(*name);
        for (int i = 0; code && i < 4 * VALUES; i++) {
            union number results[2];
            memset(results, 0, sizeof results);
            fesetround(modes[i / VALUES]);
            feclearexcept(FE_ALL_EXCEPT);
            feraiseexcept(i / VALUES == 1 ? FE_DIVBYZERO : 0);
            errno = EBUSY;
            call(*name, code, values[i % VALUES], values[(i + i / VALUES) % VALUES], results);
            int error = errno;
            int flags = fetestexcept(FE_ALL_EXCEPT);
            printf("%s %d: %llx %llx %llx %llx errno %d flags %x mode %x\n", *name, i,
                   results[0].words[0], results[0].words[1], results[1].words[0],
                   results[1].words[1], error, flags, fegetround());
        }
    }
    return 0;
}
