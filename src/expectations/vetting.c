/* A body that can never hold makes `never` pass, whatever the program does. */
#include "expectations/expectation.h"

#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "syntax/load/shown_terms.h"
#include "syntax/occurrences.h"

static void warn_if_undefined(const Problem *problem, const Term *atom) {
    const Program *program = problem->program;
    const Signature signature = atom_signature(program->symbols, atom);
    const Predicate *predicate = program_predicate(program, signature);
    if ((predicate != NULL && predicate->is_defined) || shown_terms_include(program, atom) ||
        signatures_contain(&program->declared, signature) ||
        (program->is_incremental && signature_equal(signature, incmode_query(program->symbols)))) {
        return;
    }
    diagnose(problem->diagnostics, SEVERITY_WARNING, sources_locate(program->sources, atom->span),
             "%s",
             predicate == NULL
                 ? unknown_predicate_words(problem->arena, program, signature)
                 : string_format(problem->arena, "nothing defines %s, so this atom is always false",
                                 signature_spelling(problem->arena, program->symbols, signature)));
}

static void warn_of_undefined(const Problem *problem, const OccurrenceVec *leaves) {
    const Literal *last = NULL;
    VEC_EACH (const Occurrence, leaf, leaves) {
        if (leaf->literal != NULL && leaf->literal != last && leaf->literal->kind == LITERAL_ATOM) {
            warn_if_undefined(problem, leaf->literal->atom);
        }
        last = leaf->literal;
    }
}

static void warn_of_several(const Problem *problem, Literals body) {
    VEC_EACH (const Literal, literal, &body) {
        const Term *several = literal->kind == LITERAL_ATOM
                                  ? term_find(literal->atom, TERM_POOLS | 1U << TERM_INTERVAL)
                                  : NULL;
        if (several != NULL) {
            diagnose(problem->diagnostics, SEVERITY_WARNING,
                     sources_locate(problem->program->sources, several->span),
                     "as in any body, one of these values is enough; to ask for each, write a "
                     "condition such as `p(X) : X = 1..3`");
        }
    }
}

static bool may_bind(const Occurrence *leaf) {
    const Bounds bounds = leaf->site == SITE_BOUND        ? leaf->aggregate->bounds
                          : leaf->site == SITE_COMPARISON ? leaf->literal->comparison.chain
                                                          : (Bounds){0};
    return leaf->site == SITE_PREMISE ||
           (bounds.count > 0 && bounds.items[0].relation == RELATION_EQUAL) || bounds.count > 1;
}

/* The usual slip. The subtler ones are left to clingo. */
static Status require_values(const Problem *problem, const OccurrenceVec *leaves) {
    VEC_EACH (const Occurrence, leaf, leaves) {
        const Name name = leaf->term->symbol;
        bool is_bound = leaf->term->kind != TERM_VARIABLE;
        const Element *scope =
            is_bound || occurrences_global(leaves, name) != NULL ? NULL : leaf->element;
        VEC_EACH (const Occurrence, other, leaves) {
            is_bound |= occurrence_is_of(other, name) && other->element == scope && may_bind(other);
        }
        if (!is_bound) {
            return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                        sources_locate(problem->program->sources, leaf->term->span),
                        "%s gets no value; make it an argument of an atom without 'not', or write "
                        "'_' for any",
                        symbol_text(problem->program->symbols, name).bytes);
        }
    }
    return STATUS_OK;
}

Status expectations_vet(Problem *problem, const ExpectationVec *expectations) {
    VEC_EACH (const Expectation, expectation, expectations) {
        if (expectation_has_body(expectation)) {
            const OccurrenceVec leaves = all_leaves(problem->arena, (Head){0}, expectation->body);
            TRY(require_values(problem, &leaves));
            warn_of_undefined(problem, &leaves);
        }
        if (expectation->kind == EXPECT_SOME || expectation->kind == EXPECT_ALWAYS) {
            warn_of_several(problem, expectation->body);
        }
    }
    return STATUS_OK;
}
