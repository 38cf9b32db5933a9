/* A user's file as one tree, whatever its syntax.  Cells stay text: what they mean is left to
 * whoever walks the tree, who marks each node that it has accounted for.
 * See docs/guide/input-files.md. */
#ifndef FORMAT_TREE_H
#define FORMAT_TREE_H

#include "text/text.h"

typedef enum {
    /* One value, without its quotes, markup or outer blanks.  It may be empty. */
    NODE_CELL,
    /* A title, caption or comment that the syntax marks as one, or running text outside tables. */
    NODE_REMARK,
    /* Cells side by side, each in its column, with no empty ones at the end.  A cell that spans
     * several columns is followed by empty ones.  Its text is the line, in plain text. */
    NODE_ROW,
    /* Rows and remarks that the syntax sets apart: a tabular, or a sheet.  Its text says what it
     * is, for people.  Plain text has none: its rows stand in the root. */
    NODE_TABLE,
    /* Cells, lists and objects in order.  Its text is its head, such as Line, array or POLYGON, or
     * empty. */
    NODE_LIST,
    /* The same, each with a name. */
    NODE_OBJECT
} NodeKind;

/* Nodes stand in one array, each before its descendants. */
typedef struct {
    Span text;
    uint32_t line;        /* in a workbook, the number of the row in its sheet */
    uint32_t descendants; /* its children, their children, and so on */
    uint32_t name;        /* for node_name */
    uint8_t kind;         /* a NodeKind */
    char separator;       /* of a row or a list, where the file shows it; ' ' for blanks */
    char bracket;         /* that opens a list, where the file shows it */
    bool is_quoted : 1;   /* a cell that the syntax marks as a string */
    bool is_stored : 1;   /* a cell that a workbook holds as a double, so with a decimal point */
    bool after_gap : 1;   /* an empty line or row stands before it */
    bool is_used : 1;     /* read, or passed over by a rule */
} Node;

typedef struct {
    size_t bytes; /* of the file, and of all that is unpacked from it */
    size_t line;  /* in bytes; 0 sets no limit */
    uint32_t nodes;
} TreeLimits;

enum {
    TREE_MAX_DEPTH = 64
};

typedef struct TextBlock TextBlock;

/* It must not be moved. */
typedef struct {
    const char *format; /* the `name` of its Format, the very pointer */
    Text text;          /* it has only a name where the file is no text */
    TreeLimits limits;
    Node *nodes; /* the first is the root, a list of all that the file holds */
    size_t length, capacity;
    Buffer notices; /* for tree_warn, one a line */

    /* While it is built. */
    uint32_t open[TREE_MAX_DEPTH + 1], depth;
    Span *names;
    size_t name_count, name_capacity;
    TextBlock *blocks;
} Tree;

void tree_clear(Tree *tree);

/* Tells the user what the format itself passed over, such as the hidden parts of a picture.
 * Whoever walks a tree must call it. */
void tree_warn(const Tree *tree, Warner warner);

/* Walking. */

static inline Node *node_end(Node *node)
{
    return node + 1 + node->descendants;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is declared */
#define FOR_CHILDREN(child, parent)                                                                \
    for (Node *child = (parent) + 1; (child) < node_end(parent); (child) = node_end(child))
/* NOLINTEND(bugprone-macro-parentheses) */

size_t node_child_count(Node *node);

/* Its key in an object, what it is assigned to ("tiles = [...]"), or the name of its sheet.  Empty
 * where it has none. */
Span node_name(const Tree *tree, const Node *node);

/* The first child with that name, in any letter case, or NULL. */
Node *node_member(const Tree *tree, Node *node, const char *name);

/* Marks it and all its descendants as accounted for. */
void node_use(Node *node);

/* The first cell, from `from` up to `end`, that holds a digit and is not marked; or NULL. */
Node *node_find_unread(Node *from, const Node *end);

/* Building, for the formats.  Each node joins the one that is open. */

/* Starts with an open root and no text.  Clear the tree after a failure too. */
ct_status tree_init(Tree *tree, const char *name, TreeLimits limits, ct_error *error);

/* Adds a cell or a remark.  The spans must last as long as the tree.  `name` may be zeroed. */
ct_status tree_add(Tree *tree, Node node, Span name, ct_error *error);

/* Adds a node of another kind, which takes the nodes that follow, up to tree_close. */
ct_status tree_open(Tree *tree, Node node, Span name, ct_error *error);
void tree_close(Tree *tree);

/* Replaces the span by a copy that the tree owns, with a '\0' after it. */
ct_status tree_keep(Tree *tree, Span *text, ct_error *error);

/* The same for text that is not plain yet.  The copy is plain and trimmed. */
ct_status tree_keep_plain(Tree *tree, Span *text, ct_error *error);

/* Records "FILE:LINE: notice" for tree_warn. */
ct_status tree_notice(Tree *tree, uint32_t line, const char *notice, ct_error *error);

#endif
