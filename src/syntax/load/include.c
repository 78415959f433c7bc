#include "syntax/load/loader.h"

#include "base/slice_cut.h"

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

static const char *path_in(Arena *arena, Slice directory, const char *written) {
    return string_format(arena, "%.*s/%s", SLICE_ARGS(directory), written);
}

static StringVec places_to_look(const Loader *loader, const char *written, Span from) {
    Arena *arena = loader->scratch;
    const Archive *archive = loader->program->request.archive;
    Slice includer = slice_of(sources_file_of(loader->program->sources, from)->name);
    slice_take_prefix(&includer, archive != NULL ? archive->prefix : "");
    const char *slash = strrchr(includer.bytes, '/');
    StringVec paths = {0};
    VEC_PUSH(arena, &paths, written);
    if (written[0] == '/') {
        return paths;
    }
    if (slash != NULL) {
        includer.length = (size_t)(slash - includer.bytes);
        VEC_PUSH(arena, &paths, path_in(arena, includer, written));
    }
    const char *search_path = getenv("CLINGOPATH");
    for (Slice rest = slice_of(search_path != NULL ? search_path : ""); rest.length > 0;) {
        const Slice directory = slice_take_until(&rest, ':');
        if (directory.length > 0) {
            VEC_PUSH(arena, &paths, path_in(arena, directory, written));
        }
    }
    return paths;
}

static Status fetch_archived(const Loader *loader, const char *path, Slice *text) {
    Archive *archive = loader->program->request.archive;
    *text = (Slice){0};
    return archive != NULL && strcmp(path, "-") != 0 ? archive->fetch(archive, path, text)
                                                     : STATUS_OK;
}

Status include_resolve(Loader *loader, const char *written, Span from, const char **path) {
    const StringVec paths = places_to_look(loader, written, from);
    VEC_EACH (const char *const, place, &paths) {
        Slice text;
        TRY(fetch_archived(loader, *place, &text));
        if (text.bytes != NULL) {
            *path = *place;
            return STATUS_OK;
        }
    }
    VEC_EACH (const char *const, place, &paths) {
        if (strcmp(*place, "-") == 0 || access(*place, F_OK) == 0) {
            *path = *place;
            return STATUS_OK;
        }
    }
    return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, from),
                "cannot find the included file '%s'%s", written,
                written[0] != '/' ? " in the working directory, beside this file, or on CLINGOPATH"
                                  : "");
}

Status include_read(Loader *loader, const char *path, Span from, const SourceFile **source) {
    const Program *program = loader->program;
    Slice text;
    TRY(fetch_archived(loader, path, &text));
    if (text.bytes == NULL) {
        return sources_read(program->sources, path, from, source);
    }
    const char *name =
        string_format(loader->scratch, "%s%s", program->request.archive->prefix, path);
    return sources_add(program->sources, name, text, true, source);
}
