/* Compares two outputs: numbers in text as numbers, sound and pictures by their samples, and all
 * else exactly. Every byte is compared or is the cause of a refusal, and a guess never turns a
 * failure into a pass. */
#ifndef COMPARISON_H
#define COMPARISON_H

#include "../command.h"

/* Which marks between two digits stand inside one number. */
enum notation {
    UNKNOWN_NOTATION,
    PLAIN,         /* all but the comma: 1'234.5, 12:30:15.2 and Fortran's 1.5-100 */
    GROUPED,       /* the comma too: 1,234.5 */
    DECIMAL_COMMA, /* 1234,5 or 1.234,5 */
    SPLIT,         /* only the point */
    NOTATION_COUNT
};

/* For `absolute` and `snr`, where the user has given none. */
enum { NOT_GIVEN = -1 };

struct tolerance {
    /* A number passes if it is off by at most the larger of relative * |reference| and absolute. */
    double relative;
    double absolute;
    double snr; /* the least ratio of signal to noise, in dB */
    enum notation notation;
    const char *judge; /* the program of --compare, or NULL */
};

/* From best to worst. */
enum likeness {
    IDENTICAL,
    WITHIN_TOLERANCE,
    AMBIGUOUS, /* within it or not, depending on how the numbers are read */
    OUTSIDE_TOLERANCE,
    TEXT_DIFFERS,
    UNKNOWN_FORMAT, /* the bytes differ, and what they mean is not known */
    BINARY_DIFFERS
};

enum medium { TEXT_OR_BYTES, JUDGED, SOUND, PICTURE };

struct noise {
    double snr; /* dB, in the worst channel */
    double required_snr;
    double largest;
    bool is_in_steps; /* else `largest` is a part of full scale */
    uint64_t differing;
    uint64_t samples;
};

struct comparison {
    enum likeness likeness;
    enum medium medium;
    /* The largest difference of two numbers, relative to the reference or, near zero, to the size
     * at which the two tolerances meet. Infinite where a NaN or an infinity appears or goes. For
     * samples, the amplitude of the noise relative to that of the signal. */
    double deviation;
    /* The line of that deviation or of the first difference in the text, with what stands there;
     * or the first byte that differs in binary output. Both count from 1. */
    uint64_t place;
    char wanted[48];
    char got[48];
    const char *remark; /* NULL, or the cause of a rejection and what would mend it */

    bool may_be_noise; /* a number near zero has failed by very little */
    /* The numbers that only the absolute tolerance allows, and their largest difference. */
    uint64_t passed_near_zero;
    double largest_near_zero;

    struct noise noise; /* of sound or a picture */
};

static inline bool is_worse(const struct comparison *a, const struct comparison *b)
{
    return a->likeness != b->likeness ? a->likeness > b->likeness : a->deviation > b->deviation;
}

static inline bool passes(const struct comparison *comparison)
{
    return comparison->likeness <= WITHIN_TOLERANCE;
}

struct comparison compare_outputs(struct bytes reference, struct bytes candidate,
                                  struct tolerance tolerance);
struct comparison compare_text(struct bytes reference, struct bytes candidate,
                               struct tolerance tolerance);
/* `result` comes saying where the bytes differ, and keeps that unless the samples can be compared.
 * False if the reference is neither sound nor a picture. */
bool compare_samples(struct bytes reference, struct bytes candidate, double snr,
                     struct comparison *result);
bool starts_like_sound(struct bytes file);
/* The smallest relative tolerance, other than 0, that this build can tell from 0. */
double finest_tolerance(void);

#endif
