/* Recursive descent.  `is_alone` is as in ExpressionStyle; it always holds within brackets. */
#include "text/expression.h"

#include "base/memory.h"

/* In UTF-8. */
#define GREEK_PI "\xcf\x80"
#define ROOT_SIGN "\xe2\x88\x9a"
#define DEGREE_SIGN "\xc2\xb0"
#define TIMES_SIGN "\xc3\x97"
#define MIDDLE_DOT "\xc2\xb7"

typedef struct {
    const char *name;
    Operation operation;
    const char *degrees; /* of a constant, which is an angle */
} Name;

static const Name NAMES[] = {
    {"sqrt", OPERATION_SQRT, NULL},       {"cos", OPERATION_COS, NULL},
    {"sin", OPERATION_SIN, NULL},         {"tan", OPERATION_TAN, NULL},
    {"pi", OPERATION_RADIANS, "180"},     {"tau", OPERATION_RADIANS, "360"},
    {"degree", OPERATION_RADIANS, "1"},   {"cbrt", OPERATION_CBRT, NULL},
    {"cuberoot", OPERATION_CBRT, NULL},   {"radians", OPERATION_RADIANS, NULL},
    {"deg2rad", OPERATION_RADIANS, NULL}, {"fraction", OPERATION_DIVIDE, NULL},
    {"rational", OPERATION_DIVIDE, NULL}, {"pow", OPERATION_POWER, NULL},
    {"float", OPERATION_KEEP, NULL},      {"float32", OPERATION_KEEP, NULL},
    {"float64", OPERATION_KEEP, NULL},    {"int64", OPERATION_KEEP, NULL},
};

typedef struct {
    Span rest;
    ExpressionStyle style;
    Evaluator evaluator;
    uint32_t nesting;
    ct_error *error;
} Parser;

static ct_status take_sum(Parser *parser, bool is_alone);
static ct_status take_signed(Parser *parser, bool is_alone);

static const Name *take_known_name(Span *rest)
{
    static const char *const modules[] = {"math.", "np.",     "numpy.", "sympy.",
                                          "sp.",   "mpmath.", "mp.",    "fractions."};
    Span name = span_of("pi");
    if (!span_skip(rest, GREEK_PI) && !span_skip(rest, "\\[Pi]")) {
        for (size_t i = 0; is_letter(span_first(*rest)) && i < LENGTH(modules); i++) {
            span_skip(rest, modules[i]);
        }
        name = span_take_name(rest);
    }
    for (size_t i = 0; !span_is_empty(name) && i < LENGTH(NAMES); i++) {
        if (span_is(name, NAMES[i].name)) {
            return &NAMES[i];
        }
    }
    return NULL;
}

bool starts_known_name(Span span)
{
    return !is_digit(span_first(span)) &&
           (span_starts_with(span, ROOT_SIGN) || take_known_name(&span) != NULL);
}

bool starts_expression(Span span)
{
    span_skip_any(&span, "+-.(");
    return is_digit(span_first(span)) || starts_known_name(span);
}

static ct_status fail_expecting(const Parser *parser, const char *what)
{
    return span_is_empty(parser->rest)
               ? FAIL(parser->error, CT_ERROR_INPUT, "expected %s, but the %s ends", what,
                      parser->style.is_alone ? "cell" : "line")
               : FAIL(parser->error, CT_ERROR_INPUT, "expected %s, but found '%s'", what,
                      span_excerpt(parser->rest).text);
}

static ct_status apply(const Parser *parser, Operation operation)
{
    const Evaluator *to = &parser->evaluator;
    return to->apply == NULL ? CT_OK : to->apply(to->stack, operation, parser->error);
}

/* A tab ends a cell, so among other values no expression runs across one. */
static Span after_blanks(Span rest, bool is_alone)
{
    while (span_first(rest) == ' ' || (is_alone && is_blank(span_first(rest)))) {
        rest.start++;
    }
    return rest;
}

