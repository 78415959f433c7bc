#include "problem/universe.h"

#include "problem/grounded.h"
#include "reduct/compile/denial.h"
#include "reduct/match/tally.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"
#include "syntax/walk.h"

enum { STEPS_GROUNDED = 3 };

static Universe *universe_new(Arena *arena, const Program *program, Atoms *atoms, uint32_t count) {
    Universe *universe =
        ARENA_MAKE(arena, Universe, arena, program, program->symbols, compiler_new(arena, program),
                   matcher_new(arena, atoms), .atom_count = count);
    universe->matcher->is_lenient = true;
    return universe;
}

Universe *universe_of_world(Arena *arena, const World *world) {
    const Rules *rules = world->reduct->rules;
    Universe *universe =
        universe_new(arena, world->program, rules->matcher->atoms, world->model->atoms.count);
    universe->horizon = rules->horizon;
    return universe;
}

Universe *universe_of_background(Problem *problem, Arena *arena, const Background *background) {
    const Aspif *aspif = &background->ground->aspif;
    Universe *universe = universe_new(arena, background->program, background->matcher->atoms,
                                      aspif->facts.count + aspif->atom_count);
    universe->dependencies = program_dependencies(problem->program);
    universe->horizon = problem->calls > 0 ? problem->calls - 1 : 0;
    return universe;
}

Universe *universe_for_edited(Arena *arena, const Universe *universe, const Program *edited) {
    Universe *copy = universe_new(arena, edited, universe->matcher->atoms, universe->atom_count);
    copy->dependencies = universe->dependencies != NULL ? program_dependencies(edited) : NULL;
    copy->horizon = universe->horizon;
    return copy;
}

/* Moves the statements that derive nothing, or are left out, to a part that is never grounded. */
static SolveRequest shelving(Arena *arena, const Program *program, const Table *left_out) {
    Edits removals = {0};
    Text shelf = text_new(arena);
    text_put(&shelf, "#program __causaldbg_shelved.\n");
    VEC_EACH (const Statement, statement, &program->statements) {
        const bool is_kept =
            statement->head.kind != HEAD_NONE
                ? left_out == NULL || !table_has(left_out, statement->index)
                : statement->kind == STATEMENT_SHOW ||
                      (statement->kind == STATEMENT_OTHER && statement->body.count == 0);
        if (!is_kept) {
            edits_add(arena, &removals, statement->span, "");
            plain_write_span(&shelf, program->sources, statement->span);
            text_put_char(&shelf, '\n');
        }
    }
    return (SolveRequest){plain_program(arena, program, &removals), text_slice(&shelf),
                          .is_finite = true};
}

/* The heading of a ground program may come before clingo's errors; what follows it does not. */
static bool stop_after_heading(void *has_heading, Slice bytes) {
    for (size_t i = 0; i < bytes.length; i++) {
        if (*(bool *)has_heading) {
            return false;
        }
        *(bool *)has_heading = bytes.bytes[i] == '\n';
    }
    return true;
}

static bool reads_incomplete(const Universe *universe, const Statement *statement) {
    Uses uses = {.arena = arena_new(universe->arena), .program = universe->program};
    find_uses(&uses, statement);
    bool reads = false;
    VEC_EACH (const PredicateUse, use, &uses.list) {
        reads |= use->kind != USE_HEAD && table_has(&universe->incomplete, use->predicate);
    }
    arena_free(uses.arena);
    return reads;
}

static void mark_incomplete(Universe *universe, uint32_t predicate, Arena *scratch, IdVec *marked) {
    if (table_insert(universe->arena, &universe->incomplete, predicate)) {
        VEC_PUSH(scratch, marked, predicate);
    }
}

static void find_incomplete(Universe *universe, const Table *left_out, Arena *scratch) {
    Uses heads = {scratch, .program = universe->program};
    IdVec marked = {0};
    VEC_EACH (const Statement, statement, &universe->program->statements) {
        if (table_has(left_out, statement->index)) {
            find_heads(&heads, statement);
            VEC_EACH (const PredicateUse, head, &heads.list) {
                mark_incomplete(universe, head->predicate, scratch, &marked);
            }
        }
    }
    const Buckets *needs = &universe->dependencies->needs;
    Buckets readers = buckets_new(scratch, needs->key_count);
    while (buckets_filling(scratch, &readers)) {
        for (uint32_t reader = 0; reader < needs->key_count; reader++) {
            const Ids needed = buckets_get(needs, reader);
            VEC_EACH (const uint32_t, predicate, &needed) {
                buckets_add(&readers, *predicate, reader);
            }
        }
    }
    for (uint32_t next = 0; next < marked.count; next++) {
        const Ids others = buckets_get(&readers, marked.items[next]);
        VEC_EACH (const uint32_t, reader, &others) {
            mark_incomplete(universe, *reader, scratch, &marked);
        }
    }
}

