#include "absences/rejection.h"

#include "absences/reasoner.h"
#include "base/symbol_scan.h"
#include "problem/own_models.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/load/shown_terms.h"

const char *divergence_name(DivergenceKind kind) {
    static const char *const NAMES[] = {[DIVERGENCE_LACKING] = "lacking",
                                        [DIVERGENCE_UNLISTED] = "unlisted",
                                        [DIVERGENCE_BROKEN] = "broken",
                                        [DIVERGENCE_OPAQUE] = "opaque"};
    return NAMES[kind];
}

static Pattern atom_of_printed(const World *world, Symbol listed) {
    const Program *program = world->program;
    const Term *atom =
        shown_term_atom(world->arena, program, &(Term){TERM_SYMBOL, .symbol = listed});
    const Query query = query_of_pattern(world->reduct->rules, atom);
    const Clause *clause = query.clauses.items[0];
    return pattern_of_expr(program->symbols, clause->head,
                           ARENA_ARRAY(world->arena, Symbol, clause->slot_names.count));
}

/* The atom that stands for what is listed: itself, unless only a #show can print it. */
static Pattern atom_of_listed(const World *world, const Rejection *rejection) {
    const Symbol listed = rejection->listed;
    const bool is_whole = rejection->given != NULL && rejection->given->target.listed == LISTS_ALL;
    const Program *program = world->program;
    const Predicate *own =
        symbol_is_atom(program->symbols, listed)
            ? program_predicate(program, symbol_signature(program->symbols, listed))
            : NULL;
    if (program->shown_terms.count == 0 || is_whole || listed_is_hidden_atom(program, listed) ||
        (own != NULL && !own->is_shown_term && program_shows(program, own->signature))) {
        return listed;
    }
    return atom_of_printed(world, listed);
}

/* A difference may make a requirement break, but never the reverse. So of the two at one time, and
 * of those without a time, the difference comes first. */
static void find_first(Rejection *rejection) {
    const Candidate *candidate = &rejection->candidate;
    const SymbolVec *const lists[] = {
        [DIVERGENCE_LACKING] = &candidate->lacking, [DIVERGENCE_UNLISTED] = &candidate->unlisted};
    Moment first = {INT64_MAX, 0};
    rejection->kind = DIVERGENCE_OPAQUE;
    for (DivergenceKind kind = 0; kind < COUNT_OF(lists); kind++) {
        VEC_EACH (const Symbol, listed, lists[kind]) {
            const Moment moment = moment_of(candidate->world->program, *listed);
            if (moment.time < first.time ||
                (moment.time == first.time && moment.level < first.level)) {
                first = moment;
                rejection->kind = kind;
                rejection->listed = *listed;
            }
        }
    }
    if (candidate->broken.count > 0) {
        const int64_t time = candidate->broken.items[0].first.moment.time;
        if (rejection->kind == DIVERGENCE_OPAQUE || (time != NO_TIME && time < first.time)) {
            rejection->kind = DIVERGENCE_BROKEN;
            rejection->listed = NO_SYMBOL;
            first.time = time;
        }
    }
    const uint64_t all =
        candidate->broken_count + candidate->lacking.count + candidate->unlisted.count;
    rejection->time = all > 0 ? first.time : NO_TIME;
    rejection->later = all - (all > 0);
}

static void add_missing(Rejection *rejection, Pattern atom) {
    const ReasonId reason = reasons_ask_atom(rejection->reasons, atom);
    if (!ids_contain(rejection->missing.items, rejection->missing.count, reason)) {
        VEC_PUSH(rejection->reasons->world->arena, &rejection->missing, reason);
    }
}

static void add_present(Arena *arena, SymbolVec *present, Symbol atom) {
    if (!ids_contain(present->items, present->count, atom)) {
        VEC_PUSH(arena, present, atom);
    }
}

/* `{ … } = 1` for `{ … } != 1`, and `1 { … } 2` for `not 1 { … } 2`. */
static const Collection *opposite_of(const Reasoner *reasoner, const Collection *collection) {
    Collection *opposite = ARENA_COPY(reasoner->arena, collection, 1);
    opposite->id = reasoner->rules->compiler.collection_count++;
    opposite->sign =
        collection->sign == SIGN_NOT || collection->limits.count == 1 ? SIGN_NONE : SIGN_NOT;
    if (collection->sign != SIGN_NOT && collection->limits.count == 1) {
        opposite->limits.items = ARENA_COPY(reasoner->arena, collection->limits.items, 1);
        opposite->limits.items->relation = relation_negated(collection->limits.items->relation);
    }
    return opposite;
}

/* The literal holds, so its opposite fails: the reasons can say by what values, and what is
 * missing. */
static void add_aggregate(Rejection *rejection, const Instance *instance, Conjunct conjunct,
                          SymbolVec *present) {
    Arena *arena = instance->reasoner->arena;
    const Collection *opposite = conjunct.collection =
        opposite_of(instance->reasoner, conjunct.collection);
    Blocker blocker = {
        .reason = NO_ID, .source = conjunct.source, .literal = conjunct_text(instance, &conjunct)};
    describe_collection(instance, opposite, &blocker);
    VEC_EACH (const Evidence, evidence, &blocker.evidence) {
        add_present(arena, present, evidence->atom);
    }
    VEC_EACH (const Blocker, detail, &blocker.details) {
        if (detail->obstacle == OBSTACLE_MISSING) {
            add_missing(rejection, detail->atom);
        }
    }
    VEC_PUSH(arena, &rejection->aggregates, blocker);
}

