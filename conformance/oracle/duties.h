/* What a call may and must do besides being accurate: errno, exception flags, the sign of a NaN. */
#ifndef CONFORMANCE_DUTIES_H
#define CONFORMANCE_DUTIES_H

#include "oracle.h"

enum duty { MUST_NOT, MAY, MUST };

/* What a call does about invalid, divide-by-zero and inexact. */
enum signalling { RAISES_INVALID, RAISES_NOTHING, STAYS_QUIET, MAY_RAISE_INVALID, RAISES_POLE };

enum nan_sign { EITHER_SIGN, POSITIVE_NAN, NEGATIVE_NAN };

/* What follows from the arguments. Near an end of the type, the rest follows from the result. */
struct duties {
    int required_flags;
    int forbidden_flags;
    enum duty edom;
    enum duty erange;      /* for a pole or an underflow to zero, when rounding to nearest */
    enum duty overflow;    /* MAY if the true value is so near the end that either result will do */
    enum duty underflow;   /* if the result is subnormal or zero */
    bool is_pole;          /* a range error in every environment */
    bool may_vanish;       /* the result may underflow to zero, which is then a range error */
    bool may_report_early; /* and so may the least subnormal number be */
    enum nan_sign nan_sign;
};

void set_flag_duties(struct duties *duties, enum signalling signalling);

/* Of the NaN from a domain error, which shows when it is printed. */
enum nan_sign due_nan_sign(const struct function *function);

struct duties duties_for(const struct function *function, struct arguments arguments,
                         const struct truth *truth);

/* Widens `duties` to allow what `other` allows too. */
void allow_also(struct duties *duties, const struct duties *other);

/* Whether a call with this result raises overflow, and whether it raises underflow on a host. */
enum duty overflow_duty(const struct format *format, const struct duties *duties, number result,
                        bool rounds_one_way);
enum duty underflow_duty(const struct format *format, const struct duties *duties, number result);

/* Whether the flags, but for underflow, suit a call with this result. */
bool are_due_flags(const struct format *format, const struct duties *duties, number result,
                   bool rounds_one_way, int flags);

static inline bool meets(enum duty duty, bool is_done)
{
    return duty == MAY || is_done == (duty == MUST);
}

#endif
