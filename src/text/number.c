#include "text/number.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    KEPT_DIGITS = 45 /* more than any long double holds */
};

static size_t skip_digits(Span *rest)
{
    return span_length(span_take_digits(rest));
}

static bool skip_char(Span *rest, char c)
{
    const bool found = rest->start < rest->end && *rest->start == c;
    rest->start += found;
    return found;
}

/* Whether it is a minus. */
static bool skip_sign(Span *rest)
{
    return !skip_char(rest, '+') && skip_char(rest, '-');
}

/* Mathematica's `, `20. or ``20. says how precise a number is, and leaves its value alone. */
static void skip_precision(Span *rest)
{
    if (skip_char(rest, '`')) {
        skip_char(rest, '`');
        if (skip_digits(rest) > 0 && skip_char(rest, '.')) {
            skip_digits(rest);
        }
    }
}

/* The exponent saturates far beyond any limit. */
static void scan_exponent(int64_t *exponent, Span *rest, bool has_mark)
{
    Span after = *rest;
    const bool spaced = has_mark && skip_char(&after, ' ');
    if (!skip_char(&after, 'E') &&
        (spaced || !(skip_char(&after, 'e') || skip_char(&after, 'D') || skip_char(&after, 'd') ||
                     span_skip(&after, "*^")))) {
        return;
    }
    const bool negative = skip_sign(&after);
    const char *digit = after.start;
    if (skip_digits(&after) == 0) {
        return;
    }
    for (; digit < after.start && *exponent <= UINT32_MAX; digit++) {
        *exponent = *exponent * 10 + (*digit - '0');
    }
    *exponent = negative ? -*exponent : *exponent;
    *rest = after;
}

static NumberStyle with_defaults(NumberStyle style)
{
    style.max_digits = style.max_digits == 0 ? NUMBER_MAX_DIGITS : style.max_digits;
    style.max_exponent = style.max_exponent == 0 ? NUMBER_MAX_EXPONENT : style.max_exponent;
    return style;
}

NumberScan number_scan(Number *number, Span span, NumberStyle style)
{
    style = with_defaults(style);
    Span rest = span;
    *number = (Number){.span = {span.start, span.start}, .negative = skip_sign(&rest)};
    number->digits.start = rest.start;
    size_t count = skip_digits(&rest);
    if (skip_char(&rest, '.')) {
        number->mark = '.';
    } else if (style.decimal_comma && span_length(rest) > 1 && is_digit(rest.start[1]) &&
               skip_char(&rest, ',')) {
        number->mark = ',';
    }
    const size_t decimals = skip_digits(&rest);
    count += decimals;
    if (count == 0) {
        return NUMBER_ABSENT;
    }
    number->digits.end = rest.start;
    skip_precision(&rest);
    int64_t exponent = 0;
    scan_exponent(&exponent, &rest, number->mark != '\0');
    number->span.end = rest.start;
    if (count > style.max_digits) {
        return NUMBER_TOO_LONG;
    }
    for (const char *c = number->digits.start; count > 0 && (*c == '0' || !is_digit(*c)); c++) {
        count -= *c == '0';
    }
    number->significant = (uint32_t)count;
    number->last_place = exponent - (int64_t)decimals;
    return imaxabs(exponent) > style.max_exponent ? NUMBER_EXPONENT_TOO_LARGE : NUMBER_FOUND;
}

NumberScan number_scan_whole(Number *number, Span span, NumberStyle style)
{
    const NumberScan scan = number_scan(number, span, style);
    return number->span.end == span.end ? scan : NUMBER_ABSENT;
}

ct_status number_cause(NumberScan scan, Span span, NumberStyle style, ct_error *error)
{
    style = with_defaults(style);
    switch (scan) {
    case NUMBER_FOUND:
        return CT_OK;
    case NUMBER_TOO_LONG:
        return FAIL(error, CT_ERROR_LIMIT, "'%s' is longer than the limit of %" PRIu32 " digits",
                    span_excerpt(span).text, style.max_digits);
    case NUMBER_EXPONENT_TOO_LARGE:
        return FAIL(error, CT_ERROR_LIMIT, "the exponent of '%s' is beyond the limit of %" PRIu32,
                    span_excerpt(span).text, style.max_exponent);
    default:
        return FAIL(error, CT_ERROR_INPUT, "'%s' is not a number", span_excerpt(span).text);
    }
}

ct_status number_status(NumberScan scan, Span span, NumberStyle style, const Text *text,
                        uint64_t line, ct_error *error)
{
    ct_error cause;
    const ct_status status = number_cause(scan, span, style, &cause);
    return status == CT_OK ? CT_OK : FAIL_AT(error, status, text, line, "%s", cause.message);
}

void number_get_digits(fmpz_t digits, const Number *number)
{
    fmpz_zero(digits);
    for (const char *c = number->digits.start; c < number->digits.end;) {
        ulong word = 0;
        ulong scale = 1;
        for (; c < number->digits.end && scale <= UWORD_MAX / 10; c++) {
            if (is_digit(*c)) {
                word = word * 10 + (ulong)(*c - '0');
                scale *= 10;
            }
        }
        fmpz_mul_ui(digits, digits, scale);
        fmpz_add_ui(digits, digits, word);
    }
    if (number->negative) {
        fmpz_neg(digits, digits);
    }
}

void number_get_fmpq(fmpq_t value, const Number *number)
{
    number_get_digits(fmpq_numref(value), number);
    fmpz_set_ui(fmpq_denref(value), 10);
    fmpz_pow_ui(fmpq_denref(value), fmpq_denref(value), (ulong)imaxabs(number->last_place));
    if (number->last_place >= 0) {
        fmpz_mul(fmpq_numref(value), fmpq_numref(value), fmpq_denref(value));
        fmpz_one(fmpq_denref(value));
    } else {
        fmpq_canonicalise(value);
    }
}

long double number_get_float(const Number *number)
{
    /* With no decimal mark in it, the locale cannot matter. */
    char text[KEPT_DIGITS + 32] = "0";
    size_t length = 1;
    long place = number->last_place;
    for (const char *c = number->digits.start; c < number->digits.end; c++) {
        if (is_digit(*c) && length > KEPT_DIGITS) {
            place++;
        } else if (is_digit(*c) && (length > 1 || *c != '0')) {
            text[length++] = *c;
        }
    }
    (void)snprintf(text + length, sizeof text - length, "e%ld", place);
    return number->negative ? -strtold(text, NULL) : strtold(text, NULL);
}