static ct_status take_number(const Parser *parser, Span *rest)
{
    Number number;
    const NumberScan scan = number_scan(&number, *rest, parser->style.numbers);
    if (scan != NUMBER_FOUND) {
        return scan == NUMBER_ABSENT
                   ? fail_expecting(parser, "a number")
                   : number_cause(scan, number.span, parser->style.numbers, parser->error);
    }
    rest->start = number.span.end;
    const Evaluator *to = &parser->evaluator;
    return to->push == NULL ? CT_OK : to->push(to->stack, &number, parser->error);
}

/* The operation's operands, in the brackets that open here. */
static ct_status take_call(Parser *parser, Operation operation)
{
    const bool is_square = *parser->rest.start++ == '[';
    parser->style.is_mathematica |= is_square;
    TRY(take_sum(parser, true));
    parser->rest = after_blanks(parser->rest, true);
    if (operation < OPERATION_NEGATE) {
        if (!span_skip(&parser->rest, ",")) {
            return fail_expecting(parser, "a comma and a second argument");
        }
        TRY(take_sum(parser, true));
        parser->rest = after_blanks(parser->rest, true);
    }
    return span_skip(&parser->rest, is_square ? "]" : ")")
               ? apply(parser, operation)
               : fail_expecting(parser, is_square ? "']'" : "')'");
}

static ct_status take_named(Parser *parser)
{
    const char *start = parser->rest.start;
    const Name *name = take_known_name(&parser->rest);
    if (name == NULL) {
        return FAIL(parser->error, CT_ERROR_INPUT,
                    "'%s' is not a number, nor one of sqrt, cbrt, cos, sin, tan and pi",
                    span_excerpt((Span){start, parser->rest.start}).text);
    }
    if (name->degrees != NULL) {
        Span degrees = span_of(name->degrees);
        span_skip(&parser->rest, "()"); /* as a spreadsheet writes it */
        TRY(take_number(parser, &degrees));
        return apply(parser, name->operation);
    }
    parser->rest = after_blanks(parser->rest, false);
    return char_in(span_first(parser->rest), "([")
               ? take_call(parser, name->operation)
               : fail_expecting(parser, "the function's argument in brackets");
}

static ct_status take_atom(Parser *parser)
{
    const bool has_root_sign = span_skip(&parser->rest, ROOT_SIGN);
    const char first = span_first(parser->rest);
    TRY(first == '('                                          ? take_call(parser, OPERATION_KEEP)
        : is_letter(first) || starts_known_name(parser->rest) ? take_named(parser)
        : first == '-' || first == '+'                        ? fail_expecting(parser, "a number")
                                                              : take_number(parser, &parser->rest));
    TRY(has_root_sign ? apply(parser, OPERATION_SQRT) : CT_OK);
    return span_skip(&parser->rest, DEGREE_SIGN) ? apply(parser, OPERATION_RADIANS) : CT_OK;
}

static ct_status take_power(Parser *parser, bool is_alone)
{
    TRY(take_atom(parser));
    Span ahead = after_blanks(parser->rest, is_alone);
    if (!span_skip(&ahead, "^") && !span_skip(&ahead, "**")) {
        return CT_OK;
    }
    parser->rest = ahead;
    TRY(take_signed(parser, is_alone));
    return apply(parser, OPERATION_POWER);
}

static ct_status take_signed(Parser *parser, bool is_alone)
{
    if (++parser->nesting >= EXPRESSION_MAX_NESTING) {
        return FAIL(parser->error, CT_ERROR_LIMIT, "the nesting is deeper than the limit of %d",
                    EXPRESSION_MAX_NESTING);
    }
    parser->rest = after_blanks(parser->rest, is_alone);
    const char sign = span_first(parser->rest);
    const bool is_signed = sign == '-' || sign == '+';
    parser->rest.start += is_signed;
    TRY(is_signed ? take_signed(parser, is_alone) : take_power(parser, is_alone));
    parser->nesting--;
    return sign == '-' ? apply(parser, OPERATION_NEGATE) : CT_OK;
}

