#include "recipe/recipe.h"

#include <inttypes.h>
#include <strings.h>

#include "base/progress.h"
#include "recipe/equality.h"
#include "recipe/hole.h"
#include "recipe/installed.h"
#include "recipe/point.h"

typedef struct {
    Workspace workspace; /* first, as the sandbox's host */
    const RecipeCall *call;
    Buffer source; /* rewritten */
    bool wants_k;
} RecipeRun;

const char *recipe_find_installed(const char *name)
{
    const InstalledRecipe *recipe = INSTALLED_RECIPES;
    while (recipe->name != NULL && strcasecmp(recipe->name, name) != 0) {
        recipe++;
    }
    return (const char *)recipe->source;
}

bool ct_recipe_at(ct_recipe *recipe, size_t position)
{
    const InstalledRecipe *installed = INSTALLED_RECIPES;
    for (; installed->name != NULL && position > 0; position--) {
        installed++;
    }
    if (installed->name == NULL) {
        return false;
    }
    *recipe = (ct_recipe){installed->name, .source = (const char *)installed->source};
    const char *summary = recipe->source + strspn(recipe->source, "- ");
    (void)snprintf(recipe->summary, sizeof recipe->summary, "%.*s", (int)strcspn(summary, "\n"),
                   summary);
    return true;
}

static int call_draw(lua_State *lua)
{
    RecipeRun *run = sandbox_of(lua)->host;
    const RecipeCall *call = run->call;
    number_open(lua);
    point_open(lua);
    equality_open(lua);
    sandbox_run(lua, (const char *)INSTALLED_HELPERS, CHUNK_HELPERS);
    hole_open(lua);
    /* A syntax error is reported from the text as it was written. */
    sandbox_load(lua, call->source, CHUNK_RECIPE);
    sandbox_run(lua, buffer_text(&run->source), CHUNK_RECIPE);

    if (lua_getglobal(lua, "draw") != LUA_TFUNCTION) {
        sandbox_raise(lua, CT_ERROR_INPUT, "a recipe defines the global function draw(n, k)");
    }
    lua_Debug function;
    lua_pushvalue(lua, -1);
    (void)lua_getinfo(lua, ">uS", &function);
    run->wants_k = function.nparams >= 2;
    if (strcmp(function.what, "Lua") == 0) {
        sandbox_of(lua)->fallback_line = function.linedefined;
    }
    lua_pushinteger(lua, call->n);
    if (call->has_k) {
        lua_pushinteger(lua, call->k);
    }
    lua_call(lua, call->has_k ? 2 : 1, 0);
    hole_check_all(call->holes, lua);
    return 0;
}

static ct_status run_once(RecipeRun *run, SandboxLimits limits, ct_error *error)
{
    Workspace *workspace = &run->workspace;
    segment_list_free(workspace->list);
    workspace->list = NULL;
    TRY(recipe_field_new_list(&workspace->list, workspace->field, error));
    Sandbox sandbox;
    ct_status status = sandbox_open(&sandbox, run->call->name, limits, workspace, error);
    if (status == CT_OK) {
        status = sandbox_call(&sandbox, call_draw, error);
    }
    sandbox_close(&sandbox);
    return status;
}

static ct_status run_in_final_field(RecipeRun *run, ct_error *error)
{
    const RecipeCall *call = run->call;
    equality_rewrite(&run->source, call->source);
    TRY(buffer_status(&run->source, error));
    const SandboxLimits limits = {sandbox_clock() + call->seconds * NANOSECONDS_PER_SECOND,
                                  call->seconds, (size_t)call->mebibytes << 20};
    ct_error cause;
    ct_status status = CT_OK;
    do {
        status = run_once(run, limits, &cause);
    } while (status == CT_ERROR_CANCELLED);
    if (status == CT_OK) {
        return CT_OK;
    }
    const bool lacks_k = run->wants_k && !call->has_k && strstr(cause.message, "nil") != NULL;
    return FAIL(error, status, "%s (n = %" PRId64 "%s)", cause.message, call->n,
                lacks_k ? "; this recipe may need --k" : "");
}

/* `defers` says whether sqrt is to defer its roots, and then whether any root was deferred. */
static ct_status draw_from_rationals(SegmentList **list, bool *defers, const RecipeCall *call,
                                     ct_error *error)
{
    RecipeField field;
    RecipeRun run = {{.field = &field, .sqrt_defers = *defers}, .call = call};
    ct_status status = recipe_field_init(&field, error);
    if (status == CT_OK) {
        status = run_in_final_field(&run, error);
    }
    if (status != CT_OK) {
        segment_list_free(run.workspace.list);
    }
    *list = status == CT_OK ? run.workspace.list : NULL;
    *defers = *defers && run.workspace.has_deferred;
    buffer_clear(&run.source);
    recipe_field_clear(&field);
    return status;
}

/* The order in which roots join the field decides how exact coordinates are written.  In a straight
 * drawing that is the order of the calls, so sqrt defers only where a circle is drawn. */
ct_status recipe_draw(SegmentList **list, const RecipeCall *call, ct_error *error)
{
    bool defers = strstr(call->source, "circle") != NULL;
    TRY(draw_from_rationals(list, &defers, call, error));
    if (!defers || (*list)->circle_count > 0) {
        return CT_OK;
    }
    segment_list_free(*list);
    defers = false;
    return draw_from_rationals(list, &defers, call, error);
}
