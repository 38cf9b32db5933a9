#include "claims/account.h"

#include <inttypes.h>

#include "base/memory.h"
#include "claims/lines.h"
#include "claims/prose.h"
#include "format/format.h"

enum {
    MAX_NOTES = 1000,
    MAX_LISTED_LINES = 10,
    MAX_NAMED_BYTES = 1000
};

/* Gives the note with its place. */
static ct_error PRINTF_LIST(3)
    add_note(Reader *reader, uint32_t line, const char *format, va_list arguments)
{
    ct_error note;
    ct_error last;
    (void)vsnprintf(note.message, sizeof note.message, format, arguments);
    const char *sheet = audit_sheet(reader->audit, reader->sheet);
    text_record_error(&note, CT_ERROR_INPUT, &reader->tree->text, line, "%s%s%s",
                      sheet + (*sheet == ' '), *sheet == '\0' ? "" : ": ", note.message);
    if (++reader->note_count < MAX_NOTES) {
        buffer_print(&reader->audit->notes, "%s\n", note.message);
    } else if (reader->note_count == MAX_NOTES) {
        text_record_error(&last, CT_OK, &reader->tree->text, line, "more notes are left out");
        buffer_print(&reader->audit->notes, "%s\n", last.message);
    }
    return note;
}

void account_note(Reader *reader, uint32_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)add_note(reader, line, format, arguments);
    va_end(arguments);
}

void account_refuse(Reader *reader, uint32_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const ct_error note = add_note(reader, line, format, arguments);
    va_end(arguments);
    Audit *audit = reader->audit;
    audit->has_unread = true;
    if (audit->unaccounted.status == CT_OK) {
        audit->unaccounted = note;
    }
}

/* Objects repeat their names on every line, so each kind of note on a heading is given once. */
static bool is_news(Reader *reader, char kind, Span heading)
{
    char key[sizeof(Excerpt) + 4];
    (void)snprintf(key, sizeof key, "\n%c%s\n", kind, span_excerpt(heading).text);
    if (strstr(buffer_text(&reader->named), key) != NULL) {
        return false;
    }
    if (reader->named.length > MAX_NAMED_BYTES) {
        buffer_reset(&reader->named);
    }
    buffer_print(&reader->named, "%s", key);
    return true;
}

static bool could_be_count(const Node *cell, Aside aside, Marks marks)
{
    if (aside == ASIDE_NUMBERS || aside == ASIDE_BY_WISH) {
        return false;
    }
    if (looks_numeric(cell->text)) {
        return !is_fraction(cell, marks);
    }
    return aside == ASIDE_NONE && (prose_has_integer(cell->text) || prose_has_macro(cell->text));
}

static void take_cell(Reader *reader, UnreadColumn *column, const Heading *heading,
                      const Node *cell)
{
    /* Within an object, a value's own name may say what it is. */
    const Aside aside = heading->aside != ASIDE_NONE
                            ? heading->aside
                            : heading_read(reader->glossary, node_name(reader->tree, cell)).aside;
    if (could_be_count(cell, aside, reader->marks)) {
        column->first = column->possible_counts++ == 0 ? *cell : column->first;
    } else if (reader->request->is_strict && aside != ASIDE_BY_WISH &&
               (looks_numeric(cell->text) || prose_has_number(cell->text)) &&
               is_news(reader, 's', heading->text)) {
        account_refuse(
            reader, cell->line,
            "'%s' under '%s' is not read, which --strict forbids: pass --column '%s=none'",
            span_excerpt(cell->text).text, span_excerpt(heading->text).text,
            span_excerpt(heading->text).text);
    }
    column->fractions += is_fraction(cell, reader->marks);
}

