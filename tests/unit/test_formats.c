/* The trees of JSON, HTML, workbooks and SVG, their limits, and the formats that are only named. */
#include <pthread.h>
#include <unistd.h>

#include "base/memory.h"
#include "format/formats.h"
#include "workbooks.h"

#define SVG(shapes) "<svg>" shapes "</svg>"
#define ROWS(rows) "<sheetData>" rows "</sheetData>"
#define ODS_ROW(cells) "<t:table t:name='S'><t:table-row>" cells "</t:table-row></t:table>"

static const TreeLimits LIMITS = {.bytes = 1 << 20, .line = 1 << 10, .nodes = 1 << 16};

/* A row is (a|b), a remark <a>, a list head[a|b], and a stored number ends in '!'. */
static void outline(Buffer *out, const Tree *tree, Node *parent)
{
    FOR_CHILDREN (node, parent) {
        static const char *const BRACKETS[][2] = {{"", ""},   {"<", ">"}, {"(", ")"},
                                                  {"[", "]"}, {"[", "]"}, {"{", "}"}};
        const Span name = node_name(tree, node);
        const bool has_head = node->kind == NODE_LIST;
        const bool has_text = node->kind == NODE_CELL || node->kind == NODE_REMARK;
        buffer_print(out, "%s%s%.*s%s%.*s%s%.*s%s", node == parent + 1 ? "" : "|",
                     node->after_gap ? "/" : "", (int)span_length(name), name.start,
                     span_is_empty(name) ? "" : "=", has_head ? (int)span_length(node->text) : 0,
                     node->text.start, BRACKETS[node->kind][0],
                     has_text ? (int)span_length(node->text) : 0, node->text.start,
                     node->is_stored ? "!" : "");
        outline(out, tree, node);
        buffer_print(out, "%s", BRACKETS[node->kind][1]);
    }
}

static void add_notice(void *out, const char *message)
{
    buffer_print(out, " %s", message);
}

/* The format, the outline and the notices; or the error. */
static Buffer describe(const char *bytes, size_t size)
{
    Buffer out = {0};
    Tree tree;
    ct_error error;
    if (formats_read(&tree, bytes, size, "f", LIMITS, &error) == CT_OK) {
        buffer_print(&out, "%s ", tree.format);
        outline(&out, &tree, tree.nodes);
        tree_warn(&tree, (Warner){add_notice, &out});
    } else {
        buffer_print(&out, "refused %s", error.message);
    }
    tree_clear(&tree);
    return out;
}

static void bytes_give(const char *bytes, size_t size, const char *expected, bool is_refused)
{
    Buffer found = describe(bytes, size);
    if (is_refused != (strncmp(found.bytes, "refused f:", 10) == 0) ||
        strstr(found.bytes, expected) == NULL) {
        fail_msg("%.300s\ngave %s\nnot  %s", bytes, found.bytes, expected);
    }
    buffer_clear(&found);
}

static void gives(const char *text, const char *expected)
{
    bytes_give(text, strlen(text), expected, false);
}

static void refuses(const char *text, const char *expected)
{
    bytes_give(text, strlen(text), expected, true);
}

static void is_not(const char *format, const char *text)
{
    Buffer found = describe(text, strlen(text));
    if (strncmp(found.bytes, format, strlen(format)) == 0) {
        fail_msg("%s\ngave %s", text, found.bytes);
    }
    buffer_clear(&found);
}

static void repeat(Buffer *out, const char *text, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_add(out, text, strlen(text));
    }
}

static void test_json(void **state)
{
    (void)state;
    gives("{\"a\": [1.10, 123456789012345678901234567890, null, true], \"b\": \"\\u22125\\u0000\"}",
          "JSON {a=[1.10|123456789012345678901234567890||true]|b=-5?}");
    gives("\xef\xbb\xbf[\"12” pipe\", 1]\r\n\r\n[\"6” pipe\"]", "JSON [12\" pipe|1]|/[6\" pipe]");
    const char *const others[] = {"",        "3 6\n4 25\n", "[1] 0 0 1", "[0, 0] [1, 1]", "[NaN]",
                                  "[1, 2,]", "[1]\n5",      "[1]\n\"a",  "[1]\n[2",       "7"};
    for (size_t i = 0; i < LENGTH(others); i++) {
        is_not("JSON", others[i]);
    }
    Buffer deep = {0};
    repeat(&deep, "[\n", 65);
    repeat(&deep, "]", 65);
    refuses(deep.bytes, "f:65: lists are nested more than 64 deep");
    buffer_clear(&deep);
}

