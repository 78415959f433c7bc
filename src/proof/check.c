#include "proof/check.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "reduct/reduct.h"
#include "reduct/terms/arithmetic.h"

struct Checker {
    Arena *arena;
    const Proofs *proofs;
    Reduct *reduct;
    Symbols *symbols;
    Diagnostics *diagnostics;
    const Step *step;
    const Statement *statement;
    Symbol *bindings;
    /* By symbol index: `stamp` for a premise of this step, `stamp + 1` once the rule has used it.
     */
    uint32_t *marks;
    uint32_t stamp, unused_premises, next_premise;
    Table checked_tallies;
    IdVec precedents; /* by way: a step in which its rule was seen to apply, plus one */
    CauseVec causes;
};

Checker *checker_new(Arena *arena, const Proofs *proofs, Diagnostics *diagnostics) {
    return ARENA_MAKE(arena, Checker, .arena = arena, .proofs = proofs, .reduct = proofs->reduct,
                      .symbols = proofs->program->symbols, .diagnostics = diagnostics,
                      .marks = ARENA_ARRAY(arena, uint32_t, proofs->reduct->atoms->symbol_count));
}

static Symbol value_of(const Checker *checker, const Expr *expr) {
    return expr_evaluate(checker->symbols, expr, checker->bindings);
}

/* Whether `symbol` is the value of `expr`. Comparing is quicker than looking the value up. */
static bool spells(const Checker *checker, const Expr *expr, Symbol symbol) {
    if (expr->kind != EXPR_FUNCTION) {
        return value_of(checker, expr) == symbol;
    }
    if (symbol_kind(checker->symbols, symbol) != KIND_FUNCTION ||
        !signature_equal(symbol_signature(checker->symbols, symbol), expr->signature)) {
        return false;
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (!spells(checker, expr->arguments[i], symbol_arguments(checker->symbols, symbol)[i])) {
            return false;
        }
    }
    return true;
}

/* The value of a body atom, which is usually the next premise. */
static Symbol body_atom(Checker *checker, const Expr *expr) {
    const Step *step = checker->step;
    if (checker->next_premise < step->premise_count) {
        const Symbol atom =
            checker->proofs->steps.items[step->premises[checker->next_premise]].atom;
        if (spells(checker, expr, atom)) {
            checker->next_premise++;
            return atom;
        }
    }
    return value_of(checker, expr);
}

static bool is_true(const Checker *checker, Symbol atom) {
    return atoms_hold_at(checker->reduct->atoms, atom, checker->reduct->matcher->now);
}

/* For a true atom. */
static bool is_given(const Checker *checker, Symbol atom) {
    return checker->marks[symbol_index(atom)] >= checker->stamp || checker->statement->mutes_body ||
           query_selects(&checker->reduct->mutes, atom);
}

static void use_premise(Checker *checker, Symbol atom) {
    if (checker->marks[symbol_index(atom)] == checker->stamp) {
        checker->marks[symbol_index(atom)]++;
        checker->unused_premises--;
    }
}

/* For any conjunct but an atom, the head or an aggregate. */
static bool condition_holds(const Checker *checker, const Conjunct *conjunct) {
    Symbols *symbols = checker->symbols;
    const Expr *term = conjunct->term;
    if (conjunct->kind == CONJUNCT_FALSE || !expr_is_defined(symbols, term, checker->bindings)) {
        return false;
    }
    if (conjunct->kind == CONJUNCT_COMPARISON) {
        return relation_holds(symbols, value_of(checker, term), conjunct->relation,
                              value_of(checker, conjunct->other));
    }
    if (conjunct->kind == CONJUNCT_INTERVAL) {
        const Symbol ascending[] = {value_of(checker, term), checker->bindings[conjunct->slot],
                                    value_of(checker, conjunct->other)};
        int32_t numbers[COUNT_OF(ascending)];
        for (size_t i = 0; i < COUNT_OF(ascending); i++) {
            if (!symbol_as_number(symbols, ascending[i], &numbers[i]) ||
                (i > 0 && numbers[i - 1] > numbers[i])) {
                return false;
            }
        }
        return true;
    }
    return conjunct->kind == CONJUNCT_DEFINED ||
           matcher_sees(checker->reduct->matcher, term, checker->bindings) ==
               (conjunct->kind == CONJUNCT_PRESENT || conjunct->kind == CONJUNCT_CALL);
}

