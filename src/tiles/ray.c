#include "tiles/ray.h"

#include "base/memory.h"
#include "geometry/strokes/predicates.h"

/* A stroke, and its height above the point, in the units of the index. */
typedef struct {
    Chord stroke;
    Interval height;
} Hit;

static Hit hit_of(const BallPoint *points, Chord stroke, uint32_t point)
{
    const Ball area = enclose_turn(points, (Chord){stroke.from, point}, stroke);
    return (Hit){stroke, ball_quotient(area, ball_sub(points[stroke.to].x, points[stroke.from].x))};
}

static void exact_height(nf_elem_t height, const SegmentSet *set, Chord stroke, uint32_t point)
{
    const Point *from = &set->points[stroke.from];
    const Point *to = &set->points[stroke.to];
    nf_elem_t run;
    nf_elem_init(run, set->field->nf);
    nf_elem_sub(run, to->x, from->x, set->field->nf);
    point_area(height, to, from, &set->points[point], set->field);
    real_div(height, height, run, set->field);
    nf_elem_clear(run, set->field->nf);
}

/* A NULL `b` stands for the point itself. */
static int compare_heights(const Hit *a, const Hit *b, const SegmentSet *set, uint32_t point)
{
    const Interval other = b == NULL ? (Interval){0, 0} : b->height;
    if (intervals_are_apart(a->height, other)) {
        return COMPARE(a->height.low, other.low);
    }
    nf_elem_t first;
    nf_elem_t second;
    nf_elem_init(first, set->field->nf);
    nf_elem_init(second, set->field->nf);
    exact_height(first, set, a->stroke, point);
    if (b != NULL) {
        exact_height(second, set, b->stroke, point);
    }
    const int order = real_compare(first, second, set->field);
    nf_elem_clear(second, set->field->nf);
    nf_elem_clear(first, set->field->nf);
    return order;
}

/* Of two strokes that meet below the point, the ray comes to the steeper one first. */
static bool is_nearer(const Hit *a, const Hit *b, const Plane *plane, uint32_t point)
{
    const int order = compare_heights(a, b, &plane->segments, point);
    return order != 0 ? order > 0 : plane_bends_left(plane, b->stroke, a->stroke);
}

static bool find_nearest(Hit *nearest, const uint32_t *labels, size_t length, const Plane *plane,
                         uint32_t point)
{
    const SegmentSet *set = &plane->segments;
    bool found = false;
    for (size_t i = 0; i < length; i++) {
        if (labels[i] < set->point_count) {
            continue;
        }
        const Chord stroke = set->strokes.items[labels[i] - set->point_count];
        if (stroke.from >= point || stroke.to <= point) {
            continue;
        }
        const Hit hit = hit_of(plane->segments.balls, stroke, point);
        if (compare_heights(&hit, NULL, set, point) < 0 &&
            (!found || is_nearer(&hit, nearest, plane, point))) {
            *nearest = hit;
            found = true;
        }
    }
    return found;
}

bool ray_hits_stroke(Chord *stroke, uint32_t *labels, const Plane *plane, uint32_t point)
{
    const BallPoint at = plane->segments.balls[point];
    /* The index lies within [-1, 1], and a short ray meets few boxes. */
    for (int exponent = -22;; exponent += 2) {
        const double reach = ldexp(1, exponent);
        const Interval bottom = ball_interval(ball_sub(at.y, (Ball){reach, 0}));
        const Box box = {ball_interval(at.x), {bottom.low, ball_interval(at.y).high}};
        const size_t length = box_tree_search(labels, &plane->index.tree, box);
        Hit hit = {0};
        const bool found = find_nearest(&hit, labels, length, plane, point);
        if (reach > 2 || (found && hit.height.low >= -reach)) {
            *stroke = hit.stroke;
            return found;
        }
    }
}

static bool is_before_ray(Spot spot, const SegmentSet *set, uint32_t point)
{
    if (spot.point != NO_POINT) {
        return spot.point < point;
    }
    Point crossing;
    spot_init_point(&crossing, set, spot);
    const bool is_before = real_compare(crossing.x, set->points[point].x, set->field) <= 0;
    point_clear(&crossing, set->field);
    return is_before;
}

uint32_t ray_find_stop(const Walk *walk, Chord stroke, const SegmentSet *set, uint32_t point)
{
    size_t before = 0;
    for (size_t after = walk->length - 1; after - before > 1;) {
        const size_t middle = (before + after) / 2;
        *(is_before_ray(walk_spot(walk, middle, stroke), set, point) ? &before : &after) = middle;
    }
    return (uint32_t)before;
}
