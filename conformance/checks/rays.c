#include "rays.h"

#include "../../tools/common/count_of.h"

/* These need no true value, so many are cheap. */
enum { LEAST_RAYS = 4000, MOST_BITS = 63 };

/* A point and a factor: integers, each times a power of two. */
struct ray {
    long y, x, factor;
    int y_exponent, x_exponent, factor_exponent;
};

/* False unless the type holds integer * factor * 2^exponent. */
static bool scale(const struct format *format, long integer, long factor, int exponent, number *out)
{
    MPFR_DECL_INIT(exact, 128);
    MPFR_DECL_INIT(held, 128);
    mpfr_set_si_2exp(exact, integer, exponent, MPFR_RNDN);
    mpfr_mul_si(exact, exact, factor, MPFR_RNDN);
    *out = from_mpfr(format, exact, MPFR_RNDN);
    to_mpfr(held, format, *out);
    return mpfr_equal_p(exact, held) != 0;
}

static void check_ray(struct subject *subject, const struct inputs *inputs, struct ray ray)
{
    const struct function *function = subject->function;
    const struct format *format = function->format;
    struct arguments points[2];
    number angles[2];
    for (int i = 0; i < 2; i++) {
        const long factor = i == 0 ? 1 : ray.factor;
        if (!scale(format, ray.y, factor, ray.y_exponent + i * ray.factor_exponent,
                   &points[i].at[0]) ||
            !scale(format, ray.x, factor, ray.x_exponent + i * ray.factor_exponent,
                   &points[i].at[1]) ||
            !is_wanted(inputs, points[i])) {
            return;
        }
        angles[i] = call(function, &subject->standard.entry, points[i], NEAREST).result;
    }
    if (is_first_failure(subject->findings, RULE_ONE_RAY, angles[0] == angles[1])) {
        describe(subject->findings, RULE_ONE_RAY, "%s(%s) = %s, but %s(%s) = %s", function->label,
                 arguments_text(function, points[0]).chars, to_hex(format, angles[0]).chars,
                 function->label, arguments_text(function, points[1]).chars,
                 to_hex(format, angles[1]).chars);
    }
}

static long random_factor(struct inputs *inputs, int most_bits)
{
    most_bits = most_bits < MOST_BITS ? most_bits : MOST_BITS;
    return (long)random_of_length(&inputs->random, random_between(&inputs->random, 1, most_bits));
}

/* In turn: small integers, long ones, a steep or flat ray, and one that reaches an end of the type.
 */
static struct ray random_ray(struct inputs *inputs, uint64_t index)
{
    const struct format *format = inputs->function->format;
    struct random *random = &inputs->random;
    const int bits = index % 4 == 0 ? 7 : random_between(random, 2, format->precision - 2);
    struct ray ray = {0};
    ray.y = random_factor(inputs, bits) * (random_sign(inputs) == 0 ? 1 : -1);
    ray.x = random_factor(inputs, bits) * (random_sign(inputs) == 0 ? 1 : -1);
    ray.factor = random_factor(inputs, index % 4 == 0 ? 7 : format->precision - bits) | 1;
    if (index % 4 == 2) {
        const int reach =
            index % 8 == 2 ? format->precision : max_exponent(format) / 2 + format->precision;
        ray.y_exponent = random_between(random, -reach, reach);
        ray.x_exponent = -ray.y_exponent;
    } else if (index % 4 == 3) {
        const int inward = random_between(random, 0, 2 * format->precision);
        ray.factor_exponent =
            index % 8 == 3 ? least_exponent(format) + inward : max_exponent(format) - inward;
    }
    return ray;
}

void check_rays(struct subject *subject, struct inputs *inputs)
{
    /* Builds have got these wrong. */
    static const struct ray known[] = {{.y = 7, .x = 18, .factor = 7},
                                       {.y = -13, .x = 28, .factor = 11}};
    const struct options *options = subject->options;
    if (!has_trait(subject->function, HAS_ONE_ANGLE_PER_RAY) ||
        subject->function->is_reproducible || options->selection.is_firmware ||
        !options->environments[NEAREST]) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        check_ray(subject, inputs, known[i]);
    }
    for (uint64_t i = 0; i < LEAST_RAYS + options->count; i++) {
        check_ray(subject, inputs, random_ray(inputs, i));
    }
}
