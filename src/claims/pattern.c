#include "claims/pattern.h"

#include <inttypes.h>

#include "base/memory.h"
#include "catalogue/catalogue.h"
#include "catalogue/terms.h"

enum {
    MAX_COLUMNS = 16,
    MAX_SAMPLE = 1000,
    MAX_SHIFT = 3,
    MAX_UNPLANNED_SEGMENTS = 300, /* where a guess cannot be timed ahead */
    MAX_UNPLANNED_SIZE = 24,
    MENDED_FOR_A_SLIP = 3, /* wrong claims that a guess must explain, for each that it misses */
    CLAIMS_FOR_A_SLIP = 10 /* after the first */
};

/* In estimated seconds, so that the outcome does not depend on the machine. */
static const double GUESS_BUDGET = 0.5;
static const double COLUMN_BUDGET = 4;

typedef struct {
    Sequence sequence; /* only its family and quantity, unless it is a table */
    int32_t shift;     /* added to the index */
    uint32_t excess;   /* added to the value */
    bool allows_no_slip;
} Guess;

typedef struct {
    Guess guess;
    size_t tried, mended, slips; /* claims: all, the wrong ones that fit, those that do not fit */
    const Claim *first_slip;
} Fit;

typedef struct {
    Audit *audit;
    const ClaimGroup *group;
    Series series;
    ct_options options;
    const Claim **claims; /* by rising index */
    size_t length;
    double seconds;
    Fit best; /* tried on no claim, until a guess fits */
} Search;

static int compare_indices(const void *left, const void *right)
{
    const Claim *a = *(const Claim *const *)left;
    const Claim *b = *(const Claim *const *)right;
    const int order = fmpz_cmp(a->index, b->index);
    return order != 0 ? order : COMPARE(a->order, b->order);
}

static bool is_enough(const Fit *fit)
{
    return fit->slips == 0 ? fit->mended >= 2 : fit->mended >= MENDED_FOR_A_SLIP * fit->slips;
}

/* Tries the claims until the budget ends.  False as soon as too many do not fit. */
static bool compare_column(Fit *fit, Search *search, Terms *terms, mpz_t index)
{
    const Guess *guess = &fit->guess;
    const size_t most_slips = guess->allows_no_slip || search->length <= MENDED_FOR_A_SLIP
                                  ? 0
                                  : 1 + search->length / CLAIMS_FOR_A_SLIP;
    double spent = 0;
    for (; fit->tried < MIN(search->length, MAX_SAMPLE); fit->tried++) {
        const Claim *claim = search->claims[fit->tried];
        fmpz_get_mpz(index, claim->index);
        (guess->shift < 0 ? mpz_sub_ui : mpz_add_ui)(index, index, (ulong)abs(guess->shift));
        double seconds = 0;
        if (mpz_sgn(index) < 0 || terms_admit(&seconds, terms, index, NULL) != CT_OK) {
            return false;
        }
        seconds = !guess->sequence.is_direct ? 0 : seconds - (search->group->running ? spent : 0);
        if (spent + seconds > GUESS_BUDGET || search->seconds + seconds > COLUMN_BUDGET) {
            break;
        }
        spent += seconds;
        search->seconds += seconds;
        const double before = terms->survey.seconds;
        const ct_status status = terms_get(terms, index, (Progress){0}, NULL);
        if (!guess->sequence.is_direct) {
            spent += terms->survey.seconds - before;
            search->seconds += terms->survey.seconds - before;
        }
        if (status != CT_OK) {
            return terms->survey.is_bounded && is_enough(fit);
        }
        mpz_add_ui(terms->value, terms->value, guess->excess);
        fmpz_get_mpz(index, claim->claimed);
        if (mpz_cmp(index, terms->value) == 0) {
            fit->mended += claim->verdict == VERDICT_WRONG;
        } else if (fit->slips++ == 0) {
            fit->first_slip = claim;
        }
        if (fit->slips > MIN(most_slips, 2 + fit->tried / CLAIMS_FOR_A_SLIP)) {
            return false;
        }
    }
    return is_enough(fit);
}

/* It is tried on no claim where the guess does not fit. */
static Fit fit_of(Search *search, Guess guess)
{
    Fit fit = {.guess = guess};
    Terms terms;
    terms_init(&terms, &guess.sequence, &search->options);
    if (!guess.sequence.is_direct) {
        terms.survey.bounds = (Bounds){MAX_UNPLANNED_SIZE, MAX_UNPLANNED_SEGMENTS};
    }
    mpz_t index;
    mpz_init(index);
    fit.tried = compare_column(&fit, search, &terms, index) ? fit.tried : 0;
    mpz_clear(index);
    terms_clear(&terms);
    return fit;
}

