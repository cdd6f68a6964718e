#include "unit.h"

static const struct tolerance usual = {.relative = 1e-6, .absolute = 1e-12};

struct bytes terminated(const void *data, size_t size)
{
    return (struct bytes){lasting(g_string_free(g_string_new_len(data, (gssize)size), false)),
                          size};
}

struct comparison compare_buffers(const void *a, size_t a_size, const void *b, size_t b_size,
                                  struct tolerance tolerance)
{
    return compare_outputs(terminated(a, a_size), terminated(b, b_size), tolerance);
}

static struct comparison compare(const char *a, const char *b, struct tolerance tolerance)
{
    return compare_buffers(a, strlen(a), b, strlen(b), tolerance);
}

static const struct {
    const char *reference;
    const char *candidate;
    enum likeness likeness;
} pairs[] = {
    {"", "", IDENTICAL},
    {"x = 1.5 nan\n", "x = 1.5 nan\n", IDENTICAL},
    {"1", "1.0000009", WITHIN_TOLERANCE},
    {"1", "1.0000011", OUTSIDE_TOLERANCE},
    {"1", "-1", OUTSIDE_TOLERANCE},
    {"1000 .5 +2 -0", "1e+03 0.5 2 0", WITHIN_TOLERANCE},
    {"1.E+03 9.9999999e-01", "1000 1.0000000E+00", WITHIN_TOLERANCE},
    {"1e5", "1e6", OUTSIDE_TOLERANCE},
    {"1.0000000D+03", "9.9999999D+02", WITHIN_TOLERANCE},
    {"0x1p+0", "0x1.fffffffdp-1", WITHIN_TOLERANCE},
    {"0x1p+0", "0x1.1p+0", OUTSIDE_TOLERANCE},
    {"1e4000", "1.0000001e4000", WITHIN_TOLERANCE},
    {"nan NaN inf -Infinity", "-nan nan +INF -inf", WITHIN_TOLERANCE},
    {"nan", "1", OUTSIDE_TOLERANCE},
    {"1", "nan", OUTSIDE_TOLERANCE},
    {"inf", "-inf", OUTSIDE_TOLERANCE},
    {"inf", "1e308", OUTSIDE_TOLERANCE},
    {"information", "INFormation", TEXT_DIFFERS},
    {"hunan", "huNAN", TEXT_DIFFERS},
    {"0", "9e-13", WITHIN_TOLERANCE},
    {"1.2e-16", "-2.4e-16", WITHIN_TOLERANCE},
    {"0", "2e-12", OUTSIDE_TOLERANCE},
    {"a,1.5,\"2\";-3\r\nb\t4\r\n", "a,1.5000001,\"2.000001\";-3.000001\r\nb\t3.999999\r\n",
     WITHIN_TOLERANCE},
    {"1,2,3\r\n", "1,2,3.1\r\n", OUTSIDE_TOLERANCE},
    {"{\"a\":[1,-2.5e3],\"b\":null}", "{\"a\":[0.9999999,-2500.001],\"b\":null}", WITHIN_TOLERANCE},
    {"{\"a\":1}", "{\"b\":1}", TEXT_DIFFERS},
    {"[1]", "[null]", TEXT_DIFFERS},
    {"\xef\xbb\xbf"
     "1\xc2\xb0",
     "\xef\xbb\xbf"
     "1.0000001\xc2\xb0",
     WITHIN_TOLERANCE},
    {"\033[1m1\033[0m", "\033[1m1.0000001\033[0m", WITHIN_TOLERANCE},
    {"G1 X1Y2.5", "G1 X0.9999999Y2.5000001", WITHIN_TOLERANCE},
    {"12d34'56.78901\"N", "12d34'56.78902\"N", WITHIN_TOLERANCE},
    {"It is 2.", "It is 2.0000001.", WITHIN_TOLERANCE},
    {"sensor10000001", "sensor10000002", TEXT_DIFFERS},
    {"sum 7e94213", "sum 8e94213", TEXT_DIFFERS},
    {"sum 7e-94213", "sum 8e-94213", TEXT_DIFFERS},
    {"  0.000 10.0000000", " -0.000  9.9999999", WITHIN_TOLERANCE},
    {"1          |", "0.9999999  |", WITHIN_TOLERANCE},
    {"1 2", "1  2", TEXT_DIFFERS},
    {"a b", "a  b", TEXT_DIFFERS},
    {"a", "a ", TEXT_DIFFERS},
    {"1\n", "1\r\n", TEXT_DIFFERS},
    {"1\n", "1", TEXT_DIFFERS},
    {"1\n", "1\n2\n", TEXT_DIFFERS},
    {"", "1", TEXT_DIFFERS},
    /* Arrays as numpy pads and wraps them; elsewhere a space may be a result, as in a plot. */
    {"[1.   0.25]", "[0.99999999 0.25      ]", WITHIN_TOLERANCE},
    {"[[1.  0.5]\n [0.5 2. ]]", "[[0.99999999 0.5       ]\n [0.5        2.        ]]",
     WITHIN_TOLERANCE},
    {"[1.  2.  0.5]\n", "[0.99999999 2.\n 0.5       ]\n", WITHIN_TOLERANCE},
    {"array([1.  , 0.25])", "array([0.99999999, 0.25      ])", WITHIN_TOLERANCE},
    {"[1. +0.5j 0.5+1.j ]", "[0.99999999+0.5j 0.5       +1.j ]", WITHIN_TOLERANCE},
    {"[1.   0.25]", "[0.999      0.25      ]", OUTSIDE_TOLERANCE},
    {"[[1 2]\n [3]]", "[[1]\n [2 3]]", TEXT_DIFFERS},
    {"[0.5   *]", "[0.5    *]", TEXT_DIFFERS},
    {"[0, 1)\n1  2", "[0, 1)\n1 2", TEXT_DIFFERS},
    /* Exponents. */
    {"0.1000000E-98", "0.9999999E-99", WITHIN_TOLERANCE},
    {"1.0000000E+100", "9.9999999Q+099", WITHIN_TOLERANCE},
    {"1.5+100i", "1.5+100.00001i", WITHIN_TOLERANCE},
    {"1.2.5", "1.2.50", TEXT_DIFFERS},
    {"1..5", "1..50", TEXT_DIFFERS},
    /* Decimal commas and groups of digits. */
    {"0,75", "-0,75", AMBIGUOUS},
    {"0,05", "0,5", AMBIGUOUS},
    {"1,234,567.891", "1,234,577.891", OUTSIDE_TOLERANCE},
    {"0.000", "\u22120.000", WITHIN_TOLERANCE},
    {"0.5", "\u22120.5", OUTSIDE_TOLERANCE},
    {"\"1,000.5\",700,100.50", "\"1,000.5\",700,100.51", OUTSIDE_TOLERANCE},
    /* Plain lists that look like those. */
    {"a,b,c\n1,234,567.891\n", "a,b,c\n1,234,567.892\n", OUTSIDE_TOLERANCE},
    {"1,234,567.891\n1,23,5.5\n", "1,234,567.892\n1,23,5.5\n", OUTSIDE_TOLERANCE},
    {"1,2\n3,4\n", "1,2.0000001\n3,4\n", WITHIN_TOLERANCE},
    {"0,0.5,-0\n", "-0,0.5,0\n", WITHIN_TOLERANCE},
    {"2024,01,05,0.5\n", "2024,01,05,0.5000001\n", WITHIN_TOLERANCE},
    {"0,9999999", "0,10000000", AMBIGUOUS},
    /* The pieces of a number in a notation that is not known. */
    {"0,75,0,5", "-0,75,0,5", AMBIGUOUS},
    {"x,y\n0,05,0,5", "x,y\n0,5,0,5", AMBIGUOUS},
    {"-00 30 15.2", "+00 30 15.2", AMBIGUOUS},
    {"-0:30.5", "0:30.5", AMBIGUOUS},
    {"0\u00b705", "0\u00b75", AMBIGUOUS},
    {"-0 0.5", "0 0.5", WITHIN_TOLERANCE},
    {"1,2,\"0,9999999\",3\nx,y,1,2,3", "1,2,\"0,10000000\",3\nx,y,1,2,3", AMBIGUOUS},
    {"f(a,b) = 0,9999999", "f(a,b) = 0,10000000", AMBIGUOUS},
    {"9999999", "10000000", WITHIN_TOLERANCE},
    /* Codes that look like numbers. */
    {"#0e1020", "#0e9999", TEXT_DIFFERS},
    {"#1e0001", "#10e000", TEXT_DIFFERS},
    {"sum 0e1020", "sum 0e9999", AMBIGUOUS},
    {"id 000", "id 0", AMBIGUOUS},
    /* Columns that touch. */
    {"100.123100.000", "100.123101.000", TEXT_DIFFERS},
    {"100.123100.000", "100.123  0.000", TEXT_DIFFERS},
    {"1.0000000E+001.5E+00", "1.0000000E+002.5E+00", TEXT_DIFFERS},
    {"100.123100.000 1", "100.123100.000 1.0000001", WITHIN_TOLERANCE},
    {"1.000-100.000", "1.000-100.00001", WITHIN_TOLERANCE},
    {"It is 2.5.", "It is 2.5", TEXT_DIFFERS},
    /* Sixtieths. */
    {"-0d30'15.2\"", "0d30'15.2\"", OUTSIDE_TOLERANCE},
    {"-00:30:15.2", "+00:30:15.2", OUTSIDE_TOLERANCE},
    {"-0h30m15.2s", "0h30m15.2s", OUTSIDE_TOLERANCE},
    {"-0\xb0 30' 15.2\"", "0\xb0 30' 15.2\"", OUTSIDE_TOLERANCE},
    {"52d30'0.001\"N", "52d30'0.002\"N", WITHIN_TOLERANCE},
    {"15dE 12d30'N", "14d59'59.999\"E 12d29'59.999\"N", WITHIN_TOLERANCE},
    {"15dE", "14d59'59.9\"E", OUTSIDE_TOLERANCE},
    {"52\u00b0 30\u2032 0.001\u2033", "52\u00b0 29\u2032 59.999\u2033", WITHIN_TOLERANCE},
    {"52 deg 30.00001'", "52 deg 29.99999'", WITHIN_TOLERANCE},
    {"9000:30.5", "9000:30.6", OUTSIDE_TOLERANCE},
    {"1d", "1h", TEXT_DIFFERS},
    {"1d30'N", "1d30'S", TEXT_DIFFERS},
    {"\1 1.0000000", "\1 1.0000001", UNKNOWN_FORMAT},
    {"1.0000000 \1", "1.0000001 \1", UNKNOWN_FORMAT},
};

