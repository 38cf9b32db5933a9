/* See docs/proof-log-2.md, "Grammar". */
#include "import/proof_log.h"

#include <inttypes.h>

#include "base/memory.h"
#include "exact/real_vector.h"
#include "import/log_field.h"
#include "text/span.h"

enum {
    MAX_STRETCH = 1000000,
    MAX_POINTS = 4000000,
    /* A short log can name a long point many times, and a list copies it each time. */
    MAX_MEBIBYTES = 2048
};

typedef struct {
    Span rest, line; /* what is left of the file, and of its current line */
    uint64_t line_number;
} Cursor;

typedef struct {
    Point point;
    uint64_t bytes;
    bool is_end;
} Listed;

typedef struct {
    Cursor at;
    Buffer digits;
    fmpz_t integer, powers[2];
    fmpq decimals[2];
    fmpz_poly_struct polynomials[2];
    slong degree;
    SegmentList *list;
    nf_elem_struct *units; /* as from log_field_new */
    Listed *points;
    size_t length, capacity;
    uint64_t bytes;
} Reader;

#define EXPECT(condition, error, what)                                                             \
    TRY((condition) ? CT_OK : FAIL(error, CT_ERROR_INPUT, "the proof log should have %s", what))

static bool take(Cursor *at, const char *word)
{
    const size_t length = strlen(word);
    const bool is_there =
        span_length(at->line) >= length && memcmp(at->line.start, word, length) == 0;
    at->line.start += is_there ? length : 0;
    return is_there;
}

/* Moves to the next line, and past the word if it begins so. */
static bool take_line(Cursor *at, const char *word)
{
    at->line = span_take_line(&at->rest);
    while (!span_is_empty(at->line) && char_in(at->line.end[-1], " \t\r")) {
        at->line.end--;
    }
    at->line_number++;
    return take(at, word);
}

static bool take_start(Cursor *at, const char *bytes, size_t size)
{
    *at = (Cursor){.rest = size == 0 ? span_of("") : (Span){bytes, bytes + size}};
    (void)take_line(at, "\xef\xbb\xbf");
    return take(at, "cyclotile-proof ");
}

static bool take_number(uint64_t *number, Cursor *at, uint64_t least, uint64_t most)
{
    const Span digits = span_take_digits(&at->line);
    *number = 0;
    for (const char *digit = digits.start; digit < digits.end && *number <= most; digit++) {
        *number = 10 * *number + (uint64_t)(*digit - '0');
    }
    return !span_is_empty(digits) && *number >= least && *number <= most;
}

/* Gives the number of digits, or 0. */
static size_t take_integer(fmpz_t integer, Reader *reader, size_t most)
{
    const Span digits = span_take_digits(&reader->at.line);
    const size_t length = span_length(digits);
    buffer_reset(&reader->digits);
    buffer_add(&reader->digits, digits.start, length <= most ? length : 0);
    return reader->digits.length > 0 && fmpz_set_str(integer, reader->digits.bytes, 10) == 0
               ? length
               : 0;
}

/* Into decimals[i], with 10^places in powers[i]. */
static bool take_decimal(Reader *reader, size_t i)
{
    fmpq *value = &reader->decimals[i];
    const bool is_negative = take(&reader->at, "-");
    if (take_integer(reader->integer, reader, LOG_MAX_DIGITS) == 0 || !take(&reader->at, ".")) {
        return false;
    }
    const size_t places = take_integer(fmpq_numref(value), reader, LOG_MAX_PLACES);
    fmpz_set_ui(reader->powers[i], 10);
    fmpz_pow_ui(reader->powers[i], reader->powers[i], places);
    fmpz_addmul(fmpq_numref(value), reader->integer, reader->powers[i]);
    fmpz_mul_si(fmpq_denref(value), reader->powers[i], is_negative ? -1 : 1);
    fmpq_canonicalise(value);
    return places > 0;
}

/* With powers below `above`. */
static bool take_polynomial(fmpz_poly_t polynomial, Reader *reader, uint64_t above)
{
    fmpz_poly_zero(polynomial);
    bool is_negative = take(&reader->at, "-");
    do {
        uint64_t power = 0;
        if (above == 0 || take_integer(reader->integer, reader, LOG_MAX_DIGITS) == 0 ||
            (take(&reader->at, "*t^") && !take_number(&power, &reader->at, 1, above - 1))) {
            return false;
        }
        fmpz_mul_si(reader->integer, reader->integer, is_negative ? -1 : 1);
        fmpz_poly_set_coeff_fmpz(polynomial, (slong)power, reader->integer);
        above = power;
        is_negative = take(&reader->at, "-");
    } while (is_negative || take(&reader->at, "+"));
    return true;
}

