/* What libfastm could gain, going by an audit. */
#ifndef OUTLOOK_H
#define OUTLOOK_H

#include "audit_report.h"

/* Parts of the CPU time. They are NaN if the run was too short, unfinished or missed. */
double share_of_function(const struct audit *audit, enum type type, enum function function);
double share_of_family(const struct audit *audit, enum family family);

/* The speed-up if so much of the time fell away. */
double best_speed_up(double share);

/* One line that says what to try next, in a static buffer. */
const char *next_step(const struct audit *audit);

#endif
