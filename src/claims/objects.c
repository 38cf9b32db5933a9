#include "claims/objects.h"

#include "base/memory.h"
#include "claims/account.h"
#include "claims/entry.h"
#include "claims/table.h"
#include "text/words.h"

enum {
    MAX_NAMED_LISTS = 64
};

typedef struct {
    Heading heading;
    Node *value;
    Node *next; /* where the value is a column: its cell for the next row */
} Member;

/* The members of an object, after those that it inherits from the objects around it. */
typedef struct {
    Reader *reader;
    TableForm form;
    Member *items;
    size_t count, capacity;
} Members;

static ct_status add_member(Members *members, Heading heading, Node *value, ct_error *error)
{
    if (members->count == TABLE_MAX_WIDTH) {
        return FAIL_ON(error, members->reader, members->form.line,
                       "the object has more than %d members", TABLE_MAX_WIDTH);
    }
    TRY(RESERVE(members->items, members->capacity, members->count + 1, error));
    members->items[members->count++] = (Member){heading, .value = value};
    return CT_OK;
}

static bool is_unread(const Member *member)
{
    return member->heading.role == ROLE_UNKNOWN || member->heading.role == ROLE_IGNORED;
}

/* An object of arrays: the sizes are a column, or there are none and a count is an array. */
static bool has_columns(const Members *members)
{
    bool has_size = false;
    bool has_array = false;
    for (const Member *member = members->items; member < members->items + members->count;
         member++) {
        if (role_is_size(member->heading.role) && member->value->kind != NODE_CELL) {
            return true;
        }
        has_size |= role_is_size(member->heading.role);
        has_array |= role_is_claim(member->heading.role) && member->value->kind == NODE_LIST &&
                     member->value->descendants > 0;
    }
    return has_array && !has_size;
}

static bool have_same_rows(const Tree *tree, Node *a, Node *b)
{
    Node *other = b + 1;
    FOR_CHILDREN (cell, a) {
        if (other == node_end(b) || !span_equals(node_name(tree, cell), node_name(tree, other))) {
            return false;
        }
        other = node_end(other);
    }
    return other == node_end(b);
}

/* Makes columns of the members that are lists, and gives their length. */
static ct_status open_columns(size_t *rows, Members *members, ct_error *error)
{
    const Member *first = NULL;
    for (Member *member = members->items; member < members->items + members->count; member++) {
        Node *value = member->value;
        if (is_unread(member) ||
            (value->kind == NODE_CELL && !role_is_claim(member->heading.role))) {
            continue;
        }
        first = first == NULL ? member : first;
        const Excerpt name = span_excerpt(member->heading.text);
        if (value->kind == NODE_CELL) {
            return FAIL_ON(error, members->reader, value->line,
                           "'%s' is not a plain list, with one value for each row", name.text);
        }
        if (!have_same_rows(members->reader->tree, value, first->value)) {
            return FAIL_ON(error, members->reader, value->line,
                           "'%s' does not have the same rows as '%s'", name.text,
                           span_excerpt(first->heading.text).text);
        }
        member->next = value + 1;
        *rows = node_child_count(value);
    }
    return CT_OK;
}

/* One row, or as many as the columns have.  The other members hold for every row. */
static ct_status add_rows(Members *members, ct_error *error)
{
    Reader *reader = members->reader;
    reader->table.header.width = members->count;
    for (size_t i = 0; i < members->count; i++) {
        reader->table.header.headings[i] = members->items[i].heading;
        members->items[i].next = NULL;
    }
    size_t rows = 1;
    TRY(has_columns(members) ? open_columns(&rows, members, error) : CT_OK);
    TRY(table_open(reader, members->form, error));
    for (size_t row = 0; row < rows; row++) {
        Node *cells[TABLE_MAX_WIDTH];
        for (size_t i = 0; i < members->count; i++) {
            Member *member = &members->items[i];
            cells[i] = is_unread(member) && row > 0 ? NULL : member->value;
            if (member->next == NULL) {
                continue;
            }
            cells[i] = member->next;
            member->next = node_end(member->next);
            if (span_is(cells[i]->text, "...") && row + 1 < rows) {
                return FAIL_ON(error, reader, cells[i]->line, "terms are left out here");
            }
        }
        TRY(table_add_row(reader, cells, error));
    }
    return CT_OK;
}

static ct_status read_object(Members *members, Node *object, ct_error *error);

static ct_status read_nested(Members *members, Node *value, ct_error *error)
{
    if (value->kind == NODE_OBJECT) {
        return read_object(members, value, error);
    }
    FOR_CHILDREN (object, value) {
        if (object->kind != NODE_OBJECT) {
            return FAIL_ON(error, members->reader, object->line,
                           "expected an object, such as {\"sides\": 8, \"tiles\": 25}");
        }
        TRY(read_object(members, object, error));
    }
    return CT_OK;
}

/* Under another name, such as "seconds", an object's "tiles" need not be a count. */
static bool holds_results(const Tree *tree, const Node *member)
{
    return node_holds_objects(member) &&
           span_is_among(node_name(tree, member), "results|result|counts|data|rows|records|table");
}

/* As in {"6": 6, "8": 25} or {"8": {"tiles": 25}}. */
static ct_status read_by_size(Members *members, Node *object, Heading counts, ct_error *error)
{
    const size_t inherited = members->count;
    FOR_CHILDREN (value, object) {
        Node size = {node_name(members->reader->tree, value), .line = value->line};
        TRY(add_member(members, heading_for(ROLE_INDEX, "index"), &size, error));
        if (node_holds_objects(value)) {
            TRY(read_nested(members, value, error));
        } else {
            TRY(add_member(members, counts, value, error));
            TRY(add_rows(members, error));
        }
        members->count = inherited;
    }
    return CT_OK;
}

