#include "report/parts/provenance.h"

#include "base/counts.h"
#include "report/parts/rejection.h"

/* In each of these, NULL means that there is nothing to say. */
typedef const char *NoteWriter(Arena *arena, const Provenance *provenance);

const char *candidate_words(Arena *arena, const Provenance *provenance) {
    const Candidate *candidate = provenance->candidate;
    Text words = text_new(arena);
    text_format(&words, "the nearest candidate%s", candidate->is_nearest ? "" : " that was found");
    const uint32_t differences = candidate->lacking.count + candidate->unlisted.count;
    if (differences > 0) {
        text_format(&words, ". It differs from %s in %s", provenance->given->file,
                    counted_words(arena, differences, "atom"));
    }
    if (candidate->broken.count > 0) {
        const BrokenInstance *first = &candidate->broken.items[0].first;
        const Program *program = candidate->world->program;
        text_format(&words, ". It breaks %s, %s",
                    place_string(arena, place_of_statement(program, first->statement), false),
                    broken_instance_words(arena, program, first));
    } else {
        text_put_char(&words, '.');
    }
    if (candidate->broken_count > 1) {
        text_format(&words, " It breaks %s too.",
                    counted_words(arena, candidate->broken_count - 1, "other instance"));
    }
    return text_string(&words);
}

static const char *stand_in(Arena *arena, const Provenance *provenance) {
    return provenance->candidate == NULL ? NULL
                                         : string_format(arena, "This is no stable model, but %s",
                                                         candidate_words(arena, provenance));
}

static const char *which_saved_answer(Arena *arena, const Provenance *provenance) {
    if (provenance->given == NULL) {
        return NULL;
    }
    const char *name = provenance->given->file;
    const SavedAnswer *answer = &provenance->given->answer;
    if (answer->may_be_earlier) {
        return string_format(arena,
                             "Nothing in %s separates the solve calls, so its answers are counted "
                             "through them all. This is answer %u of %u.",
                             name, answer->number, answer->count);
    }
    if (answer->has_namesake) {
        return string_format(arena,
                             "Two answers in %s have the number %u, as clingo counts the optimal "
                             "ones afresh. This is the later one.",
                             name, answer->number);
    }
    return answer->count > 1 && provenance->problem->request.answer == 0
               ? string_format(arena, "This is answer %u of the %u in %s; --answer picks another.",
                               answer->number, answer->count, name)
               : NULL;
}

static const char *own_values(Arena *arena, const Provenance *provenance) {
    (void)arena;
    return provenance->given != NULL && provenance->candidate == NULL &&
                   program_has_theory(provenance->problem->program) &&
                   !provenance->given->held_values
               ? "The theory's solver has chosen the values of its variables; they are not from "
                 "the file."
               : NULL;
}

static const char *several_completions(Arena *arena, const Provenance *provenance) {
    (void)arena;
    return provenance->given != NULL && provenance->given->has_others
               ? "The atoms that #show hides can be filled in in several ways, and this is one. "
                 "Use --assume to pick another."
               : NULL;
}

static const char *cut_search(Arena *arena, const Provenance *provenance) {
    const Model *model = provenance->first == NULL ? provenance->cut_short : NULL;
    const char *when = provenance->timed_out ? "at the time limit" : "early";
    return model == NULL ? NULL
           : provenance->is_narrowed
               ? string_format(arena,
                               "A --clingo-arg narrows the search, so there may be %s models.",
                               model->costs.count > 0 ? "better" : "more")
           : model->optimality == OPTIMALITY_UNKNOWN
               ? string_format(arena,
                               "The search stopped %s. This is the best model so far (cost %s), "
                               "and may not be optimal.",
                               when, model_cost_words(arena, model))
               : string_format(arena, "The search stopped %s, so there may be more models.", when);
}

static const char *what_was_counted(Arena *arena, const Provenance *provenance) {
    (void)arena;
    static const char *const NOTES[] = {
        [COUNTED_OPTIMAL] = "--answer counts the optimal models here, as --opt-mode=optN does. For "
                            "an answer that clingo printed on its way to the optimum, use --model.",
        [COUNTED_IMPROVING] = "There are too few optimal models, so --answer counts those that "
                              "clingo prints on its way to the optimum."};
    return NOTES[provenance->counted];
}

static const char *rank_words(Arena *arena, const Model *model, const Model *first) {
    const char *cost = model_cost_words(arena, model);
    switch (model->optimality) {
    case OPTIMALITY_NOT_OPTIMAL:
        return string_format(arena, " It is not optimal: its cost is %s, against %s.", cost,
                             model_cost_words(arena, first));
    case OPTIMALITY_PROVEN:
        return string_format(arena, " It is optimal too (cost %s).", cost);
    case OPTIMALITY_UNKNOWN:
        return string_format(arena, " Its cost is %s, which may not be optimal.", cost);
    default:
        return "";
    }
}

static const char *another_model(Arena *arena, const Provenance *provenance) {
    const Model *first = provenance->first;
    const bool wanted = provenance->wanted == GOALS_TRUE;
    if (first == NULL) {
        return NULL;
    }
    const char *met = goals_clause(arena, &provenance->met, wanted);
    const char *here = !goals_are_conjunction(&provenance->met) ? met
                       : wanted                                 ? "it is true"
                                                                : "it is false";
    return provenance->given != NULL
               ? string_format(
                     arena,
                     "Hidden atoms are filled in so that %s; the answer alone does not say that.",
                     met)
               : string_format(arena,
                               "In clingo's %s model, %s. This is another model, where %s.%s",
                               first->costs.count > 0 ? "best" : "first",
                               goals_clause(arena, &provenance->unmet_first, !wanted), here,
                               rank_words(arena, provenance->model, first));
}

static const char *unmet_goals(Arena *arena, const Provenance *provenance) {
    if (provenance->unmet.count == 0) {
        return NULL;
    }
    const char *others = problem_names_model(provenance->problem) ? ""
                         : provenance->is_doubtful
                             ? ", and whether another agrees with more of the question is undecided"
                         : provenance->is_unsettled
                             ? ", and the search for another was stopped"
                             : ", and no model agrees with more of the question";
    return string_format(arena, "In this model, %s%s. %s",
                         goals_clause(arena, &provenance->unmet, provenance->wanted != GOALS_TRUE),
                         others, goals_advice(&provenance->unmet, provenance->wanted));
}

StringVec provenance_notes(Arena *arena, const Provenance *provenance) {
    static NoteWriter *const WRITERS[] = {
        stand_in,   which_saved_answer, own_values,    several_completions,
        cut_search, what_was_counted,   another_model, unmet_goals};
    StringVec notes = {0};
    for (size_t i = 0; i < COUNT_OF(WRITERS); i++) {
        const char *note = WRITERS[i](arena, provenance);
        VEC_APPEND(arena, &notes, &note, note != NULL);
    }
    return notes;
}

StringVec saved_answer_notes(Arena *arena, const Problem *problem, const GivenModel *given) {
    StringVec notes = {0};
    const char *note = which_saved_answer(arena, &(Provenance){problem, .given = given});
    VEC_APPEND(arena, &notes, &note, note != NULL);
    return notes;
}
