# Each folder lists its own files in its local.mk.
ACLOCAL_AMFLAGS = -I .aux

STRICT_WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
    -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
AM_CPPFLAGS = -I$(srcdir)/src $(POSIX_CPPFLAGS) $(OPENMP_CPPFLAGS) $(FORMAT_CFLAGS) \
    $(LUA_CFLAGS) $(CAIRO_CFLAGS) $(CMOCKA_CFLAGS)
# The error bounds are proved for operations as written, and clang would fuse some of them.
AM_CFLAGS = -std=c11 -ffp-contract=off -Wall -Wextra $(OPENMP_CFLAGS)

include_HEADERS = src/cyclotile.h
pkgconfig_DATA = cyclotile.pc

# The program and the unit tests link the library's objects directly, so that the shared library
# need export nothing but the public API.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =
libcore_la_LIBADD = $(EXACT_LIBS) $(FORMAT_LIBS) $(LUA_LIBS) $(CAIRO_LIBS) $(OPENMP_LIBS)

lib_LTLIBRARIES = libcyclotile.la
libcyclotile_la_SOURCES =
libcyclotile_la_LIBADD = libcore.la
# 1.0 had 1:0:0.  The age keeps its soname, libcyclotile.so.1, so programs linked against it run.
libcyclotile_la_LDFLAGS = -version-info 2:0:1 -export-symbols-regex '^ct_' -no-undefined

bin_PROGRAMS = cyclotile
cyclotile_SOURCES =
cyclotile_LDADD = libcore.la

LDADD = libcore.la $(CMOCKA_LIBS)
check_PROGRAMS =
EXTRA_PROGRAMS =
SCRIPT_TESTS =
nobase_dist_doc_DATA = NEWS README
dist_pkgdata_DATA =
man_MANS =
EXTRA_DIST = README.md bootstrap .ci/run .clang-format .clang-tidy .luacheckrc $(SCRIPT_TESTS)
CLEANFILES = $(EXTRA_PROGRAMS)

include src/base/local.mk
include src/exact/local.mk
include src/text/local.mk
include src/format/local.mk
include src/geometry/common/local.mk
include src/geometry/chords/local.mk
include src/geometry/strokes/local.mk
include src/geometry/arcs/local.mk
include src/geometry/local.mk
include src/import/local.mk
include src/recipe/local.mk
include src/family/local.mk
include src/count/local.mk
include src/tiles/local.mk
include src/vertices/local.mk
include src/catalogue/local.mk
include src/job/local.mk
include src/claims/local.mk
include src/crosscheck/local.mk
include src/proof/local.mk
include src/figure/local.mk
include src/cli/local.mk
include src/verify/local.mk
include src/formal/local.mk
include data/local.mk
include docs/local.mk
include tests/local.mk
