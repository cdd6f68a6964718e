/* Which format each of C's types has on this target. */
#ifndef FASTM_ARCH_C_TYPES_H
#define FASTM_ARCH_C_TYPES_H

/* The C type of each format, and the suffix of its functions. On AVR double is float, and from GCC
 * 10 long double has 64 bits. */
#define TYPE_OF(format) JOIN(TYPE_OF_FORMAT_, format)
#define SUFFIX_OF(format) JOIN(SUFFIX_OF_FORMAT_, format)
#define TYPE_OF_FORMAT_32 float
#define SUFFIX_OF_FORMAT_32 f
#if __DBL_MANT_DIG__ == 53
#define DOUBLE_FORMAT 64
#define TYPE_OF_FORMAT_64 double
#define SUFFIX_OF_FORMAT_64
#else
#define DOUBLE_FORMAT 32
#define TYPE_OF_FORMAT_64 long double
#define SUFFIX_OF_FORMAT_64 l
#endif
#define TYPE_OF_FORMAT_80 long double
#define SUFFIX_OF_FORMAT_80 l
#if __LDBL_MANT_DIG__ == 113
#define TYPE_OF_FORMAT_128 long double
#define SUFFIX_OF_FORMAT_128 l
#else
#define TYPE_OF_FORMAT_128 __float128
#define SUFFIX_OF_FORMAT_128 f128
#endif

/* Types of one format share their functions. A type with no format here is left to the C library:
 * PowerPC's pair of doubles is no IEEE format. */
#if __LDBL_MANT_DIG__ == 24
#define LONG_DOUBLE_FORMAT 32
#elif __LDBL_MANT_DIG__ == 53
#define LONG_DOUBLE_FORMAT 64
#elif __LDBL_MANT_DIG__ == 64
#define LONG_DOUBLE_FORMAT 80
#elif __LDBL_MANT_DIG__ == 113
#define LONG_DOUBLE_FORMAT 128
#endif

/* Where the C library has sinf128. */
#if defined(__linux__) && (__LDBL_MANT_DIG__ == 113 || defined(__x86_64__))
#define FLOAT128_FORMAT 128
#endif

#endif
