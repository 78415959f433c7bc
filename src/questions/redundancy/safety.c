/* The model at hand settles most findings: it is a counterexample, or the statement is in the part
 * of the program that is the same in all models. clingo is asked about the others, first for models
 * that would be lost. That leaves the program as it is, and weeds out most of the deletions that
 * could make it much larger, before it is asked for models that would be gained. */
#include "questions/redundancy/safety.h"

#include "ground/lost_instances.h"
#include "questions/redundancy/counterexamples.h"
#include "reduct/compile/denial.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"
#include "syntax/occurrences.h"
#include "syntax/walk.h"

enum { CHEAP_JOIN = 5 * WORK_UNIT, JOIN_PER_ATOM = 100 };

/* In each direction. */
static const uint32_t RUNS[] = {[EFFORT_NONE] = 0, [EFFORT_NORMAL] = 6, [EFFORT_FULL] = UINT32_MAX};

typedef struct {
    Arena *arena;
    const Reduct *reduct;
    Compiler *compiler;
    CounterexampleSearch search;
    Symbol *dependants;           /* by statement: a true atom that nothing else derives */
    const bool *is_repeated_fact; /* by statement */
    double costliest_join;
    bool has_parts, has_externals, may_lose_instances;
    uint32_t runs_left;
} Judge;

static Symbol *find_dependants(Arena *arena, const Reduct *reduct) {
    Symbol *dependants = ARENA_ARRAY(arena, Symbol, reduct->program->statements.count);
    VEC_EACH (const Node, node, &reduct->nodes) {
        if (node->kind != NODE_ATOM || node->way_count == 0) {
            continue;
        }
        const Statement *first = reduct_origin(reduct, node->first_way)->statement;
        bool is_sole = first->index != NO_ID && dependants[first->index] == NO_SYMBOL;
        for (uint32_t i = 1; is_sole && i < node->way_count; i++) {
            is_sole = reduct_origin(reduct, node->first_way + i)->statement == first;
        }
        if (is_sole) {
            dependants[first->index] = node->subject;
        }
    }
    return dependants;
}

static bool is_base_fact(const Reduct *reduct, WayId way) {
    const Origin *origin = reduct_origin(reduct, way);
    return origin->clause == NULL && origin->statement->index != NO_ID &&
           statement_phase(reduct->program, origin->statement) == PHASE_BASE;
}

static bool is_fact_elsewhere(const Reduct *reduct, const Node *atom, const Statement *statement) {
    for (WayId way = atom->first_way; way < atom->first_way + atom->way_count; way++) {
        if (is_base_fact(reduct, way) && reduct_origin(reduct, way)->statement != statement) {
            return true;
        }
    }
    return false;
}

/* By statement: whether it is ground facts, each of which another statement gives too. */
static bool *find_repeated_facts(Arena *arena, const Reduct *reduct) {
    const uint32_t statements = reduct->program->statements.count;
    bool *is_repeated = ARENA_ARRAY(arena, bool, statements);
    bool *gives_more = ARENA_ARRAY(arena, bool, statements);
    VEC_EACH (const Node, node, &reduct->nodes) {
        for (uint32_t i = 0; node->kind == NODE_ATOM && i < node->way_count; i++) {
            const WayId way = node->first_way + i;
            const Statement *statement = reduct_origin(reduct, way)->statement;
            if (statement->index != NO_ID) {
                gives_more[statement->index] |=
                    !is_base_fact(reduct, way) || !is_fact_elsewhere(reduct, node, statement);
                is_repeated[statement->index] = !gives_more[statement->index];
            }
        }
    }
    return is_repeated;
}

static Symbol *no_bindings(const Judge *judge, const Clause *clause) {
    return ARENA_ARRAY(judge->arena, Symbol, clause->slot_names.count);
}

/* Whether every variable can still be bound. */
static bool is_groundable(Judge *judge, const Statement *rule) {
    ClauseVec clauses = {0};
    compile_derivations(judge->compiler, rule, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Symbol *bindings = no_bindings(judge, *clause);
        rules_enter_step(judge->reduct->rules, *clause, 0, bindings);
        if (!plan_for(judge->reduct->atoms, (*clause)->body, bindings)->is_safe) {
            return false;
        }
    }
    return true;
}

