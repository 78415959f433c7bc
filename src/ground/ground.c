#include "ground/ground.h"

#include "ground/theory_links.h"
#include "reduct/terms/arithmetic.h"

typedef struct {
    Arena *scratch;
    Ground *ground;
    Aspif *aspif;
    InstanceId *instance_of; /* by atom, plus one */
    uint8_t *heights;        /* by atom: 0 if unseen, UNDER_WAY, or its height from 1 */
} Linker;

enum { UNDER_WAY = UINT8_MAX };

static void index_rules(Arena *arena, Ground *ground) {
    const Aspif *aspif = &ground->aspif;
    ground->rules_of = buckets_new(arena, aspif->atom_count);
    while (buckets_filling(arena, &ground->rules_of)) {
        for (RuleId id = 0; id < aspif->rules.count; id++) {
            const Ids heads = aspif_heads(aspif, &aspif->rules.items[id]);
            VEC_EACH (const AtomId, head, &heads) {
                buckets_add(&ground->rules_of, *head, id);
            }
        }
    }
}

static bool is_constraint(SchemaKind kind) {
    return schema_kind_is_requirement(kind) && kind != SCHEMA_EDGE && kind != SCHEMA_THEORY;
}

static bool find_marks(Linker *linker) {
    Ground *ground = linker->ground;
    Aspif *aspif = linker->aspif;
    aspif_add_fact(ground->arena, aspif, ATOM_TRUE);
    for (InstanceId id = 0; id < aspif->instances.count; id++) {
        const MarkedInstance *instance = &aspif->instances.items[id];
        if (instance->schema >= ground->schemas.count ||
            aspif->symbols.items[instance->atom] != NO_SYMBOL) {
            return false;
        }
        if (instance->atom != ATOM_TRUE) {
            linker->instance_of[instance->atom] = id + 1;
        } else if (is_constraint(ground_schema(ground, id)->kind)) {
            VEC_PUSH(ground->arena, &aspif->rules, (AspifRule){.instance = id});
        }
    }
    return true;
}

/* The rules for marks lose their braces, and those of requirements become constraints. */
static void restore_mark_rules(const Linker *linker) {
    VEC_EACH (AspifRule, rule, &linker->aspif->rules) {
        const Ids heads = aspif_heads(linker->aspif, rule);
        const InstanceId id = heads.count == 1 ? linker->instance_of[heads.items[0]] - 1 : NO_ID;
        if (id != NO_ID) {
            rule->is_choice = false;
            if (is_constraint(ground_schema(linker->ground, id)->kind)) {
                *rule = (AspifRule){.body = rule->body, .instance = id};
            }
        }
    }
}

/* Past the greatest height, or on a cycle of auxiliary atoms, an atom counts as opaque. */
static uint32_t classify(const Linker *linker, AtomId atom, uint32_t depth) {
    const Ground *ground = linker->ground;
    if (ground_symbol(ground, atom) != NO_SYMBOL) {
        return 0;
    }
    if (linker->heights[atom] != 0 || depth > DEEPEST_DEFINITION) {
        return linker->heights[atom] != 0 ? linker->heights[atom] : UNDER_WAY;
    }
    linker->heights[atom] = UNDER_WAY;
    const Ids rules = buckets_get(&ground->rules_of, atom);
    bool is_defined = rules.count > 0 || ground_externality(ground, atom) == EXTERNAL_NO;
    bool is_fact = false;
    uint32_t height = 1;
    VEC_EACH (const RuleId, id, &rules) {
        const AspifRule *rule = ground_rule(ground, *id);
        const bool is_normal = !rule->is_choice && rule->head_count == 1;
        is_defined &= is_normal;
        is_fact |= is_normal && rule->body.bound == 0;
        const Ids lits = aspif_lits(linker->aspif, rule->body);
        for (uint32_t i = 0; is_defined && i < lits.count; i++) {
            const uint32_t below = classify(linker, lit_atom(lits.items[i]), depth + 1);
            height = below >= height ? below + 1 : height;
        }
    }
    is_defined &= height <= DEEPEST_DEFINITION;
    ground->kinds[atom] = is_defined ? ATOM_DEFINED : is_fact ? ATOM_FACT : ATOM_OPAQUE;
    return linker->heights[atom] = is_defined ? (uint8_t)height : 1;
}

/* The rule of a defined atom that has only one; else NULL. */
static const AspifRule *only_rule(const Ground *ground, Lit lit) {
    const Ids rules = buckets_get(&ground->rules_of, lit_atom(lit));
    return lit_holds(lit) && ground->kinds[lit_atom(lit)] == ATOM_DEFINED && rules.count == 1
               ? ground_rule(ground, rules.items[0])
               : NULL;
}

