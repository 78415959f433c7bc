/* A body that can never hold makes `never` pass, whatever the program does. */
#include "expectations/expectation.h"

#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "syntax/load/shown_terms.h"
#include "syntax/occurrences.h"
#include "syntax/write/term_write.h"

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

/* The first variable that is no plain argument of a positive atom; NULL if there is none. */
static const Term *doubtful_variable(const OccurrenceVec *leaves) {
    VEC_EACH (const Occurrence, leaf, leaves) {
        const Name name = leaf->term->symbol;
        const bool is_named = leaf->term->kind == TERM_VARIABLE;
        const Element *scope =
            is_named && occurrences_global(leaves, name) == NULL ? leaf->element : NULL;
        bool is_bound = !is_named && (leaf->term->kind != TERM_ANONYMOUS ||
                                      (leaf->site <= SITE_NEGATED && leaf->operation == NULL));
        VEC_EACH (const Occurrence, other, leaves) {
            is_bound |= is_named && occurrence_is_of(other, name) && other->element == scope &&
                        other->site == SITE_PREMISE && other->operation == NULL &&
                        term_find(other->literal->atom, TERM_POOLS | 1U << TERM_CALL) == NULL;
        }
        if (!is_bound) {
            return leaf->term;
        }
    }
    return NULL;
}

/* Releases differ in what binds a variable, so in doubt clingo is given the body alone. */
static Status require_values(Problem *problem, Literals body, const OccurrenceVec *leaves) {
    const Term *variable = doubtful_variable(leaves);
    Solution solution = {0};
    if (variable != NULL) {
        Text rule = text_new(problem->arena);
        text_put(&rule, ":- ");
        literals_write(&rule, &(TermWriter){.symbols = problem->program->symbols}, body);
        text_put(&rule, ".\n");
        const SolveRequest request = {
            .ground = text_slice(&rule), .is_tentative = true, .is_follow_up = true};
        TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    }
    const Sources *sources = problem->program->sources;
    return !solution.was_refused
               ? STATUS_OK
               : FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                      sources_locate(sources, variable->span),
                      "%.*s gets no value; make it an argument of an atom without 'not'",
                      SLICE_ARGS(sources_text(sources, variable->span)));
}

static Status refuse_theory(const Problem *problem, Literals body) {
    VEC_EACH (const Literal, literal, &body) {
        if (literal->kind == LITERAL_THEORY) {
            return FAIL(
                problem->diagnostics, STATUS_BAD_INPUT,
                sources_locate(problem->program->sources, literal->span),
                "an expectation cannot test a theory atom; derive an atom from it in a rule");
        }
    }
    return STATUS_OK;
}

Status expectations_vet(Problem *problem, const ExpectationVec *expectations) {
    VEC_EACH (const Expectation, expectation, expectations) {
        if (expectation_has_body(expectation)) {
            const OccurrenceVec leaves = all_leaves(problem->arena, (Head){0}, expectation->body);
            TRY(refuse_theory(problem, expectation->body));
            TRY(require_values(problem, expectation->body, &leaves));
            warn_of_undefined(problem, &leaves);
        }
        if (expectation->kind == EXPECT_SOME || expectation->kind == EXPECT_ALWAYS) {
            warn_of_several(problem, expectation->body);
        }
    }
    return STATUS_OK;
}
