/* A literal that is added, dropped, negated or moved, or that gets another predicate. */
#include "repairs/proposer.h"

#include "base/spelling.h"
#include "base/symbol_write.h"
#include "syntax/load/edited.h"

enum {
    COST_MISNAMED = 7, /* nothing defines it, or nothing reads it */
    COST_NEGATION = 10,
    COST_MOVE = 11,
    COST_PREDICATE = 13,
    COST_ADDITION = 15,
    COST_DROP = 15,
};

/* The name of an atom, with its sign. */
static Span name_span(const Proposer *proposer, const Term *atom) {
    const Slice text = sources_text(proposer->program->sources, atom->span);
    const char *bracket = memchr(text.bytes, '(', text.length);
    return (Span){atom->span.begin, bracket != NULL
                                        ? atom->span.begin + (uint32_t)(bracket - text.bytes)
                                        : atom->span.end};
}

static bool columns_fit(const LexiconEntry *own, const LexiconEntry *other) {
    bool fit = own != other && own->signature.arity == other->signature.arity;
    for (uint32_t i = 0; fit && own->is_defined && i < own->signature.arity; i++) {
        fit = sorts_fit(&own->columns[i].sort, &other->columns[i].sort);
    }
    return fit;
}

static bool has_predicate(const Proposer *proposer, const Spot *spot, const LexiconEntry *entry) {
    return spot->literal->kind == LITERAL_ATOM &&
           signature_equal(atom_signature(proposer->program->symbols, spot->literal->atom),
                           entry->signature);
}

/* Those of a #show too. A statement that may not be changed rules the mend out later. */
static Edits renaming(const Proposer *proposer, const LexiconEntry *own, const char *name) {
    Edits edits = {0};
    const char *shown =
        signature_spelling(proposer->arena, proposer->program->symbols, own->signature);
    VEC_EACH (const Statement, statement, &proposer->program->statements) {
        if (statement_is_fact(statement) &&
            !has_predicate(proposer, &(Spot){.literal = statement->head.literal}, own)) {
            continue;
        }
        const Proposer other = proposer_new(proposer->arena, proposer->lexicon, statement, 0, NULL);
        VEC_EACH (const Spot, spot, &other.spots) {
            if (has_predicate(proposer, spot, own)) {
                edits_add(proposer->arena, &edits, name_span(proposer, spot->literal->atom), name);
            }
        }
        const char *directive = string_format(proposer->arena, "#show %s.", shown);
        if (statement->kind == STATEMENT_SHOW &&
            strcmp(proposer_text(proposer, statement->span, NULL), directive) == 0) {
            edits_add(proposer->arena, &edits, statement->span,
                      string_format(proposer->arena, "#show %s/%u.", name, own->signature.arity));
        }
    }
    return edits;
}

static void propose_predicates(const Proposer *proposer, const Spot *spot) {
    const Symbols *symbols = proposer->program->symbols;
    const Term *atom = spot->literal->atom;
    const LexiconEntry *own = lexicon_entry(proposer->lexicon, atom_signature(symbols, atom));
    if (own == NULL) {
        return;
    }
    VEC_EACH (const LexiconEntry, other, &proposer->lexicon->entries) {
        const bool is_wanted = !other->is_defined && (other->is_read || other->is_expected);
        if (!columns_fit(own, other) || (!spot->is_head && !other->is_defined)) {
            continue;
        }
        const bool is_prompted = spot->is_head ? is_wanted : !own->is_defined;
        const bool is_slip = spelling_slip(slice_of(own->name), slice_of(other->name)) != UNLIKE ||
                             (!other->is_read && !spot->is_head);
        const uint32_t cost = (is_prompted ? COST_MISNAMED + 2U : COST_PREDICATE) - 2U * is_slip;
        propose_text(proposer, cost, name_span(proposer, atom), other->name)->is_prompted =
            is_prompted;
        const Edits everywhere = is_prompted ? renaming(proposer, own, other->name) : (Edits){0};
        if (everywhere.count > 1) {
            Mend *mend = propose(proposer, MEND_RENAME, cost - 1, everywhere,
                                 signature_spelling(proposer->arena, symbols, own->signature));
            mend->result = signature_spelling(proposer->arena, symbols, other->signature);
            mend->is_prompted = true;
        }
    }
}

static void propose_negation(const Proposer *proposer, const Literal *literal) {
    const Span span = literal->span;
    const Slice text = sources_text(proposer->program->sources, span);
    const uint32_t word = (uint32_t)strlen("not");
    if (literal->sign == SIGN_NONE) {
        propose_text(proposer, COST_NEGATION, (Span){span.begin, span.begin}, "not ");
    } else {
        const uint32_t gap = (uint32_t)strspn(text.bytes + word, " \t\n");
        propose_text(proposer, COST_NEGATION, (Span){span.begin, span.begin + word + gap}, "");
    }
    if (literal->kind == LITERAL_ATOM && literal->sign == SIGN_NONE && text.bytes[0] == '-') {
        propose_text(proposer, COST_NEGATION, (Span){span.begin, span.begin + 1}, "not ");
    }
}

