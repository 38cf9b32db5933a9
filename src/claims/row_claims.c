#include "claims/row_claims.h"

#include "base/memory.h"
#include "claims/account.h"
#include "family/families.h"
#include "text/words.h"

enum {
    RECENT_GROUPS = 64
};

static bool groups_equal(const ClaimGroup *a, const ClaimGroup *b)
{
    return a->quantity == b->quantity && a->sequence == b->sequence && a->running == b->running &&
           a->series.index == b->series.index &&
           a->series.has_conventions == b->series.has_conventions &&
           series_draw_alike(&a->series, &b->series);
}

static ct_status keep_group(uint32_t *number, Audit *audit, ClaimGroup group, ct_error *error)
{
    const size_t count = audit->group_count;
    for (size_t i = count; i > 0 && count - i < RECENT_GROUPS; i--) {
        if (groups_equal(&audit->groups[i - 1], &group)) {
            *number = (uint32_t)(i - 1);
            return CT_OK;
        }
    }
    TRY(RESERVE(audit->groups, audit->group_capacity, count + 1, error));
    const char *text = series_text(&group.series);
    TRY(COPY_TEXT(group.text, text == NULL ? "" : text, error));
    group.series.text = text == NULL ? NULL : group.text;
    group.series.fixed = 0;
    audit->groups[audit->group_count++] = group;
    *number = (uint32_t)count;
    return CT_OK;
}

void row_claims_describe(Reader *reader, uint32_t line)
{
    Table *table = &reader->table;
    if (table->counted.length > 0) {
        account_note(reader, table->rows == 0 ? table->form.line : line, "%s%s of %s: %s",
                     table->form.is_sideways ? "sideways " : "", table->form.format,
                     buffer_text(&table->counted), buffer_text(&table->manner));
    }
    buffer_reset(&table->counted);
}

/* Columns that are read alike share one note. */
static void describe(Reader *reader, Buffer *manner, const Definition *definition,
                     const Claim *claim)
{
    Table *table = &reader->table;
    const Series series = claim_series(reader->audit, claim);
    buffer_print(manner, "drawing ");
    const ClaimGroup *group = &reader->audit->groups[claim->group];
    if (group_has_terms(group)) {
        buffer_print(manner, "%s", group->sequence->drawing);
    } else if (series_has_sizes(&series)) {
        series_spell(manner, &series);
    } else {
        buffer_print(manner, "--%s%s", series.family->options[0]->name,
                     series.extended ? " --extend" : "");
    }
    const Sequence *sequence = definition->sequence;
    buffer_print(manner, " (%s%s%s%s%s)", sequence == NULL ? "" : sequence->id,
                 sequence == NULL ? "" : ", ", definition->source,
                 definition->overruled.text[0] == '\0' ? "" : ", although the file names ",
                 definition->overruled.text);
    if (strcmp(buffer_text(manner), buffer_text(&table->manner)) != 0) {
        row_claims_describe(reader, claim->line);
        buffer_reset(&table->manner);
        buffer_print(&table->manner, "%s", buffer_text(manner));
    }
    const char *name = group_quantity_name(group);
    if (strstr(buffer_text(&table->counted), name) == NULL || !quantity_is_table(group->quantity)) {
        buffer_print(&table->counted, "%s%s", table->counted.length == 0 ? "" : ", ", name);
    }
}

/* The last claim closes a list.  This puts one of the list's entries before it. */
static ct_status add_class(Reader *reader, Span class_k, const Node *value, ct_error *error)
{
    Claim *closer = NULL;
    TRY(audit_add_claim(&closer, reader->audit, error));
    Claim *claim = closer - 1;
    claim_copy_drawing(closer, claim);
    closer->closes_list = true;
    closer->listed = claim->listed + 1;
    claim->closes_list = false;
    const Text *text = &reader->tree->text;
    TRY(integer_read(claim->class_k, &claim->rounding, &(Node){class_k, .line = value->line},
                     reader->marks, text, error));
    return integer_read(claim->claimed, &claim->rounding, value, reader->marks, text, error);
}

static Span take_list_word(Span *rest)
{
    static const char punctuation[] = "{}\"', \t\n";
    span_skip_any(rest, punctuation);
    const Span word = span_up_to(*rest, ":{}\"', \t\n");
    rest->start = word.end;
    span_skip_any(rest, punctuation);
    return word;
}

