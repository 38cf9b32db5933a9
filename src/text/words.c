#include "text/words.h"

#include "base/option.h"

bool span_is_among(Span word, const char *spellings)
{
    return !span_is_empty(word) &&
           choices_find(spellings, word.start, span_length(word)) != NO_CHOICE;
}

Span span_up_to(Span text, const char *stops)
{
    const char *end = text.start;
    while (end < text.end && !char_in(*end, stops)) {
        end++;
    }
    return (Span){text.start, end};
}

bool span_has_letter(Span text)
{
    while (!span_is_empty(text) && !is_letter(*text.start)) {
        text.start++;
    }
    return !span_is_empty(text);
}
