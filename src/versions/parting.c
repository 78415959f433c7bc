#include "versions/parting.h"

#include "models/timeline.h"
#include "reduct/reduct.h"

enum { MOST_FOLLOWED = WORK_UNIT / 500, MOST_BRANCHES = 8 };

/* An atom that is true on that side alone. */
typedef struct {
    Symbol atom;
    VersionSide side;
    bool is_counted; /* by an aggregate or a condition, where it need not be the one that matters */
    Moment moment;
    uint32_t order;
} OddAtom;

typedef struct {
    Arena *arena;
    World *const *worlds;
    VEC(OddAtom) found, stack;
    Table seen;
    SymbolVec matches;
} Tracer;

/* Both sides choose alike where they can, so an atom that may be chosen is more likely to differ by
 * another rule. */
static Status prove(World *world, Symbol atom, StepId *proof) {
    AtomCausesVec explained;
    TRY(world_explain(world, &atom, 1, 1, &explained));
    *proof = explained.items[0].causes[0].proof;
    if (world->proofs->steps.items[*proof].kind != STEP_CHOICE) {
        return STATUS_OK;
    }
    TRY(world_explain(world, &atom, 1, MOST_BRANCHES, &explained));
    for (uint32_t i = explained.items[0].cause_count; i-- > 0;) {
        const StepId other = explained.items[0].causes[i].proof;
        *proof = world->proofs->steps.items[other].kind != STEP_CHOICE ? other : *proof;
    }
    return STATUS_OK;
}

Status parting_at_atom(World *const *worlds, VersionSide side, Symbol atom, Parting *parting) {
    World *world = worlds[side];
    StepId proof;
    TRY(prove(world, atom, &proof));
    const WayId way = world->proofs->steps.items[proof].way;
    const Origin *origin = reduct_origin(world->reduct, way);
    *parting =
        (Parting){PARTING_ATOM, side, atom, origin->statement, origin->clause, .proof = proof};
    if (origin->clause != NULL) {
        parting->bindings = ARENA_COPY(world->arena, reduct_bindings(world->reduct, way),
                                       origin->clause->slot_names.count);
    }
    return STATUS_OK;
}

static void add_odd_matches(Tracer *tracer, Pattern pattern, bool is_counted) {
    for (VersionSide side = 0; side < SIDE_COUNT && pattern != NO_SYMBOL; side++) {
        const World *world = tracer->worlds[side];
        tracer->matches.count = 0;
        pattern_matches(world->reduct->matcher, pattern, UNBORN, tracer->arena, &tracer->matches);
        VEC_EACH (const Symbol, atom, &tracer->matches) {
            if (!world_holds(tracer->worlds[other_side(side)], *atom) &&
                !table_has(&tracer->seen, *atom)) {
                const OddAtom odd = {*atom, side, is_counted, moment_of(world->program, *atom),
                                     tracer->found.count};
                VEC_PUSH(tracer->arena, &tracer->found, odd);
            }
        }
    }
}

static void add_read(Tracer *tracer, const Conjunction *body, const Symbol *bindings,
                     bool is_counted);

static void add_members(Tracer *tracer, const MemberVec *members, const Symbol *bindings) {
    VEC_EACH (const Member, member, members) {
        add_read(tracer, member->condition, bindings, true);
        VEC_EACH (Conjunction *const, consequent, &member->consequents) {
            add_read(tracer, *consequent, bindings, true);
        }
    }
}

static void add_read(Tracer *tracer, const Conjunction *body, const Symbol *bindings,
                     bool is_counted) {
    Symbols *symbols = tracer->worlds[SIDE_OLD]->program->symbols;
    VEC_EACH (const Conjunct, conjunct, &body->conjuncts) {
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            add_members(tracer, &conjunct->collection->members, bindings);
        } else if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT ||
                   conjunct->kind == CONJUNCT_PRESENT) {
            add_odd_matches(tracer, pattern_of_expr(symbols, conjunct->term, bindings), is_counted);
        }
    }
}

static int by_promise(const void *left, const void *right) {
    const OddAtom *first = left, *second = right;
    return first->is_counted != second->is_counted ? COMPARE(first->is_counted, second->is_counted)
           : first->moment.time != second->moment.time
               ? COMPARE(first->moment.time, second->moment.time)
               : COMPARE(first->order, second->order);
}

/* Stacks the differences that the instance reads, with the earliest on top. False if it has none.
 */
static bool stack_inputs(Tracer *tracer, const Parting *instance) {
    tracer->found.count = 0;
    if (instance->clause != NULL) {
        add_read(tracer, instance->clause->body, instance->bindings, false);
        add_members(tracer, &instance->clause->disjuncts, instance->bindings);
    }
    VEC_SORT(&tracer->found, by_promise);
    const uint32_t count = tracer->found.count;
    for (uint32_t i = count < MOST_BRANCHES ? count : MOST_BRANCHES; i-- > 0;) {
        VEC_PUSH(tracer->arena, &tracer->stack, tracer->found.items[i]);
    }
    return count > 0;
}

/* An atom of a predicate that the other version has never heard of says less than what it serves.
 */
static bool is_known_to_both(const Tracer *tracer, const Parting *parting) {
    const Program *other = tracer->worlds[other_side(parting->side)]->program;
    return program_predicate(other, symbol_signature(other->symbols, parting->symbol)) != NULL;
}

Status parting_trace(World *const *worlds, const StatementChanges *changes, Parting *parting) {
    Tracer tracer = {arena_new(worlds[SIDE_NEW]->arena), .worlds = worlds};
    Parting at = *parting, changed = {0}, first_end = {0};
    for (uint32_t followed = 0; followed < MOST_FOLLOWED; followed++) {
        table_insert(tracer.arena, &tracer.seen, at.symbol);
        if (statement_is_changed(changes, at.side, at.statement) &&
            (changed.kind == PARTING_NONE || is_known_to_both(&tracer, &at))) {
            changed = at;
        }
        if (!stack_inputs(&tracer, &at)) {
            first_end = first_end.kind == PARTING_NONE ? at : first_end;
            if (changed.kind != PARTING_NONE || tracer.stack.count == 0) {
                break;
            }
        }
        const OddAtom next = VEC_POP(&tracer.stack);
        TRY(parting_at_atom(worlds, next.side, next.atom, &at));
    }
    *parting = changed.kind != PARTING_NONE     ? changed
               : first_end.kind != PARTING_NONE ? first_end
                                                : at;
    arena_free(tracer.arena);
    return STATUS_OK;
}
