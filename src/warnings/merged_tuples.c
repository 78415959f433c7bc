/* A sum ranges over a set of tuples, so two instances that give one tuple count once. Authors often
 * rely on that: `1,X : late(X,T)` counts each X once. It is reported where the tuple says nothing
 * but its weight, where two statements share it, where two weights that were looked up apart meet
 * in it, or where it has a weight that was looked up and lacks a named variable. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"
#include "reduct/match/pattern.h"
#include "reduct/terms/arithmetic.h"

/* Judging is dear, and the first few collisions are like the rest. */
enum { MOST_JUDGED = 256 };

/* One element of a sum, a count or the objective. */
typedef struct {
    const Statement *statement;
    const Element *element;
    const Conjunction *condition;
    Conjunction *join;
    const Expr *const *tuple;
    uint32_t lead; /* the terms that are a weight or a priority */
    bool is_bare;  /* no other term tells its instances apart */
} Source;

/* An instance of one. */
typedef struct {
    Source *source;
    uint32_t atoms; /* in Ledger.atoms: one for each conjunct, or NO_SYMBOL */
} Entry;

typedef struct {
    Inspector *inspector;
    const Aggregate *aggregate; /* NULL for the objective */
    VEC(Entry) entries;
    SymbolVec atoms;
    Table by_tuple;
    uint32_t judged;
    bool has_reported; /* once is enough for a statement */
} Ledger;

static const Conjunct *conjunct_at(Entry entry, uint32_t i) {
    return &entry.source->condition->conjuncts.items[i];
}

static Ids atoms_of(const Ledger *ledger, Entry entry) {
    return (Ids){VEC_FROM(&ledger->atoms, entry.atoms), entry.source->condition->conjuncts.count};
}

/* The positive atoms that `other` lacks. */
static SymbolVec own_atoms(const Ledger *ledger, Entry entry, Entry other) {
    const Ids atoms = atoms_of(ledger, entry);
    const Ids others = atoms_of(ledger, other);
    SymbolVec own = {0};
    for (uint32_t i = 0; i < atoms.count; i++) {
        if (conjunct_at(entry, i)->kind == CONJUNCT_ATOM &&
            !ids_contain(others.items, others.count, atoms.items[i])) {
            VEC_PUSH(ledger->inspector->arena, &own, atoms.items[i]);
        }
    }
    return own;
}

static bool exclude_each_other(const Ledger *ledger, Entry first, Entry second) {
    const Ids atoms = atoms_of(ledger, first);
    const Ids others = atoms_of(ledger, second);
    for (uint32_t i = 0; i < atoms.count; i++) {
        for (uint32_t j = 0; atoms.items[i] != NO_SYMBOL && j < others.count; j++) {
            const ConjunctKind kind = conjunct_at(first, i)->kind;
            const ConjunctKind other = conjunct_at(second, j)->kind;
            if (atoms.items[i] == others.items[j]
                    ? (kind == CONJUNCT_ABSENT) != (other == CONJUNCT_ABSENT)
                    : kind == CONJUNCT_ATOM && other == CONJUNCT_ATOM &&
                          atoms_exclude_each_other(ledger->inspector, atoms.items[i],
                                                   others.items[j])) {
                return true;
            }
        }
    }
    return false;
}

/* Whether nothing in sight keeps the two from holding together. */
static bool are_unrestricted(const Ledger *ledger, Entry first, Entry second) {
    const Ids atoms = atoms_of(ledger, first);
    const Ids others = atoms_of(ledger, second);
    for (uint32_t i = 0; i < atoms.count; i++) {
        if (universe_settles(ledger->inspector->universe, conjunct_at(first, i))) {
            continue;
        }
        const Symbol other = first.source == second.source ? others.items[i] : NO_SYMBOL;
        if (atoms.items[i] == NO_SYMBOL ||
            (!ids_contain(others.items, others.count, atoms.items[i]) &&
             !atoms_are_independent(ledger->inspector, atoms.items[i], other))) {
            return false;
        }
    }
    return true;
}

/* `W,F : weight(F,W), soft(F,Q)` names a Q that it does not count. With `_`, F is to count once. */
static bool forgets_variable(const Ledger *ledger, const Source *source) {
    OccurrenceVec all = {0};
    statement_occurrences(source->statement, ledger->inspector->arena, &all);
    VEC_EACH (const Occurrence, each, &all) {
        if (each->term->kind == TERM_VARIABLE && each->site == SITE_PREMISE &&
            (each->element == NULL ? ledger->aggregate == NULL
                                   : each->element->span.begin == source->element->span.begin) &&
            name_spelling(ledger->inspector, each->term->symbol)[0] != '_' &&
            occurrences_count(&all, each->term->symbol, NULL) == 1) {
            return true;
        }
    }
    return false;
}

