#include "questions/question.h"
#include "report/parts/contrast.h"
#include "report/parts/proof_json.h"
#include "versions/revision.h"
#include "viz/panels/contrast_panels.h"

typedef struct {
    VersionComparison comparison;
    Contrast contrast;
    StringVec notes;
} DiffAnswer;

/* The problem that is asked about is the new version, and its warnings are those that matter. */
static Status load_old(const Asking *asking, Problem **old, StringVec *untracked) {
    const Problem *new = asking->problem;
    const Options *options = asking->options;
    if (options->revision == NULL) {
        return problem_load_other(new, (ProgramInput){options->old_file, options->old_text}, old);
    }
    ProblemRequest request = new->request;
    request.program.earlier = new->program;
    request.program.ignored = (StringVec){0}; /* its lines may be others */
    TRY(revision_request(asking->arena, asking->diagnostics, options->revision, &request.program,
                         untracked));
    TRY(problem_load(asking->arena, new->program->symbols, asking->diagnostics, &request, old));
    (*old)->solver->has_warned = true;
    return STATUS_OK;
}

static Status ask(const Asking *asking, void *data) {
    DiffAnswer *answer = data;
    const ProblemRequest *request = &asking->problem->request;
    if (request->answer > 0 && request->model_path == NULL) {
        return FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "diff takes --answer only with --model");
    }
    if ((asking->options->old_file == NULL) == (asking->options->revision == NULL)) {
        return FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "diff needs either the old version of the first file, or --against");
    }
    Problem *old;
    StringVec untracked = {0};
    TRY(load_old(asking, &old, &untracked));
    TRY(asking_protect_case(asking, old->program, &(ExpectationVec){0}));
    TRY(versions_compare(old, asking->problem, &answer->comparison));
    answer->notes = comparison_notes(asking->arena, &answer->comparison);
    VEC_EACH (const char *const, file, &untracked) {
        VEC_PUSH(asking->arena, &answer->notes,
                 string_format(asking->arena,
                               "git does not track %s, so both versions read it as it is.", *file));
    }
    return contrast_find(&answer->comparison, &answer->contrast);
}

static void word(Document *document, const void *data) {
    const DiffAnswer *answer = data;
    document_begin(document, "Two versions", &answer->notes, NULL);
    document_add_contrast(document, &answer->contrast);
}

static void paint(Figure *figure, const void *data) {
    figure->lacks_view = figure->style->view != VIEW_TREE;
    figure_add_contrast(figure, &((const DiffAnswer *)data)->contrast);
}

static void write_json(Json *json, const void *data, const Style *style) {
    const DiffAnswer *answer = data;
    json_put_contrast(json, &answer->contrast);
    json_put_notes_and_model(json, &answer->notes, NULL, style);
}

static Verdict passes(const void *data, const Options *options) {
    (void)options;
    return ((const DiffAnswer *)data)->comparison.same;
}

const Question DIFF_QUESTION = {
    .name = "diff",
    .operands = OPERANDS_VERSIONS,
    .summary = "Do two versions have the same answers, and why not?",
    .details =
        "It compares the optimal models, as #show prints them, and their costs. The other "
        "files are part of both versions. With --against there is no OLD: the old version is "
        "that revision of all the files. It finds an answer that only one has, and follows "
        "it to the first difference, with the line on each side. With --model it compares "
        "only that answer. It exits with 1 if they differ, and with 3 if that is undecided.",
    .example = "van_before.lp van.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_MODEL | OPTIONS_LABELS | OPTIONS_EFFORT |
               OPTIONS_PROOFS | OPTIONS_PICTURES | OPTIONS_REVISION,
    .answer_size = sizeof(DiffAnswer),
    .ask = ask,
    .word = word,
    .paint = paint,
    .write_json = write_json,
    .passes = passes,
};
