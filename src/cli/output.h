/* Where results go.  A file is written under another name and renamed once it is whole. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "base/buffer.h"

typedef struct {
    FILE *stream;
    const char *name; /* for messages */
    Buffer target;    /* where the links end; empty for a device or a pipe */
    Buffer draft;     /* empty where the stream is written in place */
} Output;

/* NULL and "-" name standard output.  Close it after a failure too. */
ct_status output_open(Output *output, const char *path, ct_error *error);
ct_status output_flush(Output *output, ct_error *error);

/* For an output with a draft: whether its target is this entry of this folder, which need not exist
 * yet. */
bool output_replaces(const Output *output, const char *path);

/* Keeps the result, or else leaves an existing file as it was. */
ct_status output_close(Output *output, bool keep, ct_error *error);

#endif
