#include "claims/row_size.h"

#include <inttypes.h>

#include "catalogue/catalogue.h"
#include "family/families.h"

typedef struct {
    Claim *claim;
    ClaimGroup *group;
    Buffer *manner;
    RowKeys *keys;
    const Definition *definition;
    const Reader *reader;
    bool has_n, has_k;
    bool has_own_index; /* the index is the definition's own, as in a b-file */
    fmpz_t value;
} Finder;

#define FAIL_HERE(error, finder, ...)                                                              \
    FAIL_ON(error, (finder)->reader, (finder)->keys->line, __VA_ARGS__)

static bool has_column(const Finder *finder, Role role)
{
    return finder->keys->headings[role].start != NULL;
}

static ct_status read_size(Finder *finder, const Node *cell, ct_error *error)
{
    const Reader *reader = finder->reader;
    Rounding rounding;
    TRY(integer_read(finder->value, &rounding, cell, reader->marks, &reader->tree->text, error));
    if (fmpz_sgn(finder->value) < 0 || rounding.is_by_spreadsheet) {
        return FAIL_ON(
            error, reader, cell->line, "'%s' %s, so it is no size", span_excerpt(cell->text).text,
            rounding.is_by_spreadsheet ? "is rounded by the spreadsheet" : "is negative");
    }
    return CT_OK;
}

/* Whether neither its heading nor a list gives the claim a class. */
static bool lacks_class(const Finder *finder)
{
    return fmpz_is_zero(finder->claim->class_k) && !finder->claim->closes_list;
}

static bool is_running(const Finder *finder)
{
    const Sequence *sequence = finder->definition->sequence;
    if (group_has_terms(finder->group)) {
        return sequence_is_table(sequence);
    }
    return sequence != NULL && sequence->is_direct && quantity_is_table(finder->group->quantity) &&
           sequence->quantity == finder->group->quantity && lacks_class(finder) &&
           !has_column(finder, ROLE_SMALL_K);
}

/* Takes `value` as this kind of size.  The last one taken stands as the claim's index. */
static ct_status take(Finder *finder, IndexKind kind, bool is_own, const char *name,
                      ct_error *error)
{
    Claim *claim = finder->claim;
    if (group_has_terms(finder->group)) {
        finder->group->running = is_running(finder);
        buffer_print(finder->manner, "%s is %s; ", name,
                     finder->group->running ? "the place in the table" : "n");
        fmpz_set(claim->index, finder->value);
        fmpz_set(claim->n, finder->value);
        return CT_OK;
    }
    buffer_print(finder->manner, "%s is %s; ", name,
                 is_own && is_running(finder) ? "the place in the table read by rows"
                                              : series_index_meaning(&finder->group->series, kind));
    fmpz_set(claim->index, finder->value);
    finder->group->series.index = kind;
    finder->has_own_index = is_own;
    if (kind == INDEX_K) {
        if (!fmpz_abs_fits_ui(finder->value) ||
            (finder->has_k && !fmpz_equal_ui(finder->value, claim->k))) {
            return FAIL_HERE(error, finder, "%s cannot be the parts of each side here", name);
        }
        claim->k = fmpz_get_ui(finder->value);
        finder->has_k = true;
        return CT_OK;
    }
    fmpz_mul_ui(finder->value, finder->value, kind == INDEX_HALF ? 2 : 1);
    if (finder->has_n && !fmpz_equal(finder->value, claim->n)) {
        return FAIL_HERE(error, finder, "the sizes disagree: %s should be %s", name,
                         series_index_meaning(&finder->group->series, kind));
    }
    fmpz_set(claim->n, finder->value);
    finder->has_n = true;
    return CT_OK;
}

static Excerpt column_name(const Finder *finder, Role role)
{
    return span_excerpt(finder->reader->table.form.is_headless ? span_of("the first column")
                                                               : finder->keys->headings[role]);
}

/* A bare n means what it does in the literature on the drawing, for which the catalogue stands. */
static IndexKind usual_index(Series series)
{
    series.extended = false;
    for (size_t i = 0; !series_has_k(&series) && i < ct_sequence_count(); i++) {
        const Sequence *known = NULL;
        if (catalogue_at(&known, i, NULL) == CT_OK && series_draw_alike(&known->series, &series)) {
            return known->is_direct && known->doubles ? INDEX_HALF : INDEX_N;
        }
    }
    return INDEX_N;
}

/* Whether a column in this role holds the definition's own index; else `*kind` says what it holds.
 */
