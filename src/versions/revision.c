#include "versions/revision.h"

#include "base/slice_cut.h"
#include "solver/process.h"

#include <limits.h>
#include <stdlib.h>

enum { MOST_GIT_WORDS = 5 };

typedef struct {
    const char *path;
    Slice text;
} ArchivedFile;

typedef struct {
    Archive archive; /* first, so that it leads back here */
    Arena *arena;
    Diagnostics *diagnostics;
    const char *root, *commit;
    VEC(ArchivedFile) files; /* that were asked for */
} Revision;

typedef struct {
    Text output, errors;
    bool has_succeeded;
} GitReply;

static bool keep_output(void *reply, Slice bytes) {
    text_append(&((GitReply *)reply)->output, bytes);
    return true;
}

static bool keep_errors(void *reply, Slice bytes) {
    text_append(&((GitReply *)reply)->errors, bytes);
    return true;
}

static Status ask_git(const Revision *revision, const char *folder,
                      const char *const words[MOST_GIT_WORDS], GitReply *reply) {
    Arena *arena = revision->arena;
    StringVec arguments = {0};
    const char *const opening[] = {"git", "--literal-pathspecs", "-C", folder};
    VEC_APPEND(arena, &arguments, opening, COUNT_OF(opening));
    VEC_APPEND(arena, &arguments, words, MOST_GIT_WORDS);
    VEC_PUSH(arena, &arguments, NULL);
    *reply = (GitReply){text_new(arena), .errors = text_new(arena)};
    const ProcessOutcome outcome =
        process_run(arena, &(ProcessRequest){arguments.items, .on_output = keep_output,
                                             .on_error = keep_errors, .reader = reply});
    reply->has_succeeded = outcome.code == 0;
    return outcome.ending == PROCESS_EXITED
               ? STATUS_OK
               : FAIL(revision->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                      "--against needs git, which %s%s",
                      outcome.ending == PROCESS_NOT_STARTED ? "cannot be run: " : "was ended",
                      outcome.ending == PROCESS_NOT_STARTED ? strerror(outcome.code) : "");
}

#define ASK_GIT(revision, folder, reply, ...)                                                      \
    ask_git(revision, folder, (const char *const[MOST_GIT_WORDS]){__VA_ARGS__}, reply)

static const char *first_line(Arena *arena, Text *text) {
    Slice rest = text_slice(text);
    return slice_copy(arena, slice_take_until(&rest, '\n'));
}

/* As realpath, but its end need not exist any more. */
static const char *absolute_path(Arena *arena, const char *path) {
    char resolved[PATH_MAX];
    Text whole = text_new(arena);
    text_put(&whole, path[0] != '/' && realpath(".", resolved) != NULL ? resolved : "");
    for (Slice rest = slice_of(path); rest.length > 0;) {
        const Slice name = slice_take_until(&rest, '/');
        if (slice_equal(name, slice_of(".."))) {
            const char *slash = strrchr(text_string(&whole), '/');
            whole.length = slash != NULL ? (size_t)(slash - whole.bytes) : 0;
        } else if (name.length > 0 && !slice_equal(name, slice_of("."))) {
            text_format(&whole, "/%.*s", SLICE_ARGS(name));
            if (realpath(text_string(&whole), resolved) != NULL) {
                text_clear(&whole);
                text_put(&whole, resolved);
            }
        }
    }
    return text_string(&whole);
}

/* NULL for one outside the repository. */
static const char *path_in_repository(const Revision *revision, const char *path) {
    Slice rest = slice_of(absolute_path(revision->arena, path));
    return slice_take_prefix(&rest, revision->root) && slice_take_prefix(&rest, "/") ? rest.bytes
                                                                                     : NULL;
}

static Status read_blob(const Revision *revision, const char *path, Slice *text) {
    GitReply listing, blob;
    TRY(ASK_GIT(revision, revision->root, &listing, "ls-tree", revision->commit, "--", path));
    if (listing.has_succeeded && !slice_starts_with(text_slice(&listing.output), "100")) {
        return STATUS_OK; /* the mode of a regular file starts so */
    }
    TRY(ASK_GIT(revision, revision->root, &blob, "cat-file", "blob",
                string_format(revision->arena, "%s:%s", revision->commit, path)));
    *text = text_slice(&blob.output);
    return blob.has_succeeded ? STATUS_OK
                              : FAIL(revision->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                                     "git cannot read '%s%s': %s", revision->archive.prefix, path,
                                     first_line(revision->arena, &blob.errors));
}

