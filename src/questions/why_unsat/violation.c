#include "questions/why_unsat/violation.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "reduct/compile/clause_text.h"
#include "reduct/match/tally.h"
#include "reduct/reduct.h"
#include "reduct/terms/arithmetic.h"

/* Of the false atoms that could have counted towards one aggregate. */
enum { MOST_CANDIDATES = 20 };

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Reasons *reasons;
    Matcher *matcher;
    Violation *violation;
    Table seen;  /* the true atoms so far, and the false ones that need no reason */
    Table asked; /* the reasons so far */
    const Clause *clause;
    Symbol *bindings;
} Examination;

static void add_present(Examination *exam, Symbol atom) {
    if (atom != NO_SYMBOL && table_insert(exam->arena, &exam->seen, atom)) {
        VEC_PUSH(exam->arena, &exam->violation->present, atom);
    }
}

static void add_missing(Examination *exam, const Expr *atom) {
    if (table_has(&exam->seen, expr_evaluate(exam->symbols, atom, exam->bindings))) {
        return;
    }
    const ReasonId reason = reasons_ask_expr(exam->reasons, atom, exam->bindings);
    if (table_insert(exam->arena, &exam->asked, reason)) {
        VEC_PUSH(exam->arena, &exam->violation->missing, reason);
    }
}

static void add_literal(Examination *exam, const Conjunct *conjunct) {
    if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_PRESENT) {
        add_present(exam, expr_evaluate(exam->symbols, conjunct->term, exam->bindings));
    } else if (conjunct->kind == CONJUNCT_ABSENT) {
        add_missing(exam, conjunct->term);
    }
}

static void bind_locals(Examination *exam, const Member *member, const Symbol *values) {
    for (uint32_t i = 0; i < member->local_slots.count; i++) {
        exam->bindings[member->local_slots.items[i]] = values != NULL ? values[i] : NO_SYMBOL;
    }
}

/* In bare braces, the literal that is counted; the condition after it only gives its range. */
static const Literal *counted_literal(const Collection *collection, const Conjunction *element) {
    const bool is_set = !collection->is_conditional && collection->function == AGGREGATE_SET;
    VEC_EACH (const Conjunct, conjunct, &element->conjuncts) {
        if (is_set && conjunct->source != NULL) {
            return conjunct->source;
        }
    }
    return NULL;
}

static void add_witness(Examination *exam, const Tally *tally, const Witness *witness) {
    const Collection *collection = tally->collection;
    const Member *member = &collection->members.items[witness->member];
    const Conjunction *element = collection->is_conditional
                                     ? member->consequents.items[witness->consequent]
                                     : member->condition;
    const Literal *counted = counted_literal(collection, element);
    bind_locals(exam, member, witness_atoms(tally, witness) + witness->atom_count);
    VEC_EACH (const Conjunct, conjunct, &element->conjuncts) {
        if (counted == NULL || conjunct->source == counted) {
            add_literal(exam, conjunct);
        }
    }
    bind_locals(exam, member, NULL);
}

/* The conjunction with only the conjunct `one`, or else with all but that. */
static Conjunction *part_of(Arena *arena, const Conjunction *whole, const Conjunct *one,
                            bool only) {
    Conjunction *part = ARENA_NEW(arena, Conjunction);
    part->slots = whole->slots;
    VEC_EACH (const Conjunct, conjunct, &whole->conjuncts) {
        if ((conjunct == one) == only) {
            VEC_PUSH(arena, &part->conjuncts, *conjunct);
        }
    }
    return part;
}

static bool has_match(Examination *exam, Conjunction *conjunction) {
    Match match = match_begin(exam->matcher, conjunction, exam->bindings);
    const bool found = match_next(&match);
    if (found) {
        match_stop(&match);
    }
    return found;
}

static bool is_missing(Examination *exam, const Conjunction *element, const Conjunct *atom) {
    Arena *arena = exam->arena;
    return atom->kind == CONJUNCT_ATOM && !has_match(exam, part_of(arena, element, atom, true));
}

/* The false atoms that alone keep an instance of the element from holding. Failing that, the first
 * of its atoms that nothing matches. */
static void add_candidates(Examination *exam, const Collection *collection,
                           const Conjunction *element) {
    const Literal *counted = counted_literal(collection, element);
    const IdVec *missing = &exam->violation->missing;
    const uint32_t before = missing->count;
    VEC_EACH (const Conjunct, atom, &element->conjuncts) {
        if (atom->kind != CONJUNCT_ATOM || (counted != NULL && atom->source != counted)) {
            continue;
        }
        Conjunction *others = part_of(exam->arena, element, atom, false);
        Match match = match_begin(exam->matcher, others, exam->bindings);
        while (match_next(&match)) {
            if (missing->count < before + MOST_CANDIDATES && is_missing(exam, element, atom)) {
                add_missing(exam, atom->term);
            }
        }
    }
    VEC_EACH (const Conjunct, atom, &element->conjuncts) {
        if (missing->count == before && is_missing(exam, element, atom)) {
            add_missing(exam, atom->term);
        }
    }
}

