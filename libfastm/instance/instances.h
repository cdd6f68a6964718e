/* The one list of instances. An instance is one copy of every function, and start.h makes it from
 * its row. A translation unit takes the scalars through scalars.h, and the vectors through
 * vectors.h.
 *
 *   tag           what the instance adds to each of its names: a debugger shows sine_f32_v256
 *   format        32, 64, 80 or 128
 *   vector bits   0 for a scalar
 *   fused         whether it has FMA
 *   back end      FLOATING, INTEGER, SCALAR_CALLS for a vector without algorithms, or 0 for none
 *   use           NAMED has the entry points. On x86-64 they go to the PLAIN twin if the CPU lacks
 *                 FMA. A HELPER works for the float trigonometry, with more digits.
 *
 * An instance may call those before it. */
#include "current.h"

#undef THIS_INSTANCE
#define BEST_FOR(format) (FASTM_SAME_BITS || (format) > FASTM_FPU_BITS ? INTEGER : FLOATING)
#define FOR_VECTORS (FASTM_SAME_BITS ? SCALAR_CALLS : FLOATING)
#define IF_IN_DOUBLE (BUILDS_TRIG && FLOATS_IN_DOUBLE ? FLOATING : 0)
#define IF_WIDENED (BUILDS_TRIG && (ROUNDS_FLOATS || FLOATS_IN_DOUBLE) ? INTEGER : 0)
#define HAS_PLAIN_TWINS (FASTM_X86 && !FASTM_SAME_BITS)

#ifdef TAKES_SCALARS

#define THIS_INSTANCE(ROW) ROW(f32_widened, 32, 0, 0, IF_WIDENED, HELPER)
#include "start.h"

#if HAS_PLAIN_TWINS
#define THIS_INSTANCE(ROW) ROW(f32_plain_in_double, 64, 0, 0, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_plain, 32, 0, 0, FLOATING, PLAIN)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_plain, 64, 0, 0, FLOATING, PLAIN)
#include "start.h"
#endif

#define THIS_INSTANCE(ROW) ROW(f32_in_double, 64, 0, FASTM_HAS_FMA, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32, 32, 0, FASTM_HAS_FMA, BEST_FOR(32), NAMED)
#include "start.h"
#if __DBL_MANT_DIG__ == 53 || __LDBL_MANT_DIG__ == 53
#define THIS_INSTANCE(ROW) ROW(f64, 64, 0, FASTM_HAS_FMA, BEST_FOR(64), NAMED)
#include "start.h"
#endif
#if __LDBL_MANT_DIG__ == 64
#define THIS_INSTANCE(ROW) ROW(f80, 80, 0, 0, INTEGER, NAMED)
#include "start.h"
#endif
#if __LDBL_MANT_DIG__ == 113 || defined(FLOAT128_FORMAT)
#define THIS_INSTANCE(ROW) ROW(f128, 128, 0, 0, INTEGER, NAMED)
#include "start.h"
#endif

#else

#if HAS_PLAIN_TWINS && TAKES_WIDTH(128)
#define THIS_INSTANCE(ROW) ROW(f32_v128_plain_in_double, 64, 128, 0, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_v128_plain, 32, 128, 0, FLOATING, PLAIN)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_v128_plain, 64, 128, 0, FLOATING, PLAIN)
#include "start.h"
#endif

#if (FASTM_X86 || FASTM_ADVSIMD || defined(__wasm_simd128__)) && TAKES_WIDTH(128)
#define THIS_INSTANCE(ROW) ROW(f32_v128_in_double, 64, 128, FASTM_HAS_FMA, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_v128, 32, 128, FASTM_HAS_FMA, FOR_VECTORS, NAMED)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_v128, 64, 128, FASTM_HAS_FMA, FOR_VECTORS, NAMED)
#include "start.h"
#endif

#if HAS_PLAIN_TWINS && TAKES_WIDTH(256)
#define THIS_INSTANCE(ROW) ROW(f32_v256_plain_in_double, 64, 256, 0, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_v256_plain, 32, 256, 0, FLOATING, PLAIN)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_v256_plain, 64, 256, 0, FLOATING, PLAIN)
#include "start.h"
#endif

#if FASTM_X86 && TAKES_WIDTH(256)
#define THIS_INSTANCE(ROW) ROW(f32_v256_in_double, 64, 256, 1, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_v256, 32, 256, 1, FOR_VECTORS, NAMED)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_v256, 64, 256, 1, FOR_VECTORS, NAMED)
#include "start.h"
#endif

#if FASTM_X86 && TAKES_WIDTH(512)
#define THIS_INSTANCE(ROW) ROW(f32_v512_in_double, 64, 512, 1, IF_IN_DOUBLE, HELPER)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f32_v512, 32, 512, 1, FOR_VECTORS, NAMED)
#include "start.h"
#define THIS_INSTANCE(ROW) ROW(f64_v512, 64, 512, 1, FOR_VECTORS, NAMED)
#include "start.h"
#endif

#endif