static void test_html(void **state)
{
    (void)state;
    gives("<h1>All <b>diagonals</b></h1><script>x = 1</script><TABLE><caption>Table 1</caption>"
          "<tr><th>N<th>Number of<br>tiles<tr><td>28<td><b>5</b>&nbsp;265<td></TABLE>end",
          "HTML <All diagonals>|[<Table 1>|(N|Number of tiles)|(28|5 265)]|<end>");
    gives("<table><tr><td rowspan=2>7<td colspan=2>a<td>b<tr><td>c<tr></tr><tr><td>d</table>",
          "[(7|a||b)|(7|c)|/(d)]");
    gives("<table><td>10<sup>3</sup>4<td>5<br>265<td><del>1</del>2<td><span hidden>0</span>7"
          "<td><img alt=81><td>< 5<td><pre>9</pre></table>",
          "[(10^3 & 4|5 & 265|~1~2|~0~7|[img 81]|< 5|9)]");
    gives("<table><tr><td>a<table><tr><td>1</table></td><td>b</table>", "[(a|b)]|[(1)]");
    gives("<html><body></body></html>\n<table><tr><td>1</table>", "[(1)]");
    gives("<meta charset=latin1><table><tr><td>−5 é</table>", "[(-5 é)]");
    gives("<html><p>a</p><pre>\n7 <b>50</b>\n8 80</pre>", "(7|50)|(8|80)");
    gives("<p>a</p>\n\n| 7 | 51 |\n\n<table></table>", "7|51)");
    gives("<h1>a</h1>\n<pre>1</pre>\n<h1>b</h1>\n<pre>2</pre>", "<a>|/(1)|<b>|/(2)");
    gives("# a\n7 51\n<table><td>1</table>\n8 80", "HTML <a>|(7|51)|[(1)]|/(8|80)");
    refuses("<html>\n<tr><td>1</td></tr>", "f:2: this <tr> stands outside any table");
    is_not("HTML", "<|a -> 1|> <table>");
    is_not("HTML", "N tiles\n7 50\n<table>");
    Buffer page = {0};
    buffer_print(&page, "<table><tr>");
    repeat(&page, "<td colspan=1000>", 17);
    refuses(page.bytes, "the limit of 16384 columns");
    buffer_reset(&page);
    buffer_print(&page, "<html>");
    repeat(&page, "<div>", 64);
    refuses(page.bytes, "elements are nested more than 64 deep");
    buffer_clear(&page);
}

static void xlsx_gives(const char *sheet, const char *expected, bool is_refused)
{
    Buffer file = {0};
    write_xlsx(
        &file, sheet, "<x:sheetData><x:row><x:c><x:v>9</x:v></x:c></x:row></x:sheetData>",
        "<si><t>N</t></si><si><r><t>ti</t></r><r><t>les_x000D_</t></r><rPh><t>x</t></rPh></si>"
        "<si><r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>3</t></r></si>");
    bytes_give(file.bytes, file.length, expected, is_refused);
    buffer_clear(&file);
}