/* An object, or a cell such as "2:288 3:108". */
static ct_status read_classes(Reader *reader, Node *list, ct_error *error)
{
    FOR_CHILDREN (entry, list) {
        TRY(add_class(reader, node_name(reader->tree, entry), entry, error));
    }
    Span rest = list->kind != NODE_CELL || span_is(list->text, "-") ? span_of("") : list->text;
    for (Span class_k = take_list_word(&rest); !span_is_empty(class_k) || !span_is_empty(rest);
         class_k = take_list_word(&rest)) {
        const Node value = {span_skip(&rest, ":") ? take_list_word(&rest) : span_of(""),
                            .line = list->line};
        if (span_is_empty(class_k) || span_is_empty(value.text)) {
            return FAIL_ON(error, reader, list->line, "'%s' is not a list such as 2:288 3:108",
                           span_excerpt(list->text).text);
        }
        TRY(add_class(reader, class_k, &value, error));
    }
    return CT_OK;
}

/* JSON gives the multiplicities under "crossings". */
static bool holds_classes(const Heading *heading, const Node *cell)
{
    const bool is_table = heading_takes_list(heading);
    if (!is_table && !(heading->role == ROLE_QUANTITY && heading->quantity == QUANTITY_CROSSINGS)) {
        return false;
    }
    return cell->kind != NODE_CELL
               ? cell->kind == NODE_OBJECT || cell->descendants == 0
               : span_find(cell->text, ":") != NULL || span_starts_with(cell->text, "{") ||
                     (is_table && span_is(cell->text, "-"));
}

static ct_status choose_quantity(Quantity *quantity, const Reader *reader,
                                 const Definition *definition, const Heading *heading,
                                 const RowKeys *keys, ct_error *error)
{
    const Node *named = keys->cells[ROLE_QUANTITY_NAME];
    if (heading->role == ROLE_QUANTITY) {
        *quantity = heading->quantity;
    } else if (named != NULL) {
        const Heading meaning = heading_read(reader->glossary, named->text);
        *quantity = meaning.quantity;
        if (meaning.role != ROLE_QUANTITY || meaning.class_k != 0) {
            return FAIL_ON(error, reader, named->line, "'%s' names no known count",
                           span_excerpt(named->text).text);
        }
    } else if (definition->has_quantity) {
        *quantity = definition->quantity;
    } else {
        return FAIL_ON(error, reader, keys->line,
                       "nothing says what these numbers count: pass --oeis, or --quantity with "
                       "the drawing");
    }
    return CT_OK;
}

static ct_status add_claim(Reader *reader, Buffer *manner, Definition definition,
                           const Heading *heading, Node *cell, RowKeys *keys, ct_error *error)
{
    Audit *audit = reader->audit;
    const Text *text = &reader->tree->text;
    keys->line = cell->line;
    if (heading->sequence != NULL) {
        definition = definition_of_sequence(heading->sequence, "from the heading");
        TRY(definition_check(&definition, reader->request, text, cell->line, error));
    }
    ClaimGroup group = {.series = definition.series};
    TRY(choose_quantity(&group.quantity, reader, &definition, heading, keys, error));
    Claim *claim = NULL;
    TRY(audit_add_claim(&claim, audit, error));
    claim->line = cell->line;
    claim->sheet = reader->sheet;
    claim->closes_list = holds_classes(heading, cell);
    if (claim->closes_list && !quantity_is_table(group.quantity)) {
        group.quantity = QUANTITY_CROSSINGS_BY_CHORDS;
    }
    fmpz_set_ui(claim->class_k, heading->class_k);
    buffer_reset(manner);
    TRY(row_size_find(claim, &group, manner, keys, &definition, reader, error));
    const size_t known = audit->group_count;
    TRY(keep_group(&claim->group, audit, group, error));
    if (audit->group_count > known ||
        (reader->table.rows == 0 && !reader->table.form.names_values)) {
        describe(reader, manner, &definition, claim);
    }
    return claim->closes_list
               ? read_classes(reader, cell, error)
               : integer_read(claim->claimed, &claim->rounding, cell, reader->marks, text, error);
}

