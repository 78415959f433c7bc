#include "questions/redundancy/shadow.h"

#include "base/graph.h"
#include "problem/variant.h"
#include "syntax/write/term_write.h"

Shadows shadows_new(Compiler *compiler, const Dependencies *dependencies) {
    const uint32_t predicates = compiler->program->predicates.count;
    uint32_t count;
    uint32_t *groups = graph_cyclic_components(compiler->arena, &dependencies->needs, &count);
    const uint32_t cycle_count = count;
    for (uint32_t i = 0; i < predicates; i++) {
        groups[i] = groups[i] != NO_ID ? groups[i] : count++;
    }
    return (Shadows){compiler,
                     groups,
                     cycle_count,
                     ARENA_ARRAY(compiler->arena, bool, count),
                     ARENA_ARRAY(compiler->arena, bool, count),
                     {compiler->arena, .program = compiler->program}};
}

static uint32_t group_of(const Shadows *shadows, Signature signature) {
    return shadows->groups[predicate_number(shadows->compiler->program, signature)];
}

static uint32_t group_of_atom(const Shadows *shadows, const Expr *atom) {
    Signature signature;
    return expr_signature(shadows->compiler->program->symbols, atom, &signature)
               ? group_of(shadows, signature)
               : NO_ID;
}

void shadows_want(Shadows *shadows, const Statement *statement) {
    find_uses(&shadows->uses, statement);
    VEC_EACH (const PredicateUse, use, &shadows->uses.list) {
        shadows->is_wanted[shadows->groups[use->predicate]] |= use->kind == USE_HEAD;
    }
}

static bool reads_group(Shadows *shadows, Literals literals, uint32_t group) {
    find_uses(&shadows->uses, &(Statement){.body = literals});
    bool reads = false;
    VEC_EACH (const PredicateUse, use, &shadows->uses.list) {
        reads |= shadows->groups[use->predicate] == group;
    }
    return reads;
}

/* Whether the recursion goes through an aggregate or a condition. */
static bool is_tangled(Shadows *shadows, const Statement *rule, uint32_t group) {
    bool tangled = false;
    VEC_EACH (const Literal, literal, &rule->body) {
        tangled |= literal->kind != LITERAL_ATOM && literal->sign == SIGN_NONE &&
                   reads_group(shadows, (Literals){literal, 1}, group);
    }
    const Elements disjuncts = head_disjuncts(&rule->head);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        tangled |= reads_group(shadows, disjunct->condition, group);
    }
    return tangled;
}

static const char *shadow_of(ClauseText *clause, const Expr *atom) {
    const char *spelling = clause_text_expr(clause, atom);
    const bool is_negative = spelling[0] == '-';
    return string_format(clause->arena, ADDED "derived_%s_%s", is_negative ? "negated" : "plain",
                         spelling + is_negative);
}

const char *firing_body(ClauseText *clause) {
    Text body = text_new(clause->arena);
    text_format(&body, "%s; %s", clause_text_body(clause, clause->clause->body),
                clause_text_expr(clause, clause->clause->head));
    VEC_EACH (const Conjunct, conjunct, &clause->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_DEFINED) {
            const char *term = clause_text_expr(clause, conjunct->term);
            text_format(&body, "; %s = %s", term, term);
        }
    }
    return clause->is_undefined ? NULL : text_string(&body);
}

/* A disjunction surely gives an atom that is its only true one. It may give others too, if they lie
 * on a cycle, or if an element stands for several atoms. */
static bool may_give_others(const Shadows *shadows, const Statement *rule, uint32_t group) {
    VEC_EACH (const Element, element, &rule->head.disjunction) {
        if (element->literal->kind != LITERAL_ATOM ||
            term_find(element->literal->atom, TERMS_OF_MANY_VALUES) != NULL) {
            return true;
        }
    }
    return group < shadows->cycle_count;
}

static void write_sole_disjunct(Text *out, const ClauseText *clause) {
    const Aggregate count = {AGGREGATE_SET,
                             .elements = clause->clause->statement->head.disjunction};
    text_put(out, "; ");
    literal_write(out, &(TermWriter){.symbols = clause->writer.symbols},
                  &(Literal){LITERAL_AGGREGATE, .aggregate = &count});
    text_put(out, " <= 1");
}

static void write_shadow(Shadows *shadows, const Clause *clause, const char *guard, Text *out) {
    const uint32_t group = group_of_atom(shadows, clause->head);
    if (group == NO_ID || !shadows->is_wanted[group]) {
        return;
    }
    const Compiler *compiler = shadows->compiler;
    ClauseText text = clause_text_new(compiler->arena, compiler->program->symbols, clause);
    const char *body = firing_body(&text);
    const bool is_left_out = is_tangled(shadows, clause->statement, group);
    shadows->is_partial[group] |=
        is_left_out ||
        (clause->kind == CLAUSE_DISJUNCTION && may_give_others(shadows, clause->statement, group));
    if (is_left_out || body == NULL) {
        return;
    }
    text_format(out, " %s :- %s", shadow_of(&text, clause->head), body);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM && group_of_atom(shadows, conjunct->term) == group) {
            text_format(out, "; %s", shadow_of(&text, conjunct->term));
        }
    }
    if (clause->kind == CLAUSE_DISJUNCTION) {
        write_sole_disjunct(out, &text);
    }
    text_format(out, "%s.", guard);
}

void shadows_write(Shadows *shadows, const Statement *statement, const char *guard, Text *out) {
    find_uses(&shadows->uses, statement);
    bool is_wanted = false;
    VEC_EACH (const PredicateUse, use, &shadows->uses.list) {
        is_wanted |= use->kind == USE_HEAD && shadows->is_wanted[shadows->groups[use->predicate]];
    }
    ClauseVec clauses = {0};
    if (is_wanted) {
        compile_derivations(shadows->compiler, statement, &clauses);
    }
    VEC_EACH (const Clause *const, clause, &clauses) {
        write_shadow(shadows, *clause, guard, out);
    }
}

const char *shadow_absence(ClauseText *clause) {
    return string_format(clause->arena, "not %s", shadow_of(clause, clause->clause->head));
}

bool shadow_is_exact(const Shadows *shadows, Signature predicate) {
    return !shadows->is_partial[group_of(shadows, predicate)];
}
