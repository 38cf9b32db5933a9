#include "import/segments.h"

#include <inttypes.h>

#include "format/format.h"
#include "import/near_miss.h"
#include "import/proof_log.h"
#include "import/segment_rows.h"

enum {
    MAX_NODES = 64000000
};

static ct_status copy_basis(SegmentList *list, const Tower *tower, ct_error *error)
{
    for (slong i = 0; i < list->field.degree; i++) {
        TRY(segment_list_add_to_basis(list, buffer_text(&tower->names[i]), error));
        nf_elem_set(&list->basis[i], &tower->basis[i], list->field.nf);
    }
    return CT_OK;
}

/* The list checks each circle, so this comes while a refusal can still name its line. */
static ct_status start_list(SegmentList **list, const Polylines *polylines)
{
    ct_error *error = &polylines->importer->error;
    TRY(segment_list_new(list, polylines->tower.field->generator, error));
    for (size_t i = 0; i < polylines->circle_count; i++) {
        const ReadCircle *circle = &polylines->circles[i];
        const nf_elem_struct *at = &polylines->tower.stack[circle->first];
        const Point centre = {{at[0]}, {at[1]}};
        TRY(importer_locate(polylines->importer, &(Node){.line = circle->line},
                            circle->is_arc
                                ? segment_list_add_arc(*list, &centre, &(Point){{at[2]}, {at[3]}},
                                                       &(Point){{at[4]}, {at[5]}}, error)
                                : segment_list_add_circle(*list, &centre, &at[2], error)));
    }
    return CT_OK;
}

static ct_status finish_list(SegmentList *list, const Polylines *polylines, ct_error *error)
{
    const Tower *tower = &polylines->tower;
    for (size_t i = 0; i < polylines->length; i++) {
        /* Views of the stack's elements, which segment_list_add copies. */
        const nf_elem_struct *from = &tower->stack[polylines->segments[i].from];
        const nf_elem_struct *to = &tower->stack[polylines->segments[i].to];
        TRY(segment_list_add(list, &(Point){{from[0]}, {from[1]}}, &(Point){{to[0]}, {to[1]}},
                             error));
    }
    return copy_basis(list, tower, error);
}

static ct_status warn_of_rounding(Warner warner, const LongDecimals *decimals,
                                  const SegmentList *list, const char *name, ct_error *error)
{
    NearMiss miss = {0};
    int64_t place = 0;
    if (warner.warn == NULL || !long_decimals_find_place(&place, decimals)) {
        return CT_OK;
    }
    TRY(list->length > 0 ? near_miss_find(&miss, list, place, error) : CT_OK);
    if (!miss.is_found && list->circle_count == 0) {
        return CT_OK;
    }
    Buffer example = {0};
    long_decimals_suggest(&example, decimals);
    char doubt[160] =
        "if the long decimals are rounded, circles may miss where they should touch or meet";
    if (miss.is_found) {
        (void)snprintf(doubt, sizeof doubt,
                       "points near (%.6g, %.6g) miss each other by less than 1e%" PRId64
                       ", so the long decimals look like rounded irrationals",
                       miss.x, miss.y, miss.exponent);
    }
    warner_say(warner, "%s: %s; they are counted as written, and an exact spelling would be %s",
               name, doubt, buffer_text(&example));
    const ct_status status = buffer_status(&example, error);
    buffer_clear(&example);
    return status;
}

static ct_status note_doubts(const Polylines *polylines)
{
    Importer *importer = polylines->importer;
    const Tower *tower = &polylines->tower;
    if (polylines->flat_count == polylines->count &&
        (polylines->count > 1 ||
         nf_elem_is_zero(&tower->stack[polylines->flat_z], tower->field->nf))) {
        TRY(importer_warn(importer, &(Node){.line = polylines->flat_line},
                          "the numbers are read as x y x y x y; every third is the same, so they "
                          "may be x y z x y z: if so, remove the third coordinates"));
    }
    char text[96] = "skipped a segment of zero length";
    if (polylines->zero_lengths > 1) {
        (void)snprintf(text, sizeof text, "skipped a segment of zero length, and %" PRIu64 " more",
                       polylines->zero_lengths - 1);
    }
    return polylines->zero_lengths == 0
               ? CT_OK
               : tree_notice(&importer->file, polylines->first_zero_line, text, &importer->error);
}

