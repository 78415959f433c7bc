/* Growing the reduct: the ways of an atom, a quorum or a tuple. */
#include "reduct/reduct.h"

#include "base/symbol_write.h"
#include "reduct/match/skipped_calls.h"

static NodeId new_node(Reduct *reduct, NodeKind kind, uint32_t subject) {
    VEC_PUSH(reduct->arena, &reduct->nodes, (Node){kind, subject, NO_ID, 0});
    VEC_PUSH(reduct->arena, &reduct->places, 0);
    return reduct->nodes.count - 1;
}

NodeId reduct_node_of(Reduct *reduct, Symbol atom) {
    NodeId *known = &reduct->node_of_atom[symbol_index(atom)];
    if (*known == 0) {
        *known = new_node(reduct, NODE_ATOM, atom) + 1;
    }
    return *known - 1;
}

static Way open_way(const Reduct *reduct, NodeId head, OriginId origin) {
    return (Way){.head = head,
                 .origin = origin,
                 .data = reduct->data.count,
                 .label = origin == NO_ID ? CAUSE_ONE : NO_ID};
}

/* Returns the premise's position, which is an earlier one if it is a repeat. */
static uint32_t add_premise(Reduct *reduct, Way *way, NodeId premise) {
    uint32_t *place = &reduct->places.items[premise];
    if (*place >= way->premise_count || reduct->data.items[way->data + *place] != premise) {
        *place = way->premise_count++;
        VEC_PUSH(reduct->arena, &reduct->data, premise);
    }
    return *place;
}

static bool is_muted(const Reduct *reduct, Symbol atom) {
    return reduct->mutes.clauses.count > 0 && query_selects(&reduct->mutes, atom);
}

static void add_atom_premise(Reduct *reduct, Way *way, Symbol atom) {
    if (!is_muted(reduct, atom)) {
        add_premise(reduct, way, reduct_node_of(reduct, atom));
    }
}

static bool same_demand(const Demand *left, const Demand *right) {
    return left->kind == right->kind && left->need == right->need && left->bound == right->bound &&
           left->relation == right->relation;
}

static NodeId quorum_node(Reduct *reduct, const Tally *tally, Demand demand) {
    const uint32_t key[] = {tally->id, demand.bound, (uint32_t)demand.need};
    TableProbe probe = table_probe(&reduct->node_of_quorum, hash_ids(0, key, COUNT_OF(key)));
    for (NodeId known; table_next(&probe, &known);) {
        const Quorum *quorum = &reduct->quorums.items[reduct_node(reduct, known)->subject];
        if (quorum->tally == tally && same_demand(&quorum->demand, &demand)) {
            return known;
        }
    }
    const NodeId node = new_node(reduct, NODE_QUORUM, reduct->quorums.count);
    VEC_PUSH(reduct->arena, &reduct->quorums, (Quorum){.tally = tally, .demand = demand});
    table_add(reduct->arena, &reduct->node_of_quorum, probe.hash, node);
    return node;
}

static void add_body(Reduct *reduct, Way *way, const Clause *clause, Symbol *bindings) {
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM) {
            add_atom_premise(reduct, way, bindings[conjunct->slot]);
        } else if (conjunct->kind == CONJUNCT_AGGREGATE) {
            const Tally *tally = tally_of(reduct->matcher, conjunct->collection, bindings);
            const Demand demand = demand_of(reduct->symbols, tally, bindings);
            if (demand.kind != DEMAND_NOTHING) {
                add_premise(reduct, way, quorum_node(reduct, tally, demand));
            }
        }
    }
}

static uint32_t count_matches(Matcher *matcher, Conjunction *conjunction, Symbol *bindings) {
    uint32_t count = 0;
    for (Match match = match_begin(matcher, conjunction, bindings); match_next(&match);) {
        count++;
    }
    return count;
}

/* A disjunct is the conjunction of the literals that its pools and intervals give. If it holds and
 * `head` is not one of them, this appends its atoms. False if it is then empty, as `not b` and
 * `a(1..0)` are, and so satisfies the rule by itself. */
static bool add_rivals_of(Reduct *reduct, const Member *disjunct, Symbol head, Symbol *bindings) {
    const uint32_t first = reduct->data.count;
    uint32_t false_literals = 0;
    for (uint32_t i = 0; i < disjunct->consequents.count; i++) {
        Conjunction *literal = disjunct->consequents.items[i];
        false_literals += count_matches(reduct->matcher, disjunct->expansions.items[i], bindings);
        for (Match match = match_begin(reduct->matcher, literal, bindings); match_next(&match);) {
            false_literals--;
            if (literal->conjuncts.count > 0 &&
                VEC_LAST(&literal->conjuncts).kind == CONJUNCT_ATOM) {
                VEC_PUSH(reduct->arena, &reduct->data,
                         bindings[VEC_LAST(&literal->conjuncts).slot]);
            }
        }
    }
    const uint32_t count = reduct->data.count - first;
    if (false_literals > 0 || ids_contain(reduct->data.items + first, count, head)) {
        reduct->data.count = first;
        return true;
    }
    return count > 0;
}

