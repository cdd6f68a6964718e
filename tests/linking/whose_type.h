/* Included once for each TYPE, whose standard names end in SUFFIX and ours in OUR_SUFFIX. */
#define STANDARD(function) JOIN(function, SUFFIX)
#define OURS(function) JOIN(fastm_##function, OUR_SUFFIX)

static int STANDARD(foreign_)(name_callback *report)
{
    static const char *const names[] = {
        "sin" TEXT(SUFFIX),  "cos" TEXT(SUFFIX),  "tan" TEXT(SUFFIX),   "asin" TEXT(SUFFIX),
        "acos" TEXT(SUFFIX), "atan" TEXT(SUFFIX), "atan2" TEXT(SUFFIX), "sincos" TEXT(SUFFIX)};
    int differences[8] = {0};
    for (int i = 0; i < ARGUMENTS; i++) {
        TYPE unit = (TYPE)(2 * i + 1 - ARGUMENTS) / (ARGUMENTS + 1);
        TYPE x = 7 * unit;
        TYPE sine = 0;
        TYPE cosine = 0;
        STANDARD(sincos)(x, &sine, &cosine);
        differences[0] += STANDARD(sin)(x) != OURS(sin)(x);
        differences[1] += STANDARD(cos)(x) != OURS(cos)(x);
        differences[2] += STANDARD(tan)(x) != OURS(tan)(x);
        differences[3] += STANDARD(asin)(unit) != OURS(asin)(unit);
        differences[4] += STANDARD(acos)(unit) != OURS(acos)(unit);
        differences[5] += STANDARD(atan)(x) != OURS(atan)(x);
        differences[6] += STANDARD(atan2)(x, 1 - x) != OURS(atan2)(x, 1 - x);
        differences[7] += sine != OURS(sin)(x) || cosine != OURS(cos)(x);
    }
    int count = 0;
    for (int i = 0; i < 8; i++) {
        count += tally(report, names[i], differences[i]);
    }
    return count;
}

#undef OURS
#undef STANDARD
#undef OUR_SUFFIX
#undef SUFFIX
#undef TYPE
