#!/bin/bash
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board m7 '12 23'
finish
