/* Range reduction below 2^REDUCIBLE_EXPONENT. */

/* What is left of an angle after a whole number of steps, and whether that number is odd. */
typedef struct {
    real rest;
    sign_flag odd;
} reduced_angle;

/* x - count * quarters * pi/2. Wherever the result cancels, the early steps are exact, so it keeps
 * its relative accuracy next to a zero.
 *
 * No double is closer than 2^-61 to a multiple of pi/2, so two fused parts leave a relative error
 * under 2^26 * 2^-109 / 2^-61 = 2.4e-7, which precision 5 can spare. */
INLINE real subtract_multiple(real x, real count, int quarters)
{
    int parts = TERM_COUNT(half_pi_parts) - (FUSED && FORMAT == 64 && PRECISION <= 5);
    UNROLL
    for (int i = 0; i < parts; i++) {
        x = multiply_add(count, splat((lane)-quarters * half_pi_parts[i]), x);
    }
    return x;
}