Universe *universe_of_atoms(Problem *problem, Arena *arena, const Model *possible) {
    const Program *program = problem->program;
    Universe *universe = universe_new(arena, program, atoms_new(arena, program->symbols, possible),
                                      possible->atoms.count);
    universe->dependencies = program_dependencies(problem->program);
    return universe;
}

static Universe *universe_of_aspif(Arena *arena, Problem *problem, Aspif *aspif, Arena *scratch) {
    Model possible = {.atoms = aspif->facts};
    VEC_EACH (const Symbol, atom, &aspif->symbols) {
        if (*atom != NO_SYMBOL) {
            VEC_PUSH(scratch, &possible.atoms, *atom);
        }
    }
    return universe_of_atoms(problem, arena, &possible);
}

Status universe_ground(Problem *problem, Arena *arena, UniverseRequest request,
                       Universe **universe) {
    const Program *program = problem->program;
    Arena *scratch = arena_new(arena);
    const Time horizon = !program->is_incremental ? 0
                         : problem->calls > 0     ? problem->calls - 1
                                                  : STEPS_GROUNDED;
    AspifReader reader = aspif_reader_new(scratch, program->symbols, horizon + 1);
    reader.most_bytes = request.most_bytes > 0 ? request.most_bytes : UINT64_MAX;
    Text error = text_new(scratch);
    Diagnostics withheld = diagnostics_withheld(&error);
    SolveRequest run = shelving(scratch, program, request.left_out);
    run.diagnostics = &withheld;
    run.deadline = request.deadline;
    Solution nothing = {0};
    const Status status = ground_into(&reader, problem->solver, scratch, run, &nothing);
    *universe = NULL;
    if (status == STATUS_OK && reader.state == ASPIF_DONE) {
        *universe = universe_of_aspif(arena, problem, &reader.aspif, scratch);
        (*universe)->horizon = horizon;
        if (request.left_out != NULL && request.left_out->count > 0) {
            find_incomplete(*universe, request.left_out, scratch);
        }
    } else if (status != STATUS_OK && status != STATUS_LIMIT) {
        if (status != STATUS_SOLVER_FAILED) { /* the program as written has it at its own place */
            bool has_heading = false;
            run = (SolveRequest){
                .is_finite = true, .on_ground = stop_after_heading, .reader = &has_heading};
            TRY(solver_run(problem->solver, scratch, &run, &nothing));
        }
        return FAIL(problem->diagnostics, status, NOWHERE, "%s", text_string(&error));
    }
    arena_free(scratch);
    return STATUS_OK;
}

bool universe_covers(const Universe *universe, const Statement *statement) {
    return statement_phase(universe->program, statement) != PHASE_NEVER &&
           (universe->incomplete.count == 0 || !reads_incomplete(universe, statement));
}

static bool settles_all(const Universe *universe, const Conjunction *conjunction) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if (!universe_settles(universe, conjunct)) {
            return false;
        }
    }
    return true;
}

bool universe_settles(const Universe *universe, const Conjunct *conjunct) {
    if (universe->dependencies == NULL) {
        return true;
    }
    if (conjunct->kind == CONJUNCT_AGGREGATE) {
        bool is_settled = true;
        VEC_EACH (const Member, member, &conjunct->collection->members) {
            is_settled &= settles_all(universe, member->condition);
            VEC_EACH (Conjunction *const, consequent, &member->consequents) {
                is_settled &= settles_all(universe, *consequent);
            }
        }
        return is_settled;
    }
    if (conjunct->kind == CONJUNCT_CALL || conjunct->kind == CONJUNCT_THEORY) {
        return false;
    }
    const bool is_atom = conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT ||
                         conjunct->kind == CONJUNCT_PRESENT;
    Signature signature;
    return !is_atom || !expr_signature(universe->symbols, conjunct->term, &signature) ||
           predicate_openness(universe->dependencies, signature) == OPENNESS_SETTLED;
}

void universe_allow(Universe *universe, uint64_t work) {
    Matcher *matcher = universe->matcher;
    if (matcher_is_spent(matcher)) {
        tallies_forget(matcher->tallies);
    }
    matcher->work = 0;
    matcher->most_work = work;
}

void universe_compile_tuple(Universe *universe, const Statement *statement, const Element *element,
                            ClauseVec *clauses) {
    Arena *arena = universe->arena;
    const Term *tuple = ARENA_MAKE(arena, Term, TERM_FUNCTION, .symbol = NAME_OF_TUPLES,
                                   element->tuple.count, element->tuple.items, element->span);
    const Literal head = {LITERAL_ATOM, .span = element->span, .atom = tuple};
    Statement *rule = statement_extended(arena, statement, element->condition);
    rule->head = (Head){HEAD_LITERAL, .literal = ARENA_COPY(arena, &head, 1)};
    compile_derivations(&universe->compiler, rule, clauses);
}

