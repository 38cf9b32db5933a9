#include "claims/text_lines.h"

#include "base/memory.h"
#include "claims/account.h"
#include "claims/header.h"
#include "claims/prose.h"
#include "format/format.h"
#include "format/latex.h"

static void pass_over(Page *page, const PageLine *line)
{
    if (line != NULL && line->kind == LINE_ROW) {
        account_text_line(page->reader, line->node->line);
    }
}

static void refuse(Page *page, const PageLine *line)
{
    account_refuse(page->reader, line->node->line,
                   "'%s' could hold a count, and is not read: write it as a row, or as in N=28: "
                   "5265 tiles, or make it a comment",
                   span_excerpt(line->text).text);
}

static void refuse_if_strict(Page *page, const PageLine *line)
{
    if (line != NULL && page->reader->request->is_strict) {
        account_refuse(page->reader, line->node->line,
                       "'%s' is not read, which --strict forbids: make it a comment",
                       span_excerpt(line->text).text);
    }
}

/* Known headings count for most, and a comment yields to a plain row. */
static size_t rank(const PageLine *line, size_t known)
{
    return 2 * MIN(known, 2) + (line->kind == LINE_ROW);
}

static void consider_header(Page *page, const PageLine *line, HeadingCount count)
{
    const bool is_row = line->kind == LINE_ROW;
    const bool is_possible = is_row
                                 ? count.known > 0 || page->header == NULL || line->node->after_gap
                                 : count.known > 0 && 2 * count.known >= count.cells;
    const bool is_divided = is_row && line->separator != ' ' && count.known > 0;
    if (line->numbers == 0 && is_possible &&
        (page->candidate == NULL || is_divided ||
         rank(line, count.known) >= rank(page->candidate, page->candidate_known))) {
        pass_over(page, page->candidate);
        page->candidate = line;
        page->candidate_known = count.known;
    } else {
        pass_over(page, line);
    }
}

static bool is_total(const PageLine *line)
{
    return span_starts_with(line->cells->text, "total") || span_is(line->cells->text, "sum");
}

/* Whether a row with words in it may have been meant as a row of numbers. */
static bool may_be_damaged(const Page *page, const PageLine *line)
{
    const bool starts_with_digit = is_digit(span_first(line->cells->text));
    if (page->last_row == NULL && !page_has_plain_header(page)) {
        return starts_with_digit && line->numbers > 0;
    }
    /* Markdown sets its rows apart from its prose. */
    if (page->last_row != NULL && page->last_row->separator == '|' && line->separator != '|') {
        return false;
    }
    return starts_with_digit || (line->separator == '&' && prose_has_macro(line->text)) ||
           (line->numbers > 0 && (!line->node->after_gap || line->numbers >= line->words));
}

/* The text of a row that was a list is only its first cell. */
static bool could_hold_count(const Page *page, const PageLine *line)
{
    return prose_excess_numbers(line->text) > 0 ||
           (line->separator == IN_BRACKETS && line->numbers > 0) ||
           (line->separator == '&' && line->length == 1 && *line->text.start == '\\') ||
           prose_states_count(page->reader->glossary, line->text);
}

static void judge_row(Page *page, const PageLine *line)
{
    if (is_total(line) && !prose_states_count(page->reader->glossary, line->text)) {
        refuse_if_strict(page, line->numbers > 0 ? line : NULL);
        return;
    }
    if (could_hold_count(page, line)) {
        refuse(page, line);
    } else if (page->last_row != NULL && prose_has_number(line->text)) {
        refuse_if_strict(page, page->numbered);
        page->numbered = line;
    }
    if (page->damaged == NULL && may_be_damaged(page, line)) {
        page->damaged = line;
    }
}

ct_status text_lines_add(Page *page, const PageLine *line, ct_error *error)
{
    Reader *reader = page->reader;
    const HeadingCount count = header_count(reader, line);
    const bool is_caption = prose_is_caption(line->text);
    const bool announces = announces_table(line->text);
    if (announces) {
        page->header = NULL;
        page->in_terms = false;
    }
    /* The A-numbers in a header belong to their columns. */
    if ((count.known < 2 || (line->separator == ' ' && count.known < count.cells)) &&
        !(is_caption && page->has_captions_below)) {
        TRY(line_read_title(reader, line, error));
    }
    if (line->kind == LINE_COMMENT) {
        account_comment(reader, line->node);
    } else if (announces) {
        if (span_find(line->text, "cyclotile ") == NULL && could_hold_count(page, line)) {
            refuse(page, line);
        }
    } else {
        reader->audit->has_unread |= page->last_row != NULL && span_has_digit(line->text);
        page->intruder = page->intruder == NULL ? line : page->intruder;
        if (count.known < MAX(count.cells, 2) && !is_caption && !prose_is_input(line->text) &&
            (count.known < 2 || line->separator == ' ')) {
            judge_row(page, line);
        }
    }
    consider_header(page, line, count);
    node_use(line->node);
    return CT_OK;
}

void text_lines_add_prose(Page *page, const PageLine *line)
{
    Reader *reader = page->reader;
    const char *format = reader->tree->format;
    if (!prose_states_count(reader->glossary, line->text) && prose_excess_numbers(line->text) < 2) {
        return;
    }
    const bool is_caption =
        (page->parent->kind == NODE_TABLE && line->node->separator != LATEX_VERBATIM) ||
        prose_is_caption(line->text) || line->node->separator == LATEX_CAPTION;
    if (!is_caption && line_may_claim(reader, line)) {
        refuse(page, line);
        return;
    }
    refuse_if_strict(page, is_caption || format == FORMAT_OEIS.name ? NULL : line);
    account_text_line(reader, line->node->line);
    reader->audit->has_unread = true;
}

void text_lines_end(Page *page, const PageLine *header)
{
    const PageLine *damaged = page->damaged;
    if (damaged != NULL && (header == NULL || damaged <= header)) {
        /* One that stands and looks like the table's next row is no title. */
        if (damaged - 1 == page->last_row && damaged != header && !damaged->node->after_gap &&
            damaged->length == page->last_row->length) {
            refuse(page, damaged);
        }
        page->damaged = NULL;
    }
    refuse_if_strict(page, header == NULL ? page->numbered : NULL);
    pass_over(page, page->candidate == header ? NULL : page->candidate);
    page->candidate = page->intruder = page->numbered = NULL;
}

ct_status text_lines_check(const Page *page, ct_error *error)
{
    return page->damaged == NULL
               ? CT_OK
               : FAIL_ON(error, page->reader, page->damaged->node->line,
                         "'%s' is neither a row of the table nor a heading: mend it, or start the "
                         "line with #",
                         span_excerpt(page->damaged->text).text);
}