/* An instance's own local variables have slots of their own, so the disjuncts range freely. False
 * if the rule is satisfied without any atom.
 *
 * Of the disjuncts that `h(0..U) : d(U)` gives for facts `d`, clingo keeps only the first. An empty
 * one beside another may thus be gone, and the way stays as a last resort. */
static bool add_rivals(Reduct *reduct, Way *way, const Clause *clause, Symbol *bindings) {
    const Symbol head = bindings[clause->head_slot];
    const uint32_t counter = reduct->data.count;
    bool is_open = true, is_last_resort = false;
    VEC_PUSH(reduct->arena, &reduct->data, 0);
    VEC_EACH (const Member, member, &clause->disjuncts) {
        bool has_empty = false, has_other = false;
        Match match = match_begin(reduct->matcher, member->condition, bindings);
        while (match_next(&match)) {
            const bool is_empty = !add_rivals_of(reduct, member, head, bindings);
            has_empty |= is_empty;
            has_other |= !is_empty;
        }
        is_open &= !has_empty || has_other;
        is_last_resort |= has_empty;
    }
    if (is_last_resort) {
        reduct->data.count = counter + 1;
    }
    reduct->data.items[counter] = reduct->data.count - counter - 1;
    way->is_dormant = is_last_resort || reduct->data.items[counter] > 0;
    return is_open;
}

typedef struct {
    Reduct *reduct;
    NodeId node;
    OriginId examined; /* the last whose calls were looked at */
} Expansion;

static void add_instance(void *context, OriginId origin, Symbol *bindings) {
    Expansion *expansion = context;
    Reduct *reduct = expansion->reduct;
    const Clause *clause = reduct->rules->origins.items[origin].clause;
    if (clause != NULL && clause->functions.count > 0 && expansion->examined != origin &&
        clause_skips_calls(reduct->matcher, clause, bindings)) {
        table_insert(reduct->arena, &reduct->partial_nodes, expansion->node);
    }
    expansion->examined = origin;
    Way way = open_way(reduct, expansion->node, origin);
    if (clause != NULL) {
        if (!clause->statement->mutes_body) {
            add_body(reduct, &way, clause, bindings);
        }
        VEC_EACH (const Slot, slot, &clause->instance_slots) {
            VEC_PUSH(reduct->arena, &reduct->data, bindings[*slot]);
        }
        if (clause->kind == CLAUSE_DISJUNCTION && !add_rivals(reduct, &way, clause, bindings)) {
            reduct->data.count = way.data;
            return;
        }
    }
    VEC_PUSH(reduct->arena, &reduct->ways, way);
}

static bool is_external(const Reduct *reduct, OriginId origin) {
    return reduct->rules->origins.items[origin].statement->kind == STATEMENT_EXTERNAL;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): its type is InstanceVisitor */
static void note_origin(void *chosen, OriginId origin, Symbol *bindings) {
    (void)bindings;
    *(OriginId *)chosen = origin;
}

/* 0 if the origin cannot have declared the atom. Higher if it lets the atom be true, and then if
 * its condition holds, which it need not. */
static int external_fitness(Reduct *reduct, OriginId id, Symbol atom) {
    const Origin *origin = &reduct->rules->origins.items[id];
    const int allowance = origin->statement->starts_false ? 0 : 2;
    OriginId exact = NO_ID;
    rules_each_instance(reduct->rules, id, atom, note_origin, &exact);
    if (exact != NO_ID) {
        return allowance + 2;
    }
    const Time birth = atoms_birth(reduct->atoms, atom);
    return rules_external_covers(reduct->rules, origin->clause, atom, birth) ? allowance + 1 : 0;
}

/* NO_ID if no #external declares the atom. */
static OriginId find_external(Reduct *reduct, Symbol atom) {
    OriginId fittest = NO_ID;
    int best = 0;
    VEC_EACH (const OriginId, origin, &reduct->origins) {
        const int fitness =
            is_external(reduct, *origin) ? external_fitness(reduct, *origin, atom) : 0;
        if (fitness > best) {
            best = fitness;
            fittest = *origin;
        }
    }
    return fittest;
}

/* NO_SYMBOL if each of them gave the same results whenever it got the same arguments. */
static Name wavering_function(const Reduct *reduct, const SymbolVec *functions) {
    VEC_EACH (const Name, name, functions) {
        if (atoms_observed(reduct->atoms, CALL_WAVERED, *name)) {
            return *name;
        }
    }
    return NO_SYMBOL;
}

/* The results of a function with state are pooled, which may give ways that clingo never had. But a
 * true atom has a way, so one that is alone is real. */
