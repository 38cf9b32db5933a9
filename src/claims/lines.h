/* The children of a node, as the lines of a page. */
#ifndef CLAIMS_LINES_H
#define CLAIMS_LINES_H

#include "claims/reader.h"

typedef enum {
    LINE_ROW,
    LINE_COMMENT,
    LINE_PROSE, /* a caption or running text, in a format with markup */
    LINE_VALUE  /* a table, a list or an object */
} LineKind;

/* The separator of a row that was a list. */
#define IN_BRACKETS ']'

typedef struct {
    Node *node;
    LineKind kind;
    Span text;
    const char *format; /* for people */
    char separator;

    Node *cells;
    uint32_t length;
    uint32_t numbers, words; /* cells of each kind; the missing ones are neither */
    bool starts_with_number;

    /* What was taken off the row. */
    uint32_t position; /* R's "[7]" before it, or 0 */
    Span label;        /* "tiles:" before it, or the name that pandas puts under a header */
    Span source;       /* "(OEIS A007678)" after it */
} PageLine;

/* Start from a zeroed struct, and free the items. */
typedef struct {
    PageLine *items;
    size_t length, capacity;
} PageLines;

ct_status lines_list(PageLines *lines, const Reader *reader, Node *parent, ct_error *error);

/* Whether it is a call such as "range(3, 6)", whose result the file does not show. */
bool node_is_call(const Node *node);

/* Whether the prose is judged as a line of plain text is.  A paper and an entry of the OEIS speak
 * of many drawings in their running text, so that is not. */
bool line_may_claim(const Reader *reader, const PageLine *line);

/* Whether it is a list of cells alone. */
bool node_is_flat_list(const Node *node);

/* Whether it is an object, or a list of them. */
bool node_holds_objects(const Node *node);

/* Takes in all its text as a title. */
ct_status line_read_title(Reader *reader, const PageLine *line, ct_error *error);

/* The cells of a row, or those that a comment would have as a row.  Gives their number, or 0 where
 * there are more than TABLE_MAX_WIDTH. */
size_t line_spans(Span *spans, const PageLine *line);

/* How many cells the row has, with the empty ones at its end. */
size_t line_written_cells(const PageLine *line);

#endif
