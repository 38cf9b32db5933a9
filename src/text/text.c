#include "text/text.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "base/memory.h"
#include "text/encoding.h"

/* No replacement is longer than what it replaces.  The last that fits holds. */
static const struct {
    uint32_t first, last;
    const char *plain;
} LOOKALIKES[] = {
    {0x00a0, 0x00a0, " "},  {0x00ad, 0x00ad, ""},   {0x2000, 0x200a, " "},  {0x200b, 0x200f, ""},
    {0x2010, 0x2013, "-"},  {0x2018, 0x2019, "'"},  {0x201c, 0x201e, "\""}, {0x2026, 0x2026, "..."},
    {0x2028, 0x2029, "\n"}, {0x202a, 0x202e, ""},   {0x202f, 0x202f, " "},  {0x205f, 0x205f, " "},
    {0x2060, 0x2069, ""},   {0x2212, 0x2212, "-"},  {0x3000, 0x3000, " "},  {0xfe63, 0xfe63, "-"},
    {0xfeff, 0xfeff, ""},   {0x0085, 0x0085, "\n"}, {0x2500, 0x257f, "-"},  {0x2502, 0x2503, "|"},
    {0x2506, 0x2507, "|"},  {0x2551, 0x2551, "|"},
};

enum {
    FULL_WIDTH_OFFSET = 0xff01 - '!',
    DOS_END_OF_FILE = 0x1a
};

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

/* Copies one character beyond ASCII, or its plain twin.  `*out` is not past `in`. */
static const char *simplify(char **out, const char *in, bool is_quoted)
{
    const unsigned char lead = (unsigned char)*in;
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    uint32_t code = lead & (0x7fU >> length);
    size_t used = 1;
    for (; used < length && ((unsigned char)in[used] & 0xc0) == 0x80; used++) {
        code = code << 6 | ((unsigned char)in[used] & 0x3fU);
    }
    const char narrow = (char)(code - FULL_WIDTH_OFFSET);
    Span plain = {in, in + used};
    if (code >= FULL_WIDTH_OFFSET + '!' && code <= FULL_WIDTH_OFFSET + '~') {
        plain = (Span){&narrow, &narrow + 1};
    }
    for (size_t i = 0; used == length && i < LENGTH(LOOKALIKES); i++) {
        if (code >= LOOKALIKES[i].first && code <= LOOKALIKES[i].last) {
            plain = span_of(LOOKALIKES[i].plain);
        }
    }
    if (is_quoted && span_is(plain, "\"")) {
        plain = (Span){in, in + used}; /* a straight one would end the string */
    }
    memmove(*out, plain.start, span_length(plain));
    *out += span_length(plain);
    return in + used;
}

/* Of a terminal's code such as ESC [ 1;31 m, or 0. */
static size_t colour_code_length(const char *at)
{
    if (at[0] != '\x1b' || at[1] != '[') {
        return 0;
    }
    const size_t end = 2 + strspn(at + 2, "0123456789;");
    return at[end] == 'm' || at[end] == 'K' ? end + 1 : 0;
}

static void cut_at(Text *text, char *end)
{
    *end = '\0';
    text->utf8.length = (size_t)(end - text->utf8.bytes);
}

