#include "import/points.h"

#include "format/format.h"
#include "import/point_rows.h"

enum {
    MAX_NODES = 128000000
};

ct_status point_list_read(PointList *list, const char *bytes, size_t size, const char *name,
                          bool strict, Warner warner, ct_error *error)
{
    Importer importer;
    PointReader reader = {list, &importer, .strict = strict};
    const TreeLimits limits = {.bytes = POINT_LIST_MAX_BYTES, .nodes = MAX_NODES};
    const Tree *file = &importer.file;
    ct_status status = importer_open(&importer, bytes, size, name, limits);
    if (status == CT_OK && file->format == FORMAT_SVG.name) {
        status =
            FAIL_AT(&importer.error, CT_ERROR_INPUT, &file->text, 0,
                    "an SVG picture is no list of points; as a drawing, give it to --segments");
    }
    status = status == CT_OK ? importer_walk(&importer, point_rows_read, &reader) : status;
    if (status == CT_OK && list->length == 0) {
        status = FAIL_AT(
            &importer.error, CT_ERROR_INPUT, &file->text, 0,
            "found no points in this %s file; expected rows 'x,y' or a list such as [[x, y], ...]",
            file->format);
    }
    return importer_close(&importer, status, warner, error);
}
