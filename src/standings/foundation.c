/* The true background of the deductions is followed down its proofs, and the false background down
 * its reasons. The constants are those in the statements on the way. A search shows no such way, so
 * it rests on all that its requirements depend on. */
#include "standings/foundation.h"

#include "reduct/reduct.h"
#include "syntax/occurrences.h"

/* With more, the facts behind them would bury those of the argument. */
enum { MOST_TRACED_REASONS = 32 };

enum { MOST_BRIEF_DEDUCTIONS = 3 };

typedef struct {
    Arena *scratch;
    World *world;
    const Dependencies *dependencies;
    Foundation *foundation;
    SymbolVec given;  /* true atoms, to be traced */
    Table is_given;   /* those so far */
    Table cited;      /* those that a deduction names */
    Table domains;    /* those that are the range of an aggregate */
    Table traced;     /* the atoms that their proofs reach */
    Table statements; /* the indexes of those that were read */
    Table missing;    /* the false atoms so far */
    Reasons *reasons; /* for those; NULL if they are not followed, or no longer */
    const Background *background;
    Table names;            /* of the constants that were seen */
    PredicateCone cone;     /* of the searches */
    PredicateCone compared; /* of the rules that fail at a comparison of what is chosen */
} Tracer;

static void note_symbol(Tracer *tracer, Symbol symbol);

static void note_constant_terms(Tracer *tracer, const Term *term) {
    if (term->kind == TERM_SYMBOL) {
        note_symbol(tracer, term->symbol);
    }
    for (uint32_t i = 0; i < term->argument_count; i++) {
        note_constant_terms(tracer, term->arguments[i]);
    }
}

static void note_name(Tracer *tracer, Name name) {
    const Program *program = tracer->world->program;
    if (!table_insert(tracer->scratch, &tracer->names, name)) {
        return;
    }
    VEC_EACH (const Constant, constant, &program->constants) {
        if (constant->name == name) {
            const Symbol value = constants_in_term(
                tracer->world->reduct->rules->compiler.constants,
                symbol_function(program->symbols, (Signature){.name = name}, NULL));
            if (value != NO_SYMBOL) {
                VEC_PUSH(tracer->world->arena, &tracer->foundation->constants,
                         (NamedValue){name, value});
            }
            note_constant_terms(tracer, constant->value);
        }
    }
}

static void note_symbol(Tracer *tracer, Symbol symbol) {
    const Symbols *symbols = tracer->world->program->symbols;
    if (symbol_kind(symbols, symbol) != KIND_FUNCTION) {
        return;
    }
    const Signature signature = symbol_signature(symbols, symbol);
    if (signature.arity == 0) {
        note_name(tracer, signature.name);
    }
    for (uint32_t i = 0; i < signature.arity; i++) {
        note_symbol(tracer, symbol_arguments(symbols, symbol)[i]);
    }
}

static void read_statement(Tracer *tracer, const Statement *statement) {
    if (statement->index != NO_ID &&
        !table_insert(tracer->scratch, &tracer->statements, statement->index)) {
        return;
    }
    if (tracer->world->program->constants.count > 0) {
        const OccurrenceVec leaves =
            all_leaves(tracer->scratch, head_without_tuples(statement), statement->body);
        VEC_EACH (const Occurrence, each, &leaves) {
            note_constant_terms(tracer, each->term);
        }
    }
    if (statement_is_range(statement)) {
        VEC_PUSH(tracer->world->arena, &tracer->foundation->ranges, statement);
    }
}

static void note_given(Tracer *tracer, Symbol atom) {
    if (table_insert(tracer->scratch, &tracer->is_given, atom)) {
        VEC_PUSH(tracer->scratch, &tracer->given, atom);
    }
}

static void note_false(Tracer *tracer, Pattern atom, bool is_culpable) {
    Arena *arena = tracer->world->arena;
    if (tracer->reasons == NULL || !table_insert(tracer->scratch, &tracer->missing, atom)) {
        return;
    }
    if (is_culpable) {
        const ReasonId reason = reasons_ask_atom(tracer->reasons, atom);
        VEC_PUSH(arena, &tracer->foundation->missing, reason);
    } else {
        VEC_PUSH(arena, &tracer->foundation->absent, atom);
    }
}

