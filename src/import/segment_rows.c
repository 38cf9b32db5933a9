#include "import/segment_rows.h"

#include <inttypes.h>

#include "import/curve_rows.h"
#include "import/polyline_row.h"
#include "import/segment_lists.h"
#include "import/signs.h"
#include "import/table.h"

enum {
    /* With more, a line is taken for damaged data and refused, not skipped. */
    MAX_NUMBERS_IN_TITLE = 2,
    MIN_HEADER_CELLS = 4
};

typedef struct {
    Polylines *polylines;
    Importer *importer;
    Table table;
    CurveHeader curves;
    Node *strange_header; /* of cells that name no coordinates */
    Node *count;          /* a lone number above the data */
    size_t first, rows;   /* under the header: where they start on the stack, and how many */
    bool has_warned;      /* of a column that is not read */
} Rows;

/* Names the first column of numbers that is not read, unless it plainly labels the rows. */
static ct_status warn_of_unread_column(Rows *rows, Node *row)
{
    const Table *table = &rows->table;
    for (size_t i = table->has_labels; !rows->has_warned && i < row->descendants; i++) {
        Number number;
        const bool is_unread = !row[1 + i].is_used && cell_number(&number, &row[1 + i]);
        const Span name =
            is_unread ? header_name(table->heading, i - table->has_labels) : span_of("");
        if (!span_is_empty(name) && !has_word(name, "id|fid|no|name|label|note|comment") &&
            !names_aside(name)) {
            char text[160];
            (void)snprintf(text, sizeof text,
                           "passed over the numbers under '%s', and any other column that is named "
                           "as no x or y",
                           span_excerpt(name).text);
            rows->has_warned = true;
            TRY(tree_notice(&rows->importer->file, row->line, text, &rows->importer->error));
        }
    }
    node_use(row);
    return CT_OK;
}

static ct_status read_columns(Rows *rows, Node *row)
{
    const Header *header = &rows->table.header;
    Polylines *polylines = rows->polylines;
    const size_t first = polylines->tower.length;
    const bool is_wkt = header->wkt_column != SIZE_MAX;
    for (size_t i = 0; i < (is_wkt ? 1 : header->length); i++) {
        const size_t column =
            rows->table.has_labels + (is_wkt ? header->wkt_column : header->columns[i]);
        if (column >= row->descendants) {
            return REFUSE(rows->importer, row, "the row has no column %zu, which the header names",
                          column + 1);
        }
        Node *cell = &row[1 + column];
        if (is_wkt) {
            node_use(row);
            return segment_lists_read(polylines, cell, cell + 1);
        }
        TRY(polylines_push(polylines, cell, cell->text, false));
    }
    TRY(warn_of_unread_column(rows, row));
    rows->first = rows->rows++ == 0 ? first : rows->first;
    return polylines_join_all(polylines, row, first, false);
}

static ct_status read_under_header(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    const Header *header = &table->header;
    const bool by_blanks = table->heading->separator == ' ' || row->separator == ' ';
    const bool has_extras = header->length < header->width;
    if (table->last_row == NULL) {
        table_find_labels(table, rows->importer, row);
    }
    const size_t width = row->descendants - table->has_labels;
    if (table->has_labels && width != header->width && (by_blanks || !has_extras)) {
        return REFUSE(rows->importer, row, "the row has %zu cells, and those above %zu", width + 1,
                      header->width + 1);
    }
    if (has_extras && !table->has_labels && is_total_row(row, header->columns, header->length)) {
        node_use(row);
        return importer_warn(
            rows->importer, row,
            "skipped as a row of totals; if it is a segment, give it another name");
    }
    if (row->kind == NODE_ROW && header->wkt_column == SIZE_MAX && header->is_in_order &&
        (!has_extras || by_blanks) && width != header->width) {
        return polyline_row_read(rows->polylines, row);
    }
    if (width > header->width || (by_blanks && width < header->width)) {
        return REFUSE(rows->importer, row, "the row has %zu cells, and the header %zu", width,
                      header->width);
    }
    if (by_blanks && has_extras && width % 2 == 0 && row->kind == NODE_ROW &&
        wording_of_row(row).words == 0) {
        return REFUSE(rows->importer, row,
                      "the words above may be a title or name these columns: start a title with #, "
                      "or divide columns by commas");
    }
    return read_columns(rows, row);
}

static ct_status check_header(Rows *rows)
{
    const Table *table = &rows->table;
    return table->heading == NULL || table->header.unpaired == 0 ||
                   table->header.wkt_column != SIZE_MAX
               ? CT_OK
               : REFUSE(rows->importer, table->heading,
                        "the header names a z, or an x or y without its partner; points must lie "
                        "in the plane, as in x1,y1,x2,y2");
}

