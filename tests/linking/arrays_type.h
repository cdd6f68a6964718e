/* Included once for each TYPE. The last row comes first, so a write past the end of a row spoils
 * one that is finished. */
void NAME(loops)(TYPE (*restrict out)[ELEMENTS], const TYPE *restrict x, const TYPE *restrict y)
{
    ARRAY(sincos)(out[SINCOS_SIN], out[SINCOS_COS], x, ELEMENTS);
    ARRAY(atan2)(out[ATAN2], y, x, ELEMENTS);
    ARRAY(atan)(out[ATAN], x, ELEMENTS);
    ARRAY(acos)(out[ACOS], x, ELEMENTS);
    ARRAY(asin)(out[ASIN], x, ELEMENTS);
    ARRAY(tan)(out[TAN], x, ELEMENTS);
    ARRAY(cos)(out[COS], x, ELEMENTS);
    memcpy(out[SIN], x, sizeof out[SIN]);
    ARRAY(sin)(out[SIN], out[SIN], ELEMENTS);
    ARRAY(sin)(out[COS], x, 0);
}

#undef ARRAY
#undef NAME
#undef TYPE
