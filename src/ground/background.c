#include "ground/background.h"

#include "reduct/match/query.h"
#include "reduct/match/tally.h"
#include "reduct/schedule.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

/* A conjunction without what may be open either way: its negations and its aggregates. */
typedef struct Skeleton {
    const Conjunction *whole;
    Conjunction *bones; /* kept, since it holds the matcher's plans */
} Skeleton;

typedef struct {
    Background *background;
    Symbol *bindings;
    uint32_t slot_count;
    const Knowledge *knowledge; /* NULL for none */
    Givens *givens;
    bool seeks_range; /* of a choice: what lets it be made, and not what keeps it from being */
} Inspection;

Background *background_new(Arena *arena, const Program *program, const Ground *ground,
                           const LabelOptions *labels) {
    Arena *scratch = arena_new(arena);
    Model possible = {.observations = ground->aspif.calls};
    VEC_APPEND(scratch, &possible.atoms, ground->aspif.facts.items, ground->aspif.facts.count);
    VEC_EACH (const Symbol, atom, &ground->aspif.symbols) {
        if (*atom != NO_SYMBOL) {
            VEC_PUSH(scratch, &possible.atoms, *atom);
        }
    }
    Background *background =
        ARENA_MAKE(arena, Background, arena, program, ground, labels,
                   .matcher = matcher_new(arena, atoms_new(arena, program->symbols, &possible)));
    arena_free(scratch);
    return background;
}

Rules *background_rules(Background *background) {
    if (background->rules == NULL) {
        background->rules =
            rules_new(background->arena, background->program, background->matcher, 0);
    }
    return background->rules;
}

static Conjunction *skeleton_of(Background *background, const Conjunction *whole) {
    TableProbe probe =
        table_probe(&background->skeleton_index, hash_id((uint32_t)(uintptr_t)whole));
    for (uint32_t id; table_next(&probe, &id);) {
        if (background->skeletons.items[id].whole == whole) {
            return background->skeletons.items[id].bones;
        }
    }
    const uint32_t open = 1U << CONJUNCT_ABSENT | 1U << CONJUNCT_PRESENT | 1U << CONJUNCT_AGGREGATE;
    Conjunction *bones = conjunction_of_kinds(background->arena, whole, ~open);
    table_add(background->arena, &background->skeleton_index, probe.hash,
              background->skeletons.count);
    VEC_PUSH(background->arena, &background->skeletons, (Skeleton){whole, bones});
    return bones;
}

static void give(const Inspection *inspection, Given given) {
    Givens *givens = inspection->givens;
    if (given.atom != NO_SYMBOL && table_insert(givens->arena, &givens->seen, given.atom)) {
        VEC_PUSH(givens->arena, &givens->list, given);
    }
}

static bool is_literal(const Conjunct *conjunct) {
    return conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT ||
           conjunct->kind == CONJUNCT_PRESENT;
}

/* What a term stands for: a fact if one matches, else an open atom, else what is impossible. */
static Lit look_up(const Inspection *inspection, const Expr *term, Pattern *atom) {
    const Background *background = inspection->background;
    Symbols *symbols = background->matcher->symbols;
    Symbol *bindings = inspection->bindings;
    if (expr_is_bound(term, bindings) && !expr_has_wildcard(term)) {
        *atom = expr_evaluate(symbols, term, bindings);
        return ground_lit_of(background->ground, *atom);
    }
    *atom = pattern_of_expr(symbols, term, bindings);
    Atoms *atoms = background->matcher->atoms;
    const AtomRange range = atoms_lookup(atoms, atoms_index(atoms, term, bindings), term, bindings);
    Symbol *trial = ARENA_ARRAY(inspection->givens->arena, Symbol, inspection->slot_count);
    Lit lit = LIT_FALSE;
    for (const Symbol *each = range.begin; each != range.end && lit != LIT_TRUE; each++) {
        memcpy(trial, bindings, inspection->slot_count * sizeof *trial);
        if (unify(symbols, term, *each, SOLVE_LINEAR, trial)) {
            lit = ground_lit_of(background->ground, *each);
            *atom = *each;
        }
    }
    return lit;
}

static void give_settled(const Inspection *inspection, const Conjunction *conjunction,
                         GivenRole role) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        Pattern atom;
        const Lit lit = is_literal(conjunct) ? look_up(inspection, conjunct->term, &atom) : NO_ID;
        if (lit == LIT_TRUE || lit == LIT_FALSE) {
            give(inspection, (Given){atom, lit == LIT_TRUE, role});
        }
    }
}

/* Gives the first literal that the background makes false, if there is one. */
static bool give_obstacle(const Inspection *inspection, const Conjunction *conjunction) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        Pattern atom;
        const bool is_absent = conjunct->kind == CONJUNCT_ABSENT;
        if (is_literal(conjunct) &&
            look_up(inspection, conjunct->term, &atom) == (is_absent ? LIT_TRUE : LIT_FALSE)) {
            give(inspection, (Given){atom, is_absent, GIVEN_EXCLUDES});
            return true;
        }
    }
    return false;
}

