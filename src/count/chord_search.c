#include "count/chord_search.h"

#include "base/flint.h"
#include "base/memory.h"
#include "base/parallel.h"

enum {
    /* The most crossers that a thread lists at a time, on average. */
    LISTED_KEYS = 1 << 21
};

static Conjugation conjugation_by(uint32_t multiplier, uint32_t n)
{
    return (Conjugation){multiplier, multiplier * (UINT64_MAX / n + 1)};
}

/* One base {0, g} for each divisor g of N, and for each step m with gcd(m, N) = g, a unit u with
 * ug = m.  See docs/algorithms/chord-search.md, "Conjugation". */
static void plan_conjugate_bases(ChordSearch *search)
{
    const ChordSet *set = search->set;
    const uint32_t n = set->sides;
    Conjugation *next = search->conjugations;
    for (uint32_t divisor = 1; 2 * divisor < n; divisor++) {
        if (n % divisor != 0 || !set->has_step[divisor]) {
            continue;
        }
        Base *base = &search->bases[search->base_count++];
        *base = (Base){.orbit = {{0, divisor}, n}, .conjugations = next};
        const uint32_t period = n / divisor;
        for (uint32_t quotient = 1; 2 * quotient < period; quotient++) {
            if (n_gcd(period, quotient) == 1) {
                uint32_t unit = quotient;
                while (n_gcd(n, unit) != 1) {
                    unit += period;
                }
                *next++ = conjugation_by(unit, n);
                base->conjugation_count++;
            }
        }
    }
    search->windows = sum_table_windows(n, search->bipartite);
    search->units_per_base = search->windows / 2 + 1;
}

static void plan_listed_bases(ChordSearch *search)
{
    const ChordSet *set = search->set;
    search->conjugations[0] = conjugation_by(1, set->sides);
    uint64_t crossers = set->chord_count;
    if (set->has_step != NULL && !search->extended) {
        crossers = 0;
        for (size_t i = 0; i < set->orbit_count; i++) {
            crossers += 2 * (uint64_t)set->orbits[i].chord.to;
        }
    }
    for (size_t i = 0; i < set->orbit_count; i++) {
        if (!chord_is_diameter(set->orbits[i].chord, set->sides)) {
            search->bases[search->base_count++] = (Base){set->orbits[i], search->conjugations, 1};
        }
    }
    search->windows = 1;
    while (crossers / search->windows > LISTED_KEYS) {
        search->windows *= 2;
    }
    search->units_per_base = search->windows;
}

ct_status chord_search_init(ChordSearch *search, const ChordSet *set, bool extended,
                            const ct_options *options, ct_error *error)
{
    const uint32_t filter_bits = options == NULL ? 0 : options->filter_bits;
    const uint32_t threads = parallel_threads(options);
    *search = (ChordSearch){
        .set = set,
        .extended = extended,
        .tabulated = set->kind != RULE_STEPS && set->kind != RULE_TIMES,
        .bipartite = set->kind == RULE_PARALLEL && set->sides % 2 == 0,
        .filter = {.sides = set->sides, .key_shift = filter_bits == 0 ? 0 : 32 - filter_bits},
    };
    if (filter_bits > 32) {
        return FAIL(error, CT_ERROR_INPUT, "the filter has at most 32 bits");
    }
    TRY(kernel_choose(&search->kernel, error));
    TRY(ALLOCATE(search->bases, set->orbit_count, error));
    TRY(ALLOCATE(search->conjugations, set->orbit_count, error));
    if (search->tabulated) {
        plan_conjugate_bases(search);
    } else {
        plan_listed_bases(search);
    }
    search->units = search->base_count * search->units_per_base;
    Filter *filter = &search->filter;
    TRY(root_log_init(&filter->key, set->sides, 0, threads, error));
    return root_log_init(&filter->window, set->sides, filter->key.prime, threads, error);
}

void chord_search_clear(ChordSearch *search)
{
    root_log_clear(&search->filter.key);
    root_log_clear(&search->filter.window);
    free(search->bases);
    free(search->conjugations);
    *search = (ChordSearch){0};
}

void chord_searcher_clear(ChordSearcher *searcher)
{
    sum_table_clear(&searcher->table);
    repeats_clear(&searcher->repeats);
    free(searcher->crossers.items);
    free(searcher->suspects.items);
    *searcher = (ChordSearcher){0};
}

