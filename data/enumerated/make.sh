#!/bin/sh
# Writes b-files into the current folder, with the cyclotile that is on the PATH: of these sequences,
# or of all in sequences.txt.  Each ends at twice the last published index, or where the time ends.
#   make.sh [A-NUMBER...]
set -eu
folder=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Of processor time, so that a busy machine gets as far: a minute on two cores.
seconds=120

give_up() {
    echo "make.sh: $1" >&2
    exit 2
}

parallel_b_file() { # QUANTITY FILE [SEQUENCE]
    {
        echo "# ${3:+$3: }$1 of the regular 2n-gon with the diagonals parallel to its sides"
        echo "# cyclotile count --half 3..1000 --quantity $1 --format bfile"
        # The journal saves enumerating three times.
        cyclotile count --half 3..1000 --quantity "$1" --format bfile --double-check \
            --journal "$scratch/journal"
    } >"$scratch/$2"
    mv "$scratch/$2" .
}

b_file() { # SEQUENCE
    name=b${1#A}.txt
    published=$folder/../oeis/$name
    [ -f "$published" ] || give_up "there are no published terms of $1"
    indices=$(awk 'NF == 3 && !/^#/ { exit 1 } !/^#/ { if (!terms++) first = $1; last = $1 }
        END { print first ".." 2 * last }' "$published") || give_up "$name has no running index"
    status=0
    sh -c 'ulimit -t "$1" && cyclotile count --oeis "$2" "$3" --format bfile; exit' sh "$seconds" "$1" "$indices" \
        >"$scratch/terms" 2>"$scratch/messages" || status=$?
    [ $status = 0 ] || [ $status -gt 128 ] || give_up "$(cat "$scratch/messages")"
    # A line that was cut short has no newline, and so is not counted.
    head -n $(($(wc -l <"$scratch/terms"))) "$scratch/terms" >"$scratch/whole"
    about=$(cyclotile list "$1" --format json | sed -n "s/^{\"oeis\":\"$1\".*\"description\":\"\(.*\)\"}$/\1/p")
    awk -v id="$1" -v about="$about" -v published="$published" '
        BEGIN { while ((getline <published) > 0) if (!/^#/) entry[known = $1] = $2 }
        NR == 1 { first = $1 }
        $1 in entry && entry[$1] "" != $2 "" { notes = notes "# The entry has " entry[$1] " at index " $1 ".\n" }
        { terms = terms $0 "\n"; last = $1 }
        END {
            if (last + 0 <= known + 0) exit 1
            print "# " id ": " about
            print "# Counted exactly by: cyclotile count --oeis " id " " first ".." last
            printf "# The published terms end at index %s.\n%s%s", known, notes, terms
        }' "$scratch/whole" >"$scratch/$name" || give_up "$1: no new term in $seconds seconds"
    mv "$scratch/$name" .
}

# shellcheck disable=SC2046 # one word for each sequence
[ $# -gt 0 ] || set -- $(cat "$folder/sequences.txt")
for sequence; do
    echo "$sequence" >&2
    if [ "$sequence" = A165217 ]; then
        parallel_b_file tiles b165217.txt A165217
        parallel_b_file edges edges.txt
        parallel_b_file vertices vertices.txt
    else
        b_file "$sequence"
    fi
done
