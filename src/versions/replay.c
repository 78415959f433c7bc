/* A set of atoms is a stable model if it breaks no constraint, and each recursion, given the values
 * of the atoms outside it, derives exactly those of its own atoms that are in the set. An atom on
 * no loop counts as a recursion of its own. One whose rules are those of the first version passes,
 * as it did there. Any other is derived again, in a copy, and compared. A disjunction is read as
 * rules with its other heads under `not`, which at worst makes a suspect of a good model. */
#include "versions/replay.h"

#include "versions/forms.h"
#include "versions/pairing.h"

/* One of the two ground programs, in the literals of the search. */
typedef struct {
    const Version *version;
    const Ground *ground;
    Lit *values;   /* by atom; NO_ID for a defined atom, until it is needed */
    FormId *rules; /* NO_ID likewise */
} Reading;

typedef struct {
    Arena *arena;
    Excerpt *excerpt;
    Reading first, second;
    AtomPairing pairing;
    Forms forms;
    Table defined; /* from the form of a definition to an atom that has it */
    Lit *copies;   /* by atom of the second: where it is derived again */
    IdVec ids;     /* two stacks, for the forms that are under way */
    WeightedVec terms;
    bool is_guided;
    Lit fails;
    Lit *disagreements;
    Lit *tuples_disagree; /* the last of those; NULL once they are untied */
    Table payments;       /* from the form of a tuple to where the first pays it */
} Replayer;

static Lit value_of(Replayer *replayer, Reading *reading, Lit lit);

static FormId body_form(Replayer *replayer, Reading *reading, Body body) {
    const Aspif *aspif = &reading->ground->aspif;
    WeightedVec *terms = &replayer->terms;
    const uint32_t start = terms->count;
    for (uint32_t i = 0; i < body.count; i++) {
        const Lit value = value_of(replayer, reading, aspif_lits(aspif, body).items[i]);
        VEC_PUSH(replayer->arena, terms, (Weighted){value, (int32_t)aspif_weight(aspif, body, i)});
    }
    terms->count = start;
    return form_of_body(&replayer->forms, VEC_FROM(terms, start), body.count, body.bound);
}

static FormId choice_form(Replayer *replayer, FormId body) {
    return form_of_list(&replayer->forms, (const uint32_t[]){NO_ID, body}, 2);
}

/* It leaves out a single head, so that rules for atoms without names can be compared. */
static FormId rule_form(Replayer *replayer, Reading *reading, RuleId id) {
    if (reading->rules[id] != NO_ID) {
        return reading->rules[id];
    }
    const AspifRule *rule = ground_rule(reading->ground, id);
    FormId form = body_form(replayer, reading, rule->body);
    if (form != FORM_FALSE && rule->is_choice) {
        form = choice_form(replayer, form);
    } else if (form != FORM_FALSE && rule->head_count > 1) {
        const Ids heads = aspif_heads(&reading->ground->aspif, rule);
        IdVec values = {0};
        VEC_EACH (const AtomId, head, &heads) {
            VEC_PUSH(replayer->arena, &values, reading->values[*head]);
        }
        const FormId set = form_of_set(&replayer->forms, values.items, values.count);
        form = form_of_list(&replayer->forms, (const uint32_t[]){NO_ID, form, set, NO_ID}, 4);
    }
    return reading->rules[id] = form;
}

/* Of the rules on the stack from `start` on, which it pops. */
static FormId form_of_rules(Replayer *replayer, uint32_t start) {
    uint32_t *forms = VEC_FROM(&replayer->ids, start);
    uint32_t count = 0;
    for (uint32_t i = 0; i < replayer->ids.count - start; i++) {
        forms[count] = forms[i];
        count += forms[i] != FORM_FALSE;
    }
    replayer->ids.count = start;
    return count == 0                             ? FORM_FALSE
           : ids_contain(forms, count, FORM_TRUE) ? FORM_TRUE
                                                  : form_of_set(&replayer->forms, forms, count);
}

