#include "format/brackets.h"

#include "text/cells.h"
#include "text/expression.h"
#include "text/words.h"

typedef struct {
    Tree *tree;
    Span rest;
    const char *counted; /* `line` is the line of this character */
    uint32_t line;
    ct_error *error;
} Reader;

/* How the items of one list are divided. */
typedef struct {
    char bracket;
    bool has_commas;
    char row_end; /* ';' or '\n' in a matrix */
} Layout;

static uint32_t line_here(Reader *reader)
{
    for (; reader->counted < reader->rest.start; reader->counted++) {
        reader->line += *reader->counted == '\n';
    }
    return reader->line;
}

bool skip_block_comment(Span *rest)
{
    Span inside = *rest;
    const char *close = span_skip(&inside, "(*") ? "*)" : span_skip(&inside, "/*") ? "*/" : NULL;
    const char *end = close == NULL ? NULL : span_find(inside, close);
    rest->start = end == NULL ? rest->start : end + 2;
    return end != NULL;
}

static bool starts_line_comment(Span rest)
{
    return starts_comment(rest) || span_starts_with(rest, "//") || span_starts_with(rest, "\\\\") ||
           span_starts_with(rest, "%") || span_starts_with(rest, "```");
}

/* Moves past blanks and comments, and says whether a line ended among them. */
static bool skip_gap(Span *rest)
{
    for (bool has_break = false;;) {
        const char c = span_first(*rest);
        const bool may_be_comment = !is_digit(c) && char_in(c, "#/\\%`(");
        if (is_blank(c) || (c == '\\' && span_starts_with(*rest, "\\ "))) {
            has_break |= *rest->start++ == '\n';
        } else if (may_be_comment && starts_line_comment(*rest)) {
            rest->start = span_first_line(*rest).end;
        } else if (!may_be_comment || !skip_block_comment(rest)) {
            return has_break;
        }
    }
}

/* Moves past a string that is closed on its line. */
static bool take_string(Span *inside, Span *rest)
{
    const char quote = span_first(*rest);
    for (const char *c = rest->start + 1;
         (quote == '"' || quote == '\'') && c < rest->end && *c != '\n'; c += 1 + (*c == '\\')) {
        if (*c == quote) {
            *inside = span_trim((Span){rest->start + 1, c});
            rest->start = c + 1;
            return true;
        }
    }
    return false;
}

static bool is_at_close(Span rest)
{
    const char c = span_first(rest);
    return c == '\0' || c == ')' || c == ']' || c == '}' ||
           (c == '|' && span_starts_with(rest, "|>"));
}

/* Moves up to a blank, a separator or a closing bracket that stands in no inner brackets. */
static void skip_word(Span *rest)
{
    Span inside;
    for (size_t depth = 0; !span_is_empty(*rest);) {
        const char c = *rest->start;
        if (is_digit(c) || c == '.') {
            rest->start++;
        } else if (depth == 0 && (is_at_close(*rest) || char_in(c, " \t\n,;"))) {
            return;
        } else if (!take_string(&inside, rest)) {
            depth = depth + char_in(c, "([{") - char_in(c, ")]}");
            rest->start++;
        }
    }
}

/* Whether the words on either side of a gap belong to one formula, as in "1 - 2" and "1.5 E-3". */
static bool joins(char last, Span next)
{
    const char c = span_first(next);
    const Span after = {next.start + (c != '\0'), next.end};
    return !is_at_close(next) && c != ',' && c != ';' &&
           (char_in(last, "+-*/^") || char_in(c, "*/^") ||
            ((c == '+' || c == '-') && is_blank(span_first(after))) ||
            (c == 'E' && is_digit(last) && starts_expression(after)));
}

static bool starts_number(Span rest)
{
    return is_digit(span_first(rest)) || char_in(span_first(rest), "+-.");
}

