/* How functions and tables are declared, and the preprocessor's small tools. */
#ifndef FASTM_ARCH_ATTRIBUTES_H
#define FASTM_ARCH_ATTRIBUTES_H

#define JOIN_EXPANDED(a, b) a##b
#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define TEXT_OF_EXPANDED(name) #name
#define TEXT_OF(name) TEXT_OF_EXPANDED(name)

/* 1 if the macro is defined as 1, and otherwise 0. Unlike `defined`, it may stand anywhere. */
#define IS_SET(macro) SECOND_OF(JOIN(COMMA_IF_, macro), 0, )
#define COMMA_IF_1 , 1
#define SECOND_OF(...) SECOND_OF_EXPANDED(__VA_ARGS__)
#define SECOND_OF_EXPANDED(first, second, ...) second

/* The algorithms count on constants being folded. Without that, one function fills a small chip,
 * so a debug build of firmware gets this library optimised, as it gets the C library. No macro
 * tells -Og from -O2, so the single file takes -O2 at every level but -Os. */
#if !defined(__linux__) && !defined(__clang__) && !defined(__OPTIMIZE_SIZE__) &&                   \
    !(defined(__OPTIMIZE__) && defined(FASTM_CONTRACTION_IS_OFF))
#pragma GCC optimize("O2", "fp-contract=off")
#endif

/* Moving steps about gains nothing on Cortex-M3, and each register that it ties up costs two cycles
 * to save. */
#if defined(__ARM_ARCH_7M__) && !defined(__clang__)
#pragma GCC optimize("no-schedule-insns", "no-tree-ter")
#endif

/* The Pico SDK's own switches for keeping its mathematics in RAM. */
#if !defined(FASTM_SECTION) && ((defined(PICO_FLOAT_IN_RAM) && PICO_FLOAT_IN_RAM) ||               \
                                (defined(PICO_DOUBLE_IN_RAM) && PICO_DOUBLE_IN_RAM))
#define FASTM_SECTION .time_critical
#endif

/* Each use names a new section, so the linker can drop what is not called even where the build has
 * no -ffunction-sections. A function may have only one declaration with it. FASTM_SECTION, such as
 * .itcm, takes the place of .text and .rodata in those names. */
#define NUMBERED_SECTION(start) __attribute__((section(start ".fastm." TEXT_OF(__COUNTER__))))
#if !defined(__ELF__)
#define OWN_SECTION(kind)
#elif defined(FASTM_SECTION)
#define OWN_SECTION(kind) NUMBERED_SECTION(TEXT_OF(FASTM_SECTION))
#else
#define OWN_SECTION(kind) NUMBERED_SECTION(kind)
#endif
#if defined(FASTM_SECTION) && (!defined(__ELF__) || defined(__AVR__))
#error "FASTM_SECTION needs ELF files, and a CPU that can run code from RAM"
#endif
#define OWN_CODE OWN_SECTION(".text")

#define OUTLINE static __attribute__((noinline, unused)) OWN_CODE
/* Not INLINE: on x86-64 the caller may be compiled for a lesser CPU. */
#define CALLABLE static inline __attribute__((unused)) FAST_ENTRY OWN_CODE

/* No pragma turns clang's optimiser on. Calls are then far smaller than copies. */
#if !defined(__OPTIMIZE__) && !defined(__linux__) && defined(__clang__)
#define INLINE CALLABLE
#else
#define INLINE static inline __attribute__((always_inline, unused))
#endif

/* Constant data, without pointers. AVR would copy it to RAM, unless it and every pointer to it are
 * IN_FLASH, which GCC has in its own dialects only. GCC 5 ignores a section's name there, so only
 * -fdata-sections lets the linker drop a table. */
#if defined(__AVR__) && defined(__FLASH) && !defined(__STRICT_ANSI__) && !defined(__clang__)
#define IN_FLASH __flash
#define TABLE static const IN_FLASH __attribute__((unused))
#else
#define IN_FLASH
#define TABLE static const __attribute__((unused)) OWN_SECTION(".rodata")
#endif

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* A loop of fixed length becomes straight code, in which its table's entries are constants. */
#if defined(__clang__) || __GNUC__ >= 8
#define UNROLL _Pragma("GCC unroll 32")
#else
#define UNROLL
#endif

#endif
