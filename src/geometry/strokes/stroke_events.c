#include "geometry/strokes/stroke_events.h"

#include "base/memory.h"
#include "geometry/strokes/predicates.h"
#include "geometry/strokes/stroke_ranks.h"

static Box box_of(const BallPoint *points, Chord ends)
{
    const BallPoint from = points[ends.from];
    const BallPoint to = points[ends.to];
    return box_union((Box){ball_interval(from.x), ball_interval(from.y)},
                     (Box){ball_interval(to.x), ball_interval(to.y)});
}

/* A point counts as a stroke from itself to itself. */
static Chord labelled(const SegmentSet *set, uint32_t label)
{
    return label < set->point_count ? (Chord){label, label}
                                    : set->strokes.items[label - set->point_count];
}

static ct_status plant(BoxTree *tree, const BallPoint *points, const SegmentSet *set,
                       ct_error *error)
{
    const size_t length = set->point_count + set->strokes.length;
    BoxItem *items = NULL;
    TRY(ALLOCATE(items, length, error));
    for (uint32_t label = 0; label < length; label++) {
        items[label] = (BoxItem){box_of(points, labelled(set, label)), label};
    }
    return box_tree_init(tree, items, length, error);
}

ct_status stroke_index_init(StrokeIndex *index, const SegmentSet *set, ct_error *error)
{
    *index = (StrokeIndex){.set = set};
    if (!set->extended) {
        TRY(stroke_ranks_find(&index->ranks, set, error));
    }
    if (index->ranks != NULL) {
        TRY(plant(&index->rank_tree, index->ranks, set, error));
    }
    return plant(&index->tree, set->balls, set, error);
}

void stroke_index_clear(StrokeIndex *index)
{
    free(index->ranks);
    box_tree_clear(&index->tree);
    box_tree_clear(&index->rank_tree);
    *index = (StrokeIndex){0};
}

void stroke_events_clear(StrokeEvents *events)
{
    free(events->events);
    free(events->labels);
    free(events->sides);
    *events = (StrokeEvents){0};
}

void stroke_event_fraction(nf_elem_t numerator, nf_elem_t denominator, const Event *event,
                           Chord base, const SegmentSet *set)
{
    const Point *from = &set->points[base.from];
    const Point *to = &set->points[base.to];
    const RealField *field = set->field;
    if (event->point == NO_POINT) {
        const Point *a = &set->points[event->other.from];
        const Point *b = &set->points[event->other.to];
        point_area(numerator, a, b, from, field);
        point_area(denominator, a, b, to, field);
        nf_elem_sub(denominator, numerator, denominator, field->nf);
        return;
    }
    const Point *point = &set->points[event->point];
    const bool vertical = nf_elem_equal(from->x, to->x, field->nf);
    nf_elem_sub(numerator, vertical ? point->y : point->x, vertical ? from->y : from->x, field->nf);
    nf_elem_sub(denominator, vertical ? to->y : to->x, vertical ? from->y : from->x, field->nf);
}

static inline int side_of_base(StrokeEvents *events, const StrokeIndex *index, Chord base,
                               uint32_t point)
{
    if (events->sides[point] / 4 != events->searches) {
        const int side = points_side(index->set, base, point);
        events->sides[point] = 4 * events->searches + (uint64_t)(side + 1);
    }
    return (int)(events->sides[point] % 4) - 1;
}

/* Whether the event's t exists and, for segments, lies from 0 to 1. */
static bool is_on_base_exactly(const Event *event, Chord base, const SegmentSet *set)
{
    const RealField *field = set->field;
    nf_elem_t numerator;
    nf_elem_t denominator;
    nf_elem_init(numerator, field->nf);
    nf_elem_init(denominator, field->nf);
    stroke_event_fraction(numerator, denominator, event, base, set);
    const bool is_on_base =
        !nf_elem_is_zero(denominator, field->nf) &&
        (set->extended ||
         real_sign(numerator, field) * real_compare(denominator, numerator, field) >= 0);
    nf_elem_clear(denominator, field->nf);
    nf_elem_clear(numerator, field->nf);
    return is_on_base;
}

