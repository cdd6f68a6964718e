/* What an audit has found, as text and as JSON. */
#ifndef AUDIT_REPORT_H
#define AUDIT_REPORT_H

#include "sampler.h"
#include "tally_file.h"

#include <stdio.h>

struct audit {
    struct totals totals;
    char *const *arguments;
    struct profile profile;
    int status;       /* as wait gives it */
    bool is_complete; /* no process was still running */
};

void print_audit(FILE *stream, const struct audit *audit);
void print_audit_json(FILE *stream, const struct audit *audit);

#endif
