#include "expectations/cases.h"

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

static bool is_in_program(const Program *program, const char *path) {
    struct stat own, other;
    for (uint32_t i = 0; i < sources_count(program->sources) && stat(path, &own) == 0; i++) {
        const SourceFile *file = sources_file(program->sources, i);
        if (file->is_program && stat(file->name, &other) == 0 && own.st_dev == other.st_dev &&
            own.st_ino == other.st_ino) {
            return true;
        }
    }
    return false;
}

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static void close_folder(void *resource) {
    DIR **folder = resource;
    if (*folder != NULL) {
        closedir(*folder);
    }
}

static Status list_folder(const Problem *problem, const char *path, StringVec *cases) {
    Arena *scratch = arena_new(problem->arena);
    DIR **folder = ARENA_NEW(scratch, DIR *);
    arena_defer(scratch, close_folder, folder);
    *folder = opendir(path);
    if (*folder == NULL) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "cannot read the folder '%s': %s", path, strerror(errno));
    }
    const uint32_t first = cases->count;
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    for (const struct dirent *entry; (entry = readdir(*folder)) != NULL;) {
        const char *extension = strrchr(entry->d_name, '.');
        if (entry->d_name[0] != '.' && extension != NULL && strcmp(extension, ".lp") == 0) {
            const char *file =
                string_format(problem->arena, "%s%s%s", path, separator, entry->d_name);
            VEC_APPEND(problem->arena, cases, &file, !is_in_program(problem->program, file));
        }
    }
    arena_free(scratch);
    if (cases->count == first) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "the folder '%s' holds no case: a case is a file whose name ends in .lp", path);
    }
    vec_sort(cases->items + first, cases->count - first, sizeof *cases->items, compare_paths);
    return STATUS_OK;
}

Status cases_list(const Problem *problem, const StringVec *paths, StringVec *cases) {
    VEC_EACH (const char *const, path, paths) {
        struct stat status;
        if (stat(*path, &status) == 0 && S_ISDIR(status.st_mode)) {
            TRY(list_folder(problem, *path, cases));
        } else if (strcmp(*path, "-") == 0 || is_in_program(problem->program, *path)) {
            return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "--case takes a file that is not part of the program, or a folder; '%s' is "
                        "neither",
                        *path);
        } else {
            VEC_PUSH(problem->arena, cases, *path);
        }
    }
    return STATUS_OK;
}

Status case_load(Symbols *symbols, Diagnostics *diagnostics, const Problem *problem,
                 const char *path, Problem **loaded) {
    Arena *arena = diagnostics->arena;
    ProblemRequest request = problem->request;
    VEC(ProgramInput) inputs = {0};
    VEC_APPEND(arena, &inputs, problem->program->request.inputs,
               problem->program->request.input_count);
    VEC_APPEND(arena, &inputs, &(ProgramInput){.name = path}, path != NULL);
    request.program.inputs = inputs.items;
    request.program.input_count = inputs.count;
    request.program.earlier = problem->program;
    return problem_load(arena, symbols, diagnostics, &request, loaded);
}
