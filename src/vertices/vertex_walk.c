#include "vertices/vertex_walk.h"

#include "base/memory.h"

enum {
    STOPS_PER_REPORT = 64,
    /* What a walk holds for each chord that crosses its base. */
    BYTES_PER_CROSSER = 2 * sizeof(KeyedChord) + 2 * sizeof(Chord) + sizeof(Stop)
};

ct_status vertex_walk_admit(const ct_drawing *drawing, uint32_t walkers, ct_error *error)
{
    TRY(plane_admit(drawing, error));
    if (!plane_has_chords(drawing)) {
        return CT_OK;
    }
    ChordSet set;
    const ct_status status = chord_set_init(&set, drawing->sides, drawing->rule, error);
    /* 2(s - 1) chords of step s cross the longest chord.  Other rules draw few chords. */
    double crossers = 0;
    for (size_t i = 0; status == CT_OK && set.has_step != NULL && i < set.orbit_count; i++) {
        crossers += 2.0 * (set.orbits[i].chord.to - 1);
    }
    chord_set_clear(&set);
    TRY(status);
    return memory_admit(crossers * BYTES_PER_CROSSER * walkers,
                        walkers == 1 ? "walking along the longest chord"
                                     : "walking along a long chord in each thread",
                        error);
}

typedef struct {
    const Plane *plane;
    const Locator *locator; /* for orbits */
    VertexVisitor visit;
    void *context;
    Walker walker;
    ChordList bases, chords;
} Tour;

static ct_status gather(ChordList *chords, const Walk *walk, size_t stop, Chord base,
                        ct_error *error)
{
    const Stop *at = &walk->stops[stop];
    chords->length = 0;
    TRY(chord_list_add(chords, base, error));
    for (size_t i = at->first; i < (size_t)at->first + at->count; i++) {
        const Chord other = walk->others.items[i];
        TRY(chord_list_add(chords, chord_between(other.from, other.to), error));
    }
    chord_list_sort(chords);
    return CT_OK;
}

/* The stop's name for this other chord, in either direction unless `is_directed`; or NULL. */
static const Chord *find_other(const Walk *walk, size_t stop, Chord name, bool is_directed)
{
    const Stop *at = &walk->stops[stop];
    for (size_t i = at->first; i < (size_t)at->first + at->count; i++) {
        const Chord *other = &walk->others.items[i];
        if ((other->from == name.from && other->to == name.to) ||
            (!is_directed && other->from == name.to && other->to == name.from)) {
            return other;
        }
    }
    return NULL;
}

static ct_status visit_vertex(Tour *tour, size_t stop, uint32_t point, uint32_t copies,
                              bool on_far_mirror, ct_error *error)
{
    const ChordList *chords = &tour->chords;
    Spot spot = {point, chords->items[0], chords->items[chords->length > 1]};
    if (point == NO_POINT && drawing_has_circles(tour->plane->drawing)) {
        /* The first is the base.  The direction of the second tells their two meetings apart. */
        spot.second = *find_other(&tour->walker.walk, stop, spot.second, false);
    }
    return tour->visit(tour->context, &(Vertex){spot, chords, copies, on_far_mirror}, error);
}

/* A vertex belongs to its least chord.  A corner belongs to the side that leaves it, which lists
 * the corners in their order. */
static ct_status visit_owned(Tour *tour, size_t stop, Chord base, ct_error *error)
{
    const Walk *walk = &tour->walker.walk;
    const uint32_t point = walk->stops[stop].point;
    const bool is_corner = point != NO_POINT && tour->plane->has_chords;
    if (is_corner) {
        const Chord side = chord_between(point, (point + 1) % tour->plane->point_count);
        if (chord_compare(&side, &base) != 0) {
            return CT_OK;
        }
    }
    TRY(gather(&tour->chords, walk, stop, base, error));
    return is_corner || chord_compare(&tour->chords.items[0], &base) == 0
               ? visit_vertex(tour, stop, point, 1, false, error)
               : CT_OK;
}

/* Whether the motion takes some chord to one that is not the least, but is below the second. */
static bool lowers_second(Symmetry symmetry, Motion motion, const ChordList *chords)
{
    for (size_t i = 0; i < chords->length; i++) {
        const Chord image = motion_chord(symmetry, motion, chords->items[i]);
        if (chord_compare(&image, &chords->items[0]) != 0 &&
            chord_compare(&image, &chords->items[1]) < 0) {
            return true;
        }
    }
    return false;
}

/* The size of the vertex's orbit if its two least chords are the least in that orbit, else 0.  The
 * least chord of an orbit has an end below `turn`, so only motions that take an end there matter.
 */
