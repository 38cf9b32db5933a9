#include "crosscheck/causes.h"

#include "base/memory.h"

enum {
    PLACE_RANGE = 120, /* last places are counted from 10^-120 to 10^120 */
    LEAST_BLURRED = 3
};

/* How far a point moves when it is cut to the list's usual last place. */
static long double rounding_of(const PointList *list)
{
    size_t counts[2 * PLACE_RANGE + 1] = {0};
    for (size_t i = 0; i < list->length; i++) {
        counts[PLACE_RANGE + MAX(MIN(list->points[i].last_place, PLACE_RANGE), -PLACE_RANGE)]++;
    }
    int place = -PLACE_RANGE;
    for (size_t seen = counts[0]; 2 * seen < list->length; seen += counts[PLACE_RANGE + place]) {
        place++;
    }
    return powl(10, place) * sqrtl(2);
}

/* The largest error that the last place explains, or 0 unless it explains most of the faults. */
static long double blur_of(const Match *match)
{
    const long double rounding = rounding_of(match->list);
    const long double harmless = MIN(match->rules.tolerance, match->closest_pair / 2);
    size_t blurred = 0;
    size_t beyond = 0;
    long double largest = 0;
    for (size_t i = 0; i < match->list->length; i++) {
        const long double distance = match->sightings[i].distance;
        beyond += distance > rounding;
        blurred += distance > harmless && distance <= rounding;
        largest = distance <= rounding ? MAX(largest, distance) : largest;
    }
    return blurred >= LEAST_BLURRED && blurred > 3 * beyond ? largest : 0;
}

static bool mistakes_corners(const Match *match)
{
    const uint32_t corners = match->map.locator->plane->point_count;
    if (corners == 0) {
        return false;
    }
    uint64_t listed = 0;
    for (size_t i = 0; i < match->list->length; i++) {
        const Sighting *at = &match->sightings[i];
        listed += at->distance <= match->rules.tolerance && match_is_corner(match, at->vertex);
    }
    return match->rules.interior
               ? listed >= corners && 2 * (match->spurious - listed) < match->list->length
               : listed == 0 && match->matched > match->spurious;
}

Diagnosis causes_diagnose(const Match *match)
{
    const PointList *list = match->list;
    const Frame given = match->rules.frame;
    if (match->missing + match->duplicated + match->spurious == 0) {
        return (Diagnosis){.kind = DIAGNOSIS_NONE};
    }
    const Diagnosis otherwise = {.kind = 2 * match->spurious > list->length ? DIAGNOSIS_DRAWING
                                                                            : DIAGNOSIS_NONE};
    if (match->map.vertices < 2) {
        return otherwise;
    }
    const long double blur = blur_of(match);
    const long double misfit = frame_misfit(given, &match->map, list);
    /* Points that lie this near to vertices do not do so by chance. */
    const long double near = match->spacing / given.radius / 20;
    const bool is_off = list->length >= 3 && misfit * given.radius > match->rules.tolerance;
    if (is_off && match->map.sectors > 1) {
        const Frame guess =
            frame_guess(given, &match->map, list, match->closest_pair / given.radius / 10000);
        if (frame_misfit(guess, &match->map, list) < MIN(near, misfit / 10)) {
            return (Diagnosis){.kind = DIAGNOSIS_FRAME, .frame = guess};
        }
    }
    if (blur > 0 || (is_off && misfit < near)) {
        return (Diagnosis){.kind = DIAGNOSIS_DIGITS,
                           .noise = blur > 0 ? blur : 3 * misfit * given.radius};
    }
    return mistakes_corners(match) ? (Diagnosis){.kind = DIAGNOSIS_CORNERS} : otherwise;
}

/* The listed points but the repeats, in the drawing's frame. */
typedef struct {
    const Match *match;
    PlaceTree tree;
    long double merged_below; /* a missing vertex this near to a listed one was merged with it */
} Survivors;

