#include "results.h"

#include "../calls/units.h"

#include <inttypes.h>
#include <math.h>

/* A true value of zero has no relative error to speak of. */
static double relative(const struct worst *worst, double ulps)
{
    return ulps == 0 ? 0 : ulps / worst->sample.truth.ulps;
}

void print_table_heading(void)
{
    printf("%-14s %-7s %10s %8s %9s %9s  %s\n", "function", "verdict", "inputs", "of bound",
           "relative", "ULP", "worst input: got, want");
}

void print_table_row(const struct function *function, const struct findings *findings)
{
    const struct worst *worst = &findings->worst;
    printf("%-14s %-7s %10" PRIu64, function->label, count_failures(findings) == 0 ? "ok" : "FAIL",
           worst->inputs);
    if (worst->inputs != 0) {
        printf(" %8.3g %9.2e %9.3g  (%s): %s, %s", worst->ulps / worst->bound_ulps,
               relative(worst, worst->ulps), worst->ulps,
               arguments_text(function, worst->sample.arguments).chars,
               to_hex(function->format, worst->sample.got).chars,
               to_hex(function->format, worst->sample.truth.rounded).chars);
    }
    putchar('\n');
    fflush(stdout);
}

void print_failures(const struct findings *findings)
{
    for (int rule = 0; rule < RULES; rule++) {
        const struct tally *tally = &findings->tallies[rule];
        if (tally->failures != 0) {
            printf("FAIL %s: %s [%" PRIu64 " of %" PRIu64 "]\n", rule_names[rule],
                   tally->first_failure, tally->failures, tally->checks);
        }
    }
}

void add_findings(struct findings *total, const struct findings *findings)
{
    for (int rule = 0; rule < RULES; rule++) {
        total->tallies[rule].checks += findings->tallies[rule].checks;
        total->tallies[rule].failures += findings->tallies[rule].failures;
    }
    total->outside_circle = fmax(total->outside_circle, findings->outside_circle);
    total->units_checked |= findings->units_checked;
    total->units_skipped |= findings->units_skipped;
}

void print_totals(const struct findings *total)
{
    printf("\n%-18s %10s %9s\n", "rule", "checks", "failures");
    for (int rule = 0; rule < RULES; rule++) {
        const struct tally *tally = &total->tallies[rule];
        if (tally->checks != 0) {
            printf("%-18s %10" PRIu64 " %9" PRIu64 "\n", rule_names[rule], tally->checks,
                   tally->failures);
        }
    }
    if (total->tallies[RULE_UNIT_CIRCLE].checks != 0) {
        printf("\noutside the unit circle: %.2f%% of arguments", 100 * total->outside_circle);
    }
    printf("\nvector names checked:%s\n",
           total->units_checked == 0 ? " none" : units_text(total->units_checked).chars);
    if (total->units_skipped != 0) {
        printf("vector names skipped, since this CPU lacks the unit:%s\n",
               units_text(total->units_skipped).chars);
    }
}

void print_verdict(bool conforms)
{
    puts(conforms ? "conforming" : "not conforming");
}

void write_csv_heading(FILE *csv)
{
    fputs("function,precision,row,position,relative_error,bound,ulps,inputs,first,second,got,want,"
          "failures\n",
          csv);
}

/* The columns from relative_error to want. */
static void write_worst(FILE *csv, const struct function *function, const struct worst *worst)
{
    if (worst->inputs == 0) {
        fputs(",,,0,,,,,", csv);
        return;
    }
    const struct format *format = function->format;
    const struct sample *sample = &worst->sample;
    const struct text second = to_hex(format, sample->arguments.at[1]);
    fprintf(csv, "%.6e,%.6e,%.6g,%" PRIu64 ",%s,%s,%s,%s,", relative(worst, worst->ulps),
            relative(worst, worst->bound_ulps), worst->ulps, worst->inputs,
            to_hex(format, sample->arguments.at[0]).chars, arity(function) == 2 ? second.chars : "",
            to_hex(format, sample->got).chars, to_hex(format, sample->truth.rounded).chars);
}

void write_csv_rows(FILE *csv, const struct function *function, const struct findings *findings)
{
    fprintf(csv, "%s,%d,worst,,", function->label, function->precision->name);
    write_worst(csv, function, &findings->worst);
    fprintf(csv, "%" PRIu64 "\n", count_failures(findings));
    for (int bin = 0; bin < CURVE_BINS; bin++) {
        if (findings->curve[bin].inputs != 0) {
            const double share = (bin + 0.5) / CURVE_BINS;
            fprintf(csv, "%s,%d,curve,%.9g,", function->label, function->precision->name,
                    findings->curve_ends[0] * (1 - share) + findings->curve_ends[1] * share);
            write_worst(csv, function, &findings->curve[bin]);
            fputc('\n', csv);
        }
    }
}
