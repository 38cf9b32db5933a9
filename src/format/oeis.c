/* An entry of the OEIS: its internal format, or its page.  Each entry becomes an object with the
 * members that the OEIS's own JSON has: "number", "data" and "offset".  Its other lines are remarks
 * beside it. */
#include <string.h>

#include "format/format.h"
#include "text/words.h"

enum {
    A_NUMBER_LENGTH = 7
};

typedef struct {
    Span span;
    uint64_t number; /* of its first line, from 1 */
} TextLine;

/* The pieces of text that hold an entry's members.  Each may be empty. */
typedef struct {
    TextLine number, data, offset;
    TextLine gap; /* between the terms and the word OFFSET */
} Entry;

static Span a_number_at(Span text)
{
    const bool is_there = span_starts_with(text, "A") && *text.start == 'A' &&
                          strspn(text.start + 1, "0123456789") == A_NUMBER_LENGTH - 1;
    return (Span){text.start, text.start + (is_there ? A_NUMBER_LENGTH : 0)};
}

static bool next_line(TextLine *line, Span *rest)
{
    if (span_is_empty(*rest)) {
        return false;
    }
    line->span = span_trim(span_take_line(rest));
    line->number++;
    return true;
}

static ct_status add(Tree *tree, NodeKind kind, TextLine piece, const char *name, ct_error *error)
{
    const Node node = {piece.span, (uint32_t)piece.number, .kind = (uint8_t)kind};
    return span_is_empty(piece.span) ? CT_OK : tree_add(tree, node, span_of(name), error);
}

/* The lines of a field such as "%S A165217 6,25,50,", where the A-number may be missing. */
typedef struct {
    char tag; /* '\0' for any other line */
    Span number, rest;
} Field;

static Field field_of(Span line)
{
    if (span_length(line) < 3 || line.start[0] != '%' || !is_letter(line.start[1]) ||
        !is_blank(line.start[2])) {
        return (Field){'\0', {line.start, line.start}, line};
    }
    const Span number = a_number_at(span_trim((Span){line.start + 2, line.end}));
    return (Field){line.start[1], number, span_trim((Span){number.end, line.end})};
}

static bool has_fields(Span content)
{
    for (TextLine line = {0}; next_line(&line, &content);) {
        const Field field = field_of(line.span);
        if (field.tag == 'S' && (!span_is_empty(field.number) || is_digit(*field.rest.start))) {
            return true;
        }
    }
    return false;
}

static ct_status open_entry(Tree *tree, TextLine number, ct_error *error)
{
    const Node entry = {span_of("OEIS entry"), (uint32_t)number.number, .kind = NODE_OBJECT};
    TRY(tree_open(tree, entry, (Span){0}, error));
    return add(tree, NODE_CELL, number, "number", error);
}

/* `number` is that of the open entry, and has no start before the first. */
static ct_status read_field(Tree *tree, Span *number, Field field, uint64_t line, ct_error *error)
{
    const TextLine rest = {field.rest, line};
    if (field.tag == '\0' || strchr("STUO", field.tag) == NULL) {
        /* Bare numbers are no part of an entry, so they are left for someone to account for. */
        return add(tree, field.tag != '\0' || span_has_letter(field.rest) ? NODE_REMARK : NODE_CELL,
                   rest, "", error);
    }
    if (field.tag == 'S') {
        if (number->start != NULL) {
            tree_close(tree);
        }
        *number = field.number;
        TRY(open_entry(tree, (TextLine){field.number, line}, error));
    }
    if (number->start == NULL || (!span_is_empty(field.number) && !span_is_empty(*number) &&
                                  !span_equals(field.number, *number))) {
        return FAIL_AT(error, CT_ERROR_INPUT, &tree->text, line,
                       "this %%%c line does not follow the %%S line of its entry", field.tag);
    }
    return add(tree, NODE_CELL, rest, field.tag == 'O' ? "offset" : "data", error);
}

static ct_status read_fields(Tree *tree, Span content, ct_error *error)
{
    Span number = {0};
    bool in_terms = false;
    for (TextLine line = {0}; next_line(&line, &content);) {
        Field field = field_of(line.span);
        if (span_is_empty(line.span)) {
            continue;
        }
        if (field.tag == '\0' && in_terms && is_digit(*line.span.start)) {
            field.tag = 'T'; /* a mail program has wrapped the line */
        }
        in_terms = field.tag == 'S' || field.tag == 'T' || field.tag == 'U';
        TRY(read_field(tree, &number, field, line.number, error));
    }
    tree_close(tree);
    return CT_OK;
}

