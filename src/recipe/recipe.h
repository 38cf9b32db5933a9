/* Runs a recipe: Lua that draws in exact numbers.  See docs/guide/recipes.md. */
#ifndef RECIPE_RECIPE_H
#define RECIPE_RECIPE_H

#include "geometry/drawing.h"

enum {
    RECIPE_MAX_BYTES = 1 << 20,
    RECIPE_SECONDS = 40,
    RECIPE_MEBIBYTES = 1024
};

typedef struct {
    const char *name; /* for messages */
    const char *source;
    int64_t n, k;
    bool has_k;
    uint32_t seconds, mebibytes;
    DeclaredHoles *holes; /* is filled in */
} RecipeCall;

/* The list is NULL after a failure. */
ct_status recipe_draw(SegmentList **list, const RecipeCall *call, ct_error *error);

/* The source of the installed recipe of that name, in either case, or NULL. */
const char *recipe_find_installed(const char *name);

#endif
