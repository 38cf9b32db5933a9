#include "figure/scene.h"

#include "base/memory.h"
#include "tiles/legs.h"

/* Two points of the line, on either side of the window. */
static SceneLine long_stretch(Straight line, Arrow arrow)
{
    const Vector foot = straight_foot(line);
    const Vector along = {2 * line.normal.y, -2 * line.normal.x};
    return (SceneLine){
        {foot.x - along.x, foot.y - along.y}, {foot.x + along.x, foot.y + along.y}, arrow};
}

static bool clip_line(SceneLine *line, const View *view)
{
    return segment_clip(&line->from, &line->to, (Course){view->lines[line->arrow], 0},
                        view->port->half);
}

static ct_status find_lines(Scene *scene, ct_error *error)
{
    const View *view = scene->view;
    const Arrows *arrows = &scene->arrows;
    double ink = 0;
    for (Arrow arrow = 0; arrow < arrows->tracks.length * arrows->rotations; arrow++) {
        const Chord ends = arrow_ends(arrows, arrow);
        if (ends.from > ends.to || view_side(view, arrow) != 0) {
            continue;
        }
        SceneLine line = scene->plane.drawing->extended
                             ? long_stretch(view->lines[arrow], arrow)
                             : (SceneLine){view->points[ends.from], view->points[ends.to], arrow};
        if (clip_line(&line, view)) {
            TRY(RESERVE(scene->lines, scene->line_capacity, scene->line_count + 1, error));
            scene->lines[scene->line_count++] = line;
            ink += hypot(line.to.x - line.from.x, line.to.y - line.from.y);
        }
    }
    TRY(scene_clip_curves(scene, &ink, error));
    const double area = 4 * view->port->half.x * view->port->half.y;
    scene->spacing = area / fmax(ink, area);
    return CT_OK;
}

ct_status scene_admit(const ct_drawing *drawing, ct_error *error)
{
    TRY(arrows_admit(drawing, "draw, even with --zoom,", error));
    /* Fitting the window round whole lines takes a walk along each. */
    return drawing->extended ? leg_table_admit(drawing, error) : CT_OK;
}

ct_status scene_init(Scene *scene, const ct_drawing *drawing, const Viewport *zoom,
                     const ct_options *options, Progress progress, ct_error *error)
{
    *scene = (Scene){.view = zoom == NULL ? &scene->whole : &scene->zoomed};
    viewport_init(&scene->fitted);
    TRY(plane_init(&scene->plane, drawing, options, error));
    if (drawing_has_circles(drawing)) {
        scene->arrows = (Arrows){&scene->plane, .rotations = 1};
        TRY(scene_fit_curves(scene, progress, error));
    } else {
        TRY(arrows_init(&scene->arrows, &scene->plane, error));
        TRY(viewport_fit(&scene->fitted, &scene->plane, progress, error));
    }
    TRY(view_init(&scene->whole, &scene->arrows, &scene->fitted, error));
    TRY(zoom == NULL ? CT_OK : view_init(&scene->zoomed, &scene->arrows, zoom, error));
    return find_lines(scene, error);
}

void scene_clear(Scene *scene)
{
    for (size_t i = 0; i < scene->curve_count; i++) {
        poles_clear(&scene->curves[i].poles);
    }
    free(scene->curves);
    free(scene->points);
    free(scene->tiles);
    free(scene->crossings);
    free(scene->lines);
    view_clear(&scene->zoomed);
    view_clear(&scene->whole);
    viewport_clear(&scene->fitted);
    arrows_clear(&scene->arrows);
    plane_clear(&scene->plane);
}

ct_status scene_add_tile(Scene *scene, SceneTile tile, const TileRequest *request, ct_error *error)
{
    if (scene->tile_count == request->most_tiles) {
        return FAIL(error, CT_ERROR_LIMIT, "%s", request->too_many);
    }
    TRY(RESERVE(scene->tiles, scene->tile_capacity, scene->tile_count + 1, error));
    scene->tiles[scene->tile_count++] = tile;
    return CT_OK;
}

ct_status scene_check_tiles(const Scene *scene, uint64_t traced, ct_error *error)
{
    return scene->view != &scene->whole || scene->tile_count == traced
               ? CT_OK
               : FAIL(error, CT_ERROR_INTERNAL, "some tiles are missing from the picture");
}

/* A crossing is marked from the least of its chords. */
static bool is_marked_from(Chord base, const Walk *walk, const Stop *stop)
{
    bool is_least = stop->point == NO_POINT && stop->count >= 2;
    for (uint32_t i = 0; is_least && i < stop->count; i++) {
        const Chord other = walk->others.items[stop->first + i];
        const Chord ordered = chord_between(other.from, other.to);
        is_least = chord_compare(&base, &ordered) < 0;
    }
    return is_least;
}

static ct_status add_crossings(Scene *scene, const Walk *walk, Chord base, ct_error *error)
{
    const Vector half = scene->view->port->half;
    for (size_t i = 0; i < walk->length; i++) {
        if (!is_marked_from(base, walk, &walk->stops[i])) {
            continue;
        }
        const Vector at = view_spot(scene->view, walk_spot(walk, i, base));
        if (fabs(at.x) <= half.x && fabs(at.y) <= half.y) {
            TRY(RESERVE(scene->crossings, scene->crossing_capacity, scene->crossing_count + 1,
                        error));
            scene->crossings[scene->crossing_count++] =
                (SceneCrossing){at, walk->stops[i].count + 1};
        }
    }
    return CT_OK;
}

static ct_status walk_lines(Scene *scene, Walker *walker, bool wants_crossings, Progress progress,
                            ct_error *error)
{
    const Walk *walk = &walker->walk;
    size_t kept = 0;
    for (size_t i = 0; i < scene->line_count; i++) {
        SceneLine line = scene->lines[i];
        const Chord base = arrow_ends(&scene->arrows, line.arrow);
        TRY(plane_walk(walker, &scene->plane, base, error));
        TRY(wants_crossings ? add_crossings(scene, walk, base, error) : CT_OK);
        line.from = view_spot(scene->view, walk_spot(walk, 0, base));
        line.to = view_spot(scene->view, walk_spot(walk, walk->length - 1, base));
        if (clip_line(&line, scene->view)) {
            scene->lines[kept++] = line;
        }
        TRY(progress_report(progress, i + 1, scene->line_count, error));
    }
    scene->line_count = kept;
    for (uint32_t i = 0; wants_crossings && i < scene->curve_count; i++) {
        if (scene->curves[i].point_count > 0) {
            const Chord base = curve_set_name(&scene->plane.curves, i);
            TRY(plane_walk(walker, &scene->plane, base, error));
            TRY(add_crossings(scene, walk, base, error));
            TRY(progress_report(progress, i + 1, scene->curve_count, error));
        }
    }
    return CT_OK;
}

ct_status scene_walk_lines(Scene *scene, bool wants_crossings, Progress progress, ct_error *error)
{
    if (!wants_crossings && !scene->plane.drawing->extended) {
        return CT_OK;
    }
    Walker walker = {0};
    const ct_status status = walk_lines(scene, &walker, wants_crossings, progress, error);
    walker_clear(&walker, &scene->plane);
    return status;
}
