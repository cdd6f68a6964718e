#ifndef COMMAND_UNIT_H
#define COMMAND_UNIT_H

#include <check.h>

/* An old name of ck_abort_msg, and the name of a macro of ours. */
#undef fail

#include "../../tools/fastm/tune/comparison.h"

#define ADD_TABLE_TEST(tests, test, table) tcase_add_loop_test(tests, test, 0, (int)COUNT_OF(table))

void add_advice_tests(TCase *tests);
void add_compare_tests(TCase *tests);
void add_elf_tests(TCase *tests);
void add_format_tests(TCase *tests);
void add_preloading_tests(TCase *tests);
void add_sample_tests(TCase *tests);

struct bytes terminated(const void *data, size_t size);
struct comparison compare_buffers(const void *a, size_t a_size, const void *b, size_t b_size,
                                  struct tolerance tolerance);

#endif