static void test_xlsx(void **state)
{
    (void)state;
    xlsx_gives(ROWS("<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>"
                    "<row r='4'><c r='B4' t='inlineStr'><is><t>a</t></is></c><c r='D4'><v>630</v>"
                    "</c><c r='AA4' s='1'/></row>"),
               "workbook One=[(N|tiles|10^3)|/(|a||630!)]|Q&A=[(9!)]", false);
    xlsx_gives(
        ROWS("<row><c s='1'><v>45000</v></c><c s='2'><v>1</v></c><c s='3'><v>7</v></c>"
             "<c t='d'><v>2024-01-05</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c></row>"),
        "(#DATE(45000)|#DATE(1)|7!|#DATE(2024-01-05)|TRUE|#N/A)", false);
    xlsx_gives(ROWS("<row><c><f>A2</f><v>5</v></c><c t='str'><f>A2</f><v/></c><c><f>A2</f><v/></c>"
                    "<c><f>A2</f><v>0</v></c></row>"),
               "(5!||#FORMULA(no value is saved in row 1)|#FORMULA(", false);
    xlsx_gives(ROWS("<row><c><v>1.1000000000000001</v></c><c><v>0.33333333333333331</v></c>"
                    "<c><v>1.2345678901234501E+18</v></c></row>"),
               "(1.1!|0.33333333333333331!|1.2345678901234501E+18!)", false);
    xlsx_gives(ROWS("<row><c><v>1</v></c><c><v>2</v></c></row><row r='3'><c "
                    "r='B3'><v>3</v></c></row>") "<mergeCells><mergeCell ref='A1:A4'/><mergeCell "
                                                 "ref='B1:C1'/></mergeCells>",
               "[(1!|2!)|(1!)|(1!|3!)|(1!)]", false);
    xlsx_gives(ROWS("<row><c t='s'><v>3</v></c></row>"), "a string that is not there", true);
    xlsx_gives(ROWS("<row r='2'/><row r='2'/>"), "rows are out of order", true);
    xlsx_gives(ROWS("<row><c r='B1'/><c r='B1'/></row>"), "cells are out of order", true);
    xlsx_gives("<sheetData>", "f: xl/worksheets/b.xml:1: the XML is damaged", true);
}

static void ods_gives(const char *tables, const char *expected, bool is_refused)
{
    Buffer file = {0};
    write_ods(&file, tables);
    bytes_give(file.bytes, file.length, expected, is_refused);
    buffer_clear(&file);
}

static void test_ods(void **state)
{
    (void)state;
    ods_gives(
        "<t:table t:name='A'><t:table-header-rows><t:table-row><t:table-cell "
        "t:number-rows-spanned='3'><o:annotation><x:p>1</x:p></o:annotation><x:p>a<x:s/>b</x:p>"
        "</t:table-cell></t:table-row></t:table-header-rows><t:table-row "
        "t:number-rows-repeated='2'><t:covered-table-cell/><t:table-cell o:value-type='float' "
        "o:value='1281' t:number-columns-repeated='2'><x:p>1,281</x:p></t:table-cell>"
        "<t:table-cell t:number-columns-repeated='16381'/></t:table-row><t:table-row "
        "t:number-rows-repeated='1048573'><t:table-cell/></t:table-row></t:table>" ODS_ROW(
            "<t:table-cell><x:p>10<x:span>3</x:span></x:p></t:table-cell>"),
        "workbook A=[(a b)|(a b|1281!|1281!)|(a b|1281!|1281!)]|S=[(10 & 3)]", false);
    ods_gives(ODS_ROW("<t:table-cell o:value-type='date' o:date-value='2024-01-05'><x:p>5</x:p>"
                      "</t:table-cell><t:table-cell o:value-type='float' o:value='0'><x:p>#DIV/0!"
                      "</x:p></t:table-cell><t:table-cell t:formula='of:=1+1'/>"),
              "(#DATE(2024-01-05)|#DIV/0!|#FORMULA(no value", false);
    ods_gives(ODS_ROW("<t:table-cell o:value='1' t:number-columns-repeated='99999999999'/>"),
              "the limit of 16384 columns", true);
    ods_gives("<t:table><t:table-row t:number-rows-repeated='1000000'><t:table-cell o:value='1'/>"
              "</t:table-row></t:table>",
              "the limit of 65536 rows and cells", true);
}

