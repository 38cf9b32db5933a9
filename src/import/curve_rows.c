#include "import/curve_rows.h"

#include "base/memory.h"
#include "import/curve_parts.h"
#include "import/signs.h"
#include "text/cells.h"
#include "text/words.h"

/* Moves past a word such as "circle" or "Arc:". */
static CurveKind take_word(Span *rest)
{
    const CurveKind word = curve_kind_named(span_take_name(rest));
    return span_is_empty(*rest) || span_skip(rest, ":") || char_in(*rest->start, " \t,;|([{")
               ? word
               : CURVE_NONE;
}

/* It must name a centre, and a radius or a kind.  Among blanks or in a comment, any other word
 * makes it prose. */
static void take_header(CurveHeader *header, Table *table, Node *line)
{
    CurveHeader found = {.line = line};
    CurveParts parts = {0};
    const bool is_remark = line->kind == NODE_REMARK;
    const char separator = (char)(is_remark ? cells_separator(line->text) : line->separator);
    Span rest = is_remark ? line->text : (Span){0};
    for (; found.width < LENGTH(found.names); found.width++) {
        const Span name =
            is_remark ? cell_take(&rest, separator, NULL) : header_name(line, found.width);
        if (span_is_empty(name) &&
            (is_remark || separator == ' ' ? span_is_empty(rest)
                                           : found.width >= line->descendants)) {
            break;
        }
        curve_parts_add(&parts, found.names[found.width] = name, name);
    }
    if ((parts.given & PARTS_CENTRE) != PARTS_CENTRE ||
        ((is_remark || separator == ' ') && !span_is_empty(parts.stranger)) ||
        (is_remark && (parts.kind != CURVE_NONE || (table->heading != NULL && !line->after_gap)))) {
        return;
    }
    Header straight;
    header_of_line(&straight, line, false);
    const bool names_segments = straight.length > 2 || straight.wkt_column != SIZE_MAX;
    if ((parts.given >> PART_KIND & 1) != 0 ||
        ((parts.given >> PART_RADIUS & 1) != 0 && !names_segments)) {
        found.parts = parts.given;
        *header = found;
        *table = (Table){.end = table->end};
        if (!names_segments) {
            node_use(line);
        }
    }
}

/* `word` is the kind that starts the row, if any. */
static ct_status read_under_header(Polylines *polylines, CurveHeader *header, const Table *table,
                                   Node *row, CurveKind word)
{
    const Wording wording = wording_of_row(row);
    const bool has_kind = (header->parts >> PART_KIND & 1) != 0;
    const size_t start = !has_kind && word != CURVE_NONE && row->descendants > header->width;
    const size_t width = row->descendants - start;
    if (width < header->width && wording.words > 0 && wording.numbers <= 2 && !wording.has_pair) {
        return CT_OK; /* a title */
    }
    CurveParts parts = {.kind = has_kind ? CURVE_NONE : start > 0 ? word : CURVE_CIRCLE};
    for (size_t i = 0; i < MIN(width, header->width); i++) {
        curve_parts_add(&parts, header->names[i], row[1 + start + i].text);
    }
    const bool fits = width == header->width || (width < header->width && row->separator != ' ');
    const bool is_named = (curve_needs(parts.kind) & ~header->parts) == 0;
    header->has_words |= word != CURVE_NONE;
    if (table->heading == NULL && is_total_row(row, NULL, 0)) {
        node_use(row);
        return importer_warn(polylines->importer, row, "skipped as a row of totals");
    }
    if (fits && parts.kind != CURVE_NONE &&
        (is_named || (parts.kind != CURVE_SEGMENT && width == header->width))) {
        return curve_parts_draw(polylines, row, &parts);
    }
    /* A header with no radius may be one of polylines, whose rows have kinds of their own. */
    if (word != CURVE_NONE || (table->heading != NULL && (header->parts >> PART_RADIUS & 1) == 0)) {
        return CT_OK;
    }
    if (table->heading != NULL || wording.words > 0 || !(header->has_words || row->after_gap)) {
        return REFUSE(polylines->importer, row,
                      "the row is no circle, arc or segment as the header names them%s",
                      table->heading == NULL ? "; a polyline needs an empty line above it" : "");
    }
    header->line = header->has_words ? header->line : NULL;
    return CT_OK;
}

/* As in "circle cx=0 cy=0 r=1". */
static ct_status read_keyed(Polylines *polylines, Node *row, CurveKind word, Span after_word)
{
    CurveParts parts = {.kind = word};
    FOR_CHILDREN (cell, row) {
        const Span text = cell == row + 1 && word != CURVE_NONE ? after_word : cell->text;
        const Span name = span_up_to(text, "=");
        curve_parts_add(&parts, span_trim(name),
                        name.end < text.end ? span_trim((Span){name.end + 1, text.end}) : text);
    }
    if (parts.kind == CURVE_NONE && parts.given == curve_needs(CURVE_CIRCLE)) {
        parts.kind = CURVE_CIRCLE;
    }
    return parts.kind == CURVE_NONE || parts.kind == CURVE_SEGMENT ||
                   (parts.given & PARTS_CENTRE) == 0
               ? CT_OK
               : curve_parts_draw(polylines, row, &parts);
}

