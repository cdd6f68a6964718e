/* The array functions: the scalar bits, at any length and alignment, and nothing touched outside.
 */
#include "suite.h"

#include "../../libfastm/instance/selection.h"

#include <fastm.h>
#include <fenv.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Three vectors of the widest unit, and a remainder. */
enum { LONGEST = 53, UNTOUCHED = 0xa5 };

typedef void (*any_function)(void);
enum kind { UNARY, BINARY, PAIR };

/* clang-format off */
#define BOTH_TYPES(name, algorithm, kind, ...)                                                     \
    {#name "f", kind, sizeof(float), (any_function)fastm_##name##f_array,                          \
     (any_function)fastm_##name##f},                                                               \
    {#name, kind, sizeof(double), (any_function)fastm_##name##_array, (any_function)fastm_##name},
/* clang-format on */

static const struct function {
    const char *name;
    enum kind kind;
    size_t size;
    any_function array;
    any_function scalar;
} functions[] = {EACH_FUNCTION(HAS_VECTOR_ALGORITHM, BOTH_TYPES, )};

/* x and y are read, and first and second written, as far as the function has them. */
struct operands {
    char *x;
    char *y;
    char *first;
    char *second;
};

static void call_array(const struct function *f, struct operands o, size_t n)
{
    if (f->kind == UNARY) {
        ((void (*)(void *, void *, size_t))f->array)(o.first, o.x, n);
    } else if (f->kind == BINARY) {
        ((void (*)(void *, void *, void *, size_t))f->array)(o.first, o.y, o.x, n);
    } else {
        ((void (*)(void *, void *, void *, size_t))f->array)(o.first, o.second, o.x, n);
    }
}

static void call_scalar(const struct function *f, void *x, void *y, void *first, void *second)
{
    int is_float = f->size == sizeof(float);
    if (f->kind == UNARY && is_float) {
        *(float *)first = ((float (*)(float))f->scalar)(*(float *)x);
    } else if (f->kind == UNARY) {
        *(double *)first = ((double (*)(double))f->scalar)(*(double *)x);
    } else if (f->kind == BINARY && is_float) {
        *(float *)first = ((float (*)(float, float))f->scalar)(*(float *)y, *(float *)x);
    } else if (f->kind == BINARY) {
        *(double *)first = ((double (*)(double, double))f->scalar)(*(double *)y, *(double *)x);
    } else if (is_float) {
        ((void (*)(float, void *, void *))f->scalar)(*(float *)x, first, second);
    } else {
        ((void (*)(double, void *, void *))f->scalar)(*(double *)x, first, second);
    }
}

/* Ordinary arguments, and if `has_rare`, some of every other kind among them. */
static void fill(const struct function *f, void *elements, size_t n, int has_rare)
{
    const double rare[] = {0,    -0.0,  1,     -1,     1e-12,    -1e-42,    5e-324,     7e5,
                           3e10, -1e30, 1e300, M_PI_2, HUGE_VAL, -HUGE_VAL, (double)NAN};
    for (size_t i = 0; i < n; i++) {
        double value = has_rare && next_random() % 5 == 0 ? rare[next_random() % COUNT_OF(rare)]
                       : has_rare                         ? random_between(-20, 20)
                                                          : random_between(-1, 1);
        if (f->size == sizeof(float)) {
            ((float *)elements)[i] = (float)value;
        } else {
            ((double *)elements)[i] = value;
        }
    }
}

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

/* One page between two that fault. */
static char *guarded_page(void)
{
    char *pages = mmap(NULL, 3 * page_size(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(pages != MAP_FAILED);
    ck_assert_int_eq(mprotect(pages + page_size(), page_size(), PROT_READ | PROT_WRITE), 0);
    return pages + page_size();
}

static void expect_scalar_bits(const struct function *f, struct operands o, size_t n, int has_rare)
{
    double first[LONGEST];
    double second[LONGEST];
    fill(f, o.x, n, has_rare);
    fill(f, o.y, n, has_rare);
    for (size_t at = 0; at < n * f->size; at += f->size) {
        call_scalar(f, o.x + at, o.y + at, (char *)first + at, (char *)second + at);
    }
    call_array(f, o, n);
    EXPECT(memcmp(o.first, first, n * f->size) == 0, "%s of %zu elements", f->name, n);
    EXPECT(f->kind != PAIR || memcmp(o.second, second, n * f->size) == 0,
           "%s's cosines of %zu elements", f->name, n);
}

/* The arrays start at a guard page or end at one, so that the lengths give every alignment. */
START_TEST(any_length_stays_inside_its_arrays)
{
    const struct function *f = &functions[_i];
    struct operands pages = {guarded_page(), guarded_page(), guarded_page(), guarded_page()};
    for (size_t n = 0; n <= LONGEST; n++) {
        for (int variation = 0; variation < 4; variation++) {
            size_t length = n * f->size;
            size_t at = variation % 2 ? page_size() - length : 0;
            memset(pages.first, UNTOUCHED, page_size());
            expect_scalar_bits(
                f,
                (struct operands){pages.x + at, pages.y + at, pages.first + at, pages.second + at},
                n, variation / 2);
            char neighbour = pages.first[at ? at - 1 : length];
            EXPECT((unsigned char)neighbour == UNTOUCHED, "%s wrote outside %zu elements", f->name,
                   n);
        }
    }
}
END_TEST

START_TEST(an_output_may_be_an_input)
{
    char *x = guarded_page();
    char *y = guarded_page();
    for (size_t n = 0; n <= LONGEST; n++) {
        expect_scalar_bits(&functions[_i], (struct operands){x, y, x, y}, n, 1);
        expect_scalar_bits(&functions[_i], (struct operands){x, y, y, x}, n, 1);
    }
}
END_TEST

START_TEST(every_rounding_mode_gives_the_scalar_bits)
{
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    struct operands pages = {guarded_page(), guarded_page(), guarded_page(), guarded_page()};
    for (size_t i = 0; i < 50 * COUNT_OF(modes); i++) {
        fesetround(modes[i % COUNT_OF(modes)]);
        expect_scalar_bits(&functions[_i], pages, LONGEST, 1);
    }
}
END_TEST

START_TEST(no_elements_need_no_arrays_and_padding_raises_nothing)
{
    const struct function *f = &functions[_i];
    struct operands pages = {guarded_page(), guarded_page(), guarded_page(), guarded_page()};
    call_array(f, (struct operands){NULL, NULL, NULL, NULL}, 0);
    /* A half is in every function's domain, as a zero in the padding would not be. */
    const double half = 0.5;
    const float float_half = 0.5f;
    memcpy(pages.x, f->size == sizeof half ? (const void *)&half : &float_half, f->size);
    pages.y = pages.x;
    feclearexcept(FE_ALL_EXCEPT);
    call_array(f, pages, 1);
    ck_assert_int_eq(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), 0);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create(fastm_vector_unit());
    tcase_add_loop_test(tests, any_length_stays_inside_its_arrays, 0, COUNT_OF(functions));
    tcase_add_loop_test(tests, an_output_may_be_an_input, 0, COUNT_OF(functions));
    tcase_add_loop_test(tests, every_rounding_mode_gives_the_scalar_bits, 0, COUNT_OF(functions));
    tcase_add_loop_test(tests, no_elements_need_no_arrays_and_padding_raises_nothing, 0,
                        COUNT_OF(functions));
    return run_case("arrays", tests);
}