/* SAFETY_PENDING if the model at hand satisfies what is left of the rule. */
static Safety try_rest_here(Judge *judge, const Remainder *remainder) {
    Matcher *matcher = judge->reduct->matcher;
    ClauseVec denials = {0};
    denial_compile(judge->compiler, remainder->rest, &denials);
    VEC_EACH (const Clause *const, denial, &denials) {
        Symbol *bindings = no_bindings(judge, *denial);
        const Plan *plan = plan_for(matcher->atoms, (*denial)->body, bindings);
        if (!plan->is_safe || plan->cost > judge->costliest_join) {
            return SAFETY_UNDECIDED;
        }
        Match match = match_begin(matcher, (*denial)->body, bindings);
        if (match_next(&match)) {
            const Expr *head = denied_atom(remainder->rest, *denial);
            remainder->finding->witness =
                head != NULL ? expr_evaluate(matcher->symbols, head, bindings) : NO_SYMBOL;
            match_stop(&match);
            return SAFETY_FILTERS;
        }
    }
    return SAFETY_PENDING;
}

/* Its atoms are the same in all models, and no deletion from it changes that. */
static bool is_settled(const Judge *judge, const Statement *rule) {
    Uses uses = {.arena = judge->arena, .program = judge->reduct->program};
    find_uses(&uses, rule);
    const uint8_t *openness = program_dependencies(uses.program)->openness;
    VEC_EACH (const PredicateUse, use, &uses.list) {
        if (use->kind == USE_HEAD && openness[use->predicate] != OPENNESS_SETTLED) {
            return false;
        }
    }
    return true;
}

/* clingo grounds some of these against their meaning, which the search for a witness relies on:
 * `p(U) : p(U) :- p(X).` becomes a constraint. */
static bool has_conditional_disjunct(const Statement *rule) {
    const Elements disjuncts = head_disjuncts(&rule->head);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        if (disjunct->condition.count > 0) {
            return true;
        }
    }
    return false;
}

static Safety judge_here(Judge *judge, const Remainder *remainder) {
    Finding *finding = remainder->finding;
    const Program *program = judge->reduct->program;
    const Statement *rule = finding->statement;
    if (judge->is_repeated_fact[rule->index]) {
        return SAFETY_PROVED;
    }
    if (remainder->rest == NULL && judge->dependants[rule->index] != NO_SYMBOL) {
        finding->witness = judge->dependants[rule->index];
        return SAFETY_NEEDED;
    }
    if (remainder->rest != NULL && finding->variable != NO_SYMBOL &&
        !is_groundable(judge, remainder->rest)) {
        return SAFETY_BINDS;
    }
    if (judge->has_parts) {
        return statement_phase(program, rule) == PHASE_NEVER ? SAFETY_NOT_GROUNDED
                                                             : SAFETY_BETWEEN_CALLS;
    }
    if (judge->may_lose_instances || has_conditional_disjunct(rule)) {
        return SAFETY_UNDECIDED;
    }
    /* The model knows the calls and the theory atoms only of the instances that there are now. */
    if (remainder->rest != NULL && statement_tests_theory(rule)) {
        return SAFETY_UNDECIDED;
    }
    /* Our joins can bind variables that some clingo cannot, as that of `0 < X, X < 4`. */
    const bool is_known = !statement_has_term(rule, TERM_CALL) && finding->variable == NO_SYMBOL;
    const Safety here =
        remainder->rest != NULL && is_known ? try_rest_here(judge, remainder) : SAFETY_PENDING;
    if (here != SAFETY_PENDING || remainder->changes_scope) {
        return here != SAFETY_PENDING ? here : SAFETY_UNDECIDED;
    }
    if (is_settled(judge, rule)) {
        return is_known && finding->kind != FINDING_REDUNDANT_RULE ? SAFETY_PROVED : SAFETY_PENDING;
    }
    /* A rule cancels an #external for its head even if a guard turns it off. */
    return program->has_true_externals ? SAFETY_BETWEEN_CALLS : SAFETY_PENDING;
}

