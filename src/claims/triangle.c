/* A table of the OEIS laid out in rows.  See docs/guide/audit.md, "Triangles". */
#include <inttypes.h>

#include "base/memory.h"
#include "claims/runs.h"
#include "claims/table.h"
#include "text/words.h"

typedef struct {
    char text[sizeof "18446744073709551615"];
} Digits;

static Node number_cell(Digits *digits, uint64_t value, uint32_t line)
{
    (void)snprintf(digits->text, sizeof digits->text, "%" PRIu64, value);
    return (Node){span_of(digits->text), .line = line};
}

/* Whether the line is "n\k 3 4 5", above a row of numbers. */
static bool lists_classes(const PageLine *line, const PageLine *end)
{
    if (line->kind != LINE_ROW || line->length < 3 || line + 1 == end ||
        !line[1].starts_with_number || line->numbers + 1 != line->length) {
        return false;
    }
    const Span corner = line->cells->text;
    return span_is_empty(corner) ||
           (char_in(*corner.start, "nNk") && char_in(corner.end[-1], "nNk"));
}

static Span take_digits(Span *rest)
{
    const Span digits = span_take_digits(rest);
    *rest = span_trim(*rest);
    return digits;
}

/* The first k in a line such as "n\k | 3 4 5", whose cells are not the columns; or 0. */
static uint64_t class_in_ruler(const PageLine *line)
{
    Span rest = line->text;
    return span_skip(&rest, "n\\k") || span_skip(&rest, "n/k")
               ? strtoul(rest.start + strspn(rest.start, " |"), NULL, 10)
               : 0;
}

typedef struct {
    Span label; /* the 5 of "5:", "n=5:", "Row 5:" or "5 |"; or empty */
    Span terms; /* empty where the line is no row of a triangle */
} TriangleRow;

static TriangleRow row_of(const PageLine *line)
{
    Span rest = line->kind == LINE_ROW && line->separator != IN_BRACKETS ? line->text : span_of("");
    TriangleRow row = {.terms = rest};
    (void)(span_skip(&rest, "n=") || span_skip(&rest, "n = ") || span_skip(&rest, "row "));
    const Span label = take_digits(&rest);
    if (!span_is_empty(label) && (span_skip(&rest, ":") || span_skip(&rest, "|"))) {
        row = (TriangleRow){label, span_trim(rest)};
    }
    if (!is_digit(span_first(row.terms)) ||
        strspn(row.terms.start, "0123456789,;. \t") < span_length(row.terms)) {
        row.terms.end = row.terms.start;
    }
    return row;
}

/* Whether the lines have different lengths, and start with numbers that count up. */
static bool starts_with_indices(const PageLine *first, const PageLine *end)
{
    bool is_ragged = false;
    for (const PageLine *line = first; line < end; line++) {
        if (line->length < 2 || line->text.end[-1] == ',' || !looks_numeric(line->cells->text) ||
            strtoul(line->text.start, NULL, 10) !=
                strtoul(first->text.start, NULL, 10) + (size_t)(line - first)) {
            return false;
        }
        is_ragged |= line->length != first->length;
    }
    return is_ragged;
}

/* Only these marks tell a triangle from a b-file or a data line. */
static bool is_marked(TriangleRow row)
{
    const char *semicolon = span_find(row.terms, ";");
    Span after_first = row.terms;
    (void)take_digits(&after_first);
    return (semicolon != NULL &&
            (semicolon + 1 == row.terms.end || span_find(row.terms, ",") != NULL)) ||
           (!span_is_empty(row.label) && !span_is_empty(after_first));
}

const PageLine *triangle_find(bool *is_found, const Reader *reader, const PageLine *first,
                              const PageLine *end)
{
    const PageLine *line = first;
    *is_found = lists_classes(first, end);
    const uint64_t first_class = *is_found ? 0 : class_in_ruler(first);
    if (*is_found) {
        for (line++; line < end && line->starts_with_number; line++) {
        }
    } else {
        for (line += first_class > 0; line < end && !span_is_empty(row_of(line).terms); line++) {
            *is_found |= is_marked(row_of(line));
        }
        *is_found = *is_found || starts_with_indices(first, line);
    }
    Titles titles = reader->titles;
    Definition definition;
    uint64_t first_k = 0;
    uint64_t end_k = 0;
    *is_found = *is_found &&
                definition_find(&definition, &titles, reader->request, &reader->tree->text, 0,
                                NULL) == CT_OK &&
                definition.sequence != NULL && sequence_is_table(definition.sequence) &&
                sequence_columns(&first_k, &end_k, definition.sequence,
                                 definition.sequence->first_n, NULL) == CT_OK &&
                (first_class == 0 || first_class == first_k);
    return line;
}

static ct_status read_grid(Reader *reader, const PageLine *header, const PageLine *end,
                           ct_error *error)
{
    for (const PageLine *line = header + 1; line < end; line++) {
        if (line->length > header->length) {
            return FAIL_ON(error, reader, line->node->line,
                           "this row is longer than the row of k above it");
        }
        for (size_t i = 1; i < line->length; i++) {
            TRY(table_add_row(reader, (Node *[]){line->cells, &header->cells[i], &line->cells[i]},
                              error));
        }
    }
    node_use(header->node);
    return CT_OK;
}

