/* clingo prints only the final model, so the steps are replayed. At each step, the true atoms that
 * its rules derive from the atoms born so far are born, until no more are. A `not` or an aggregate
 * may have been tested too early on the way, so those left without support are then taken back.
 *
 * That misses an atom that needs itself, as in `a(t) :- not not a(t)`. If any atom is missed, the
 * steps are replayed once more, and each starts by presuming the heads of such rules born. */
#include "reduct/defining_steps.h"

#include "reduct/match/tally.h"
#include "reduct/schedule.h"
#include "reduct/terms/unify.h"

typedef struct {
    Arena *arena;
    Rules *rules;
    Atoms *atoms;
    Symbol *bindings;
    IdVec in_base, in_steps; /* the origins of predicates that some later step defines */
    SymbolVec newborn;       /* at this step */
    Table supported;         /* in this pass */
    Time step;               /* the time, for all parts */
    Time part_step;          /* of the part at hand; see schedule.h */
    bool presumes;
} Replay;

static Extension *extension_of(const Replay *replay, const Origin *origin) {
    const Signature signature = origin->atom != NO_SYMBOL
                                    ? symbol_signature(replay->atoms->symbols, origin->atom)
                                    : origin->clause->head->signature;
    return atoms_extension(replay->atoms, signature);
}

static bool is_in_base(const Origin *origin) {
    return origin->clause != NULL ? origin->clause->phase == PHASE_BASE
                                  : origin->statement->kind == STATEMENT_RULE;
}

static bool is_unborn(const Replay *replay, const Extension *extension) {
    return atoms_birth(replay->atoms, extension->atoms.items[0]) == UNBORN;
}

static void select_origins(Replay *replay) {
    const Rules *rules = replay->rules;
    VEC_EACH (const Origin, origin, &rules->origins) {
        const Extension *extension = extension_of(replay, origin);
        if (extension != NULL && !is_in_base(origin) && !is_unborn(replay, extension)) {
            VEC_EACH (const Symbol, atom, &extension->atoms) {
                atoms_set_birth(replay->atoms, *atom, UNBORN);
            }
        }
    }
    for (OriginId id = 0; id < rules->origins.count; id++) {
        const Origin *origin = &rules->origins.items[id];
        const Extension *extension = extension_of(replay, origin);
        if (extension != NULL && is_unborn(replay, extension)) {
            IdVec *list = is_in_base(origin) ? &replay->in_base : &replay->in_steps;
            VEC_PUSH(replay->arena, list, id);
        }
    }
}

static void support(Replay *replay, Symbol atom) {
    if (!atoms_hold(replay->atoms, atom)) {
        return;
    }
    table_insert(replay->arena, &replay->supported, atom);
    if (atoms_birth(replay->atoms, atom) == UNBORN) {
        atoms_set_birth(replay->atoms, atom, replay->step);
        VEC_PUSH(replay->arena, &replay->newborn, atom);
    }
}

static void enter_step(const Replay *replay, const Clause *clause) {
    memset(replay->bindings, 0, clause->slot_names.count * sizeof(Symbol));
    rules_enter_step(replay->rules, clause, replay->part_step, replay->bindings);
}

/* The true atoms that the clause's head can be at this step, and perhaps others. */
static AtomRange possible_heads(const Replay *replay, const Clause *clause) {
    enter_step(replay, clause);
    AtomIndex *index = atoms_index(replay->atoms, clause->head, replay->bindings);
    return atoms_lookup(replay->atoms, index, clause->head, replay->bindings);
}

static void fire_external(Replay *replay, const Origin *origin) {
    const AtomRange heads = possible_heads(replay, origin->clause);
    for (const Symbol *atom = heads.begin; atom != heads.end; atom++) {
        if (atoms_birth(replay->atoms, *atom) >= replay->step &&
            rules_external_covers(replay->rules, origin->clause, *atom, replay->step)) {
            support(replay, *atom);
        }
    }
}

static bool may_need_itself(const Clause *clause) {
    return conjunction_has(clause->body, 1U << CONJUNCT_PRESENT | 1U << CONJUNCT_AGGREGATE);
}

