/* Reads a log of version 1.  Only the drawing and the point lines are parsed.  Every other line
 * follows from them, so it is written afresh and compared as text, and its numbers cannot overflow.
 */
#include "verify.h"

#include <inttypes.h>
#include <string.h>

enum {
    SHORT_LINE = 128 /* holds any line of three numbers */
};

/* The next line must be the pattern, with the next of the numbers for each #. */
static void expect(Reader *reader, const char *pattern, const uint64_t *numbers)
{
    char expected[SHORT_LINE] = "";
    for (int length = 0; *pattern != '\0'; pattern++) {
        length += *pattern == '#' ? sprintf(expected + length, "%" PRIu64, *numbers++)
                                  : sprintf(expected + length, "%c", *pattern);
    }
    next_line(reader);
    if (strcmp(reader->text, expected) != 0) {
        stop(EXIT_REJECTED, "line %" PRIu64 ": the lines above call for '%s'", reader->line,
             expected);
    }
}

/* Marks the steps of the rule.  Returns t modulo N for times:t, and otherwise 1. */
static int take_rule(Reader *reader, Drawing *drawing)
{
    const int n = drawing->sides;
    if (take(reader, "times:")) {
        const bool negative = take(reader, "-");
        const uint64_t factor = take_number(reader);
        require(reader, !negative || factor != 0, "0 has no sign");
        return (n + (negative ? -1 : 1) * (int)(factor % (uint64_t)n)) % n;
    }
    if (take(reader, "steps:")) {
        uint64_t last = 0;
        do {
            const uint64_t step = take_number(reader);
            require(reader, step > last, "the steps must rise from 1 up");
            const int s = (int)(step % (uint64_t)n);
            drawing->has_step[s] = drawing->has_step[(n - s) % n] = true;
            last = step;
        } while (take(reader, ","));
        return 1;
    }
    const bool parallel = take(reader, "parallel");
    const bool all = !parallel && take(reader, "all");
    require(reader, parallel || all || take(reader, "no-diameters"), "unknown rule");
    for (int s = 1; s < n; s++) {
        drawing->has_step[s] = parallel ? n % 2 == 1 || s % 2 == 1 : all || 2 * s != n;
    }
    return 1;
}

static void read_drawing(Reader *reader, Log *log)
{
    next_line(reader);
    const uint64_t sides = take_field(reader, "drawing sides=", "expected 'drawing sides='");
    require(reader, sides >= 3 && sides <= MAX_SIDES, "the sides must number from 3 to 10000");
    require(reader, take(reader, " chords="), "expected ' chords='");
    require(reader, strlen(reader->at) <= MAX_RULE, "the rule is too long");
    memcpy(log->rule, reader->at, strlen(reader->at) + 1);
    log->drawing = (Drawing){.sides = (int)sides};
    const int factor = take_rule(reader, &log->drawing);
    require(reader, *reader->at == '\0', "text after the rule");
    drawing_build(&log->drawing, factor);
    algebra_init(&log->algebra, (int)sides);
}

/* Check 3: takes the chords of a point line, and proves that they meet off the centre. */
static List take_list(Reader *reader, Log *log)
{
    const int n = log->drawing.sides;
    List list = {0};
    int diameters = 0;
    do {
        require(reader, list.length < MAX_CHORDS, "more than 7 chords");
        const uint64_t a = take_number(reader);
        const uint64_t b = take_field(reader, "-", "expected a chord A-B");
        require(reader, take(reader, " "), "expected a space, then a chord or the copies");
        require(reader, a < b && b < (uint64_t)n, "a chord A-B needs A < B < N");
        const Chord chord = {(int)a, (int)b};
        require(reader, drawing_has(&log->drawing, chord.a, chord.b), "a chord is not drawn");
        for (int i = 0; i < list.length; i++) {
            const Chord other = list.chords[i];
            require(reader, other.a < chord.a, "the chords are out of order");
            require(reader, chord.a < other.b && other.b < chord.b, "two chords do not cross");
        }
        diameters += 2 * (chord.b - chord.a) == n;
        require(reader, diameters < 2, "two diameters; the centre has no point line");
        if (list.length >= 2) {
            require(reader, algebra_concur(&log->algebra, list.chords[0], list.chords[1], chord),
                    "the chords do not meet at one point");
        }
        list.chords[list.length++] = chord;
    } while (!take(reader, "x"));
    require(reader, list.length >= 3, "fewer than 3 chords");
    return list;
}

