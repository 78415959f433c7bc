/* A rule that is missing: the mirror of one that is there, a domain, a choice, inertia, a #show. */
#include "repairs/proposer.h"

enum {
    COST_SHOW = 7,
    COST_DOMAIN = 12, /* of a predicate that nothing defines */
    COST_CHOICE = 15,
    COST_MIRROR = 9, /* on top of that of the mend that makes the copy differ */
    LIKELY_MEND = 13,
    COST_FURTHER = 19,
    COST_INERTIA = 19,
    COST_LACKING_INERTIA = 5, /* as the reason for a failure says */
};

void propose_mirrors(const Proposer *proposer) {
    const Statement *rule = proposer->statement;
    if (rule->kind != STATEMENT_RULE || rule->body.count == 0) {
        return;
    }
    MendVec variations = {0};
    Proposer copier = *proposer;
    copier.mends = &variations;
    copier.surcharge = 0;
    propose_for_terms(&copier);
    propose_for_words(&copier);
    propose_for_literals(&copier);
    VEC_EACH (const Mend, mend, &variations) {
        if (mend->kind == MEND_CHANGE && mend->cost <= LIKELY_MEND) {
            propose_rule(proposer, COST_MIRROR + mend->cost,
                         proposer_text(proposer, rule->span, &mend->edits));
        }
    }
}

static VariableScope variables_of(const Proposer *proposer, const LexiconEntry *entry) {
    VariableScope scope = {0};
    for (uint32_t i = 0; i < entry->signature.arity; i++) {
        const SortedVariable variable =
            variable_for_column(proposer->arena, proposer->lexicon, &scope, &entry->columns[i]);
        VEC_PUSH(proposer->arena, &scope, variable);
    }
    return scope;
}

/* With `other` in place of one variable, unless that is NULL. */
static const char *atom_text(const Proposer *proposer, const LexiconEntry *entry,
                             const VariableScope *scope, uint32_t position, const char *other) {
    Text text = text_new(proposer->arena);
    text_put(&text, entry->name);
    for (uint32_t i = 0; i < scope->count; i++) {
        text_format(&text, "%s%s", i == 0 ? "(" : ",",
                    other != NULL && i == position
                        ? other
                        : lexicon_spelling(proposer->lexicon, scope->items[i].name));
    }
    text_put(&text, scope->count > 0 ? ")" : "");
    return text_string(&text);
}

/* The plain atoms that give all these variables values. */
static NewLiteralVec domains_of(const Proposer *proposer, VariableScope scope) {
    NewLiteralVec domains = literals_for_scope(proposer->arena, proposer->lexicon, &scope, false);
    VEC_FILTER(NewLiteral, atom, &domains,
               atom->is_plain && !atom->is_negated && atom->variable_count == scope.count);
    return domains;
}

static void propose_from(const Proposer *proposer, const LexiconEntry *entry, const char *head,
                         const NewLiteralVec *domains) {
    Arena *arena = proposer->arena;
    const uint32_t cost = entry->is_defined ? COST_FURTHER : COST_DOMAIN;
    VEC_EACH (const NewLiteral, domain, domains) {
        const char *rule = string_format(arena, "%s :- %s.", head, domain->text);
        propose_rule(proposer, cost + domain->cost, rule)->is_prompted = !entry->is_defined;
        if (!entry->is_defined || (entry->is_expected && !entry->is_open)) {
            propose_rule(proposer, COST_CHOICE + domain->cost,
                         string_format(arena, "{ %s } :- %s.", head, domain->text));
        }
        /* Both ends of an edge. */
        if (!entry->is_defined && domain > domains->items && domain[-1].entry == domain->entry) {
            propose_rule(proposer, cost + 1,
                         string_format(arena, "%s :- %s.\n%s", head, domain[-1].text, rule))
                ->is_prompted = true;
        }
    }
}

static void propose_ranges(const Proposer *proposer, const LexiconEntry *entry) {
    VEC_EACH (const Name, constant, &proposer->lexicon->constants) {
        const char *last = lexicon_spelling(proposer->lexicon, *constant);
        for (uint32_t first = 0; first <= 1; first++) {
            propose_rule(proposer, COST_DOMAIN + 2 * !first,
                         string_format(proposer->arena, "%s(%u..%s).", entry->name, first, last))
                ->is_prompted = true;
        }
    }
}