/* The first guess with the fewest slips is kept. */
static void try_guess(Search *search, Guess guess)
{
    if (search->best.tried > 0 && search->best.slips == 0) {
        return;
    }
    const Fit fit = fit_of(search, guess);
    if (fit.tried > 0 && (search->best.tried == 0 || fit.slips < search->best.slips)) {
        search->best = fit;
    }
}

static Guess guess_of(Series series, Quantity quantity)
{
    return (Guess){.sequence = sequence_of_series(series, quantity)};
}

/* The next sequence that is no table, and is direct if that is asked.  NULL past the last. */
static const Sequence *next_known(size_t *position, bool is_direct)
{
    const Sequence *known = NULL;
    while (*position < ct_sequence_count()) {
        if (catalogue_at(&known, (*position)++, NULL) == CT_OK && !sequence_is_table(known) &&
            (known->is_direct || !is_direct)) {
            return known;
        }
    }
    return NULL;
}

/* The other sequences of this drawing.  They are many and alike, so one is named only where it fits
 * without a slip, and alone. */
static void try_relatives(Search *search)
{
    Fit found = {0};
    size_t fits = 0;
    const Sequence *known = NULL;
    for (size_t i = 0; (known = next_known(&i, false)) != NULL;) {
        const Fit fit = series_draw_alike(&known->series, &search->series)
                            ? fit_of(search, (Guess){*known, .allows_no_slip = true})
                            : (Fit){0};
        if (fit.tried > 0 && fit.mended >= MENDED_FOR_A_SLIP) {
            found = fit;
            fits++;
        }
    }
    search->best = fits == 1 ? found : search->best;
}

static void try_shifts(Search *search, Guess guess, int32_t most)
{
    for (int32_t distance = 1; distance <= most; distance++) {
        guess.shift = distance;
        try_guess(search, guess);
        guess.shift = -distance;
        try_guess(search, guess);
    }
}

/* The plainest explanations come first. */
static void try_all(Search *search)
{
    const Quantity quantity = search->group->quantity;
    const Guess own = guess_of(search->series, quantity);
    if (search->series.index != INDEX_K && own.sequence.is_direct) {
        Guess halved = own;
        halved.sequence.series.index = search->series.index == INDEX_HALF ? INDEX_N : INDEX_HALF;
        try_guess(search, halved);
    }
    try_shifts(search, own, MAX_SHIFT);
    Quantity other = quantity;
    for (size_t i = 0; quantity_at(&other, i); i++) {
        if (quantity_is_counted(other)) {
            try_guess(search, guess_of(search->series, other));
        }
    }
    if (quantity == QUANTITY_TILES) {
        try_guess(search, (Guess){own.sequence, .excess = 1});
    }
    for (int pass = 0; pass < 3; pass++) {
        const Sequence *known = NULL;
        for (size_t i = 0; (known = next_known(&i, true)) != NULL;) {
            Guess guess = guess_of(known->series, known->quantity);
            Series *series = &guess.sequence.series;
            if (pass == 0) {
                try_guess(search, guess);
            } else if (pass == 2) {
                try_shifts(search, guess, 1);
            } else if (!series_has_k(series) && search->series.index != INDEX_K) {
                series->index = search->series.index;
                try_guess(search, guess_of(*series, quantity));
            }
        }
    }
}

static bool draw_alike_with_k(const Series *a, const Series *b)
{
    return series_draw_alike(a, b) && (!series_has_k(a) || a->fixed == b->fixed);
}

static const Sequence *sequence_like(const Sequence *model)
{
    const Sequence *known = NULL;
    for (size_t i = 0; (known = next_known(&i, true)) != NULL;) {
        if (known->quantity == model->quantity && known->series.index == model->series.index &&
            draw_alike_with_k(&known->series, &model->series)) {
            break;
        }
    }
    return known;
}

