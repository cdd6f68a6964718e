/* What the subcommands share. */
#ifndef COMMAND_H
#define COMMAND_H

#include "../support/support.h"

#include <getopt.h>
#include <inttypes.h>
#include <jansson.h>
#include <math.h>

/* Those of env(1) and timeout(1). */
enum { EXIT_OWN_FAILURE = 125, EXIT_CANNOT_RUN = 126, EXIT_NOT_FOUND = 127 };

/* Each gets its own name as argv[0], and returns the exit status. */
int command_run(int argc, char **argv);
int command_audit(int argc, char **argv);
int command_tune(int argc, char **argv);
int command_info(int argc, char **argv);

static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* command_line.c. Whatever is wrong with it ends the program with EXIT_USAGE. */

_Noreturn void show_help_or_version(bool is_help);
/* As getopt_long, but stops at the first operand, and serves --help and --version itself. Each
 * option's `val` is its short form. */
int next_option(int argc, char **argv, const struct option *own);
/* The program and its arguments, which follow the options. */
char **command_operands(int argc, char **argv);
/* The value of the option just read. */
const char *path_option(const char *name);

/* installation.c: the libraries that belong to this executable. */

struct installation {
    const char *folder;
    GArray *precisions; /* ascending */
    const char *listed; /* "3 5 7" */
    int usual;          /* the configured precision, else the next higher, else the highest */
};

/* If there are no precisions, `folder` says where they should be. */
struct installation look_for_installation(void);
/* The same, but that ends the program. */
struct installation find_installation(void);
/* The precision of this name. Ends with EXIT_USAGE unless it is installed. */
int installed_precision(const struct installation *installation, const char *wanted);
/* NULL, or why LD_PRELOAD cannot name the libraries. */
const char *folder_obstacle(const struct installation *installation);
/* Both give a list for LD_PRELOAD, and end the program unless the loader would accept it. */
const char *find_library(const struct installation *installation, const char *name);
const char *find_shims(const struct installation *installation, int precision, bool has_extra);

/* json_report.c */

/* Gives the value to the object. */
void put(json_t *object, const char *key, json_t *value);
/* null for NULL. Each byte that is not part of valid UTF-8 becomes U+FFFD. */
json_t *text_value(const char *text);
json_t *texts_value(char *const *texts);
/* null for NaN and the infinities. */
json_t *number_value(double number);

/* The file of --json. An earlier report stays as it is until the new one is complete. */
struct report_file {
    const char *path;
    int existing; /* the file to write in place, or -1 if a new one takes its name */
    bool is_standard_output;
};

/* Before the run, so that a bad path costs no time. "-" is standard output, and NULL is none. */
struct report_file open_report(const char *path);
void write_report(const struct report_file *file, json_t *report, size_t digits);

#endif
