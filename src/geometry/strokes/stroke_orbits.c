#include "geometry/strokes/stroke_orbits.h"

#include "base/memory.h"
#include "geometry/strokes/predicates.h"

/* A point's areas with these two lines are its coordinates. */
typedef struct {
    const SegmentSet *set;
    Chord axes[2];
} Frame;

typedef struct {
    const Frame *frame; /* since qsort passes no context */
    uint32_t point;
} FramedPoint;

typedef struct {
    const SegmentSet *set;
    StrokeOrbits *orbits;
    uint32_t *hull, corners;
    FramedPoint *sources, *images;
    uint32_t *stroke_images[2];
} Search;

/* The permutation of the points that is being tried. */
static uint32_t *candidate(const Search *search)
{
    return search->orbits->generators[search->orbits->generator_count];
}

/* Keeps the candidate if it takes strokes to strokes. */
static bool keeps_strokes(const Search *search)
{
    const ChordList *strokes = &search->set->strokes;
    const uint32_t *map = candidate(search);
    for (size_t i = 0; i < strokes->length; i++) {
        const Chord image = chord_between(map[strokes->items[i].from], map[strokes->items[i].to]);
        const size_t found = chord_list_find(strokes, image);
        if (found == strokes->length) {
            return false;
        }
        search->stroke_images[search->orbits->generator_count][i] = (uint32_t)found;
    }
    search->orbits->generator_count++;
    return true;
}

/* The points rise in x and then y, so the lower chain is made going out and the upper going back.
 */
static void find_hull(Search *search)
{
    const uint32_t last = (uint32_t)search->set->point_count - 1;
    uint32_t *hull = search->hull;
    uint32_t length = 0;
    for (uint32_t step = 0, fixed = 1; step <= 2 * last; step++) {
        const uint32_t point = step <= last ? step : 2 * last - step;
        while (length > fixed &&
               points_side(search->set, (Chord){hull[length - 2], hull[length - 1]}, point) <= 0) {
            length--;
        }
        hull[length++] = point;
        fixed = step == last ? length : fixed;
    }
    search->corners = length - 1;
}

/* The corner that a turn by `shift` corners, or a reflection, puts in the place of this one. */
static uint32_t corner_image(const Search *search, uint32_t corner, uint32_t shift, bool reflects)
{
    return search->hull[(shift + (reflects ? search->corners - corner : corner)) % search->corners];
}

/* A reflection negates areas, and so does reversing a line. */
static Frame frame_at(const Search *search, uint32_t shift, bool reflects)
{
    Frame frame = {.set = search->set};
    for (size_t i = 0; i < 2; i++) {
        const Chord axis = {
            corner_image(search, 0, shift, reflects),
            corner_image(search, i == 0 ? 1 : search->corners - 1, shift, reflects)};
        frame.axes[i] = reflects ? chord_reversed(axis) : axis;
    }
    return frame;
}

static bool have_same_coordinates(FramedPoint a, FramedPoint b)
{
    const SegmentSet *set = a.frame->set;
    return areas_are_equal(set, a.frame->axes[0], a.point, b.frame->axes[0], b.point) &&
           areas_are_equal(set, a.frame->axes[1], a.point, b.frame->axes[1], b.point);
}

static int compare_coordinates(const void *a, const void *b)
{
    const Frame *frame = ((const FramedPoint *)a)->frame;
    const Chord step = {((const FramedPoint *)b)->point, ((const FramedPoint *)a)->point};
    const int order = points_turn(frame->set, frame->axes[0], step);
    return order != 0 ? order : points_turn(frame->set, frame->axes[1], step);
}

static void sort_by_coordinates(FramedPoint *points, const Frame *frame)
{
    for (uint32_t i = 0; i < frame->set->point_count; i++) {
        points[i] = (FramedPoint){frame, i};
    }
    qsort(points, frame->set->point_count, sizeof *points, compare_coordinates);
}

