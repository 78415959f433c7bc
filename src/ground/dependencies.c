#include "ground/dependencies.h"

#include "base/graph.h"
#include "syntax/walk.h"

typedef struct {
    uint32_t head;
    PredicateUse use;
} Arc;

typedef struct {
    Arena *scratch;
    Dependencies *dependencies;
    VEC(Arc) arcs;
    VEC(Arc) definitions; /* with the index of a statement in place of the used predicate */
} Builder;

static void raise_openness(Builder *builder, uint32_t predicate, Openness least) {
    uint8_t *openness = &builder->dependencies->openness[predicate];
    *openness = *openness < least ? (uint8_t)least : *openness;
}

static void add_statement(Builder *builder, const Statement *statement, const Uses *uses,
                          bool is_guess) {
    is_guess |= statement->kind != STATEMENT_RULE || statement->head.kind != HEAD_LITERAL ||
                statement_tests_theory(statement);
    VEC_EACH (const PredicateUse, head, &uses->list) {
        if (head->kind != USE_HEAD) {
            continue;
        }
        raise_openness(builder, head->predicate, is_guess ? OPENNESS_OPEN : OPENNESS_SETTLED);
        if (builder->definitions.count == 0 ||
            VEC_LAST(&builder->definitions).head != head->predicate ||
            VEC_LAST(&builder->definitions).use.predicate != statement->index) {
            VEC_PUSH(builder->scratch, &builder->definitions,
                     (Arc){head->predicate, {.predicate = statement->index}});
            VEC_EACH (const PredicateUse, use, &uses->list) {
                if (use->kind != USE_HEAD) {
                    VEC_PUSH(builder->scratch, &builder->arcs, (Arc){head->predicate, *use});
                }
            }
        }
    }
}

static Buckets bucketed(Arena *arena, uint32_t count, const Arc *arcs, uint32_t arc_count) {
    Buckets buckets = buckets_new(arena, count);
    while (buckets_filling(arena, &buckets)) {
        for (uint32_t i = 0; i < arc_count; i++) {
            buckets_add(&buckets, arcs[i].head, arcs[i].use.predicate);
        }
    }
    return buckets;
}

static void open_loops(Builder *builder) {
    const uint32_t *components = builder->dependencies->components;
    VEC_EACH (const Arc, arc, &builder->arcs) {
        if (arc->use.kind != USE_PREMISE && components[arc->head] != NO_ID &&
            components[arc->head] == components[arc->use.predicate]) {
            raise_openness(builder, arc->head,
                           arc->use.kind == USE_TEST ? OPENNESS_OPEN : OPENNESS_DETERMINED);
        }
    }
}

static void spread_openness(Builder *builder) {
    const uint8_t *openness = builder->dependencies->openness;
    const uint32_t count = builder->dependencies->program->predicates.count;
    Buckets users = buckets_new(builder->scratch, count);
    while (buckets_filling(builder->scratch, &users)) {
        VEC_EACH (const Arc, arc, &builder->arcs) {
            buckets_add(&users, arc->use.predicate, arc->head);
        }
    }
    IdVec raised = {0};
    for (uint32_t predicate = 0; predicate < count; predicate++) {
        VEC_PUSH(builder->scratch, &raised, predicate);
    }
    while (raised.count > 0) {
        const uint32_t predicate = VEC_POP(&raised);
        const Ids heads = buckets_get(&users, predicate);
        VEC_EACH (const uint32_t, head, &heads) {
            if (openness[*head] < openness[predicate]) {
                raise_openness(builder, *head, openness[predicate]);
                VEC_PUSH(builder->scratch, &raised, *head);
            }
        }
    }
}

static Dependencies *build(Arena *arena, const Program *program, const Table *guessed) {
    const uint32_t count = program->predicates.count;
    Dependencies *dependencies =
        ARENA_MAKE(arena, Dependencies, program, .openness = ARENA_ARRAY(arena, uint8_t, count));
    Builder builder = {.scratch = arena_new(arena), .dependencies = dependencies};
    Uses uses = {.arena = builder.scratch, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        const bool is_guessed = table_has(guessed, statement->index);
        if (is_guessed || !statement_is_fact(statement) ||
            statement->head.literal->atom->kind != TERM_SYMBOL) {
            find_uses(&uses, statement);
            add_statement(&builder, statement, &uses, is_guessed);
        }
    }
    const Signature query = incmode_query(program->symbols);
    if (program->is_incremental && predicate_number(program, query) != NO_ID) {
        raise_openness(&builder, predicate_number(program, query), OPENNESS_OPEN);
    }
    dependencies->needs = bucketed(arena, count, builder.arcs.items, builder.arcs.count);
    dependencies->statements =
        bucketed(arena, count, builder.definitions.items, builder.definitions.count);
    uint32_t component_count;
    dependencies->components =
        graph_cyclic_components(arena, &dependencies->needs, &component_count);
    open_loops(&builder);
    spread_openness(&builder);
    arena_free(builder.scratch);
    return dependencies;
}

