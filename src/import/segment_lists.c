#include "import/segment_lists.h"

#include "base/memory.h"
#include "import/curve_lists.h"
#include "import/graph.h"
#include "import/header.h"
#include "import/signs.h"
#include "text/words.h"

enum {
    MIN_WRAPPED_LINE = 50
};

static const char RING_NAMES[] = "polygon|linearring|triangle";

typedef enum {
    ITEM_NUMBER,
    ITEM_POINT,
    ITEM_DRAWN /* polylines, which are already joined */
} ItemKind;

/* What the enclosing lists say of a list. */
typedef struct {
    bool is_named;      /* as a line or a polygon */
    bool is_closed;     /* a polygon */
    bool has_positions; /* a list of numbers is one point, perhaps with a z */
    bool has_pairs;     /* a cell is a point, as in WKT */
    bool is_in_braces;  /* so a formula is Mathematica's */
    bool is_vertex;     /* of a graph, so a radius is that of its dot */
} Setting;

typedef struct {
    Polylines *polylines;
    Setting setting;
    ItemKind kind; /* the result */
} Item;

static ct_status read_item(void *context, Node *node);

static ct_status apply_head(Item *item, const Node *node, Span head)
{
    Span name = head_name(head);
    if (is_plain_head(head) || span_is(name, "graphics")) {
        return CT_OK;
    }
    span_skip(&name, "multi");
    item->setting.is_named = true;
    item->setting.is_closed = span_is_among(name, RING_NAMES);
    return item->setting.is_closed || span_is_among(name, "linestring|line|segment")
               ? CT_OK
               : REFUSE(item->polylines->importer, node,
                        span_is(name, "point")
                            ? "a %s has no segments: only lines, polygons and circles can be drawn"
                            : "'%s' is not read: only lines, polygons and circles can be drawn",
                        span_excerpt(head).text);
}

/* A third coordinate is left out where it is the same for all points. */
static ct_status check_height(Polylines *polylines, const Node *node, Span text)
{
    Number number;
    const bool is_number = number_scan_whole(&number, text, (NumberStyle){0}) == NUMBER_FOUND;
    const long double height = is_number ? number_get_float(&number) : 0;
    if (!is_number || (polylines->has_height && height != polylines->height)) {
        return REFUSE(polylines->importer, node,
                      "the third coordinate '%s' is not that of the other points: give points in "
                      "the plane, with no Z or M",
                      span_excerpt(text).text);
    }
    polylines->has_height = true;
    polylines->height = height;
    return CT_OK;
}

/* As in "0 0, 1 1". */
static ct_status read_pair(Item *item, Node *cell)
{
    Polylines *polylines = item->polylines;
    Span values[3];
    const size_t count = split_values(values, LENGTH(values), cell->text);
    if (count > 2 && cell->is_quoted && !item->setting.is_named) {
        const size_t first = polylines->tower.length;
        for (Span rest = cell->text; !span_is_empty(rest); rest = span_trim(rest)) {
            TRY(polylines_take(polylines, cell, &rest));
        }
        cell->is_used = true;
        item->kind = ITEM_DRAWN;
        return polylines_join_numbers(polylines, cell, first, false);
    }
    if (count < 2 || count > (item->setting.is_named ? 4 : 2)) {
        TRY(count == 0 ? polylines_push(polylines, cell, cell->text, false) : CT_OK);
        return REFUSE(polylines->importer, cell,
                      "the mixed separators do not divide the numbers into pairs x y, at '%s': use "
                      "one kind, and no third coordinate",
                      span_excerpt(cell->text).text);
    }
    item->kind = ITEM_POINT;
    TRY(polylines_push(polylines, cell, values[0], false));
    TRY(polylines_push(polylines, cell, values[1], false));
    return count == 2 ? CT_OK : check_height(polylines, cell, values[2]);
}

