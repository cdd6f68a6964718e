#!/bin/bash
# shellcheck source=tests/linux/build-flags.sh
. "$SOURCE_DIR/tests/linux/build-flags.sh"
check_flags clang
finish