static ct_status read_field(Reader *reader, uint32_t stretch, ct_error *error)
{
    Cursor *at = &reader->at;
    fmpz_poly_struct *modulus = reader->polynomials;
    EXPECT(take_line(at, "field ") && take_polynomial(modulus, reader, LOG_MAX_DEGREE + 1) &&
               span_is_empty(at->line) && modulus->length > 1 &&
               fmpz_is_one(fmpz_poly_lead(modulus)),
           error, "'field' and a polynomial of degree 1 to 512 that begins with 1");
    reader->degree = fmpz_poly_degree(modulus);
    EXPECT(take_line(at, "root ") && take_decimal(reader, 0) && take(at, " ") &&
               take_decimal(reader, 1) && span_is_empty(at->line),
           error, "'root' and two decimals");
    return log_field_new(&reader->list, &reader->units, modulus, reader->decimals, stretch, error);
}

static ct_status spend(Reader *reader, uint64_t bytes, ct_error *error)
{
    reader->bytes += bytes;
    return reader->bytes >> 20 < MAX_MEBIBYTES
               ? CT_OK
               : FAIL(error, CT_ERROR_LIMIT, "the drawing passes the limit of %d MiB in memory",
                      MAX_MEBIBYTES);
}

/* From what the line has left in the reader.  False where `near` is wrong, which shows damage. */
static bool evaluate(nf_elem_t value, const Reader *reader, size_t axis)
{
    const RealField *field = &reader->list->field;
    const fmpz_poly_struct *polynomial = &reader->polynomials[axis];
    nf_elem_t term;
    fmpz_t units;
    nf_elem_init(term, field->nf);
    fmpz_init(units);
    for (slong i = 0; i < polynomial->length; i++) {
        nf_elem_scalar_mul_fmpz(term, reader->units + i, polynomial->coeffs + i, field->nf);
        nf_elem_add(value, value, term, field->nf);
    }
    nf_elem_scalar_div_fmpz(value, value, reader->integer, field->nf);
    nf_elem_set_fmpq(term, &reader->decimals[axis], field->nf);
    nf_elem_sub(term, term, value, field->nf);
    nf_elem_scalar_mul_fmpz(term, term, reader->powers[axis], field->nf);
    real_floor(units, term, field);
    const bool is_near = fmpz_bits(units) <= 1;
    fmpz_clear(units);
    nf_elem_clear(term, field->nf);
    return is_near;
}

static ct_status read_point(Reader *reader, ct_error *error)
{
    Cursor *at = &reader->at;
    const RealField *field = &reader->list->field;
    const uint64_t degree = (uint64_t)reader->degree;
    uint64_t number = 0;
    EXPECT(take_line(at, "point ") && take_number(&number, at, reader->length, reader->length),
           error, "the next point");
    EXPECT(take(at, " near=") && take_decimal(reader, 0) && take(at, ",") &&
               take_decimal(reader, 1) && take(at, " x=") &&
               take_polynomial(reader->polynomials, reader, degree) && take(at, " y=") &&
               take_polynomial(reader->polynomials + 1, reader, degree) && take(at, " w=") &&
               take_integer(reader->integer, reader, LOG_MAX_DIGITS) > 0 &&
               !fmpz_is_zero(reader->integer) && span_is_empty(at->line),
           error, "'near=X,Y x=POLYNOMIAL y=POLYNOMIAL w=W', below the field's degree, with W > 0");
    TRY(RESERVE(reader->points, reader->capacity, reader->length + 1, error));
    Listed *listed = &reader->points[reader->length++];
    Point *point = &listed->point;
    *listed = (Listed){0};
    point_init(point, field);
    EXPECT(evaluate(point->x, reader, 0) && evaluate(point->y, reader, 1), error,
           "the point's own coordinates after 'near'");
    real_mul(point->y, point->y, reader->units + degree, field);
    const slong bits = real_bits(point->x, field) + real_bits(point->y, field);
    listed->bytes = (uint64_t)((field->degree + 1) * (16 + bits / 64 * 8));
    return spend(reader, listed->bytes, error);
}

static ct_status read_stroke(Reader *reader, uint64_t stroke, ct_error *error)
{
    Cursor *at = &reader->at;
    const RealField *field = &reader->list->field;
    uint64_t a = 0;
    uint64_t b = 0;
    EXPECT(take_line(at, "stroke ") && take_number(&a, at, stroke, stroke) && take(at, " link=") &&
               take_number(&a, at, 0, SEGMENT_LIST_MAX_SEGMENTS),
           error, "the next stroke and its link");
    do {
        EXPECT(take(at, " ") && take_number(&a, at, 0, MAX_POINTS) && take(at, "-") &&
                   take_number(&b, at, a + 1, reader->length - 1),
               error, "segments A-B between its points, with A < B");
        Listed *from = &reader->points[a];
        Listed *to = &reader->points[b];
        EXPECT(!nf_elem_equal(from->point.x, to->point.x, field->nf) ||
                   !nf_elem_equal(from->point.y, to->point.y, field->nf),
               error, "two different points as the ends of a segment");
        from->is_end = to->is_end = true;
        TRY(spend(reader, from->bytes + to->bytes, error));
        TRY(segment_list_add(reader->list, &from->point, &to->point, error));
    } while (!span_is_empty(at->line));
    return CT_OK;
}

