/* Why no instance of a conjunction holds: its standing, and what fails in the nearest instance. */
#include "absences/reasoner.h"
#include "questions/why_not/why_not.h"
#include "report/parts/provenance.h"

static NearMiss nearest_instance(const Reasons *reasons, Literals conjunction) {
    Reasoner *reasoner = reasons->reasoner;
    const ClauseVec clauses = body_clauses(reasons->world, conjunction);
    NearMiss nearest = {0};
    reasoner->matcher->now = UNBORN;
    VEC_EACH (const Clause *const, each, &clauses) {
        const Clause *clause = *each;
        Symbol *unbound = ARENA_ARRAY(reasoner->arena, Symbol, clause->slot_names.count);
        NearMiss miss = {clause->statement, clause, .bindings = unbound};
        Attempts attempts = {0};
        attempts_add(&reasoner->attempter, (Trial){clause, clause->body, .wants_failure = true},
                     unbound, reasoner->arena, &attempts);
        if (attempts.groups.count > 0) {
            const AttemptGroup *group = attempts.groups.items;
            const Instance instance = {reasoner, clause, group->samples.items[0].bindings};
            miss.bindings = instance.bindings;
            add_body_blockers(&instance, clause->body, group, &miss.blockers);
        }
        if (nearest.blockers.count == 0 || miss.blockers.count < nearest.blockers.count) {
            nearest = miss;
        }
    }
    return nearest;
}

Status why_not_conjunction(Problem *problem, const GoalVec *goals, uint32_t most_causes,
                           WhyNot *answer) {
    Arena *arena = problem->arena;
    const Goal *goal = goals->items;
    ChosenWorld chosen;
    TRY(choose_world(problem, goals, GOALS_FALSE, &chosen));
    *answer = (WhyNot){.reasons = reasons_new(chosen.world),
                       .standings = standings_new(problem, &chosen),
                       .notes = provenance_notes(arena, &chosen.provenance)};
    Apart *apart = ARENA_NEW(arena, Apart);
    apart->nearest = nearest_instance(answer->reasons, goal->conjunction);
    Absence absence = {.text = goal->text, .apart = apart};
    SymbolVec present = {0};
    VEC_EACH (const Blocker, blocker, &apart->nearest.blockers) {
        if (blocker->obstacle == OBSTACLE_MISSING) {
            VEC_PUSH(arena, &absence.reasons, reasons_ask_atom(answer->reasons, blocker->atom));
        } else if (blocker->obstacle == OBSTACLE_PRESENT) {
            VEC_PUSH(arena, &present, blocker->atom);
        }
    }
    VEC_PUSH(arena, &answer->absences, absence);
    TRY(world_explain(chosen.world, present.items, present.count, 1, &apart->present));
    TRY(standings_add_conjunction(&answer->standings, goal->conjunction));
    answer->reasons->background = answer->standings.deductions.background;
    answer->reasons->most_causes = most_causes;
    return reasons_find(answer->reasons);
}
