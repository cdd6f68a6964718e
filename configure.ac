AC_INIT([libfastm], [0.3.0], [], [libfastm])
AC_CONFIG_SRCDIR([libfastm/include/fastm.h])
AC_CONFIG_AUX_DIR([build-aux/automake])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AC_CANONICAL_HOST
dnl The rules that instantiate each precision are GNU make patterns.
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability -Wno-override])
AM_SILENT_RULES([yes])

m4_define([FASTM_LADDER],
  m4_esyscmd_s([sed -n 's/^ *rung(\([0-9]*\),.*/\1/p' libfastm/generator/precisions.sollya | xargs]))
m4_define([FASTM_DEFAULT],
  m4_esyscmd_s([sed -n 's/^defaultPrecision = \([0-9]*\);/\1/p' libfastm/generator/precisions.sollya]))
AC_SUBST([CONFIGURE_DEPENDENCIES], ['$(top_srcdir)/libfastm/generator/precisions.sollya'])
PRECISIONS="FASTM_LADDER"
dnl A float holds no more than 7 digits.
FLOAT_PRECISIONS=`for p in $PRECISIONS; do test $p -gt 7 || echo $p; done | xargs`
AC_SUBST([PRECISIONS])
AC_SUBST([FLOAT_PRECISIONS])

dnl FASTM_REQUIRE_ONE_OF(what, value, choices)
AC_DEFUN([FASTM_REQUIRE_ONE_OF], [
  fastm_found=no
  for fastm_choice in $3; do
    AS_IF([test "x$fastm_choice" = "x$2"], [fastm_found=yes])
  done
  AS_IF([test $fastm_found = no], [AC_MSG_ERROR([there is no $1 '$2'; choose one of: $3])])])

AC_ARG_WITH([precision],
  [AS_HELP_STRING([--with-precision=N], [digits, ]FASTM_DEFAULT[ by default; one of: ]FASTM_LADDER)],
  [PRECISION=$withval], [PRECISION=FASTM_DEFAULT])
FASTM_REQUIRE_ONE_OF([precision], [$PRECISION], [$PRECISIONS])
AC_ARG_WITH([float-precision],
  [AS_HELP_STRING([--with-float-precision=N], [digits of the float functions alone: 3, 5 or 7])],
  [FLOAT_PRECISION=$withval
   FASTM_REQUIRE_ONE_OF([float precision], [$FLOAT_PRECISION], [$FLOAT_PRECISIONS])],
  [FLOAT_PRECISION=$PRECISION])
AC_SUBST([DEFAULT_PRECISION], [FASTM_DEFAULT])
AC_SUBST([PRECISION])
AC_SUBST([FLOAT_PRECISION])

AC_ARG_ENABLE([reproducible],
  [AS_HELP_STRING([--enable-reproducible@<:@=VERSION@:>@], [give the same bits on every machine])],
  [], [enable_reproducible=no])
AS_CASE([$enable_reproducible], [no], [REPRODUCIBLE=], [yes], [REPRODUCIBLE=1],
  [REPRODUCIBLE=$enable_reproducible
   FASTM_REQUIRE_ONE_OF([version of the reproducible bits], [$REPRODUCIBLE], [1])])
AS_IF([test -n "$REPRODUCIBLE" && test -z "${with_precision+set}"],
  [AC_MSG_ERROR([a reproducible build must give --with-precision, since its bits depend on it: 14 keeps the bits that the earlier default gave, and 20 is right for new work])])
AC_SUBST([REPRODUCIBLE])

AS_CASE([$host_os], [linux*], [hosted=yes], [hosted=no])
AM_CONDITIONAL([HOSTED], [test $hosted = yes])

dnl Full debugging information, for so many inlined functions, makes the build take half as long again.
: "${CFLAGS=-O2 -g1}"

dnl Firmware needs a board's start-up code to link, so test the compiler without any.
fastm_user_ldflags=$LDFLAGS
AS_IF([test $hosted = no && test "x$cross_compiling" != xno], [LDFLAGS="$LDFLAGS -nostdlib"])
AC_PROG_CC
AS_IF([test "$GCC" != yes], [AC_MSG_ERROR([libfastm needs GCC or clang, and $CC is neither])])
LDFLAGS=$fastm_user_ldflags
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S
AC_PROG_AWK

AC_CACHE_CHECK([whether the compiler is clang for x86-64], [fastm_cv_clang_x86], [
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int both = __clang__ + __x86_64__;]])],
    [fastm_cv_clang_x86=yes], [fastm_cv_clang_x86=no])])
AM_CONDITIONAL([CLANG_X86], [test $fastm_cv_clang_x86 = yes])

dnl Only the tests and benchmarks need these.
AS_IF([test $hosted = yes], [
  AC_CHECK_HEADER([mpfr.h], [have_mpfr=yes])
  dnl The checker holds binary128 in a 128-bit integer, and reads numbers as little-endian.
  AC_CHECK_TYPE([__int128], [], [have_mpfr=no])
  AC_C_BIGENDIAN([have_mpfr=no], [:], [have_mpfr=no], [have_mpfr=no])
  AC_CHECK_HEADER([check.h], [have_check=yes])
  AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
  CHECK_LIBS=`$PKG_CONFIG --libs check 2>/dev/null || echo -lcheck -lm -pthread`])
AC_SUBST([CHECK_LIBS])
AM_CONDITIONAL([HAVE_MPFR], [test "x$have_mpfr" = xyes])
AM_CONDITIONAL([HAVE_TEST_LIBRARIES], [test "x$have_mpfr$have_check" = xyesyes])

m4_include([tools/libraries.m4])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
AC_MSG_NOTICE([precision $PRECISION, float precision $FLOAT_PRECISION${REPRODUCIBLE:+, reproducible}])
