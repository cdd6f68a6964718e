#!/bin/bash
# The tarball: complete, and it builds, tests, installs and uninstalls on its own.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
# shellcheck source=tests/packaging/sources.sh
. "$SOURCE_DIR/tests/packaging/sources.sh"

# The other tests have just run on the same sources, at every precision. The next check finds any file
# that they would miss. A reproducible build takes the least time.
passes_distcheck() {
    configure_in dist --quiet
    env -u CC -u CFLAGS make -s -C dist distcheck PRECISIONS=3 check_PROGRAMS= check_DATA= \
        TESTS=tests/linux/exports.sh \
        DISTCHECK_CONFIGURE_FLAGS='--quiet --with-precision=3 --enable-reproducible CFLAGS=-Og ac_cv_header_mpfr_h=no'
}
check 'make distcheck' passes_distcheck

holds_every_source() {
    tar -tzf dist/libfastm-*.tar.gz | cut -d / -f 2- | sort >distributed
    source_files | grep -v '^\.' | sort >tracked
    grep -x configure.ac tracked
    equal "$(comm -23 tracked distributed)" ''
}
check 'the tarball holds every source file' holds_every_source

holds_the_single_file() {
    tar -xzf dist/libfastm-*.tar.gz --strip-components=1 --wildcards '*/single-file/*'
    diff -r single-file "$BUILD_DIR/share/fastm"
}
check 'and the flattened fastm.c, with its headers' holds_the_single_file

finish
