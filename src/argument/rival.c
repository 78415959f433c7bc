/* One search decides whether there is a rival, and how good it is. It starts from our own choices,
 * so its model is near already. A second, if the budget allows, finds the nearest at that cost. */
#include "argument/rival.h"

#include "base/symbol_order.h"

#include <stdlib.h>

/* Of the atoms behind one tuple of the objective. */
enum { MOST_FOLLOWED = 200 };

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

static int by_importance(const void *left, const void *right) {
    const CostChange *first = left;
    const CostChange *second = right;
    return first->tuple.priority != second->tuple.priority
               ? COMPARE(second->tuple.priority, first->tuple.priority)
           : first->statement != second->statement
               ? COMPARE(first->statement->index, second->statement->index)
           : cost_change_loss(first) != cost_change_loss(second)
               ? COMPARE(cost_change_loss(second), cost_change_loss(first))
               : strcmp(first->citation.rule, second->citation.rule);
}

/* Appends the literals that give an atom its value in `model`, through the rules that fire in just
 * one of the two models. */
static void add_evidence(const Contest *contest, const Knowledge *model, AtomId atom, IdVec *lits) {
    const Ids rules = buckets_get(&contest->ground->rules_of, atom);
    VEC_EACH (const RuleId, id, &rules) {
        const Body body = ground_rule(contest->ground, *id)->body;
        const Ids below = body_truth(contest->ours, body) != body_truth(&contest->theirs, body)
                              ? aspif_lits(&contest->ground->aspif, body)
                              : (Ids){0};
        VEC_EACH (const Lit, lit, &below) {
            lit_evidence(model, *lit, contest->scratch, lits);
        }
    }
}

/* Follows the atoms that differ, from an instance of the objective down to choices. */
static void find_origins(const Contest *contest, InstanceId payer, CostChange *change) {
    const Knowledge *model = change->is_gained ? &contest->theirs : contest->ours;
    IdVec lits = {0};
    Table seen = {0};
    lit_evidence(model, instance_lit(contest->ground, payer), contest->scratch, &lits);
    for (uint32_t next = 0; next < lits.count && seen.count < MOST_FOLLOWED; next++) {
        const AtomId atom = lit_atom(lits.items[next]);
        if (contest->ours->truths[atom] == contest->theirs.truths[atom] ||
            !table_insert(contest->scratch, &seen, atom)) {
            continue;
        }
        if (contest->freedoms[atom] == FREEDOM_NONE) {
            add_evidence(contest, model, atom, &lits);
        } else {
            VEC_PUSH(contest->arguer->arena, &change->origins,
                     (Given){ground_symbol(contest->ground, atom), lit_holds(lits.items[next]),
                             GIVEN_IN_BODY});
        }
    }
}

/* Above the deciding level, the changes cancel out. */
static void order_changes(Arena *scratch, Rival *rival) {
    VEC_SORT(&rival->changes, by_importance);
    const CostLevel *deciding = rival_deciding_level(rival);
    CostChange *changes = rival->changes.items;
    uint32_t above = 0;
    while (deciding != NULL && changes[above].tuple.priority > deciding->priority) {
        above++;
    }
    if (above > 0) {
        const CostChange *idle = ARENA_COPY(scratch, changes, above);
        memmove(changes, changes + above, (rival->changes.count - above) * sizeof *changes);
        memcpy(changes + rival->changes.count - above, idle, above * sizeof *changes);
    }
}

static void list_cost_changes(const Contest *contest, const Program *program) {
    Arena *arena = contest->arguer->arena;
    const Ground *ground = contest->ground;
    for (uint32_t i = 0; contest->level_of != NULL && i < ground->tuples.count; i++) {
        const InstanceId ours = payer_of(contest->ours, i);
        const InstanceId theirs = payer_of(&contest->theirs, i);
        if ((ours == NO_ID) == (theirs == NO_ID) || ground->tuples.items[i].weight == 0) {
            continue;
        }
        const InstanceId payer = theirs != NO_ID ? theirs : ours;
        CostChange change = {ground->tuples.items[i], theirs != NO_ID,
                             cite_instance(arena, program, ground, payer, NO_SYMBOL),
                             .statement = ground_schema(ground, payer)->statement};
        find_origins(contest, payer, &change);
        VEC_PUSH(arena, &contest->rival->changes, change);
    }
    order_changes(contest->scratch, contest->rival);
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
        rival->model = (Knowledge){
            ground, ARENA_COPY(arguer->arena, contest.theirs.truths, ground->aspif.atom_count),
            NULL};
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
