/* The signs by which a cell, a line or a name is known.  docs/guide/segments.md and
 * docs/guide/point-lists.md list them. */
#ifndef IMPORT_SIGNS_H
#define IMPORT_SIGNS_H

#include "format/tree.h"
#include "text/expression.h"

/* Whether it is a cell that holds one number, with either decimal mark. */
bool cell_number(Number *number, const Node *cell);

/* Whether it is a cell that holds digits alone. */
bool cell_count(uint64_t *count, const Node *cell);

bool has_fraction(const Number *number);

/* Whether the text is one number or formula. */
bool is_value(Span text, bool is_mathematica);

/* Splits "1 -2 sqrt(3)" into values, stores up to `room`, and gives their number; or 0 where it
 * holds anything else. */
size_t split_values(Span *values, size_t room, Span text);

/* What a program prints for a number that it does not have, such as -nan(ind) or #N/A. */
bool is_missing_value(Span text);

typedef struct {
    size_t words, numbers; /* what only resembles a number, as "sqr(3)" does, is a number here */
    bool has_fraction;     /* a number that is not whole */
    bool has_pair;         /* two numbers side by side */
    bool ends_with_number;
} Wording;

Wording wording_of(Span text);
Wording wording_of_row(Node *row);

/* Whether a word of the text is one of the spellings "a|b|c". */
bool has_word(Span text, const char *words);

/* Whether the name says that its numbers are not the points sought: a centre, a colour, a size. */
bool names_aside(Span name);

/* The same, or that they measure something: a radius, an error, a time. */
bool names_measure(Span name);

/* Whether a cell of the row, outside these columns, says "Total" or the like. */
bool is_total_row(Node *row, const size_t *columns, size_t count);

/* The member of a GeoJSON object that holds its geometry, or NULL for any other object. */
const char *geojson_content(Span *type, const Tree *tree, Node *object);

/* Whether a list's head leaves it a plain list, as np.array does. */
bool is_plain_head(Span head);

/* Without a module such as "np." or a tag such as " Z". */
Span head_name(Span head);

/* The list within np.array([...], dtype=float), or else the node itself. */
Node *without_call(Node *list);

#endif