/* The first atom that gives the weight, where that is a variable; else NO_SYMBOL. */
static Symbol weight_atom(const Ledger *ledger, Entry entry) {
    const Source *source = entry.source;
    const Ids atoms = atoms_of(ledger, entry);
    const Expr *weight = source->tuple[0];
    while (weight->kind == EXPR_OPERATION && weight->argument_count == 1) {
        weight = weight->arguments[0];
    }
    const bool is_variable = weight->kind == EXPR_VARIABLE || weight->kind == EXPR_LINEAR;
    for (uint32_t i = 0; source->lead > 0 && is_variable && i < atoms.count; i++) {
        const Conjunct *conjunct = conjunct_at(entry, i);
        if (conjunct->kind == CONJUNCT_ATOM && expr_mentions(conjunct->term, weight->slot)) {
            return atoms.items[i];
        }
    }
    return NO_SYMBOL;
}

static bool is_suspect(const Ledger *ledger, Entry first, Entry second) {
    if (exclude_each_other(ledger, first, second)) {
        return false;
    }
    const Source *one = first.source;
    const Source *other = second.source;
    const bool says_only_weight =
        one->element == other->element ? one->is_bare : one->element->tuple.count == one->lead;
    const Symbol weight = weight_atom(ledger, first);
    return says_only_weight || one->statement != other->statement ||
           ((weight != weight_atom(ledger, second) ||
             (weight != NO_SYMBOL && one == other && forgets_variable(ledger, one))) &&
            are_unrestricted(ledger, first, second) && are_unrestricted(ledger, second, first));
}

/* Whether the occurrence ranges over the instances of the element. */
static bool varies_in(const Inspector *inspector, const Source *source, const Occurrence *each) {
    if (each->site != SITE_PREMISE && each->site != SITE_HEAD) {
        return false;
    }
    const bool is_weak =
        source->statement->kind == STATEMENT_OPTIMISATION && source->statement->body.count > 0;
    if (is_weak) {
        return each->element == NULL;
    }
    return each->element != NULL && each->element->span.begin == source->element->span.begin &&
           occurrences_global(&inspector->occurrences, each->term->symbol) == NULL;
}

/* Appends to the tuple the variables that it lacks, with a name for each `_`, and perhaps a tag. */
static void widen(const Inspector *inspector, const Source *source, bool needs_tag,
                  Edits *changes) {
    Arena *arena = inspector->arena;
    Text added = text_new(arena);
    Table listed = {0};
    uint32_t end = 0;
    for (uint32_t i = 0; i < source->element->tuple.count; i++) {
        const Term *item = source->element->tuple.items[i];
        end = item->span.end > end ? item->span.end : end;
        table_insert(arena, &listed, item->kind == TERM_VARIABLE ? item->symbol : NO_SYMBOL);
    }
    const Term *first_atom = NULL;
    uint32_t named = 0;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (!varies_in(inspector, source, each)) {
            continue;
        }
        first_atom = first_atom != NULL ? first_atom : each->literal->atom;
        if (each->term->kind == TERM_ANONYMOUS) {
            const char *name = fresh_variable(inspector, "I", named++);
            edits_add(arena, changes, each->term->span, name);
            text_format(&added, ",%s", name);
        } else if (each->term->kind == TERM_VARIABLE &&
                   table_insert(arena, &listed, each->term->symbol)) {
            text_format(&added, ",%s", name_spelling(inspector, each->term->symbol));
        }
    }
    if (needs_tag && first_atom != NULL) {
        text_format(
            &added, ",%s",
            first_atom->kind == TERM_SYMBOL
                ? quote(inspector, first_atom->span)
                : name_spelling(inspector, atom_signature(inspector->symbols, first_atom).name));
    }
    if (added.length > 0) {
        edits_add(arena, changes, (Span){end, end}, text_string(&added));
    }
}

static Edits correction_of(const Ledger *ledger, const Source *first, const Source *second) {
    Inspector inspector = *ledger->inspector;
    inspector.occurrences = (OccurrenceVec){0};
    statement_occurrences(second->statement, inspector.arena, &inspector.occurrences);
    Edits changes = {0};
    const Elements elements =
        ledger->aggregate != NULL ? ledger->aggregate->elements : second->statement->head.tuples;
    VEC_EACH (const Element, element, &elements) {
        Source source = *second;
        source.element = element;
        if (element->span.begin == first->element->span.begin ||
            element->span.begin == second->element->span.begin ||
            element->tuple.count == second->lead) {
            widen(&inspector, &source, first->element != second->element || elements.count > 1,
                  &changes);
        }
    }
    return changes;
}