static FormId definition_form(Replayer *replayer, Reading *reading, AtomId atom) {
    const uint32_t start = replayer->ids.count;
    const Ids rules = buckets_get(&reading->ground->rules_of, atom);
    VEC_EACH (const RuleId, id, &rules) {
        const FormId form = rule_form(replayer, reading, *id);
        VEC_PUSH(replayer->arena, &replayer->ids, form);
    }
    const Externality external = ground_externality(reading->ground, atom);
    if (externality_allows_truth(external)) {
        VEC_PUSH(replayer->arena, &replayer->ids,
                 external == EXTERNAL_TRUE ? FORM_TRUE : choice_form(replayer, FORM_TRUE));
    }
    return form_of_rules(replayer, start);
}

/* Appends the literals of a body of the second. Within `recursion`, it reads the copies. */
static void read_body(Replayer *replayer, Body body, uint32_t recursion, IdVec *lits) {
    const Aspif *aspif = &replayer->second.ground->aspif;
    WeightedVec terms = {0};
    for (uint32_t i = 0; i < body.count; i++) {
        const Lit lit = aspif_lits(aspif, body).items[i];
        const bool is_within = lit_holds(lit) && recursion != NO_ID &&
                               replayer->pairing.recursions[lit_atom(lit)] == recursion;
        const Lit read = is_within ? replayer->copies[lit_atom(lit)]
                                   : value_of(replayer, &replayer->second, lit);
        if (body.has_weights) {
            VEC_PUSH(replayer->arena, &terms,
                     (Weighted){read, (int32_t)aspif_weight(aspif, body, i)});
        } else {
            VEC_PUSH(replayer->arena, lits, read);
        }
    }
    if (body.has_weights) {
        VEC_PUSH(replayer->arena, lits, excerpt_at_least(replayer->excerpt, &terms, body.bound));
    }
}

/* Gives `head` the rules of an atom of the second. It chooses as its partner does. */
static void derive(Replayer *replayer, AtomId atom, Lit head, uint32_t recursion) {
    const Ground *ground = replayer->second.ground;
    const Lit partner = replayer->pairing.partners[atom];
    const Ids rules = buckets_get(&ground->rules_of, atom);
    IdVec lits = {0};
    VEC_EACH (const RuleId, id, &rules) {
        const AspifRule *rule = ground_rule(ground, *id);
        const Ids heads = rule->is_choice ? (Ids){0} : aspif_heads(&ground->aspif, rule);
        lits.count = 0;
        read_body(replayer, rule->body, recursion, &lits);
        VEC_APPEND(replayer->arena, &lits, &partner, rule->is_choice);
        VEC_EACH (const AtomId, other, &heads) {
            VEC_APPEND(replayer->arena, &lits, &(Lit){lit_not(replayer->second.values[*other])},
                       *other != atom);
        }
        excerpt_derive(replayer->excerpt, head, (Ids){lits.items, lits.count});
    }
    const Externality external = ground_externality(ground, atom);
    if (externality_allows_truth(external)) {
        excerpt_derive(replayer->excerpt, head, (Ids){&partner, external == EXTERNAL_FREE});
    }
}

/* NO_ID if no atom has that definition yet. */
static Lit lit_defined_as(const Replayer *replayer, FormId form) {
    return form == FORM_TRUE    ? LIT_TRUE
           : form == FORM_FALSE ? LIT_FALSE
                                : table_get(&replayer->defined, form);
}

/* Defined atoms with the same rules are one. */
static Lit value_of(Replayer *replayer, Reading *reading, Lit lit) {
    const AtomId atom = lit_atom(lit);
    if (reading->values[atom] == NO_ID) {
        const FormId form = definition_form(replayer, reading, atom);
        Lit value = lit_defined_as(replayer, form);
        if (value == NO_ID && reading == &replayer->second) {
            value = excerpt_atom(replayer->excerpt);
            derive(replayer, atom, value, NO_ID);
        }
        reading->values[atom] = value != NO_ID ? value : lit_of(atom, true);
        table_put(replayer->arena, &replayer->defined, form, reading->values[atom]);
    }
    return lit_holds(lit) ? reading->values[atom] : lit_not(reading->values[atom]);
}

