/* Instances are found from the head down: the head is bound to the atom, and the body is joined.
 * That is slow for a head that says little about its body, such as `p(X*Y)`. Once such queries
 * have wasted more work than one pass over all the instances would take, that pass is made, and
 * its instances are kept by head. */
#include "reduct/rules.h"

#include "reduct/compile/lone_choice.h"
#include "reduct/schedule.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

/* Candidates that a query may try, for itself and for each instance, before they count as waste. */
enum { FAIR_WORK = 16 };

typedef struct LookupWork {
    uint64_t waste;
    bool is_enumerated;
    Table by_head; /* the first instance of each head */
    IdVec kept;    /* for each instance, the next with its head, then its slots */
} LookupWork;

static void add_origin(Rules *rules, const Statement *statement, const Clause *clause,
                       Symbol atom) {
    VEC_PUSH(rules->arena, &rules->origins, (Origin){statement, clause, atom, NO_ID});
}

static void add_clause(Rules *rules, const Clause *clause) {
    const bool is_ground = clause->head->kind == EXPR_SYMBOL;
    if (is_ground && clause->head->symbol == NO_SYMBOL) {
        return;
    }
    const bool is_ground_fact = is_ground && clause->kind == CLAUSE_FACT &&
                                clause->phase == PHASE_BASE && clause->statement->label == NULL &&
                                clause->body->conjuncts.count == 1;
    add_origin(rules, clause->statement, is_ground_fact ? NULL : clause,
               is_ground ? clause->head->symbol : NO_SYMBOL);
    if (clause->slot_names.count > rules->slot_count) {
        rules->slot_count = clause->slot_names.count;
    }
}

static void add_statement(Rules *rules, const Statement *statement, Phase phase,
                          ClauseVec *clauses) {
    /* Most of a large program is such facts, and they need no compiling. */
    if (phase == PHASE_BASE && statement_is_fact(statement) && statement->label == NULL &&
        statement->head.literal->atom->kind == TERM_SYMBOL &&
        !constants_may_call(rules->compiler.constants)) {
        const Symbol written = statement->head.literal->atom->symbol;
        const Symbol atom = constants_in_arguments(rules->compiler.constants, written);
        if (atom != NO_SYMBOL) {
            add_origin(rules, statement, NULL, atom);
        }
        return;
    }
    clauses->count = 0;
    compile_derivations(&rules->compiler, statement, clauses);
    VEC_EACH (const Clause *const, clause, clauses) {
        add_clause(rules, *clause);
    }
}

/* The `#external query(t).` that <incmode> adds to the part `check`, at the horizon. */
static void add_incremental_query(Rules *rules, const Program *program) {
    Symbols *symbols = program->symbols;
    const Signature query = incmode_query(symbols);
    const Extension *extension = atoms_extension(rules->matcher->atoms, query);
    for (uint32_t i = 0; extension != NULL && i < extension->atoms.count; i++) {
        int32_t step;
        if (symbol_as_number(symbols, symbol_arguments(symbols, extension->atoms.items[i])[0],
                             &step) &&
            step > (int64_t)rules->horizon && step < UNBORN) {
            rules->horizon = (Time)step;
        }
    }
    const Symbol horizon = symbol_number(symbols, (int32_t)rules->horizon);
    Statement *statement = ARENA_MAKE(rules->arena, Statement, .kind = STATEMENT_EXTERNAL,
                                      .index = NO_ID, .span = program->incmode);
    add_origin(rules, statement, NULL, symbol_function(symbols, query, &horizon));
}

/* Backwards, so that each list is in reading order. Predicates with the same hash share a list. */
static void link_origins(Rules *rules) {
    const uint32_t symbol_count = symbols_count(rules->matcher->symbols);
    rules->by_atom = (IdVec){ARENA_ARRAY(rules->arena, uint32_t, symbol_count), symbol_count, 0};
    for (OriginId id = rules->origins.count; id-- > 0;) {
        Origin *origin = &rules->origins.items[id];
        if (origin->atom != NO_SYMBOL) {
            uint32_t *first = &rules->by_atom.items[symbol_index(origin->atom)];
            origin->next = *first - 1;
            *first = id + 1;
        } else {
            const uint32_t key = signature_hash(origin->clause->head->signature);
            origin->next = table_get(&rules->by_predicate, key);
            table_put(rules->arena, &rules->by_predicate, key, id);
        }
    }
}

