#include "reduct/labels/generated_names.h"

struct LabelNames {
    Arena *arena;
    Symbols *symbols;
    Table taken;   /* the names of predicates, written labels and renamed facts */
    Table written; /* the signatures of written labels, by hash */
    Table renamed; /* from a predicate's name to the name of its facts */
    IdVec of_rules;
    SymbolVec arguments;
    Text spelling;
};

static void note_written(LabelNames *names, const Term *label) {
    while (label->kind == TERM_OPERATION) {
        label = label->arguments[0];
    }
    Signature signature = {.name = label->symbol, .arity = label->argument_count};
    if (label->kind == TERM_SYMBOL) {
        if (symbol_kind(names->symbols, label->symbol) != KIND_FUNCTION) {
            return;
        }
        signature = symbol_signature(names->symbols, label->symbol);
        signature.negative = false;
    }
    table_insert(names->arena, &names->taken, signature.name);
    table_insert(names->arena, &names->written, signature_hash(signature));
}

static bool is_written(const LabelNames *names, Signature signature) {
    signature.negative = false;
    return table_has(&names->written, signature_hash(signature));
}

/* Adds primes to `names->spelling` until no label has that name. */
static Name free_name(LabelNames *names) {
    for (;; text_put_char(&names->spelling, '\'')) {
        const Name name = symbol_string(names->symbols, text_slice(&names->spelling));
        if (!table_has(&names->taken, name)) {
            return name;
        }
    }
}

static void *find_names(Arena *arena, const Program *program) {
    LabelNames *names = ARENA_MAKE(arena, LabelNames, .arena = arena, .symbols = program->symbols,
                                   .spelling = text_new(arena));
    for (uint32_t i = 0; program->has_labels && i < program->statements.count; i++) {
        const WrittenLabel *label = program->statements.items[i].label;
        for (uint32_t slot = 0; label != NULL && slot < label->slot_count; slot++) {
            note_written(names, label->slots[slot].term);
        }
    }
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        table_insert(arena, &names->taken, predicate->signature.name);
    }
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        const Name name = predicate->signature.name;
        if (is_written(names, predicate->signature) && !table_has(&names->renamed, name)) {
            text_clear(&names->spelling);
            text_append(&names->spelling, symbol_text(names->symbols, name));
            const Name primed = free_name(names);
            table_put(arena, &names->renamed, name, primed);
            table_insert(arena, &names->taken, primed);
        }
    }
    return names;
}

LabelNames *program_label_names(const Program *program) {
    return program_analysis(program, find_names);
}

Label label_of_fact(const LabelNames *names, Symbol atom) {
    if (names->renamed.count == 0) {
        return atom;
    }
    Signature signature = symbol_signature(names->symbols, atom);
    const Name primed = table_get(&names->renamed, signature.name);
    if (primed == NO_ID || !is_written(names, signature)) {
        return atom;
    }
    signature.name = primed;
    return symbol_function(names->symbols, signature, symbol_arguments(names->symbols, atom));
}

Name label_name_of_rule(LabelNames *names, const Statement *rule) {
    VEC_EXTEND(names->arena, &names->of_rules, rule->number + 1);
    if (names->of_rules.items[rule->number] == NO_SYMBOL) {
        text_clear(&names->spelling);
        text_format(&names->spelling, "r%u", rule->number);
        names->of_rules.items[rule->number] = free_name(names);
    }
    return names->of_rules.items[rule->number];
}

Label label_of_instance(LabelNames *names, const Clause *clause, const Symbol *bindings) {
    names->arguments.count = 0;
    VEC_EACH (const Expr *const, argument, &clause->name_arguments) {
        const Symbol value = expr_evaluate(names->symbols, *argument, bindings);
        VEC_PUSH(names->arena, &names->arguments, value);
    }
    const Signature signature = {.name = label_name_of_rule(names, clause->statement),
                                 .arity = names->arguments.count};
    return symbol_function(names->symbols, signature, names->arguments.items);
}
