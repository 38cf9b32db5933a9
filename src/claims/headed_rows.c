#include "claims/headed_rows.h"

#include <inttypes.h>

#include "claims/account.h"
#include "claims/header.h"
#include "claims/prose.h"
#include "claims/table.h"
#include "format/format.h"

bool headed_row_follows(const Page *page, const PageLine *line)
{
    const bool is_new = page_has_plain_header(page);
    const PageLine *header = is_new ? page->candidate : page->header;
    if (header == NULL || line->numbers == 0 || line->separator != header->separator ||
        !span_is_empty(line->label)) {
        return false;
    }
    if (line->starts_with_number) {
        return true;
    }
    Span cells[TABLE_MAX_WIDTH];
    const size_t width = line_spans(cells, header);
    const Role first =
        width == 0 ? ROLE_UNKNOWN : heading_read(page->reader->glossary, cells[0]).role;
    /* data.table numbers its rows "1:", where the header has nothing. */
    const bool is_numbered = is_digit(span_first(line->text)) && line->cells->text.end[-1] == ':' &&
                             line->length == width + 1;
    return is_numbered || (!role_is_size(first) && !role_is_claim(first) &&
                           (!line->node->after_gap || line->numbers > 1) &&
                           (line->separator != ' ' ||
                            (line->length == (is_new ? width : page->reader->table.header.width) &&
                             !prose_is_caption(line->text))));
}

/* A cell left out of a row moves those after it.  That can hide a count only where the row ends
 * before one, and some of its numbers are not checked or it has no count at all. */
static void check_short_row(Reader *reader, const PageLine *line)
{
    const Header *header = &reader->table.header;
    const size_t written = line_written_cells(line);
    bool lacks_count = false;
    for (size_t i = written; i < header->width && !role_is_size(header->headings[i].role); i++) {
        lacks_count |= role_is_claim(header->headings[i].role);
    }
    bool has_count = false;
    bool has_other = false;
    for (size_t i = 0; lacks_count && i < line->length; i++) {
        const Role role = header->headings[i].role;
        has_count = role_is_claim(role) || (has_count && !role_is_size(role));
        has_other |= role <= ROLE_IGNORED && prose_has_integer(line->cells[i].text);
    }
    if (lacks_count && (has_other || !has_count)) {
        account_refuse(reader, line->node->line,
                       "the header has %zu columns and this row has %zu: write - for a gap",
                       header->width, written);
    }
}

ct_status headed_row_add(const Page *page, const PageLine *line, ct_error *error)
{
    Reader *reader = page->reader;
    const Header *header = &reader->table.header;
    if (line->separator == ' ' && line->length < header->width && reader->table.has_claims &&
        (page->header->separator == ' ' || line->length > 1)) {
        return FAIL_ON(error, reader, line->node->line,
                       "the header has %zu columns and this row has %" PRIu32 ": write - for a gap",
                       header->width, line->length);
    }
    /* In a sheet every cell has its column. */
    if (reader->tree->format != FORMAT_WORKBOOK.name) {
        check_short_row(reader, line);
    }
    size_t length = line->length;
    if (line->separator == ' ' && length > header->width && header_ends_in_list(header) &&
        !line->cells[header->width - 1].is_quoted) {
        line->cells[header->width - 1].text.end = line->text.end;
        while (length > header->width) {
            line->cells[--length].is_used = true;
        }
    }
    return table_add_cells(reader, line->cells, length, error);
}
