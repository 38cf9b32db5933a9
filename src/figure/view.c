#include "figure/view.h"

#include "base/memory.h"
#include "figure/arc.h"

enum {
    START_PRECISION = 128,
    ACCURATE_BITS = 54
};

/* Coordinates stop here, so that their products stay finite. */
static const double FAR = 1e100;

/* Machine numbers serve while a line's error stays below the first of these, and the sine between
 * two lines above the second.  A vertex is then off by about 1e-6 of the window at most. */
static const double MAX_LINE_ERROR = 1e-11;
static const double MIN_SINE = 1e-5;

void viewport_init(Viewport *port)
{
    fmpq_init(port->x);
    fmpq_init(port->y);
    fmpq_init(port->radius);
    fmpq_one(port->radius);
    port->half = (Vector){1, 1};
}

void viewport_clear(Viewport *port)
{
    fmpq_clear(port->x);
    fmpq_clear(port->y);
    fmpq_clear(port->radius);
}

/* Every vertex lies between two of these, up to a symmetry. */
static ct_status list_extremes(Landmark *marks, Walker *walker, const Plane *plane,
                               Progress progress, ct_error *error)
{
    for (size_t i = 0; i < plane->orbit_count; i++) {
        const Chord base = plane->orbits[i].chord;
        marks[2 * i].spot = (Spot){base.from, base, base};
        marks[2 * i + 1].spot = (Spot){base.to, base, base};
        if (plane->drawing->extended) {
            TRY(plane_walk(walker, plane, base, error));
            marks[2 * i].spot = walk_spot(&walker->walk, 0, base);
            marks[2 * i + 1].spot = walk_spot(&walker->walk, walker->walk.length - 1, base);
            TRY(progress_report(progress, i + 1, plane->orbit_count, error));
        }
    }
    return CT_OK;
}

static void enclose_landmark(arb_ptr at, const Plane *plane, Landmark mark, slong precision)
{
    if (mark.circle == NULL) {
        plane_enclose(at, at + 1, plane, mark.spot, precision);
        return;
    }
    const RealField *field = plane->segments.field;
    arb_t radius;
    arb_init(radius);
    real_enclose(at, mark.circle->bc.x, precision, field);
    real_enclose(at + 1, mark.circle->bc.y, precision, field);
    real_enclose(radius, mark.circle->norm, precision, field);
    arb_sqrtpos(radius, radius, precision);
    arb_addmul_si(at + (mark.pole == POLE_BOTTOM || mark.pole == POLE_TOP), radius,
                  mark.pole == POLE_RIGHT || mark.pole == POLE_TOP ? 1 : -1, precision);
    arb_clear(radius);
}

/* `box` is the least x and y, then the greatest. */
static void enclose_box(arb_ptr box, const Landmark *marks, size_t count, const Plane *plane,
                        slong precision)
{
    arb_ptr at = _arb_vec_init(2);
    const bool is_polygon = plane->drawing->sides != 0;
    for (size_t i = 0; i < count; i++) {
        enclose_landmark(at, plane, marks[i], precision);
        if (is_polygon) {
            arb_hypot(at, at, at + 1, precision);
            arb_set(at + 1, at);
        }
        for (int axis = 0; axis < 2; axis++) {
            arb_max(box + 2 + axis, i == 0 ? at + axis : box + 2 + axis, at + axis, precision);
            arb_min(box + axis, i == 0 ? at + axis : box + axis, at + axis, precision);
            if (is_polygon) {
                arb_neg(box + axis, box + 2 + axis);
            }
        }
    }
    _arb_vec_clear(at, 2);
}

static double rounded(const arb_t value)
{
    return fmin(fmax(arf_get_d(arb_midref(value), ARF_RND_NEAR), -FAR), FAR);
}

/* False where the precision is too low. */
static bool fit_box(Viewport *port, arb_ptr box, slong precision)
{
    arb_ptr size = _arb_vec_init(3);
    _arb_vec_sub(size, box + 2, box, 2, precision);
    arb_max(size + 2, size, size + 1, precision);
    const bool is_known = arb_rel_accuracy_bits(size + 2) > ACCURATE_BITS;
    if (is_known) {
        _arb_vec_add(box, box, box + 2, 2, precision);
        _arb_vec_scalar_mul_2exp_si(box, box, 2, -1);
        arf_get_fmpq(port->x, arb_midref(box));
        arf_get_fmpq(port->y, arb_midref(box + 1));
        _arb_vec_scalar_div(size, size, 2, size + 2, precision);
        /* A hundredth of the longer side is added at each end, so that nothing is clipped. */
        port->half = (Vector){(rounded(size) + 0.02) / 1.02, (rounded(size + 1) + 0.02) / 1.02};
        arb_mul_ui(size + 2, size + 2, 51, precision);
        arb_div_ui(size + 2, size + 2, 100, precision);
        arf_get_fmpq(port->radius, arb_midref(size + 2));
    }
    _arb_vec_clear(size, 3);
    return is_known;
}

