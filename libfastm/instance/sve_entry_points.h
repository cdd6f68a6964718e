/* The SVE names of one format, at any vector length. Each hands 128-bit pieces to its AdvSIMD name.
 * Only a caller that has SVE gets here, so nothing is detected. */
#define UNIT_TAG sMx
#ifdef __ARM_FEATURE_SVE
#define SVE_CODE
#else
#define SVE_CODE __attribute__((target("+sve")))
#endif
#define VECTOR_ENTRY VECTOR_VISIBILITY SVE_CODE __attribute__((used))

#define scalable BY_FORMAT(svfloat32_t, svfloat64_t)
#define spill UNIT_LOCAL(spill)
#define pieces_in_use UNIT_LOCAL(pieces_in_use)
#define MOST_PIECES (2048 / VECTOR_BITS)
#define ON_PIECE(shape, name) VECTOR_NAME(ABI_TAG(BY_FORMAT(nN4, nN2), shape), name)

/* Inactive lanes become copies of an active one, so they raise no flag and set no errno of their
 * own. Any constant would: even the harmless ones are inexact. */
INLINE SVE_CODE void spill(real *pieces, scalable x, svbool_t active)
{
    scalable copies = BY_FORMAT(svdup_f32, svdup_f64)(svlastb(active, x));
    svst1(svptrue_b8(), (lane *)pieces, svsel(active, x, copies));
}

/* Up to the last active lane; none if there is none. */
INLINE SVE_CODE size_t pieces_in_use(svbool_t active)
{
    size_t lanes = svclastb(active, (lane_bits)0, BY_FORMAT(svindex_u32, svindex_u64)(1, 1));
    return (lanes + LANE_COUNT - 1) / LANE_COUNT;
}

#define EACH_PIECE(i) for (size_t i = 0, count = pieces_in_use(active); (i) < count; (i)++)

#define DEFINE_SVE_UNARY(name)                                                                     \
    VECTOR_FUNCTION(scalable, UNARY, name, scalable x, svbool_t active)                            \
    {                                                                                              \
        real xs[MOST_PIECES];                                                                      \
        spill(xs, x, active);                                                                      \
        EACH_PIECE(i)                                                                              \
        {                                                                                          \
            xs[i] = ON_PIECE(UNARY, name)(xs[i]);                                                  \
        }                                                                                          \
        return svld1(active, (lane *)xs);                                                          \
    }

#define DEFINE_SVE_BINARY(name)                                                                    \
    VECTOR_FUNCTION(scalable, BINARY, name, scalable y, scalable x, svbool_t active)               \
    {                                                                                              \
        real ys[MOST_PIECES];                                                                      \
        real xs[MOST_PIECES];                                                                      \
        spill(ys, y, active);                                                                      \
        spill(xs, x, active);                                                                      \
        EACH_PIECE(i)                                                                              \
        {                                                                                          \
            xs[i] = ON_PIECE(BINARY, name)(ys[i], xs[i]);                                          \
        }                                                                                          \
        return svld1(active, (lane *)xs);                                                          \
    }

/* An inactive lane's elements may lie past the end of the caller's arrays. */
#define DEFINE_SVE_PAIR(name)                                                                      \
    VECTOR_FUNCTION(void, PAIR, name, scalable x, lane *sin_out, lane *cos_out, svbool_t active)   \
    {                                                                                              \
        real xs[MOST_PIECES];                                                                      \
        real cosines[MOST_PIECES];                                                                 \
        spill(xs, x, active);                                                                      \
        EACH_PIECE(i)                                                                              \
        {                                                                                          \
            ON_PIECE(PAIR, name)(xs[i], (lane *)&xs[i], (lane *)&cosines[i]);                      \
        }                                                                                          \
        svst1(active, sin_out, svld1(active, (lane *)xs));                                         \
        svst1(active, cos_out, svld1(active, (lane *)cosines));                                    \
    }

#define DEFINE_SVE(name, algorithm, shape, ...) DEFINE_SVE_##shape(name)
EACH_FUNCTION(HAS_VECTOR_NAMES, DEFINE_SVE, )
EACH_FUNCTION(HAS_VECTOR_NAMES, VECTOR_ALIASES, )

#undef UNIT_TAG
#undef VECTOR_ENTRY
