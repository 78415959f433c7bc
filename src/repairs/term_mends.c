/* Variables, the order and the number of arguments, offsets, and the terms of a tuple. */
#include "repairs/proposer.h"

enum {
    COST_TOO_LONE = 8, /* either variable occurs only once */
    COST_VARIABLE = 10,
    COST_SWAP = 9,
    COST_ARITY = 8,
    COST_NO_OFFSET = 9,
    COST_USUAL_OFFSET = 8,
    COST_OFFSET = 11,
    COST_TUPLE = 9,
    COST_SHORTER = 14,
    COST_ANY = 15,
    COST_CONSTANT = 16,
};

static bool is_lone(const Proposer *proposer, Name variable) {
    return occurrences_count(&proposer->leaves, variable, NULL) == 1;
}

static void propose_for_variable(const Proposer *proposer, const Occurrence *leaf) {
    const Lexicon *lexicon = proposer->lexicon;
    const Span span = leaf->term->span;
    const Name own = leaf->term->kind == TERM_VARIABLE ? leaf->term->symbol : NO_SYMBOL;
    const LexiconColumn *column = lexicon_column(lexicon, leaf);
    const Sort sort = column != NULL ? column->sort : (Sort){0};
    const VariableScope scope = proposer_scope(proposer, leaf->element);
    VEC_EACH (const SortedVariable, other, &scope) {
        if (other->name != own && (sorts_fit(&sort, &other->sort) || leaf->site == SITE_HEAD)) {
            const bool is_usual =
                column == NULL ||
                ids_contain(column->variables.items, column->variables.count, other->name);
            const bool joins = is_lone(proposer, other->name) || is_lone(proposer, own);
            propose_text(proposer, (joins ? COST_TOO_LONE : COST_VARIABLE) + (is_usual ? 0U : 1U),
                         span, lexicon_spelling(lexicon, other->name));
        }
    }
    if (own == NO_SYMBOL) {
        return;
    }
    if ((leaf->site == SITE_PREMISE || leaf->site == SITE_NEGATED) && !is_lone(proposer, own)) {
        propose_text(proposer, COST_ANY, span, "_");
    }
    const Sort values = sort_of_variable(lexicon, &proposer->leaves, own);
    if (sort_may_be_number(&values) && leaf->operation == NULL) {
        const uint32_t cost =
            column != NULL && column->has_offset ? COST_USUAL_OFFSET : COST_OFFSET + 1;
        propose_text(proposer, cost, span_after(span), "-1");
        propose_text(proposer, cost + 1, span_after(span), "+1");
        VEC_EACH (const Name, constant, &lexicon->constants) {
            propose_text(proposer, COST_CONSTANT, span, lexicon_spelling(lexicon, *constant));
        }
    }
}

static void propose_swap(const Proposer *proposer, uint32_t cost, Span one, Span other) {
    const char *first = proposer_text(proposer, one, NULL);
    const char *second = proposer_text(proposer, other, NULL);
    Edits edits = edits_of(proposer->arena, one, second);
    edits_add(proposer->arena, &edits, other, first);
    propose_edits(proposer, cost, edits);
}

static Span with_comma(Terms terms, uint32_t index) {
    const Span own = terms.items[index]->span;
    return index > 0 ? (Span){terms.items[index - 1]->span.end, own.end}
                     : (Span){own.begin, terms.items[1]->span.begin};
}

static void propose_within(const Proposer *proposer, const Term *term) {
    const Terms parts = term_arguments(term);
    const bool is_sum = term->kind == TERM_OPERATION &&
                        (term->operation == OPERATOR_ADD || term->operation == OPERATOR_SUBTRACT);
    if (is_sum && parts.items[1]->kind == TERM_SYMBOL) {
        propose_text(proposer, COST_NO_OFFSET,
                     (Span){parts.items[0]->span.end, parts.items[1]->span.end}, "");
    }
    const bool has_order = term->kind == TERM_FUNCTION ||
                           (term->kind == TERM_OPERATION && term->operation == OPERATOR_SUBTRACT);
    for (uint32_t i = 0; i < parts.count; i++) {
        for (uint32_t j = 0; has_order && j < i; j++) {
            propose_swap(proposer, COST_SWAP, parts.items[j]->span, parts.items[i]->span);
        }
        propose_within(proposer, parts.items[i]);
    }
}

static void propose_insertions(const Proposer *proposer, const Spot *spot, Terms arguments,
                               uint32_t cost) {
    const VariableScope scope = proposer_scope(proposer, spot->element);
    for (uint32_t i = 0; i <= arguments.count; i++) {
        const uint32_t place =
            i > 0 ? arguments.items[i - 1]->span.end : arguments.items[0]->span.begin;
        for (uint32_t j = 0; j <= scope.count; j++) {
            const char *name =
                j > 0 ? lexicon_spelling(proposer->lexicon, scope.items[j - 1].name) : "_";
            propose_text(proposer, cost + (j > 0), (Span){place, place},
                         string_format(proposer->arena, i > 0 ? ",%s" : "%s,", name));
        }
    }
}

