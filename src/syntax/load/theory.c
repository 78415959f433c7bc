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

static bool is_objective(const char *name) {
    return strcmp(name, "minimize") == 0 || strcmp(name, "maximize") == 0;
}

bool theory_name_is_advisory(const char *name) {
    return is_objective(name) || strcmp(name, "show") == 0 || strcmp(name, "show_assignment") == 0;
}

bool theory_atom_is_directive(const Program *program, const TheoryAtom *atom) {
    const Name name = atom_signature(program->symbols, atom->name).name;
    const SymbolVec *defined = &program->theory.directives;
    return ids_contain(defined->items, defined->count, name) ||
           theory_name_is_advisory(symbol_text(program->symbols, name).bytes);
}

bool program_theory_optimises(const Program *program) {
    VEC_EACH (const Name, name, &program->theory.atoms) {
        if (is_objective(symbol_text(program->symbols, *name).bytes)) {
            return true;
        }
    }
    return false;
}
