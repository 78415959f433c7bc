#include "syntax/load/shown_terms.h"

#include "syntax/load/loader.h"
#include "syntax/write/term_write.h"

static bool is_own_predicate(const Program *program, Signature signature) {
    const Predicate *predicate = program_predicate(program, signature);
    return predicate != NULL && !predicate->is_shown_term;
}

Name shown_term_wrapper(const Program *program) {
    Arena *scratch = arena_new(program->symbols->arena);
    Text spelling = text_new(scratch);
    Name name;
    for (text_put(&spelling, "shown");; text_put_char(&spelling, '\'')) {
        name = symbol_string(program->symbols, text_slice(&spelling));
        if (!is_own_predicate(program, (Signature){name, .arity = 1}) &&
            !is_own_predicate(program, (Signature){name, .arity = 2})) {
            break;
        }
    }
    arena_free(scratch);
    return name;
}

static bool has_signature(const Program *program, const Term *term, Signature signature) {
    return term_is_atom(program->symbols, term) &&
           signature_equal(atom_signature(program->symbols, term), signature);
}

static bool is_wrapped(const Program *program, const Term *pattern) {
    return has_signature(program, pattern, (Signature){shown_term_wrapper(program), .arity = 1});
}

/* Whether its values may have any form, as those of a variable or of a #const may. */
static bool is_opaque(const Program *program, const Term *term) {
    VEC_EACH (const Constant, constant, &program->constants) {
        if (has_signature(program, term, (Signature){.name = constant->name})) {
            return true;
        }
    }
    if (term->kind == TERM_OPERATION) {
        return term->operation == OPERATOR_MINUS && is_opaque(program, term->arguments[0]);
    }
    return term->kind == TERM_VARIABLE || term->kind == TERM_CALL ||
           (TERM_POOLS >> term->kind & 1U) != 0;
}

static bool shows_opaque_term(const Program *program) {
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        if (is_opaque(program, shown->term)) {
            return true;
        }
    }
    return false;
}

bool shows_other_terms(const Program *program) {
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        if (!term_is_atom(program->symbols, shown->term)) {
            return true;
        }
    }
    return false;
}

bool shown_terms_include(const Program *program, const Term *pattern) {
    if (program->shown_terms.count == 0 || !term_is_atom(program->symbols, pattern)) {
        return program->shown_terms.count > 0;
    }
    const Signature signature = atom_signature(program->symbols, pattern);
    bool is_printed = is_wrapped(program, pattern) || shows_opaque_term(program);
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        is_printed |= has_signature(program, shown->term, signature);
    }
    return is_printed && !is_own_predicate(program, signature);
}

static const char *spelling_of(Arena *arena, const Program *program, const Term *term) {
    Text text = text_new(arena);
    term_write(&text, &(TermWriter){.symbols = program->symbols}, term);
    return text_string(&text);
}

/* As `#show p(X) : p(X), q(X).` does. */
static bool prints_own_premise(const Program *program, const ShownTerm *shown) {
    Arena *scratch = arena_new(program->symbols->arena);
    bool is_premise = false;
    VEC_EACH (const Literal, literal, &program->statements.items[shown->statement].body) {
        is_premise |= literal_is_positive_atom(literal) &&
                      strcmp(spelling_of(scratch, program, literal->atom),
                             spelling_of(scratch, program, shown->term)) == 0;
    }
    arena_free(scratch);
    return is_premise;
}

bool shown_terms_resemble(const Program *program, const Term *pattern) {
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        const Signature signature = atom_signature(program->symbols, pattern);
        if ((is_opaque(program, shown->term) || has_signature(program, shown->term, signature)) &&
            is_own_predicate(program, signature) && !prints_own_premise(program, shown)) {
            return true;
        }
    }
    return false;
}

static const Term *atom_for(Arena *arena, const Program *program, const Term *term, Term step) {
    if (!program->is_incremental && !shows_opaque_term(program) &&
        term_is_atom(program->symbols, term) &&
        !is_own_predicate(program, atom_signature(program->symbols, term))) {
        return term;
    }
    step.span = term->span;
    const Term *const arguments[] = {term, ARENA_COPY(arena, &step, 1)};
    return ARENA_MAKE(arena, Term, .kind = TERM_FUNCTION, .symbol = shown_term_wrapper(program),
                      .argument_count = program->is_incremental ? 2 : 1,
                      .arguments = ARENA_COPY(arena, arguments, COUNT_OF(arguments)),
                      .span = term->span);
}

const Term *shown_term_atom(Arena *arena, const Program *program, const Term *pattern) {
    if (is_wrapped(program, pattern) && pattern->kind == TERM_FUNCTION) {
        pattern = pattern->arguments[0];
    } else if (is_wrapped(program, pattern) && pattern->kind == TERM_SYMBOL) {
        pattern = ARENA_MAKE(arena, Term, .kind = TERM_SYMBOL,
                             .symbol = symbol_arguments(program->symbols, pattern->symbol)[0],
                             .span = pattern->span);
    }
    return atom_for(arena, program, pattern, (Term){.kind = TERM_ANONYMOUS});
}

static void make_rule(Arena *arena, Program *program, const ShownTerm *shown) {
    Symbols *symbols = program->symbols;
    Statement *statement = &program->statements.items[shown->statement];
    const Part *part = statement->part;
    const Term step = {
        .kind = TERM_SYMBOL,
        .symbol = part->parameter_count == 0
                      ? symbol_number(symbols, 0)
                      : symbol_function(symbols, (Signature){.name = part->parameters[0]}, NULL)};
    const Literal head = {.kind = LITERAL_ATOM,
                          .span = shown->term->span,
                          .atom = atom_for(arena, program, shown->term, step)};
    statement->kind = STATEMENT_RULE;
    statement->is_show = true;
    statement->head = (Head){HEAD_LITERAL, .literal = ARENA_COPY(arena, &head, 1)};
    const uint32_t index =
        predicates_add(arena, program, atom_signature(symbols, head.atom), head.span);
    program->predicates.items[index].is_defined = true;
    program->predicates.items[index].is_shown_term = true;
}

const Program *shown_terms_as_rules(Arena *arena, const Program *program) {
    if (program->statements.items[program->shown_terms.items[0].statement].is_show) {
        return program;
    }
    Program *copy = ARENA_COPY(arena, program, 1);
    copy->statements.items =
        ARENA_COPY(arena, program->statements.items, program->statements.count);
    copy->statements.capacity = copy->statements.count;
    copy->arena = arena;
    copy->store = ARENA_MAKE(arena, ProgramStore, program->store->inputs,
                             .respellings = program->store->respellings);
    memset(&copy->predicates, 0, sizeof copy->predicates);
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        predicates_add(arena, copy, predicate->signature, predicate->first_use);
        VEC_LAST(&copy->predicates) = *predicate;
    }
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        make_rule(arena, copy, shown);
    }
    return copy;
}