static bool try_map(const Search *search, const Frame *source, uint32_t shift, bool reflects)
{
    const Frame image = frame_at(search, shift, reflects);
    /* Corners far apart come first, so that a map which nearly fits fails early too. */
    for (uint32_t stride = search->corners; stride > 1;) {
        stride = (stride + 3) / 4;
        for (uint32_t i = 0; i < search->corners; i += stride) {
            if (!have_same_coordinates(
                    (FramedPoint){source, search->hull[i]},
                    (FramedPoint){&image, corner_image(search, i, shift, reflects)})) {
                return false;
            }
        }
    }
    if (search->sources[0].frame == NULL) {
        sort_by_coordinates(search->sources, source);
    }
    sort_by_coordinates(search->images, &image);
    for (size_t i = 0; i < search->set->point_count; i++) {
        if (!have_same_coordinates(search->sources[i], search->images[i])) {
            return false;
        }
        candidate(search)[search->sources[i].point] = search->images[i].point;
    }
    return keeps_strokes(search);
}

static ct_status find_generators(Search *search, ct_error *error)
{
    const size_t points = search->set->point_count;
    TRY(ALLOCATE(search->hull, 2 * points, error));
    TRY(ALLOCATE(search->sources, points, error));
    TRY(ALLOCATE(search->images, points, error));
    find_hull(search);
    if (search->corners < 3) {
        return CT_OK;
    }
    const Frame source = frame_at(search, 0, false);
    uint32_t turn = 1;
    while (turn < search->corners &&
           (search->corners % turn != 0 || !try_map(search, &source, turn, false))) {
        turn++;
    }
    for (uint32_t shift = 0; shift < turn && !try_map(search, &source, shift, true); shift++) {
    }
    return CT_OK;
}

static void take_generators(const Search *search, Symmetry symmetry)
{
    for (int reflects = 0; reflects < 2; reflects++) {
        for (uint32_t i = 0; i < symmetry.points; i++) {
            candidate(search)[i] =
                (reflects ? symmetry.points - i : symmetry.turn + i) % symmetry.points;
        }
        (void)keeps_strokes(search);
    }
}

static ct_status gather_orbits(const Search *search, ct_error *error)
{
    StrokeOrbits *orbits = search->orbits;
    const ChordList *strokes = &search->set->strokes;
    uint32_t *queue = NULL;
    TRY(ALLOCATE(queue, 2 * strokes->length, error));
    uint32_t *is_queued = queue + strokes->length;
    uint32_t length = 0;
    for (uint32_t least = 0, done = 0; least < strokes->length; least++) {
        if (is_queued[least]) {
            continue;
        }
        is_queued[least] = true;
        for (queue[length++] = least; done < length; done++) {
            orbits->strokes[done] = strokes->items[queue[done]];
            for (size_t i = 0; i < MIN(orbits->generator_count, LENGTH(orbits->generators)); i++) {
                const uint32_t image = search->stroke_images[i][queue[done]];
                if (!is_queued[image]) {
                    is_queued[image] = true;
                    queue[length++] = image;
                }
            }
        }
        orbits->starts[++orbits->length] = length;
    }
    free(queue);
    return CT_OK;
}

static ct_status find(Search *search, ct_error *error)
{
    const SegmentSet *set = search->set;
    StrokeOrbits *orbits = search->orbits;
    TRY(ALLOCATE(orbits->strokes, set->strokes.length, error));
    TRY(ALLOCATE(orbits->starts, set->strokes.length + 1, error));
    for (size_t i = 0; i < LENGTH(orbits->generators); i++) {
        TRY(ALLOCATE(orbits->generators[i], set->point_count, error));
        TRY(ALLOCATE(search->stroke_images[i], set->strokes.length, error));
    }
    if (set->polygon_sides != 0) {
        take_generators(search, set->symmetry);
    } else if (set->point_count > 0) {
        TRY(find_generators(search, error));
    }
    return gather_orbits(search, error);
}

ct_status stroke_orbits_find(StrokeOrbits *orbits, const SegmentSet *set, ct_error *error)
{
    *orbits = (StrokeOrbits){0};
    Search search = {set, .orbits = orbits};
    const ct_status status = find(&search, error);
    free(search.hull);
    free(search.sources);
    free(search.images);
    free(search.stroke_images[0]);
    free(search.stroke_images[1]);
    return status;
}

void stroke_orbits_clear(StrokeOrbits *orbits)
{
    free(orbits->generators[0]);
    free(orbits->generators[1]);
    free(orbits->strokes);
    free(orbits->starts);
    *orbits = (StrokeOrbits){0};
}
