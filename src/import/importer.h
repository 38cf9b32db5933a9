/* What the readers of points and of segments share: the tree, messages, and the last check. */
#ifndef IMPORT_IMPORTER_H
#define IMPORT_IMPORTER_H

#include "format/tree.h"

/* It must not be moved. */
typedef struct {
    Tree file;
    Tree *tree; /* being walked: the file's, or that of a list within one of its cells */
    const char *warned[16];
    size_t warning_count;
    ct_error error;
} Importer;

/* Like FAIL, naming the file and the node's line. */
#define REFUSE(importer, node, ...)                                                                \
    FAIL_AT(&(importer)->error, (ct_status)CT_ERROR_INPUT, &(importer)->file.text, (node)->line,   \
            __VA_ARGS__)

/* Close it after a failure too. */
ct_status importer_open(Importer *importer, const char *bytes, size_t size, const char *name,
                        TreeLimits limits);

/* Passes on the failure, or else the warnings, so that a refusal is the only message. */
ct_status importer_close(Importer *importer, ct_status status, Warner warner, ct_error *error);

/* Puts the file and the node's line before the cause of a failure. */
ct_status importer_locate(Importer *importer, const Node *node, ct_status status);

/* Whether the cells of the file point into its text, each at its place. */
bool importer_is_plain(const Importer *importer);

/* Only the first warning with each text is kept. */
ct_status importer_warn(Importer *importer, const Node *node, const char *text);
ct_status importer_warn_of_title(Importer *importer, const Node *node);

typedef ct_status (*NodeReader)(void *context, Node *node);

/* Calls `read` on the root and on each table in it, and then refuses any number that is unread. */
ct_status importer_walk(Importer *importer, NodeReader read, void *context);

/* Whether the cell's text is a list, such as "(0, 1)" or WKT. */
bool cell_holds_list(const Node *cell);

/* Calls `read` on that list. */
ct_status importer_read_inside(Importer *importer, Node *cell, NodeReader read, void *context);

#endif
