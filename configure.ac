AC_PREREQ([2.69])
AC_INIT([Cyclotile], [1.1], [], [cyclotile])
AC_CONFIG_SRCDIR([src/cyclotile.h])
AC_CONFIG_AUX_DIR([.aux])
AC_CONFIG_MACRO_DIR([.aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static])
m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing: install the package pkg-config])])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

AC_CHECK_SIZEOF([long])
AS_IF([test "$ac_cv_sizeof_long" != 8], [AC_MSG_ERROR([Cyclotile needs a 64-bit target])])
AC_CHECK_TYPE([unsigned __int128], [],
  [AC_MSG_ERROR([Cyclotile needs a compiler with unsigned __int128, such as GCC or clang])])

dnl Under -std=c11, Linux shows POSIX only on request.  macOS and the BSDs show everything, and there
dnl the same request hides flock and _SC_PHYS_PAGES.
AS_CASE([$host_os], [darwin* | *bsd* | dragonfly*], [POSIX_CPPFLAGS=],
  [POSIX_CPPFLAGS=-D_XOPEN_SOURCE=700])
AC_SUBST([POSIX_CPPFLAGS])

dnl CT_TRY_LINK(what, flags, libraries, headers, statements, if so, if not)
AC_DEFUN([CT_TRY_LINK], [AC_MSG_CHECKING([for $1])
  ct_flags=$CFLAGS ct_libs=$LIBS CFLAGS="$CFLAGS $2" LIBS="$3 $LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[$4]], [[$5]])], [ct_found=yes], [ct_found=no])
  CFLAGS=$ct_flags LIBS=$ct_libs
  AC_MSG_RESULT([$ct_found])
  AS_IF([test $ct_found = yes], [$6], [$7])])

dnl Apple's clang takes -fopenmp only through the preprocessor, and then adds no library.  Libtool
dnl would split the two words in a link, so they are not among the CFLAGS.
AC_OPENMP
openmp="no: one thread only"
AS_IF([test -n "$OPENMP_CFLAGS"], [openmp=yes], [test "$enable_openmp" != no],
  [CT_TRY_LINK([OpenMP as Apple's clang spells it], [-Xpreprocessor -fopenmp], [-lomp],
    [#include <omp.h>], [return omp_get_max_threads() < _OPENMP;],
    [openmp=yes OPENMP_CPPFLAGS='-Xpreprocessor -fopenmp' OPENMP_LIBS=-lomp])])
AC_SUBST([OPENMP_CPPFLAGS])
AC_SUBST([OPENMP_LIBS])

dnl CT_REQUIRE(name, header, library, function, Debian package)
AC_DEFUN([CT_REQUIRE], [
  ct_found=no
  AC_CHECK_HEADER([$2], [AC_SEARCH_LIBS([$4], [$3], [ct_found=yes])], [], [/**/])
  AS_IF([test $ct_found = no],
    [AC_MSG_ERROR([$1 is missing: install the package $5, or run ./bootstrap])])])

AC_SEARCH_LIBS([cos], [m])
CT_REQUIRE([GMP], [gmp.h], [gmp], [__gmpz_init], [libgmp-dev])
CT_REQUIRE([MPFR], [mpfr.h], [mpfr], [mpfr_init2], [libmpfr-dev])
CT_REQUIRE([FLINT], [flint/flint.h], [flint], [fmpz_poly_init], [libflint-dev])

AC_MSG_CHECKING([whether FLINT includes Arb, Antic and Calcium])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <flint/flint.h>
#if __FLINT_VERSION < 3
#error
#endif
int unused;]])], [flint3=yes], [flint3=no])
AC_MSG_RESULT([$flint3])
AS_IF([test $flint3 = no], [
  CT_REQUIRE([Arb], [arb.h], [flint-arb arb], [arb_dot_fmpz], [libflint-arb-dev])
  CT_REQUIRE([Antic], [antic/nf_elem.h], [antic], [nf_init], [libantic-dev])
  CT_REQUIRE([Calcium], [calcium/qqbar.h], [calcium], [qqbar_init], [libcalcium-dev])])

