#include "questions/explain/answer.h"
#include "redundancy/annotation.h"
#include "report/parts/provenance.h"
#include "warnings/hints.h"

static bool has_show_trace(const Program *program) {
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        if (annotation->kind == ANNOTATION_SHOW_TRACE) {
            return true;
        }
    }
    return false;
}

static Status choose_atoms(const Asking *asking, ChosenWorld *chosen) {
    Problem *problem = asking->problem;
    GoalVec goals;
    TRY(asking_goals(asking, &goals));
    if (goals.count == 0 && !has_show_trace(problem->program)) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "no atom is given, and the program has no %%!show_trace\n"
                    "Name the atom before the files, or run `causaldbg solve` to see all atoms.");
    }
    TRY(choose_world(problem, &goals, GOALS_TRUE, chosen));
    if (goals.count == 0) {
        world_shown_atoms(chosen->world, problem->arena, &chosen->atoms);
    }
    if (goals.count == 0 && chosen->atoms.count == 0) {
        return FAIL(
            problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
            "%%!show_trace selects no atom of this model\n"
            "Name an atom to look for a model that has it, or run `causaldbg why-not` on it.");
    }
    return STATUS_OK;
}

Status explain_in(const ChosenWorld *chosen, uint32_t most_causes, Explanation *explanation) {
    *explanation = (Explanation){
        chosen->world, .notes = provenance_notes(chosen->world->arena, &chosen->provenance)};
    TRY(world_explain(chosen->world, chosen->atoms.items, chosen->atoms.count, most_causes,
                      &explanation->atoms));
    return redundancy_annotate(chosen->world, &explanation->atoms, &explanation->findings);
}

static Status explain_together(const ChosenWorld *chosen, Explanation *explanation) {
    const BodyInstance *instance = &chosen->instance;
    World *world = explanation->world;
    Together *together = ARENA_MAKE(world->arena, Together, *instance,
                                    .is_in_candidate = chosen->provenance.candidate != NULL);
    if (!together->is_in_candidate) {
        together->closest = closest_requirements(world, &explanation->atoms, &instance->absent);
    }
    explanation->together = together;
    if (instance->absent.count == 0) {
        return STATUS_OK;
    }
    together->reasons = reasons_new(world);
    VEC_EACH (const Pattern, atom, &instance->absent) {
        reasons_ask_atom(together->reasons, *atom);
    }
    return reasons_find(together->reasons);
}

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    ChosenWorld chosen;
    TRY(choose_atoms(asking, &chosen));
    TRY(explain_in(&chosen, options->max_causes, data));
    if (chosen.instance.clause != NULL) {
        TRY(explain_together(&chosen, data));
    }
    if (options->models != 1) {
        diagnose(asking->diagnostics, SEVERITY_NOTE, NOWHERE,
                 "explain works in one model, whatever -n says: `causaldbg solve -n N` lists "
                 "them, and --answer K picks one");
    }
    if (asking->preview != NULL) {
        TRY(asking->preview(asking->asker, data));
    }
    Standings *standings = ARENA_NEW(asking->arena, Standings);
    *standings = standings_new(asking->problem, &chosen);
    Explanation *explanation = data;
    explanation->standings = standings;
    TRY(standings_add_atoms(standings, &explanation->atoms));
    explanation->hints = hints_for_standings(standings, NULL);
    return STATUS_OK;
}

const Question EXPLAIN_QUESTION = {
    .name = "explain",
    .operands = OPERANDS_OPTIONAL_ATOM_FILES,
    .summary = "Why does an atom hold? Why it was chosen, and a proof of each cause.",
    .details =
        "If its proof rests on a choice, the answer first says whether it is forced, and by "
        "what argument, or best, or free. ATOM is a ground atom, a pattern such as "
        "'reach(_,5)', or a signature such as "
        "reach/2. A conjunction such as 'at(A,T), at(B,T), A != B, not late' is shown in one "
        "model, with the constraints that came closest to forbidding it. Without ATOM, the "
        "program's %!show_trace annotations select the atoms. "
        "It starts from the first model that clingo finds, or the best one, and looks for "
        "another only if that one lacks the atom.",
    .example = "fwd boat.lp -o fwd.svg",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_EFFORT | OPTIONS_MODELS | OPTIONS_CAUSES |
               OPTIONS_PROOFS | OPTIONS_PICTURES | OPTIONS_PROSE,
    .answer_size = sizeof(Explanation),
    .ask = ask,
    .word = explain_word,
    .paint = explain_paint,
    .tell = explain_tell,
    .write_json = explain_write_json,
};
