/* A LaTeX source.  Each tabular is a table of rows, and a float is a table round its tabulars and
 * captions.  See docs/guide/audit.md, "LaTeX". */
#include "format/latex.h"
#include "base/memory.h"
#include "format/format.h"
#include "format/latex_macros.h"
#include "text/words.h"

enum {
    MAX_COLUMN_SPAN = 100,
    MAX_EXPANSION_DEPTH = 16,
    EXPANSION_ALLOWANCE = 1 << 20 /* bytes, besides four times those of the file */
};

/* In these lists, entry i names those that take i arguments which are not text. */
static const char *const TABULARS[] = {
    "tabu|longtabu",
    ("tabular|longtable|array|tblr|longtblr|talltblr|booktabs|longtabs|talltabs|supertabular|"
     "mpsupertabular|xtabular|NiceTabular|NiceArray|deluxetable"),
    "tabular*|tabularx|tabulary|xltabular|supertabular*|xtabular*|NiceTabular*|NiceTabularX"};
static const char *const DECORATIONS[] = {
    "hline|toprule|midrule|bottomrule|addlinespace|hdashline|footnotemark|endhead|endfirsthead|"
    "endfoot|endlastfoot|startdata|enddata|makecell|thead|shortstack|num|numprint|tablenum|"
    "nopagebreak|pagebreak|newpage|tableline|colrule|botrule",
    "cline|cmidrule|cdashline|hhline|Xhline|phantom|hphantom|vphantom|hspace|vspace|color|"
    "textcolor|colorbox|cellcolor|rowcolor|arrayrulecolor|label|cite|citep|citet|ref|footnote|"
    "tnote|TblrNote|noalign|textsuperscript|SetCell|SetRow|rowfont|raisebox|rotatebox|parbox",
    "rule|multirow|href|setlength|Xcline", "specialrule"};

static const char FLOATS[] = "table|table*|sidewaystable|wraptable";

/* These change how their text looks, or print nothing that could be read as a number. */
static const char STYLES[] =
    "textbf|textit|textrm|textsf|texttt|textsc|textsl|textup|textnormal|text|emph|underline|uline|"
    "mathbf|mathit|mathrm|mathsf|mathtt|mathcal|mathbb|boldsymbol|bm|pmb|boldmath|operatorname|"
    "bf|it|rm|sf|tt|sc|sl|em|cal|bfseries|itshape|rmfamily|sffamily|ttfamily|scshape|normalfont|"
    "tiny|scriptsize|footnotesize|small|normalsize|large|displaystyle|textstyle|scriptstyle|mbox|"
    "hbox|fbox|boxed|hl|ensuremath|colhead|tablehead|centering|raggedleft|raggedright|hfil|hfill|"
    "arraybackslash|strut|relax|protect|xspace|ignorespaces|unskip|left|right|lvert|rvert|vert|"
    "ldots|cdots|vdots|dots|ddots|dag|ddag|dagger|ddagger|ast|star|checkmark|smallskip|medskip|"
    "bigskip|textendash|textemdash|diagbox|backslashbox|oldstylenums|(|)|!|/|-|{|}|'|`|\"|^";
static const char BLANKS[] = ",|;|:| |\n|quad|qquad|enspace|thinspace|newline|linebreak";

typedef struct {
    size_t start, end; /* in the row's text */
    uint32_t line;
} CellBounds;

typedef struct {
    Tree *tree;
    Macros macros;
    const char *counted; /* how far the file's lines are counted */
    uint32_t line;
    uint32_t depth;   /* of the macros being expanded */
    size_t allowance; /* of bytes that they may still give */

    uint32_t tabulars, floats, formulas; /* how many of each are open */
    Buffer text;                         /* of the row, or of the line of running text */
    CellBounds cell, *cells;
    size_t cell_count, cell_capacity;
    size_t padding; /* the further columns that the cell spans */
} Source;

