#include "seams.h"

#include <math.h>

/* The cells are small enough that a polynomial's error is nearly straight across a few. */
enum { CELLS = 256, SUSPECTS = 4 };

struct station {
    struct sample sample;
    double x;
    double error; /* relative, with its sign */
};

static struct station visit(struct subject *subject, struct arguments arguments, int axis)
{
    const struct function *function = subject->function;
    struct station station = {probe(subject, arguments, NULL),
                              to_double(function->format, arguments.at[axis]), 0};
    const struct truth *truth = &station.sample.truth;
    if (truth->ulps > 0 && !is_infinite(truth) && is_finite(function->format, station.sample.got)) {
        station.error = error_ulps(function, truth, station.sample.got) / truth->ulps;
    }
    return station;
}

/* Keeps the half in which the error departs further from `slope`, that of its smooth part. */
static void bisect(struct subject *subject, int axis, struct station low, struct station high,
                   double slope)
{
    const struct format *format = subject->function->format;
    for (;;) {
        const ordinal from = to_ordinal(format, low.sample.arguments.at[axis]);
        const ordinal to = to_ordinal(format, high.sample.arguments.at[axis]);
        if (from + 1 >= to) {
            judge_seam(subject->findings, subject->function, &low.sample, &high.sample);
            return;
        }
        struct arguments arguments = low.sample.arguments;
        arguments.at[axis] = from_ordinal(format, from / 2 + to / 2 + (from % 2 + to % 2) / 2);
        const struct station middle = visit(subject, arguments, axis);
        if (fabs(middle.error - low.error - slope * (middle.x - low.x)) >
            fabs(high.error - middle.error - slope * (high.x - middle.x))) {
            high = middle;
        } else {
            low = middle;
        }
    }
}

static double rise(const struct station *cell)
{
    return cell[1].error - cell[0].error;
}

/* Moves the argument `axis` from `low` to `high`, and holds the other. */
static void hunt_between(struct subject *subject, const struct inputs *inputs, int axis, double low,
                         double high, double other)
{
    const struct format *format = subject->function->format;
    /* A cell beyond each end, of no width, gives every cell two neighbours. */
    struct station stations[CELLS + 3];
    for (int i = 0; i <= CELLS; i++) {
        double x = low / CELLS * (CELLS - i) + high / CELLS * i;
        struct arguments arguments = {{0}};
        arguments.at[axis] = from_double(format, x);
        arguments.at[1 - axis] = from_double(format, other);
        if (!is_wanted(inputs, arguments) || !isfinite(x)) {
            return;
        }
        stations[i + 1] = visit(subject, arguments, axis);
    }
    stations[0] = stations[1];
    stations[CELLS + 2] = stations[CELLS + 1];

    double smooth[CELLS + 2] = {0};
    double jumps[CELLS + 2] = {0};
    for (int i = 1; i <= CELLS; i++) {
        smooth[i] = (rise(&stations[i - 1]) + rise(&stations[i + 1])) / 2;
        jumps[i] = fabs(rise(&stations[i]) - smooth[i]);
    }
    for (int suspect = 0; suspect < SUSPECTS; suspect++) {
        int cell = 0;
        for (int i = 1; i <= CELLS; i++) {
            cell = jumps[i] > jumps[cell] ? i : cell;
        }
        /* A smaller jump is no seam, nor is a few ULP of rounding. */
        const double floor = ldexp(SEAM_ULPS, -format->precision);
        if (jumps[cell] < fmax(SEAM_SHARE * subject->function->tolerance, floor) / 2) {
            return;
        }
        bisect(subject, axis, stations[cell], stations[cell + 1],
               smooth[cell] / (high - low) * CELLS);
        jumps[cell - 1] = jumps[cell] = jumps[cell + 1] = 0;
    }
}

void hunt_seams(struct subject *subject, const struct inputs *inputs)
{
    const struct function *function = subject->function;
    const struct facts *facts = function->facts;
    if (facts->accuracy != DIGITS && facts->accuracy != DIGITS_OF_TAN) {
        return; /* Within a bound in ULP alone, no step is large enough. */
    }
    double ends[2];
    usual_range(inputs, ends);
    /* Symmetry covers the other half. */
    const double low = ends[0] == -ends[1] && facts->parity[0] != NEITHER ? 0 : ends[0];
    if (facts->domain == POINT) {
        hunt_between(subject, inputs, 0, low, ends[1], 3);
        hunt_between(subject, inputs, 0, low, ends[1], -3);
    } else if (facts->domain == BASE_AND_EXPONENT) {
        hunt_between(subject, inputs, 0, low, ends[1], 0.3);
        hunt_between(subject, inputs, 0, low, ends[1], -2.7);
        hunt_between(subject, inputs, 1, ends[0], ends[1], 0.7);
        hunt_between(subject, inputs, 1, ends[0], ends[1], 3.3);
    } else {
        hunt_between(subject, inputs, 0, low, ends[1], 0);
    }
}
