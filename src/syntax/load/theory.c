#include "syntax/load/loader.h"

/* Only clingo needs the rest of `&name/0 : terms, directive`. */
void theory_note_definition(Loader *loader) {
    Parser *parser = loader->parser;
    Theory *theory = &loader->program->theory;
    VEC_PUSH(loader->arena, &theory->definitions, parser->parsed.statement.span);
    Name name = NO_SYMBOL;
    for (const Token *token = parser->tokens; token->kind != TOKEN_END; token++) {
        if (token->kind == TOKEN_AMPERSAND && token[1].kind == TOKEN_NAME) {
            name = build_name(parser, token[1].span);
        } else if (token->kind == TOKEN_COMMA &&
                   slice_equal(parser_text(parser, token[1].span), slice_of("directive"))) {
            VEC_PUSH(loader->arena, &theory->directives, name);
        }
    }
}

bool theory_atom_is_directive(const Program *program, const TheoryAtom *atom) {
    /* Those of clingo-dl, clingcon and clingo-lpx, which bring their own definitions. */
    static const char *const KNOWN[] = {"show", "show_assignment", "minimize", "maximize"};
    const Name name = atom_signature(program->symbols, atom->name).name;
    const SymbolVec *defined = &program->theory.directives;
    bool is_directive = ids_contain(defined->items, defined->count, name);
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        is_directive |= slice_equal(symbol_text(program->symbols, name), slice_of(KNOWN[i]));
    }
    return is_directive;
}
