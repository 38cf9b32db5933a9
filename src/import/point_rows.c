#include "import/point_rows.h"

#include <inttypes.h>

#include "base/memory.h"
#include "import/labelled_point.h"
#include "import/point_nests.h"
#include "import/signs.h"
#include "import/table.h"
#include "text/words.h"

typedef struct {
    PointReader *reader;
    Importer *importer;
    Table table;
    size_t x, y;    /* the columns, once the table has a last row */
    Node *previous; /* the last row or list */
    Node *count;    /* a lone number, which may count the points */
    size_t first;   /* how many points there were before these rows */
} Rows;

static bool holds_value(const Node *row, size_t column)
{
    Number number;
    return column < row->descendants &&
           (cell_number(&number, &row[1 + column]) || is_value(row[1 + column].text, true));
}

/* The first of two values side by side, or SIZE_MAX. */
static size_t find_pair(const Node *row)
{
    for (size_t i = 0; i + 1 < row->descendants; i++) {
        if (holds_value(row, i) && holds_value(row, i + 1)) {
            return i;
        }
    }
    return SIZE_MAX;
}

/* Among blanks or in a comment, words that do not fit the rows were prose. */
static void choose_columns(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    const Header *header = &table->header;
    if (table->heading != NULL) {
        table_find_labels(table, rows->importer, row);
        const bool may_be_prose =
            table->heading->kind == NODE_REMARK || table->heading->separator == ' ';
        const bool fits = MAX(header->columns[0], header->columns[1]) < row->descendants &&
                          (table->heading->kind == NODE_ROW ||
                           row->descendants == header->width + table->has_labels);
        table->heading = may_be_prose && !fits && (header->is_in_order || header->width > 3)
                             ? NULL
                             : table->heading;
    }
    if (table->heading != NULL) {
        rows->x = header->columns[0] + table->has_labels;
        rows->y = header->columns[1] + table->has_labels;
        return;
    }
    const size_t pair = find_pair(row);
    rows->x = pair == SIZE_MAX ? 0 : pair;
    rows->x += holds_value(row, rows->x + 2) && !holds_value(row, rows->x + 3) &&
               table_counts_rows(table, row, rows->x) > 1;
    rows->y = rows->x + 1;
}

/* Among blanks, the last column may run on. */
static Span name_of_column(const Rows *rows, size_t column)
{
    const Table *table = &rows->table;
    return table->heading == NULL || column < table->has_labels
               ? span_of("")
               : header_name(table->heading,
                             MIN(column - table->has_labels, table->header.width - 1));
}

/* Without names, a third number must be whole, as a count or z = 0 is, and there is no fourth. */
static bool is_ambiguous(const Rows *rows, const Node *row)
{
    const Table *table = &rows->table;
    const size_t named = table->heading == NULL ? 0 : table->header.width + table->has_labels;
    const size_t next = MAX(named, rows->y + 1);
    Number third;
    if (table->heading != NULL && row->separator != ' ') {
        return row->descendants > named;
    }
    return next < row->descendants && cell_number(&third, &row[1 + next])
               ? has_fraction(&third) ||
                     (next + 1 < row->descendants && cell_number(&third, &row[2 + next]))
               : table->heading == NULL && holds_value(row, next);
}

/* Two more numbers, one of them not whole, could be a point unless their names say otherwise. */
static ct_status pass_over_columns(Rows *rows, Node *row)
{
    size_t telling = 0; /* numbers that are not whole, or are called x or y */
    size_t last_doubtful = row->descendants;
    bool was_telling = false;
    for (size_t column = 0; column < row->descendants; column++) {
        Node *cell = &row[1 + column];
        Number number;
        const Span name = cell->is_used ? span_of("") : name_of_column(rows, column);
        const bool is_doubtful =
            !cell->is_used && cell_number(&number, cell) && !names_measure(name);
        const bool is_telling = is_doubtful && (has_fraction(&number) || has_word(name, "x|y"));
        telling += is_telling;
        const bool is_pair =
            is_doubtful && last_doubtful + 1 == column && (is_telling || was_telling);
        last_doubtful = is_doubtful ? column : last_doubtful;
        was_telling = is_telling;
        if (telling > 1 || is_pair) {
            return point_refuse_unread(rows->reader, cell, span_is_empty(name) ? cell->text : name);
        }
        /* A label such as "7:" is a name. */
        cell->is_used |=
            column < rows->x && !span_is_empty(cell->text) && cell->text.end[-1] == ':';
        TRY(point_pass_over(rows->reader, cell, name));
    }
    return CT_OK;
}

