#!/usr/bin/env bash
# data/ledger.tsv fits the catalogue, the published terms, the errata and the manual, and a seeded
# sample of its rows comes out again.  CYCLOTILE_SEED picks another.
# shellcheck source=tests/cli/lib.sh
. "$SOURCE_DIR/tests/cli/lib.sh"
needs jq
data=$SOURCE_DIR/data
ledger=$data/ledger.tsv
rows() { sed 1d "$ledger"; }

same 'sequence published right wrong unchecked' "$(head -n 1 "$ledger" | cut -f 1-5 | tr '\t' ' ')"
same "$(cyclotile list --format json | jq -r .oeis | sort)" "$(rows | cut -f 1)"
same "$(awk 'FNR == 1 { id = $3; sub(/,/, "", id) } sub(/^# Version read: /, "") { version[id] = $0 } /^[0-9]/ { terms[id]++ }
    END { for (id in terms) print id "\t" terms[id] "\t" version[id] }' "$data"/oeis/*.txt | sort)" "$(rows | cut -f 1,2,8)"
same '' "$(rows | awk -F'\t' '$2 != $3 + $4 + $5 || $6 > $3 || ($5 > 0) != ($10 ~ /: [a-z]/)')"
same "$(errata_rows | cut -d' ' -f 1,2 | sort)" \
    "$(rows | awk -F'\t' '$4 > 0 { for (i = split($9, at, " "); i > 0; i--) print $1, at[i] }' | sort)"

read -r sequences published right wrong unchecked conventions <<<"$(rows |
    awk '{ for (i = 2; i <= 6; i++) sum[i] += $i } END { print NR, sum[2], sum[3], sum[4], sum[5], sum[6] }')"
holds test $((100 * (unchecked + conventions))) -le "$published"
for page in README docs/ledger.md; do
    tr -d , <"$SOURCE_DIR/$page" >plain
    has plain "| $sequences | $published | $((right - conventions)) | $wrong | $conventions | $unchecked |"
done

# The sample is from the straight drawings whose last count is below half a million, which are quick.
size=8
if sanitized; then size=2; fi
sample=$(awk -F'\t' '$3 == "n" && $5 ~ /^(vertices|edges|tiles)$/ && $4 !~ /angle-rays/ && $7 !~ /circle|arcs/ { print $1 }' "$data/catalogue.tsv" |
    small_sample $size "$data/oeis" 500000)
# These add a table with wrong terms, conventions, and a term out of reach.
sample=$(printf '%s\n' "$sample" A360044 A365669 | sort -u)
# shellcheck disable=SC2086 # one word for each sequence
prints "$(head -n 1 "$ledger" && grep -F "$sample" "$ledger")" bash "$data/ledger.sh" kept $sample
has err '] A360044: 58 right, 2 wrong, 0 unchecked'

# A run that is killed leaves its finished rows, and the next audits only the others.
mkdir -p copy/oeis stand-in
cp "$data/ledger.sh" copy
cat "$data/oeis/b006561.txt" >copy/oeis/b006561.txt
cat "$data/oeis/b007678.txt" >copy/oeis/b007678.txt
cat >stand-in/cyclotile <<END
#!/bin/sh
[ "\$1" != audit ] || echo "\${2##*/}" >>"$PWD/audited"
case \$2 in *007678*) [ ! -f "$PWD/dies" ] || { "$BUILD_DIR/cyclotile" "\$@" | head -n 3; kill -9 \$\$; } ;; esac
exec "$BUILD_DIR/cyclotile" "\$@"
END
chmod +x stand-in/cyclotile
two_rows() { PATH=$PWD/stand-in:$PATH bash copy/ledger.sh kept A006561 A007678; }
touch dies
exits 2 two_rows
rm dies audited
prints "$(grep -E '^(sequence|A006561|A007678)' "$ledger")" two_rows
same b007678.txt "$(cat audited)"

# A row is not kept once its terms have changed.
rm audited
sed 's/^9 126$/9 127/' "$data/oeis/b006561.txt" >copy/oeis/b006561.txt
exits 0 two_rows
same b006561.txt "$(cat audited)"
same 'A006561 44 43 1 0 9' "$(grep A006561 out | cut -f 1-5,9 | tr '\t' ' ')"

refuses 'not all of these are in the catalogue' bash "$data/ledger.sh" kept A000045

finish
