#!/usr/bin/env bash
# The errata's figures exist, and their script confirms the quick terms and no false one.
# shellcheck source=tests/cli/lib.sh
. "$SOURCE_DIR/tests/cli/lib.sh"
page=$SOURCE_DIR/docs/errata.md
folder=$SOURCE_DIR/docs/errata

# The page, the folder and the script that draws them have the same figures, and all is distributed.
named=$(grep -oE '\(errata/[^)]*\.(svg|png)\)' "$page" | sed 's|^(errata/||; s|)$||' | sort -u)
same "$named" "$(cd "$folder" && printf '%s\n' * | grep -E '\.(svg|png)$' | sort)"
same "$named" "$(awk '$1 == "figure" { print $2 ".svg" }' "$folder/figures.sh" | sort)"
for file in "$folder"/*; do
    has "$SOURCE_DIR/docs/local.mk" "docs/errata/${file##*/}"
    holds test -s "$file"
    holds test "$(wc -c <"$file")" -lt 100000
done

# Each term has its command, which readme.sh runs.
same '' "$(errata_rows | awk '{ print "echo", $2, $3, "| cyclotile audit - --oeis", $1 }' |
    tr , ' ' | while read -r command; do grep -qF "$command" "$page" || echo "$command"; done)"

# The rest works on a copy, which can be falsified.
mkdir -p docs/errata data/oeis
cp "$folder"/*.sh "$folder/classes.gp" docs/errata
cp "$SOURCE_DIR"/data/oeis/b{332598,288181,360043,360044,361623,359935,359061,359862}.txt data/oeis
cp "$page" docs
chmod -R u+w docs data
confirm() { bash docs/errata/confirm.sh "$@"; }

exits 0 bash docs/errata/figures.sh frame-2
same docs/errata/frame-2.svg "$(echo docs/errata/*.svg)"
has docs/errata/frame-2.svg '4 sides: 8'

needs gp
exits 0 confirm A332598 A288181 A360043 A360044 A361623 A359935:2,4 A359061 A359862
same 9 "$(wc -l <out)"
same 9 "$(grep -c ': confirmed: ' out)"
has out 'A332598(2) = 37, not 27: confirmed: audit exits 1; field agrees; right at 1 and 3; log verified; witness runs'
has out 'A359935(2,4) = 29, not 30: confirmed: audit exits 1; qqbar agrees on the totals; classes.gp agrees; right at 2,3 and 3,2'
refuses 'does not list A165217' confirm A165217

# falsified FILE EDIT TERM STATUS TEXT: with this edit by sed, the term's line has the text.
falsified() {
    cp "$1" sound
    sed "$2" sound >"$1"
    exits "$4" confirm "$3"
    has out "$5"
    cp sound "$1"
}
falsified docs/errata.md 's/| 2 | 27 | 37 |/| 2 | 27 | 38 |/' A332598 1 'FAILED: audit gives 37'
falsified docs/errata.md 's/| 2 | 27 | 37 |/| 2 | 26 | 37 |/' A332598 1 'does not have this term'
falsified docs/errata.md 's/| 2 | 27 | 37 |/| 3 | 152 | 153 |/' A332598 1 'FAILED: audit exits 0'
falsified data/oeis/b332598.txt 's/^3 152$/3 151/' A332598 1 'its neighbour 3 is not right'
falsified docs/errata/classes.gp 's/^compass_grid(n, k) = .*/compass_grid(n, k) = [[0, 0, 16, 30]];/' A359935:2,4 1 'classes.gp gives 30'
falsified docs/errata/classes.gp '/^compass_grid/d' A359935:2,4 0 'only the totals confirmed'

# So does a fault in what another program prints.
mkdir stand-in
# faulty_program PROGRAM EDIT TEXT
faulty_program() {
    printf '#!/usr/bin/env bash\nset -o pipefail\n%q "$@" | sed %q\n' "$(command -v "$1")" "$2" >"stand-in/$1"
    chmod +x "stand-in/$1"
    exits 1 env PATH="$PWD/stand-in:$PATH" bash docs/errata/confirm.sh A332598
    has out "$3"
    rm "stand-in/$1"
}
faulty_program cyclotile '/"engine":"field"/s/"edges":92/"edges":93/' 'field and fast differ'
faulty_program cyclotile-verify 's/vertices=37/vertices=27/' 'the log has other totals'
faulty_program gp 's/differ/are equal/' 'the witness fails'

finish