/* Only towards an arity that the program, or an expected answer, has too. */
static void propose_arities(const Proposer *proposer, const Spot *spot) {
    const Term *atom = spot->literal->atom;
    Signature other = atom_signature(proposer->program->symbols, atom);
    if (atom->kind != TERM_FUNCTION || other.arity == 0) {
        return;
    }
    const LexiconEntry *own = lexicon_entry(proposer->lexicon, other);
    const uint32_t cost = own != NULL && own->is_defined && (own->is_read || own->is_expected)
                              ? COST_ANY
                              : COST_ARITY;
    const uint32_t first = proposer->mends->count;
    other.arity++;
    if (lexicon_entry(proposer->lexicon, other) != NULL) {
        propose_insertions(proposer, spot, term_arguments(atom), cost);
    }
    other.arity -= 2;
    if (other.arity > 0 && lexicon_entry(proposer->lexicon, other) != NULL) {
        for (uint32_t i = 0; i < atom->argument_count; i++) {
            propose_text(proposer, cost, with_comma(term_arguments(atom), i), "");
        }
    }
    for (uint32_t i = first; i < proposer->mends->count; i++) {
        proposer->mends->items[i].is_prompted = cost == COST_ARITY;
    }
}

/* The priority of an objective's tuple has no place of its own where it is not written. */
static void propose_for_tuple(const Proposer *proposer, const Element *element) {
    const Terms tuple = element->tuple;
    const bool is_weighed = proposer->statement->kind == STATEMENT_OPTIMISATION;
    const Span weight = tuple.items[0]->span;
    const bool has_priority =
        is_weighed && tuple.count > 1 && tuple.items[1]->span.begin > weight.end;
    const Span last =
        tuple.count == 2 && is_weighed && !has_priority ? weight : VEC_LAST(&tuple)->span;
    const VariableScope scope = proposer_scope(proposer, element);
    VEC_EACH (const SortedVariable, variable, &scope) {
        const char *name = lexicon_spelling(proposer->lexicon, variable->name);
        propose_text(proposer, COST_TUPLE, span_after(last),
                     string_format(proposer->arena, ",%s", name));
        propose_text(proposer, COST_SHORTER, (Span){weight.begin, weight.begin},
                     string_format(proposer->arena, "%s,", name));
    }
    for (uint32_t i = is_weighed ? 2 : 0; tuple.count > 1 && i < tuple.count; i++) {
        const bool follows_weight = is_weighed && i == 2 && !has_priority;
        propose_text(proposer, COST_SHORTER,
                     follows_weight ? (Span){weight.end, tuple.items[i]->span.end}
                                    : with_comma(tuple, i),
                     "");
    }
    if (has_priority || (!is_weighed && tuple.count > 1)) {
        propose_swap(proposer, COST_SWAP, weight, tuple.items[1]->span);
    }
    if (is_weighed && tuple.count > 2) {
        propose_swap(proposer, COST_OFFSET, weight, tuple.items[2]->span);
    }
    if (is_weighed) {
        const bool is_negative = proposer_text(proposer, weight, NULL)[0] == '-';
        propose_text(proposer, COST_OFFSET, (Span){weight.begin, weight.begin + is_negative},
                     is_negative ? "" : "-");
    }
    for (uint32_t level = 1; is_weighed && !has_priority && level <= 2; level++) {
        propose_text(proposer, COST_OFFSET + level, span_after(weight),
                     string_format(proposer->arena, "@%u", level));
    }
}

void propose_for_terms(const Proposer *proposer) {
    const Term *visited = NULL;
    VEC_EACH (const Occurrence, leaf, &proposer->leaves) {
        if (leaf->term->kind == TERM_VARIABLE || leaf->term->kind == TERM_ANONYMOUS) {
            propose_for_variable(proposer, leaf);
        }
        const bool is_in_atom = leaf->literal != NULL && leaf->literal->kind == LITERAL_ATOM;
        const Term *whole = is_in_atom ? leaf->literal->atom : leaf->argument;
        if (whole != NULL && whole != visited) {
            propose_within(proposer, whole);
        }
        visited = whole;
    }
    VEC_EACH (const Spot, spot, &proposer->spots) {
        if (spot->literal->kind == LITERAL_ATOM) {
            propose_arities(proposer, spot);
        }
    }
    VEC_EACH (const Element *const, element, &proposer->elements) {
        if ((*element)->tuple.count > 0) {
            propose_for_tuple(proposer, *element);
        }
    }
}
