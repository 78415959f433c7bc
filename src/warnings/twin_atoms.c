/* `:- at(A,S), at(B,S).` reads as "two in one slot", but A and B may be equal. It is reported only
 * where that makes the second atom idle: with A for B, the body has no new atom, and its
 * comparisons can hold. */
#include "warnings/inspector.h"

#include "syntax/write/term_write.h"

typedef struct {
    const Inspector *inspector;
    SymbolVec kept, merged; /* the variables of the two atoms, pair by pair */
    bool is_compared;
} Twins;

static bool write_merged(void *context, const Term *term, Text *out) {
    const Twins *twins = context;
    for (uint32_t i = 0; term->kind == TERM_VARIABLE && i < twins->merged.count; i++) {
        if (twins->merged.items[i] == term->symbol) {
            text_put(out, name_spelling(twins->inspector, twins->kept.items[i]));
            return true;
        }
    }
    return false;
}

static const char *atom_spelling(const Inspector *inspector, const Term *atom, Twins *twins) {
    Text text = text_new(inspector->arena);
    term_write(&text, &(TermWriter){inspector->symbols, twins != NULL ? write_merged : NULL, twins},
               atom);
    return text_string(&text);
}

static bool is_plain_premise(const Literal *literal) {
    return literal_is_positive_atom(literal) && literal->atom->kind == TERM_FUNCTION &&
           term_find(literal->atom, TERMS_OF_MANY_VALUES) == NULL;
}

static bool merges_into_body(Twins *twins, const Literal *literal) {
    const Inspector *inspector = twins->inspector;
    const char *merged = atom_spelling(inspector, literal->atom, twins);
    VEC_EACH (const Literal, other, &inspector->statement->body) {
        if (is_plain_premise(other) &&
            strcmp(merged, atom_spelling(inspector, other->atom, NULL)) == 0) {
            return true;
        }
    }
    return false;
}

/* A comparison that has none of these gives the second atom a part of its own. */
static bool mentions_kept(const Twins *twins, const Literal *comparison) {
    VEC_EACH (const Occurrence, each, &twins->inspector->occurrences) {
        if (each->literal == comparison && each->term->kind == TERM_VARIABLE &&
            ids_contain(twins->kept.items, twins->kept.count, each->term->symbol)) {
            return true;
        }
    }
    return false;
}

static bool is_idle_twin(Twins *twins, const Literal *first, const Literal *second) {
    const Inspector *inspector = twins->inspector;
    for (uint32_t i = 0; i < first->atom->argument_count; i++) {
        const Term *kept = first->atom->arguments[i], *merged = second->atom->arguments[i];
        if (kept->kind == TERM_VARIABLE && merged->kind == TERM_VARIABLE &&
            kept->symbol != merged->symbol) {
            VEC_PUSH(inspector->arena, &twins->kept, kept->symbol);
            VEC_PUSH(inspector->arena, &twins->merged, merged->symbol);
        }
    }
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->term->kind != TERM_VARIABLE ||
            !ids_contain(twins->merged.items, twins->merged.count, each->term->symbol)) {
            continue;
        }
        twins->is_compared |= each->site == SITE_COMPARISON;
        if (each->element != NULL || each->literal == first ||
            (each->site == SITE_COMPARISON && !mentions_kept(twins, each->literal)) ||
            (each->site != SITE_COMPARISON &&
             (each->site != SITE_PREMISE || !merges_into_body(twins, each->literal)))) {
            return false;
        }
    }
    return twins->merged.count > 0 && strcmp(atom_spelling(inspector, first->atom, NULL),
                                             atom_spelling(inspector, second->atom, twins)) == 0;
}

/* Whether the rule has an instance with the equation `second = first` in the place of `second`. A
 * comparison in the head must fail there, or it does no harm. */
static bool can_coincide(Inspector *inspector, const Literal *first, const Literal *second) {
    const Statement *rule = inspector->statement;
    LiteralList body = {0};
    VEC_APPEND(inspector->arena, &body, rule->body.items, rule->body.count);
    body.items[second - rule->body.items] =
        comparison_of(inspector, second->atom, RELATION_EQUAL, first->atom);
    const Elements conclusions =
        rule->head.kind == HEAD_LITERAL
            ? (Elements){ARENA_MAKE(inspector->arena, Element, .literal = rule->head.literal), 1}
            : head_disjuncts(&rule->head);
    VEC_EACH (const Element, conclusion, &conclusions) {
        if (conclusion->literal->kind == LITERAL_COMPARISON) {
            VEC_PUSH(inspector->arena, &body, *conclusion->literal);
            VEC_LAST(&body).sign = VEC_LAST(&body).sign == SIGN_NOT ? SIGN_NONE : SIGN_NOT;
        }
    }
    return find_example(inspector, literals_of(&body), NULL) == VERDICT_YES;
}

/* `A`, or `(A,B)` */
static const char *variables_spelling(const Inspector *inspector, const SymbolVec *names) {
    Text text = text_new(inspector->arena);
    VEC_EACH (const Name, name, names) {
        text_format(&text, "%s%s", text.length > 0 ? "," : "", name_spelling(inspector, *name));
    }
    return string_format(inspector->arena, names->count > 1 ? "(%s)" : "%s", text_string(&text));
}

static void report(Inspector *inspector, const Twins *twins, const Literal *first,
                   const Literal *second) {
    const char *kept = variables_spelling(inspector, &twins->kept);
    const char *merged = variables_spelling(inspector, &twins->merged);
    const Span end = span_after((first > second ? first : second)->span);
    const char *test = string_format(inspector->arena, ", %s != %s", kept, merged);
    inspector_add(inspector, (Pitfall){PITFALL_TWIN_ATOMS, .span = second->span, kept, merged,
                                       .examples = {quote(inspector, first->span),
                                                    quote(inspector, second->span)},
                                       .correction = one_edit(inspector, end, test)});
}

void find_twin_atoms(Inspector *inspector) {
    enum { LONGEST_BODY = 32 };
    const Literals body = inspector->statement->body;
    for (uint32_t pair = 0; body.count <= LONGEST_BODY && pair < body.count * body.count; pair++) {
        const Literal *first = &body.items[pair / body.count];
        const Literal *second = &body.items[pair % body.count];
        Twins twins = {.inspector = inspector};
        if (first != second && is_plain_premise(first) && is_plain_premise(second) &&
            signature_equal(atom_signature(inspector->symbols, first->atom),
                            atom_signature(inspector->symbols, second->atom)) &&
            is_idle_twin(&twins, first, second) &&
            (!twins.is_compared || can_coincide(inspector, first, second))) {
            report(inspector, &twins, first, second);
            return;
        }
    }
}
