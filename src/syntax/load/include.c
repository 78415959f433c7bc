#include "syntax/load/loader.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

bool include_is_new(Loader *loader, const char *path, Span from) {
    char canonical[PATH_MAX];
    const char *identity = realpath(path, canonical) != NULL ? canonical : path;
    const Symbol key = symbol_string(loader->paths, slice_of(identity));
    if (table_insert(loader->scratch, &loader->known_files, key)) {
        return true;
    }
    diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, from),
             "'%s' is already part of the program, and is read only once", path);
    return false;
}

/* NULL if there is no such file. */
static const char *find_in(Arena *arena, Slice directory, const char *written) {
    const char *path = string_format(arena, "%.*s/%s", SLICE_ARGS(directory), written);
    return access(path, F_OK) == 0 ? path : NULL;
}

static const char *find_on_search_path(Arena *arena, const char *written) {
    const char *path = NULL;
    for (const char *rest = getenv("CLINGOPATH"); path == NULL && rest != NULL && *rest != '\0';) {
        const Slice directory = {rest, strcspn(rest, ":")};
        path = directory.length > 0 ? find_in(arena, directory, written) : NULL;
        rest += directory.length + (rest[directory.length] == ':');
    }
    return path;
}

Status include_resolve(Loader *loader, const char *written, Span from, const char **path) {
    const char *includer = sources_file_of(loader->program->sources, from)->name;
    const char *slash = strrchr(includer, '/');
    const bool is_relative = written[0] != '/';
    *path = strcmp(written, "-") == 0 || access(written, F_OK) == 0 ? written : NULL;
    if (*path == NULL && is_relative && slash != NULL) {
        *path = find_in(loader->scratch, (Slice){includer, (size_t)(slash - includer)}, written);
    }
    if (*path == NULL && is_relative) {
        *path = find_on_search_path(loader->scratch, written);
    }
    if (*path == NULL) {
        return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, from),
                    "cannot find the included file '%s'%s", written,
                    is_relative ? " in the working directory, beside this file, or on CLINGOPATH"
                                : "");
    }
    return STATUS_OK;
}
