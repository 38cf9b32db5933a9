#!/usr/bin/env bash
# Draws the figures of errata.md into the folder of this script, with the cyclotile on the PATH.
#
#     figures.sh [NAME]...
#
# With names, such as frame-2, it draws only those.
set -e
cd "$(dirname "$0")"
wanted=" $* "

# figure NAME ZOOM RECIPE N [OPTION]...
figure() {
    local name=$1 zoom=$2
    shift 2
    [[ $wanted == '  ' || $wanted == *" $name "* ]] || return 0
    cyclotile draw --recipe "$@" --zoom "$zoom" --size 480 --threads 1 -o "$name.svg"
}

# One of the six tiny triangles.
figure reuleaux-32 0.235519501898,0.412659740805,5e-11 reuleaux 32

# No place is at fault in these, so they show the drawing or a detail.
figure hexagon-37 0.3,0.2,0.003 opposite-sides 37 --k 6 --crossings
figure hexagon-38 0.3,0.2,0.003 opposite-sides 38 --k 6 --crossings
figure frame-2 1,1,1.05 frame 2 --crossings
figure lattice-3 1.5,1.5,1.55 lattice 3
figure lattice-25 12.31,12.13,0.003 lattice-detail.lua 25 --crossings
figure farey-fan-1 0.5,0.5,0.55 farey-fan 1
figure unit-arcs-17 0,0,0.2 unit-arcs 17 --color none --crossings
figure compass-axes-2 1,1,1.05 compass-axes 2

# The unbounded region: whole, and then at its top vertex ((n + 1)/2, n + (n - 1) sqrt(7)/2).
figure compass-grid-2 1.5,1.5,2.05 compass-grid 2
figure compass-grid-3 2,5.6458,1 compass-grid 3
figure compass-grid-4 2.5,7.9686,1 compass-grid 4
figure compass-grid-5 3,10.2915,1 compass-grid 5
figure compass-grid-6 3.5,12.6144,1 compass-grid 6
figure compass-grid-7 4,14.9373,1 compass-grid 7

# The regions that a dropped zero moves to another column.
figure compass-grid-5-ten 3.5032,0.4964,0.15 compass-grid 5
figure compass-polygon-7 0,0,0.6 compass-polygon 7
figure compass-grid-4-by-2 2.5,1.5,0.6 compass-grid 4 --k 2
