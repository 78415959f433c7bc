/* The statements that a predicate occurs in. */
#include "warnings/inspector.h"

#include "syntax/walk.h"

typedef struct Mentions {
    StatementList *mentioning, *deriving; /* by predicate */
} Mentions;

static void add_once(Arena *arena, StatementList *list, const Statement *statement) {
    if (list->count == 0 || VEC_LAST(list) != statement) {
        VEC_PUSH(arena, list, statement);
    }
}

static const Mentions *mentions_of(Inspector *inspector) {
    if (inspector->mentions != NULL) {
        return inspector->mentions;
    }
    Arena *arena = inspector->arena;
    const Program *program = inspector->program;
    Mentions *mentions = inspector->mentions =
        ARENA_MAKE(arena, Mentions, ARENA_ARRAY(arena, StatementList, program->predicates.count),
                   ARENA_ARRAY(arena, StatementList, program->predicates.count));
    Uses uses = {arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        find_uses(&uses, statement);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            add_once(arena, &mentions->mentioning[use->predicate], statement);
            if (use->kind == USE_HEAD) {
                add_once(arena, &mentions->deriving[use->predicate], statement);
            }
        }
    }
    return mentions;
}

StatementList statements_mentioning(Inspector *inspector, Signature signature) {
    const uint32_t predicate = predicate_number(inspector->program, signature);
    return predicate != NO_ID ? mentions_of(inspector)->mentioning[predicate] : (StatementList){0};
}

StatementList statements_deriving(Inspector *inspector, Signature signature) {
    const uint32_t predicate = predicate_number(inspector->program, signature);
    return predicate != NO_ID ? mentions_of(inspector)->deriving[predicate] : (StatementList){0};
}

Edits predicate_renamed(Inspector *inspector, Signature signature, const char *name) {
    const StatementList statements = statements_mentioning(inspector, signature);
    OccurrenceVec all = {0};
    Edits edits = {0};
    VEC_EACH (const Statement *const, statement, &statements) {
        statement_occurrences(*statement, inspector->arena, &all);
        const Literal *previous = NULL;
        VEC_EACH (const Occurrence, each, &all) {
            if (each->literal != previous && occurrence_is_in(inspector, each, signature)) {
                edits_add(inspector->arena, &edits,
                          span_of_word(inspector, (previous = each->literal)->atom->span,
                                       name_spelling(inspector, signature.name)),
                          name);
            }
        }
    }
    return edits;
}
