/* The vector forms of the standard names, such as _ZGVdN8v_sinf, which glibc keeps in libmvec. */
#include "names.h"

#define DECLARE_SCALARS(name, algorithm, shape, ...)                                               \
    HIDDEN SIGNATURE(shape, float, fastm_shim_##name##f);                                          \
    HIDDEN SIGNATURE(shape, double, fastm_shim_##name);
EACH_FUNCTION(IN_FORMAT(64), DECLARE_SCALARS, )

#define SCALAR(name) JOIN(fastm_shim_##name, SUFFIX)

/* As a scalar function's does, the hidden name shows that it is ours. */
#define VECTOR_NAME(tag, name) JOIN(fastm_shim_, ABI_NAME(tag, _, name))
#define VECTOR_VISIBILITY HIDDEN

/* The dynamic loader must know that a call to this name keeps more registers. Clang says so of a
 * function, but not of its aliases. */
#if defined(__clang__) && defined(__aarch64__)
#define MARK_VECTOR_CALL(alias)                                                                    \
    __asm__(".type " TEXT_OF(alias) ", %function\n.variant_pcs " TEXT_OF(alias));
#else
#define MARK_VECTOR_CALL(alias)
#endif

#define VECTOR_ALIAS(visibility, tag, prefix, name)                                                \
    MARK_VECTOR_CALL(ABI_NAME(tag, prefix, name))                                                  \
    ALIAS(visibility, ABI_NAME(tag, prefix, name), VECTOR_NAME(tag, name));

/* In the single file, the explicit API's names are the same functions. */
#ifdef SHIM_SERVES_EXPLICIT_NAMES
#define EXPLICIT_ALIAS VECTOR_ALIAS
#define WANTS_ARRAYS 1
#else
#define EXPLICIT_ALIAS NOTHING
#define WANTS_ARRAYS 0
#endif

#define VECTOR_ALIASES(name, algorithm, shape, family, standard, ...)                              \
    WHEN(NAMES_##family, VECTOR_ALIAS)                                                             \
    (LINKAGE_##standard, ABI_TAG(UNIT_TAG, shape), _, name)                                        \
        EXPLICIT_ALIAS(EXPORTED, ABI_TAG(UNIT_TAG, shape), _fastm_, name)

#include "../libfastm/instance/vectors.h"

/* On aarch64, libmvec has C23's name for log1p too. */
#if FASTM_ADVSIMD && BUILDS_EXTRA && NAMES_EXTRA
#define NAME_LOGP1(tag, suffix)                                                                    \
    MARK_VECTOR_CALL(_ZGV##tag##_logp1##suffix)                                                    \
    ALIAS(LINKAGE_WEAK, _ZGV##tag##_logp1##suffix, fastm_shim__ZGV##tag##_log1p##suffix);
NAME_LOGP1(nN2v, )
NAME_LOGP1(nN2v, f)
NAME_LOGP1(nN4v, f)
#ifdef HAS_SVE_NAMES
NAME_LOGP1(sMxv, )
NAME_LOGP1(sMxv, f)
#endif
#endif