/* Moves past one cell.  Among commas it runs on to the next comma, or to the end of a row. */
static void skip_cell(Span *rest, Layout layout)
{
    for (Span next = *rest;; *rest = next) {
        skip_word(rest);
        next = *rest;
        const bool has_break = skip_gap(&next);
        const bool is_product = layout.bracket == '{' && !starts_number(next);
        const bool ends_row = has_break && (layout.bracket == '[' || starts_number(next));
        if (is_at_close(next) || char_in(*next.start, ",;[{\"'") ||
            !(joins(rest->start[-1], next) || ((layout.has_commas || is_product) && !ends_row))) {
            return;
        }
    }
}

/* Moves past "key:", "key =" or "key ->", and gives the last character of the arrow, or '\0'. */
static char take_key(Span *key, Span *rest)
{
    Span after = *rest;
    if (!take_string(key, &after)) {
        while (is_digit(span_first(after)) || !span_is_empty(span_take_name(&after))) {
            after.start += is_digit(span_first(after));
        }
        *key = (Span){rest->start, after.start};
    }
    const bool has_key = after.start != rest->start;
    skip_gap(&after);
    if (!has_key || !(span_skip(&after, ":") || span_skip(&after, "->") ||
                      span_skip(&after, "=>") || span_skip(&after, "="))) {
        *key = (Span){0};
        return '\0';
    }
    *rest = after;
    skip_gap(rest);
    return after.start[-1];
}

static bool is_wkt_name(Span name)
{
    static const char names[] = "point|linestring|polygon|linearring|triangle|geometrycollection";
    span_skip(&name, "multi");
    return span_is_among(name, names);
}

/* Moves past a call's name, such as "np.array" or "POINT Z", up to its bracket. */
static Span take_head(Span *rest)
{
    Span head = {rest->start, rest->start};
    while (!span_is_empty(span_take_name(rest))) {
        head.end = rest->start;
        span_skip(rest, ".");
    }
    Span after = *rest;
    if (is_wkt_name(head)) {
        skip_gap(&after);
        if (span_skip(&after, "ZM ") || span_skip(&after, "Z") || span_skip(&after, "M")) {
            head.end = after.start;
            skip_gap(&after);
        }
        *rest = span_first(after) == '(' || span_starts_with(after, "empty") ? after : *rest;
    }
    return span_trim(head);
}

static bool opens_list(Span rest, char outer, uint32_t depth);

/* Whether what follows a round bracket or a call's bracket is more than one formula. */
static bool holds_several(Span inside, char outer, uint32_t depth)
{
    Span key;
    skip_gap(&inside);
    if (is_at_close(inside) || take_key(&key, &inside) != '\0' ||
        opens_list(inside, outer, depth + 1)) {
        return true;
    }
    if (!char_in(*inside.start, ",;")) {
        skip_cell(&inside, (Layout){.bracket = outer});
        skip_gap(&inside);
    }
    return !is_at_close(inside);
}

/* `outer` is the bracket of the list in which it stands. */
static bool opens_list(Span rest, char outer, uint32_t depth)
{
    if (starts_number(rest) || starts_known_name(rest)) {
        return false;
    }
    const Span head = take_head(&rest);
    if (span_is_empty(head) && (char_in(span_first(rest), "[{") || span_starts_with(rest, "<|"))) {
        return true;
    }
    if (!span_is_empty(head) && span_starts_with(rest, "empty")) {
        return true;
    }
    return (span_skip(&rest, "(") || span_skip(&rest, "[")) &&
           (depth > TREE_MAX_DEPTH || holds_several(rest, outer, depth));
}

/* Looks through a list of cells.  Its lines are rows if they are equally long. */
static Layout find_layout(Span inside, char bracket, bool may_have_lines)
{
    Layout layout = {bracket, false, '\0'};
    size_t width = 0;
    size_t count = 0;
    for (bool is_after_value = false;;) {
        const bool has_break = skip_gap(&inside);
        const char c = span_first(inside);
        if (is_at_close(inside) || (has_break && is_after_value && c != ',' && c != ';')) {
            may_have_lines &= count > 1 && (width == 0 ? !is_at_close(inside) : width == count);
            width = count;
            count = 0;
        }
        if (is_at_close(inside)) {
            layout.row_end =
                (char)(layout.row_end == '\0' && may_have_lines ? '\n' : layout.row_end);
            return layout;
        }
        is_after_value = c != ',' && c != ';';
        layout.has_commas |= c == ',';
        layout.row_end = (char)(c == ';' ? ';' : layout.row_end);
        count += is_after_value;
        inside.start += !is_after_value;
        if (is_after_value) {
            skip_cell(&inside, (Layout){.bracket = bracket});
        }
    }
}

