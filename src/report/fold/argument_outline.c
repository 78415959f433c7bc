/* What says least goes first: the plumbing, then the middle of a run that repeats the same rules,
 * then what happens within a supposition, and last the middle of the argument. */
#include "report/fold/argument_outline.h"

#include "report/fold/argument_passes.h"
#include "report/fold/plumbing.h"

enum {
    FEWEST_ALIKE = 3,
    LONGEST_PERIOD = 6,
    LONGEST_PLAIN_RUN = 12, /* in steps; a longer one folds even if there is room */
    FEWEST_SHOWN = 4,
    MOST_BLOCKED = 2, /* rules, in one step */
};

typedef struct {
    Arena *arena;
    ArgumentOutline *outline;
    uint32_t room;
} Folder;

/* Equal exactly for deductions that differ only in their values, and have the same `context`. */
static Symbol likeness_of(const Deductions *deductions, const Deduction *deduction,
                          uint32_t context) {
    Symbols *symbols = deductions->background->program->symbols;
    const Signature predicate =
        deduction->atom != NO_SYMBOL ? symbol_signature(symbols, deduction->atom) : (Signature){0};
    const Cited *cited = deduction_main_citation(deduction);
    Symbol parts[] = {deduction->kind,
                      deduction->holds,
                      deduction->depth,
                      predicate.name,
                      predicate.arity,
                      predicate.negative,
                      cited != NULL ? cited->statement->span.begin : 0,
                      context};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        parts[i] = symbol_number(symbols, (int32_t)parts[i]);
    }
    return symbol_tuple(symbols, parts, COUNT_OF(parts));
}

typedef struct {
    const Deductions *deductions;
    IdVec used;
    uint32_t *leaders; /* by deduction: the last of those that share its step */
    uint32_t *users;   /* by deduction: the leader of those that use it, plus one; or SEVERAL */
} Grouping;

#define SEVERAL NO_ID

static bool can_share_step(const Deduction *deduction) {
    return deduction->atom != NO_SYMBOL && deduction->about.count <= 1 &&
           (deduction->kind == DEDUCTION_RULE || deduction->kind == DEDUCTION_SUPPORT);
}

static void note_uses(const Grouping *grouping, DeductionId id) {
    const uint32_t user = grouping->leaders[id] + 1;
    VEC_EACH (const DeductionId, premise, &grouping->deductions->list.items[id].premises) {
        uint32_t *known = &grouping->users[*premise];
        *known = *known == 0 || *known == user ? user : SEVERAL;
    }
}

/* Deductions that serve only one step cannot depend on each other, and can all wait for the last.
 * `sizes` counts the members of each leader. */
static void find_leaders(Arena *arena, const Grouping *grouping, uint32_t *sizes) {
    Table leader_of = {0};
    for (uint32_t i = grouping->used.count; i-- > 0;) {
        const DeductionId id = grouping->used.items[i];
        const Deduction *deduction = &grouping->deductions->list.items[id];
        const Symbol key = likeness_of(grouping->deductions, deduction, grouping->users[id]);
        const bool may_join = grouping->users[id] != SEVERAL && can_share_step(deduction);
        if (may_join && !table_has(&leader_of, key)) {
            table_put(arena, &leader_of, key, id);
        }
        grouping->leaders[id] = may_join ? table_get(&leader_of, key) : id;
        sizes[grouping->leaders[id]]++;
        note_uses(grouping, id);
    }
}

/* Those without premises can all come with the first, whatever uses them. */
static void join_starts(Arena *arena, const Grouping *grouping) {
    Table leader_of = {0};
    VEC_EACH (const DeductionId, id, &grouping->used) {
        const Deduction *deduction = &grouping->deductions->list.items[*id];
        const Symbol key = likeness_of(grouping->deductions, deduction, 0);
        if (deduction->premises.count == 0 && can_share_step(deduction)) {
            if (!table_has(&leader_of, key)) {
                table_put(arena, &leader_of, key, *id);
            }
            grouping->leaders[*id] = table_get(&leader_of, key);
        }
    }
}

static void add_steps(Arena *arena, ArgumentOutline *outline, const Grouping *grouping) {
    const uint32_t count = VEC_LAST(&grouping->used) + 1;
    uint32_t *step_of = ARENA_ARRAY(arena, uint32_t, count);
    VEC_EACH (const DeductionId, id, &grouping->used) {
        if (grouping->leaders[*id] == *id) {
            step_of[*id] = outline->steps.count;
            VEC_PUSH(arena, &outline->steps, (ArgumentStep){0});
        }
    }
    VEC_EACH (const DeductionId, id, &grouping->used) {
        ArgumentStep *step = &outline->steps.items[step_of[grouping->leaders[*id]]];
        VEC_PUSH(arena, &step->members, *id);
        VEC_EACH (const DeductionId, premise, &outline->deductions->list.items[*id].premises) {
            VEC_PUSH(arena, &step->premises, step_of[grouping->leaders[*premise]]);
        }
    }
    VEC_EACH (ArgumentStep, step, &outline->steps) {
        step->premises.count = ids_sort_unique(step->premises.items, step->premises.count);
    }
}

