#include "claims/heading.h"

#include "base/memory.h"
#include "claims/a_number.h"
#include "family/families.h"
#include "text/words.h"

enum {
    MAX_WORDS = 8,
    MAX_HEADING_LENGTH = 120
};

/* Other words for the names that the families and the catalogue have. */
static const struct {
    const char *name, *spellings;
    uint64_t class_k;
} SYNONYMS[] = {
    {"sides", "side|nsides|2n|n 2n|2n n|corners|n gon|ngon", 0},
    {"cut", "cuts|parts|cut k|parts k|k cut|k parts", 0},
    {"chords", "rule|chord rule|drawing", 0},
    {"extend", "extended", 0},
    {"vertices", "vertex|vertexes|verts|nodes|points|v|nv|nvertices", 0},
    {"edges", "edge|line segments|e|ne|nedges", 0},
    {"tiles",
     "tile|regions|region|faces|face|cells|pieces|f|r|nf|ntiles|nfaces|nregions|"
     "interior regions|interior faces|interior tiles|inner faces",
     0},
    {"crossings",
     "crossing|crossing points|interior points|interior vertices|"
     "interior intersections|interior intersection points|interior crossings",
     0},
    {"crossings-by-chords", "multiplicities", 0},
    {"tiles-by-sides", "by sides", 0},
    {"tiles-by-sides", "pentagons", 5},
    {"tiles-by-sides", "hexagons", 6},
    {"tiles-by-sides", "heptagons", 7},
    {"tiles-by-sides", "octagons", 8},
    {"quadrilaterals", "quads", 0},
    {"per_sector", "tiles per sector", 0},
    {"central", "central tile", 0},
};

static const char *const ROLES[] = {
    [ROLE_IGNORED] = "engine|checked by|convention",
    [ROLE_HALF] = "half|half sides|n/2|n n/2|sides/2|n sides/2",
    [ROLE_INDEX] = "index|size|order",
    [ROLE_SMALL_K] = "k",
    [ROLE_OEIS] = "oeis|oeis id|oeis sequence|sequence",
    [ROLE_QUANTITY_NAME] = "quantity",
    [ROLE_TERM] = "a n|t n k|term|terms",
    [ROLE_VALUE] = "value|values|claimed",
};

static const char FILLERS[] =
    "number|num|no|nr|of|the|total|count|counts|bounded|finite|exact|polygon|computed|counted|"
    "published|reported|paper|my|mine|our|ours|float|expected";

/* One of these anywhere in a heading that names no count, or else nothing but the next two. */
static const char UNITS[] =
    "time|timing|runtime|elapsed|duration|seconds|second|secs|sec|ms|milliseconds|minutes|hours|"
    "cpu|memory|ram|rss|bytes|kb|mb|gb|kib|mib|gib|ratio|percent|%|tolerance|epsilon|threshold|"
    "precision|digits|iterations|threads|timestamp";
static const char OTHER_NUMBERS[] = "id|row|run|job|seed|version|date|year|page|pages|figure|fig|"
                                    "table|start|iteration|cores|bits|tol|eps|mean|average";
static const char OTHER_WORDS[] = "note|notes|comment|comments|remark|remarks|source|reference|ref|"
                                  "name|label|title|description|author|status|method|program|file|"
                                  "query|greeting";

/* In a qualifier, these change what is counted. */
static const char MODIFIERS[] =
    "interior|inner|inside|internal|exterior|outer|outside|external|boundary|unbounded|infinite|"
    "per|all|only|with|without|including|incl|excluding|excl|plus|minus|mod|modulo|sum|cumulative|"
    "difference|diff|error|max|min|log|orbits|distinct|symmetry|diagonals|diameters|thousands|"
    "millions|odd|even|mean|average";

typedef struct {
    Span items[MAX_WORDS + 1];
    size_t count;    /* more than MAX_WORDS where there are too many */
    bool says_count; /* among the fillers, which are left out */
} Words;

