#include "models/bill.h"

#include "base/sort.h"
#include "base/symbol_order.h"
#include "problem/universe.h"
#include "reduct/match/pattern.h"
#include "reduct/match/tally.h"
#include "reduct/terms/arithmetic.h"

#include <stdlib.h>

enum { WEIGHT, PRIORITY }; /* the first terms of a tuple */

typedef VEC(BillTuple) BillTuples;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Universe *universe;
    VEC(Charge) charges;
    VEC(int32_t) written; /* the priorities that no variable decides */
} Clerk;

static bool read_term(const Symbols *symbols, Symbol tuple, uint32_t place, int32_t *number) {
    return tuple != NO_SYMBOL &&
           symbol_as_number(symbols, symbol_arguments(symbols, tuple)[place], number);
}

static void find_atoms(const Clerk *clerk, Symbol *bindings, Charge *charge) {
    Matcher *matcher = clerk->universe->matcher;
    SymbolVec counted = {0};
    VEC_EACH (const Conjunct, conjunct, &charge->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            tally_list_atoms(tally_of(matcher, conjunct->collection, bindings), clerk->arena,
                             &counted);
        } else if (conjunct->kind == CONJUNCT_ATOM) {
            VEC_PUSH(clerk->arena, &charge->atoms,
                     expr_evaluate(clerk->symbols, conjunct->term, bindings));
        } else if (conjunct->kind == CONJUNCT_PRESENT) {
            const Pattern atom = pattern_of_expr(clerk->symbols, conjunct->term, bindings);
            VEC_PUSH(clerk->arena, &charge->atoms,
                     pattern_first_match(matcher, atom, matcher->now));
        } else if (conjunct->kind == CONJUNCT_ABSENT) {
            VEC_PUSH(clerk->arena, &charge->absent,
                     pattern_of_expr(clerk->symbols, conjunct->term, bindings));
        }
    }
    charge->in_body = charge->atoms.count;
    if (counted.count > 0) {
        counted.count = ids_sort_unique(counted.items, counted.count);
        symbols_sort_by_name(clerk->symbols, counted.items, counted.count);
        VEC_APPEND(clerk->arena, &charge->atoms, counted.items, counted.count);
    }
}

static Symbol with_weight_negated(const Clerk *clerk, Symbol tuple, int32_t weight) {
    const uint32_t count = symbol_signature(clerk->symbols, tuple).arity;
    Symbol *terms = ARENA_COPY(clerk->arena, symbol_arguments(clerk->symbols, tuple), count);
    terms[WEIGHT] = symbol_number(clerk->symbols, (int32_t)(0U - (uint32_t)weight));
    return symbol_tuple(clerk->symbols, terms, count);
}

/* `form` is the tuple as it is written, with holes for its variables. */
static void add_charge(Clerk *clerk, StatementUse *use, const Clause *clause, Pattern form,
                       Symbol *bindings) {
    Charge charge = {expr_evaluate(clerk->symbols, clause->head, bindings), use->statement, clause,
                     .bindings = ARENA_COPY(clerk->arena, bindings, clause->slot_names.count)};
    find_atoms(clerk, bindings, &charge);
    int32_t weight, priority;
    if (!read_term(clerk->symbols, charge.tuple, WEIGHT, &weight) ||
        !read_term(clerk->symbols, charge.tuple, PRIORITY, &priority)) {
        VEC_APPEND(clerk->arena, &use->ignored, &charge, charge.tuple != NO_SYMBOL);
        return;
    }
    if (use->statement->maximises) {
        charge.tuple = with_weight_negated(clerk, charge.tuple, weight);
    }
    use->charges++;
    use->weighty += weight != 0;
    use->may_be_swapped |=
        priority != 0 && (!read_term(clerk->symbols, form, PRIORITY, &priority) ||
                          read_term(clerk->symbols, form, WEIGHT, &weight));
    VEC_PUSH(clerk->arena, &clerk->charges, charge);
}

