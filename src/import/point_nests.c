#include "import/point_nests.h"

#include "base/memory.h"
#include "import/header.h"
#include "import/signs.h"
#include "text/words.h"

bool names_no_points(Span name)
{
    static const char words[] =
        "edges|chords|through|faces|tiles|lines|segments|links|pairs|diagonals";
    /* But "Crossing of chords 1" labels a point. */
    return span_find(name, " ") == NULL ? has_word(name, words) || names_aside(name)
                                        : !span_has_digit(name) && names_aside(name);
}

/* Whether it holds a list with a number that is not whole; or, unless it stands beside a point,
 * where whole numbers are counts and indices, an x or a short list of any numbers. */
static bool could_hold_point(const Tree *tree, Node *node, bool needs_fraction)
{
    for (Node *inner = node; inner < node_end(node); inner++) {
        size_t values = 0;
        bool has_one = false; /* that is not whole */
        FOR_CHILDREN (cell, inner) {
            Number number;
            const bool is_coordinate = cell->kind == NODE_CELL && starts_expression(cell->text) &&
                                       (cell->name == 0 || span_is(node_name(tree, cell), "x") ||
                                        span_is(node_name(tree, cell), "y"));
            values += is_coordinate;
            has_one |= is_coordinate && (cell_number(&number, cell) ? has_fraction(&number)
                                                                    : is_value(cell->text, true));
        }
        const bool is_point = values >= 2 && !needs_fraction && (values < 4 || inner != node);
        if (is_point || has_one || cell_holds_list(inner) ||
            (inner->kind == NODE_OBJECT && !needs_fraction &&
             node_member(tree, inner, "x") != NULL)) {
            return true;
        }
    }
    return false;
}

static ct_status pass_over_member(PointReader *reader, Node *member, bool is_beside_point)
{
    const Tree *tree = reader->importer->tree;
    const Span name = node_name(tree, member);
    return !member->is_used && could_hold_point(tree, member, is_beside_point) &&
                   !names_no_points(name) && !names_measure(name)
               ? point_refuse_unread(reader, member,
                                     span_is_empty(name) ? member[member->descendants].text : name)
               : point_pass_over(reader, member, name);
}

ct_status point_nests_read_axes(PointReader *reader, Node *parent)
{
    const Tree *tree = reader->importer->tree;
    Header header;
    header_of_members(&header, tree, parent, parent->kind == NODE_OBJECT);
    if (header.length == 0) {
        return CT_OK;
    }
    if (header.length > 2) {
        return point_refuse_unread(reader, header.members[2], node_name(tree, header.members[2]));
    }
    Node *x = without_call(header.members[0]);
    Node *y = without_call(header.members[1]);
    if (x->kind == NODE_CELL) {
        return point_add(reader, x, y, parent->separator == '>');
    }
    if (x->descendants != y->descendants || y->kind == NODE_CELL) {
        return REFUSE(reader->importer, x, "x and y are not lists of equally many numbers");
    }
    for (size_t i = 1; i <= x->descendants; i++) {
        TRY(point_add(reader, x + i, y + i, x->bracket == '{'));
    }
    node_use(header.members[0]);
    node_use(header.members[1]);
    return CT_OK;
}

static bool leads_to_points(Span key)
{
    static const char keys[] =
        "coordinates|coords|crossings|data|features|geometry|nodes|point|points|intersections|"
        "pos|position|pts|vertices|xy|corners|vertices_coords|wkt";
    /* A label such as 7, A or P12. */
    const Span number = {key.start + is_letter(span_first(key)), key.end};
    return span_is_among(key, keys) || is_digit(span_first(number)) ||
           (span_length(key) == 1 && *key.start >= 'A' && *key.start <= 'Z');
}

static ct_status read_object(PointReader *reader, Node *object)
{
    const Tree *tree = reader->importer->tree;
    const size_t earlier = reader->list->length;
    Span type;
    const char *content = geojson_content(&type, tree, object);
    TRY(content == NULL ? point_nests_read_axes(reader, object) : CT_OK);
    const bool has_axes = reader->list->length > earlier;
    bool has_list = false; /* of points */
    FOR_CHILDREN (member, object) {
        const Span key = node_name(tree, member);
        if (!has_axes && (member->kind != NODE_CELL || cell_holds_list(member)) &&
            (content != NULL ? span_is(key, content) : leads_to_points(key))) {
            TRY(point_nests_read(reader, member));
            has_list |=
                member->descendants > 0 && member->kind == NODE_LIST && member[1].kind != NODE_CELL;
            node_use(member);
        }
    }
    const bool is_point = reader->list->length == earlier + 1 && !has_list;
    size_t fractions = 0; /* two may be a point under other names */
    FOR_CHILDREN (member, object) {
        const Span key = node_name(tree, member);
        if (!member->is_used && content == NULL && (span_is(key, "x") || span_is(key, "y"))) {
            return REFUSE(reader->importer, member, "a point needs two numbers, x and y");
        }
        Number number;
        if (!member->is_used && content == NULL && cell_number(&number, member) &&
            has_fraction(&number) && !names_measure(key) && ++fractions > 1 &&
            reader->list->length <= earlier + 1) {
            return point_refuse_unread(reader, member, key);
        }
        TRY(content != NULL ? point_pass_over(reader, member, key)
                            : pass_over_member(reader, member, is_point));
    }
    return CT_OK;
}

