#include "cli/shell/file_watch.h"

#include "base/vec.h"

#include <sys/stat.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

typedef struct {
    const char *path;
    struct stat status;
} WatchedFile;

struct FileWatch {
    VEC(WatchedFile) files;
};

const FileWatch *file_watch_new(Arena *arena, const Sources *sources) {
    FileWatch *watch = ARENA_NEW(arena, FileWatch);
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *source = sources_file(sources, i);
        WatchedFile file = {.path = source->name};
        if (source->is_program && stat(file.path, &file.status) == 0 &&
            S_ISREG(file.status.st_mode)) {
            VEC_PUSH(arena, &watch->files, file);
        }
    }
    return watch;
}

static bool has_changed(const WatchedFile *file) {
    const struct stat *then = &file->status;
    struct stat now;
    return stat(file->path, &now) != 0 || now.st_ino != then->st_ino ||
           now.st_size != then->st_size || now.st_mtim.tv_sec != then->st_mtim.tv_sec ||
           now.st_mtim.tv_nsec != then->st_mtim.tv_nsec;
}

void file_watch_report(const FileWatch *watch, Diagnostics *diagnostics) {
    VEC_EACH (const WatchedFile, file, &watch->files) {
        if (has_changed(file)) {
            diagnose(
                diagnostics, SEVERITY_WARNING, NOWHERE,
                "%s has changed on disk; answers are about what was loaded, until you `reload`",
                file->path);
        }
    }
}
