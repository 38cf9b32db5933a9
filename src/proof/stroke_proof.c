#include "proof/stroke_proof.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "count/pair_search.h"

#define NO_STROKE UINT32_MAX

/* A polygon's strokes leave out the segments that lie within a side. */
static ct_status add_parts_of_sides(SegmentSet *set, uint32_t sides, ct_error *error)
{
    const uint32_t points = (uint32_t)set->point_count;
    for (uint32_t a = 0; a < points; a++) {
        const uint32_t parts = points / sides;
        for (uint32_t b = a + 1; b <= (a / parts + 1) * parts; b++) {
            TRY(chord_list_add(&set->strokes, chord_between(a, b % points), error));
        }
    }
    return CT_OK;
}

static int compare_joined(const void *a, const void *b)
{
    const Joined *left = a;
    const Joined *right = b;
    const int order = chord_compare(&left->stroke, &right->stroke);
    return order != 0 ? order : chord_compare(&left->segment, &right->segment);
}

ct_status stroke_proof_init(StrokeProof *proof, const ct_drawing *drawing, uint32_t filter_bits,
                            ct_error *error)
{
    *proof = (StrokeProof){0};
    SegmentSet *set = &proof->plan.set;
    TRY(drawing->build(set, drawing, error));
    if (drawing->sides != 0) {
        TRY(add_parts_of_sides(set, drawing->sides, error));
        TRY(normal_form_renumber(set, error));
    }
    set->extended = drawing->extended;
    proof->segment_count = set->strokes.length;
    TRY(ALLOCATE(proof->segments, proof->segment_count, error));
    TRY(point_images_make(set, filter_bits, error));
    TRY(normal_form_join(set, proof->segments, error));
    qsort(proof->segments, proof->segment_count, sizeof *proof->segments, compare_joined);
    return CT_OK;
}

void stroke_proof_clear(StrokeProof *proof)
{
    for (size_t i = 0; proof->tallies != NULL && i < proof->orbits.length; i++) {
        tally_clear(&proof->tallies[i]);
    }
    free(proof->tallies);
    free(proof->links);
    free(proof->segments);
    stroke_orbits_clear(&proof->orbits);
    segment_plan_clear(&proof->plan);
}

uint32_t stroke_proof_number(const StrokeProof *proof, Chord ends)
{
    return (uint32_t)chord_list_find(&proof->plan.set.strokes, ends);
}

typedef struct {
    StrokeProof *proof;
    PairTable table;
    PairSearch *searches; /* one for each thread */
    uint32_t *holders;    /* of each point: the first stroke that ends there, or NO_STROKE */
    Chord *strangers;     /* of each orbit: its base, and the least stroke met but not yet linked */
    ChordList forest;     /* pairs of strokes that meet */
    bool is_first_round;
} Search;

static bool are_linked(const Search *search, uint32_t a, uint32_t b)
{
    Components *components = &search->proof->plan.components;
    return b == NO_STROKE || components_find(components, a) == components_find(components, b);
}

static ct_status link_strokes(Search *search, uint32_t a, uint32_t b, ct_error *error)
{
    if (are_linked(search, a, b)) {
        return CT_OK;
    }
    components_unite(&search->proof->plan.components, a, b);
    return chord_list_add(&search->forest, (Chord){a, b}, error);
}

static ct_status link_common_ends(Search *search, ct_error *error)
{
    const SegmentSet *set = &search->proof->plan.set;
    memset(search->holders, 0xff, set->point_count * sizeof *search->holders);
    for (uint32_t i = 0; i < 2 * set->strokes.length; i++) {
        const Chord ends = set->strokes.items[i / 2];
        uint32_t *holder = &search->holders[i % 2 == 0 ? ends.from : ends.to];
        *holder = MIN(*holder, i / 2);
        TRY(link_strokes(search, i / 2, *holder, error));
    }
    return CT_OK;
}

static uint32_t stroke_image(const StrokeProof *proof, size_t generator, uint32_t stroke)
{
    const uint32_t *image = proof->orbits.generators[generator];
    const Chord ends = proof->plan.set.strokes.items[stroke];
    return stroke_proof_number(proof, chord_between(image[ends.from], image[ends.to]));
}

/* Links each base with its stranger, and then the images of all new links. */
static ct_status link_strangers(Search *search, ct_error *error)
{
    const StrokeProof *proof = search->proof;
    size_t done = search->forest.length;
    for (size_t i = 0; i < proof->orbits.length; i++) {
        TRY(link_strokes(search, search->strangers[i].from, search->strangers[i].to, error));
    }
    for (; done < search->forest.length; done++) {
        const Chord pair = search->forest.items[done];
        for (size_t i = 0; i < proof->orbits.generator_count; i++) {
            TRY(link_strokes(search, stroke_image(proof, i, pair.from),
                             stroke_image(proof, i, pair.to), error));
        }
    }
    return CT_OK;
}

