/* One search decides whether there is a rival, and how good it is. It starts from our own choices,
 * so its model is near already. A second, if the budget allows, finds the nearest at that cost. */
#include "argument/rival.h"

#include "base/symbol_order.h"

#include <stdlib.h>

typedef enum { FREEDOM_NONE, FREEDOM_DEFAULT, FREEDOM_CHOICE } Freedom;

typedef struct {
    Arena *scratch;
    Arguer *arguer;
    const Ground *ground;
    const Knowledge *ours;
    Knowledge theirs;
    Ids claims;
    uint8_t *freedoms; /* by atom */
    Rival *rival;
    uint32_t *level_of; /* by tuple */
} Contest;

static Freedom freedom_of(const Loops *loops, AtomId atom) {
    const Ground *ground = loops->ground;
    const Ids rules = buckets_get(&ground->rules_of, atom);
    bool is_choice = ground_externality(ground, atom) == EXTERNAL_FREE;
    VEC_EACH (const RuleId, id, &rules) {
        const InstanceId instance = ground_rule(ground, *id)->instance;
        is_choice |= instance == NO_ID || ground_schema(ground, instance)->kind != SCHEMA_RULE;
    }
    return is_choice ? FREEDOM_CHOICE : loops->is_default[atom] ? FREEDOM_DEFAULT : FREEDOM_NONE;
}

static int by_priority(const void *left, const void *right) {
    return COMPARE(((const CostLevel *)right)->priority, ((const CostLevel *)left)->priority);
}

static void find_levels(Contest *contest) {
    const Ground *ground = contest->ground;
    Rival *rival = contest->rival;
    Table levels = {0};
    VEC_EACH (const CostTuple, tuple, &ground->tuples) {
        if (table_insert(contest->scratch, &levels, (uint32_t)tuple->priority)) {
            VEC_PUSH(contest->arguer->arena, &rival->levels,
                     (CostLevel){.priority = tuple->priority});
        }
    }
    VEC_SORT(&rival->levels, by_priority);
    for (uint32_t i = 0; i < rival->levels.count; i++) {
        table_put(contest->scratch, &levels, (uint32_t)rival->levels.items[i].priority, i);
    }
    contest->level_of = ARENA_ARRAY(contest->scratch, uint32_t, ground->tuples.count);
    for (uint32_t i = 0; i < ground->tuples.count; i++) {
        contest->level_of[i] = table_get(&levels, (uint32_t)ground->tuples.items[i].priority);
    }
}

static Lit instance_lit(const Ground *ground, InstanceId instance) {
    return lit_of(ground->aspif.instances.items[instance].atom, true);
}

/* For each level, its tuples as literals of the excerpt. */
static WeightedVec *objective_of(const Contest *contest, Excerpt *excerpt) {
    const Ground *ground = contest->ground;
    WeightedVec *terms = ARENA_ARRAY(excerpt->arena, WeightedVec, contest->rival->levels.count);
    IdVec lits = {0};
    for (uint32_t i = 0; contest->level_of != NULL && i < ground->tuples.count; i++) {
        const Ids instances = buckets_get(&ground->instances_of_tuple, i);
        lits.count = 0;
        VEC_EACH (const InstanceId, instance, &instances) {
            VEC_PUSH(excerpt->arena, &lits, instance_lit(ground, *instance));
        }
        const Lit paid = lits.count == 1 ? lits.items[0]
                                         : excerpt_count(excerpt, (Ids){lits.items, lits.count}, 1);
        VEC_PUSH(excerpt->arena, &terms[contest->level_of[i]],
                 (Weighted){paid, ground->tuples.items[i].weight});
    }
    return terms;
}

static Lit our_lit(const Contest *contest, AtomId atom) {
    return lit_of(atom, contest->ours->truths[atom] == TRUTH_TRUE);
}

static Excerpt *begin_excerpt(const Contest *contest) {
    Excerpt *excerpt =
        arguer_doubt(arena_new(contest->scratch), contest->arguer, contest->claims, LIT_FALSE);
    excerpt_show_open_atoms(excerpt);
    return excerpt;
}

static void take_model(Contest *contest, const Found *found) {
    memset(contest->theirs.truths, TRUTH_FALSE, contest->ground->aspif.atom_count);
    VEC_EACH (const AtomId, atom, &found->atoms) {
        contest->theirs.truths[*atom] = TRUTH_TRUE;
    }
}