bool heading_is_filler(Span word)
{
    return span_is_among(word, FILLERS);
}

Heading heading_for(Role role, const char *text)
{
    return (Heading){span_of(text), .role = role};
}

bool headings_mean_alike(const Heading *a, const Heading *b)
{
    return a->role == b->role && a->quantity == b->quantity && a->option == b->option &&
           a->class_k == b->class_k;
}

/* Letters and digits make words, and so do signs that could change the meaning, as in "F/N". */
static bool is_in_word(char c)
{
    return !is_blank(c) && strchr("#$*`_.,:;=()[]{}|\"'-\\", c) == NULL;
}

static void split_words(Words *words, Span text)
{
    words->count = 0;
    words->says_count = false;
    for (const char *at = text.start; at < text.end && words->count <= MAX_WORDS;) {
        Span word = {at, at};
        while (word.end < text.end && is_in_word(*word.end)) {
            word.end++;
            /* "numTiles" is two words. */
            if (word.end < text.end && word.end[-1] >= 'a' && is_letter(*word.end) &&
                *word.end < 'a') {
                break;
            }
        }
        at = MAX(word.end, at + 1);
        ANumber number;
        Span rest = word;
        if (heading_is_filler(word)) {
            words->says_count |= span_starts_with(word, "count") || span_is(word, "number");
        } else if (!span_is_empty(word) && !a_number_next(&number, &rest)) {
            words->items[words->count++] = word;
        }
    }
}

/* Whether the words are the name, which may have hyphens or underscores for blanks. */
static bool spells(Span words, const char *name)
{
    for (; name != NULL && *name != '\0' && !span_is_empty(words); name++, words.start++) {
        if (*words.start != (*name == '-' || *name == '_' ? ' ' : *name) && *words.start != *name) {
            return false;
        }
    }
    return name != NULL && *name == '\0' && span_is_empty(words);
}

static bool look_up_name(Heading *heading, Span name)
{
    Quantity quantity = heading->quantity;
    for (size_t i = 0; quantity_at(&quantity, i); i++) {
        if (spells(name, quantity_name(quantity))) {
            heading->role = ROLE_QUANTITY;
            heading->quantity = quantity;
            return true;
        }
    }
    const Family *family = NULL;
    for (size_t i = 0; (family = families_at(i)) != NULL; i++) {
        if (spells(name, family->n_name) || spells(name, family->k_name)) {
            heading->role = spells(name, family->n_name) ? ROLE_N : ROLE_K;
            heading->k_name = heading->role == ROLE_K ? family->k_name : NULL;
            return true;
        }
    }
    for (size_t i = 0; (heading->option = families_option(i)) != NULL; i++) {
        if (spells(name, heading->option->name)) {
            heading->role = ROLE_OPTION;
            return true;
        }
    }
    return false;
}

static bool look_up(Heading *heading, const Span *words, size_t count)
{
    char text[2 * MAX_HEADING_LENGTH + 1] = "";
    char *end = text;
    for (size_t i = 0; i < count; i++) {
        for (const char *c = words[i].start; c < words[i].end; c++) {
            *end++ = lower_case(*c);
        }
        *end++ = i + 1 < count ? ' ' : '\0';
    }
    const Span name = span_of(text);
    for (size_t i = 0; i < LENGTH(ROLES); i++) {
        if (ROLES[i] != NULL && span_is_among(name, ROLES[i])) {
            heading->role = (Role)i;
            return true;
        }
    }
    for (size_t i = 0; i < LENGTH(SYNONYMS); i++) {
        if (span_is_among(name, SYNONYMS[i].spellings)) {
            heading->class_k = SYNONYMS[i].class_k;
            return look_up_name(heading, span_of(SYNONYMS[i].name));
        }
    }
    const uint64_t sides = strtoul(text, &end, 10);
    if (is_digit(*text) && sides >= 3 && span_is_among(span_of(end), " gons| sided| sided tiles")) {
        heading->class_k = sides;
        return look_up_name(heading, span_of("tiles-by-sides"));
    }
    /* A bare n has a meaning of its own, whatever a family calls its sizes. */
    return !span_is(name, "n") && look_up_name(heading, name);
}

