/* An object's build attributes, and the target that they describe. */
#include "../../tools/patch-libm/patcher.h"
#include "harness.h"

void parse(const uint8_t *data, size_t size)
{
    struct member member = {.archive = "archive", .name = "member"};
    if (read_elf(copy_of(data, size), &member.object)) {
        return;
    }
    const struct target target = target_of(&member);
    touch(target.architecture);
    touch(target.float_abi);
    for (char **feature = STRINGS(target.features); *feature; feature++) {
        require(multilib_serves(&target, *feature));
    }
}
