#include "vertices/distance.h"

#include <string.h>

#include "base/memory.h"
#include "vertices/surd_distance.h"

enum {
    START_PRECISION = 128,
    MAX_TERMS = 16
};

static void enclose(arb_t distance, const Plane *plane, Pair pair, slong precision)
{
    acb_ptr ends = _acb_vec_init(2);
    for (slong i = 0; i < 2; i++) {
        plane_enclose(acb_realref(ends + i), acb_imagref(ends + i), plane, pair.ends[i], precision);
    }
    acb_sub(ends, ends, ends + 1, precision);
    acb_abs(distance, ends, precision);
    _acb_vec_clear(ends, 2);
}

/* A sum of N-th roots of unity, with exponents not yet reduced. */
typedef struct {
    RootTerm terms[MAX_TERMS];
    size_t length;
} Roots;

typedef struct {
    Roots above, below;
} Quotient;

static Quotient quotient_of_spot(Spot spot)
{
    if (spot.point != NO_POINT) {
        return (Quotient){{{{spot.point, 1}}, 1}, {{{0, 1}}, 1}};
    }
    /* docs/algorithms/concurrence.md, "Lines" */
    const uint32_t ab = spot.first.from + spot.first.to;
    const uint32_t cd = spot.second.from + spot.second.to;
    return (Quotient){{{{ab + spot.second.from, 1},
                        {ab + spot.second.to, 1},
                        {cd + spot.first.from, -1},
                        {cd + spot.first.to, -1}},
                       4},
                      {{{ab, 1}, {cd, -1}}, 2}};
}

static void add_product(Roots *sum, int32_t sign, const Roots *a, const Roots *b)
{
    for (size_t i = 0; i < a->length; i++) {
        for (size_t j = 0; j < b->length; j++) {
            sum->terms[sum->length++] =
                (RootTerm){a->terms[i].exponent + b->terms[j].exponent,
                           sign * a->terms[i].coefficient * b->terms[j].coefficient};
        }
    }
}

/* One end less the other, as complex numbers. */
static Quotient quotient_of_pair(Pair pair)
{
    const Quotient a = quotient_of_spot(pair.ends[0]);
    const Quotient b = quotient_of_spot(pair.ends[1]);
    Quotient difference = {0};
    add_product(&difference.above, 1, &a.above, &b.below);
    add_product(&difference.above, -1, &b.above, &a.below);
    add_product(&difference.below, 1, &a.below, &b.below);
    return difference;
}

/* |a b|^2 as a polynomial modulo x^N - 1, times the product of 1 - x^(N/p) over the primes of N.
 * The result depends on the number alone, and is linear in it.  `spare` is as long. */
static void expand_square(int32_t *result, int32_t *spare, const Roots *a, const Roots *b,
                          const Order *order)
{
    const uint32_t n = order->n;
    RootTerm product[MAX_TERMS * MAX_TERMS];
    size_t length = 0;
    for (size_t i = 0; i < a->length; i++) {
        for (size_t j = 0; j < b->length; j++) {
            product[length++] = (RootTerm){(a->terms[i].exponent + b->terms[j].exponent) % n,
                                           a->terms[i].coefficient * b->terms[j].coefficient};
        }
    }
    for (size_t i = 0; i < length; i++) {
        for (size_t j = 0; j < length; j++) {
            result[corner_distance(product[j].exponent, product[i].exponent, n)] +=
                product[i].coefficient * product[j].coefficient;
        }
    }
    for (uint32_t i = 0, rest = n; rest > 1; rest /= order->primes[i++]) {
        if (i == 0 || order->primes[i] != order->primes[i - 1]) {
            memcpy(spare, result, n * sizeof *spare);
            for (uint32_t k = 0, shift = n / order->primes[i]; k < n; k++) {
                result[k] -= spare[corner_distance(shift, k, n)];
            }
        }
    }
}

/* What a distance is held against: `length` times the distance of `pair`, or times 1. */
typedef struct {
    const Pair *pair;
    const fmpq *length;
} Yardstick;

