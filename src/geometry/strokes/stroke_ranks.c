#include "geometry/strokes/stroke_ranks.h"

#include "base/memory.h"

enum {
    /* So few cannot slow the search. */
    MAX_CONFUSIONS = 8
};

typedef struct {
    Interval enclosure;
    const nf_elem_struct *value;
    const RealField *field;
    Ball *rank;
} Coordinate;

static int compare_coordinates(const void *a, const void *b)
{
    const Coordinate *left = a;
    const Coordinate *right = b;
    if (intervals_are_apart(left->enclosure, right->enclosure)) {
        return COMPARE(left->enclosure.low, right->enclosure.low);
    }
    return nf_elem_equal(left->value, right->value, left->field->nf)
               ? 0
               : real_compare(left->value, right->value, left->field);
}

/* Returns how many neighbours differ though their enclosures overlap. */
static size_t rank(Coordinate *coordinates, size_t length)
{
    qsort(coordinates, length, sizeof *coordinates, compare_coordinates);
    size_t confusions = 0;
    for (Coordinate *next = coordinates + 1; next < coordinates + length; next++) {
        const bool rises = compare_coordinates(next - 1, next) != 0;
        next->rank->middle = next[-1].rank->middle + rises;
        confusions += rises && !intervals_are_apart(next[-1].enclosure, next->enclosure);
    }
    return confusions;
}

ct_status stroke_ranks_find(BallPoint **ranks, const SegmentSet *set, ct_error *error)
{
    Coordinate *coordinates = NULL;
    TRY(ALLOCATE(*ranks, set->point_count, error));
    TRY(ALLOCATE(coordinates, set->point_count, error));
    for (size_t i = 0; i < set->point_count; i++) {
        coordinates[i] = (Coordinate){ball_interval(set->balls[i].x), set->points[i].x, set->field,
                                      &(*ranks)[i].x};
    }
    size_t confusions = rank(coordinates, set->point_count);
    for (size_t i = 0; i < set->point_count; i++) {
        coordinates[i] = (Coordinate){ball_interval(set->balls[i].y), set->points[i].y, set->field,
                                      &(*ranks)[i].y};
    }
    confusions += rank(coordinates, set->point_count);
    free(coordinates);
    if (confusions <= MAX_CONFUSIONS) {
        free(*ranks);
        *ranks = NULL;
    }
    return CT_OK;
}
