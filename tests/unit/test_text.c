#include "support.h"

#include <string.h>

#include "base/memory.h"
#include "text/cells.h"
#include "text/number.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static void decodes(const char *bytes, size_t size, const char *expected)
{
    Text text;
    assert_ok(text_decode(&text, bytes, size, "f", (TextLimits){0}, &error));
    text_unwrap(&text);
    assert_string_equal(text_span(&text).start, expected);
    text_clear(&text);
}

static void refuses(const char *bytes, size_t size, const char *message)
{
    Text text;
    ct_error error;
    assert_int_not_equal(text_decode(&text, bytes, size, "f", (TextLimits){20, 9}, &error), CT_OK);
    assert_non_null(strstr(error.message, message));
    text_clear(&text);
}

static void encodings_and_lookalikes_become_plain(void **state)
{
    (void)state;
    decodes(NULL, 0, "");
    decodes(BYTES("\x1b[1;31m25\x1b[0m"), "25");
    decodes(BYTES("\xef\xbb\xbf"), "");
    decodes(BYTES("\xef\xbb\xbfx\r\ny\rz\r\r\n\x1a"), "x\ny\nz\n");
    decodes(BYTES("\xff\xfex\0\x12\x22"), "x-");
    decodes(BYTES("\xfe\xff\0x\0\xa0"), "x ");
    decodes(BYTES("x\0y\0z\0"), "xyz");
    decodes(BYTES("\0x\0y"), "xy");
    decodes(BYTES("\xff\xfe\0\0x\0\0\0"), "x");
    decodes(BYTES("x\0\0\0y\0\0\0"), "xy");
    decodes(BYTES("\0\0\0x\0\0\0y"), "xy");
    decodes(BYTES("\xe9\xa0\x96\x81"), "\xc3\xa9 -\xef\xbf\xbd");
    decodes(BYTES("\xef\xbc\x91\xe2\x80\x8b\xe2\x80\xa6\xcf\x80"), "1...\xcf\x80");
    decodes(BYTES("{12\\\n34, \\\n5} \\\\\n"), "{1234\n, \n5} \\\\\n");
}

static void bad_files_are_refused_by_line(void **state)
{
    (void)state;
    refuses(BYTES("1\r\n2\0\n"), "f:2: this is not plain text");
    refuses(BYTES("\xff\xfe\n\0x"), "f:2: the UTF-16LE text is damaged");
    refuses(BYTES("1\n1234567890"), "f:2: the line is longer");
    refuses(BYTES("123456789012345678901"), "f: the file is larger");
}

static void lines_are_numbered(void **state)
{
    (void)state;
    Text text;
    assert_ok(text_decode(&text, BYTES("a\n\nb\n"), "f", (TextLimits){0}, &error));
    Span rest = text_span(&text);
    assert_true(span_is(span_take_line(&rest), "a"));
    assert_true(span_is_empty(span_take_line(&rest)));
    assert_int_equal(text_line_at(&text, rest.start), 3);
    assert_true(span_is(span_take_line(&rest), "b"));
    assert_true(span_is_empty(rest));
    text_clear(&text);
}

static void cells_keep_quoted_separators(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {" 1  2 ", "<1><2>"},
        {"1\t\t2,5\t", "<1><><2,5>"},
        {"1,5; 2,5;;", "<1,5><2,5><>"},
        {"20, \"1;281\" ,x", "<20><1;281><x>"},
        {"\"a \"\"b\"\"\" c", "<a \"\"b\"\"><c>"},
        {"\"a,b", "<\"a><b>"},
        {";;;", "<><><>"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        Span line = span_of(cases[i][0]);
        const char separator = cells_separator(line);
        Buffer found = {0};
        for (bool is_quoted = false; !span_is_empty(span_trim(line));) {
            buffer_print(&found, "<%s>",
                         span_excerpt(cell_take(&line, separator, &is_quoted)).text);
        }
        assert_string_equal(buffer_text(&found), cases[i][1]);
        buffer_clear(&found);
    }
}

static void numbers_are_exact(void **state)
{
    (void)state;
    static const struct {
        const char *text, *value, *rest;
        uint32_t significant;
        int64_t last_place;
    } cases[] = {
        {"0.1", "1/10", "", 1, -1},
        {"-00.0150x", "-3/200", "x", 3, -4},
        {"+.5e1", "5", "", 1, 0},
        {"1,5;", "3/2", ";", 2, -1},
        {"1, 5", "1", ", 5", 1, 0},
        {"1.5D+02", "150", "", 2, 1},
        {"1.2 E-2]", "3/250", "]", 2, -3},
        {"1.5`20.*^-1}", "3/20", "}", 2, -2},
        {"0.`", "0", "", 0, 0},
        {"12edges", "12", "edges", 2, 0},
        {"12 E5", "12", " E5", 2, 0},
        {"99999999999999999999999.0", "99999999999999999999999", "", 24, -1},
    };
    Number number;
    fmpq_t value;
    fmpq_init(value);
    for (size_t i = 0; i < LENGTH(cases); i++) {
        assert_int_equal(
            number_scan(&number, span_of(cases[i].text), (NumberStyle){.decimal_comma = true}),
            NUMBER_FOUND);
        number_get_fmpq(value, &number);
        char found[64];
        assert_string_equal(fmpq_get_str(found, 10, value), cases[i].value);
        assert_string_equal(number.span.end, cases[i].rest);
        assert_int_equal(number.significant, cases[i].significant);
        assert_int_equal(number.last_place, cases[i].last_place);
    }
    fmpq_clear(value);
    const NumberStyle tight = {.max_digits = 3};
    assert_int_equal(number_scan(&number, span_of("-."), tight), NUMBER_ABSENT);
    assert_int_equal(number_scan_whole(&number, span_of("1,5"), tight), NUMBER_ABSENT);
    assert_int_equal(number_scan(&number, span_of("12.34"), tight), NUMBER_TOO_LONG);
    assert_int_equal(number_scan(&number, span_of("1e-99999999999999999999999"), tight),
                     NUMBER_EXPONENT_TOO_LARGE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_and_lookalikes_become_plain),
        cmocka_unit_test(bad_files_are_refused_by_line),
        cmocka_unit_test(lines_are_numbered),
        cmocka_unit_test(cells_keep_quoted_separators),
        cmocka_unit_test(numbers_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