static Lit any_of(Replayer *replayer, Reading *reading, Ids atoms) {
    if (atoms.count == 1) {
        return value_of(replayer, reading, lit_of(atoms.items[0], true));
    }
    const uint32_t start = replayer->ids.count;
    VEC_EACH (const AtomId, atom, &atoms) {
        Weighted term = {value_of(replayer, reading, lit_of(*atom, true)), 1};
        VEC_PUSH(replayer->arena, &replayer->ids, form_of_body(&replayer->forms, &term, 1, 1));
    }
    const FormId form = form_of_rules(replayer, start);
    Lit any = lit_defined_as(replayer, form);
    if (any == NO_ID) {
        any = excerpt_atom(replayer->excerpt);
        table_put(replayer->arena, &replayer->defined, form, any);
        VEC_EACH (const AtomId, atom, &atoms) {
            excerpt_derive(replayer->excerpt, any, (Ids){&reading->values[*atom], 1});
        }
    }
    return any;
}

/* `flag :- body.`, where the flag is LIT_FALSE until it has a rule. */
static void raise_if(const Replayer *replayer, Lit *flag, Ids body) {
    Excerpt *excerpt = replayer->excerpt;
    if (!ids_contain(body.items, body.count, LIT_FALSE)) {
        const Lit test = excerpt_atom(excerpt);
        *flag = *flag != LIT_FALSE ? *flag : excerpt_atom(excerpt);
        excerpt_derive(excerpt, test, body);
        excerpt_derive(excerpt, *flag, (Ids){&test, 1});
        if (replayer->is_guided) {
            excerpt_try_first(excerpt, lit_atom(test));
        }
    }
}

static void raise_unless_implied(const Replayer *replayer, Lit *flag, Lit premise, Lit conclusion) {
    if (premise != conclusion) {
        raise_if(replayer, flag, (Ids){(const Lit[]){premise, lit_not(conclusion)}, 2});
    }
}

static void raise_unless_equal(const Replayer *replayer, Lit *flag, Lit one, Lit other) {
    raise_unless_implied(replayer, flag, one, other);
    raise_unless_implied(replayer, flag, other, one);
}

static bool is_guessed(const Ground *ground, AtomId atom) {
    return ground->kinds[atom] == ATOM_OPEN || ground->kinds[atom] == ATOM_OPAQUE;
}

static Reading reading_new(Arena *arena, const Version *version) {
    const Ground *ground = version->ground;
    const Reading reading = {version, ground, ARENA_ARRAY(arena, Lit, ground->aspif.atom_count),
                             ARENA_ARRAY(arena, FormId, ground->aspif.rules.count)};
    memset(reading.rules, UINT8_MAX, ground->aspif.rules.count * sizeof(FormId));
    for (AtomId atom = ATOM_TRUE + 1; atom < ground->aspif.atom_count; atom++) {
        reading.values[atom] = is_guessed(ground, atom)           ? lit_of(atom, true)
                               : ground->kinds[atom] == ATOM_FACT ? LIT_TRUE
                                                                  : NO_ID;
    }
    return reading;
}

static void give_values(Replayer *replayer) {
    const Ground *second = replayer->second.ground;
    for (AtomId atom = 0; atom < replayer->first.ground->aspif.atom_count; atom++) {
        value_of(replayer, &replayer->first, lit_of(atom, true));
    }
    for (AtomId atom = 0; atom < second->aspif.atom_count; atom++) {
        if (is_guessed(second, atom)) {
            replayer->second.values[atom] = replayer->pairing.is_own[atom]
                                                ? excerpt_atom(replayer->excerpt)
                                                : replayer->pairing.partners[atom];
        }
    }
}

/* A partner that is a fact says nothing of the atom's rules: they might be a baseless loop. */
static bool has_changed(Replayer *replayer, AtomId atom) {
    const Lit partner = replayer->pairing.partners[atom];
    return is_guessed(replayer->second.ground, atom) &&
           (replayer->pairing.is_own[atom] || lit_atom(partner) == ATOM_TRUE ||
            definition_form(replayer, &replayer->second, atom) !=
                definition_form(replayer, &replayer->first, lit_atom(partner)));
}