/* NumPy prints "np.int64(6)" for 6. */
static Span without_wrapper(Span cell)
{
    const bool is_wrapped = span_starts_with(cell, "np.int") || span_starts_with(cell, "np.float");
    const char *open = is_wrapped ? span_find(cell, "(") : NULL;
    return open != NULL && span_find(cell, ")") == cell.end - 1 ? (Span){open + 1, cell.end - 1}
                                                                : cell;
}

static ct_status read_list(Reader *reader, Span name, char outer);

static ct_status read_item(Reader *reader, Layout layout)
{
    Span key;
    take_key(&key, &reader->rest);
    if (opens_list(reader->rest, layout.bracket, 0)) {
        return read_list(reader, key, layout.bracket);
    }
    Node cell = {.kind = NODE_CELL, .line = line_here(reader), .text.start = reader->rest.start};
    cell.is_quoted = take_string(&cell.text, &reader->rest);
    if (!cell.is_quoted) {
        if (!is_at_close(reader->rest) && !char_in(*reader->rest.start, ",;")) {
            skip_cell(&reader->rest, layout);
        }
        cell.text = without_wrapper((Span){cell.text.start, reader->rest.start});
    }
    return tree_add(reader->tree, cell, key, reader->error);
}

/* Up to the end of the list, or of a matrix's row. */
static ct_status read_items(Reader *reader, Layout layout)
{
    while (!is_at_close(reader->rest)) {
        TRY(read_item(reader, layout));
        const bool has_break = skip_gap(&reader->rest);
        const bool has_comma = span_skip(&reader->rest, ",");
        const bool has_semicolon = !has_comma && span_skip(&reader->rest, ";");
        skip_gap(&reader->rest);
        if (layout.row_end != '\0' &&
            (has_semicolon || (has_break && !has_comma && layout.bracket == '['))) {
            break;
        }
    }
    return CT_OK;
}

static ct_status read_rows(Reader *reader, Layout layout)
{
    while (!is_at_close(reader->rest)) {
        const Node row = {.kind = NODE_LIST,
                          .line = line_here(reader),
                          .separator = layout.has_commas ? ',' : ' '};
        TRY(tree_open(reader->tree, row, (Span){0}, reader->error));
        TRY(read_items(reader, layout));
        tree_close(reader->tree);
    }
    return CT_OK;
}

static ct_status close_list(Reader *reader, char bracket)
{
    const char *close = bracket == '(' ? ")" : bracket == '[' ? "]" : bracket == '{' ? "}" : "|>";
    const Text *text = &reader->tree->text;
    if (span_is_empty(reader->rest)) {
        return FAIL_AT(reader->error, CT_ERROR_INPUT, text,
                       line_here(reader) - (reader->rest.end[-1] == '\n'),
                       "expected '%s', but the file ends before a bracket is closed; it may have "
                       "been cut short",
                       close);
    }
    if (!span_skip(&reader->rest, close)) {
        return FAIL_AT(reader->error, CT_ERROR_INPUT, text, line_here(reader),
                       "expected '%s', but found '%s'", close,
                       span_excerpt(span_first_line(reader->rest)).text);
    }
    span_skip(&reader->rest, "~"); /* a column of PARI/GP */
    tree_close(reader->tree);
    return CT_OK;
}