void account_cell(Reader *reader, size_t column, const Heading *heading, Node *cell)
{
    UnreadColumn *unread = &reader->table.unread[column];
    unread->heading = heading->text;
    const bool is_silent = heading->role == ROLE_IGNORED && heading->aside != ASIDE_BY_WISH;
    if (!unread->is_named && !is_silent && is_news(reader, 'n', heading->text)) {
        account_note(reader, reader->table.form.line, "'%s' is not checked: %s",
                     span_excerpt(heading->text).text,
                     heading->aside == ASIDE_BY_WISH ? "--column says so"
                                                     : "it names no known count");
        reader->audit->has_unread = true;
    }
    unread->is_named = true;
    unread->holds_objects |= node_holds_objects(cell);
    for (const Node *inner = cell; inner < node_end(cell); inner++) {
        if (inner->kind == NODE_CELL && !inner->is_used) {
            take_cell(reader, unread, heading, inner);
        }
    }
    node_use(cell);
}

void account_close_table(Reader *reader)
{
    Table *table = &reader->table;
    for (size_t i = 0; i < table->unread_width; i++) {
        const UnreadColumn *column = &table->unread[i];
        const Excerpt first = span_excerpt(column->first.text);
        const Excerpt heading = span_excerpt(column->heading);
        /* A column of fractions has a whole number now and then. */
        const size_t excused = reader->request->is_strict ? 0 : column->fractions;
        if (column->possible_counts <= excused || !is_news(reader, 'c', column->heading)) {
            continue;
        }
        if (span_is_empty(column->heading)) {
            account_refuse(reader, column->first.line,
                           "'%s' could be a count, and is not read: give its column a heading",
                           first.text);
        } else if (column->holds_objects) {
            account_refuse(reader, column->first.line,
                           "'%s' within '%s' could be a count, and is not read: rename that "
                           "'results', or pass --column '%s=none'",
                           first.text, heading.text, heading.text);
        } else {
            account_refuse(reader, column->first.line,
                           "'%s' under '%s' could be a count, and is not read: say what it counts "
                           "with --column '%s=tiles' or the like, or '%s=none'",
                           first.text, heading.text, heading.text, heading.text);
        }
    }
    memset(table->unread, 0, table->unread_width * sizeof *table->unread);
    table->unread_width = 0;
}

void account_text_line(Reader *reader, uint32_t line)
{
    if (++reader->text_line_count <= MAX_LISTED_LINES) {
        buffer_print(&reader->text_lines, "%s%" PRIu32, reader->text_line_count == 1 ? "" : ", ",
                     line);
    }
}

/* Whether its '#' may be short for "number of", as in "# of tiles" or "#edges". */
static bool may_be_heading(const Reader *reader, Span text)
{
    const bool is_attached =
        reader->tree->format == FORMAT_PLAIN.name && !span_is_empty(text) && text.start[-1] == '#';
    if (!span_skip(&text, "of ") && !is_attached) {
        return false;
    }
    return heading_read(reader->glossary, span_take_name(&text)).role == ROLE_QUANTITY &&
           prose_has_integer(text);
}

void account_comment(Reader *reader, const Node *comment)
{
    if (comment->kind == NODE_REMARK && may_be_heading(reader, comment->text)) {
        account_refuse(
            reader, comment->line,
            "'#%s' may be a comment or a count: write 'number of' for the #, or take it out",
            span_excerpt(comment->text).text);
        return;
    }
    const int64_t excess = comment->kind == NODE_REMARK ? prose_excess_numbers(comment->text) : 0;
    if (excess > 1 || (excess > 0 && prose_states_count(reader->glossary, comment->text))) {
        account_text_line(reader, comment->line);
    }
}

void account_rest(Reader *reader, Node *node)
{
    uint32_t line = 0;
    for (Node *cell = node; (cell = node_find_unread(cell, node_end(node))) != NULL; cell++) {
        if (cell->line != line) {
            account_refuse(reader, cell->line,
                           "'%s' could be a count, and is not read: put it in a table with "
                           "headings, or take it out",
                           span_excerpt(cell->text).text);
        }
        line = cell->line;
        cell->is_used = true;
    }
}

void account_conclude(Reader *reader)
{
    if (reader->text_line_count > 0) {
        account_note(reader, 0, "passed over as text: line%s %s%s",
                     reader->text_line_count == 1 ? "" : "s", buffer_text(&reader->text_lines),
                     reader->text_line_count > MAX_LISTED_LINES ? " and more" : "");
    }
    buffer_reset(&reader->text_lines);
    reader->text_line_count = 0;
}
