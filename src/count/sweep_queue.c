#include "count/sweep_queue.h"

#include "base/memory.h"
#include "exact/real_vector.h"
#include "geometry/strokes/predicates.h"

ct_status sweep_queue_init(SweepQueue *queue, const SegmentSet *set, size_t owners, ct_error *error)
{
    *queue = (SweepQueue){.set = set};
    TRY(ALLOCATE(queue->heap, owners + 1, error));
    return ALLOCATE(queue->slots, owners, error);
}

void sweep_queue_clear(SweepQueue *queue)
{
    free(queue->heap);
    free(queue->slots);
    *queue = (SweepQueue){0};
}

/* The point is (at[0], at[1]) / at[2], and at[2] is positive.  at[3] and at[4] are scratch. */
static void locate(nf_elem_struct at[5], const SweepEvent *event, const SegmentSet *set)
{
    const RealField *field = set->field;
    const Point *from = &set->points[event->lower.from];
    const Point *to = &set->points[event->lower.to];
    nf_elem_struct *below = at + 3;
    nf_elem_struct *above = at + 4;
    nf_elem_zero(below, field->nf);
    nf_elem_one(above, field->nf);
    if (from != to) {
        const Point *points = set->points;
        point_area(below, &points[event->upper.from], &points[event->upper.to], from, field);
        point_area(above, &points[event->upper.from], &points[event->upper.to], to, field);
    }
    for (size_t axis = 0; axis < 2; axis++) {
        real_mul(at + axis, above, axis == 0 ? from->x : from->y, field);
        real_mul(at + 2, below, axis == 0 ? to->x : to->y, field);
        nf_elem_sub(at + axis, at + axis, at + 2, field->nf);
    }
    nf_elem_sub(at + 2, above, below, field->nf);
}

static bool is_before(const SweepEvent *a, const SweepEvent *b, const SegmentSet *set)
{
    if (intervals_are_apart(a->x, b->x)) {
        return a->x.high < b->x.low;
    }
    nf_elem_struct *left = real_vector_init(10, set->field);
    nf_elem_struct *right = left + 5;
    locate(left, a, set);
    locate(right, b, set);
    int order = 0;
    for (size_t axis = 0; order == 0 && axis < 2; axis++) {
        real_mul(left + axis, left + axis, right + 2, set->field);
        real_mul(right + axis, right + axis, left + 2, set->field);
        order = real_compare(left + axis, right + axis, set->field);
    }
    real_vector_clear(left, 10, set->field);
    return order < 0;
}

static void put(SweepQueue *queue, uint32_t slot, SweepEvent event)
{
    queue->heap[slot] = event;
    queue->slots[event.owner] = slot;
}

/* Fills a vacant slot of the heap with the event, or with others to make room for it. */
static void settle(SweepQueue *queue, uint32_t slot, SweepEvent event)
{
    const SweepEvent *heap = queue->heap;
    for (; slot > 1 && is_before(&event, &heap[slot / 2], queue->set); slot /= 2) {
        put(queue, slot, heap[slot / 2]);
    }
    for (uint32_t child = 2 * slot; child <= queue->length; slot = child, child *= 2) {
        child += child < queue->length && is_before(&heap[child + 1], &heap[child], queue->set);
        if (!is_before(&heap[child], &event, queue->set)) {
            break;
        }
        put(queue, slot, heap[child]);
    }
    put(queue, slot, event);
}

void sweep_queue_add(SweepQueue *queue, uint32_t owner, Chord lower, Chord upper)
{
    const BallPoint *at = queue->set->balls;
    const Ball below = enclose_area(at, upper, lower.from);
    const Ball above = enclose_area(at, upper, lower.to);
    const Interval x =
        ball_quotient(ball_sub(ball_mul(above, at[lower.from].x), ball_mul(below, at[lower.to].x)),
                      ball_sub(above, below));
    settle(queue, ++queue->length, (SweepEvent){x, lower, upper, owner});
}

void sweep_queue_cancel(SweepQueue *queue, uint32_t owner)
{
    const uint32_t slot = queue->slots[owner];
    queue->slots[owner] = 0;
    if (slot != 0 && slot <= --queue->length) {
        settle(queue, slot, queue->heap[queue->length + 1]);
    }
}

const SweepEvent *sweep_queue_before(const SweepQueue *queue, uint32_t point)
{
    const SweepEvent listed = {ball_interval(queue->set->balls[point].x), .lower = {point, point}};
    return queue->length > 0 && is_before(&queue->heap[1], &listed, queue->set) ? &queue->heap[1]
                                                                                : NULL;
}