static uint32_t line_log(const RootLog *log, Chord base, Chord line, uint32_t sides)
{
    return filter_term(log, base, line.from, sides) + filter_term(log, base, line.to, sides);
}

/* Lists the lines across the base that fall in the window, and their keys. */
static ct_status fill_from_list(uint32_t *length, ChordSearcher *searcher,
                                const ChordSearch *search, Chord base, uint32_t window,
                                ct_error *error)
{
    const Filter *filter = &search->filter;
    ChordList *lines = &searcher->crossers;
    lines->length = 0;
    for (size_t slice = 0; slice < chord_set_slices(search->set); slice++) {
        size_t kept = lines->length;
        TRY(search->extended ? chord_set_slice(lines, search->set, slice, error)
                             : chord_set_crossers(lines, search->set, base, slice, error));
        if (!search->extended && search->windows == 1) {
            continue;
        }
        for (size_t i = kept; i < lines->length; i++) {
            const Chord line = lines->items[i];
            if (!chords_share_an_end(line, base) &&
                line_log(&filter->window, base, line, filter->sides) % search->windows == window) {
                lines->items[kept++] = line;
            }
        }
        lines->length = kept;
    }
    TRY(repeats_reserve(&searcher->repeats, lines->length, error));
    *length = (uint32_t)lines->length;
    for (uint32_t i = 0; i < *length; i++) {
        searcher->repeats.keys[i] = line_log(&filter->key, base, lines->items[i], filter->sides)
                                    << filter->key_shift;
    }
    return CT_OK;
}

/* Splits lines with one key into pencils.  Only the exact test puts two lines together. */
static ct_status visit_pencils(ChordList *suspects, Pencil pencil, const ChordSearch *search,
                               PencilVisitor visit, void *context, ct_error *error)
{
    Chord *lines = suspects->items;
    for (size_t first = 0, end = 1; first < suspects->length; first = end++) {
        for (size_t i = end; i < suspects->length; i++) {
            const Chord line = lines[i];
            if (chords_are_concurrent(pencil.base->orbit.chord, lines[first], line,
                                      &search->set->order)) {
                lines[i] = lines[end];
                lines[end++] = line;
            }
        }
        if (end - first >= 2) {
            pencil.others = lines + first;
            pencil.length = (uint32_t)(end - first);
            TRY(visit(context, &pencil, error));
        }
    }
    return CT_OK;
}

ct_status chord_search_run(ChordSearcher *searcher, const ChordSearch *search, uint64_t unit,
                           PencilVisitor visit, void *context, ct_error *error)
{
    Pencil pencil = {.base = &search->bases[unit / search->units_per_base]};
    const Chord base = pencil.base->orbit.chord;
    const uint32_t window = (uint32_t)(unit % search->units_per_base);
    Repeats *repeats = &searcher->repeats;
    uint32_t length = 0;
    if (search->tabulated) {
        pencil.mirrored = 2 * window % search->windows != 0;
        TRY(sum_table_prepare(&searcher->table, &search->filter, base.to, search->bipartite,
                              error));
        TRY(sum_table_fill(&length, repeats, &searcher->table, window, search->kernel, error));
    } else {
        TRY(fill_from_list(&length, searcher, search, base, window, error));
    }
    TRY(repeats_find(repeats, length, search->kernel, error));

    const uint64_t *found = repeats->found;
    for (size_t i = 0; i < repeats->found_length; i++) {
        if (i == 0 || found[i] >> 32 != found[i - 1] >> 32) {
            searcher->suspects.length = 0;
        }
        const uint32_t position = (uint32_t)found[i];
        const Chord line = search->tabulated ? sum_table_line(&searcher->table, position)
                                             : searcher->crossers.items[position];
        if (!chords_are_parallel(base, line, search->set->sides) &&
            (!search->tabulated || chord_set_contains(search->set, line))) {
            TRY(chord_list_add(&searcher->suspects, line, error));
        }
        if (i + 1 == repeats->found_length || found[i] >> 32 != found[i + 1] >> 32) {
            TRY(visit_pencils(&searcher->suspects, pencil, search, visit, context, error));
        }
    }
    return CT_OK;
}
