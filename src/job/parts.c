/* Adds up the parts of one job, and accepts only a whole set of them. */
#include <ctype.h>
#include <inttypes.h>

#include "base/memory.h"
#include "job/job_line.h"
#include "job/selection_job.h"

enum {
    MISSING_PARTS_NAMED = 20
};

struct ct_parts {
    JobHeading heading; /* of the first part added, with the source that part 0 carries */
    char *first_name;
    char **names;     /* of each part's file, NULL while it is missing */
    Checkpoint *sums; /* for each drawing */
    ct_error refusal; /* a failed addition may have left half a part in the sums */

    /* Once the set is whole. */
    ct_selection *selection;
    Buffer words;
    ct_parts_job job;
};

ct_status ct_parts_new(ct_parts **parts, ct_error *error)
{
    return ALLOCATE(*parts, 1, error);
}

void ct_parts_free(ct_parts *parts)
{
    if (parts == NULL) {
        return;
    }
    checkpoints_free(parts->sums, parts->heading.length);
    for (uint64_t i = 0; parts->names != NULL && i < parts->heading.parts; i++) {
        free(parts->names[i]);
    }
    free(parts->names);
    free(parts->first_name);
    job_heading_clear(&parts->heading);
    buffer_clear(&parts->words);
    ct_selection_free(parts->selection);
    free(parts);
}

static ct_status fail_at(const JobFileReader *reader, JobFileLine line, ct_error *error)
{
    const bool is_short = line == JOB_FILE_CUT_SHORT;
    return FAIL(error, CT_ERROR_INPUT, "%s:%" PRIu64 ": this part is %s", reader->name,
                reader->line + is_short, is_short ? "cut short" : "damaged");
}

/* The first heading is taken over. */
static ct_status admit(ct_parts *parts, JobHeading *heading, const JobFileReader *reader,
                       ct_error *error)
{
    const uint64_t part = heading->part;
    if (!job_file_has_part(part, heading->parts)) {
        return fail_at(reader, JOB_FILE_DAMAGED, error);
    }
    if (heading->length > (uint64_t)(reader->end - reader->at)) {
        return fail_at(reader, JOB_FILE_CUT_SHORT, error);
    }
    JobHeading *first = &parts->heading;
    if (parts->first_name == NULL) {
        TRY(COPY_TEXT(parts->first_name, reader->name, error));
        parts->heading = *heading;
        *heading = (JobHeading){0};
        TRY(ALLOCATE(parts->names, first->parts, error));
        TRY(ALLOCATE(parts->sums, first->length, error));
    } else if (strcmp(buffer_text(&heading->job), buffer_text(&first->job)) != 0 ||
               heading->parts != first->parts || heading->length != first->length) {
        return FAIL(error, CT_ERROR_INPUT,
                    "%s is from another job: one of %" PRIu64
                    " parts of 'count %.200s', where %s is "
                    "one of %" PRIu64 " parts of 'count %.200s'",
                    reader->name, heading->parts, buffer_text(&heading->job), parts->first_name,
                    first->parts, buffer_text(&first->job));
    } else if (heading->version != first->version) {
        const bool is_older = heading->version < first->version;
        return FAIL(error, CT_ERROR_INPUT,
                    "%s has version 1 and %s has version 2, which divide the work differently: "
                    "count each part of version 1 again, without its old journal",
                    is_older ? reader->name : parts->first_name,
                    is_older ? parts->first_name : reader->name);
    } else if (part == 0) {
        const JobHeading other = *first;
        first->name = heading->name;
        first->source = heading->source;
        heading->name = other.name;
        heading->source = other.source;
    }
    if (parts->names[part] != NULL) {
        return FAIL(error, CT_ERROR_INPUT, "part %" PRIu64 "/%" PRIu64 " is repeated: %s and %s",
                    part, first->parts, parts->names[part], reader->name);
    }
    return COPY_TEXT(parts->names[part], reader->name, error);
}

static ct_status add_lines(ct_parts *parts, Checkpoint *read, JobFileReader *reader,
                           ct_error *error)
{
    JobFileLine line = JOB_FILE_DAMAGED;
    uint64_t index = 0;
    for (uint64_t expected = 0; expected < parts->heading.length; expected++) {
        TRY(job_file_read_line(&line, &index, read, reader, error));
        if (line != JOB_FILE_CHECKPOINT || index != expected || !read->complete) {
            return fail_at(reader, line, error);
        }
        Checkpoint *sum = &parts->sums[index];
        if (sum->complete && sum->fingerprint != read->fingerprint) {
            return FAIL(error, CT_ERROR_INPUT,
                        "%s:%" PRIu64 ": this part has another drawing than %s: count all parts "
                        "from the same recipe or file",
                        reader->name, reader->line, parts->first_name);
        }
        if (__builtin_add_overflow(sum->done, read->done, &sum->done)) {
            return fail_at(reader, JOB_FILE_DAMAGED, error);
        }
        sum->complete = true;
        sum->fingerprint = read->fingerprint;
        TRY(tally_add_tally(&sum->tally, &read->tally, error));
    }
    TRY(job_file_read_line(&line, &index, read, reader, error));
    return line == JOB_FILE_END ? CT_OK : fail_at(reader, line, error);
}