static void test_archives(void **state)
{
    (void)state;
    Buffer file = {0};
    Buffer large = {0};
    repeat(&large, "<row/>", 200000);
    write_xlsx(&file, large.bytes, "", "");
    assert_true(file.length < 10000);
    bytes_give(file.bytes, file.length, "unpacked, the workbook is larger than the limit", true);
    buffer_reset(&large);
    buffer_print(&large, "<t:table><t:table-row t:number-rows-repeated='2000'><t:table-cell><x:p>");
    repeat(&large, "a", 1000);
    buffer_print(&large, "</x:p></t:table-cell></t:table-row></t:table>");
    ods_gives(large.bytes, "with its repeated and merged cells, the file passes the limit", true);

    write_zip(&file, (const char *const[]){"content.xml", "<a>1</a>", NULL});
    bytes_give(file.bytes, file.length, "an OpenDocument file, but no spreadsheet", true);
    bytes_give(file.bytes, file.length - 30, "cut short", true);
    file.bytes[30 + strlen("content.xml") + 3] ^= 1;
    bytes_give(file.bytes, file.length, "cannot be unpacked", true);
    const char *const names[][2] = {{"word/document.xml", "docx"},
                                    {"geogebra.xml", "GeoGebra"},
                                    {"xl/workbook.bin", "xlsb"},
                                    {"a.csv", "a zip archive"}};
    for (size_t i = 0; i < LENGTH(names); i++) {
        write_zip(&file, (const char *const[]){names[i][0], "x", NULL});
        bytes_give(file.bytes, file.length, names[i][1], true);
    }
    buffer_clear(&file);
    buffer_clear(&large);
}

static void test_svg_shapes(void **state)
{
    (void)state;
    gives("<?xml version='1.0'?><!-- <a> --><s:svg xmlns:s='urn:s'><s:line x2='.1' "
          "y2='1in'/></s:svg>",
          "SVG Line[[0|0]|[0.1|96]]");
    gives(SVG("<rect x='1' y='2' width='3' height='4px'/><line x2='1mm'/>"),
          "Polygon[[1|2]|[4|2]|[4|6]|[1|6]]|Line[[0|0]|[480/127|0]]");
    gives(SVG("<polyline points='0,0 1-2 .5.5'/><polygon points='0 0,1 0,0 1e1'/>"),
          "Line[[0|0]|[1|-2]|[0.5|0.5]]|Polygon[[0|0]|[1|0]|[0|10]]");
    gives(SVG("<path d='m.1.1 .2 0v1zl1 1m1 0H7V8M9 9'/>"),
          "SVG Polygon[[0.1|0.1]|[0.3|0.1]|[0.3|1.1]]|Line[[0.1|0.1]|[1.1|1.1]]|"
          "Line[[2.1|1.1]|[7|1.1]|[7|8]]");
    refuses(SVG("\n<path d='M0 0C1 1 2 2 3 3'/>"), "f:2: this <path> has the command C, a curve");
    refuses(SVG("<path d='L1 1'/>"), "does not start with the command M");
    refuses(SVG("<path d='M0 0 1 1z 2 2'/>"), "follows the command Z");
    refuses(SVG("<polyline points='0 0 1'/>"), "lacks a number");
    refuses(SVG("<ellipse rx='1' ry='2'/>"), "<ellipse> draws an ellipse");
    refuses(SVG("<rect width='2' height='2' ry='1'/>"), "round corners");
    refuses(SVG("<line x2='50%'/>"), "x2=\"50%\" is no fixed length");
    refuses(SVG("<image/>"), "<image> is not read");
    refuses(SVG("<svg x='1'/>"), "<svg> is not read");
    refuses(SVG("<line x2='1'><animate/></line>"), "<animate> is not read");
}