START_TEST(pair_of_outputs)
{
    enum likeness got = compare(pairs[_i].reference, pairs[_i].candidate, usual).likeness;
    ck_assert_msg(got == pairs[_i].likeness, "%d for %s", got, pairs[_i].candidate);
}

/* At 1%, exponents that differ by one would pass if they were taken for numbers. */
static const char *const exponents[][2] = {
    {"1.5+100", "1.5+101"},
    {"1.5-200", "1.5-201"},
    {"1.5Q+100", "1.5Q+101"},
    {"1.5D100", "1.5D101"},
    {"1.5 E-200", "1.5 E-201"},
    {"1.5*10^100", "1.5*10^101"},
    {"1.5 10^{-200}", "1.5 10^{-201}"},
    {"1.5*10**100", "1.5*10**101"},
    {"1,5E+100", "1,5E+101"},
    {"1,5+100", "1,5+101"},
};

START_TEST(exponent_has_no_tolerance)
{
    struct comparison result =
        compare(exponents[_i][0], exponents[_i][1], (struct tolerance){.relative = 0.01});
    ck_assert(!passes(&result));
}

/* However large the other numbers are, they say nothing of these. */
static const char *const near_zero[][2] = {
    {"-2.9e-20", "3.6e-19"},
    {"0", "1e-300"},
    {"1\n0.5\n6e-17\n", "1\n0.5\n-1e-16\n"},
    {"t:\n- 1700000000000\n- 1700000000020\ny:\n- 1e-10\n",
     "t:\n- 1700000000000\n- 1700000000020\ny:\n- 2e-10\n"},
};

