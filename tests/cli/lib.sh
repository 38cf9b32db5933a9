# shellcheck shell=bash
# Shared by the end-to-end tests.  Each runs in a fresh folder, with the programs on its PATH, and
# ends with `finish`.
# They must also run on macOS and the BSDs: bash 3.2, and no GNU options without `needs_gnu_sed`.
# Older shells take an empty array for an unset one.
if [ "${BASH_VERSINFO[0]}" -ge 5 ]; then set -u; fi
: "${BUILD_DIR:?run this through make check}" "${SOURCE_DIR:?}"
PATH=$BUILD_DIR:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 99
passed=0 failed=0

# Fontconfig, which Cairo loads, keeps its settings by offsets that a leak check cannot follow.
# The checker frees nothing, to stay short: it allocates what a log needs once, and then exits.
printf 'leak:%s\n' libfontconfig src/verify/ >.leaks
export LSAN_OPTIONS="suppressions=$PWD/.leaks:print_suppressions=0"

# Where there is no timeout, a test runs without its cap.
mkdir .bin
PATH=$scratch/.bin:$PATH
if ! command -v timeout >/dev/null; then
    printf '#!/bin/sh\nshift\nexec "$@"\n' >.bin/timeout
    chmod +x .bin/timeout
fi

# The BSDs pad the number.
wc() { command wc "$@" | tr -d ' '; }

reversed() { sed '1!G; h; $!d' "$1"; }

# all_but BYTES FILE: without that many at its end.
all_but() { head -c $(($(wc -c <"$2") - $1)) "$2"; }

inode() { find "$1" -prune -exec ls -di {} + | awk '{ print $1 }'; }

pass() { passed=$((passed + 1)); }

fail() {
    failed=$((failed + 1))
    printf 'FAIL: %s\n' "$*"
}

# holds COMMAND...: it succeeds.
holds() {
    if "$@"; then pass; else fail "$*"; fi
}

# same EXPECTED ACTUAL
same() {
    if [ "$1" = "$2" ]; then pass; else fail "line ${BASH_LINENO[0]}: expected"$'\n'"$1"$'\nbut got\n'"$2"; fi
}

# exits STATUS COMMAND...: leaves its two streams in the files out and err.
exits() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    if [ "$status" = "$expected" ]; then pass; else fail "$* gave status $status, not $expected: $(cat err)"; fi
}

# has FILE TEXT
has() {
    if grep -qF -- "$2" "$1"; then pass; else fail "line ${BASH_LINENO[0]}: no '$2' in: $(head -c 2000 "$1")"; fi
}

# prints EXPECTED COMMAND...: status 0 and exactly this output.
prints() {
    local expected=$1
    shift
    exits 0 "$@"
    if [ "$expected" = "$(cat out)" ]; then pass; else fail "$* printed"$'\n'"$(head -c 2000 out)"$'\nnot\n'"$expected"; fi
}

# refuses TEXT COMMAND...: status 2, no output, and a message of one line that holds the text.
refuses() {
    local text=$1
    shift
    exits 2 "$@"
    if [ ! -s out ] && [ "$(wc -l <err)" = 1 ] && grep -qF -- "$text" err; then
        pass
    else
        fail "$* should refuse with '$text' but printed: $(cat out err)"
    fi
}

# needs PROGRAM...: skips the rest of the test where one is missing, except in CI or after a failure.
needs() {
    local program
    for program; do
        if ! command -v "$program" >/dev/null; then
            echo "$program is not installed"
            if [ -n "${CI:-}" ] || [ "$failed" != 0 ]; then exit 1; fi
            exit 77
        fi
    done
}

# Forgeries are written in GNU's sed, which other systems install as gsed.
needs_gnu_sed() {
    sed --version 2>/dev/null | grep -q '(GNU sed)' && return
    needs gsed
    ln -s "$(command -v gsed)" "$scratch/.bin/sed"
    hash -r
}

# errata_rows: a line for each wrong term of the OEIS: sequence, index or n,k, published, exact.
errata_rows() {
    sed -nE 's/^\| \[?(A[0-9]{6})[^|]*\| ([0-9,]+) \| (-?[0-9]+) \| (-?[0-9]+) \|.*/\1 \2 \3 \4/p' "$SOURCE_DIR/docs/errata.md"
}

# small_sample SIZE FOLDER BOUND: a seeded sample of those A-numbers on standard input whose b-file in the
# folder ends below the bound.
small_sample() {
    local id
    while read -r id; do awk -v id="$id" -v bound="$3" 'END { if ($2 < bound + 0) print id }' "$2/b${id#A}.txt"; done |
        awk -v seed="${CYCLOTILE_SEED:-1}" 'BEGIN { srand(seed) } { print rand(), $1 }' | sort -n | head -n "$1" | cut -d' ' -f 2
}

sanitized() { [[ ${CFLAGS:-} == *-fsanitize* ]]; }

# Whether ulimit -v can be tested.  Sanitizers reserve terabytes of address space.
caps_memory() { ! sanitized && [ "$(uname)" = Linux ]; }

# has_faulty_system: builds tests/shims/faulty_system.c, or says why the checks with it are skipped.
has_faulty_system() {
    # shellcheck disable=SC2086 # CC may hold several words
    ${CC:-cc} -shared -fPIC -o .faulty.so "$SOURCE_DIR/tests/shims/faulty_system.c" 2>/dev/null &&
        [ "$(faulty SHOW_SYNCS=1 cyclotile list -o .probe 2>&1 | head -n 1)" = 'sync file' ] && return
    echo 'LD_PRELOAD does not work here, so the checks on a faulty system are skipped'
    [ -z "${CI:-}" ] || fail 'CI needs them'
    return 1
}

# faulty VARIABLE=VALUE... COMMAND...
faulty() {
    timeout 300 env LD_PRELOAD="$scratch/.faulty.so" \
        ASAN_OPTIONS="${ASAN_OPTIONS:-}:verify_asan_link_order=0" "$@"
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" = 0 ] && [ "$passed" -gt 0 ]
}
