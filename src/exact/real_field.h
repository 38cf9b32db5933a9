/* A real number field Q(theta).  Elements are FLINT's nf_elem over `nf`.  Add and subtract them
 * with FLINT, but multiply and divide them here: nf_elem_mul inherits wrong products from
 * fmpz_poly_mul, in FLINT 3 as in 2.9 (flintlib/flint pull 2790).  A field is read-only once made,
 * so threads may share it. */
#ifndef EXACT_REAL_FIELD_H
#define EXACT_REAL_FIELD_H

#include "base/flint.h"
#include "cyclotile.h"

typedef struct {
    nf_t nf;
    qqbar_t generator;
    slong degree;
    uint32_t order; /* where the generator is known to be 2 cos(2 pi / order); else 0 */
    arb_ptr powers; /* of the generator, enclosed */
} RealField;

/* The generator is a real algebraic integer; 0 gives the rationals. */
void real_field_init(RealField *field, const qqbar_t generator);

/* With the generator 2 cos(2 pi / n). */
void real_field_init_cosine(RealField *field, uint32_t n);
void real_field_clear(RealField *field);

/* An element as a polynomial in the generator, whichever of its three layouts nf_elem uses. */
typedef struct {
    const fmpz *numerator;
    slong length;
    const fmpz *denominator;
} Coefficients;

Coefficients real_coefficients(const nf_elem_t a, const RealField *field);

/* `result` may be one of the operands.  The divisor is not zero. */
void real_mul(nf_elem_t result, const nf_elem_t a, const nf_elem_t b, const RealField *field);
void real_invert(nf_elem_t result, const nf_elem_t a, const RealField *field);
void real_div(nf_elem_t result, const nf_elem_t a, const nf_elem_t b, const RealField *field);

/* A ball with at least `bits` correct leading bits; zero is exact. */
void real_enclose(arb_t ball, const nf_elem_t a, slong bits, const RealField *field);

/* Exact.  See docs/algorithms/number-fields.md, "Signs". */
int real_sign(const nf_elem_t a, const RealField *field);
int real_compare(const nf_elem_t a, const nf_elem_t b, const RealField *field);
void real_floor(fmpz_t result, const nf_elem_t a, const RealField *field);

/* A cheap total order, unrelated to size, that gives 0 just for equal numbers. */
int real_compare_coefficients(const nf_elem_t a, const nf_elem_t b, const RealField *field);

/* Where the number is the square of a rational, replaces it by its root.  Else false. */
bool rational_take_root(fmpq_t number);

#endif
