#include <string.h>

#include "base/file.h"
#include "cli/crosscheck_report.h"
#include "cli/drawing_options.h"
#include "import/points.h"
#include "text/amount.h"
#include "vertices/vertex_map.h"

static const Option OPTION_INTERIOR = {
    "interior", NULL, "the list leaves out the corners, and all other given end points", 0};
static const Option OPTION_RADIUS = {"radius", "R",
                                     "the corners lie R from the centre (default: 1)", 0};
static const Option OPTION_CENTRE = {"centre", "X,Y", "where the centre lies (default: 0,0)", 0};
static const Option OPTION_ROTATE = {
    "rotate", "DEGREES", "the angle of corner 0, from the x axis towards the y axis", 0};
static const Option OPTION_TOLERANCE = {
    "tolerance", "T",
    "how far, in the list's units, a point may lie from its vertex (default: a tenth of the "
    "distance between the two closest vertices)",
    0};
static const Option OPTION_STRICT = {
    "strict", NULL, "refuse any number that is not read, outside titles and comments", 0};
static const Option OPTION_FAULTS = {
    "faults", "K", "show up to K faults of each kind (default: 1000, or fewer after a diagnosis)",
    0};
static const Option OPTION_FORMAT = {"format", "table|json", "how to print (default: table)", 0};

/* Leaves the values as they are where the option was not given. */
static ct_status read_lengths(long double *first, long double *second, const Invocation *invocation,
                              const Option *option, AmountRange range, ct_error *error)
{
    const char *text = option_value(invocation, option);
    Number numbers[2];
    if (text != NULL) {
        TRY(amount_read(numbers, second == NULL ? 1 : 2, text, option->name, range, error));
        *first = number_get_float(&numbers[0]);
        if (second != NULL) {
            *second = number_get_float(&numbers[1]);
        }
    }
    return CT_OK;
}

static ct_status read_options(ct_crosscheck_options *what, const Invocation *invocation,
                              ct_error *error)
{
    *what = (ct_crosscheck_options){.interior = option_value(invocation, &OPTION_INTERIOR) != NULL,
                                    .strict = option_value(invocation, &OPTION_STRICT) != NULL};
    TRY(read_lengths(&what->radius, NULL, invocation, &OPTION_RADIUS, AMOUNT_ABOVE_ZERO, error));
    TRY(read_lengths(&what->degrees, NULL, invocation, &OPTION_ROTATE, AMOUNT_ANY, error));
    TRY(read_lengths(&what->tolerance, NULL, invocation, &OPTION_TOLERANCE, AMOUNT_ABOVE_ZERO,
                     error));
    TRY(read_lengths(&what->centre_x, &what->centre_y, invocation, &OPTION_CENTRE, AMOUNT_ANY,
                     error));
    return option_number(&what->faults, invocation, &OPTION_FAULTS, 0, INT64_MAX, error);
}

static ct_status check_operands(const Invocation *invocation, ct_error *error)
{
    ct_setting settings[INVOCATION_MAX_OPTIONS];
    const size_t length = drawing_settings(settings, invocation);
    if (invocation->operand_count < (selection_takes_sizes(settings) ? 2U : 1U)) {
        return FAIL(error, CT_ERROR_INPUT,
                    "crosscheck needs a drawing and a file; usage: cyclotile crosscheck N FILE");
    }
    const char *path = invocation->operands[invocation->operand_count - 1];
    for (size_t i = 0; strcmp(path, "-") == 0 && i < length; i++) {
        if (option_names_file(option_named(selection_option, settings[i].name)) &&
            strcmp(settings[i].value, "-") == 0) {
            return FAIL(error, CT_ERROR_INPUT, "only one of the two files can be standard input");
        }
    }
    return CT_OK;
}

static ct_status check_file(Buffer *bytes, const ct_drawing *drawing, ct_crosscheck_options what,
                            Invocation *invocation, ct_error *error)
{
    const char *path = invocation->operands[invocation->operand_count - 1];
    /* Before the file is read, unless it would take a count. */
    TRY(drawing->rule != NULL ? vertex_map_admit(drawing, 1, error) : plane_admit(drawing, error));
    TRY(invocation_read(bytes, invocation, path, POINT_LIST_MAX_BYTES, error));

    const RowFormat format = rows_format(option_value(invocation, &OPTION_FORMAT), ROWS_TABLE);
    CrosscheckPrinter printer = {{invocation, .format = format}, .name = file_name(path)};
    const bool shows_faults = what.faults > 0 || option_value(invocation, &OPTION_FAULTS) == NULL;
    what.warn = crosscheck_print_warning;
    what.visit = shows_faults ? crosscheck_print_fault : NULL;
    what.context = &printer;
    ct_crosscheck_report report;
    const ct_status status = ct_crosscheck(&report, drawing, buffer_text(bytes), bytes->length,
                                           printer.name, &what, &invocation->options, error);
    if (status == CT_OK) {
        invocation->refuted = report.verdict != CT_HOLDS;
        crosscheck_print_totals(&printer, &report);
    }
    crosscheck_printer_clear(&printer);
    return status;
}

static ct_status run(Invocation *invocation, ct_error *error)
{
    TRY(check_operands(invocation, error));
    ct_crosscheck_options what;
    TRY(read_options(&what, invocation, error));
    ct_selection *selection = NULL;
    ct_drawing *drawing = NULL;
    Buffer bytes = {0};
    ct_status status = drawing_options_read_one(&selection, &drawing, invocation,
                                                invocation->operand_count - 1, error);
    if (status == CT_OK) {
        status = check_file(&bytes, drawing, what, invocation, error);
    }
    buffer_clear(&bytes);
    ct_drawing_free(drawing);
    ct_selection_free(selection);
    return status;
}

static const Option *const OPTIONS[] = {
    &OPTION_INTERIOR, &OPTION_RADIUS, &OPTION_CENTRE, &OPTION_ROTATE, &OPTION_TOLERANCE,
    &OPTION_STRICT,   &OPTION_FAULTS, &OPTION_FORMAT, NULL,
};

const Command COMMAND_CROSSCHECK = {
    "crosscheck",
    "N FILE",
    "compare a floating-point list of vertices with the exact ones",
    "It reports the vertices that are missing or listed more than once, the points that are no "
    "vertex, and the largest error.  Any fault gives exit status 1.  Where the points look scaled, "
    "shifted or turned, or have too few digits, it says that instead.  It does not guess the frame "
    "for --segments.\n"
    "FILE is a table with either decimal mark, in text, HTML, LaTeX or a workbook; or a list from "
    "JSON, Python, NumPy, R, Mathematica, PARI/GP or WKT.",
    "cyclotile crosscheck 10 points.csv\n"
    "cyclotile crosscheck 30 crossings.txt --chords all --interior\n"
    "cyclotile crosscheck 10 pixels.json --radius 300 --centre 400,400 --format json\n",
    OPTIONS,
    run,
    .takes_drawing = true,
};
