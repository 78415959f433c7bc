#include "ground/excerpt.h"

#include <stdlib.h>

static void put(Excerpt *excerpt, int64_t number) {
    text_put_char(&excerpt->text, ' ');
    text_put_number(&excerpt->text, number);
}

/* Atoms are numbered afresh, since clingo's memory grows with the highest number. */
static uint32_t number_of(Excerpt *excerpt, AtomId atom) {
    uint32_t *number = &excerpt->numbers.items[atom];
    if (*number == 0) {
        *number = ++excerpt->number_count;
        VEC_PUSH(excerpt->arena, &excerpt->unwritten, atom);
    }
    return *number;
}

static void put_lit(Excerpt *excerpt, Lit lit) {
    const int64_t number = number_of(excerpt, lit_atom(lit));
    put(excerpt, lit_holds(lit) ? number : -number);
}

static void spell_lit(void *excerpt, Text *out, Lit lit) {
    text_format(out, "%sa(%u)", lit_holds(lit) ? "" : "not ", number_of(excerpt, lit_atom(lit)));
}

static void put_head(Excerpt *excerpt, bool is_choice, Ids heads) {
    text_put(&excerpt->text, is_choice ? "\n1 1" : "\n1 0");
    put(excerpt, heads.count);
    VEC_EACH (const AtomId, head, &heads) {
        put_lit(excerpt, lit_of(*head, true));
    }
}

static AtomId new_atom(Excerpt *excerpt) {
    VEC_PUSH(excerpt->arena, &excerpt->numbers, ++excerpt->number_count);
    return excerpt->numbers.count - 1;
}

/* `also` is one more literal that must hold, or LIT_TRUE. */
static void put_body(Excerpt *excerpt, Body body, Lit also) {
    const Aspif *aspif = &excerpt->loops->ground->aspif;
    const Ids lits = aspif_lits(aspif, body);
    put(excerpt, body.has_weights);
    if (body.has_weights) {
        put(excerpt, body.bound);
    }
    put(excerpt, lits.count + (also != LIT_TRUE));
    for (uint32_t i = 0; i < lits.count; i++) {
        put_lit(excerpt, lits.items[i]);
        if (body.has_weights) {
            put(excerpt, aspif_weight(aspif, body, i));
        }
    }
    if (also != LIT_TRUE) {
        put_lit(excerpt, also);
    }
}

static void put_pair(Excerpt *excerpt, Lit first, Lit second) {
    text_put(&excerpt->text, " 2");
    put_lit(excerpt, first);
    put_lit(excerpt, second);
}

static Lit waiver_of(const Excerpt *excerpt, InstanceId instance) {
    return instance != NO_ID && excerpt->loops->is_requirement[instance]
               ? excerpt->waivers[instance]
               : LIT_FALSE;
}

static void write_rule(Excerpt *excerpt, const AspifRule *rule) {
    const Ids heads = aspif_heads(&excerpt->loops->ground->aspif, rule);
    const Lit waiver = waiver_of(excerpt, rule->instance);
    if (heads.count > 0 && (rule->is_choice || waiver != LIT_FALSE)) {
        put_head(excerpt, true, heads);
        put_body(excerpt, rule->body, LIT_TRUE);
    }
    if (rule->is_choice || waiver == LIT_TRUE) {
        return;
    }
    if (rule->body.has_weights && waiver != LIT_FALSE) {
        const AtomId sum = new_atom(excerpt);
        put_head(excerpt, false, (Ids){&sum, 1});
        put_body(excerpt, rule->body, LIT_TRUE);
        put_head(excerpt, false, heads);
        put(excerpt, 0);
        put_pair(excerpt, lit_of(sum, true), lit_not(waiver));
    } else {
        put_head(excerpt, false, heads);
        put_body(excerpt, rule->body, lit_not(waiver));
    }
}

