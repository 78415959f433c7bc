/* --rule: the body of a statement takes the place of the rules for an atom. */
#include "problem/universe.h"
#include "questions/why_not/why_not.h"
#include "report/parts/provenance.h"
#include "report/parts/reason_words.h"
#include "syntax/text/file_line.h"

static Status find_rules(const Problem *problem, const char *place, StatementVec *rules) {
    const Sources *sources = problem->program->sources;
    FileLine line;
    TRY(file_line_read(problem->diagnostics, "--rule", place, &line));
    TRY(file_line_require_file(problem->diagnostics, sources, &line));
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        if (statement->kind == STATEMENT_RULE && statement->body.count > 0 &&
            file_line_meets(&line, sources, statement->span)) {
            VEC_PUSH(problem->arena, rules, statement);
        }
    }
    return rules->count > 0
               ? STATUS_OK
               : FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                      "--rule: no rule with a body, and no constraint, is at %s", place);
}

/* NULL if there is none. */
static const char *firing_instance(const Reasons *reasons, const Statement *rule) {
    Universe *universe = universe_of_world(reasons->world->arena, reasons->world);
    ClauseVec clauses = {0};
    if (rule->head.kind != HEAD_NONE && universe_covers(universe, rule)) {
        compile_body(&universe->compiler, rule, &clauses);
    }
    VEC_EACH (const Clause *const, clause, &clauses) {
        Instances instances = instances_begin(universe, *clause, NULL);
        if (instances_next(&instances)) {
            const NearMiss instance = {rule, *clause, .bindings = instances.bindings};
            return near_miss_words(universe->arena, reasons->world->program, &instance);
        }
    }
    return NULL;
}

Status why_not_rule(Problem *problem, const char *place, uint32_t most_causes, WhyNot *answer) {
    Arena *arena = problem->arena;
    StatementVec rules = {0};
    TRY(find_rules(problem, place, &rules));
    ChosenWorld chosen;
    TRY(choose_world(problem, &(GoalVec){0}, GOALS_FALSE, &chosen));
    *answer = (WhyNot){.reasons = reasons_new(chosen.world),
                       .standings = standings_new(problem, &chosen),
                       .notes = provenance_notes(problem->arena, &chosen.provenance)};
    VEC_EACH (const Statement *const, rule, &rules) {
        const Location start = sources_locate(problem->program->sources, (*rule)->span);
        const char *name = rules.count == 1 ? place
                                            : string_format(arena, "%s:%u:%u", start.file,
                                                            start.line, location_column(&start));
        Absence absence = {name, .firing = firing_instance(answer->reasons, *rule)};
        VEC_PUSH(arena, &absence.reasons, reasons_ask_rule(answer->reasons, *rule, name));
        VEC_PUSH(arena, &answer->absences, absence);
        VEC_PUSH(arena, &answer->standings.list, (Standing){STANDING_SKIPPED, .argument = NO_ID});
    }
    answer->reasons->most_causes = most_causes;
    TRY(reasons_find(answer->reasons));
    const Absence *first = answer->absences.items;
    if (rules.count == 1 && first->firing != NULL &&
        answer->reasons->list.items[first->reasons.items[0]].misses.count == 0) {
        return FAIL(
            problem->diagnostics, STATUS_WRONG_PREMISE,
            sources_locate(problem->program->sources, rules.items[0]->span),
            "this rule does fire in the model, as in %s\nIf an atom is missing all the same, "
            "run `causaldbg why-not` on that.",
            first->firing);
    }
    return STATUS_OK;
}
