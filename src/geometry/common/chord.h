/* Chords of the regular N-gon, named by their corners in [0, N). */
#ifndef GEOMETRY_COMMON_CHORD_H
#define GEOMETRY_COMMON_CHORD_H

#include "base/error.h"
#include "exact/root_sum.h"

typedef ct_chord Chord;

/* Start from a zeroed struct, and free `items`. */
typedef struct {
    Chord *items;
    size_t length, capacity;
} ChordList;

ct_status chord_list_add(ChordList *list, Chord chord, ct_error *error);

/* With from < to. */
static inline Chord chord_between(uint32_t a, uint32_t b)
{
    return a < b ? (Chord){a, b} : (Chord){b, a};
}

static inline Chord chord_reversed(Chord chord)
{
    return (Chord){chord.to, chord.from};
}

/* How far corner `to` lies beyond corner `from`, counterclockwise. */
static inline uint32_t corner_distance(uint32_t from, uint32_t to, uint32_t n)
{
    return to >= from ? to - from : to + n - from;
}

static inline bool chord_is_diameter(Chord chord, uint32_t n)
{
    return 2 * corner_distance(chord.from, chord.to, n) == n;
}

static inline bool chords_share_an_end(Chord a, Chord b)
{
    return a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to;
}

static inline bool chords_are_parallel(Chord a, Chord b, uint32_t n)
{
    return (a.from + a.to) % n == (b.from + b.to) % n;
}

/* The direction of a chord, in units of pi / N from a fixed one, and below 2N. */
static inline uint32_t chord_heading(Chord chord, uint32_t n)
{
    const uint32_t angle = 2 * chord.from + corner_distance(chord.from, chord.to, n);
    return angle < 2 * n ? angle : angle - 2 * n;
}

/* Whether `b` heads to the left of `a`.  They are not parallel. */
static inline bool chords_bend_left(Chord a, Chord b, uint32_t n)
{
    return corner_distance(chord_heading(a, n), chord_heading(b, n), 2 * n) < n;
}

/* By `from`, then `to`; for qsort. */
int chord_compare(const void *a, const void *b);
void chord_list_sort(ChordList *list);

/* The chord's position in a sorted list, or the list's length where it is absent. */
size_t chord_list_find(const ChordList *list, Chord chord);

/* Whether the three lines pass through one point or are all parallel.  Exact.
 * See docs/algorithms/concurrence.md, "Lines". */
bool chords_are_concurrent(Chord a, Chord b, Chord c, const Order *order);

#endif
