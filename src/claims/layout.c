#include "claims/layout.h"

#include <inttypes.h>

#include "base/memory.h"
#include "claims/account.h"
#include "claims/b_file.h"
#include "claims/captions.h"
#include "claims/headed_rows.h"
#include "claims/header.h"
#include "claims/objects.h"
#include "claims/phrase.h"
#include "claims/runs.h"
#include "claims/table.h"
#include "format/format.h"

typedef struct {
    Page page;
    const PageLine *at;
    const PageLine *no_triangle; /* starts before this line */
    Phrase phrase;               /* lines that wait for the rest of their drawing's counts */
} Walk;

static ct_status read_page(Reader *reader, Node *parent, ct_error *error);

/* A table starts at this line.  `header` is its header, or else its first line. */
static ct_status start_table(Walk *walk, const PageLine *header, ct_error *error)
{
    Page *page = &walk->page;
    TRY(phrase_add_claims(page->reader, &walk->phrase, error));
    text_lines_end(page, header);
    page->header = NULL;
    page->in_terms = false;
    return captions_look_ahead(page, walk->at, error);
}

/* The line above the row is its header, if it can be read as one. */
static ct_status open_headed_table(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    Reader *reader = page->reader;
    const PageLine *line = page->candidate;
    Header header;
    if (line == NULL || (page->in_terms && page->candidate_known == 0) ||
        !header_read(&header, reader, line, walk->at)) {
        return CT_OK;
    }
    if ((page->header == NULL || reader->table.form.may_be_b_file) &&
        b_file_has_remark(reader, line, walk->at)) {
        /* It was kept from the titles while it could be a header. */
        return line_read_title(reader, line, error);
    }
    TRY(start_table(walk, line, error));
    memcpy(reader->table.header.headings, header.headings, header.width * sizeof *header.headings);
    reader->table.header.width = header.width;
    page->header = line;
    const bool may_be_b_file = line->kind == LINE_COMMENT && b_file_has_row(reader, walk->at) &&
                               role_is_size(header.headings[0].role);
    TRY(table_open(reader,
                   (TableForm){walk->at->format, line->node->line, .may_be_b_file = may_be_b_file},
                   error));
    if (!reader->table.has_claims && reader->unheaded_line == 0) {
        reader->unheaded_line = line->node->line;
    }
    return CT_OK;
}

/* A paper has tables on other matters too, and only headings would tell. */
static void refuse_headless_table(Walk *walk)
{
    Reader *reader = walk->page.reader;
    const uint32_t line = walk->at->node->line;
    account_refuse(reader, line, "this %s is not checked: it has no headings",
                   reader->tree->format == FORMAT_LATEX.name ? "tabular" : "table");
    reader->unheaded_line = reader->unheaded_line == 0 ? line : reader->unheaded_line;
    for (; walk->at < walk->page.end && walk->at->starts_with_number; walk->at++) {
        node_use(walk->at->node);
    }
}

/* An A-number above an earlier table, or in the file's name, does not speak for this one. */
static bool knows_quantity(const Reader *reader)
{
    const Titles *titles = &reader->titles;
    return reader->request->has_quantity || reader->request->sequence != NULL ||
           titles->is_declared || titles->in_caption.text[0] != '\0' ||
           (titles->mentions[0].text[0] != '\0' && !titles->is_used);
}

static ct_status read_bare_rows(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    Reader *reader = page->reader;
    if (page->damaged == NULL && page->in_terms && reader->titles.is_used) {
        page->damaged = page->intruder;
    }
    TRY(text_lines_check(page, error));
    TRY(start_table(walk, walk->at, error));
    if (page->parent->kind == NODE_TABLE && reader->has_several_tables && !knows_quantity(reader)) {
        refuse_headless_table(walk);
        return CT_OK;
    }
    TRY(bare_rows_read(reader, &walk->at, page->end, walk->at > page->first ? walk->at - 1 : NULL,
                       error));
    page->in_terms = reader->table.header.width == 1;
    return CT_OK;
}

/* A row of numbers: under a new header, in the open table, or the first of those with none. */
static ct_status read_numbers(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    TRY(phrase_add_claims(page->reader, &walk->phrase, error));
    TRY(open_headed_table(walk, error));
    if (page->header == NULL && !walk->at->starts_with_number) {
        page->damaged = page->damaged == NULL ? walk->at : page->damaged;
    }
    if (page->header == NULL) {
        return read_bare_rows(walk, error);
    }
    TRY(text_lines_check(page, error));
    text_lines_end(page, NULL);
    return headed_row_add(page, walk->at++, error);
}

static ct_status add_phrase(Walk *walk, const Phrase *phrase, ct_error *error)
{
    TRY(text_lines_check(&walk->page, error));
    Reader *reader = walk->page.reader;
    const PageLine *line = walk->at;
    const bool announces = announces_table(line->text);
    if (walk->phrase.length == 0 || announces || !phrase_join(&walk->phrase, phrase)) {
        TRY(start_table(walk, walk->page.last_row == NULL ? line : NULL, error));
        TRY(announces ? line_read_title(reader, line, error) : CT_OK);
        walk->phrase = *phrase;
    }
    node_use(walk->at++->node);
    return CT_OK;
}

