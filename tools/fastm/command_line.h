/* Reads the command line. Whatever is wrong with it ends the program with EXIT_USAGE. */
#ifndef COMMAND_LINE_H
#define COMMAND_LINE_H

#include <getopt.h>
#include <stdio.h>

/* Ends every table of options. Each option's `val` is its short form. */
#define COMMON_OPTIONS                                                                             \
    {"help", no_argument, NULL, 'h'}, {"version", no_argument, NULL, 'V'},                         \
    {                                                                                              \
        0                                                                                          \
    }

_Noreturn void show_help(void);
_Noreturn void show_version(void);

/* As getopt_long, but stops at the first operand, and serves the common options itself. */
int next_option(int argc, char **argv, const struct option *options);

/* The program and its arguments, which follow the options. */
char **command_operands(int argc, char **argv);

/* The value of the option just read. */
double number_option(const char *name);
int integer_option(const char *name, int lowest, int highest);
const char *path_option(const char *name);

#endif
