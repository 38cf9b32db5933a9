#include "claims/prose.h"

#include "base/memory.h"
#include "claims/integer.h"
#include "text/words.h"

/* Three runs of digits with one mark between them, as in 2009-11-20 or 12:30:00. */
static bool starts_date(Span text)
{
    size_t marks = 0;
    char mark = '\0';
    for (const char *c = text.start; c + 1 < text.end && marks < 2; c++) {
        if (!is_digit(*c)) {
            if (c == text.start || strchr("-/:", *c) == NULL || !is_digit(c[1]) ||
                (mark != '\0' && *c != mark)) {
                break;
            }
            mark = *c;
            marks++;
        }
    }
    return marks == 2;
}

/* A word, a number, a date, '=' or ':'.  Empty at the end. */
static Span next_token(Span *rest)
{
    while (!span_is_empty(*rest) && !is_alphanumeric(*rest->start) && *rest->start != '=' &&
           *rest->start != ':') {
        rest->start++;
    }
    const char *start = rest->start;
    const bool is_date = starts_date(*rest);
    while (!span_is_empty(*rest) && is_alphanumeric(*start)) {
        const char c = *rest->start;
        const char next = (char)(span_length(*rest) > 1 ? rest->start[1] : ' ');
        const bool is_point = c == '.' && (is_digit(next) || next == '.');
        const bool is_hyphen = c == '-' && (is_letter(next) || rest->start[-1] == 'e');
        if (!is_alphanumeric(c) && !(is_digit(*start) && (is_point || is_hyphen)) &&
            !(is_date && strchr("-/:+", c) != NULL)) {
            break;
        }
        rest->start++;
    }
    rest->start += rest->start == start && !span_is_empty(*rest);
    return (Span){start, rest->start};
}

/* Also with a slip or a footnote's letter, as in "5256x"; but not "28-gon", "3rd" or "0.3s". */
static bool is_integer(Span token)
{
    if (looks_numeric(token) || !is_digit(span_first(token))) {
        return looks_numeric(token) && !is_fraction(&(Node){.text = token}, (Marks){0});
    }
    return span_find(token, "-") == NULL && span_find(token, ".") == NULL && !starts_date(token) &&
           !span_is_among(token, "2n|2d|3d") &&
           !span_is_among((Span){token.end - 2, token.end}, "st|nd|rd|th");
}

static bool has_token(Span text, bool (*is_wanted)(Span token))
{
    Span token = next_token(&text);
    while (!span_is_empty(token) && !is_wanted(token)) {
        token = next_token(&text);
    }
    return !span_is_empty(token);
}

bool prose_has_number(Span text)
{
    return has_token(text, looks_numeric);
}

bool prose_has_integer(Span text)
{
    return has_token(text, is_integer);
}

bool prose_has_macro(Span text)
{
    const char *backslash = span_find(text, "\\");
    return backslash != NULL && backslash + 1 < text.end && is_letter(backslash[1]);
}

bool prose_is_caption(Span text)
{
    Span rest = text;
    const Span first = next_token(&rest);
    const Span second = next_token(&rest);
    return span_is_among(first, "table|tab|tabelle|tableau|figure|fig") && !span_is_empty(second) &&
           (span_length(second) <= 4 || is_digit(*second.start)) &&
           (span_starts_with(rest, ". ") || span_starts_with(rest, ": ") ||
            prose_excess_numbers(text) <= 0);
}

bool prose_has_prompt(Span text)
{
    return span_starts_with(text, "In[") || span_starts_with(text, "In [") ||
           span_is_among(span_up_to(text, " "), ">>>|>|?|gp|sage:|$");
}

bool prose_is_input(Span text)
{
    return prose_has_prompt(text) && span_has_letter(text) &&
           (*text.start == '$' || span_find(text, "(") != NULL || span_find(text, "[") != NULL);
}

int64_t prose_excess_numbers(Span text)
{
    static const char months[] = "january|february|march|april|may|june|july|august|september|"
                                 "october|november|december|jan|feb|mar|apr|jun|jul|aug|sep|oct|"
                                 "nov|dec";
    int64_t excess =
        -(int64_t)(span_starts_with(text, "(c) ") || span_starts_with(text, "\xc2\xa9"));
    for (Span token = next_token(&text); !span_is_empty(token); token = next_token(&text)) {
        const bool is_word =
            span_length(token) > 1 && is_letter(token.start[0]) &&
            (is_letter(token.start[1]) || span_length(token) == strlen("A165217")) &&
            !span_is_among(token, "nan|inf|na");

        /* A month takes the day and the year with it. */
        excess += is_integer(token) ? 1 : span_is_among(token, months) ? -2 : -is_word;
    }
    return excess;
}

bool prose_states_count(const Glossary *glossary, Span text)
{
    bool names_count = false;
    bool has_value = false;
    Span last = {text.start, text.start};
    Role last_role = ROLE_UNKNOWN;
    Role earlier_role = ROLE_UNKNOWN;
    if (!prose_has_integer(text)) {
        return false;
    }
    size_t position = 0;
    for (Span token = next_token(&text); !span_is_empty(token); token = next_token(&text)) {
        const bool is_number = is_integer(token);
        Role role = is_number ? ROLE_UNKNOWN : heading_read(glossary, token).role;
        const bool is_call = span_starts_with(text, "(");
        if (role == ROLE_QUANTITY && span_length(token) == 1 && !is_call &&
            !span_starts_with(span_trim(text), "=")) {
            role = ROLE_UNKNOWN; /* an initial */
        }
        /* A line that starts with "N = 28" or "a(14)" is about that drawing, whatever follows. */
        names_count |= role == ROLE_QUANTITY || (is_call && span_is(token, "a")) ||
                       (position++ == 2 && is_number && role_is_size(earlier_role));
        const bool is_linked = span_is_among(last, "=|:|is|are|was|were|has|gives|equals") &&
                               !role_is_size(earlier_role);
        has_value |= is_number ? is_linked || last_role == ROLE_QUANTITY
                               : role == ROLE_QUANTITY && is_integer(last);
        /* "5256 bounded regions" */
        if (!heading_is_filler(token)) {
            earlier_role = last_role;
            last_role = role;
            last = token;
        }
    }
    return names_count && has_value;
}
