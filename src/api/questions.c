#include "api/questions.h"

#include "analysis/findings/redundancy.h"

static bool has_show_trace(const Program *program) {
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        if (annotation->kind == ANNOTATION_SHOW_TRACE) {
            return true;
        }
    }
    return false;
}

static Status choose_atoms(Problem *problem, const StringVec *atoms, ChosenWorld *chosen) {
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, atoms, &goals));
    if (goals.count == 0 && !has_show_trace(problem->program)) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "no atom is given, and the program has no %%!show_trace\n"
                    "Name the atom before the files, or run `causaldbg solve` to see all atoms.");
    }
    TRY(choose_world(problem, &goals, GOALS_TRUE, chosen));
    if (goals.count == 0) {
        world_shown_atoms(chosen->world, problem->arena, &chosen->atoms);
    }
    if (chosen->atoms.count == 0) {
        return FAIL(
            problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
            "%%!show_trace selects no atom of this model\n"
            "Name an atom to look for a model that has it, or run `causaldbg why-not` on it.");
    }
    return STATUS_OK;
}

Status ask_why_in(const ChosenWorld *chosen, uint32_t most_causes, Explanation *explanation) {
    TRY(world_explain(chosen->world, chosen->atoms.items, chosen->atoms.count, most_causes,
                      explanation));
    TRY(redundancy_annotate(chosen->world, explanation));
    explanation->notes = chosen->notes;
    return STATUS_OK;
}

Status ask_why(Problem *problem, const StringVec *atoms, uint32_t most_causes,
               Explanation *explanation) {
    ChosenWorld chosen;
    TRY(choose_atoms(problem, atoms, &chosen));
    return ask_why_in(&chosen, most_causes, explanation);
}

Status ask_terms(Arena *arena, Diagnostics *diagnostics, const StringVec *terms, bool with_steps,
                 TermAnalysis *analysis) {
    const FragmentParser parser = {.arena = arena,
                                   .symbols = symbols_new(arena),
                                   .sources = sources_new(arena, diagnostics),
                                   .diagnostics = diagnostics};
    return term_analyse(&parser, terms->items, terms->count, with_steps, analysis);
}
