/* fastm-conform: checks any shared library against the contract of docs/contract.md. */
#include "../../tools/common/count_of.h"
#include "../../tools/common/message.h"
#include "../calls/watchdog.h"
#include "../checks/check.h"
#include "command-line.h"
#include "digests.h"
#include "emit.h"
#include "results.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const struct tool this_tool = {"fastm-conform", EXIT_BAD_INPUT};

static void protect_input(const char *input, const char *output)
{
    struct stat a;
    struct stat b;
    if (input != NULL && stat(input, &a) == 0 && stat(output, &b) == 0 && a.st_dev == b.st_dev &&
        a.st_ino == b.st_ino) {
        fail("--csv would overwrite %s", input);
    }
}

static FILE *open_csv(const struct options *options)
{
    protect_input(options->library, options->csv);
    protect_input(options->extra_library, options->csv);
    protect_input(options->core, options->csv);
    for (size_t i = 0; i < options->vector_file_count; i++) {
        protect_input(options->vector_files[i], options->csv);
    }
    FILE *csv = fopen(options->csv, "w");
    if (csv == NULL) {
        fail_system("cannot write %s", options->csv);
    }
    write_csv_heading(csv);
    return csv;
}

static void require_a_function(const struct trial *trial)
{
    for (int i = 0; i < TYPES * FUNCTIONS_PER_TYPE; i++) {
        const struct function function = function_at(trial->options, i);
        if (is_checked(trial->options, &function) && is_due(trial, &function)) {
            return;
        }
    }
    fail("--function leaves nothing to check in %s; the extra functions have no type wider than "
         "double",
         trial->options->library);
}

static bool check_library(const struct trial *trial, FILE *csv)
{
    static struct findings findings[TYPES * FUNCTIONS_PER_TYPE];
    static struct findings imports;
    static struct findings total;
    const struct options *options = trial->options;
    if (!options->is_quiet) {
        print_table_heading();
    }
    for (int i = 0; i < TYPES * FUNCTIONS_PER_TYPE; i++) {
        const struct function function = function_at(options, i);
        if (is_checked(options, &function) && is_due(trial, &function)) {
            check_function(trial, &function, &findings[i]);
            if (!options->is_quiet) {
                print_table_row(&function, &findings[i]);
            }
            if (csv != NULL) {
                write_csv_rows(csv, &function, &findings[i]);
            }
            add_findings(&total, &findings[i]);
        }
    }
    check_imports(&trial->library, &imports);
    if (options->extra_library != NULL) {
        check_imports(&trial->extras, &imports);
    }
    add_findings(&total, &imports);
    if (!options->is_quiet) {
        print_totals(&total);
    }
    for (size_t i = 0; i < COUNT_OF(findings); i++) {
        print_failures(&findings[i]);
    }
    print_failures(&imports);
    print_verdict(count_failures(&total) == 0);
    return count_failures(&total) == 0;
}

/* Says how many rows of each file go unchecked, and fails if all do. */
static void account_for_rows(const struct options *options, const struct vectors *vectors)
{
    size_t taken_in_all = 0;
    for (size_t i = 0; i < vectors->count; i++) {
        taken_in_all += takes_row(options, &vectors->items[i]);
    }
    if (vectors->count != 0 && taken_in_all == 0) {
        fail("--function or --interval leaves out every row of %s%s", options->vector_files[0],
             options->vector_file_count > 1 ? " and of the other vector files" : "");
    }
    for (size_t file = 0; taken_in_all != vectors->count && file < options->vector_file_count;
         file++) {
        size_t rows = 0;
        size_t taken = 0;
        for (const struct vector *row = vectors->items; row < vectors->items + vectors->count;
             row++) {
            rows += row->file == options->vector_files[file];
            taken += row->file == options->vector_files[file] && takes_row(options, row);
        }
        if (taken != rows) {
            printf("%s: --function or --interval leaves out %zu of its %zu rows\n",
                   options->vector_files[file], rows - taken, rows);
        }
    }
}

static bool run_trial(const struct options *options)
{
    struct trial trial = {.options = options, .vectors = read_vectors(options)};
    account_for_rows(options, &trial.vectors);
    trial.library = open_library(options->library);
    trial.extras =
        options->extra_library != NULL ? open_library(options->extra_library) : trial.library;
    if (options->core != NULL) {
        trial.core = open_library(options->core);
    }
    require_a_function(&trial);
    FILE *csv = options->csv != NULL ? open_csv(options) : NULL;
    start_watchdog();
    const bool conforms = check_library(&trial, csv);
    if (csv != NULL) {
        finish_writing(csv, options->csv);
        fclose(csv);
    }
    free(trial.vectors.items);
    return conforms;
}

int main(int argc, char **argv)
{
    struct options options = parse_options(argc, argv);
    bool conforms = true;
    if (options.emits_cases) {
        emit_cases(&options);
    } else if (options.prints_digests) {
        print_digests(&options);
    } else {
        conforms = run_trial(&options);
    }
    finish_writing(stdout, "the output");
    free(options.vector_files);
    return conforms ? EXIT_CONFORMING : EXIT_NOT_CONFORMING;
}
