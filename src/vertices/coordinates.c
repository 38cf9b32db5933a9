#include "vertices/coordinates.h"

#include <string.h>

#include "base/memory.h"
#include "exact/algebraic.h"
#include "exact/radicals.h"
#include "exact/real_vector.h"
#include "vertices/cosine_coordinate.h"
#include "vertices/surd_coordinate.h"

enum {
    /* With more, the enclosures of all points could take too much memory. */
    MAX_ENCLOSED_DIGITS = 200
};

static ct_status invert_basis(fmpq_mat_t inverse, const SegmentList *list, ct_error *error)
{
    const slong degree = list->field.degree;
    fmpq_mat_t basis;
    fmpq_mat_init(basis, degree, degree);
    /* The first element is 1, so a list over the rationals need not name any. */
    fmpq_one(fmpq_mat_entry(basis, 0, 0));
    for (slong j = 1; j < MIN(degree, (slong)list->basis_length); j++) {
        real_to_column(basis, 0, j, &list->basis[j], &list->field);
    }
    const bool is_basis = fmpq_mat_inv(inverse, basis);
    fmpq_mat_clear(basis);
    return is_basis ? CT_OK : FAIL(error, CT_ERROR_INTERNAL, "the field has no named basis");
}

static slong start_precision(const Coordinates *coordinates)
{
    return ((slong)fmpz_bits(coordinates->power) + 48) / 64 * 64 + 64;
}

ct_status coordinates_init(Coordinates *coordinates, const Plane *plane, Notation notation,
                           ct_error *error)
{
    *coordinates = (Coordinates){.plane = plane, .notation = notation};
    const SegmentList *list = plane->drawing->list;
    const slong degree = list == NULL ? 1 : list->field.degree;
    fmpq_mat_init(coordinates->to_basis, degree, degree);
    fmpz_init_set_ui(coordinates->power, 10);
    if (notation.digits > COORDINATES_MAX_DIGITS) {
        return FAIL(error, CT_ERROR_LIMIT, "the limit is %d digits", COORDINATES_MAX_DIGITS);
    }
    fmpz_pow_ui(coordinates->power, coordinates->power, notation.digits);
    if (plane->drawing->rule == NULL && !notation.exact && !notation.polynomials &&
        notation.digits <= MAX_ENCLOSED_DIGITS) {
        enclosures_init(&coordinates->enclosures, plane, start_precision(coordinates) - 8);
    }
    if (list != NULL) {
        return invert_basis(coordinates->to_basis, list, error);
    }
    TRY(galois_init(&coordinates->group, plane->drawing->sides, error));
    if (notation.polynomials && coordinates->group.length > COORDINATES_MAX_POLYNOMIAL_DEGREE) {
        return FAIL(error, CT_ERROR_LIMIT,
                    "minimal polynomials have a limit of %d on the degree; this polygon needs %zu",
                    COORDINATES_MAX_POLYNOMIAL_DEGREE, coordinates->group.length);
    }
    return CT_OK;
}

void coordinates_clear(Coordinates *coordinates)
{
    fmpz_clear(coordinates->power);
    fmpq_mat_clear(coordinates->to_basis);
    galois_clear(&coordinates->group);
    enclosures_clear(&coordinates->enclosures);
}

void coordinate_text_clear(CoordinateText *text)
{
    for (size_t axis = 0; axis < 2; axis++) {
        buffer_clear(&text->decimal[axis]);
        buffer_clear(&text->exact[axis]);
        buffer_clear(&text->polynomial[axis]);
    }
}

static const char *text_or_null(const Buffer *text)
{
    return text->length == 0 ? NULL : buffer_text(text);
}

ct_vertex coordinate_text_vertex(const CoordinateText *text, const Chord *chords, size_t length,
                                 uint64_t copies)
{
    return (ct_vertex){
        .x = buffer_text(&text->decimal[0]),
        .y = buffer_text(&text->decimal[1]),
        .x_exact = text_or_null(&text->exact[0]),
        .y_exact = text_or_null(&text->exact[1]),
        .x_polynomial = text_or_null(&text->polynomial[0]),
        .y_polynomial = text_or_null(&text->polynomial[1]),
        .chords = chords,
        .chords_length = length,
        .copies = copies,
    };
}

/* One coordinate: a sum of cosines in a polygon, else an element of the segments' field.  On a
 * circle that may be only the first part of a surd. */
typedef struct {
    const Coordinates *coordinates;
    CosineCache *cache;
    const CosineSum *sum;
    const nf_elem_struct *element;
    const RealField *field;
    const SurdCoordinate *surd;
} Coordinate;

static bool get_rational(fmpq_t rational, const Coordinate *value)
{
    if (value->sum != NULL) {
        return radicals_rational(rational, value->sum, &value->coordinates->group, value->cache);
    }
    nf_elem_get_coeff_fmpq(rational, value->element, 0, value->field->nf);
    return nf_elem_is_rational(value->element, value->field->nf);
}

