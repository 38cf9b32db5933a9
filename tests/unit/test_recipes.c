/* The limits of the sandbox, set low. */
#include "support.h"

#include <string.h>

#include "recipe/recipe.h"

static void assert_stopped(const char *body, uint32_t seconds, const char *words)
{
    char source[256];
    (void)snprintf(source, sizeof source, "function draw(n)\n%s\nend\n", body);
    const RecipeCall call = {
        "r.lua", source, .n = 3, .seconds = seconds, .mebibytes = 8, .holes = &(DeclaredHoles){0}};
    SegmentList *list = NULL;
    ct_error error;
    assert_int_equal(recipe_draw(&list, &call, &error), CT_ERROR_LIMIT);
    assert_null(list);
    if (strncmp(error.message, "r.lua:2: ", 9) != 0 || strstr(error.message, words) == NULL) {
        fail_msg("%s gave: %s", body, error.message);
    }
}

static void endless_loops_end(void **state)
{
    (void)state;
    assert_stopped("while true do end", 1, "seconds");
    /* The border of this table is 2^40, so the helper has as many places to move. */
    assert_stopped("local t = {} for i = 40, 0, -1 do t[1 << i] = 1 end table.remove(t, 1)", 1,
                   "seconds");
}

static void runaway_allocations_end(void **state)
{
    (void)state;
    assert_stopped("local t while true do t = {t} end", 600, "MiB");
    assert_stopped("local t, x = {}, frac(3) ^ 9000 for i = 1, 5000 do t[i] = x + i end", 600,
                   "MiB");
    assert_stopped("local p, q = point(0, 0), point(1, 0) while true do segment(p, q) end", 600,
                   "MiB");
}

static void garbage_does_not_count(void **state)
{
    (void)state;
    const RecipeCall call = {
        "r.lua", "function draw(n) local x = frac(3) ^ 9000 for i = 1, 20000 do x = x + 1 end end",
        .seconds = 600, .mebibytes = 8, .holes = &(DeclaredHoles){0}};
    SegmentList *list = NULL;
    assert_ok(recipe_draw(&list, &call, &error));
    assert_int_equal(list->length, 0);
    segment_list_free(list);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(endless_loops_end),
        cmocka_unit_test(runaway_allocations_end),
        cmocka_unit_test(garbage_does_not_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