/* The t of a listed point on the base's line. */
static Interval enclose_point(const BallPoint *points, Chord base, uint32_t point)
{
    if (point == base.from || point == base.to) {
        return (Interval){point == base.to, point == base.to};
    }
    const Ball run = ball_sub(points[base.to].x, points[base.from].x);
    const Ball rise = ball_sub(points[base.to].y, points[base.from].y);
    return fabs(run.middle) > fabs(rise.middle)
               ? ball_quotient(ball_sub(points[point].x, points[base.from].x), run)
               : ball_quotient(ball_sub(points[point].y, points[base.from].y), rise);
}

/* Keeps the labels that the sides of the base leave in, and returns how many.  No branch could be
 * predicted here.  See docs/algorithms/segment-filter.md, "Accepting a meeting". */
static size_t sift(StrokeEvents *events, size_t near, const StrokeIndex *index, Chord base)
{
    const SegmentSet *set = index->set;
    size_t kept = 0;
    for (size_t i = 0; i < near; i++) {
        const uint32_t label = events->labels[i];
        const Chord other = labelled(set, label);
        const int from_side = side_of_base(events, index, base, other.from);
        const int to_side = side_of_base(events, index, base, other.to);
        events->labels[kept] = label;
        kept += other.from == other.to
                    ? from_side == 0
                    : (from_side != to_side) | (set->extended & (from_side != 0));
    }
    return kept;
}

/* The event of a label that is left in, with an enclosure of its t. */
static Event event_of(uint32_t label, StrokeEvents *events, const StrokeIndex *index, Chord base)
{
    const BallPoint *at = index->set->balls;
    const Chord other = labelled(index->set, label);
    const int from_side = side_of_base(events, index, base, other.from);
    const int to_side = side_of_base(events, index, base, other.to);
    if (from_side == 0 || to_side == 0) {
        const uint32_t point = from_side == 0 ? other.from : other.to;
        return (Event){enclose_point(at, base, point), other, point, false};
    }
    /* The two areas are one sum over two points, which a compiler can do side by side. */
    const BallPoint from = at[other.from];
    const Ball run = ball_sub(at[other.to].x, from.x);
    const Ball rise = ball_sub(at[other.to].y, from.y);
    const BallPoint ends[] = {at[base.from], at[base.to]};
    double middles[2];
    double radii[2];
    for (size_t i = 0; i < 2; i++) {
        const Ball area = ball_sub(ball_mul(run, ball_sub(ends[i].y, from.y)),
                                   ball_mul(ball_sub(ends[i].x, from.x), rise));
        middles[i] = area.middle;
        radii[i] = area.radius;
    }
    const Ball at_from = {middles[0], radii[0]};
    return (Event){ball_quotient(at_from, ball_sub(at_from, (Ball){middles[1], radii[1]})), other,
                   NO_POINT,
                   from_side != to_side ? from_side > 0 : points_turn(index->set, base, other) < 0};
}

/* The sides are exact, so the enclosure can settle it. */
static bool is_on_base(const Event *event, Chord base, const SegmentSet *set)
{
    if (set->extended) {
        return isfinite(event->t.low) || is_on_base_exactly(event, base, set);
    }
    return (event->t.low >= 0 && event->t.high <= 1) ||
           (event->t.high >= 0 && event->t.low <= 1 && is_on_base_exactly(event, base, set));
}

ct_status stroke_events_find(StrokeEvents *events, const StrokeIndex *index, Chord base,
                             ct_error *error)
{
    if (events->labels == NULL) {
        TRY(ALLOCATE(events->labels, index->tree.length, error));
    }
    if (events->sides == NULL) {
        TRY(ALLOCATE(events->sides, index->set->point_count, error));
    }
    events->searches++;
    const Box plane = {{-INFINITY, INFINITY}, {-INFINITY, INFINITY}};
    const bool by_rank = index->ranks != NULL;
    const size_t near = box_tree_search(
        events->labels, by_rank ? &index->rank_tree : &index->tree,
        index->set->extended ? plane : box_of(by_rank ? index->ranks : index->set->balls, base));
    const size_t kept = sift(events, near, index, base);
    TRY(RESERVE(events->events, events->capacity, kept, error));
    for (size_t i = 0; i < kept; i++) {
        events->events[i] = event_of(events->labels[i], events, index, base);
    }
    events->length = 0;
    for (size_t i = 0; i < kept; i++) {
        if (is_on_base(&events->events[i], base, index->set)) {
            events->events[events->length++] = events->events[i];
        }
    }
    return CT_OK;
}
