#include "audit_report.h"

#include "../../common/count_of.h"
#include "../../common/json.h"
#include "../../common/message.h"
#include "../launch/process.h"
#include "outlook.h"

#include <inttypes.h>
#include <math.h>
#include <sys/wait.h>

#define PRECISION_NAME(precision) #precision,
static const char *const precision_names[] = {EACH_PRECISION(PRECISION_NAME)};

/* A function that was called. */
struct row {
    char name[16];
    enum function function;
    enum type type;
    const struct function_tally *record;
    double share;
};

struct rows {
    struct row list[TYPE_COUNT * FUNCTION_COUNT];
    size_t count;
};

static struct rows called_functions(const struct audit *audit)
{
    static const char *const suffixes[TYPE_COUNT] = {"f", "", "l", "f128"};
    struct rows rows = {.count = 0};
    for (enum type type = FLOAT; type < TYPE_COUNT; type++) {
        for (enum function function = 0; function < FUNCTION_COUNT; function++) {
            const struct function_tally *record = &audit->totals.sum.functions[type][function];
            if (calls_in(record) == 0) {
                continue;
            }
            struct row *row = &rows.list[rows.count++];
            *row =
                (struct row){"", function, type, record, share_of_function(audit, type, function)};
            snprintf(row->name, sizeof row->name, "%s%s", facts_of(function)->name, suffixes[type]);
        }
    }
    return rows;
}

/* A letter for each, as in the C standard: atan2(y, x), but pow(x, y). */
static const char *arguments_of(const struct row *row)
{
    const struct function_facts *facts = facts_of(row->function);
    if (facts->shape != SHAPE_BINARY) {
        return "x";
    }
    return facts->family == FAMILY_TRIG ? "yx" : "xy";
}

/* False if there was no finite argument. A process can die between setting the two ends. */
static bool read_range(const struct row *row, int argument, long double ends[2])
{
    const struct range *range = &row->record->ranges[argument];
    if (range->negated_lowest == 0 || range->highest == 0) {
        return false;
    }
    ends[0] = -value_of_key(range->negated_lowest, row->type);
    ends[1] = value_of_key(range->highest, row->type);
    return true;
}

static void print_range(FILE *stream, const struct row *row, int argument)
{
    long double ends[2];
    if (read_range(row, argument, ends)) {
        fprintf(stream, "%.6Lg to %.6Lg", ends[0], ends[1]);
    } else {
        fputs("none", stream);
    }
}

static void print_calls(FILE *stream, const struct rows *rows)
{
    fprintf(stream, "\n%-11s %8s %12s %12s %9s %9s %13s\n", "function", "CPU time", "calls",
            "in vectors", "NaN", "infinite", "out of domain");
    for (const struct row *row = rows->list; row < rows->list + rows->count; row++) {
        const struct function_tally *record = row->record;
        char share[16] = "-";
        if (!isnan(row->share)) {
            snprintf(share, sizeof share, "%.0f%%", 100 * row->share);
        }
        fprintf(stream,
                "%-11s %8s %12" PRIu64 " %12" PRIu64 " %9" PRIu64 " %9" PRIu64 " %13" PRIu64 "\n",
                row->name, share, calls_in(record), record->vector_lanes, record->nans,
                record->infinities, record->out_of_domain);
    }
}

static void print_ranges(FILE *stream, const struct rows *rows)
{
    fputs("\nFinite arguments:\n", stream);
    for (const struct row *row = rows->list; row < rows->list + rows->count; row++) {
        const char *letters = arguments_of(row);
        for (int i = 0; letters[i]; i++) {
            fprintf(stream, "%-11s ", i == 0 ? row->name : "");
            if (letters[1]) {
                fprintf(stream, "%c ", letters[i]);
            }
            print_range(stream, row, i);
            fputc('\n', stream);
        }
    }
}

static void print_errors(FILE *stream, const struct rows *rows)
{
    fprintf(
        stream,
        "\nWorst relative error that each precision would have made, in a sample of calls:\n%-11s",
        "function");
    for (int i = 0; i < PRECISION_COUNT; i++) {
        fprintf(stream, " %8s", precision_names[i]);
    }
    fputc('\n', stream);
    for (const struct row *row = rows->list; row < rows->list + rows->count; row++) {
        fprintf(stream, "%-11s", row->name);
        for (int i = 0; i < PRECISION_COUNT; i++) {
            uint64_t key = row->record->worst_errors[i];
            if (key != 0) {
                fprintf(stream, " %8.1Le", value_of_key(key, DOUBLE));
            } else {
                fprintf(stream, " %8s", "-");
            }
        }
        fputc('\n', stream);
    }
}

