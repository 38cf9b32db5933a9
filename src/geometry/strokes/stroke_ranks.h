/* The exact order of the points along each axis.  Boxes of ranks overlap just where the true boxes
 * do, so they still part strokes that lie too close together for doubles. */
#ifndef GEOMETRY_STROKES_STROKE_RANKS_H
#define GEOMETRY_STROKES_STROKE_RANKS_H

#include "geometry/strokes/segment_set.h"

/* Gives each point its ranks as its coordinates, or leaves `ranks` NULL where the enclosures tell
 * nearly all coordinates apart.  The caller frees it, after a failure too. */
ct_status stroke_ranks_find(BallPoint **ranks, const SegmentSet *set, ct_error *error);

#endif
