/* What this x86-64 CPU can run, and how code for it is compiled.
 *
 * The answer is found by the first call that needs it. A constructor alone would come too late for
 * another library's constructor, and an IFUNC fails under BIND_NOW and musl. */
#ifndef FASTM_ARCH_X86_CPU_H
#define FASTM_ARCH_X86_CPU_H

#include <cpuid.h>
#include <stdbool.h>

#include "attributes.h"

/* From CPU_AVX2 up, the CPU has FMA too. */
enum cpu_level { CPU_UNKNOWN, CPU_SSE2, CPU_AVX, CPU_AVX2, CPU_AVX512 };

/* Threads that race here store the same value. */
static int known_cpu_level;

struct cpu_leaf {
    unsigned a, b, c, d;
};

/* Clang's own macro for this does not assemble under -masm=intel. */
INLINE struct cpu_leaf read_cpu_leaf(unsigned number)
{
    struct cpu_leaf leaf;
    __asm__("cpuid" : "=a"(leaf.a), "=b"(leaf.b), "=c"(leaf.c), "=d"(leaf.d) : "a"(number), "c"(0));
    return leaf;
}

OUTLINE enum cpu_level detect_cpu_level(void)
{
    const unsigned saves_ymm = 0x06;
    const unsigned saves_zmm = 0xe6;
    unsigned features = read_cpu_leaf(1).c;
    if (!(features & bit_OSXSAVE) || !(features & bit_AVX)) {
        return CPU_SSE2;
    }
    unsigned saved_state;
    __asm__ volatile("xgetbv" : "=a"(saved_state) : "c"(0) : "rdx");
    if ((saved_state & saves_ymm) != saves_ymm) {
        return CPU_SSE2;
    }
#ifdef FASTM_FORCE_plain
    features &= ~(unsigned)bit_FMA;
#endif
    /* Every CPU with AVX has leaf 13, and so leaf 7. */
    unsigned extended = read_cpu_leaf(7).b;
    if (!(features & bit_FMA) || !(extended & bit_AVX2)) {
        return CPU_AVX;
    }
    return (extended & bit_AVX512F) && (saved_state & saves_zmm) == saves_zmm ? CPU_AVX512
                                                                              : CPU_AVX2;
}

INLINE enum cpu_level cpu_level(void)
{
    int level = __atomic_load_n(&known_cpu_level, __ATOMIC_RELAXED);
    if (UNLIKELY(level == CPU_UNKNOWN)) {
        level = (int)detect_cpu_level();
        __atomic_store_n(&known_cpu_level, level, __ATOMIC_RELAXED);
    }
    return (enum cpu_level)level;
}

/* False before the first call to cpu_level(), unless the build is for such CPUs only. */
INLINE bool is_fma_known(void)
{
#if defined(__FMA__) && defined(__AVX2__) && !defined(FASTM_FORCE_plain)
    return true;
#else
    return __atomic_load_n(&known_cpu_level, __ATOMIC_RELAXED) >= CPU_AVX2;
#endif
}

/* The instruction sets that each width needs, without and with FMA. Fused code is in AVX's encoding
 * throughout, since some Intel CPUs take 160 cycles for each change from SSE's. */
#define PLAIN_ISA JOIN(PLAIN_ISA_, VECTOR_BITS)
#define PLAIN_ISA_0 "sse2"
#define PLAIN_ISA_128 "sse2"
#define PLAIN_ISA_256 "avx"
#define PLAIN_ISA_512 "avx512f"
#define FUSED_ISA JOIN(FUSED_ISA_, VECTOR_BITS)
#define FUSED_ISA_0 "avx2,fma"
#define FUSED_ISA_128 "avx2,fma"
#define FUSED_ISA_256 "avx2,fma"
#define FUSED_ISA_512 "avx512f,fma"
#define INSTANCE_ISA JOIN(ISA_IF_FUSED_, FUSED)()
#define ISA_IF_FUSED_0() PLAIN_ISA
#define ISA_IF_FUSED_1() FUSED_ISA

/* Functions between these two may use `isa`, so the build needs no flag for it. */
#define PRAGMA(text) _Pragma(#text)
#define BEGIN_ISA(isa) BEGIN_EXPANDED_ISA(isa)
#ifdef __clang__
#define BEGIN_EXPANDED_ISA(isa)                                                                    \
    PRAGMA(clang diagnostic ignored "-Wpragma-clang-attribute")                                    \
    PRAGMA(clang attribute push(__attribute__((target(isa))), apply_to = function))
#define END_ISA() PRAGMA(clang attribute pop)
#else
#define BEGIN_EXPANDED_ISA(isa) PRAGMA(GCC push_options) PRAGMA(GCC target(isa))
#define END_ISA() PRAGMA(GCC pop_options)
#endif

#endif