/* Applies the row's own A-number. */
static ct_status read_sequence(Definition *definition, const Reader *reader, const Node *cell,
                               ct_error *error)
{
    const Sequence *sequence = heading_read(NULL, cell->text).sequence;
    if (sequence == NULL) {
        return FAIL_ON(error, reader, cell->line,
                       "'%s' is not among the sequences that cyclotile list shows",
                       span_excerpt(cell->text).text);
    }
    *definition = definition_of_sequence(sequence, "from the row");
    return definition_check(definition, reader->request, &reader->tree->text, cell->line, error);
}

/* The row's options.  A flag that is false is left out, and taken off the series. */
static ct_status list_settings(ct_setting *settings, Series *series, Reader *reader,
                               const RowKeys *keys, ct_error *error)
{
    for (size_t i = 0; i < keys->option_count; i++) {
        const Option *option = keys->options[i].option;
        Span value = keys->options[i].cell->text;
        if (option->value != NULL) {
            TRY(tree_keep(reader->tree, &value, error));
            *settings++ = (ct_setting){option->name, value.start};
        } else if (span_is_among(value, "true|yes|1")) {
            *settings++ = (ct_setting){option->name, NULL};
        } else if (span_is_among(value, "false|no|0")) {
            series->extended &= option != &OPTION_EXTEND;
        } else {
            return FAIL_ON(error, reader, keys->options[i].cell->line,
                           "'%s' is neither true nor false", span_excerpt(value).text);
        }
    }
    return CT_OK;
}

/* Applies the row's own options.  The definition then borrows from `parsed`. */
static ct_status read_options(Definition *definition, Series *parsed, Reader *reader,
                              const RowKeys *keys, ct_error *error)
{
    const Series before = definition->series;
    Series *series = &definition->series;
    ct_setting settings[ROW_MAX_OPTIONS + 1] = {{0}};
    TRY(list_settings(settings, series, reader, keys, error));
    if (families_need_file(settings)) {
        return FAIL_ON(error, reader, keys->line,
                       "this row names a file, which is not opened: pass --%s FILE, and take the "
                       "name out",
                       families_choose(settings)->options[0]->name);
    }
    ct_error cause;
    const ct_status status = families_amend(series, parsed, settings, &cause);
    if (status != CT_OK) {
        return FAIL_AT(error, status, &reader->tree->text, keys->line, "%s", cause.message);
    }
    if (!series->family->is_named_whole) {
        return series->extended == before.extended
                   ? CT_OK
                   : FAIL_ON(error, reader, keys->line, "%s --extend",
                             series->extended ? "the lines are extended: pass"
                                              : "the lines are not extended: leave out");
    }
    /* Such rows come from count, which prints the conventional first terms of sequences. */
    series->has_conventions |= reader->table.form.names_values && parsed->text != NULL;
    definition->sequence = series_draw_alike(series, &before) ? definition->sequence : NULL;
    definition->source = "from the row";
    return definition_check(definition, reader->request, &reader->tree->text, keys->line, error);
}

ct_status row_claims_add(Reader *reader, Node *const *cells, size_t first, size_t end,
                         RowKeys *keys, ct_error *error)
{
    Definition definition = reader->table.definition;
    const Node *id = keys->cells[ROLE_OEIS];
    TRY(id == NULL ? CT_OK : read_sequence(&definition, reader, id, error));
    Series parsed = {0};
    Buffer manner = {0};
    ct_status status =
        keys->option_count == 0 ? CT_OK : read_options(&definition, &parsed, reader, keys, error);
    for (size_t i = first; status == CT_OK && i < end; i++) {
        const Heading *heading = &reader->table.header.headings[i];
        Node *cell = cells[i];
        if (cell == NULL || !role_is_claim(heading->role)) {
            continue;
        }
        if (cell->kind != NODE_CELL || !is_missing(cell->text) || holds_classes(heading, cell)) {
            status = add_claim(reader, &manner, definition, heading, cell, keys, error);
        } else if (!span_is_empty(cell->text)) {
            account_note(reader, cell->line, "'%s' claims nothing", span_excerpt(cell->text).text);
        }
        node_use(cell);
    }
    reader->sizes_used += keys->takes_size;
    series_clear(&parsed);
    buffer_clear(&manner);
    return status;
}