static ct_status read_cells(Rows *rows, Node *row)
{
    if (rows->table.last_row == NULL) {
        choose_columns(rows, row);
    }
    rows->table.last_row = row;
    if (span_find(row->text, "...") != NULL && !holds_value(row, rows->y)) {
        return REFUSE(rows->importer, row, "the list is abridged here; print it in full");
    }
    for (size_t axis = 0; axis < 2; axis++) {
        const size_t column = axis == 0 ? rows->x : rows->y;
        if (column >= row->descendants || span_is_empty(row[1 + column].text)) {
            return REFUSE(rows->importer, row, "'%s' has no %s", span_excerpt(row->text).text,
                          axis == 0 ? "x" : "y");
        }
    }
    TRY(point_add(rows->reader, &row[1 + rows->x], &row[1 + rows->y], false));
    if (row->descendants > 2 && is_ambiguous(rows, row)) {
        return REFUSE(rows->importer, row,
                      "cannot tell x and y among %" PRIu32
                      " cells; name every column in a heading, and "
                      "with a decimal comma divide the cells by ';'",
                      row->descendants);
    }
    return row->descendants > 2 ? pass_over_columns(rows, row) : CT_OK;
}

/* pandas heads the columns of a bare array with their numbers. */
static bool numbers_columns(const Rows *rows, Node *row)
{
    Node *next = node_end(row);
    return rows->table.last_row == NULL && row->descendants >= 2 && span_is(next[-2].text, "0") &&
           span_is(next[-1].text, "1") &&
           (row->descendants == 2 ? row->separator == ' '
                                  : row->descendants == 3 && span_is_empty(row[1].text)) &&
           next < rows->table.end && next->descendants == 3 && span_is(next[1].text, "0");
}

/* Such as "mm" or "<dbl>", under a name; a short row has none. */
static bool holds_unit(const Node *row, size_t column)
{
    return column >= row->descendants || span_is(row[1 + column].text, "-") ||
           (!starts_expression(row[1 + column].text) &&
            !char_in(span_first(row[1 + column].text), "+-") &&
            !span_is_empty(row[1 + column].text));
}

/* Up to its first digit, bracket or sign. */
static Span opening_words(Span text)
{
    return span_trim(span_up_to(text, "0123456789=:([{-"));
}

/* Whether the neighbour is a labelled point that starts with the same words as the row. */
static bool starts_alike(const Rows *rows, const Node *row, const Node *neighbour)
{
    Span parts[2];
    const Span words = opening_words(row->text);
    if (neighbour == NULL || neighbour == rows->table.end || words.end == row->text.end) {
        return false;
    }
    const Span text =
        neighbour->name != 0 ? node_name(rows->importer->tree, neighbour) : neighbour->text;
    return span_equals(words, opening_words(text)) && !span_is_empty(words) &&
           (neighbour->kind == NODE_LIST ||
            (neighbour->kind == NODE_ROW && labelled_point_find(parts, text)));
}

/* Whether the row could be a point, if perhaps a damaged one. */
static bool resembles_point(const Rows *rows, Node *row, Wording wording)
{
    FOR_CHILDREN (cell, row) {
        if (is_missing_value(cell->text) && (row->separator != ' ' || row->descendants <= 3)) {
            return true;
        }
    }
    const bool has_nan = has_word(row->text, "nan|inf|na");
    const bool has_keyed_y =
        has_word(row->text, "y") && span_find(row->text, "=") != NULL && !names_aside(row->text);
    const bool is_explained =
        names_measure(row->text) || wording.words > 3 ||
        (wording.words > 1 && wording.numbers < 2 && rows->reader->list->length == rows->first);
    return wording.words < MAX(wording.numbers, 1) || has_nan || has_keyed_y ||
           find_pair(row) != SIZE_MAX ||
           (wording.has_fraction && (!is_explained || wording.has_pair)) ||
           starts_alike(rows, row, rows->previous) || starts_alike(rows, row, node_end(row));
}

static bool is_title(const Rows *rows, Node *row)
{
    const Table *table = &rows->table;
    const Wording wording = wording_of_row(row);
    if (resembles_point(rows, row, wording)) {
        return false;
    }
    if (table->last_row == NULL) {
        return table->heading == NULL || row->separator != table->heading->separator ||
               (holds_unit(row, table->header.columns[0]) &&
                holds_unit(row, table->header.columns[1]));
    }
    const bool fits = row->separator == table->last_row->separator && row->descendants > 1 &&
                      (row->separator != ' ' || row->descendants == table->last_row->descendants);
    return !fits || has_word(row->text, "total|count|found|points|vertices|crossings") ||
           (row->separator == ' ' && names_measure(row->text));
}

/* A total must be the number of points so far. */
static ct_status skip_title(Rows *rows, Node *row)
{
    const size_t listed = rows->reader->list->length - rows->first;
    Span rest = {span_up_to(row->text, "0123456789").end, row->text.end};
    const Node digits = {span_take_digits(&rest), .kind = NODE_CELL};
    uint64_t count = 0;
    const bool has_count = listed > 0 && cell_count(&count, &digits);
    const Wording wording = wording_of_row(row);
    node_use(row);
    if (row->descendants == 1 && (span_is(row[1].text, "x") || span_is(row[1].text, "y"))) {
        return REFUSE(rows->importer, row,
                      "this heading names one column, and a point needs two, x and y");
    }
    if (has_count && count != listed && wording.numbers == 1 && !names_measure(row->text) &&
        has_word(row->text, "total")) {
        return REFUSE(rows->importer, row,
                      "the total is %" PRIu64 ", but %zu points stand above it", count, listed);
    }
    const bool is_heading = wording.numbers == 0 && listed == 0 && rows->table.heading == NULL;
    return (has_count && count == listed) || is_heading
               ? CT_OK
               : importer_warn_of_title(rows->importer, row);
}

