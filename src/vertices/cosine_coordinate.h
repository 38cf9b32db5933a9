/* A coordinate of a vertex in a regular polygon, as a sum of cosines.  Axis 0 is x, and 1 is y.
 * See docs/algorithms/coordinates.md, "Cosines". */
#ifndef VERTICES_COSINE_COORDINATE_H
#define VERTICES_COSINE_COORDINATE_H

#include "exact/cosine_sum.h"
#include "geometry/plane.h"

/* Of a corner of the n-gon, or the meeting of two chords' lines. */
void cosine_coordinate_of_chords(CosineSum *sum, Spot spot, size_t axis, uint32_t n);

/* From a polynomial in zeta + 1/zeta, which for y counts units of sin(2 pi / N). */
void cosine_coordinate_of_element(CosineSum *sum, const nf_elem_t a, size_t axis,
                                  const SegmentSet *set);

#endif