static Status find_best(Contest *contest, Satisfiability *result) {
    Rival *rival = contest->rival;
    Excerpt *excerpt = begin_excerpt(contest);
    const WeightedVec *terms = objective_of(contest, excerpt);
    for (uint32_t i = 0; i < rival->levels.count; i++) {
        excerpt_minimise(excerpt, rival->levels.items[i].priority, &terms[i]);
    }
    for (AtomId atom = 0; atom < contest->ground->aspif.atom_count; atom++) {
        if (contest->freedoms[atom] != FREEDOM_NONE) {
            excerpt_prefer(excerpt, our_lit(contest, atom));
        }
    }
    Found found;
    TRY(search_run(&contest->arguer->searcher, excerpt,
                   rival->levels.count > 0 ? SEARCH_BEST : SEARCH_ANY, URGENCY_DECIDES, &found));
    *result = found.satisfiability;
    rival->is_best = rival->levels.count == 0 || found.is_complete;
    take_model(contest, &found);
    arena_free(excerpt->arena);
    return STATUS_OK;
}

/* The first instance of the tuple that holds; NO_ID if it is not paid. */
static InstanceId payer_of(const Knowledge *model, uint32_t tuple) {
    const Ids instances = buckets_get(&model->ground->instances_of_tuple, tuple);
    VEC_EACH (const InstanceId, instance, &instances) {
        if (lit_truth(model, instance_lit(model->ground, *instance)) == TRUTH_TRUE) {
            return *instance;
        }
    }
    return NO_ID;
}

static void add_up_costs(const Contest *contest) {
    VEC_EACH (CostLevel, level, &contest->rival->levels) {
        level->ours = level->theirs = 0;
    }
    for (uint32_t i = 0; contest->level_of != NULL && i < contest->ground->tuples.count; i++) {
        CostLevel *level = &contest->rival->levels.items[contest->level_of[i]];
        const int32_t weight = contest->ground->tuples.items[i].weight;
        level->ours += payer_of(contest->ours, i) != NO_ID ? weight : 0;
        level->theirs += payer_of(&contest->theirs, i) != NO_ID ? weight : 0;
    }
}

static uint32_t count_changes(const Contest *contest, Freedom freedom) {
    uint32_t count = 0;
    for (AtomId atom = 0; atom < contest->ground->aspif.atom_count; atom++) {
        count += contest->freedoms[atom] == freedom &&
                 contest->ours->truths[atom] != contest->theirs.truths[atom];
    }
    return count;
}

/* False if the weights are too great for a bound. */
static bool limit_cost(Excerpt *excerpt, WeightedVec *terms, int64_t cost) {
    int64_t total = 0;
    VEC_EACH (Weighted, term, terms) {
        total += llabs(term->weight);
    }
    excerpt_require(excerpt, lit_not(excerpt_at_least(excerpt, terms, cost + 1)));
    return total < INT32_MAX;
}

static Status find_nearest(Contest *contest) {
    Rival *rival = contest->rival;
    Excerpt *excerpt = begin_excerpt(contest);
    WeightedVec *terms = objective_of(contest, excerpt);
    bool is_bounded = true;
    for (uint32_t i = 0; i < rival->levels.count; i++) {
        is_bounded &= limit_cost(excerpt, &terms[i], rival->levels.items[i].theirs);
    }
    WeightedVec changes[FREEDOM_CHOICE + 1] = {0};
    for (AtomId atom = 0; atom < contest->ground->aspif.atom_count; atom++) {
        if (contest->freedoms[atom] != FREEDOM_NONE) {
            VEC_PUSH(excerpt->arena, &changes[contest->freedoms[atom]],
                     (Weighted){lit_not(our_lit(contest, atom)), 1});
        }
    }
    excerpt_minimise(excerpt, FREEDOM_CHOICE, &changes[FREEDOM_CHOICE]);
    if (count_changes(contest, FREEDOM_CHOICE) == 0 || changes[FREEDOM_CHOICE].count == 0) {
        excerpt_minimise(excerpt, FREEDOM_DEFAULT, &changes[FREEDOM_DEFAULT]);
    }
    Found found = {.satisfiability = SATISFIABILITY_UNKNOWN};
    if (is_bounded) {
        TRY(search_run(&contest->arguer->searcher, excerpt, SEARCH_FEWEST, URGENCY_REFINES,
                       &found));
    }
    rival->is_fewest = found.satisfiability == SATISFIABLE && found.is_complete;
    if (rival->is_fewest) {
        take_model(contest, &found);
        add_up_costs(contest);
    }
    arena_free(excerpt->arena);
    return STATUS_OK;
}

