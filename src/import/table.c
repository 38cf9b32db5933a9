#include "import/table.h"

#include "format/format.h"
#include "import/signs.h"
#include "text/cells.h"

static const char COMMENT_WARNING[] =
    "skipped as a comment; if it is a row, put its first cell in double quotes";

void table_set_header(Table *table, Node *heading, const Header *header)
{
    *table = (Table){.end = table->end, .heading = heading, .header = *header};
    node_use(heading);
}

/* Whether the first column of the table holds names, which might start with '#'. */
static bool starts_with_names(const Table *table)
{
    return table->heading != NULL && table->header.length > 0 && table->header.columns[0] > 0 &&
           table->header.columns[1] > 0;
}

/* In HTML and LaTeX a remark may be running text, which the author did not mark as a comment. */
static ct_status check_running_text(Importer *importer, const Node *remark)
{
    const Wording wording = importer_is_plain(importer) ? (Wording){0} : wording_of(remark->text);
    if (wording.numbers < 2 || wording.numbers <= wording.words) {
        return CT_OK;
    }
    return importer->file.format == FORMAT_HTML.name
               ? REFUSE(importer, remark,
                        "'%s' could be coordinates, but stands in no table: move it into one",
                        span_excerpt(remark->text).text)
               : importer_warn(importer, remark,
                               "skipped these numbers, which stand in no row of a table");
}

ct_status table_read_remark(Table *table, Importer *importer, Node *remark)
{
    TRY(check_running_text(importer, remark));
    Header header;
    if (table->last_row != NULL && !starts_with_names(table)) {
        return CT_OK;
    }
    header_of_line(&header, remark, false);
    if (table->last_row == NULL && table->last_list == NULL && header.length > 0 &&
        header.length + header.unpaired == header.width) {
        table_set_header(table, remark, &header);
        return CT_OK;
    }
    return starts_with_names(table) && header.width == table->header.width &&
                   wording_of(remark->text).numbers >= table->header.length
               ? importer_warn(importer, remark, COMMENT_WARNING)
               : CT_OK;
}

ct_status table_skip_row(bool *is_skipped, const Table *table, Importer *importer, Node *row)
{
    const Span text = row->text;
    *is_skipped = row->descendants == 0 || span_starts_with(text, "[,");
    if (span_starts_with(text, "[,") && !span_starts_with(text, "[,1]")) {
        return REFUSE(importer, row,
                      "R has cut this matrix into blocks of columns: write it with "
                      "write.csv, with one point or segment a row");
    }
    const bool is_hashed = char_in(row->separator, " \t,;") && span_first(text) == '#' &&
                           !starts_sheet_error(text) && !span_starts_with(text, "#,");
    if (is_hashed) {
        *is_skipped = starts_colour(text)
                          ? !starts_with_names(table) &&
                                is_value((Span){text.start + 1, row[1].text.end}, false)
                          : table->last_row != NULL && span_first(table->last_row->text) != '#';
    }
    if (*is_skipped) {
        node_use(row);
    }
    return *is_skipped && is_hashed ? importer_warn(importer, row, COMMENT_WARNING) : CT_OK;
}

uint32_t table_counts_rows(const Table *table, Node *row, size_t column)
{
    long double first = 0;
    uint32_t seen = 0;
    for (; row < table->end && seen < 3; row = node_end(row)) {
        Number number;
        if (row->kind == NODE_REMARK) {
            continue;
        }
        if (row->kind != NODE_ROW || column >= row->descendants ||
            !cell_number(&number, &row[1 + column])) {
            break;
        }
        first = seen == 0 ? number_get_float(&number) : first;
        if ((first != 0 && first != 1) || number_get_float(&number) != first + seen++) {
            return 0;
        }
    }
    return seen;
}

void table_find_labels(Table *table, const Importer *importer, Node *row)
{
    const Tree *file = &importer->file;
    table->has_labels =
        row->descendants == table->header.width + 1 &&
        (table_counts_rows(table, row, 0) > 1 || span_starts_with(row->text, "[1,]") ||
         (importer_is_plain(importer) && table->heading->kind == NODE_ROW &&
          cells_start_with_label(&file->text, table->heading->text, row->text)));
}

bool table_follows_list(const Table *table, const Node *row)
{
    const Node *list = table->last_list;
    return list != NULL && list[list->descendants].line == row->line;
}

ct_status table_admit_list(Table *table, Importer *importer, Node *list)
{
    table->last_list = list;
    return table->heading == NULL || table->header.is_in_order
               ? CT_OK
               : REFUSE(importer, list,
                        "the header above gives another order than x, y, which holds in brackets: "
                        "remove the header or the brackets");
}

bool table_is_nested(Node *list, bool is_loose)
{
    Header header;
    if (list->kind != NODE_LIST || list->descendants == 0 || list[1].kind != NODE_LIST) {
        return false;
    }
    FOR_CHILDREN (row, list) {
        if (row->kind != NODE_LIST || node_child_count(row) != row->descendants ||
            !span_is_empty(row->text)) {
            return false;
        }
    }
    header_of_line(&header, list + 1, is_loose);
    return header.length > 0;
}
