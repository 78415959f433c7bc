/* `p: q.` is a labelled fact to the paper and a conditional head to clingo. The shape of the
 * statement decides; these warnings catch the cases where its author likely meant the other. */
#include "syntax/load/loader.h"

#include "base/symbol_write.h"

static void warn_of_atom_as_label(Loader *loader, const WrittenLabel *label, Table *warned) {
    const Program *program = loader->program;
    const Term *name = label->term->kind == CAUSAL_LABEL ? label->slots[0].term : NULL;
    if (name == NULL ||
        program_predicate(program, atom_signature(program->symbols, name)) == NULL ||
        !table_insert(loader->scratch, warned, name->symbol)) {
        return;
    }
    const char *spelling = symbol_spelling(loader->scratch, program->symbols, name->symbol);
    diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, label->span),
             "'%s:' is read as a label, but %s is also an atom; write '%s ::' for a label, and "
             "'%s :' or --syntax clingo for a conditional head",
             spelling, spelling, spelling, spelling);
}

/* The atom before the colon, if the head could be a label and a head. Before a disjunction, that
 * is likely only for `a: p; q.` in a program that has labels. */
static const Term *possible_label(const Program *program, const Statement *statement) {
    const Elements elements = statement->head.disjunction;
    const Literal *literal = elements.items[0].literal;
    if (elements.items[0].condition.count == 0 || literal->kind != LITERAL_ATOM ||
        literal->sign != SIGN_NONE) {
        return NULL;
    }
    const bool is_likely =
        elements.count == 1 || (program->has_labels && elements.items[1].condition.count == 0);
    return is_likely ? literal->atom : NULL;
}

static void warn_of_label_as_atom(Loader *loader, const Statement *rule) {
    const Program *program = loader->program;
    const Term *atom = possible_label(program, rule);
    if (atom == NULL) {
        return;
    }
    const Predicate *predicate = program_predicate(program, atom_signature(program->symbols, atom));
    if (loader->uses.items[predicate - program->predicates.items] > 1) {
        return;
    }
    Text signature = text_new(loader->scratch);
    signature_write(&signature, program->symbols, predicate->signature);
    diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, atom->span),
             "this is read as a conditional head, but %s occurs nowhere else; if it is a label, "
             "write '::' after it",
             text_string(&signature));
}

static void note_use(Loader *loader, Signature signature) {
    const Predicate *predicate = program_predicate(loader->program, signature);
    if (predicate != NULL) {
        loader->uses.items[predicate - loader->program->predicates.items]++;
    }
}

void colon_warnings_report(Loader *loader) {
    const Program *program = loader->program;
    VEC_EACH (const Signature, signature, &program->shown) {
        note_use(loader, *signature);
    }
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        if (term_is_atom(program->symbols, shown->term)) {
            note_use(loader, atom_signature(program->symbols, shown->term));
        }
    }
    Table warned = {0};
    VEC_EACH (const uint32_t, index, &loader->colon_rules) {
        const Statement *rule = &program->statements.items[*index];
        if (rule->label != NULL) {
            warn_of_atom_as_label(loader, rule->label, &warned);
        } else {
            warn_of_label_as_atom(loader, rule);
        }
    }
}