/* Nothing is linked during a round, so its outcome does not depend on the threads. */
static ct_status search_orbit(void *context, uint32_t thread, uint64_t orbit, ct_error *error)
{
    const Search *search = context;
    StrokeProof *proof = search->proof;
    if (!search->is_first_round && search->strangers[orbit].to == NO_STROKE) {
        return CT_OK;
    }
    PairSearch *pairs = &search->searches[thread];
    const uint32_t base =
        stroke_proof_number(proof, proof->orbits.strokes[proof->orbits.starts[orbit]]);
    const Range all = {0, (uint32_t)proof->plan.set.strokes.length};
    TRY(pair_search_meet(pairs, &search->table, base, all, error));
    const size_t crossers = pairs->crossers.length;
    const bool is_connected = components_count(&proof->plan.components) == 1;
    uint32_t least = NO_STROKE;
    for (size_t i = 0; !is_connected && i < crossers + pairs->probes.length; i++) {
        const uint32_t met = i < crossers ? pairs->crossers.strokes[i]
                                          : search->holders[pairs->probes.items[i - crossers].from];
        least = met < least && !are_linked(search, base, met) ? met : least;
    }
    search->strangers[orbit] = (Chord){base, least};
    return search->is_first_round ? pair_search_tally(&proof->tallies[orbit], pairs, &search->table,
                                                      (Range){base, base + 1}, error)
                                  : CT_OK;
}

/* A stroke with one neighbour left links to it, and leaves the forest. */
static ct_status direct_links(uint32_t *links, uint32_t strokes, const ChordList *forest,
                              ct_error *error)
{
    uint32_t *degrees = NULL;
    TRY(ALLOCATE(degrees, strokes, error));
    for (size_t i = 0; i < forest->length; i++) {
        const Chord pair = forest->items[i];
        degrees[pair.from]++;
        degrees[pair.to]++;
        links[pair.from] ^= pair.to;
        links[pair.to] ^= pair.from;
    }
    for (uint32_t i = strokes; i-- > 0;) {
        for (uint32_t leaf = i; leaf >= i && degrees[leaf] == 1; leaf = links[leaf]) {
            degrees[leaf] = NO_STROKE;
            degrees[links[leaf]]--;
            links[links[leaf]] ^= leaf;
        }
    }
    for (uint32_t i = 0; i < strokes; i++) {
        links[i] = degrees[i] == 0 ? i : links[i];
    }
    free(degrees);
    return CT_OK;
}

static ct_status search_all(Search *search, uint32_t threads, uint32_t filter_bits,
                            Progress progress, ct_error *error)
{
    StrokeProof *proof = search->proof;
    const SegmentSet *set = &proof->plan.set;
    const uint32_t strokes = (uint32_t)set->strokes.length;
    TRY(stroke_orbits_find(&proof->orbits, set, error));
    TRY(components_init(&proof->plan.components, strokes, error));
    TRY(pair_table_init(&search->table, set, set->strokes.items, filter_bits, error));
    TRY(ALLOCATE(proof->tallies, proof->orbits.length, error));
    TRY(ALLOCATE(proof->links, strokes, error));
    TRY(ALLOCATE(search->holders, set->point_count, error));
    TRY(ALLOCATE(search->strangers, proof->orbits.length, error));
    TRY(link_common_ends(search, error));
    size_t before = 0;
    do {
        before = search->forest.length;
        TRY(parallel_for(proof->orbits.length, threads, search_orbit, search, progress, error));
        TRY(link_strangers(search, error));
        search->is_first_round = false;
        progress = progress_stage(progress, 1, 1, 1);
    } while (search->forest.length > before && search->forest.length < strokes - 1);
    return direct_links(proof->links, strokes, &search->forest, error);
}

/* See docs/proof-log-2.md, "What a checker must check". */
static ct_status add_orbits(Tally *total, const StrokeProof *proof, ct_error *error)
{
    for (size_t i = 0; i < proof->orbits.length; i++) {
        const uint64_t size = proof->orbits.starts[i + 1] - proof->orbits.starts[i];
        const Tally *tally = &proof->tallies[i];
        total->listed_sightings += size * tally->listed_sightings;
        for (size_t j = 0; j < tally->length; j++) {
            const TallyEntry entry = tally->entries[j];
            TRY(tally_add(total, (TallyEntry){entry.chords, entry.chords, size * entry.sightings},
                          error));
        }
    }
    return CT_OK;
}

ct_status stroke_proof_search(StrokeProof *proof, ct_counts *counts, const ct_drawing *drawing,
                              const ct_options *options, Progress progress, ct_error *error)
{
    const uint32_t threads = parallel_threads(options);
    Search search = {proof, .is_first_round = true};
    TRY(ALLOCATE(search.searches, threads, error));
    Tally total = {0};
    ct_status status = search_all(&search, threads, options->filter_bits, progress, error);
    status = status == CT_OK ? add_orbits(&total, proof, error) : status;
    if (status == CT_OK) {
        status = segment_plan_finish(counts, drawing, &proof->plan, &total, error);
    }
    tally_clear(&total);
    for (uint32_t i = 0; i < threads; i++) {
        pair_search_clear(&search.searches[i]);
    }
    free(search.searches);
    free(search.holders);
    free(search.strangers);
    free(search.forest.items);
    pair_table_clear(&search.table);
    return status;
}
