#include "syntax/walk.h"

/* The alternatives of a pool may differ in arity. */
static void add_atom(Uses *uses, const Term *atom, AtomUse use) {
    const bool negative = atom->kind == TERM_OPERATION;
    const Term *function = negative ? atom->arguments[0] : atom;
    const Terms alternatives =
        function->kind == TERM_ARGUMENT_POOL ? term_arguments(function) : (Terms){&function, 1};
    for (uint32_t i = 0; i < alternatives.count; i++) {
        Signature signature = atom_signature(uses->program->symbols, alternatives.items[i]);
        signature.negative ^= negative;
        const uint32_t predicate = predicate_number(uses->program, signature);
        if (predicate != NO_ID) {
            VEC_PUSH(uses->arena, &uses->list, (PredicateUse){predicate, use});
        }
    }
}

static void add_literals(Uses *uses, Literals literals, AtomUse use);

static void add_elements(Uses *uses, Elements elements, AtomUse use, AtomUse in_condition) {
    VEC_EACH (const Element, element, &elements) {
        add_literals(uses, (Literals){element->literal, element->literal != NULL}, use);
        add_literals(uses, element->condition, in_condition);
    }
}

static bool is_monotone(const Literal *literal) {
    const Aggregate *aggregate = literal->aggregate;
    bool monotone = literal->sign == SIGN_NONE && aggregate->function != AGGREGATE_SUM &&
                    aggregate->function != AGGREGATE_MIN;
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        monotone &=
            bound->relation == RELATION_GREATER || bound->relation == RELATION_GREATER_EQUAL;
    }
    return monotone;
}

/* `use` is that of a positive atom. */
static void add_literals(Uses *uses, Literals literals, AtomUse use) {
    VEC_EACH (const Literal, literal, &literals) {
        if (literal->kind == LITERAL_ATOM) {
            add_atom(uses, literal->atom, literal->sign == SIGN_NONE ? use : USE_TEST);
        } else if (literal->kind == LITERAL_CONDITIONAL) {
            add_elements(uses, (Elements){literal->conditional, 1}, USE_MONOTONE, USE_TEST);
        } else if (literal->kind == LITERAL_AGGREGATE) {
            const AtomUse within = is_monotone(literal) ? USE_MONOTONE : USE_TEST;
            add_elements(uses, literal->aggregate->elements, within, within);
        } else if (literal->kind == LITERAL_THEORY) {
            add_elements(uses, literal->theory->elements, USE_TEST, USE_TEST);
        }
    }
}

void find_uses(Uses *uses, const Statement *statement) {
    const Head *head = &statement->head;
    uses->list.count = 0;
    if (head->kind == HEAD_LITERAL) {
        add_literals(uses, (Literals){head->literal, 1}, USE_HEAD);
    } else if (head->kind == HEAD_AGGREGATE) {
        add_elements(uses, head->aggregate->elements, USE_HEAD, USE_PREMISE);
    }
    add_elements(uses, head_disjuncts(head), USE_HEAD, USE_TEST);
    add_literals(uses, statement->body, USE_PREMISE);
    if (head->kind == HEAD_NONE) {
        add_elements(uses, head->tuples, USE_TEST, USE_TEST);
    }
}

void find_heads(Uses *uses, const Statement *statement) {
    find_uses(uses, statement);
    VEC_FILTER(PredicateUse, use, &uses->list, use->kind == USE_HEAD);
}

static void *find_chosen(Arena *arena, const Program *program) {
    bool *is_chosen = ARENA_ARRAY(arena, bool, program->predicates.count);
    Uses heads = {arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->head.kind == HEAD_AGGREGATE || statement->head.kind == HEAD_DISJUNCTION) {
            find_heads(&heads, statement);
            VEC_EACH (const PredicateUse, head, &heads.list) {
                is_chosen[head->predicate] = true;
            }
        }
    }
    return is_chosen;
}

bool predicate_is_chosen(const Program *program, Signature signature) {
    const bool *is_chosen = program_analysis(program, find_chosen);
    const uint32_t predicate = predicate_number(program, signature);
    return predicate != NO_ID && is_chosen[predicate];
}
