#include "audit.h"

#define PRECISION_NAME(precision) #precision,
static const char *const precision_names[] = {EACH_PRECISION(PRECISION_NAME)};

const char *name_of_place(uint32_t place)
{
    static const char *const suffixes[TYPE_COUNT] = {"f", "", "l", "f128"};
    return format("%s%s", facts_at(place)->name, suffixes[place / FUNCTION_COUNT]);
}

/* A letter for each, as in the C standard: atan2(y, x), but pow(x, y). */
static const char *arguments_at(uint32_t place)
{
    if (facts_at(place)->shape != SHAPE_BINARY) {
        return "x";
    }
    return facts_at(place)->family == FAMILY_TRIG ? "yx" : "xy";
}

/* False if there was no finite argument. A process can die between setting the two ends. */
static bool read_range(const struct range *range, uint32_t place, long double ends[2])
{
    /* Enough to give back a float or a double, and what a key keeps of the wider types. */
    static const int digits[TYPE_COUNT] = {9, 21, 14, 14};
    const enum type type = place / FUNCTION_COUNT;
    ends[0] = -value_of_key(range->negated_lowest, type);
    ends[1] = value_of_key(range->highest, type);
    for (int i = 0; i < 2; i++) {
        ends[i] = strtold(format("%.*Lg", digits[type], ends[i]), NULL);
    }
    return range->negated_lowest != 0 && range->highest != 0;
}

static double worst_error(const struct function_tally *record, int precision)
{
    const uint64_t key = record->worst_errors[precision];
    return key != 0 ? (double)value_of_key(key, DOUBLE) : (double)NAN;
}

static const char *figure_or_dash(double value, const char *figure)
{
    return isnan(value) ? "-" : figure;
}

void print_audit(const struct audit *audit)
{
    const uint64_t *calls = audit->totals->calls;
    note("%s made %" PRIu64 " trig call%s%s and ended with %s", audit->arguments[0],
         calls[FAMILY_TRIG], plural(calls[FAMILY_TRIG]),
         calls[FAMILY_EXTRA] > 0
             ? format(" and %" PRIu64 " of the extra functions,", calls[FAMILY_EXTRA])
             : "",
         describe_status(audit->ending.status));
    GString *ranges = lasting(g_string_new("\nFinite arguments:"));
    GString *errors = lasting(g_string_new("\nWorst relative error that each precision would have "
                                           "made, in a sample of calls:\nfunction   "));
    for (int i = 0; i < PRECISION_COUNT; i++) {
        g_string_append_printf(errors, " %8s", precision_names[i]);
    }
    fputs("\nfunction    CPU time        calls   in vectors       NaN  infinite out of domain\n",
          stderr);
    for (uint32_t place = 0; place < RECORD_COUNT; place++) {
        const struct function_tally *record = &audit->totals->records[place];
        const double share = share_of_place(audit, place);
        if (calls_in(record) == 0) {
            continue;
        }
        const char *name = name_of_place(place);
        fprintf(stderr, "%-11s %8s %12" PRIu64, name,
                figure_or_dash(share, format("%.0f%%", 100 * share)), calls_in(record));
        if (facts_at(place)->family == FAMILY_OTHER) {
            fputs("   (libfastm does not replace it)\n", stderr);
            continue;
        }
        fprintf(stderr, " %12" PRIu64 " %9" PRIu64 " %9" PRIu64 " %13" PRIu64 "\n",
                record->vector_lanes, record->nans, record->infinities, record->out_of_domain);
        const char *letters = arguments_at(place);
        for (int i = 0; letters[i]; i++) {
            long double ends[2];
            g_string_append_printf(ranges, "\n%-11s %s%s", i == 0 ? name : "",
                                   letters[1] ? format("%c ", letters[i]) : "",
                                   read_range(&record->ranges[i], place, ends)
                                       ? format("%.6Lg to %.6Lg", ends[0], ends[1])
                                       : "none");
        }
        g_string_append_printf(errors, "\n%-11s", name);
        for (int i = 0; i < PRECISION_COUNT; i++) {
            const double error = worst_error(record, i);
            g_string_append_printf(errors, " %8s", figure_or_dash(error, format("%.1e", error)));
        }
    }
    if (total_calls(audit->totals, true) > 0) {
        fprintf(stderr, "%s\n%s\n", ranges->str, errors->str);
    }
    fprintf(stderr, "\n%s\n", next_step(audit));
}