/* Names that are all unknown make a phrase only among other phrases. */
static bool is_phrase(Phrase *phrase, const Walk *walk, bool is_under_header)
{
    const PageLine *line = walk->at;
    const bool is_divided =
        line->separator != ' ' && (is_under_header || (line->words == 1 && line->numbers > 0));
    return !is_divided && walk->page.parent->kind != NODE_TABLE &&
           !char_in(line->separator, "]|") &&
           phrase_read(phrase, walk->page.reader->glossary, line->text, line->node->line) &&
           (phrase->has_known || (walk->phrase.length > 0 && !phrase->has_size));
}

static bool is_triangle(const PageLine **end, Walk *walk)
{
    const Page *page = &walk->page;
    bool is_found = false;
    if (walk->at >= walk->no_triangle && page->header == NULL &&
        !(page->candidate != NULL && page->candidate_known >= 2 && page->candidate->length > 2)) {
        *end = walk->no_triangle = triangle_find(&is_found, page->reader, walk->at, page->end);
    }
    return is_found;
}

/* The first layout that fits takes the row.  The manual lists them in this order. */
static ct_status read_row(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    Reader *reader = page->reader;
    const PageLine *line = walk->at;
    const PageLine *end = NULL;
    const bool is_under_header = line->words > 0 && headed_row_follows(page, line);
    Phrase phrase;
    if (is_triangle(&end, walk)) {
        TRY(text_lines_check(page, error));
        TRY(start_table(walk, line, error));
        TRY(triangle_read(reader, &walk->at, end, error));
    } else if (line->words > 0 && is_phrase(&phrase, walk, is_under_header)) {
        TRY(add_phrase(walk, &phrase, error));
    } else if (!is_under_header && sideways_starts(reader, line)) {
        TRY(start_table(walk, line, error));
        TRY(sideways_read(reader, &walk->at, page->end, error));
    } else if (is_under_header || (line->starts_with_number && (line->numbers > line->words ||
                                                                line->separator == IN_BRACKETS))) {
        TRY(read_numbers(walk, error));
    } else {
        TRY(phrase_add_claims(reader, &walk->phrase, error));
        return text_lines_add(page, walk->at++, error);
    }
    page->last_row = walk->at - 1;
    return CT_OK;
}

/* Running text is read only where all of it is a phrase that gives a size and a count. */
static ct_status read_prose(Walk *walk, ct_error *error)
{
    const Reader *reader = walk->page.reader;
    const PageLine *line = walk->at;
    Phrase phrase;
    if (line_may_claim(reader, line) &&
        phrase_read(&phrase, reader->glossary, line->text, line->node->line) && phrase.has_size &&
        phrase.has_claim) {
        return add_phrase(walk, &phrase, error);
    }
    text_lines_add_prose(&walk->page, walk->at++);
    return CT_OK;
}

/* What one sheet says does not hold for the next, and each message names its sheet. */
static void enter_sheet(Reader *reader, Span name)
{
    titles_clear(&reader->titles);
    titles_init(&reader->titles, reader->audit->name);
    Buffer *sheets = &reader->audit->sheets;
    const size_t start = sheets->length;
    ct_error text; /* which takes out control characters */
    error_record(&text, CT_OK, " in sheet '%s'", span_excerpt(name).text);
    buffer_add(sheets, text.message, strlen(text.message) + 1);
    reader->sheet = sheets->failed ? 0 : (uint32_t)start + 1;
}

static ct_status read_table(const Page *page, const PageLine *line, ct_error *error)
{
    Reader *reader = page->reader;
    const ANumber outer = reader->titles.in_caption;
    if (reader->tree->format == FORMAT_WORKBOOK.name && reader->has_several_tables) {
        enter_sheet(reader, node_name(reader->tree, line->node));
    }
    captions_read_own(page, line);
    const ct_status status = read_page(reader, line->node, error);
    if (reader->sheet != 0) {
        account_conclude(reader);
        if (status != CT_OK && error != NULL) {
            error_record(error, status, "%s;%s", error->message,
                         audit_sheet(reader->audit, reader->sheet));
        }
    }
    reader->sheet = 0;
    reader->titles.in_caption = outer;
    return status;
}

static ct_status read_terms(Reader *reader, Node *list, ct_error *error)
{
    TRY(table_open_headless(reader, (TableForm){"list", .line = list->line}, 1, error));
    FOR_CHILDREN (term, list) {
        TRY(table_add_term(reader, term, node_end(term) == node_end(list), error));
    }
    return CT_OK;
}