typedef struct {
    bool is_open, is_touched; /* it has an open atom, and one that is known */
    bool is_sure, is_possible;
} Prospects;

static void weigh(const Inspection *inspection, const Conjunction *conjunction,
                  Prospects *element) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        Pattern atom;
        const Lit lit =
            is_literal(conjunct) ? look_up(inspection, conjunct->term, &atom) : LIT_TRUE;
        if (lit == LIT_TRUE || lit == LIT_FALSE) {
            continue;
        }
        const bool is_absent = conjunct->kind == CONJUNCT_ABSENT;
        const Truth truth = inspection->knowledge != NULL
                                ? lit_truth(inspection->knowledge, is_absent ? lit_not(lit) : lit)
                                : TRUTH_UNKNOWN;
        const bool is_exact = conjunct->kind == CONJUNCT_ATOM || !expr_has_wildcard(conjunct->term);
        element->is_open = true;
        element->is_touched |= truth != TRUTH_UNKNOWN;
        element->is_sure &= is_exact && truth == TRUTH_TRUE;
        element->is_possible &= !is_exact || truth != TRUTH_FALSE;
    }
}

/* The tuples of one aggregate. */
typedef struct {
    const Collection *collection;
    Table sure, possible;
    int64_t least, most;
    bool falls_short; /* so it matters what its elements range over */
} Census;

static void count_element(const Inspection *inspection, const Member *member, Prospects element,
                          Census *census) {
    Arena *arena = inspection->givens->arena;
    Symbols *symbols = inspection->background->matcher->symbols;
    Symbol *terms = ARENA_ARRAY(arena, Symbol, member->tuple.count + 1);
    for (uint32_t i = 0; i < member->tuple.count; i++) {
        terms[i] = expr_evaluate(symbols, member->tuple.items[i], inspection->bindings);
    }
    const AggregateFunction function = census->collection->function;
    int32_t weight = 1;
    if (ids_contain(terms, member->tuple.count, NO_SYMBOL) ||
        (function >= AGGREGATE_SUM && !symbol_as_number(symbols, terms[0], &weight)) ||
        (function == AGGREGATE_SUM_PLUS && weight < 0)) {
        return;
    }
    const Symbol tuple = symbol_tuple(symbols, terms, member->tuple.count);
    if (element.is_possible && table_insert(arena, &census->possible, tuple)) {
        *(weight > 0 ? &census->most : &census->least) += weight;
    }
    if (element.is_sure && table_insert(arena, &census->sure, tuple)) {
        *(weight > 0 ? &census->least : &census->most) += weight;
    }
}

/* In bare braces, the first literal is what counts, and the others only give its range. */
static void give_counted(const Inspection *inspection, const Conjunction *element) {
    VEC_EACH (Conjunct, conjunct, &element->conjuncts) {
        if (conjunct->source != NULL) {
            give_settled(inspection, &(Conjunction){.conjuncts = {conjunct, 1, 1}}, GIVEN_COUNTED);
            return;
        }
    }
}

static void inspect_element(const Inspection *inspection, const Member *member, Census *census) {
    const bool is_set = census != NULL && census->collection->function == AGGREGATE_SET;
    Prospects element = {.is_sure = true, .is_possible = true};
    weigh(inspection, member->condition, &element);
    VEC_EACH (Conjunction *const, consequent, &member->consequents) {
        weigh(inspection, *consequent, &element);
    }
    if (census != NULL) {
        count_element(inspection, member, element, census);
    }
    if (element.is_open && !element.is_touched && (census == NULL || !census->falls_short)) {
        return;
    }
    if (is_set && !element.is_open) {
        give_counted(inspection, member->condition);
    }
    give_settled(inspection, member->condition,
                 element.is_open || is_set ? GIVEN_RANGE : GIVEN_COUNTED);
    VEC_EACH (Conjunction *const, consequent, &member->consequents) {
        give_settled(inspection, *consequent, GIVEN_COUNTED);
    }
}

static void inspect_members(const Inspection *inspection, const MemberVec *members,
                            Census *census) {
    Background *background = inspection->background;
    VEC_EACH (const Member, member, members) {
        bool has_match = false;
        Match match = match_begin(background->matcher, skeleton_of(background, member->condition),
                                  inspection->bindings);
        while (match_next(&match)) {
            has_match = true;
            if (!give_obstacle(inspection, member->condition)) {
                inspect_element(inspection, member, census);
            }
        }
        if (!has_match) {
            give_obstacle(inspection, member->condition);
        }
    }
}

static Extent extent_of(const Inspection *inspection, const Census *census) {
    Symbols *symbols = inspection->background->matcher->symbols;
    Extent extent = {census->collection->function >= AGGREGATE_SUM, INT64_MIN, INT64_MAX};
    VEC_EACH (const Limit, limit, &census->collection->limits) {
        int32_t bound = 0;
        symbol_as_number(symbols, expr_evaluate(symbols, limit->term, inspection->bindings),
                         &bound);
        extent.least = bound <= census->least ? census->least : extent.least;
        extent.most = bound >= census->most ? census->most : extent.most;
    }
    const bool is_exact = census->least == census->most;
    return is_exact ? (Extent){extent.is_sum, census->least, census->most} : extent;
}

