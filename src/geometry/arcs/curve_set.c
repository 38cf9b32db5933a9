#include "geometry/arcs/curve_set.h"

#include "base/memory.h"
#include "geometry/arcs/carrier_residues.h"
#include "geometry/arcs/meeting_order.h"
#include "geometry/common/walk.h"
#include "geometry/strokes/point_images.h"

/* It carries its field because qsort passes no context. */
typedef struct {
    const RealField *field;
    const ListedCircle *listed;
    const Carrier *carrier;
} Circle;

static int compare_circles(const void *a, const void *b)
{
    const Circle *left = a;
    const ListedCircle *right = ((const Circle *)b)->listed;
    const int order = points_compare(&left->listed->centre, &right->centre, left->field);
    return order != 0
               ? order
               : real_compare(left->listed->radius_squared, right->radius_squared, left->field);
}

static void make_carriers(CurveSet *set, Circle *circles, size_t count)
{
    const SegmentSet *segments = set->segments;
    const Point *points = segments->points;
    CarrierFrame *frame = &set->frame;
    for (size_t i = 0; i < segments->point_count; i++) {
        carrier_frame_cover(frame, &points[i], NULL);
    }
    for (size_t i = 0; i < count; i++) {
        carrier_frame_cover(frame, &circles[i].listed->centre, circles[i].listed->radius_squared);
    }
    for (size_t i = 0; i < segments->point_count; i++) {
        carrier_init_circle(&set->carriers[set->carrier_count++], &points[i], NULL, frame);
    }
    for (size_t i = 0; i < segments->strokes.length; i++) {
        const Chord ends = segments->strokes.items[i];
        carrier_init_line(&set->carriers[set->carrier_count++], &points[ends.from],
                          &points[ends.to], frame);
    }
    for (size_t i = 0; i < count; i++) {
        const ListedCircle *listed = circles[i].listed;
        if (i == 0 || compare_circles(&circles[i - 1], &circles[i]) != 0) {
            carrier_init_circle(&set->carriers[set->carrier_count++], &listed->centre,
                                listed->radius_squared, frame);
        }
        circles[i].carrier = &set->carriers[set->carrier_count - 1];
    }
}

/* The point lies on the carrier. */
static Meeting meet_point(const CurveSet *set, const Carrier *carrier, uint32_t point)
{
    Meeting found[2];
    (void)meetings_find(found, carrier, &set->carriers[point]);
    return found[0];
}

static void add_curve(CurveSet *set, const Carrier *carrier, Chord ends)
{
    Curve *curve = &set->curves[set->length++];
    *curve =
        (Curve){carrier, ends, .is_bounded = ends.from != NO_POINT && !set->segments->extended};
    if (curve->is_bounded) {
        curve->from = meet_point(set, carrier, ends.from);
        curve->to = meet_point(set, carrier, ends.to);
        curve->wraps = meetings_compare(carrier, &curve->from, &curve->to) > 0;
    }
}

/* Lists the ends of the arcs, labelled 0 where one starts and 1 where it stops.  `depth` becomes
 * the number of arcs and circles that cover the place where the order starts. */
static ct_status list_ends(Meetings *ends, int64_t *depth, const CurveSet *set,
                           const Circle *circles, size_t count, ct_error *error)
{
    const Carrier *carrier = circles->carrier;
    TRY(RESERVE(ends->items, ends->capacity, 2 * count, error));
    ends->length = 0;
    for (size_t i = 0; i < count; i++) {
        const ListedCircle *listed = circles[i].listed;
        if (!listed->is_arc || set->segments->extended) {
            ++*depth;
            continue;
        }
        Meeting *pair = ends->items + ends->length;
        for (uint32_t end = 0; end < 2; end++) {
            pair[end] =
                meet_point(set, carrier, segment_set_find(set->segments, &listed->ends[end]));
            pair[end].label = end;
        }
        *depth += meetings_compare(carrier, &pair[0], &pair[1]) > 0;
        ends->length += 2;
    }
    return meetings_sort(ends, carrier, error);
}

/* Joins the arcs and circles of one carrier.  The second time round, every start is known. */
static ct_status add_circle(CurveSet *set, Meetings *ends, const Circle *circles, size_t count,
                            ct_error *error)
{
    int64_t depth = 0;
    TRY(list_ends(ends, &depth, set, circles, count, error));
    const size_t before = set->length;
    uint32_t from = NO_POINT;
    for (size_t round = 0; round < 2; round++) {
        for (size_t i = 0; i < ends->length;) {
            const uint32_t point = (uint32_t)(ends->items[i].other - set->carriers);
            from = depth == 0 ? point : from;
            do {
                depth += ends->items[i++].label == 0 ? 1 : -1;
            } while (i < ends->length && !ends->items[i].starts_vertex);
            if (depth == 0 && round == 1) {
                add_curve(set, circles->carrier, (Chord){from, point});
            }
        }
    }
    if (set->length == before) {
        add_curve(set, circles->carrier, (Chord){NO_POINT, NO_POINT});
    }
    return CT_OK;
}