/* What tells it from the other: its weight's atom if that does, else all that the other lacks. */
static const char *quote_own(const Ledger *ledger, Entry entry, Entry other) {
    const Symbol weight = weight_atom(ledger, entry);
    if (weight != NO_SYMBOL && weight != weight_atom(ledger, other)) {
        return symbol_spelling(ledger->inspector->arena, ledger->inspector->symbols, weight);
    }
    const SymbolVec own = own_atoms(ledger, entry, other);
    Text text = text_new(ledger->inspector->arena);
    VEC_EACH (const Symbol, atom, &own) {
        text_put(&text, text.length > 0 ? ", " : "");
        symbol_write(&text, ledger->inspector->symbols, *atom);
    }
    return own.count > 0 ? text_string(&text)
           : entry.source->element != other.source->element
               ? quote(ledger->inspector, entry.source->element->span)
               : NULL;
}

/* As the user would write it, without a priority that was left out. */
static const char *quote_tuple(const Inspector *inspector, const Source *source, Symbol tuple) {
    Text text = text_new(inspector->arena);
    const Terms written = source->element->tuple;
    for (uint32_t i = 0; i < written.count; i++) {
        if (written.items[i]->span.begin < written.items[i]->span.end) {
            text_put(&text, i == 0 ? "" : i < source->lead ? "@" : ",");
            symbol_write(&text, inspector->symbols, symbol_arguments(inspector->symbols, tuple)[i]);
        }
    }
    return text_string(&text);
}

static void judge(Ledger *ledger, Entry first, Entry second, Symbol tuple) {
    if (first.source->statement->maximises != second.source->statement->maximises ||
        ledger->judged++ >= MOST_JUDGED || !is_suspect(ledger, first, second)) {
        return;
    }
    Inspector *inspector = ledger->inspector;
    Pitfall pitfall = {
        PITFALL_MERGED_TUPLES, second.source->statement, second.source->element->span,
        quote_tuple(inspector, second.source, tuple),
        .examples = {quote_own(ledger, first, second), quote_own(ledger, second, first)}};
    if (pitfall.examples[0] == NULL || pitfall.examples[1] == NULL) {
        return;
    }
    if (first.source->statement != second.source->statement) {
        VEC_PUSH(inspector->arena, &pitfall.related, first.source->statement);
    }
    pitfall.correction = correction_of(ledger, first.source, second.source);
    inspector_add(inspector, pitfall);
    ledger->has_reported = true;
}

static void enter(Ledger *ledger, Source *source, const Symbol *bindings) {
    Arena *arena = ledger->inspector->arena;
    Symbols *symbols = ledger->inspector->symbols;
    const uint32_t count = source->element->tuple.count;
    const Expr whole = {EXPR_FUNCTION, count, source->tuple,
                        .signature = {NAME_OF_TUPLES, .arity = count}};
    const Symbol tuple = expr_evaluate(symbols, &whole, bindings);
    int32_t weight = 1;
    if (tuple == NO_SYMBOL ||
        (source->lead > 0 &&
         !symbol_as_number(symbols, symbol_arguments(symbols, tuple)[0], &weight)) ||
        weight == 0) {
        return;
    }
    const Entry entry = {source, ledger->atoms.count};
    VEC_EACH (const Conjunct, conjunct, &source->condition->conjuncts) {
        const bool is_negated =
            conjunct->kind == CONJUNCT_ABSENT || conjunct->kind == CONJUNCT_PRESENT;
        VEC_PUSH(arena, &ledger->atoms,
                 conjunct->kind == CONJUNCT_ATOM ? expr_evaluate(symbols, conjunct->term, bindings)
                 : is_negated ? pattern_of_expr(symbols, conjunct->term, bindings)
                              : NO_SYMBOL);
    }
    const uint32_t earlier = table_get(&ledger->by_tuple, tuple);
    if (earlier >= ledger->entries.count) {
        table_put(arena, &ledger->by_tuple, tuple, ledger->entries.count);
        VEC_PUSH(arena, &ledger->entries, entry);
        return;
    }
    judge(ledger, ledger->entries.items[earlier], entry, tuple);
    ledger->atoms.count = entry.atoms;
}

