#!/bin/bash
# The shared libraries' sonames and exported symbols.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"
# shellcheck source=tests/linux/interface.sh
. "$SOURCE_DIR/tests/linux/interface.sh"

check_interfaces "$BUILD_DIR/lib" "$(uname -m)" "$PRECISIONS"
finish