static void describe_fit(Buffer *text, const Search *search)
{
    const Guess *fit = &search->best.guess;
    const Series *series = &fit->sequence.series;
    const bool is_row = fit->sequence.drawing != NULL;
    const bool is_alike = is_row ? fit->shift != 0
                                 : draw_alike_with_k(series, &search->series) &&
                                       fit->sequence.quantity == search->group->quantity;
    const Sequence *known = sequence_like(&fit->sequence);
    if (is_row) {
        if (!is_alike) {
            buffer_print(text, "%s, the %s of %s", fit->sequence.id, fit->sequence.formula,
                         fit->sequence.drawing);
        }
    } else if (fit->excess > 0) {
        buffer_print(text, "if the outside of the polygon counts as a tile");
    } else if (is_alike && series->index != search->series.index) {
        buffer_print(text, series->index == INDEX_HALF
                               ? "if n was taken for N: the sizes are half the number of sides "
                                 "(--half)"
                               : "if N was taken for n: the sizes are the number of sides "
                                 "(--index sides)");
    } else if (!is_alike) {
        buffer_print(text, "%s%sthe %s of ", known == NULL ? "" : known->id,
                     known == NULL ? "" : ", ", quantity_name(fit->sequence.quantity));
        series_spell(text, series);
        buffer_print(text, "%s", series->index == INDEX_HALF ? " --half" : "");
    }
    if (fit->shift != 0) {
        static const char *const words[MAX_SHIFT] = {"one", "two", "three"};
        buffer_print(text, "%swith the index shifted by %s: what stands at i belongs at i %c %d",
                     is_alike ? "" : ", ", words[abs(fit->shift) - 1], fit->shift < 0 ? '-' : '+',
                     abs(fit->shift));
    }
}

static void report_fit(const Search *search)
{
    Buffer *text = &search->audit->patterns;
    ct_error start;
    error_record(&start, CT_OK, "%s:%" PRIu32, search->audit->name, search->claims[0]->line);
    const char *name = group_quantity_name(search->group);
    const Fit *fit = &search->best;
    if (fit->tried == search->length && fit->slips > 0) {
        buffer_print(text, "%s: the column of %s fits ", start.message, name);
    } else if (fit->tried == search->length) {
        buffer_print(text, "%s: the whole column of %s fits ", start.message, name);
    } else {
        buffer_print(text, "%s: as far as it was tried (%zu of %zu), the column of %s fits ",
                     start.message, fit->tried, search->length, name);
    }
    describe_fit(text, search);
    if (fit->slips > 0) {
        buffer_print(text, "; but %zu claim%s not, %son line %" PRIu32, fit->slips,
                     fit->slips == 1 ? " does" : "s do", fit->slips == 1 ? "" : "first ",
                     fit->first_slip->line);
    }
    buffer_print(text, "\n");
}

/* Whether the column is mostly wrong, and about one series. */
static bool gather_column(Search *search, uint32_t group)
{
    const Audit *audit = search->audit;
    size_t checked = 0;
    size_t wrong = 0;
    for (size_t i = 0; i < audit->claim_count; i++) {
        const Claim *claim = &audit->claims[i];
        if (claim->group != group || claim->verdict == VERDICT_BOUNDED) {
            continue;
        }
        const Series series = claim_series(audit, claim);
        if (search->length > 0 && !group_has_terms(search->group) &&
            series.fixed != search->series.fixed) {
            return false;
        }
        search->series = series;
        search->claims[search->length++] = claim;
        checked += claim_is_checked(claim);
        wrong += claim->verdict == VERDICT_WRONG;
    }
    qsort(search->claims, search->length, sizeof(const Claim *), compare_indices);
    return wrong >= 2 && 2 * wrong >= checked;
}

ct_status audit_find_patterns(Audit *audit, const ct_options *options, ct_error *error)
{
    const Claim **claims = calloc(audit->claim_count + 1, sizeof(const Claim *));
    if (claims == NULL) {
        return FAIL_MEMORY(error);
    }
    for (uint32_t i = 0; i < MIN(audit->group_count, MAX_COLUMNS); i++) {
        const ClaimGroup *group = &audit->groups[i];
        Search search = {audit, group, .options.threads = options->threads, .claims = claims};
        const bool is_table = group_has_terms(group) ? sequence_is_table(group->sequence)
                                                     : quantity_is_table(group->quantity);
        if (!series_has_sizes(&audit->request.series) || (is_table && !group->running) ||
            !gather_column(&search, i)) {
            continue;
        }
        if (group->running || group_has_terms(group)) {
            try_shifts(&search, (Guess){.sequence = *group->sequence}, MAX_SHIFT);
        } else {
            try_all(&search);
        }
        if (search.best.tried == 0 && !is_table) {
            try_relatives(&search);
        }
        if (search.best.tried > 0) {
            report_fit(&search);
        }
    }
    free(claims);
    return buffer_status(&audit->patterns, error);
}