/* Forgets the warnings after the first `length` bytes of them. */
static void keep_notices(Importer *importer, size_t length)
{
    Buffer *notices = &importer->file.notices;
    if (length < notices->length) {
        notices->bytes[notices->length = length] = '\0';
    }
    importer->warning_count = 0;
}

static ct_status read_as(Polylines *polylines, Importer *importer, bool decimal_comma,
                         size_t notices)
{
    Tree *file = &importer->file;
    for (size_t i = 0; i < file->length; i++) {
        file->nodes[i].is_used = false;
    }
    keep_notices(importer, notices);
    TRY(polylines_init(polylines, importer, decimal_comma));
    TRY(importer_walk(importer, segment_rows_read, polylines));
    if (polylines->length + polylines->circle_count > 0) {
        return note_doubts(polylines);
    }
    return polylines->zero_lengths > 0
               ? FAIL_AT(&importer->error, CT_ERROR_INPUT, &file->text, 0,
                         "every segment has zero length")
               : FAIL_AT(&importer->error, CT_ERROR_INPUT, &file->text, 0,
                         "no segments found in this %s file: write one "
                         "polyline a line, as x1 y1 x2 y2 ...%s",
                         file->format,
                         file->format == FORMAT_LATEX.name ? "; TikZ is not read" : "");
}

/* A comma between digits is a separator or a decimal mark, whichever lets the whole file be read.
 * See docs/guide/segments.md, "What could be read in two ways".  Clear both results. */
static ct_status read_both_ways(Polylines **chosen, Polylines ways[2], Importer *importer)
{
    const size_t notices = importer->file.notices.length;
    const ct_status first = read_as(*chosen = &ways[0], importer, false, notices);
    const Node comma = {.line = ways[0].comma_line};
    if (comma.line == 0 || (first != CT_OK && first != CT_ERROR_INPUT)) {
        return first;
    }
    const ct_error first_error = importer->error;
    const size_t first_notices = first == CT_OK ? importer->file.notices.length : notices;
    const ct_status second = read_as(&ways[1], importer, true, first_notices);
    if (second == CT_OK && first == CT_OK && ways[0].tower.length != ways[1].tower.length) {
        return REFUSE(importer, &comma,
                      "the commas may be decimal marks or divide x from y: use decimal points, or "
                      "put a space after each comma");
    }
    if (first == CT_OK) {
        keep_notices(importer, first_notices);
        return CT_OK;
    }
    if (second == CT_OK && !ways[1].has_certain_decimal) {
        return REFUSE(importer, &comma,
                      "the commas may be decimal marks or group thousands: use decimal points, and "
                      "no grouping");
    }
    *chosen = &ways[1];
    if (second == CT_OK || ways[1].line > ways[0].line) {
        return second;
    }
    importer->error = first_error;
    return first;
}

ct_status segments_read(SegmentList **list, const char *bytes, size_t size, const char *name,
                        Warner warner, ct_error *error)
{
    if (proof_log_recognises(bytes, size)) {
        return proof_log_read(list, bytes, size, name, error);
    }
    *list = NULL;
    Importer importer;
    Polylines ways[2] = {0};
    Polylines *polylines = ways;
    const TreeLimits limits = {.bytes = SEGMENTS_MAX_BYTES, .nodes = MAX_NODES};
    ct_status status = importer_open(&importer, bytes, size, name, limits);
    status = status == CT_OK ? read_both_ways(&polylines, ways, &importer) : status;
    status = status == CT_OK ? start_list(list, polylines) : status;
    (void)importer_close(&importer, status, warner, error);
    status = status == CT_OK ? finish_list(*list, polylines, error) : status;
    const LongDecimals decimals = polylines->long_decimals;
    polylines_clear(&ways[0]);
    polylines_clear(&ways[1]);
    status = status == CT_OK ? warn_of_rounding(warner, &decimals, *list, name, error) : status;
    if (status != CT_OK) {
        segment_list_free(*list);
        *list = NULL;
    }
    return status;
}
