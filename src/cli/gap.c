#include <inttypes.h>

#include "base/file.h"
#include "cli/drawing_columns.h"
#include "cli/drawing_options.h"
#include "cli/faults.h"
#include "vertices/gap_report.h"

static const Option OPTION_THRESHOLD = {
    "threshold", "T", "say whether joining points at most T apart keeps all vertices distinct", 0};
static const Option OPTION_JOIN = {
    "join", NULL, "count what is left when the vertices within the threshold are joined", 0};
static const Option OPTION_WITNESS = {
    "witness", "FILE", "write a PARI/GP script that shows the closest pair to differ", 0};
static const Option OPTION_DIGITS = {"digits", "D", "significant digits (default: 10)", 0};
static const Option OPTION_FORMAT = {"format", "table|csv|json", "how to print (default: table)",
                                     0};

enum {
    CHORDS_WIDTH = 30
};

typedef struct {
    Rows rows;
    const ct_selection *selection;
    ct_gap_options what;
    const ct_drawing *drawing;
    ct_gaps gaps;
} GapRows;

static void fill(Rows *rows, const void *item)
{
    const GapRows *table = item;
    const Series *series = &table->selection->series;
    const ct_gaps *gaps = &table->gaps;
    const uint32_t width = table->what.digits + (uint32_t)strlen(".e-00");
    const bool is_judged = gaps->safe != CT_UNDECIDED;
    drawing_columns_json(rows, series, table->drawing);
    drawing_columns_n(rows, table->drawing, 1);
    if (series_has_k(series)) {
        rows_number(rows, (Column){series->family->k_name, ROWS_HEADED, 1}, table->drawing->k);
    }
    rows_distance(rows, (Column){"shortest_edge", ROWS_NAMED, width}, &gaps->shortest_edge);
    rows_distance(rows, (Column){"closest_pair", ROWS_NAMED, width}, &gaps->closest_pair);
    rows_flag(rows, (Column){"safe", is_judged ? ROWS_HEADED : 0, 1}, gaps->safe == CT_HOLDS);
    const uint32_t joined = table->what.join ? ROWS_NAMED : 0;
    rows_number(rows, (Column){"joined_vertices", joined, 1}, gaps->joined.vertices);
    rows_number(rows, (Column){"joined_edges", joined, 1}, gaps->joined.edges);
    rows_number(rows, (Column){"joined_tiles", joined, 1}, gaps->joined.tiles);
    rows_chord_pair(rows, (Column){"shortest_edge_chords", ROWS_NAMED, CHORDS_WIDTH},
                    &gaps->shortest_edge);
    rows_chord_pair(rows, (Column){"closest_pair_chords", ROWS_NAMED, 0}, &gaps->closest_pair);
    rows_flag(rows, (Column){"safe", is_judged ? ROWS_JSON : 0, 0}, gaps->safe == CT_HOLDS);
}

static ct_status check_witness(const Output *output, const Invocation *invocation, ct_error *error)
{
    const char *target = buffer_text(&output->target);
    if (output->draft.length == 0) {
        return FAIL(error, CT_ERROR_INPUT, "--witness needs a file of its own, not %s",
                    output->name);
    }
    if (invocation_target(invocation) != NULL &&
        output_replaces(output, invocation_target(invocation))) {
        return FAIL(error, CT_ERROR_INPUT, "--witness and -o both name %s", output->name);
    }
    const Option *option = NULL;
    for (size_t i = 0; (option = selection_option(i)) != NULL; i++) {
        const char *path = option_value(invocation, option);
        if (path != NULL && option_names_file(option) &&
            file_check_not_output(path, target, NULL) != CT_OK) {
            return FAIL(error, CT_ERROR_INPUT,
                        "--witness would overwrite %s, which this command reads", file_name(path));
        }
    }
    return CT_OK;
}