static Status fetch(Archive *archive, const char *path, Slice *text) {
    Revision *revision = (Revision *)archive;
    ArchivedFile file = {.path = path_in_repository(revision, path)};
    *text = (Slice){0};
    if (file.path == NULL) {
        return STATUS_OK;
    }
    VEC_EACH (const ArchivedFile, known, &revision->files) {
        if (strcmp(known->path, file.path) == 0) {
            *text = known->text;
            return STATUS_OK;
        }
    }
    TRY(read_blob(revision, file.path, &file.text));
    VEC_PUSH(revision->arena, &revision->files, file);
    *text = file.text;
    return STATUS_OK;
}

static bool is_file(ProgramInput input) {
    return input.text == NULL && strcmp(input.name, "-") != 0;
}

static Status find_repository(Revision *revision, const ProgramRequest *request) {
    Arena *arena = revision->arena;
    const char *complaint = "no input is a file";
    for (uint32_t i = 0; i < request->input_count; i++) {
        if (!is_file(request->inputs[i])) {
            continue;
        }
        const char *folder =
            absolute_path(arena, string_format(arena, "%s/..", request->inputs[i].name));
        GitReply reply;
        TRY(ASK_GIT(revision, folder[0] != '\0' ? folder : "/", &reply, "rev-parse",
                    "--show-toplevel"));
        if (reply.has_succeeded) {
            revision->root = first_line(arena, &reply.output);
            return STATUS_OK;
        }
        complaint = first_line(arena, &reply.errors);
    }
    return FAIL(revision->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                "--against needs a file that is in a git repository\n%s", complaint);
}

static Status find_commit(Revision *revision, const char *name) {
    GitReply reply = {0};
    if (name[0] != '-') {
        TRY(ASK_GIT(revision, revision->root, &reply, "rev-parse", "--verify", "--quiet",
                    string_format(revision->arena, "%s^{commit}", name)));
    }
    if (!reply.has_succeeded) {
        return FAIL(revision->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--against: the repository '%s' has no revision '%s'", revision->root, name);
    }
    revision->commit = first_line(revision->arena, &reply.output);
    return STATUS_OK;
}

static Status is_tracked(const Revision *revision, const char *file, bool *tracked) {
    const char *path = path_in_repository(revision, file);
    GitReply reply = {0};
    if (path != NULL) {
        TRY(ASK_GIT(revision, revision->root, &reply, "ls-files", "--error-unmatch", "--", path));
    }
    *tracked = reply.has_succeeded;
    return STATUS_OK;
}

Status revision_request(Arena *arena, Diagnostics *diagnostics, const char *revision,
                        ProgramRequest *request, StringVec *untracked) {
    Revision *opened = ARENA_MAKE(arena, Revision, {string_format(arena, "%s:", revision), fetch},
                                  arena, .diagnostics = diagnostics);
    TRY(find_repository(opened, request));
    TRY(find_commit(opened, revision));
    VEC(ProgramInput) inputs = {0};
    bool has_any = false;
    for (uint32_t i = 0; i < request->input_count; i++) {
        const ProgramInput input = request->inputs[i];
        Slice text = {0};
        bool is_added = false;
        if (is_file(input)) {
            TRY(fetch(&opened->archive, input.name, &text));
        }
        if (is_file(input) && text.bytes == NULL) {
            TRY(is_tracked(opened, input.name, &is_added));
            VEC_APPEND(arena, untracked, &input.name, !is_added);
        }
        has_any |= text.bytes != NULL;
        VEC_APPEND(arena, &inputs, &input, !is_added);
    }
    request->inputs = inputs.items;
    request->input_count = inputs.count;
    request->archive = &opened->archive;
    return has_any ? STATUS_OK
                   : FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                          "--against: the revision '%s' has none of these files", revision);
}