static ct_status survivors_init(Survivors *survivors, ct_error *error)
{
    const Match *match = survivors->match;
    const FrameInverse inverse = frame_invert(match->rules.frame);
    PlaceTree *tree = &survivors->tree;
    for (uint32_t i = 0; i < match->list->length; i++) {
        if (match->sightings[i].first == i || match->sightings[i].first == NOT_MATCHED) {
            TRY(place_tree_add(tree, frame_to_drawing(inverse, match->list->points[i].place), i,
                               error));
        }
    }
    TRY(place_tree_arrange(tree, (Progress){0}, error));
    /* Merging leaves no two points closer than its threshold, but a few points show nothing. */
    const bool is_telling = match->matched >= 2 && 2 * match->matched >= match->exact;
    long double least = is_telling ? match->spacing : 0;
    for (size_t i = 0; i < tree->length; i++) {
        const PlaceItem *item = &tree->items[i];
        const PlaceItem *other = place_tree_nearest(tree, item->place, item);
        if (other != NULL && match->sightings[item->label].first != NOT_MATCHED &&
            match->sightings[other->label].first != NOT_MATCHED) {
            least =
                MIN(least, match->rules.frame.radius * place_distance(item->place, other->place));
        }
    }
    survivors->merged_below = MAX(0.999L * least - 2 * match->max_error, match->spacing / 10);
    return CT_OK;
}

static Fault explain_missing(const Survivors *survivors, uint64_t vertex)
{
    const Match *match = survivors->match;
    const VertexMap *map = &match->map;
    const long double radius = match->rules.frame.radius;
    const Place place = vertex_map_place(map, vertex);
    const PlaceItem *item = place_tree_nearest(&survivors->tree, place, NULL);
    Fault fault = {CT_FAULT_MISSING, vertex, .sighting = &match->sightings[item->label]};
    bool is_merged = false;
    if (fault.sighting->first != NOT_MATCHED) {
        const uint64_t other = fault.sighting->vertex;
        const Place there = vertex_map_place(map, other);
        fault.neighbour = (Neighbour){other, place_distance(place, there)};
        is_merged = fault.neighbour.distance * radius < survivors->merged_below;
    } else if (map->vertices > 1) {
        /* One point between two missing vertices is their mean. */
        fault.neighbour = vertex_map_nearest_other(map, vertex);
        const Place there = vertex_map_place(map, fault.neighbour.number);
        is_merged = match_is_missing(match, fault.neighbour.number) &&
                    place_distance(item->place, place) + place_distance(item->place, there) <
                        1.5L * fault.neighbour.distance &&
                    place_tree_nearest(&survivors->tree, there, NULL) == item;
    }
    fault.neighbour.distance *= radius;
    fault.sighting = is_merged ? fault.sighting : NULL;
    return fault;
}

static ct_status list_missing(Survivors *survivors, uint64_t most, FaultVisitor visit,
                              void *context, ct_error *error)
{
    const Match *match = survivors->match;
    const VertexMap *map = &match->map;
    TRY(survivors_init(survivors, error));
    for (uint64_t vertex = 0; most > 0 && vertex < map->length * map->sectors; vertex++) {
        if (vertex_map_number(map, vertex / map->sectors, (uint32_t)(vertex % map->sectors)) ==
                vertex &&
            match_is_missing(match, vertex)) {
            const Fault fault = explain_missing(survivors, vertex);
            TRY(visit(context, &fault, error));
            most--;
        }
    }
    return CT_OK;
}

ct_status causes_list_faults(const Match *match, uint64_t most, FaultVisitor visit, void *context,
                             ct_error *error)
{
    if (most > 0 && match->missing > 0) {
        Survivors survivors = {.match = match};
        const ct_status status =
            list_missing(&survivors, MIN(most, match->missing), visit, context, error);
        free(survivors.tree.items);
        TRY(status);
    }
    for (ct_fault_kind kind = CT_FAULT_DUPLICATED; kind <= CT_FAULT_SPURIOUS; kind++) {
        uint64_t shown = 0;
        for (size_t i = 0; shown < most && i < match->list->length; i++) {
            const Sighting *at = &match->sightings[i];
            if (at->first != i && (at->first == NOT_MATCHED) == (kind == CT_FAULT_SPURIOUS)) {
                TRY(visit(context, &(Fault){kind, at->vertex, .sighting = at}, error));
                shown++;
            }
        }
    }
    return CT_OK;
}
