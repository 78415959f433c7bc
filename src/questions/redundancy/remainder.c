#include "questions/redundancy/remainder.h"

#include "syntax/load/edited.h"
#include "syntax/occurrences.h"
#include "syntax/variables.h"

/* It does nothing if none of the literals is the finding's premise. */
static void drop_premise(Arena *arena, const Program *program, const Finding *finding,
                         Literals literals, Edits *edits) {
    VEC_EACH (const Literal, literal, &literals) {
        if (literal->span.begin == finding->span.begin) {
            edits_add(arena, edits,
                      literal_with_separator(program, finding->statement, literals, literal), "");
        }
    }
}

static bool changes_scope(Arena *arena, const Statement *rule, const Statement *rest) {
    OccurrenceVec before = {0}, after = {0};
    statement_occurrences(rule, arena, &before);
    statement_occurrences(rest, arena, &after);
    bool becomes_local = false;
    VEC_EACH (const Occurrence, each, &after) {
        becomes_local |= each->term->kind == TERM_VARIABLE &&
                         occurrences_global(&before, each->term->symbol) != NULL &&
                         occurrences_global(&after, each->term->symbol) == NULL;
    }
    return becomes_local || choice_confusable_variable(arena, rule) != NO_SYMBOL ||
           choice_confusable_variable(arena, rest) != NO_SYMBOL;
}

bool remainder_of(Arena *arena, const Program *program, Finding *finding, Remainder *remainder) {
    const Statement *rule = finding->statement;
    *remainder = (Remainder){.finding = finding};
    if (rule->kind != STATEMENT_RULE || rule->is_show || is_absorption(finding->kind)) {
        return false;
    }
    if (finding->kind != FINDING_REDUNDANT_PREMISE) {
        return true;
    }
    Edits edits = {0};
    drop_premise(arena, program, finding, rule->body, &edits);
    remainder->is_in_head = edits.count == 0;
    const Elements choices =
        rule->head.kind == HEAD_AGGREGATE ? rule->head.aggregate->elements : (Elements){0};
    VEC_EACH (const Element, choice, &choices) {
        drop_premise(arena, program, finding, choice->condition, &edits);
    }
    remainder->rest = edits.count > 0 ? rule_edited(arena, program, rule, &edits) : NULL;
    remainder->changes_scope =
        remainder->rest != NULL && changes_scope(arena, rule, remainder->rest);
    return remainder->rest != NULL;
}
