#include "solver/runaway.h"

/* False for anything but a plain atom with variables, which the caller passes over. */
static bool open_atom(const Literal *literal, const Term **atom) {
    if (literal->kind != LITERAL_ATOM || literal->sign != SIGN_NONE) {
        return false;
    }
    *atom = literal->atom;
    return (*atom)->kind == TERM_FUNCTION;
}

static bool has_variable(const Term *term) {
    for (uint32_t i = 0; i < term->argument_count; i++) {
        if (has_variable(term->arguments[i])) {
            return true;
        }
    }
    return term->kind == TERM_VARIABLE;
}

/* Whether the head wraps or computes on a place where the premise has a bare variable. */
static bool outgrows(const Term *head, const Term *premise) {
    for (uint32_t i = 0; i < head->argument_count; i++) {
        const Term *built = head->arguments[i];
        const bool shrinks =
            built->kind == TERM_OPERATION &&
            (built->operation == OPERATOR_DIVIDE || built->operation == OPERATOR_MODULO);
        if (premise->arguments[i]->kind == TERM_VARIABLE && built->kind != TERM_VARIABLE &&
            !shrinks && has_variable(built)) {
            return true;
        }
    }
    return false;
}

static Runaway judge_rule(const Statement *rule) {
    const Term *head;
    if (rule->kind != STATEMENT_RULE || rule->body.count == 0 || rule->head.kind != HEAD_LITERAL ||
        !open_atom(rule->head.literal, &head)) {
        return (Runaway){0};
    }
    bool grows = false;
    uint32_t recursive = 0;
    for (uint32_t i = 0; i < rule->body.count; i++) {
        const Term *premise;
        if (open_atom(&rule->body.items[i], &premise) && premise->symbol == head->symbol &&
            premise->argument_count == head->argument_count) {
            recursive++;
            grows |= outgrows(head, premise);
        }
    }
    return grows ? (Runaway){rule, recursive == rule->body.count} : (Runaway){0};
}

Runaway program_runaway(const Program *program) {
    Runaway first = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        const Runaway runaway = judge_rule(statement);
        if (runaway.is_unchecked) {
            return runaway;
        }
        first = first.rule == NULL ? runaway : first;
    }
    return first;
}
