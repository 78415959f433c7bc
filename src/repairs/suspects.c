/* Blame starts at what breaks, or at what should have ruled a model out. It flows to the statements
 * that define what those read, and fades on the way. */
#include "repairs/suspects.h"

#include "syntax/walk.h"

#include <ctype.h>

static const double FADING = 0.85;
static const double IN_THE_REASON = 0.9; /* a statement that the explanation cites */
static const double LATER_BREACH = 0.8;
static const double ANY_STATEMENT = 0.5;
static const double MERE_FACT = 0.3; /* of its predicate's blame: most facts have no part in it */
static const double WARNED = 0.3;

typedef struct {
    Arena *arena;
    const Program *program;
    double *statements, *predicates; /* their weights */
    Uses uses;
} Blame;

static void raise_to(double *weight, double least) {
    *weight = least > *weight ? least : *weight;
}

static void blame_statement(Blame *blame, const Statement *statement, double weight) {
    if (statement != NULL && statement->index < blame->program->statements.count) {
        raise_to(&blame->statements[statement->index], weight);
    }
}

static void blame_atoms(Blame *blame, const SymbolVec *atoms) {
    const Program *program = blame->program;
    VEC_EACH (const Symbol, atom, atoms) {
        const uint32_t number =
            symbol_kind(program->symbols, *atom) == KIND_FUNCTION
                ? predicate_number(program, symbol_signature(program->symbols, *atom))
                : NO_ID;
        if (number != NO_ID) {
            blame->predicates[number] = 1;
        }
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if (atoms->count > 0 && (statement->kind == STATEMENT_SHOW || statement->is_show)) {
            blame_statement(blame, statement, LATER_BREACH);
        }
    }
}

static void blame_reason(Blame *blame, const Reasons *reasons) {
    const Proofs *proofs = reasons->world->proofs;
    for (uint32_t i = 0; i < proofs->steps.count; i++) {
        blame_statement(blame, step_statement(proofs, &proofs->steps.items[i]),
                        IN_THE_REASON * FADING);
    }
    VEC_EACH (const Reason, reason, &reasons->list) {
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            blame_statement(blame, miss->statement, IN_THE_REASON);
        }
    }
    VEC_EACH (const RootCause, cause, &reasons->root_causes) {
        blame_statement(blame, cause->statement, cause->is_mistake ? 1 : IN_THE_REASON);
    }
}

static void blame_candidate(Blame *blame, const Candidate *candidate) {
    blame_atoms(blame, &candidate->lacking);
    blame_atoms(blame, &candidate->unlisted);
    for (uint32_t i = 0;
         candidate->lacking.count + candidate->unlisted.count == 0 && i < candidate->broken.count;
         i++) {
        blame_statement(blame, candidate->broken.items[i].first.statement,
                        i == 0 ? 1 : LATER_BREACH);
    }
}

static void blame_all(Blame *blame) {
    VEC_EACH (const Statement, statement, &blame->program->statements) {
        const bool selects =
            statement->kind == STATEMENT_OPTIMISATION ||
            (statement->kind == STATEMENT_RULE && statement->head.kind != HEAD_LITERAL);
        blame_statement(blame, statement,
                        selects                              ? IN_THE_REASON
                        : statement->kind == STATEMENT_OTHER ? 0
                        : statement_is_fact(statement)       ? MERE_FACT * ANY_STATEMENT
                                                             : ANY_STATEMENT);
    }
}

/* True if a predicate has gained. */
static bool pass_blame(Blame *blame, const Statement *statement) {
    double *own = &blame->statements[statement->index];
    const bool is_one_atom =
        statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL;
    bool has_spread = false;
    find_uses(&blame->uses, statement);
    VEC_EACH (const PredicateUse, use, &blame->uses.list) {
        if (use->kind == USE_HEAD) {
            raise_to(own, blame->predicates[use->predicate] * (is_one_atom ? MERE_FACT : 1));
        }
    }
    VEC_EACH (const PredicateUse, use, &blame->uses.list) {
        if (use->kind != USE_HEAD && blame->predicates[use->predicate] < *own * FADING) {
            blame->predicates[use->predicate] = *own * FADING;
            has_spread = true;
        }
    }
    return has_spread;
}

static bool is_in_name(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '\'';
}

static bool mentions(Slice text, Slice name) {
    for (size_t i = 0; i + name.length <= text.length; i++) {
        if (memcmp(text.bytes + i, name.bytes, name.length) == 0 &&
            (i == 0 || !is_in_name(text.bytes[i - 1])) &&
            !is_in_name(text.bytes[i + name.length])) {
            return true;
        }
    }
    return false;
}

/* A #const is as suspect as the statements that have its name. */
static void blame_constant(Blame *blame, const Constant *constant) {
    const Program *program = blame->program;
    const Statement *definition = NULL;
    double weight = 0;
    VEC_EACH (const Statement, statement, &program->statements) {
        const Span span = statement->span, value = constant->value->span;
        if (span.begin <= value.begin && value.end <= span.end) {
            definition = statement;
        } else if (blame->statements[statement->index] > weight &&
                   mentions(sources_text(program->sources, span),
                            symbol_text(program->symbols, constant->name))) {
            weight = blame->statements[statement->index];
        }
    }
    blame_statement(blame, definition, weight);
}

static void blame_symptom(Blame *blame, const Examination *examination) {
    const Candidate *candidate = &examination->candidate;
    OccurrenceVec leaves = {0};
    if (examination->symptom.kind == SYMPTOM_UNSAFE) {
        VEC_EACH (const Statement, statement, &blame->program->statements) {
            blame_statement(blame, statement,
                            statement_is_unsafe(blame->arena, statement, &leaves));
        }
        return;
    }
    if (candidate->world != NULL) {
        blame_candidate(blame, candidate);
    }
    /* Without an answer to fix the choices, another candidate may break something else. */
    if (candidate->world == NULL || examination->symptom.target.atoms == NULL ||
        candidate->broken.count + candidate->lacking.count + candidate->unlisted.count == 0) {
        blame_all(blame);
    }
    if (examination->reasons != NULL) {
        blame_reason(blame, examination->reasons);
    }
    for (bool has_spread = true; has_spread;) {
        has_spread = false;
        for (uint32_t i = blame->program->statements.count; i-- > 0;) {
            has_spread |= pass_blame(blame, &blame->program->statements.items[i]);
        }
    }
    VEC_EACH (const Constant, constant, &blame->program->constants) {
        blame_constant(blame, constant);
    }
    VEC_EACH (const Pitfall, warning, &examination->warnings.list) {
        const double weight = blame->statements[warning->statement->index] + WARNED;
        blame_statement(blame, warning->statement, weight < 1 ? weight : 1);
    }
}

static int compare_suspects(const void *left, const void *right) {
    const Suspicion *one = left, *other = right;
    const int order = COMPARE(other->weight, one->weight);
    return order != 0 ? order : COMPARE(one->statement->index, other->statement->index);
}

SuspicionVec suspects_find(Arena *arena, const Examination *examination) {
    const Program *program = examination->problem->program;
    Blame blame = {arena, program, ARENA_ARRAY(arena, double, program->statements.count),
                   ARENA_ARRAY(arena, double, program->predicates.count),
                   .uses = {arena, .program = program}};
    blame_symptom(&blame, examination);
    SuspicionVec suspects = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        const Suspicion suspect = {statement, blame.statements[statement->index]};
        VEC_APPEND(arena, &suspects, &suspect, suspect.weight > 0);
    }
    VEC_SORT(&suspects, compare_suspects);
    return suspects;
}
