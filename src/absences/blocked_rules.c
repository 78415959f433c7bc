#include "absences/blocked_rules.h"

#include "absences/reasoner.h"

enum { MOST_WORK = WORK_UNIT / 4, MOST_RULES = 8, UNKNOWN_FAULTS = 1000 };

struct BlockedRuleFinder {
    Arena *arena;
    const Deductions *deductions;
    Knowledge knowledge;   /* the premises of the deduction in hand */
    DeductionId *shown_by; /* by atom: which of those it is */
    Reasoner *possible;    /* among all atoms that grounding allows; NULL until needed */
};

BlockedRuleFinder *blocked_rule_finder_new(Arena *arena, const Deductions *deductions) {
    return ARENA_MAKE(arena, BlockedRuleFinder, .arena = arena, .deductions = deductions);
}

static void know_premises(BlockedRuleFinder *finder, const Deduction *deduction, bool are_known) {
    const Ground *ground = finder->deductions->background->ground;
    if (finder->shown_by == NULL) {
        finder->knowledge = knowledge_new(finder->arena, ground);
        finder->shown_by = ARENA_ARRAY(finder->arena, DeductionId, ground->aspif.symbols.count);
    }
    VEC_EACH (const DeductionId, id, &deduction->premises) {
        const Deduction *premise = &finder->deductions->list.items[*id];
        const Lit lit =
            premise->atom != NO_SYMBOL ? ground_lit_of(ground, premise->atom) : LIT_TRUE;
        if (lit != LIT_TRUE && lit != LIT_FALSE) {
            finder->knowledge.truths[lit_atom(lit)] =
                (uint8_t)(are_known ? truth_of(premise->holds) : TRUTH_UNKNOWN);
            finder->shown_by[lit_atom(lit)] = *id;
        }
    }
}

/* The fewest faults, and then the fault that the argument comes to last, after grounding's. */
static bool is_nearer(const BlockedRule *one, const BlockedRule *other) {
    return one->faults != other->faults ? one->faults < other->faults : one->latest > other->latest;
}

static void offer(Arena *arena, BlockedRuleVec *rules, BlockedRule rule) {
    BlockedRule *place = NULL;
    VEC_EACH (BlockedRule, known, rules) {
        place = known->statement == rule.statement ? known : place;
    }
    if (place == NULL && rules->count == MOST_RULES) {
        place = &VEC_LAST(rules);
    }
    if (place == NULL) {
        VEC_PUSH(arena, rules, rule);
        place = &VEC_LAST(rules);
    } else if (!is_nearer(&rule, place)) {
        return;
    }
    for (; place != rules->items && is_nearer(&rule, place - 1); place--) {
        place[0] = place[-1];
    }
    *place = rule;
}

static IdVec blocking_premises(const BlockedRuleFinder *finder, Body body) {
    const Knowledge *knowledge = &finder->knowledge;
    const Ids lits = aspif_lits(&knowledge->ground->aspif, body);
    IdVec premises = {0};
    VEC_EACH (const Lit, lit, &lits) {
        if (lit_truth(knowledge, *lit) == TRUTH_FALSE) {
            lit_evidence(knowledge, *lit, finder->arena, &premises);
        }
    }
    VEC_EACH (uint32_t, each, &premises) {
        *each = finder->shown_by[lit_atom(*each)];
    }
    return premises;
}

/* The deduction cites the rules for its atoms in the same order. */
static void add_instances(const BlockedRuleFinder *finder, const Deduction *deduction,
                          BlockedRuleVec *rules) {
    const Ground *ground = finder->knowledge.ground;
    const Cited *cited = deduction->cited.items;
    const Cited *end = cited + deduction->cited.count;
    VEC_EACH (const Symbol, atom, &deduction->about) {
        const Lit lit = ground_lit_of(ground, *atom);
        const Ids ids = lit != LIT_FALSE ? buckets_get(&ground->rules_of, lit_atom(lit)) : (Ids){0};
        VEC_EACH (const RuleId, id, &ids) {
            const AspifRule *rule = ground_rule(ground, *id);
            while (rule->instance != NO_ID && cited != end && cited->instance != rule->instance) {
                cited++;
            }
            if (rule->instance == NO_ID || cited == end ||
                body_truth(&finder->knowledge, rule->body) != TRUTH_FALSE) {
                continue;
            }
            IdVec premises = blocking_premises(finder, rule->body);
            if (premises.count > 0) {
                premises.count = ids_sort_unique(premises.items, premises.count);
                offer(finder->arena, rules,
                      (BlockedRule){cited->statement, cited, premises, .faults = premises.count,
                                    .latest = VEC_LAST(&premises)});
            }
        }
    }
}

