#include "claims/lines.h"

#include "base/memory.h"
#include "claims/prose.h"
#include "format/format.h"
#include "format/latex.h"
#include "text/cells.h"
#include "text/words.h"

enum {
    MAX_LOOP_WIDTH = 6
};

bool node_is_call(const Node *node)
{
    return (node->kind == NODE_LIST || node->kind == NODE_OBJECT) && node->bracket != '\0' &&
           !span_is_empty(node->text) &&
           !span_is_among(node->text, "c|list|array|np.array|numpy.array|tuple|vector|Vec|matrix|"
                                      "Mat|dict|Association|data.frame");
}

bool node_is_flat_list(const Node *node)
{
    bool is_flat = node->kind == NODE_LIST && !node_is_call(node);
    for (const Node *cell = node + 1; is_flat && cell <= node + node->descendants; cell++) {
        is_flat = cell->kind == NODE_CELL;
    }
    return is_flat;
}

bool node_holds_objects(const Node *node)
{
    return node->kind == NODE_OBJECT || (node->descendants > 0 && node[1].kind == NODE_OBJECT);
}

/* Short lists without names, as a loop prints them, are the rows of a table. */
static bool are_rows_of_loop(const Node *a, const Node *b)
{
    return a != NULL && b != NULL && a->descendants == b->descendants &&
           a->descendants <= MAX_LOOP_WIDTH && a->name == 0 && b->name == 0 &&
           node_is_flat_list(a) && node_is_flat_list(b);
}

static const char *format_of(const Node *parent, char separator)
{
    return parent->kind == NODE_TABLE ? parent->text.start
           : separator == IN_BRACKETS ? "list"
           : separator == ' '         ? "table"
           : separator == '|'         ? "Markdown table"
           : separator == '\t'        ? "tab-separated table"
                                      : "CSV table";
}

static void drop_first_cell(PageLine *line)
{
    line->cells++->is_used = true;
    line->length--;
}

/* R prints "[7]" before a line of a vector, "[2,]" before a row of a matrix, and "[,1]" above a
 * column.  False for that last line, which says nothing. */
static bool drop_r_label(PageLine *line)
{
    Span label = line->length == 0 || line->separator != ' ' ? span_of("") : line->cells->text;
    if (!span_skip(&label, "[")) {
        return true;
    }
    const bool is_column = span_skip(&label, ",");
    char *end = NULL;
    const uint64_t position = is_digit(span_first(label)) ? strtoul(label.start, &end, 10) : 0;
    if (position == 0 || !span_is_among((Span){end, label.end}, "]|,]") || is_column) {
        return position == 0 || !is_column;
    }
    line->position = *end == ']' ? (uint32_t)MIN(position, UINT32_MAX) : 0;
    drop_first_cell(line);
    line->text =
        line->length == 1 ? line->cells->text : span_trim((Span){label.end, line->text.end});
    return line->length > 0;
}

/* "3 -> 6" and "3: 6" are the row "3 6". */
static void drop_arrow(PageLine *line)
{
    Node *cells = line->cells;
    if (line->length < 2 || !is_digit(span_first(cells[0].text)) ||
        !is_digit(span_first(cells[line->length - 1].text))) {
        return;
    }
    if (line->length == 3 && span_is_among(cells[1].text, "->|=>")) {
        cells[1].text = cells[0].text;
        drop_first_cell(line);
    } else if (line->length == 2 && cells[0].text.end[-1] == ':') {
        cells[0].text.end--;
    }
}

/* "tiles: 6, 25, 50, ... (OEIS A165217)" is a row of terms. */
static void drop_label_and_source(PageLine *line, const Glossary *glossary)
{
    if (line->separator != ',' || line->length < 3 || !looks_numeric(line->cells[1].text)) {
        return;
    }
    Span *last = &line->cells[line->length - 1].text;
    const char *source = span_find(*last, "(");
    ANumber number;
    if (source != NULL && a_number_next(&number, &(Span){source, last->end}) &&
        !prose_has_number((Span){source, last->end})) {
        line->source = (Span){source, last->end};
        *last = span_trim((Span){last->start, source});
        line->length -= span_is_empty(*last);
    }
    Span *first = &line->cells[0].text;
    Span label = *first;
    while (!span_is_empty(label) && !char_in(label.end[-1], ":= ")) {
        label.end--;
    }
    const Span term = {label.end, first->end};
    while (!span_is_empty(label) && char_in(label.end[-1], ":= ")) {
        label.end--;
    }
    if (looks_numeric(term) && heading_read(glossary, label).role != ROLE_UNKNOWN) {
        line->label = label;
        *first = term;
    }
}

static void count_cells(PageLine *line)
{
    line->words = !span_is_empty(line->label);
    for (size_t i = 0; i < line->length; i++) {
        if (looks_numeric(line->cells[i].text)) {
            line->starts_with_number |= line->words == 0;
            line->numbers++;
        } else if (!is_missing(line->cells[i].text)) {
            line->words++;
        }
    }
}

