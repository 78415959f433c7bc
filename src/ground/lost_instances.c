#include "ground/lost_instances.h"

#include "ground/dependencies.h"

static bool is_compound(Elements disjuncts) {
    VEC_EACH (const Element, disjunct, &disjuncts) {
        if (disjunct->condition.count > 0 ||
            (disjunct->literal->kind == LITERAL_ATOM &&
             term_find(disjunct->literal->atom, TERMS_OF_MANY_VALUES) != NULL)) {
            return true;
        }
    }
    return false;
}

const Statement *program_losing_disjunction(const Program *program) {
    VEC_EACH (const Statement, statement, &program->statements) {
        if (is_compound(head_disjuncts(&statement->head)) &&
            statement_is_recursive(program_dependencies(program), statement)) {
            return statement;
        }
    }
    return NULL;
}

Status refuse_for_lost_instances(Diagnostics *diagnostics, const Program *program,
                                 const char *symptom) {
    return FAIL(diagnostics, STATUS_BAD_INPUT,
                sources_locate(program->sources, program_losing_disjunction(program)->span),
                "clingo grounds a recursion through this disjunction against its meaning: %s\nIt "
                "can lose instances there. A choice rule with a bound, or a disjunction without "
                "conditions, pools and intervals, is grounded as it is meant.",
                symptom);
}
