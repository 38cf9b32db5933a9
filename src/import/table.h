/* The rows of one table, or of plain text, as far as they have been read. */
#ifndef IMPORT_TABLE_H
#define IMPORT_TABLE_H

#include "import/header.h"
#include "import/importer.h"

/* Set `end`, and zero the rest. */
typedef struct {
    Node *end;
    Node *heading; /* the row or comment that `header` describes, or NULL */
    Header header;
    Node *last_row;  /* of data under that heading, or NULL */
    Node *last_list; /* or NULL */
    bool has_labels; /* the rows start with a cell that the header lacks */
} Table;

void table_set_header(Table *table, Node *heading, const Header *header);

/* Takes a comment as the header if it names coordinates and nothing else, and warns if it could be
 * a row. */
ct_status table_read_remark(Table *table, Importer *importer, Node *remark);

/* Passes over a row that is commented out, or that numbers the columns as R does. */
ct_status table_skip_row(bool *is_skipped, const Table *table, Importer *importer, Node *row);

/* How many rows from here, up to three, the column numbers from 0 or 1; 0 if it breaks off. */
uint32_t table_counts_rows(const Table *table, Node *row, size_t column);

/* Sets has_labels, at the first row under a header. */
void table_find_labels(Table *table, const Importer *importer, Node *row);

/* Whether the row is the rest of the line on which the last list ends. */
bool table_follows_list(const Table *table, const Node *row);

/* Refuses a list under a header that would put its numbers in another order. */
ct_status table_admit_list(Table *table, Importer *importer, Node *list);

/* Whether the list is a table such as [["x", "y"], [1, 0]], with a header and rows of cells. */
bool table_is_nested(Node *list, bool is_loose);

#endif
