#include "vertices/cosine_coordinate.h"

_Static_assert(COSINE_SUM_MAX_TERMS > 128 + 2, "a sum must hold any element of a cut polygon");

void cosine_coordinate_of_chords(CosineSum *sum, Spot spot, size_t axis, uint32_t n)
{
    static const fmpz one = 1;
    static const fmpz signs[] = {1, -1};
    static const fmpz two = 2;
    const int64_t phase = axis == 0 ? 0 : n;
    const Chord chords[] = {spot.first, spot.second};
    const int64_t normals[] = {2 * ((int64_t)spot.first.from + spot.first.to),
                               2 * ((int64_t)spot.second.from + spot.second.to)};
    cosine_sum_start(sum, n, &two);
    uint32_t corner = spot.point;
    for (size_t i = 0; corner == NO_POINT && i < 2; i++) {
        /* A vertical chord shares its x with its ends, and a horizontal one its y. */
        corner = normals[i] % (2 * (int64_t)n) == phase ? chords[i].from : NO_POINT;
    }
    if (corner != NO_POINT) {
        cosine_sum_add(sum, &one, 4 * (int64_t)corner - phase);
        return;
    }
    for (size_t i = 0; i < 2; i++) {
        const int64_t opening = 2 * ((int64_t)chords[i].to - chords[i].from);
        cosine_sum_add(sum, &signs[i], normals[1 - i] - phase - n + opening);
        cosine_sum_add(sum, &signs[i], normals[1 - i] - phase - n - opening);
    }
    cosine_sum_divide(sum, normals[1] - normals[0] - n);
}

void cosine_coordinate_of_element(CosineSum *sum, const nf_elem_t a, size_t axis,
                                  const SegmentSet *set)
{
    const uint32_t n = set->polygon_sides;
    fmpq_poly_t polynomial;
    fmpz_t coefficient;
    fmpz_t binomial;
    fmpq_poly_init(polynomial);
    fmpz_init(coefficient);
    fmpz_init(binomial);
    nf_elem_get_fmpq_poly(polynomial, a, set->field->nf);
    fmpz_mul_2exp(coefficient, fmpq_poly_denref(polynomial), axis + 1);
    cosine_sum_start(sum, n, coefficient);
    for (slong k = 0; k < polynomial->length; k++) {
        /* That of zeta^k and zeta^-k together. */
        fmpz_zero(coefficient);
        for (slong power = k; power < polynomial->length; power += 2) {
            fmpz_bin_uiui(binomial, (ulong)power, (ulong)(power - k) / 2);
            fmpz_addmul(coefficient, binomial, polynomial->coeffs + power);
        }
        fmpz_mul_2exp(coefficient, coefficient, k > 0);
        if (axis == 0) {
            cosine_sum_add(sum, coefficient, 4 * k);
        } else {
            cosine_sum_add(sum, coefficient, 4 + 4 * k - n);
            cosine_sum_add(sum, coefficient, 4 - 4 * k - n);
        }
    }
    fmpz_clear(binomial);
    fmpz_clear(coefficient);
    fmpq_poly_clear(polynomial);
}
