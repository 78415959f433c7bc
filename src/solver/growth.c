/* A variable carries values from the argument positions where premises have it to one where the
 * head has it. A position can take endlessly many values only on a cycle of such flows, one of
 * which changes the value. A variable that also occurs off the cycle gets no new values, so its
 * flow is removed, and the cycles are found again until none is. */
#include "solver/growth.h"

#include "base/graph.h"
#include "syntax/occurrences.h"

#include <math.h>

enum { LONGEST_CHAIN_OF_EQUATIONS = 4 };

typedef enum {
    CHANGE_NONE,
    CHANGE_UP,
    CHANGE_DOWN,
    CHANGE_OTHER,
    CHANGE_WRAPS,
    CHANGE_UNWRAPS
} Trend;

typedef struct {
    const Statement *rule;
    const Term *term;
    Name variable;
    IdVec sources; /* positions */
    uint32_t target;
    Trend change;
    bool is_cut;
} ValueFlow;

typedef struct {
    Arena *arena;
    const Program *program;
    GrowthScope scope;
    uint32_t *first_positions; /* by predicate */
    uint32_t position_count;
    OccurrenceVec occurrences; /* of the rule at hand */
    VEC(ValueFlow) flows;
} Tracer;

/* NO_ID in a pool whose alternatives differ in arity. */
static uint32_t position_of(const Tracer *tracer, const Occurrence *occurrence) {
    const Program *program = tracer->program;
    const Signature signature = atom_signature(program->symbols, occurrence->literal->atom);
    const uint32_t predicate = predicate_number(program, signature);
    return predicate != NO_ID && occurrence->position < signature.arity
               ? tracer->first_positions[predicate] + occurrence->position
               : NO_ID;
}

static Trend change_by(const Occurrence *occurrence) {
    const Term *term = occurrence->operation;
    if (term == NULL || term->kind != TERM_OPERATION) {
        return term == NULL ? CHANGE_NONE : CHANGE_OTHER;
    }
    switch (term->operation) {
    case OPERATOR_ADD:
        return CHANGE_UP;
    case OPERATOR_SUBTRACT:
        return term->arguments[0] == occurrence->term ? CHANGE_DOWN : CHANGE_OTHER;
    case OPERATOR_MULTIPLY:
    case OPERATOR_POWER:
        return CHANGE_OTHER;
    default:
        return CHANGE_NONE;
    }
}

/* `p(T) :- p(T-1).` counts upwards. */
static Trend change_from(const Occurrence *premise, Trend in_head, uint32_t head_depth) {
    const Trend undone = change_by(premise);
    if (in_head != CHANGE_NONE || undone != CHANGE_NONE) {
        return in_head != CHANGE_NONE ? in_head : undone == CHANGE_DOWN ? CHANGE_UP : CHANGE_DOWN;
    }
    return head_depth > premise->depth   ? CHANGE_WRAPS
           : head_depth < premise->depth ? CHANGE_UNWRAPS
                                         : CHANGE_NONE;
}

/* Every number is less than a constant without a value, so that bounds nothing. */
static bool is_bounded(const Tracer *tracer, const Statement *rule, Name variable, Trend change) {
    VEC_EACH (const Occurrence, each, &tracer->occurrences) {
        if (!occurrence_is_of(each, variable) || each->site != SITE_COMPARISON) {
            continue;
        }
        const Literal *literal = each->literal;
        const Bound right = literal->comparison.chain.items[0];
        const Term *other = each->position == 0 ? right.term : literal->comparison.left;
        const Relation relation =
            each->position == 0 ? right.relation : relation_mirrored(right.relation);
        const bool is_upper = relation == RELATION_LESS || relation == RELATION_LESS_EQUAL;
        const bool is_wrong_way = each->operation == NULL && literal->sign == SIGN_NONE &&
                                  literal->comparison.chain.count == 1 &&
                                  change == (is_upper ? CHANGE_DOWN : CHANGE_UP);
        if (relation == RELATION_EQUAL
                ? other->kind == TERM_SYMBOL || (other->kind == TERM_INTERVAL)
                : relation != RELATION_NOT_EQUAL && !is_wrong_way &&
                      !term_is_bare_constant(tracer->program, rule, other)) {
            return tracer->scope == GROWTH_UNCHECKED;
        }
    }
    return false;
}

static bool is_equation(const Literal *literal) {
    return literal->sign == SIGN_NONE && literal->comparison.chain.count == 1 &&
           literal->comparison.chain.items[0].relation == RELATION_EQUAL;
}

