#include "text/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "base/memory.h"

typedef struct {
    const char *bytes;
    size_t length;
    const char *meaning;
} Signature;

#define SIGNATURE(bytes, meaning)                                                                  \
    {                                                                                              \
        bytes, sizeof(bytes) - 1, meaning                                                          \
    }

static const Signature MARKS[] = {
    SIGNATURE("\xff\xfe\0\0", "UTF-32LE"),
    SIGNATURE("\0\0\xfe\xff", "UTF-32BE"),
    SIGNATURE("\xff\xfe", "UTF-16LE"),
    SIGNATURE("\xfe\xff", "UTF-16BE"),
};

static const char *find_mark(const char *bytes, size_t size)
{
    for (size_t i = 0; i < LENGTH(MARKS); i++) {
        if (size >= MARKS[i].length && memcmp(bytes, MARKS[i].bytes, MARKS[i].length) == 0) {
            return MARKS[i].meaning;
        }
    }
    return NULL;
}

/* Files of numbers are mostly ASCII, so the places of the zero bytes give a wide encoding away. */
static const char *find_unmarked_wide(const char *bytes, size_t size)
{
    const size_t sample = MIN(size, 4096);
    size_t zeros[4] = {0};
    for (size_t i = 0; i < sample; i++) {
        zeros[i % 4] += bytes[i] == '\0';
    }
    const size_t even = zeros[0] + zeros[2];
    const size_t odd = zeros[1] + zeros[3];
    if (8 * (even + odd) > 5 * sample && zeros[0] != zeros[3]) {
        return zeros[0] < zeros[3] ? "UTF-32LE" : "UTF-32BE";
    }
    if (4 * MAX(even, odd) > sample && 4 * MIN(even, odd) < MAX(even, odd)) {
        return even < odd ? "UTF-16LE" : "UTF-16BE";
    }
    return NULL;
}

static bool is_ascii(const char *bytes, size_t size)
{
    unsigned char all = 0;
    for (size_t i = 0; i < size; i++) {
        all |= (unsigned char)bytes[i];
    }
    return all < 0x80;
}

/* Stops at what is not in the encoding, or with `lenient` writes U+FFFD for it. */
static ct_status convert(Buffer *utf8, bool *whole, const char *encoding, bool lenient,
                         const char *bytes, size_t size, ct_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return FAIL(error, CT_ERROR_UNSUPPORTED, "this system cannot convert text from %s: %s",
                    encoding, strerror(errno));
    }
    char *in = (char *)(uintptr_t)bytes; /* iconv only reads it */
    *whole = true;
    while (size > 0 && *whole) {
        char block[1 << 14];
        char *out = block;
        size_t room = sizeof block;
        const bool stuck = iconv(converter, &in, &size, &out, &room) == SIZE_MAX && errno != E2BIG;
        buffer_add(utf8, block, sizeof block - room);
        if (stuck && lenient) {
            buffer_add(utf8, "\xef\xbf\xbd", 3);
            in++;
            size--;
        } else if (stuck) {
            *whole = false;
        }
    }
    iconv_close(converter);
    return buffer_status(utf8, error);
}

static ct_status fail_as_damaged(const Buffer *utf8, const char *encoding, const char *name,
                                 ct_error *error)
{
    size_t line = 1;
    for (size_t i = 0; i < utf8->length; i++) {
        line += utf8->bytes[i] == '\n';
    }
    return FAIL(error, CT_ERROR_INPUT, "%s:%zu: the %s text is damaged or cut short", name, line,
                encoding);
}

ct_status encoding_decode(Buffer *utf8, const char *bytes, size_t size, const char *name,
                          ct_error *error)
{
    bool whole;
    const char *wide = find_mark(bytes, size);
    if (wide == NULL) {
        wide = find_unmarked_wide(bytes, size);
    }
    if (wide != NULL) {
        TRY(convert(utf8, &whole, wide, false, bytes, size, error));
        return whole ? CT_OK : fail_as_damaged(utf8, wide, name, error);
    }
    if (size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0) {
        return convert(utf8, &whole, "UTF-8", true, bytes + 3, size - 3, error);
    }
    if (is_ascii(bytes, size)) {
        buffer_add(utf8, bytes, size);
        return buffer_status(utf8, error);
    }
    const size_t before = utf8->length;
    TRY(convert(utf8, &whole, "UTF-8", false, bytes, size, error));
    if (whole) {
        return CT_OK;
    }
    /* Code pages agree on digits and separators, so taking one for another changes no number. */
    utf8->length = before;
    return convert(utf8, &whole, "Windows-1252", true, bytes, size, error);
}