static void *find_dependencies(Arena *arena, const Program *program) {
    return build(arena, program, &(Table){0});
}

const Dependencies *program_dependencies(const Program *program) {
    return program_analysis(program, find_dependencies);
}

const Dependencies *dependencies_with_guesses(Arena *arena, const Dependencies *dependencies,
                                              const Table *facts) {
    return build(arena, dependencies->program, facts);
}

Openness predicate_openness(const Dependencies *dependencies, Signature signature) {
    const uint32_t predicate = predicate_number(dependencies->program, signature);
    return predicate != NO_ID ? dependencies->openness[predicate] : OPENNESS_SETTLED;
}

/* Among the uses from `least` on, in the order of AtomUse. */
static Openness most_open(const Dependencies *dependencies, const Statement *statement,
                          AtomUse least) {
    const Program *program = dependencies->program;
    Uses uses = {.arena = arena_new(program->symbols->arena), .program = program};
    find_uses(&uses, statement);
    Openness most = statement_tests_theory(statement) ? OPENNESS_OPEN : OPENNESS_SETTLED;
    VEC_EACH (const PredicateUse, use, &uses.list) {
        if (use->kind >= least && dependencies->openness[use->predicate] > most) {
            most = dependencies->openness[use->predicate];
        }
    }
    arena_free(uses.arena);
    return most;
}

Openness body_openness(const Dependencies *dependencies, const Statement *statement) {
    return most_open(dependencies, statement, USE_PREMISE);
}

bool statement_tests_open(const Dependencies *dependencies, const Statement *statement) {
    return statement->body.count > 0 &&
           most_open(dependencies, statement, USE_TEST) == OPENNESS_OPEN;
}

bool statement_is_recursive(const Dependencies *dependencies, const Statement *statement) {
    const Program *program = dependencies->program;
    Uses uses = {.arena = arena_new(program->symbols->arena), .program = program};
    find_uses(&uses, statement);
    bool is_recursive = false;
    VEC_EACH (const PredicateUse, head, &uses.list) {
        const uint32_t component = dependencies->components[head->predicate];
        for (uint32_t i = 0; head->kind == USE_HEAD && component != NO_ID && i < uses.list.count;
             i++) {
            is_recursive |= uses.list.items[i].kind != USE_HEAD &&
                            dependencies->components[uses.list.items[i].predicate] == component;
        }
    }
    arena_free(uses.arena);
    return is_recursive;
}

static void cone_add(Arena *arena, PredicateCone *cone, uint32_t predicate) {
    if (table_insert(arena, &cone->seen, predicate)) {
        VEC_PUSH(arena, &cone->predicates, predicate);
    }
}

static void cone_add_uses(Arena *arena, const Dependencies *dependencies,
                          const Statement *statement, AtomUse least, PredicateCone *cone) {
    Uses uses = {.arena = arena, .program = dependencies->program};
    find_uses(&uses, statement);
    uint32_t next = cone->predicates.count;
    VEC_EACH (const PredicateUse, use, &uses.list) {
        if (use->kind >= least) {
            cone_add(arena, cone, use->predicate);
        }
    }
    for (; next < cone->predicates.count; next++) {
        const Ids needs = buckets_get(&dependencies->needs, cone->predicates.items[next]);
        VEC_EACH (const uint32_t, needed, &needs) {
            cone_add(arena, cone, *needed);
        }
    }
}

void cone_add_statement(Arena *arena, const Dependencies *dependencies, const Statement *statement,
                        PredicateCone *cone) {
    cone_add_uses(arena, dependencies, statement, USE_HEAD, cone);
}

void cone_add_tests(Arena *arena, const Dependencies *dependencies, const Statement *statement,
                    PredicateCone *cone) {
    cone_add_uses(arena, dependencies, statement, USE_MONOTONE, cone);
}

bool cone_has(const Dependencies *dependencies, const PredicateCone *cone, Signature signature) {
    return table_has(&cone->seen, predicate_number(dependencies->program, signature));
}