static uint32_t orbit_size(Symmetry symmetry, const ChordList *chords)
{
    if (symmetry.turn == 0) {
        return 1;
    }
    const uint32_t n = symmetry.points;
    const Chord least = chords->items[0];
    uint32_t fixing = 0;
    for (size_t i = 0; i < 4 * chords->length; i++) {
        const Chord chord = chords->items[i / 4];
        const uint32_t end = i % 2 == 0 ? chord.from : chord.to;
        const bool mirrored = i % 4 >= 2;
        const uint32_t unshifted = mirrored ? (n - end) % n : end;
        const Motion motion = {(n - unshifted + unshifted % symmetry.turn) % n, mirrored};
        const Chord image = motion_chord(symmetry, motion, chord);
        const int order = chord_compare(&image, &least);
        if (order < 0) {
            return 0;
        }
        if (order == 0 && unshifted % symmetry.turn == least.from) {
            /* Two lines fix a point. */
            const Chord another = motion_chord(symmetry, motion, chords->items[i < 4]);
            if (chord_list_find(chords, another) < chords->length) {
                fixing++;
            } else if (lowers_second(symmetry, motion, chords)) {
                return 0;
            }
        }
    }
    return fixing == 0 ? 0 : wedge_sectors(symmetry) / fixing;
}

static ct_status visit_orbit(Tour *tour, size_t stop, Chord base, ct_error *error)
{
    const Symmetry symmetry = tour->plane->symmetry;
    const Walk *walk = &tour->walker.walk;
    ChordList *chords = &tour->chords;
    TRY(gather(chords, walk, stop, base, error));
    const uint32_t copies =
        chord_compare(&chords->items[0], &base) == 0 ? orbit_size(symmetry, chords) : 0;
    if (copies == 0) {
        return CT_OK;
    }
    const Spot spot = walk_spot(walk, stop, base);
    const uint32_t sector = wedge_sector_of(tour->locator, spot, copies);
    const Motion motion = wedge_motion_back(symmetry, sector);
    for (size_t i = 0; i < chords->length; i++) {
        chords->items[i] = motion_chord(symmetry, motion, chords->items[i]);
    }
    chord_list_sort(chords);
    return visit_vertex(tour, stop, motion_spot(symmetry, motion, spot).point, copies,
                        copies < wedge_sectors(symmetry) && sector % 2 == 1, error);
}

static ct_status visit_base(Tour *tour, Chord base, Progress progress, ct_error *error)
{
    TRY(plane_walk(&tour->walker, tour->plane, base, error));
    for (size_t stop = 0; stop < tour->walker.walk.length; stop++) {
        TRY((tour->locator == NULL ? visit_owned : visit_orbit)(tour, stop, base, error));
        if (stop % STOPS_PER_REPORT == 0) {
            TRY(progress_report(progress, stop, tour->walker.walk.length, error));
        }
    }
    return CT_OK;
}

static ct_status tour_all(Tour *tour, Progress progress, ct_error *error)
{
    const Plane *plane = tour->plane;
    const size_t slices = plane->slices;
    for (size_t slice = 0; slice < slices; slice++) {
        tour->bases.length = 0;
        TRY(plane->geometry->list(&tour->bases, plane, slice, error));
        for (size_t i = 0; i < tour->bases.length; i++) {
            const size_t length = tour->bases.length;
            TRY(visit_base(tour, tour->bases.items[i],
                           progress_stage(progress, slice * length + i, slice * length + i + 1,
                                          slices * length),
                           error));
        }
    }
    return CT_OK;
}

static ct_status tour_orbits(Tour *tour, Progress progress, ct_error *error)
{
    for (size_t i = 0; i < tour->plane->orbit_count; i++) {
        TRY(visit_base(tour, tour->plane->orbits[i].chord,
                       progress_stage(progress, i, i + 1, tour->plane->orbit_count), error));
    }
    return CT_OK;
}

static ct_status take_tour(Tour *tour, Progress progress, ct_error *error)
{
    const ct_status status =
        (tour->locator == NULL ? tour_all : tour_orbits)(tour, progress, error);
    walker_clear(&tour->walker, tour->plane);
    free(tour->bases.items);
    free(tour->chords.items);
    return status == CT_OK ? progress_report(progress, 1, 1, error) : status;
}

ct_status vertex_walk_all(const Plane *plane, VertexVisitor visit, void *context, Progress progress,
                          ct_error *error)
{
    return take_tour(&(Tour){.plane = plane, .visit = visit, .context = context}, progress, error);
}

ct_status vertex_walk_orbits(const Locator *locator, VertexVisitor visit, void *context,
                             Progress progress, ct_error *error)
{
    return take_tour(&(Tour){locator->plane, locator, visit, .context = context}, progress, error);
}

ct_status vertex_chords(ChordList *chords, Walker *walker, const Plane *plane, Spot spot,
                        ct_error *error)
{
    TRY(plane_walk(walker, plane, spot.first, error));
    const Walk *walk = &walker->walk;
    const bool is_directed = drawing_has_circles(plane->drawing);
    for (size_t stop = 0; stop < walk->length; stop++) {
        if (spot.point == NO_POINT ? find_other(walk, stop, spot.second, is_directed) != NULL
                                   : spot.point == walk->stops[stop].point) {
            return gather(chords, walk, stop, spot.first, error);
        }
    }
    return FAIL(error, CT_ERROR_INTERNAL, "a vertex is not on its own chord");
}
