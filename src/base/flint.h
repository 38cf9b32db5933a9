/* The one header that knows FLINT 2.9, with Arb, Antic and Calcium beside it, from FLINT 3. */
#ifndef BASE_FLINT_H
#define BASE_FLINT_H

/* FLINT 2.9 brings these in and FLINT 3 does not, so code that forgot one would build with 2.9
 * alone. */
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* FLINT declares its conversions only after these. */
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/nf_elem.h>
#include <flint/qqbar.h>
#else
#include <acb.h>
#include <antic/nf_elem.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#include <calcium/qqbar.h>
#endif

#endif
