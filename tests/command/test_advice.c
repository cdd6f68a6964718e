#include "unit.h"

#include "../../tools/fastm/tune/tuning.h"

static const struct timings reference = {{1.00, 1.04, 0.98, 1.02, 0.96}, 5};

static const struct {
    struct timings timings;
    enum speed speed;
} samples[] = {
    {{{0.88, 0.89, 0.90, 0.91, 0.92}, 5}, FASTER},
    {{{0.88, 0.89, 0.90, 0.91, 0.94}, 5}, FASTER}, /* too close in one pair of 25 */
    {{{0.88, 0.89, 0.90, 0.91, 0.99}, 5}, INCONCLUSIVE},
    {{{0.55, 0.60, 0.80, 1.10, 0.65}, 5}, INCONCLUSIVE},
    {{{1.00, 1.04, 0.98, 1.02, 0.96}, 5}, INCONCLUSIVE},
    {{{1.02, 1.03, 1.04, 1.05, 1.06}, 5}, NO_GAIN},
};

START_TEST(gain_must_stand_out_from_the_noise)
{
    ck_assert_int_eq(gain_over(&reference, &samples[_i].timings).verdict, samples[_i].speed);
}

static enum speed steady_speed(double before, double after, size_t runs)
{
    return gain_over(&(struct timings){{before, before, before, before}, runs},
                     &(struct timings){{after, after, after, after}, runs})
        .verdict;
}

START_TEST(steady_gain_needs_size_and_enough_runs)
{
    ck_assert_int_eq(steady_speed(1, 0.5, FEWEST_TELLING_RUNS), FASTER);
    ck_assert_int_eq(steady_speed(1, 0.5, FEWEST_TELLING_RUNS - 1), INCONCLUSIVE);
    ck_assert_int_eq(steady_speed(1, 0.98, FEWEST_TELLING_RUNS), NO_GAIN);
    ck_assert_int_eq(steady_speed(1e-3, 5e-4, FEWEST_TELLING_RUNS), INCONCLUSIVE);
}

START_TEST(time_is_the_median)
{
    ck_assert(median_seconds(&(struct timings){{9, 1, 2}, 3}) == 2);
    ck_assert(median_seconds(&(struct timings){{9, 1, 2, 3}, 4}) == 2.5);
}

/* For precisions 3, 5, 7 and 12, of which 7 is the default. A digit is within the tolerance, and
 * takes so many tenths of a second; s is slower than the reference, n too noisy to tell, x outside
 * the tolerance, and t was stopped. */
static const struct {
    const char *rows;
    uint64_t calls;
    const char *advice;
} outcomes[] = {
    {"2555", 1000000,
     "Use precision 3 (5.00x, between 4.80 and 5.20): precision 3 and all higher ones are within "
     "the tolerance of 1e-06.\n"},
    {"5555", 1000000,
     "Use precision 7 (2.00x, between 1.92 and 2.08): precision 3 and all higher ones are within "
     "the tolerance of 1e-06, but none below 7 is measurably faster than that.\n"},
    {"8755", 1000000, "Use precision 7 "},
    {"nn55", 1000000, "Use precision 7 "},
    {"4455", 1000000, "Use precision 5 "},
    {"5sss", 1000000, "Use precision 3 "},
    {"2x55", 1000000, "Use precision 7 "},
    {"22t5", 1000000, "Use precision 12 "},
    {"xxs5", 1000000, "Use precision 12 "},
    {"xnnn", 1000000,
     "Speed is inconclusive: precision 5 and all higher ones are within the tolerance of 1e-06, "
     "but the gain at 7 (1.67x, between 0.82 and 2.04) is not clear of the noise."},
    {"5xss", 1000000,
     "Keep the system's libm: precision 7 and all higher ones are within the tolerance of 1e-06, "
     "but none is measurably faster.\n"},
    {"2555", 1,
     "Keep the system's libm: precision 3 and all higher ones are within the tolerance of 1e-06, "
     "but 1 call takes too little of the time to matter.\n"},
    {"xxxx", 1000000, "Keep the system's libm: no precision is within"},
    {"555x", 1000000, "Keep the system's libm: no precision is within"},
};

