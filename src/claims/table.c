#include "claims/table.h"

#include <inttypes.h>

#include "base/memory.h"
#include "claims/account.h"
#include "claims/b_file.h"
#include "claims/row_claims.h"
#include "text/cells.h"
#include "text/words.h"

static bool is_unexplained(const Heading *heading)
{
    return heading->role == ROLE_UNKNOWN && heading->aside == ASIDE_NONE;
}

/* The user has said what two columns under strange headings count. */
static void adopt_pair(Reader *reader)
{
    Table *table = &reader->table;
    Heading *headings = table->header.headings;
    if (table->header.width == 2 && table->definition.has_quantity &&
        is_unexplained(&headings[1]) &&
        (headings[0].role == ROLE_UNKNOWN || role_is_size(headings[0].role)) &&
        !reader->has_several_tables) {
        headings[0].role = headings[0].role == ROLE_UNKNOWN ? ROLE_INDEX : headings[0].role;
        headings[1].role = ROLE_VALUE;
    }
}

/* --quantity is about the one strange heading, where the table has sizes and no other column
 * counts that. */
static void adopt_lone_column(Reader *reader)
{
    Header *header = &reader->table.header;
    Heading *lone = NULL;
    size_t strange = 0;
    bool has_size = false;
    bool is_on_counts = !reader->has_several_tables;
    bool is_taken = !reader->request->has_quantity;
    for (Heading *heading = header->headings; heading < header->headings + header->width;
         heading++) {
        has_size |= role_is_size(heading->role);
        is_on_counts |= role_is_claim(heading->role);
        is_taken |= heading->role == ROLE_QUANTITY ? heading->quantity == reader->request->quantity
                                                   : role_is_claim(heading->role);
        if (is_unexplained(heading) && !span_is_empty(heading->text)) {
            lone = heading;
            strange++;
        }
    }
    if (strange == 1 && has_size && is_on_counts && !is_taken) {
        lone->role = ROLE_VALUE;
        account_note(reader, reader->table.form.line, "'%s' is taken for the %s of --quantity",
                     span_excerpt(lone->text).text, quantity_name(reader->request->quantity));
    }
}

ct_status table_open(Reader *reader, TableForm form, ct_error *error)
{
    account_close_table(reader);
    TRY(b_file_close(reader, error));
    Table *table = &reader->table;
    const Header *header = &table->header;
    table->form = form;
    table->rows = 0;
    table->unread_width = header->width;
    /* Where the table names its own drawing, a comment cannot confuse it. */
    bool names_itself = false;
    for (size_t i = 0; i < header->width; i++) {
        names_itself |= header->headings[i].role == ROLE_SEQUENCE;
    }
    TRY(definition_find(&table->definition, names_itself ? &(Titles){0} : &reader->titles,
                        reader->request, &reader->tree->text, form.line, error));
    if (!form.names_values) {
        buffer_reset(&reader->named);
        adopt_pair(reader);
        adopt_lone_column(reader);
    }
    table->has_claims = false;
    table->has_only_terms = true;
    for (size_t i = 0; i < header->width; i++) {
        table->has_claims |= role_is_claim(header->headings[i].role);
        table->has_only_terms &= header->width == 1 || header->headings[i].role == ROLE_SEQUENCE;
    }
    return CT_OK;
}

ct_status table_open_headless(Reader *reader, TableForm form, size_t width, ct_error *error)
{
    Header *header = &reader->table.header;
    header->width = width;
    header->headings[0] = heading_for(ROLE_INDEX, "index");
    header->headings[1] = heading_for(ROLE_SMALL_K, "k");
    header->headings[width - 1] = heading_for(ROLE_TERM, "a(n)");
    form.is_headless = true;
    return table_open(reader, form, error);
}

/* pandas and R give no name to the column of row labels.  Those are the sizes where there are no
 * others, unless they start as row numbers do. */
static void adopt_labels(Reader *reader, Span first)
{
    Header *header = &reader->table.header;
    Heading *labels = header->headings;
    if (!span_is_empty(labels->text) && !span_is_among(labels->text, "Unnamed: 0|#")) {
        return;
    }
    bool has_sizes = reader->request->sizes.count > 0;
    for (size_t i = 1; i < header->width; i++) {
        has_sizes |= role_is_size(header->headings[i].role);
    }
    const bool numbers_rows = span_is_among(first, "0|1|1:");
    if (has_sizes) {
        labels->role = numbers_rows ? ROLE_IGNORED : labels->role;
        labels->aside = labels->aside == ASIDE_NONE ? ASIDE_NUMBERS : labels->aside;
    } else if (!numbers_rows && looks_numeric(first)) {
        *labels = heading_for(ROLE_INDEX, "index");
    }
}

/* Whether the cell repeats what JSON says of the user's own drawing, as in "segments": 3. */
static bool is_trait(const Series *series, const Option *option, Span cell)
{
    Trait traits[FAMILY_MAX_TRAITS];
    for (size_t i = series->family->list_traits(traits, series); i-- > 0;) {
        char number[sizeof "18446744073709551615"];
        (void)snprintf(number, sizeof number, "%" PRIu64, traits[i].number);
        if (!series->family->is_named_whole && strcmp(traits[i].name, option->name) == 0) {
            return span_is(cell, traits[i].text != NULL ? traits[i].text : number);
        }
    }
    return false;
}

