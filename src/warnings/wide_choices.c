/* Braces in a head offer their atoms, even where they were written only for their bounds. If they
 * offer all that another rule gives under conditions, and more, those conditions keep nothing out.
 * Clues such as `cell(R,C,V) :- given(R,C,V).` and closures are meant so, and are left alone. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"

enum { MOST_RULES = 8 };

/* The atoms of one predicate that a statement can give. */
typedef struct {
    SymbolVec atoms;
    Table set;
    bool is_open;  /* some condition depends on the model */
    bool is_known; /* all were found */
} Offer;

static Offer offer_of(Inspector *inspector, const Statement *statement, Signature signature) {
    Universe *universe = inspector->universe;
    Offer offer = {0};
    if (!inspector_may_join(inspector, statement)) {
        return offer;
    }
    ClauseVec clauses = {0};
    compile_derivations(&universe->compiler, statement, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Signature own;
        if (!expr_signature(inspector->symbols, (*clause)->head, &own) ||
            !signature_equal(own, signature)) {
            continue;
        }
        VEC_EACH (const Conjunct, conjunct, &(*clause)->body->conjuncts) {
            offer.is_open |= !universe_settles(universe, conjunct);
        }
        Instances instances = instances_begin(universe, *clause, NULL);
        while (instances_next(&instances)) {
            const Symbol atom = instances.bindings[(*clause)->head_slot];
            if (atom != NO_SYMBOL && table_insert(inspector->arena, &offer.set, atom)) {
                VEC_PUSH(inspector->arena, &offer.atoms, atom);
            }
        }
    }
    offer.is_known = !matcher_is_spent(universe->matcher);
    return offer;
}

static bool is_only_a_limit(const Inspector *inspector, const Aggregate *choice) {
    return choice->bounds.count > 0 && !aggregate_needs_atoms(inspector, choice);
}

/* `p(X,Y)`, and not one that speaks of particular values. */
static bool is_general(const Literal *head) {
    bool is_general = head->kind == LITERAL_ATOM && head->atom->kind == TERM_FUNCTION;
    for (uint32_t i = 0; is_general && i < head->atom->argument_count; i++) {
        is_general = head->atom->arguments[i]->kind == TERM_VARIABLE;
    }
    return is_general;
}

/* An #external, or `{ clue(1,5) }.`, which an application switches on and off. */
static bool gives_clue(const Statement *statement) {
    const Aggregate *choice =
        statement->head.kind == HEAD_AGGREGATE ? statement->head.aggregate : NULL;
    return statement->kind == STATEMENT_EXTERNAL ||
           (choice != NULL && choice->elements.count == 1 &&
            literal_is_positive_atom(choice->elements.items[0].literal) &&
            choice->elements.items[0].literal->atom->kind == TERM_SYMBOL);
}

static bool reads_clues(Inspector *inspector, const Statement *rule) {
    VEC_EACH (const Literal, literal, &rule->body) {
        const StatementList sources =
            literal_is_positive_atom(literal)
                ? statements_deriving(inspector, atom_signature(inspector->symbols, literal->atom))
                : (StatementList){0};
        VEC_EACH (const Statement *const, source, &sources) {
            if (gives_clue(*source)) {
                return true;
            }
        }
    }
    return false;
}

/* Whether the shape of `other` says that it is meant to decide which atoms there are. */
static bool is_definition(Inspector *inspector, const Statement *other, bool is_only_other) {
    const Aggregate *choice = inspector->statement->head.aggregate;
    const Dependencies *dependencies = inspector->universe->dependencies;
    if (other->kind != STATEMENT_RULE || other->part != inspector->statement->part) {
        return false;
    }
    if (other->head.kind == HEAD_AGGREGATE) {
        const Aggregate *own = other->head.aggregate;
        return own->elements.count == 1 && is_general(own->elements.items[0].literal) &&
               (own->bounds.count == 0 ||
                (aggregate_needs_atoms(inspector, own) && is_only_a_limit(inspector, choice)));
    }
    return is_only_other && other->head.kind == HEAD_LITERAL && is_general(other->head.literal) &&
           !statement_is_recursive(dependencies, other) && !reads_clues(inspector, other) &&
           (body_openness(dependencies, other) == OPENNESS_OPEN ||
            (other->body.count > 1 && choice->bounds.count == 0));
}

/* `:- not 1 { ... } 2, body.` */
static Edits made_constraint(const Inspector *inspector) {
    const Statement *statement = inspector->statement;
    const Aggregate *choice = statement->head.aggregate;
    if (choice->bounds.count == 0 || choice->function != AGGREGATE_SET) {
        return (Edits){0};
    }
    const uint32_t begin = statement->span.begin;
    Edits edits = one_edit(inspector, (Span){begin, begin}, ":- not ");
    if (statement->body.count > 0) {
        const Span last = VEC_LAST(&choice->bounds).term->span;
        const bool ends_in_bound = last.begin > choice->span.begin;
        edits_add(inspector->arena, &edits,
                  (Span){ends_in_bound ? last.end : choice->span.end,
                         statement->body.items[0].span.begin},
                  ", ");
    }
    return edits;
}

static void inspect_pair(Inspector *inspector, const Element *element, const Statement *other) {
    const Signature signature = atom_signature(inspector->symbols, element->literal->atom);
    const Offer wide = offer_of(inspector, inspector->statement, signature);
    const Offer narrow =
        wide.is_known && !wide.is_open ? offer_of(inspector, other, signature) : (Offer){0};
    bool is_covered = narrow.is_known && narrow.atoms.count > 0;
    VEC_EACH (const Symbol, atom, &narrow.atoms) {
        is_covered &= table_has(&wide.set, *atom);
    }
    Symbol extra = NO_SYMBOL;
    for (uint32_t i = 0; extra == NO_SYMBOL && i < wide.atoms.count; i++) {
        extra = table_has(&narrow.set, wide.atoms.items[i]) ? NO_SYMBOL : wide.atoms.items[i];
    }
    if (is_covered && (extra != NO_SYMBOL || narrow.is_open)) {
        Pitfall pitfall = {
            PITFALL_WIDE_CHOICE, .span = element->span,
            signature_spelling(inspector->arena, inspector->symbols, signature),
            .examples = {extra != NO_SYMBOL
                             ? symbol_spelling(inspector->arena, inspector->symbols, extra)
                             : NULL},
            .correction = made_constraint(inspector)};
        VEC_PUSH(inspector->arena, &pitfall.related, other);
        inspector_add(inspector, pitfall);
    }
}

void find_wide_choices(Inspector *inspector) {
    const Head *head = &inspector->statement->head;
    if (head->kind != HEAD_AGGREGATE || inspector->universe->dependencies == NULL) {
        return;
    }
    VEC_EACH (const Element, element, &head->aggregate->elements) {
        if (!literal_is_positive_atom(element->literal) ||
            element->literal->atom->kind == TERM_SYMBOL) {
            continue;
        }
        const StatementList rules = statements_deriving(
            inspector, atom_signature(inspector->symbols, element->literal->atom));
        for (uint32_t i = 0; rules.count <= MOST_RULES && i < rules.count; i++) {
            if (rules.items[i] != inspector->statement && !inspector_has_warned(inspector) &&
                is_definition(inspector, rules.items[i], rules.count == 2)) {
                inspect_pair(inspector, element, rules.items[i]);
            }
        }
    }
}
