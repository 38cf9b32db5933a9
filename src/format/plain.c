/* Plain text: rows of cells, comments, and lists in brackets.
 * See docs/guide/input-files.md, "Cells" and "Comments". */
#include "base/memory.h"
#include "format/brackets.h"
#include "format/format.h"
#include "text/cells.h"
#include "text/number.h"

/* What a line is like when it is divided at one separator. */
typedef struct {
    char separator;
    size_t cells, numbers;
    bool starts_with_number;
} Division;

typedef struct {
    Tree *tree;
    Span rest;
    uint32_t line;
    bool after_gap;
    Span top, above; /* the first row of the table, and the last */
    char separator;  /* of that row */
    size_t width;    /* of the widest row of its table */
    bool has_hashes; /* every row under the table's first starts with '#' */
    const char *hashes_end;
    ct_error *error;
} Reader;

static bool is_number(Span cell)
{
    Number number;
    return number_scan_whole(&number, cell, (NumberStyle){.decimal_comma = true}) != NUMBER_ABSENT;
}

static Division divide(Span line, char separator)
{
    Division division = {.separator = separator};
    for (; !span_is_empty(line); division.cells++) {
        const bool is_one = is_number(cell_take(&line, separator, NULL));
        division.numbers += is_one;
        division.starts_with_number |= is_one && division.cells == 0;
    }
    return division;
}

/* Such as "-----" or Markdown's "|---|--:|". */
static bool is_rule(Span line)
{
    return strspn(line.start, "-=+|:_ \t") >= span_length(line) &&
           (span_find(line, "--") != NULL || span_find(line, "==") != NULL ||
            span_find(line, "__") != NULL || span_find(line, "-|") != NULL ||
            span_find(line, "-:") != NULL || span_find(line, ":-") != NULL ||
            span_find(line, "- |") != NULL);
}

/* Whether blanks divide the line and its commas stand within numbers: they group digits, as in
 * "10 1,281", or are decimal marks, as in "0,5 0,25". */
static bool has_commas_within_numbers(const Reader *reader, Span line)
{
    bool all_group = true;
    bool has_second_number = false;
    if (span_find(line, " ") == NULL) {
        return false;
    }
    for (const char *c = line.start; c < line.end; c++) {
        if (*c == ',' && !(c > line.start && is_digit(c[-1]) && is_digit(c[1]))) {
            return false;
        }
        all_group &= *c != ',' || strspn(c + 1, "0123456789") == 3;
        has_second_number |= *c == ' ' && (is_digit(c[1]) || c[1] == '-');
    }
    const bool fits_above =
        reader->separator == ',' && !reader->after_gap && divide(line, ',').cells == reader->width;
    return has_second_number && (all_group || (!fits_above && divide(line, ' ').numbers > 1));
}

/* A row keeps the separator of the table above where that finds more numbers in it. */
static char separator_of(const Reader *reader, Span line)
{
    const char own = cells_separator(line);
    const bool is_r_matrix =
        span_starts_with(line, "[,") || (span_first(line) == '[' && span_find(line, ",]") != NULL);
    if (own == ',' && (is_r_matrix || has_commas_within_numbers(reader, line))) {
        return ' ';
    }
    if (own == reader->separator || own == ' ' || reader->separator == '\0') {
        return own;
    }
    if (char_in(reader->separator, ";\t") && !reader->after_gap && is_number(line)) {
        return reader->separator; /* a lone "0,5" is half a row */
    }
    const Division kept = divide(line, reader->separator);
    const size_t numbers = divide(line, own).numbers;
    const bool keeps =
        kept.separator == ' '
            ? numbers == 0 && kept.starts_with_number && kept.numbers > 1 &&
                  divide(reader->above, ' ').numbers == kept.numbers
            : kept.cells > 1 &&
                  kept.numbers + (kept.cells == reader->width && kept.cells > 2) > numbers;
    return (char)(keeps ? kept.separator : own);
}

/* Whether the lines from here to the table's end all start with '#'. */
static bool are_all_hashed(Reader *reader)
{
    if (reader->rest.start >= reader->hashes_end) {
        Span rest = reader->rest;
        while (span_first(rest) == '#') {
            rest = span_trim((Span){span_first_line(rest).end, rest.end});
        }
        reader->hashes_end = rest.start;
        reader->has_hashes = divide(reader->above, reader->separator).numbers == 0 &&
                             divide(span_first_line(rest), reader->separator).cells < reader->width;
    }
    return reader->has_hashes;
}

