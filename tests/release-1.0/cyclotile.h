/* Cyclotile: exact counts of vertices, edges and tiles.
 *
 * Free software under the GNU Lesser General Public License, version 2.1 or (at your option) any
 * later version.  See COPYING.
 *
 * A function that can fail returns a status and, where `error` is not NULL, leaves a message
 * there.  The library never prints or exits and keeps no global state.  Several threads may call
 * it at once, on one drawing too.  GMP and FLINT abort when their own allocations fail, unless the
 * program has set their memory functions.  See docs/library.md. */
#ifndef CYCLOTILE_H
#define CYCLOTILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    CT_OK,
    CT_ERROR_INPUT,       /* a bad argument or text */
    CT_ERROR_LIMIT,       /* beyond a stated limit */
    CT_ERROR_UNSUPPORTED, /* not offered for this drawing */
    CT_ERROR_MEMORY,
    CT_ERROR_IO,
    CT_ERROR_CANCELLED, /* a callback returned false */
    CT_ERROR_INTERNAL   /* a check on the result failed, so there is no result */
} ct_status;

typedef struct {
    ct_status status;
    char message[1024]; /* one line */
} ct_error;

const char *ct_version(void);

/* Frees FLINT's caches for the calling thread.  Call it before a thread ends. */
void ct_thread_cleanup(void);

/* Drawings.  Corner k of the N-gon stands at angle 2 pi k / N on the unit circle. */

typedef struct ct_drawing ct_drawing;

/* `chords` is "parallel" (or NULL), "all", "no-diameters", "steps:3,5" or "times:2". */
ct_status ct_drawing_polygon(ct_drawing **drawing, uint64_t sides, const char *chords,
                             ct_error *error);
ct_status ct_drawing_polygon_mpz(ct_drawing **drawing, const mpz_t sides, const char *chords,
                                 ct_error *error);

/* Each side is cut into `parts` equal parts, and all pairs of boundary points are joined. */
ct_status ct_drawing_cut(ct_drawing **drawing, uint64_t sides, uint64_t parts, ct_error *error);

typedef void (*ct_warning)(void *context, const char *message);

/* Reads the bytes of a segments file (docs/segments.md).  Messages call it `name`.  `warn` may be
 * NULL. */
ct_status ct_drawing_segments(ct_drawing **drawing, const char *bytes, size_t size,
                              const char *name, ct_warning warn, void *context, ct_error *error);

/* Continues everything drawn as whole lines; only bounded edges and tiles count. */
void ct_drawing_extend(ct_drawing *drawing);

void ct_drawing_free(ct_drawing *drawing);

/* Options.  NULL or a zeroed struct gives the defaults. */

typedef enum {
    CT_ENGINE_FAST,
    CT_ENGINE_FIELD,
    CT_ENGINE_QQBAR,
    CT_ENGINE_FORMULA
} ct_engine;

/* Told the finished share of the work, from 0 to 1, on the calling thread.  False cancels. */
typedef bool (*ct_progress)(void *context, double done);

typedef struct {
    ct_engine engine;     /* for ct_count */
    bool double_check;    /* for ct_count: a second engine must agree */
    uint32_t threads;     /* 0: the processors available */
    uint32_t filter_bits; /* 1 to 32 weakens the filter of `fast`, which changes only the time */
    ct_progress progress;
    void *progress_context;
} ct_options;

/* Counting. */

typedef struct {
    mpz_t chords;
    mpz_t points; /* on exactly that many chords; corners and listed end points are left out */
} ct_crossings;

typedef struct {
    mpz_t vertices, edges, tiles;
    uint64_t components;
    ct_crossings *crossings; /* by rising number of chords */
    size_t crossings_length;
    ct_engine engine;
    ct_engine checked_by; /* equal to `engine` without a double check */
} ct_counts;

void ct_counts_init(ct_counts *counts);
void ct_counts_clear(ct_counts *counts);
ct_status ct_count(ct_counts *counts, const ct_drawing *drawing, const ct_options *options,
                   ct_error *error);

/* Tiles, found by tracing them. */

typedef struct {
    uint64_t sides, tiles;
} ct_tile_class;

typedef struct {
    uint64_t tiles;
    uint64_t sectors;        /* how many rotations keep the drawing */
    uint64_t per_sector;     /* tiles = sectors * per_sector + central */
    uint64_t central;        /* 1 where a tile holds the centre of the polygon, else 0 */
    ct_tile_class *by_sides; /* by rising number of sides */
    size_t by_sides_length;
} ct_tiling;

void ct_tiling_init(ct_tiling *tiling);
void ct_tiling_clear(ct_tiling *tiling);
ct_status ct_tiles(ct_tiling *tiling, const ct_drawing *drawing, const ct_options *options,
                   ct_error *error);

/* Vertices. */

/* Two corners, or two of a drawing's numbered end points. */
typedef struct {
    uint32_t from, to;
} ct_chord;

typedef struct {
    uint32_t digits;          /* after the decimal point */
    bool orbits;              /* one vertex for each symmetry class */
    bool minimal_polynomials; /* else those fields are NULL */
} ct_vertex_options;

/* Valid during the visit only. */
typedef struct {
    const char *x, *y;             /* correctly rounded decimals */
    const char *x_exact, *y_exact; /* expressions for PARI/GP */
    const char *x_polynomial, *y_polynomial;
    const ct_chord *chords; /* all that meet here, sides included */
    size_t chords_length;
    uint64_t copies; /* how many vertices this one stands for */
} ct_vertex;

/* False stops the listing. */
typedef bool (*ct_vertex_visitor)(void *context, const ct_vertex *vertex);

/* Visits the vertices on the calling thread, in an order that depends on the drawing alone. */
ct_status ct_vertices(const ct_drawing *drawing, const ct_vertex_options *what,
                      ct_vertex_visitor visit, void *context, const ct_options *options,
                      ct_error *error);

/* Proof logs. */

/* Writes a log for cyclotile-verify (docs/proof-log.md). */
ct_status ct_prove(FILE *stream, const ct_drawing *drawing, const ct_options *options,
                   ct_error *error);

#ifdef __cplusplus
}
#endif
#endif