static RemainderVec still_pending(Arena *arena, const Remainder *remainders, uint32_t count) {
    RemainderVec pending = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (remainders[i].finding->safety == SAFETY_PENDING) {
            VEC_PUSH(arena, &pending, remainders[i]);
        }
    }
    return pending;
}

/* One hard deletion spoils a run for all, so a run that fails is repeated for each half. Those that
 * stay pending have no counterexample. */
static Status search_in_halves(Judge *judge, const Remainder *remainders, uint32_t count) {
    SearchEnd end = SEARCH_CUT;
    if (count > 0 && judge->runs_left > 0) {
        judge->runs_left--;
        TRY(counterexamples_find(&judge->search, remainders, count, &end));
    }
    if (end == SEARCH_COMPLETE) {
        return STATUS_OK;
    }
    judge->runs_left = end == SEARCH_TIMED_OUT ? 0 : judge->runs_left;
    const RemainderVec open = still_pending(judge->arena, remainders, count);
    if (judge->runs_left > 0 && count > 1) {
        TRY(search_in_halves(judge, open.items, open.count / 2));
        return search_in_halves(judge, open.items + open.count / 2, open.count - open.count / 2);
    }
    VEC_EACH (const Remainder, remainder, &open) {
        const bool is_unsafe =
            end == SEARCH_REFUSED && count == 1 && remainder->finding->variable != NO_SYMBOL;
        remainder->finding->safety = is_unsafe ? SAFETY_BINDS : SAFETY_UNDECIDED;
    }
    return STATUS_OK;
}

static Status search(Judge *judge, ModelChange direction, const RemainderVec *remainders) {
    const RemainderVec pending = still_pending(judge->arena, remainders->items, remainders->count);
    judge->search.direction = direction;
    judge->runs_left = RUNS[judge->search.problem->request.effort];
    return search_in_halves(judge, pending.items, pending.count);
}

static void survey_program(Judge *judge, const Program *program) {
    judge->has_parts = program->is_incremental || program_has_parts(program);
    judge->may_lose_instances = program_losing_disjunction(program) != NULL;
    VEC_EACH (const Statement, statement, &program->statements) {
        judge->has_externals |= statement->kind == STATEMENT_EXTERNAL;
        judge->has_parts |=
            statement->kind == STATEMENT_RULE && statement_phase(program, statement) != PHASE_BASE;
    }
}

/* An external is there to be set, and no run of ours sets it. */
static void conclude(const RemainderVec *remainders, bool rests_on_externals) {
    VEC_EACH (const Remainder, remainder, remainders) {
        if (remainder->finding->safety == SAFETY_PENDING) {
            remainder->finding->safety = rests_on_externals ? SAFETY_BETWEEN_CALLS : SAFETY_PROVED;
        }
    }
}

Status safety_judge(Problem *problem, const World *world, Findings *findings) {
    Arena *arena = arena_new(problem->arena);
    const Program *program = problem->program;
    Judge judge = {.arena = arena,
                   .reduct = world->reduct,
                   .compiler = &world->reduct->rules->compiler,
                   .search = {problem, MODELS_LOST},
                   .dependants = find_dependants(arena, world->reduct),
                   .is_repeated_fact = find_repeated_facts(arena, world->reduct),
                   .costliest_join =
                       CHEAP_JOIN + (double)JOIN_PER_ATOM * world->model->atoms.count};
    survey_program(&judge, program);
    RemainderVec all = {0}, settled = {0};
    VEC_EACH (Finding, finding, &findings->list) {
        Remainder remainder;
        if (remainder_of(arena, program, finding, &remainder)) {
            finding->safety = judge_here(&judge, &remainder);
            VEC_PUSH(arena, &all, remainder);
            if (is_settled(&judge, finding->statement)) {
                VEC_PUSH(arena, &settled, remainder);
            }
        }
    }
    TRY(search(&judge, MODELS_LOST, &all));
    conclude(&settled, false);
    TRY(search(&judge, MODELS_GAINED, &all));
    conclude(&all, judge.has_externals);
    arena_free(arena);
    return STATUS_OK;
}
