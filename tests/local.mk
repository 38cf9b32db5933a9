TESTS = $(check_PROGRAMS) $(SCRIPT_TESTS)
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export BUILD_DIR='$(abs_builddir)' SOURCE_DIR='$(abs_srcdir)' \
    CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' MAKE='$(MAKE)';
EXTRA_DIST += tests/closed_form.gp tests/fresh-machine.sh tests/installs.sh tests/true_logs.gp \
    tests/release-1.0/cyclotile.h tests/release-1.0/program.c tests/release-1.0/program.out \
    tests/other-systems.sh tests/shims/faulty_system.c tests/shims/glibc_names.c

include tests/unit/local.mk
include tests/cli/local.mk
include tests/samples/local.mk
include tests/fuzz/local.mk
include tests/bench/local.mk

# The linters read FILES, by default the whole tree.
FILES = $$(find src tests docs data .ci bootstrap -type f)
LINT_FLAGS = $(DEFS) $(AM_CPPFLAGS) -I$(abs_srcdir)/src $(CPPFLAGS) -std=c11
processors = "$$(getconf _NPROCESSORS_ONLN)"
lint_files = cd $(srcdir) && printf '%s\n' $(FILES) | grep -E

.PHONY: lint lint-format lint-types lint-tidy lint-shell lint-lua
lint: lint-format lint-types lint-shell lint-lua lint-tidy
lint-format:
	$(AM_V_GEN)$(lint_files) '\.(c|h|cpp)$$' | xargs -r clang-format --dry-run --Werror
lint-types:
	$(AM_V_GEN)$(lint_files) '^src/.*\.c$$' | xargs -r -n 8 -P $(processors) \
	    $(CC) $(LINT_FLAGS) $(OPENMP_CFLAGS) $(STRICT_WARNINGS) -O -Werror -fsyntax-only
lint-tidy:
	$(AM_V_GEN)$(lint_files) '\.c$$' | xargs -r -P $(processors) -I {} \
	    clang-tidy --quiet {} -- $(LINT_FLAGS) -fno-caret-diagnostics
lint-shell:
	$(AM_V_GEN)$(lint_files) '(\.sh|\.sbatch|^bootstrap|^\.ci/run)$$' | xargs -r shellcheck -x
lint-lua:
	$(AM_V_GEN)$(lint_files) '\.lua$$' | xargs -r luacheck -q