/* Whether what it lacks is likely to be what the user forgot: it applies a requirement, or finds
 * that an atom has no instance at all. */
static bool blames_background(const Deduction *deduction) {
    const Cited *main = deduction_main_citation(deduction);
    return main == NULL || main->schema == NULL || schema_kind_is_requirement(main->schema->kind);
}

static void read_deduction(Tracer *tracer, const Deduction *deduction) {
    VEC_EACH (const Cited, cited, &deduction->cited) {
        read_statement(tracer, cited->statement);
        if (deduction->kind == DEDUCTION_SEARCH) {
            cone_add_statement(tracer->scratch, tracer->dependencies, cited->statement,
                               &tracer->cone);
        }
    }
    VEC_EACH (const Given, given, &deduction->givens.list) {
        table_insert(tracer->scratch,
                     given->role == GIVEN_RANGE ? &tracer->domains : &tracer->cited, given->atom);
        if (given->holds) {
            note_given(tracer, given->atom);
        } else {
            note_false(tracer, given->atom,
                       tracer->foundation->is_the_story || blames_background(deduction));
        }
    }
}

static void read_blockers(Tracer *tracer, const Ground *ground, const BlockerVec *blockers,
                          IdVec *reasons) {
    VEC_EACH (const Blocker, blocker, blockers) {
        VEC_EACH (const Evidence, evidence, &blocker->evidence) {
            if (ground_lit_of(ground, evidence->atom) == LIT_TRUE) {
                note_given(tracer, evidence->atom);
            }
        }
        if (blocker->obstacle == OBSTACLE_MISSING && reasons->count <= MOST_TRACED_REASONS &&
            !ids_contain(reasons->items, reasons->count, blocker->reason)) {
            VEC_PUSH(tracer->scratch, reasons, blocker->reason);
        }
        read_blockers(tracer, ground, &blocker->details, reasons);
    }
}

/* No fact gives it its values, so they are bounded by whatever its rule depends on. */
static bool compares_open_values(const Ground *ground, const Blocker *blocker) {
    const Literal *source = blocker->source;
    if (source == NULL || source->kind != LITERAL_COMPARISON) {
        return false;
    }
    bool is_open = term_find(source->comparison.left, 1U << TERM_VARIABLE) != NULL ||
                   term_find(source->comparison.chain.items[0].term, 1U << TERM_VARIABLE) != NULL;
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        is_open &= ground_lit_of(ground, evidence->atom) != LIT_TRUE;
    }
    return is_open;
}

static void read_miss(Tracer *tracer, const Ground *ground, const NearMiss *miss, IdVec *reasons) {
    read_statement(tracer, miss->statement);
    read_blockers(tracer, ground, &miss->blockers, reasons);
    if (compares_open_values(ground, miss->blockers.items) &&
        body_openness(tracer->dependencies, miss->statement) == OPENNESS_OPEN) {
        cone_add_statement(tracer->scratch, tracer->dependencies, miss->statement,
                           &tracer->compared);
    }
}

static void read_reasons(Tracer *tracer, const Ground *ground, const Reasons *reasons) {
    IdVec queue = {0};
    VEC_APPEND(tracer->scratch, &queue, tracer->foundation->missing.items,
               tracer->foundation->missing.count);
    for (uint32_t next = 0; next < queue.count; next++) {
        VEC_EACH (const NearMiss, miss, &reasons->list.items[queue.items[next]].misses) {
            read_miss(tracer, ground, miss, &queue);
        }
    }
    tracer->foundation->is_partial = queue.count > MOST_TRACED_REASONS;
    tracer->given.count = tracer->foundation->is_partial ? 0 : tracer->given.count;
}

static void read_absences(Tracer *tracer, const Step *step) {
    Reduct *reduct = tracer->world->reduct;
    const Clause *clause = reduct_origin(reduct, step->way)->clause;
    if (clause == NULL || tracer->reasons == NULL || tracer->missing.count >= MOST_TRACED_REASONS) {
        return;
    }
    const Symbol *bindings = reduct_bindings(reduct, step->way);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        const Pattern atom = conjunct->kind == CONJUNCT_ABSENT
                                 ? pattern_of_expr(reduct->symbols, conjunct->term, bindings)
                                 : NO_SYMBOL;
        if (atom != NO_SYMBOL && background_rules_out(tracer->background, atom)) {
            note_false(tracer, atom, tracer->foundation->is_the_story);
        }
    }
}