static void inspect_aggregates(const Inspection *inspection, const Conjunction *body) {
    VEC_EACH (const Conjunct, conjunct, &body->conjuncts) {
        if (conjunct->kind != CONJUNCT_AGGREGATE) {
            continue;
        }
        Census census = {.collection = conjunct->collection};
        const bool adds_up = inspection->knowledge != NULL && !census.collection->is_conditional &&
                             !collection_is_extremum(census.collection);
        inspect_members(inspection, &census.collection->members, adds_up ? &census : NULL);
        if (!adds_up) {
            continue;
        }
        const Extent extent = extent_of(inspection, &census);
        VEC_PUSH(inspection->givens->arena, &inspection->givens->extents, extent);
        census.falls_short = extent.most != INT64_MAX && extent.least != extent.most;
        if (census.falls_short) {
            inspect_members(inspection, &census.collection->members, &census);
        }
    }
}

Symbol *instance_bindings(Arena *arena, const Ground *ground, InstanceId instance) {
    const Schema *schema = ground_schema(ground, instance);
    const Symbol *values = ground_instance_values(ground, instance);
    Symbol *bindings = ARENA_ARRAY(arena, Symbol, schema->clause->slot_names.count);
    for (uint32_t i = 0; values != NULL && i < schema->slots.count; i++) {
        bindings[schema->slots.items[i]] = values[schema->lead_count + i];
    }
    return bindings;
}

void background_of_instance(Background *background, InstanceId instance, const Knowledge *knowledge,
                            Givens *givens) {
    const Clause *clause = ground_schema(background->ground, instance)->clause;
    const Inspection inspection = {background,
                                   instance_bindings(givens->arena, background->ground, instance),
                                   clause->slot_names.count, knowledge, .givens = givens};
    give_settled(&inspection, clause->body, GIVEN_IN_BODY);
    inspect_aggregates(&inspection, clause->body);
}

static void inspect_derivations(const Inspection *inspection, const Clause *clause, Symbol atom) {
    Background *background = inspection->background;
    bool has_match = false;
    inspection->bindings[clause->head_slot] = atom;
    Match match = match_begin(background->matcher, skeleton_of(background, clause->body),
                              inspection->bindings);
    while (match_next(&match)) {
        has_match = true;
        if (inspection->seeks_range) {
            give_settled(inspection, clause->body, GIVEN_RANGE);
        } else if (!give_obstacle(inspection, clause->body)) {
            inspect_aggregates(inspection, clause->body);
            inspect_members(inspection, &clause->disjuncts, NULL);
        }
    }
    if (!has_match && !inspection->seeks_range &&
        unify(background->matcher->symbols, clause->head, atom, SOLVE_BIJECTIVE,
              inspection->bindings)) {
        give_obstacle(inspection, clause->body);
    }
}

static void inspect_origins(Background *background, Symbol atom, bool seeks_range, Givens *givens) {
    Rules *rules = background_rules(background);
    IdVec origins = {0};
    rules_origins_of(rules, atom, givens->arena, &origins);
    VEC_EACH (const OriginId, origin, &origins) {
        const Clause *clause = rules->origins.items[*origin].clause;
        if (clause == NULL || clause->kind == CLAUSE_EXTERNAL) {
            continue;
        }
        const uint32_t slot_count = clause->slot_names.count;
        const Inspection inspection = {background, ARENA_ARRAY(givens->arena, Symbol, slot_count),
                                       slot_count, NULL,
                                       givens,     seeks_range};
        Time first;
        Time last;
        rules_lifetime(rules, clause, &first, &last);
        for (Time step = first; step <= last; step++) {
            memset(inspection.bindings, 0, slot_count * sizeof(Symbol));
            rules_enter_step(rules, clause, step, inspection.bindings);
            inspect_derivations(&inspection, clause, atom);
        }
    }
}

void background_of_support(Background *background, Symbol atom, Givens *givens) {
    inspect_origins(background, atom, false, givens);
}

void background_of_range(Background *background, Symbol atom, Givens *givens) {
    inspect_origins(background, atom, true, givens);
}

void background_statements_for(Background *background, Symbol atom, Arena *arena,
                               StatementVec *statements) {
    Rules *rules = background_rules(background);
    IdVec origins = {0};
    rules_origins_of(rules, atom, arena, &origins);
    VEC_EACH (const OriginId, id, &origins) {
        const Origin *origin = &rules->origins.items[*id];
        const bool is_new = statements->count == 0 || VEC_LAST(statements) != origin->statement;
        if (is_new && (origin->clause == NULL ||
                       unify(rules->matcher->symbols, origin->clause->head, atom, SOLVE_BIJECTIVE,
                             ARENA_ARRAY(arena, Symbol, origin->clause->slot_names.count)))) {
            VEC_PUSH(arena, statements, origin->statement);
        }
    }
}

void background_select(Background *background, const Term *pattern, Arena *arena,
                       SymbolVec *atoms) {
    const Query query = query_of_pattern(background_rules(background), pattern);
    query_select(&query, arena, atoms);
}
