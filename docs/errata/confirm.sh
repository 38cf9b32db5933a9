#!/usr/bin/env bash
# Repeats the checks behind each wrong term in the table of errata.md, and prints one line a term.
#
#     confirm.sh [A-NUMBER | A-NUMBER:INDEX]...
#
# It needs cyclotile, cyclotile-verify and gp on the PATH.  The exit status is 1 if a check fails,
# and 2 if none could be made.  A new row of the table needs no change here.
set -o pipefail
export LC_ALL=C

refuse() {
    echo "confirm.sh: $*" >&2
    exit 2
}

for program in cyclotile cyclotile-verify gp; do
    command -v "$program" >/dev/null || refuse "$program is not on the PATH"
done
here=$(cd "$(dirname "$0")" && pwd)
data=$here/../../data/oeis
[ -d "$data" ] || data=$(dirname "$(command -v cyclotile)")/../share/cyclotile/oeis
[ -d "$data" ] || refuse "the published terms are not in $data"
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT

# Each line is: sequence, index or n,k, published, exact.
sed -nE 's/^\| \[?(A[0-9]{6})[^|]*\| ([0-9,]+) \| (-?[0-9]+) \| (-?[0-9]+) \|.*/\1 \2 \3 \4/p' \
    "$here/../errata.md" >"$work/rows"
[ -s "$work/rows" ] || refuse 'errata.md lists no term'
for wanted; do
    awk -v wanted="$wanted" '$1 == wanted || $1 ":" $2 == wanted { found = 1 } END { exit !found }' "$work/rows" ||
        refuse "errata.md does not list $wanted"
done

# member NAME FILE: a number or a string in one line of JSON.
member() { sed -nE "s/.*\"$1\":(\"([^\"]*)\"|(-?[0-9]+)).*/\2\3/p" "$2"; }

# A check adds to the term's line by one of these.
passed() { line="$line${line:+; }$*"; }
failed() {
    passed "$*"
    return 1
}

# once NAME COMMAND...: runs it once for each drawing.  Its output is in the file $out, and its messages in $out.err.
once() {
    out=$folder/$1
    shift
    if [ ! -f "$out.status" ]; then
        "$@" >"$out" 2>"$out.err" </dev/null
        echo $? >"$out.status"
    fi
    return "$(cat "$out.status")"
}

# audit INDEX VALUE: leaves the verdict in the file $work/audit.
audit() {
    echo "${1/,/ } $2" | cyclotile audit - --oeis "$id" --format json --threads 1 >"$work/audit" 2>"$work/audit.err"
}

check_audit() {
    grep -qx "${index/,/ } $published" "$terms" || failed "${terms##*/} does not have this term" || return
    audit "$index" "$published"
    local status=$?
    [ $status = 1 ] || failed "audit exits $status: $(tail -n 1 "$work/audit.err")" || return
    [ "$(member exact "$work/audit")" = "$exact" ] || failed "audit gives $(member exact "$work/audit")" || return
    passed 'audit exits 1'
}

# Sets n, k, formula, drawing and folder, from the catalogue and the term's audit.
find_drawing() {
    local word words
    cyclotile list "$id" --format json | grep "\"oeis\":\"$id\"" >"$work/sequence"
    formula=$(member formula "$work/sequence")
    case $(member layout "$work/sequence"):$index in
    n:*) n=$index k=0 ;;
    *:*,*) n=${index%,*} k=${index#*,} ;;
    *) n=$(member n "$work/audit") k=$(member k "$work/audit") ;;
    esac
    [ -n "$n" ] || n=$(member sides "$work/audit")
    [ -n "$k" ] || k=$(member cut "$work/audit")
    read -ra words <<<"$(member drawing "$work/sequence")"
    drawing=()
    for word in "${words[@]}"; do
        case $word in
        -* | *[!0-9nk+*/\(\)-]*) drawing+=("$word") ;;
        *) drawing+=("$((word))") ;;
        esac
    done
    folder="$work/drawing ${drawing[*]}"
    mkdir -p "$folder"
}

# Whether the term is a formula in the drawing's totals, rather than the size of a class.
is_total() { ! sed -E 's/vertices|edges|tiles|components|[nk]//g' <<<"$formula" | grep -q '[^0-9+*/()-]'; }

# gives_exact FILE: the totals in this line of JSON lead to the exact value.
# shellcheck disable=SC2034 # the formula names these variables
gives_exact() {
    local vertices edges tiles components
    vertices=$(member vertices "$1") edges=$(member edges "$1") tiles=$(member tiles "$1")
    components=$((vertices - edges + tiles))
    [ "$((formula))" = "$exact" ]
}

counts() { sed -E 's/.*("vertices")/\1/; s/,"engine".*//' "$1"; }