/* Whether the cell is "x y", as in WKT.  In braces "2 Sqrt[3]" is a product. */
static bool holds_pair(const Node *list, const Node *cell)
{
    return cell->kind == NODE_CELL &&
           (span_find(cell->text, " ") != NULL || span_find(cell->text, "\t") != NULL) &&
           split_values(NULL, 0, cell->text) >= 2 &&
           (!is_value(cell->text, true) || (list->bracket == '(' && !span_is_empty(list->text)));
}

static ct_status refuse_numbers(PointReader *reader, const Node *node)
{
    return REFUSE(reader->importer, node,
                  "cannot tell x and y among these numbers; list each point as [x, y]");
}

/* A label, x, y, a whole number such as a count or z = 0, and then anything but numbers. */
static ct_status read_point(PointReader *reader, Node *list)
{
    Node *end = node_end(list);
    Node *x = list + 1;
    x += list->descendants > 2 && x->is_quoted && is_letter(span_first(x->text)) &&
         !starts_expression(x->text) && !is_missing_value(x->text);
    Span values[2];
    for (const Node *cell = x; cell < end && cell < x + 2; cell++) {
        if (cell->kind == NODE_CELL && span_find(cell->text, " ") != NULL &&
            split_values(values, 2, cell->text) > 1 &&
            (char_in(*values[1].start, "+-") ||
             (list->bracket != '{' && span_find(cell->text, "[") == NULL))) {
            return refuse_numbers(reader, cell);
        }
    }
    TRY(point_add(reader, x, x + 1 < end ? x + 1 : list, list->bracket == '{'));
    list[1].is_used = true;
    for (Node *extra = x + 2; extra < end; extra = node_end(extra)) {
        Number number;
        if (extra->kind == NODE_CELL && extra->name == 0 && is_value(extra->text, true) &&
            (extra > x + 2 || !cell_number(&number, extra) || has_fraction(&number))) {
            return refuse_numbers(reader, extra);
        }
        TRY(pass_over_member(reader, extra, true));
    }
    return CT_OK;
}

static ct_status read_pairs(PointReader *reader, Node *list)
{
    FOR_CHILDREN (cell, list) {
        Span values[4];
        Number z;
        if (cell->kind != NODE_CELL || span_is(cell->text, "empty")) {
            TRY(cell->kind == NODE_CELL ? CT_OK : point_nests_read(reader, cell));
            continue;
        }
        const size_t count = split_values(values, LENGTH(values), cell->text);
        if (count < 2 || count > 3 ||
            (count == 3 && (number_scan_whole(&z, values[2], (NumberStyle){0}) != NUMBER_FOUND ||
                            has_fraction(&z)))) {
            return REFUSE(reader->importer, cell, "'%s' is not a point x y",
                          span_excerpt(cell->text).text);
        }
        TRY(point_add_parts(reader, cell, values));
        TRY(count == 2 ? CT_OK
                       : point_pass_over(reader, &(Node){values[2], cell->line, .kind = NODE_CELL},
                                         span_of("z")));
    }
    return CT_OK;
}

static bool is_point_head(const Node *list)
{
    const Span name = head_name(list->text);
    const bool is_label =
        list->descendants == 2 &&
        (span_length(name) == 1 || (span_length(name) > 1 && is_digit(name.end[-1])));
    return is_plain_head(name) || span_is_among(name, "point|point2d|multipoint|vector|vec2") ||
           is_label;
}

ct_status point_nests_read(void *context, Node *node)
{
    PointReader *reader = context;
    if (node->kind == NODE_CELL) {
        return cell_holds_list(node)
                   ? importer_read_inside(reader->importer, node, point_nests_read, reader)
                   : point_add(reader, node, &(Node){.line = node->line, .kind = NODE_LIST}, false);
    }
    if (node->kind == NODE_OBJECT) {
        return read_object(reader, node);
    }
    if (!is_point_head(node)) {
        return REFUSE(reader->importer, node,
                      "'%s' is no list of points; list each point as [x, y]",
                      span_excerpt(node->text).text);
    }
    if (node->descendants > 0 && node[1].kind == NODE_CELL && !cell_holds_list(node + 1)) {
        return span_is(node[1].text, "empty") || holds_pair(node, node + 1)
                   ? read_pairs(reader, node)
                   : read_point(reader, node);
    }
    FOR_CHILDREN (child, node) {
        const bool is_empty = child->kind == NODE_CELL && span_is(child->text, "empty");
        TRY(is_empty || (child->name != 0 && names_aside(node_name(reader->importer->tree, child)))
                ? pass_over_member(reader, child, false)
                : point_nests_read(reader, child));
    }
    return CT_OK;
}
