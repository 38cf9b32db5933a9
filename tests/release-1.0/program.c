/* Calls every function of release 1.0, and prints every member of its structs.  program.out is what
 * it printed with that release's library. */
#include <cyclotile.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static ct_error error;

static void require(ct_status status)
{
    if (status != CT_OK) {
        printf("%s\n", error.message);
        exit(1);
    }
}

static void count(ct_drawing *drawing, ct_engine engine)
{
    ct_counts counts;
    ct_counts_init(&counts);
    const ct_options options = {engine, .double_check = true, .threads = 1, .filter_bits = 8};
    require(ct_count(&counts, drawing, &options, &error));
    gmp_printf("%Zd %Zd %Zd, %" PRIu64 " piece, engine %d, %s:", counts.vertices, counts.edges,
               counts.tiles, counts.components, (int)counts.engine,
               counts.checked_by != counts.engine ? "checked" : "unchecked");
    for (size_t i = 0; i < counts.crossings_length; i++) {
        gmp_printf(" %Zd:%Zd", counts.crossings[i].chords, counts.crossings[i].points);
    }
    printf("\n");
    ct_counts_clear(&counts);
}

static void trace(const ct_drawing *drawing)
{
    ct_tiling tiling;
    ct_tiling_init(&tiling);
    require(ct_tiles(&tiling, drawing, NULL, &error));
    printf("%" PRIu64 " = %" PRIu64 " * %" PRIu64 " + %" PRIu64 ":", tiling.tiles, tiling.sectors,
           tiling.per_sector, tiling.central);
    for (size_t i = 0; i < tiling.by_sides_length; i++) {
        printf(" %" PRIu64 ":%" PRIu64, tiling.by_sides[i].sides, tiling.by_sides[i].tiles);
    }
    printf("\n");
    ct_tiling_clear(&tiling);
}

static bool print_vertex(void *stream, const ct_vertex *vertex)
{
    return fprintf(stream, "%s %s = %s %s, roots of %s %s, on %zu chords from %u-%u, %" PRIu64 "\n",
                   vertex->x, vertex->y, vertex->x_exact, vertex->y_exact, vertex->x_polynomial,
                   vertex->y_polynomial, vertex->chords_length, vertex->chords[0].from,
                   vertex->chords[0].to, vertex->copies) > 0;
}

static bool cancel(void *context, double done)
{
    *(double *)context = done;
    return false;
}

int main(void)
{
    printf("%zu %zu %zu %zu %zu %zu %zu %zu %zu\n", sizeof(ct_error), sizeof(ct_options),
           sizeof(ct_crossings), sizeof(ct_counts), sizeof(ct_tile_class), sizeof(ct_tiling),
           sizeof(ct_chord), sizeof(ct_vertex_options), sizeof(ct_vertex));
    printf("version %c\n", *ct_version());

    ct_drawing *drawing = NULL;
    require(ct_drawing_polygon(&drawing, 8, NULL, &error));
    for (int engine = CT_ENGINE_FAST; engine <= CT_ENGINE_FORMULA; engine++) {
        count(drawing, (ct_engine)engine);
    }
    trace(drawing);
    require(ct_vertices(drawing, &(ct_vertex_options){5, true, true}, print_vertex, stdout, NULL,
                        &error));
    require(ct_prove(stdout, drawing, NULL, &error));
    ct_drawing_extend(drawing);
    count(drawing, CT_ENGINE_FAST);
    ct_drawing_free(drawing);

    require(ct_drawing_cut(&drawing, 5, 2, &error));
    count(drawing, CT_ENGINE_FAST);
    trace(drawing);
    ct_drawing_free(drawing);

    const char *const cross = "0 0 2 2\n0 2 2 0\n0 0 2 0\n";
    require(ct_drawing_segments(&drawing, cross, strlen(cross), "cross", NULL, NULL, &error));
    count(drawing, CT_ENGINE_FAST);
    ct_drawing_free(drawing);

    mpz_t sides;
    mpz_init_set_ui(sides, 2002);
    require(ct_drawing_polygon_mpz(&drawing, sides, "all", &error));
    mpz_clear(sides);
    double done = -1;
    ct_counts counts;
    ct_counts_init(&counts);
    const ct_options options = {.progress = cancel, .progress_context = &done};
    const ct_status status = ct_count(&counts, drawing, &options, &error);
    printf("cancelled: %d %d %d\n", (int)status, (int)error.status, done >= 0);
    ct_counts_clear(&counts);
    ct_drawing_free(drawing);

    printf("refused: %d\n", (int)ct_drawing_polygon(&drawing, 8, "some", NULL));
    ct_thread_cleanup();
    return 0;
}
