#include "figure/arc.h"

#include <math.h>

enum {
    CHORDS_PER_RADIAN = 32,
    FEWEST_CHORDS = 4
};

/* In units of the window, or of the meeting's distance if that is larger. */
static const double MAX_MEETING_ERROR = 1e-8;

/* Further out it may show that the numbers of a course are capped. */
static const double MAX_MEETING_DISTANCE = 1e20;

Course course_reversed(Course course)
{
    return (Course){straight_reversed(course.tangent), -course.curvature};
}

/* The root of a t^2 + b t + c at which its slope is this, without cancellation. */
static double root_with_slope(double a, double b, double c, double slope)
{
    return (b > 0) == (slope > 0) && slope != 0 ? -2 * c / (b + slope) : (slope - b) / (2 * a);
}

/* From the foot, the circle is normal . q - curvature |q|^2 / 2 = 0. */
double course_y_at(Course circle, double x, bool x_rises)
{
    const Vector normal = circle.tangent.normal;
    const Vector foot = straight_foot(circle.tangent);
    const double a = -circle.curvature / 2;
    const double c = (normal.x + a * (x - foot.x)) * (x - foot.x);
    const double slope = sqrt(fmax(normal.y * normal.y - 4 * a * c, 0));
    return foot.y + root_with_slope(a, normal.y, c, x_rises ? slope : -slope);
}

double course_x_at(Course circle, double y, bool y_rises)
{
    circle.tangent.normal = (Vector){circle.tangent.normal.y, circle.tangent.normal.x};
    return course_y_at(circle, y, !y_rises);
}

/* From its foot, u is (t, k t^2 / 2) / (1 + k^2 t^2 / 4) along its tangent and normal.  That turns
 * the equation of v into a quadratic, whose slope is the sine between the two. */
bool courses_meet(Vector *at, Course u, Course v)
{
    const Vector n = u.tangent.normal;
    const Vector m = v.tangent.normal;
    const Vector foot = straight_foot(u.tangent);
    const Vector q = {foot.x + v.tangent.offset * m.x, foot.y + v.tangent.offset * m.y};
    const Vector gradient = {m.x - v.curvature * q.x, m.y - v.curvature * q.y};
    const double k = u.curvature;
    const double c = (q.x * (m.x + gradient.x) + q.y * (m.y + gradient.y)) / 2;
    const double b = gradient.x * n.y - gradient.y * n.x;
    const double a = (k * (k * c / 2 + gradient.x * n.x + gradient.y * n.y) - v.curvature) / 2;
    const double sine_squared = b * b - 4 * a * c;
    const double t = root_with_slope(a, b, c, -sqrt(fmax(sine_squared, 0)));
    const double along = t / (1 + k * t * k * t / 4);
    const double across = along * k * t / 2;
    *at = (Vector){foot.x + along * n.y + across * n.x, foot.y - along * n.x + across * n.y};
    const double distance = 1 + fabs(at->x) + fabs(at->y);
    const double reach = distance + fabs(u.tangent.offset) + fabs(v.tangent.offset);
    const double loss = 1 + reach * (fabs(k) + fabs(v.curvature));
    return reach < MAX_MEETING_DISTANCE &&
           0x1p-50 * reach * loss * loss < MAX_MEETING_ERROR * distance * sine_squared;
}

static double sweep_of(double chord, double curvature)
{
    return 2 * asin(fmax(fmin(chord * curvature / 2, M_SQRT1_2), -M_SQRT1_2));
}

double arc_area(Vector from, Vector to, double curvature)
{
    const double angle = sweep_of(hypot(to.x - from.x, to.y - from.y), curvature);
    const double square = angle * angle;
    const double excess = square < 1e-3 ? angle * square / 6 * (1 - square / 20 * (1 - square / 42))
                                        : angle - sin(angle);
    return excess / (2 * curvature * curvature);
}

Arc arc_ending_at(const PathPoint *to)
{
    const Vector from = {to[-1].x, to[-1].y};
    const Vector chord = {to->x - from.x, to->y - from.y};
    const double sweep = sweep_of(hypot(chord.x, chord.y), -1.0 / to->radius);
    const double start = atan2(chord.y, chord.x) - sweep / 2 + copysign(M_PI_2, to->radius);
    const double radius = fabsf(to->radius);
    return (Arc){
        {from.x - radius * cos(start), from.y - radius * sin(start)}, radius, start, sweep};
}

size_t path_flatten(PathPoint *points, Path path)
{
    size_t length = 0;
    for (const PathPoint *to = path.points; to < path.points + path.length; to++) {
        const Arc arc = to->radius == 0 ? (Arc){0} : arc_ending_at(to);
        const size_t chords =
            to->radius == 0 ? 1 : FEWEST_CHORDS + (size_t)(fabs(arc.sweep) * CHORDS_PER_RADIAN);
        for (size_t i = 1; points != NULL && i < chords; i++) {
            const double angle = arc.start + arc.sweep * (double)i / (double)chords;
            points[length + i - 1] =
                (PathPoint){.x = (float)(arc.centre.x + arc.radius * cos(angle)),
                            .y = (float)(arc.centre.y + arc.radius * sin(angle))};
        }
        length += chords;
        if (points != NULL) {
            points[length - 1] = (PathPoint){to->x, to->y, to->starts_ring, 0};
        }
    }
    return length;
}