static ct_status read_list(Reader *reader, Span name, char outer)
{
    Node list = {.kind = NODE_LIST, .line = line_here(reader)};
    list.text = take_head(&reader->rest);
    if (span_skip(&reader->rest, "empty")) {
        return tree_add(reader->tree, list, name, reader->error);
    }
    if (reader->tree->depth > TREE_MAX_DEPTH) {
        return FAIL_AT(reader->error, CT_ERROR_LIMIT, &reader->tree->text, list.line,
                       "the nesting is deeper than the limit of %d", TREE_MAX_DEPTH);
    }
    list.bracket = *reader->rest.start;
    reader->rest.start += list.bracket == '<' ? 2 : 1;
    skip_gap(&reader->rest);

    Span first = reader->rest;
    Span key;
    const char arrow = take_key(&key, &first);
    /* NumPy wraps the long rows of a matrix, so the lines of an inner list are no rows. */
    const Layout layout =
        arrow != '\0' || opens_list(first, list.bracket, 0)
            ? (Layout){list.bracket, true, '\0'}
            : find_layout(first, list.bracket, list.bracket == '[' && outer != '[');
    list.kind = arrow != '\0' ? NODE_OBJECT : NODE_LIST;
    list.separator = (char)(arrow != '\0'            ? arrow
                            : layout.row_end != '\0' ? layout.row_end
                            : layout.has_commas      ? ','
                                                     : ' ');
    TRY(tree_open(reader->tree, list, name, reader->error));
    TRY(layout.row_end != '\0' ? read_rows(reader, layout) : read_items(reader, layout));
    return close_list(reader, list.bracket);
}

ct_status brackets_take(Tree *tree, Span *rest, uint32_t *line, Span name, ct_error *error)
{
    Reader reader = {tree, *rest, rest->start, *line, error};
    TRY(read_list(&reader, name, '\0'));
    *rest = reader.rest;
    *line = line_here(&reader);
    return CT_OK;
}

/* Unlike the first word of a title in brackets. */
static bool starts_value(Span rest)
{
    Span key;
    Span after = rest;
    const char arrow = take_key(&key, &after);
    return arrow != '\0' ? char_in(*rest.start, "\"'") || starts_value(after)
                         : starts_expression(rest) || char_in(span_first(rest), "+-\"'") ||
                               opens_list(rest, '\0', 0) ||
                               span_is_among(span_take_name(&rest), "nan|inf|none|null|na|empty");
}

/* R's "[1]" and "[1,]", a log's "[12:00:01]", or "T(5, 3)" in a sentence or an equation. */
static bool is_tag(Span head, Span inside)
{
    const char *end = span_up_to(inside, "\n()[]{}\"'").end;
    const Span text = span_trim((Span){inside.start, end});
    Span after = {end + (end < inside.end), inside.end};
    if (!is_at_close((Span){end, inside.end}) || skip_gap(&after)) {
        return false;
    }
    const char *comma = span_find(text, ",");
    const bool is_list = inside.start[-1] == '{' ||
                         (span_is_empty(head) && span_find(text, ":") == NULL &&
                          (comma == NULL ? span_find(text, " ") != NULL : comma + 1 < text.end));
    return span_first(after) == '=' || (!is_list && !span_is_empty(after) &&
                                        !char_in(*after.start, ",;") && !opens_list(after, 0, 0));
}

bool brackets_start(Span rest)
{
    if (!opens_list(rest, '\0', 0)) {
        return false;
    }
    const Span head = take_head(&rest);
    if (span_starts_with(rest, "empty")) {
        return true;
    }
    const char bracket = *rest.start;
    rest.start += bracket == '<' ? 2 : 1;
    Span first = rest;
    skip_gap(&first);
    Span second = first;
    Span key;
    if (bracket == '(' && !opens_list(first, '\0', 0) && take_key(&key, &second) != '\0') {
        return !span_is_empty(head) && starts_value(first) && !is_tag(head, rest);
    }
    if (bracket != '{' && starts_number(first)) {
        /* "(12 sides)" and "[31 rows x 2 columns]" are prose. */
        skip_cell(&second, (Layout){0});
        second = bracket != '(' && span_first(second) == ',' ? first : second;
        span_skip(&second, ",");
        skip_gap(&second);
    }
    return (is_at_close(first) || starts_value(first)) && !is_tag(head, rest) &&
           (!is_letter(span_first(second)) || starts_value(second));
}
