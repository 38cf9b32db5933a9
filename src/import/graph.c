#include "import/graph.h"

#include "base/memory.h"
#include "import/signs.h"

/* The items of a list, or the rows under a title. */
typedef struct {
    Node *title, *first, *end;
} Items;

typedef struct {
    Span name; /* empty where vertices go by their place in the list */
    uint32_t position;
    bool is_joined;
} GraphVertex;

typedef struct {
    Polylines *polylines;
    Items points, edges;
    GraphVertex *vertices;
    size_t count;
    uint64_t base; /* the number of the first vertex */
} Graph;

static const char VERTEX_NAMES[] =
    "vertices|verts|points|pts|nodes|coords|corners|pos|coordinates|v|p";
static const char EDGE_NAMES[] = "edges|segments|lines|links|connections|pairs|chords|indices|e";
static const char FACE_NAMES[] = "faces|triangles|simplices|cells|tiles";

static bool is_pair(const Node *node)
{
    return node->descendants == 2 && node[1].kind == NODE_CELL && node[2].kind == NODE_CELL;
}

/* Whether there are items, and each is two whole numbers or two names. */
static bool are_edges(Items items)
{
    for (Node *edge = items.first; edge < items.end; edge = node_end(edge)) {
        uint64_t number = 0;
        for (size_t i = 1; i <= 2; i++) {
            if (!is_pair(edge) ||
                !(cell_count(&number, edge + i) || !starts_expression(edge[i].text))) {
                return false;
            }
        }
    }
    return items.first < items.end;
}

static Items items_of(Node *node, const Node *end)
{
    Items items = {node, without_call(node) + 1, node_end(without_call(node))};
    if (node->kind == NODE_ROW) {
        for (items.first = items.end;
             items.end < end && items.end->kind == NODE_ROW && is_pair(items.end);) {
            items.end = node_end(items.end);
        }
    }
    return items;
}

static int compare_names(const void *a, const void *b)
{
    return span_compare(((const GraphVertex *)a)->name, ((const GraphVertex *)b)->name);
}

static ct_status read_vertices(Graph *graph, NodeReader push_vertex)
{
    Importer *importer = graph->polylines->importer;
    for (Node *point = graph->points.first; point < graph->points.end; point = node_end(point)) {
        const Node *id =
            point->kind == NODE_OBJECT ? node_member(importer->tree, point, "id") : NULL;
        graph->vertices[graph->count++] =
            (GraphVertex){id != NULL ? id->text : node_name(importer->tree, point),
                          (uint32_t)graph->polylines->tower.length, false};
        TRY(push_vertex(graph->polylines, point));
    }
    if (!span_is_empty(graph->vertices->name)) {
        qsort(graph->vertices, graph->count, sizeof *graph->vertices, compare_names);
        for (size_t i = 1; i < graph->count; i++) {
            if (compare_names(&graph->vertices[i - 1], &graph->vertices[i]) == 0 ||
                span_is_empty(graph->vertices->name)) {
                return REFUSE(importer, graph->points.title,
                              "the vertex '%s' has no name of its own",
                              span_excerpt(graph->vertices[i - 1].name).text);
            }
        }
    }
    return CT_OK;
}

/* The numbers start at 0 if a 0 occurs, and at 1 if the last vertex would else be one too many. */
static ct_status find_base(Graph *graph, bool is_fold)
{
    bool has_zero = is_fold;
    bool has_last = false;
    for (const Node *cell = graph->edges.first; cell < graph->edges.end; cell++) {
        uint64_t number = 0;
        has_zero |= cell_count(&number, cell) && number == 0;
        has_last |= cell_count(&number, cell) && number >= graph->count;
    }
    graph->base = !has_zero;
    return has_zero || has_last || !span_is_empty(graph->vertices->name)
               ? CT_OK
               : REFUSE(graph->polylines->importer, graph->edges.title,
                        "the edges may number the vertices from 0, and leave out the first, or "
                        "from 1, and leave out the last: remove the vertex that no edge has");
}

static GraphVertex *find_vertex(const Graph *graph, const Node *cell)
{
    uint64_t number = 0;
    if (!span_is_empty(graph->vertices->name)) {
        return bsearch(&(GraphVertex){.name = cell->text}, graph->vertices, graph->count,
                       sizeof *graph->vertices, compare_names);
    }
    return cell_count(&number, cell) && number - graph->base < graph->count
               ? &graph->vertices[number - graph->base]
               : NULL;
}

static ct_status read_edges(Graph *graph)
{
    Importer *importer = graph->polylines->importer;
    for (Node *edge = graph->edges.first; edge < graph->edges.end; edge = node_end(edge)) {
        GraphVertex *ends[2];
        for (size_t i = 0; i < 2; i++) {
            ends[i] = find_vertex(graph, edge + 1 + i);
            if (ends[i] == NULL) {
                return REFUSE(importer, edge,
                              "an edge has the vertex '%s', which is not among the %zu listed",
                              span_excerpt(edge[1 + i].text).text, graph->count);
            }
            ends[i]->is_joined = true;
        }
        graph->polylines->count++;
        TRY(polylines_join(graph->polylines, edge, ends[0]->position, ends[1]->position));
    }
    for (size_t i = 0; i < graph->count; i++) {
        TRY(graph->vertices[i].is_joined ? CT_OK
                                         : importer_warn(importer, graph->points.title,
                                                         "skipped a vertex that no edge has"));
    }
    return CT_OK;
}