/* Among blanks a lone x and y, with other words, are prose. */
static bool take_header(Rows *rows, Node *row)
{
    Header header;
    header_of_line(&header, row, false);
    header.wkt_column = row->separator == ' ' ? SIZE_MAX : header.wkt_column;
    header.length = header.wkt_column == SIZE_MAX ? header.length : 0;
    const bool is_prose =
        row->separator == ' ' && header.length == 2 && header.unpaired == 0 && header.width > 2;
    if ((header.length == 0 && header.wkt_column == SIZE_MAX) || is_prose) {
        return false;
    }
    table_set_header(&rows->table, row, &header);
    rows->strange_header = NULL;
    rows->rows = 0;
    return true;
}

/* Above the data, words with a number or two.  Below, they must also stand apart from the table. */
static bool is_title(const Rows *rows, const Node *row, Wording wording)
{
    const Table *table = &rows->table;
    if (wording.words == 0 || wording.numbers > MAX_NUMBERS_IN_TITLE ||
        is_missing_value(row[1].text)) {
        return false;
    }
    if (table->last_row == NULL && table->last_list == NULL) {
        return wording.numbers == 0 || table->heading == NULL ||
               table->header.length == table->header.width;
    }
    const bool fits = table->last_row != NULL && row->separator != ' ' &&
                      row->separator == table->last_row->separator && row->descendants > 1;
    return !fits && is_letter(span_first(row->text)) && !wording.has_pair &&
           (wording.numbers == 0 || row->after_gap ||
            has_word(row[1].text, "figure|fig|table|source|note|total"));
}

static ct_status skip_title(Rows *rows, Node *row, Wording wording)
{
    const bool has_begun = rows->table.last_row != NULL || rows->table.last_list != NULL;
    const bool is_strange = rows->table.heading == NULL && row->descendants >= MIN_HEADER_CELLS &&
                            row->separator != ' ';
    rows->strange_header = is_strange ? row : NULL;
    node_use(row);
    return wording.numbers == 0 && !has_begun ? CT_OK : importer_warn_of_title(rows->importer, row);
}

/* As in "x1=0 y1=0 x2=1 y2=1". */
static ct_status read_keyed(Polylines *polylines, Node *row, const Header *keys)
{
    const size_t first = polylines->tower.length;
    node_use(row);
    for (size_t i = 0; i < keys->length; i++) {
        const Span cell = header_name(row, keys->columns[i]);
        const char *sign = span_find(cell, "=");
        TRY(polylines_push(polylines, row,
                           span_trim((Span){sign == NULL ? cell.end : sign + 1, cell.end}), false));
    }
    return polylines_join_all(polylines, row, first, false);
}

static ct_status read_nested_table(Polylines *polylines, Node *list)
{
    Rows rows = {polylines, polylines->importer, .table.end = node_end(list)};
    FOR_CHILDREN (row, list) {
        TRY(curve_rows_read(polylines, &rows.curves, &rows.table, row));
        if (row->is_used) {
            continue;
        }
        Header header;
        header_of_line(&header, row, false);
        if (header.length > 0) {
            header.wkt_column = SIZE_MAX;
            table_set_header(&rows.table, row, &header);
            TRY(check_header(&rows));
        } else if (rows.table.heading != NULL) {
            TRY(read_under_header(&rows, row));
        }
    }
    return CT_OK;
}

/* A row that draws something.  Its kinds are told apart here. */
static ct_status read_figure(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    if (table->last_row == NULL) {
        TRY(rows->strange_header == NULL
                ? CT_OK
                : importer_warn(
                      rows->importer, rows->strange_header,
                      "this header names no x and y, so the columns are read as x1,y1,x2,y2,..."));
        TRY(table->heading == NULL && row->descendants > MIN_HEADER_CELLS &&
                    table_counts_rows(table, row, 0) > 2
                ? importer_warn(rows->importer, row,
                                "the first column counts the rows, but is read as x; to leave it "
                                "out, name the columns in a header")
                : CT_OK);
        TRY(table->heading == NULL && span_is(row->text, "0,1,2,3")
                ? importer_warn(rows->importer, row,
                                "0,1,2,3 is read as a segment; if it is the header that pandas "
                                "writes, remove it")
                : CT_OK);
    }
    TRY(table->heading == NULL ? polyline_row_read(rows->polylines, row)
                               : read_under_header(rows, row));
    table->last_row = row;
    return CT_OK;
}

