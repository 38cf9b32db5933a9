/* Proven enclosures in machine numbers.  They show that two numbers differ, and which is larger;
 * they never show that two are equal.  See docs/algorithms/segment-filter.md. */
#ifndef GEOMETRY_STROKES_BALL_H
#define GEOMETRY_STROKES_BALL_H

#include <math.h>

#include "cyclotile.h"

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "the error bounds need IEEE 754 arithmetic: build without -ffast-math"
#endif

/* The true value lies within `radius` of `middle`. */
typedef struct {
    double middle, radius;
} Ball;

typedef struct {
    double low, high;
} Interval;

static inline bool intervals_are_apart(Interval a, Interval b)
{
    return a.high < b.low || b.high < a.low;
}

/* `spread` is the error inherited from the operands.  The terms added cover the rounding of
 * `middle`, of the radius itself, and underflow. */
static inline Ball ball_rounded(double middle, double spread)
{
    return (Ball){middle, (spread + fabs(middle) * 0x1p-52) * (1 + 0x1p-48) + 0x1p-500};
}

static inline Ball ball_add(Ball a, Ball b)
{
    return ball_rounded(a.middle + b.middle, a.radius + b.radius);
}

static inline Ball ball_sub(Ball a, Ball b)
{
    return ball_rounded(a.middle - b.middle, a.radius + b.radius);
}

static inline Ball ball_mul(Ball a, Ball b)
{
    return ball_rounded(a.middle * b.middle,
                        fabs(a.middle) * b.radius + (fabs(b.middle) + b.radius) * a.radius);
}

/* The true value is not negative. */
static inline Ball ball_sqrt(Ball a)
{
    if (!(a.middle > a.radius)) {
        return ball_rounded(0, sqrt(2 * a.radius));
    }
    const double root = sqrt(a.middle);
    return ball_rounded(root, a.radius / root);
}

/* 0 means unknown. */
static inline int ball_sign(Ball a)
{
    return (a.middle > a.radius) - (a.middle < -a.radius);
}

static inline Interval ball_interval(Ball a)
{
    const double reach = ball_rounded(a.middle, a.radius).radius;
    return (Interval){a.middle - reach, a.middle + reach};
}

/* The whole line where the divisor may be close to zero. */
static inline Interval ball_quotient(Ball a, Ball b)
{
    if (!(fabs(b.middle) > 2 * b.radius)) {
        return (Interval){-INFINITY, INFINITY};
    }
    const double middle = a.middle / b.middle;
    return ball_interval(
        ball_rounded(middle, 2 * (a.radius + fabs(middle) * b.radius) / fabs(b.middle) * 1.01));
}

typedef struct {
    Ball x, y;
} BallPoint;

#endif