/* Whether the '#' that starts the line belongs to its first cell. */
static bool starts_hashed_cell(Reader *reader, Span line)
{
    if (starts_sheet_error(line) || span_starts_with(line, "#,")) {
        return true;
    }
    const char separator =
        (char)(reader->separator == '\0' ? cells_separator(line) : reader->separator);
    const Division own = divide((Span){line.start + 1, line.end}, separator);

    const Division above = divide(reader->above, separator);
    const bool fits = own.cells == reader->width && !above.starts_with_number;
    if (starts_colour(line)) {
        return own.cells > 1 &&
               (fits || (separator != ' ' && (!own.starts_with_number ||
                                              (reader->width > 0 && !above.starts_with_number))));
    }
    if (own.numbers == own.starts_with_number) {
        return false;
    }
    if (separator == ' ') {
        return span_starts_with(line, "# of ") && !reader->after_gap &&
               own.numbers == above.numbers;
    }
    return fits && ((above.numbers + divide(reader->top, separator).numbers > 0 &&
                     !own.starts_with_number) ||
                    are_all_hashed(reader));
}

/* Whether the '#' at `hash`, after the start of a row, starts a comment. */
static bool starts_late_comment(const Reader *reader, Span line, const char *hash)
{
    const Span before = span_trim((Span){line.start, hash});
    const bool follows_value =
        is_digit(before.end[-1]) || char_in(before.end[-1], is_blank(hash[-1]) ? ".)]" : ")]");
    const bool is_spaced = is_blank(hash[-1]) && (hash + 1 == line.end || is_blank(hash[1]));
    if (!starts_comment((Span){hash, line.end}) || !span_has_digit(before) ||
        !(follows_value || is_spaced)) {
        return false;
    }
    const bool fills_row = reader->separator != '\0' &&
                           divide(line, reader->separator).cells == reader->width &&
                           divide(before, reader->separator).cells < reader->width;
    return (follows_value && is_spaced) || !fills_row;
}

/* Only the first '#' outside quotes can start one. */
static const char *find_late_comment(const Reader *reader, Span line)
{
    bool in_quotes = false;
    for (const char *c = span_find(line, "#") == NULL ? line.end : line.start; c < line.end; c++) {
        in_quotes ^= *c == '"';
        if (*c == '#' && c > line.start && !in_quotes) {
            return starts_late_comment(reader, line, c) ? c : line.end;
        }
    }
    return line.end;
}

/* The end of the line, or of the later one that closes its last cell in quotes.  A stray quote
 * must not swallow a row, so no line within the cell may look like one. */
static const char *find_row_end(const Reader *reader)
{
    const Span first = span_first_line(reader->rest);
    if (span_find(first, "\"") == NULL) {
        return first.end;
    }
    const char *open = NULL;
    const char *end = first.end; /* so far */
    for (const char *c = first.start; c < reader->rest.end; c++) {
        if (*c == '"' && open == NULL) {
            open = c == first.start || char_in(c[-1], ",;\t") ? c : NULL;
        } else if (*c == '"' && c[1] == '"') {
            c++;
        } else if (*c == '"') {
            if (c > end && (c + 1 == reader->rest.end || char_in(c[1], ",;\t\n"))) {
                end = span_first_line((Span){c, reader->rest.end}).end;
            }
            open = NULL;
        }
        if (open == NULL && c >= end) {
            break;
        }
        if (*c == '\n') {
            const Span next = span_first_line((Span){c + 1, reader->rest.end});
            const Division row = divide(next, cells_separator(next));
            if (row.starts_with_number && row.numbers > 1 && row.cells >= reader->width) {
                break;
            }
        }
    }
    return end;
}

static ct_status add_cell(Reader *reader, Span *rest, char separator)
{
    bool is_quoted = false;
    Span text = cell_take(rest, separator, &is_quoted);
    if (is_quoted && span_find(text, "\"\"") != NULL) {
        Buffer single = {0};
        for (const char *c = text.start; c < text.end; c += 1 + (*c == '"')) {
            buffer_add(&single, c, 1);
        }
        text = span_of(buffer_text(&single));
        const ct_status status = single.failed ? FAIL_MEMORY(reader->error)
                                               : tree_keep(reader->tree, &text, reader->error);
        buffer_clear(&single);
        TRY(status);
    }
    const Node cell = {text, reader->line, .kind = NODE_CELL, .is_quoted = is_quoted};
    return tree_add(reader->tree, cell, (Span){0}, reader->error);
}

static void move_to(Reader *reader, const char *end)
{
    for (; reader->rest.start < end; reader->rest.start++) {
        reader->line += *reader->rest.start == '\n';
    }
}

static ct_status read_row(Reader *reader)
{
    Span cells = {reader->rest.start, find_row_end(reader)};
    const char *end = cells.end = find_late_comment(reader, cells);
    const Span text = span_trim(cells);
    const bool is_framed = span_first(text) == '|';
    const char separator = (char)(is_framed ? '|' : separator_of(reader, text));
    cells.start = is_framed ? text.start + 1 : cells.start;
    Tree *tree = reader->tree;
    const size_t row = tree->length;
    TRY(tree_open(tree,
                  (Node){text, reader->line, .kind = NODE_ROW, .separator = separator,
                         .after_gap = reader->after_gap},
                  (Span){0}, reader->error));
    while (!span_is_empty(cells)) {
        TRY(add_cell(reader, &cells, separator));
    }
    while (tree->length > row + 1 && span_is_empty(tree->nodes[tree->length - 1].text)) {
        tree->length--;
    }
    tree_close(tree);
    const size_t width = tree->length - row - 1;
    tree->length -= width == 0;
    const bool goes_on =
        separator == reader->separator && !reader->after_gap && width <= reader->width;
    reader->width = goes_on ? reader->width : width;
    reader->top = goes_on ? reader->top : text;
    reader->separator = separator;
    reader->above = text;
    move_to(reader, end);
    return CT_OK;
}