/* Whether the member is a column by size, as in {"tiles": {"6": 6, "8": 25}}.  Names from 0 or 1 on
 * only number the rows, and those under "crossings" are classes. */
static bool is_column_by_size(const Reader *reader, const Heading *heading, const Node *value)
{
    const Span first = value->descendants == 0 ? span_of("") : node_name(reader->tree, value + 1);
    return heading->role == ROLE_QUANTITY && !heading_takes_list(heading) &&
           heading->quantity != QUANTITY_CROSSINGS && looks_numeric(first) &&
           !span_is_among(first, "0|1");
}

static ct_status read_by_name(Members *members, Node *object, ct_error *error)
{
    Reader *reader = members->reader;
    Node *results = NULL;
    bool has_size = false;
    FOR_CHILDREN (value, object) {
        results = holds_results(reader->tree, value) ? value : results;
        has_size |=
            role_is_size(heading_read(reader->glossary, node_name(reader->tree, value)).role);
    }
    const bool is_search = results != NULL && entry_is_one(reader, results + 1);
    size_t kept = members->count;
    FOR_CHILDREN (value, object) {
        Heading heading = heading_read(reader->glossary, node_name(reader->tree, value));
        if (holds_results(reader->tree, value)) {
            continue;
        }
        if (!has_size && members->count == 0 && is_column_by_size(reader, &heading, value)) {
            TRY(read_by_size(members, value, heading, error));
            continue;
        }
        /* Beside "results", "count" may say how many there are. */
        if (results != NULL && heading.role == ROLE_VALUE) {
            const bool is_length =
                is_digit(span_first(value->text)) &&
                strtoul(value->text.start, NULL, 10) == node_child_count(results);
            heading.role = ROLE_UNKNOWN;
            heading.aside = is_length || is_search ? ASIDE_NUMBERS : ASIDE_NONE;
        }
        TRY(add_member(members, heading, value, error));
    }
    TRY(add_rows(members, error));
    /* The objects within inherit the sizes and the drawing. */
    for (size_t i = kept; i < members->count; i++) {
        if (!is_unread(&members->items[i]) && !role_is_claim(members->items[i].heading.role)) {
            members->items[kept++] = members->items[i];
        }
    }
    members->count = kept;
    FOR_CHILDREN (value, object) {
        TRY(holds_results(reader->tree, value) ? read_nested(members, value, error) : CT_OK);
    }
    return CT_OK;
}

static ct_status read_object(Members *members, Node *object, ct_error *error)
{
    if (entry_is_one(members->reader, object)) {
        return entry_read(members->reader, object, error);
    }
    const size_t inherited = members->count;
    bool is_by_size = true;
    FOR_CHILDREN (value, object) {
        is_by_size = is_by_size && looks_numeric(node_name(members->reader->tree, value));
    }
    members->form = (TableForm){object->separator == '>' ? "rules" : "JSON", object->line,
                                .names_values = true};
    const ct_status status =
        is_by_size ? read_by_size(members, object, heading_for(ROLE_TERM, "a(n)"), error)
                   : read_by_name(members, object, error);
    members->count = inherited;
    return status;
}

ct_status object_read(Reader *reader, Node *object, ct_error *error)
{
    Members members = {.reader = reader};
    TRY(RESERVE(members.items, members.capacity, 1, error));
    const ct_status status = read_object(&members, object, error);
    free(members.items);
    return status;
}

ct_status named_lists_read(Reader *reader, const PageLine **at, const PageLine *end,
                           ct_error *error)
{
    Member lists[MAX_NAMED_LISTS];
    Members members = {reader, {"list", .line = (*at)->node->line}, .items = lists};
    bool has_size = false;
    bool has_claim = false;
    const PageLine *after = *at;
    for (const PageLine *line = *at; line < end && members.count < MAX_NAMED_LISTS; line++) {
        if (line->kind == LINE_COMMENT && !announces_table(line->text)) {
            continue;
        }
        const Heading heading = heading_read(reader->glossary, node_name(reader->tree, line->node));
        const bool is_size = role_is_size(heading.role);
        const bool is_aside = heading.aside >= ASIDE_NUMBERS && !span_is(heading.text, "table") &&
                              !span_is(heading.text, "row");
        if (line->kind != LINE_VALUE || !node_is_flat_list(line->node) ||
            (is_size ? has_size && has_claim : !role_is_claim(heading.role) && !is_aside)) {
            break;
        }
        has_size |= is_size;
        has_claim |= role_is_claim(heading.role);
        lists[members.count++] = (Member){heading, .value = line->node};
        after = line + 1;
    }
    if (has_size && !has_claim) {
        return FAIL_ON(error, reader, members.form.line,
                       "these sizes need a list of counts after them, such as tiles = [6, 25]");
    }
    /* Alone, "v" is any vector. */
    if (members.count == 0 ||
        (members.count == 1 && span_length(lists[0].heading.text) == 1 && has_claim)) {
        return CT_OK;
    }
    if (!has_size && reader->request->sizes.count == 0) {
        members.count = 1;
        after = *at + 1;
    }
    for (; *at < after; ++*at) {
        account_comment(reader, (*at)->node);
    }
    return add_rows(&members, error);
}