static ct_status add_part(ct_parts *parts, JobFileReader *reader, ct_error *error)
{
    JobHeading heading = {0};
    Checkpoint read = {0};
    ct_status status = job_file_read_heading(&heading, reader, "part", error);
    if (status == CT_OK) {
        status = admit(parts, &heading, reader, error);
    }
    if (status == CT_OK) {
        status = add_lines(parts, &read, reader, error);
    }
    tally_clear(&read.tally);
    job_heading_clear(&heading);
    return status;
}

static ct_status add_parts(ct_parts *parts, const char *name, const Buffer *content,
                           ct_error *error)
{
    TRY(buffer_status(content, error));
    JobFileReader reader = job_file_reader(name, content);
    /* Parts may follow one another in a file, as from `cat`. */
    do {
        TRY(add_part(parts, &reader, error));
        for (; isspace((unsigned char)*reader.at); reader.at++) {
            reader.line += *reader.at == '\n';
        }
    } while (reader.at < reader.end);
    return CT_OK;
}

static ct_status repeat_refusal(const ct_parts *parts, ct_error *error)
{
    return parts->refusal.status == CT_OK
               ? CT_OK
               : FAIL(error, parts->refusal.status, "%s", parts->refusal.message);
}

ct_status ct_parts_add(ct_parts *parts, const char *bytes, size_t size, const char *name,
                       ct_error *error)
{
    if (parts->refusal.status == CT_OK) {
        /* The reader needs a zero byte at the end. */
        Buffer content = {0};
        buffer_add(&content, bytes, size);
        parts->refusal.status = add_parts(parts, name, &content, &parts->refusal);
        buffer_clear(&content);
    }
    return repeat_refusal(parts, error);
}

static ct_status check_complete(const ct_parts *parts, ct_error *error)
{
    if (parts->first_name == NULL) {
        return FAIL(error, CT_ERROR_INPUT, "no part has been added");
    }
    Buffer list = {0};
    uint64_t missing = 0;
    for (uint64_t part = 0; part < parts->heading.parts; part++) {
        if (parts->names[part] == NULL && ++missing <= MISSING_PARTS_NAMED) {
            buffer_print(&list, "%s%" PRIu64 "/%" PRIu64, missing == 1 ? "" : ", ", part,
                         parts->heading.parts);
        }
    }
    if (missing > MISSING_PARTS_NAMED) {
        buffer_print(&list, " and %" PRIu64 " more", missing - MISSING_PARTS_NAMED);
    }
    const ct_status status = missing == 0 ? CT_OK
                                          : FAIL(error, CT_ERROR_INPUT, "%s %s %s missing",
                                                 missing == 1 ? "part" : "parts",
                                                 buffer_text(&list), missing == 1 ? "is" : "are");
    buffer_clear(&list);
    return status;
}

ct_status ct_parts_describe(ct_parts_job *job, ct_parts *parts, ct_error *error)
{
    TRY(repeat_refusal(parts, error));
    TRY(check_complete(parts, error));
    ct_error cause;
    if (parts->selection == NULL && job_line_read(&parts->job, &parts->selection, &parts->words,
                                                  &parts->heading, &cause) != CT_OK) {
        error_record(&parts->refusal, cause.status, "%s:2: this part is damaged: %s",
                     parts->first_name, cause.message);
    }
    *job = parts->job;
    return repeat_refusal(parts, error);
}

ct_status ct_parts_merge(ct_parts *parts, ct_counts_visitor visit, void *context,
                         const ct_options *options, ct_error *error)
{
    ct_parts_job job;
    TRY(ct_parts_describe(&job, parts, error));
    ct_options settings = options == NULL ? (ct_options){0} : *options;
    settings.engine = CT_ENGINE_FAST;
    settings.double_check |= job.double_check;

    /* A job uses its checkpoints up, and the parts may be merged again. */
    const uint64_t length = parts->heading.length;
    Checkpoint *copies = NULL;
    ct_status status = ALLOCATE(copies, length, error);
    for (uint64_t i = 0; status == CT_OK && i < length; i++) {
        copies[i] = parts->sums[i];
        copies[i].tally = (Tally){0};
        status = tally_add_tally(&copies[i].tally, &parts->sums[i].tally, error);
    }
    if (status == CT_OK) {
        const Keeper keeper = {parts->heading.version, "the parts"};
        status =
            selection_job_resume(job.selection, copies, keeper, visit, context, &settings, error);
    }
    checkpoints_free(copies, length);
    return status;
}
