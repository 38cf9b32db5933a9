/* A line as cells.  See docs/guide/input-files.md, "Cells". */
#ifndef TEXT_CELLS_H
#define TEXT_CELLS_H

#include "text/text.h"

/* The first of '\t', ';', '|' and ',', in that order, that stands in the line outside double
 * quotes, or else ' '.  Blanks at the ends of the line do not count. */
char cells_separator(Span line);

/* Moves past one cell, and its separator, where ' ' stands for any run of blanks.  The cell loses
 * the blanks and the pair of double quotes around it; a doubled quote inside stays doubled.
 * `is_quoted` may be NULL. */
Span cell_take(Span *rest, char separator, bool *is_quoted);

/* Whether a spreadsheet's error, such as #N/A or #DIV/0!, stands first. */
bool starts_sheet_error(Span span);

/* Whether a colour such as #ff0000 stands first. */
bool starts_colour(Span span);

/* Whether a '#' stands first, and is no spreadsheet's error such as #N/A, #DIV/0! or ####. */
bool starts_comment(Span span);

/* Whether a row with one cell more than its header starts with a label, as pandas and R write
 * them: in quotes, or to the left of a header that ends where the row does.  Both are trimmed lines
 * of the text. */
bool cells_start_with_label(const Text *text, Span header, Span row);

#endif
