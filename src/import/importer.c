#include "import/importer.h"

#include "base/memory.h"
#include "format/brackets.h"
#include "format/format.h"
#include "format/formats.h"

ct_status importer_open(Importer *importer, const char *bytes, size_t size, const char *name,
                        TreeLimits limits)
{
    *importer = (Importer){.tree = &importer->file};
    return formats_read(&importer->file, bytes, size, name, limits, &importer->error);
}

ct_status importer_close(Importer *importer, ct_status status, Warner warner, ct_error *error)
{
    if (status == CT_OK) {
        tree_warn(&importer->file, warner);
    }
    tree_clear(&importer->file);
    return status == CT_OK ? CT_OK : FAIL(error, status, "%s", importer->error.message);
}

ct_status importer_locate(Importer *importer, const Node *node, ct_status status)
{
    return status == CT_OK ? CT_OK
                           : FAIL_AT(&importer->error, status, &importer->file.text, node->line,
                                     "%s", importer->error.message);
}

bool importer_is_plain(const Importer *importer)
{
    return importer->file.format == FORMAT_PLAIN.name;
}

ct_status importer_warn(Importer *importer, const Node *node, const char *text)
{
    for (size_t i = 0; i < importer->warning_count; i++) {
        if (importer->warned[i] == text) {
            return CT_OK;
        }
    }
    if (importer->warning_count < LENGTH(importer->warned)) {
        importer->warned[importer->warning_count++] = text;
    }
    return tree_notice(&importer->file, node->line, text, &importer->error);
}

ct_status importer_warn_of_title(Importer *importer, const Node *node)
{
    return importer_warn(importer, node, "skipped as a title; start it with # if it is one");
}

static ct_status check_all_is_read(Importer *importer, Node *node)
{
    const Node *unread = node_find_unread(node, node_end(node));
    return unread == NULL ? CT_OK
                          : REFUSE(importer, unread,
                                   "'%s' is no part of any point: remove it, or make it a comment",
                                   span_excerpt(unread->text).text);
}

ct_status importer_walk(Importer *importer, NodeReader read, void *context)
{
    Node *root = importer->file.nodes;
    TRY(read(context, root));
    FOR_CHILDREN (table, root) {
        ct_status status = table->kind == NODE_TABLE ? read(context, table) : CT_OK;
        status = status == CT_OK ? check_all_is_read(importer, table) : status;
        if (status != CT_OK && table->kind == NODE_TABLE && table->name != 0) {
            return FAIL(&importer->error, status, "%s (in the sheet '%s')", importer->error.message,
                        span_excerpt(node_name(&importer->file, table)).text);
        }
        TRY(status);
    }
    return CT_OK;
}

bool cell_holds_list(const Node *cell)
{
    return cell->kind == NODE_CELL && !is_digit(span_first(cell->text)) &&
           brackets_start(cell->text);
}

ct_status importer_read_inside(Importer *importer, Node *cell, NodeReader read, void *context)
{
    Tree inside;
    Tree *outside = importer->tree;
    Span rest = cell->text;
    uint32_t line = cell->line;
    ct_status status = tree_init(&inside, outside->text.name, outside->limits, &importer->error);
    if (status == CT_OK) {
        status = brackets_take(&inside, &rest, &line, (Span){0}, &importer->error);
    }
    if (status == CT_OK && !span_is_empty(rest)) {
        status = REFUSE(importer, cell, "'%s' follows a list in its cell", span_excerpt(rest).text);
    }
    if (status == CT_OK) {
        importer->tree = &inside;
        status = read(context, inside.nodes + 1);
        status = status == CT_OK ? check_all_is_read(importer, inside.nodes + 1) : status;
        importer->tree = outside;
    }
    cell->is_used = true;
    tree_clear(&inside);
    return status;
}
