#include "unit.h"

#include "../../tools/fastm/launch/launch.h"

/* The existing list, the two libraries to add, and the result. */
static const char *const lists[][4] = {
    {NULL, "new", NULL, "new"},
    {"", NULL, NULL, ""},
    {" a.so: /b.so  c.so:", "one", "two", "one:two:a.so:/b.so:c.so"},
    {"a.so:/x/libasan.so.8", "new", NULL, "/x/libasan.so.8:new:a.so"},
    {"/x/libfastm-p3.so libfastm.so.0:libfastm-audit.so:libfastm-core.so", NULL, "new",
     "new:libfastm-core.so"},
};

START_TEST(preload_list_keeps_the_users_entries)
{
    const char *list = preload_list(lists[_i][0], lists[_i][1], lists[_i][2]);
    ck_assert_str_eq(list, lists[_i][3]);
}

static const struct {
    struct {
        mode_t mode;
        uid_t owner;
        gid_t group;
        bool has_capabilities;
    } file;
    uid_t user; /* and group */
    const char *obstacle;
} privileged[] = {
    {{0755, 0, 0, false}, 1000, NULL},
    {{S_ISUID | 0755, 0, 0, false}, 1000, "is setuid"},
    {{S_ISUID | 0755, 1000, 0, false}, 0, "is setuid"},
    {{S_ISUID | 0755, 0, 0, false}, 0, NULL},
    {{S_ISGID | 0755, 0, 5, false}, 1000, "is setgid"},
    {{S_ISGID | 0755, 0, 1000, false}, 1000, NULL},
    {{S_ISGID | 0745, 0, 5, false}, 1000, NULL},
    {{0755, 0, 0, true}, 1000, "has file capabilities"},
    {{0755, 0, 0, true}, 0, NULL},
};

START_TEST(only_a_gain_of_privilege_is_an_obstacle)
{
    const char *wanted = privileged[_i].obstacle;
    const struct stat file = {.st_mode = privileged[_i].file.mode,
                              .st_uid = privileged[_i].file.owner,
                              .st_gid = privileged[_i].file.group};
    const char *got = privilege_obstacle(&file, privileged[_i].file.has_capabilities,
                                         privileged[_i].user, privileged[_i].user);
    ck_assert(wanted ? got && starts_with(got, wanted) : !got);
}

void add_preloading_tests(TCase *tests)
{
    ADD_TABLE_TEST(tests, preload_list_keeps_the_users_entries, lists);
    ADD_TABLE_TEST(tests, only_a_gain_of_privilege_is_an_obstacle, privileged);
}