ClauseVec universe_clauses(Universe *universe, const Statement *statement) {
    ClauseVec clauses = {0};
    if (statement->head.kind == HEAD_NONE && statement->head.tuples.count > 0) {
        VEC_EACH (const Element, element, &statement->head.tuples) {
            universe_compile_tuple(universe, statement, element, &clauses);
        }
    } else if (statement_derives_one_atom(statement)) {
        compile_derivations(&universe->compiler, statement, &clauses);
    } else if (statement->kind == STATEMENT_RULE || statement->body.count > 0) {
        denial_compile(&universe->compiler, statement, &clauses);
    }
    return clauses;
}

/* A denial has the rule's own body first. */
bool conjunct_is_of_head(const Universe *universe, const Clause *clause, const Conjunct *conjunct) {
    const Statement *written = &universe->program->statements.items[clause->statement->index];
    return clause->kind == CLAUSE_BODY && conjunct->source != NULL &&
           conjunct->source >= clause->statement->body.items + written->body.count;
}

Conjunction *universe_join(const Universe *universe, const Conjunction *whole,
                           ConjunctTest *omits) {
    Conjunction *join = ARENA_NEW(universe->arena, Conjunction);
    VEC_EACH (const Conjunct, conjunct, &whole->conjuncts) {
        if ((conjunct->kind == CONJUNCT_ATOM || universe_settles(universe, conjunct)) &&
            (omits == NULL || !omits(conjunct))) {
            VEC_PUSH(universe->arena, &join->conjuncts, *conjunct);
        }
    }
    conjunction_find_slots(universe->arena, join);
    return join;
}

Conjunction *universe_member_join(const Universe *universe, const Clause *clause,
                                  const Conjunct *aggregate, const Member *member) {
    const Element *element = member->source;
    const Literal *offered = !conjunct_is_of_head(universe, clause, aggregate) ? NULL
                             : element->literal != NULL                        ? element->literal
                                                        : element->condition.items;
    Conjunction condition = {0};
    VEC_EACH (const Conjunct, conjunct, &member->condition->conjuncts) {
        Conjunct kept = *conjunct;
        if (offered != NULL && kept.source == offered && kept.kind == CONJUNCT_ATOM) {
            kept.kind = CONJUNCT_DEFINED;
        }
        VEC_PUSH(universe->arena, &condition.conjuncts, kept);
    }
    return universe_join(universe, &condition, NULL);
}

/* As much of one as schedule.h reads. */
static Rules schedule_of(const Universe *universe) {
    return (Rules){
        .compiler = universe->compiler, .matcher = universe->matcher, .horizon = universe->horizon};
}

Instances instances_begin(const Universe *universe, const Clause *clause, ConjunctTest *omits) {
    Conjunction body = {0};
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (!conjunct_is_of_head(universe, clause, conjunct)) {
            VEC_PUSH(universe->arena, &body.conjuncts, *conjunct);
        }
    }
    Instances instances = {.bindings =
                               ARENA_ARRAY(universe->arena, Symbol, clause->slot_names.count),
                           .join = universe_join(universe, &body, omits),
                           .universe = universe,
                           .clause = clause};
    const Rules schedule = schedule_of(universe);
    rules_lifetime(&schedule, clause, &instances.step, &instances.last_step);
    return instances;
}

static void begin_match(Instances *instances, Time step) {
    const Rules schedule = schedule_of(instances->universe);
    rules_enter_step(&schedule, instances->clause, step, instances->bindings);
    instances->match = match_begin(schedule.matcher, instances->join, instances->bindings);
    instances->is_matching = true;
}

bool instances_next(Instances *instances) {
    const Matcher *matcher = instances->universe->matcher;
    while (!matcher_is_spent(matcher) &&
           (instances->is_matching || instances->step <= instances->last_step)) {
        if (!instances->is_matching) {
            begin_match(instances, instances->step++);
        }
        instances->is_matching = match_next(&instances->match);
        if (instances->is_matching && !matcher_is_spent(matcher)) {
            return true;
        }
    }
    instances_stop(instances);
    return false;
}

void instances_stop(Instances *instances) {
    if (instances->is_matching) {
        match_stop(&instances->match);
    }
    instances->is_matching = false;
}

bool instances_sample(Instances *instances, Sample *sample) {
    instances_stop(instances);
    const uint32_t steps = instances->last_step + 1 - instances->step;
    if (steps == 0) {
        return false;
    }
    sample->weight = steps;
    begin_match(instances, instances->step + hash_id(++sample->seed) % steps);
    return match_sample(&instances->match, sample);
}