/* Rounds a rational coordinate, with ties to even; false for any other. */
static bool round_exactly(fmpz_t units, const Coordinate *value)
{
    fmpq_t scaled;
    fmpq_init(scaled);
    const bool is_rational = get_rational(scaled, value);
    if (is_rational) {
        fmpq_mul_fmpz(scaled, scaled, value->coordinates->power);
        fmpz *rest = fmpq_numref(scaled);
        fmpz_fdiv_qr(units, rest, rest, fmpq_denref(scaled));
        fmpz_mul_2exp(rest, rest, 1);
        const int order = fmpz_cmp(rest, fmpq_denref(scaled));
        fmpz_add_ui(units, units, order > 0 || (order == 0 && fmpz_is_odd(units)));
    }
    fmpq_clear(scaled);
    return is_rational;
}

/* The nearest whole number of units in the last place, if the ball settles it.  It is spoilt. */
static bool round_ball(fmpz_t units, arb_t ball, const fmpz_t power, slong precision)
{
    arb_mul_fmpz(ball, ball, power, precision);
    arb_mul_2exp_si(ball, ball, 1);
    arb_add_ui(ball, ball, 1, precision);
    arb_mul_2exp_si(ball, ball, -1);
    if (!arb_is_finite(ball) || arb_contains_int(ball)) {
        return false;
    }
    arf_get_fmpz(units, arb_midref(ball), ARF_RND_FLOOR);
    return true;
}

/* Rounds a surd, if it is the tie that round_ball has left in the ball. */
static bool round_tie(fmpz_t units, const arb_t ball, const Coordinate *value)
{
    arf_get_fmpz(units, arb_midref(ball), ARF_RND_NEAR);
    const bool is_tie = surd_coordinate_is_tie(value->surd, units, value->coordinates->power);
    fmpz_clrbit(units, 0);
    return is_tie;
}

static void round_to_units(fmpz_t units, const Coordinate *value)
{
    const slong start = start_precision(value->coordinates);
    arb_t ball;
    arb_init(ball);
    /* Only a rational can be a tie, so enough precision settles every other number. */
    for (slong precision = start;; precision *= 2) {
        if (value->sum != NULL) {
            cosine_sum_enclose(ball, value->sum, 1, value->cache, precision);
        } else if (value->surd != NULL) {
            surd_enclose(ball, value->surd->parts, value->surd->roots, precision - 32);
        } else {
            real_enclose(ball, value->element, precision - 32, value->field);
        }
        if (round_ball(units, ball, value->coordinates->power, precision) ||
            (value->surd != NULL ? round_tie(units, ball, value)
                                 : precision == start && round_exactly(units, value))) {
            break;
        }
    }
    arb_clear(ball);
}

/* Replaces the text, and spoils `units`. */
static void write_units(Buffer *text, fmpz_t units, size_t places)
{
    buffer_reset(text);
    buffer_add(text, "-", fmpz_sgn(units) < 0);
    fmpz_abs(units, units);
    char *digits = fmpz_get_str(NULL, 10, units);
    const size_t length = strlen(digits);
    const size_t whole = length - MIN(length, places);
    buffer_add(text, whole == 0 ? "0" : digits, MAX(whole, 1));
    buffer_add(text, ".", places > 0);
    for (size_t i = length; i < places; i++) {
        buffer_add(text, "0", 1);
    }
    buffer_add(text, digits + whole, length - whole);
    flint_free(digits);
}

static void write_decimal(Buffer *text, const Coordinate *value)
{
    fmpz_t units;
    fmpz_init(units);
    round_to_units(units, value);
    write_units(text, units, value->coordinates->notation.digits);
    fmpz_clear(units);
}

/* Nearly always this settles both decimals, which saves a division in the field. */
static bool write_enclosed(CoordinateText *text, const Coordinates *coordinates, Spot spot)
{
    const Enclosures *enclosures = &coordinates->enclosures;
    arb_ptr at = _arb_vec_init(2);
    fmpz_t units;
    fmpz_init(units);
    enclosures_find(at, enclosures, spot);
    size_t axis = 0;
    while (axis < 2 && round_ball(units, at + axis, coordinates->power, enclosures->precision)) {
        write_units(&text->decimal[axis++], units, coordinates->notation.digits);
    }
    fmpz_clear(units);
    _arb_vec_clear(at, 2);
    return axis == 2;
}

static void expand_in_basis(Combination *terms, const nf_elem_t element, const Coordinate *value)
{
    const slong degree = value->field->degree;
    char *const *names = value->coordinates->plane->drawing->list->basis_names;
    fmpq_mat_t powers;
    fmpq_mat_t named;
    fmpq_mat_init(powers, degree, 1);
    fmpq_mat_init(named, degree, 1);
    real_to_column(powers, 0, 0, element, value->field);
    fmpq_mat_mul(named, value->coordinates->to_basis, powers);
    for (slong i = 0; i < degree; i++) {
        combination_add(terms, fmpq_mat_entry(named, i, 0), i == 0 ? "" : names[i]);
    }
    fmpq_mat_clear(named);
    fmpq_mat_clear(powers);
}