Rules *rules_new(Arena *arena, const Program *program, Matcher *matcher, uint32_t calls) {
    Rules *rules = ARENA_MAKE(arena, Rules, .arena = arena,
                              .compiler = compiler_new(arena, program), .matcher = matcher);
    rules->compiler.atoms = matcher->atoms;
    ClauseVec clauses = {0};
    const Part *part = NULL;
    Phase phase = PHASE_NEVER;
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind != STATEMENT_RULE && statement->kind != STATEMENT_EXTERNAL) {
            continue;
        }
        if (statement->part != part) {
            part = statement->part;
            phase = statement_phase(program, statement);
        }
        if (phase != PHASE_NEVER) {
            add_statement(rules, statement, phase, &clauses);
        }
    }
    if (program->is_incremental) {
        rules->horizon = calls > 0 ? calls - 1 : 0;
        add_incremental_query(rules, program);
    } else if (program_has_parts(program)) {
        rules->horizon = table_get(&program->host.stages, VEC_LAST(&program->host.parts));
    }
    link_origins(rules);
    rules->bindings = ARENA_ARRAY(arena, Symbol, rules->slot_count);
    return rules;
}

const Statement *lone_choice_for(Rules *rules, Symbol atom) {
    IdVec origins = {0};
    rules_origins_of(rules, atom, rules->arena, &origins);
    VEC_EACH (const OriginId, origin, &origins) {
        const Statement *statement = rules->origins.items[*origin].statement;
        if (statement_as_grounded(&rules->compiler, statement) != statement) {
            return statement;
        }
    }
    return NULL;
}

void rules_origins_of(const Rules *rules, Symbol atom, Arena *arena, IdVec *origins) {
    const Origin *all = rules->origins.items;
    const Signature signature = symbol_signature(rules->matcher->symbols, atom);
    const uint32_t index = symbol_index(atom);
    OriginId ground = index < rules->by_atom.count ? rules->by_atom.items[index] - 1 : NO_ID;
    OriginId general = table_get(&rules->by_predicate, signature_hash(signature));
    while (ground != general) {
        OriginId *earlier = ground < general ? &ground : &general;
        const Origin *origin = &all[*earlier];
        if (origin->atom == atom || signature_equal(origin->clause->head->signature, signature)) {
            VEC_PUSH(arena, origins, *earlier);
        }
        *earlier = origin->next;
    }
}

static void unbind_all(const Rules *rules, const Clause *clause) {
    memset(rules->bindings, 0, clause->slot_names.count * sizeof(Symbol));
}

/* Keeps every instance with a true head. Only for `base`, where there is one step. */
static void enumerate(Rules *rules, const Clause *clause, LookupWork *effort) {
    Table last_of_head = {0};
    Match match = match_begin(rules->matcher, clause->body, rules->bindings);
    while (match_next(&match)) {
        const Symbol head = rules->bindings[clause->head_slot];
        if (!atoms_hold(rules->matcher->atoms, head)) {
            continue;
        }
        const uint32_t instance = effort->kept.count;
        const uint32_t last = table_get(&last_of_head, head);
        if (last == NO_ID) {
            table_put(rules->arena, &effort->by_head, head, instance);
        } else {
            effort->kept.items[last] = instance;
        }
        table_put(rules->arena, &last_of_head, head, instance);
        VEC_PUSH(rules->arena, &effort->kept, NO_ID);
        VEC_APPEND(rules->arena, &effort->kept, rules->bindings, clause->slot_names.count);
    }
    effort->is_enumerated = true;
}

static void note_waste(Rules *rules, OriginId origin, uint64_t waste) {
    const Clause *clause = rules->origins.items[origin].clause;
    VEC_EXTEND(rules->arena, &rules->efforts, origin + 1);
    LookupWork **effort = &rules->efforts.items[origin];
    const bool has_wasted_before = *effort != NULL;
    if (!has_wasted_before) {
        *effort = ARENA_NEW(rules->arena, LookupWork);
    }
    const Plan *whole = plan_for(rules->matcher->atoms, clause->body, rules->bindings);
    (*effort)->waste += waste;
    if (has_wasted_before && whole->is_safe && (double)(*effort)->waste > whole->cost) {
        enumerate(rules, clause, *effort);
    }
}

