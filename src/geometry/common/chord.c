#include "geometry/common/chord.h"

#include "base/memory.h"

ct_status chord_list_add(ChordList *list, Chord chord, ct_error *error)
{
    TRY(RESERVE(list->items, list->capacity, list->length + 1, error));
    list->items[list->length++] = chord;
    return CT_OK;
}

int chord_compare(const void *a, const void *b)
{
    const Chord *left = a;
    const Chord *right = b;
    return left->from != right->from ? COMPARE(left->from, right->from)
                                     : COMPARE(left->to, right->to);
}

void chord_list_sort(ChordList *list)
{
    /* Most vertices have two chords, which are not worth a call. */
    if (list->length > 2 ||
        (list->length == 2 && chord_compare(&list->items[0], &list->items[1]) > 0)) {
        qsort(list->items, list->length, sizeof(Chord), chord_compare);
    }
}

size_t chord_list_find(const ChordList *list, Chord chord)
{
    const Chord *found = bsearch(&chord, list->items, list->length, sizeof chord, chord_compare);
    return found == NULL ? list->length : (size_t)(found - list->items);
}

bool chords_are_concurrent(Chord a, Chord b, Chord c, const Order *order)
{
    const Chord chords[] = {a, b, c, a, b};
    const uint32_t n = order->n;
    RootTerm terms[12];
    size_t length = 0;
    /* det[1, AB, A + B], expanded along its second column */
    for (size_t i = 0; i < 3; i++) {
        const uint32_t product = chords[i].from + chords[i].to;
        terms[length++] = (RootTerm){(product + chords[i + 1].from) % n, 1};
        terms[length++] = (RootTerm){(product + chords[i + 1].to) % n, 1};
        terms[length++] = (RootTerm){(product + chords[i + 2].from) % n, -1};
        terms[length++] = (RootTerm){(product + chords[i + 2].to) % n, -1};
    }
    return root_sum_is_zero(terms, length, order);
}
