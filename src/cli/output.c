#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/faults.h"

enum {
    MAX_LINKS = 40
};

static const char STANDARD_OUTPUT[] = "standard output";

static ct_status fail_to_write(const Output *output, ct_error *error)
{
    return FAIL(error, CT_ERROR_IO, "cannot write %s: %s", output->name,
                errno == 0 ? "write error" : strerror(errno));
}

/* The length of all that stands before the last name. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? 0 : (size_t)(slash + 1 - path);
}

static bool stat_folder(struct stat *folder, const char *path)
{
    char name[PATH_MAX];
    (void)snprintf(name, sizeof name, "%.*s.", (int)folder_length(path), path);
    return stat(name, folder) == 0;
}

static bool is_open_as(int descriptor, const char *path)
{
    struct stat opened;
    struct stat named;
    return fstat(descriptor, &opened) == 0 && stat(path, &named) == 0 &&
           file_is_same(&opened, &named);
}

/* 3 for /dev/fd/3, however the folder is spelled; else -1. */
static int descriptor_named(const char *path)
{
    const char *name = path + folder_length(path);
    const size_t digits = strspn(name, "0123456789");
    if (digits == 0 || digits > 9 || name[digits] != '\0') {
        return -1;
    }
    const int descriptor = (int)strtol(name, NULL, 10);
    struct stat folder;
    struct stat descriptors;
    return is_open_as(descriptor, path) ||
                   (stat_folder(&folder, path) && stat("/dev/fd", &descriptors) == 0 &&
                    file_is_same(&folder, &descriptors))
               ? descriptor
               : -1;
}

/* Sets the target to where the links end, which need not exist.  `descriptor` is one that they
 * name on the way, or -1. */
static ct_status follow_links(Output *output, int *descriptor, ct_error *error)
{
    Buffer *target = &output->target;
    buffer_print(target, "%s", output->name);
    *descriptor = -1;
    for (uint32_t links = 0; links <= MAX_LINKS; links++) {
        TRY(buffer_status(target, error));
        *descriptor = *descriptor >= 0 ? *descriptor : descriptor_named(buffer_text(target));
        char link[PATH_MAX];
        const ssize_t length = readlink(buffer_text(target), link, sizeof link);
        if (length <= 0) {
            return CT_OK;
        }
        target->length = link[0] == '/' ? 0 : folder_length(target->bytes);
        buffer_add(target, link, (size_t)length);
    }
    errno = ELOOP;
    return fail_to_write(output, error);
}

static ct_status open_stream(Output *output, int descriptor, ct_error *error)
{
    output->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    const ct_status status = output->stream != NULL ? CT_OK : fail_to_write(output, error);
    if (status != CT_OK && descriptor >= 0) {
        (void)close(descriptor);
    }
    return status;
}

