#include "import/curve_parts.h"

#include "import/signs.h"
#include "text/words.h"

static const struct {
    const char *words, *usage;
    uint32_t needs;
} KINDS[] = {[CURVE_CIRCLE] = {"circle", "a circle needs just its centre and radius: circle x y r",
                               PARTS_CENTRE | 1 << PART_RADIUS},
             [CURVE_ARC] = {"arc", "an arc needs just its centre and ends: arc x y x1 y1 x2 y2",
                            PARTS_CENTRE | PARTS_ENDS},
             [CURVE_SEGMENT] = {"segment|line",
                                "a segment needs just its ends: segment x1 y1 x2 y2", PARTS_ENDS}};

static const char *const PART_NAMES[PART_UNKNOWN] = {"x|cx|xc|x0|centrex|centerx|xcentre|xcenter",
                                                     "y|cy|yc|y0|centrey|centery|ycentre|ycenter",
                                                     "x1|startx|xstart|fromx",
                                                     "y1|starty|ystart|fromy",
                                                     "x2|endx|xend|tox",
                                                     "y2|endy|yend|toy",
                                                     "r|radius",
                                                     "type|kind|shape|circle|arc"};

CurveKind curve_kind_named(Span word)
{
    CurveKind kind = is_letter(span_first(word)) ? CURVE_SEGMENT : CURVE_NONE;
    while (kind != CURVE_NONE && !span_is_among(word, KINDS[kind].words)) {
        kind--;
    }
    return kind;
}

uint32_t curve_needs(CurveKind kind)
{
    return KINDS[kind].needs;
}

Part curve_parts_next(const CurveParts *parts)
{
    return (Part)__builtin_ctz((curve_needs(parts->kind) & ~parts->given) | 1U << PART_UNKNOWN);
}

bool curve_parts_fit(const CurveParts *parts)
{
    return (parts->given & ~(1U << PART_KIND)) == curve_needs(parts->kind);
}

void curve_parts_set(CurveParts *parts, Part part, Span name, Span text)
{
    if (part < PART_UNKNOWN && (parts->given >> part & 1) == 0) {
        parts->given |= 1U << part;
        parts->texts[part] = text;
    } else if (!parts->strange_number) {
        parts->stranger = name;
        parts->strange_number = span_has_digit(text);
    }
}

/* "Centre X (mm)" is looked up as "CentreX". */
static Part part_named(Span name)
{
    char bare[16];
    size_t length = 0;
    for (name = span_up_to(name, "(["); !span_is_empty(name) && length < sizeof bare;
         name.start++) {
        bare[length] = *name.start;
        length += !char_in(*name.start, " _-.${}");
    }
    Part part = PART_X;
    while (part < PART_UNKNOWN && !span_is_among((Span){bare, bare + length}, PART_NAMES[part])) {
        part++;
    }
    return part;
}

void curve_parts_add(CurveParts *parts, Span name, Span text)
{
    static const char labels[] =
        "id|fid|no|#|unnamed|index|name|label|layer|note|notes|comment|"
        "comments|remark|remarks|colour|color|fill|stroke|style|properties";
    const Part part = part_named(name);
    if (span_is_empty(name) || span_is_empty(text) ||
        (part == PART_UNKNOWN && has_word(name, labels))) {
        return;
    }
    curve_parts_set(parts, part, name, text);
    if (part == PART_KIND && curve_kind_named(text) != CURVE_NONE) {
        parts->kind = curve_kind_named(text);
    }
}

ct_status curve_refuse(Importer *importer, const Node *node, CurveKind kind)
{
    return REFUSE(importer, node, "%s", KINDS[kind].usage);
}

ct_status curve_warn_of_name(Importer *importer, const Node *node)
{
    return importer_warn(importer, node,
                         "read as straight segments in spite of its name, since these are not the "
                         "numbers of a circle or an arc");
}

ct_status curve_parts_draw(Polylines *polylines, Node *node, const CurveParts *parts)
{
    const size_t first = polylines->tower.length;
    polylines->line = node->line;
    if (!curve_parts_fit(parts)) {
        return curve_refuse(polylines->importer, node, parts->kind);
    }
    /* A mere word, such as "clockwise", could change an arc. */
    if (parts->strange_number || (parts->kind == CURVE_ARC && !span_is_empty(parts->stranger))) {
        return REFUSE(polylines->importer, node, "'%s' is not read, and could matter: remove it",
                      span_excerpt(parts->stranger).text);
    }
    for (Part part = PART_X; part < PART_KIND; part++) {
        polylines->stack.gives_square = part == PART_RADIUS;
        TRY((parts->given >> part & 1) == 0
                ? CT_OK
                : polylines_push(polylines, node, parts->texts[part], false));
    }
    polylines->stack.gives_square = false;
    node_use(node);
    return parts->kind == CURVE_SEGMENT ? polylines_join_all(polylines, node, first, false)
                                        : polylines_add_circle(polylines, node, first);
}
