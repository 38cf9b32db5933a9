/* A page to paint on, in one of the file formats.  It is PAGE_WIDTH units wide; y runs down. */
#ifndef FIGURE_CANVAS_H
#define FIGURE_CANVAS_H

#include <math.h>

#include "base/progress.h"
#include "figure/path.h"

enum {
    PAGE_WIDTH = 1000
};

/* 0xRRGGBB */
typedef uint32_t Colour;

/* What a mark stands for.  SVG keeps this as its class and as data-KEY="value". */
typedef struct {
    const char *role;
    const char *key; /* may be NULL */
    uint64_t value;
} Meaning;

typedef struct {
    const char *text; /* UTF-8 */
    Vector at;        /* on the baseline */
    double size;
    bool centred; /* else it starts at `at` */
} Lettering;

typedef struct Canvas Canvas;

/* Fills come first in each place, and do not overlap.  Failures are remembered until `finish`. */
struct Canvas {
    void (*fill)(Canvas *canvas, Path path, Colour colour, Meaning meaning);
    void (*line)(Canvas *canvas, Vector from, Vector to, double width, Colour colour,
                 Meaning meaning);
    /* The rings of this path stay open. */
    void (*curve)(Canvas *canvas, Path path, double width, Colour colour, Meaning meaning);
    void (*dot)(Canvas *canvas, Vector at, double radius, Colour colour, Meaning meaning);
    void (*write)(Canvas *canvas, Lettering lettering, Colour colour, Meaning meaning);

    /* Completes the file, unless the painting has failed with `painted`.  Frees the canvas. */
    ct_status (*finish)(Canvas *canvas, ct_status painted, ct_error *error);
};

typedef struct {
    FILE *out; /* the caller checks it for failed writes */
    ct_figure_format format;
    uint32_t pixels; /* across; PDF and EPS have 96 to the inch */
    double height;   /* in units */
    const char *title;
    Progress progress; /* a canvas reports its end just before the first byte */
} PageSetup;

static inline uint32_t page_height_in_pixels(const PageSetup *setup)
{
    return (uint32_t)(setup->height * setup->pixels / PAGE_WIDTH + 0.999);
}

typedef struct {
    double width, opacity;
} Pen;

/* Cairo and the viewers built on it drop a stroke of 0.05 pixels or less, and other viewers thicken
 * it into a blot.  So a thin one is made wider, and paler by as much.  Vector files keep it thin
 * enough to magnify.  EPS has no opacity. */
static inline Pen page_pen(const PageSetup *setup, double width)
{
    const double least = setup->format == CT_FIGURE_PNG   ? 0.5
                         : setup->format == CT_FIGURE_EPS ? 0
                                                          : 0.2;
    const double widened = fmax(width, least * PAGE_WIDTH / setup->pixels);
    return (Pen){widened, width / widened};
}

/* Both start with a white page.  Cairo would turn the text of an SVG file into outlines. */
ct_status svg_canvas_new(Canvas **canvas, const PageSetup *setup, ct_error *error);
ct_status cairo_canvas_new(Canvas **canvas, const PageSetup *setup, ct_error *error);

#endif
