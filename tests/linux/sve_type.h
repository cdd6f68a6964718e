/* Included once for each TYPE. */

/* Stores the results of the active lanes. */
static void NAME(call)(struct callee callee, TYPE *first, TYPE *second, VECTOR x, VECTOR y,
                       svbool_t active)
{
    if (callee.shape == UNARY) {
        svst1(active, first, ((VECTOR(*)(VECTOR, svbool_t))callee.function)(x, active));
    } else if (callee.shape == BINARY) {
        svst1(active, first, ((VECTOR(*)(VECTOR, VECTOR, svbool_t))callee.function)(x, y, active));
    } else {
        ((void (*)(VECTOR, TYPE *, TYPE *, svbool_t))callee.function)(x, first, second, active);
    }
}

/* Makes a call with `x` in the lanes of `active` and `idle` in the others. Returns the flags that
 * it raises, and above them its errno. */
static int NAME(effects_of)(struct callee callee, svbool_t active, TYPE x, TYPE idle)
{
    static TYPE out[2][256 / sizeof(TYPE)];
    VECTOR lanes = svsel(active, DUPLICATE(x), DUPLICATE(idle));
    errno = 0;
    feclearexcept(FE_ALL_EXCEPT);
    NAME(call)(callee, out[0], out[1], lanes, lanes, active);
    return fetestexcept(FE_ALL_EXCEPT) | errno << 16;
}

/* One active lane has the effects of a whole vector of its value. */
static void NAME(check_inactive_lanes)(struct callee callee)
{
    const TYPE idle[] = {INFINITY, -2, 0.3F, 0x1p-140F, (TYPE)0x1p-1060, 0x1p100F};
    const int ordinary = NAME(effects_of)(callee, svptrue_b8(), 0.3F, 0);
    const int infinite = NAME(effects_of)(callee, svptrue_b8(), INFINITY, 0);
    assert((ordinary & ~FE_INEXACT) == 0);
    for (int lane = 0; lane < LANES; lane++) {
        svbool_t only = svcmpeq(svptrue_b8(), INDEX(0, 1), lane);
        for (size_t i = 0; i < sizeof idle / sizeof *idle; i++) {
            assert(NAME(effects_of)(callee, only, NAN, idle[i]) == 0);
            assert(NAME(effects_of)(callee, only, 0.3F, idle[i]) == ordinary);
            assert(NAME(effects_of)(callee, svpfalse_b(), 0, idle[i]) == 0);
        }
        assert(NAME(effects_of)(callee, only, INFINITY, 0.3F) == infinite);
    }
}

/* Each vector takes two calls, under a random mask and then its complement. The first call's
 * results are lost if sincos writes to an inactive lane. */
static void NAME(run)(struct callee callee, TYPE *first, TYPE *second, const TYPE *x, const TYPE *y)
{
    for (int i = 0; i < ELEMENTS; i += LANES) {
        TYPE coins[256 / sizeof(TYPE)];
        long odds = lrand48() % 4;
        for (int lane = 0; lane < LANES; lane++) {
            coins[lane] = lrand48() % 3 < odds;
        }
        svbool_t inside = svcmplt(svptrue_b8(), INDEX(i, 1), ELEMENTS);
        svbool_t some = svcmpeq(inside, svld1(inside, coins), 1);
        svbool_t others = svnot_z(inside, some);
        NAME(call)(callee, first + i, second + i, svld1(some, x + i), svld1(some, y + i), some);
        NAME(call)
        (callee, first + i, second + i, svld1(others, x + i), svld1(others, y + i), others);
    }
}

#undef TYPE
#undef NAME
#undef DUPLICATE
#undef INDEX