/* Narrows the steps at which a clause can have derived `atom`. */
static void steps_for(const Rules *rules, const Clause *clause, Symbol atom, Time *first,
                      Time *last) {
    rules_lifetime(rules, clause, first, last);
    if (clause->step_slot == NO_ID) {
        return;
    }
    if (unify(rules->matcher->symbols, clause->head, atom, SOLVE_BIJECTIVE, rules->bindings)) {
        rules_narrow_steps(rules, clause, rules->bindings, first, last);
    } else {
        *first = *last + 1;
    }
    unbind_all(rules, clause);
}

static void query(Rules *rules, OriginId id, Symbol atom, InstanceVisitor *visit, void *context) {
    const Origin *origin = &rules->origins.items[id];
    const Clause *clause = origin->clause;
    uint64_t fair_work = rules->matcher->work + FAIR_WORK;
    Time first;
    Time last;
    steps_for(rules, clause, atom, &first, &last);
    for (Time step = first; step <= last; step++) {
        rules_enter_step(rules, clause, step, rules->bindings);
        rules->bindings[clause->head_slot] = atom;
        Match match = match_begin(rules->matcher, clause->body, rules->bindings);
        while (match_next(&match)) {
            const uint64_t before = rules->matcher->work;
            visit(context, id, rules->bindings);
            fair_work += rules->matcher->work - before + FAIR_WORK;
        }
    }
    unbind_all(rules, clause);
    if (rules->matcher->work > fair_work && clause->phase == PHASE_BASE &&
        origin->atom == NO_SYMBOL) {
        note_waste(rules, id, rules->matcher->work - fair_work);
    }
}

void rules_each_instance(Rules *rules, OriginId origin, Symbol atom, InstanceVisitor *visit,
                         void *context) {
    const LookupWork *effort = origin < rules->efforts.count ? rules->efforts.items[origin] : NULL;
    if (rules->origins.items[origin].clause == NULL) {
        visit(context, origin, rules->bindings);
    } else if (effort == NULL || !effort->is_enumerated) {
        query(rules, origin, atom, visit, context);
    } else {
        rules->matcher->now = 0;
        uint32_t *kept = effort->kept.items;
        for (uint32_t at = table_get(&effort->by_head, atom); at != NO_ID; at = kept[at]) {
            visit(context, origin, kept + at + 1);
        }
    }
}

/* Whether the comparisons and intervals that can be decided hold. */
static bool bound_arithmetic_holds(Symbols *symbols, const Clause *clause, const Symbol *bindings) {
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->other == NULL || !expr_is_bound(conjunct->term, bindings) ||
            !expr_is_bound(conjunct->other, bindings)) {
            continue;
        }
        const Symbol left = expr_evaluate(symbols, conjunct->term, bindings);
        const Symbol right = expr_evaluate(symbols, conjunct->other, bindings);
        if (conjunct->kind == CONJUNCT_COMPARISON) {
            if (!relation_holds(symbols, left, conjunct->relation, right)) {
                return false;
            }
        } else if (bindings[conjunct->slot] != NO_SYMBOL &&
                   !(relation_holds(symbols, left, RELATION_LESS_EQUAL, bindings[conjunct->slot]) &&
                     relation_holds(symbols, bindings[conjunct->slot], RELATION_LESS_EQUAL,
                                    right))) {
            return false;
        }
    }
    return true;
}

bool rules_external_covers(Rules *rules, const Clause *external, Symbol atom, Time time) {
    Symbols *symbols = rules->matcher->symbols;
    Time step, last;
    bool covers = false;
    for (rules_steps_at(rules, external, time, &step, &last); !covers && step <= last; step++) {
        rules_enter_step(rules, external, step, rules->bindings);
        covers = unify(symbols, external->head, atom, SOLVE_LINEAR, rules->bindings) &&
                 bound_arithmetic_holds(symbols, external, rules->bindings);
        unbind_all(rules, external);
    }
    return covers;
}