START_TEST(nothing_is_allowed_near_zero_unasked)
{
    struct comparison result = compare(near_zero[_i][0], near_zero[_i][1],
                                       (struct tolerance){.relative = 1e-6, .absolute = NOT_GIVEN});
    ck_assert_int_eq(result.likeness, OUTSIDE_TOLERANCE);
    ck_assert(result.may_be_noise);
}

START_TEST(absolute_counts_in_seconds_of_arc)
{
    struct tolerance tolerance = {.absolute = 0.11};
    ck_assert_int_eq(compare("1d30'", "1d29'59.9\"", tolerance).likeness, WITHIN_TOLERANCE);
    ck_assert_int_eq(compare("1d30'", "1d29'59.8\"", tolerance).likeness, OUTSIDE_TOLERANCE);
}

static const struct {
    const char *reference;
    const char *candidate;
    enum notation passing;
    enum notation failing;
} two_readings[] = {
    {"640,380,500.000000", "640,380,500.010000", GROUPED, PLAIN},
    {"100,200.50", "100,200.51", GROUPED, PLAIN},
    {"1,000.0000", "999.9999", GROUPED, PLAIN},
    {"7,\"1,000.0001347\",0.5", "7,\"1,000.0001348\",0.5", GROUPED, PLAIN},
    {"48000,0320", "48000,0329", DECIMAL_COMMA, PLAIN},
    {"12,5", "12,5000001", DECIMAL_COMMA, PLAIN},
    {"0,99999999 7,5", "1,00000000 7,5", DECIMAL_COMMA, PLAIN},
    {"1.000,0000", "999,99999", DECIMAL_COMMA, PLAIN},
    {"x;y\n12,5;1,5E-03\n", "x;y\n12,5000001;1,4999999E-03\n", DECIMAL_COMMA, PLAIN},
    {"x,y\n\"12,5\",\"3,25\"\n", "x,y\n\"12,5000001\",\"3,25\"\n", DECIMAL_COMMA, PLAIN},
    {"13:00:00,000", "12:59:59,999", DECIMAL_COMMA, PLAIN},
    {"13:00:00.000", "12:59:59.999", PLAIN, SPLIT},
    {"1'234'567.891", "1'234'567.892", PLAIN, SPLIT},
    {"1\u202f234\u00a0567.891", "1\u202f234\u00a0567.892", PLAIN, SPLIT},
    {"1.0000000-100", "9.9999999-101", PLAIN, SPLIT},
    {"1.0-100", "2.0-100", PLAIN, SPLIT},
};