static ct_status chords_tie(bool *is_tie, const Plane *plane, Pair pair, Yardstick yardstick,
                            ct_error *error)
{
    const size_t n = plane->point_count;
    int32_t *left = NULL;
    TRY(ALLOCATE(left, 3 * n, error));
    int32_t *right = left + n;
    const Quotient a = quotient_of_pair(pair);
    const Quotient b =
        yardstick.pair == NULL ? quotient_of_spot((Spot){0}) : quotient_of_pair(*yardstick.pair);
    expand_square(left, right + n, &a.above, &b.below, &plane->chords.order);
    expand_square(right, right + n, &b.above, &a.below, &plane->chords.order);
    fmpq_t square;
    fmpq_t scaled;
    fmpq_init(square);
    fmpq_init(scaled);
    fmpq_mul(square, yardstick.length, yardstick.length);
    *is_tie = true;
    for (size_t k = 0; *is_tie && k < n; k++) {
        if (left[k] != 0 || right[k] != 0) {
            fmpq_mul_si(scaled, square, right[k]);
            *is_tie = fmpq_equal_si(scaled, left[k]);
        }
    }
    fmpq_clear(scaled);
    fmpq_clear(square);
    free(left);
    return CT_OK;
}

static ct_status chords_compare(int *order, const Plane *plane, Pair pair, Yardstick yardstick,
                                ct_error *error)
{
    arb_t left;
    arb_t right;
    arb_init(left);
    arb_init(right);
    ct_status status = CT_OK;
    bool is_tie = false;
    *order = 0;
    /* Unless they are equal, enough precision tells them apart. */
    for (slong precision = START_PRECISION; status == CT_OK && *order == 0 && !is_tie;
         precision *= 2) {
        enclose(left, plane, pair, precision);
        arb_one(right);
        if (yardstick.pair != NULL) {
            enclose(right, plane, *yardstick.pair, precision);
        }
        arb_mul_fmpz(right, right, fmpq_numref(yardstick.length), precision);
        arb_div_fmpz(right, right, fmpq_denref(yardstick.length), precision);
        *order = arb_lt(left, right) ? -1 : arb_gt(left, right) != 0;
        if (*order == 0 && precision == START_PRECISION) {
            status = chords_tie(&is_tie, plane, pair, yardstick, error);
        }
    }
    arb_clear(right);
    arb_clear(left);
    return status;
}

static void square_in_field(nf_elem_t square, const SegmentSet *set, Pair pair)
{
    const RealField *field = set->field;
    Point ends[2];
    spot_init_point(&ends[0], set, pair.ends[0]);
    spot_init_point(&ends[1], set, pair.ends[1]);
    point_distance_squared(square, &ends[0], &ends[1], field);
    if (set->polygon_sides != 0) {
        /* The square of the unit of y is 1 - generator^2 / 4. */
        nf_elem_struct *excess = ends[0].y;
        nf_elem_sub(excess, excess, ends[1].y, field->nf);
        nf_elem_gen(ends[1].y, field->nf);
        real_mul(excess, excess, ends[1].y, field);
        real_mul(excess, excess, excess, field);
        nf_elem_scalar_div_si(excess, excess, 4, field->nf);
        nf_elem_sub(square, square, excess, field->nf);
    }
    point_clear(&ends[1], field);
    point_clear(&ends[0], field);
}

static ct_status compare(int *order, const Plane *plane, Pair pair, Yardstick yardstick,
                         ct_error *error)
{
    if (plane->has_chords) {
        return chords_compare(order, plane, pair, yardstick, error);
    }
    if (drawing_has_circles(plane->drawing)) {
        const Spot *others = yardstick.pair == NULL ? NULL : yardstick.pair->ends;
        *order = surd_distance_compare(&plane->curves, pair.ends, others, yardstick.length);
        return CT_OK;
    }
    const RealField *field = plane->segments.field;
    nf_elem_t left;
    nf_elem_t right;
    nf_elem_init(left, field->nf);
    nf_elem_init(right, field->nf);
    square_in_field(left, &plane->segments, pair);
    nf_elem_one(right, field->nf);
    if (yardstick.pair != NULL) {
        square_in_field(right, &plane->segments, *yardstick.pair);
    }
    nf_elem_scalar_mul_fmpq(right, right, yardstick.length, field->nf);
    nf_elem_scalar_mul_fmpq(right, right, yardstick.length, field->nf);
    *order = real_compare(left, right, field);
    nf_elem_clear(right, field->nf);
    nf_elem_clear(left, field->nf);
    return CT_OK;
}

