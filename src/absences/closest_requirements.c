/* Each requirement is read as a body that must not hold. The atoms give some of its variables their
 * values, and attempts find the rest, and what fails. */
#include "absences/closest_requirements.h"

#include "absences/anchors.h"
#include "absences/reasoner.h"
#include "ground/dependencies.h"
#include "reduct/compile/denial.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"

enum { MOST_LITERALS = 16, MOST_ANCHORS = 256 };

/* Against the closeness of an anchoring, for each literal that fails. */
enum { COST_OF_FAILURE = 2 };

typedef struct {
    const World *world;
    Reasoner *reasoner;
    AnchorAtomVec anchors;
    SymbolVec atoms; /* of the literals */
    Table readers;   /* from a predicate's index to that of the first constraint that needs it */
    ClosestRequirements *closest;
} Closeness;

static bool add_literal(Closeness *self, Pattern atom, bool holds) {
    Arena *scratch = self->reasoner->scratch;
    const Signature predicate = symbol_signature(self->reasoner->symbols, atom);
    if (!signatures_contain(&self->closest->predicates, predicate)) {
        VEC_PUSH(self->world->arena, &self->closest->predicates, predicate);
    }
    const uint32_t literal = self->atoms.count;
    VEC_PUSH(scratch, &self->atoms, atom);
    if (literal < MOST_LITERALS) {
        VEC_PUSH(scratch, &self->anchors, (AnchorAtom){atom, holds, literal, .is_own = true});
    }
    self->closest->is_partial |= literal >= MOST_LITERALS;
    return literal < MOST_LITERALS;
}

/* Breadth first through all the proofs at once, so that a limit leaves out what is furthest. The
 * background is in every model, so no requirement can be about that. */
static void find_anchors(Closeness *self, const AtomCausesVec *present, const SymbolVec *absent) {
    Arena *scratch = self->reasoner->scratch;
    const Step *steps = self->world->proofs->steps.items;
    IdVec proofs = {0}; /* by anchor */
    VEC_EACH (const AtomCauses, atom, present) {
        if (add_literal(self, atom->atom, true)) {
            VEC_PUSH(scratch, &proofs, atom->causes[0].proof);
        }
    }
    VEC_EACH (const Pattern, atom, absent) {
        if (add_literal(self, *atom, false)) {
            VEC_PUSH(scratch, &proofs, NO_ID);
        }
    }
    Table *seen = ARENA_ARRAY(scratch, Table, MOST_LITERALS);
    for (uint32_t next = 0; next < proofs.count; next++) {
        const uint32_t literal = self->anchors.items[next].literal;
        const StepId proof = proofs.items[next];
        for (uint32_t i = 0; proof != NO_ID && i < steps[proof].premise_count; i++) {
            const StepId premise = steps[proof].premises[i];
            if (steps[premise].is_open && proofs.count < MOST_ANCHORS &&
                table_insert(scratch, &seen[literal], steps[premise].atom)) {
                VEC_PUSH(scratch, &self->anchors,
                         (AnchorAtom){steps[premise].atom, true, literal, false});
                VEC_PUSH(scratch, &proofs, premise);
            }
        }
    }
}

/* `#false :- body.` and `not a :- body.` are constraints too. */
static bool is_constraint(const Statement *statement) {
    const Head *head = &statement->head;
    return statement->kind == STATEMENT_RULE &&
           (head->kind == HEAD_NONE ||
            (head->kind == HEAD_LITERAL && !literal_is_positive_atom(head->literal) &&
             statement_theory_head(statement) == NULL));
}

static uint32_t predicate_key(const Program *program, const Literal *literal) {
    const Predicate *predicate =
        program_predicate(program, atom_signature(program->symbols, literal->atom));
    return predicate != NULL ? (uint32_t)(predicate - program->predicates.items)
                             : program->predicates.count;
}

static void find_readers(Closeness *self) {
    const Program *program = self->world->program;
    VEC_EACH (const Statement, statement, &program->statements) {
        VEC_EACH (const Literal, literal, &statement->body) {
            if (is_constraint(statement) && literal_is_positive_atom(literal) &&
                !table_has(&self->readers, predicate_key(program, literal))) {
                table_put(self->reasoner->scratch, &self->readers, predicate_key(program, literal),
                          statement->index);
            }
        }
    }
}

/* False if the statement can take no part in forbidding. */
static bool classify(const Closeness *self, const Statement *statement, CloseRequirement *close) {
    const Program *program = self->world->program;
    const Head *head = &statement->head;
    *close = (CloseRequirement){CLOSE_CONSTRAINT, .miss.statement = statement};
    if (statement->kind != STATEMENT_RULE || statement_is_fact(statement) ||
        statement_phase(program, statement) == PHASE_NEVER) {
        return false;
    }
    if (head->kind == HEAD_AGGREGATE) {
        close->kind = CLOSE_BOUNDS;
        return head->aggregate->bounds.count > 0;
    }
    if (statement_derives_one_atom(statement)) {
        const uint32_t reader = table_get(&self->readers, predicate_key(program, head->literal));
        close->kind = CLOSE_RULE;
        close->reader = reader != NO_ID ? &program->statements.items[reader] : NULL;
    }
    return close->reader != NULL || is_constraint(statement);
}

static bool has_place_for_each(const Closeness *self, const Clause *clause) {
    const Symbols *symbols = self->reasoner->symbols;
    VEC_EACH (const Signature, predicate, &self->closest->predicates) {
        uint32_t count = 0;
        VEC_EACH (const Symbol, atom, &self->atoms) {
            count += signature_equal(symbol_signature(symbols, *atom), *predicate);
        }
        if (clause_places_for(self->reasoner->scratch, symbols, clause, *predicate) < count) {
            return false;
        }
    }
    return true;
}

