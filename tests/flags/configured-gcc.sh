#!/bin/bash
# shellcheck source=tests/flags/configured.sh
. "$SOURCE_DIR/tests/flags/configured.sh"
check_flags "${ONLY_COMPILER:-gcc}"
finish