/* Where the next term stands. */
typedef struct {
    Span label; /* of its row, or empty */
    uint64_t row, column;
    size_t first_claim; /* of its row */
    bool is_slanted;    /* the rows are the antidiagonals of an array */
} Position;

static ct_status find_place(uint64_t *n, uint64_t *k, Position *position, const Sequence *sequence,
                            ct_error *error)
{
    const bool is_labelled = !span_is_empty(position->label);
    uint64_t end = 0;
    do {
        *n = is_labelled ? strtoul(position->label.start, NULL, 10)
                         : sequence->first_n + position->row;
        TRY(sequence_columns(k, &end, sequence, *n, error));
        /* A row with no terms has no line. */
        position->row += *k == end;
    } while (*k == end && !is_labelled && position->row < TABLE_MAX_WIDTH);
    const bool k_falls = position->is_slanted && sequence->layout == LAYOUT_N_RISING;
    const uint64_t rest = position->row - position->column;
    *n = !position->is_slanted ? *n : sequence->first_n + (k_falls ? position->column : rest);
    *k += k_falls ? rest : position->column;
    return CT_OK;
}

static ct_status add_term(Reader *reader, Position *position, Node term, ct_error *error)
{
    const Sequence *sequence = reader->table.definition.sequence;
    if (position->is_slanted &&
        (position->column > position->row || !span_is_empty(position->label))) {
        return FAIL_ON(error, reader, term.line,
                       "these may be rows or antidiagonals of %s: write lines 'n k T(n,k)'",
                       sequence->id);
    }
    uint64_t row = 0;
    uint64_t column = 0;
    TRY(find_place(&row, &column, position, sequence, error));
    position->column++;
    Digits digits[2];
    Node n = span_is_empty(position->label) ? number_cell(&digits[0], row, term.line)
                                            : (Node){position->label, .line = term.line};
    Node k = number_cell(&digits[1], column, term.line);
    if (span_is_empty(position->label) && reader->request->sizes.count > 0) {
        return FAIL_ON(error, reader, term.line,
                       "--sizes cannot number the rows of a triangle: start each with its n, as in "
                       "5: 10, 0, 1");
    }
    return table_add_row(reader, (Node *[]){&n, &k, &term}, error);
}

/* A row with no gap also claims that no later k occurs. */
static ct_status end_row(Reader *reader, Position *position, ct_error *error)
{
    Audit *audit = reader->audit;
    const Sequence *sequence = reader->table.definition.sequence;
    if (sequence_ends_with_zeros(sequence) && position->column > 0 &&
        audit->claim_count - position->first_claim == position->column) {
        Claim *closer = NULL;
        TRY(audit_add_claim(&closer, audit, error));
        claim_copy_drawing(closer, closer - 1);
        closer->closes_list = true;
        closer->listed = (uint32_t)position->column;
    }
    *position = (Position){.row = position->row + (position->column > 0),
                           .first_claim = audit->claim_count,
                           .is_slanted = position->is_slanted};
    return CT_OK;
}

/* A row ends at a semicolon. */
static ct_status read_terms(Reader *reader, Position *position, Span terms, uint32_t line,
                            ct_error *error)
{
    while (!span_is_empty(terms)) {
        Span term = span_up_to(terms, ",; \t");
        terms.start = term.end + (term.end < terms.end);
        const bool ends_row = term.end < terms.end && *term.end == ';';
        term.end -= span_length(term) > 1 && term.end[-1] == '.' && is_digit(term.end[-2]);
        TRY(span_is_empty(term) ? CT_OK
                                : add_term(reader, position, (Node){term, .line = line}, error));
        TRY(ends_row ? end_row(reader, position, error) : CT_OK);
    }
    return CT_OK;
}

ct_status triangle_read(Reader *reader, const PageLine **at, const PageLine *end, ct_error *error)
{
    const PageLine *first = *at;
    *at = end;
    TRY(table_open_headless(reader, (TableForm){"triangle", .line = first->node->line}, 3, error));
    if (lists_classes(first, end)) {
        return read_grid(reader, first, end, error);
    }
    const bool has_indices = starts_with_indices(first, end);
    Position position = {.first_claim = reader->audit->claim_count};
    for (const PageLine *line = first; line < end; line++) {
        TriangleRow row = row_of(line);
        if (has_indices && span_is_empty(row.label)) {
            row.label = take_digits(&row.terms);
        }
        /* A row of an array is never one term long. */
        if (position.row + position.column == 0) {
            const Span terms = span_up_to(row.terms, ";");
            position.is_slanted = reader->table.definition.sequence->layout != LAYOUT_ROWS &&
                                  span_up_to(terms, ", \t").end + 1 >= terms.end;
        }
        /* It also ends with its line, unless a comma carries it on.  The last may be cut short. */
        if (line > first && (!span_is_empty(row.label) || line[-1].text.end[-1] != ',')) {
            TRY(end_row(reader, &position, error));
        }
        position.label = span_is_empty(row.label) ? position.label : row.label;
        TRY(read_terms(reader, &position, row.terms, line->node->line, error));
        node_use(line->node);
    }
    return CT_OK;
}