static void read_instance(Rejection *rejection, const BrokenInstance *broken, SymbolVec *present) {
    Reasoner *reasoner = rejection->reasons->reasoner;
    const Instance instance = {reasoner, broken->denial, broken->bindings};
    VEC_EACH (const Conjunct, conjunct, &broken->denial->body->conjuncts) {
        reasoner->matcher->now = instance_time(reasoner->program, broken->denial, broken->bindings);
        if (conjunct->kind == CONJUNCT_AGGREGATE && !conjunct->collection->is_conditional) {
            add_aggregate(rejection, &instance, *conjunct, present);
        } else if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_PRESENT ||
                   conjunct->kind == CONJUNCT_ABSENT) {
            const Pattern atom =
                pattern_of_expr(reasoner->symbols, conjunct->term, broken->bindings);
            const Symbol match = pattern_first_match(reasoner->matcher, atom, UNBORN);
            if (match == NO_SYMBOL) {
                add_missing(rejection, atom);
            } else { /* also under `not`, if a later step defines it */
                add_present(reasoner->arena, present, match);
            }
        }
    }
}

/* It only gives an instance its range, unless there is nothing else to blame. */
static void drop_background(const Rejection *rejection, SymbolVec *present) {
    const Program *program = rejection->candidate.world->program;
    uint32_t kept = 0;
    VEC_EACH (const Symbol, atom, present) {
        if (predicate_openness(program_dependencies(program),
                               symbol_signature(program->symbols, *atom)) == OPENNESS_OPEN) {
            present->items[kept++] = *atom;
        }
    }
    present->count = kept + rejection->missing.count > 0 ? kept : present->count;
}

static Status explain_first(Rejection *rejection) {
    World *world = rejection->candidate.world;
    rejection->reasons = reasons_new(world);
    SymbolVec present = {0};
    if (rejection->kind == DIVERGENCE_BROKEN) {
        read_instance(rejection, &rejection->candidate.broken.items[0].first, &present);
    } else if (rejection->kind != DIVERGENCE_OPAQUE) {
        /* A printed term may look like an atom that is false. */
        const Pattern atom =
            rejection->kind == DIVERGENCE_UNLISTED && !world_holds(world, rejection->listed)
                ? atom_of_printed(world, rejection->listed)
                : atom_of_listed(world, rejection);
        const Symbol match = pattern_first_match(world->reduct->matcher, atom, UNBORN);
        if (match != NO_SYMBOL) {
            add_present(world->arena, &present, match);
        } else {
            add_missing(rejection, atom);
        }
    }
    drop_background(rejection, &present);
    AtomCausesVec explained;
    TRY(world_explain(world, present.items, present.count, 1, &explained));
    VEC_EACH (const AtomCauses, atom, &explained) {
        VEC_PUSH(world->arena, &rejection->proofs, atom->causes[0].proof);
    }
    return reasons_find(rejection->reasons);
}

Status rejection_explain(Rejection *rejection) {
    find_first(rejection);
    return explain_first(rejection);
}

static Status require_no_model(Problem *problem, GivenModel *given) {
    TRY(given_model_complete(problem, given));
    if (given->model == NULL) {
        return STATUS_OK;
    }
    return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, (Location){.file = given->file},
                "this is a stable model of the program%s%s", problem_scope_words(problem),
                given->model->costs.count > 0
                    ? "\nIf clingo prefers another, run `causaldbg cost` with this --model."
                    : "");
}

Status rejection_find(Problem *problem, Rejection *rejection) {
    if (problem->program->shown_terms.count > 0 && !problem->request.is_model_whole) {
        problem_derive_shown_terms(problem);
    }
    GivenModel *given = ARENA_NEW(problem->arena, GivenModel);
    *rejection = (Rejection){.given = given};
    const Candidate *candidate = &rejection->candidate;
    TRY(given_model_read(problem, given));
    VEC_EACH (const Symbol, listed, &given->answer.listed) {
        given->is_exact |=
            shown_terms_include(problem->program, &(Term){TERM_SYMBOL, .symbol = *listed});
    }
    /* Its candidates say nothing of its models. */
    const bool is_fragile = program_fragile_statement(problem->program) != NULL;
    if (is_fragile) {
        TRY(require_no_model(problem, given));
    }
    TRY(given_model_candidate(problem, given, &rejection->candidate));
    find_first(rejection);
    /* No candidate has these atoms, or the only one breaks a requirement. */
    const bool is_settled = (candidate->is_refuted && given->target.listed == LISTS_SHOWN) ||
                            (rejection->kind == DIVERGENCE_BROKEN && candidate->is_only);
    if (!is_fragile && (!is_settled || problem->is_held)) {
        TRY(require_no_model(problem, given));
    }
    return explain_first(rejection);
}