/* A spreadsheet may show -12 as "(12)", and a physicist writes an error as in "1.234(5)". */
static bool starts_bracketed_number(Span *rest)
{
    Number number;
    if (!span_skip(rest, "(") || !is_digit(span_first(*rest)) ||
        number_scan(&number, *rest, (NumberStyle){.decimal_comma = true}) != NUMBER_FOUND) {
        return false;
    }
    rest->start = number.span.end;
    return span_skip(rest, ")");
}

/* A factor needs no '*' where it starts with a name or a bracket. */
static bool starts_factor(Span rest)
{
    return span_first(rest) == '(' ? !starts_bracketed_number(&rest) : starts_known_name(rest);
}

static ct_status take_product(Parser *parser, bool is_alone)
{
    TRY(take_signed(parser, is_alone));
    for (Operation operation = OPERATION_MULTIPLY;;) {
        Span ahead = after_blanks(parser->rest, is_alone);
        const bool is_apart = ahead.start != parser->rest.start;
        if (span_skip(&ahead, "/")) {
            operation = OPERATION_DIVIDE;
        } else if (span_skip(&ahead, "*") || span_skip(&ahead, TIMES_SIGN) ||
                   span_skip(&ahead, MIDDLE_DOT) ||
                   (is_apart && is_alone && parser->style.is_mathematica && starts_factor(ahead))) {
            operation = OPERATION_MULTIPLY;
        } else if ((is_apart && !is_alone) || !starts_factor(ahead)) {
            return CT_OK;
        } else if (operation == OPERATION_DIVIDE) {
            return FAIL(parser->error, CT_ERROR_INPUT,
                        "a/b c may mean (a/b)*c or a/(b*c): write the * and any brackets");
        }
        parser->rest = ahead;
        TRY(take_signed(parser, is_alone));
        TRY(apply(parser, operation));
    }
}

static ct_status take_sum(Parser *parser, bool is_alone)
{
    TRY(take_product(parser, is_alone));
    for (;;) {
        Span ahead = after_blanks(parser->rest, is_alone);
        const bool is_apart = ahead.start != parser->rest.start;
        const bool adds = span_skip(&ahead, "+");
        if ((!adds && !span_skip(&ahead, "-")) ||
            (is_apart && !is_alone && !is_blank(span_first(ahead)))) {
            return CT_OK;
        }
        parser->rest = ahead;
        TRY(take_product(parser, is_alone));
        TRY(apply(parser, adds ? OPERATION_ADD : OPERATION_SUBTRACT));
    }
}

ct_status expression_take(Span *rest, ExpressionStyle style, Evaluator evaluator, ct_error *error)
{
    style.is_mathematica |= style.is_alone && span_find(*rest, "[") != NULL;
    Parser parser = {*rest, style, evaluator, 0, error};
    TRY(take_sum(&parser, style.is_alone));
    const Span text = {rest->start, parser.rest.start};
    Span after = text;
    if (starts_bracketed_number(&after) && span_is_empty(after)) {
        return FAIL(error, CT_ERROR_INPUT,
                    "'%s' may be a spreadsheet's negative number: write it without brackets",
                    span_excerpt(text).text);
    }
    *rest = parser.rest;
    return CT_OK;
}

ct_status expression_of_cell(Span cell, ExpressionStyle style, Evaluator evaluator, ct_error *error)
{
    Span rest = cell;

    TRY(starts_expression(cell) || char_in(span_first(cell), "+-(")
            ? expression_take(&rest, style, evaluator, error)
            : CT_OK);
    return rest.start != cell.start && span_is_empty(rest)
               ? CT_OK
               : number_cause(NUMBER_ABSENT, cell, style.numbers, error);
}