/* Whether more tuples would take the aggregate towards making its literal false. */
static bool falls_short(const Examination *exam, const Tally *tally) {
    const Collection *collection = tally->collection;
    const int direction = collection->function == AGGREGATE_MIN ? -1 : 1;
    VEC_EACH (const Limit, limit, &collection->limits) {
        const Symbol bound = expr_evaluate(exam->symbols, limit->term, exam->bindings);
        const int order = symbol_compare(exam->symbols, tally->value, bound);
        if (order * direction < 0 &&
            relation_admits(limit->relation, order) == (collection->sign != SIGN_NOT)) {
            return true;
        }
    }
    return tally->tuples.count == 0;
}

static const char *value_words(const Examination *exam, const Tally *tally) {
    static const char *const NOUNS[] = {
        [AGGREGATE_SET] = "count",    [AGGREGATE_COUNT] = "count", [AGGREGATE_SUM] = "sum",
        [AGGREGATE_SUM_PLUS] = "sum", [AGGREGATE_MIN] = "minimum", [AGGREGATE_MAX] = "maximum",
    };
    return string_format(exam->arena, "the %s is %s", NOUNS[tally->collection->function],
                         symbol_spelling(exam->arena, exam->symbols, tally->value));
}

static void add_collection(Examination *exam, const Collection *collection) {
    const Tally *tally = tally_of(exam->matcher, collection, exam->bindings);
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        add_witness(exam, tally, &tally->witnesses.items[tuple->first_witness]);
    }
    if (!collection->is_conditional) {
        VEC_PUSH(exam->arena, &exam->violation->remarks, value_words(exam, tally));
    }
    if (collection->is_conditional ? tally->tuples.count == 0 : falls_short(exam, tally)) {
        VEC_EACH (const Member, member, &collection->members) {
            add_candidates(exam, collection, member->condition);
        }
    }
}

static void add_conjuncts(Examination *exam, uint32_t first) {
    const ConjunctVec *conjuncts = &exam->clause->body->conjuncts;
    for (uint32_t i = first; i < conjuncts->count; i++) {
        if (conjuncts->items[i].kind == CONJUNCT_AGGREGATE) {
            add_collection(exam, conjuncts->items[i].collection);
        } else {
            add_literal(exam, &conjuncts->items[i]);
        }
    }
}

/* Nothing blocks the head of a violated rule, so there is no reason to ask for. */
static void note_unmet_heads(Examination *exam) {
    VEC_EACH (const Conjunct, conjunct, &exam->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ABSENT) {
            const Symbol head = expr_evaluate(exam->symbols, conjunct->term, exam->bindings);
            table_insert(exam->arena, &exam->seen, head);
            VEC_PUSH(exam->arena, &exam->violation->remarks,
                     string_format(exam->arena, "its body holds, but %s is false",
                                   symbol_spelling(exam->arena, exam->symbols, head)));
        }
    }
}

/* Any one match of the body that the marker of a split rule stands for. */
static void add_body(Examination *exam, Compiler *compiler, const Statement *rule) {
    const Clause *test = exam->clause;
    Symbol *outer = exam->bindings;
    ClauseVec bodies = {0};
    compile_body(compiler, rule, &bodies);
    VEC_EACH (const Clause *const, body, &bodies) {
        exam->clause = *body;
        exam->bindings = ARENA_ARRAY(exam->arena, Symbol, (*body)->slot_names.count);
        memcpy(exam->bindings, outer, clause_outer_slots(test) * sizeof *outer);
        Match match = match_begin(exam->matcher, (*body)->body, exam->bindings);
        if (match_next(&match)) {
            add_conjuncts(exam, 0);
            match_stop(&match);
            break;
        }
    }
    exam->clause = test;
    exam->bindings = outer;
}

static Status prove_present(World *world, Violation *violation) {
    Explanation explanation;
    TRY(world_explain(world, violation->present.items, violation->present.count, 1, &explanation));
    VEC_EACH (const AtomCauses, atom, &explanation.atoms) {
        VEC_PUSH(world->arena, &violation->proofs, atom->causes[0].proof);
    }
    return STATUS_OK;
}

Status violation_explain(const Rulebook *book, Reasons *reasons, Symbol name,
                         Violation *violation) {
    World *world = reasons->world;
    Rules *rules = world->reduct->rules;
    const NamedInstance instance = instance_named(book, name);
    const Requirement *requirement = &book->requirements.items[instance.requirement];
    *violation = (Violation){requirement->citation, .instance = instance_words(book, &instance)};
    Examination exam = {
        .arena = world->arena,
        .symbols = book->program->symbols,
        .reasons = reasons,
        .matcher = rules->matcher,
        .violation = violation,
        .clause = test_compile(&rules->compiler, requirement->test).items[instance.clause],
        .bindings = instance.bindings};
    const Slot step = exam.clause->step_slot;
    exam.matcher->now = step != NO_ID ? (Time)symbol_number_value(exam.symbols, exam.bindings[step])
                        : requirement->statement == NULL ? rules->horizon
                                                         : 0;
    if (requirement->citation.kind == REQUIREMENT_ODD_LOOP) {
        note_unmet_heads(&exam);
    }
    if (requirement->is_split) {
        add_body(&exam, &rules->compiler, requirement->statement);
    }
    add_conjuncts(&exam, requirement->is_split ? 1 : 0);
    return prove_present(world, violation);
}