static void list_choices(const Contest *contest) {
    const Ground *ground = contest->ground;
    Rival *rival = contest->rival;
    const Freedom freedom =
        count_changes(contest, FREEDOM_CHOICE) > 0 ? FREEDOM_CHOICE : FREEDOM_DEFAULT;
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        const Truth truth = contest->theirs.truths[atom];
        if (contest->freedoms[atom] == freedom && contest->ours->truths[atom] != truth) {
            SymbolVec *list = truth == TRUTH_TRUE ? &rival->added : &rival->dropped;
            VEC_PUSH(contest->arguer->arena, list, ground_symbol(ground, atom));
        }
    }
    symbols_sort_by_name(ground->symbols, rival->added.items, rival->added.count);
    symbols_sort_by_name(ground->symbols, rival->dropped.items, rival->dropped.count);
}

static int64_t rival_loss(const CostChange *change) {
    return change->is_gained ? change->tuple.weight : -(int64_t)change->tuple.weight;
}

static int by_importance(const void *left, const void *right) {
    const CostChange *first = left;
    const CostChange *second = right;
    return first->tuple.priority != second->tuple.priority
               ? COMPARE(second->tuple.priority, first->tuple.priority)
           : rival_loss(first) != rival_loss(second)
               ? COMPARE(rival_loss(second), rival_loss(first))
               : strcmp(first->citation.rule, second->citation.rule);
}

static void list_cost_changes(const Contest *contest, const Program *program) {
    Arena *arena = contest->arguer->arena;
    const Ground *ground = contest->ground;
    IdVec evidence = {0};
    for (uint32_t i = 0; contest->level_of != NULL && i < ground->tuples.count; i++) {
        const InstanceId ours = payer_of(contest->ours, i);
        const InstanceId theirs = payer_of(&contest->theirs, i);
        if ((ours == NO_ID) == (theirs == NO_ID) || ground->tuples.items[i].weight == 0) {
            continue;
        }
        const bool is_gained = theirs != NO_ID;
        const InstanceId payer = is_gained ? theirs : ours;
        CostChange change = {ground->tuples.items[i], is_gained,
                             .citation = cite_instance(arena, program, ground, payer, NO_SYMBOL)};
        evidence.count = 0;
        lit_evidence(is_gained ? &contest->theirs : contest->ours, instance_lit(ground, payer),
                     contest->scratch, &evidence);
        VEC_EACH (const Lit, lit, &evidence) {
            VEC_PUSH(
                arena, &change.behind,
                (Given){ground_symbol(ground, lit_atom(*lit)), lit_holds(*lit), GIVEN_IN_BODY});
        }
        VEC_PUSH(arena, &contest->rival->changes, change);
    }
    VEC_SORT(&contest->rival->changes, by_importance);
}

Status rival_find(Arguer *arguer, const Program *program, const Knowledge *ours, Ids claims,
                  bool optimises, Satisfiability *result, Rival *rival) {
    const Ground *ground = arguer->ground;
    Arena *scratch = arena_new(arguer->arena);
    *rival = (Rival){0};
    Contest contest = {scratch,
                       arguer,
                       ground,
                       ours,
                       knowledge_new(scratch, ground),
                       claims,
                       ARENA_ARRAY(scratch, uint8_t, ground->aspif.atom_count),
                       rival,
                       NULL};
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN) {
            contest.freedoms[atom] = (uint8_t)freedom_of(arguer_loops(arguer), atom);
        }
    }
    if (optimises) {
        find_levels(&contest);
    }
    TRY(find_best(&contest, result));
    if (*result == SATISFIABLE) {
        add_up_costs(&contest);
        const uint32_t choices = count_changes(&contest, FREEDOM_CHOICE);
        rival->is_fewest = (choices > 0 ? choices : count_changes(&contest, FREEDOM_DEFAULT)) <= 1;
        if (!rival->is_fewest) {
            TRY(find_nearest(&contest));
        }
        list_choices(&contest);
        list_cost_changes(&contest, program);
    }
    arena_free(scratch);
    return STATUS_OK;
}

const CostLevel *rival_deciding_level(const Rival *rival) {
    VEC_EACH (const CostLevel, level, &rival->levels) {
        if (level->ours != level->theirs) {
            return level;
        }
    }
    return NULL;
}
