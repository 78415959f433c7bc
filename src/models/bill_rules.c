#include "models/bill_rules.h"

#include "reduct/match/pattern.h"
#include "reduct/reduct.h"

/* Of the tuples of one item, and of the atoms of one tuple. */
enum { MOST_FOLLOWED = WORK_UNIT / 10000 };

/* The atoms to prove in one model. */
typedef struct {
    World *world;
    SymbolVec atoms;
} Trail;

typedef struct {
    Arena *arena;
    BillRules *rules;
    Table by_statement; /* indexes into the list */
} Tracer;

/* The step by which a sample is spread over so many. */
static uint32_t stride_over(const Tracer *tracer, uint32_t count) {
    tracer->rules->is_sample |= count > MOST_FOLLOWED;
    return (count + MOST_FOLLOWED - 1) / MOST_FOLLOWED;
}

static void follow_charge(const Tracer *tracer, const Charge *charge, Trail *own, Trail *other) {
    for (uint32_t i = 0; i < charge->atoms.count; i += stride_over(tracer, charge->atoms.count)) {
        VEC_PUSH(tracer->arena, &own->atoms, charge->atoms.items[i]);
    }
    for (uint32_t i = 0; other != NULL && i < charge->absent.count; i++) {
        const Symbol atom =
            pattern_first_match(other->world->reduct->matcher, charge->absent.items[i], UNBORN);
        VEC_APPEND(tracer->arena, &other->atoms, &atom, atom != NO_SYMBOL);
    }
}

/* `level` and `other` may be NULL. */
static void follow_level(const Tracer *tracer, const BillLevel *level, Trail *own, Trail *other) {
    for (uint32_t i = 0; level != NULL && i < level->items.count; i++) {
        const BillItem *item = &level->items.items[i];
        uint32_t weighty = 0;
        while (weighty < item->tuples.count && item->tuples.items[weighty].weight != 0) {
            weighty++;
        }
        for (uint32_t j = 0; j < weighty; j += stride_over(tracer, weighty)) {
            follow_charge(tracer, item->tuples.items[j].charges, own, other);
        }
    }
}

static void count_step(Tracer *tracer, const Statement *statement, Symbol atom, bool is_direct) {
    BillRules *rules = tracer->rules;
    if (!table_has(&tracer->by_statement, statement->index)) {
        table_put(tracer->arena, &tracer->by_statement, statement->index, rules->list.count);
        VEC_PUSH(tracer->arena, &rules->list, (BillRule){statement, .example = atom});
    }
    BillRule *rule = &rules->list.items[table_get(&tracer->by_statement, statement->index)];
    rule->instances++;
    rule->is_direct |= is_direct;
}

/* Breadth first, so that an example is near a tuple, and does not depend on earlier questions. */
static Status count_steps(Tracer *tracer, const Trail *trail) {
    AtomCausesVec explained;
    TRY(world_explain(trail->world, trail->atoms.items, trail->atoms.count, 1, &explained));
    const Proofs *proofs = trail->world->proofs;
    IdVec queue = {0};
    Table seen = {0};
    VEC_EACH (const AtomCauses, atom, &explained) {
        VEC_PUSH(tracer->arena, &queue, atom->causes->proof);
    }
    for (uint32_t i = 0; i < queue.count; i++) {
        const Step *step = &proofs->steps.items[queue.items[i]];
        if (step->kind != STEP_FACT && table_insert(tracer->arena, &seen, step->atom)) {
            count_step(tracer, step_statement(proofs, step), step->atom, i < explained.count);
            VEC_APPEND(tracer->arena, &queue, step->premises, step->premise_count);
        }
    }
    return STATUS_OK;
}

static int compare_rules(const void *left, const void *right) {
    const BillRule *one = left, *other = right;
    int order = COMPARE(other->is_direct, one->is_direct);
    order = order != 0 ? order : COMPARE(other->instances, one->instances);
    return order != 0 ? order : COMPARE(other->statement->index, one->statement->index);
}

Status rules_behind_bill(Arena *arena, const Bill *bill, BillRules *rules) {
    *rules = (BillRules){0};
    Tracer tracer = {arena, .rules = rules};
    Trail trail = {.world = bill->world};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        follow_level(&tracer, level, &trail, NULL);
    }
    TRY(count_steps(&tracer, &trail));
    VEC_SORT(&rules->list, compare_rules);
    return STATUS_OK;
}

Status rules_behind_difference(Arena *arena, const BillComparison *comparison, BillRules *rules) {
    *rules = (BillRules){0};
    if (comparison->leading == NULL) {
        return STATUS_OK;
    }
    const int32_t priority = comparison->leading->priority;
    Tracer tracer = {arena, .rules = rules};
    Trail ours = {.world = comparison->ours->world}, theirs = {.world = comparison->theirs->world};
    follow_level(&tracer, bill_level(&comparison->only_ours, priority), &ours, &theirs);
    follow_level(&tracer, bill_level(&comparison->only_theirs, priority), &theirs, &ours);
    TRY(count_steps(&tracer, &ours));
    TRY(count_steps(&tracer, &theirs));
    VEC_SORT(&rules->list, compare_rules);
    return STATUS_OK;
}
