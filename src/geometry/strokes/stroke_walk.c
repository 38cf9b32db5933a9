#include "geometry/strokes/stroke_walk.h"

#include <string.h>

#include "base/memory.h"
#include "geometry/strokes/predicates.h"

enum {
    INSERTION_LENGTH = 24
};

struct ExactEvent {
    const RealField *field;
    Event event;
    nf_elem_t numerator, denominator;
};

void stroke_walker_clear(StrokeWalker *walker, const StrokeIndex *index)
{
    for (size_t i = 0; i < walker->exact_length; i++) {
        nf_elem_clear(walker->exact[i].numerator, index->set->field->nf);
        nf_elem_clear(walker->exact[i].denominator, index->set->field->nf);
    }
    free(walker->exact);
    free(walker->spare);
    free(walker->buckets);
    stroke_events_clear(&walker->found);
    *walker = (StrokeWalker){0};
}

static int compare_lows(const void *a, const void *b)
{
    return COMPARE(((const Event *)a)->t.low, ((const Event *)b)->t.low);
}

static void insert_each(Event *events, size_t length)
{
    for (size_t i = 1; i < length; i++) {
        if (events[i].t.low < events[i - 1].t.low) {
            const Event event = events[i];
            size_t at = i;
            for (; at > 0 && event.t.low < events[at - 1].t.low; at--) {
                events[at] = events[at - 1];
            }
            events[at] = event;
        }
    }
}

/* Rises with `low`, and is at most `buckets`. */
static size_t bucket_of(double low, size_t buckets)
{
    return (size_t)(MIN(MAX(low, 0), 1) * (double)buckets);
}

/* Sorts the events into `spare` by the low ends of their enclosures. */
static ct_status sort_events(StrokeWalker *walker, ct_error *error)
{
    const Event *events = walker->found.events;
    const size_t length = walker->found.length;
    TRY(RESERVE(walker->spare, walker->spare_capacity, length, error));
    TRY(RESERVE(walker->buckets, walker->bucket_capacity, length + 2, error));
    uint32_t *starts = memset(walker->buckets, 0, (length + 2) * sizeof *starts);
    for (size_t i = 0; i < length; i++) {
        starts[bucket_of(events[i].t.low, length) + 1]++;
    }
    for (size_t i = 0; i <= length; i++) {
        starts[i + 1] += starts[i];
    }
    for (size_t i = 0; i < length; i++) {
        walker->spare[starts[bucket_of(events[i].t.low, length)]++] = events[i];
    }
    for (size_t i = 0, start = 0; i <= length; start = starts[i++]) {
        if (starts[i] - start > INSERTION_LENGTH) {
            qsort(walker->spare + start, starts[i] - start, sizeof(Event), compare_lows);
        }
    }
    insert_each(walker->spare, length);
    return CT_OK;
}

static int compare_exactly(const void *a, const void *b)
{
    const ExactEvent *left = a;
    const ExactEvent *right = b;
    if (intervals_are_apart(left->event.t, right->event.t)) {
        return COMPARE(left->event.t.low, right->event.t.low);
    }
    if (left->event.point != NO_POINT && left->event.point == right->event.point) {
        return 0;
    }
    const RealField *field = left->field;
    nf_elem_t product;
    nf_elem_t other;
    nf_elem_init(product, field->nf);
    nf_elem_init(other, field->nf);
    real_mul(product, left->numerator, right->denominator, field);
    real_mul(other, right->numerator, left->denominator, field);
    int order = 0;
    if (!nf_elem_equal(product, other, field->nf)) {
        order = real_compare(product, other, field) * real_sign(left->denominator, field) *
                real_sign(right->denominator, field);
    }
    nf_elem_clear(other, field->nf);
    nf_elem_clear(product, field->nf);
    return order;
}

/* The walk has room. */
static inline void add_event(Walk *walk, const Event *event, bool is_new_vertex)
{
    if (is_new_vertex) {
        walk->stops[walk->length++] =
            (Stop){NO_POINT, (uint32_t)walk->others.length, 0, event->heads_right};
    }
    Stop *stop = &walk->stops[walk->length - 1];
    if (event->other.from == event->other.to) {
        stop->point = event->point;
    } else {
        stop->count++;
        walk->others.items[walk->others.length++] = event->other;
    }
}

static ct_status make_exact(StrokeWalker *walker, const Event *events, size_t length, Chord base,
                            const SegmentSet *set, ct_error *error)
{
    TRY(RESERVE(walker->exact, walker->exact_capacity, length, error));
    for (size_t i = 0; i < length; i++) {
        ExactEvent *exact = &walker->exact[i];
        if (i == walker->exact_length) {
            exact->field = set->field;
            nf_elem_init(exact->numerator, set->field->nf);
            nf_elem_init(exact->denominator, set->field->nf);
            walker->exact_length++;
        }
        exact->event = events[i];
        stroke_event_fraction(exact->numerator, exact->denominator, &events[i], base, set);
    }
    return CT_OK;
}

static bool are_one_vertex(const Event *a, const Event *b, Chord base, const SegmentSet *set)
{
    if (a->point == NO_POINT && b->point == NO_POINT) {
        return lines_are_concurrent(set, base, a->other, b->other);
    }
    if (a->point != NO_POINT && b->point != NO_POINT) {
        return a->point == b->point;
    }
    return a->point != NO_POINT ? points_side(set, b->other, a->point) == 0
                                : points_side(set, a->other, b->point) == 0;
}

/* Events whose enclosures overlap.  Nearly always they are one vertex, so that is tried first. */
static ct_status add_cluster(Walk *walk, StrokeWalker *walker, const Event *events, size_t length,
                             Chord base, const SegmentSet *set, ct_error *error)
{
    size_t same = 1;
    while (same < length && are_one_vertex(&events[0], &events[same], base, set)) {
        same++;
    }
    if (same == length) {
        for (size_t i = 0; i < length; i++) {
            add_event(walk, &events[i], i == 0);
        }
        return CT_OK;
    }
    TRY(make_exact(walker, events, length, base, set, error));
    ExactEvent *exact = walker->exact;
    qsort(exact, length, sizeof *exact, compare_exactly);
    for (size_t i = 0; i < length; i++) {
        add_event(walk, &exact[i].event, i == 0 || compare_exactly(&exact[i - 1], &exact[i]) != 0);
    }
    return CT_OK;
}

ct_status stroke_walk(Walk *walk, StrokeWalker *walker, const StrokeIndex *index, Chord base,
                      ct_error *error)
{
    TRY(stroke_events_find(&walker->found, index, base, error));
    TRY(sort_events(walker, error));
    walk_reset(walk);
    const Event *events = walker->spare;
    const size_t length = walker->found.length;
    TRY(walk_reserve(walk, length, error));
    for (size_t first = 0, end = 1; first < length; first = end++) {
        for (double reach = events[first].t.high; end < length && events[end].t.low <= reach;
             end++) {
            reach = MAX(reach, events[end].t.high);
        }
        TRY(add_cluster(walk, walker, events + first, end - first, base, index->set, error));
    }
    return CT_OK;
}