/* clingo may put an auxiliary atom between a mark and the head. */
static InstanceId instance_in(const Linker *linker, Body body) {
    const Ids lits = aspif_lits(linker->aspif, body);
    InstanceId found = NO_ID;
    for (uint32_t i = 0; found == NO_ID && i < lits.count; i++) {
        const AspifRule *definition = only_rule(linker->ground, lits.items[i]);
        found = lit_holds(lits.items[i]) ? linker->instance_of[lit_atom(lits.items[i])] - 1 : NO_ID;
        if (found == NO_ID && definition != NULL) {
            found = instance_in(linker, definition->body);
        }
    }
    return found;
}

static bool mentions(const Linker *linker, Body body, AtomKind kind) {
    const Ids lits = aspif_lits(linker->aspif, body);
    VEC_EACH (const Lit, lit, &lits) {
        if (linker->ground->kinds[lit_atom(*lit)] == kind) {
            return true;
        }
    }
    return false;
}

static void link_rule(const Linker *linker, AspifRule *rule) {
    const Ground *ground = linker->ground;
    const Ids heads = aspif_heads(linker->aspif, rule);
    if (heads.count == 0) {
        /* clingo's own constraints serve its opaque atoms, or forbid a clash, which has a mark. */
        if (rule->instance == NO_ID && !mentions(linker, rule->body, ATOM_OPAQUE)) {
            rule->is_choice = true;
        }
    } else if (ground->kinds[heads.items[0]] != ATOM_DEFINED) {
        rule->instance = instance_in(linker, rule->body);
        const Ids lits = aspif_lits(linker->aspif, rule->body);
        const AspifRule *definition =
            lits.count == 1 && !rule->body.has_weights ? only_rule(ground, lits.items[0]) : NULL;
        rule->body = definition != NULL ? definition->body : rule->body;
    }
}

static bool is_certain(const Ground *ground, Body body) {
    const Ids lits = aspif_lits(&ground->aspif, body);
    bool certain = !body.has_weights;
    for (uint32_t i = 0; certain && i < lits.count; i++) {
        const Ids rules = buckets_get(&ground->rules_of, lit_atom(lits.items[i]));
        certain = lit_holds(lits.items[i]) &&
                  ground->kinds[lit_atom(lits.items[i])] == ATOM_DEFINED && rules.count > 0 &&
                  ground_rule(ground, rules.items[rules.count - 1])->body.count == 0;
    }
    return certain;
}

/* Within a recursion, a mark can turn into a fact after its rule was written. It then has no name,
 * and clingo has not noticed that the head is a fact too. */
static void settle_late_fact(const Linker *linker, AspifRule *rule) {
    Ground *ground = linker->ground;
    const Ids heads = aspif_heads(linker->aspif, rule);
    if (rule->instance != NO_ID || heads.count != 1 || rule->is_choice ||
        ground->kinds[heads.items[0]] != ATOM_OPEN || !is_certain(ground, rule->body)) {
        return;
    }
    const AtomId atom = heads.items[0];
    VEC_PUSH(ground->arena, &linker->aspif->facts, ground_symbol(ground, atom));
    linker->aspif->symbols.items[atom] = NO_SYMBOL;
    ground->kinds[atom] = ATOM_FACT;
}

static void index_symbols(Ground *ground) {
    ground->symbol_count = symbols_count(ground->symbols);
    ground->by_symbol = ARENA_ARRAY(ground->arena, uint32_t, ground->symbol_count);
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN) {
            ground->by_symbol[symbol_index(ground_symbol(ground, atom))] = atom + 1;
        }
    }
    VEC_EACH (const Symbol, fact, &ground->aspif.facts) {
        ground->fact_count += ground->by_symbol[symbol_index(*fact)] != ATOM_TRUE + 1;
        ground->by_symbol[symbol_index(*fact)] = ATOM_TRUE + 1;
    }
}

static uint32_t node_of(const Linker *linker, Table *nodes, Symbol node) {
    if (!table_has(nodes, node)) {
        table_put(linker->scratch, nodes, node, linker->ground->node_count++);
    }
    return table_get(nodes, node);
}

/* NO_ID for one that clingo ignores, since its weight or its priority is no number. */
static uint32_t tuple_of(const Linker *linker, Table *known, const Symbol *values) {
    Ground *ground = linker->ground;
    CostTuple tuple = {.terms = values[2]};
    if (!symbol_as_number(ground->symbols, values[0], &tuple.weight) ||
        !symbol_as_number(ground->symbols, values[1], &tuple.priority)) {
        return NO_ID;
    }
    TableProbe probe = table_probe(known, hash_ids(0, values, 3));
    for (uint32_t id; table_next(&probe, &id);) {
        if (memcmp(&ground->tuples.items[id], &tuple, sizeof tuple) == 0) {
            return id;
        }
    }
    table_add(linker->scratch, known, probe.hash, ground->tuples.count);
    VEC_PUSH(ground->arena, &ground->tuples, tuple);
    return ground->tuples.count - 1;
}