/* Without a script, it only finds out whether one could be written. */
static ct_status write_witness(const Invocation *invocation, const char *script, ct_error *error)
{
    Output output;
    ct_status status = output_open(&output, option_value(invocation, &OPTION_WITNESS), error);
    status = status == CT_OK ? check_witness(&output, invocation, error) : status;
    const bool keep = status == CT_OK && script != NULL;
    if (keep) {
        (void)fputs(script, output.stream);
    }
    const ct_status closed = output.stream == stdout ? CT_OK : output_close(&output, keep, error);
    /* This draft took the place of that of -o. */
    faults_remove_on_death(invocation->output.draft.bytes);
    return status == CT_OK ? closed : status;
}

static ct_status measure(void *context, const ct_drawing *drawing, const ct_options *options,
                         ct_error *error)
{
    GapRows *table = context;
    table->drawing = drawing;
    TRY(ct_gap(&table->gaps, drawing, &table->what, options, error));
    if (table->what.witness) {
        TRY(write_witness(table->rows.invocation, table->gaps.witness, error));
    }
    table->rows.invocation->refuted |= table->gaps.safe == CT_REFUTED;
    return GO_ON(rows_write(&table->rows, fill, table), error);
}

static ct_status admit(void *context, const ct_drawing *drawing, const ct_options *options,
                       ct_error *error)
{
    return gap_admit(drawing, context, options, error);
}

static ct_status measure_all(GapRows *table, Invocation *invocation, ct_error *error)
{
    uint64_t digits = GAP_DEFAULT_DIGITS;
    TRY(option_number(&digits, invocation, &OPTION_DIGITS, 1, GAP_MAX_DIGITS, error));
    table->what = (ct_gap_options){(uint32_t)digits, option_value(invocation, &OPTION_THRESHOLD),
                                   option_value(invocation, &OPTION_JOIN) != NULL,
                                   option_value(invocation, &OPTION_WITNESS) != NULL};
    TRY(gap_check_options(&table->what, error));
    const uint64_t sizes = ct_selection_length(table->selection);
    if (table->what.witness) {
        TRY(sizes == 1
                ? write_witness(invocation, NULL, error)
                : FAIL(error, CT_ERROR_INPUT, "--witness takes one size, not %" PRIu64, sizes));
    }
    const ct_options quiet = {.threads = invocation->options.threads};
    TRY(sizes == 1 ? CT_OK : selection_visit(table->selection, admit, &table->what, &quiet, error));
    selection_spell(&table->rows.caption, table->selection);
    return selection_visit(table->selection, measure, table, &invocation->options, error);
}

static ct_status run(Invocation *invocation, ct_error *error)
{
    ct_selection *selection = NULL;
    TRY(drawing_options_read_sizes(&selection, invocation, invocation->operand_count, error));
    const RowFormat format = rows_format(option_value(invocation, &OPTION_FORMAT), ROWS_TABLE);
    GapRows table = {{invocation, .format = format}, .selection = selection};
    const ct_status status = measure_all(&table, invocation, error);
    ct_gaps_clear(&table.gaps);
    rows_clear(&table.rows);
    ct_selection_free(selection);
    return status;
}

static const Option *const OPTIONS[] = {&OPTION_THRESHOLD, &OPTION_JOIN,   &OPTION_WITNESS,
                                        &OPTION_DIGITS,    &OPTION_FORMAT, NULL};

const Command COMMAND_GAP = {
    "gap",
    "SIZES",
    "certify the shortest edge and the closest pair of vertices",
    "Both distances are rounded down, and come with the chords through their two ends.  The "
    "corners lie on the unit circle.\n"
    "A threshold is safe where it is less than the distance of the closest pair.  Otherwise the "
    "exit status is 1.",
    "cyclotile gap 4..78:2\n"
    "cyclotile gap 78 312 --threshold 1e-10\n"
    "cyclotile gap 16 --threshold 0.013 --join --witness 16.gp\n"
    "cyclotile gap 30 --chords all --digits 30 --format json\n",
    OPTIONS,
    run,
    .takes_drawing = true,
};
