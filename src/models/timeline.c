#include "models/timeline.h"

#include "ground/dependencies.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/occurrences.h"

/* Time is passed on from statement to statement, and real programs need few rounds. */
enum { MOST_ROUNDS = 8 };

/* By predicate. */
typedef struct {
    uint32_t *time_positions; /* of the last argument that is time, from 1; 0 if there is none */
    uint32_t *levels;
} Timeline;

/* An argument of an open atom, that is a variable or a step, perhaps with an offset. */
typedef struct {
    uint32_t predicate, position; /* from 1 */
    Name name;
    bool is_shifted;
} Clock;

typedef VEC(Clock) ClockVec;

static bool is_step(const Program *program, const Statement *statement, Symbol term) {
    return program->is_incremental && statement->part->parameter_count == 1 &&
           term == symbol_function(program->symbols,
                                   (Signature){.name = statement->part->parameters[0]}, NULL);
}

static void add_clocks(Arena *arena, const Program *program, const Statement *statement,
                       const Occurrence *each, ClockVec *clocks) {
    const Symbols *symbols = program->symbols;
    const Signature signature = atom_signature(symbols, each->literal->atom);
    const Predicate *predicate = program_predicate(program, signature);
    if (predicate == NULL) {
        return;
    }
    const uint32_t index = (uint32_t)(predicate - program->predicates.items);
    const Term *term = each->term, *operation = each->operation;
    if (each->argument == NULL) { /* the whole atom is one symbol */
        for (uint32_t i = 0; term->kind == TERM_SYMBOL && i < signature.arity; i++) {
            if (is_step(program, statement, symbol_arguments(symbols, term->symbol)[i])) {
                VEC_PUSH(arena, clocks, (Clock){index, i + 1, NO_SYMBOL, false});
            }
        }
        return;
    }
    const bool is_shifted =
        operation != NULL && operation->kind == TERM_OPERATION &&
        (operation->operation == OPERATOR_ADD || operation->operation == OPERATOR_SUBTRACT) &&
        operation->arguments[0] == term && operation->arguments[1]->kind == TERM_SYMBOL;
    if (each->depth > 0 || (operation != NULL && !is_shifted)) {
        return;
    }
    if (term->kind == TERM_SYMBOL && is_step(program, statement, term->symbol)) {
        VEC_PUSH(arena, clocks, (Clock){index, each->position + 1, NO_SYMBOL, false});
    } else if (term->kind == TERM_VARIABLE &&
               predicate_openness(program_dependencies(program), signature) == OPENNESS_OPEN) {
        VEC_PUSH(arena, clocks, (Clock){index, each->position + 1, term->symbol, is_shifted});
    }
}

static bool tells_time(const Timeline *timeline, const ClockVec *clocks, const Clock *clock) {
    VEC_EACH (const Clock, other, clocks) {
        if (other->name == clock->name &&
            (other->is_shifted != clock->is_shifted ||
             timeline->time_positions[other->predicate] == other->position)) {
            return true;
        }
    }
    return clock->name == NO_SYMBOL;
}

static void find_times(Arena *scratch, const Program *program, Timeline *timeline) {
    VEC(ClockVec) statements = {0};
    OccurrenceVec occurrences = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_is_fact(statement) && statement->part->parameter_count == 0) {
            continue;
        }
        ClockVec clocks = {0};
        statement_occurrences(statement, scratch, &occurrences);
        VEC_EACH (const Occurrence, each, &occurrences) {
            if (each->literal != NULL && each->literal->kind == LITERAL_ATOM) {
                add_clocks(scratch, program, statement, each, &clocks);
            }
        }
        VEC_PUSH(scratch, &statements, clocks);
    }
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        VEC_EACH (const ClockVec, clocks, &statements) {
            VEC_EACH (const Clock, clock, clocks) {
                uint32_t *known = &timeline->time_positions[clock->predicate];
                *known = clock->position > *known && tells_time(timeline, clocks, clock)
                             ? clock->position
                             : *known;
            }
        }
    }
}

/* In the order in which a walk down the dependencies leaves them. */
static void find_levels(Arena *scratch, const Program *program, uint32_t *levels) {
    const Buckets *needs = &program_dependencies(program)->needs;
    uint32_t *followed = ARENA_ARRAY(scratch, uint32_t, program->predicates.count); /* plus one */
    IdVec path = {0};
    uint32_t count = 0;
    for (uint32_t root = 0; root < program->predicates.count; root++) {
        for (uint32_t next = root; next != NO_ID || path.count > 0;) {
            if (next != NO_ID && followed[next] == 0) {
                followed[next] = 1;
                VEC_PUSH(scratch, &path, next);
            }
            next = NO_ID;
            if (path.count == 0) {
                continue;
            }
            const Ids needed = buckets_get(needs, VEC_LAST(&path));
            if (followed[VEC_LAST(&path)] <= needed.count) {
                next = needed.items[followed[VEC_LAST(&path)]++ - 1];
            } else {
                levels[VEC_POP(&path)] = ++count;
            }
        }
    }
}

static void *find_timeline(Arena *arena, const Program *program) {
    Timeline timeline = {ARENA_ARRAY(arena, uint32_t, program->predicates.count),
                         ARENA_ARRAY(arena, uint32_t, program->predicates.count)};
    Arena *scratch = arena_new(arena);
    find_times(scratch, program, &timeline);
    find_levels(scratch, program, timeline.levels);
    arena_free(scratch);
    return ARENA_COPY(arena, &timeline, 1);
}

/* The number that `printed` has where a #show of its form has the step. */
static int64_t printed_step(const Program *program, Symbol printed) {
    const Symbols *symbols = program->symbols;
    const Signature signature = symbol_signature(symbols, printed);
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        const Term *term = shown->term;
        const bool is_symbol = term->kind == TERM_SYMBOL;
        const bool is_alike = is_symbol
                                  ? symbol_is_of(symbols, term->symbol, signature)
                                  : term->kind == TERM_FUNCTION && term->symbol == signature.name &&
                                        term->argument_count == signature.arity;
        for (uint32_t i = 0; is_alike && i < signature.arity; i++) {
            const Symbol argument = is_symbol ? symbol_arguments(symbols, term->symbol)[i]
                                    : term->arguments[i]->kind == TERM_SYMBOL
                                        ? term->arguments[i]->symbol
                                        : NO_SYMBOL;
            int32_t step;
            if (is_step(program, &program->statements.items[shown->statement], argument) &&
                symbol_as_number(symbols, symbol_arguments(symbols, printed)[i], &step)) {
                return step;
            }
        }
    }
    return NO_TIME;
}

Moment moment_of(const Program *program, Pattern atom) {
    const Symbols *symbols = program->symbols;
    if (symbol_kind(symbols, atom) != KIND_FUNCTION) {
        return (Moment){NO_TIME, 0};
    }
    const Predicate *predicate = program_predicate(program, symbol_signature(symbols, atom));
    if (predicate == NULL) {
        return (Moment){printed_step(program, atom), 0};
    }
    const Timeline *timeline = program_analysis(program, find_timeline);
    const ptrdiff_t index = predicate - program->predicates.items;
    const uint32_t position = timeline->time_positions[index];
    int32_t time;
    const bool has_time =
        position > 0 && position <= predicate->signature.arity &&
        symbol_as_number(symbols, symbol_arguments(symbols, atom)[position - 1], &time);
    return (Moment){has_time ? time : NO_TIME, timeline->levels[index]};
}