static void require_real_ways(Reduct *reduct, Symbol atom, uint32_t way_count) {
    VEC_EACH (const OriginId, id, &reduct->origins) {
        const Origin *origin = &reduct->rules->origins.items[*id];
        if (origin->clause == NULL || reduct->status != STATUS_OK) {
            continue;
        }
        Name function = wavering_function(reduct, &origin->clause->nested_functions);
        if (function == NO_SYMBOL && way_count > 1) {
            function = wavering_function(reduct, &origin->clause->functions);
        }
        if (function != NO_SYMBOL) {
            reduct->status = FAIL(
                reduct->diagnostics, STATUS_LIMIT,
                sources_locate(reduct->program->sources, origin->statement->span),
                "cannot tell how this rule gives %s, since @%s gave different results for the same "
                "arguments\nPass it the variables of the rule, so that each call can be told "
                "apart.",
                symbol_spelling(reduct->arena, reduct->symbols, atom),
                symbol_text(reduct->symbols, function).bytes);
        }
    }
}

static void expand_atom(Reduct *reduct, NodeId node, Symbol atom) {
    const WayId first = reduct->ways.count;
    Expansion expansion = {reduct, node, NO_ID};
    bool has_external = false;
    reduct->origins.count = 0;
    rules_origins_of(reduct->rules, atom, reduct->arena, &reduct->origins);
    VEC_EACH (const OriginId, origin, &reduct->origins) {
        if (is_external(reduct, *origin)) {
            has_external = true;
        } else {
            rules_each_instance(reduct->rules, *origin, atom, add_instance, &expansion);
        }
    }
    const OriginId external = has_external ? find_external(reduct, atom) : NO_ID;
    if (external != NO_ID) {
        Way way = open_way(reduct, node, external);
        way.is_dormant = reduct->ways.count > first;
        VEC_PUSH(reduct->arena, &reduct->ways, way);
    }
    if (reduct->program->host.functions.count > 0) {
        require_real_ways(reduct, atom, reduct->ways.count - first);
    }
}

/* A tuple that is just one atom needs no node of its own. */
static NodeId tuple_node(Reduct *reduct, const Tally *tally, const Tuple *tuple) {
    const Witness *first = &tally->witnesses.items[tuple->first_witness];
    if (first->next == NO_ID && first->atom_count == 1 &&
        !is_muted(reduct, witness_atoms(tally, first)[0])) {
        return reduct_node_of(reduct, witness_atoms(tally, first)[0]);
    }
    VEC_EXTEND(reduct->arena, &reduct->nodes_of_tuples, tally->id + 1);
    NodeId **nodes = &reduct->nodes_of_tuples.items[tally->id];
    if (*nodes == NULL) {
        *nodes = ARENA_ARRAY(reduct->arena, NodeId, tally->tuples.count);
    }
    NodeId *known = &(*nodes)[tuple - tally->tuples.items];
    if (*known == 0) {
        *known = new_node(reduct, NODE_TUPLE, reduct->tuples.count) + 1;
        VEC_PUSH(reduct->arena, &reduct->tuples, (TupleOfTally){tally, tuple});
    }
    return *known - 1;
}

/* Tuples that are the same atom stand or fall together, so they are one premise. */
static void expand_quorum(Reduct *reduct, NodeId node, Quorum *quorum) {
    Way way = open_way(reduct, node, NO_ID);
    if (quorum->tally->may_lack_witnesses) {
        table_insert(reduct->arena, &reduct->partial_nodes, node);
    }
    quorum->shares = ARENA_ARRAY(reduct->arena, int64_t, quorum->tally->tuples.count);
    VEC_EACH (const Tuple, tuple, &quorum->tally->tuples) {
        const int64_t share = demand_share(reduct->symbols, &quorum->demand, tuple);
        if (share > 0) {
            quorum->shares[add_premise(reduct, &way, tuple_node(reduct, quorum->tally, tuple))] +=
                share;
        }
    }
    VEC_PUSH(reduct->arena, &reduct->ways, way);
}

static void expand_tuple(Reduct *reduct, NodeId node, TupleOfTally subject) {
    const Witness *witnesses = subject.tally->witnesses.items;
    for (uint32_t at = subject.tuple->first_witness; at != NO_ID; at = witnesses[at].next) {
        Way way = open_way(reduct, node, NO_ID);
        for (uint32_t i = 0; i < witnesses[at].atom_count; i++) {
            add_atom_premise(reduct, &way, witness_atoms(subject.tally, &witnesses[at])[i]);
        }
        VEC_PUSH(reduct->arena, &reduct->ways, way);
    }
}

void reduct_expand(Reduct *reduct, NodeId node) {
    const Node unexpanded = *reduct_node(reduct, node);
    if (unexpanded.first_way != NO_ID) {
        return;
    }
    guard_tick(arena_guard(reduct->arena));
    const WayId first = reduct->ways.count;
    if (unexpanded.kind == NODE_ATOM) {
        expand_atom(reduct, node, unexpanded.subject);
    } else if (unexpanded.kind == NODE_QUORUM) {
        expand_quorum(reduct, node, &reduct->quorums.items[unexpanded.subject]);
    } else {
        expand_tuple(reduct, node, reduct->tuples.items[unexpanded.subject]);
    }
    reduct->nodes.items[node].first_way = first;
    reduct->nodes.items[node].way_count = reduct->ways.count - first;
}