/* If `witness` is not NULL, the positive atoms must be the ones that it lists. */
static bool element_holds(const Checker *checker, const Conjunction *element, const Tally *tally,
                          const Witness *witness) {
    uint32_t listed = 0;
    VEC_EACH (const Conjunct, conjunct, &element->conjuncts) {
        if (conjunct->kind != CONJUNCT_ATOM) {
            if (!condition_holds(checker, conjunct)) {
                return false;
            }
            continue;
        }
        if (witness != NULL && listed == witness->atom_count) {
            return false;
        }
        const Symbol atom = witness != NULL ? witness_atoms(tally, witness)[listed++]
                                            : value_of(checker, conjunct->term);
        if (!is_true(checker, atom) || !spells(checker, conjunct->term, atom)) {
            return false;
        }
    }
    return true;
}

static bool witness_holds(const Checker *checker, const Tally *tally, const Tuple *tuple,
                          const Witness *witness) {
    const Member *member = &tally->collection->members.items[witness->member];
    const Symbol *locals = witness_atoms(tally, witness) + witness->atom_count;
    for (uint32_t i = 0; i < member->local_slots.count; i++) {
        checker->bindings[member->local_slots.items[i]] = locals[i];
    }
    const bool is_conditional = tally->collection->is_conditional;
    bool holds =
        element_holds(checker, member->condition, tally, is_conditional ? NULL : witness) &&
        (!is_conditional ||
         element_holds(checker, member->consequents.items[witness->consequent], tally, witness));
    for (uint32_t i = 0; i < member->tuple.count; i++) {
        holds = holds &&
                value_of(checker, member->tuple.items[i]) == tally->data.items[tuple->terms + i];
    }
    VEC_EACH (const Slot, slot, &member->local_slots) {
        checker->bindings[*slot] = NO_SYMBOL;
    }
    return holds;
}

/* Each tally is checked once, however many steps share it. */
static bool tuples_hold(Checker *checker, const Tally *tally) {
    if (!table_insert(checker->arena, &checker->checked_tallies, tally->id)) {
        return true;
    }
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        for (uint32_t at = tuple->first_witness; at != NO_ID;
             at = tally->witnesses.items[at].next) {
            if (!witness_holds(checker, tally, tuple, &tally->witnesses.items[at])) {
                return false;
            }
        }
    }
    return true;
}

/* Whether the premises give the tuple. It uses each premise that helps to. */
static bool tuple_is_given(Checker *checker, const Tally *tally, const Tuple *tuple) {
    bool is_tuple_given = false;
    for (uint32_t at = tuple->first_witness; at != NO_ID; at = tally->witnesses.items[at].next) {
        const Witness *witness = &tally->witnesses.items[at];
        const Symbol *atoms = witness_atoms(tally, witness);
        uint32_t given = 0;
        while (given < witness->atom_count && is_given(checker, atoms[given])) {
            given++;
        }
        for (uint32_t i = 0; given == witness->atom_count && i < given; i++) {
            use_premise(checker, atoms[i]);
        }
        is_tuple_given = is_tuple_given || given == witness->atom_count;
    }
    return is_tuple_given;
}

/* The aggregate as it would be with only the tuples that the premises give. */
static Tally given_part(Checker *checker, const Tally *tally, bool *is_whole) {
    const AggregateFunction function = tally->collection->function;
    Tally part = {.collection = tally->collection,
                  .value = function == AGGREGATE_MIN ? SYMBOL_SUPREMUM : SYMBOL_INFIMUM};
    *is_whole = true;
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        if (!tuple_is_given(checker, tally, tuple)) {
            *is_whole = false;
        } else if (!collection_is_extremum(tally->collection)) {
            part.sum += symbol_number_value(checker->symbols, tuple->weight);
        } else if ((symbol_compare(checker->symbols, tuple->weight, part.value) < 0) ==
                   (function == AGGREGATE_MIN)) {
            part.value = tuple->weight;
        }
    }
    if (!collection_is_extremum(tally->collection)) {
        part.value = symbol_number(checker->symbols, wrap_integer(part.sum));
    }
    return part;
}

/* The literal must hold in the model, and must still hold with only the tuples that are given. */
static bool aggregate_follows(Checker *checker, const Collection *collection) {
    const Tally *tally = tally_of(checker->reduct->matcher, collection, checker->bindings);
    if (!tuples_hold(checker, tally) ||
        !tally_satisfies(checker->symbols, tally, checker->bindings)) {
        return false;
    }
    if (collection->sign != SIGN_NONE) {
        return true;
    }
    bool is_whole;
    const Tally part = given_part(checker, tally, &is_whole);
    return is_whole || checker->step->approximate ||
           (!collection->is_conditional &&
            tally_satisfies(checker->symbols, &part, checker->bindings));
}

