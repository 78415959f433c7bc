#include "questions/why_unsat/culprits.h"

#include "questions/why_unsat/odd_loops.h"
#include "questions/why_unsat/shrink.h"

enum { NARROWING_RUNS = 250 };

Enforcement enforcement_of_all(const Rulebook *book) {
    Symbols *symbols = book->program->symbols;
    Enforcement all = {.plan = {.treatment = TREAT_BY_RULE}};
    for (uint32_t i = 0; i < book->requirements.count; i++) {
        VEC_PUSH(book->arena, &all.rules,
                 enforcement_of(symbols, symbol_number(symbols, (int32_t)i)));
    }
    return all;
}

/* A part of a program can be much harder than the whole, so the easy removals come first. */
static Status shrink_rules(Shrinking *shrinking) {
    Budget ample = {INT32_MAX};
    shrinking->budget = &ample;
    const Status status = shrink(shrinking);
    shrinking->budget = NULL;
    return status != STATUS_OK || shrinking->is_minimal ? status : shrink(shrinking);
}

Status culprits_find(const Rulebook *book, Conflict *conflict, Enforcement *enforcement) {
    const Symbols *symbols = book->program->symbols;
    *enforcement = enforcement_of_all(book);
    Shrinking shrinking = {.atoms = enforcement->rules};
    TRY(relaxation_new(book, enforcement->plan, &shrinking.relaxation));
    TRY(shrink_rules(&shrinking));
    *conflict = (Conflict){.is_minimal = shrinking.is_minimal};
    Table *culprit_of_requirement = ARENA_NEW(book->arena, Table);
    VEC_EACH (const Symbol, atom, &shrinking.atoms) {
        const uint32_t index =
            (uint32_t)symbol_number_value(symbols, symbol_arguments(symbols, *atom)[0]);
        table_put(book->arena, culprit_of_requirement, index, conflict->culprits.count);
        VEC_PUSH(book->arena, &conflict->culprits,
                 (Culprit){.citation = book->requirements.items[index].citation});
    }
    enforcement->rules = shrinking.atoms;
    enforcement->plan.chosen = culprit_of_requirement;
    return STATUS_OK;
}

static void name_instances(const Rulebook *book, const Table *culprit_of_requirement,
                           const SymbolVec *enforced, Conflict *conflict) {
    VEC_EACH (const Symbol, atom, enforced) {
        const NamedInstance instance =
            instance_named(book, symbol_arguments(book->program->symbols, *atom)[0]);
        Culprit *culprit =
            &conflict->culprits.items[table_get(culprit_of_requirement, instance.requirement)];
        if (culprit->instances.count == 0) {
            culprit->loop = odd_loop_words(book, &instance);
        }
        VEC_PUSH(book->arena, &culprit->instances, instance_words(book, &instance));
    }
}

/* With few facts, most of the instances that are needed at all are in every conflict, and so are
 * found in one run. With all the facts, fewer instances may do, so they are shrunk once more. */
static Status shrink_instances(const Rulebook *book, const Enforcement *enforcement,
                               Shrinking *shrinking) {
    RelaxationPlan plan = enforcement->plan;
    plan.treatment = TREAT_BY_INSTANCE;
    shrinking->given = enforcement->facts;
    TRY(relaxation_new(book, plan, &shrinking->relaxation));
    TRY(shrink(shrinking));
    if (plan.optional_facts == NULL || !shrinking->is_minimal) {
        return STATUS_OK;
    }
    plan.optional_facts = NULL;
    shrinking->given = (SymbolVec){0};
    TRY(relaxation_new(book, plan, &shrinking->relaxation));
    return shrink(shrinking);
}

Status culprits_narrow(const Rulebook *book, const Enforcement *enforcement, Conflict *conflict) {
    conflict->is_narrowed = conflict->culprits.count == 0;
    if (conflict->is_narrowed || !conflict->is_minimal) {
        return STATUS_OK;
    }
    Shrinking shrinking = {.budget = &(Budget){NARROWING_RUNS}};
    RelaxationPlan listing = enforcement->plan;
    listing.treatment = TREAT_AS_LISTED;
    bool is_listed;
    TRY(relaxation_list(book, listing, &shrinking.atoms, &is_listed));
    if (!is_listed) {
        return STATUS_OK;
    }
    instance_names_sort(book, &shrinking.atoms);
    VEC_EACH (Symbol, name, &shrinking.atoms) {
        *name = enforcement_of(book->program->symbols, *name);
    }
    TRY(shrink_instances(book, enforcement, &shrinking));
    conflict->is_narrowed = shrinking.is_minimal;
    name_instances(book, listing.chosen, &shrinking.atoms, conflict);
    return STATUS_OK;
}

Status conflict_against_goal(Problem *problem, const Term *goal, Conflict *conflict) {
    Rulebook *book;
    TRY(rulebook_open(problem, &book));
    const Requirement wanted =
        requirement_of_literal(&book->compiler, &(Literal){LITERAL_ATOM, .atom = goal});
    book->goal = ARENA_COPY(book->arena, &wanted, 1);
    Enforcement enforcement;
    TRY(culprits_find(book, conflict, &enforcement));
    return culprits_narrow(book, &enforcement, conflict);
}
