#include "import/header.h"

#include "base/memory.h"
#include "text/cells.h"
#include "text/words.h"

/* "Start X (mm)" has the axis 'x' and the label "start". */
typedef struct {
    char axis; /* 'x', 'y', 'z' or '\0' */
    char label[16];
    size_t column;
    Node *member;
} Axis;

typedef struct {
    Axis axes[HEADER_MAX_COORDINATES];
    size_t length;
    Axis loose[2]; /* the first x and y by the loose rule */
} Axes;

static bool is_label(Span label)
{
    static const char words[] =
        "start|begin|end|stop|from|to|point|points|pt|pts|coord|coords|coordinate|coordinates|"
        "pos|values|vals|list|data|p|q|a|b|s|e";
    while (!span_is_empty(label) && is_digit(label.end[-1])) {
        label.end--;
    }
    return span_is_empty(label) || span_is_among(label, words);
}

static Axis axis_named(Span name)
{
    Axis axis = {0};
    size_t length = 0;
    for (const char *c = name.start; c < name.end && !char_in(*c, "([="); c++) {
        const char lower = lower_case(*c);
        if (axis.axis == '\0' && lower >= 'x' && lower <= 'z') {
            axis.axis = lower;
        } else if (length + 1 == sizeof axis.label) {
            return (Axis){0};
        } else if (!char_in(lower, " _-.${}") && !(length == 0 && lower == axis.axis)) {
            axis.label[length++] = lower;
        }
    }
    return axis.axis != '\0' && is_label(span_of(axis.label)) ? axis : (Axis){0};
}

/* As in "x_exact" or "centroid.x". */
static bool names_loosely(Span name, const char *axis)
{
    return span_length(name) == 1
               ? span_is(name, axis)
               : (span_starts_with(name, axis) && !is_letter(name.start[1])) ||
                     (!span_is_empty(name) && span_is((Span){name.end - 1, name.end}, axis) &&
                      !is_letter(name.end[-2]));
}

static void start(Header *header, Axes *axes)
{
    header->width = header->length = header->unpaired = axes->length = 0;
    header->wkt_column = SIZE_MAX;
    axes->loose[0].axis = axes->loose[1].axis = '\0';
}

static void add_name(Header *header, Axes *axes, Span name, Node *member)
{
    Axis axis = axis_named(name);
    axis.column = header->width++;
    axis.member = member;
    if (axis.axis != '\0' && axes->length < LENGTH(axes->axes)) {
        axes->axes[axes->length++] = axis;
    } else if (axis.axis != '\0') {
        header->unpaired++;
    } else if (header->wkt_column == SIZE_MAX && span_is_among(name, "wkt|geometry|geom")) {
        header->wkt_column = axis.column;
    }
    for (size_t i = 0; i < 2; i++) {
        if (axes->loose[i].axis == '\0' && names_loosely(name, i == 0 ? "x" : "y")) {
            axes->loose[i] = (Axis){"xy"[i], "", axis.column, member};
            return;
        }
    }
}

static void add_pair(Header *header, Axis *x, Axis *y)
{
    header->columns[header->length] = x->column;
    header->members[header->length++] = x->member;
    header->columns[header->length] = y->column;
    header->members[header->length++] = y->member;
    x->axis = y->axis = '\0';
}

/* Lists each x with the first free y of its label. */
static void pair_off(Header *header, Axes *axes, bool is_loose)
{
    Axis *end = axes->axes + axes->length;
    header->has_one_label = header->is_in_order = true;
    for (Axis *x = axes->axes; x < end; x++) {
        header->has_one_label &= strcmp(x->label, axes->axes->label) == 0;
        for (Axis *y = axes->axes; x->axis == 'x' && y < end; y++) {
            if (y->axis == 'y' && strcmp(x->label, y->label) == 0) {
                add_pair(header, x, y);
            }
        }
    }
    header->unpaired += axes->length - header->length;
    if (is_loose && header->length == 0 && axes->loose[0].axis == 'x' &&
        axes->loose[1].axis == 'y') {
        add_pair(header, &axes->loose[0], &axes->loose[1]);
    }
    for (size_t i = 1; i < header->length; i++) {
        header->is_in_order &= header->columns[i] == header->columns[i - 1] + 1;
    }
}

/* Among blanks, a unit such as "(mm)" belongs to the name before it. */
static bool is_unit(Span name, char separator)
{
    return separator == ' ' && char_in(span_first(name), "([");
}

void header_of_line(Header *header, Node *line, bool is_loose)
{
    Axes axes;
    start(header, &axes);
    FOR_CHILDREN (cell, line) {
        if (!is_unit(cell->text, line->separator)) {
            add_name(header, &axes, cell->text, NULL);
        }
    }
    const char separator = (char)(line->kind == NODE_REMARK ? cells_separator(line->text) : '\0');
    for (Span rest = line->text; separator != '\0' && !span_is_empty(rest);) {
        const Span name = cell_take(&rest, separator, NULL);
        if (!is_unit(name, separator)) {
            add_name(header, &axes, name, NULL);
        }
    }
    pair_off(header, &axes, is_loose);
}

void header_of_members(Header *header, const Tree *tree, Node *parent, bool is_loose)
{
    Axes axes;
    start(header, &axes);
    FOR_CHILDREN (member, parent) {
        if (member->name != 0 && member->kind != NODE_TABLE) {
            add_name(header, &axes, node_name(tree, member), member);
        }
    }
    pair_off(header, &axes, is_loose);
}

Span header_name(Node *line, size_t column)
{
    for (Node *cell = line + 1; cell < node_end(line); cell++) {
        if (!is_unit(cell->text, line->separator) && column-- == 0) {
            return cell->text;
        }
    }
    return span_of("");
}