static void test_svg_transforms(void **state)
{
    (void)state;
    gives(SVG("<g transform='translate(1 2), scale(2,3)'><line x2='1' y2='1' "
              "transform='matrix(1 2 3 4 5 6)'/></g>"),
          "Line[[11|20]|[19|38]]");
    gives(SVG("<line x2='2' transform='rotate(-270 1 1)'/>"), "Line[[2|0]|[2|2]]");
    gives(SVG("<line x2='2' transform='rotate(22.5)'/><line y2='1' transform='skewX(30)'/>"),
          "[2*cos(22.5°)|2*sin(22.5°)]]|Line[[0|0]|[tan(30°)|1]]");
    gives(SVG("<use xlink:href='#s' x='1' transform='scale(2)'/><defs><line id='a' x2='1'/></defs>"
              "<symbol id='s'><use href='#a' y='5'/></symbol>"),
          "SVG Line[[2|10]|[4|10]]");
    refuses(SVG("<g transform='rotate(1 2)'/>"), "no transform 'rotate' with 2 numbers");
    refuses(SVG("<g transform='matrix(1 0 0 1 0 0 0)'/>"), "with 7 numbers");
    refuses(SVG("<g style='fill:red; transform: scale(2)'/>"), "'transform: scale(2)'");
    refuses(SVG("<circle r='1' style='cx: 5px'/>"), "'cx: 5px'");
    refuses(SVG("<circle r='1' style='cy: 5px'/>"), "'cy: 5px'");
    refuses(SVG("<style>circle { r: 2px }</style><circle r='1'/>"), "'r: 2px'");
    refuses(SVG("<g transform-origin='center'/>"), "transform-origin");
    refuses(SVG("<use href='other.svg#a'/>"), "not in this file");
    refuses(SVG("<g id='a'/><g id='a'/><use href='#a'/>"), "several elements");
    refuses(SVG("<g id='a'><use href='#a'/></g>"), "copies itself");
    refuses(SVG("<symbol id='a' viewBox='0 0 1 1'/><use href='#a'/>"), "<symbol> is not read");
    refuses(SVG("<g transform='rotate(1)rotate(2)rotate(3)rotate(4)rotate(5)rotate(6)rotate(7)"
                "rotate(8)rotate(9)'/>"),
            "pass the limit of 16 cosines");
    refuses(SVG("<g transform='scale(1e999)scale(1e999)scale(1e999)scale(1e999)scale(1e999)'/>"),
            "16384 bits");
    Buffer copies = {0};
    buffer_print(&copies, "<svg><g id='0'/>");
    for (int i = 0; i < 28; i++) {
        buffer_print(&copies, "<g id='%d'><use href='#%d'/><use href='#%d'/></g>", i + 1, i, i);
    }
    buffer_print(&copies, "</svg>");
    refuses(copies.bytes, "the copies made by <use> pass the limit");
    buffer_clear(&copies);
}

static void test_svg_notices(void **state)
{
    (void)state;
    gives(SVG("<g display='none'><circle/></g><line x2='1' style='/* a */ opacity: 0.0; display: "
              "inline'/>"
              "<g stroke='none'><line x2='1'/></g><line x2='1' transform='scale(0 1)'/>"
              "<g visibility='hidden'><line x2='1'/><line x2='2' visibility='visible'/></g>"),
          "SVG Line[[0|0]|[2|0]] f:1: this <g>, like 4 more, is hidden");
    gives(SVG("<text>1</text>"), "<text> is lettering");
    gives(SVG("<rect width='100%' height='100%'/>"), "is the background");
    gives(SVG("<rect width='1'/>"), "draws nothing");
    gives(SVG("<line x2='1' clip-path='url(#c)'/>"), "has a clip");
    gives(SVG("<rect width='9' height='9'/><line x2='1' stroke='red'/>"), "<rect> has no outline");
    refuses(SVG("<defs><style>.a{fill:red}\n.b{display:none}</style></defs>"), "'display: none'");
}

static void test_entities(void **state)
{
    (void)state;
    char path[] = "entities-XXXXXX";
    const int file = mkstemp(path);
    const char dtd[] = "<!ENTITY x '7'>";
    assert_true(write(file, dtd, strlen(dtd)) > 0);
    close(file);
    Buffer text = {0};
    buffer_print(&text, "<!DOCTYPE svg SYSTEM '%s'>" SVG("<line x2='1&x;'/>"), path);
    refuses(text.bytes, "Entity 'x' not defined");
    buffer_reset(&text);
    buffer_print(&text, "<!DOCTYPE svg [<!ENTITY %% p SYSTEM '%s'>%%p;]>" SVG("&x;"), path);
    refuses(text.bytes, "declares an entity");
    buffer_reset(&text);
    buffer_print(&text, "<!DOCTYPE svg SYSTEM '%s'>" SVG("<line x2='&#49;'/>"), path);
    gives(text.bytes, "Line[[0|0]|[1|0]]");
    unlink(path);
    buffer_clear(&text);
    refuses("<!DOCTYPE svg [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>" SVG("&b;"),
            "declares an entity");
    refuses("<!DOCTYPE svg [<!ATTLIST line x2 CDATA '1'>]>" SVG(""), "a list of attributes");
}

