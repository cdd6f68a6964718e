/* The file of --json. An earlier report stays as it is until the new one is complete. */
#ifndef REPORT_FILE_H
#define REPORT_FILE_H

#include <stdbool.h>
#include <stdio.h>

struct report_file {
    const char *path;
    int existing; /* the file to write in place, or -1 if a new one takes its name */
    bool is_standard_output;
    FILE *stream; /* takes the report */
    char *text;
    size_t size;
};

/* Before the run, so that a bad path costs no time. "-" is standard output. */
void open_report(struct report_file *report, const char *path);
void close_report(struct report_file *report);

#endif
