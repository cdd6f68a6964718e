#!/bin/bash
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board m0 '14 20' nano
finish
