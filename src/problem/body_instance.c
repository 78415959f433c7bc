#include "problem/body_instance.h"

#include "base/budget.h"
#include "reduct/match/pattern.h"
#include "reduct/match/tally.h"
#include "reduct/reduct.h"

ClauseVec body_clauses(const World *world, Literals body) {
    Compiler *compiler = &world->reduct->rules->compiler;
    const Part base = {.name = symbol_string(world->program->symbols, slice_of("base"))};
    const Statement statement = {STATEMENT_RULE, .body = body,
                                 .part = ARENA_COPY(world->arena, &base, 1),
                                 .span = literals_span(body)};
    ClauseVec clauses = {0};
    compile_body(compiler, ARENA_COPY(world->arena, &statement, 1), &clauses);
    return clauses;
}

static bool repeats_atom(const Conjunction *body, const Symbol *bindings) {
    VEC_EACH (const Conjunct, later, &body->conjuncts) {
        for (const Conjunct *earlier = body->conjuncts.items; earlier < later; earlier++) {
            if (earlier->kind == CONJUNCT_ATOM && later->kind == CONJUNCT_ATOM &&
                bindings[earlier->slot] == bindings[later->slot]) {
                return true;
            }
        }
    }
    return false;
}

/* Where an aggregate holds, the atoms that it counts are part of what holds. */
static void add_counted(const World *world, const Clause *clause, BodyInstance *instance) {
    Symbol *bindings = ARENA_COPY(world->arena, instance->bindings, clause->slot_names.count);
    Table seen = {0};
    VEC_EACH (const Symbol, atom, &instance->present) {
        table_insert(world->arena, &seen, *atom);
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        SymbolVec counted = {0};
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            tally_list_atoms(tally_of(world->reduct->matcher, conjunct->collection, bindings),
                             world->arena, &counted);
        }
        VEC_EACH (const Symbol, atom, &counted) {
            VEC_APPEND(world->arena, &instance->present, atom, 1);
            instance->present.count -= !table_insert(world->arena, &seen, *atom);
        }
    }
}

static BodyInstance instance_of(const World *world, const Clause *clause, const Symbol *bindings) {
    BodyInstance instance = {clause, ARENA_COPY(world->arena, bindings, clause->slot_names.count),
                             .has_repeat = repeats_atom(clause->body, bindings)};
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT) {
            const bool holds = conjunct->kind == CONJUNCT_ATOM;
            const Symbol atom =
                holds ? bindings[conjunct->slot]
                      : pattern_of_expr(world->program->symbols, conjunct->term, bindings);
            SymbolVec *list = holds ? &instance.present : &instance.absent;
            if (!ids_contain(list->items, list->count, atom)) {
                VEC_PUSH(world->arena, list, atom);
            }
        }
    }
    return instance;
}

/* Returns whether the clause is safe. */
static bool match_clause(const World *world, const Clause *clause, BodyInstance *best) {
    Matcher *matcher = world->reduct->matcher;
    const Time now = matcher->now;
    const uint64_t last_work = matcher->work + WORK_UNIT;
    Symbol *bindings = ARENA_ARRAY(world->arena, Symbol, clause->slot_names.count);
    matcher->now = UNBORN;
    Match match = match_begin(matcher, clause->body, bindings);
    while (match_next(&match)) {
        if (best->clause == NULL || (best->has_repeat && !repeats_atom(clause->body, bindings))) {
            *best = instance_of(world, clause, bindings);
        }
        if (!best->has_repeat || matcher->work > last_work) {
            match_stop(&match);
            break;
        }
    }
    if (best->clause == clause) {
        add_counted(world, clause, best);
    }
    matcher->now = now;
    return match.plan->is_safe;
}

Status body_instance_find(const World *world, Literals body, BodyInstance *instance) {
    *instance = (BodyInstance){0};
    const ClauseVec clauses = body_clauses(world, body);
    VEC_EACH (const Clause *const, clause, &clauses) {
        if (!match_clause(world, *clause, instance)) {
            return FAIL(world->diagnostics, STATUS_BAD_INPUT,
                        sources_locate(world->program->sources, literals_span(body)),
                        "a variable here gets no value; make it an argument of an atom without "
                        "'not', or write '_' for any");
        }
    }
    return STATUS_OK;
}
