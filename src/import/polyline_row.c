#include "import/polyline_row.h"

#include "base/memory.h"
#include "import/segment_lists.h"
#include "import/signs.h"

/* Moves to the next value, and gives the separator passed, ' ' for blanks alone, or '\0'. */
static char skip_gap(bool *has_hole, Span *rest)
{
    char gap = '\0';
    for (*has_hole = false; char_in(span_first(*rest), " \t\n,;|"); rest->start++) {
        const bool is_hard = !is_blank(*rest->start);
        *has_hole |= is_hard && gap > ' ';
        gap = (char)(is_hard ? *rest->start : MAX(gap, ' '));
    }
    return gap;
}

/* Whether the rest starts with the "000" of "1 000". */
static bool is_at_group(Span rest)
{
    const Span digits = span_take_digits(&rest);
    return span_length(digits) == 3 && digits.start[-1] == ' ' && is_digit(digits.start[-2]);
}

/* Separators may be mixed only so that they pair the numbers off, as in "0 0, 1 1". */
static ct_status push_line(Polylines *polylines, const Node *row, Span rest)
{
    Importer *importer = polylines->importer;
    char usual[2] = {0}; /* between points, and between x and y */
    bool has_hole = false;
    polylines_note_commas(polylines, row, rest);
    skip_gap(&has_hole, &rest);
    for (size_t count = 1;; count++) {
        TRY(polylines_take(polylines, row, &rest));
        const char gap = skip_gap(&has_hole, &rest);
        if (span_is_empty(rest)) {
            return CT_OK;
        }
        if (gap == '\0') {
            return REFUSE(importer, row, "expected an operator or a separator, but found '%s'",
                          span_excerpt(rest).text);
        }
        if (has_hole) {
            return REFUSE(importer, row, "a cell is empty");
        }
        if (char_in(row->separator, "\t;") && is_at_group(rest)) {
            return REFUSE(importer, row,
                          "a space may group thousands or divide two numbers: use one kind of "
                          "separator, and no grouping");
        }
        if ((usual[count % 2] != '\0' && usual[count % 2] != gap) ||
            (polylines->decimal_comma && gap == ',')) {
            return REFUSE(importer, row,
                          "the mixed separators do not divide the numbers into pairs x y: use one "
                          "kind, and decimal points");
        }
        usual[count % 2] = gap;
    }
}

/* The first cell such as "2 sqrt(3)", in a row that could be read with one number in each cell. */
static const Node *find_product(Node *row)
{
    const Node *product = NULL;
    if (row->separator == ' ' || row->descendants < 4 || row->descendants % 2 == 1) {
        return NULL;
    }
    FOR_CHILDREN (cell, row) {
        Span values[2];
        if (!is_value(cell->text, true)) {
            return NULL;
        }
        if (product == NULL && split_values(values, 2, cell->text) > 1 &&
            !char_in(*values[1].start, "+-")) {
            product = cell;
        }
    }
    return product;
}

ct_status polyline_row_read(Polylines *polylines, Node *row)
{
    Node *first = row + 1;
    while (first + 1 < node_end(row) && span_is_empty(first->text)) {
        first++;
    }
    const bool has_r_label =
        span_starts_with(first->text, "[") && span_find(first->text, ",]") != NULL;
    bool goes_by_cells = !char_in(row->separator, " \t,;|") || has_r_label;
    FOR_CHILDREN (cell, row) {
        goes_by_cells |= cell->is_quoted;
    }
    node_use(row);
    first += has_r_label && first + 1 < node_end(row);
    if (goes_by_cells && (first + 1 < node_end(row) || cell_holds_list(first))) {
        return segment_lists_read(polylines, first, node_end(row));
    }
    const size_t start = polylines->tower.length;
    TRY(push_line(polylines, row, goes_by_cells ? first->text : row->text));
    const Node *product =
        polylines->tower.length - start > row->descendants ? find_product(row) : NULL;
    if (product != NULL) {
        return REFUSE(
            polylines->importer, row,
            "'%s' may be a point x y or a product: write the *, or use one kind of separator",
            span_excerpt(product->text).text);
    }
    for (const Node *cell = first; row->separator == ' ' && cell + 1 < node_end(row); cell++) {
        TRY(is_digit(span_first(cell->text)) && starts_known_name(cell[1].text) &&
                    span_find(cell[1].text, "[") != NULL
                ? importer_warn(polylines->importer, row,
                                "outside braces, the like of 2 Sqrt[3] is read as two numbers; if "
                                "it is a product, write the *")
                : CT_OK);
    }
    return polylines_join_numbers(polylines, row, start, false);
}