# Prefers the engines that share least with `fast`, but `field` is too slow for a large straight drawing.
check_engines() {
    local engine engines='formula field walk'
    once fast cyclotile count "${drawing[@]}" --format json --threads 1 || failed "count: $(cat "$out.err")" || return
    [ "$(member vertices "$out")" -le 20000 ] || engines='formula walk field'
    [ "$straight" = yes ] || engines='qqbar field'
    for engine in $engines; do
        once "$engine" cyclotile count "${drawing[@]}" --format json --threads 1 --engine "$engine"
        case $? in
        0) ;;
        2) continue ;; # The drawing is past this engine's limits.
        *) failed "$engine stops: $(cat "$out.err")" || return ;;
        esac
        [ "$(counts "$out")" = "$(counts "$folder/fast")" ] || failed "$engine and fast differ" || return
        if is_total; then
            gives_exact "$out" || failed "$engine gives another value" || return
            recounted=yes
            passed "$engine agrees"
        elif [ "$formula" = 'crossings_on(k)' ]; then
            [ "$(member "$k" "$out" | grep . || echo 0)" = "$exact" ] || failed "$engine gives another value" || return
            recounted=yes
            passed "$engine agrees"
        else
            passed "$engine agrees on the totals"
        fi
        return
    done
    failed "no second engine: $(cat "$out.err")"
}

# run_gp EXPRESSION: prints its value, with the functions of classes.gp.
# shellcheck disable=SC2317 # it runs through `once`
run_gp() { echo "iferr(print($1), e, print(e); quit(1))" | gp -q -f "$here/classes.gp"; }

# The size of a class is counted again by classes.gp, where that has the drawing.
check_class() {
    local term value name=${drawing[1]//-/_}
    case $formula in
    'tiles_with(k)' | 'tiles_with_edges(k)') term="if($k <= #r[1], r[1][$k], 0)" ;;
    'tiles_with(most_sides)') term='r[1][#r[1]]' ;;
    'crossings_on(k)') term="if($k <= #r[2], r[2][$k], 0)" ;;
    *) return 0 ;;
    esac
    [[ ${drawing[*]} == --recipe* && ${drawing[*]} != *--extend* ]] || return 0
    grep -q "^$name(n${drawing[4]:+, k}" "$here/classes.gp" || return 0
    once classes run_gp "$name(${drawing[2]}${drawing[4]:+, ${drawing[4]}})" || failed "classes.gp: $(cat "$out")" || return
    value=$(echo "r = $(cat "$out"); print($term)" | gp -q -f)
    [ "$value" = "$exact" ] || failed "classes.gp gives $value" || return
    recounted=yes
    passed 'classes.gp agrees'
}

# The nearest published term on each side that the table does not list.
check_neighbours() {
    local at value right=''
    awk -v id="$id" -v term="$index" '
        NR == FNR { if ($1 == id) listed[$2] = 1; next }
        !/^[0-9]/ { next }
        { at = $1 (NF == 3 ? "," $2 : "") }
        at == term { if (before != "") print before; after = 1 }
        at in listed { next }
        after { print at, $NF; exit }
        { before = at " " $NF }' "$work/rows" "$terms" >"$work/neighbours"
    while read -r at value; do
        audit "$at" "$value" && [ "$(member verdict "$work/audit")" = right ] ||
            failed "its neighbour $at is not right: $(tail -n 1 "$work/audit.err")" || return
        right="$right${right:+ and }$at"
    done <"$work/neighbours"
    [ -n "$right" ] || failed 'it has no neighbour' || return
    passed "right at $right"
}

check_log() {
    once prove cyclotile prove "${drawing[@]}" --threads 1 || failed "prove: $(cat "$out.err")" || return
    once verify cyclotile-verify "$folder/prove" || failed "$(tail -n 1 "$out")" || return
    sed -nE 's/^VERIFIED .* vertices=([0-9]+) edges=([0-9]+) tiles=([0-9]+)$/"vertices":\1,"edges":\2,"tiles":\3,/p' \
        "$out" >"$work/verified"
    [ -s "$work/verified" ] && grep -qFf "$work/verified" "$folder/fast" || failed 'the log has other totals' || return
    if is_total; then
        gives_exact "$work/verified" || failed 'the log gives another value' || return
        passed 'log verified'
    else
        passed 'log verified for the totals'
    fi
}

check_witness() {
    if ! once gap cyclotile gap "${drawing[@]}" --witness "$folder/witness.gp" --threads 1; then
        grep -q 'has a limit of' "$out.err" || failed "gap: $(cat "$out.err")" || return
        passed 'no witness, past the limit of gap'
        return
    fi
    once witness gp -q -f "$folder/witness.gp" && grep -q '^P and Q differ' "$out" ||
        failed "the witness fails: $(tail -n 1 "$out")" || return
    passed 'witness runs'
}

confirm() {
    terms=$data/b${id#A}.txt straight=yes recounted=no
    check_audit && find_drawing || return
    # Only its refusal tells that a drawing has circles.
    once prove cyclotile prove "${drawing[@]}" --threads 1 || ! grep -q 'do not take circles' "$out.err" || straight=no
    check_engines && check_class && check_neighbours || return
    [ $straight = no ] || { check_log && check_witness; }
}

status=0
while read -r id index published exact <&3; do
    case " ${*:-$id} " in
    *" $id "* | *" $id:$index "*) ;;
    *) continue ;;
    esac
    line=''
    if ! confirm; then
        verdict=FAILED status=1
    elif [ "$recounted" = yes ]; then
        verdict=confirmed
    else
        verdict='only the totals confirmed'
    fi
    echo "$id($index) = $exact, not $published: $verdict: $line"
done 3<"$work/rows"
exit $status