/* Moves past "N =", "Out[1]=", "a :=", "N <-" or "Crossing 1:", if a list follows. */
static bool take_label(Span *label, Span *rest, uint32_t tries)
{
    Span after = *rest;
    size_t numbers = is_digit(span_first(after));
    while (!span_is_empty(after) && numbers < 2 && !char_in(*after.start, "=:<,;\t|\"\n#{")) {
        numbers += after.start[0] == ' ' && is_digit(after.start[1]);
        after.start++;
    }
    const Span name = span_trim((Span){rest->start, after.start});
    if (span_is_empty(name) || span_starts_with(name, "% ") || span_starts_with(name, "//") ||
        !(span_skip(&after, ":=") || span_skip(&after, "<-") || span_skip(&after, "=") ||
          span_skip(&after, ":"))) {
        return false;
    }
    const bool is_srid = span_is(name, "srid");
    after.start += strspn(after.start, is_srid                  ? "0123456789; "
                                       : after.start[-1] == ':' ? " \t"
                                                                : " \t\n");
    if (brackets_start(after)) {
        *label = is_srid ? (Span){0} : name;
    } else if (tries == 1 || !is_letter(span_first(after)) ||
               !take_label(label, &after, tries - 1)) {
        return false;
    }
    *rest = after;
    return true;
}

static ct_status read_remark(Reader *reader, Span text, const char *end)
{
    const Node remark = {span_trim(text), reader->line, .kind = NODE_REMARK,
                         .after_gap = reader->after_gap};
    move_to(reader, end);
    return tree_add(reader->tree, remark, (Span){0}, reader->error);
}

/* A list, a comment or a row, and so perhaps not all of the line. */
static ct_status read_part(Reader *reader, Span line, bool starts_line)
{
    static const char *const marks[] = {"%", "//", "\\\\", "(*", "/*", "```", "<!--"};
    Span rest = {line.start, reader->rest.end};
    Span label = {0};
    if (is_digit(line.start[*line.start == '-']) && span_find(line, ":") == NULL) {
        return read_row(reader);
    }
    if (skip_block_comment(&rest)) {
        return read_remark(reader, (Span){line.start + 2, rest.start - 2}, rest.start);
    }
    if (*line.start == '#' &&
        (starts_line ? !starts_hashed_cell(reader, line) : starts_comment(line))) {
        return read_remark(reader, (Span){line.start + 1, line.end}, line.end);
    }
    if (brackets_start(rest) || take_label(&label, &rest, 2)) {
        const size_t list = reader->tree->length;
        move_to(reader, rest.start);
        TRY(brackets_take(reader->tree, &reader->rest, &reader->line, label, reader->error));
        reader->tree->nodes[list].after_gap = reader->after_gap;
        reader->rest.start += strspn(reader->rest.start, " \t,;:");
        span_skip(&reader->rest,
                  is_digit(reader->rest.start[span_first(reader->rest) == '.']) ? "" : ".");
        return CT_OK;
    }
    for (size_t i = 0; i < LENGTH(marks); i++) {
        if (span_skip(&line, marks[i])) {
            return read_remark(reader, line, line.end);
        }
    }
    if (is_rule(line)) {
        move_to(reader, line.end);
        return CT_OK;
    }
    return read_row(reader);
}

static ct_status read_plain(Tree *tree, Span content, ct_error *error)
{
    text_unwrap(&tree->text);
    content = text_span(&tree->text);
    Reader reader = {tree, content, 1, .hashes_end = content.start, .error = error};
    const char *line_end = content.start;
    for (bool starts_line = true; !span_is_empty(reader.rest);) {
        /* One line may hold very many lists, so its end is sought once. */
        line_end = line_end > reader.rest.start ? line_end : span_first_line(reader.rest).end;
        if (reader.rest.start + strspn(reader.rest.start, ",; \t") >= line_end) {
            reader.after_gap = starts_line;
            reader.rest.start = MIN(line_end + 1, content.end);
            reader.line++;
            starts_line = true;
        } else {
            TRY(read_part(&reader, span_trim((Span){reader.rest.start, line_end}), starts_line));
            reader.after_gap = starts_line = false;
        }
    }
    return CT_OK;
}

static bool recognises(Span content)
{
    (void)content;
    return true;
}

const Format FORMAT_PLAIN = {"plain text", CONTENT_PLAIN, recognises, read_plain};
