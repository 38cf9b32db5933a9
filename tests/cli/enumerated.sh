#!/usr/bin/env bash
# The b-files in data/enumerated are well formed, go on from the published terms, and are what their
# script makes.  CYCLOTILE_SEED picks other ones to make again.
# shellcheck source=tests/cli/lib.sh
. "$SOURCE_DIR/tests/cli/lib.sh"

folder=$SOURCE_DIR/data/enumerated
for file in b165217.txt edges.txt vertices.txt; do
    exits 0 cyclotile audit "$folder/$file" --engine formula --format json
    same 998 "$(grep -c '"verdict":"right"' out)"
done

same "$(sort "$folder/sequences.txt")" "$(cd "$folder" && printf '%s\n' b*.txt | sed 's/^b/A/; s/\.txt$//')"
holds test "$(wc -l <"$folder/sequences.txt")" -ge 100
holds test "$(cat "$folder"/* "$folder"/../oeis/* | wc -c)" -lt 19000000

# Prints "sequence index published exact" where the two files differ, and any fault of form.
differences() {
    awk -v id="$1" '
        NR == FNR { if (!/^#/) { if (!terms++) at = $1; entry[known = $1] = $2 }; next }
        /^#[ -~]*$/ && !begun { next }
        { begun = 1 }
        !/^[0-9]+ (0|[1-9][0-9]*)$/ || $1 != at++ { print id ": line " FNR " is no next term" }
        $1 in entry && entry[$1] "" != $2 "" { print id, $1, entry[$1], $2 }
        END { if (at <= known + 1) print id ": no new term" }' "$folder/../oeis/b${1#A}.txt" "$folder/b${1#A}.txt"
}
same "$(errata_rows | grep -Ff "$folder/sequences.txt" | sort)" \
    "$(while read -r id; do differences "$id"; done <"$folder/sequences.txt" | sort)"

if ! sanitized; then
    # Plain counts that stay below a million are quick.
    sample=$(awk -F'\t' '$3 == "n" && $5 ~ /^(vertices|edges|tiles)$/ { print $1 }' "$folder/../catalogue.tsv" |
        grep -Ff "$folder/sequences.txt" | small_sample 3 "$folder" 1000000)
    # shellcheck disable=SC2086 # one word for each sequence
    exits 0 sh "$folder/make.sh" A165217 A360044 $sample
    same 7 "$(printf '%s\n' ./*.txt | wc -l)"
    for file in *.txt; do
        holds cmp "$file" "$folder/$file"
    done
fi

# Where the time ends in the middle of a line, the file ends with the term before it.
mkdir stand-in
cat >stand-in/cyclotile <<END
#!/bin/sh
[ "\$1" = count ] || exec "$BUILD_DIR/cyclotile" "\$@"
grep -v '^#' "$folder/b360044.txt" | head -n "\$TERMS"
printf '%d 1' \$((TERMS + 1))
kill -9 \$\$
END
chmod +x stand-in/cyclotile
exits 0 env TERMS=70 PATH="$PWD/stand-in:$PATH" sh "$folder/make.sh" A360044
same "$(grep '^70 ' "$folder/b360044.txt")" "$(tail -n 1 b360044.txt)"
has b360044.txt '--oeis A360044 1..70'
exits 2 env TERMS=60 PATH="$PWD/stand-in:$PATH" sh "$folder/make.sh" A360044
has err 'no new term'
exits 2 sh "$folder/make.sh" A000045
has err 'no published terms of A000045'

finish
