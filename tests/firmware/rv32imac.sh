#!/bin/bash
# shellcheck source=tests/firmware/suite.sh
. "$SOURCE_DIR/tests/firmware/suite.sh"
test_board rv32imac '20 23'
finish