/* Decides whether blanks within the cells divide x from y, or stand within formulas. */
static ct_status find_pairs(Item *item, Node *list)
{
    const Node *doubtful = NULL;
    item->setting.has_pairs = false;
    FOR_CHILDREN (cell, list) {
        Span values[2];
        if (cell->kind != NODE_CELL || cell->name != 0 || span_length(cell->text) < 3 ||
            (span_find(cell->text, " ") == NULL && span_find(cell->text, "\t") == NULL &&
             span_find(cell->text, "\n") == NULL) ||
            split_values(values, LENGTH(values), cell->text) < 2) {
            continue;
        }
        const bool is_wkt = item->setting.is_named && list->bracket == '(' && !cell->is_quoted;
        if (is_wkt || !is_value(cell->text, true)) {
            item->setting.has_pairs = true;
            return CT_OK;
        }
        const bool is_product = !char_in(*values[1].start, "+-");
        if (!is_product || !(item->setting.is_in_braces || span_find(cell->text, "[") != NULL)) {
            doubtful = doubtful == NULL ? cell : doubtful;
        }
    }
    return doubtful == NULL
               ? CT_OK
               : REFUSE(
                     item->polylines->importer, doubtful,
                     "in brackets, \"1 -2, 3 -4\" may be two points or one, and '%s' two numbers "
                     "or one: put a comma between x and y, or else write the * or a space after "
                     "the sign",
                     span_excerpt(doubtful->text).text);
}

/* Leaves the items on the stack, and their common kind in `item`. */
static ct_status read_items(Item *item, Node *first, Node *end, bool has_options)
{
    static const char *const names[] = {"number", "point", "polyline"};
    Importer *importer = item->polylines->importer;
    bool is_first = true;
    item->kind = ITEM_DRAWN;
    for (Node *node = first; node < end; node = node_end(node)) {
        if (node->name != 0 && node > first &&
            (has_options || names_aside(node_name(importer->tree, node)))) {
            node_use(node);
            continue;
        }
        Item inner = *item;
        TRY(read_item(&inner, node));
        if (!is_first && inner.kind != item->kind) {
            return REFUSE(importer, node, "a %s follows a %s in one list", names[inner.kind],
                          names[item->kind]);
        }
        item->kind = inner.kind;
        is_first = false;
    }
    return CT_OK;
}

/* Makes one polyline of the numbers or points from `first` to the top of the stack. */
static ct_status join_items(Polylines *polylines, ItemKind kind, const Node *node, size_t first,
                            bool is_closed)
{
    return kind == ITEM_NUMBER  ? polylines_join_numbers(polylines, node, first, is_closed)
           : kind == ITEM_POINT ? polylines_join_all(polylines, node, first, is_closed)
                                : CT_OK;
}

/* A short line that ends with no comma may be a row of a matrix.  NumPy wraps only long ones. */
static bool is_ragged_matrix(Node *list)
{
    for (const Node *cell = list + 1;
         list->bracket == '[' && list->separator != '\0' && cell + 1 < node_end(list); cell++) {
        if (cell[1].line != cell->line && !cell->is_quoted &&
            *span_trim((Span){cell->text.end, cell[1].text.end}).start != ',') {
            return list->separator == ',' || cell->text.end - list[1].text.start < MIN_WRAPPED_LINE;
        }
    }
    return false;
}

static ct_status read_list(Item *item, Node *list)
{
    Polylines *polylines = item->polylines;
    const size_t first = polylines->tower.length;
    TRY(list->descendants > 0 ? apply_head(item, list, list->text) : CT_OK);
    item->setting.is_in_braces = list->bracket == '{';
    TRY(find_pairs(item, list));
    Node *end = node_end(list);
    if (item->setting.has_positions && list->descendants > 2 && list[1].kind == NODE_CELL &&
        list[2].kind == NODE_CELL) {
        TRY(check_height(polylines, list, list[3].text));
        node_use(list);
        end = list + 3;
    }
    TRY(read_items(item, list + 1, end, span_is(list->text, "graphics")));
    const bool is_one_point = polylines->tower.length == first + 2;
    const ItemKind inner = item->kind;
    /* array([0, 1]) is still a point, but [[0, 1]] is a polyline of one. */
    const bool stays_point =
        inner == ITEM_NUMBER || (list->bracket == '(' && !item->setting.is_named);
    item->kind = inner != ITEM_DRAWN && is_one_point && stays_point ? ITEM_POINT : ITEM_DRAWN;
    if (inner == ITEM_NUMBER && importer_is_plain(polylines->importer) && is_ragged_matrix(list)) {
        return REFUSE(polylines->importer, list,
                      "the lines of this list are not equally long, so it may be one polyline or "
                      "one on each line: put commas between all numbers, or ';' after each line");
    }
    return item->kind == ITEM_POINT
               ? CT_OK
               : join_items(polylines, inner, list, first, item->setting.is_closed);
}

