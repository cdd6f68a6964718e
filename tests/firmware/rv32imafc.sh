#!/bin/bash
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board rv32imafc 3
finish
