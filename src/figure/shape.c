#include "figure/shape.h"

#include <math.h>

#include "base/memory.h"
#include "figure/arc.h"

enum {
    BORDERS = 4,
    SEARCH_GRID = 7,
    SEARCH_DIRECTIONS = 24,
    SEARCH_STEPS = 40
};

void ring_clear(Ring *ring)
{
    free(ring->bends);
    free(ring->spare);
    *ring = (Ring){0};
}

ct_status ring_add(Ring *ring, Bend bend, ct_error *error)
{
    TRY(RESERVE(ring->bends, ring->capacity, ring->length + 1, error));
    ring->bends[ring->length++] = bend;
    return CT_OK;
}

/* The window lies on its left. */
static Straight border(int which, Vector half)
{
    const double sign = which % 2 == 0 ? 1 : -1;
    return which < 2 ? (Straight){{sign, 0}, half.x} : (Straight){{0, sign}, half.y};
}

static bool is_inside(Vector point, Straight edge)
{
    return edge.normal.x * point.x + edge.normal.y * point.y + edge.offset >= 0;
}

/* fmin and fmax also take care of the NaN from a line along the border. */
static double between(double value, double a, double b)
{
    return fmin(fmax(value, fmin(a, b)), fmax(a, b));
}

static Vector meet_border(Vector from, Vector to, Course course, Straight edge)
{
    const Straight line = course.tangent;
    const bool is_arc = course.curvature != 0;
    Vector at = straight_foot(edge);
    if (edge.normal.y == 0) {
        at.y = between(is_arc ? course_y_at(course, at.x, to.x > from.x)
                              : -(line.offset + line.normal.x * at.x) / line.normal.y,
                       from.y, to.y);
    } else {
        at.x = between(is_arc ? course_x_at(course, at.y, to.y > from.y)
                              : -(line.offset + line.normal.y * at.y) / line.normal.x,
                       from.x, to.x);
    }
    return at;
}

/* One pass of Sutherland and Hodgman's method. */
static ct_status clip_at(Ring *ring, Straight edge, ct_error *error)
{
    TRY(RESERVE(ring->spare, ring->spare_capacity, 2 * ring->length, error));
    size_t length = 0;
    for (size_t i = 0; i < ring->length; i++) {
        const Bend bend = ring->bends[i];
        const Vector next = ring->bends[(i + 1) % ring->length].at;
        const bool inside = is_inside(bend.at, edge);
        if (inside) {
            ring->spare[length++] = bend;
        }
        if (inside != is_inside(next, edge)) {
            ring->spare[length++] = (Bend){meet_border(bend.at, next, bend.onward, edge),
                                           inside ? (Course){edge, 0} : bend.onward};
        }
    }
    *ring = (Ring){ring->spare, ring->bends, length, ring->spare_capacity, ring->capacity};
    return CT_OK;
}

ct_status ring_clip(Ring *ring, bool *was_cut, Vector half, ct_error *error)
{
    for (int which = 0; which < BORDERS; which++) {
        const Straight edge = border(which, half);
        for (size_t i = 0; i < ring->length; i++) {
            if (!is_inside(ring->bends[i].at, edge)) {
                *was_cut = true;
                TRY(clip_at(ring, edge, error));
                break;
            }
        }
    }
    return CT_OK;
}

double ring_area(const Ring *ring)
{
    double twice = 0;
    for (size_t i = 0; i < ring->length; i++) {
        const Vector a = ring->bends[i].at;
        const Vector b = ring->bends[(i + 1) % ring->length].at;
        twice += (a.x - b.x) * (a.y + b.y);
        const double curvature = ring->bends[i].onward.curvature;
        twice += curvature == 0 ? 0 : 2 * arc_area(a, b, curvature);
    }
    return twice / 2;
}

bool segment_clip(Vector *from, Vector *to, Course course, Vector half)
{
    for (int which = 0; which < BORDERS; which++) {
        const Straight edge = border(which, half);
        const bool keeps_from = is_inside(*from, edge);
        if (keeps_from != is_inside(*to, edge)) {
            *(keeps_from ? to : from) = meet_border(*from, *to, course, edge);
        } else if (!keeps_from) {
            return false;
        }
    }
    return true;
}

