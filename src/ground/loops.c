#include "ground/loops.h"

#include "base/graph.h"

/* What a body reaches within the component of its head, as bits. */
enum { REACHES_NOT = 1, REACHES_ODDLY = 2, REACHES_OPAQUE = 4 };

/* Appends the literals in the bodies of an atom's rules, choices apart. */
static void add_needs(Arena *arena, const Ground *ground, AtomId atom, IdVec *lits) {
    const Ids rules = buckets_get(&ground->rules_of, atom);
    VEC_EACH (const RuleId, id, &rules) {
        const Ids body = aspif_lits(&ground->aspif, ground_rule(ground, *id)->body);
        if (!ground_rule(ground, *id)->is_choice) {
            VEC_APPEND(arena, lits, body.items, body.count);
        }
    }
}

static uint32_t *find_components(Arena *arena, const Ground *ground, uint32_t *count) {
    Arena *scratch = arena_new(arena);
    Buckets arcs = buckets_new(scratch, ground->aspif.atom_count);
    IdVec needs = {0};
    while (buckets_filling(scratch, &arcs)) {
        for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
            needs.count = 0;
            add_needs(scratch, ground, atom, &needs);
            VEC_EACH (const Lit, need, &needs) {
                buckets_add(&arcs, atom, lit_atom(*need));
            }
        }
    }
    uint32_t *components = graph_cyclic_components(arena, &arcs, count);
    arena_free(scratch);
    return components;
}

/* A component has no odd loop exactly if its atoms can be put on two sides, with every arc through
 * `not` crossing over and no other. */
static bool *find_odd_components(Arena *scratch, const Loops *loops, uint32_t count) {
    const Ground *ground = loops->ground;
    bool *is_odd = ARENA_ARRAY(scratch, bool, count);
    uint8_t *sides = ARENA_ARRAY(scratch, uint8_t, ground->aspif.atom_count); /* 0, or 2 and 3 */
    IdVec open = {0};
    IdVec needs = {0};
    for (AtomId start = 0; start < ground->aspif.atom_count; start++) {
        const uint32_t component = loops->components[start];
        if (component != NO_ID && sides[start] == 0) {
            sides[start] = 2;
            VEC_PUSH(scratch, &open, start);
        }
        while (open.count > 0) {
            const AtomId atom = VEC_POP(&open);
            needs.count = 0;
            add_needs(scratch, ground, atom, &needs);
            VEC_EACH (const Lit, need, &needs) {
                const AtomId next = lit_atom(*need);
                const uint8_t side = sides[atom] ^ !lit_holds(*need);
                if (loops->components[next] == component && sides[next] == 0) {
                    sides[next] = side;
                    VEC_PUSH(scratch, &open, next);
                }
                is_odd[component] |= loops->components[next] == component && sides[next] != side;
            }
        }
    }
    return is_odd;
}

static uint32_t reach_of(const Loops *loops, Body body, uint32_t component, bool is_negated) {
    const Ground *ground = loops->ground;
    const Ids lits = aspif_lits(&ground->aspif, body);
    uint32_t reach = 0;
    VEC_EACH (const Lit, lit, &lits) {
        const AtomId atom = lit_atom(*lit);
        const bool is_odd = is_negated == lit_holds(*lit);
        if (loops->components[atom] != component) {
            continue;
        }
        reach |= lit_holds(*lit) ? 0 : REACHES_NOT;
        if (ground->kinds[atom] != ATOM_DEFINED) {
            reach |= ground->kinds[atom] == ATOM_OPAQUE ? REACHES_OPAQUE
                     : is_odd                           ? REACHES_ODDLY
                                                        : 0;
            continue;
        }
        const Ids rules = buckets_get(&ground->rules_of, atom);
        VEC_EACH (const RuleId, id, &rules) {
            reach |= reach_of(loops, ground_rule(ground, *id)->body, component, is_odd);
        }
    }
    return reach;
}

/* Such a disjunction applies only where it is met; its requirement is a schema of its own. */
static bool is_split_disjunction(const Ground *ground, const Schema *schema) {
    const Schema *end = ground->schemas.items + ground->schemas.count;
    const Schema *last = schema;
    while (last + 1 < end && last[1].statement == schema->statement) {
        last++;
    }
    return last->kind == SCHEMA_COVER;
}

