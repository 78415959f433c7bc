#include "absences/definitions.h"

#include "absences/head_match.h"
#include "absences/nearest.h"
#include "reduct/schedule.h"
#include "reduct/terms/arithmetic.h"

static Definition *find(const Definitions *definitions, Signature signature) {
    TableProbe probe = table_probe(&definitions->by_signature, signature_hash(signature));
    for (uint32_t id; table_next(&probe, &id);) {
        if (signature_equal(definitions->list.items[id].signature, signature)) {
            return &definitions->list.items[id];
        }
    }
    return NULL;
}

static Definition *find_or_add(Arena *arena, Definitions *definitions, Signature signature) {
    Definition *known = find(definitions, signature);
    if (known != NULL) {
        return known;
    }
    table_add(arena, &definitions->by_signature, signature_hash(signature),
              definitions->list.count);
    VEC_PUSH(arena, &definitions->list,
             (Definition){.program = definitions->dependencies->program, .signature = signature});
    return &VEC_LAST(&definitions->list);
}

static void note_clause(Arena *arena, Definition *definition, const Symbols *symbols,
                        const Clause *clause) {
    bool is_recursive = false;
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        Signature needed;
        is_recursive |= conjunct->kind == CONJUNCT_ATOM &&
                        expr_signature(symbols, conjunct->term, &needed) &&
                        signature_equal(needed, definition->signature);
        definition->is_default |= conjunct->kind == CONJUNCT_ABSENT ||
                                  conjunct->kind == CONJUNCT_PRESENT ||
                                  conjunct->kind == CONJUNCT_AGGREGATE;
    }
    definition->has_base_case |= !is_recursive;
    definition->has_facts |= clause->kind == CLAUSE_FACT;
    definition->is_derived |= clause->kind != CLAUSE_FACT;
    definition->is_external |= clause->kind == CLAUSE_EXTERNAL;
    if (clause->kind == CLAUSE_CHOICE || clause->kind == CLAUSE_DISJUNCTION) {
        VEC_PUSH(arena, &definition->choices, clause);
    }
}

static void add_origin(Arena *arena, Definitions *definitions, const Rules *rules, OriginId id) {
    const Symbols *symbols = rules->matcher->symbols;
    const Origin *origin = &rules->origins.items[id];
    const Signature signature = origin->atom != NO_SYMBOL ? symbol_signature(symbols, origin->atom)
                                                          : origin->clause->head->signature;
    Definition *definition = find_or_add(arena, definitions, signature);
    if (origin->clause == NULL) {
        definition->has_facts = definition->has_base_case = true;
    } else {
        VEC_PUSH(arena, &definition->origins, id);
        note_clause(arena, definition, symbols, origin->clause);
    }
}

static void add_ungrounded(Arena *arena, Definitions *definitions, Compiler *compiler,
                           const Statement *statement) {
    ClauseVec clauses = {0};
    compile_derivations(compiler, statement, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Signature signature;
        if (!expr_signature(compiler->program->symbols, (*clause)->head, &signature)) {
            continue;
        }
        Definition *definition = find_or_add(arena, definitions, signature);
        if (definition->ungrounded.count == 0 || VEC_LAST(&definition->ungrounded) != statement) {
            VEC_PUSH(arena, &definition->ungrounded, statement);
        }
        definition->has_base_case = true;
    }
}

Definitions *definitions_new(Arena *arena, Rules *rules) {
    Definitions *definitions = ARENA_NEW(arena, Definitions);
    definitions->rules = rules;
    const Program *program = rules->compiler.program;
    definitions->dependencies = program_dependencies(program);
    for (OriginId id = 0; id < rules->origins.count; id++) {
        add_origin(arena, definitions, rules, id);
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if ((statement->kind == STATEMENT_RULE || statement->kind == STATEMENT_EXTERNAL) &&
            statement_phase(program, statement) == PHASE_NEVER) {
            add_ungrounded(arena, definitions, &rules->compiler, statement);
        }
    }
    return definitions;
}

const Definition *definition_of(const Definitions *definitions, Signature signature) {
    return find(definitions, signature);
}

bool definitions_is_input(const Definitions *definitions, const Symbols *symbols,
                          const Expr *atom) {
    Signature signature;
    const Definition *definition =
        expr_signature(symbols, atom, &signature) ? find(definitions, signature) : NULL;
    return definition == NULL || !definition->is_derived;
}

/* A head that does not name its step is taken at the present one. */
static bool bind_step(const Program *program, const Matcher *matcher, const HeadMatch *head) {
    const Clause *clause = head->clause;
    if (clause->phase == PHASE_STAGED) {
        return instance_time(program, clause, head->bindings) <= matcher->now;
    }
    if (clause->step_slot == NO_ID) {
        return true;
    }
    Symbol *bound = &head->bindings[clause->step_slot];
    *bound = *bound != NO_SYMBOL ? *bound : symbol_number(matcher->symbols, (int32_t)matcher->now);
    int32_t step;
    return symbol_as_number(matcher->symbols, *bound, &step) &&
           step >= (clause->phase == PHASE_STEP) && (Time)step <= matcher->now;
}

bool definition_offers(const Definition *definition, Arena *scratch, Matcher *matcher,
                       Pattern atom) {
    if (pattern_has_hole(matcher->symbols, atom)) {
        return false;
    }
    VEC_EACH (const Clause *const, choice, &definition->choices) {
        HeadMatch head;
        if (head_match(scratch, matcher->symbols, *choice, atom, &head) &&
            bind_step(definition->program, matcher, &head)) {
            Match match = match_begin(matcher, head.clause->body, head.bindings);
            if (match_next(&match)) {
                match_stop(&match);
                return true;
            }
        }
    }
    return false;
}

bool definitions_need_two(const Definitions *definitions, Arena *scratch, Symbols *symbols,
                          Symbol atom) {
    const Definition *definition = definition_of(definitions, symbol_signature(symbols, atom));
    if (definition == NULL || definition->has_facts) {
        return false;
    }
    bool has_rule = false;
    VEC_EACH (const OriginId, origin, &definition->origins) {
        const Clause *clause = definitions->rules->origins.items[*origin].clause;
        HeadMatch head;
        if (clause == NULL || !head_match(scratch, symbols, clause, atom, &head)) {
            continue;
        }
        bool is_reflexive = false;
        VEC_EACH (const Conjunct, conjunct, &head.clause->body->conjuncts) {
            is_reflexive |= comparison_is_reflexive(symbols, conjunct, head.bindings);
        }
        if (!is_reflexive) {
            return false;
        }
        has_rule = true;
    }
    return has_rule;
}