static Edits removal_of(const Proposer *proposer, const Spot *spot) {
    return edits_of(
        proposer->arena,
        literal_with_separator(proposer->program, proposer->statement, spot->list, spot->literal),
        "");
}

/* Out of its condition; or from the body into each that does not hold it. */
static void propose_moves(const Proposer *proposer, const Spot *spot, const char *text) {
    if (spot->element != NULL && proposer->statement->kind == STATEMENT_RULE) {
        Edits edits = removal_of(proposer, spot);
        proposer_append(proposer, NULL, text, &edits);
        propose(proposer, MEND_MOVE_OUT, COST_MOVE, edits, text);
        return;
    }
    VEC_EACH (const Element *const, element, &proposer->elements) {
        if (spot->element == NULL && proposer->statement->kind == STATEMENT_RULE) {
            Edits edits = removal_of(proposer, spot);
            proposer_append(proposer, *element, text, &edits);
            propose(proposer, MEND_MOVE_IN, COST_MOVE, edits, text);
        }
    }
}

/* `a, b` and `a : b`, between two neighbours of the body. */
static void propose_colons(const Proposer *proposer, const Spot *spot) {
    const Literal *literal = spot->literal;
    if (literal->kind == LITERAL_CONDITIONAL && literal->conditional->condition.count > 0) {
        const Element *element = literal->conditional;
        propose_text(proposer, COST_MOVE,
                     (Span){element->literal->span.end, element->condition.items[0].span.begin},
                     ", ");
    } else if (literal->kind == LITERAL_ATOM && spot->element == NULL &&
               literal + 1 == &VEC_LAST(&spot->list)) {
        propose_text(proposer, COST_DROP, (Span){literal->span.end, literal[1].span.begin}, " : ");
    }
}

static void propose_additions(const Proposer *proposer, const Element *element,
                              const VariableScope *scope, bool only_binds) {
    const NewLiteralVec literals =
        literals_for_scope(proposer->arena, proposer->lexicon, scope, false);
    VEC_EACH (const NewLiteral, literal, &literals) {
        bool is_new =
            !only_binds || (literal->is_plain && !literal->is_negated && !literal->entry->is_open);
        VEC_EACH (const Spot, spot, &proposer->spots) {
            const Slice own = sources_text(proposer->program->sources, spot->literal->span);
            is_new &= spot->element != element || !slice_equal(own, slice_of(literal->text));
        }
        if (is_new) {
            Edits edits = {0};
            proposer_append(proposer, element, literal->text, &edits);
            propose(proposer, MEND_ADD_LITERAL, COST_ADDITION + literal->cost, edits,
                    literal->text);
        }
    }
}

/* A domain in the body also makes a local variable global. */
static void propose_all_additions(const Proposer *proposer) {
    const Statement *statement = proposer->statement;
    const bool has_body = statement->kind == STATEMENT_RULE || statement->body.count > 0;
    const VariableScope global = proposer_scope(proposer, NULL);
    if (has_body && (global.count > 0 || statement->body.count > 0)) {
        propose_additions(proposer, NULL, &global, false);
    }
    VEC_EACH (const Element *const, element, &proposer->elements) {
        const VariableScope scope = proposer_scope(proposer, *element);
        if (statement->kind == STATEMENT_RULE || !has_body) {
            propose_additions(proposer, *element, &scope, false);
        }
        if (statement->kind == STATEMENT_RULE && scope.count > global.count) {
            propose_additions(proposer, NULL, &scope, true);
        }
    }
}

void propose_for_literals(const Proposer *proposer) {
    VEC_EACH (const Spot, spot, &proposer->spots) {
        const Literal *literal = spot->literal;
        if (literal->kind == LITERAL_ATOM) {
            propose_predicates(proposer, spot);
        }
        if (!spot->is_head &&
            (literal->kind == LITERAL_ATOM || literal->kind == LITERAL_AGGREGATE)) {
            propose_negation(proposer, literal);
        }
        if (spot->list.count > 0) {
            const char *text = proposer_text(proposer, literal->span, NULL);
            propose(proposer, MEND_DROP, COST_DROP, removal_of(proposer, spot), text);
            propose_colons(proposer, spot);
            if (literal->kind < LITERAL_CONDITIONAL) {
                propose_moves(proposer, spot, text);
            }
        }
    }
    propose_all_additions(proposer);
}
