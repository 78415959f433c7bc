#include "report/parts/contrast.h"

static const char *price_words(Arena *arena, const Prices *prices) {
    Text words = text_new(arena);
    VEC_EACH (const Price, price, prices) {
        if (price->total != 0) {
            text_format(&words, "%s%lld", words.length > 0 ? ", " : "", (long long)price->total);
        }
        if (price->total != 0 && (prices->count > 1 || price->priority != 0)) {
            text_format(&words, "@%d", price->priority);
        }
    }
    return words.length > 0 ? text_string(&words) : "0";
}

static const char *cost_clause(Arena *arena, const VersionComparison *comparison) {
    return string_format(arena, "%s %s in the old one, and %s in the new one",
                         comparison->is_about_saved ? "this answer costs" : "the optimum is",
                         price_words(arena, &comparison->versions[SIDE_OLD]->first->prices),
                         price_words(arena, &comparison->versions[SIDE_NEW]->first->prices));
}

static const char *difference_clause(Arena *arena, const VersionComparison *comparison) {
    if (comparison->costs_differ) {
        return cost_clause(arena, comparison);
    }
    const VersionSide side = comparison->only[SIDE_OLD] != NULL ? SIDE_OLD : SIDE_NEW;
    const VersionSide other = other_side(side);
    const Version *lacking = comparison->versions[other];
    const char *kind = comparison->versions[side]->levels.count + lacking->levels.count > 0
                           ? "an optimal answer"
                           : "an answer";
    if (comparison->is_about_saved) {
        return string_format(arena, "only the %s one has this answer", side_name(side));
    }
    if (lacking->satisfiability == UNSATISFIABLE) {
        return string_format(arena, "the %s one has no model%s", side_name(other),
                             lacking->is_given_up ? string_format(arena, " up to step %u",
                                                                  problem_horizon(lacking->problem))
                                                  : "");
    }
    if (comparison->only[other] != NULL) {
        return string_format(arena, "each has %s that the other lacks", kind);
    }
    return string_format(arena, "the new one %s %s%s", side == SIDE_OLD ? "loses" : "gains", kind,
                         comparison->is_covered[other] != VERDICT_YES ? ""
                         : side == SIDE_OLD                           ? ", and gains none"
                                                                      : ", and loses none");
}

static const char *sameness_clause(Arena *arena, const VersionComparison *comparison) {
    const Version *old = comparison->versions[SIDE_OLD], *new = comparison->versions[SIDE_NEW];
    const bool optimises = old->levels.count + new->levels.count > 0;
    if (new->satisfiability == UNSATISFIABLE) {
        return "neither has a model";
    }
    if (comparison->is_about_saved) {
        return optimises ? string_format(arena, "both have this answer, at the cost %s",
                                         price_words(arena, &new->first->prices))
                         : "both have this answer";
    }
    return optimises ? "they have the same optimal answers, at the same cost"
                     : "they have the same answers";
}

Sentence comparison_sentence(Arena *arena, const VersionComparison *comparison) {
    switch (comparison->same) {
    case VERDICT_YES:
        return SENTENCE(arena, prose(INK_STRONG, "The versions agree"), plain(" on this input: "),
                        plain(sameness_clause(arena, comparison)), plain("."));
    case VERDICT_NO:
        return SENTENCE(arena, prose(INK_FAILURE, "The versions differ"), plain(": "),
                        plain(difference_clause(arena, comparison)), plain("."));
    default:
        return SENTENCE(
            arena, prose(INK_WARNING, "Undecided"),
            plain(": no difference was found, but it is not proved that there is none."));
    }
}

static const char *doubt_note(Arena *arena, const VersionComparison *comparison, VersionSide side) {
    const Version *version = comparison->versions[side];
    const char *name = side_name(side);
    if (version->is_given_up) {
        return string_format(
            arena,
            "The %s version was given up after step %u; -c imax=N sets a last step "
            "for both.",
            name, problem_horizon(version->problem));
    }
    if (program_theory_optimises(version->problem->program)) {
        return string_format(arena,
                             "The objective of the theory is set aside, so a model of the %s "
                             "version need not be optimal.",
                             name);
    }
    if (comparison->is_covered[side] != VERDICT_UNDECIDED) {
        return NULL;
    }
    return string_format(arena, "It is open whether the new version %s %s answer%s.",
                         side == SIDE_OLD ? "loses" : "gains",
                         comparison->is_about_saved ? "this" : "an",
                         version->searcher.has_timed_out           ? ": the time limit was reached"
                         : version->searcher.effort != EFFORT_FULL ? "; --effort full goes on"
                                                                   : "");
}

StringVec comparison_notes(Arena *arena, const VersionComparison *comparison) {
    const Problem *old = comparison->versions[SIDE_OLD]->problem;
    const Problem *new = comparison->versions[SIDE_NEW]->problem;
    StringVec notes = {0};
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        const char *doubt = doubt_note(arena, comparison, side);
        VEC_APPEND(arena, &notes, &doubt, doubt != NULL);
    }
    if (old->program->is_incremental && new->program->is_incremental && old->calls != new->calls &&
        !comparison->versions[SIDE_OLD]->is_given_up &&
        !comparison->versions[SIDE_NEW]->is_given_up) {
        VEC_PUSH(arena, &notes,
                 string_format(arena,
                               "The old version stops at step %u, and the new one at step %u.",
                               problem_horizon(old), problem_horizon(new)));
    }
    if (program_has_theory(old->program) || program_has_theory(new->program)) {
        VEC_PUSH(arena, &notes, "The values of the theory's variables are not compared.");
    }
    if (new->assumptions.count > 0) {
        VEC_PUSH(arena, &notes, "Only the models that agree with --assume are compared.");
    }
    return notes;
}
