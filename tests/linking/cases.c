/* Runs MPFR's test cases on a target that has no MPFR: results, errno and exception flags. */
#include "../../conformance/data/cases-preamble.h"
#include "subject.h"

#include <errno.h>
#include <fastm.h>
#include <stdio.h>
#include <string.h>

/* Soft float has no flags, and newlib cannot read them. */
#if defined(__linux__) || (defined(__PICOLIBC__) && (defined(__ARM_FP) || defined(__riscv_flen)))
#define HAS_FLAGS
#include <fenv.h>
#endif

enum { IS_BIG_ENDIAN = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ };

/* From a number to a table's words, which have the least significant first, or back. */
static void copy_number(void *to, const void *from, const struct conform_table *table)
{
    if (!IS_BIG_ENDIAN) {
        memcpy(to, from, table->bytes);
        return;
    }
    for (size_t at = 0; at < table->bytes; at += 4) {
        memcpy((char *)to + at, (const char *)from + table->bytes - 4 - at, 4);
    }
}

static bool accepts(const struct conform_table *table, unsigned index, const uint32_t *words)
{
    unsigned char little_endian[16];
    for (unsigned i = 0; i < sizeof little_endian; i++) {
        little_endian[i] = (unsigned char)(words[i / 4] >> i % 4 * 8);
    }
    return conform_accepts(table, index, little_endian);
}

#define TYPE float
#define CALL call_float
#include "cases_type.h"

#define TYPE double
#define CALL call_double
#include "cases_type.h"

#define TYPE long double
#define CALL call_long_double
#include "cases_type.h"

#ifdef FASTM_FLOAT128
#define TYPE FASTM_FLOAT128
#define CALL call_float128
#include "cases_type.h"
#endif

/* Calls the subject, and says whether it raised the right flags. */
static bool call_with_flags(const struct subject *subject, unsigned index, void *result)
{
#ifdef HAS_FLAGS
    uint32_t traits = conform_traits(subject->table, index);
    feclearexcept(FE_ALL_EXCEPT);
    subject->call(subject, index, result);
    int raised = fetestexcept(FE_ALL_EXCEPT);
    int forbidden = traits & CONFORM_NO_FLAGS ? FE_ALL_EXCEPT : FE_OVERFLOW | FE_DIVBYZERO;
    if (!(traits & (CONFORM_DOMAIN_ERROR | CONFORM_MAY_BE_INVALID))) {
        forbidden |= FE_INVALID;
    }
    if (traits & CONFORM_MAY_OVERFLOW) {
        forbidden &= ~FE_OVERFLOW;
    }
    int required = traits & CONFORM_DOMAIN_ERROR ? FE_INVALID : 0;
    required |= traits & CONFORM_OVERFLOW ? FE_OVERFLOW : 0;
    required |= traits & CONFORM_POLE ? FE_DIVBYZERO : 0;
#ifdef __linux__
    required |= traits & CONFORM_TINY ? FE_UNDERFLOW : 0;
    /* The underflow of sincos is its sine's. */
    forbidden |= traits & CONFORM_NOT_TINY && subject->signature != SINCOS_COS ? FE_UNDERFLOW : 0;
#endif
    return (raised & (forbidden | required)) == required;
#else
    subject->call(subject, index, result);
    return true;
#endif
}

/* Returns what was wrong, or NULL. */
static const char *run_case(const struct subject *subject, unsigned index, uint32_t *result)
{
    uint32_t traits = subjects_set_errno ? conform_traits(subject->table, index) : 0;
    enum { UNTOUCHED = 123 }; /* not 0, so that clearing errno shows */
    errno = UNTOUCHED;
    if (!call_with_flags(subject, index, result)) {
        return "flags";
    }
    const int range_error = traits & CONFORM_RANGE_ERROR ? ERANGE : UNTOUCHED;
    if (errno != (traits & CONFORM_DOMAIN_ERROR ? EDOM : range_error) &&
        !(errno == ERANGE && traits & (CONFORM_MAY_UNDERFLOW | CONFORM_MAY_OVERFLOW))) {
        return "errno";
    }
    return accepts(subject->table, index, result) ? NULL : "result";
}

static void print_bits(const char *label, const struct conform_table *table, const uint32_t *words)
{
    printf(" %s 0x", label);
    for (size_t i = conform_words(table); i-- > 0;) {
        printf("%08lx", (unsigned long)words[i]);
    }
}

/* Returns the number of failures, and prints the first few. */
static unsigned run_subject(const struct subject *subject)
{
    const struct conform_table *table = subject->table;
    unsigned failures = 0;
    for (unsigned i = 0; i < table->count; i++) {
        uint32_t result[4] = {0};
        const char *wrong = run_case(subject, i, result);
        if (wrong != NULL && failures++ < 2) {
            printf("%s: wrong %s:", subject->name, wrong);
            for (unsigned which = 0; which < table->arguments; which++) {
                print_bits("of", table, conform_argument(table, i, which));
            }
            print_bits("got", table, result);
            print_bits("from", table, conform_argument(table, i, table->arguments));
            print_bits("to", table, conform_argument(table, i, table->arguments + 1));
            printf("\n");
        }
    }
    return failures;
}

/* Returns 1 if sincos leaves the unit circle too often, over one turn. */
static unsigned run_circle(const struct subject *subject)
{
    enum { STEPS = 20000 };
    unsigned long outside = 0;
    for (int i = 0; i < STEPS; i++) {
        double pair[2];
        ((void (*)(double, double *, double *))subject->function)(i * 3.1415e-4, pair, pair + 1);
        outside += (unsigned)conform_is_outside_circle(pair[0], pair[1]);
    }
    if (100 * outside <= (unsigned long)CONFORM_CIRCLE_PERCENT * STEPS) {
        return 0;
    }
    printf("%s: outside the unit circle %lu times in %d\n", subject->name, outside, STEPS);
    return 1;
}

int main(void)
{
    unsigned cases = 0;
    unsigned failures = 0;
    for (const struct subject *subject = subjects; subject->name != NULL; subject++) {
        cases += subject->table->count;
        failures += run_subject(subject);
        if (subject->call == call_double && subject->signature == SINCOS_COS &&
            subjects_precision >= CONFORM_CIRCLE_FROM_PRECISION) {
            failures += run_circle(subject);
        }
    }
    printf("%u cases, %u failures\n", cases, failures);
    return failures > 0 || cases == 0;
}