static bool is_own_index(IndexKind *kind, const Finder *finder, Role role)
{
    const Definition *definition = finder->definition;
    const bool has_n = has_column(finder, ROLE_N) || has_column(finder, ROLE_CAPITAL_N);
    switch (role) {
    case ROLE_CAPITAL_N:
        *kind = INDEX_N;
        return !has_column(finder, ROLE_SMALL_N) && !has_column(finder, ROLE_N) &&
               !has_column(finder, ROLE_K) &&
               (finder->reader->request->has_index || finder->keys->has_term);
    case ROLE_SMALL_N:
        *kind = has_n                                 ? INDEX_HALF
                : finder->keys->cells[ROLE_K] != NULL ? INDEX_N
                                                      : usual_index(definition->series);
        return definition->has_index && !(has_n && definition->series.index == INDEX_N);
    case ROLE_N:
        *kind = INDEX_N;
        return false;
    case ROLE_HALF:
        *kind = INDEX_HALF;
        return false;
    default:
        *kind = INDEX_K;
        return role == ROLE_INDEX;
    }
}

static ct_status read_columns(Finder *finder, ct_error *error)
{
    for (Role role = ROLE_N; role <= ROLE_SMALL_K; role++) {
        const Node *cell = finder->keys->cells[role];
        const bool is_class = role == ROLE_SMALL_K && quantity_is_table(finder->group->quantity) &&
                              lacks_class(finder);
        /* Beside a plain size, such a column only numbers the rows. */
        if (cell == NULL || (role == ROLE_INDEX && finder->has_n && !is_running(finder))) {
            continue;
        }
        TRY(read_size(finder, cell, error));
        if (is_class) {
            fmpz_set(finder->claim->class_k, finder->value);
            continue;
        }
        IndexKind kind = INDEX_N;
        const bool is_own = is_own_index(&kind, finder, role);
        TRY(take(finder, is_own ? finder->definition->series.index : kind, is_own,
                 column_name(finder, role).text, error));
    }
    return CT_OK;
}

static ct_status next_given_size(Finder *finder, ct_error *error)
{
    const Request *request = finder->reader->request;
    /* One polygon serves for a whole column of cuts. */
    const bool is_shared = finder->has_k && request->sizes.count == 1;
    if (!is_shared && finder->reader->sizes_used == request->sizes.count) {
        return FAIL_HERE(error, finder, "--sizes gives %" PRIu64 ", and the file needs more",
                         request->sizes.count);
    }
    mpz_t size;
    mpz_init(size);
    sizes_get(size, &request->sizes, is_shared ? 0 : finder->reader->sizes_used);
    fmpz_set_mpz(finder->value, size);
    mpz_clear(size);
    finder->keys->takes_size = !is_shared || finder->reader->sizes_used == 0;
    const IndexKind kind = finder->definition->series.index;
    const bool is_own = kind != INDEX_K || finder->definition->sequence != NULL;
    return take(finder, is_own ? kind : INDEX_N, is_own, "each of --sizes", error);
}

/* For a row that gives no index. */
static ct_status supply_index(Finder *finder, ct_error *error)
{
    const Reader *reader = finder->reader;
    const Sequence *sequence = finder->definition->sequence;
    for (Role role = ROLE_N; role < ROLE_K && !finder->has_k; role++) {
        if (has_column(finder, role) && !finder->has_n) {
            return FAIL_HERE(error, finder, "this count has no size: its cell under '%s' is empty",
                             span_excerpt(finder->keys->headings[role]).text);
        }
    }
    if (reader->request->sizes.count > 0) {
        return next_given_size(finder, error);
    }
    if (reader->table.form.first_index != NULL) {
        TRY(read_size(finder, reader->table.form.first_index, error));
    } else if (sequence != NULL && sequence->quantity == finder->group->quantity &&
               !reader->table.form.names_values && reader->table.has_only_terms && !finder->has_k &&
               !finder->has_n) {
        fmpz_set_ui(finder->value, sequence->offset);
    } else {
        return FAIL_HERE(
            error, finder, "nothing says which polygon this count is for: pass --sizes%s",
            reader->table.form.is_headless    ? ", or --oeis for a sequence from its start"
            : reader->table.form.names_values ? ", or --segments"
                                              : " or --segments, or head a column 'sides'");
    }
    char name[64];
    (void)snprintf(name, sizeof name, "the index, from %ld on,", fmpz_get_si(finder->value));
    fmpz_add_ui(finder->value, finder->value, reader->table.rows);
    return take(finder, finder->definition->series.index, true, name, error);
}

static ct_status complete_k(Finder *finder, ct_error *error)
{
    Claim *claim = finder->claim;
    const Series *series = &finder->definition->series;
    const bool is_fixed = series_has_k(series) && series->index != INDEX_K && series->fixed != 0;
    if (!finder->has_k && series_has_k(series) && !is_fixed) {
        return FAIL_HERE(error, finder,
                         "nothing says into how many parts each side is cut: head a column '%s'",
                         series->family->k_name);
    }
    if (finder->has_k && is_fixed && claim->k != series->fixed) {
        return FAIL_HERE(error, finder, "this row's %s is not that of --%s %" PRIu64,
                         series->family->k_name, series->family->k_name, series->fixed);
    }
    claim->k = is_fixed ? series->fixed : claim->k;
    ct_error cause;
    return !finder->has_k ||
                   families_add_k(&finder->group->series, finder->keys->k_name, &cause) == CT_OK
               ? CT_OK
               : FAIL_HERE(error, finder, "%s", cause.message);
}