static void group(Arena *arena, ArgumentOutline *outline, IdVec used, uint32_t room,
                  bool is_plain) {
    const uint32_t fewest = used.count > room ? 2 : is_plain ? NO_ID : FEWEST_ALIKE;
    const uint32_t count = VEC_LAST(&used) + 1;
    const Grouping grouping = {outline->deductions, used, ARENA_ARRAY(arena, uint32_t, count),
                               ARENA_ARRAY(arena, uint32_t, count)};
    uint32_t *sizes = ARENA_ARRAY(arena, uint32_t, count);
    find_leaders(arena, &grouping, sizes);
    VEC_EACH (const DeductionId, id, &used) {
        grouping.leaders[*id] =
            sizes[grouping.leaders[*id]] >= fewest ? grouping.leaders[*id] : *id;
    }
    if (used.count > room) {
        join_starts(arena, &grouping);
    }
    add_steps(arena, outline, &grouping);
}

static void fold(const Folder *folder, uint32_t first, uint32_t end) {
    for (uint32_t i = first; end > first + 1 && i < end; i++) {
        folder->outline->steps.items[i].is_folded = true;
    }
}

static uint32_t rows_of(const ArgumentOutline *outline) {
    uint32_t rows = 0;
    for (uint32_t i = 0; i < outline->steps.count; i++) {
        rows +=
            i == 0 || !outline->steps.items[i].is_folded || !outline->steps.items[i - 1].is_folded;
    }
    return rows;
}

/* A run keeps its first round, to show how it goes, and its last step, to show where it ends. */
static void fold_runs(const Folder *folder, const uint32_t *likenesses, uint32_t shortest) {
    const uint32_t count = folder->outline->steps.count;
    for (uint32_t start = 0; start < count;) {
        uint32_t end = start + 1;
        uint32_t round = 0;
        for (uint32_t period = 1; period <= LONGEST_PERIOD; period++) {
            uint32_t reach = start + period;
            while (reach < count && likenesses[reach] == likenesses[reach - period]) {
                reach++;
            }
            if (reach > end && reach >= start + 3 * period && reach > start + shortest) {
                end = reach;
                round = period;
            }
        }
        fold(folder, start + round, end - 1);
        start = end;
    }
}

/* One that ends the argument is all of it, and stays open. */
static void fold_suppositions(const Folder *folder, uint32_t depth) {
    const ArgumentOutline *outline = folder->outline;
    for (uint32_t i = 0; i < outline->steps.count; i++) {
        const Deduction *deduction = step_deduction(outline, i);
        if (deduction->kind == DEDUCTION_REFUTED && deduction->depth + 1 == depth &&
            i + 1 < outline->steps.count) {
            const IdVec *premises = &outline->steps.items[i].premises;
            fold(folder, premises->items[0] + 1, VEC_LAST(premises));
        }
    }
}

/* A statement that is used only here is likely to be the odd one out, above all if it is a
 * requirement or needs no premises. Returns how many steps it has marked. */
static uint32_t find_rare_steps(const Folder *folder, bool *is_rare) {
    const ArgumentOutline *outline = folder->outline;
    Table uses = {0};
    for (uint32_t i = 0; i < outline->steps.count; i++) {
        const Cited *cited = deduction_main_citation(step_deduction(outline, i));
        const uint32_t key = cited != NULL ? cited->statement->span.begin : 0;
        table_put(folder->arena, &uses, key, table_has(&uses, key) ? SEVERAL - 1 : i);
    }
    uint32_t count = 0;
    for (uint32_t i = 1; i + 1 < outline->steps.count && count < (folder->room - 2) / 3; i++) {
        const Cited *cited = deduction_main_citation(step_deduction(outline, i));
        is_rare[i] = cited != NULL && table_get(&uses, cited->statement->span.begin) == i &&
                     (outline->steps.items[i].premises.count == 0 ||
                      (cited->schema != NULL && schema_kind_is_requirement(cited->schema->kind)));
        count += is_rare[i];
    }
    return count;
}

/* The end says why the conclusion follows, so it gets more of the room than the start. */
static void fold_middle(const Folder *folder) {
    const ArgumentOutline *outline = folder->outline;
    const ArgumentStep *steps = outline->steps.items;
    bool *is_rare = ARENA_ARRAY(folder->arena, bool, outline->steps.count);
    const uint32_t room = folder->room - 2 * find_rare_steps(folder, is_rare);
    uint32_t first = 0;
    const uint32_t opening = room < 3 ? 1 : room / 3;
    for (uint32_t rows = 0; rows < opening; rows++) {
        first = steps[first].is_folded ? argument_fold_end(outline, first) : first + 1;
    }
    uint32_t end = outline->steps.count;
    for (uint32_t rows = opening + 1; rows < room || end == outline->steps.count; rows++) {
        do {
            end--;
        } while (steps[end].is_folded && steps[end - 1].is_folded);
    }
    for (uint32_t i = first; i <= end; i++) {
        if (i == end || is_rare[i]) {
            fold(folder, first, i);
            first = i + 1;
        }
    }
}

