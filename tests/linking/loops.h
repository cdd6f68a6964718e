/* All eight functions over arrays. loops_main.c checks whichever version it is linked with. */
#ifndef TESTS_LOOPS_H
#define TESTS_LOOPS_H

/* The rows of a loop's output. */
enum { SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINCOS_SIN, SINCOS_COS, RESULTS };

/* No multiple of a vector's length, so that every loop ends with scalar calls. */
#ifndef ELEMENTS
#define ELEMENTS 1021
#endif

void loopsf(float (*restrict out)[ELEMENTS], const float *restrict x, const float *restrict y);
void loops(double (*restrict out)[ELEMENTS], const double *restrict x, const double *restrict y);

#endif