static void examine_rule(const Loops *loops, const bool *is_odd, const AspifRule *rule) {
    const Ground *ground = loops->ground;
    const Ids heads = aspif_heads(&ground->aspif, rule);
    VEC_EACH (const AtomId, head, &heads) {
        const uint32_t component = loops->components[*head];
        if (component == NO_ID || ground->kinds[*head] != ATOM_OPEN) {
            continue;
        }
        const uint32_t reach = reach_of(loops, rule->body, component, false);
        loops->is_default[*head] |= reach != 0;
        if (((reach & REACHES_OPAQUE) != 0 ||
             ((reach & REACHES_ODDLY) != 0 && is_odd[component])) &&
            !is_split_disjunction(ground, ground_schema(ground, rule->instance))) {
            loops->is_requirement[rule->instance] = true;
        }
    }
}

const Loops *loops_find(Arena *arena, const Ground *ground) {
    const Aspif *aspif = &ground->aspif;
    uint32_t count;
    Loops *loops = ARENA_MAKE(
        arena, Loops, ground, ARENA_ARRAY(arena, bool, aspif->instances.count),
        ARENA_ARRAY(arena, bool, aspif->atom_count), find_components(arena, ground, &count));
    for (InstanceId id = 0; id < aspif->instances.count; id++) {
        loops->is_requirement[id] = schema_kind_is_requirement(ground_schema(ground, id)->kind);
    }
    Arena *scratch = arena_new(arena);
    const bool *is_odd = find_odd_components(scratch, loops, count);
    VEC_EACH (const AspifRule, rule, &aspif->rules) {
        if (!rule->is_choice && rule->instance != NO_ID) {
            examine_rule(loops, is_odd, rule);
        }
    }
    arena_free(scratch);
    return loops;
}

/* A state of the walk is an atom with the parity of the way to it, written as a literal. */
static IdVec walk_back(Arena *arena, const Ground *ground, const Table *came_from, AtomId head) {
    IdVec states = {0};
    for (Lit state = lit_of(head, false); state != lit_of(head, true);
         state = table_get(came_from, state)) {
        if (ground->kinds[lit_atom(state)] == ATOM_OPEN) {
            VEC_PUSH(arena, &states, state);
        }
    }
    IdVec walk = {0};
    VEC_PUSH(arena, &walk, lit_of(head, true));
    for (bool was_even = true; states.count > 0;) {
        const Lit state = VEC_POP(&states);
        VEC_PUSH(arena, &walk, lit_of(lit_atom(state), lit_holds(state) == was_even));
        was_even = lit_holds(state);
    }
    return walk;
}

static IdVec odd_walk_from(Arena *arena, const Loops *loops, AtomId head, Body body) {
    const Ground *ground = loops->ground;
    Table came_from = {0};
    IdVec queue = {0};
    IdVec needs = {0};
    const Ids first = aspif_lits(&ground->aspif, body);
    VEC_APPEND(arena, &needs, first.items, first.count);
    VEC_PUSH(arena, &queue, lit_of(head, true));
    table_put(arena, &came_from, lit_of(head, true), 0);
    for (uint32_t next = 0; next < queue.count; next++, needs.count = 0) {
        const Lit state = queue.items[next];
        if (next > 0) {
            add_needs(arena, ground, lit_atom(state), &needs);
        }
        VEC_EACH (const Lit, need, &needs) {
            const Lit reached = lit_holds(state) ? *need : lit_not(*need);
            if (loops->components[lit_atom(reached)] == loops->components[head] &&
                !table_has(&came_from, reached)) {
                table_put(arena, &came_from, reached, state);
                VEC_PUSH(arena, &queue, reached);
            }
        }
        if (table_has(&came_from, lit_of(head, false))) {
            return walk_back(arena, ground, &came_from, head);
        }
    }
    return (IdVec){0};
}

IdVec loops_odd_walk(Arena *arena, const Loops *loops, InstanceId instance) {
    const Ground *ground = loops->ground;
    IdVec walk = {0};
    VEC_EACH (const AspifRule, rule, &ground->aspif.rules) {
        const Ids heads = aspif_heads(&ground->aspif, rule);
        for (uint32_t i = 0; rule->instance == instance && walk.count == 0 && i < heads.count;
             i++) {
            walk = odd_walk_from(arena, loops, heads.items[i], rule->body);
        }
    }
    return walk;
}
