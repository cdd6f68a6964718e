#include "comparison.h"

/* Text has no control characters but those of layout and of terminals, and DOS's end of file. */
static bool is_text(struct bytes file)
{
    return strcspn(file.data, "\1\2\3\4\5\6\16\17\20\21\22\23\24\25\26\27\30\31\34\35\36\37") ==
           file.size;
}

struct comparison compare_outputs(struct bytes reference, struct bytes candidate,
                                  struct tolerance tolerance)
{
    size_t same = 0;
    while (same < MIN(reference.size, candidate.size) &&
           reference.data[same] == candidate.data[same]) {
        same++;
    }
    if (same == MAX(reference.size, candidate.size)) {
        return (struct comparison){.likeness = IDENTICAL};
    }
    struct comparison result = {.likeness = UNKNOWN_FORMAT,
                                .place = same + 1,
                                .remark = "the format is not known, so --compare must judge it"};
    if (tolerance.judge || compare_samples(reference, candidate, tolerance.snr, &result)) {
        return result;
    }
    return is_text(reference) ? compare_text(reference, candidate, tolerance) : result;
}
