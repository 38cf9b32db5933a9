#include "job/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/file.h"
#include "base/memory.h"

static ct_status fail_to(const char *verb, const Journal *journal, ct_error *error)
{
    return FAIL(error, CT_ERROR_IO, "cannot %s the journal %s: %s", verb, journal->path,
                strerror(errno));
}

ct_status journal_open(Journal *journal, const char *path, ct_error *error)
{
    *journal = (Journal){.path = path, .torn_at = -1};
    journal->descriptor = open(path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    struct stat file;
    if (journal->descriptor < 0 || fstat(journal->descriptor, &file) != 0) {
        return fail_to("open", journal, error);
    }
    if (!S_ISREG(file.st_mode)) {
        return FAIL(error, CT_ERROR_INPUT, "the journal %s is not a regular file", path);
    }
    /* Mounts with no locks refuse them in many ways. */
    journal->is_locked = flock(journal->descriptor, LOCK_EX | LOCK_NB) == 0;
    if (!journal->is_locked && errno == EWOULDBLOCK) {
        return FAIL(error, CT_ERROR_IO, "the journal %s is in use by another run", path);
    }
    return file_sync_folder(path) ? CT_OK : fail_to("sync the folder of", journal, error);
}

void journal_close(Journal *journal)
{
    if (journal->descriptor >= 0) {
        (void)close(journal->descriptor);
    }
    checkpoints_free(journal->checkpoints, journal->length);
    buffer_clear(&journal->text);
    *journal = (Journal){.descriptor = -1};
}

/* With no lock, a file that has changed since it was read may have another run's records there. */
static bool cut_torn_end(const Journal *journal)
{
    return lseek(journal->descriptor, 0, SEEK_END) != journal->bytes_read ||
           ftruncate(journal->descriptor, journal->torn_at) == 0;
}

/* Appends `text`, and brings it to the disk if that was last done over a second ago. */
static ct_status append(Journal *journal, ct_error *error)
{
    TRY(buffer_status(&journal->text, error));
    if (journal->torn_at >= 0 && !cut_torn_end(journal)) {
        return fail_to("write", journal, error);
    }
    journal->torn_at = -1;
    for (size_t done = 0; done < journal->text.length;) {
        const ssize_t written =
            write(journal->descriptor, journal->text.bytes + done, journal->text.length - done);
        if (written < 0 && errno != EINTR) {
            return fail_to("write", journal, error);
        }
        done += (size_t)MAX(written, 0);
    }
    if (progress_clock() - journal->synced > NANOSECONDS_PER_SECOND) {
        if (!file_sync(journal->descriptor)) {
            return fail_to("write", journal, error);
        }
        journal->synced = progress_clock();
    }
    return CT_OK;
}

/* Reads on until the end, or until it has `enough` bytes. */
static ct_status read_up_to(Buffer *content, size_t enough, Journal *journal, ct_error *error)
{
    char block[BUFSIZ];
    while (content->length < enough) {
        const ssize_t length = read(journal->descriptor, block, sizeof block);
        if (length <= 0) {
            return length == 0 ? CT_OK : fail_to("read", journal, error);
        }
        buffer_add(content, block, (size_t)length);
        journal->bytes_read += length;
        TRY(buffer_status(content, error));
    }
    return CT_OK;
}

static ct_status check_heading(JobFileReader *reader, const Journal *journal, ct_error *error)
{
    JobHeading found = {0};
    ct_status status = job_file_read_heading(&found, reader, "journal", error);
    if (status == CT_OK && reader->key.seed != journal->key.seed) {
        char part[64] = "";
        if (found.parts != 0) {
            (void)snprintf(part, sizeof part, " --part %" PRIu64 "/%" PRIu64, found.part,
                           found.parts);
        }
        status =
            FAIL(error, CT_ERROR_INPUT, "the journal %s belongs to another job: count %.200s%s",
                 journal->path, buffer_text(&found.job), part);
    }
    job_heading_clear(&found);
    return status;
}

/* Each line stands alone, so a damaged one costs only the work that it recorded. */
static ct_status read_checkpoints(Journal *journal, JobFileReader *reader, ct_error *error)
{
    Checkpoint read = {0};
    ct_status status = CT_OK;
    for (JobFileLine line = JOB_FILE_CHECKPOINT; status == CT_OK && line != JOB_FILE_CUT_SHORT;) {
        uint64_t index = 0;
        status = job_file_read_line(&line, &index, &read, reader, error);
        if (line == JOB_FILE_CHECKPOINT && index < journal->length) {
            const Checkpoint older = journal->checkpoints[index];
            journal->checkpoints[index] = read;
            read = older;
        } else if (line != JOB_FILE_CUT_SHORT && journal->damaged_line == 0) {
            journal->damaged_line = reader->line;
        }
    }
    tally_clear(&read.tally);
    return status;
}

/* Puts the heading in `text`, and says whether the file is new, or was torn as it was started. */
static bool is_unstarted(Journal *journal, const Buffer *content, JobHeading heading,
                         uint32_t version)
{
    /* How results are printed is no part of the work, nor is the spelling of the drawing. */
    heading.print = heading.name = heading.source = (Buffer){0};
    heading.version = version;
    buffer_reset(&journal->text);
    journal->key = job_file_add_heading(&journal->text, "journal", &heading);
    return content->length < journal->text.length &&
           memcmp(buffer_text(content), journal->text.bytes, content->length) == 0;
}

static ct_status load(Journal *journal, Buffer *content, const JobHeading *heading, uint32_t oldest,
                      ct_error *error)
{
    /* Some other large file is refused by its start. */
    TRY(read_up_to(content, heading->job.length + 4 * (size_t)BUFSIZ, journal, error));
    const bool was_unstarted = is_unstarted(journal, content, *heading, oldest);
    if (is_unstarted(journal, content, *heading, heading->version) || was_unstarted) {
        journal->torn_at = 0;
        return append(journal, error);
    }
    TRY(buffer_status(&journal->text, error));
    JobFileReader reader = job_file_reader(journal->path, content);
    TRY(check_heading(&reader, journal, error));
    if (reader.key.version < oldest || reader.key.version > heading->version) {
        return FAIL(error, CT_ERROR_INPUT, "%s:1: no journal of this job has version %" PRIu32,
                    journal->path, reader.key.version);
    }
    journal->key = reader.key;
    TRY(read_up_to(content, SIZE_MAX, journal, error));
    reader = job_file_reader(journal->path, content);
    TRY(check_heading(&reader, journal, error));
    TRY(read_checkpoints(journal, &reader, error));
    journal->torn_at = reader.at < reader.end ? reader.at - content->bytes : -1;
    return CT_OK;
}

ct_status journal_load(Journal *journal, const JobHeading *heading, uint32_t oldest,
                       ct_error *error)
{
    TRY(ALLOCATE(journal->checkpoints, heading->length, error));
    journal->length = heading->length;
    Buffer content = {0};
    const ct_status status = load(journal, &content, heading, oldest, error);
    buffer_clear(&content);
    return status;
}

ct_status journal_record(Journal *journal, uint64_t index, const Checkpoint *checkpoint,
                         ct_error *error)
{
    buffer_reset(&journal->text);
    job_file_add_checkpoint(&journal->text, journal->key, index, checkpoint);
    return append(journal, error);
}