static StatementUse join_statement(Clerk *clerk, const Statement *statement) {
    StatementUse use = {statement, .is_grounded = universe_covers(clerk->universe, statement)};
    ClauseVec clauses = {0};
    for (uint32_t i = 0; use.is_grounded && i < statement->head.tuples.count; i++) {
        universe_compile_tuple(clerk->universe, statement, &statement->head.tuples.items[i],
                               &clauses);
    }
    VEC_EACH (const Clause *const, clause, &clauses) {
        Instances instances = instances_begin(clerk->universe, *clause, NULL);
        const Pattern form = pattern_of_expr(clerk->symbols, (*clause)->head, instances.bindings);
        int32_t priority;
        if (read_term(clerk->symbols, form, PRIORITY, &priority)) {
            VEC_PUSH(clerk->arena, &clerk->written, priority);
        }
        while (instances_next(&instances)) {
            add_charge(clerk, &use, *clause, form, instances.bindings);
        }
    }
    return use;
}

static int compare_charges(const void *context, uint32_t left, uint32_t right) {
    const Clerk *clerk = context;
    const Charge *one = &clerk->charges.items[left], *other = &clerk->charges.items[right];
    int order = symbol_compare(clerk->symbols, one->tuple, other->tuple);
    order = order != 0 ? order : COMPARE(one->statement->index, other->statement->index);
    for (uint32_t i = 0; order == 0 && i < one->in_body && i < other->in_body; i++) {
        order = symbol_compare_by_name(clerk->symbols, one->atoms.items[i], other->atoms.items[i]);
    }
    return order != 0 ? order : COMPARE(one->in_body, other->in_body);
}

/* The charges of all tuples lie in one array, in the order of their terms. */
static BillTuples gather_tuples(const Clerk *clerk) {
    const uint32_t count = clerk->charges.count;
    uint32_t *order = ARENA_ARRAY(clerk->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        order[i] = i;
    }
    ids_sort_by(clerk->arena, order, count, compare_charges, clerk);
    Charge *sorted = ARENA_ARRAY(clerk->arena, Charge, count);
    BillTuples tuples = {0};
    for (uint32_t i = 0; i < count; i++) {
        sorted[i] = clerk->charges.items[order[i]];
        if (i == 0 || sorted[i].tuple != sorted[i - 1].tuple) {
            BillTuple tuple = {sorted[i].tuple, .charges = &sorted[i]};
            read_term(clerk->symbols, tuple.terms, WEIGHT, &tuple.weight);
            read_term(clerk->symbols, tuple.terms, PRIORITY, &tuple.priority);
            VEC_PUSH(clerk->arena, &tuples, tuple);
        }
        VEC_LAST(&tuples).charge_count++;
    }
    return tuples;
}

static int compare_tuples(const void *left, const void *right) {
    const BillTuple *one = left, *other = right;
    int order = COMPARE(other->priority, one->priority);
    order = order != 0 ? order
                       : COMPARE(one->charges->statement->index, other->charges->statement->index);
    order = order != 0 ? order : COMPARE(llabs(other->weight), llabs(one->weight));
    return order != 0 ? order : COMPARE(one->charges, other->charges);
}

static int compare_items(const void *left, const void *right) {
    const BillItem *one = left, *other = right;
    const int order = COMPARE(llabs(other->total), llabs(one->total));
    return order != 0 ? order : COMPARE(one->statement->index, other->statement->index);
}

static int compare_levels(const void *left, const void *right) {
    return COMPARE(((const BillLevel *)right)->priority, ((const BillLevel *)left)->priority);
}

static void book(Arena *arena, BillTuples *tuples, Bill *bill) {
    VEC_SORT(tuples, compare_tuples);
    VEC_EACH (const BillTuple, tuple, tuples) {
        if (bill->levels.count == 0 || VEC_LAST(&bill->levels).priority != tuple->priority) {
            VEC_PUSH(arena, &bill->levels, (BillLevel){.priority = tuple->priority});
        }
        BillLevel *level = &VEC_LAST(&bill->levels);
        const Statement *statement = tuple->charges->statement;
        if (level->items.count == 0 || VEC_LAST(&level->items).statement != statement) {
            VEC_PUSH(arena, &level->items, (BillItem){.statement = statement});
        }
        BillItem *item = &VEC_LAST(&level->items);
        VEC_PUSH(arena, &item->tuples, *tuple);
        item->total += tuple->weight;
        level->total += tuple->weight;
        level->debit += tuple->weight > 0 ? tuple->weight : 0;
    }
    VEC_EACH (BillLevel, level, &bill->levels) {
        VEC_SORT(&level->items, compare_items);
    }
}