static void make_copies(Replayer *replayer) {
    const Ground *ground = replayer->second.ground;
    const AtomPairing *pairing = &replayer->pairing;
    bool *is_changed = ARENA_ARRAY(replayer->arena, bool, ground->aspif.atom_count);
    bool *has_change = ARENA_ARRAY(replayer->arena, bool, pairing->recursion_count);
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        is_changed[atom] = has_changed(replayer, atom);
        if (is_changed[atom] && pairing->recursions[atom] != NO_ID) {
            has_change[pairing->recursions[atom]] = true;
        }
    }
    replayer->copies = ARENA_ARRAY(replayer->arena, Lit, ground->aspif.atom_count);
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        const uint32_t recursion = pairing->recursions[atom];
        replayer->copies[atom] = !(recursion != NO_ID ? has_change[recursion] : is_changed[atom])
                                     ? NO_ID
                                 : pairing->is_own[atom] ? replayer->second.values[atom]
                                                         : excerpt_atom(replayer->excerpt);
    }
}

static void test_rules(Replayer *replayer) {
    const Reading *second = &replayer->second;
    make_copies(replayer);
    for (AtomId atom = 0; atom < second->ground->aspif.atom_count; atom++) {
        const Lit copy = replayer->copies[atom];
        if (copy == NO_ID) {
            continue;
        }
        derive(replayer, atom, copy, replayer->pairing.recursions[atom]);
        if (is_guessed(second->ground, atom)) {
            const uint32_t predicate = version_predicate_of(second->version, atom);
            raise_unless_equal(replayer,
                               predicate != NO_ID ? &replayer->disagreements[predicate]
                                                  : &replayer->fails,
                               copy, second->values[atom]);
        }
    }
}

static bool is_constraint(const AspifRule *rule) {
    return rule->head_count == 0 && !rule->is_choice;
}

static void test_constraints(Replayer *replayer) {
    Table met = {0};
    table_insert(replayer->arena, &met, FORM_FALSE);
    VEC_EACH (const AspifRule, rule, &replayer->first.ground->aspif.rules) {
        if (is_constraint(rule)) {
            table_insert(replayer->arena, &met, body_form(replayer, &replayer->first, rule->body));
        }
    }
    IdVec lits = {0};
    VEC_EACH (const AspifRule, rule, &replayer->second.ground->aspif.rules) {
        if (is_constraint(rule) &&
            !table_has(&met, body_form(replayer, &replayer->second, rule->body))) {
            lits.count = 0;
            read_body(replayer, rule->body, NO_ID, &lits);
            raise_if(replayer, &replayer->fails, (Ids){lits.items, lits.count});
        }
    }
}

/* What a model asks of a solver beside clingo's: an edge, or that a theory atom be true or false.
 */
typedef struct {
    Replayer *replayer;
    Reading *reading;
    Text words;
    Table lits; /* from its words, as a string, to a literal that is true where it is asked */
    SymbolVec keys;
} Obligations;

static void spell_value(void *context, Text *out, Lit lit) {
    Obligations *obligations = context;
    text_put_number(out, value_of(obligations->replayer, obligations->reading, lit));
}

static void add_obligation(Obligations *obligations, const GroundTheoryAtom *theory, Lit lit) {
    Replayer *replayer = obligations->replayer;
    if (theory != NULL) {
        theory_atom_write(&obligations->words, theory, true, spell_value, obligations);
    }
    const Symbol key =
        symbol_string(obligations->reading->ground->symbols, text_slice(&obligations->words));
    text_clear(&obligations->words);
    Lit value = value_of(replayer, obligations->reading, lit);
    const Lit earlier = table_get(&obligations->lits, key);
    if (earlier == NO_ID) {
        VEC_PUSH(replayer->arena, &obligations->keys, key);
    } else {
        value = excerpt_count(replayer->excerpt, (Ids){(const Lit[]){value, earlier}, 2}, 1);
    }
    table_put(replayer->arena, &obligations->lits, key, value);
}

