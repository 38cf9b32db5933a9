#include "vertices/vertex_map.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "count/ceiling.h"

enum {
    MAX_ORBITS = 9000000,
    BYTES_PER_ORBIT = sizeof(MappedOrbit) + sizeof(PlaceItem),
    PLACES_PER_TASK = 4096
};

static const char TOO_MANY[] =
    "this command has a limit of 9000000 classes of vertices; this drawing has more";

/* Each pair of chords that cross is taken for a vertex. */
static ct_status admit_rule(const ct_drawing *drawing, ct_error *error)
{
    RulePairs pairs;
    TRY(ceiling_rule_pairs(&pairs, drawing, error));
    const double orbits = pairs.all / (2 * pairs.rotations);
    return orbits > MAX_ORBITS ? FAIL(error, CT_ERROR_LIMIT, "%s", TOO_MANY)
                               : memory_admit(orbits * BYTES_PER_ORBIT, "this command", error);
}

ct_status vertex_map_admit(const ct_drawing *drawing, uint32_t threads, ct_error *error)
{
    TRY(plane_admit(drawing, error));
    if (drawing->rule != NULL) {
        return admit_rule(drawing, error);
    }
    const uint64_t sectors = MAX(2 * (uint64_t)drawing->sides, 1);
    const uint64_t fitting = memory_available() / BYTES_PER_ORBIT;
    const Ceiling ceiling = {sectors * MIN(fitting, MAX_ORBITS),
                             fitting < MAX_ORBITS ? "this command needs more memory than there is"
                                                  : TOO_MANY};
    const uint64_t pairs = drawing->size.strokes * drawing->size.strokes / 2;
    if (pairs * (drawing_has_circles(drawing) ? 2 : 1) <= ceiling.crossings) {
        return CT_OK;
    }
    ct_counts counts;
    ct_counts_init(&counts);
    const ct_status status =
        ceiling_count(&counts, drawing, ceiling, threads, (Progress){0}, error);
    ct_counts_clear(&counts);
    return status;
}

static ct_status add_orbit(void *context, const Vertex *vertex, ct_error *error)
{
    VertexMap *map = context;
    TRY(RESERVE(map->orbits, map->capacity, map->length + 1, error));
    map->orbits[map->length++] = (MappedOrbit){vertex->spot, vertex->copies, vertex->on_far_mirror};
    map->vertices += vertex->copies;
    return CT_OK;
}

static ct_status find_places(void *context, uint32_t thread, uint64_t index, ct_error *error)
{
    (void)thread;
    const VertexMap *map = context;
    const size_t end = MIN((index + 1) * PLACES_PER_TASK, map->length);
    for (size_t i = index * PLACES_PER_TASK; i < end; i++) {
        const Place place = locator_place(map->locator, map->orbits[i].spot);
        TRY(place_check(place, error));
        map->tree.items[i] = (PlaceItem){place, (uint32_t)i, false};
    }
    return CT_OK;
}

ct_status vertex_map_init(VertexMap *map, const Locator *locator, uint32_t threads,
                          Progress progress, ct_error *error)
{
    *map = (VertexMap){.locator = locator, .sectors = wedge_sectors(locator->plane->symmetry)};
    TRY(vertex_walk_orbits(locator, add_orbit, map, progress_stage(progress, 0, 1, 3), error));
    TRY(ALLOCATE(map->tree.items, map->length, error));
    map->tree.length = map->tree.capacity = map->length;
    TRY(parallel_for((map->length + PLACES_PER_TASK - 1) / PLACES_PER_TASK, threads, find_places,
                     map, progress_stage(progress, 1, 2, 3), error));
    return place_tree_arrange(&map->tree, progress_stage(progress, 2, 3, 3), error);
}

void vertex_map_clear(VertexMap *map)
{
    free(map->orbits);
    free(map->tree.items);
    *map = (VertexMap){0};
}

uint64_t vertex_map_number(const VertexMap *map, size_t orbit, uint32_t sector)
{
    const MappedOrbit *at = &map->orbits[orbit];
    if (at->copies < map->sectors && sector % 2 == 1) {
        sector = at->on_far_mirror ? sector - 1 : (sector + 1) % map->sectors;
    }
    return (uint64_t)orbit * map->sectors + (at->copies == 1 ? 0 : sector);
}