static struct timings timings_of(char row)
{
    if (row == 'n') {
        return (struct timings){{0.5, 0.55, 0.6, 0.7, 1.2}, 5};
    }
    double seconds = row >= '1' && row <= '9' ? (row - '0') / 10.0 : 1.25;
    return (struct timings){{seconds, seconds, seconds, seconds, seconds}, 5};
}

static char *report_of(const char *rows, uint64_t calls)
{
    static const int precisions[] = {3, 5, 7, 12};
    struct series all[5] = {{.timings = reference, .calls = calls}};
    const struct tuning tuning = {
        .settings = {.tolerance = {.relative = 1e-6}, .files = new_list(sizeof(char *))},
        .outputs = (char *[]){"standard output", NULL},
        .other_files = (char *[]){NULL},
        .has_output = true,
        .default_precision = 7,
        .series = all,
        .count = 4};
    static const struct comparison same = {.likeness = IDENTICAL};
    static const struct comparison near = {.likeness = WITHIN_TOLERANCE};
    static const struct comparison far = {
        .likeness = OUTSIDE_TOLERANCE, .deviation = 0.25, .place = 9, .wanted = "4", .got = "5"};
    all->comparisons = g_array_append_val(new_list(sizeof same), same);
    for (size_t i = 0; i < tuning.count; i++) {
        all[i + 1] =
            (struct series){precisions[i],
                            .timings = timings_of(rows[i]),
                            .calls = 700,
                            .failure = rows[i] == 't' ? "stopped after 10.0 s: time limit" : NULL,
                            .was_stopped = rows[i] == 't',
                            .comparisons = g_array_append_vals(new_list(sizeof far),
                                                               rows[i] == 'x' ? &far : &near, 1)};
    }
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    const struct advice advice = conclude(&tuning);
    print_tuning(stream, &tuning, &advice);
    fclose(stream);
    return text;
}

START_TEST(advice_is_the_last_line)
{
    char *text = report_of(outcomes[_i].rows, outcomes[_i].calls);
    const char *line = (const char *)memrchr(text, '\n', strlen(text) - 1) + 1;
    ck_assert_msg(starts_with(line, outcomes[_i].advice), "%s", line);
    free(text);
}

START_TEST(table_has_time_gain_calls_and_deviation)
{
    char *text = report_of("tx5n", 100);
    ck_assert_msg(
        starts_with(
            text, "precision  CPU time  spread  speed-up       calls  deviation  output\n"
                  "   system   1.000 s      8%     1.00x         100          0  reference\n"
                  "        3         -       -         -         700          -  stopped\n"
                  "        5   1.250 s      0%     0.80x         700       0.25  too far\n"
                  "        7   0.500 s      0%     2.00x         700          0  within tolerance\n"
                  "       12   0.600 s    117%     1.67x         700          0  within tolerance\n"
                  "\n"
                  "        3: stopped after 10.0 s: time limit\n"
                  "        5: too far, line 9: 5 for 4\n"),
        "%s", text);
    free(text);
}

START_TEST(time_left_follows_each_kind_of_run)
{
    ck_assert(seconds_left((struct progress[]){{41, 0, 0}, {8, 0, 0}}) < 0);
    ck_assert(seconds_left((struct progress[]){{40, 1, 2}, {8, 0, 0}}) == 96);
    ck_assert(seconds_left((struct progress[]){{40, 1, 2}, {6, 2, 10}}) == 110);
}

void add_advice_tests(TCase *tests)
{
    tcase_add_test(tests, time_left_follows_each_kind_of_run);
    ADD_TABLE_TEST(tests, gain_must_stand_out_from_the_noise, samples);
    tcase_add_test(tests, steady_gain_needs_size_and_enough_runs);
    tcase_add_test(tests, time_is_the_median);
    ADD_TABLE_TEST(tests, advice_is_the_last_line, outcomes);
    tcase_add_test(tests, table_has_time_gain_calls_and_deviation);
}