static ct_status read_row(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    bool is_skipped = false;
    uint64_t count = 0;
    TRY(table_skip_row(&is_skipped, table, rows->importer, row));
    if (is_skipped) {
        return CT_OK;
    }
    if (table_follows_list(table, row)) {
        node_use(row);
        return table->heading != NULL && table->header.wkt_column == 0
                   ? CT_OK
                   : REFUSE(rows->importer, row,
                            "'%s' follows a list on its line: remove it, or start it with #",
                            span_excerpt(row->text).text);
    }
    if (rows->polylines->tower.length == 0 && rows->count == NULL && row->descendants == 1 &&
        cell_count(&count, row + 1)) {
        rows->count = row;
        node_use(row);
        return CT_OK;
    }
    TRY(curve_rows_read(rows->polylines, &rows->curves, table, row));
    if (row->is_used) {
        return CT_OK;
    }
    if (table->last_row != NULL && starts_expression(row[1].text)) {
        return read_figure(rows, row);
    }
    Header keys;
    header_of_line(&keys, row, false);
    if (keys.length > 0 && span_find(header_name(row, keys.columns[0]), "=") != NULL) {
        return keys.unpaired == 0 ? read_keyed(rows->polylines, row, &keys)
                                  : polyline_row_read(rows->polylines, row);
    }
    const Wording wording = wording_of_row(row);
    if (wording.words > 0 && wording.numbers <= MAX_NUMBERS_IN_TITLE && take_header(rows, row)) {
        return check_header(rows);
    }
    return is_title(rows, row, wording) && !cell_holds_list(row + 1)
               ? skip_title(rows, row, wording)
               : read_figure(rows, row);
}

/* Reads the lists that stand on one line, and moves to the last of them. */
static ct_status read_lists(Rows *rows, Node **list)
{
    Node *first = *list;
    Node *end = node_end(first);
    const Span name = node_name(rows->importer->tree, first);
    const bool has_begun = rows->polylines->tower.length > 0;
    while (end < rows->table.end && end->kind == NODE_LIST && end->name == 0 &&
           end->line == end[-1].line) {
        *list = end;
        end = node_end(end);
    }
    /* As in "size = (800, 600)", or the title "K(3,3)". */
    if (*list == first && (names_aside(name) || (!has_begun && span_length(first->text) == 1 &&
                                                 first->descendants == 2))) {
        node_use(first);
        return importer_warn_of_title(rows->importer, first);
    }
    TRY(table_admit_list(&rows->table, rows->importer, *list));
    return *list == first && table_is_nested(first, false)
               ? read_nested_table(rows->polylines, first)
               : segment_lists_read(rows->polylines, first, end);
}

/* Whether each coordinate of the last row under the header is the sum of those above it. */
static bool ends_with_sums(const Rows *rows)
{
    const Tower *tower = &rows->polylines->tower;
    const size_t width = rows->table.header.length;
    bool are_sums = rows->rows > 3 && rows->first + rows->rows * width == tower->length;
    nf_elem_t sum;
    nf_elem_init(sum, tower->field->nf);
    for (size_t i = 0; are_sums && i < width; i++) {
        nf_elem_zero(sum, tower->field->nf);
        for (size_t at = rows->first + i; at + width < tower->length; at += width) {
            nf_elem_add(sum, sum, &tower->stack[at], tower->field->nf);
        }
        are_sums = nf_elem_equal(sum, tower_at(tower, width - 1 - i), tower->field->nf);
    }
    nf_elem_clear(sum, tower->field->nf);
    return are_sums;
}

static ct_status check_totals(const Rows *rows)
{
    const Polylines *polylines = rows->polylines;
    uint64_t count = 0;
    if (rows->count != NULL && cell_count(&count, rows->count + 1) && count != polylines->count &&
        count != polylines->length + polylines->zero_lengths + polylines->circle_count) {
        return REFUSE(rows->importer, rows->count,
                      "a lone number must count what follows, but this is %" PRIu64
                      " and there are %zu polylines",
                      count, polylines->count);
    }
    return rows->table.heading != NULL && rows->table.last_row != NULL && ends_with_sums(rows)
               ? importer_warn(rows->importer, rows->table.last_row,
                               "this row holds the sums of those above, but is read as a segment; "
                               "remove it if it is none")
               : CT_OK;
}

ct_status segment_rows_read(void *context, Node *parent)
{
    Polylines *polylines = context;
    Rows rows = {polylines, polylines->importer, .table.end = node_end(parent)};
    TRY(segment_lists_read_together(polylines, parent));
    FOR_CHILDREN (node, parent) {
        if (node->is_used || node->kind == NODE_TABLE) {
            continue;
        }
        if (node->kind == NODE_REMARK) {
            TRY(curve_rows_read(polylines, &rows.curves, &rows.table, node));
            TRY(table_read_remark(&rows.table, rows.importer, node));
            TRY(check_header(&rows));
        } else {
            TRY(node->kind == NODE_ROW ? read_row(&rows, node) : read_lists(&rows, &node));
        }
    }
    return check_totals(&rows);
}
