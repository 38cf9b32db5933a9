/* The lines, circles and arcs of an SVG picture.  Whatever else it draws is refused, or named. */
#include <inttypes.h>

#include "base/memory.h"
#include "format/format.h"
#include "format/svg_shape.h"
#include "format/svg_style.h"

static const char SHAPES[] = "line polyline polygon rect path circle ellipse";
static const char NEVER_DRAWN[] = "defs symbol title desc metadata style namedview clipPath mask "
                                  "marker pattern linearGradient radialGradient filter font view";

enum {
    MAX_COPIED_NODES = 1 << 22
};

typedef enum {
    NOTICE_HIDDEN,
    NOTICE_EMPTY,
    NOTICE_TEXT,
    NOTICE_BACKGROUND,
    NOTICE_EFFECT,
    NOTICE_NO_OUTLINE,
    NOTICE_OWN,
    NOTICE_KINDS
} Notice;

static const char *const NOTICES[NOTICE_KINDS] = {
    [NOTICE_HIDDEN] = "is hidden, and is not counted",
    [NOTICE_EMPTY] = "draws nothing, and is not counted",
    [NOTICE_TEXT] = "is lettering, and is not counted",
    [NOTICE_BACKGROUND] = "is the background, and is not counted",
    [NOTICE_EFFECT] = "has a clip, mask, marker or style that is ignored: lines count as written",
    [NOTICE_NO_OUTLINE] = "has no outline, unlike other shapes, but its border is counted",
    [NOTICE_OWN] = ("is a mark of `cyclotile draw`, and is not counted; the chords are, but they "
                    "were rounded to three decimals, which can change the counts")};

typedef struct {
    Span id;
    Node *element;
} Target;

typedef struct {
    Tree document;
    Pen pen;
    Target *targets; /* by id */
    size_t target_count, target_capacity;
    uint32_t depth;
    size_t copied_nodes, copied_bytes;
    bool has_outlines, is_own;
    const Node *dot; /* the first circle with no outline */
    struct {
        const Node *first;
        uint64_t count;
    } noticed[NOTICE_KINDS];
    ct_error *error;
} Picture;

#define REFUSE(picture, element, status, ...)                                                      \
    FAIL_AT((picture)->error, status, &(picture)->document.text, (element)->line, __VA_ARGS__)

static ct_status read_element(Picture *picture, Node *element, const Affine *outer, Look look);

static ct_status notice(Picture *picture, Notice kind, const Node *element)
{
    if (picture->noticed[kind].count++ == 0) {
        picture->noticed[kind].first = element;
    }
    return CT_OK;
}

static int compare_targets(const void *a, const void *b)
{
    return span_compare(((const Target *)a)->id, ((const Target *)b)->id);
}

/* Ids and style sheets hold wherever they stand. */
static ct_status survey(Picture *picture)
{
    const Tree *document = &picture->document;
    for (Node *node = document->nodes; node < node_end(document->nodes); node++) {
        TRY(RESERVE(picture->targets, picture->target_capacity, picture->target_count + 1,
                    picture->error));
        const Span id = markup_attribute(document, node, "id");
        if (!span_is_empty(id)) {
            picture->targets[picture->target_count++] = (Target){id, node};
        }
        if (markup_is(node, "style")) {
            Look look = {0};
            TRY(svg_check_style_sheet(&look, document, node, picture->error));
            TRY(look.has_effect ? notice(picture, NOTICE_EFFECT, node) : CT_OK);
        }
    }
    qsort(picture->targets, picture->target_count, sizeof(Target), compare_targets);
    return CT_OK;
}