START_TEST(two_verdicts_are_ambiguous_until_a_notation_is_given)
{
    const char *reference = two_readings[_i].reference;
    const char *candidate = two_readings[_i].candidate;
    struct comparison result = compare(reference, candidate, usual);
    ck_assert_int_eq(result.likeness, AMBIGUOUS);
    ck_assert(strstr(result.remark, "--numbers plain or "));
    struct tolerance given = usual;
    given.notation = two_readings[_i].passing;
    ck_assert_int_eq(compare(reference, candidate, given).likeness, WITHIN_TOLERANCE);
    given.notation = two_readings[_i].failing;
    ck_assert_int_gt(compare(reference, candidate, given).likeness, AMBIGUOUS);
}

START_TEST(given_notation_ends_all_doubt)
{
    struct tolerance plain = {.relative = 1e-6, .notation = PLAIN};
    ck_assert_int_eq(compare("0,75", "-0,75", plain).likeness, WITHIN_TOLERANCE);
    struct tolerance comma = {.relative = 1e-6, .notation = DECIMAL_COMMA};
    ck_assert(fabs(compare("0,75", "-0,75", comma).deviation - 2) < 1e-15);
}

START_TEST(text_extends_ascii)
{
    ck_assert_int_eq(compare("\xe9 1.5\r\n", "\xe9 1.5000001\r\n", usual).likeness,
                     WITHIN_TOLERANCE);
    ck_assert_int_eq(compare_buffers("\xff\xfe\x31\0", 4, "\xff\xfe\x32\0", 4, usual).likeness,
                     UNKNOWN_FORMAT);
}

START_TEST(largest_deviation_has_its_line)
{
    struct comparison result = compare("1\n200\n3\n", "1.001\n202\n3.003\n", usual);
    ck_assert(fabs(result.deviation - 0.01) < 1e-15);
    ck_assert_uint_eq(result.place, 2);
    ck_assert_str_eq(result.wanted, "200");
    ck_assert_str_eq(result.got, "202");
}

START_TEST(deviation_near_zero_is_relative_to_where_the_tolerances_meet)
{
    struct comparison result = compare("0 1", "5e-13 1.0000001", usual);
    ck_assert(fabs(result.deviation - 5e-7) < 1e-20);
    ck_assert_uint_eq(result.passed_near_zero, 1);
    ck_assert(isinf(compare("1", "nan", usual).deviation));
}