/* The n of "F(n)", "F_N", "n_tiles" and "sides N" adds nothing. */
static bool is_idle_n(const Span *word, Span text, Role role)
{
    const bool is_attached = (word->start > text.start && strchr("(_{", word->start[-1]) != NULL) ||
                             (word->end < text.end && (*word->end == '_' || is_letter(*word->end)));
    return span_is_among(*word, "n|2n") &&
           (is_attached || role == ROLE_N || role == ROLE_HALF || role == ROLE_INDEX);
}

/* A known heading, with up to two words at its ends that only repeat it, as in "tiles F(N)". */
static bool interpret(Heading *heading, const Span *words, size_t count, size_t depth)
{
    if (look_up(heading, words, count)) {
        return true;
    }
    for (size_t first = 0; first < 2 && count >= 2 && depth < 2; first++) {
        const Span *odd = first == 0 ? &words[count - 1] : &words[0];
        Heading main = *heading;
        Heading echo = *heading;
        if (interpret(&main, words + first, count - 1, depth + 1) &&
            (is_idle_n(odd, heading->text, main.role) ||
             (look_up(&echo, odd, 1) && headings_mean_alike(&echo, &main)))) {
            *heading = main;
            return true;
        }
    }
    return false;
}

static Aside aside_of(const Words *words)
{
    size_t units = 0;
    size_t numbers = 0;
    size_t prose = 0;
    for (size_t i = 0; i < words->count; i++) {
        Heading alone = {0};
        if (look_up(&alone, &words->items[i], 1) && role_is_claim(alone.role)) {
            return ASIDE_NONE;
        }
        units += span_is_among(words->items[i], UNITS);
        numbers += span_is_among(words->items[i], OTHER_NUMBERS);
        prose += span_is_among(words->items[i], OTHER_WORDS);
    }
    if (units > 0 && !words->says_count) {
        return ASIDE_NUMBERS;
    }
    return words->count == 0 || units + numbers + prose < words->count ? ASIDE_NONE
           : prose > 0                                                 ? ASIDE_WORDS
                                                                       : ASIDE_NUMBERS;
}

static Heading read_unqualified(Span text)
{
    Heading heading = {.text = text};
    Words words;
    split_words(&words, text);
    ANumber number;
    const bool has_number = a_number_next(&number, &text);
    heading.sequence = has_number ? a_number_sequence(number) : NULL;
    const bool is_n = words.count == 1 && span_is(words.items[0], "n");
    if (has_number && (words.count == 0 || is_n)) {
        heading.role = heading.sequence != NULL ? ROLE_SEQUENCE : ROLE_UNKNOWN;
    } else if (is_n) {
        heading.role = *words.items[0].start == 'N' ? ROLE_CAPITAL_N : ROLE_SMALL_N;
    } else if (words.count == 0) {
        heading.role = words.says_count ? ROLE_VALUE : ROLE_UNKNOWN;
    } else if (words.count <= MAX_WORDS && (!has_number || heading.sequence != NULL) &&
               !interpret(&heading, words.items, words.count, 0)) {
        heading.aside = aside_of(&words);
    }
    return heading;
}

/* Whether the words only say whose counts these are. */
static bool is_attribution(Span qualifier)
{
    Words words;
    split_words(&words, qualifier);
    ANumber number;
    bool is_plain = words.count <= MAX_WORDS && !a_number_next(&number, &qualifier);
    for (size_t i = 0; is_plain && i < words.count; i++) {
        const Span word = words.items[i];
        const bool is_initial = word.end < qualifier.end && *word.end == '.';
        is_plain = !span_is_among(word, MODIFIERS) && !span_is_among(word, UNITS) &&
                   span_up_to(word, "+/^<>").end == word.end &&
                   (is_initial || read_unqualified(word).role == ROLE_UNKNOWN);
    }
    return is_plain;
}