void viewport_fit_marks(Viewport *port, const Plane *plane, const Landmark *marks, size_t count)
{
    arb_ptr box = _arb_vec_init(4);
    bool is_done = count == 0;
    /* Some two differ, so enough precision finds a size. */
    for (slong precision = START_PRECISION; !is_done; precision *= 2) {
        enclose_box(box, marks, count, plane, precision);
        is_done = fit_box(port, box, precision);
    }
    _arb_vec_clear(box, 4);
}

ct_status viewport_fit(Viewport *port, const Plane *plane, Progress progress, ct_error *error)
{
    Landmark *marks = NULL;
    TRY(ALLOCATE(marks, 2 * plane->orbit_count, error));
    Walker walker = {0};
    const ct_status status = list_extremes(marks, &walker, plane, progress, error);
    walker_clear(&walker, plane);
    viewport_fit_marks(port, plane, marks, status == CT_OK ? 2 * plane->orbit_count : 0);
    free(marks);
    return status;
}

static void enclose_in_frame(arb_ptr at, const View *view, Landmark mark, slong precision)
{
    enclose_landmark(at, view->arrows->plane, mark, precision);
    arb_t number;
    arb_init(number);
    for (int axis = 0; axis < 2; axis++) {
        arb_set_fmpq(number, axis == 0 ? view->port->x : view->port->y, precision);
        arb_sub(at + axis, at + axis, number, precision);
        arb_set_fmpq(number, view->port->radius, precision);
        arb_div(at + axis, at + axis, number, precision);
    }
    arb_clear(number);
}

static bool are_accurate(arb_srcptr values, slong count)
{
    for (slong i = 0; i < count; i++) {
        if (!arb_is_finite(values + i) ||
            (mag_cmp_2exp_si(arb_radref(values + i), -ACCURATE_BITS) > 0 &&
             arb_rel_accuracy_bits(values + i) < ACCURATE_BITS)) {
            return false;
        }
    }
    return true;
}

Vector view_landmark(const View *view, Landmark mark)
{
    arb_ptr at = _arb_vec_init(2);
    slong precision = START_PRECISION;
    do {
        enclose_in_frame(at, view, mark, precision);
        precision *= 2;
    } while (!are_accurate(at, 2));
    const Vector result = {rounded(at), rounded(at + 1)};
    _arb_vec_clear(at, 2);
    return result;
}

static Straight line_carefully(const View *view, Chord ends)
{
    arb_ptr from = _arb_vec_init(8);
    arb_ptr to = from + 2;
    arb_ptr line = from + 4;
    arb_ptr length = from + 7;
    slong precision = START_PRECISION;
    do {
        enclose_in_frame(from, view, (Landmark){.spot.point = ends.from}, precision);
        enclose_in_frame(to, view, (Landmark){.spot.point = ends.to}, precision);
        arb_sub(line, from + 1, to + 1, precision);
        arb_sub(line + 1, to, from, precision);
        arb_hypot(length, line, line + 1, precision);
        _arb_vec_scalar_div(line, line, 2, length, precision);
        arb_dot(line + 2, NULL, 1, line, 1, from, 1, 2, precision);
        precision *= 2;
    } while (!are_accurate(line, 3));
    const Straight result = {{rounded(line), rounded(line + 1)}, rounded(line + 2)};
    _arb_vec_clear(from, 8);
    return result;
}

static Straight line_through(const View *view, Chord ends)
{
    const Vector from = view->points[ends.from];
    const Vector to = view->points[ends.to];
    const double length = hypot(to.x - from.x, to.y - from.y);
    const Vector normal = {(from.y - to.y) / length, (to.x - from.x) / length};
    const Straight line = {normal, -(normal.x * from.x + normal.y * from.y)};
    const double reach = 1 + fabs(from.x) + fabs(from.y) + fabs(to.x) + fabs(to.y);
    /* A line far from the window need only be known relative to that distance. */
    const double error = 0x1p-52 * reach / length * reach / fmax(1, fabs(line.offset));
    return reach < FAR && error < MAX_LINE_ERROR ? line : line_carefully(view, ends);
}

