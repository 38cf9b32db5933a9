#include "text/cells.h"

#include <string.h>

/* The quote that closes the one at the start, or NULL. */
static const char *closing_quote(Span rest)
{
    if (span_is_empty(rest) || *rest.start != '"') {
        return NULL;
    }
    for (const char *at = rest.start + 1; at < rest.end; at++) {
        if (*at == '"' && (++at == rest.end || *at != '"')) {
            return at - 1;
        }
    }
    return NULL;
}

char cells_separator(Span line)
{
    static const char order[] = "\t;|, ";
    const char *best = strchr(order, ' ');
    for (line = span_trim(line); !span_is_empty(line); line.start++) {
        if (is_digit(*line.start)) {
            continue; /* most of a large file */
        }
        const char *quote = *line.start == '"' ? closing_quote(line) : NULL;
        const bool may_separate = *line.start != *best && char_in(*line.start, "\t;|,");
        const char *found = may_separate ? strchr(order, *line.start) : NULL;
        if (quote != NULL) {
            line.start = quote;
        } else if (found != NULL && found < best) {
            best = found;
        }
    }
    return *best;
}

static bool separates(char c, char separator)
{
    return separator == ' ' ? is_blank(c) : c == separator;
}

Span cell_take(Span *rest, char separator, bool *is_quoted)
{
    while (!span_is_empty(*rest) && is_blank(*rest->start) &&
           (separator == ' ' || *rest->start != separator)) {
        rest->start++;
    }
    const char *quote = closing_quote(*rest);
    const char *end = quote == NULL ? rest->start : quote;
    while (end < rest->end && !separates(*end, separator)) {
        end++;
    }
    const Span cell = span_trim((Span){rest->start, end});
    rest->start = end + (end < rest->end);
    const bool has_quotes = quote != NULL && quote + 1 == cell.end;
    if (is_quoted != NULL) {
        *is_quoted = has_quotes;
    }
    return has_quotes ? span_trim((Span){cell.start + 1, quote}) : cell;
}

bool starts_comment(Span span)
{
    if (span_is_empty(span) || *span.start != '#') {
        return false;
    }
    const char *end = span.start + 1;
    while (end < span.end &&
           ((*end >= 'A' && *end <= 'Z') || *end == '/' || *end == '0' || *end == '#')) {
        end++;
    }
    const bool ends_cell = end < span.end && strchr("!?,;\t", *end) != NULL;
    return !(ends_cell && end > span.start + 2) && !span_is((Span){span.start, end}, "#N/A");
}

bool starts_sheet_error(Span span)
{
    if (!span_starts_with(span, "#") || starts_comment(span)) {
        return false;
    }
    /* "#SIDES,TILES" is a header. */
    const Span first = cell_take(&span, cells_separator(span), NULL);
    return !starts_colour(first) && (!is_letter(first.end[-1]) || span_starts_with(first, "#N/A"));
}

bool starts_colour(Span span)
{
    const char *start = span.start;
    while (char_in(span_first(span), span.start == start ? "#" : "0123456789abcdefABCDEF")) {
        span.start++;
    }
    return (span.start - start == sizeof "rrggbb" || span.start - start == sizeof "rrggbbaa" ||
            (span.start - start == sizeof "rgb" && (start[1] == '0' || !is_digit(start[1])))) &&
           (span_is_empty(span) || char_in(*span.start, ",;| \t"));
}

static size_t column_of(const Text *text, const char *at)
{
    const char *start = at;
    while (start > text_span(text).start && start[-1] != '\n') {
        start--;
    }
    return (size_t)(at - start);
}

bool cells_start_with_label(const Text *text, Span header, Span row)
{
    if (span_is_empty(header) || span_is_empty(row)) {
        return false;
    }
    const char *quote = closing_quote(row);
    if (quote != NULL) {
        return *header.start == '"' && row.end - quote > 2 && quote[2] != '"';
    }
    if (cells_separator(row) != ' ') {
        return false;
    }
    const Span label = cell_take(&row, ' ', NULL);
    return column_of(text, label.end) < column_of(text, header.start) &&
           column_of(text, row.end) == column_of(text, header.end);
}
