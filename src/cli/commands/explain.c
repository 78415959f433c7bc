#include "analysis/redundancy/redundancy.h"
#include "cli/invocation.h"
#include "report/explanation.h"
#include "viz/document.h"
#include "viz/picture.h"

static Status write_explanation(Text *out, const void *answer, const Rendering *rendering) {
    const Style *style = rendering->style;
    switch (rendering->format) {
    case FORMAT_TEXT:
        explanation_write_text(out, answer, style);
        return STATUS_OK;
    case FORMAT_JSON:
        explanation_write_json(out, answer, style);
        return STATUS_OK;
    case FORMAT_HTML:
        return html_of_explanation(out, answer, style, rendering->diagnostics);
    case FORMAT_MARKDOWN:
        return markdown_of_explanation(out, answer, style, rendering->figure_path,
                                       rendering->diagnostics);
    default:
        return picture_of_explanation(out, answer, style, rendering->format,
                                      rendering->diagnostics);
    }
}

static bool has_show_trace(const Program *program) {
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        if (annotation->kind == ANNOTATION_SHOW_TRACE) {
            return true;
        }
    }
    return false;
}

static Status choose_atoms(Invocation *invocation, Problem *problem, ChosenWorld *chosen) {
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &invocation->options->atoms, &goals));
    if (goals.count == 0 && !has_show_trace(problem->program)) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "no atom is given, and the program has no %%!show_trace\n"
                    "Name the atom before the files, or run `causaldbg solve` to see all atoms.");
    }
    TRY(choose_world(problem, &goals, GOALS_TRUE, chosen));
    if (goals.count == 0) {
        world_shown_atoms(chosen->world, invocation->arena, &chosen->atoms);
    }
    if (chosen->atoms.count == 0) {
        return FAIL(
            invocation->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
            "%%!show_trace selects no atom of this model\n"
            "Name an atom to look for a model that has it, or run `causaldbg why-not` on it.");
    }
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    ChosenWorld chosen;
    TRY(choose_atoms(invocation, problem, &chosen));
    Explanation explanation = {0};
    TRY(world_explain(chosen.world, chosen.atoms.items, chosen.atoms.count,
                      invocation->options->max_causes, &explanation));
    TRY(redundancy_annotate(chosen.world, &explanation));
    explanation.notes = chosen.notes;
    if (invocation->options->models != 1) {
        diagnose(invocation->diagnostics, SEVERITY_NOTE, NOWHERE,
                 "explain works in one model, whatever -n says: `causaldbg solve -n N` lists "
                 "them, and --answer K picks one");
    }
    return invocation_deliver(invocation, write_explanation, &explanation);
}

const Command explain_command = {
    .name = "explain",
    .operands = OPERANDS_OPTIONAL_ATOM_FILES,
    .summary = "Why does an atom hold? Its value, and a proof of each cause.",
    .details = "ATOM is a ground atom, a pattern such as 'reach(_,5)', or a signature such as "
               "reach/2. Without it, the program's %!show_trace annotations select the atoms. "
               "The model is clingo's first, or its optimum; if the atom is false there, it is "
               "another in which the atom holds.",
    .example = "fwd boat.lp -o fwd.svg",
    .rank = 10,
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_MODELS | OPTIONS_CAUSES | OPTIONS_PROOFS |
               OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES | FORMATS_DOCUMENTS,
    .run = run,
};