static bool recognises(Span content)
{
    while (!span_is_empty(content)) {
        const Span line = span_take_line(&content);
        const char *ampersand = span_find(line, "&");
        if (!span_starts_with(span_trim(line), "#") &&
            (span_find(line, "\\begin{") != NULL ||
             (ampersand != NULL && span_find((Span){ampersand, line.end}, "\\\\") != NULL))) {
            return true;
        }
    }
    return false;
}

/* How many arguments the lists give the name, or -1. */
static int arguments_of(Span name, const char *const *lists, size_t length)
{
    while (length > 0 && !span_is_among(name, lists[length - 1])) {
        length--;
    }
    return (int)length - 1;
}

static void skip_arguments(Span *rest, int count)
{
    (void)span_skip(rest, "*");
    (void)latex_take_group(rest, '[', ']');
    for (int i = 0; i < count; i++) {
        (void)latex_take_group(rest, '(', ')');
        rest->start = span_trim(*rest).start;
        (void)latex_take_group(rest, '[', ']');
        (void)latex_take_group(rest, '{', '}');
    }
}

static void emit(Source *source, Span piece)
{
    Buffer *text = &source->text;
    const bool is_first = text->length == source->cell.start;
    if (is_blank(*piece.start) && (is_first || text->bytes[text->length - 1] == ' ')) {
        return;
    }
    source->cell.line = is_first ? source->line : source->cell.line;
    buffer_add(text, is_blank(*piece.start) ? " " : piece.start, span_length(piece));
}

static ct_status end_cell(Source *source, bool ends_row, ct_error *error)
{
    TRY(RESERVE(source->cells, source->cell_capacity, source->cell_count + 1 + source->padding,
                error));
    for (size_t i = 0; i <= source->padding; i++) {
        source->cell.end = source->text.length;
        source->cells[source->cell_count++] = source->cell;
        buffer_print(&source->text, "%s", ends_row && i == source->padding ? "" : "&");
        source->cell = (CellBounds){source->text.length, .line = source->line};
    }
    source->padding = 0;
    return source->cell_count <= source->tree->limits.nodes
               ? CT_OK
               : FAIL_AT(error, CT_ERROR_LIMIT, &source->tree->text, source->line,
                         "the row has too many cells");
}

static Span cell_text(Span row, CellBounds cell)
{
    return span_trim((Span){row.start + cell.start, row.start + cell.end});
}

/* Outside a tabular, a number after '&' belongs to a table of an unknown kind. */
static bool is_stray_row(const Source *source, Span text)
{
    const char *ampersand = span_find(text, "&");
    return source->formulas == 0 && ampersand != NULL &&
           is_digit(ampersand[strspn(ampersand, "& ")]);
}

/* Ends the row, or the line of running text. */
static ct_status flush(Source *source, ct_error *error)
{
    TRY(end_cell(source, true, error));
    TRY(buffer_status(&source->text, error));
    Span text = span_of(buffer_text(&source->text));
    size_t count = source->cell_count;
    while (count > 0 && span_is_empty(cell_text(text, source->cells[count - 1]))) {
        count--;
    }
    TRY(count == 0 ? CT_OK : tree_keep(source->tree, &text, error));
    buffer_reset(&source->text);
    source->cell_count = source->cell.start = 0;
    Node node = {span_trim(text), source->cells[0].line, .kind = NODE_ROW, .separator = '&'};
    if (count == 0 || source->tabulars == 0) {
        node.kind = is_stray_row(source, text) ? NODE_CELL : NODE_REMARK;
        return count == 0 ? CT_OK : tree_add(source->tree, node, (Span){0}, error);
    }
    TRY(tree_open(source->tree, node, (Span){0}, error));
    for (size_t i = 0; i < count; i++) {
        const Node cell = {cell_text(text, source->cells[i]), .line = source->cells[i].line};
        TRY(tree_add(source->tree, cell, (Span){0}, error));
    }
    tree_close(source->tree);
    return CT_OK;
}

