#include "compare.h"

#include "../launch/temporary_files.h"
#include "media/compare_samples.h"
#include "text/compare_text.h"
#include "text/encoding.h"

#include <unistd.h>

static struct comparison compare_bytes(int reference, int candidate)
{
    off_t place = first_difference(reference, candidate, 0);
    return (struct comparison){.likeness = place < 0 ? IDENTICAL : BINARY_DIFFERS,
                               .place = (uint64_t)(place + 1)};
}

/* Leaves the result alone unless both files are text in UTF-16 or UTF-32. */
static void compare_wide_text(int reference, int candidate, struct tolerance tolerance,
                              struct comparison *result)
{
    const char *encoding = wide_encoding(reference);
    if (!encoding) {
        return;
    }
    int wanted = create_anonymous();
    int got = create_anonymous();
    if (convert_to_utf8(reference, encoding, wanted) && is_text(wanted) &&
        convert_to_utf8(candidate, encoding, got)) {
        *result = compare_text(wanted, got, tolerance);
    }
    close(wanted);
    close(got);
}

struct comparison compare_outputs(int reference, int candidate, struct tolerance tolerance)
{
    struct comparison result = compare_bytes(reference, candidate);
    if (result.likeness == IDENTICAL ||
        compare_samples(reference, candidate, tolerance.snr, &result)) {
        return result;
    }
    if (is_text(reference)) {
        return compare_text(reference, candidate, tolerance);
    }
    if (!result.remark) {
        result.remark = "output with a NUL or another control character must be identical";
    }
    compare_wide_text(reference, candidate, tolerance, &result);
    return result;
}
