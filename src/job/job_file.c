#include "job/job_file.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "count/fingerprint.h"
#include "text/span.h"

enum {
    CHECKSUM_WIDTH = 18, /* " #" and 16 digits */
    /* So wide that the largest file of segments fits a part, with every byte escaped. */
    ESCAPED_WIDTH = 200
};

static const char HEX_DIGITS[16] = "0123456789abcdef";

static uint64_t checksum(uint64_t seed, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        seed = fingerprint_add_byte(seed, (uint8_t)bytes[i]);
    }
    return seed;
}

/* Ends the line that began at `start`. */
static uint64_t seal(Buffer *text, size_t start, uint64_t seed)
{
    const uint64_t sum = checksum(seed, buffer_text(text) + start, text->length - start);
    buffer_print(text, " #%016" PRIx64 "\n", sum);
    return sum;
}

void job_heading_clear(JobHeading *heading)
{
    buffer_clear(&heading->job);
    buffer_clear(&heading->print);
    buffer_clear(&heading->name);
    buffer_clear(&heading->source);
}

static uint64_t add_escaped(Buffer *text, uint64_t seed, const char *keyword, const Buffer *bytes)
{
    for (size_t i = 0; i < bytes->length && !text->failed;) {
        const size_t start = text->length;
        buffer_print(text, "%s ", keyword);
        for (; i < bytes->length && text->length - start < ESCAPED_WIDTH; i++) {
            const uint8_t byte = (uint8_t)bytes->bytes[i];
            const char escape[] = {'%', HEX_DIGITS[byte >> 4], HEX_DIGITS[byte & 15]};
            const bool is_plain = byte >= ' ' && byte <= '~' && byte != '%';
            buffer_add(text, is_plain ? &bytes->bytes[i] : escape, is_plain ? 1 : sizeof escape);
        }
        seed = seal(text, start, seed);
    }
    return seed;
}

JobFileKey job_file_add_heading(Buffer *text, const char *kind, const JobHeading *heading)
{
    buffer_print(text, "cyclotile-%s %" PRIu32 "\n", kind, heading->version);
    size_t start = text->length;
    buffer_print(text, "job %s", buffer_text(&heading->job));
    uint64_t seed = seal(text, start, FNV_OFFSET);
    start = text->length;
    buffer_print(text, "print%s", buffer_text(&heading->print));
    seed = seal(text, start, seed);
    seed = add_escaped(text, seed, "name", &heading->name);
    seed = add_escaped(text, seed, "source", &heading->source);
    start = text->length;
    buffer_print(text, "drawings %" PRIu64 " part %" PRIu64 "/%" PRIu64, heading->length,
                 heading->part, heading->parts);
    return (JobFileKey){heading->version, seal(text, start, seed)};
}

void job_file_add_checkpoint(Buffer *text, JobFileKey key, uint64_t index,
                             const Checkpoint *checkpoint)
{
    const size_t start = text->length;
    const Tally *tally = &checkpoint->tally;
    buffer_print(text, "%s %" PRIu64, checkpoint->complete ? "done" : "begun", index);
    if (key.version > 1) {
        buffer_print(text, " drawing %" PRIu64, checkpoint->fingerprint);
    }
    buffer_print(text, " units %" PRIu64 " listed %" PRIu64, checkpoint->done,
                 tally->listed_sightings);
    for (size_t i = 0; i < tally->length; i++) {
        const TallyEntry entry = tally->entries[i];
        buffer_print(text, " %" PRIu32 ":%" PRIu32 ":%" PRIu64, entry.chords, entry.witnesses,
                     entry.sightings);
    }
    (void)seal(text, start, key.seed);
}

void job_file_add_end(Buffer *text, JobFileKey key)
{
    const size_t start = text->length;
    buffer_print(text, "end");
    (void)seal(text, start, key.seed);
}

/* Unlike span_skip, it heeds the case. */
static bool take_text(Span *words, const char *text)
{
    const size_t length = strlen(text);
    const bool found = span_length(*words) >= length && memcmp(words->start, text, length) == 0;
    words->start += found ? length : 0;
    return found;
}

/* The text, then a number. */
static bool take_number(uint64_t *number, Span *words, const char *text)
{
    if (!take_text(words, text)) {
        return false;
    }
    const char *first = words->start;
    for (*number = 0; is_digit(span_first(*words)); words->start++) {
        if (__builtin_mul_overflow(*number, 10, number) ||
            __builtin_add_overflow(*number, *words->start - '0', number)) {
            return false;
        }
    }
    return words->start > first;
}

/* The text, then all the rest. */
static bool take_escaped(Buffer *bytes, Span *words, const char *text)
{
    if (!take_text(words, text)) {
        return false;
    }
    for (; !span_is_empty(*words); words->start++) {
        char byte = *words->start;
        if (byte == '%') {
            /* A checksum follows the words, so both digits can be read. */
            const char *high = memchr(HEX_DIGITS, words->start[1], sizeof HEX_DIGITS);
            const char *low = memchr(HEX_DIGITS, words->start[2], sizeof HEX_DIGITS);
            if (high == NULL || low == NULL) {
                return false;
            }
            byte = (char)(16 * (high - HEX_DIGITS) + (low - HEX_DIGITS));
            words->start += 2;
        }
        buffer_add(bytes, &byte, 1);
    }
    return true;
}

