/* The contents are complete in memory before any file is touched. Each goes to a temporary file
 * beside its target, and once all are written they are renamed. Signals wait meanwhile, and nothing
 * is allocated, so neither Ctrl-C nor the guard can leave a temporary file behind. */
#include "cli/output_file.h"

#include "base/slice_cut.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, PERMISSIONS = 0777, NEW_FILE_PERMISSIONS = 0666 };

int write_whole(int descriptor, Slice bytes) {
    while (bytes.length > 0) {
        const ssize_t count = write(descriptor, bytes.bytes, bytes.length);
        if (count >= 0) {
            bytes = slice_after(bytes, (size_t)count);
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

static Status fail_to_write(Diagnostics *diagnostics, const OutputFile *file, int error) {
    return FAIL(diagnostics, STATUS_OUTPUT_FAILED, NOWHERE, "cannot write '%s': %s", file->path,
                strerror(error));
}

static char *path_beside(Arena *arena, const char *path, const char *name) {
    const char *slash = strrchr(path, '/');
    return string_format(arena, "%.*s%s", slash != NULL ? (int)(slash + 1 - path) : 0, path, name);
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static const char *follow_links(Arena *arena, const char *path) {
    char link[PATH_MAX];
    ssize_t length;
    for (int i = 0; i < MOST_LINKS && (length = readlink(path, link, sizeof link - 1)) > 0; i++) {
        link[length] = '\0';
        path = path_beside(arena, link[0] == '/' ? "" : path, link);
    }
    return path;
}

static unsigned new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return NEW_FILE_PERMISSIONS & ~mask;
}

Status output_file_prepare(Arena *arena, Diagnostics *diagnostics, OutputFile *file) {
    struct stat status;
    const bool exists = stat(file->path, &status) == 0;
    if (exists ? access(file->path, W_OK) != 0 : errno != ENOENT) {
        return fail_to_write(diagnostics, file, errno);
    }
    if (exists && !S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? fail_to_write(diagnostics, file, EISDIR) : STATUS_OK;
    }
    file->mode = exists ? status.st_mode & PERMISSIONS : new_file_mode();
    file->target = follow_links(arena, file->path);
    file->temporary = path_beside(arena, file->target, ".causaldbg-XXXXXX");
    return access(path_beside(arena, file->target, "."), W_OK) == 0
               ? STATUS_OK
               : fail_to_write(diagnostics, file, errno);
}

bool output_file_overwrites(const OutputFile *file, const char *path) {
    struct stat output, input;
    return file->target != NULL && stat(file->target, &output) == 0 &&
           (strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(path, &input)) == 0 &&
           output.st_dev == input.st_dev && output.st_ino == input.st_ino;
}

const char *output_file_peek(Arena *arena, const char *path, size_t most) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return NULL;
    }
    char *start = ARENA_ARRAY(arena, char, most + 1);
    const int descriptor =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) ? open(path, O_RDONLY) : -1;
    if (descriptor < 0) {
        return "";
    }
    const ssize_t count = read(descriptor, start, most);
    close(descriptor);
    return count > 0 ? start : "";
}

static int fill_and_close(int descriptor, Slice contents) {
    const int error = write_whole(descriptor, contents);
    return close(descriptor) != 0 && error == 0 ? errno : error;
}

static int write_in_place(const OutputFile *file) {
    const int descriptor = open(file->path, O_WRONLY | O_NOCTTY);
    return descriptor < 0 ? errno : fill_and_close(descriptor, file->contents);
}

static int write_temporary(const OutputFile *file) {
    const int descriptor = mkstemp(file->temporary);
    if (descriptor < 0) {
        return errno;
    }
    fchmod(descriptor, file->mode); /* some file systems have no modes */
    const int error = fill_and_close(descriptor, file->contents);
    if (error != 0) {
        unlink(file->temporary);
    }
    return error;
}

/* Returns 0, or an errno and the file that it is about. */
static int replace_all(const OutputFileVec *files, const OutputFile **culprit) {
    int error = 0;
    uint32_t written = 0;
    for (; error == 0 && written < files->count; written += error == 0) {
        *culprit = &files->items[written];
        error = (*culprit)->target != NULL ? write_temporary(*culprit) : 0;
    }
    for (uint32_t i = 0; i < written; i++) {
        const OutputFile *file = &files->items[i];
        if (file->target == NULL) {
            continue;
        }
        if (error == 0 && rename(file->temporary, file->target) != 0) {
            error = errno;
            *culprit = file;
        }
        if (error != 0) {
            unlink(file->temporary);
        }
    }
    return error;
}

Status output_files_commit(Diagnostics *diagnostics, const OutputFileVec *files) {
    VEC_EACH (const OutputFile, file, files) {
        const int error = file->target == NULL ? write_in_place(file) : 0;
        if (error != 0 && error != EPIPE) {
            return fail_to_write(diagnostics, file, error);
        }
    }
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const OutputFile *culprit = NULL;
    const int error = replace_all(files, &culprit);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return error == 0 ? STATUS_OK : fail_to_write(diagnostics, culprit, error);
}
