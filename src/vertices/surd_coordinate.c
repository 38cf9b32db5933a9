#include "vertices/surd_coordinate.h"

#include "exact/real_vector.h"

enum {
    /* In a number beyond one word, larger primes may stay under a root as squares. */
    TRIAL_PRIME_BITS = 12
};

/* Whether sqrt(radicand) * unit is rational; if so, `root` is the square root. */
static bool find_root(nf_elem_t root, const nf_elem_t radicand, const nf_elem_t unit,
                      const RealField *field)
{
    fmpq_t square;
    fmpq_init(square);
    real_mul(root, unit, unit, field);
    real_mul(root, root, radicand, field);
    nf_elem_get_coeff_fmpq(square, root, 0, field->nf);
    const bool is_found = nf_elem_is_rational(root, field->nf) && rational_take_root(square);
    if (is_found) {
        fmpq_mul_si(square, square, real_sign(unit, field));
        real_invert(root, unit, field);
        nf_elem_scalar_mul_fmpq(root, root, square, field->nf);
    }
    fmpq_clear(square);
    return is_found;
}

void surd_point_simplify(SurdPoint *point, const SegmentList *list)
{
    const RealField *field = &list->field;
    nf_elem_t inverse;
    nf_elem_t root;
    nf_elem_init(inverse, field->nf);
    nf_elem_init(root, field->nf);
    real_invert(inverse, point->divisor, field);
    nf_elem_one(point->divisor, field->nf);
    bool is_found = find_root(root, point->radicand, point->divisor, field);
    for (size_t i = 1; !is_found && i < list->basis_length; i++) {
        is_found = find_root(root, point->radicand, &list->basis[i], field);
    }
    for (size_t axis = 0; axis < 2; axis++) {
        nf_elem_struct *whole = axis == 0 ? point->whole.x : point->whole.y;
        nf_elem_struct *factor = axis == 0 ? point->root.x : point->root.y;
        real_mul(whole, whole, inverse, field);
        real_mul(factor, factor, inverse, field);
        if (is_found) {
            real_mul(factor, factor, root, field);
            nf_elem_add(whole, whole, factor, field->nf);
            nf_elem_zero(factor, field->nf);
        }
    }
    nf_elem_clear(root, field->nf);
    nf_elem_clear(inverse, field->nf);
}

static bool is_root(const SurdCoordinate *value, const fmpz_poly_t polynomial)
{
    const RealField *field = value->roots.field;
    nf_elem_struct *sum = real_vector_init(2, field);
    for (slong i = polynomial->length; i-- > 0;) {
        nf_elem_struct *next = real_vector_init(2, field);
        nf_elem_set_fmpz(next, polynomial->coeffs + i, field->nf);
        surd_add_product(next, sum, value->parts, value->roots);
        real_vector_clear(sum, 2, field);
        sum = next;
    }
    const bool vanishes = surd_sign(sum, value->roots) == 0;
    real_vector_clear(sum, 2, field);
    return vanishes;
}

bool surd_coordinate_is_tie(const SurdCoordinate *value, const fmpz_t units, const fmpz_t power)
{
    fmpz_poly_t line;
    fmpz_poly_init(line);
    fmpz_poly_set_coeff_fmpz(line, 1, power);
    fmpz_neg(line->coeffs, units);
    fmpz_poly_scalar_mul_ui(line, line, 2);
    fmpz_add_ui(line->coeffs, line->coeffs, 1);
    const bool is_tie = is_root(value, line);
    fmpz_poly_clear(line);
    return is_tie;
}

/* That of multiplication by the coordinate, on pairs (u, v) that stand for u + v * root. */
static void find_characteristic(fmpz_poly_t polynomial, const SurdCoordinate *value)
{
    const RealField *field = value->roots.field;
    const slong degree = field->degree;
    fmpq_mat_t times;
    fmpq_poly_t characteristic;
    fmpq_mat_init(times, 2 * degree, 2 * degree);
    fmpq_poly_init(characteristic);
    nf_elem_struct *entry = real_vector_init(2, field);
    nf_elem_struct *generator = entry + 1;
    nf_elem_gen(generator, field->nf);
    for (slong block = 0; block < 4; block++) {
        const slong row = block / 2;
        const slong column = block % 2;
        nf_elem_set(entry, value->parts + (row ^ column), field->nf);
        if (column > row) {
            real_mul(entry, entry, value->roots.radicands[0], field);
        }
        for (slong j = 0; j < degree; j++) {
            real_to_column(times, row * degree, column * degree + j, entry, field);
            real_mul(entry, entry, generator, field);
        }
    }
    fmpq_mat_charpoly(characteristic, times);
    fmpq_poly_get_numerator(polynomial, characteristic);
    real_vector_clear(entry, 2, field);
    fmpq_poly_clear(characteristic);
    fmpq_mat_clear(times);
}

ct_status surd_coordinate_polynomial(fmpz_poly_t polynomial, const SurdCoordinate *value,
                                     ct_error *error)
{
    find_characteristic(polynomial, value);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, polynomial);
    bool is_found = false;
    for (slong i = 0; !is_found && i < factors->num; i++) {
        fmpz_poly_primitive_part(polynomial, factors->p + i);
        is_found = is_root(value, polynomial);
    }
    fmpz_poly_factor_clear(factors);
    return is_found
               ? CT_OK
               : FAIL(error, CT_ERROR_INTERNAL, "a minimal polynomial could not be proven right");
}

/* Replaces a positive number by one whose square divides it, or where `rounds_up` by one whose
 * square it divides.  That is only tidy: any positive result would be right. */
static void take_rough_root(fmpz_t number, bool rounds_up)
{
    fmpz_factor_t factors;
    fmpz_factor_init(factors);
    (void)fmpz_factor_smooth(factors, number, TRIAL_PRIME_BITS, 0);
    for (slong i = 0; i < factors->num; i++) {
        factors->exp[i] = (factors->exp[i] + rounds_up) / 2;
    }
    fmpz_factor_expand_iterative(number, factors);
    fmpz_factor_clear(factors);
}

void surd_add_terms(Combination *terms, Combination *factor, Combination *radicand)
{
    fmpq_t scale;
    fmpq_init(scale);
    for (size_t i = 0; i < radicand->length; i++) {
        fmpq_gcd(scale, scale, radicand->summands[i].coefficient);
    }
    take_rough_root(fmpq_numref(scale), false);
    take_rough_root(fmpq_denref(scale), true);
    for (size_t i = 0; i < 2 * radicand->length; i++) {
        fmpq_div(radicand->summands[i / 2].coefficient, radicand->summands[i / 2].coefficient,
                 scale);
    }
    Buffer name = {0};
    for (Summand *term = factor->summands; term < factor->summands + factor->length; term++) {
        const char *unit = factor->names.failed ? "" : buffer_text(&factor->names) + term->name;
        buffer_reset(&name);
        buffer_print(&name, "%s%ssqrt(", unit, unit[0] == '\0' ? "" : "*");
        combination_write(&name, radicand, "");
        buffer_add(&name, ")", 1);
        terms->names.failed |= name.failed;
        fmpq_mul(term->coefficient, term->coefficient, scale);
        combination_add(terms, term->coefficient, buffer_text(&name));
    }
    terms->names.failed |= factor->names.failed;
    buffer_clear(&name);
    fmpq_clear(scale);
}
