#include "proof/places.h"

#include "base/memory.h"
#include "exact/real_vector.h"
#include "exact/whole_row.h"
#include "import/log_field.h"

enum {
    LEAST_NEAR_PLACES = 6,
    /* The most coordinates in a product whose sign a checker asks. */
    FACTORS = 16
};

void point_to_whole(fmpz_poly_struct whole[3], const Point *point, const RealField *field)
{
    const nf_elem_struct *const numbers[] = {point->x, point->y};
    WholeRow row;
    whole_row_init(&row, numbers, LENGTH(numbers), field);
    for (size_t axis = 0; axis < 3; axis++) {
        fmpz_poly_zero(whole + axis);
        for (slong i = 0; i < row.parts[axis].length; i++) {
            fmpz_poly_set_coeff_fmpz(whole + axis, i, row.parts[axis].numerator + i);
        }
        fmpz_poly_scalar_mul_fmpz(whole + axis, whole + axis, &row.factors[axis]);
    }
    whole_row_clear(&row);
}

/* Row j holds the powers of the j-th conjugate of the generator. */
typedef struct {
    const RealField *field;
    acb_ptr powers;
    slong precision;
} Conjugates;

static void refine(Conjugates *conjugates, slong precision)
{
    const slong degree = conjugates->field->degree;
    acb_ptr roots = _acb_vec_init(degree);
    real_field_conjugates(roots, precision, conjugates->field);
    for (slong j = 0; j < degree; j++) {
        _acb_vec_set_powers(conjugates->powers + j * degree, roots + j, degree, precision);
    }
    _acb_vec_clear(roots, degree);
    conjugates->precision = precision;
}

/* Raises `bits` until each conjugate is below 2^bits - 1/2 in size.  Such a size is an algebraic
 * integer, so there is no tie, and the answer does not depend on how Arb rounds. */
static void raise_to_cover(slong *bits, const fmpz_poly_t a, Conjugates *conjugates)
{
    const slong degree = conjugates->field->degree;
    if (a->length <= 1) {
        *bits = MAX(*bits, labs(fmpz_poly_max_bits(a)));
        return;
    }
    acb_t value;
    arb_t size;
    acb_init(value);
    arb_init(size);
    for (slong j = 0; j < degree;) {
        const slong precision = conjugates->precision;
        acb_dot_fmpz(value, NULL, 0, conjugates->powers + j * degree, 1, a->coeffs, 1, a->length,
                     precision);
        acb_abs(size, value, precision);
        arb_set_d(acb_realref(value), 0.5);
        arb_add(size, size, acb_realref(value), precision);
        arb_mul_2exp_si(size, size, -*bits);
        arb_sub_ui(size, size, 1, precision);
        if (arb_is_negative(size)) {
            j++;
        } else if (arb_is_positive(size)) {
            ++*bits;
        } else {
            refine(conjugates, 2 * precision);
        }
    }
    arb_clear(size);
    acb_clear(value);
}

/* So many that the drawing is a million units of the last place across, or more. */
static ulong choose_near(const SegmentSet *set)
{
    const RealField *field = set->field;
    const Point *points = set->points;
    const Point *lowest = points;
    const Point *highest = points;
    for (size_t i = 0; i < set->point_count; i++) {
        lowest = real_compare(points[i].y, lowest->y, field) < 0 ? &points[i] : lowest;
        highest = real_compare(points[i].y, highest->y, field) > 0 ? &points[i] : highest;
    }
    nf_elem_struct *sizes = real_vector_init(3, field);
    nf_elem_sub(sizes, points[set->point_count - 1].x, points->x, field->nf);
    nf_elem_sub(sizes + 1, highest->y, lowest->y, field->nf);
    nf_elem_one(sizes + 2, field->nf);
    nf_elem_struct *size = sizes + (real_compare(sizes, sizes + 1, field) < 0);
    ulong places = LEAST_NEAR_PLACES;
    for (; places <= LOG_MAX_PLACES && real_compare(size, sizes + 2, field) < 0; places++) {
        nf_elem_scalar_mul_si(size, size, 10, field->nf);
    }
    real_vector_clear(sizes, 3, field);
    return places;
}

ct_status places_choose(Places *places, const SegmentSet *set, ct_error *error)
{
    const slong degree = set->field->degree;
    const fmpz_poly_struct *modulus = QQBAR_POLY(set->field->generator);
    Conjugates conjugates = {set->field, _acb_vec_init(degree * degree), 0};
    refine(&conjugates, 64 + 2 * degree);
    /* The h, m, r and s of the manual. */
    slong height = 0;
    slong coordinate = 0;
    slong root = 0;
    slong slope = 0;
    fmpz_poly_struct whole[3] = {0};
    fmpz_poly_set_coeff_ui(whole, 1, degree > 1);
    raise_to_cover(&root, whole, &conjugates);
    fmpz_poly_derivative(whole, modulus);
    raise_to_cover(&slope, whole, &conjugates);
    for (size_t i = 0; i < set->point_count; i++) {
        point_to_whole(whole, &set->points[i], set->field);
        for (size_t axis = 0; axis < 3; axis++) {
            height = MAX(height, labs(fmpz_poly_max_bits(whole + axis)));
            raise_to_cover(&coordinate, whole + axis, &conjugates);
        }
    }
    for (size_t axis = 0; axis < 3; axis++) {
        fmpz_poly_clear(whole + axis);
    }
    _acb_vec_clear(conjugates.powers, degree * degree);

    /* A bit is less than 0.30103 digits. */
    const slong longest = MAX(MAX(height, coordinate), labs(fmpz_poly_max_bits(modulus)));
    if (longest * 30103 / 100000 >= LOG_MAX_DIGITS) {
        return FAIL(error, CT_ERROR_LIMIT, "a proof log has a limit of %d digits in a number",
                    LOG_MAX_DIGITS);
    }
    const slong bits = FACTORS * (height + bit_length((uint64_t)degree) + 1) +
                       (FACTORS + 1) * degree * (root + 2) +
                       (degree - 1) * MAX(FACTORS * (coordinate + 1), slope);
    places->near = choose_near(set);
    places->root = degree == 1 ? 1 : places->near + (ulong)bits * 30103 / 100000 + 1;
    return MAX(places->near, places->root) <= LOG_MAX_PLACES
               ? CT_OK
               : FAIL(error, CT_ERROR_LIMIT,
                      "a proof log has a limit of %d decimal places; these coordinates need %lu",
                      LOG_MAX_PLACES, MAX(places->near, places->root));
}
