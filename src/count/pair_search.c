#include "count/pair_search.h"

#include "base/memory.h"
#include "geometry/strokes/predicates.h"

void pair_search_clear(PairSearch *search)
{
    Crossers *crossers = &search->crossers;
    free(crossers->strokes);
    for (size_t i = 0; i < LENGTH(crossers->residues); i++) {
        free(crossers->residues[i]);
    }
    free(crossers->numerators);
    free(crossers->denominators);
    free(search->doubtful);
    free(search->probes.items);
    repeats_clear(&search->repeats);
    *search = (PairSearch){0};
}

static ct_status make_room(PairSearch *search, const SegmentSet *set, ct_error *error)
{
    const size_t room = set->strokes.length + set->point_count + PAIR_SLACK;
    Crossers *crossers = &search->crossers;
    pair_search_clear(search);
    TRY(ALLOCATE(crossers->strokes, room, error));
    for (size_t i = 0; i < LENGTH(crossers->residues); i++) {
        TRY(ALLOCATE(crossers->residues[i], room, error));
    }
    TRY(ALLOCATE(crossers->numerators, room, error));
    TRY(ALLOCATE(crossers->denominators, room, error));
    return ALLOCATE(search->doubtful, room, error);
}

static inline Chord line_of(const PairSearch *search, const PairTable *table, uint32_t crosser)
{
    const size_t strokes = table->set->strokes.length;
    return crosser < strokes ? table->strokes[crosser] : search->probes.items[crosser - strokes];
}

static void add_crosser(PairSearch *search, const PairTable *table, uint32_t crosser)
{
    Crossers *crossers = &search->crossers;
    int32_t residues[3];
    pair_table_residues(residues, table, line_of(search, table, crosser));
    for (size_t i = 0; i < 3; i++) {
        crossers->residues[i][crossers->length] = residues[i];
    }
    crossers->strokes[crossers->length++] = crosser;
}

static bool parts_ends(const SegmentSet *set, Chord line, Chord stroke)
{
    const int side = points_side(set, line, stroke.from);
    return side != 0 && side == -points_side(set, line, stroke.to);
}

/* A meeting at an end is at a listed point, so it is no crossing. */
static bool cross(const SegmentSet *set, Chord a, Chord b)
{
    if (chords_share_an_end(a, b)) {
        return false;
    }
    return set->extended ? points_turn(set, a, b) != 0
                         : parts_ends(set, a, b) && parts_ends(set, b, a);
}

static ct_status find_listed(PairSearch *search, const PairTable *table, Chord stroke,
                             const PairBase *base, ct_error *error)
{
    const SegmentSet *set = table->set;
    /* A polygon numbers its points round its border, and a list along every line. */
    const Range range = set->extended || set->polygon_sides != 0
                            ? (Range){0, (uint32_t)set->point_count}
                            : (Range){stroke.from, stroke.to + 1};
    const uint32_t doubts =
        table->kernel->pairs->sift_points(search->doubtful, table->points, range, base);
    search->probes.length = 0;
    for (uint32_t i = 0; i < doubts; i++) {
        const uint32_t point = search->doubtful[i];
        if (points_side(set, stroke, point) == 0) {
            TRY(chord_list_add(&search->probes, (Chord){point, point}, error));
        }
    }
    return CT_OK;
}

ct_status pair_search_meet(PairSearch *search, const PairTable *table, uint32_t base, Range range,
                           ct_error *error)
{
    TRY(search->doubtful == NULL ? make_room(search, table->set, error) : CT_OK);
    const PairBase image = pair_table_base(table, base);
    search->crossers.length = 0;
    const uint32_t doubts = table->kernel->pairs->sift(&search->crossers, search->doubtful,
                                                       table->blocks, range, &image);
    search->sifted = search->crossers.length;
    for (uint32_t i = 0; i < doubts; i++) {
        if (cross(table->set, table->strokes[base], table->strokes[search->doubtful[i]])) {
            add_crosser(search, table, search->doubtful[i]);
        }
    }
    return find_listed(search, table, table->strokes[base], &image, error);
}

void pair_search_join(Components *components, const PairSearch *search, const PairTable *table,
                      uint32_t base)
{
    const uint32_t own = table->strokes[base].from;
    for (size_t i = 0; i < search->probes.length; i++) {
        components_join(components, own, search->probes.items[i].from);
    }
    for (uint32_t i = 0; i < search->crossers.length; i++) {
        components_join(components, own, table->strokes[search->crossers.strokes[i]].from);
    }
}

/* A crossing at a listed point shows by meeting that point's probe.  Only whole lines can cross at
 * the ends of the base. */
static void add_probes(PairSearch *search, const PairTable *table, Chord base)
{
    const SegmentSet *set = table->set;
    const Chord crosser = table->strokes[search->crossers.strokes[0]];
    const uint32_t aside = points_side(set, base, crosser.from) != 0 ? crosser.from : crosser.to;
    for (uint32_t i = 0; i < search->probes.length; i++) {
        Chord *probe = &search->probes.items[i];
        probe->to = aside;
        if (set->extended || (probe->from != base.from && probe->from != base.to)) {
            add_crosser(search, table, (uint32_t)set->strokes.length + i);
        }
    }
}