/* Check 4.  Adds the copies to crossings[k], for a point on k chords. */
static void read_point(Reader *reader, Log *log, uint64_t *crossings)
{
    next_line(reader);
    require(reader, strspn(reader->at, "0123456789") > 0, "expected a point line, as line 6 says");
    const List list = take_list(reader, log);
    List standard = {0};
    const uint64_t copies = (uint64_t)list_standardise(&standard, &list, &log->drawing);
    require(reader, list_compare(&list, &standard) == 0, "not the standard list of its class");
    require(reader, take_number(reader) == copies, "wrong number of copies");
    require(reader, *reader->at == '\0', "text after the copies");
    require(reader, log->length == 0 || list_compare(&log->points[log->length - 1].list, &list) < 0,
            "the list is repeated or out of order");
    log->points = reserve(log->points, &log->capacity, log->length + 1, sizeof *log->points);
    log->points[log->length++] = (Point){.list = list, .found = false};
    crossings[list.length] += copies;
}

/* Check 7.  Before check 6, lists may overlap, and so claim more pairs than there are. */
static void read_totals(Reader *reader, Log *log, uint64_t *crossings)
{
    const Drawing *drawing = &log->drawing;
    const uint64_t n = (uint64_t)drawing->sides;
    expect(reader, "drawn chords=# pairs=#", (uint64_t[]){drawing->chords, drawing->pairs});
    crossings[drawing->diameters] += drawing->diameters >= 3;
    crossings[2] = drawing->pairs;
    for (uint64_t k = 3; k <= n; k++) {
        const uint64_t pairs = crossings[k] * (k * (k - 1) / 2);
        require(reader, pairs <= crossings[2], "the point lines take more pairs than there are");
        crossings[2] -= pairs;
    }
    uint64_t points = 0;
    uint64_t cuts = 0;
    for (uint64_t k = 2; k <= n; k++) {
        if (crossings[k] > 0) {
            expect(reader, "crossings chords=# points=#", (uint64_t[]){k, crossings[k]});
        }
        points += crossings[k];
        cuts += k * crossings[k];
    }
    log->vertices = n + points;
    log->edges = drawing->chords + cuts;
    log->tiles = 1 + log->edges - log->vertices;
    expect(reader, "vertices # + # = #", (uint64_t[]){n, points, log->vertices});
    expect(reader, "edges # + # = #", (uint64_t[]){drawing->chords, cuts, log->edges});
    expect(reader, "tiles 1 + # - # = #", (uint64_t[]){log->edges, log->vertices, log->tiles});
}

void log_read(Log *log, Reader *reader)
{
    read_drawing(reader, log);

    const char *form = "expected 'claim vertices=V edges=E tiles=F'";
    next_line(reader);
    const uint64_t vertices = take_field(reader, "claim vertices=", form);
    const uint64_t edges = take_field(reader, " edges=", form);
    const uint64_t tiles = take_field(reader, " tiles=", form);
    require(reader, *reader->at == '\0', form);

    const uint64_t turn = (uint64_t)log->drawing.turn;
    const uint64_t order = 2 * (uint64_t)log->drawing.sides / turn;
    expect(reader, "symmetry turn=# order=#", (uint64_t[]){turn, order});
    expect(reader, "centre diameters=#", &log->drawing.diameters);

    form = "expected 'listed classes=L'";
    next_line(reader);
    const uint64_t classes = take_field(reader, "listed classes=", form);
    require(reader, *reader->at == '\0', form);
    uint64_t crossings[MAX_SIDES + 1] = {0};
    for (log->length = 0; log->length < classes;) {
        read_point(reader, log, crossings);
    }

    read_totals(reader, log, crossings);
    if (vertices != log->vertices || edges != log->edges || tiles != log->tiles) {
        stop(EXIT_REJECTED, "line 3: the claim differs from the totals below it");
    }
    read_end(reader);
}