/* The offset is the small difference of two numbers that may be 10^300. */
static ViewedCurve circle_carefully(const View *view, const Carrier *circle)
{
    arb_ptr centre = _arb_vec_init(6);
    arb_ptr radius = centre + 2;
    arb_ptr offset = centre + 3;
    arb_ptr right = centre + 4;
    slong precision = START_PRECISION;
    do {
        enclose_in_frame(centre, view, (Landmark){circle, .pole = POLE_LEFT}, precision);
        enclose_in_frame(right, view, (Landmark){circle, .pole = POLE_RIGHT}, precision);
        arb_sub(radius, right, centre, precision);
        arb_mul_2exp_si(radius, radius, -1);
        arb_add(centre, centre, radius, precision);
        arb_hypot(offset, centre, centre + 1, precision);
        arb_sub(offset, radius, offset, precision);
        precision *= 2;
    } while (!are_accurate(centre, 4));
    ViewedCurve result = {
        .course = {.tangent.offset = rounded(offset), 1 / fmax(rounded(radius), 1 / FAR)}};
    /* Round the origin any direction serves, so the midpoints do. */
    arb_get_mid_arb(centre, centre);
    arb_get_mid_arb(centre + 1, centre + 1);
    arb_atan2(right, centre + 1, centre, START_PRECISION);
    result.course.tangent.normal = (Vector){cos(rounded(right)), sin(rounded(right))};
    _arb_vec_clear(centre, 6);
    for (Pole pole = 0; pole < POLE_COUNT; pole++) {
        result.poles[pole] = view_landmark(view, (Landmark){circle, .pole = pole});
    }
    return result;
}

static ct_status view_curves(View *view, const CurveSet *set, ct_error *error)
{
    TRY(ALLOCATE(view->curves, set->length, error));
    for (size_t i = 0; i < set->length; i++) {
        const Curve *curve = &set->curves[i];
        view->curves[i] = curve->carrier->is_line
                              ? (ViewedCurve){.course.tangent = line_through(view, curve->ends)}
                              : circle_carefully(view, curve->carrier);
    }
    return CT_OK;
}

ct_status view_init(View *view, const Arrows *arrows, const Viewport *port, ct_error *error)
{
    *view = (View){.arrows = arrows, .port = port};
    const size_t count = arrows->tracks.length * arrows->rotations;
    TRY(ALLOCATE(view->points, arrows->plane->point_count, error));
    TRY(ALLOCATE(view->lines, count, error));
    for (uint32_t point = 0; point < arrows->plane->point_count; point++) {
        view->points[point] = view_landmark(view, (Landmark){.spot.point = point});
    }
    for (Arrow arrow = 0; arrow < count; arrow++) {
        const Chord ends = arrow_ends(arrows, arrow);
        if (ends.from < ends.to) {
            view->lines[arrow] = line_through(view, ends);
            view->lines[arrow_between(arrows, chord_reversed(ends))] =
                straight_reversed(view->lines[arrow]);
        }
    }
    const Plane *plane = arrows->plane;
    return drawing_has_circles(plane->drawing) ? view_curves(view, &plane->curves, error) : CT_OK;
}

void view_clear(View *view)
{
    free(view->points);
    free(view->lines);
    free(view->curves);
    *view = (View){0};
}

Vector view_bend(const View *view, Arrow a, Arrow b)
{
    const Straight p = view->lines[a];
    const Straight q = view->lines[b];
    const double sine = p.normal.x * q.normal.y - p.normal.y * q.normal.x;
    if (fabs(sine) > MIN_SINE && fmax(fabs(p.offset), fabs(q.offset)) < FAR) {
        return (Vector){(q.offset * p.normal.y - p.offset * q.normal.y) / sine,
                        (p.offset * q.normal.x - q.offset * p.normal.x) / sine};
    }
    const Chord first = arrow_ends(view->arrows, a);
    const Chord second = arrow_ends(view->arrows, b);
    return first.to == second.from
               ? view->points[first.to]
               : view_landmark(view, (Landmark){.spot = {NO_POINT, first, second}});
}

static Course course_named(const View *view, Chord name)
{
    const Course course = view->curves[curve_set_find(&view->arrows->plane->curves, name)].course;
    return name.from < name.to ? course : course_reversed(course);
}

static Vector curves_meet(const View *view, Spot spot)
{
    Vector at;
    return courses_meet(&at, course_named(view, spot.first), course_named(view, spot.second))
               ? at
               : view_landmark(view, (Landmark){.spot = spot});
}

Vector view_spot(const View *view, Spot spot)
{
    return spot.point != NO_POINT ? view->points[spot.point]
           : view->curves != NULL ? curves_meet(view, spot)
                                  : view_bend(view, arrow_between(view->arrows, spot.first),
                                              arrow_between(view->arrows, spot.second));
}

int view_side(const View *view, Arrow arrow)
{
    const Straight line = view->lines[arrow];
    const Vector half = view->port->half;
    const double reach = fabs(line.normal.x) * half.x + fabs(line.normal.y) * half.y;
    return (line.offset > reach) - (line.offset < -reach);
}
