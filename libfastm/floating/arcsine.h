/* Arcsine and arccosine: one odd polynomial on [0, 1/2]. Beyond that,
 * asin a = pi/2 - 2 asin sqrt((1 - a) / 2). */

/* The arcsine of a or of sqrt((1 - a) / 2), whichever is smaller, for a in (0, 1). The root of a
 * rounded square is the number itself, so both cases take the same steps. */
INLINE real folded_arcsine(real a)
{
    real folded = multiply_add(splat(-LANE_HALF), a, splat(LANE_HALF));
    /* The same number either way. Firmware shares the comparison with its caller. */
    real z = FASTM_HOSTED ? minimum(a * a, folded)
                          : choose(is_greater(a, splat(LANE_HALF)), folded, a * a);
    real root = square_root_of(z);
    /* The root is slow, so it joins in last. */
    return multiply_add(root, z * polynomial_at(z, arcsine_terms, TERM_COUNT(arcsine_terms)), root);
}

INLINE real common_arcsine(real x)
{
    real a = magnitude_of(x);
    real folded = folded_arcsine(a);
    real unfolded = multiply_add(folded, splat(-2), splat(LANE_PI / 2));
    return flip_sign(choose(is_greater(a, splat(LANE_HALF)), unfolded, folded), sign_of(x));
}

INLINE real common_arccosine(real x)
{
    real a = magnitude_of(x);
    real folded = flip_sign(folded_arcsine(a), sign_of(x));
    real nearer_end = choose_by_sign(sign_of(x), splat(LANE_PI), splat(0));
    return choose(is_greater(a, splat(LANE_HALF)), multiply_add(folded, splat(2), nearer_end),
                  LANE_PI / 2 - folded);
}
