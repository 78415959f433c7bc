/* An atom that cannot match, since an argument is joined to values that it never takes. Sound
 * programs have such atoms too, in constraints that this instance cannot break. So it is reported
 * only where the values are of another kind, such as numbers and names, or where the atom matches
 * once two arguments of different sorts change places. */
#include "warnings/columns.h"

#include "base/symbol_write.h"
#include "syntax/write/term_write.h"

enum { MOST_ARGUMENTS = 12, MOST_OCCURRENCES = 400 };

/* An atom of a body or a condition, with or without `not`. */
typedef struct {
    Inspector *inspector;
    const Literal *literal;
    const Element *element;
    Signature signature;
    const Term *function; /* without any `-`; its arguments are terms even if it is ground */
} Suspect;

/* What an argument is asked to be, and never is. */
typedef struct {
    const Term *argument; /* NULL if there is no clash */
    const Column *column;
    const Literal *other; /* that gives the argument its values; NULL for a constant */
    Symbol value;         /* one of those */
    bool is_of_other_kind;
} Clash;

static const Term *unfolded(const Inspector *inspector, const Term *atom) {
    atom = atom->kind == TERM_OPERATION ? atom->arguments[0] : atom;
    if (atom->kind != TERM_SYMBOL) {
        return atom;
    }
    const Signature signature = symbol_signature(inspector->symbols, atom->symbol);
    const Term **arguments = ARENA_ARRAY(inspector->arena, const Term *, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments[i] = ARENA_MAKE(inspector->arena, Term, TERM_SYMBOL,
                                  .symbol = symbol_arguments(inspector->symbols, atom->symbol)[i]);
    }
    return ARENA_MAKE(inspector->arena, Term, TERM_FUNCTION, .symbol = signature.name,
                      signature.arity, arguments, atom->span);
}

static Clash clash_of_value(const Inspector *inspector, const Term *value, Clash clash) {
    clash.value = value->symbol;
    clash.is_of_other_kind =
        (clash.column->kinds >> symbol_kind(inspector->symbols, value->symbol) & 1U) == 0;
    return is_plain_value(inspector, value) && !table_has(&clash.column->set, value->symbol)
               ? clash
               : (Clash){0};
}

static Clash clash_at(const Suspect *suspect, const Term *argument, uint32_t position) {
    Inspector *inspector = suspect->inspector;
    const Column *column = column_at(inspector, suspect->signature, position);
    if (argument->kind != TERM_VARIABLE) {
        return clash_of_value(inspector, argument, (Clash){argument, .column = column});
    }
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (!occurrence_is_of(each, argument->symbol) || each->literal == suspect->literal ||
            (each->element != NULL && each->element != suspect->element)) {
            continue;
        }
        const Term *value = equated_term(inspector, each);
        const Column *other = each->site == SITE_PREMISE ? column_of(inspector, each) : NULL;
        Clash clash = {argument, column, .other = each->literal};
        if (value != NULL && (clash = clash_of_value(inspector, value, clash)).argument != NULL) {
            return clash;
        }
        if (other != NULL && !columns_meet(column, other)) {
            clash.value = other->values.items[0];
            clash.is_of_other_kind = (column->kinds & other->kinds) == 0;
            return clash;
        }
    }
    return (Clash){0};
}

static Clash first_clash(const Suspect *suspect, const Term *function) {
    Clash clash = {0};
    for (uint32_t i = 0; i < function->argument_count && clash.argument == NULL; i++) {
        clash = clash_at(suspect, function->arguments[i], i);
    }
    return clash;
}

/* In a small family no parent may be a child, yet both are persons. Likewise for numbers that
 * interleave. */
static bool are_of_one_sort(Inspector *inspector, const Column *first, const Column *second) {
    if ((first->kinds & second->kinds) == 0) {
        return false;
    }
    if (first->least <= second->most && second->least <= first->most) {
        return true;
    }
    VEC_EACH (const Predicate, predicate, &inspector->program->predicates) {
        const Column *sort =
            predicate->signature.arity == 1 ? column_at(inspector, predicate->signature, 0) : NULL;
        if (sort != NULL && columns_meet(sort, first) && columns_meet(sort, second)) {
            return true;
        }
    }
    return columns_meet(first, second);
}

static bool matches_as(const Suspect *suspect, const Term *function) {
    Inspector *inspector = suspect->inspector;
    const Term *const *operand = ARENA_COPY(inspector->arena, &function, 1);
    const Term *atom = !suspect->signature.negative
                           ? function
                           : ARENA_MAKE(inspector->arena, Term, TERM_OPERATION, OPERATOR_MINUS,
                                        .argument_count = 1, operand);
    LiteralList literals = premises_around(inspector, suspect->element, suspect->literal);
    VEC_PUSH(inspector->arena, &literals, (Literal){LITERAL_ATOM, .atom = atom});
    return find_example(inspector, literals_of(&literals), NULL) == VERDICT_YES;
}

