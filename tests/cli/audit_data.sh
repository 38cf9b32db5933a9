#!/bin/bash
# Audits the files in data/.  Of each sequence it takes the small terms; `make ledger` takes all.
. "$SOURCE_DIR/tests/cli/audit_lib.sh"
data=$SOURCE_DIR/data

exits 0 cyclotile audit "$data/mathar-2009-table-1.csv"
has out '26 claims: 26 right'
exits 0 cyclotile audit "$data/mathar-2009-table-2.csv"
has out '50 claims: 50 right'
exits 1 cyclotile audit "$data/mathar-2009-captions.csv"
has out 'mathar-2009-captions.csv:14: wrong: tiles for N = 28: claimed 5256, exact 5265'
has out '12 claims: 11 right, 1 wrong'

same "$(cd "$data/oeis" && printf '%s\n' * | sed 's/^b/A/; s/\.txt$//' | sort)" \
    "$(cyclotile list --format json | jq -r .oeis | sort)"

errata_rows >errata

# faults ID CONVENTIONS: what is amiss in the audit that `out` holds.
faults() {
    awk -v id="$1" -v conventions="$2" -v file="$data/oeis/b${1#A}.txt" '
        function member(name) {
            return match($0, "\"" name "\":-?[0-9]+") ? substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 3) : ""
        }
        BEGIN {
            while ((getline <"errata") > 0) if ($1 == id) listed[$2] = $3 " " $4
            while ((getline <file) > 0) if (++line && /^[0-9]/) { index_of[line] = $1 (NF == 3 ? "," $2 : ""); terms++ }
        }
        { claims++; at = index_of[member("line")]; found = member("claimed") " " member("exact") }
        /"verdict":"(right|wrong)"/ { checked++ }
        /"verdict":"right"/ && at in listed { print "term " at " is right, but among the errata" }
        /"verdict":"wrong"/ && listed[at] != found { print "term " at " is wrong, and not among the errata: " found }
        /"verdict":"skipped"/ && !/beyond --max-/ { print }
        END {
            if (claims != terms) print claims + 0 " claims for " terms + 0 " terms"
            if (checked - (conventions == "-" ? 0 : gsub(/[:,]/, "", conventions)) < 3) print "too few"
        }' out
}

while IFS=$'\t' read -r id conventions drawing; do
    # Larger bounds are tried only until three terms are counted.
    for scale in 1 2 4 8; do
        case $drawing in
        *compass-rounds*) bounds=(--max-sides 5) ;;
        --recipe*) bounds=(--max-sides $((6 * scale)) --max-segments $((200 * scale))) ;;
        --cut* | *--extend*) bounds=(--max-segments $((500 * scale))) ;;
        *) bounds=(--max-segments $((5000 * scale))) ;;
        esac
        cyclotile audit "$data/oeis/b${id#A}.txt" --format json --threads 1 "${bounds[@]}" >out 2>err
        found=$(faults "$id" "$conventions")
        [ "$found" = 'too few' ] || break
    done
    if [ -z "$found" ]; then pass; else fail "$id: $found"$'\n'"$(cat err)"; fi
done < <(cyclotile list --format json | jq -r '[.oeis, .conventions, .drawing] | @tsv')

# The two tables again, as the OEIS numbers their terms.
while read -r number offset; do
    awk -v i="$offset" '!/^#/ { print i++, $3 }' "$data/oeis/b$number.txt" >"b$number.txt"
    exits 0 cyclotile audit "b$number.txt"
    has out " $(wc -l <"b$number.txt") right"
done <<<$'292105 1\n331450 3'

finish