START_TEST(zero_tolerance_compares_values)
{
    struct tolerance none = {0};
    ck_assert_int_eq(compare("0.10", "1e-1", none).likeness, WITHIN_TOLERANCE);
    ck_assert_int_eq(compare("0", "1e-300", none).likeness, OUTSIDE_TOLERANCE);
    ck_assert_int_eq(compare("1", "1.000000000000001", none).likeness, OUTSIDE_TOLERANCE);
}

START_TEST(finest_tolerance_is_resolved)
{
    char text[64];
    int digits = (int)-log10(4 * finest_tolerance());
    snprintf(text, sizeof text, "1.%0*d", digits, 1);
    struct tolerance finest = {.relative = finest_tolerance()};
    ck_assert_int_eq(compare("1", text, finest).likeness, OUTSIDE_TOLERANCE);
}

START_TEST(binary_is_identical_or_not)
{
    ck_assert_int_eq(compare_buffers("a\0b", 3, "a\0b", 3, usual).likeness, IDENTICAL);
    ck_assert_uint_eq(compare_buffers("a\0b", 3, "a\0c", 3, usual).place, 3);
    ck_assert_int_eq(compare_buffers("a\0b", 3, "a\0b", 2, usual).likeness, UNKNOWN_FORMAT);
    ck_assert_int_eq(compare_buffers("a", 1, "a\0", 2, usual).likeness, TEXT_DIFFERS);
}

static char *repeat(const char *part, size_t count, const char *last)
{
    char *text = malloc(strlen(part) * count + strlen(last) + 1);
    ck_assert(text != NULL);
    char *end = text;
    for (size_t i = 0; i < count; i++) {
        end = stpcpy(end, part);
    }
    stpcpy(end, last);
    return text;
}

static struct comparison compare_and_free(char *a, char *b)
{
    struct comparison result = compare(a, b, usual);
    free(a);
    free(b);
    return result;
}

START_TEST(lines_of_unlike_lengths)
{
    size_t lines = 10000;
    struct comparison result = compare_and_free(repeat("1.25e+00 x\n", lines, "5"),
                                                repeat("1.2500000001 x\n", lines, "6"));
    ck_assert_int_eq(result.likeness, OUTSIDE_TOLERANCE);
    ck_assert_uint_eq(result.place, lines + 1);
    ck_assert(fabs(result.deviation - 0.2) < 1e-15);
}

START_TEST(runs_longer_than_any_number)
{
    size_t count = 100000;
    ck_assert_int_eq(
        compare_and_free(repeat("7", count, " 1"), repeat("7", count, " 1.0000001")).likeness,
        WITHIN_TOLERANCE);
    ck_assert_int_eq(compare_and_free(repeat(" ", count, "x"), repeat(" ", count, " x")).likeness,
                     TEXT_DIFFERS);
    ck_assert_int_eq(
        compare_and_free(repeat("1.0\n", count, "\1"), repeat("1.\n", count, "\1")).likeness,
        UNKNOWN_FORMAT);
}

void add_compare_tests(TCase *tests)
{
    ADD_TABLE_TEST(tests, pair_of_outputs, pairs);
    ADD_TABLE_TEST(tests, exponent_has_no_tolerance, exponents);
    ADD_TABLE_TEST(tests, nothing_is_allowed_near_zero_unasked, near_zero);
    tcase_add_test(tests, text_extends_ascii);
    tcase_add_test(tests, absolute_counts_in_seconds_of_arc);
    ADD_TABLE_TEST(tests, two_verdicts_are_ambiguous_until_a_notation_is_given, two_readings);
    tcase_add_test(tests, given_notation_ends_all_doubt);
    tcase_add_test(tests, largest_deviation_has_its_line);
    tcase_add_test(tests, deviation_near_zero_is_relative_to_where_the_tolerances_meet);
    tcase_add_test(tests, zero_tolerance_compares_values);
    tcase_add_test(tests, finest_tolerance_is_resolved);
    tcase_add_test(tests, binary_is_identical_or_not);
    tcase_add_test(tests, lines_of_unlike_lengths);
    tcase_add_test(tests, runs_longer_than_any_number);
}
