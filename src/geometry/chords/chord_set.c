#include "geometry/chords/chord_set.h"

#include "base/flint.h"
#include "base/memory.h"
#include "base/sort.h"

static uint32_t residue(int64_t number, uint32_t n)
{
    return (uint32_t)((number % n + n) % n);
}

static ct_status init_steps(ChordSet *set, const Rule *rule, ct_error *error)
{
    const uint32_t n = set->sides;
    set->symmetry = (Symmetry){n, 1};
    TRY(ALLOCATE(set->has_step, n, error));
    for (uint32_t step = 1; step < n; step++) {
        set->has_step[step] = step == 1 || step == n - 1 || rule->kind == RULE_ALL ||
                              (rule->kind == RULE_PARALLEL && (n % 2 == 1 || step % 2 == 1)) ||
                              (rule->kind == RULE_NO_DIAMETERS && 2 * step != n);
    }
    for (size_t i = 0; i < rule->length; i++) {
        const uint32_t step = residue(rule->numbers[i], n);
        if (step != 0) {
            set->has_step[step] = set->has_step[n - step] = true;
        }
    }
    TRY(ALLOCATE(set->orbits, n / 2, error));
    for (uint32_t step = 1; 2 * step <= n; step++) {
        if (set->has_step[step]) {
            set->orbits[set->orbit_count++] = (ChordOrbit){{0, step}, 2 * step == n ? step : n};
        }
    }
    return CT_OK;
}

static ct_status init_times(ChordSet *set, uint32_t multiplier, ct_error *error)
{
    const uint32_t n = set->sides;
    /* Adding c to both k and tk keeps the rule when (t - 1)c = 0 mod N. */
    set->symmetry = (Symmetry){n, n / (uint32_t)n_gcd(n, (multiplier + n - 1) % n)};
    ChordList *listed = &set->listed;
    for (uint32_t k = 0; k < n; k++) {
        TRY(chord_list_add(listed, chord_between(k, (k + 1) % n), error));
        const uint32_t target = (uint32_t)((uint64_t)k * multiplier % n);
        if (target != k) {
            TRY(chord_list_add(listed, chord_between(k, target), error));
        }
    }
    listed->length = sort_distinct(listed->items, listed->length, sizeof(Chord), chord_compare);
    return symmetry_orbits(&set->orbits, &set->orbit_count, set->symmetry, listed, error);
}

ct_status chord_set_init(ChordSet *set, uint32_t sides, const Rule *rule, ct_error *error)
{
    *set = (ChordSet){.sides = sides, .kind = rule->kind};
    if (sides < 3 || sides > CHORD_SET_MAX_SIDES) {
        return FAIL(error, CT_ERROR_LIMIT, "a polygon needs from 3 to %d sides here",
                    CHORD_SET_MAX_SIDES);
    }
    order_init(&set->order, sides);
    TRY(rule->kind == RULE_TIMES ? init_times(set, residue(rule->numbers[0], sides), error)
                                 : init_steps(set, rule, error));
    for (size_t i = 0; i < set->orbit_count; i++) {
        set->chord_count += set->orbits[i].size;
        if (chord_is_diameter(set->orbits[i].chord, sides)) {
            set->diameter_count += set->orbits[i].size;
        }
    }
    return CT_OK;
}

void chord_set_clear(ChordSet *set)
{
    free(set->has_step);
    free(set->listed.items);
    free(set->orbits);
    *set = (ChordSet){0};
}

bool chord_set_contains(const ChordSet *set, Chord chord)
{
    if (set->has_step != NULL) {
        return set->has_step[corner_distance(chord.from, chord.to, set->sides)];
    }
    return chord_list_find(&set->listed, chord_between(chord.from, chord.to)) < set->listed.length;
}

size_t chord_set_slices(const ChordSet *set)
{
    return set->has_step != NULL ? set->orbit_count : 1;
}

ct_status chord_set_slice(ChordList *list, const ChordSet *set, size_t slice, ct_error *error)
{
    const size_t size = set->has_step != NULL ? set->orbits[slice].size : set->listed.length;
    TRY(RESERVE(list->items, list->capacity, list->length + size, error));
    for (uint32_t k = 0; k < size; k++) {
        list->items[list->length++] =
            set->has_step != NULL ? chord_between(k, (k + set->orbits[slice].chord.to) % set->sides)
                                  : set->listed.items[k];
    }
    return CT_OK;
}

ct_status chord_set_list(ChordList *list, const ChordSet *set, ct_error *error)
{
    for (size_t slice = 0; slice < chord_set_slices(set); slice++) {
        TRY(chord_set_slice(list, set, slice, error));
    }
    return CT_OK;
}

/* The chords from a to a + step, for a inside the base's arc and a + step outside it. */
static void add_step_crossers(ChordList *list, Chord base, uint32_t step, uint32_t n)
{
    const uint32_t arc = base.to - base.from;
    const uint32_t last = MIN(arc, n - step);
    for (uint32_t offset = arc >= step ? arc - step + 1 : 1; offset < last; offset++) {
        const uint32_t a = base.from + offset;
        list->items[list->length++] = (Chord){a, a + step < n ? a + step : a + step - n};
    }
}

ct_status chord_set_crossers(ChordList *list, const ChordSet *set, Chord base, size_t slice,
                             ct_error *error)
{
    const uint32_t n = set->sides;
    if (set->has_step != NULL) {
        const uint32_t step = set->orbits[slice].chord.to;
        TRY(RESERVE(list->items, list->capacity, list->length + 2 * (size_t)step, error));
        add_step_crossers(list, base, step, n);
        if (2 * step != n) {
            add_step_crossers(list, base, n - step, n);
        }
        return CT_OK;
    }
    TRY(RESERVE(list->items, list->capacity, list->length + set->listed.length, error));
    Chord *next = list->items + list->length;
    const Chord *chord = set->listed.items;
    const Chord *const end = chord + set->listed.length;
    for (; chord < end && chord->from < base.from; chord++) {
        *next = (Chord){chord->to, chord->from};
        next += (chord->to > base.from) & (chord->to < base.to);
    }
    for (; chord < end && chord->from < base.to; chord++) {
        *next = *chord;
        next += (chord->from > base.from) & (chord->to > base.to);
    }
    list->length = (size_t)(next - list->items);
    return CT_OK;
}