static bool is_writable(int descriptor)
{
    const int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

/* To open its file anew would lose the place in it, or the wish to append. */
static ct_status open_copy(Output *output, int descriptor, ct_error *error)
{
    if (!is_writable(descriptor)) {
        return FAIL(error, CT_ERROR_IO, "cannot write %s: it is not open for writing",
                    output->name);
    }
    output->name = descriptor == STDOUT_FILENO ? STANDARD_OUTPUT : output->name;
    return open_stream(output, dup(descriptor), error);
}

/* What would stop the rename should show before the work. */
static ct_status check_replaceable(const Output *output, const struct stat *old, ct_error *error)
{
    const char *target = output->target.bytes;
    struct stat folder;
    if (access(target, W_OK) != 0 || !stat_folder(&folder, target)) {
        return fail_to_write(output, error);
    }
    const uid_t user = geteuid();
    if ((folder.st_mode & S_ISVTX) != 0 && user != 0 && user != old->st_uid &&
        user != folder.st_uid) {
        return FAIL(error, CT_ERROR_IO,
                    "cannot replace %s: it is another user's file in a sticky folder",
                    output->name);
    }
    return CT_OK;
}

/* `old` is the file that it will replace, or NULL. */
static ct_status open_draft(Output *output, const struct stat *old, ct_error *error)
{
    TRY(old == NULL ? CT_OK : check_replaceable(output, old, error));
    const char *target = output->target.bytes;
    buffer_print(&output->draft, "%.*s.cyclotile-XXXXXX", (int)folder_length(target), target);
    TRY(buffer_status(&output->draft, error));
    const int descriptor = mkstemp(output->draft.bytes);
    if (descriptor < 0) {
        buffer_reset(&output->draft);
        return fail_to_write(output, error);
    }
    faults_remove_on_death(output->draft.bytes);
    const mode_t mask = umask(0);
    (void)umask(mask);
    /* Some file systems have no modes, and only root may give a file away: no reason to fail. */
    (void)fchmod(descriptor, old != NULL ? old->st_mode & 0777 : 0666 & ~mask);
    if (old != NULL) {
        const int owned = fchown(descriptor, geteuid() == 0 ? old->st_uid : (uid_t)-1, old->st_gid);
        (void)owned;
    }
    return open_stream(output, descriptor, error);
}

ct_status output_open(Output *output, const char *path, ct_error *error)
{
    if (path == NULL || strcmp(path, "-") == 0) {
        *output = (Output){.stream = stdout, .name = STANDARD_OUTPUT};
        return CT_OK;
    }
    *output = (Output){.name = path};
    int descriptor = -1;
    TRY(follow_links(output, &descriptor, error));
    for (int stream = STDOUT_FILENO; descriptor < 0 && stream <= STDERR_FILENO; stream++) {
        descriptor = is_open_as(stream, path) && is_writable(stream) ? stream : -1;
    }
    struct stat file;
    const bool exists = stat(path, &file) == 0;
    if (!exists && descriptor < 0) {
        return errno == ENOENT ? open_draft(output, NULL, error) : fail_to_write(output, error);
    }
    const bool is_regular = exists && S_ISREG(file.st_mode);
    if (!is_regular) {
        buffer_reset(&output->target);
    }
    return descriptor >= 0 ? open_copy(output, descriptor, error)
           : is_regular    ? open_draft(output, &file, error)
                           : open_stream(output, open(path, O_WRONLY), error);
}

ct_status output_flush(Output *output, ct_error *error)
{
    return fflush(output->stream) == 0 && !ferror(output->stream) ? CT_OK
                                                                  : fail_to_write(output, error);
}

bool output_replaces(const Output *output, const char *path)
{
    const char *target = output->target.bytes;
    struct stat folders[2];
    return strcmp(target + folder_length(target), path + folder_length(path)) == 0 &&
           stat_folder(&folders[0], target) && stat_folder(&folders[1], path) &&
           file_is_same(&folders[0], &folders[1]);
}

/* A whole result is never thrown away. */
static ct_status put_in_place(const Output *output, ct_error *error)
{
    if (rename(output->draft.bytes, output->target.bytes) != 0) {
        return FAIL(error, CT_ERROR_IO, "the result is left in %s (%s), and not in %s",
                    output->draft.bytes, strerror(errno), output->name);
    }
    return file_sync_folder(output->target.bytes)
               ? CT_OK
               : FAIL(error, CT_ERROR_IO, "%s is written, but its folder cannot be synced: %s",
                      output->name, strerror(errno));
}

ct_status output_close(Output *output, bool keep, ct_error *error)
{
    const bool is_draft = output->draft.length > 0;
    ct_status status = keep ? output_flush(output, error) : CT_OK;
    keep = keep && status == CT_OK;
    bool written = !(keep && is_draft) || file_sync(fileno(output->stream));
    written = (output->stream == NULL || fclose(output->stream) == 0) && written;
    if (keep && !written) {
        status = fail_to_write(output, error);
    }
    if (is_draft && keep && written) {
        status = put_in_place(output, error);
    } else if (is_draft) {
        (void)unlink(output->draft.bytes);
    }
    faults_remove_on_death(NULL);
    buffer_clear(&output->target);
    buffer_clear(&output->draft);
    output->stream = NULL;
    return status;
}