Spot vertex_map_spot(const VertexMap *map, uint64_t number)
{
    const Symmetry symmetry = map->locator->plane->symmetry;
    return motion_spot(symmetry, wedge_motion(symmetry, (uint32_t)(number % map->sectors)),
                       map->orbits[number / map->sectors].spot);
}

Place vertex_map_place(const VertexMap *map, uint64_t number)
{
    return locator_place(map->locator, vertex_map_spot(map, number));
}

Neighbour vertex_map_nearest(const VertexMap *map, Place place)
{
    uint32_t sector = 0;
    if (map->sectors > 1) {
        const long double turns = atan2l(place.y, place.x) / (2 * PLACE_PI) + 1;
        sector = (uint32_t)(turns * map->sectors) % map->sectors;
        const Motion back = wedge_motion_back(map->locator->plane->symmetry, sector);
        place.y = back.mirrored ? -place.y : place.y;
        place = place_turn(place, map->locator->points[back.shift]);
    }
    const PlaceItem *item = place_tree_nearest(&map->tree, place, NULL);
    return item == NULL ? (Neighbour){0, INFINITY}
                        : (Neighbour){vertex_map_number(map, item->label, sector),
                                      place_distance(item->place, place)};
}

Neighbour vertex_map_nearest_other(const VertexMap *map, uint64_t number)
{
    const uint32_t sectors = map->sectors;
    const size_t orbit = number / sectors;
    const uint32_t sector = (uint32_t)(number % sectors);
    const Place folded = vertex_map_place(map, orbit * sectors);
    const PlaceItem *first = place_tree_nearest(&map->tree, folded, NULL);
    const PlaceItem *item =
        first->label == orbit ? place_tree_nearest(&map->tree, folded, first) : first;
    const uint64_t others[] = {item == NULL ? number : vertex_map_number(map, item->label, sector),
                               vertex_map_number(map, orbit, (sector + 1) % sectors),
                               vertex_map_number(map, orbit, (sector + sectors - 1) % sectors)};
    const Place place = vertex_map_place(map, number);
    Neighbour nearest = {number, INFINITY};
    for (size_t i = 0; i < LENGTH(others); i++) {
        const long double distance = place_distance(place, vertex_map_place(map, others[i]));
        if (others[i] != number && distance < nearest.distance) {
            nearest = (Neighbour){others[i], distance};
        }
    }
    return nearest;
}

typedef struct {
    const VertexMap *map;
    Closest *closest;
    const PlaceItem *from;
} PairSearch;

static long double reach_of(const PairSearch *pairs)
{
    return locator_reach(pairs->map->locator, pairs->from->place, pairs->closest->high);
}

static ct_status offer_item(PlaceSearch *search, const PlaceItem *item, ct_error *error)
{
    PairSearch *pairs = search->context;
    const VertexMap *map = pairs->map;
    if (item->label >= pairs->from->label) {
        return CT_OK;
    }
    const Pair pair = {{map->orbits[item->label].spot, map->orbits[pairs->from->label].spot}};
    const Closest offer = closest_of(map->locator, pair, item->place, pairs->from->place);
    TRY(closest_offer(pairs->closest, map->locator->plane, &offer, error));
    search->reach = reach_of(pairs);
    return CT_OK;
}

ct_status vertex_map_offer_pairs(Closest *closest, const VertexMap *map, Progress progress,
                                 ct_error *error)
{
    for (size_t i = 0; i < map->length; i++) {
        PairSearch pairs = {map, closest, &map->tree.items[i]};
        const size_t orbit = pairs.from->label;
        const uint64_t images[] = {vertex_map_number(map, orbit, 1 % map->sectors),
                                   vertex_map_number(map, orbit, map->sectors - 1)};
        for (size_t j = 0; j < LENGTH(images); j++) {
            if (images[j] % map->sectors != 0) {
                const Pair pair = {{map->orbits[orbit].spot, vertex_map_spot(map, images[j])}};
                TRY(closest_offer_pair(closest, map->locator, pair, error));
            }
        }
        PlaceSearch search = {pairs.from->place, reach_of(&pairs), offer_item, &pairs};
        TRY(place_tree_search(&map->tree, &search, error));
        TRY(i % PLACES_PER_TASK == 0 ? progress_report(progress, i, map->length, error) : CT_OK);
    }
    return CT_OK;
}
