/* Recognises the symbols of libfastm's functions. A version, as in sin@GLIBC_2.2.5, is ignored. */
#ifndef TRIG_NAMES_H
#define TRIG_NAMES_H

#include <stdbool.h>

/* All false for any other name. */
struct function_name {
    /* sinf, atan2f64x, __exp_finite, _ZGVdN4v_cos: all that a shim stands in for. */
    bool is_standard;
    /* fastm_sinf, fastm_cos_p12, fastm_exp_array, fastm_sin_q15, _ZGVdN4v_fastm_cos. */
    bool is_explicit;
    bool is_extra;
    bool is_vector;
    /* sinpi, atan2pif128: a program from before C23 may use the name for a function of its own. */
    bool is_weak;
    /* expl: libfastm has it only where long double is double. */
    bool needs_narrow_long_double;
};

struct function_name parse_function_name(const char *name);

/* A standard name of the trigonometry, or one of the extra functions in float or double. */
bool is_standard_name(const char *name);
bool is_extra_name(const char *name);

bool is_explicit_name(const char *name);

#endif