/* pandas prints the name of its index alone, under a header that is indented or starts empty. */
static bool names_index(const Reader *reader, const PageLine *above, const PageLine *line)
{
    return line->length == 1 && !line->node->after_gap && above->kind == LINE_ROW &&
           above->numbers == 0 &&
           (above->separator != ' '
                ? span_is_empty(above->cells->text)
                : reader->tree->format == FORMAT_PLAIN.name &&
                      above->text.start > text_span(&reader->tree->text).start &&
                      above->text.start[-1] == ' ' && line->text.start[-1] == '\n') &&
           role_is_size(heading_read(reader->glossary, line->cells->text).role);
}

/* A table may stand anywhere in its sheet. */
static size_t empty_columns(Node *table)
{
    size_t least = SIZE_MAX;
    FOR_CHILDREN (row, table) {
        size_t empty = 0;
        while (empty < row->descendants && span_is_empty(row[1 + empty].text)) {
            empty++;
        }
        least = row->kind == NODE_ROW && empty < row->descendants ? MIN(least, empty) : least;
    }
    return table->kind == NODE_TABLE ? least : 0;
}

static LineKind kind_of(const Tree *tree, Node *parent, const Node *before, Node *node)
{
    if (node->kind == NODE_REMARK) {
        return tree->format == FORMAT_PLAIN.name || node->separator == LATEX_COMMENT ? LINE_COMMENT
                                                                                     : LINE_PROSE;
    }
    if (node_is_call(node) && prose_has_prompt(node_name(tree, node))) {
        node_use(node);
        return LINE_COMMENT;
    }
    if (!node_is_flat_list(node)) {
        return node->kind == NODE_ROW ? LINE_ROW : LINE_VALUE;
    }
    if (node->descendants == 5 && span_is(node[2].text, "rows")) {
        node_use(node); /* pandas' "[3 rows x 2 columns]" */
        return LINE_COMMENT;
    }
    const Node *after = node_end(node) < node_end(parent) ? node_end(node) : NULL;
    return parent != tree->nodes || are_rows_of_loop(before, node) || are_rows_of_loop(node, after)
               ? LINE_ROW
               : LINE_VALUE;
}

ct_status lines_list(PageLines *lines, const Reader *reader, Node *parent, ct_error *error)
{
    const size_t margin = empty_columns(parent);
    const Node *before = NULL;
    FOR_CHILDREN (node, parent) {
        PageLine line = {node, kind_of(reader->tree, parent, before, node), .text = node->text};
        before = node;
        if (line.kind == LINE_COMMENT) {
            line.separator = cells_separator(line.text);
        } else if (line.kind == LINE_ROW && node->descendants > margin) {
            line.separator = (char)(node->kind == NODE_ROW ? node->separator : IN_BRACKETS);
            line.format = format_of(parent, line.separator);
            line.cells = node + 1 + margin;
            line.length = (uint32_t)(node->descendants - margin);
            line.text = node->kind == NODE_ROW ? node->text : line.cells->text;
            if (!drop_r_label(&line)) {
                node_use(node);
                continue;
            }
            drop_arrow(&line);
            drop_label_and_source(&line, reader->glossary);
            count_cells(&line);
        } else if (line.kind == LINE_ROW) {
            continue;
        }
        if (lines->length > 0 && names_index(reader, &lines->items[lines->length - 1], &line)) {
            PageLine *above = &lines->items[lines->length - 1];
            *(above->separator == ' ' ? &above->label : &above->cells->text) =
                node[1 + margin].text;
            continue;
        }
        TRY(RESERVE(lines->items, lines->capacity, lines->length + 1, error));
        lines->items[lines->length++] = line;
    }
    return CT_OK;
}

bool line_may_claim(const Reader *reader, const PageLine *line)
{
    return reader->tree->format == FORMAT_HTML.name || line->node->separator == LATEX_VERBATIM;
}

ct_status line_read_title(Reader *reader, const PageLine *line, ct_error *error)
{
    return titles_read(&reader->titles, line->text, &reader->tree->text, line->node->line, error);
}

size_t line_spans(Span *spans, const PageLine *line)
{
    size_t count = 0;
    for (; count < MIN(line->length, TABLE_MAX_WIDTH); count++) {
        spans[count] = line->cells[count].text;
    }
    Span rest = line->kind == LINE_COMMENT && line->node->separator != LATEX_COMMENT ? line->text
                                                                                     : span_of("");
    while (!span_is_empty(rest) && count < TABLE_MAX_WIDTH) {
        spans[count++] = cell_take(&rest, line->separator, NULL);
    }
    while (count > 0 && span_is_empty(spans[count - 1])) {
        count--;
    }
    return line->length > TABLE_MAX_WIDTH || !span_is_empty(rest) ? 0 : count;
}

size_t line_written_cells(const PageLine *line)
{
    if (line->separator == IN_BRACKETS) {
        return line->length;
    }
    size_t count = line->length;
    for (const char *c = line->text.end; line->separator == '\t' && *c == '\t'; c++) {
        count++;
    }
    for (const char *c = line->text.end;
         c > line->text.start && (c[-1] == line->separator || c[-1] == ' '); c--) {
        count += c[-1] == line->separator;
    }
    return count - (line->separator == '|' && count > line->length);
}