static ct_status read_drawn(Item item, Node *first, Node *end)
{
    const size_t start = item.polylines->tower.length;
    TRY(read_items(&item, first, end, false));
    return join_items(item.polylines, item.kind, first, start, false);
}

/* One polyline through the values of two lists, or one for each place in four or more. */
static ct_status read_columns(Polylines *polylines, Node *const *lists, size_t count)
{
    const size_t length = lists[0]->descendants;
    size_t first = polylines->tower.length;
    for (size_t i = 0; i < count; i++) {
        if (lists[i]->descendants != length || node_child_count(lists[i]) != length ||
            length == 0) {
            return REFUSE(polylines->importer, lists[i],
                          "x and y are not lists of equally many numbers");
        }
    }
    for (size_t row = 1; row <= length; row++) {
        for (size_t i = 0; i < count; i++) {
            TRY(polylines_push(polylines, lists[i] + row, lists[i][row].text,
                               lists[i]->bracket == '{'));
        }
        if (count > 2 || row == length) {
            TRY(polylines_join_all(polylines, lists[0] + row, first, false));
            first = polylines->tower.length;
        }
    }
    return CT_OK;
}

static ct_status read_named_coordinates(Item *item, Node *parent)
{
    Polylines *polylines = item->polylines;
    Importer *importer = polylines->importer;
    Header header;
    header_of_members(&header, importer->tree, parent, false);
    if (header.length == 0) {
        return CT_OK;
    }
    Node *x = header.members[0];
    if (header.unpaired > 0) {
        return REFUSE(
            importer, x,
            "there is a z, or an x or y without its partner; points must lie in the plane");
    }
    if (x->kind == NODE_CELL) {
        const size_t first = polylines->tower.length;
        for (size_t i = 0; i < header.length; i++) {
            Node *cell = header.members[i];
            TRY(polylines_push(polylines, cell,
                               cell->kind == NODE_CELL ? cell->text : span_of("[...]"), false));
        }
        item->kind = header.length == 2 ? ITEM_POINT : ITEM_DRAWN;
        return header.length == 2 ? CT_OK : polylines_join_all(polylines, x, first, false);
    }
    if (!header.has_one_label && parent->kind != NODE_OBJECT) {
        return REFUSE(importer, x,
                      "each pair of lists x and y may be a polyline, or hold one end of every "
                      "segment: name all pairs x and y, or write a table x1,y1,x2,y2");
    }
    const size_t step = header.has_one_label ? 2 : header.length;
    for (size_t i = 0; i < header.length; i++) {
        node_use(header.members[i]);
        header.members[i] = without_call(header.members[i]);
    }
    for (size_t i = 0; i < header.length; i += step) {
        TRY(read_columns(polylines, header.members + i, step));
    }
    return CT_OK;
}

static ct_status push_vertex(void *polylines, Node *node)
{
    Item item = {polylines,
                 .setting = {.has_positions = node->descendants == 3, .is_vertex = true}};
    TRY(read_item(&item, node));
    return item.kind == ITEM_POINT ? CT_OK
                                   : REFUSE(item.polylines->importer, node,
                                            "each vertex must be one point, as in [x, y]");
}

ct_status segment_lists_read_together(Polylines *polylines, Node *parent)
{
    TRY(read_named_coordinates(&(Item){.polylines = polylines}, parent));
    return graph_read(polylines, parent, push_vertex);
}

