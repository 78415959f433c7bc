#include "questions/redundancy/shadow.h"

#include "base/graph.h"
#include "problem/variant.h"
#include "syntax/walk.h"
#include "syntax/write/term_write.h"

Shadows shadows_new(Compiler *compiler, const Dependencies *dependencies) {
    const uint32_t predicates = compiler->program->predicates.count;
    uint32_t count;
    uint32_t *groups = graph_cyclic_components(compiler->arena, &dependencies->needs, &count);
    const uint32_t cycle_count = count;
    for (uint32_t i = 0; i < predicates; i++) {
        groups[i] = groups[i] != NO_ID ? groups[i] : count++;
    }
    return (Shadows){compiler, groups, cycle_count, ARENA_ARRAY(compiler->arena, bool, count),
                     ARENA_ARRAY(compiler->arena, bool, count)};
}

static uint32_t group_of(const Shadows *shadows, Signature signature) {
    const Program *program = shadows->compiler->program;
    return shadows->groups[program_predicate(program, signature) - program->predicates.items];
}

static uint32_t group_of_atom(const Shadows *shadows, const Expr *atom) {
    Signature signature;
    return expr_signature(shadows->compiler->program->symbols, atom, &signature)
               ? group_of(shadows, signature)
               : NO_ID;
}

static void want_head(void *context, Signature predicate, AtomUse use) {
    const Shadows *shadows = context;
    shadows->is_wanted[group_of(shadows, predicate)] |= use == USE_HEAD;
}

void shadows_want(Shadows *shadows, const Statement *statement) {
    walk_statement(&(Walker){.on_atom = want_head, shadows->compiler->program->symbols, shadows},
                   statement);
}

typedef struct {
    const Shadows *shadows;
    uint32_t group; /* NO_ID to look for a head that is wanted */
    bool is_found;
} Search;

static void look_at_atom(void *context, Signature predicate, AtomUse use) {
    Search *search = context;
    const uint32_t group = group_of(search->shadows, predicate);
    search->is_found |= search->group == NO_ID
                            ? use == USE_HEAD && search->shadows->is_wanted[group]
                            : group == search->group;
}

static Walker searcher(Search *search) {
    return (Walker){.on_atom = look_at_atom, search->shadows->compiler->program->symbols, search};
}

/* Whether the recursion goes through an aggregate or a condition. */
static bool is_tangled(const Shadows *shadows, const Statement *rule, uint32_t group) {
    Search search = {shadows, group, false};
    const Walker walker = searcher(&search);
    VEC_EACH (const Literal, literal, &rule->body) {
        if (literal->kind != LITERAL_ATOM && literal->sign == SIGN_NONE) {
            walk_body(&walker, (Literals){literal, 1});
        }
    }
    const Elements disjuncts = head_disjuncts(&rule->head);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        walk_body(&walker, disjunct->condition);
    }
    return search.is_found;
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
    Search search = {shadows, NO_ID, false};
    const Walker walker = searcher(&search);
    walk_statement(&walker, statement);
    ClauseVec clauses = {0};
    if (search.is_found) {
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
