/* --emit-cases: prints the header that data/cases-preamble.h describes. */
#ifndef CONFORMANCE_CASES_H
#define CONFORMANCE_CASES_H

#include "options.h"

void emit_cases(const struct options *options);

#endif
