#include "reduct/schedule.h"

#include "reduct/terms/arithmetic.h"

static SymbolVec instances_of(const Rules *rules, const Clause *clause) {
    return host_instances(&rules->compiler.program->host, part_signature(clause->statement->part));
}

static Time stage_of(const Rules *rules, Symbol part) {
    return table_get(&rules->compiler.program->host.stages, part);
}

void rules_lifetime(const Rules *rules, const Clause *clause, Time *first, Time *last) {
    *first = clause->phase == PHASE_STEP ? 1 : 0;
    *last = clause->phase == PHASE_BASE     ? 0
            : clause->phase == PHASE_STAGED ? instances_of(rules, clause).count - 1
                                            : rules->horizon;
}

static Time count_before(const Rules *rules, const SymbolVec *instances, Time time) {
    Time low = 0;
    for (Time high = instances->count; low < high;) {
        const Time middle = low + (high - low) / 2;
        if (stage_of(rules, instances->items[middle]) < time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void rules_steps_at(const Rules *rules, const Clause *clause, Time time, Time *first, Time *last) {
    Time begin, end;
    if (clause->phase == PHASE_STAGED) {
        const SymbolVec instances = instances_of(rules, clause);
        begin = count_before(rules, &instances, time);
        end = count_before(rules, &instances, time + 1);
    } else {
        rules_lifetime(rules, clause, first, last);
        begin = time;
        end = time + (*first <= time && time <= *last);
    }
    *first = begin < end ? begin : 1;
    *last = begin < end ? end - 1 : 0;
}

/* `number` has room for the argument of <incmode>. */
static const Symbol *arguments_at(const Rules *rules, const Clause *clause, Time step,
                                  Symbol *number) {
    Symbols *symbols = rules->matcher->symbols;
    *number = symbol_number(symbols, (int32_t)step);
    return clause->phase == PHASE_STAGED
               ? symbol_arguments(symbols, instances_of(rules, clause).items[step])
               : number;
}

bool rules_step_fits(const Rules *rules, const Clause *clause, Time step, const Symbol *bindings) {
    Symbol number;
    const Symbol *arguments = arguments_at(rules, clause, step, &number);
    for (uint32_t i = 0; i < clause->parameter_count; i++) {
        const Symbol bound = bindings[clause->step_slot + i];
        if (bound != NO_SYMBOL && bound != arguments[i]) {
            return false;
        }
    }
    return true;
}

bool rules_narrow_steps(const Rules *rules, const Clause *clause, const Symbol *bindings,
                        Time *first, Time *last) {
    const Symbol part = clause->parameter_count > 0
                            ? clause_part(rules->matcher->symbols, clause, bindings)
                            : NO_SYMBOL;
    if (part != NO_SYMBOL) {
        const Time time = instance_time(rules->compiler.program, clause, bindings);
        rules_steps_at(rules, clause, time < UNBORN ? time : UNBORN, first, last);
    }
    while (*first <= *last && !rules_step_fits(rules, clause, *first, bindings)) {
        ++*first;
    }
    while (*first < *last && !rules_step_fits(rules, clause, *last, bindings)) {
        --*last;
    }
    return *first <= *last;
}

void rules_enter_step(const Rules *rules, const Clause *clause, Time step, Symbol *bindings) {
    rules->matcher->now = clause->phase == PHASE_STAGED
                              ? stage_of(rules, instances_of(rules, clause).items[step])
                              : step;
    if (clause->parameter_count > 0) {
        Symbol number;
        memcpy(bindings + clause->step_slot, arguments_at(rules, clause, step, &number),
               clause->parameter_count * sizeof number);
    }
}

Symbol clause_part(Symbols *symbols, const Clause *clause, const Symbol *bindings) {
    const Symbol *values = clause->parameter_count > 0 ? bindings + clause->step_slot : NULL;
    return ids_contain(values, clause->parameter_count, NO_SYMBOL)
               ? NO_SYMBOL
               : symbol_function(symbols, part_signature(clause->statement->part), values);
}

Time instance_time(const Program *program, const Clause *clause, const Symbol *bindings) {
    int32_t step = 0;
    if (clause->phase == PHASE_STAGED) {
        return table_get(&program->host.stages, clause_part(program->symbols, clause, bindings));
    }
    return clause->parameter_count == 0 ||
                   symbol_as_number(program->symbols, bindings[clause->step_slot], &step)
               ? (Time)step
               : NO_ID;
}