static bool conjunct_follows(Checker *checker, const Conjunct *conjunct) {
    if (conjunct->kind == CONJUNCT_HEAD) {
        return spells(checker, conjunct->term, checker->step->atom);
    }
    if (conjunct->kind == CONJUNCT_AGGREGATE) {
        return aggregate_follows(checker, conjunct->collection);
    }
    if (conjunct->kind != CONJUNCT_ATOM) {
        return condition_holds(checker, conjunct);
    }
    const Symbol atom = body_atom(checker, conjunct->term);
    if (!is_true(checker, atom) || !is_given(checker, atom)) {
        return false;
    }
    use_premise(checker, atom);
    return true;
}

static bool rule_applies(Checker *checker) {
    const Step *step = checker->step;
    const Origin *origin = reduct_origin(checker->reduct, step->way);
    if (origin->atom != NO_SYMBOL && origin->atom != step->atom) {
        return false;
    }
    if (origin->clause == NULL || origin->clause->kind == CLAUSE_EXTERNAL) {
        return true;
    }
    checker->bindings = reduct_bindings(checker->reduct, step->way);
    VEC_EACH (const Conjunct, conjunct, &origin->clause->body->conjuncts) {
        if (!conjunct_follows(checker, conjunct)) {
            return false;
        }
    }
    return true;
}

static bool has_label_of_rule(const Checker *checker) {
    const Step *step = checker->step;
    for (uint32_t i = 0; i < reduct_label_count(checker->reduct, step->way); i++) {
        if (reduct_label(checker->reduct, step->way, i) == step->label) {
            return true;
        }
    }
    return false;
}

/* Whether the same ground rule has been checked with the same atoms, as happens wherever two proofs
 * differ only further down. */
static bool has_precedent(const Checker *checker) {
    const Step *steps = checker->proofs->steps.items;
    const Step *step = checker->step;
    if (step->way >= checker->precedents.count || checker->precedents.items[step->way] == 0) {
        return false;
    }
    const Step *earlier = &steps[checker->precedents.items[step->way] - 1];
    bool is_same = earlier->atom == step->atom && earlier->premise_count == step->premise_count;
    for (uint32_t i = 0; is_same && i < step->premise_count; i++) {
        is_same = steps[earlier->premises[i]].atom == steps[step->premises[i]].atom;
    }
    return is_same;
}

static const char *fault_of_rule(Checker *checker, StepId id) {
    const Step *step = checker->step;
    checker->stamp += 2;
    checker->unused_premises = 0;
    checker->next_premise = 0;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const Symbol atom = checker->proofs->steps.items[step->premises[i]].atom;
        checker->unused_premises += checker->marks[symbol_index(atom)] != checker->stamp;
        checker->marks[symbol_index(atom)] = checker->stamp;
    }
    if (!rule_applies(checker)) {
        return "its rule does not give it from its premises";
    }
    if (checker->unused_premises > 0) {
        return "it has a premise that its rule does not use";
    }
    if (step->premise_count > 0) {
        VEC_EXTEND(checker->arena, &checker->precedents, step->way + 1);
        checker->precedents.items[step->way] = id + 1;
    }
    return NULL;
}

/* NULL if the step is right. */
static const char *fault_of(Checker *checker, StepId id) {
    const Step *steps = checker->proofs->steps.items;
    const Step *step = checker->step = &steps[id];
    checker->statement = step_statement(checker->proofs, step);
    if (!atoms_hold(checker->reduct->atoms, step->atom)) {
        return "its atom is false";
    }
    checker->causes.count = 0;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        if (step->premises[i] >= id) {
            return "it comes before a premise";
        }
        VEC_PUSH(checker->arena, &checker->causes, steps[step->premises[i]].cause);
    }
    const char *fault = has_precedent(checker) ? NULL : fault_of_rule(checker, id);
    if (fault == NULL && (!has_label_of_rule(checker) ||
                          step->cause != cause_step(checker->proofs->causes, checker->causes.items,
                                                    checker->causes.count, step->label))) {
        return "its cause is not that of its proof";
    }
    return fault;
}

Status checker_accept(Checker *checker, StepId step) {
    guard_tick(arena_guard(checker->arena));
    const char *fault = fault_of(checker, step);
    if (fault == NULL) {
        return STATUS_OK;
    }
    return FAIL(checker->diagnostics, STATUS_INTERNAL,
                sources_locate(checker->proofs->program->sources, checker->statement->span),
                "internal error: the proof of %s failed its check, because %s",
                symbol_spelling(checker->arena, checker->symbols, checker->step->atom), fault);
}
