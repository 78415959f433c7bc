#include "models/requirements.h"

#include "reduct/compile/clause_text.h"
#include "reduct/compile/denial.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"
#include "syntax/write/term_write.h"

static bool has_bounds(const Statement *statement) {
    return statement->head.kind == HEAD_AGGREGATE && statement->head.aggregate->bounds.count > 0;
}

static bool is_deniable(const Program *program, const Statement *statement) {
    const HeadKind head = statement->head.kind;
    return statement->kind == STATEMENT_RULE && !requirement_is_opaque(statement) &&
           (head == HEAD_NONE || has_bounds(statement) ||
            (head == HEAD_LITERAL && !statement_derives_one_atom(statement))) &&
           statement_phase(program, statement) != PHASE_NEVER;
}

/* A bound that always holds is kept, since clingo reads a choice without any in another way: see
 * reduct/compile/lone_choice.h. An undefined bound still drops the whole rule. */
static void write_unbounded(Text *out, const Symbols *symbols, const Statement *choice) {
    const TermWriter writer = {.symbols = symbols};
    Aggregate free = *choice->head.aggregate;
    const bool may_be_confused = free.elements.count == 1 && choice->body.count > 0;
    free.bounds.count = 0;
    head_write(out, &writer, &(Head){HEAD_AGGREGATE, .aggregate = &free});
    text_put(out, may_be_confused ? " >= #inf :- " : " :- ");
    VEC_EACH (const Bound, bound, &choice->head.aggregate->bounds) {
        if (bound->term->kind != TERM_SYMBOL) {
            term_write(out, &writer, bound->term);
            text_put(out, " >= #inf; ");
        }
    }
    literals_write(out, &writer, choice->body);
    text_put(out, choice->body.count > 0 ? ". " : "#true. ");
}

/* An instance is told apart by its global variables, and by its step. */
static void write_penalties(Text *out, Compiler *compiler, const Statement *statement,
                            int32_t priority) {
    ClauseVec denials = {0};
    denial_compile(compiler, statement, &denials);
    VEC_EACH (const Clause *const, denial, &denials) {
        ClauseText text = clause_text_new(compiler->arena, compiler->program->symbols, *denial);
        const char *body = clause_text_body(&text, (*denial)->body);
        Conjunction used = {.conjuncts = (*denial)->body->conjuncts};
        conjunction_find_slots(compiler->arena, &used);
        if (text.is_undefined) {
            continue;
        }
        text_format(out, ":~ %s. [1@%d, %u", body, priority, statement->index);
        for (Slot slot = 0; slot < clause_outer_slots(*denial); slot++) {
            if (clause_is_parameter(*denial, slot) ||
                ids_contain(used.slots.items, used.slots.count, slot)) {
                text_format(
                    out, ",%s",
                    symbol_text(text.writer.symbols, (*denial)->slot_names.items[slot]).bytes);
            }
        }
        text_put(out, "] ");
    }
}

void requirements_set_aside(Variant *variant, bool is_weighed, int32_t priority) {
    const Program *program = variant->problem->program;
    Compiler compiler = compiler_new(variant->arena, program);
    VEC_EACH (const Statement, statement, &program->statements) {
        const TheoryAtom *theory = statement_theory_head(statement);
        if (is_deniable(program, statement)) {
            Text text = text_new(variant->arena);
            if (has_bounds(statement)) {
                write_unbounded(&text, program->symbols, statement);
            }
            if (is_weighed) {
                write_penalties(&text, &compiler, statement, priority);
            }
            variant_replace(variant, statement, text_string(&text));
        } else if (theory != NULL ? !theory_atom_is_directive(program, theory)
                                  : statement->kind == STATEMENT_EDGE) {
            variant_replace(variant, statement, "");
        }
    }
}

static int compare_moments(Moment left, Moment right) {
    const int64_t first = left.time != NO_TIME ? left.time : INT64_MAX;
    const int64_t second = right.time != NO_TIME ? right.time : INT64_MAX;
    return first != second ? COMPARE(first, second) : COMPARE(left.level, right.level);
}

static Moment latest_in(const Program *program, const Conjunction *body, const Symbol *bindings) {
    Moment latest = {NO_TIME, 0};
    VEC_EACH (const Conjunct, conjunct, &body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT ||
            conjunct->kind == CONJUNCT_PRESENT) {
            const Pattern atom = pattern_of_expr(program->symbols, conjunct->term, bindings);
            latest = moment_after(latest, moment_of(program, atom));
        }
        for (uint32_t i = 0;
             conjunct->kind == CONJUNCT_AGGREGATE && i < conjunct->collection->members.count; i++) {
            latest = moment_after(
                latest,
                latest_in(program, conjunct->collection->members.items[i].condition, bindings));
        }
    }
    return latest;
}

static void add_instances(const World *world, const Statement *statement, const Clause *denial,
                          BrokenRequirement *broken) {
    const Rules *rules = world->reduct->rules;
    Symbol *bindings = ARENA_ARRAY(world->arena, Symbol, denial->slot_names.count);
    Time first, last;
    rules_lifetime(rules, denial, &first, &last);
    for (Time step = first; step <= last; step++) {
        rules_enter_step(rules, denial, step, bindings);
        for (Match match = match_begin(rules->matcher, denial->body, bindings);
             match_next(&match);) {
            Moment moment = latest_in(world->program, denial->body, bindings);
            moment.time =
                denial->phase == PHASE_STEP || denial->phase == PHASE_CHECK ? step : moment.time;
            if (broken->count++ == 0 || compare_moments(moment, broken->first.moment) < 0) {
                broken->first = (BrokenInstance){
                    statement, denial, ARENA_COPY(world->arena, bindings, denial->slot_names.count),
                    moment};
            }
        }
    }
}

static int compare_broken(const void *left, const void *right) {
    const BrokenInstance *first = &((const BrokenRequirement *)left)->first;
    const BrokenInstance *second = &((const BrokenRequirement *)right)->first;
    const int order = compare_moments(first->moment, second->moment);
    return order != 0 ? order : COMPARE(first->statement->index, second->statement->index);
}

BrokenRequirementVec requirements_broken(const World *world) {
    guard_enter_stage(arena_guard(world->arena), "testing the constraints");
    BrokenRequirementVec all = {0};
    VEC_EACH (const Statement, statement, &world->program->statements) {
        ClauseVec denials = {0};
        if (is_deniable(world->program, statement)) {
            denial_compile(&world->reduct->rules->compiler, statement, &denials);
        }
        BrokenRequirement broken = {0};
        VEC_EACH (const Clause *const, denial, &denials) {
            add_instances(world, statement, *denial, &broken);
        }
        VEC_APPEND(world->arena, &all, &broken, broken.count > 0);
    }
    VEC_SORT(&all, compare_broken);
    return all;
}
