/* Points, curves and paths in machine numbers. */
#ifndef FIGURE_PATH_H
#define FIGURE_PATH_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double x, y;
} Vector;

/* The points p with normal . p + offset = 0.  The normal has length 1, and points to the left. */
typedef struct {
    Vector normal;
    double offset;
} Straight;

static inline Straight straight_reversed(Straight line)
{
    return (Straight){{-line.normal.x, -line.normal.y}, -line.offset};
}

/* Its point nearest to the origin. */
static inline Vector straight_foot(Straight line)
{
    return (Vector){-line.offset * line.normal.x, -line.offset * line.normal.y};
}

/* A line, or a circle by its tangent at the point nearest to the origin. */
typedef struct {
    Straight tangent;
    double curvature; /* positive where it turns left; 0 just for a line */
} Course;

typedef struct {
    float x, y;
    bool starts_ring;
    float radius; /* of the arc that ends here, positive counterclockwise; 0 for a line */
} PathPoint;

/* An outline and its holes. */
typedef struct {
    const PathPoint *points;
    size_t length;
} Path;

#endif
