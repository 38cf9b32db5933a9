/* A user's file as plain UTF-8 in numbered lines.  See docs/guide/input-files.md.
 *
 * Every line ending becomes '\n'.  Unusual spaces become ' ', the minus sign and short dashes '-',
 * curly quotes straight ones, an ellipsis "...", and full-width forms ASCII.  Invisible marks go.
 * No control character is left but '\t' and '\n'. */
#ifndef TEXT_TEXT_H
#define TEXT_TEXT_H

#include "base/buffer.h"
#include "text/span.h"

/* In bytes.  0 sets no limit. */
typedef struct {
    size_t file, line;
} TextLimits;

typedef struct {
    const char *name; /* borrowed; for messages */
    Buffer utf8;
} Text;

/* Clear the text after a failure too. */
ct_status text_decode(Text *text, const char *bytes, size_t size, const char *name,
                      TextLimits limits, ct_error *error);
void text_clear(Text *text);

/* The three steps of text_decode.  After the second, characters beyond ASCII are still as written.
 */
ct_status text_check_size(const Text *text, size_t size, size_t limit, ct_error *error);
ct_status text_decode_verbatim(Text *text, const char *bytes, size_t size, const char *name,
                               ct_error *error);
ct_status text_make_plain(Text *text, size_t line_limit, ct_error *error);

/* Replaces characters by their plain twins, in place, and gives the new length.  A '\0' must follow
 * the bytes, and follows the result. */
size_t text_simplify(char *bytes, size_t length);

/* A '\0' follows it. */
Span text_span(const Text *text);

/* Undoes Mathematica's wrapping.  A single backslash at the end of a line goes, and a word or
 * number that it split is joined on the earlier line.  All else keeps its line number. */
void text_unwrap(Text *text);

/* The number of the line that holds `at`.  It counts from the top, so keep it for messages. */
uint64_t text_line_at(const Text *text, const char *at);

/* Like FAIL, with the message "FILE:LINE: cause", or "FILE: cause" for line 0. */
#define FAIL_AT(error, status, text, line, ...)                                                    \
    (text_record_error(error, status, text, line, __VA_ARGS__), (status))

void text_record_error(ct_error *error, ct_status status, const Text *text, uint64_t line,
                       const char *format, ...) PRINTF_LIKE(5);

#endif