static ct_status normalise_controls(Text *text, ct_error *error)
{
    char *out = text->utf8.bytes;
    const char *in = out;
    const char *end = out + text->utf8.length;
    end -= end[-1] == DOS_END_OF_FILE;
    in += strncmp(in, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0 ? strlen(BYTE_ORDER_MARK) : 0;
    while (in < end) {
        const unsigned char c = (unsigned char)*in;
        if ((c >= ' ' && c != 0x7f) || c == '\n' || c == '\t') {
            *out++ = *in++;
        } else if (c == '\r') {
            /* CR CR LF is a CR LF that went through a text stream on Windows. */
            in += in[1] == '\n' ? 2 : in[1] == '\r' && in[2] == '\n' ? 3 : 1;
            *out++ = '\n';
        } else if (c == '\f' || c == '\v') {
            in++;
            *out++ = ' ';
        } else if (colour_code_length(in) > 0) {
            in += colour_code_length(in);
        } else {
            return FAIL_AT(error, CT_ERROR_INPUT, text, text_line_at(text, out),
                           "this is not plain text: it holds the control character 0x%02x", c);
        }
    }
    cut_at(text, out);
    return CT_OK;
}

ct_status text_decode_verbatim(Text *text, const char *bytes, size_t size, const char *name,
                               ct_error *error)
{
    *text = (Text){.name = name};
    TRY(encoding_decode(&text->utf8, bytes, size, name, error));
    return text->utf8.length > 0 ? normalise_controls(text, error) : CT_OK;
}

size_t text_simplify(char *bytes, size_t length)
{
    char *out = bytes;
    const char *quote_end = NULL; /* the straight quote that closes the one last opened */
    for (const char *in = bytes; in < bytes + length;) {
        const bool is_quoted = quote_end != NULL && in <= quote_end;
        if (*in == '"' && !is_quoted) {
            quote_end = in + 1 + strcspn(in + 1, "\"\n");
            quote_end = *quote_end == '"' ? quote_end : NULL;
        }
        if ((unsigned char)*in < 0x80) {
            *out++ = *in++;
        } else {
            in = simplify(&out, in, is_quoted);
        }
    }
    *out = '\0';
    return (size_t)(out - bytes);
}

ct_status text_make_plain(Text *text, size_t line_limit, ct_error *error)
{
    if (text->utf8.length > 0) {
        text->utf8.length = text_simplify(text->utf8.bytes, text->utf8.length);
    }
    Span rest = text_span(text);
    for (uint64_t line = 1; line_limit != 0 && !span_is_empty(rest); line++) {
        if (span_length(span_take_line(&rest)) > line_limit) {
            return FAIL_AT(error, CT_ERROR_LIMIT, text, line,
                           "the line is longer than the limit of %zu bytes", line_limit);
        }
    }
    return CT_OK;
}

ct_status text_check_size(const Text *text, size_t size, size_t limit, ct_error *error)
{
    if (limit != 0 && size > limit) {
        return FAIL_AT(error, CT_ERROR_LIMIT, text, 0,
                       "the file is larger than the limit of %zu bytes", limit);
    }
    return CT_OK;
}

ct_status text_decode(Text *text, const char *bytes, size_t size, const char *name,
                      TextLimits limits, ct_error *error)
{
    *text = (Text){.name = name};
    TRY(text_check_size(text, size, limits.file, error));
    TRY(text_decode_verbatim(text, bytes, size, name, error));
    return text_make_plain(text, limits.line, error);
}

void text_clear(Text *text)
{
    buffer_clear(&text->utf8);
}

Span text_span(const Text *text)
{
    const char *start = buffer_text(&text->utf8);
    return (Span){start, start + text->utf8.length};
}

static bool ends_word(char c)
{
    return is_blank(c) || strchr(",;{}[]()", c) != NULL;
}

void text_unwrap(Text *text)
{
    if (span_find(text_span(text), "\\\n") == NULL) {
        return;
    }
    char *out = text->utf8.bytes;
    char last = '\n';
    size_t owed = 0; /* line ends taken out of the current word */
    for (const char *in = out; *in != '\0';) {
        if (in[0] == '\\' && in[1] == '\n' && last != '\\') {
            in += 2;
            owed++;
            continue;
        }
        for (; owed > 0 && (ends_word(last) || ends_word(*in)); owed--) {
            *out++ = '\n';
        }
        last = *out++ = *in++;
    }
    cut_at(text, out);
}

uint64_t text_line_at(const Text *text, const char *at)
{
    uint64_t line = 1;
    for (const char *c = text_span(text).start; c < at; c++) {
        line += *c == '\n';
    }
    return line;
}

void text_record_error(ct_error *error, ct_status status, const Text *text, uint64_t line,
                       const char *format, ...)
{
    char cause[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line == 0) {
        error_record(error, status, "%s: %s", text->name, cause);
    } else {
        error_record(error, status, "%s:%" PRIu64 ": %s", text->name, line, cause);
    }
}
