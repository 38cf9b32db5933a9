/* The text that journals and parts have in common: a heading, then one line for each checkpoint.
 * Every line ends in a checksum that also covers the heading.  See docs/algorithms/job-files.md. */
#ifndef JOB_JOB_FILE_H
#define JOB_JOB_FILE_H

#include "base/buffer.h"
#include "count/count.h"

enum {
    JOB_FILE_VERSION = 2, /* the newest */
    JOB_FILE_MAX_PARTS = 1000000,
    JOB_FILE_MAX_BYTES = 1 << 30 /* of a file of parts */
};

static inline bool job_file_has_part(uint64_t part, uint64_t parts)
{
    return part < parts && parts <= JOB_FILE_MAX_PARTS;
}

/* Start from a zeroed struct. */
typedef struct {
    uint32_t version;
    Buffer job;          /* the options and sizes that choose the drawings */
    Buffer print;        /* the options that choose the output; a journal has none */
    Buffer name, source; /* of a recipe or a file of segments, in part 0 alone */
    uint64_t length;
    uint64_t part, parts; /* 0 of 0 for a whole job */
} JobHeading;

void job_heading_clear(JobHeading *heading);

/* What the lines after a heading take from it. */
typedef struct {
    uint32_t version;
    uint64_t seed; /* for their checksums */
} JobFileKey;

/* `kind` is "journal" or "part". */
JobFileKey job_file_add_heading(Buffer *text, const char *kind, const JobHeading *heading);
void job_file_add_checkpoint(Buffer *text, JobFileKey key, uint64_t index,
                             const Checkpoint *checkpoint);
void job_file_add_end(Buffer *text, JobFileKey key);

typedef struct {
    const char *name;
    const char *at, *end; /* a zero byte stands at `end` */
    uint64_t line;        /* the number of the last line read */
    JobFileKey key;
} JobFileReader;

/* It borrows both. */
static inline JobFileReader job_file_reader(const char *name, const Buffer *content)
{
    const char *text = buffer_text(content);
    return (JobFileReader){name, text, text + content->length, 0, {0}};
}

ct_status job_file_read_heading(JobHeading *heading, JobFileReader *reader, const char *kind,
                                ct_error *error);

typedef enum {
    JOB_FILE_CHECKPOINT,
    JOB_FILE_END,
    JOB_FILE_DAMAGED,
    JOB_FILE_CUT_SHORT /* no whole line is left, and the reader has not moved */
} JobFileLine;

/* Replaces `checkpoint`, which with `index` has meaning only for JOB_FILE_CHECKPOINT. */
ct_status job_file_read_line(JobFileLine *line, uint64_t *index, Checkpoint *checkpoint,
                             JobFileReader *reader, ct_error *error);

#endif