static void test_foreign(void **state)
{
    (void)state;
    const char *const files[][2] = {
        {"  0\r\nSECTION\r\n  2\r\nENTITIES\r\n  0\r\nENDSEC\r\n", "DXF"},
        {"\\begin{tikzpicture}\n\\draw (0,0) -- (1,0);\n\\end{tikzpicture}", "TikZ"},
        {"size(100);\ndraw((0,0)--(1,0));", "Asymptote"},
        {"# cube\nv 0 0 0\nv 1 0 0\nl 1 2\n", "OBJ"},
        {"OFF\n3 1 0\n", "OFF"},
        {"%!PS-Adobe-3.0\n0 0 moveto", "PostScript"},
        {"%PDF-1.5", "a PDF: give its source"},
        {"\xd0\xcf\x11\xe0", "save it as CSV or plain text"},
        {"{\\rtf1}", "rich text"},
        {"\x1f\x8b", "gunzip"},
        {"\x93NUMPY", "numpy.savetxt"},
        {"PK\3\4", "save the sheet as CSV"},
        {"<?xml version='1.0'?><geogebra/>", "GeoGebra"},
        {"<?xml version='1.0'?><Workbook><Table/></Workbook>", "plain XML"},
        {"<?xml version='1.0'?><graph/>", "neither SVG nor HTML"}};
    for (size_t i = 0; i < LENGTH(files); i++) {
        refuses(files[i][0], files[i][1]);
    }
    bytes_give("\0\0\x27\x0a\0\0\0\0", 8, "shapefile", true);
    is_not("refused", "n 3 4\nv 3 5\ne 3 8\nf 1 4\n");
    is_not("refused", "\\draw (0,0);\n\\begin{tabular}{r}1\\end{tabular}");
}

static void *read_damaged(void *right)
{
    for (int i = 0; i < 200; i++) {
        const char *text = i % 2 == 0 ? "<svg><g></svg>" : "<table><tr><td>&x;</b><new>1</table>";
        Buffer found = describe(text, strlen(text));
        *(int *)right += strstr(found.bytes, i % 2 == 0 ? "XML is damaged" : "(&x; 1)") != NULL;
        buffer_clear(&found);
    }
    return NULL;
}

/* It runs first, so that the threads also race to start libxml2. */
static void test_threads_print_nothing(void **state)
{
    (void)state;
    FILE *capture = tmpfile();
    const int saved = dup(STDERR_FILENO);
    dup2(fileno(capture), STDERR_FILENO);
    pthread_t threads[4];
    int right[LENGTH(threads)] = {0};
    for (size_t i = 0; i < LENGTH(threads); i++) {
        assert_int_equal(pthread_create(&threads[i], NULL, read_damaged, &right[i]), 0);
    }
    for (size_t i = 0; i < LENGTH(threads); i++) {
        pthread_join(threads[i], NULL);
    }
    dup2(saved, STDERR_FILENO);
    close(saved);
    assert_int_equal(lseek(fileno(capture), 0, SEEK_END), 0);
    (void)fclose(capture);
    for (size_t i = 0; i < LENGTH(threads); i++) {
        assert_int_equal(right[i], 200);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_threads_print_nothing),
                                       cmocka_unit_test(test_json),
                                       cmocka_unit_test(test_html),
                                       cmocka_unit_test(test_xlsx),
                                       cmocka_unit_test(test_ods),
                                       cmocka_unit_test(test_archives),
                                       cmocka_unit_test(test_svg_shapes),
                                       cmocka_unit_test(test_svg_transforms),
                                       cmocka_unit_test(test_svg_notices),
                                       cmocka_unit_test(test_entities),
                                       cmocka_unit_test(test_foreign)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
