#!/usr/bin/env bash
# The table of conjectures is the one that data/conjectures makes, as far as small drawings show.
# shellcheck source=tests/cli/lib.sh
. "$SOURCE_DIR/tests/cli/lib.sh"
needs gp
folder=$SOURCE_DIR/data/conjectures
tester() { gp -q -f -D recover=0 "$folder/tester.gp" "$folder/direct.gp" "$@"; }

sed -n '/^## /q; /^| A[0-9]/p' "$SOURCE_DIR/docs/conjectures.md" >table
most=4
if sanitized; then most=2; fi
exits 0 env UP_TO=$most gp -q -f -D recover=0 "$folder"/{tester,direct,claims}.gp </dev/null
same "$(cut -d'|' -f 2-5 table)" "$(cut -d'|' -f 2-5 out)"
same 0 "$(grep -c Fails out)"
same 0 "$(grep -ci prove table)"

# A false claim fails at its first counterexample, and a refusal is no result.
prints '| A007678 | Powers of 2 | Nobody | 5 | **Fails at n = 6**: the count is 30, not 32 |' tester <<'END'
conjecture("A007678", "Nobody", "Powers of 2", 5, 3, 9, n -> is(term("A007678", n) + n, 2^(n - 1)));
END
echo 'conjecture("A365669", "", "", 5, 6, 6, n -> is(term("A365669", n), 0));' >refused.gp
holds test "$(tester refused.gp 2>/dev/null </dev/null || echo stopped)" = stopped

# The counts that do not use the program agree with it.
prints '[]' tester <<'END'
print([n | n <- [1..12], angle_rays(n) != totals(Str("--recipe angle-rays 3 --k ", n))]);
END
prints 1 tester <<<'print(grid_circles(2) == term("A359931", 2));'
cyclotile vertices --recipe axes --extend 4 --format csv | awk -F, 'NR > 1 { print "[" $4 "," $5 "]" }' >points
prints 1 tester <<<'print(farthest_vertex(4) == vecmax(apply(norml2, readvec("points"))));'

finish
