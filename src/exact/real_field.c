#include "exact/real_field.h"

#include "base/memory.h"
#include "exact/angle.h"

enum {
    CACHED_BITS = 128
};

Coefficients real_coefficients(const nf_elem_t a, const RealField *field)
{
    if (field->degree == 1) {
        return (Coefficients){LNF_ELEM_NUMREF(a), 1, LNF_ELEM_DENREF(a)};
    }
    if (field->degree == 2) {
        return (Coefficients){QNF_ELEM_NUMREF(a), 2, QNF_ELEM_DENREF(a)};
    }
    return (Coefficients){NF_ELEM_NUMREF(a), NF_ELEM(a)->length, NF_ELEM_DENREF(a)};
}

static arb_ptr enclose_powers(const RealField *field, slong bits)
{
    arb_ptr powers = _arb_vec_init(field->degree);
    arb_t generator;
    arb_init(generator);
    if (field->order == 0) {
        qqbar_get_arb(generator, field->generator, bits);
    } else {
        /* At a high degree Calcium can take minutes, since it may look for all the roots again. */
        angle_enclose_cosine(generator, 2, field->order, bits);
        arb_mul_2exp_si(generator, generator, 1);
    }
    _arb_vec_set_powers(powers, generator, field->degree, bits);
    arb_clear(generator);
    return powers;
}

static void init(RealField *field, const qqbar_t generator, uint32_t order)
{
    field->order = order;
    qqbar_init(field->generator);
    qqbar_set(field->generator, generator);
    field->degree = qqbar_degree(generator);
    fmpq_poly_t modulus;
    fmpq_poly_init(modulus);
    fmpq_poly_set_fmpz_poly(modulus, QQBAR_POLY(generator));
    nf_init(field->nf, modulus);
    fmpq_poly_clear(modulus);
    field->powers = enclose_powers(field, CACHED_BITS);
}

void real_field_init(RealField *field, const qqbar_t generator)
{
    init(field, generator, 0);
}

void real_field_init_cosine(RealField *field, uint32_t n)
{
    qqbar_t generator;
    qqbar_init(generator);
    qqbar_cos_pi(generator, 2, n);
    qqbar_mul_2exp_si(generator, generator, 1);
    init(field, generator, n);
    qqbar_clear(generator);
}

void real_field_clear(RealField *field)
{
    _arb_vec_clear(field->powers, field->degree);
    nf_clear(field->nf);
    qqbar_clear(field->generator);
}

/* Long division by the monic minimal polynomial, in place. */
static void reduce(fmpz *polynomial, slong length, const RealField *field)
{
    for (slong top = length - 1; top >= field->degree; top--) {
        _fmpz_vec_scalar_submul_fmpz(polynomial + top - field->degree,
                                     QQBAR_COEFFS(field->generator), field->degree,
                                     polynomial + top);
        fmpz_zero(polynomial + top);
    }
}

/* `polynomial` has been filled by hand, up to `length`.  It is cleared. */
static void move_into(nf_elem_t result, fmpq_poly_t polynomial, slong length,
                      const RealField *field)
{
    _fmpq_poly_set_length(polynomial, length);
    fmpq_poly_canonicalise(polynomial);
    nf_elem_set_fmpq_poly(result, polynomial, field->nf);
    fmpq_poly_clear(polynomial);
}

void real_mul(nf_elem_t result, const nf_elem_t a, const nf_elem_t b, const RealField *field)
{
    if (field->degree <= 2) {
        /* These have formulas of their own, with no product of polynomials. */
        nf_elem_mul(result, a, b, field->nf);
        return;
    }
    const Coefficients left = real_coefficients(a, field);
    const Coefficients right = real_coefficients(b, field);
    if (left.length == 0 || right.length == 0) {
        nf_elem_zero(result, field->nf);
        return;
    }
    const slong length = left.length + right.length - 1;
    fmpq_poly_t product;
    fmpq_poly_init2(product, length);
    for (slong i = 0; i < left.length; i++) {
        _fmpz_vec_scalar_addmul_fmpz(product->coeffs + i, right.numerator, right.length,
                                     left.numerator + i);
    }
    reduce(product->coeffs, length, field);
    fmpz_mul(product->den, left.denominator, right.denominator);
    move_into(result, product, length, field);
}

static void invert_rational(nf_elem_t result, const nf_elem_t a, const RealField *field)
{
    fmpq_t value;
    fmpq_init(value);
    nf_elem_get_coeff_fmpq(value, a, 0, field->nf);
    fmpq_inv(value, value);
    nf_elem_set_fmpq(result, value, field->nf);
    fmpq_clear(value);
}

