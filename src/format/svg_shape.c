#include "format/svg_shape.h"

#include "base/memory.h"
#include "format/svg_curve.h"
#include "text/number.h"

#define REFUSE(pen, status, ...)                                                                   \
    FAIL_AT((pen)->error, status, &(pen)->tree->text, (pen)->element->line, __VA_ARGS__)

static Span attribute(const Pen *pen, const char *name)
{
    return markup_attribute(pen->document, pen->element, name);
}

/* Moves past the number, the blanks around it and one comma. */
static ct_status scan_number(Pen *pen, fmpq_t value, Span *rest)
{
    const NumberStyle style = {.max_digits = 1000, .max_exponent = 1000};
    Number number;
    *rest = span_trim(*rest);
    if (span_is_empty(*rest)) {
        return REFUSE(pen, CT_ERROR_INPUT, "this <%s> lacks a number", pen->element->text.start);
    }
    TRY(number_status(number_scan(&number, *rest, style), *rest, style, &pen->tree->text,
                      pen->element->line, pen->error));
    number_get_fmpq(value, &number);
    *rest = span_trim((Span){number.span.end, rest->end});
    (void)span_skip(rest, ",");
    *rest = span_trim(*rest);
    return CT_OK;
}

/* An absent length is 0. */
static ct_status read_length(Pen *pen, fmpq_t value, const char *name)
{
    static const struct {
        const char *name;
        fmpq pixels;
    } UNITS[] = {{"", {1, 1}},    {"px", {1, 1}},      {"in", {96, 1}},   {"pt", {4, 3}},
                 {"pc", {16, 1}}, {"cm", {4800, 127}}, {"mm", {480, 127}}};
    Span rest = attribute(pen, name);
    fmpq_zero(value);
    TRY(span_is_empty(rest) ? CT_OK : scan_number(pen, value, &rest));
    for (size_t i = 0; i < LENGTH(UNITS); i++) {
        if (span_is(rest, UNITS[i].name)) {
            fmpq_mul(value, value, &UNITS[i].pixels);
            return CT_OK;
        }
    }
    return REFUSE(pen, CT_ERROR_INPUT, "%s=\"%s\" is no fixed length: write it as a plain number",
                  name, span_excerpt(attribute(pen, name)).text);
}

static ct_status read_point(Pen *pen, fmpq point[2], const char *x, const char *y)
{
    TRY(read_length(pen, &point[0], x));
    return read_length(pen, &point[1], y);
}

static ct_status prepend(Pen *pen, Affine *map, Span name, size_t count)
{
    const AffineOutcome outcome = affine_prepend(map, name, pen->numbers, count);
    if (outcome == AFFINE_UNKNOWN) {
        return REFUSE(pen, CT_ERROR_INPUT, "SVG has no transform '%s' with %zu number%s",
                      span_excerpt(name).text, count, count == 1 ? "" : "s");
    }
    return outcome == AFFINE_DONE
               ? CT_OK
               : REFUSE(pen, CT_ERROR_LIMIT,
                        "the transforms of this <%s> pass the limit of %d cosines, sines and "
                        "tangents, %d terms or %d bits",
                        pen->element->text.start, AFFINE_MAX_SYMBOLS, AFFINE_MAX_TERMS,
                        AFFINE_MAX_BITS);
}

ct_status svg_transform(Pen *pen, Affine *map, Node *element)
{
    pen->element = element;
    Span rest = attribute(pen, "transform");
    while (!span_is_empty(rest) && !span_is(rest, "none")) {
        const char *open = span_find(rest, "(");
        const char *close = span_find(rest, ")");
        if (open == NULL || close == NULL || close < open) {
            return REFUSE(pen, CT_ERROR_INPUT, "'%s' is no transform", span_excerpt(rest).text);
        }
        size_t count = 0;
        for (Span arguments = {open + 1, close}; !span_is_empty(arguments); count++) {
            TRY(scan_number(pen, &pen->numbers[count % AFFINE_ENTRIES], &arguments));
        }
        TRY(prepend(pen, map, span_trim((Span){rest.start, open}), count));
        rest = span_trim((Span){close + 1, rest.end});
        (void)span_skip(&rest, ",");
    }
    if (markup_is(element, "use")) {
        TRY(read_point(pen, pen->numbers, "x", "y"));
        TRY(prepend(pen, map, span_of("translate"), 2));
    }
    return CT_OK;
}