typedef struct {
    Tally *tally;
    PairSearch *search;
    const PairTable *table;
    Range orbit;
    uint32_t mates_left, others_left; /* of the orbit and beyond it, in no pencil so far */
} Grouping;

static ct_status tally_points(const Grouping *grouping, uint32_t mates, uint32_t others,
                              uint64_t points, ct_error *error)
{
    const uint64_t copies = grouping->orbit.end - grouping->orbit.first;
    return tally_add(grouping->tally, (TallyEntry){1 + mates + others, 1 + mates, points * copies},
                     error);
}

/* Moves to the front the lines that meet the base where the first does, and tallies that point.
 * Only the exact test puts two lines together. */
static ct_status take_pencil(uint32_t *taken, Grouping *grouping, uint32_t *lines, uint32_t length,
                             ct_error *error)
{
    const PairTable *table = grouping->table;
    const Chord base = table->strokes[grouping->orbit.first];
    const Chord first = line_of(grouping->search, table, lines[0]);
    uint32_t mates = 0;
    uint32_t probes = 0;
    uint32_t end = 0;
    for (uint32_t i = 0; i < length; i++) {
        const uint32_t line = lines[i];
        if (i == 0 ||
            lines_are_concurrent(table->set, base, first, line_of(grouping->search, table, line))) {
            lines[i] = lines[end];
            lines[end++] = line;
            mates += line < grouping->orbit.end;
            probes += line >= table->set->strokes.length;
        }
    }
    *taken = end;
    grouping->mates_left -= mates;
    grouping->others_left -= end - mates - probes;
    return tally_points(grouping, mates, end - mates - probes, probes == 0, error);
}

/* A line whose denominator the prime divides has no key, so it is compared with all the others. */
static ct_status take_keyless(Grouping *grouping, ct_error *error)
{
    Crossers *crossers = &grouping->search->crossers;
    uint32_t *lines = crossers->strokes;
    const uint32_t length = crossers->length;
    uint32_t at = 0;
    while (crossers->denominators[at] != 0) {
        at++;
    }
    const uint32_t keyless = lines[at];
    lines[at] = lines[0];
    lines[0] = keyless;
    TRY(take_pencil(&at, grouping, lines, length, error));
    for (crossers->length = 0; at < length; at++) {
        add_crosser(grouping->search, grouping->table, lines[at]);
    }
    return CT_OK;
}

static ct_status take_pencils(Grouping *grouping, ct_error *error)
{
    PairSearch *search = grouping->search;
    const Kernel *kernel = grouping->table->kernel;
    const PairBase base = pair_table_base(grouping->table, grouping->orbit.first);
    Repeats *repeats = &search->repeats;
    TRY(repeats_reserve(repeats, search->crossers.length, error));
    while (!kernel->pairs->make_keys(repeats->keys, &search->crossers, &base)) {
        TRY(take_keyless(grouping, error));
    }
    TRY(repeats_find(repeats, search->crossers.length, kernel, error));
    const uint64_t *found = repeats->found;
    uint32_t *lines = search->doubtful;
    for (size_t i = 0; i < repeats->found_length;) {
        const uint64_t key = found[i] >> 32;
        uint32_t length = 0;
        for (; i < repeats->found_length && found[i] >> 32 == key; i++) {
            lines[length++] = search->crossers.strokes[(uint32_t)found[i]];
        }
        for (uint32_t done = 0, taken = 0; done + 1 < length; done += taken) {
            TRY(take_pencil(&taken, grouping, lines + done, length - done, error));
        }
    }
    return CT_OK;
}

ct_status pair_search_tally(Tally *tally, PairSearch *search, const PairTable *table, Range orbit,
                            ct_error *error)
{
    const uint64_t listed = (uint64_t)search->probes.length * (orbit.end - orbit.first);
    TRY(tally_add_tally(tally, &(Tally){.listed_sightings = listed}, error));
    const Crossers *crossers = &search->crossers;
    if (crossers->length == 0) {
        return CT_OK;
    }
    uint32_t mates = 0;
    while (mates < search->sifted && crossers->strokes[mates] < orbit.end) {
        mates++;
    }
    for (uint32_t i = search->sifted; i < crossers->length; i++) {
        mates += crossers->strokes[i] < orbit.end;
    }
    Grouping grouping = {tally, search, table, orbit, mates, crossers->length - mates};
    add_probes(search, table, table->strokes[orbit.first]);
    TRY(crossers->length > 1 ? take_pencils(&grouping, error) : CT_OK);
    TRY(tally_points(&grouping, 1, 0, grouping.mates_left, error));
    return tally_points(&grouping, 0, 1, grouping.others_left, error);
}