static void presume_heads(Replay *replay, const Origin *origin) {
    const Clause *clause = origin->clause;
    if (clause == NULL || !may_need_itself(clause)) {
        return;
    }
    const AtomRange heads = possible_heads(replay, clause);
    for (const Symbol *atom = heads.begin; atom != heads.end; atom++) {
        enter_step(replay, clause);
        if (unify(replay->atoms->symbols, clause->head, *atom, SOLVE_BIJECTIVE, replay->bindings)) {
            support(replay, *atom);
        }
    }
}

static void fire(Replay *replay, const Origin *origin) {
    const Clause *clause = origin->clause;
    if (clause == NULL) {
        if (is_in_base(origin) || replay->step == replay->rules->horizon) {
            support(replay, origin->atom);
        }
    } else if (clause->kind == CLAUSE_EXTERNAL) {
        fire_external(replay, origin);
    } else {
        enter_step(replay, clause);
        Match match = match_begin(replay->rules->matcher, clause->body, replay->bindings);
        while (match_next(&match)) {
            support(replay, replay->bindings[clause->head_slot]);
        }
    }
}

static void each_origin(Replay *replay, void (*act)(Replay *, const Origin *)) {
    const Origin *origins = replay->rules->origins.items;
    replay->part_step = 0;
    for (uint32_t i = 0; replay->step == 0 && i < replay->in_base.count; i++) {
        act(replay, &origins[replay->in_base.items[i]]);
    }
    VEC_EACH (const OriginId, id, &replay->in_steps) {
        Time last = replay->part_step = 0;
        if (origins[*id].clause != NULL) {
            rules_steps_at(replay->rules, origins[*id].clause, replay->step, &replay->part_step,
                           &last);
        }
        for (; replay->part_step <= last; replay->part_step++) {
            act(replay, &origins[*id]);
        }
    }
}

/* Returns whether any atom was born. */
static bool fire_all(Replay *replay) {
    const uint32_t before = replay->newborn.count;
    tallies_forget(replay->rules->matcher->tallies);
    table_clear(replay->arena, &replay->supported);
    each_origin(replay, fire);
    return replay->newborn.count > before;
}

/* Returns whether any atom was taken back. */
static bool take_back_unsupported(Replay *replay) {
    const uint32_t before = replay->newborn.count;
    replay->newborn.count = 0;
    for (uint32_t i = 0; i < before; i++) {
        const Symbol atom = replay->newborn.items[i];
        if (table_has(&replay->supported, atom)) {
            replay->newborn.items[replay->newborn.count++] = atom;
        } else {
            atoms_set_birth(replay->atoms, atom, UNBORN);
        }
    }
    return replay->newborn.count < before;
}

/* Rules that negate their own consequences could go back and forth for ever. */
enum { MOST_RETRACTIONS = 16 };

static void replay_step(Replay *replay) {
    replay->newborn.count = 0;
    if (replay->presumes) {
        each_origin(replay, presume_heads);
    }
    for (uint32_t round = 0; round <= MOST_RETRACTIONS; round++) {
        while (fire_all(replay)) {
        }
        if (round == MOST_RETRACTIONS || !take_back_unsupported(replay)) {
            return;
        }
    }
}

/* Returns whether every atom was born. Any other is put at the horizon. */
static bool replay_steps(Rules *rules, bool presumes) {
    Replay replay = {.arena = arena_new(rules->arena), .rules = rules, .presumes = presumes};
    replay.atoms = rules->matcher->atoms;
    replay.bindings = ARENA_ARRAY(replay.arena, Symbol, rules->slot_count);
    select_origins(&replay);
    for (replay.step = 0; replay.step <= rules->horizon; replay.step++) {
        replay_step(&replay);
    }
    bool is_whole = true;
    VEC_EACH (const Extension, extension, &replay.atoms->extensions) {
        VEC_EACH (const Symbol, atom, &extension->atoms) {
            if (atoms_birth(replay.atoms, *atom) == UNBORN) {
                atoms_set_birth(replay.atoms, *atom, rules->horizon);
                is_whole = false;
            }
        }
    }
    tallies_forget(rules->matcher->tallies);
    arena_free(replay.arena);
    return is_whole;
}

void assign_defining_steps(Rules *rules) {
    if (!replay_steps(rules, false)) {
        replay_steps(rules, true);
    }
}
