/* Whether libfastm's code in an image was compiled for another CPU than the rest was. */
#ifndef INSTRUCTION_SET_H
#define INSTRUCTION_SET_H

#include "../../elf/elf_file.h"

/* NULL, or a phrase that says how. */
const char *instruction_set_mismatch(const struct elf_file *image);

#endif
