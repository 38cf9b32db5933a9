#!/usr/bin/env bash
# A program that was linked against release 1.0 runs with today's library, and still compiles.
# shellcheck source=tests/cli/lib.sh
. "$SOURCE_DIR/tests/cli/lib.sh"

[ "$(uname)" = Linux ] || exit 77
old=$SOURCE_DIR/tests/release-1.0

# A linker takes only the names from a library, so an empty one can stand in for that of 1.0.
grep -oE '\bct_[a-z_]+\(' "$old/cyclotile.h" | sort -u >names
same 16 "$(wc -l <names)"
same '' "$(while read -r name; do grep -qF "$name" "$old/program.c" || echo "$name"; done <names)"
sed 's/.*/void &void) {}/' names >empty.c
# shellcheck disable=SC2086 # CC may hold several words
exits 0 $CC -shared -fPIC -Wl,-soname,libcyclotile.so.1 empty.c -o libcyclotile.so

for header in "$old" "$SOURCE_DIR/src"; do
    # shellcheck disable=SC2086 # each holds several words
    exits 0 $CC -I"$header" $CPPFLAGS $CFLAGS -std=c11 "$old/program.c" -L. -lcyclotile $LDFLAGS -lgmp -o program
    prints "$(cat "$old/program.out")" env LD_LIBRARY_PATH="$BUILD_DIR/.libs" LD_BIND_NOW=1 ./program
done

finish