/* A cell that stands alone, and the arguments of an unknown function, are left unmarked. */
static ct_status read_value(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    Reader *reader = page->reader;
    const PageLine *line = walk->at;
    Node *node = line->node;
    TRY(page->header != NULL ? text_lines_check(page, error) : CT_OK);
    TRY(start_table(walk, line, error));
    TRY(named_lists_read(reader, &walk->at, page->end, error));
    const bool is_taken = walk->at > line;
    walk->at = is_taken ? walk->at : line + 1;
    page->last_row = walk->at - 1;
    if (is_taken || node->descendants == 0 || node_is_call(node)) {
        return CT_OK;
    }
    return node->kind == NODE_TABLE    ? read_table(page, line, error)
           : node->kind == NODE_OBJECT ? object_read(reader, node, error)
           : node_is_flat_list(node)   ? read_terms(reader, node, error)
                                       : read_page(reader, node, error);
}

static ct_status read_lines(Walk *walk, ct_error *error)
{
    Page *page = &walk->page;
    page->has_captions_below = captions_stand_below(page);
    while (walk->at < page->end) {
        switch (walk->at->kind) {
        case LINE_ROW:
            TRY(read_row(walk, error));
            break;
        case LINE_COMMENT:
            TRY(phrase_add_claims(page->reader, &walk->phrase, error));
            TRY(text_lines_add(page, walk->at++, error));
            break;
        case LINE_PROSE:
            TRY(read_prose(walk, error));
            break;
        case LINE_VALUE:
            TRY(read_value(walk, error));
            break;
        }
    }
    TRY(page->header != NULL || page->parent->kind != NODE_TABLE ? text_lines_check(page, error)
                                                                 : CT_OK);
    text_lines_end(page, NULL);
    return phrase_add_claims(page->reader, &walk->phrase, error);
}

static ct_status read_page(Reader *reader, Node *parent, ct_error *error)
{
    PageLines lines = {0};
    ct_status status = lines_list(&lines, reader, parent, error);
    if (status == CT_OK && lines.length > 0) {
        const PageLine *first = lines.items;
        Walk walk = {
            {reader, parent, first, .end = first + lines.length}, first, .no_triangle = first};
        status = read_lines(&walk, error);
    }
    free(lines.items);
    if (status == CT_OK && (parent->kind == NODE_TABLE || parent == reader->tree->nodes)) {
        account_close_table(reader);
        account_rest(reader, parent);
    }
    return status;
}

static ct_status conclude(Reader *reader, ct_error *error)
{
    const Audit *audit = reader->audit;
    const uint64_t sizes = reader->request->sizes.count;
    if (audit->claim_count == 0 && reader->unheaded_line != 0) {
        return FAIL_ON(error, reader, reader->unheaded_line,
                       "no heading names a count, such as tiles, edges or vertices: rename one, "
                       "pass --column, or for two columns pass --oeis or --quantity");
    }
    if (audit->claim_count == 0 && audit->unaccounted.status != CT_OK) {
        return FAIL(error, CT_ERROR_INPUT, "%s", audit->unaccounted.message);
    }
    if (audit->claim_count == 0) {
        return FAIL_ON(error, reader, 0, "no claims were found");
    }
    if (reader->sizes_used > 0 && reader->sizes_used < sizes) {
        return FAIL_ON(error, reader, 0, "--sizes gives %" PRIu64 ", and the file needs %" PRIu64,
                       sizes, reader->sizes_used);
    }
    if (reader->sizes_used == 0 && sizes > 0) {
        account_note(reader, 0, "--sizes is not used: the file has its own");
    }
    TRY(b_file_close(reader, error));
    account_conclude(reader);
    if (reader->tree->format == FORMAT_LATEX.name) {
        account_note(reader, 0, "only tabulars are read, not captions or running text");
    }
    return CT_OK;
}

static bool has_several_tables(const Tree *tree)
{
    size_t count = 0;
    bool is_new = false;
    for (const Node *node = tree->nodes; node < tree->nodes + tree->length; node++) {
        count += is_new && node->kind == NODE_ROW;
        is_new = node->kind == NODE_TABLE || (is_new && node->kind != NODE_ROW);
    }
    return count > 1;
}

ct_status layout_read(Audit *audit, Tree *tree, ct_error *error)
{
    if (tree->format == FORMAT_SVG.name) {
        return FAIL_AT(error, CT_ERROR_INPUT, &tree->text, 0,
                       "this is a picture in SVG, and holds no claims: pass it to --segments");
    }
    Reader *reader = NULL;
    TRY(ALLOCATE(reader, 1, error));
    reader->audit = audit;
    reader->request = &audit->request;
    reader->glossary = &audit->request.glossary;
    reader->tree = tree;
    reader->marks = marks_of(tree);
    reader->has_several_tables = has_several_tables(tree);
    titles_init(&reader->titles, audit->name);
    ct_status status = read_page(reader, tree->nodes, error);
    if (status == CT_OK) {
        status = conclude(reader, error);
    }
    titles_clear(&reader->titles);
    buffer_clear(&reader->table.counted);
    buffer_clear(&reader->table.manner);
    buffer_clear(&reader->named);
    buffer_clear(&reader->text_lines);
    free(reader);
    return status;
}