static ct_status take_header(bool *is_taken, Rows *rows, Node *row)
{
    Header header;
    header_of_line(&header, row, true);
    *is_taken = header.length > 0 && find_pair(row) == SIZE_MAX &&
                !wording_of_row(row).has_fraction &&
                span_find(header_name(row, header.columns[0]), "=") == NULL;
    if (*is_taken) {
        table_set_header(&rows->table, row, &header);
    }
    return *is_taken && header.length > 2
               ? point_refuse_unread(rows->reader, row, header_name(row, header.columns[2]))
               : CT_OK;
}

/* Such as a multiplicity. */
static ct_status pass_over_rest_of_line(Rows *rows, Node *row)
{
    const Wording wording = wording_of_row(row);
    if (wording.numbers > 1 || wording.has_fraction ||
        !(is_letter(*row->text.start) || wording.numbers == 1)) {
        return point_refuse_unread(rows->reader, row, row->text);
    }
    return point_pass_over(rows->reader, row, span_of(""));
}

static ct_status read_odd_row(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    Span parts[2];
    uint64_t count = 0;
    const bool is_last = node_end(row) == table->end || node_end(row)->kind != NODE_ROW;
    if (row->descendants == 1 && cell_count(&count, row + 1) && rows->count == NULL &&
        (rows->reader->list->length == rows->first ||
         (is_last && count == rows->reader->list->length - rows->first))) {
        rows->count = row;
        return CT_OK;
    }
    if (row->descendants == 1 && cell_holds_list(row + 1)) {
        return point_nests_read(rows->reader, row + 1);
    }
    const bool fits_header =
        table->heading != NULL && row->separator == table->heading->separator &&
        (row->descendants == table->header.width || !table->header.is_in_order);
    if (!fits_header && row->separator != '&' && !(holds_value(row, 0) && holds_value(row, 1)) &&
        labelled_point_find(parts, row->text)) {
        return names_aside((Span){row->text.start, MIN(parts[0].start, parts[1].start)})
                   ? skip_title(rows, row)
                   : point_add_parts(rows->reader, row, parts);
    }
    bool is_header = false;
    TRY(take_header(&is_header, rows, row));
    return is_header ? CT_OK : is_title(rows, row) ? skip_title(rows, row) : read_cells(rows, row);
}

static ct_status read_row(Rows *rows, Node *row)
{
    Table *table = &rows->table;
    bool is_skipped = numbers_columns(rows, row);
    TRY(is_skipped ? CT_OK : table_skip_row(&is_skipped, table, rows->importer, row));
    if (is_skipped) {
        node_use(row);
        return CT_OK;
    }
    if (table_follows_list(table, row)) {
        return pass_over_rest_of_line(rows, row);
    }
    if (table->last_row == NULL || !holds_value(row, rows->x) || !holds_value(row, rows->y)) {
        return read_odd_row(rows, row);
    }
    return row->descendants > 2 && is_total_row(row, NULL, 0)
               ? point_pass_over(rows->reader, row, row[1].text)
               : read_cells(rows, row);
}

static ct_status read_list(Rows *outer, Node *list)
{
    const Span name = node_name(outer->importer->tree, list);
    TRY(table_admit_list(&outer->table, outer->importer, list));
    if (names_no_points(name)) {
        return point_pass_over(outer->reader, list, name);
    }
    if (!table_is_nested(list, true)) {
        return point_nests_read(outer->reader, list);
    }
    Rows rows = {outer->reader, outer->importer, .table.end = node_end(list)};
    FOR_CHILDREN (row, list) {
        bool is_header = false;
        TRY(take_header(&is_header, &rows, row));
        TRY(is_header ? CT_OK : read_cells(&rows, row));
    }
    return CT_OK;
}

ct_status point_rows_read(void *context, Node *parent)
{
    PointReader *reader = context;
    Rows rows = {reader, reader->importer, .table.end = node_end(parent),
                 .first = reader->list->length};
    TRY(point_nests_read_axes(reader, parent));
    FOR_CHILDREN (node, parent) {
        if (node->is_used || node->kind == NODE_TABLE) {
            continue;
        }
        if (node->kind == NODE_REMARK) {
            TRY(table_read_remark(&rows.table, rows.importer, node));
        } else if (node->kind == NODE_ROW) {
            TRY(read_row(&rows, node));
        } else {
            TRY(read_list(&rows, node));
        }
        rows.previous = node->kind == NODE_REMARK ? rows.previous : node;
    }
    uint64_t count = 0;
    if (rows.count != NULL && cell_count(&count, rows.count + 1) &&
        count == reader->list->length - rows.first) {
        node_use(rows.count);
    }
    return rows.count == NULL ? CT_OK : point_pass_over(reader, rows.count, span_of(""));
}
