#!/usr/bin/env bash
# Installs the last commit from a git URL, and then from the tarball that this clone makes, each under
# a prefix of its own.  It deletes both source trees, and tries what is left.  CI does not run it.
#   tests/installs.sh [CONFIGURE-OPTION...]
set -euo pipefail
source=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
jobs=$(getconf _NPROCESSORS_ONLN)

git clone -q "file://$source" clone
(cd clone && autoreconf -i && ./configure --prefix="$work/from-git" "$@" && make -j"$jobs" install dist) >log 2>&1 ||
    { tail -n 40 log && exit 1; }
mkdir unpacked
tar -xf clone/cyclotile-*.tar.gz -C unpacked
rm -rf clone
(cd unpacked/* && ./configure --prefix="$work/from/the/tarball" "$@" && make -j"$jobs" install) >log 2>&1 ||
    { tail -n 40 log && exit 1; }
rm -rf unpacked

# says TEXT COMMAND...
says() {
    "${@:2}" >out 2>&1 || true
    grep -qF -- "$1" out || { echo "${*:2} did not print '$1', but:" && cat out && exit 1; }
}

for prefix in "$work/from-git" "$work/from/the/tarball"; do (
    PATH=$prefix/bin:$PATH data=$prefix/share/cyclotile
    says A340639 cyclotile list reuleaux
    says '4 516' cyclotile count --recipe reuleaux 4 --format bfile
    says '4 516' cyclotile count --recipe "$data/recipes/reuleaux.lua" 4 --format bfile
    says 'claimed 27, exact 37' cyclotile audit "$data/oeis/b332598.txt"
    says ': confirmed: ' "$prefix/share/doc/cyclotile/docs/errata/confirm.sh" A332598
    says "$(grep A360044 "$data/ledger.tsv")" "$data/ledger.sh" rows A360044
    sh "$data/enumerated/make.sh" A360044 2>/dev/null
    cmp b360044.txt "$data/enumerated/b360044.txt"
); done
echo 'Both installs work without their source.'