dnl The checker links none of these, so they stay out of LIBS.
AC_SUBST([EXACT_LIBS], [$LIBS])
LIBS=

dnl CT_REQUIRE_MODULE(prefix, pkg-config module, Debian package)
AC_DEFUN([CT_REQUIRE_MODULE], [PKG_CHECK_MODULES([$1], [$2], [],
  [AC_MSG_ERROR([$2 is missing: install the package $3, or run ./bootstrap])])])

CT_REQUIRE_MODULE([YAJL], [yajl >= 2.1], [libyajl-dev])
CT_REQUIRE_MODULE([LIBXML], [libxml-2.0 >= 2.9], [libxml2-dev])
CT_REQUIRE_MODULE([LIBZIP], [libzip >= 1.0], [libzip-dev])
AC_SEARCH_LIBS([pthread_once], [pthread])
dnl The header may rename the function, so AC_SEARCH_LIBS would find the wrong library.
for ct_iconv in '' -liconv; do
  CT_TRY_LINK([iconv in ${ct_iconv:-the C library}], [], [$ct_iconv], [#include <iconv.h>],
    [return iconv_close(iconv_open("UTF-8", "UTF-16LE"));], [LIBS="$ct_iconv $LIBS"; break])
done
AS_IF([test $ct_found = no], [AC_MSG_ERROR([iconv is missing: install libiconv])])
AC_SUBST([FORMAT_CFLAGS], [`echo " $YAJL_CFLAGS $LIBXML_CFLAGS $LIBZIP_CFLAGS" | sed 's/ -I/ -isystem /g'`])
AC_SUBST([FORMAT_LIBS], ["$YAJL_LIBS $LIBXML_LIBS $LIBZIP_LIBS $LIBS"])
LIBS=

dnl Each system has its own name for it.
for ct_lua in lua5.4 lua-5.4 lua54 lua; do
  PKG_CHECK_EXISTS([$ct_lua >= 5.4 $ct_lua < 5.5], [break])
done
CT_REQUIRE_MODULE([LUA], [$ct_lua >= 5.4 $ct_lua < 5.5], [liblua5.4-dev])
LUA_CFLAGS=`echo " $LUA_CFLAGS" | sed 's/ -I/ -isystem /g'`

AC_ARG_WITH([cairo], [AS_HELP_STRING([--without-cairo], [draw only SVG])],
  [], [with_cairo=check])
cairo="no: PDF, EPS and PNG need the package libcairo2-dev"
AS_IF([test "$with_cairo" != no],
  [PKG_CHECK_MODULES([CAIRO], [cairo >= 1.16 cairo-svg cairo-pdf cairo-ps cairo-png],
    [cairo=yes
     CAIRO_CFLAGS=`echo " $CAIRO_CFLAGS" | sed 's/ -I/ -isystem /g'`
     AC_DEFINE([HAVE_CAIRO], [1], [Cairo is there.])],
    [AS_IF([test "$with_cairo" = yes],
      [AC_MSG_ERROR([Cairo is missing: install the package libcairo2-dev])])])])
AM_CONDITIONAL([HAVE_CAIRO], [test "$cairo" = yes])

PKG_CHECK_MODULES([CMOCKA], [cmocka], [cmocka=yes],
  [cmocka="no: the unit tests need the package libcmocka-dev"])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$cmocka" = yes])

dnl Some tests put a faulty function in the place of a sound one.
CT_TRY_LINK([a linker with --wrap], [-Wl,--wrap=ct_absent], [],
  [int ct_absent(void); int __wrap_ct_absent(void) { return 0; }], [return ct_absent();])
AM_CONDITIONAL([HAVE_WRAP], [test $ct_found = yes])

AC_CONFIG_FILES([Makefile cyclotile.pc:src/cyclotile.pc.in])
AC_OUTPUT
AC_MSG_NOTICE([OpenMP: $openmp])
AC_MSG_NOTICE([Cairo:  $cairo])
AC_MSG_NOTICE([cmocka: $cmocka])
