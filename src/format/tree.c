#include "format/tree.h"

#include <inttypes.h>

#include "base/memory.h"

enum {
    BLOCK_BYTES = 1 << 16
};

struct TextBlock {
    TextBlock *older;
    size_t used, size;
    char bytes[];
};

void tree_clear(Tree *tree)
{
    while (tree->blocks != NULL) {
        TextBlock *block = tree->blocks;
        tree->blocks = block->older;
        free(block);
    }
    text_clear(&tree->text);
    buffer_clear(&tree->notices);
    free(tree->nodes);
    free(tree->names);
    *tree = (Tree){0};
}

void tree_warn(const Tree *tree, Warner warner)
{
    for (Span rest = span_of(buffer_text(&tree->notices)); !span_is_empty(rest);) {
        const Span line = span_take_line(&rest);
        warner_say(warner, "%.*s", (int)span_length(line), line.start);
    }
}

size_t node_child_count(Node *node)
{
    size_t count = 0;
    FOR_CHILDREN (child, node) {
        count++;
    }
    return count;
}

Span node_name(const Tree *tree, const Node *node)
{
    return node->name == 0 ? span_of("") : tree->names[node->name - 1];
}

Node *node_member(const Tree *tree, Node *node, const char *name)
{
    FOR_CHILDREN (child, node) {
        if (span_is(node_name(tree, child), name)) {
            return child;
        }
    }
    return NULL;
}

void node_use(Node *node)
{
    for (Node *inner = node; inner < node_end(node); inner++) {
        inner->is_used = true;
    }
}

Node *node_find_unread(Node *from, const Node *end)
{
    for (Node *node = from; node < end; node++) {
        if (node->kind == NODE_CELL && !node->is_used && span_has_digit(node->text)) {
            return node;
        }
    }
    return NULL;
}

ct_status tree_init(Tree *tree, const char *name, TreeLimits limits, ct_error *error)
{
    *tree = (Tree){.text.name = name, .limits = limits};
    return tree_open(tree, (Node){.kind = NODE_LIST}, (Span){0}, error);
}

ct_status tree_add(Tree *tree, Node node, Span name, ct_error *error)
{
    if (tree->length > tree->limits.nodes) {
        return FAIL_AT(error, CT_ERROR_LIMIT, &tree->text, node.line,
                       "the file passes the limit of %" PRIu32 " rows and cells",
                       tree->limits.nodes);
    }
    if (!span_is_empty(name)) {
        TRY(RESERVE(tree->names, tree->name_capacity, tree->name_count + 1, error));
        tree->names[tree->name_count++] = name;
        node.name = (uint32_t)tree->name_count;
    }
    node.text = node.text.start == NULL ? span_of("") : node.text;
    TRY(RESERVE(tree->nodes, tree->capacity, tree->length + 1, error));
    tree->nodes[tree->length++] = node;
    return CT_OK;
}

ct_status tree_open(Tree *tree, Node node, Span name, ct_error *error)
{
    if (tree->depth > TREE_MAX_DEPTH) {
        return FAIL_AT(error, CT_ERROR_LIMIT, &tree->text, node.line,
                       "lists are nested more than %d deep", TREE_MAX_DEPTH);
    }
    TRY(tree_add(tree, node, name, error));
    tree->open[tree->depth++] = (uint32_t)tree->length - 1;
    return CT_OK;
}

void tree_close(Tree *tree)
{
    const uint32_t position = tree->open[--tree->depth];
    tree->nodes[position].descendants = (uint32_t)tree->length - 1 - position;
}

ct_status tree_keep(Tree *tree, Span *text, ct_error *error)
{
    const size_t length = span_length(*text);
    TextBlock *block = tree->blocks;
    if (block == NULL || block->size - block->used <= length) {
        const size_t size = MAX(length + 1, BLOCK_BYTES);
        block = malloc(sizeof *block + size);
        if (block == NULL) {
            return FAIL_MEMORY(error);
        }
        *block = (TextBlock){tree->blocks, 0, size};
        tree->blocks = block;
    }
    char *copy = block->bytes + block->used;
    memcpy(copy, length == 0 ? "" : text->start, length);
    copy[length] = '\0';
    block->used += length + 1;
    *text = (Span){copy, copy + length};
    return CT_OK;
}

ct_status tree_keep_plain(Tree *tree, Span *text, ct_error *error)
{
    TRY(tree_keep(tree, text, error));
    const size_t length = span_length(*text);
    char *copy = tree->blocks->bytes + tree->blocks->used - length - 1;
    for (size_t i = 0; i < length; i++) {
        if (((unsigned char)copy[i] < ' ' && !is_blank(copy[i])) || copy[i] == 0x7f) {
            copy[i] = copy[i] == '\r' ? ' ' : '?';
        }
    }
    *text = span_trim((Span){copy, copy + text_simplify(copy, length)});
    return CT_OK;
}

ct_status tree_notice(Tree *tree, uint32_t line, const char *notice, ct_error *error)
{
    ct_error placed;
    text_record_error(&placed, CT_OK, &tree->text, line, "%s", notice);
    buffer_print(&tree->notices, "%s\n", placed.message);
    return buffer_status(&tree->notices, error);
}
