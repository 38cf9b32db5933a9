/* What the families in a regular n-gon have in common.  Each side has k parts. */
#ifndef FAMILY_POLYGON_H
#define FAMILY_POLYGON_H

#include "family/family.h"

extern const Option OPTION_CHORDS;

/* The series' text becomes the rule of --chords, if that is given. */
ct_status polygon_parse_rule(Series *series, const ct_setting *settings, ct_error *error);
size_t polygon_list_traits(Trait traits[FAMILY_MAX_TRAITS], const Series *series);

/* As if all pairs of boundary points were joined. */
ct_status polygon_describe(ct_drawing *drawing, const Series *series, ct_error *error);

/* A set with no strokes yet.  Point i * parts is corner i, and the points between cut the sides.
 * Clear it after a failure too. */
ct_status polygon_place_points(SegmentSet *set, uint32_t sides, size_t parts, ct_error *error);

#endif