static void write_external(Excerpt *excerpt, AtomId atom) {
    const Ground *ground = excerpt->loops->ground;
    const Externality value = ground_externality(ground, atom);
    const uint32_t test = table_get(&ground->theory_tests, atom);
    if (test != NO_ID) {
        const size_t start = excerpt->text.length;
        text_format(&excerpt->text, "\n9 a(%u) :- ", number_of(excerpt, atom));
        theory_atom_write(&excerpt->text, &ground->aspif.theory_atoms.items[test], true, spell_lit,
                          excerpt);
        theory_bind_numbers(&excerpt->text, start);
    } else if (externality_allows_truth(value)) {
        put_head(excerpt, value == EXTERNAL_FREE, (Ids){&atom, 1});
        put_body(excerpt, (Body){0}, LIT_TRUE);
    }
}

Excerpt *excerpt_new(Arena *arena, const Loops *loops, Lit waiver) {
    const Aspif *aspif = &loops->ground->aspif;
    Excerpt *excerpt =
        ARENA_MAKE(arena, Excerpt, arena, loops, ARENA_ARRAY(arena, Lit, aspif->instances.count),
                   .text = text_new(arena));
    for (InstanceId id = 0; id < aspif->instances.count; id++) {
        excerpt->waivers[id] = waiver;
    }
    VEC_EXTEND(arena, &excerpt->numbers, aspif->atom_count);
    text_put(&excerpt->text, "asp 1 0 0");
    return excerpt;
}

Lit excerpt_atom(Excerpt *excerpt) {
    return lit_of(new_atom(excerpt), true);
}

void excerpt_derive(Excerpt *excerpt, Lit head, Ids body) {
    const AtomId atom = lit_atom(head);
    put_head(excerpt, false, (Ids){&atom, 1});
    put(excerpt, 0);
    put(excerpt, body.count);
    VEC_EACH (const Lit, lit, &body) {
        put_lit(excerpt, *lit);
    }
}

Lit excerpt_choice(Excerpt *excerpt) {
    const AtomId atom = new_atom(excerpt);
    put_head(excerpt, true, (Ids){&atom, 1});
    put_body(excerpt, (Body){0}, LIT_TRUE);
    return lit_of(atom, true);
}

/* A negative weight is a positive one for the opposite literal, and a higher bound. */
Lit excerpt_at_least(Excerpt *excerpt, const WeightedVec *terms, int64_t bound) {
    VEC_EACH (const Weighted, term, terms) {
        bound -= term->weight < 0 ? term->weight : 0;
    }
    const AtomId atom = new_atom(excerpt);
    put_head(excerpt, false, (Ids){&atom, 1});
    put(excerpt, 1);
    put(excerpt, bound);
    put(excerpt, terms->count);
    VEC_EACH (const Weighted, term, terms) {
        put_lit(excerpt, term->weight < 0 ? lit_not(term->lit) : term->lit);
        put(excerpt, llabs(term->weight));
    }
    return lit_of(atom, true);
}

Lit excerpt_count(Excerpt *excerpt, Ids lits, uint32_t bound) {
    WeightedVec terms = {0};
    VEC_EACH (const Lit, lit, &lits) {
        VEC_PUSH(excerpt->arena, &terms, (Weighted){*lit, 1});
    }
    return excerpt_at_least(excerpt, &terms, bound);
}

void excerpt_require(Excerpt *excerpt, Lit lit) {
    text_put(&excerpt->text, "\n1 0 0 0 1");
    put_lit(excerpt, lit_not(lit));
}

void excerpt_minimise(Excerpt *excerpt, int32_t priority, const WeightedVec *terms) {
    excerpt->objective_size += terms->count;
    text_put(&excerpt->text, "\n2");
    put(excerpt, priority);
    put(excerpt, terms->count);
    VEC_EACH (const Weighted, term, terms) {
        put_lit(excerpt, term->lit);
        put(excerpt, term->weight);
    }
}

void excerpt_prefer(Excerpt *excerpt, Lit lit) {
    excerpt->has_preferences = true;
    text_put(&excerpt->text, "\n7 1");
    put_lit(excerpt, lit_of(lit_atom(lit), true));
    text_put(&excerpt->text, lit_holds(lit) ? " 1 0 0" : " -1 0 0");
}