/* One value of the second argument for each of the first. */
static void propose_assignments(const Proposer *proposer, const char *head,
                                const VariableScope *scope) {
    const NewLiteralVec keys = domains_of(proposer, (VariableScope){scope->items, 1, 1});
    const NewLiteralVec values = domains_of(proposer, (VariableScope){scope->items + 1, 1, 1});
    VEC_EACH (const NewLiteral, key, &keys) {
        VEC_EACH (const NewLiteral, value, &values) {
            if (key->entry->signature.arity == 1 && value->entry->signature.arity == 1) {
                propose_rule(proposer, COST_CHOICE + key->cost + value->cost,
                             string_format(proposer->arena, "1 { %s : %s } 1 :- %s.", head,
                                           value->text, key->text));
            }
        }
    }
}

static void propose_lasting(const Proposer *proposer, uint32_t cost, const VariableScope *scope,
                            const char *head, const char *body) {
    propose_rule(proposer, cost + 2, string_format(proposer->arena, "%s :- %s.", head, body));
    const NewLiteralVec unless =
        literals_for_scope(proposer->arena, proposer->lexicon, scope, false);
    VEC_EACH (const NewLiteral, literal, &unless) {
        if (literal->is_negated && literal->is_plain &&
            (literal->entry->is_open || cost == COST_LACKING_INERTIA)) {
            propose_rule(
                proposer, cost + literal->cost + (literal->entry->is_chosen ? 0 : 1),
                string_format(proposer->arena, "%s :- %s, %s.", head, body, literal->text));
        }
    }
}

/* The time is the last argument: a step of an incremental program, or a number with a domain. */
static void propose_inertia(const Proposer *proposer, const LexiconEntry *entry,
                            VariableScope scope) {
    Arena *arena = proposer->arena;
    const Part *part = proposer->statement->part;
    const uint32_t last = scope.count - 1;
    const uint32_t cost = entry->is_stranded ? COST_LACKING_INERTIA : COST_INERTIA;
    scope.items = ARENA_COPY(arena, scope.items, scope.count);
    if (part->parameter_count > 0) {
        scope.items[last].name = part->parameters[0];
    }
    const char *time = lexicon_spelling(proposer->lexicon, scope.items[last].name);
    const char *head = atom_text(proposer, entry, &scope, 0, NULL);
    const char *before =
        atom_text(proposer, entry, &scope, last, string_format(arena, "%s-1", time));
    if (part->parameter_count > 0) {
        propose_lasting(proposer, cost, &scope, head, before);
        return;
    }
    const NewLiteralVec times = domains_of(proposer, (VariableScope){scope.items + last, 1, 1});
    VEC_EACH (const NewLiteral, domain, &times) {
        if (domain->entry->signature.arity == 1 && !domain->entry->is_open && domain->cost <= 1) {
            propose_lasting(proposer, cost, &scope, head,
                            string_format(arena, "%s, %s", before, domain->text));
        }
    }
}

void propose_definitions(const Proposer *proposer, const LexiconEntry *entry) {
    const uint32_t arity = entry->signature.arity;
    const VariableScope scope = variables_of(proposer, entry);
    const char *head = atom_text(proposer, entry, &scope, 0, NULL);
    const NewLiteralVec domains = domains_of(proposer, scope);
    propose_from(proposer, entry, head, &domains);
    if (arity == 1 && !entry->is_defined && sort_may_be_number(&entry->columns[0].sort)) {
        propose_ranges(proposer, entry);
    }
    if (arity == 2 && !entry->is_defined) {
        propose_assignments(proposer, head, &scope);
    }
    if (arity > 0 && (entry->is_open || entry->is_stranded) &&
        sort_may_be_number(&entry->columns[arity - 1].sort)) {
        propose_inertia(proposer, entry, scope);
    }
}

void propose_shows(const Proposer *proposer) {
    const Program *program = proposer->program;
    Text lines = text_new(proposer->arena);
    VEC_EACH (const LexiconEntry, entry, &proposer->lexicon->entries) {
        if (entry->is_expected && !signatures_contain(&program->shown, entry->signature)) {
            text_format(&lines, "%s#show %s/%u.", lines.length > 0 ? "\n" : "", entry->name,
                        entry->signature.arity);
        }
    }
    if (lines.length == 0) {
        return;
    }
    if (proposer->statement->kind == STATEMENT_SHOW) {
        propose_text(proposer, COST_SHOW, proposer->statement->span, text_string(&lines))
            ->is_prompted = true;
    } else {
        propose_rule(proposer, COST_SHOW + 1, text_string(&lines));
    }
}