static Obligations obligations_of(Replayer *replayer, Reading *reading) {
    const Ground *ground = reading->ground;
    Obligations found = {replayer, reading, .words = text_new(replayer->arena)};
    VEC_EACH (const GroundEdge, edge, &ground->edges) {
        const Symbol *nodes = ground_instance_values(ground, edge->instance);
        text_format(&found.words, "%u %u", nodes[0], nodes[1]);
        add_obligation(&found, NULL, lit_of(edge->atom, true));
    }
    VEC_EACH (const TheoryDemand, demand, &ground->demands) {
        add_obligation(&found, demand->head, lit_of(demand->mark, true));
    }
    VEC_EACH (const GroundTheoryAtom, theory, &ground->aspif.theory_atoms) {
        if (theory->atom == ATOM_TRUE && !theory_name_is_advisory(theory->name.exact)) {
            add_obligation(&found, theory, LIT_TRUE);
        }
        for (int holds = 0; holds < 2 && table_has(&ground->theory_tests, theory->atom); holds++) {
            text_put_number(&found.words, holds);
            add_obligation(&found, theory, lit_of(theory->atom, holds));
        }
    }
    return found;
}

/* Those of the first are met, and so are any fewer. */
static void test_obligations(Replayer *replayer) {
    const Obligations met = obligations_of(replayer, &replayer->first);
    const Obligations asked = obligations_of(replayer, &replayer->second);
    VEC_EACH (const Symbol, key, &asked.keys) {
        const Lit is_met = table_get(&met.lits, *key);
        raise_unless_implied(replayer, &replayer->fails, table_get(&asked.lits, *key),
                             is_met != NO_ID ? is_met : LIT_FALSE);
    }
}

static void test_term(Replayer *replayer, Symbol term) {
    Reading *first = &replayer->first, *second = &replayer->second;
    const Lit in_first = any_of(replayer, first, version_printers(first->version, term));
    const Lit in_second = any_of(replayer, second, version_printers(second->version, term));
    raise_unless_equal(replayer, &replayer->fails, in_first, in_second);
}

static void test_terms(Replayer *replayer) {
    const Version *first = replayer->first.version;
    VEC_EACH (const Symbol, term, &first->terms) {
        test_term(replayer, *term);
    }
    VEC_EACH (const Symbol, term, &replayer->second.version->terms) {
        if (!table_has(&first->term_index, *term)) {
            test_term(replayer, *term);
        }
    }
}

/* A weight of the second, or the opposite of one of the first. */
typedef struct {
    int32_t priority;
    Lit lit;
    int64_t weight;
} Surcharge;

typedef VEC(Surcharge) Surcharges;

static int by_level_and_literal(const void *left, const void *right) {
    const Surcharge *first = left, *second = right;
    return first->priority != second->priority ? COMPARE(first->priority, second->priority)
                                               : COMPARE(first->lit, second->lit);
}

/* Two sums are hard to compare even if their terms are equal one by one. So a tuple of the second
 * is tied to the same tuple of the first, as an atom is to its partner. */
static Lit tied_payment(Replayer *replayer, const Reading *reading, const CostTuple *tuple,
                        Lit paid) {
    const uint32_t words[] = {(uint32_t)tuple->weight, (uint32_t)tuple->priority, tuple->terms};
    const FormId form = form_of_list(&replayer->forms, words, COUNT_OF(words));
    const Lit in_first = table_get(&replayer->payments, form);
    if (reading == &replayer->first) {
        table_put(replayer->arena, &replayer->payments, form, paid);
    } else if (in_first != NO_ID && replayer->tuples_disagree != NULL) {
        raise_unless_equal(replayer, replayer->tuples_disagree, in_first, paid);
        return in_first;
    }
    return paid;
}

