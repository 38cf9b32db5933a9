#include "claims/captions.h"

#include "claims/prose.h"
#include "format/format.h"
#include "format/latex.h"

static bool is_caption(const PageLine *line)
{
    return line->kind != LINE_VALUE && !line->starts_with_number && prose_is_caption(line->text);
}

bool captions_stand_below(const Page *page)
{
    bool has_table = false;
    bool ends_with_caption = false;
    for (const PageLine *line = page->first; line < page->end; line++) {
        if (is_caption(line)) {
            if (!has_table) {
                return false;
            }
            ends_with_caption = true;
        } else if (line->kind == LINE_VALUE || line->starts_with_number ||
                   line->numbers > line->words) {
            has_table = true;
            ends_with_caption = false;
        }
    }
    return ends_with_caption;
}

ct_status captions_look_ahead(Page *page, const PageLine *line, ct_error *error)
{
    Titles *titles = &page->reader->titles;
    /* As in "{6, 25} (OEIS A165217)". */
    if (line->kind == LINE_VALUE && line + 1 < page->end && line[1].kind == LINE_ROW &&
        line[1].node->line == line->node[line->node->descendants].line) {
        TRY(line_read_title(page->reader, line + 1, error));
    }
    if (!page->has_captions_below || (page->caption != NULL && page->caption > line)) {
        return CT_OK;
    }
    while (line + 1 < page->end && !is_caption(line)) {
        line++;
    }
    page->caption = line;
    titles->in_caption = (ANumber){{0}};
    titles_read_caption(titles, line->text);
    return announces_table(line->text) ? line_read_title(page->reader, line, error) : CT_OK;
}

void captions_read_own(const Page *page, const PageLine *table)
{
    Reader *reader = page->reader;
    if (table > page->first && table[-1].kind == LINE_PROSE && !page->has_captions_below &&
        reader->tree->format == FORMAT_HTML.name) {
        titles_read_caption(&reader->titles, table[-1].text);
    }
    titles_read_caption(&reader->titles, node_name(reader->tree, table->node));
    FOR_CHILDREN (child, table->node) {
        if (child->kind == NODE_REMARK && child->separator != LATEX_COMMENT) {
            titles_read_caption(&reader->titles, child->text);
        }
    }
}