static void write_exact(Buffer *text, const Coordinate *value)
{
    Combination terms = {0};
    if (value->sum == NULL) {
        expand_in_basis(&terms, value->element, value);
    } else if (!radicals_find(&terms, value->sum, &value->coordinates->group, value->cache)) {
        cosine_sum_write(text, value->sum);
        return;
    }
    if (value->surd != NULL) {
        Combination factor = {0};
        Combination radicand = {0};
        expand_in_basis(&factor, value->surd->parts + 1, value);
        expand_in_basis(&radicand, value->surd->roots.radicands[0], value);
        surd_add_terms(&terms, &factor, &radicand);
        combination_clear(&radicand);
        combination_clear(&factor);
    }
    combination_write(text, &terms, "");
    combination_clear(&terms);
}

static ct_status write_polynomial(Buffer *text, const Coordinate *value, ct_error *error)
{
    fmpz_poly_t polynomial;
    fmpz_poly_init(polynomial);
    ct_status status = CT_OK;
    if (value->sum != NULL) {
        galois_minimal_polynomial(polynomial, &value->coordinates->group, value->sum, value->cache);
    } else if (value->surd != NULL) {
        status = surd_coordinate_polynomial(polynomial, value->surd, error);
    } else {
        status = real_minimal_polynomial(polynomial, value->element, value->field, error);
    }
    char *spelled = fmpz_poly_get_str_pretty(polynomial, "x");
    buffer_add(text, spelled, strlen(spelled));
    flint_free(spelled);
    fmpz_poly_clear(polynomial);
    return status;
}

static ct_status write_axis(CoordinateText *text, size_t axis, const Coordinate *value,
                            ct_error *error)
{
    buffer_reset(&text->exact[axis]);
    buffer_reset(&text->polynomial[axis]);
    write_decimal(&text->decimal[axis], value);
    if (value->coordinates->notation.exact) {
        write_exact(&text->exact[axis], value);
    }
    if (value->coordinates->notation.polynomials) {
        TRY(write_polynomial(&text->polynomial[axis], value, error));
    }
    TRY(buffer_status(&text->decimal[axis], error));
    TRY(buffer_status(&text->exact[axis], error));
    return buffer_status(&text->polynomial[axis], error);
}

static ct_status write_on_curves(CoordinateText *text, const Coordinates *coordinates, Spot spot,
                                 ct_error *error)
{
    const SegmentList *list = coordinates->plane->drawing->list;
    const RealField *field = &list->field;
    SurdPoint point;
    spot_init_surd_point(&point, &coordinates->plane->curves, spot);
    surd_point_simplify(&point, list);
    const nf_elem_struct parts[2][2] = {{*point.whole.x, *point.root.x},
                                        {*point.whole.y, *point.root.y}};
    ct_status status = CT_OK;
    for (size_t axis = 0; status == CT_OK && axis < 2; axis++) {
        const SurdCoordinate surd = {parts[axis], {field, 1, {point.radicand}}};
        const Coordinate value = {coordinates, .element = surd.parts, field,
                                  nf_elem_is_zero(surd.parts + 1, field->nf) ? NULL : &surd};
        status = write_axis(text, axis, &value, error);
    }
    surd_point_clear(&point, field);
    return status;
}

ct_status coordinates_write(CoordinateText *text, const Coordinates *coordinates,
                            CosineCache *cache, Spot spot, ct_error *error)
{
    if (coordinates->enclosures.length > 0 && write_enclosed(text, coordinates, spot)) {
        TRY(buffer_status(&text->decimal[0], error));
        return buffer_status(&text->decimal[1], error);
    }
    const ct_drawing *drawing = coordinates->plane->drawing;
    if (drawing_has_circles(drawing)) {
        return write_on_curves(text, coordinates, spot, error);
    }
    const SegmentSet *set = &coordinates->plane->segments;
    CosineSum sum = {0};
    ct_status status = CT_OK;
    if (drawing->rule != NULL) {
        for (size_t axis = 0; status == CT_OK && axis < 2; axis++) {
            cosine_coordinate_of_chords(&sum, spot, axis, drawing->sides);
            status = write_axis(text, axis, &(Coordinate){coordinates, cache, .sum = &sum}, error);
        }
    } else {
        Point point;
        spot_init_point(&point, set, spot);
        for (size_t axis = 0; status == CT_OK && axis < 2; axis++) {
            Coordinate value = {coordinates, cache, .element = axis == 0 ? point.x : point.y,
                                set->field};
            if (drawing->sides != 0) {
                cosine_coordinate_of_element(&sum, value.element, axis, set);
                value.sum = &sum;
            }
            status = write_axis(text, axis, &value, error);
        }
        point_clear(&point, set->field);
    }
    cosine_sum_clear(&sum);
    return status;
}