static void add_surcharges(Replayer *replayer, Reading *reading, int64_t sign, bool is_optimal,
                           Surcharges *surcharges) {
    const Version *version = reading->version;
    for (uint32_t i = 0; version->levels.count > 0 && i < reading->ground->tuples.count; i++) {
        const CostTuple *tuple = &reading->ground->tuples.items[i];
        const IdVec payers = version_payers(replayer->arena, version, i);
        const Lit paid = tied_payment(replayer, reading, tuple,
                                      any_of(replayer, reading, (Ids){payers.items, payers.count}));
        VEC_PUSH(replayer->arena, surcharges,
                 (Surcharge){tuple->priority, paid, sign * tuple->weight});
    }
    for (uint32_t i = 0; is_optimal && i < version->levels.count; i++) {
        const Price optimum = version->first->prices.items[i];
        VEC_PUSH(replayer->arena, surcharges,
                 (Surcharge){optimum.priority, LIT_TRUE, -sign * optimum.total});
    }
}

/* They must add up to 0. What both versions pay alike has cancelled out. */
static void test_level(Replayer *replayer, const Surcharge *begin, const Surcharge *end) {
    WeightedVec terms = {0};
    int64_t fixed = 0, weight = 0;
    for (const Surcharge *each = begin; each != end; each++) {
        weight += each->weight;
        if (each + 1 != end && each[1].lit == each->lit) {
            continue;
        }
        fixed += each->lit == LIT_TRUE ? weight : 0;
        if (weight != 0 && lit_atom(each->lit) != ATOM_TRUE) {
            VEC_PUSH(replayer->arena, &terms, (Weighted){each->lit, (int32_t)weight});
        }
        weight = 0;
    }
    if (terms.count > 0 && version_has_small_weights(replayer->first.version) &&
        version_has_small_weights(replayer->second.version)) {
        const Lit is_more = excerpt_at_least(replayer->excerpt, &terms, 1 - fixed);
        const Lit is_less = lit_not(excerpt_at_least(replayer->excerpt, &terms, -fixed));
        raise_if(replayer, &replayer->fails, (Ids){&is_more, 1});
        raise_if(replayer, &replayer->fails, (Ids){&is_less, 1});
    } else if (terms.count > 0 || fixed != 0) {
        raise_if(replayer, &replayer->fails, (Ids){0});
    }
}

static void test_costs(Replayer *replayer, bool is_optimal) {
    Surcharges all = {0};
    add_surcharges(replayer, &replayer->first, -1, is_optimal, &all);
    add_surcharges(replayer, &replayer->second, 1, is_optimal, &all);
    VEC_SORT(&all, by_level_and_literal);
    for (uint32_t begin = 0, end = 1; end <= all.count; end++) {
        if (end == all.count || all.items[end].priority != all.items[begin].priority) {
            test_level(replayer, all.items + begin, all.items + end);
            begin = end;
        }
    }
}

ReplayFlags replay_add(const VersionSearch *search, ReplayRequest request) {
    Arena *arena = arena_new(search->excerpt->arena);
    guard_enter_stage(arena_guard(arena), "comparing");
    const uint32_t ties = request.second->problem->program->predicates.count + 1;
    Replayer replayer = {arena,
                         search->excerpt,
                         reading_new(arena, search->version),
                         reading_new(arena, request.second),
                         atoms_pair(arena, search->version, request.second, request.untied),
                         .forms.arena = arena,
                         .is_guided = request.is_guided,
                         .fails = LIT_FALSE,
                         .disagreements = ARENA_ARRAY(search->excerpt->arena, Lit, ties)};
    VEC_RESERVE(arena, &replayer.ids, 1);
    VEC_RESERVE(arena, &replayer.terms, 1);
    for (uint32_t i = 0; i < ties; i++) {
        replayer.disagreements[i] = LIT_FALSE;
    }
    replayer.tuples_disagree =
        table_has(request.untied, ties - 1) ? NULL : &replayer.disagreements[ties - 1];
    give_values(&replayer);
    test_rules(&replayer);
    test_constraints(&replayer);
    test_obligations(&replayer);
    test_terms(&replayer);
    test_costs(&replayer, request.is_optimal);
    for (uint32_t i = 0; i < ties; i++) {
        raise_if(&replayer, &replayer.fails, (Ids){&replayer.disagreements[i], 1});
    }
    arena_free(arena);
    return (ReplayFlags){replayer.fails, {replayer.disagreements, ties}};
}