/* A line without its newline may be torn, unless it is a whole closing line. */
static bool take_line(Span *line, JobFileReader *reader)
{
    Span rest = {reader->at, reader->end};
    const char *newline = span_find(rest, "\n");
    if (newline == NULL && !(take_text(&rest, "end") && span_length(rest) >= CHECKSUM_WIDTH)) {
        return false;
    }
    *line = (Span){reader->at, newline == NULL ? reader->end : newline};
    reader->at = line->end + (newline != NULL);
    while (line->end > line->start && isspace((unsigned char)line->end[-1])) {
        line->end--;
    }
    reader->line++;
    return true;
}

/* Checks the checksum and takes it off.  `*seed` becomes that checksum. */
static bool unseal(Span *line, uint64_t *seed)
{
    if (span_length(*line) < CHECKSUM_WIDTH) {
        return false;
    }
    line->end -= CHECKSUM_WIDTH;
    *seed = checksum(*seed, line->start, span_length(*line));
    char expected[CHECKSUM_WIDTH + 1];
    (void)snprintf(expected, sizeof expected, " #%016" PRIx64, *seed);
    return memcmp(line->end, expected, CHECKSUM_WIDTH) == 0;
}

static ct_status read_version(JobFileReader *reader, const char *kind, ct_error *error)
{
    const uint64_t number = reader->line + 1;
    Span line = {reader->at, reader->end};
    if (span_length(line) > 4 && memchr(line.start, '\0', 4) != NULL) {
        return FAIL(error, CT_ERROR_INPUT,
                    "%s:%" PRIu64 ": this is UTF-16 or binary, and a %s is ASCII text",
                    reader->name, number, kind);
    }
    const bool is_whole = take_line(&line, reader);
    (void)take_text(&line, "\xef\xbb\xbf");
    uint64_t version = 0;
    if (!take_text(&line, "cyclotile-") || !take_text(&line, kind) ||
        !take_number(&version, &line, " ") || !span_is_empty(line)) {
        return FAIL(error, CT_ERROR_INPUT, "%s:%" PRIu64 ": this is %s, not a Cyclotile %s",
                    reader->name, number, is_whole ? "something else" : "empty or cut short", kind);
    }
    if (version == 0 || version > JOB_FILE_VERSION) {
        return FAIL(error, CT_ERROR_INPUT,
                    "%s:%" PRIu64 ": this %s has version %" PRIu64
                    ", and this release reads versions 1 to %d",
                    reader->name, number, kind, version, JOB_FILE_VERSION);
    }
    reader->key = (JobFileKey){(uint32_t)version, FNV_OFFSET};
    return CT_OK;
}

static bool take_heading_line(JobHeading *heading, bool *is_last, Span *line, size_t position)
{
    if (position < 2) {
        const bool found = take_text(line, position == 0 ? "job " : "print");
        buffer_add(position == 0 ? &heading->job : &heading->print, line->start,
                   span_length(*line));
        return found;
    }
    *is_last = take_number(&heading->length, line, "drawings ");
    return *is_last ? take_number(&heading->part, line, " part ") &&
                          take_number(&heading->parts, line, "/")
                    : take_escaped(&heading->name, line, "name ") ||
                          take_escaped(&heading->source, line, "source ");
}

ct_status job_file_read_heading(JobHeading *heading, JobFileReader *reader, const char *kind,
                                ct_error *error)
{
    TRY(read_version(reader, kind, error));
    heading->version = reader->key.version;
    bool is_last = false;
    for (size_t i = 0; !is_last; i++) {
        Span line;
        if (!take_line(&line, reader)) {
            return FAIL(error, CT_ERROR_INPUT, "%s:%" PRIu64 ": this %s is cut short", reader->name,
                        reader->line + 1, kind);
        }
        if (!unseal(&line, &reader->key.seed) || !take_heading_line(heading, &is_last, &line, i)) {
            return FAIL(error, CT_ERROR_INPUT, "%s:%" PRIu64 ": this %s is damaged", reader->name,
                        reader->line, kind);
        }
    }
    TRY(buffer_status(&heading->job, error));
    TRY(buffer_status(&heading->print, error));
    TRY(buffer_status(&heading->name, error));
    return buffer_status(&heading->source, error);
}

ct_status job_file_read_line(JobFileLine *line, uint64_t *index, Checkpoint *checkpoint,
                             JobFileReader *reader, ct_error *error)
{
    tally_clear(&checkpoint->tally);
    Span words;
    uint64_t seed = reader->key.seed;
    *line = take_line(&words, reader) ? JOB_FILE_DAMAGED : JOB_FILE_CUT_SHORT;
    if (*line == JOB_FILE_CUT_SHORT || !unseal(&words, &seed)) {
        return CT_OK;
    }
    if (take_text(&words, "end")) {
        *line = JOB_FILE_END;
        return CT_OK;
    }
    checkpoint->complete = take_text(&words, "done");
    if (!take_number(index, &words, checkpoint->complete ? " " : "begun ") ||
        (reader->key.version > 1 && !take_number(&checkpoint->fingerprint, &words, " drawing ")) ||
        !take_number(&checkpoint->done, &words, " units ") ||
        !take_number(&checkpoint->tally.listed_sightings, &words, " listed ")) {
        return CT_OK;
    }
    while (!span_is_empty(words)) {
        uint64_t chords = 0;
        uint64_t witnesses = 0;
        uint64_t sightings = 0;
        if (!take_number(&chords, &words, " ") || !take_number(&witnesses, &words, ":") ||
            !take_number(&sightings, &words, ":") || chords > UINT32_MAX || witnesses > chords) {
            return CT_OK;
        }
        TRY(tally_add(&checkpoint->tally,
                      (TallyEntry){(uint32_t)chords, (uint32_t)witnesses, sightings}, error));
    }
    *line = JOB_FILE_CHECKPOINT;
    return CT_OK;
}