static Edits swap_edits(const Suspect *suspect, const Term *swapped, uint32_t i, uint32_t j) {
    const Inspector *inspector = suspect->inspector;
    const Span first = swapped->arguments[j]->span, second = swapped->arguments[i]->span;
    if (first.begin == 0) {
        Text text = text_new(inspector->arena);
        text_put(&text, suspect->signature.negative ? "-" : "");
        term_write(&text, &(TermWriter){.symbols = inspector->symbols}, swapped);
        return one_edit(inspector, suspect->literal->atom->span, text_string(&text));
    }
    return swapped_spans(inspector, first, second);
}

/* None if no two arguments can change places so. */
static Edits swap_that_matches(const Suspect *suspect) {
    Inspector *inspector = suspect->inspector;
    const uint32_t arity = suspect->signature.arity;
    for (uint32_t pair = 0; pair < arity * arity; pair++) {
        const uint32_t i = pair / arity, j = pair % arity;
        if (i >= j) {
            continue;
        }
        const Term **arguments = ARENA_COPY(inspector->arena, suspect->function->arguments, arity);
        arguments[i] = arguments[j];
        arguments[j] = suspect->function->arguments[i];
        Term *swapped = ARENA_COPY(inspector->arena, suspect->function, 1);
        swapped->arguments = arguments;
        if (first_clash(suspect, swapped).argument == NULL &&
            !are_of_one_sort(inspector, column_at(inspector, suspect->signature, i),
                             column_at(inspector, suspect->signature, j)) &&
            matches_as(suspect, swapped)) {
            return swap_edits(suspect, swapped, i, j);
        }
    }
    return (Edits){0};
}

/* A chain such as `edge(X,Y), edge(Y,Z)` says that both arguments are of one sort. */
static bool is_chain(const Suspect *suspect, Clash clash) {
    return !clash.is_of_other_kind && clash.other != NULL && clash.other->kind == LITERAL_ATOM &&
           signature_equal(suspect->signature,
                           atom_signature(suspect->inspector->symbols, clash.other->atom));
}

static Pitfall pitfall_of(const Suspect *suspect, Clash clash, Edits swap) {
    const Inspector *inspector = suspect->inspector;
    Arena *arena = inspector->arena;
    const Symbol atom =
        atoms_extension(inspector->universe->matcher->atoms, suspect->signature)->atoms.items[0];
    const char *value = symbol_spelling(arena, inspector->symbols, clash.value);
    const char *demand =
        clash.other == NULL
            ? value
            : string_format(arena, "%s = %s", name_spelling(inspector, clash.argument->symbol),
                            value);
    return (Pitfall){clash.other != NULL ? PITFALL_MISMATCHED_VARIABLE : PITFALL_MISMATCHED_VALUE,
                     .span = suspect->literal->atom->span,
                     quote(inspector, suspect->literal->atom->span),
                     clash.other != NULL ? quote(inspector, clash.other->span) : NULL,
                     {symbol_spelling(arena, inspector->symbols, atom), demand},
                     .correction = swap};
}

void find_mismatched_arguments(Inspector *inspector) {
    if (inspector->occurrences.count > MOST_OCCURRENCES ||
        inspector->statement->kind == STATEMENT_SHOW || /* it may serve several encodings */
        !universe_covers(inspector->universe, inspector->statement)) {
        return;
    }
    Pitfall unswapped = {0};
    const Literal *previous = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->site == SITE_HEAD || each->site > SITE_CONSEQUENT || each->literal == previous) {
            continue;
        }
        const Term *atom = (previous = each->literal)->atom;
        const Suspect suspect = {inspector, each->literal, each->element,
                                 atom_signature(inspector->symbols, atom),
                                 unfolded(inspector, atom)};
        if (suspect.function->kind != TERM_FUNCTION || suspect.signature.arity == 0 ||
            suspect.signature.arity > MOST_ARGUMENTS ||
            column_at(inspector, suspect.signature, 0) == NULL) {
            continue;
        }
        const Clash clash = first_clash(&suspect, suspect.function);
        if (clash.argument == NULL || is_chain(&suspect, clash)) {
            continue;
        }
        const Edits swap = swap_that_matches(&suspect);
        if (swap.count > 0) {
            inspector_add(inspector, pitfall_of(&suspect, clash, swap));
            return;
        }
        if (clash.is_of_other_kind && unswapped.subject == NULL) {
            unswapped = pitfall_of(&suspect, clash, swap);
        }
    }
    if (unswapped.subject != NULL) {
        inspector_add(inspector, unswapped);
    }
}