static void copy_point(fmpq *to, const fmpq *from)
{
    fmpq_set(&to[0], &from[0]);
    fmpq_set(&to[1], &from[1]);
}

static bool are_one_point(const fmpq *a, const fmpq *b)
{
    return fmpq_equal(&a[0], &b[0]) && fmpq_equal(&a[1], &b[1]);
}

/* Draws on to `at`. */
static ct_status draw_on(Pen *pen)
{
    if (pen->points == 0) {
        TRY(pen_open_list(pen, "Line"));
        TRY(pen_add_point(pen, pen->start));
    }
    return pen_add_point(pen, pen->at);
}

/* Ends the polyline.  The next starts at `at`. */
static void lift(Pen *pen)
{
    if (pen->points > 0) {
        tree_close(pen->tree);
    }
    pen->points = 0;
    copy_point(pen->start, pen->at);
}

static void close_ring(Pen *pen)
{
    if (pen->points > 2) {
        pen->tree->nodes[pen->tree->open[pen->tree->depth - 1]].text = span_of("Polygon");
    }
    copy_point(pen->at, pen->start);
    lift(pen);
}

/* Moves `at` as the command says, which is relative in lower case. */
static ct_status move_on(Pen *pen, char command, Span *rest)
{
    const bool is_relative = command >= 'a';
    for (size_t axis = 0; axis < 2; axis++) {
        if (strchr(axis == 0 ? "Vv" : "Hh", command) == NULL) {
            TRY(scan_number(pen, is_relative ? pen->numbers : &pen->at[axis], rest));
            if (is_relative) {
                fmpq_add(&pen->at[axis], &pen->at[axis], pen->numbers);
            }
        }
    }
    return CT_OK;
}

/* One step of the command M, L, H or V. */
static ct_status take_step(Pen *pen, char command, Span *rest)
{
    TRY(move_on(pen, command, rest));
    if (command == 'M' || command == 'm') {
        lift(pen);
        copy_point(pen->origin, pen->at);
        pen->is_broken = false;
        return CT_OK;
    }
    return draw_on(pen);
}

static ct_status check_round(Pen *pen, const fmpq radii[2])
{
    return fmpq_equal(&radii[0], &radii[1]) && affine_sense(pen->map) != 0
               ? CT_OK
               : REFUSE(pen, CT_ERROR_INPUT,
                        "this <%s> draws an ellipse, by its radii or its transform: only lines, "
                        "circles and their arcs are read",
                        pen->element->text.start);
}

static ct_status draw_circle(Pen *pen)
{
    fmpq *radii = pen->numbers;
    const bool is_circle = markup_is(pen->element, "circle");
    TRY(read_point(pen, radii, is_circle ? "r" : "rx", is_circle ? "r" : "ry"));
    if (fmpq_is_zero(&radii[0]) && fmpq_is_zero(&radii[1])) {
        return CT_OK;
    }
    TRY(check_round(pen, radii));
    TRY(read_point(pen, pen->start, "cx", "cy"));
    return svg_add_circle(pen, radii);
}

static ct_status scan_flag(Pen *pen, bool *flag, Span *rest)
{
    *flag = span_skip(rest, "1");
    if (!*flag && !span_skip(rest, "0")) {
        return REFUSE(pen, CT_ERROR_INPUT, "an arc of this <path> has a flag that is not 0 or 1");
    }
    span_skip_any(rest, " \t\n,");
    return CT_OK;
}

/* One step of the command A. */
static ct_status take_arc(Pen *pen, char command, Span *rest)
{
    fmpq *radii = pen->numbers + 1; /* and then the tilt, which means nothing to a circle */
    bool is_large = false;
    bool is_rising = false; /* in angle */
    for (size_t i = 0; i < 3; i++) {
        TRY(scan_number(pen, &radii[i], rest));
        fmpq_abs(&radii[i], &radii[i]);
    }
    TRY(scan_flag(pen, &is_large, rest));
    TRY(scan_flag(pen, &is_rising, rest));
    if (fmpq_is_zero(&radii[0]) || fmpq_is_zero(&radii[1])) {
        return take_step(pen, command, rest);
    }
    TRY(check_round(pen, radii));
    lift(pen);
    pen->is_broken = true;
    TRY(move_on(pen, command, rest));
    TRY(are_one_point(pen->start, pen->at) ? CT_OK : svg_add_arc(pen, is_large, is_rising));
    lift(pen);
    return CT_OK;
}

