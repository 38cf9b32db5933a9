#include "geometry/arcs/meeting_order.h"

#include "base/memory.h"
#include "geometry/arcs/carrier_residues.h"
#include "geometry/arcs/surd_point.h"

/* A meeting whose exact point is found when it is first needed. */
typedef struct {
    const Carrier *base;
    Meeting meeting;
    bool is_known;
    bool is_above; /* on a circle: it lies in the second half of the way round */
    SurdPoint point;
} Probe;

/* Residues show that some meeting of one carrier is one of the other, and enclosures show which. */
static bool are_proved_equal(const Carrier *base, const Meeting *a, const Meeting *b)
{
    if (a->other == b->other) {
        return a->side == b->side;
    }
    if ((a->side != 0 && !intervals_are_apart(a->twin, b->position)) ||
        (b->side != 0 && !intervals_are_apart(b->twin, a->position))) {
        return false;
    }
    return a->side == 0 || b->side == 0 || intervals_are_apart(a->twin, b->twin)
               ? residues_prove_common_point(base, a->other, b->other)
               : residues_prove_pencil(base, a->other, b->other);
}

static void init_direction(Point *direction, slong x, slong y, const RealField *field)
{
    point_init(direction, field);
    nf_elem_set_si(direction->x, x, field->nf);
    nf_elem_set_si(direction->y, y, field->nf);
}

static void find_point(Probe *probe)
{
    if (probe->is_known) {
        return;
    }
    probe->is_known = true;
    const Carrier *base = probe->base;
    const RealField *field = base->frame->field;
    surd_point_init_meeting(&probe->point, base, probe->meeting.other, probe->meeting.side);
    if (!base->is_line) {
        SurdPoint centre;
        Point up;
        surd_point_init(&centre, &base->bc, field);
        init_direction(&up, -TILT_Y, TILT_X, field);
        probe->is_above = surd_points_compare(&probe->point, &centre, &up, field) > 0;
        point_clear(&up, field);
        surd_point_clear(&centre, field);
    }
}

static void probe_clear(Probe *probe)
{
    if (probe->is_known) {
        surd_point_clear(&probe->point, probe->base->frame->field);
    }
}

static int compare_probes(Probe *a, Probe *b)
{
    const Carrier *base = a->base;
    if (intervals_are_apart(a->meeting.position, b->meeting.position)) {
        return COMPARE(a->meeting.position.low, b->meeting.position.low);
    }
    if (are_proved_equal(base, &a->meeting, &b->meeting)) {
        return 0;
    }
    find_point(a);
    find_point(b);
    if (a->is_above != b->is_above) {
        return COMPARE(a->is_above, b->is_above);
    }
    const RealField *field = base->frame->field;
    Point ahead;
    init_direction(&ahead, TILT_X, TILT_Y, field);
    if (base->is_line) {
        nf_elem_set(ahead.x, base->bc.y, field->nf);
        nf_elem_neg(ahead.y, base->bc.x, field->nf);
    }
    const int order = surd_points_compare(&a->point, &b->point, &ahead, field);
    point_clear(&ahead, field);
    return a->is_above ? -order : order;
}

int meetings_compare(const Carrier *base, const Meeting *a, const Meeting *b)
{
    if (intervals_are_apart(a->position, b->position)) {
        return COMPARE(a->position.low, b->position.low);
    }
    Probe probes[] = {{base, .meeting = *a}, {base, .meeting = *b}};
    const int order = compare_probes(&probes[0], &probes[1]);
    probe_clear(&probes[0]);
    probe_clear(&probes[1]);
    return order;
}

void meetings_clear(Meetings *meetings)
{
    free(meetings->items);
    free(meetings->spare);
    free(meetings->keys);
    *meetings = (Meetings){0};
}

/* qsort may not change what it compares, so it sorts these. */
typedef struct {
    Probe *probe;
} ProbeHandle;

static int compare_handles(const void *a, const void *b)
{
    return compare_probes(((const ProbeHandle *)a)->probe, ((const ProbeHandle *)b)->probe);
}

static void sort_exactly(Meeting *items, size_t length, const Carrier *base, Probe *probes,
                         ProbeHandle *order)
{
    for (size_t i = 0; i < length; i++) {
        probes[i] = (Probe){base, .meeting = items[i]};
        order[i].probe = &probes[i];
    }
    qsort(order, length, sizeof *order, compare_handles);
    for (size_t i = 0; i < length; i++) {
        items[i] = order[i].probe->meeting;
        items[i].starts_vertex = i == 0 || compare_handles(&order[i - 1], &order[i]) != 0;
    }
    for (size_t i = 0; i < length; i++) {
        probe_clear(&probes[i]);
    }
}

/* Meetings whose enclosures overlap.  Nearly always they are one vertex, so that is tried first. */
static ct_status sort_cluster(Meeting *items, size_t length, const Carrier *base, ct_error *error)
{
    items[0].starts_vertex = true;
    size_t same = 1;
    while (same < length && meetings_compare(base, &items[0], &items[same]) == 0) {
        items[same++].starts_vertex = false;
    }
    if (same == length) {
        return CT_OK;
    }
    Probe *probes = NULL;
    ProbeHandle *order = NULL;
    TRY(ALLOCATE(probes, length, error));
    const ct_status status = ALLOCATE(order, length, error);
    if (status == CT_OK) {
        sort_exactly(items, length, base, probes, order);
    }
    free(order);
    free(probes);
    return status;
}

/* It never falls as the position rises.  Only whole lines have meetings beyond 8. */
static inline uint64_t key_of(double position)
{
    return (uint64_t)(int64_t)((MIN(MAX(position, -8), 8) + 8) * 0x1p58);
}

ct_status meetings_sort(Meetings *meetings, const Carrier *base, ct_error *error)
{
    const size_t length = meetings->length;
    TRY(RESERVE(meetings->spare, meetings->spare_capacity, length, error));
    TRY(RESERVE(meetings->keys, meetings->key_capacity, 2 * length, error));
    KeyedChord *keys = meetings->keys;
    for (uint32_t i = 0; i < length; i++) {
        meetings->spare[i] = meetings->items[i];
        keys[i] = (KeyedChord){key_of(meetings->items[i].position.low), {i, i}};
    }
    key_sort(keys, keys + length, length);
    for (size_t first = 0, end = 0; first < length; first = end) {
        for (uint64_t reach = keys[first].key; end < length && keys[end].key <= reach; end++) {
            meetings->items[end] = meetings->spare[keys[end].chord.from];
            reach = MAX(reach, key_of(meetings->items[end].position.high));
        }
        TRY(sort_cluster(meetings->items + first, end - first, base, error));
    }
    return CT_OK;
}
