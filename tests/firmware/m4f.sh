#!/bin/bash
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board m4f '7 14 20' newlib
finish