/* The role of this one cell.  A number under "chords" is no rule, for instance. */
static ct_status find_role(Role *role, const Reader *reader, const Heading *heading,
                           const Node *cell, ct_error *error)
{
    *role = heading->role;
    const Option *option = heading->option;
    const Series *given = &reader->request->series;
    if (*role == ROLE_OPTION && option_names_file(option) && given->family->options[0] != option &&
        strcmp(reader->table.form.format, "JSON") == 0) {
        return FAIL_ON(error, reader, cell->line,
                       "a file or recipe drew these counts: pass --%s %s", option->name,
                       option->value);
    }
    const bool takes_words = *role == ROLE_OEIS || (*role == ROLE_OPTION && option->value != NULL);
    if (takes_words && (looks_numeric(cell->text) || cell->kind != NODE_CELL)) {
        *role = ROLE_UNKNOWN;
    }
    return CT_OK;
}

/* A stretch of the row: all of it, unless the table goes on beside itself. */
typedef struct {
    RowKeys keys;
    size_t first;
    bool has_claim;
} Stretch;

static ct_status add_key(Reader *reader, Stretch *stretch, Node *const *cells, size_t column,
                         Node *cell, ct_error *error)
{
    const Heading *heading = &reader->table.header.headings[column];
    RowKeys *keys = &stretch->keys;
    bool is_repeat = keys->headings[heading->role].start != NULL && heading->role != ROLE_OPTION;
    for (size_t i = 0; i < keys->option_count; i++) {
        is_repeat |= keys->options[i].option == heading->option || i + 1 == ROW_MAX_OPTIONS;
    }
    if (is_repeat && !(stretch->has_claim && role_is_size(heading->role))) {
        return FAIL_ON(error, reader, reader->table.form.line,
                       "'%s' stands twice: write N for the sides and n for half of them",
                       span_excerpt(heading->text).text);
    }
    if (is_repeat) {
        TRY(row_claims_add(reader, cells, stretch->first, column, keys, error));
        *stretch = (Stretch){.keys.line = keys->line, .first = column};
    }
    keys->headings[heading->role] = heading->text;
    keys->cells[heading->role] = cell;
    keys->k_name = heading->k_name != NULL ? heading->k_name : keys->k_name;
    if (cell != NULL && heading->role == ROLE_OPTION) {
        keys->options[keys->option_count].option = heading->option;
        keys->options[keys->option_count++].cell = cell;
    }
    if (cell != NULL && cell->kind == NODE_CELL) {
        cell->is_used = true;
    }
    return CT_OK;
}

static ct_status add_cell(Reader *reader, Stretch *stretch, Node *const *cells, size_t column,
                          ct_error *error)
{
    const Heading *heading = &reader->table.header.headings[column];
    Node *cell = cells[column];
    cell = cell != NULL && cell->kind == NODE_CELL && is_missing(cell->text) ? NULL : cell;
    Role role = heading->role;
    TRY(cell == NULL ? CT_OK : find_role(&role, reader, heading, cell, error));
    if (cell != NULL && heading->role == ROLE_OPTION &&
        is_trait(&reader->request->series, heading->option, cell->text)) {
        node_use(cell);
    } else if (role_is_claim(role)) {
        stretch->has_claim = true;
        stretch->keys.has_term |= role == ROLE_TERM;
    } else if (role != ROLE_UNKNOWN && role != ROLE_IGNORED) {
        return add_key(reader, stretch, cells, column, cell, error);
    } else if (cell != NULL) {
        account_cell(reader, column, heading, cell);
    }
    return CT_OK;
}

ct_status table_add_row(Reader *reader, Node *const *cells, ct_error *error)
{
    Table *table = &reader->table;
    const Node *first = table->header.width == 0 ? NULL : cells[0];
    if (table->rows == 0 && table->header.width > 1 && first != NULL && !table->form.names_values) {
        adopt_labels(reader, first->text);
    }
    const uint32_t line = first == NULL ? table->form.line : first->line;
    Stretch stretch = {.keys.line = line};
    for (size_t i = 0; i < table->header.width; i++) {
        TRY(add_cell(reader, &stretch, cells, i, error));
    }
    TRY(row_claims_add(reader, cells, stretch.first, table->header.width, &stretch.keys, error));
    row_claims_describe(reader, line);
    table->rows++;
    return CT_OK;
}

ct_status table_add_cells(Reader *reader, Node *cells, size_t length, ct_error *error)
{
    const size_t width = reader->table.header.width;
    if (length > width && reader->table.has_claims) {
        return FAIL_ON(error, reader, cells[width].line,
                       "'%s' stands in column %zu of a table with %zu; a number with a comma in it "
                       "needs quotes",
                       span_excerpt(cells[length - 1].text).text, length, width);
    }
    Node *row[TABLE_MAX_WIDTH];
    for (size_t i = 0; i < width; i++) {
        row[i] = i < length ? &cells[i] : NULL;
    }
    return table_add_row(reader, row, error);
}

ct_status table_add_term(Reader *reader, Node *term, bool is_last, ct_error *error)
{
    if (!is_last && term->kind == NODE_CELL &&
        (span_is(term->text, "...") || span_is_empty(term->text))) {
        return FAIL_ON(error, reader, term->line,
                       "terms are left out here, so those after have no index");
    }
    return table_add_cells(reader, term, 1, error);
}

ct_status table_add_terms(Reader *reader, Span terms, uint32_t line, ct_error *error)
{
    const char separator = span_find(terms, ",") != NULL ? ',' : ' ';
    for (terms = span_trim(terms); !span_is_empty(terms); terms = span_trim(terms)) {
        Node term = {cell_take(&terms, separator, NULL), .line = line};
        TRY(table_add_term(reader, &term, span_is_empty(span_trim(terms)), error));
    }
    return CT_OK;
}
