#include "analysis/why_unsat/culprits.h"

#include "analysis/why_unsat/odd_loops.h"
#include "analysis/why_unsat/shrink.h"

enum { NARROWING_RUNS = 500 };

Enforcement enforcement_of_all(const Rulebook *book) {
    Symbols *symbols = book->program->symbols;
    Enforcement all = {.plan = {.treatment = TREAT_BY_RULE}};
    for (uint32_t i = 0; i < book->requirements.count; i++) {
        VEC_PUSH(book->arena, &all.atoms,
                 enforcement_of(symbols, symbol_number(symbols, (int32_t)i)));
    }
    return all;
}

static Status shrink_enforcement(const Rulebook *book, Enforcement *enforcement, Budget *budget,
                                 bool *is_minimal) {
    Shrinking shrinking = {.atoms = enforcement->atoms, .budget = budget};
    TRY(relaxation_new(book, enforcement->plan, &shrinking.relaxation));
    TRY(shrink(&shrinking));
    enforcement->atoms = shrinking.atoms;
    *is_minimal = shrinking.is_minimal;
    return STATUS_OK;
}

/* Returns a map from the index of each requirement to that of its culprit. */
static const Table *name_culprits(const Rulebook *book, const SymbolVec *enforced,
                                  Conflict *conflict) {
    const Symbols *symbols = book->program->symbols;
    Table *places = ARENA_NEW(book->arena, Table);
    VEC_EACH (const Symbol, atom, enforced) {
        const uint32_t index =
            (uint32_t)symbol_number_value(symbols, symbol_arguments(symbols, *atom)[0]);
        table_put(book->arena, places, index, conflict->culprits.count);
        VEC_PUSH(book->arena, &conflict->culprits,
                 (Culprit){.citation = book->requirements.items[index].citation});
    }
    return places;
}

static void name_instances(const Rulebook *book, const Enforcement *narrow, Conflict *conflict) {
    VEC_EACH (const Symbol, atom, &narrow->atoms) {
        const NamedInstance instance =
            instance_named(book, symbol_arguments(book->program->symbols, *atom)[0]);
        Culprit *culprit =
            &conflict->culprits.items[table_get(narrow->plan.chosen, instance.requirement)];
        if (culprit->instances.count == 0) {
            culprit->loop = odd_loop_words(book, &instance);
        }
        VEC_PUSH(book->arena, &culprit->instances, instance_words(book, &instance));
    }
}

static Status narrow_to_instances(const Rulebook *book, Conflict *conflict,
                                  Enforcement *enforcement) {
    Enforcement narrow = {.plan = {TREAT_AS_LISTED, enforcement->plan.chosen}};
    bool is_listed;
    TRY(relaxation_list(book, narrow.plan, &narrow.atoms, &is_listed));
    if (!is_listed) {
        return STATUS_OK;
    }
    VEC_EACH (Symbol, name, &narrow.atoms) {
        *name = enforcement_of(book->program->symbols, *name);
    }
    narrow.plan.treatment = TREAT_BY_INSTANCE;
    TRY(shrink_enforcement(book, &narrow, &(Budget){NARROWING_RUNS}, &conflict->is_narrowed));
    name_instances(book, &narrow, conflict);
    if (conflict->is_narrowed) {
        *enforcement = narrow;
    }
    return STATUS_OK;
}

Status culprits_find(const Rulebook *book, Conflict *conflict, Enforcement *enforcement) {
    *conflict = (Conflict){0};
    *enforcement = enforcement_of_all(book);
    TRY(shrink_enforcement(book, enforcement, NULL, &conflict->is_minimal));
    enforcement->plan.chosen = name_culprits(book, &enforcement->atoms, conflict);
    conflict->is_narrowed = conflict->culprits.count == 0;
    return conflict->is_narrowed || !conflict->is_minimal
               ? STATUS_OK
               : narrow_to_instances(book, conflict, enforcement);
}

Status conflict_against_goal(Problem *problem, const Term *goal, Conflict *conflict) {
    Rulebook *book;
    TRY(rulebook_open(problem, &book));
    const Requirement wanted =
        requirement_of_literal(&book->compiler, &(Literal){LITERAL_ATOM, .atom = goal});
    book->goal = ARENA_COPY(book->arena, &wanted, 1);
    Enforcement enforcement;
    return culprits_find(book, conflict, &enforcement);
}