/* Solves a * result = 1 as a linear system, which also keeps clear of fmpz_poly_mul. */
void real_invert(nf_elem_t result, const nf_elem_t a, const RealField *field)
{
    if (nf_elem_is_rational(a, field->nf)) {
        invert_rational(result, a, field);
        return;
    }
    const slong degree = field->degree;
    const Coefficients given = real_coefficients(a, field);
    fmpz_mat_t times_a;
    fmpz_mat_t one;
    fmpz_mat_t solution;
    fmpz_mat_init(times_a, degree, degree);
    fmpz_mat_init(one, degree, 1);
    fmpz_mat_init(solution, degree, 1);
    fmpz *column = _fmpz_vec_init(degree + 1);
    _fmpz_vec_set(column, given.numerator, given.length);
    for (slong j = 0; j < degree; j++) {
        for (slong i = degree - 1; i >= 0; i--) {
            fmpz_set(fmpz_mat_entry(times_a, i, j), column + i);
            fmpz_swap(column + i + 1, column + i);
        }
        reduce(column, degree + 1, field);
    }
    fmpz_set(fmpz_mat_entry(one, 0, 0), given.denominator);

    fmpq_poly_t inverse;
    fmpq_poly_init2(inverse, degree);
    (void)fmpz_mat_solve(solution, inverse->den, times_a, one);
    for (slong i = 0; i < degree; i++) {
        fmpz_set(inverse->coeffs + i, fmpz_mat_entry(solution, i, 0));
    }
    move_into(result, inverse, degree, field);
    _fmpz_vec_clear(column, degree + 1);
    fmpz_mat_clear(solution);
    fmpz_mat_clear(one);
    fmpz_mat_clear(times_a);
}

void real_div(nf_elem_t result, const nf_elem_t a, const nf_elem_t b, const RealField *field)
{
    nf_elem_t inverse;
    nf_elem_init(inverse, field->nf);
    real_invert(inverse, b, field);
    real_mul(result, a, inverse, field);
    nf_elem_clear(inverse, field->nf);
}

void real_enclose(arb_t ball, const nf_elem_t a, slong bits, const RealField *field)
{
    if (nf_elem_is_zero(a, field->nf)) {
        arb_zero(ball);
        return;
    }
    const Coefficients given = real_coefficients(a, field);
    /* The number is not zero, so enough precision separates it from zero. */
    for (slong precision = CACHED_BITS;; precision *= 2) {
        if (precision <= bits) {
            continue;
        }
        arb_ptr powers =
            precision == CACHED_BITS ? field->powers : enclose_powers(field, precision);
        arb_dot_fmpz(ball, NULL, 0, powers, 1, given.numerator, 1, given.length, precision);
        arb_div_fmpz(ball, ball, given.denominator, precision);
        if (powers != field->powers) {
            _arb_vec_clear(powers, field->degree);
        }
        if (arb_rel_accuracy_bits(ball) >= bits && !arb_contains_zero(ball)) {
            return;
        }
    }
}

int real_sign(const nf_elem_t a, const RealField *field)
{
    if (field->degree == 1) {
        return fmpz_sgn(LNF_ELEM_NUMREF(a)) * fmpz_sgn(LNF_ELEM_DENREF(a));
    }
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, a, 1, field);
    const int sign = arf_sgn(arb_midref(ball));
    arb_clear(ball);
    return sign;
}

int real_compare(const nf_elem_t a, const nf_elem_t b, const RealField *field)
{
    nf_elem_t difference;
    nf_elem_init(difference, field->nf);
    nf_elem_sub(difference, a, b, field->nf);
    const int sign = real_sign(difference, field);
    nf_elem_clear(difference, field->nf);
    return sign;
}

void real_floor(fmpz_t result, const nf_elem_t a, const RealField *field)
{
    const Coefficients given = real_coefficients(a, field);
    if (nf_elem_is_rational(a, field->nf)) {
        fmpz_fdiv_q(result, given.length == 0 ? &(fmpz){0} : given.numerator, given.denominator);
        return;
    }
    arb_t ball;
    arb_init(ball);
    /* The number is not whole, so enough precision separates it from those that are. */
    for (slong bits = CACHED_BITS / 2; arb_contains_int(ball); bits *= 2) {
        real_enclose(ball, a, bits, field);
    }
    arf_get_fmpz(result, arb_midref(ball), ARF_RND_FLOOR);
    arb_clear(ball);
}

int real_compare_coefficients(const nf_elem_t a, const nf_elem_t b, const RealField *field)
{
    const Coefficients left = real_coefficients(a, field);
    const Coefficients right = real_coefficients(b, field);
    const fmpz zero = 0;
    for (slong i = 0; i < MAX(left.length, right.length); i++) {
        const fmpz *p = i < left.length ? left.numerator + i : &zero;
        const fmpz *q = i < right.length ? right.numerator + i : &zero;
        /* Not _fmpq_cmp, whose short cuts are for fractions in lowest terms. */
        fmpz_t difference;
        fmpz_init(difference);
        fmpz_mul(difference, p, right.denominator);
        fmpz_submul(difference, q, left.denominator);
        const int order = fmpz_sgn(difference);
        fmpz_clear(difference);
        if (order != 0) {
            return order;
        }
    }
    return 0;
}

bool rational_take_root(fmpq_t number)
{
    const bool is_square =
        fmpz_is_square(fmpq_numref(number)) && fmpz_is_square(fmpq_denref(number));
    if (is_square) {
        fmpz_sqrt(fmpq_numref(number), fmpq_numref(number));
        fmpz_sqrt(fmpq_denref(number), fmpq_denref(number));
    }
    return is_square;
}