/* Slots from `first_local` on tell instances apart. */
static Source *source_new(Inspector *inspector, Source source, Slot first_local) {
    source.is_bare = true;
    for (uint32_t i = source.lead; i < source.element->tuple.count; i++) {
        VEC_EACH (const Slot, slot, &source.condition->slots) {
            source.is_bare &=
                (source.lead > 0 && *slot < first_local) || !expr_mentions(source.tuple[i], *slot);
        }
    }
    return ARENA_COPY(inspector->arena, &source, 1);
}

static void inspect_aggregate(Inspector *inspector, const Clause *clause,
                              const Conjunct *conjunct) {
    const Collection *collection = conjunct->collection;
    const bool is_head = conjunct_is_of_head(inspector->universe, clause, conjunct);
    VEC(Source *) sources = {0};
    VEC_EACH (const Member, member, &collection->members) {
        const Source source = {inspector->statement,
                               member->source,
                               member->condition,
                               universe_member_join(inspector->universe, clause, conjunct, member),
                               member->tuple.items,
                               .lead = collection->function != AGGREGATE_COUNT};
        Source *kept = source_new(inspector, source, clause->global_count);
        if (member->tuple.count > 0 && (kept->lead > 0 || kept->is_bare)) {
            VEC_PUSH(inspector->arena, &sources, kept);
        }
    }
    Ledger ledger = {.inspector = inspector,
                     .aggregate = is_head ? inspector->statement->head.aggregate
                                          : conjunct->source->aggregate};
    Matcher *matcher = inspector->universe->matcher;
    Instances instances = instances_begin(inspector->universe, clause, conjunct_is_aggregate);
    while (sources.count > 0 && !ledger.has_reported && instances_next(&instances)) {
        bool is_bound = true;
        VEC_EACH (const Slot, slot, &collection->input_slots) {
            is_bound &= instances.bindings[*slot] != NO_SYMBOL;
        }
        table_clear(inspector->arena, &ledger.by_tuple);
        ledger.entries.count = ledger.atoms.count = 0;
        for (uint32_t i = 0; is_bound && i < sources.count; i++) {
            Match match = match_begin(matcher, sources.items[i]->join, instances.bindings);
            while (match_next(&match)) {
                if (!ledger.has_reported) {
                    enter(&ledger, sources.items[i], instances.bindings);
                }
            }
        }
    }
    instances_stop(&instances);
}

/* All its statements share one set of tuples. */
static void inspect_objective(Inspector *inspector) {
    Ledger ledger = {.inspector = inspector};
    VEC_EACH (const Statement, statement, &inspector->program->statements) {
        if (statement->kind != STATEMENT_OPTIMISATION || statement->head.tuples.count == 0) {
            continue;
        }
        const ClauseVec clauses = inspector_clauses(inspector, statement);
        ledger.judged = 0;
        ledger.has_reported = false;
        VEC_EACH (const Clause *const, each, &clauses) {
            const Clause *clause = *each;
            const Element *element = element_of(statement, clause);
            const Expr *const *tuple = tuple_of(inspector, clause->head, element->tuple.count);
            Source *source = source_new(
                inspector, (Source){statement, element, clause->body, .tuple = tuple, .lead = 2},
                0);
            Instances instances = instances_begin(inspector->universe, clause, NULL);
            while (!ledger.has_reported && instances_next(&instances)) {
                enter(&ledger, source, instances.bindings);
            }
            instances_stop(&instances);
        }
    }
}

static bool adds_tuples(const Aggregate *aggregate) {
    return aggregate != NULL && aggregate->function >= AGGREGATE_COUNT &&
           aggregate->function <= AGGREGATE_SUM_PLUS;
}

void find_merged_tuples(Inspector *inspector) {
    if (inspector->statement->kind == STATEMENT_OPTIMISATION && !inspector->has_seen_objective) {
        inspector->has_seen_objective = true;
        inspect_objective(inspector);
    }
    bool has_aggregate = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        has_aggregate |= adds_tuples(each->aggregate);
    }
    const ClauseVec clauses =
        has_aggregate ? inspector_clauses(inspector, inspector->statement) : (ClauseVec){0};
    if (clauses.count == 0) {
        return;
    }
    VEC_EACH (const Conjunct, conjunct, &clauses.items[0]->body->conjuncts) {
        if (conjunct_is_aggregate(conjunct) && !conjunct->collection->is_conditional &&
            adds_tuples(conjunct->source->aggregate)) {
            inspect_aggregate(inspector, clauses.items[0], conjunct);
        }
    }
}
