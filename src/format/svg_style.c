#include "format/svg_style.h"

#include <string.h>

#include "text/words.h"

static bool is_zero(Span value)
{
    return !span_is_empty(value) && strspn(value.start, "0.%") >= span_length(value);
}

static void apply(Look *look, Span name, Span value)
{
    const bool is_none = span_is(value, "none");
    if (span_is(value, "inherit")) {
        return;
    }
    if (span_is(name, "display")) {
        look->is_removed = is_none;
    } else if (span_is(name, "opacity")) {
        look->is_clear = is_zero(value);
    } else if (span_is(name, "visibility")) {
        look->is_invisible = !span_is(value, "visible");
    } else if (span_is(name, "stroke")) {
        look->lacks_stroke = is_none || span_is(value, "transparent");
        look->has_stroke = !look->lacks_stroke;
    } else if (span_is(name, "stroke-opacity") || span_is(name, "stroke-width")) {
        look->has_stroke = look->has_stroke && !is_zero(value);
        look->has_effect = look->has_effect || is_zero(value);
    } else if (span_is(name, "fill")) {
        look->lacks_fill = is_none || span_is(value, "transparent");
    } else if (span_is(name, "clip-path") || span_is(name, "mask") || span_is(name, "filter") ||
               span_starts_with(name, "marker")) {
        look->has_effect = look->has_effect || !is_none;
    }
}

static bool moves(Span name, Span value)
{
    return (span_starts_with(name, "transform") ||
            span_is_among(name, "translate|rotate|scale|d|x|y|cx|cy|r|rx|ry|offset-path")) &&
           !span_is(value, "none");
}

/* The next "name: value" of a style or a style sheet.  False past the last. */
static bool next_declaration(Span *rest, Span *name, Span *value)
{
    *name = *value = (Span){rest->start, rest->start};
    const char *colon = NULL;
    while (!span_is_empty(*rest) && strchr(";{}!", *rest->start) == NULL) {
        if (span_starts_with(*rest, "/*")) {
            const char *end = span_find(*rest, "*/");
            if (colon != NULL) {
                break;
            }
            name->start = rest->start = end == NULL ? rest->end : end + 2;
            continue;
        }
        colon = colon == NULL && *rest->start == ':' ? rest->start : colon;
        rest->start++;
    }
    const bool has_more = !span_is_empty(*rest) || colon != NULL;
    *name = span_trim((Span){name->start, colon == NULL ? name->start : colon});
    *value = colon == NULL ? *name : span_trim((Span){colon + 1, rest->start});
    rest->start += !span_is_empty(*rest) && *rest->start != '/';
    return has_more;
}

static ct_status refuse(const Tree *document, const Node *element, Span name, Span value,
                        ct_error *error)
{
    return FAIL_AT(error, CT_ERROR_INPUT, &document->text, element->line,
                   "the style '%s: %s' may move or hide lines, and is not read: use plain "
                   "attributes of the shapes",
                   span_excerpt(name).text, span_excerpt(value).text);
}

ct_status svg_look(Look *look, const Tree *document, Node *element, ct_error *error)
{
    look->is_removed = look->is_clear = look->has_effect = false;
    for (Node *item = element + 1; item < node_end(element) && item->kind == NODE_CELL; item++) {
        const Span name = node_name(document, item);
        if (span_is(name, "transform-origin")) {
            return refuse(document, element, name, item->text, error);
        }
        apply(look, name, span_trim(item->text));
    }
    Span rest = markup_attribute(document, element, "style");
    for (Span name, value; next_declaration(&rest, &name, &value);) {
        if (moves(name, value) ||
            (markup_is(element, "rect") && (span_is(name, "width") || span_is(name, "height")))) {
            return refuse(document, element, name, value, error);
        }
        apply(look, name, value);
    }
    return CT_OK;
}

ct_status svg_check_style_sheet(Look *look, const Tree *document, Node *element, ct_error *error)
{
    Span rest = markup_text(element);
    look->has_effect = span_find(rest, "@import") != NULL;
    for (Span name, value; next_declaration(&rest, &name, &value);) {
        Look one = {0};
        apply(&one, name, value);
        if (moves(name, value) || one.is_removed || one.is_clear || one.is_invisible) {
            return refuse(document, element, name, value, error);
        }
        look->has_effect = look->has_effect || one.has_effect || one.lacks_stroke ||
                           span_is(name, "width") || span_is(name, "height");
    }
    return CT_OK;
}
