#include "reduct/compile/denial.h"

static Literal negated(Literal literal) {
    literal.sign = literal.sign == SIGN_NOT ? SIGN_NOT_NOT : SIGN_NOT;
    return literal;
}

static Literal negated_disjunct(Arena *arena, Element element) {
    const Literal literal = negated(*element.literal);
    if (element.condition.count == 0) {
        return literal;
    }
    element.literal = ARENA_COPY(arena, &literal, 1);
    return (Literal){LITERAL_CONDITIONAL, .conditional = ARENA_COPY(arena, &element, 1)};
}

/* In a body, `tuple : literal : condition` is written `tuple : literal, condition`. */
static Literal negated_aggregate(Arena *arena, Aggregate aggregate) {
    Element *elements = ARENA_COPY(arena, aggregate.elements.items, aggregate.elements.count);
    for (uint32_t i = 0; aggregate.function != AGGREGATE_SET && i < aggregate.elements.count; i++) {
        elements[i].condition =
            literals_joined(arena, (Literals){elements[i].literal, 1}, elements[i].condition);
        elements[i].literal = NULL;
    }
    aggregate.elements.items = elements;
    return (Literal){LITERAL_AGGREGATE, SIGN_NOT, .aggregate = ARENA_COPY(arena, &aggregate, 1)};
}

void denial_compile(Compiler *compiler, const Statement *rule, ClauseVec *clauses) {
    Arena *arena = compiler->arena;
    const Head *head = &rule->head;
    VEC(Literal) body = {0};
    VEC_APPEND(arena, &body, rule->body.items, rule->body.count);
    if (statement_theory_head(rule) != NULL) { /* only the theory's solver can deny that */
        VEC_PUSH(arena, &body, (Literal){LITERAL_BOOLEAN, .truth = false});
    } else if (head->kind == HEAD_LITERAL) {
        VEC_PUSH(arena, &body, negated(*head->literal));
    } else if (head->kind == HEAD_AGGREGATE) {
        VEC_PUSH(arena, &body, negated_aggregate(arena, *head->aggregate));
    }
    const Elements disjuncts = head_disjuncts(head);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        VEC_PUSH(arena, &body, negated_disjunct(arena, *disjunct));
    }
    Statement *denial = ARENA_COPY(arena, rule, 1);
    denial->head = (Head){.kind = HEAD_NONE};
    denial->body = (Literals){body.items, body.count};
    compile_body(compiler, denial, clauses);
}

const Expr *denied_atom(const Statement *rule, const Clause *denial) {
    return statement_derives_one_atom(rule) ? VEC_LAST(&denial->body->conjuncts).term : NULL;
}