void print_audit(FILE *stream, const struct audit *audit)
{
    struct rows rows = called_functions(audit);
    uint64_t calls = audit->totals.calls[FAMILY_TRIG];
    uint64_t extra_calls = audit->totals.calls[FAMILY_EXTRA];
    fputs("fastm: ", stream);
    print_plainly(stream, audit->arguments[0]);
    fprintf(stream, " made %" PRIu64 " trig call%s", calls, calls == 1 ? "" : "s");
    if (extra_calls > 0) {
        fprintf(stream, " and %" PRIu64 " of the extra functions,", extra_calls);
    }
    fprintf(stream, " and ended with %s\n", describe_status(audit->status));
    print_calls(stream, &rows);
    print_ranges(stream, &rows);
    print_errors(stream, &rows);
    fprintf(stream, "\n%s\n", next_step(audit));
}

static void print_json_range(FILE *stream, const struct row *row, int argument)
{
    /* Enough to give back a float or a double, and what a key keeps of the wider types. */
    static const int digits[TYPE_COUNT] = {9, 17, 14, 14};
    long double ends[2];
    fprintf(stream, "%s\"%c\": ", argument > 0 ? ", " : "", arguments_of(row)[argument]);
    if (read_range(row, argument, ends)) {
        fprintf(stream, "{\"min\": %.*Lg, \"max\": %.*Lg}", digits[row->type], ends[0],
                digits[row->type], ends[1]);
    } else {
        fputs("null", stream);
    }
}

static void print_json_function(FILE *stream, const struct row *row)
{
    const struct function_tally *record = row->record;
    fprintf(stream,
            "    \"%s\": {\n      \"calls\": %" PRIu64 ",\n      \"in_vectors\": %" PRIu64
            ",\n      \"nan\": %" PRIu64 ",\n      \"infinite\": %" PRIu64
            ",\n      \"out_of_domain\": %" PRIu64 ",\n      \"measured\": %" PRIu64
            ",\n      \"share\": ",
            row->name, calls_in(record), record->vector_lanes, record->nans, record->infinities,
            record->out_of_domain, record->measured);
    print_json_number(stream, round(1e4 * row->share) / 1e4);
    fputs(",\n      \"range\": {", stream);
    for (int i = 0; arguments_of(row)[i]; i++) {
        print_json_range(stream, row, i);
    }
    fputs("},\n      \"worst_error\": {", stream);
    for (int i = 0; i < PRECISION_COUNT; i++) {
        uint64_t key = record->worst_errors[i];
        fprintf(stream, "%s\"%s\": ", i > 0 ? ", " : "", precision_names[i]);
        if (key != 0 && isfinite(value_of_key(key, DOUBLE))) {
            fprintf(stream, "%.3Le", value_of_key(key, DOUBLE));
        } else {
            fputs("null", stream);
        }
    }
    fputs("}\n    }", stream);
}

static void print_json_outlook(FILE *stream, const struct audit *audit)
{
    double trig = share_of_family(audit, FAMILY_TRIG);
    double extra = share_of_family(audit, FAMILY_EXTRA);
    const struct {
        const char *key;
        double value;
    } figures[] = {{"cpu_seconds", audit->is_complete ? audit->profile.cpu_seconds : (double)NAN},
                   {"share", trig},
                   {"extra_share", extra},
                   {"best_speed_up", best_speed_up(trig)},
                   {"best_speed_up_with_extra", best_speed_up(trig + extra)}};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        fprintf(stream, ",\n  \"%s\": ", figures[i].key);
        print_json_number(stream, round(1e4 * figures[i].value) / 1e4);
    }
    fprintf(stream, ",\n  \"reference\": \"%s\",\n  \"advice\": ",
            audit->totals.has_met_libfastm ? "libfastm" : "system");
    print_json_string(stream, next_step(audit));
}

void print_audit_json(FILE *stream, const struct audit *audit)
{
    fputs("{\n  \"command\": ", stream);
    print_json_strings(stream, audit->arguments);
    if (WIFSIGNALED(audit->status)) {
        fprintf(stream, ",\n  \"exit_status\": null,\n  \"signal\": %d,\n",
                WTERMSIG(audit->status));
    } else {
        fprintf(stream, ",\n  \"exit_status\": %d,\n  \"signal\": null,\n",
                WEXITSTATUS(audit->status));
    }
    fprintf(stream, "  \"complete\": %s,\n  \"warning\": ", audit->is_complete ? "true" : "false");
    print_json_string(stream, why_no_calls(&audit->totals, false));
    print_json_outlook(stream, audit);
    fprintf(stream,
            ",\n  \"calls\": %" PRIu64 ",\n  \"extra_calls\": %" PRIu64 ",\n  \"functions\": {",
            audit->totals.calls[FAMILY_TRIG], audit->totals.calls[FAMILY_EXTRA]);
    struct rows rows = called_functions(audit);
    for (size_t i = 0; i < rows.count; i++) {
        fputs(i > 0 ? ",\n" : "\n", stream);
        print_json_function(stream, &rows.list[i]);
    }
    fputs(rows.count > 0 ? "\n  }\n}\n" : "}\n}\n", stream);
}