static ct_status find_sizes(Finder *finder, ct_error *error)
{
    const Sequence *sequence = finder->definition->sequence;
    const bool fixes_n = sequence != NULL && sequence->series.index == INDEX_K;
    ClaimGroup *group = finder->group;
    if (fixes_n ? !finder->has_k : !finder->has_n) {
        TRY(supply_index(finder, error));
    }
    if (fixes_n && !finder->has_n) {
        fmpz_set_ui(finder->claim->n, sequence->series.fixed);
    } else if (fixes_n && !fmpz_equal_ui(finder->claim->n, sequence->series.fixed)) {
        return FAIL_HERE(error, finder, "%s is about the polygon with %" PRIu64 " sides",
                         sequence->id, sequence->series.fixed);
    }
    TRY(complete_k(finder, error));
    if (finder->has_k && fmpz_abs_fits_ui(finder->claim->n)) {
        group->series.index = INDEX_K;
        fmpz_set_ui(finder->claim->index, finder->claim->k);
    } else if (finder->has_k) {
        return FAIL_HERE(error, finder, "a cut polygon cannot have that many sides");
    }
    if (finder->has_own_index && sequence != NULL && sequence->is_direct &&
        sequence->quantity == group->quantity && group->series.index == sequence->series.index) {
        group->sequence = sequence;
        group->running = is_running(finder);
    }
    if (group->running) {
        fmpz_zero(finder->claim->n);
    }
    return CT_OK;
}

/* Whether the row speaks of the sequence's terms, in the sequence's own n and k. */
static bool names_term(const Finder *finder, const Sequence *sequence)
{
    return finder->group->quantity == sequence->quantity && lacks_class(finder) &&
           !finder->reader->request->has_index && !has_column(finder, ROLE_N) &&
           !has_column(finder, ROLE_CAPITAL_N) && !has_column(finder, ROLE_HALF) &&
           !has_column(finder, ROLE_K) &&
           (sequence_is_table(sequence) || !has_column(finder, ROLE_SMALL_K));
}

static ct_status find_term(Finder *finder, const Sequence *sequence, ct_error *error)
{
    const RowKeys *keys = finder->keys;
    finder->group->sequence = sequence;
    const Role role = has_column(finder, ROLE_SMALL_N) ? ROLE_SMALL_N : ROLE_INDEX;
    if (!has_column(finder, ROLE_SMALL_K)) {
        if (keys->cells[role] == NULL) {
            return supply_index(finder, error);
        }
        TRY(read_size(finder, keys->cells[role], error));
        return take(finder, INDEX_N, true, column_name(finder, role).text, error);
    }
    if (keys->cells[role] == NULL || keys->cells[ROLE_SMALL_K] == NULL) {
        return FAIL_HERE(error, finder, "a term of %s needs both n and k", sequence->id);
    }
    buffer_print(finder->manner, "each is T(n,k); ");
    TRY(read_size(finder, keys->cells[role], error));
    fmpz_set(finder->claim->n, finder->value);
    TRY(read_size(finder, keys->cells[ROLE_SMALL_K], error));
    fmpz_set(finder->claim->class_k, finder->value);
    return CT_OK;
}

static ct_status find(Finder *finder, ct_error *error)
{
    const Sequence *sequence = finder->definition->sequence;
    if (sequence != NULL && !sequence->is_direct) {
        if (names_term(finder, sequence)) {
            return find_term(finder, sequence, error);
        }
        /* Under a formula such as tiles+n, a column of "regions" could be either. */
        if (!sequence->has_series || sequence->quantity == QUANTITY_FORMULA) {
            return FAIL_HERE(error, finder,
                             "%s is %s of %s: head its terms 'n' and 'a(n)', or pass another "
                             "drawing and --quantity",
                             sequence->id, sequence->formula, sequence->drawing);
        }
    }
    TRY(read_columns(finder, error));
    if (series_has_sizes(&finder->reader->request->series)) {
        TRY(find_sizes(finder, error));
    } else if (finder->has_n || finder->has_k) {
        return FAIL_HERE(error, finder, "this row has a size, which --%s does not take",
                         finder->reader->request->series.family->options[0]->name);
    }
    if (quantity_is_table(finder->group->quantity) && !finder->group->running &&
        lacks_class(finder) && finder->keys->cells[ROLE_SMALL_K] == NULL) {
        return FAIL_HERE(error, finder, "%s needs a column 'k'",
                         quantity_name(finder->group->quantity));
    }
    return CT_OK;
}

ct_status row_size_find(Claim *claim, ClaimGroup *group, Buffer *manner, RowKeys *keys,
                        const Definition *definition, const Reader *reader, ct_error *error)
{
    Finder finder = {claim, group, manner, keys, definition, .reader = reader};
    const ct_status status = find(&finder, error);
    fmpz_clear(finder.value);
    return status;
}
