dnl The libraries that fastm and fastm-patch-libm stand on. Without them the rest is built alone.
fastm_packages="glib-2.0 >= 2.68 libelf jansson sndfile libpng"
have_commands=no
AS_IF([test $hosted = yes], [
  AS_IF([$PKG_CONFIG --exists "$fastm_packages" 2>/dev/null], [
    COMMAND_CFLAGS=`$PKG_CONFIG --cflags "$fastm_packages" | sed 's/^-I/-isystem/; s/ -I/ -isystem/g'`
    COMMAND_LIBS=`$PKG_CONFIG --libs "$fastm_packages"`
    PATCHER_LIBS=`$PKG_CONFIG --libs glib-2.0 libelf`
    dnl pkg-config may have answered for another CPU or C library.
    fastm_saved_cppflags=$CPPFLAGS fastm_saved_libs=$LIBS
    CPPFLAGS="$CPPFLAGS $COMMAND_CFLAGS" LIBS="$COMMAND_LIBS $LIBS"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <gelf.h>
#include <glib.h>
#include <jansson.h>
#include <png.h>
#include <sndfile.h>]], [[return !elf_version(EV_CURRENT) + !g_get_tmp_dir();]])], [have_commands=yes])
    CPPFLAGS=$fastm_saved_cppflags LIBS=$fastm_saved_libs])
  AS_IF([test $have_commands = no], [AC_MSG_NOTICE([leaving out fastm and fastm-patch-libm, which need pkg-config, GLib, libelf, Jansson, libsndfile and libpng])])])
AC_SUBST([COMMAND_CFLAGS])
AC_SUBST([COMMAND_LIBS])
AC_SUBST([PATCHER_LIBS])
AM_CONDITIONAL([HAVE_COMMANDS], [test $have_commands = yes])