static json_t *rounded(double value)
{
    return number_value(round(1e4 * value) / 1e4);
}

static json_t *function_as_json(const struct audit *audit, uint32_t place)
{
    const struct function_tally *record = &audit->totals->records[place];
    json_t *ranges = json_object();
    for (int i = 0; arguments_at(place)[i]; i++) {
        long double ends[2];
        put(ranges, format("%c", arguments_at(place)[i]),
            read_range(&record->ranges[i], place, ends)
                ? json_pack("{so so}", "min", number_value((double)ends[0]), "max",
                            number_value((double)ends[1]))
                : json_null());
    }
    json_t *errors = json_object();
    for (int i = 0; i < PRECISION_COUNT; i++) {
        put(errors, precision_names[i], number_value(worst_error(record, i)));
    }
    json_t *object = json_object();
    put(object, "calls", json_integer((json_int_t)calls_in(record)));
    put(object, "in_vectors", json_integer((json_int_t)record->vector_lanes));
    put(object, "nan", json_integer((json_int_t)record->nans));
    put(object, "infinite", json_integer((json_int_t)record->infinities));
    put(object, "out_of_domain", json_integer((json_int_t)record->out_of_domain));
    put(object, "measured", json_integer((json_int_t)record->measured));
    put(object, "share", rounded(share_of_place(audit, place)));
    put(object, "range", ranges);
    put(object, "worst_error", errors);
    return object;
}

json_t *audit_as_json(const struct audit *audit)
{
    const struct totals *totals = audit->totals;
    json_t *functions = json_object();
    for (uint32_t place = 0; place < RECORD_COUNT; place++) {
        if (calls_in(&totals->records[place]) > 0 && facts_at(place)->family != FAMILY_OTHER) {
            put(functions, name_of_place(place), function_as_json(audit, place));
        }
    }
    const int status = audit->ending.status;
    const double trig = share_of_family(audit, FAMILY_TRIG);
    const double extra = share_of_family(audit, FAMILY_EXTRA);
    json_t *object = json_object();
    put(object, "command", texts_value(audit->arguments));
    put(object, "exit_status", WIFEXITED(status) ? json_integer(WEXITSTATUS(status)) : json_null());
    put(object, "signal", WIFSIGNALED(status) ? json_integer(WTERMSIG(status)) : json_null());
    put(object, "complete", json_boolean(!audit->ending.stopped));
    put(object, "warning", text_value(why_no_calls(totals, false)));
    put(object, "cpu_seconds",
        audit->ending.stopped ? json_null() : rounded(audit->profile.cpu_seconds));
    put(object, "share", rounded(trig));
    put(object, "extra_share", rounded(extra));
    put(object, "unreachable_share", rounded(share_of_family(audit, FAMILY_OTHER)));
    put(object, "best_speed_up", rounded(best_speed_up(trig)));
    put(object, "best_speed_up_with_extra", rounded(best_speed_up(trig + extra)));
    put(object, "reference", text_value(totals->has_met_libfastm ? "libfastm" : "system"));
    put(object, "advice", text_value(next_step(audit)));
    put(object, "calls", json_integer((json_int_t)totals->calls[FAMILY_TRIG]));
    put(object, "extra_calls", json_integer((json_int_t)totals->calls[FAMILY_EXTRA]));
    put(object, "functions", functions);
    return object;
}
