#!/bin/bash
# The single file with nothing configured keeps the contract on one board. It needs no more than a C
# compiler for Arm, picolibc and QEMU, and so suits `./dev check`.
# shellcheck source=tests/targets/single-file.sh
. "$SOURCE_DIR/tests/targets/single-file.sh"

conforms() {
    use_target m4f
    target_cc -Wall -Wextra -Werror -DFASTM_EXTRA -c "$SOURCE_DIR/shim/fastm.c" -o fastm.o
    keeps_contract "$(default_precision)"
}
check 'a Cortex-M4F at the default precision' conforms
finish
