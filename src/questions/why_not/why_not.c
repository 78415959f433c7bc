#include "questions/why_not/why_not.h"

#include "absences/head_match.h"
#include "base/symbol_write.h"
#include "ground/lost_instances.h"
#include "reduct/reduct.h"
#include "report/parts/provenance.h"

enum { MOST_ATOMS_OF_GOAL = 100 };

static Status refuse(const World *world, const Goal *goal, const char *why) {
    return FAIL(world->diagnostics, STATUS_BAD_INPUT,
                sources_locate(world->program->sources, goal->pattern->span), "%s", why);
}

/* Asks about the head of a query, once for each value of its intervals. */
static Status ask_clause(Reasons *reasons, const Goal *goal, const Clause *clause, IdVec *asked) {
    const World *world = reasons->world;
    Matcher *matcher = world->reduct->matcher;
    Conjunction *intervals =
        conjunction_of_kinds(world->arena, clause->body, 1U << CONJUNCT_INTERVAL);
    Symbol *bindings = ARENA_ARRAY(world->arena, Symbol, clause->slot_names.count);
    const char *objection = NULL;
    Match match = match_begin(matcher, intervals, bindings);
    while (objection == NULL && match_next(&match)) {
        const Pattern atom = pattern_of_expr(matcher->symbols, clause->head, bindings);
        if (atom == NO_SYMBOL) {
            objection = "an operation in this atom is undefined";
        } else if (pattern_first_match(matcher, atom, UNBORN) != NO_SYMBOL) {
            objection = "why-not cannot follow arithmetic on a variable; give the variable a value";
        } else if (asked->count == MOST_ATOMS_OF_GOAL) {
            objection = "this stands for over 100 atoms; write `_` for any value";
        } else {
            const ReasonId reason = reasons_ask_atom(reasons, atom);
            VEC_PUSH(world->arena, asked, reason);
        }
    }
    return objection == NULL ? STATUS_OK : refuse(world, goal, objection);
}

static Status ask_goal(Reasons *reasons, const Goal *goal, IdVec *asked) {
    const Query query = query_of_pattern(reasons->world->reduct->rules, goal->pattern);
    VEC_EACH (const Clause *const, clause, &query.clauses) {
        TRY(ask_clause(reasons, goal, *clause, asked));
    }
    asked->count = ids_sort_unique(asked->items, asked->count);
    return asked->count > 0
               ? STATUS_OK
               : refuse(reasons->world, goal, "an interval here has no values, so this is no atom");
}

static Status refuse_broken_rule(const World *world, const NearMiss *miss, Symbol head) {
    const Program *program = world->program;
    const char *symptom =
        string_format(world->arena, "its model lacks %s, which the rule at line %u derives",
                      symbol_spelling(world->arena, program->symbols, head),
                      sources_line(program->sources, miss->statement->span));
    if (program_losing_disjunction(program) != NULL) {
        return refuse_for_lost_instances(world->diagnostics, program, symptom);
    }
    return FAIL(
        world->diagnostics, STATUS_BAD_INPUT,
        sources_locate(program->sources, miss->statement->span),
        "clingo has passed over an instance of this rule: %s\nIt can do so where a sum "
        "overflows, and from 5.6 where a comparison holds only because numbers wrap around.",
        symptom);
}

/* A stable model breaks no rule. One with calls only seems to, if a function has state. */
static Status require_unbroken_rules(const Reasons *reasons) {
    VEC_EACH (const Reason, reason, &reasons->list) {
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            const Blocker *blocker = &miss->blockers.items[0];
            if (blocker->obstacle == OBSTACLE_VIOLATED &&
                (program_losing_disjunction(reasons->world->program) != NULL ||
                 miss->clause->functions.count + miss->clause->nested_functions.count == 0)) {
                return refuse_broken_rule(reasons->world, miss, blocker->atom);
            }
        }
    }
    return STATUS_OK;
}

Status why_not(Problem *problem, const GoalVec *goals, uint32_t most_causes, WhyNot *answer) {
    ChosenWorld chosen;
    TRY(choose_world(problem, goals, GOALS_FALSE, &chosen));
    *answer = (WhyNot){.reasons = reasons_new(chosen.world),
                       .standings = standings_new(problem, &chosen),
                       .notes = provenance_notes(problem->arena, &chosen.provenance)};
    VEC_EACH (const Goal, goal, &chosen.provenance.met) {
        Absence absence = {.text = goal->text};
        TRY(ask_goal(answer->reasons, goal, &absence.reasons));
        VEC_PUSH(problem->arena, &answer->absences, absence);
        SymbolVec atoms = {0};
        VEC_EACH (const ReasonId, reason, &absence.reasons) {
            VEC_PUSH(problem->arena, &atoms, answer->reasons->list.items[*reason].atom);
        }
        TRY(standings_add_absence(&answer->standings, goal->text, goal->pattern, &atoms));
    }
    answer->reasons->background = answer->standings.deductions.background;
    answer->reasons->most_causes = most_causes;
    TRY(reasons_find(answer->reasons));
    return require_unbroken_rules(answer->reasons);
}