ct_status distance_compare(int *order, const Plane *plane, Pair pair, Pair other, ct_error *error)
{
    static const fmpq one = {1, 1};
    return compare(order, plane, pair, (Yardstick){&other, &one}, error);
}

ct_status distance_compare_rational(int *order, const Plane *plane, Pair pair, const fmpq_t length,
                                    ct_error *error)
{
    return compare(order, plane, pair, (Yardstick){NULL, length}, error);
}

ct_status distance_write(Buffer *text, const Plane *plane, Pair pair, uint32_t digits,
                         ct_error *error)
{
    arb_t distance;
    fmpq_t unit;
    fmpq_t bound;
    fmpz_t units;
    arb_init(distance);
    fmpq_init(unit);
    fmpq_init(bound);
    fmpz_init(units);
    const slong bits = 4 * (slong)digits + 32;
    slong precision = bits;
    /* The distance is not zero, so its relative error tends to 0. */
    do {
        precision *= 2;
        enclose(distance, plane, pair, precision);
    } while (arb_rel_accuracy_bits(distance) < bits);
    /* In this unit it has a few digits more than asked for, and an error far below 1/2. */
    const slong place =
        (slong)floor((double)arf_abs_bound_lt_2exp_si(arb_midref(distance)) * log10(2)) - digits -
        1;
    fmpq_set_si(unit, 10, 1);
    fmpq_pow_si(unit, unit, place);
    arb_mul_fmpz(distance, distance, fmpq_denref(unit), precision);
    arb_div_fmpz(distance, distance, fmpq_numref(unit), precision);
    arf_get_fmpz(units, arb_midref(distance), ARF_RND_NEAR);
    fmpq_mul_fmpz(bound, unit, units);
    int order = 0;
    const ct_status status = distance_compare_rational(&order, plane, pair, bound, error);
    fmpz_sub_ui(units, units, order < 0);
    char *all = fmpz_get_str(NULL, 10, units);
    buffer_print(text, "%c%s%.*se%+03ld", all[0], digits > 1 ? "." : "", (int)digits - 1, all + 1,
                 place + (slong)strlen(all) - 1);
    flint_free(all);
    fmpz_clear(units);
    fmpq_clear(bound);
    fmpq_clear(unit);
    arb_clear(distance);
    return status;
}

/* Decides between equal distances, so that the winner does not depend on the threads. */
static int compare_names(Pair a, Pair b)
{
    int order = 0;
    for (size_t i = 0; order == 0 && i < 2; i++) {
        order = chord_compare(&a.ends[i].first, &b.ends[i].first);
        order = order != 0 ? order : COMPARE(a.ends[i].point, b.ends[i].point);
        order = order != 0 ? order : chord_compare(&a.ends[i].second, &b.ends[i].second);
    }
    return order;
}

ct_status closest_offer(Closest *closest, const Plane *plane, const Closest *offer, ct_error *error)
{
    if (offer->low > closest->high || isinf(offer->low)) {
        return CT_OK;
    }
    int order = -1;
    if (offer->high >= closest->low) {
        TRY(distance_compare(&order, plane, offer->pair, closest->pair, error));
    }
    if (order < 0 || (order == 0 && compare_names(offer->pair, closest->pair) < 0)) {
        *closest = *offer;
    }
    return CT_OK;
}

ct_status closest_offer_pair(Closest *closest, const Locator *locator, Pair pair, ct_error *error)
{
    const Place a = locator_place(locator, pair.ends[0]);
    const Place b = locator_place(locator, pair.ends[1]);
    TRY(place_check(a, error));
    TRY(place_check(b, error));
    const Closest offer = closest_of(locator, pair, a, b);
    return closest_offer(closest, locator->plane, &offer, error);
}
