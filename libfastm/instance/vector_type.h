/* Every vector name of one format. */
#if HAS_NAMES_OF(128)
#define VECTOR_BITS 128
#include "back_end.h"

#if FASTM_ADVSIMD

#define LANE_BY_LANE_IF HAS_NAMES_ALONE
#include "lane_by_lane.h"

#define UNIT_LETTER n
#define ABI_LANES BY_FORMAT(4, 2)
#define ABI_BITS 128
#include "vector_entry_points.h"

#if FORMAT == 32
#define UNIT_LETTER n
#define ABI_LANES 2
#define ABI_BITS 64
#include "vector_entry_points.h"
#endif

#ifdef HAS_SVE_NAMES
#include "sve_entry_points.h"
#endif

#else

/* sincos takes its pointers in vectors as wide as the unit's integer registers. */
#define UNIT_LETTER b
#define UNIT_ISA "sse2"
#define ABI_LANES BY_FORMAT(4, 2)
#define ABI_BITS 128
#define POINTERS_PER_VECTOR 2
#include "vector_entry_points.h"

#endif
#undef VECTOR_BITS
#endif

#if FASTM_X86 && HAS_NAMES_OF(256)
#define VECTOR_BITS 256
#include "back_end.h"

#define UNIT_LETTER c
#define UNIT_ISA "avx"
#define ABI_LANES BY_FORMAT(8, 4)
#define ABI_BITS 256
#define POINTERS_PER_VECTOR 2
#include "vector_entry_points.h"

/* Compiled with FMA, so that the fused copy is inlined. It still runs only where it is known. */
#define UNIT_LETTER d
#define UNIT_ISA "avx2,fma"
#define ABI_LANES BY_FORMAT(8, 4)
#define ABI_BITS 256
#define POINTERS_PER_VECTOR 4
#include "vector_entry_points.h"

#undef VECTOR_BITS
#endif

#if FASTM_X86 && HAS_NAMES_OF(512)
#define VECTOR_BITS 512
#include "back_end.h"

#define UNIT_LETTER e
#define UNIT_ISA "avx512f,fma"
#define ABI_LANES BY_FORMAT(16, 8)
#define ABI_BITS 512
#define POINTERS_PER_VECTOR 8
#include "vector_entry_points.h"

#undef VECTOR_BITS
#endif