/* clingo prints no priorities. It has a 0 for a level that only other models pay at, and may have
 * none for one that weighed nothing at an earlier step. So only the other totals can be matched. */
static bool agrees_with_clingo(Arena *arena, const Bill *bill, const Model *model) {
    VEC(int64_t) totals = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        VEC_APPEND(arena, &totals, &level->total, level->total != 0);
    }
    uint32_t met = 0;
    VEC_EACH (const int64_t, cost, &model->costs) {
        if (*cost != 0 && (met == totals.count || totals.items[met++] != *cost)) {
            return false;
        }
    }
    return met == totals.count;
}

static void add_unpaid_levels(const Clerk *clerk, Bill *bill) {
    VEC_EACH (const int32_t, priority, &clerk->written) {
        if (bill_level(bill, *priority) == NULL) {
            VEC_PUSH(clerk->arena, &bill->levels, (BillLevel){.priority = *priority});
            VEC_SORT(&bill->levels, compare_levels);
        }
    }
}

Status bill_of(Arena *arena, World *world, Bill *bill) {
    guard_enter_stage(arena_guard(arena), "itemising the cost");
    const Program *program = world->program;
    const Model *model = world->model;
    Clerk clerk = {arena, program->symbols, .universe = universe_of_world(arena, world)};
    *bill = (Bill){.world = world};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_OPTIMISATION) {
            const StatementUse use = join_statement(&clerk, statement);
            VEC_PUSH(arena, &bill->uses, use);
        }
    }
    BillTuples tuples = gather_tuples(&clerk);
    book(arena, &tuples, bill);
    const bool is_wrong = model->costs.count > 0 && !agrees_with_clingo(arena, bill, model);
    if (is_wrong && !program_has_theory(program) && !program->is_incremental &&
        !program_has_parts(program)) {
        return FAIL(world->diagnostics, STATUS_INTERNAL, NOWHERE,
                    "internal error: the tuples that were found do not add up to clingo's cost, %s",
                    model_cost_words(arena, model));
    }
    if (model->costs.count == 0 || model->costs.count > bill->levels.count) {
        add_unpaid_levels(&clerk, bill);
    }
    bill->is_partial = is_wrong;
    bill->lacks_levels = !is_wrong && model->costs.count > bill->levels.count;
    return STATUS_OK;
}

static BillTuples weighty_tuples(Arena *arena, const Bill *bill, const Table *left_out) {
    BillTuples tuples = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        VEC_EACH (const BillItem, item, &level->items) {
            VEC_EACH (const BillTuple, tuple, &item->tuples) {
                VEC_APPEND(arena, &tuples, tuple,
                           tuple->weight != 0 && !table_has(left_out, tuple->terms));
            }
        }
    }
    return tuples;
}

Bill bill_without(Arena *arena, const Bill *bill, const Bill *other) {
    const BillTuples theirs = weighty_tuples(arena, other, &(Table){0});
    Table paid = {0};
    VEC_EACH (const BillTuple, tuple, &theirs) {
        table_insert(arena, &paid, tuple->terms);
    }
    BillTuples own = weighty_tuples(arena, bill, &paid);
    Bill rest = {.world = bill->world};
    book(arena, &own, &rest);
    return rest;
}

const BillLevel *bill_level(const Bill *bill, int32_t priority) {
    const BillLevel key = {.priority = priority};
    return bill->levels.count == 0
               ? NULL
               : bsearch(&key, bill->levels.items, bill->levels.count, sizeof key, compare_levels);
}