/* The command Z. */
static ct_status close_path(Pen *pen)
{
    if (pen->is_broken) {
        const bool is_closed = are_one_point(pen->at, pen->origin);
        copy_point(pen->at, pen->origin);
        TRY(is_closed ? CT_OK : draw_on(pen));
        lift(pen);
    }
    pen->is_broken = false;
    close_ring(pen);
    return CT_OK;
}

/* A list of points is a path that starts with the command M.  Any other starts with '\0'. */
static ct_status draw_path(Pen *pen, Span rest, char command)
{
    const bool takes_commands = command == '\0';
    fmpq_zero(&pen->at[0]);
    fmpq_zero(&pen->at[1]);
    if (takes_commands && !span_is_empty(rest) && !span_starts_with(rest, "M")) {
        return REFUSE(pen, CT_ERROR_INPUT, "this <path> does not start with the command M");
    }
    while (!span_is_empty(rest)) {
        if (takes_commands && is_letter(*rest.start)) {
            command = *rest.start;
            rest = span_trim((Span){rest.start + 1, rest.end});
        } else if (command == 'Z' || command == 'z') {
            return REFUSE(pen, CT_ERROR_INPUT, "'%s' follows the command Z, which takes no numbers",
                          span_excerpt(rest).text);
        }
        if (command == 'Z' || command == 'z') {
            TRY(close_path(pen));
        } else if (command == 'A' || command == 'a') {
            TRY(take_arc(pen, command, &rest));
        } else if (strchr("MmLlHhVv", command) != NULL) {
            TRY(take_step(pen, command, &rest));
            command = (char)(command == 'M' ? 'L' : command == 'm' ? 'l' : command);
        } else {
            return REFUSE(
                pen, CT_ERROR_INPUT,
                "this <path> has the command %c, %s: only lines and arcs of circles are read",
                command, strchr("CcQqSsTt", command) != NULL ? "a curve" : "which SVG lacks");
        }
    }
    return CT_OK;
}

static ct_status draw_rectangle(Pen *pen)
{
    fmpq *size = pen->numbers;
    TRY(read_point(pen, size, "rx", "ry"));
    if (!fmpq_is_zero(&size[0]) || !fmpq_is_zero(&size[1])) {
        return REFUSE(pen, CT_ERROR_INPUT,
                      "this <rect> has round corners: draw it as a <path> with arcs");
    }
    TRY(read_point(pen, size, "width", "height"));
    if (fmpq_sgn(&size[0]) <= 0 || fmpq_sgn(&size[1]) <= 0) {
        return CT_OK;
    }
    TRY(read_point(pen, pen->at, "x", "y"));
    lift(pen);
    for (size_t side = 0; side < 3; side++) {
        (side < 2 ? fmpq_add : fmpq_sub)(&pen->at[side % 2], &pen->at[side % 2], &size[side % 2]);
        TRY(draw_on(pen));
    }
    return CT_OK;
}

ct_status svg_draw(Pen *pen, const Affine *map, Node *element)
{
    pen->element = element;
    pen->map = map;
    if (markup_is(element, "line")) {
        TRY(read_point(pen, pen->start, "x1", "y1"));
        TRY(read_point(pen, pen->at, "x2", "y2"));
        TRY(draw_on(pen));
    } else if (markup_is(element, "rect")) {
        TRY(draw_rectangle(pen));
    } else if (markup_is_among(element, "circle ellipse")) {
        TRY(draw_circle(pen));
    } else if (markup_is(element, "path")) {
        TRY(draw_path(pen, attribute(pen, "d"), '\0'));
    } else {
        TRY(draw_path(pen, attribute(pen, "points"), 'M'));
    }
    (markup_is_among(element, "rect polygon") ? close_ring : lift)(pen);
    return CT_OK;
}
