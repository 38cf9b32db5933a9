#include "recipe/field.h"

#include "base/memory.h"
#include "exact/calculator.h"

enum {
    /* Up to here the tower is as quick, and writes cos(pi / 6) as a square root. */
    SMALL_DEGREE = 4,
    /* Far beyond any order whose cosine has a degree within the limit. */
    MAX_ORDER = 1 << 20
};

ct_status recipe_field_init(RecipeField *field, ct_error *error)
{
    *field = (RecipeField){.order = 1};
    return tower_init(&field->tower, error);
}

void recipe_field_clear(RecipeField *field)
{
    tower_clear(&field->tower);
}

ct_status recipe_field_new_list(SegmentList **list, RecipeField *field, ct_error *error)
{
    field->has_grown = false;
    const Tower *tower = &field->tower;
    if (field->is_cyclotomic) {
        return segment_list_new_cosine(list, field->order, error);
    }
    TRY(segment_list_new(list, tower->field->generator, error));
    for (slong i = 0; i < tower->field->degree; i++) {
        TRY(segment_list_add_to_basis(*list, buffer_text(&tower->names[i]), error));
        nf_elem_set(&(*list)->basis[i], &tower->basis[i], tower->field->nf);
    }
    return CT_OK;
}

/* The tower's field is the list's, unless it has just grown. */
static void take_from_tower(nf_elem_t result, RecipeField *field, const SegmentList *list)
{
    Tower *tower = &field->tower;
    field->has_grown = tower->field->degree != list->field.degree;
    if (!field->has_grown) {
        nf_elem_set(result, tower_at(tower, 0), list->field.nf);
    }
    tower_pop(tower);
}

static ct_status admit_order(RecipeField *field, uint64_t order, ct_error *error)
{
    const uint64_t joint = order / n_gcd(order, field->order) * field->order;
    const uint64_t degree = joint > MAX_ORDER ? UINT64_MAX : n_euler_phi(joint) / 2;
    if (degree > RECIPE_MAX_DEGREE) {
        return FAIL(error, CT_ERROR_LIMIT,
                    "these angles need a field beyond the limit of %d on the degree",
                    RECIPE_MAX_DEGREE);
    }
    field->has_grown = degree > SMALL_DEGREE && (!field->is_cyclotomic || joint != field->order);
    field->is_cyclotomic = degree > SMALL_DEGREE;
    field->order = (uint32_t)joint;
    return CT_OK;
}

/* cos(2 pi k / order), for a fraction in lowest terms with k < order. */
static ct_status cyclotomic_cosine(nf_elem_t result, RecipeField *field, const SegmentList *list,
                                   uint64_t k, uint64_t order, ct_error *error)
{
    TRY(admit_order(field, order, error));
    if (field->has_grown || !field->is_cyclotomic) {
        return CT_OK;
    }
    const RealField *real = &list->field;
    uint32_t multiple = (uint32_t)(field->order / order * k);
    multiple = MIN(multiple, field->order - multiple);
    if (multiple < real->degree) {
        nf_elem_set(result, &list->basis[multiple], real->nf);
    } else {
        nf_elem_gen(result, real->nf);
        real_multiply_angle(result, result, multiple, real);
        nf_elem_scalar_div_si(result, result, 2, real->nf);
    }
    return CT_OK;
}

ct_status recipe_field_cosine(nf_elem_t result, RecipeField *field, const SegmentList *list,
                              const fmpq_t half_turns, ct_error *error)
{
    fmpq_t turns;
    fmpq_init(turns);
    fmpq_div_2exp(turns, half_turns, 1);
    const bool fits = fmpz_cmp_ui(fmpq_denref(turns), MAX_ORDER) <= 0;
    const ulong order = fits ? fmpz_get_ui(fmpq_denref(turns)) : MAX_ORDER + 1;
    const ulong k = fmpz_fdiv_ui(fmpq_numref(turns), order);
    fmpq_clear(turns);
    if (order <= 4 || order == 6) {
        static const int8_t twice_cosine[] = {[1] = 2, [2] = -2, [3] = -1, [4] = 0, [6] = 1};
        nf_elem_set_si(result, twice_cosine[order], list->field.nf);
        nf_elem_scalar_div_si(result, result, 2, list->field.nf);
        return CT_OK;
    }
    if (!field->needs_tower) {
        TRY(cyclotomic_cosine(result, field, list, k, order, error));
    }
    if (!field->is_cyclotomic) {
        TRY(tower_push_cosine(&field->tower, half_turns, error));
        take_from_tower(result, field, list);
    }
    return CT_OK;
}

