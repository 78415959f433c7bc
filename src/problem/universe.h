/* The atoms that can be true, and the instances that statements have over them. Without solving,
 * this says what clingo makes of a rule in this very program.
 *
 *     Instances instances = instances_begin(universe, clause, NULL);
 *     while (instances_next(&instances)) { ... read instances.bindings ... }
 */
#ifndef PROBLEM_UNIVERSE_H
#define PROBLEM_UNIVERSE_H

#include "ground/background.h"
#include "ground/dependencies.h"
#include "problem/problem.h"
#include "problem/world.h"
#include "reduct/rules.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Symbols *symbols;
    Compiler compiler;
    Matcher *matcher;                 /* lenient */
    const Dependencies *dependencies; /* NULL in a model, where every atom is settled */
    Table incomplete;                 /* the predicates that rest on a rule that was left out */
    Time horizon;                     /* of an incremental program */
    uint32_t atom_count;
} Universe;

typedef struct {
    const Table *left_out; /* indexes of rules not to ground; may be NULL */
    double deadline;       /* on guard_clock, if earlier than the user's; else 0 */
    uint64_t most_bytes;   /* of aspif; 0 for any */
} UniverseRequest;

/* One run of the grounder, on the statements that derive atoms; the others are only checked for
 * safety. An incremental program gets a few steps, unless its horizon is known. The caller must
 * leave out a runaway. `*universe` is NULL if a limit is passed, which is not reported. */
Status universe_ground(Problem *problem, Arena *arena, UniverseRequest request,
                       Universe **universe);

/* Only the atoms that are true. */
Universe *universe_of_world(Arena *arena, const World *world);

/* These atoms, which must be all that are possible. */
Universe *universe_of_atoms(Problem *problem, Arena *arena, const Model *possible);

/* The atoms that a grounding found possible. */
Universe *universe_of_background(Problem *problem, Arena *arena, const Background *background);

/* The same atoms, for the statements of a program that edits have made of its own. */
Universe *universe_for_edited(Arena *arena, const Universe *universe, const Program *edited);

/* Whether it is grounded, and all that it reads is known. */
bool universe_covers(const Universe *universe, const Statement *statement);

/* Whether the predicate of an atom, or all that an aggregate reads, is the same in every model. */
bool universe_settles(const Universe *universe, const Conjunct *conjunct);

/* Every join from here on ends early after this many candidates; see matcher_is_spent. */
void universe_allow(Universe *universe, uint64_t work);

/* Clauses that have all of a statement's instances, and all of its elements as members. The head of
 * a rule's clause is its atom; that of an objective's is the tuple of one element. */
ClauseVec universe_clauses(Universe *universe, const Statement *statement);

/* Clauses whose heads are the tuple, where the body of the statement and the condition hold. */
void universe_compile_tuple(Universe *universe, const Statement *statement, const Element *element,
                            ClauseVec *clauses);

/* Whether the conjunct stands for the head of a choice, a disjunction or `not a :- b.` */
bool conjunct_is_of_head(const Universe *universe, const Clause *clause, const Conjunct *conjunct);

typedef bool ConjunctTest(const Conjunct *conjunct);

static inline bool conjunct_is_aggregate(const Conjunct *conjunct) {
    return conjunct->kind == CONJUNCT_AGGREGATE;
}

/* What grounding joins: no negation or aggregate that is open, and none that `omits`. */
Conjunction *universe_join(const Universe *universe, const Conjunction *whole, ConjunctTest *omits);

/* The same for a member of an aggregate of the clause. A head does not need the atom that it
 * offers, which may not have been grounded. */
Conjunction *universe_member_join(const Universe *universe, const Clause *clause,
                                  const Conjunct *aggregate, const Member *member);

typedef struct {
    Symbol *bindings;
    Conjunction *join;
    Match match;

    const Universe *universe; /* private, like the fields that follow */
    const Clause *clause;
    Time step, last_step;
    bool is_matching;
} Instances;

/* `omits` may be NULL. */
Instances instances_begin(const Universe *universe, const Clause *clause, ConjunctTest *omits);
bool instances_next(Instances *instances);
void instances_stop(Instances *instances);

/* In place of instances_next: see match_sample. The bindings last until the next call. */
bool instances_sample(Instances *instances, Sample *sample);

#endif
