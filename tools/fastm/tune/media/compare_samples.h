/* Compares sound or pictures by the ratio of signal to noise. */
#ifndef COMPARE_SAMPLES_H
#define COMPARE_SAMPLES_H

#include "../comparison.h"

/* `result` comes saying where the bytes differ, and keeps that unless the samples can be compared.
 * False if the reference is neither sound nor a picture. */
bool compare_samples(int reference, int candidate, double snr, struct comparison *result);

bool starts_like_sound(int file);

/* The formats that this build compares so, in a static buffer. */
const char *sample_format_list(void);

#endif