static bool read_edges_and_costs(const Linker *linker) {
    Ground *ground = linker->ground;
    Table nodes = {0};
    Table tuples = {0};
    IdVec pairs = {0}; /* a tuple, then an instance of it */
    for (InstanceId id = 0; id < linker->aspif->instances.count; id++) {
        const SchemaKind kind = ground_schema(ground, id)->kind;
        if (kind != SCHEMA_EDGE && kind != SCHEMA_COST) {
            continue;
        }
        const Symbol *values = ground_instance_values(ground, id);
        if (values == NULL) {
            return false;
        }
        const uint32_t tuple = kind == SCHEMA_COST ? tuple_of(linker, &tuples, values) : NO_ID;
        if (kind == SCHEMA_EDGE) {
            const uint32_t from = node_of(linker, &nodes, values[0]);
            const uint32_t to = node_of(linker, &nodes, values[1]);
            VEC_PUSH(ground->arena, &ground->edges,
                     (GroundEdge){id, linker->aspif->instances.items[id].atom, from, to});
        } else if (tuple != NO_ID) {
            VEC_PUSH(linker->scratch, &pairs, tuple);
            VEC_PUSH(linker->scratch, &pairs, id);
        }
    }
    ground->instances_of_tuple = buckets_new(ground->arena, ground->tuples.count);
    while (buckets_filling(ground->arena, &ground->instances_of_tuple)) {
        for (uint32_t i = 0; i < pairs.count; i += 2) {
            buckets_add(&ground->instances_of_tuple, pairs.items[i], pairs.items[i + 1]);
        }
    }
    return true;
}

static void find_demands(const Linker *linker) {
    Ground *ground = linker->ground;
    VEC_EACH (const GroundTheoryAtom, head, &linker->aspif->theory_atoms) {
        const Ids rules = buckets_get(&ground->rules_of, head->atom);
        VEC_EACH (const RuleId, id, &rules) {
            const InstanceId instance = instance_in(linker, ground_rule(ground, *id)->body);
            if (instance != NO_ID) {
                VEC_PUSH(
                    ground->arena, &ground->demands,
                    (TheoryDemand){instance, linker->aspif->instances.items[instance].atom, head});
            }
        }
    }
}

static bool link_program(Linker *linker) {
    Ground *ground = linker->ground;
    Aspif *aspif = linker->aspif;
    if (!find_marks(linker)) {
        return false;
    }
    restore_mark_rules(linker);
    index_rules(ground->arena, ground);
    if (aspif->theory_atoms.count > 0) {
        theory_link_tests(ground);
    }
    for (AtomId atom = 0; atom < aspif->atom_count; atom++) {
        if (buckets_get(&ground->rules_of, atom).count > 0 &&
            (ground_externality(ground, atom) == EXTERNAL_FALSE ||
             ground_symbol(ground, atom) == NO_SYMBOL)) {
            aspif->externals.items[atom] = EXTERNAL_NO;
        }
        classify(linker, atom, 1);
    }
    VEC_EACH (AspifRule, rule, &aspif->rules) {
        link_rule(linker, rule);
        settle_late_fact(linker, rule);
    }
    index_symbols(ground);
    find_demands(linker);
    return read_edges_and_costs(linker);
}

const Ground *ground_new(Arena *arena, Symbols *symbols, SchemaVec schemas, Aspif aspif) {
    Ground *ground =
        ARENA_MAKE(arena, Ground, .arena = arena, .symbols = symbols, .schemas = schemas,
                   .aspif = aspif, .kinds = ARENA_ARRAY(arena, uint8_t, aspif.atom_count),
                   .scanner = symbol_scanner_new(arena, symbols));
    Linker linker = {.scratch = arena_new(arena), .ground = ground, .aspif = &ground->aspif};
    linker.instance_of = ARENA_ARRAY(linker.scratch, InstanceId, aspif.atom_count);
    linker.heights = ARENA_ARRAY(linker.scratch, uint8_t, aspif.atom_count);
    const bool is_linked = link_program(&linker);
    arena_free(linker.scratch);
    return is_linked ? ground : NULL;
}

Lit ground_lit_of(const Ground *ground, Symbol atom) {
    const uint32_t index = symbol_index(atom);
    return index < ground->symbol_count && ground->by_symbol[index] != 0
               ? lit_of(ground->by_symbol[index] - 1, true)
               : LIT_FALSE;
}

const Symbol *ground_instance_values(const Ground *ground, InstanceId instance) {
    enum { MOST_LEADS = 3 };
    static const Symbol NONE[MOST_LEADS] = {NO_SYMBOL};
    const Schema *schema = ground_schema(ground, instance);
    const char *name = ground->aspif.names.bytes + ground->aspif.instances.items[instance].name;
    const Symbol mark = symbol_scan_whole(ground->scanner, slice_of(name));
    const uint32_t arity = schema->lead_count + schema->slots.count;
    if (mark == NO_SYMBOL || symbol_signature(ground->symbols, mark).arity != arity) {
        return NULL;
    }
    return arity > 0 ? symbol_arguments(ground->symbols, mark) : NONE;
}