static ct_status read_graph(Graph *graph, NodeReader push_vertex, bool is_fold)
{
    TRY(read_vertices(graph, push_vertex));
    TRY(find_base(graph, is_fold));
    TRY(read_edges(graph));
    for (size_t i = 0; i < 2; i++) {
        const Items items = i == 0 ? graph->points : graph->edges;
        for (Node *node = items.title; node < MAX(items.end, node_end(items.title)); node++) {
            node->is_used = true;
        }
    }
    return CT_OK;
}

static size_t count_of(Items items)
{
    size_t count = 0;
    for (Node *item = items.first; item < items.end; item = node_end(item)) {
        count++;
    }
    return count;
}

/* Whether the pairs could be edges between these points, and so perhaps no polyline. */
static bool could_join(Items edges, Items points)
{
    const size_t count = count_of(points);
    for (Node *edge = edges.first; edge < edges.end; edge = node_end(edge)) {
        uint64_t from = 0;
        uint64_t to = 0;
        if (!is_pair(edge) || !cell_count(&from, edge + 1) || !cell_count(&to, edge + 2) ||
            from == to || MAX(from, to) > count) {
            return false;
        }
    }
    return count > 2 && count_of(edges) > 2 && is_pair(points.first);
}

/* Where a file is just two lists, each is a polyline, unless their names say otherwise. */
static ct_status doubt_two_lists(Importer *importer, const Items lists[2])
{
    if (could_join(lists[1], lists[0])) {
        return importer_warn(importer, lists[1].title,
                             "this list is read as a polyline; if its pairs are the numbers of the "
                             "points above, name the lists vertices and edges");
    }
    const size_t count = count_of(lists[0]);
    return count > 4 && lists[0].first->kind == NODE_CELL &&
                   lists[1].end - lists[1].first == (ptrdiff_t)count
               ? importer_warn(importer, lists[1].title,
                               "each list is read as a polyline x y x y; if one holds every x and "
                               "the other every y, name them x and y")
               : CT_OK;
}

/* A FOLD file's other members say more of the same vertices and edges.  Its further frames are
 * other drawings, so they stay unmarked. */
static bool find_fold(Graph *graph, Node *object)
{
    const Tree *tree = graph->polylines->importer->tree;
    Node *points = node_member(tree, object, "vertices_coords");
    Node *edges = node_member(tree, object, "edges_vertices");
    if (points == NULL || edges == NULL) {
        return false;
    }
    FOR_CHILDREN (member, object) {
        member->is_used = !span_is(node_name(tree, member), "file_frames");
    }
    graph->points = items_of(points, NULL);
    graph->edges = items_of(edges, NULL);
    return true;
}

/* Goes by the names of lists, or by titles of one word.  Beside edges, the only other list holds
 * the vertices whatever its name. */
static ct_status find_by_names(Graph *graph, Node *parent)
{
    Importer *importer = graph->polylines->importer;
    Items lists[2] = {0};
    size_t count = 0;
    FOR_CHILDREN (node, parent) {
        const bool is_title = node->kind == NODE_ROW && node->descendants == 1;
        if ((node->kind < NODE_LIST && !is_title) || node->is_used || node->descendants == 0) {
            continue;
        }
        const Span name = is_title ? node->text : node_name(importer->tree, node);
        const Items items = items_of(node, node_end(parent));
        if (items.first == items.end) {
            continue;
        }
        lists[count++ > 0] = items;
        if (has_word(name, EDGE_NAMES) || has_word(name, FACE_NAMES)) {
            graph->edges =
                graph->edges.title == NULL || (has_word(name, EDGE_NAMES) && are_edges(items))
                    ? items
                    : graph->edges;
        } else if (graph->points.title == NULL && has_word(name, VERTEX_NAMES) &&
                   items.first->kind != NODE_CELL) {
            graph->points = items;
        }
    }
    if (count == 1 && parent->kind != NODE_OBJECT && lists[0].title->kind == NODE_LIST &&
        count_of(lists[0]) == 2 && lists[0].first->kind == NODE_LIST &&
        node_end(lists[0].first)->kind == NODE_LIST && span_is_empty(lists[0].title->text)) {
        return doubt_two_lists(importer, (Items[]){items_of(lists[0].first, NULL),
                                                   items_of(node_end(lists[0].first), NULL)});
    }
    if (count == 2 && graph->points.title == NULL && graph->edges.title == lists[1].title &&
        could_join(lists[1], lists[0])) {
        graph->points = lists[0];
    }
    return count == 2 && parent->kind != NODE_OBJECT &&
                   (graph->points.title == NULL || graph->edges.title == NULL)
               ? doubt_two_lists(importer, lists)
               : CT_OK;
}

ct_status graph_read(Polylines *polylines, Node *parent, NodeReader push_vertex)
{
    Importer *importer = polylines->importer;
    Graph graph = {.polylines = polylines};
    const bool is_fold = parent->kind == NODE_OBJECT && find_fold(&graph, parent);
    TRY(is_fold ? CT_OK : find_by_names(&graph, parent));
    if (graph.edges.title == NULL) {
        return CT_OK;
    }
    if (graph.points.title == NULL &&
        !(are_edges(graph.edges) &&
          span_is(node_name(importer->tree, graph.edges.title), "edges"))) {
        return CT_OK;
    }
    if (graph.points.title == NULL || graph.points.first == graph.points.end ||
        !are_edges(graph.edges)) {
        return REFUSE(
            importer, graph.edges.title,
            "give either coordinates alone, or vertices and edges that hold their numbers "
            "in pairs, as in vertices = [[0, 0], [1, 0]] and edges = [[0, 1]]");
    }
    TRY(ALLOCATE(graph.vertices, graph.points.end - graph.points.first, &importer->error));
    const ct_status status = read_graph(&graph, push_vertex, is_fold);
    free(graph.vertices);
    return status;
}