/* The search for a box works with x divided by the aspect, so that the box is a square. */
typedef struct {
    Path path;
    double aspect;
    Vector best;
    double room;
} BoxSearch;

static Vector squeezed(const BoxSearch *search, size_t i)
{
    return (Vector){search->path.points[i].x / search->aspect, search->path.points[i].y};
}

/* Half the side of the largest square about the origin that misses the segment. */
static double clearance(Vector a, Vector b)
{
    const double span = fabs(b.x - a.x) + fabs(b.y - a.y);
    const double across = span > 0 ? fabs(a.x * b.y - a.y * b.x) / span : 0;
    const double along_x = MAX(MIN(a.x, b.x), -MAX(a.x, b.x));
    const double along_y = MAX(MIN(a.y, b.y), -MAX(a.y, b.y));
    return MAX(across, MAX(along_x, along_y));
}

/* Says whether the point is better than the best so far. */
static bool try_centre(BoxSearch *search, Vector centre)
{
    const Path path = search->path;
    double room = INFINITY;
    bool inside = false;
    for (size_t i = 0, first = 0; i < path.length && room > search->room; i++) {
        first = path.points[i].starts_ring ? i : first;
        const bool ends_ring = i + 1 == path.length || path.points[i + 1].starts_ring;
        const Vector from = squeezed(search, i);
        const Vector to = squeezed(search, ends_ring ? first : i + 1);
        const Vector a = {from.x - centre.x, from.y - centre.y};
        const Vector b = {to.x - centre.x, to.y - centre.y};
        room = fmin(room, clearance(a, b));
        inside ^= (a.y > 0) != (b.y > 0) && (a.x * b.y > a.y * b.x) == (b.y > a.y);
    }
    /* The margin keeps a box in the middle where it could slide. */
    if (!inside || room <= search->room * 1.001) {
        return false;
    }
    search->best = centre;
    search->room = room;
    return true;
}

double path_fit_box(Vector *centre, Path path, bool is_flattened, double aspect)
{
    BoxSearch search = {path, aspect, {0, 0}, 0};
    Vector low = {INFINITY, INFINITY};
    Vector high = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < path.length; i++) {
        const Vector at = squeezed(&search, i);
        search.best.x += at.x / (double)path.length;
        search.best.y += at.y / (double)path.length;
        low = (Vector){fmin(low.x, at.x), fmin(low.y, at.y)};
        high = (Vector){fmax(high.x, at.x), fmax(high.y, at.y)};
    }
    (void)try_centre(&search, search.best);
    /* The mean of the vertices is a good start only in a convex tile. */
    for (int row = 0; row < SEARCH_GRID; row++) {
        for (int column = 0; column < SEARCH_GRID; column++) {
            (void)try_centre(&search,
                             (Vector){low.x + (high.x - low.x) * (column + 0.5) / SEARCH_GRID,
                                      low.y + (high.y - low.y) * (row + 0.5) / SEARCH_GRID});
        }
    }
    const size_t corners = is_flattened ? path.length : MIN(path.length, SEARCH_STEPS);
    for (size_t i = 0; search.room == 0 && i + 2 < corners; i++) {
        const Vector a = squeezed(&search, i);
        const Vector b = squeezed(&search, i + 1);
        const Vector c = squeezed(&search, i + 2);
        (void)try_centre(&search, (Vector){(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3});
    }
    double stride = fmax(high.x - low.x, high.y - low.y) / SEARCH_GRID;
    for (int step = 0; step < SEARCH_STEPS && stride > search.room / 50; step++) {
        const Vector from = search.best;
        bool moved = false;
        for (int i = 0; i < SEARCH_DIRECTIONS; i++) {
            const double angle = 2 * M_PI * i / SEARCH_DIRECTIONS;
            moved |= try_centre(
                &search, (Vector){from.x + stride * cos(angle), from.y + stride * sin(angle)});
        }
        stride /= moved ? 1 : 2;
    }
    *centre = (Vector){search.best.x * aspect, search.best.y};
    return 2 * search.room;
}