/* RFC 7946 gives all other members no meaning for the geometry. */
static ct_status read_geojson(Item item, Node *object, Span type, const char *content)
{
    item.setting = (Setting){.has_positions = true};
    TRY(span_is(span_of(content), "coordinates") ? apply_head(&item, object, type) : CT_OK);
    FOR_CHILDREN (member, object) {
        const bool is_null = member->kind == NODE_CELL && !span_has_digit(member->text);
        if (span_is(node_name(item.polylines->importer->tree, member), content) && !is_null) {
            TRY(read_drawn(item, member, node_end(member)));
        }
    }
    node_use(object);
    return CT_OK;
}

/* Whether it holds enough numbers for a segment. */
static bool could_be_drawn(Node *node)
{
    size_t count = 0;
    for (const Node *inner = node; inner < node_end(node) && count < 4; inner++) {
        count += inner->kind == NODE_CELL && starts_expression(inner->text);
    }
    return count == 4 || cell_holds_list(node);
}

static ct_status read_object(Item *item, Node *object)
{
    static const char keys[] =
        "coordinates|geometry|geometries|features|wkt|segments|lines|polylines|edges";
    Importer *importer = item->polylines->importer;
    const size_t height = item->polylines->tower.length;
    Span type;
    const char *content = geojson_content(&type, importer->tree, object);
    item->kind = ITEM_DRAWN;
    if (content != NULL) {
        return read_geojson(*item, object, type, content);
    }
    TRY(span_is_among(type, RING_NAMES) ? apply_head(item, object, type) : CT_OK);
    TRY(read_named_coordinates(item, object));
    TRY(graph_read(item->polylines, object, push_vertex));
    bool is_known = item->polylines->tower.length > height || object->descendants == 0;
    Node *unknown = NULL;
    FOR_CHILDREN (member, object) {
        const Span name = node_name(importer->tree, member);
        if (!member->is_used && item->kind == ITEM_DRAWN && span_is_among(name, keys)) {
            is_known = true;
            TRY(member->kind == NODE_CELL && !cell_holds_list(member)
                    ? CT_OK
                    : read_drawn(*item, member, node_end(member)));
        } else if (!member->is_used && item->kind == ITEM_DRAWN &&
                   is_named_for_curves(importer->tree, member)) {
            is_known = true;
            TRY(curve_lists_read(item->polylines, member, false));
        } else if (!member->is_used && !names_aside(name) && could_be_drawn(member)) {
            unknown = unknown == NULL ? member : unknown;
        }
        node_use(member);
    }
    if (!is_known) {
        return REFUSE(importer, object,
                      "this object is no GeoJSON and has no key \"segments\": write a segment as "
                      "[[x1, y1], [x2, y2]]");
    }
    return unknown == NULL ? CT_OK
                           : REFUSE(importer, unknown,
                                    "the numbers under '%s' could be part of the drawing: move "
                                    "them under \"segments\", or remove them",
                                    span_excerpt(node_name(importer->tree, unknown)).text);
}

static ct_status read_item(void *context, Node *node)
{
    Item *item = context;
    if (node->kind != NODE_CELL) {
        const size_t count = item->polylines->count;
        TRY(item->setting.is_vertex ? CT_OK : curve_lists_read(item->polylines, node, true));
        if (item->polylines->count > count) {
            item->kind = ITEM_DRAWN;
            return CT_OK;
        }
        return node->kind == NODE_OBJECT ? read_object(item, node) : read_list(item, node);
    }
    if (cell_holds_list(node)) {
        return importer_read_inside(item->polylines->importer, node, read_item, item);
    }
    if (item->setting.is_named && span_is(node->text, "empty")) {
        item->kind = ITEM_DRAWN;
        return CT_OK;
    }
    item->kind = ITEM_NUMBER;
    if (node->name != 0) {
        return REFUSE(item->polylines->importer, node,
                      "the argument '%s' is not read: list the points one by one",
                      span_excerpt(node_name(item->polylines->importer->tree, node)).text);
    }
    return item->setting.has_pairs
               ? read_pair(item, node)
               : polylines_push(item->polylines, node, node->text, item->setting.is_in_braces);
}

ct_status segment_lists_read(Polylines *polylines, Node *first, Node *end)
{
    return read_drawn((Item){.polylines = polylines}, first, end);
}
