#include "catalogue/catalogue.h"
#include "cli/drawing_columns.h"

static const Option OPTION_RECIPES = {"recipes", NULL, "show the installed recipes instead", 0};
static const Option OPTION_FORMAT = {"format", "table|csv|latex|json",
                                     "how to print (default: table)", 0};

static bool mentions(const char *text, const char *word)
{
    Span rest = span_of(text);
    while (!span_is_empty(rest) && !span_starts_with(rest, word)) {
        rest.start++;
    }
    return span_starts_with(rest, word);
}

/* Whether each of the user's words stands in one of the texts, which end with NULL. */
static bool is_wanted(const Invocation *invocation, const char *const *texts)
{
    for (size_t i = 0; i < invocation->operand_count; i++) {
        const char *const *text = texts;
        while (*text != NULL && !mentions(*text, invocation->operands[i])) {
            text++;
        }
        if (*text == NULL) {
            return false;
        }
    }
    return true;
}

static void fill(Rows *rows, const void *item)
{
    static const char *const indices[] = {
        [INDEX_N] = "N", [INDEX_HALF] = "n = N/2", [INDEX_K] = "K"};
    const ct_sequence *entry = item;
    const Sequence *sequence = NULL;
    if (catalogue_find(&sequence, entry->id, NULL) != CT_OK) {
        return;
    }
    const Series *series = &sequence->series;
    rows_text(rows, (Column){"sequence", ROWS_HEADED, 1}, entry->id);
    rows_text(rows, (Column){"oeis", ROWS_JSON, 0}, entry->id);
    rows_text(rows, (Column){"quantity", ROWS_NAMED, 19}, entry->quantity);
    rows_text(rows, (Column){"index", ROWS_HEADED, 7},
              sequence->layout == LAYOUT_ROWS ? "by rows"
              : entry->is_table               ? "array"
              : sequence->is_direct           ? indices[series->index]
                                              : "n");
    rows_text(rows, (Column){"index", ROWS_JSON, 0}, entry->index);
    rows_number(rows, (Column){"offset", ROWS_NAMED, 1}, entry->offset);
    const bool is_search = rows->invocation->operand_count > 0;
    rows_text(rows, (Column){"drawing", ROWS_HEADED, is_search ? 32 : 0}, entry->drawing);
    if (sequence->is_direct && series->index == INDEX_K) {
        rows_number(rows, (Column){series->family->n_name, ROWS_JSON, 0}, series->fixed);
    }
    drawing_columns_traits(rows, series, NULL);
    rows_text(rows, (Column){"layout", ROWS_JSON, 0}, entry->layout);
    rows_text(rows, (Column){"drawing", ROWS_JSON, 0}, sequence->drawing);
    rows_text(rows, (Column){"formula", ROWS_JSON, 0}, entry->formula);
    rows_text(rows, (Column){"conventions", ROWS_JSON, 0}, entry->conventions);
    rows_text(rows, (Column){"description", is_search ? ROWS_NAMED : ROWS_JSON, 0},
              entry->description);
}

static void fill_recipe(Rows *rows, const void *item)
{
    const ct_recipe *recipe = item;
    rows_text(rows, (Column){"recipe", ROWS_NAMED, 12}, recipe->name);
    rows_text(rows, (Column){"drawing", ROWS_NAMED, 0}, recipe->summary);
}

static ct_status list_recipes(Rows *rows, bool *is_found, ct_error *error)
{
    ct_recipe recipe;
    for (size_t i = 0; ct_recipe_at(&recipe, i); i++) {
        if (is_wanted(rows->invocation, (const char *[]){recipe.name, recipe.summary, NULL})) {
            TRY(GO_ON(rows_write(rows, fill_recipe, &recipe), error));
            *is_found = true;
        }
    }
    return CT_OK;
}

static ct_status list_sequences(Rows *rows, bool *is_found, ct_error *error)
{
    for (size_t i = 0; i < ct_sequence_count(); i++) {
        ct_sequence entry;
        TRY(ct_sequence_at(&entry, i, error));
        if (is_wanted(rows->invocation, (const char *[]){entry.id, entry.description, entry.drawing,
                                                         entry.quantity, entry.formula, NULL})) {
            TRY(GO_ON(rows_write(rows, fill, &entry), error));
            *is_found = true;
        }
    }
    return CT_OK;
}

static ct_status run(Invocation *invocation, ct_error *error)
{
    Rows rows = {invocation, rows_format(option_value(invocation, &OPTION_FORMAT), ROWS_TABLE),
                 .is_buffered = true};
    bool is_found = false;
    const ct_status status = option_value(invocation, &OPTION_RECIPES) != NULL
                                 ? list_recipes(&rows, &is_found, error)
                                 : list_sequences(&rows, &is_found, error);
    if (status == CT_OK && is_found) {
        rows_finish(&rows);
    } else if (status == CT_OK) {
        invocation_note(invocation, "nothing in the list has those words");
    }
    rows_clear(&rows);
    return status;
}

static const Option *const OPTIONS[] = {&OPTION_RECIPES, &OPTION_FORMAT, NULL};

const Command COMMAND_LIST = {
    "list",
    "[WORD...]",
    "show the OEIS sequences that --oeis knows",
    "With words, it shows and describes the sequences that have them all, in either case, in their "
    "A-number, description, drawing, quantity or formula.\n"
    "N is the number of sides, and K the number of parts of each side.  The offset is the first "
    "index.  The index of a table runs through its rows, and that of an array through its "
    "antidiagonals.",
    "cyclotile list\n"
    "cyclotile list reuleaux\n"
    "cyclotile list --format json\n",
    OPTIONS,
    .run = run,
};