static ct_status find_target(Picture *picture, Node **element, Node *use)
{
    Span link = markup_attribute(&picture->document, use, "href");
    link = span_is_empty(link) ? markup_attribute(&picture->document, use, ":href") : link;
    Target wanted = {.id = link};
    const Target *all = picture->targets;
    const Target *found = span_skip(&wanted.id, "#") ? bsearch(&wanted, all, picture->target_count,
                                                               sizeof wanted, compare_targets)
                                                     : NULL;
    if (found == NULL || (found > all && compare_targets(found - 1, found) == 0) ||
        (found + 1 < all + picture->target_count && compare_targets(found + 1, found) == 0)) {
        return REFUSE(picture, use, CT_ERROR_INPUT, "this <use> names '%s', which is %s",
                      span_excerpt(link).text,
                      found == NULL ? "not in this file" : "the id of several elements");
    }
    *element = found->element;
    return CT_OK;
}

static ct_status read_children(Picture *picture, Node *element, const Affine *map, Look look)
{
    FOR_CHILDREN (child, element) {
        if (child->kind == NODE_OBJECT && !markup_is_among(child, NEVER_DRAWN)) {
            TRY(read_element(picture, child, map, look));
        }
    }
    return CT_OK;
}

/* Copies of copies can multiply a small file. */
static ct_status read_copy(Picture *picture, Node *use, const Affine *map, Look look)
{
    Node *target = NULL;
    TRY(find_target(picture, &target, use));
    for (const Node *node = target; node < node_end(target); node++) {
        picture->copied_nodes++;
        picture->copied_bytes += span_length(node->text);
    }
    const size_t limit = picture->pen.tree->limits.bytes;
    if (picture->copied_nodes > MAX_COPIED_NODES || picture->copied_bytes > limit) {
        return REFUSE(picture, use, CT_ERROR_LIMIT,
                      "the copies made by <use> pass the limit of %d elements and attributes, or "
                      "%zu bytes",
                      MAX_COPIED_NODES, limit);
    }
    return read_element(picture, target, map, look);
}

static ct_status read_shape(Picture *picture, Node *element, const Affine *map, Look look)
{
    const Tree *document = &picture->document;
    if (look.is_invisible ||
        (look.lacks_stroke && (look.lacks_fill || markup_is(element, "line")))) {
        return notice(picture, NOTICE_HIDDEN, element);
    }
    if (!look.has_stroke && span_is(markup_attribute(document, element, "width"), "100%") &&
        span_is(markup_attribute(document, element, "height"), "100%")) {
        return notice(picture, NOTICE_BACKGROUND, element);
    }
    const size_t before = picture->pen.tree->length;
    TRY(svg_draw(&picture->pen, map, element));
    if (picture->pen.tree->length == before) {
        return notice(picture, NOTICE_EMPTY, element);
    }
    if (picture->dot == NULL && !look.has_stroke && markup_is_among(element, "circle ellipse")) {
        picture->dot = element;
    }
    picture->has_outlines = picture->has_outlines || look.has_stroke;
    return look.has_stroke ? CT_OK : notice(picture, NOTICE_NO_OUTLINE, element);
}

/* A <symbol> is a mere group unless it has a viewport of its own. */
static bool is_group(const Picture *picture, Node *element)
{
    const Tree *document = &picture->document;
    return picture->depth == 1 || markup_is_among(element, "g a") ||
           (markup_is(element, "symbol") &&
            span_is_empty(markup_attribute(document, element, "viewBox")) &&
            span_is_empty(markup_attribute(document, element, "x")) &&
            span_is_empty(markup_attribute(document, element, "y")));
}

static ct_status read_placed(Picture *picture, Node *element, Affine *map, Look look)
{
    TRY(svg_transform(&picture->pen, map, element));
    if (!span_is_empty(markup_attribute(&picture->document, element, "transform")) &&
        affine_is_singular(map)) {
        return notice(picture, NOTICE_HIDDEN, element);
    }
    if (markup_is_among(element, SHAPES)) {
        TRY(read_shape(picture, element, map, look));
    } else if (markup_is(element, "use")) {
        TRY(read_copy(picture, element, map, look));
    } else if (!is_group(picture, element)) {
        return REFUSE(
            picture, element, CT_ERROR_INPUT,
            "this <%s> is not read: only lines, polylines, polygons, rectangles, circles, "
            "paths, groups and copies are",
            span_excerpt(element->text).text);
    }
    return read_children(picture, element, map, look);
}

