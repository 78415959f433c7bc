#include "warnings/corrections.h"

#include "warnings/inspector.h"

#include "syntax/load/edited.h"
#include "syntax/walk.h"

enum { MOST_BYTES = 64 << 20 };

/* The program with some edits. */
typedef struct {
    Arena *arena;
    const Program *original, *edited;
    const Edits *edits;
} Redraft;

/* False if it does not load. Either way, free its arena. */
static bool revise(const Universe *universe, const Edits *edits, Redraft *redraft) {
    Arena *arena = arena_new(universe->arena);
    *redraft = (Redraft){arena, universe->program, .edits = edits};
    return program_edited(arena, universe->program, edits,
                          ARENA_MAKE(arena, Diagnostics, .arena = arena),
                          &redraft->edited) == STATUS_OK;
}

/* Where a place of the edited program was in the original; 0 if that lacks its file. */
static uint32_t origin_of(const Redraft *redraft, Span span) {
    const SourceFile *file = sources_file_of(redraft->edited->sources, span);
    const Sources *sources = redraft->original->sources;
    for (uint32_t i = 0; file != NULL && i < sources_count(sources); i++) {
        const SourceFile *original = sources_file(sources, i);
        if (original->is_program && strcmp(original->name, file->name) == 0) {
            const Edits own = edits_within(redraft->edits, source_file_span(original));
            return edits_origin(&own, original->begin + (span.begin - file->begin));
        }
    }
    return 0;
}

static bool comes_from(const Redraft *redraft, const Statement *statement, Span span) {
    const uint32_t origin = origin_of(redraft, statement->span);
    return span.begin <= origin && origin < span.end;
}

/* Whether what has become of its statement has a warning of its kind in its place. */
static bool persists(const Redraft *redraft, Universe *universe, const Pitfall *pitfall) {
    Inspector inspector = inspector_new(universe);
    VEC_EACH (const Statement, statement, &redraft->edited->statements) {
        if (comes_from(redraft, statement, pitfall->statement->span)) {
            inspector_inspect(&inspector, statement, pitfall->occasions);
        }
    }
    VEC_EACH (const Pitfall, found, &inspector.found.list) {
        const uint32_t origin = origin_of(redraft, found->span);
        if (found->kind == pitfall->kind && pitfall->span.begin <= origin &&
            origin < pitfall->span.end) {
            return true;
        }
    }
    return false;
}

/* The rules for what the original could not ground. */
static Table rules_to_leave_out(const Redraft *redraft, const Universe *original) {
    Table left_out = {0};
    Uses heads = {redraft->arena, .program = redraft->edited};
    VEC_EACH (const Statement, statement, &redraft->edited->statements) {
        find_heads(&heads, statement);
        VEC_EACH (const PredicateUse, head, &heads.list) {
            const Signature signature = heads.program->predicates.items[head->predicate].signature;
            if (table_has(&original->incomplete, predicate_number(original->program, signature))) {
                table_insert(redraft->arena, &left_out, statement->index);
            }
        }
    }
    return left_out;
}

static Verdict ground_redraft(const Problem *problem, const Redraft *redraft,
                              UniverseRequest request, Universe **universe) {
    Problem *trial = ARENA_COPY(redraft->arena, problem, 1);
    trial->arena = redraft->arena;
    trial->program = redraft->edited;
    trial->solver = solver_for_program(trial->arena, problem->solver, trial->program);
    trial->diagnostics = trial->solver->diagnostics =
        ARENA_MAKE(trial->arena, Diagnostics, .arena = trial->arena);
    const Status status = universe_ground(trial, trial->arena, request, universe);
    return status == STATUS_BAD_INPUT                 ? VERDICT_NO
           : status == STATUS_OK && *universe != NULL ? VERDICT_YES
                                                      : VERDICT_UNDECIDED;
}