static ct_status open_table(Source *source, const char *what, ct_error *error)
{
    const Node table = {span_of(what), source->line, .kind = NODE_TABLE};
    return tree_open(source->tree, table, (Span){0}, error);
}

/* A tabular within another divides it, since the outer one only arranges the page. */
static ct_status change_tabular(Source *source, bool begins, ct_error *error)
{
    TRY(flush(source, error));
    if (source->tabulars > 0) {
        tree_close(source->tree);
    }
    source->tabulars = begins ? source->tabulars + 1 : MAX(source->tabulars, 1) - 1;
    return source->tabulars > 0 ? open_table(source, "LaTeX tabular", error) : CT_OK;
}

static ct_status read_verbatim(Source *source, Span name, Span *rest, ct_error *error)
{
    char closing[sizeof "\\end{lstlisting}"];
    (void)snprintf(closing, sizeof closing, "\\end{%.*s}", (int)span_length(name), name.start);
    const char *end = span_find(*rest, closing);
    Span text = {rest->start, end == NULL ? rest->end : end};
    rest->start = text.end;
    for (uint32_t number = source->line; !span_is_empty(text); number++) {
        const Node remark = {span_trim(span_take_line(&text)), number, .kind = NODE_REMARK,
                             .separator = span_is(name, "comment") ? '\0' : LATEX_VERBATIM};
        TRY(tree_add(source->tree, remark, (Span){0}, error));
    }
    return CT_OK;
}

static ct_status read_environment(Source *source, Span *rest, bool begins, ct_error *error)
{
    rest->start = span_trim(*rest).start;
    const Span name = latex_take_group(rest, '{', '}');
    const int arguments = arguments_of(name, TABULARS, LENGTH(TABULARS));
    if (arguments >= 0) {
        while (begins && arguments == 0 && !span_is_empty(*rest) && *rest->start != '{') {
            rest->start++; /* "to \linewidth" */
        }
        skip_arguments(rest, begins ? MAX(arguments, 1) : 0);
        return change_tabular(source, begins, error);
    }
    if (source->tabulars > 0) {
        return CT_OK;
    }
    TRY(flush(source, error));
    if (begins && span_is_among(name, "verbatim|lstlisting|minted|comment")) {
        return read_verbatim(source, name, rest, error);
    }
    if (span_find(name, "matrix") != NULL || span_find(name, "cases") != NULL ||
        span_find(name, "align") != NULL || span_starts_with(name, "eqnarray")) {
        source->formulas = begins ? source->formulas + 1 : MAX(source->formulas, 1) - 1;
    } else if (span_is_among(name, FLOATS) && begins) {
        source->floats++;
        return open_table(source, "LaTeX table", error);
    } else if (span_is_among(name, FLOATS) && source->floats > 0) {
        source->floats--;
        tree_close(source->tree);
    }
    return CT_OK;
}

static ct_status add_remark(Source *source, Span text, char kind, ct_error *error)
{
    const Node remark = {span_trim(text), source->line, .kind = NODE_REMARK, .separator = kind};
    return tree_add(source->tree, remark, (Span){0}, error);
}

static ct_status read_text(Source *source, Span rest, ct_error *error);

static ct_status expand(Source *source, const Macro *macro, Span *rest, ct_error *error)
{
    Buffer body = {0};
    span_skip_any(rest, " ");
    macro_expand(&body, macro, rest, source->allowance);
    Span text = span_of(buffer_text(&body));
    ct_status status = buffer_status(&body, error);
    if (status == CT_OK && body.length >= source->allowance) {
        status = FAIL_AT(error, CT_ERROR_LIMIT, &source->tree->text, source->line,
                         "the macros give too much text: write out \\%s",
                         span_excerpt(macro->name).text);
    }
    if (status == CT_OK) {
        source->allowance -= body.length + 1;
        status = tree_keep(source->tree, &text, error); /* definitions and remarks point into it */
    }
    buffer_clear(&body);
    TRY(status);
    source->depth++;
    status = read_text(source, text, error);
    source->depth--;
    return status;
}

