# One make for the whole tree; each folder's Makemodule.am adds to these lists. The build folder
# has the layout of an installation: bin/, lib/ and lib/fastm/.
bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
dist_bin_SCRIPTS =
dist_man_MANS =
nobase_dist_doc_DATA =
noinst_DATA =
check_DATA =
CLEANFILES =
EXTRA_DIST = LICENSE README.md dev build-aux/flags.mk build-aux/functions.sh \
	build-aux/lint.sh examples/demo.sh
# Quick tests, for `make check`.
TESTS =
# Tests that make builds of their own or need cross compilers and emulators, for `make check-full`.
FULL_TESTS =
# Tests that need only the tools for one Arm board.
BOARD_TESTS =
# Targets that the install, uninstall and clean hooks run.
INSTALL_HOOKS =
UNINSTALL_HOOKS =
CLEAN_DIRECTORIES =

WARNINGS = -Wall -Wextra -Wconversion -Wdouble-promotion -Wshadow
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/libfastm/include
AM_CFLAGS = -std=gnu11 $(WARNINGS)

include libfastm/Makemodule.am
include libfastm/arithmetic/Makemodule.am
include shim/Makemodule.am
include conformance/Makemodule.am
include tools/fastm/Makemodule.am
include tools/patch-libm/Makemodule.am
include build-aux/packaging/Makemodule.am
include tests/Makemodule.am
include tests/packaging/Makemodule.am
include tests/linux/Makemodule.am
include tests/firmware/Makemodule.am
include tests/targets/Makemodule.am
include tests/flags/Makemodule.am
include tests/avr/Makemodule.am
include tests/integer/Makemodule.am
include tests/rounded/Makemodule.am
include tests/proofs/Makemodule.am
include tests/arithmetic/Makemodule.am
include tests/fixed/Makemodule.am
include tests/reproducible/Makemodule.am
include tests/vectorize/Makemodule.am
include tests/programs/Makemodule.am
include bench/Makemodule.am
include bench/mcu/Makemodule.am
include bench/vectorize/Makemodule.am
include docs/Makemodule.am

install-data-hook: $(INSTALL_HOOKS)
uninstall-local: $(UNINSTALL_HOOKS)
clean-local:
	rm -rf $(CLEAN_DIRECTORIES)
.PHONY: $(INSTALL_HOOKS) $(UNINSTALL_HOOKS)

-include $(srcdir)/build-aux/flags.mk