static Attempts attempt(const Closeness *self, const Clause *clause, const Symbol *anchored) {
    Reasoner *reasoner = self->reasoner;
    Symbol *bindings = ARENA_COPY(reasoner->scratch, anchored, clause->slot_names.count + 1);
    Attempts attempts = {0};
    Time first, last;
    rules_lifetime(reasoner->rules, clause, &first, &last);
    for (Time step = last + 1; step-- > first;) {
        if (rules_step_fits(reasoner->rules, clause, step, anchored)) {
            rules_enter_step(reasoner->rules, clause, step, bindings);
            attempts_add(&reasoner->attempter, (Trial){clause, clause->body, .wants_failure = true},
                         bindings, reasoner->scratch, &attempts);
        }
    }
    self->closest->is_partial |= attempts.is_partial;
    return attempts;
}

/* Makes `close` an instance of this clause, if it has one that is closer. */
static void try_clause(const Closeness *self, const Clause *clause, CloseRequirement *close) {
    Reasoner *reasoner = self->reasoner;
    reasoner->matcher->now = UNBORN;
    const Anchoring anchoring =
        anchor_clause(reasoner->scratch, reasoner->matcher, clause, &self->anchors);
    /* Most rules that read one of the atoms have nothing to do with forbidding them. */
    const uint32_t reached = anchoring.anchors.count + (anchoring.near.atom != NO_SYMBOL);
    if (anchoring.closeness <= close->closeness ||
        (close->kind == CLOSE_RULE && reached < 2 && reached < self->atoms.count)) {
        return;
    }
    const Attempts attempts = attempt(self, clause, anchoring.bindings);
    if (attempts.groups.count == 0) {
        return;
    }
    const AttemptGroup *group = attempts.groups.items;
    const Instance instance = {
        reasoner, clause,
        ARENA_COPY(reasoner->arena, group->samples.items[0].bindings, clause->slot_names.count)};
    reasoner->matcher->now = instance_time(reasoner->program, clause, instance.bindings);
    SymbolVec atoms = {0};
    VEC_EACH (const AnchorAtom, anchor, &anchoring.anchors) {
        if (instance_has_atom(reasoner->scratch, reasoner->matcher, clause, instance.bindings,
                              anchor)) {
            VEC_PUSH(reasoner->arena, &atoms, anchor->atom);
        }
    }
    if (atoms.count > 0) {
        close->miss = (NearMiss){close->miss.statement, clause, .bindings = instance.bindings};
        add_body_blockers(&instance, clause->body, group, &close->miss.blockers);
        close->atoms = atoms;
        close->near = anchoring.near;
        close->closeness = anchoring.closeness;
    }
}

static void try_statement(const Closeness *self, CloseRequirement close) {
    ClauseVec clauses = {0};
    (close.kind == CLOSE_RULE ? compile_body : denial_compile)(&self->reasoner->rules->compiler,
                                                               close.miss.statement, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        self->closest->is_mentioned |=
            close.kind != CLOSE_BOUNDS && has_place_for_each(self, *clause);
        try_clause(self, *clause, &close);
    }
    if (close.closeness > 0) {
        VEC_PUSH(self->world->arena, &self->closest->list, close);
    }
}

static const Statement *first_dependent(Arena *scratch, const Program *program,
                                        Signature predicate) {
    const Dependencies *dependencies = program_dependencies(program);
    PredicateCone cone = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (is_constraint(statement) && statement_phase(program, statement) != PHASE_NEVER) {
            cone_add_statement(scratch, dependencies, statement, &cone);
            if (cone_has(dependencies, &cone, predicate)) {
                return statement;
            }
        }
    }
    return NULL;
}

static int64_t rank_of(const CloseRequirement *close) {
    return (int64_t)close->closeness - COST_OF_FAILURE * (int64_t)close->miss.blockers.count;
}

static int by_closeness(const void *left, const void *right) {
    const CloseRequirement *first = left, *second = right;
    return rank_of(first) != rank_of(second) ? COMPARE(rank_of(second), rank_of(first))
           : first->kind != second->kind
               ? COMPARE(first->kind, second->kind)
               : COMPARE(first->miss.statement->index, second->miss.statement->index);
}

ClosestRequirements closest_requirements(const World *world, const AtomCausesVec *present,
                                         const SymbolVec *absent) {
    ClosestRequirements closest = {.literal_count = present->count + absent->count};
    Reasoner *reasoner = reasoner_new(world->arena, world->reduct->rules);
    reasoner->scratch = arena_new(world->arena);
    Closeness self = {world, reasoner, .closest = &closest};
    const Time now = reasoner->matcher->now;
    guard_enter_stage(arena_guard(world->arena), "finding the closest constraints");
    find_anchors(&self, present, absent);
    find_readers(&self);
    VEC_EACH (const Statement, statement, &world->program->statements) {
        CloseRequirement close;
        if (classify(&self, statement, &close)) {
            try_statement(&self, close);
        }
    }
    VEC_SORT(&closest.list, by_closeness);
    if (!closest.is_mentioned && closest.literal_count == 1) {
        closest.dependent =
            first_dependent(reasoner->scratch, world->program, closest.predicates.items[0]);
    }
    reasoner->matcher->now = now;
    arena_free(reasoner->scratch);
    return closest;
}