static ct_status read_drawing(Reader *reader, uint64_t points, uint64_t strokes, ct_error *error)
{
    Cursor *at = &reader->at;
    const uint64_t first_line = at->line_number + 1;
    while (reader->length < points) {
        TRY(read_point(reader, error));
    }
    for (uint64_t i = 0; i < strokes; i++) {
        TRY(read_stroke(reader, i, error));
    }
    while (take_line(at, "symmetry ") || take(at, "orbit ")) {
    }
    EXPECT(take(at, "end") && span_is_empty(at->line), error, "'symmetry', 'orbit' or 'end'");
    while (!span_is_empty(at->rest)) {
        EXPECT(take_line(at, "") && span_is_empty(at->line), error, "nothing after 'end'");
    }
    for (size_t i = 0; i < reader->length; i++) {
        at->line_number = first_line + i;
        EXPECT(reader->points[i].is_end, error, "a segment that ends at this point");
    }
    return CT_OK;
}

static ct_status read_log(Reader *reader, ct_error *error)
{
    Cursor *at = &reader->at;
    EXPECT(take(at, "version=2") && span_is_empty(at->line), error,
           "version=2; a whole log of version 1 is read only by 'cyclotile draw FILE'");
    while (take_line(at, "label ")) {
    }
    uint64_t stretch = 0;
    if (take(at, "stretch sine=")) {
        EXPECT(take_number(&stretch, at, 3, MAX_STRETCH) && span_is_empty(at->line), error,
               "a stretch from 3 to 1000000");
        (void)take_line(at, "");
    }
    uint64_t points = 0;
    uint64_t strokes = 0;
    EXPECT(take(at, "drawing points=") && take_number(&points, at, 2, MAX_POINTS) &&
               take(at, " strokes=") && take_number(&strokes, at, 1, SEGMENT_LIST_MAX_SEGMENTS),
           error, "'drawing points=P strokes=S', with 2 to 4000000 and 1 to 2000000 of them");
    const bool is_extended = take(at, " extended=yes");
    EXPECT((is_extended || take(at, " extended=no")) && span_is_empty(at->line), error,
           "'extended=yes' or 'extended=no'");
    EXPECT(take_line(at, "claim "), error, "its claim");
    TRY(read_field(reader, (uint32_t)stretch, error));
    reader->list->extended = is_extended;
    return read_drawing(reader, points, strokes, error);
}

bool proof_log_recognises(const char *bytes, size_t size)
{
    Cursor at;
    return take_start(&at, bytes, size);
}

ct_status proof_log_read(SegmentList **list, const char *bytes, size_t size, const char *name,
                         ct_error *error)
{
    Reader reader = {.decimals = {{0, 1}, {0, 1}}};
    ct_error cause;
    (void)take_start(&reader.at, bytes, size);
    ct_status status = read_log(&reader, &cause);
    status = reader.digits.failed ? FAIL_MEMORY(&cause) : status;
    for (size_t i = 0; i < reader.length; i++) {
        point_clear(&reader.points[i].point, &reader.list->field);
    }
    if (reader.units != NULL) {
        real_vector_clear(reader.units, reader.degree + 1, &reader.list->field);
    }
    for (size_t i = 0; i < 2; i++) {
        fmpz_poly_clear(&reader.polynomials[i]);
        fmpq_clear(&reader.decimals[i]);
        fmpz_clear(reader.powers[i]);
    }
    fmpz_clear(reader.integer);
    buffer_clear(&reader.digits);
    free(reader.points);
    *list = status == CT_OK ? reader.list : NULL;
    if (status != CT_OK) {
        segment_list_free(reader.list);
        return FAIL(error, status, "%s:%" PRIu64 ": %s", name, reader.at.line_number,
                    cause.message);
    }
    return CT_OK;
}

bool proof_log_read_polygon(uint64_t *sides, Buffer *rule, const char *bytes, size_t size)
{
    Cursor at;
    const bool is_polygon = take_start(&at, bytes, size) && take(&at, "version=1") &&
                            span_is_empty(at.line) && take_line(&at, "drawing sides=") &&
                            take_number(sides, &at, 0, UINT32_MAX) && take(&at, " chords=") &&
                            memchr(at.line.start, '\0', span_length(at.line)) == NULL;
    buffer_add(rule, at.line.start, is_polygon ? span_length(at.line) : 0);
    return is_polygon;
}
