/* A stretch of someone else's text.  It has no terminator. */
#ifndef TEXT_SPAN_H
#define TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *start, *end;
} Span;

/* These never depend on the locale. */
static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_alphanumeric(char c)
{
    return is_letter(c) || is_digit(c);
}

static inline char lower_case(char c)
{
    return (char)(is_letter(c) ? c | ('a' - 'A') : c);
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\n';
}

static inline bool char_in(char c, const char *set)
{
    while (*set != '\0' && *set != c) {
        set++;
    }
    return *set != '\0';
}

static inline size_t span_length(Span span)
{
    return (size_t)(span.end - span.start);
}

static inline bool span_is_empty(Span span)
{
    return span.start == span.end;
}

/* '\0' for an empty span. */
static inline char span_first(Span span)
{
    return (char)(span_is_empty(span) ? '\0' : *span.start);
}

/* Moves past the digits at the start.  There may be none. */
static inline Span span_take_digits(Span *span)
{
    const char *start = span->start;
    while (span->start < span->end && is_digit(*span->start)) {
        span->start++;
    }
    return (Span){start, span->start};
}

/* Moves past any run of these characters. */
static inline void span_skip_any(Span *span, const char *set)
{
    while (char_in(span_first(*span), set)) {
        span->start++;
    }
}

Span span_of(const char *text);
Span span_trim(Span span);

/* Without its '\n'.  span_take_line moves past both. */
Span span_first_line(Span span);
Span span_take_line(Span *span);

/* Moves past a letter or '_', and the letters, digits and '_' after it.  It may be empty. */
Span span_take_name(Span *span);

bool span_has_digit(Span span);
bool span_equals(Span a, Span b);

/* An order for sorting and searching: the shorter first. */
int span_compare(Span a, Span b);

/* These three ignore the case of ASCII letters.  span_skip moves past the prefix if it is there. */
bool span_is(Span span, const char *text);
bool span_starts_with(Span span, const char *prefix);
bool span_skip(Span *span, const char *prefix);

/* Where the exact text first stands, or NULL. */
const char *span_find(Span span, const char *text);

/* For a message: its start, cut between characters, and "..." where there is more. */
typedef struct {
    char text[48];
} Excerpt;

Excerpt span_excerpt(Span span);

#endif