/* Follows a variable of the head back to the premises, through equations such as `Y = X+1`. */
static void trace(Tracer *tracer, ValueFlow flow, const Occurrence *from, uint32_t depth,
                  uint32_t hops) {
    const OccurrenceVec *all = &tracer->occurrences;
    const Trend in_head = flow.change != CHANGE_NONE ? flow.change : change_by(from);
    flow.variable = from->term->symbol;
    flow.change = in_head;
    depth += from->depth;
    VEC_EACH (const Occurrence, each, all) {
        if (occurrence_is_of(each, flow.variable) && each->site == SITE_PREMISE &&
            (each->element == NULL || each->element == from->element) &&
            position_of(tracer, each) != NO_ID) {
            flow.change = change_from(each, in_head, depth);
            VEC_PUSH(tracer->arena, &flow.sources, position_of(tracer, each));
        }
    }
    const Term *operation = from->operation;
    flow.is_cut |= is_bounded(tracer, flow.rule, flow.variable, flow.change) ||
                   (operation != NULL && operation->kind == TERM_OPERATION &&
                    operation->operation == OPERATOR_MODULO);
    if (flow.sources.count > 0) {
        VEC_PUSH(tracer->arena, &tracer->flows, flow);
        return;
    }
    VEC_EACH (const Occurrence, side, all) {
        if (hops == LONGEST_CHAIN_OF_EQUATIONS || !occurrence_is_of(side, flow.variable) ||
            side->site != SITE_COMPARISON || side->argument != side->term ||
            side->literal == from->literal || !is_equation(side->literal)) {
            continue;
        }
        VEC_EACH (const Occurrence, each, all) {
            if (each->literal == side->literal && each != side &&
                each->term->kind == TERM_VARIABLE) {
                trace(tracer, flow, each, depth, hops + 1);
            }
        }
        return;
    }
}

static void trace_rule(Tracer *tracer, const Statement *rule) {
    statement_occurrences(rule, tracer->arena, &tracer->occurrences);
    VEC_EACH (const Occurrence, each, &tracer->occurrences) {
        if (each->site == SITE_HEAD && each->term->kind == TERM_VARIABLE &&
            position_of(tracer, each) != NO_ID) {
            trace(tracer, (ValueFlow){rule, each->argument, .target = position_of(tracer, each)},
                  each, 0, 0);
        }
    }
}

static const uint32_t *find_cycles(const Tracer *tracer, uint32_t *count) {
    Buckets arcs = buckets_new(tracer->arena, tracer->position_count);
    while (buckets_filling(tracer->arena, &arcs)) {
        VEC_EACH (const ValueFlow, flow, &tracer->flows) {
            for (uint32_t i = 0; !flow->is_cut && i < flow->sources.count; i++) {
                buckets_add(&arcs, flow->sources.items[i], flow->target);
            }
        }
    }
    return graph_cyclic_components(tracer->arena, &arcs, count);
}

/* A rule that counts towards a bound in one argument applies only so often, whatever the others. */
static bool is_counter(const ValueFlow *flow) {
    return flow->is_cut && (flow->change == CHANGE_UP || flow->change == CHANGE_DOWN) &&
           ids_contain(flow->sources.items, flow->sources.count, flow->target);
}

/* Tells whether it cut any. */
static bool cut_flows(const Tracer *tracer, const uint32_t *cycles) {
    Table counting = {0};
    VEC_EACH (const ValueFlow, flow, &tracer->flows) {
        if (tracer->scope == GROWTH_UNCHECKED && is_counter(flow)) {
            table_insert(tracer->arena, &counting, flow->rule->index);
        }
    }
    bool has_cut = false;
    VEC_EACH (ValueFlow, flow, &tracer->flows) {
        bool ends = cycles[flow->target] == NO_ID || table_has(&counting, flow->rule->index);
        VEC_EACH (const uint32_t, source, &flow->sources) {
            ends |= cycles[*source] != cycles[flow->target];
        }
        has_cut |= ends && !flow->is_cut;
        flow->is_cut |= ends;
    }
    return has_cut;
}