/* sqrt(prime) = constant + factor * cos(2 pi / order). */
static const struct {
    uint32_t prime, order;
    int32_t constant, factor;
} SMALL_ROOTS[] = {{2, 8, 0, 2}, {3, 12, 0, 2}, {5, 5, 1, 4}};

/* Whether `a` is `outside` squared, times the primes of SMALL_ROOTS whose bits `choice` has. */
static bool split_square(fmpq_t outside, uint32_t *choice, const nf_elem_t a, const RealField *real)
{
    for (*choice = 0; nf_elem_is_rational(a, real->nf) && *choice < 1 << LENGTH(SMALL_ROOTS);
         ++*choice) {
        nf_elem_get_coeff_fmpq(outside, a, 0, real->nf);
        for (size_t i = 0; i < LENGTH(SMALL_ROOTS); i++) {
            fmpz_mul_ui(fmpq_denref(outside), fmpq_denref(outside),
                        (*choice >> i & 1) != 0 ? SMALL_ROOTS[i].prime : 1);
        }
        fmpq_canonicalise(outside);
        if (rational_take_root(outside)) {
            return true;
        }
    }
    return false;
}

static ct_status multiply_small_roots(nf_elem_t result, RecipeField *field, const SegmentList *list,
                                      uint32_t choice, ct_error *error)
{
    const RealField *real = &list->field;
    nf_elem_t root;
    nf_elem_init(root, real->nf);
    ct_status status = CT_OK;
    for (size_t i = 0; status == CT_OK && !field->has_grown && i < LENGTH(SMALL_ROOTS); i++) {
        if ((choice >> i & 1) != 0) {
            status = cyclotomic_cosine(root, field, list, 1, SMALL_ROOTS[i].order, error);
            nf_elem_scalar_mul_si(root, root, SMALL_ROOTS[i].factor, real->nf);
            nf_elem_add_si(root, root, SMALL_ROOTS[i].constant, real->nf);
            real_mul(result, result, root, real);
        }
    }
    nf_elem_clear(root, real->nf);
    return status;
}

static ct_status tower_sqrt(nf_elem_t result, RecipeField *field, const SegmentList *list,
                            const nf_elem_t a, ct_error *error)
{
    int pi_power = 0;
    TRY(calculator_push(&field->tower, 0, error));
    nf_elem_set(tower_at(&field->tower, 0), a, list->field.nf);
    /* This checks its size. */
    TRY(calculate(&field->tower, OPERATION_KEEP, &pi_power, 0, error));
    TRY(tower_root(&field->tower, 2, error));
    take_from_tower(result, field, list);
    return CT_OK;
}

ct_status recipe_field_sqrt(nf_elem_t result, RecipeField *field, const SegmentList *list,
                            const nf_elem_t a, ct_error *error)
{
    if (!field->is_cyclotomic) {
        return tower_sqrt(result, field, list, a, error);
    }
    fmpq_t outside;
    fmpq_init(outside);
    uint32_t choice = 0;
    const bool is_small = split_square(outside, &choice, a, &list->field);
    nf_elem_set_fmpq(result, outside, list->field.nf);
    fmpq_clear(outside);
    if (is_small) {
        return multiply_small_roots(result, field, list, choice, error);
    }
    field->is_cyclotomic = false;
    field->needs_tower = field->has_grown = true;
    return CT_OK;
}
