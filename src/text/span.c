#include "text/span.h"

#include <string.h>

Span span_of(const char *text)
{
    return (Span){text, text + strlen(text)};
}

Span span_trim(Span span)
{
    while (span.start < span.end && is_blank(*span.start)) {
        span.start++;
    }
    while (span.start < span.end && is_blank(span.end[-1])) {
        span.end--;
    }
    return span;
}

Span span_first_line(Span span)
{
    const char *end = span_find(span, "\n");
    return (Span){span.start, end == NULL ? span.end : end};
}

Span span_take_line(Span *span)
{
    const Span line = span_first_line(*span);
    span->start = line.end + (line.end < span->end);
    return line;
}

Span span_take_name(Span *span)
{
    const char *start = span->start;
    while (is_letter(span_first(*span)) || span_first(*span) == '_' ||
           (span->start > start && is_digit(span_first(*span)))) {
        span->start++;
    }
    return (Span){start, span->start};
}

bool span_has_digit(Span span)
{
    while (!span_is_empty(span) && !is_digit(*span.start)) {
        span.start++;
    }
    return !span_is_empty(span);
}

bool span_skip(Span *span, const char *prefix)
{
    const char *at = span->start;
    for (; *prefix != '\0'; prefix++, at++) {
        if (at == span->end || lower_case(*at) != lower_case(*prefix)) {
            return false;
        }
    }
    span->start = at;
    return true;
}

bool span_starts_with(Span span, const char *prefix)
{
    return span_skip(&span, prefix);
}

bool span_is(Span span, const char *text)
{
    return span_skip(&span, text) && span_is_empty(span);
}

const char *span_find(Span span, const char *text)
{
    const size_t length = strlen(text);
    for (; span_length(span) >= length && !span_is_empty(span); span.start++) {
        span.start = memchr(span.start, text[0], span_length(span) - length + 1);
        if (span.start == NULL || memcmp(span.start, text, length) == 0) {
            return span.start;
        }
    }
    return NULL;
}

Excerpt span_excerpt(Span span)
{
    Excerpt excerpt = {{0}};
    size_t length = span_length(span);
    if (length >= sizeof excerpt.text) {
        length = sizeof excerpt.text - sizeof "...";
        while (length > 0 && ((unsigned char)span.start[length] & 0xc0) == 0x80) {
            length--;
        }
        memcpy(excerpt.text + length, "...", sizeof "...");
    }
    for (size_t i = 0; i < length; i++) {
        excerpt.text[i] = span.start[i];
        if (is_blank(span.start[i])) {
            excerpt.text[i] = ' ';
        }
    }
    return excerpt;
}

bool span_equals(Span a, Span b)
{
    return span_compare(a, b) == 0;
}

int span_compare(Span a, Span b)
{
    if (span_length(a) != span_length(b)) {
        return span_length(a) < span_length(b) ? -1 : 1;
    }
    return span_is_empty(a) ? 0 : memcmp(a.start, b.start, span_length(a));
}