/* A correction can make grounding endless, so one trial gets only half of the time that is left. */
static Verdict removes(const Problem *problem, const Universe *original, double deadline,
                       const Edits *edits, const Pitfall *pitfall) {
    if (guard_clock() > deadline) {
        return VERDICT_UNDECIDED;
    }
    Redraft redraft;
    Verdict verdict = VERDICT_NO;
    if (revise(original, edits, &redraft)) {
        const Table left_out = pitfall->kind == PITFALL_RUNAWAY || original->incomplete.count == 0
                                   ? (Table){0}
                                   : rules_to_leave_out(&redraft, original);
        const UniverseRequest request = {&left_out, (guard_clock() + deadline) / 2, MOST_BYTES};
        Universe *universe;
        verdict = ground_redraft(problem, &redraft, request, &universe);
        if (verdict == VERDICT_YES && persists(&redraft, universe, pitfall)) {
            verdict = VERDICT_NO;
        }
    }
    arena_free(redraft.arena);
    return verdict;
}

static bool touches(const Edits *edits, Span span) {
    VEC_EACH (const Edit, edit, edits) {
        if (edit->span.begin <= span.end && span.begin <= edit->span.end) {
            return true;
        }
    }
    return false;
}

/* None if they overlap. */
static Edits united(Arena *arena, const Edits *first, const Edits *second) {
    Edits both = {0};
    VEC_APPEND(arena, &both, first->items, first->count);
    VEC_EACH (const Edit, edit, second) {
        if (touches(first, edit->span)) {
            return (Edits){0};
        }
        edits_add(arena, &both, edit->span, edit->text);
    }
    return both;
}

void corrections_try_all(Problem *problem, const Universe *universe, double deadline,
                         Pitfalls *pitfalls) {
    VEC_EACH (Pitfall, pitfall, &pitfalls->list) {
        if (pitfall->correction.count == 0) {
            continue;
        }
        edits_keep_comments(problem->arena, universe->program->sources, &pitfall->correction);
        const Verdict verdict = removes(problem, universe, deadline, &pitfall->correction, pitfall);
        if (verdict != VERDICT_YES) {
            pitfalls->untried += verdict == VERDICT_UNDECIDED;
            pitfall->correction = (Edits){0};
            continue;
        }
        /* Two corrections of one statement may each be sound, and not together. */
        const Edits all = united(problem->arena, &pitfalls->patch, &pitfall->correction);
        if (all.count > 0 && (!touches(&pitfalls->patch, pitfall->statement->span) ||
                              removes(problem, universe, deadline, &all, pitfall) == VERDICT_YES)) {
            pitfalls->patch = all;
        } else {
            pitfalls->unpatched++;
        }
    }
}

static bool is_safe(Universe *universe, const Statement *statement) {
    const ClauseVec clauses = universe_clauses(universe, statement);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Symbol *bindings = ARENA_ARRAY(universe->arena, Symbol, (*clause)->slot_names.count);
        for (uint32_t i = 0; i < (*clause)->parameter_count; i++) {
            bindings[(*clause)->step_slot + i] = symbol_number(universe->symbols, 1);
        }
        if (!plan_for(universe->matcher->atoms, (*clause)->body, bindings)->is_safe) {
            return false;
        }
    }
    return true;
}

void correction_try_in_place(const Universe *universe, Pitfall *hint) {
    if (hint->correction.count == 0) {
        return;
    }
    edits_keep_comments(universe->arena, universe->program->sources, &hint->correction);
    Redraft redraft;
    bool is_kept = revise(universe, &hint->correction, &redraft);
    if (is_kept) {
        Universe *same = universe_for_edited(redraft.arena, universe, redraft.edited);
        VEC_EACH (const Statement, statement, &redraft.edited->statements) {
            is_kept &=
                !comes_from(&redraft, statement, hint->statement->span) || is_safe(same, statement);
        }
        is_kept = is_kept && !persists(&redraft, same, hint);
    }
    arena_free(redraft.arena);
    hint->correction.count = is_kept ? hint->correction.count : 0;
}