/* On a page, a line of terms starts with a number and a comma, or goes on from such a line. */
static bool starts_terms(Span line)
{
    (void)span_skip(&line, "-");
    return !span_is_empty(span_take_digits(&line)) && span_starts_with(line, ",");
}

/* The terms are followed by "(list; graph; ...)". */
static Span without_links(Span line)
{
    const Span before = span_up_to(line, "(");
    const Span links = span_trim((Span){before.end + (before.end < line.end), line.end});
    return span_has_digit(links) ? line : span_trim(before);
}

/* Finds the next entry of a page: its terms are the last before "OFFSET", and its A-number is the
 * last that starts a line before them.  Leaves `rest` after the offset. */
static bool find_entry(Entry *entry, TextLine *line, Span *rest)
{
    TextLine number = {{rest->start, rest->start}, 0};
    bool runs_on = false;
    *entry = (Entry){0};
    while (next_line(line, rest)) {
        Span text = line->span;
        if (entry->data.number != 0 && span_starts_with(text, "OFFSET") && text.start[1] == 'F') {
            entry->gap.span.end = text.start;
            entry->offset = (TextLine){span_trim((Span){text.start + 6, text.end}), line->number};
            while (span_is_empty(entry->offset.span) && next_line(line, rest)) {
                entry->offset = *line;
            }
            return !span_is_empty(entry->number.span) || starts_terms(entry->offset.span);
        }
        if (span_starts_with(text, "DATA") && text.start[1] == 'A') {
            text = span_trim((Span){text.start + 4, text.end});
        }
        text = without_links(text);
        if (span_is_empty(text)) {
            continue;
        }
        if (!runs_on && starts_terms(text)) {
            const bool follows = entry->data.number != 0 && entry->data.number >= number.number;
            *entry = follows ? *entry : (Entry){number, .data = {text, line->number}};
            runs_on = true;
        }
        if (runs_on) {
            entry->data.span.end = text.end;
            entry->gap = (TextLine){{text.end, text.end}, line->number};
        }
        runs_on = runs_on && text.end[-1] == ',';
        if (!span_is_empty(a_number_at(text))) {
            number = (TextLine){a_number_at(text), line->number};
        }
    }
    return false;
}

static bool is_page(Span content)
{
    Entry entry;
    return span_find(content, "OFFSET") != NULL && find_entry(&entry, &(TextLine){0}, &content);
}

static bool holds_bare_numbers(Span line)
{
    return !span_has_letter(line) && span_up_to(line, ", \t").end < line.end;
}

/* The lines for which `is_cell` holds become cells of that name, and the others remarks. */
static ct_status add_lines(Tree *tree, TextLine piece, bool (*is_cell)(Span line), const char *name,
                           ct_error *error)
{
    for (TextLine line = {.number = piece.number - 1}; next_line(&line, &piece.span);) {
        TRY(add(tree, is_cell != NULL && is_cell(line.span) ? NODE_CELL : NODE_REMARK, line, name,
                error));
    }
    return CT_OK;
}

/* Numbers before the first entry, and between terms and their offset, are no part of its text. */
static ct_status read_page(Tree *tree, Span content, ct_error *error)
{
    TextLine text = {content, 1};
    TextLine line = {0};
    for (Entry entry; find_entry(&entry, &line, &content);) {
        text.span.end = entry.data.span.start;
        TRY(add_lines(tree, text, text.number == 1 ? holds_bare_numbers : NULL, "", error));
        TRY(open_entry(tree, (TextLine){entry.number.span, entry.data.number}, error));
        TRY(add_lines(tree, entry.data, span_has_digit, "data", error));
        TRY(add(tree, NODE_CELL, entry.offset, "offset", error));
        tree_close(tree);
        TRY(add_lines(tree, entry.gap, span_has_digit, "", error));
        text = (TextLine){content, line.number + 1};
    }
    return add_lines(tree, text, NULL, "", error);
}

static bool recognises(Span content)
{
    return has_fields(content) || is_page(content);
}

static ct_status read_text(Tree *tree, Span content, ct_error *error)
{
    return (has_fields(content) ? read_fields : read_page)(tree, content, error);
}

const Format FORMAT_OEIS = {"OEIS", CONTENT_PLAIN, recognises, read_text};