/* A statement that has instances lacks others as a matter of course, wherever its input does not
 * join. Only a test that fails on its own is news. */
static bool is_news(const Table *grounded, const NearMiss *miss) {
    const Blocker *first = miss->blockers.items;
    return !table_has(grounded, miss->statement->span.begin) ||
           (miss->blockers.count == 1 && first->source != NULL && !miss->is_self_paired &&
            (first->obstacle == OBSTACLE_COMPARISON || first->obstacle == OBSTACLE_UNDEFINED));
}

/* A kind of input that #defined declares, and this input does not use. */
static bool needs_unused_input(const Reasoner *reasoner, const NearMiss *miss) {
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle != OBSTACLE_MISSING) {
            continue;
        }
        const Signature signature = symbol_signature(reasoner->symbols, blocker->atom);
        if (definition_of(reasoner->definitions, signature) == NULL &&
            signatures_contain(&reasoner->program->declared, signature)) {
            return true;
        }
    }
    return false;
}

static void add_dropped(BlockedRuleFinder *finder, const Deduction *deduction,
                        BlockedRuleVec *rules) {
    Background *background = finder->deductions->background;
    const Symbol atom = deduction->about.items[0];
    if (finder->possible == NULL) {
        finder->possible = reasoner_new(finder->arena, background_rules(background));
        finder->possible->scratch = finder->arena;
        finder->possible->attempter.budget = (Budget){MOST_WORK};
    }
    Reason reason = {.atom = atom, .wants_failure = true};
    if (!budget_exhausted(&finder->possible->attempter.budget)) {
        const Time now = finder->possible->matcher->now;
        find_near_misses(finder->possible, &reason);
        finder->possible->matcher->now = now;
    }
    Table grounded = {0}; /* the statements that have instances */
    VEC_EACH (const Cited, cited, &deduction->cited) {
        if (cited->instance != NO_ID) {
            table_insert(finder->arena, &grounded, cited->statement->span.begin);
        }
    }
    Table idle = {0};
    VEC_EACH (NearMiss, miss, &reason.misses) {
        if (needs_unused_input(finder->possible, miss)) {
            table_insert(finder->arena, &idle, miss->statement->span.begin);
        } else if (is_news(&grounded, miss) && keep_certain_blockers(background, miss)) {
            offer(finder->arena, rules,
                  (BlockedRule){miss->statement, .miss = miss, .faults = miss->blockers.count});
        }
    }
    StatementVec statements = {0};
    background_statements_for(background, atom, finder->arena, &statements);
    VEC_EACH (const Statement *const, statement, &statements) {
        if ((*statement)->kind == STATEMENT_RULE &&
            !table_has(&grounded, (*statement)->span.begin) &&
            !table_has(&idle, (*statement)->span.begin)) {
            offer(finder->arena, rules, (BlockedRule){*statement, .faults = UNKNOWN_FAULTS});
        }
    }
}

BlockedRuleVec blocked_rules_of(BlockedRuleFinder *finder, const Deduction *deduction) {
    BlockedRuleVec rules = {0};
    if (deduction->kind == DEDUCTION_SUPPORT && deduction->pattern == NULL) {
        know_premises(finder, deduction, true);
        add_instances(finder, deduction, &rules);
        know_premises(finder, deduction, false);
        add_dropped(finder, deduction, &rules);
    }
    return rules;
}