/* The kind fixes how many numbers there are, so separators may be mixed freely.  Brackets may stand
 * round points; `depth` counts those that are open. */
static ct_status add_numbers(CurveParts *parts, int64_t *depth, Polylines *polylines, Node *row,
                             Span rest)
{
    static const char after_number[] = " \t\",;|)]}";
    Importer *importer = polylines->importer;
    const ExpressionStyle style = {.numbers.decimal_comma = polylines->decimal_comma};
    polylines_note_commas(polylines, row, rest);
    for (size_t separators = 0; !span_is_empty(rest);) {
        const Part part = curve_parts_next(parts);
        const char c = *rest.start;
        Span after = rest;
        const ct_status status =
            char_in(c, after_number)
                ? CT_OK
                : expression_take(&after, style, (Evaluator){0}, &importer->error);
        if (after.start > rest.start && part != PART_UNKNOWN && separators < 2 &&
            (span_is_empty(after) || char_in(*after.start, after_number))) {
            curve_parts_set(parts, part, rest, (Span){rest.start, after.start});
            rest = after;
            separators = 0;
        } else if (char_in(c, " \t\",;|") || (part % 2 == 0 && char_in(c, ")]}")) ||
                   (part % 2 == 0 && part < PART_RADIUS && char_in(c, "([{"))) {
            separators += char_in(c, ",;|");
            *depth += char_in(c, "([{") - char_in(c, ")]}");
            rest.start++;
        } else if (part != PART_RADIUS || !(span_skip(&rest, "r=") || span_skip(&rest, "r = "))) {
            return status == CT_OK || part == PART_UNKNOWN
                       ? curve_refuse(importer, row, parts->kind)
                       : importer_locate(importer, row, status);
        }
    }
    return CT_OK;
}

static ct_status read_in_order(Polylines *polylines, Node *row, CurveKind word, Span after_word)
{
    CurveParts parts = {.kind = word};
    int64_t depth = 0;
    polylines->line = row->line;
    /* In plain text a formula may run across cells. */
    Span line = row->text;
    const bool is_plain = char_in(row->separator, " \t,;|") && take_word(&line) == word;
    TRY(add_numbers(&parts, &depth, polylines, row, is_plain ? line : after_word));
    for (const Node *cell = row + 2; !is_plain && cell < node_end(row); cell++) {
        TRY(span_is_empty(cell->text) ? REFUSE(polylines->importer, row, "a cell is empty")
                                      : add_numbers(&parts, &depth, polylines, row, cell->text));
    }
    return depth == 0 ? curve_parts_draw(polylines, row, &parts)
                      : REFUSE(polylines->importer, row, "the brackets do not match");
}

/* Whether the header of segments has room for the row, with its first cell as a name. */
static bool is_named_segment(const Table *table, const Node *row)
{
    const Header *header = &table->header;
    const size_t width = row->descendants - table->has_labels;
    return table->heading != NULL && width <= header->width &&
           (header->wkt_column != SIZE_MAX || ((table->has_labels || header->columns[0] > 0) &&
                                               width > header->columns[header->length - 1]));
}

/* A row with no header of curves to say what its cells are. */
static ct_status read_after_word(Polylines *polylines, const Table *table, Node *row,
                                 CurveKind word, Span after_word)
{
    const Wording wording = wording_of_row(row);
    const bool is_other = word == CURVE_SEGMENT ? table->heading != NULL || wording.numbers <= 2 ||
                                                      span_find(row->text, "=") != NULL
                                                : wording.numbers <= 2 && !wording.has_pair;
    if (!is_other && !is_named_segment(table, row)) {
        return read_in_order(polylines, row, word, after_word);
    }
    if (is_other || !span_is_empty(after_word)) {
        return CT_OK;
    }
    return wording.numbers == (size_t)__builtin_popcount(curve_needs(word))
               ? REFUSE(polylines->importer, row,
                        "the row may be a curve, or a polyline as the header says: name the "
                        "columns type,x,y,r,x1,y1,x2,y2, or remove the header")
               : curve_warn_of_name(polylines->importer, row);
}

ct_status curve_rows_read(Polylines *polylines, CurveHeader *header, Table *table, Node *row)
{
    header->line = table->heading == NULL || table->heading == header->line ? header->line : NULL;
    if (row->kind == NODE_REMARK) {
        take_header(header, table, row);
        return CT_OK;
    }
    if (row->descendants == 0 || (header->line == NULL && starts_expression(row[1].text))) {
        return CT_OK;
    }
    Span rest = row[1].text;
    const CurveKind word = take_word(&rest);
    TRY(span_find(row->text, "=") == NULL ? CT_OK : read_keyed(polylines, row, word, rest));
    if (!row->is_used && wording_of_row(row).numbers == 0) {
        take_header(header, table, row);
    } else if (!row->is_used && header->line != NULL) {
        TRY(read_under_header(polylines, header, table, row, word));
    }
    return row->is_used || word == CURVE_NONE ? CT_OK
                                              : read_after_word(polylines, table, row, word, rest);
}
