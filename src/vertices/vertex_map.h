/* All vertices of a drawing, for look-up by place.  It stores those of the wedge, and folds every
 * question into it.  See docs/algorithms/distances.md, "The wedge". */
#ifndef VERTICES_VERTEX_MAP_H
#define VERTICES_VERTEX_MAP_H

#include "vertices/distance.h"
#include "vertices/place_tree.h"
#include "vertices/vertex_walk.h"

typedef struct {
    Spot spot;
    uint32_t copies;
    bool on_far_mirror;
} MappedOrbit;

/* Read-only once made, so threads may share it. */
typedef struct {
    const Locator *locator;
    uint32_t sectors;
    MappedOrbit *orbits;
    size_t length, capacity;
    PlaceTree tree; /* labelled with positions in `orbits` */
    uint64_t vertices;
} VertexMap;

/* Fails where the drawing is too large.  Many segments have to be counted for that. */
ct_status vertex_map_admit(const ct_drawing *drawing, uint32_t threads, ct_error *error);

/* The drawing has passed that, and the locator must outlive the map.  Clear it after a failure too.
 */
ct_status vertex_map_init(VertexMap *map, const Locator *locator, uint32_t threads,
                          Progress progress, ct_error *error);
void vertex_map_clear(VertexMap *map);

/* Each vertex has one number: orbit * sectors + sector, with the even sector where it has a choice.
 * Any sector may be given here. */
uint64_t vertex_map_number(const VertexMap *map, size_t orbit, uint32_t sector);
Spot vertex_map_spot(const VertexMap *map, uint64_t number);
Place vertex_map_place(const VertexMap *map, uint64_t number);

typedef struct {
    uint64_t number;
    long double distance;
} Neighbour;

/* The vertex nearest to a place, and the nearest other vertex to a vertex.  Where there is none,
 * the distance is infinite. */
Neighbour vertex_map_nearest(const VertexMap *map, Place place);
Neighbour vertex_map_nearest_other(const VertexMap *map, uint64_t number);

/* Offers every pair of vertices that could be closer. */
ct_status vertex_map_offer_pairs(Closest *closest, const VertexMap *map, Progress progress,
                                 ct_error *error);

#endif