/* A count with its source: "tiles (Mathar)", "tiles [3]", "tiles, 2009" or "Mathar's tiles". */
static Heading read_qualified(Span text)
{
    for (const char *at = text.end - 1; at > text.start; at--) {
        const Span before = {text.start, at};
        const Span after = {at, text.end};
        const bool is_owner = span_starts_with(after, "'s ");
        if (is_owner || (strchr("([", *at) != NULL && strchr(")]", text.end[-1]) != NULL) ||
            span_starts_with(after, ", ") || span_starts_with(after, " - ") ||
            span_starts_with(after, " from ")) {
            Heading heading = read_unqualified(is_owner ? (Span){at + 3, text.end} : before);
            if (role_is_claim(heading.role) && is_attribution(is_owner ? before : after)) {
                heading.text = text;
                return heading;
            }
        }
    }
    return (Heading){.text = text};
}

/* Markup and blanks do not count.  Letter case does only in a heading of one letter. */
static bool is_same_text(Span a, Span b)
{
    static const char markup[] = " \t\n$*`{}\\";
    const char fold = span_length(a) == 1 ? '\0' : 'a' - 'A';
    while (!span_is_empty(a) || !span_is_empty(b)) {
        if (!span_is_empty(a) && strchr(markup, *a.start) != NULL) {
            a.start++;
        } else if (!span_is_empty(b) && strchr(markup, *b.start) != NULL) {
            b.start++;
        } else if (span_is_empty(a) || span_is_empty(b) ||
                   (*a.start++ | fold) != (*b.start++ | fold)) {
            return false;
        }
    }
    return true;
}

Heading heading_read(const Glossary *glossary, Span text)
{
    for (size_t i = 0; glossary != NULL && i < glossary->length; i++) {
        if (is_same_text(glossary->entries[i].text, text)) {
            Heading heading = glossary->entries[i];
            heading.text = text;
            return heading;
        }
    }
    if (span_length(text) > MAX_HEADING_LENGTH || span_is_empty(text)) {
        return (Heading){.text = text};
    }
    const Heading heading = read_unqualified(text);
    return heading.role != ROLE_UNKNOWN || heading.aside != ASIDE_NONE ? heading
                                                                       : read_qualified(text);
}

ct_status glossary_parse(Glossary *glossary, const char *const *texts, ct_error *error)
{
    size_t count = 0;
    while (texts != NULL && texts[count] != NULL) {
        count++;
    }
    TRY(ALLOCATE(glossary->entries, count, error));
    for (size_t i = 0; i < count; i++) {
        const char *equals = strrchr(texts[i], '=');
        const Span name = span_trim((Span){texts[i], equals == NULL ? texts[i] : equals});
        const Span meaning = span_trim(span_of(equals == NULL ? "" : equals + 1));
        Heading entry = span_is(meaning, "none")
                            ? (Heading){.role = ROLE_IGNORED, .aside = ASIDE_BY_WISH}
                            : heading_read(NULL, meaning);
        entry.text = name;
        if (span_is_empty(name) || entry.role == ROLE_UNKNOWN) {
            return FAIL(error, CT_ERROR_INPUT,
                        "--column takes a heading, '=' and then a count such as tiles, a size such "
                        "as sides, or none; not '%.60s'",
                        texts[i]);
        }
        for (size_t j = 0; j < i; j++) {
            if (is_same_text(glossary->entries[j].text, name) &&
                !headings_mean_alike(&glossary->entries[j], &entry)) {
                return FAIL(error, CT_ERROR_INPUT, "--column gives '%s' two meanings",
                            span_excerpt(name).text);
            }
        }
        glossary->entries[glossary->length++] = entry;
    }
    return CT_OK;
}