/* What one rule wraps, as in `holds(at(X))`, another may unwrap. */
static Growth growth_of(const Tracer *tracer, Arena *arena, Ids cycle) {
    bool unwraps = false;
    VEC_EACH (const uint32_t, id, &cycle) {
        unwraps |= tracer->flows.items[*id].change == CHANGE_UNWRAPS;
    }
    Growth growth = {0};
    VEC_EACH (const uint32_t, id, &cycle) {
        const ValueFlow *flow = &tracer->flows.items[*id];
        const bool nests = flow->change == CHANGE_WRAPS;
        if (growth.term == NULL && flow->change != CHANGE_NONE && flow->change != CHANGE_UNWRAPS &&
            !(nests && unwraps)) {
            growth =
                (Growth){.term = flow->term, flow->variable, flow->change == CHANGE_DOWN, nests};
            VEC_PUSH(arena, &growth.rules, flow->rule);
        }
    }
    VEC_EACH (const uint32_t, id, &cycle) {
        const Statement *rule = tracer->flows.items[*id].rule;
        if (growth.term != NULL && rule != growth.rules.items[0] &&
            rule != VEC_LAST(&growth.rules)) {
            VEC_PUSH(arena, &growth.rules, rule);
        }
    }
    return growth;
}

/* Its arena is a new one within `arena`. */
static Tracer trace_program(Arena *arena, const Program *program, GrowthScope scope) {
    Tracer tracer = {.arena = arena_new(arena), .program = program, .scope = scope};
    tracer.first_positions = ARENA_ARRAY(tracer.arena, uint32_t, program->predicates.count);
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        tracer.first_positions[i] = tracer.position_count;
        tracer.position_count += program->predicates.items[i].signature.arity;
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if (!statement_is_fact(statement) && statement->head.kind != HEAD_NONE) {
            trace_rule(&tracer, statement);
        }
    }
    return tracer;
}

GrowthVec program_growths(Arena *arena, const Program *program, GrowthScope scope) {
    const Tracer tracer = trace_program(arena, program, scope);
    uint32_t count;
    const uint32_t *cycles;
    do {
        cycles = find_cycles(&tracer, &count);
    } while (cut_flows(&tracer, cycles));

    Buckets flows = buckets_new(tracer.arena, count);
    while (buckets_filling(tracer.arena, &flows)) {
        for (uint32_t id = 0; id < tracer.flows.count; id++) {
            if (!tracer.flows.items[id].is_cut) {
                buckets_add(&flows, cycles[tracer.flows.items[id].target], id);
            }
        }
    }
    GrowthVec growths = {0};
    for (uint32_t cycle = count; cycle-- > 0;) {
        const Growth growth = growth_of(&tracer, arena, buckets_get(&flows, cycle));
        if (growth.term != NULL) {
            VEC_PUSH(arena, &growths, growth);
        }
    }
    arena_free(tracer.arena);
    return growths;
}

/* How many symbols the term of the flows from `*next` on may have. It moves past those flows. */
static double size_of_term(const Tracer *tracer, const double *sizes, uint32_t *next) {
    const ValueFlow *flows = tracer->flows.items;
    const Term *term = flows[*next].term;
    double wrapped = 0, passed = 1;
    for (; *next < tracer->flows.count && flows[*next].term == term; ++*next) {
        double size = INFINITY;
        VEC_EACH (const uint32_t, source, &flows[*next].sources) {
            size = fmin(size, sizes[*source]);
        }
        wrapped += flows[*next].change == CHANGE_WRAPS ? size : 0;
        passed = fmax(passed, flows[*next].change == CHANGE_NONE ? size : 0);
    }
    return wrapped + passed;
}

/* Each round applies every rule once. A list gains a cell in a round, and a tree doubles. */
const Growth *program_swelling(Arena *arena, const Program *program) {
    enum { ROUNDS = 64, SUSPECT_SIZE = 4096 };
    const Tracer tracer = trace_program(arena, program, GROWTH_ANY);
    double *sizes = ARENA_ARRAY(tracer.arena, double, tracer.position_count);
    double largest = SUSPECT_SIZE;
    const ValueFlow *culprit = NULL;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        for (uint32_t next = 0; next < tracer.flows.count;) {
            const ValueFlow *flow = &tracer.flows.items[next];
            const double size = size_of_term(&tracer, sizes, &next);
            sizes[flow->target] = fmax(sizes[flow->target], size);
            culprit = size > largest ? flow : culprit;
            largest = fmax(largest, size);
        }
    }
    Growth *growth = NULL;
    if (culprit != NULL) {
        growth = ARENA_NEW(arena, Growth);
        *growth = (Growth){.term = culprit->term, culprit->variable, .nests = true};
        VEC_PUSH(arena, &growth->rules, culprit->rule);
    }
    arena_free(tracer.arena);
    return growth;
}