/* In a picture by `cyclotile draw`, the corners of the tiles are rounded off the chords. */
static bool is_own_mark(const Picture *picture, Node *element)
{
    const Span role = markup_attribute(&picture->document, element, "class");
    return picture->is_own && !span_is_empty(role) && !span_is(role, "chord");
}

static ct_status read_element(Picture *picture, Node *element, const Affine *outer, Look look)
{
    if (is_own_mark(picture, element) || markup_is_among(element, "text flowRoot")) {
        return notice(picture, is_own_mark(picture, element) ? NOTICE_OWN : NOTICE_TEXT, element);
    }
    TRY(svg_look(&look, &picture->document, element, picture->error));
    if (look.is_removed || look.is_clear) {
        return notice(picture, NOTICE_HIDDEN, element);
    }
    TRY(look.has_effect ? notice(picture, NOTICE_EFFECT, element) : CT_OK);
    if (picture->depth == TREE_MAX_DEPTH) {
        return REFUSE(picture, element, CT_ERROR_LIMIT,
                      "groups and copies are nested more than %d deep, or a <use> copies itself",
                      TREE_MAX_DEPTH);
    }
    Affine map;
    affine_init_copy(&map, outer);
    picture->depth++;
    const ct_status status = read_placed(picture, element, &map, look);
    picture->depth--;
    affine_clear(&map);
    return status;
}

static ct_status give_notices(const Picture *picture, Tree *tree)
{
    for (Notice kind = 0; kind < NOTICE_KINDS; kind++) {
        const Node *first = picture->noticed[kind].first;
        if (first == NULL || (kind == NOTICE_NO_OUTLINE && !picture->has_outlines)) {
            continue;
        }
        char more[48] = "";
        char message[320];
        if (picture->noticed[kind].count > 1) {
            (void)snprintf(more, sizeof more, ", like %" PRIu64 " more,",
                           picture->noticed[kind].count - 1);
        }
        (void)snprintf(message, sizeof message, "this <%s>%s %s", span_excerpt(first->text).text,
                       more, NOTICES[kind]);
        TRY(tree_notice(tree, first->line, message, picture->error));
    }
    return CT_OK;
}

static ct_status read_picture(Picture *picture, Tree *tree, Span content, const Affine *identity)
{
    TRY(markup_read(&picture->document, content, MARKUP_XML, tree->text.name, picture->error));
    picture->is_own = span_find(content, " class=\"chord\" stroke=\"#1c1c24\"") != NULL;
    TRY(survey(picture));
    if (span_find(content, "<?xml-stylesheet") != NULL) {
        TRY(tree_notice(tree, 1, "the linked style sheet is ignored", picture->error));
    }
    TRY(read_children(picture, picture->document.nodes, identity, (Look){0}));
    if (picture->dot != NULL && picture->has_outlines) {
        return REFUSE(picture, picture->dot, CT_ERROR_INPUT,
                      "this circle has no outline, unlike other shapes, so it may be a curve or a "
                      "dot that marks a point: give it a stroke, or remove it");
    }
    return give_notices(picture, tree);
}

static ct_status read_svg(Tree *tree, Span content, ct_error *error)
{
    Picture picture = {.error = error};
    AffineSymbols symbols;
    Affine identity;
    affine_symbols_init(&symbols);
    affine_init(&identity, &symbols);
    pen_init(&picture.pen, tree, &picture.document, error);
    const ct_status status = read_picture(&picture, tree, content, &identity);
    pen_clear(&picture.pen);
    affine_clear(&identity);
    affine_symbols_clear(&symbols);
    tree_clear(&picture.document);
    free(picture.targets);
    return status;
}

static bool recognises(Span content)
{
    return span_is(markup_first_element(content), "svg");
}

const Format FORMAT_SVG = {"SVG", CONTENT_VERBATIM, recognises, read_svg};