void excerpt_try_first(Excerpt *excerpt, AtomId atom) {
    excerpt->has_preferences = true;
    text_put(&excerpt->text, "\n7 4");
    put_lit(excerpt, lit_of(atom, true));
    text_put(&excerpt->text, " 1 0 0");
}

void excerpt_show(Excerpt *excerpt, AtomId atom) {
    uint32_t digits = 1;
    for (AtomId rest = atom; rest >= 10; rest /= 10) {
        digits++;
    }
    text_put(&excerpt->text, "\n4");
    put(excerpt, digits);
    put(excerpt, atom);
    put(excerpt, 1);
    put_lit(excerpt, lit_of(atom, true));
}

void excerpt_show_open_atoms(Excerpt *excerpt) {
    const Ground *ground = excerpt->loops->ground;
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN) {
            excerpt_show(excerpt, atom);
        }
    }
}

/* clingo can lose an edge whose condition is more than one literal. */
static void write_edges(Excerpt *excerpt) {
    VEC_EACH (const GroundEdge, edge, &excerpt->loops->ground->edges) {
        const Lit waiver = waiver_of(excerpt, edge->instance);
        if (waiver != LIT_TRUE) {
            const Lit is_present = excerpt_atom(excerpt);
            excerpt_derive(excerpt, is_present,
                           (Ids){(const Lit[]){lit_of(edge->atom, true), lit_not(waiver)}, 2});
            text_put(&excerpt->text, "\n8");
            put(excerpt, edge->from);
            put(excerpt, edge->to);
            put(excerpt, 1);
            put_lit(excerpt, is_present);
        }
    }
}

static void write_theory_heads(Excerpt *excerpt) {
    const Ground *ground = excerpt->loops->ground;
    Text *out = &excerpt->text;
    VEC_EACH (const GroundTheoryAtom, directive, &ground->aspif.theory_atoms) {
        if (directive->atom == ATOM_TRUE && !theory_name_is_advisory(directive->name.exact)) {
            text_put(out, "\n9 ");
            /* As shown, since it can have no body to bind a variable in. */
            theory_atom_write(out, directive, false, spell_lit, excerpt);
        }
    }
    VEC_EACH (const TheoryDemand, demand, &ground->demands) {
        const Lit waiver = waiver_of(excerpt, demand->instance);
        if (waiver != LIT_TRUE) {
            const size_t start = out->length;
            text_put(out, "\n9 ");
            theory_atom_write(out, demand->head, true, spell_lit, excerpt);
            text_put(out, " :- ");
            spell_lit(excerpt, out, lit_of(demand->mark, true));
            text_put(out, ", ");
            spell_lit(excerpt, out, lit_not(waiver));
            theory_bind_numbers(out, start);
        }
    }
}

Slice excerpt_finish(Excerpt *excerpt) {
    const Ground *ground = excerpt->loops->ground;
    bool *is_written = ARENA_ARRAY(excerpt->arena, bool, ground->aspif.rules.count);
    write_edges(excerpt);
    write_theory_heads(excerpt);
    for (RuleId id = 0; id < ground->aspif.rules.count; id++) {
        const AspifRule *rule = ground_rule(ground, id);
        const bool requires = rule->instance == NO_ID
                                  ? rule->head_count == 0
                                  : excerpt->loops->is_requirement[rule->instance] &&
                                        excerpt->waivers[rule->instance] != LIT_TRUE;
        if (requires) {
            is_written[id] = true;
            write_rule(excerpt, rule);
        }
    }
    for (uint32_t next = 0; next < excerpt->unwritten.count; next++) {
        const AtomId atom = excerpt->unwritten.items[next];
        const Ids rules = buckets_get(&ground->rules_of, atom);
        VEC_EACH (const RuleId, id, &rules) {
            if (!is_written[*id]) {
                is_written[*id] = true;
                write_rule(excerpt, ground_rule(ground, *id));
            }
        }
        write_external(excerpt, atom);
    }
    text_put(&excerpt->text, "\n0\n");
    return text_slice(&excerpt->text);
}