static ct_status read_command(Source *source, Span *rest, ct_error *error)
{
    const Span name = latex_take_name(rest);
    const Macro *macro = macros_find(&source->macros, name);
    const int arguments = arguments_of(name, DECORATIONS, LENGTH(DECORATIONS));
    if (macro != NULL && macro->is_simple && source->depth < MAX_EXPANSION_DEPTH) {
        return expand(source, macro, rest, error);
    }
    if (latex_defines(name)) {
        return macros_define(&source->macros, name, rest, error);
    }
    if (span_is_among(name, "begin|end")) {
        return read_environment(source, rest, span_is(name, "begin"), error);
    }
    if (span_is_among(name, "\\|tabularnewline|cr")) {
        skip_arguments(rest, 0);
        return flush(source, error);
    }
    if (span_is_among(name, "caption|tablecaption")) {
        skip_arguments(rest, 0);
        return add_remark(source, latex_take_group(rest, '{', '}'), LATEX_CAPTION, error);
    }
    if (span_is(name, "multicolumn")) {
        const uint64_t columns = strtoul(latex_take_group(rest, '{', '}').start, NULL, 10);
        source->padding = MAX(MIN(columns, MAX_COLUMN_SPAN), 1) - 1;
        skip_arguments(rest, 1);
    } else if (span_is_among(name, "_|#|%|&") || span_is_among(name, BLANKS)) {
        emit(source, span_of(span_is_among(name, BLANKS) ? " "
                             : *name.start == '&'        ? "+"
                                                         : span_excerpt(name).text));
    } else if (macro == NULL && arguments >= 0) {
        skip_arguments(rest, arguments);
    } else if (macro != NULL || !span_is_among(name, STYLES)) {
        /* It stays as written, so that its cell is no number. */
        emit(source, (Span){name.start - 1, name.end});
        emit(source, span_of(" "));
    }
    return CT_OK;
}

static ct_status read_text(Source *source, Span rest, ct_error *error)
{
    while (!span_is_empty(rest)) {
        for (; source->depth == 0 && source->counted < rest.start; source->counted++) {
            source->line += *source->counted == '\n';
        }
        const char *at = rest.start++;
        if (*at == '\\') {
            TRY(read_command(source, &rest, error));
        } else if (*at == '%') {
            TRY(add_remark(source, span_take_line(&rest), LATEX_COMMENT, error));
        } else if (source->tabulars > 0 ? *at == '&' : *at == '\n') {
            TRY(*at == '&' ? end_cell(source, false, error) : flush(source, error));
        } else if (strchr("${}", *at) == NULL) {
            emit(source, *at == '~' ? span_of(" ") : (Span){at, at + 1});
        }
    }
    return CT_OK;
}

static ct_status read_source(Source *source, Span content, ct_error *error)
{
    /* Rows that were copied without their environment. */
    const bool is_fragment = span_find(content, "\\begin{") == NULL;
    TRY(is_fragment ? change_tabular(source, true, error) : CT_OK);
    TRY(read_text(source, content, error));
    if (source->tabulars > 0 && !is_fragment) {
        return FAIL_AT(error, CT_ERROR_INPUT, &source->tree->text,
                       text_line_at(&source->tree->text, content.end - 1),
                       "the file ends inside a tabular");
    }
    TRY(change_tabular(source, false, error));
    while (source->tree->depth > 1) {
        tree_close(source->tree);
    }
    return CT_OK;
}

static ct_status read_file(Tree *tree, Span content, ct_error *error)
{
    Source source = {tree, .counted = content.start, .line = 1,
                     .allowance = EXPANSION_ALLOWANCE + 4 * span_length(content)};
    const ct_status status = read_source(&source, content, error);
    macros_clear(&source.macros);
    buffer_clear(&source.text);
    free(source.cells);
    return status;
}

const Format FORMAT_LATEX = {"LaTeX", CONTENT_PLAIN, recognises, read_file};
