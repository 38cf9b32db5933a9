#!/usr/bin/env bash
# Audits the published terms with the cyclotile that is on the PATH, and prints the ledger: of these
# sequences, or of all.  FOLDER keeps each finished row, so a second run goes on where the first
# was stopped.  docs/ledger.md has the columns.
#   ledger.sh FOLDER [A-NUMBER...]
set -euo pipefail
data=$(cd "$(dirname "$0")" && pwd)

give_up() {
    echo "ledger: $1" >&2
    exit 2
}

[ $# -ge 1 ] || give_up 'usage: ledger.sh FOLDER [A-NUMBER...]'
for program in cyclotile jq; do
    command -v $program >/dev/null || give_up "$program is not on the PATH"
done
folder=$1
shift
mkdir -p "$folder"

# bound ID: the largest n that is audited, and why; nothing where all are.
bound() {
    local why='not attempted, since tracing so many tiles takes minutes and gigabytes a term'
    case $1 in
    A288177 | A288178) echo "16 $why" ;;
    A358302 | A358303) echo "25 $why" ;;
    esac
}

# row ID CONVENTIONS: the row of one sequence.
row() {
    local file=$data/oeis/b${1#A}.txt most why status=0
    read -r most why <<<"$(bound "$1")"
    cyclotile audit "$file" --format json ${most:+--max-sides "$most"} \
        >"$folder/verdicts" 2>"$folder/messages" || status=$?
    # Status 2 may only mean that a term is out of reach, so the verdicts are counted instead.
    [ $status -le 2 ] && jq -r '[.line, .verdict, .reason // ""] | @tsv' "$folder/verdicts" |
        awk -F'\t' -v OFS='\t' -v id="$1" -v conventions="$2" -v file="$file" -v why="$why" '
            function add(list, item, separator) { return list == "" ? item : list separator item }
            function end_run() {
                if (from != "") unchecked = add(unchecked, from (to == from ? "" : ".." to) ": " reason, "; ")
                from = ""
            }
            BEGIN {
                while ((getline text <file) > 0) {
                    line++
                    if (sub(/^# Version read: /, "", text)) version = text
                    else if (text ~ /^[0-9]/) {
                        words = split(text, word, " ")
                        last = place[line] = word[1] (words == 3 ? "," word[2] : "")
                        if (published++ == 0) first = last
                    }
                }
            }
            { count[$2]++ }
            $2 == "wrong" { wrong = add(wrong, place[$1], " ") }
            $3 == "beyond --max-sides" { $3 = why }
            $3 != reason { end_run(); reason = $3 }
            $2 == "skipped" { to = place[$1]; if (from == "") from = to }
            END {
                end_run()
                if (NR != published || version == "") exit 1
                print id, published, count["right"] + 0, count["wrong"] + 0, count["skipped"] + 0,
                    conventions, first ".." last, version, wrong == "" ? "-" : wrong,
                    unchecked == "" ? "-" : unchecked
            }' && return
    cat "$folder/messages" >&2
    give_up "$file: it lacks the version that was read, or its audit did not judge each term once"
}

cyclotile list --format json | jq -r --arg wanted "$*" '
    select(.oeis as $id | $wanted == "" or ($wanted | split(" ") | index($id))) |
    [.oeis, ([.conventions | splits(" ") | select(. != "-") | split(":")[1] | splits(",")] | length)] |
    @tsv' | sort >"$folder/sequences"
total=$(($(wc -l <"$folder/sequences")))
[ $# = 0 ] || [ $# = $total ] || give_up "not all of these are in the catalogue: $*"

# A row is kept only for the very program, script and terms that made it.
maker=$(cat "$(command -v cyclotile)" "$0" | cksum)
printf 'sequence\tpublished\tright\twrong\tunchecked\tconventions\tindices\tversion\twrong_terms\tunchecked_terms\n'
done=0
while read -r id conventions; do
    kept=$folder/$id.$({ echo "$maker" && cat "$data/oeis/b${id#A}.txt"; } | cksum | tr -c '0-9\n' -)
    printf '[%d/%d] %s: ' $((++done)) $total "$id" >&2
    if [ ! -s "$kept" ]; then
        rm -f "$folder/$id".*
        row "$id" "$conventions" >"$folder/row" </dev/null
        mv "$folder/row" "$kept"
    fi
    awk '{ print $3 " right, " $4 " wrong, " $5 " unchecked" }' "$kept" >&2
    cat "$kept"
done <"$folder/sequences"