static void fit(const Folder *folder, bool is_plain) {
    const ArgumentOutline *outline = folder->outline;
    uint32_t *likenesses = ARENA_ARRAY(folder->arena, uint32_t, outline->steps.count);
    for (uint32_t i = 0; i < outline->steps.count; i++) {
        likenesses[i] = likeness_of(outline->deductions, step_deduction(outline, i), 0);
    }
    if (outline->steps.count > folder->room || !is_plain) {
        fold_runs(folder, likenesses, LONGEST_PLAIN_RUN);
    }
    if (rows_of(outline) > folder->room) {
        fold_runs(folder, likenesses, FEWEST_SHOWN);
    }
    for (uint32_t depth = DEEPEST_SUPPOSITION; depth > 0 && rows_of(outline) > folder->room;
         depth--) {
        fold_suppositions(folder, depth);
    }
    if (rows_of(outline) > folder->room) {
        fold_middle(folder);
    }
}

/* Whether the step's own words leave it out. Other ground instances of the rule that it spells out
 * fail by its premises, as the reader can see. */
static bool is_hidden(const Deduction *deduction, const BlockedRule *rule) {
    const Cited *main = deduction_main_citation(deduction);
    const bool is_spelt = main != NULL && main->schema != NULL && deduction->about.count == 1 &&
                          (main->can_fire || deduction->cited.count == 1);
    return !is_spelt || rule->cited == NULL || rule->statement != main->statement;
}

/* Each statement is shown once. An argument of one step is about an atom that grounding rules out,
 * which its reasons tell in full. */
static void add_blocked_rules(Arena *arena, const ArgumentOutline *outline, uint32_t room) {
    BlockedRuleFinder *finder = blocked_rule_finder_new(arena, outline->deductions);
    Table shown = {0};
    for (uint32_t i = 0; i < outline->steps.count && shown.count <= room / 4; i++) {
        ArgumentStep *step = &outline->steps.items[i];
        const Deduction *deduction = step_deduction(outline, i);
        if (step->is_folded || outline->steps.count == 1) {
            continue;
        }
        const BlockedRuleVec rules = blocked_rules_of(finder, deduction);
        VEC_EACH (const BlockedRule, rule, &rules) {
            if (step->blocked.count < MOST_BLOCKED && is_hidden(deduction, rule) &&
                table_insert(arena, &shown, rule->statement->span.begin)) {
                VEC_PUSH(arena, &step->blocked, *rule);
            }
        }
    }
}

ArgumentOutline argument_outline_new(Arena *arena, World *world, const Deductions *deductions,
                                     DeductionId last, const Style *style, ArgumentRoom room) {
    ArgumentOutline outline = {.deductions = deductions, .style = style, .world = world};
    const IdVec used = deductions_used(arena, deductions, last);
    group(arena, &outline, used, room.most, style->unfold);
    if (style_selects(style)) {
        argument_pass_unselected(arena, &outline);
    } else if (outline.steps.count > room.whole) {
        outline.is_crowded = true;
        argument_pass_plumbing(arena, &outline);
    }
    fit(&(Folder){arena, &outline, room.most > FEWEST_SHOWN ? room.most : FEWEST_SHOWN},
        style->unfold);
    if (!style_selects(style)) {
        add_blocked_rules(arena, &outline, room.most);
    }
    return outline;
}

bool argument_repeats_rule(const ArgumentOutline *outline, uint32_t step) {
    const Cited *main = deduction_main_citation(step_deduction(outline, step));
    for (uint32_t i = 0; main != NULL && i < step; i++) {
        const Cited *earlier = outline->steps.items[i].is_folded
                                   ? NULL
                                   : deduction_main_citation(step_deduction(outline, i));
        if (earlier != NULL && earlier->statement == main->statement) {
            return true;
        }
    }
    return false;
}

uint32_t argument_fold_end(const ArgumentOutline *outline, uint32_t first) {
    uint32_t end = first;
    while (end < outline->steps.count && outline->steps.items[end].is_folded) {
        end++;
    }
    return end;
}

SymbolVec argument_fold_run(Arena *arena, const ArgumentOutline *outline, uint32_t first) {
    const uint32_t end = argument_fold_end(outline, first);
    const Symbols *symbols = outline->deductions->background->program->symbols;
    SymbolVec atoms = {0};
    bool reads_relation = false;
    for (uint32_t i = first; i < end && end - first <= LONGEST_LISTED_RUN; i++) {
        const ArgumentStep *step = &outline->steps.items[i];
        const Deduction *deduction = step_deduction(outline, i);
        const bool follows =
            i == first || (step->premises.count == 1 && step->premises.items[0] == i - 1);
        if (!follows || step->members.count > 1 || deduction->atom == NO_SYMBOL ||
            deduction->holds != step_deduction(outline, first)->holds) {
            return (SymbolVec){0};
        }
        VEC_PUSH(arena, &atoms, deduction->atom);
        VEC_EACH (const Given, given, &deduction->givens.list) {
            reads_relation |= symbol_arity(symbols, given->atom) > 1;
        }
    }
    return run_is_worth_listing(symbols, &atoms, reads_relation) ? atoms : (SymbolVec){0};
}
