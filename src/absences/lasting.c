/* An atom that grounding rules out is false in every model, so it is no answer to blame what this
 * one chose. Only the blockers that last are kept.
 *
 * The join in the model may end before it meets any. With `after(A,B) :- at(A,I), at(B,J), I < J.`
 * and only one place, it finds that at(a,_) was not chosen. Such a rule is joined again, with every
 * atom taken as true that some model might have, and then fails at `1 < 1`. */
#include "absences/reasoner.h"

static bool lasts(const Background *background, const Blocker *blocker) {
    return blocker->obstacle == OBSTACLE_MISSING ? background_rules_out(background, blocker->atom)
           : blocker->obstacle == OBSTACLE_PRESENT
               ? ground_lit_of(background->ground, blocker->atom) == LIT_TRUE
               : blocker->obstacle < OBSTACLE_CHOICE;
}

/* False if there are none, and then all stay. */
static bool keep_lasting(const Background *background, BlockerVec *blockers) {
    uint32_t kept = 0;
    VEC_EACH (Blocker, blocker, blockers) {
        keep_lasting(background, &blocker->details);
        if (lasts(background, blocker)) {
            blockers->items[kept++] = *blocker;
        }
    }
    blockers->count = kept > 0 ? kept : blockers->count;
    return kept > 0;
}

/* Only true atoms have proofs. Details nest only once. */
static void keep_true_evidence(const World *world, BlockerVec *blockers) {
    VEC_EACH (Blocker, blocker, blockers) {
        uint32_t kept = 0;
        VEC_EACH (const Evidence, evidence, &blocker->evidence) {
            if (world_holds(world, evidence->atom)) {
                blocker->evidence.items[kept++] = *evidence;
            }
        }
        blocker->evidence.count = kept;
        keep_true_evidence(world, &blocker->details);
    }
}

/* An aggregate that fails among all possible atoms may hold with fewer, unless it is monotone. */
static bool keep_certain(const Background *background, BlockerVec *blockers, bool is_monotone) {
    uint32_t kept = 0;
    VEC_EACH (Blocker, blocker, blockers) {
        const bool counts =
            blocker->obstacle == OBSTACLE_AGGREGATE || blocker->obstacle == OBSTACLE_COUNTEREXAMPLE;
        const bool is_plain =
            blocker->obstacle <= OBSTACLE_UNDEFINED || blocker->nuance == NUANCE_ONLY_ITSELF;
        keep_certain(background, &blocker->details, is_monotone);
        if (counts ? is_monotone : is_plain && lasts(background, blocker)) {
            blockers->items[kept++] = *blocker;
        }
    }
    blockers->count = kept;
    return kept > 0;
}

bool keep_certain_blockers(const Background *background, NearMiss *miss) {
    return keep_certain(
        background, &miss->blockers,
        !statement_tests_open(program_dependencies(background->program), miss->statement));
}

static Reason among_possible_atoms(const Reasons *reasons, Pattern atom) {
    Reasoner *own = reasons->reasoner;
    if (own->possible == NULL) {
        own->possible = reasoner_new(own->arena, background_rules(reasons->background));
    }
    own->possible->scratch = own->scratch;
    own->possible->attempter.budget = own->attempter.budget;
    Reason reason = {.atom = atom};
    find_near_misses(own->possible, &reason);
    own->attempter.budget = own->possible->attempter.budget;
    return reason;
}

/* Appends the near misses of one rule. False if it has none that is certain to fail. */
static bool add_certain(const Reasons *reasons, const Reason *possible, const Statement *rule,
                        NearMissVec *misses) {
    const uint32_t before = misses->count;
    VEC_EACH (NearMiss, miss, &possible->misses) {
        if (miss->statement == rule && keep_certain_blockers(reasons->background, miss)) {
            keep_true_evidence(reasons->world, &miss->blockers);
            VEC_PUSH(reasons->reasoner->arena, misses, *miss);
        }
    }
    return misses->count > before;
}

void keep_lasting_misses(const Reasons *reasons, Reason *reason) {
    const NearMissVec found = reason->misses;
    Reason possible = {0};
    reason->misses = (NearMissVec){0};
    for (uint32_t first = 0, end = 0; first < found.count; first = end) {
        const Statement *rule = found.items[first].statement;
        bool all_last = true;
        for (; end < found.count && found.items[end].statement == rule; end++) {
            all_last &= keep_lasting(reasons->background, &found.items[end].blockers);
        }
        if (!all_last && possible.atom == NO_SYMBOL) {
            possible = among_possible_atoms(reasons, reason->atom);
            reason->is_partial |= possible.is_partial;
        }
        if (all_last || !add_certain(reasons, &possible, rule, &reason->misses)) {
            VEC_APPEND(reasons->reasoner->arena, &reason->misses, found.items + first, end - first);
        }
    }
}