static Box box_round(BallPoint at, double reach)
{
    return (Box){ball_interval(ball_rounded(at.x.middle, at.x.radius + reach)),
                 ball_interval(ball_rounded(at.y.middle, at.y.radius + reach))};
}

Box curve_box(const Curve *curve, const CurveSet *set)
{
    const Carrier *carrier = curve->carrier;
    if (!carrier->is_line) {
        return box_round(carrier->at, ball_interval(ball_sqrt(carrier->radius_squared)).high);
    }
    if (curve->is_bounded) {
        return box_union(box_round(carrier->at, 0), box_round(set->carriers[curve->ends.to].at, 0));
    }
    /* All else lies within 2 of the origin, but two whole lines may meet anywhere. */
    Box box = box_round(carrier->at, 8);
    if (!set->segments->extended) {
        box.y =
            box_round(carrier->at, 8 * (fabs(carrier->along.y.middle) + carrier->along.y.radius)).y;
    }
    return box;
}

static ct_status plant(CurveSet *set, ct_error *error)
{
    const size_t length = set->length + set->segments->point_count;
    BoxItem *items = NULL;
    TRY(ALLOCATE(items, length, error));
    for (uint32_t i = 0; i < length; i++) {
        items[i] = (BoxItem){i < set->length ? curve_box(&set->curves[i], set)
                                             : box_round(set->carriers[i - set->length].at, 0),
                             i};
    }
    return box_tree_init(&set->tree, items, length, error);
}

static ct_status make_curves(CurveSet *set, Meetings *ends, Circle *circles, size_t count,
                             ct_error *error)
{
    const SegmentSet *segments = set->segments;
    const ChordList *strokes = &segments->strokes;
    TRY(ALLOCATE(set->carriers, segments->point_count + strokes->length + count, error));
    TRY(ALLOCATE(set->curves, strokes->length + count, error));
    make_carriers(set, circles, count);
    if (set->frame.filter_bits != FILTER_OFF) {
        TRY(carriers_reduce(&set->residues, &set->frame, set->carriers, set->carrier_count, error));
    }
    set->length = 0;
    for (size_t i = 0; i < strokes->length; i++) {
        add_curve(set, &set->carriers[segments->point_count + i], strokes->items[i]);
    }
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && circles[end].carrier == circles[first].carrier) {
            end++;
        }
        TRY(add_circle(set, ends, circles + first, end - first, error));
    }
    return plant(set, error);
}

ct_status curve_set_init(CurveSet *set, const SegmentSet *segments, const SegmentList *list,
                         uint32_t filter_bits, ct_error *error)
{
    *set = (CurveSet){segments, .frame = {&list->field, filter_bits, .scale = -ARF_PREC_EXACT}};
    const size_t count = list->circle_count;
    Circle *circles = NULL;
    TRY(ALLOCATE(circles, count, error));
    for (size_t i = 0; i < count; i++) {
        circles[i] = (Circle){&list->field, .listed = &list->circles[i]};
    }
    qsort(circles, count, sizeof *circles, compare_circles);
    /* From one far circle, the enclosures could not tell the others apart. */
    set->frame.origin = &circles[count / 2].listed->centre;
    Meetings ends = {0};
    const ct_status status = make_curves(set, &ends, circles, count, error);
    meetings_clear(&ends);
    free(circles);
    return status;
}

void curve_set_clear(CurveSet *set)
{
    for (size_t i = 0; i < set->carrier_count; i++) {
        carrier_clear(&set->carriers[i]);
    }
    free(set->carriers);
    free(set->frame.reductions);
    free(set->residues);
    free(set->curves);
    box_tree_clear(&set->tree);
    *set = (CurveSet){0};
}

Chord curve_set_name(const CurveSet *set, uint32_t curve)
{
    const ChordList *strokes = &set->segments->strokes;
    return curve < strokes->length ? strokes->items[curve]
                                   : (Chord){curve - (uint32_t)strokes->length, CT_CIRCLE};
}

uint32_t curve_set_find(const CurveSet *set, Chord name)
{
    const ChordList *strokes = &set->segments->strokes;
    name = chord_between(name.from, name.to);
    return (uint32_t)(name.to == CT_CIRCLE ? strokes->length + name.from
                                           : chord_list_find(strokes, name));
}