/* Breadth first, so that what is missing near the argument comes first. */
static Status trace_given(Tracer *tracer) {
    const Proofs *proofs = tracer->world->proofs;
    AtomCausesVec explained;
    TRY(world_explain(tracer->world, tracer->given.items, tracer->given.count, 1, &explained));
    IdVec open = {0};
    VEC_EACH (const AtomCauses, atom, &explained) {
        const StepId proof = atom->causes[0].proof;
        VEC_PUSH(tracer->scratch, &open, proof);
        if (table_has(&tracer->cited, atom->atom) && proofs->steps.items[proof].kind == STEP_RULE) {
            VEC_PUSH(tracer->world->arena, &tracer->foundation->derived, proof);
        }
    }
    for (uint32_t next = 0; next < open.count; next++) {
        const Step *step = &proofs->steps.items[open.items[next]];
        if (table_insert(tracer->scratch, &tracer->traced, step->atom)) {
            read_statement(tracer, step_statement(proofs, step));
            read_absences(tracer, step);
            VEC_APPEND(tracer->scratch, &open, step->premises, step->premise_count);
            for (uint32_t i = 0; table_has(&tracer->domains, step->atom) && i < step->premise_count;
                 i++) {
                table_insert(tracer->scratch, &tracer->domains,
                             proofs->steps.items[step->premises[i]].atom);
            }
        }
    }
    tracer->given.count = 0;
    return STATUS_OK;
}

static void read_cone(Tracer *tracer, const PredicateCone *cone) {
    VEC_EACH (const uint32_t, predicate, &cone->predicates) {
        const Ids statements = buckets_get(&tracer->dependencies->statements, *predicate);
        VEC_EACH (const uint32_t, index, &statements) {
            read_statement(tracer, &tracer->world->program->statements.items[*index]);
        }
    }
}

static void list_facts(Tracer *tracer) {
    const World *world = tracer->world;
    InputFactVec all = input_facts_of(tracer->scratch, world);
    VEC_EACH (InputFact, fact, &all) {
        const Signature predicate = symbol_signature(world->program->symbols, fact->atom);
        const bool is_bound = fact->rank == FACT_PARAMETER &&
                              cone_has(tracer->dependencies, &tracer->compared, predicate);
        fact->is_cited = table_has(&tracer->cited, fact->atom);
        fact->is_domain = is_bound || table_has(&tracer->domains, fact->atom);
        fact->is_traced = is_bound || table_has(&tracer->traced, fact->atom);
        if (fact->is_traced || cone_has(tracer->dependencies, &tracer->cone, predicate)) {
            read_statement(tracer, fact->statement);
            VEC_PUSH(world->arena, &tracer->foundation->facts, *fact);
        }
    }
    input_facts_sort(&tracer->foundation->facts);
}

Status foundation_find(World *world, const Dependencies *dependencies, const Deductions *deductions,
                       DeductionId last, Reasons *reasons, Foundation *foundation) {
    *foundation = (Foundation){0};
    Tracer tracer = {arena_new(world->arena),
                     world,
                     dependencies,
                     foundation,
                     .reasons = reasons,
                     .background = deductions->background};
    const IdVec used = deductions_used(tracer.scratch, deductions, last);
    foundation->is_the_story = used.count <= MOST_BRIEF_DEDUCTIONS &&
                               deductions->list.items[last].kind != DEDUCTION_SEARCH;
    VEC_EACH (const DeductionId, id, &used) {
        foundation->is_the_story &= deductions->list.items[*id].kind != DEDUCTION_COUNT;
    }
    for (uint32_t i = used.count; i-- > 0;) {
        read_deduction(&tracer, &deductions->list.items[used.items[i]]);
    }
    TRY(trace_given(&tracer));
    if (reasons != NULL) {
        tracer.reasons = NULL;
        TRY(reasons_find(reasons));
        read_reasons(&tracer, deductions->background->ground, reasons);
        TRY(trace_given(&tracer));
    }
    read_cone(&tracer, &tracer.cone);
    read_cone(&tracer, &tracer.compared);
    list_facts(&tracer);
    arena_free(tracer.scratch);
    return STATUS_OK;
}
