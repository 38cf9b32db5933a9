#include "import/signs.h"

#include "text/cells.h"
#include "text/words.h"

bool cell_number(Number *number, const Node *cell)
{
    return cell->kind == NODE_CELL &&
           number_scan_whole(number, cell->text, (NumberStyle){.decimal_comma = true}) ==
               NUMBER_FOUND;
}

bool cell_count(uint64_t *count, const Node *cell)
{
    const char *c = cell->text.start;
    for (*count = 0; c < cell->text.end && is_digit(*c) && *count < UINT32_MAX; c++) {
        *count = *count * 10 + (uint64_t)(*c - '0');
    }
    return cell->kind == NODE_CELL && c > cell->text.start && c == cell->text.end;
}

bool has_fraction(const Number *number)
{
    const long double value = number->last_place >= 0 ? 0 : number_get_float(number);
    return value != floorl(value);
}

bool is_value(Span text, bool is_mathematica)
{
    const ExpressionStyle style = {.is_alone = true, .is_mathematica = is_mathematica};
    return expression_of_cell(text, style, (Evaluator){0}, NULL) == CT_OK;
}

size_t split_values(Span *values, size_t room, Span text)
{
    size_t count = 0;
    for (; !span_is_empty(text); text = span_trim(text), count++) {
        const char *start = text.start;
        if (expression_take(&text, (ExpressionStyle){0}, (Evaluator){0}, NULL) != CT_OK ||
            !(span_is_empty(text) || is_blank(*text.start))) {
            return 0;
        }
        if (count < room) {
            values[count] = (Span){start, text.start};
        }
    }
    return count;
}

bool is_missing_value(Span text)
{
    static const char names[] =
        "nan|nanq|qnan|snan|na|inf|infinity|complexinfinity|none|null|missing|undefined|"
        "indeterminate";
    if (starts_sheet_error(text) || span_is(text, "n/a") || span_is(text, "<na>") ||
        span_starts_with(text, "..") || span_starts_with(text, "?") ||
        span_find(text, "1.#") != NULL || span_starts_with(text, "**")) {
        return true;
    }
    text.start += char_in(span_first(text), "+-");
    span_skip(&text, "np.");
    return span_is_among(span_take_name(&text), names) &&
           (span_is_empty(text) || *text.start == '(');
}

/* Generously, so that a slip such as "sqr(3)" or "nan" does not turn a row into a title. */
static bool resembles_number(Span word)
{
    span_skip(&word, "[");
    if (starts_expression(word)) {
        return word.end[-1] != ':';
    }
    if (span_starts_with(word, "#") || span_find(word, "nan") != NULL || span_is(word, "inf") ||
        span_is(word, "NaN")) {
        return is_missing_value(word);
    }
    const Span name = span_take_name(&word);
    const bool is_axis =
        char_in(span_first(name), "xyXY") && (span_length(name) == 1 || is_digit(name.start[1]));
    return (is_axis && span_skip(&word, "=")) ||
           (span_skip(&word, "(") && !is_letter(span_first(word)));
}

static Span take_word(Span *rest, const char *gaps)
{
    span_skip_any(rest, gaps);
    const Span word = span_up_to(*rest, gaps);
    rest->start = word.end;
    return word;
}

static Wording add_words(Wording wording, Span line)
{
    for (Span word; !span_is_empty(word = take_word(&line, " \t\n,;|\"'"));) {
        const bool is_number = resembles_number(word);
        wording.numbers += is_number;
        wording.words += !is_number;
        wording.has_pair |= is_number && wording.ends_with_number;
        wording.ends_with_number = is_number;
        Number number;
        word.start = span_up_to(word, "0123456789.").end;
        wording.has_fraction |=
            number_scan(&number, word, (NumberStyle){0}) == NUMBER_FOUND && has_fraction(&number);
    }
    return wording;
}

Wording wording_of(Span text)
{
    return add_words((Wording){0}, text);
}

Wording wording_of_row(Node *row)
{
    Wording wording = {0};
    FOR_CHILDREN (cell, row) {
        wording = add_words(wording, cell->text);
    }
    return wording;
}

bool has_word(Span text, const char *words)
{
    for (Span word; !span_is_empty(word = take_word(&text, " \t\n,;:=._-|\"'()[]"));) {
        if (span_is_among(word, words)) {
            return true;
        }
    }
    return false;
}

bool names_aside(Span name)
{
    static const char words[] =
        "bbox|bounds|centre|center|origin|colour|colours|color|colors|size|shape|figsize|xlim|"
        "ylim|range|style|meta|metadata|index|dtype|viewbox|crs|properties";
    return has_word(name, words);
}

bool names_measure(Span name)
{
    static const char words[] =
        "radius|radii|distance|distances|angle|angles|error|errors|err|residual|tolerance|tol|"
        "eps|epsilon|threshold|seconds|time|times|elapsed|version|scale|table|figure|exact|"
        "weight|rho|theta|phi|r|z";
    return has_word(name, words) || names_aside(name);
}

bool is_total_row(Node *row, const size_t *columns, size_t count)
{
    for (size_t column = 0; column < row->descendants; column++) {
        Span label = row[1 + column].text;
        bool is_label = is_letter(span_first(label));
        for (size_t i = 0; is_label && i < count; i++) {
            is_label = columns[i] != column;
        }
        span_skip(&label, "grand ");
        label.end -= is_label && label.end[-1] == ':';
        if (is_label && span_is_among(label, "total|totals|sum|mean|average")) {
            return true;
        }
    }
    return false;
}

const char *geojson_content(Span *type, const Tree *tree, Node *object)
{
    const Node *member = node_member(tree, object, "type");
    Span shape = *type = member == NULL ? span_of("") : member->text;
    span_skip(&shape, "multi");
    const char *content = span_is(*type, "FeatureCollection")                ? "features"
                          : span_is(*type, "Feature")                        ? "geometry"
                          : span_is(*type, "GeometryCollection")             ? "geometries"
                          : span_is_among(shape, "point|linestring|polygon") ? "coordinates"
                                                                             : NULL;
    return content != NULL && node_member(tree, object, content) != NULL ? content : NULL;
}

Span head_name(Span head)
{
    Span name = span_take_name(&head);
    while (span_skip(&head, ".")) {
        name = span_take_name(&head);
    }
    return name;
}

bool is_plain_head(Span head)
{
    const Span name = head_name(head);
    return span_is_empty(name) ||
           span_is_among(
               name,
               "array|asarray|list|tuple|set|mat|matrix|tensor|vec|c|rbind|geometrycollection");
}

Node *without_call(Node *list)
{
    const bool wraps = list->kind == NODE_LIST && list->descendants > 0 &&
                       list[1].kind == NODE_LIST && !span_is_empty(list->text) &&
                       is_plain_head(list->text);
    const Node *after = wraps ? node_end(list + 1) : NULL;
    return wraps && (after == node_end(list) ||
                     (after + 1 == node_end(list) && is_letter(span_first(after->text))))
               ? list + 1
               : list;
}
