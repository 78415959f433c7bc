#include "syntax/load/loader.h"

static const char *name_of(const Loader *loader, uint32_t index) {
    const Program *program = loader->program;
    return symbol_text(program->symbols, program->constants.items[index].name).bytes;
}

Status constants_define(Loader *loader, Constant constant, ConstantSource definition) {
    Program *program = loader->program;
    const uint32_t index = table_get(&loader->constants, constant.name);
    if (index == NO_ID) {
        table_put(loader->scratch, &loader->constants, constant.name, program->constants.count);
        VEC_PUSH(loader->arena, &program->constants, constant);
        VEC_PUSH(loader->scratch, &loader->definitions, definition);
        return STATUS_OK;
    }
    ConstantSource *earlier = &loader->definitions.items[index];
    if (earlier->overrides == definition.overrides) {
        diagnose(loader->diagnostics, SEVERITY_ERROR, loader_locate(loader, definition.span),
                 "the constant %s is defined twice", name_of(loader, index));
        diagnose(loader->diagnostics, SEVERITY_NOTE, loader_locate(loader, earlier->span),
                 "its other definition is here");
        return STATUS_BAD_INPUT;
    }
    if (definition.overrides) {
        *earlier = definition;
        program->constants.items[index] = constant;
    }
    return STATUS_OK;
}

/* The height of a term is its depth with all constants replaced, where each replacement counts as
 * a level too. The search stops below the limit, so its own recursion is bounded. */

enum { UNMEASURED = 0, TOO_HIGH = DEEPEST_TERM + 2, MEASURING = TOO_HIGH + 1 };

typedef struct {
    const Loader *loader;
    uint32_t *heights; /* of each constant */
    uint32_t circular; /* a constant that is defined through itself, or NO_ID */
} DepthSurvey;

static uint32_t term_height(DepthSurvey *survey, const Term *term, uint32_t depth);

static uint32_t above(uint32_t height, uint32_t below) {
    return below >= TOO_HIGH ? TOO_HIGH : below >= height ? below + 1 : height;
}

static uint32_t constant_height(DepthSurvey *survey, uint32_t index, uint32_t depth) {
    uint32_t *height = &survey->heights[index];
    if (*height == MEASURING) {
        survey->circular = index;
        return TOO_HIGH;
    }
    if (*height == UNMEASURED) {
        *height = MEASURING;
        const Term *value = survey->loader->program->constants.items[index].value;
        *height = above(0, term_height(survey, value, depth + 1));
    }
    return *height;
}

static uint32_t symbol_height(DepthSurvey *survey, Symbol symbol, uint32_t depth) {
    const Symbols *symbols = survey->loader->program->symbols;
    if (depth >= TOO_HIGH || symbol_kind(symbols, symbol) != KIND_FUNCTION) {
        return depth >= TOO_HIGH ? TOO_HIGH : 0;
    }
    const Signature signature = symbol_signature(symbols, symbol);
    if (signature.arity == 0) {
        const uint32_t index = table_get(&survey->loader->constants, signature.name);
        return index != NO_ID ? constant_height(survey, index, depth) : 0;
    }
    uint32_t height = 0;
    for (uint32_t i = 0; i < signature.arity; i++) {
        const Symbol argument = symbol_arguments(symbols, symbol)[i];
        height = above(height, symbol_height(survey, argument, depth + 1));
    }
    return height;
}

static uint32_t term_height(DepthSurvey *survey, const Term *term, uint32_t depth) {
    if (term->kind == TERM_SYMBOL) {
        return symbol_height(survey, term->symbol, depth);
    }
    const bool is_name = term->kind == TERM_CALL && term->arguments[0]->kind == TERM_SYMBOL &&
                         atom_signature(survey->loader->program->symbols, term).arity == 0;
    uint32_t height = 0;
    for (uint32_t i = 0; !is_name && i < term->argument_count; i++) {
        height = above(height, term_height(survey, term->arguments[i], depth + 1));
    }
    return height;
}

Status constants_check(Loader *loader) {
    const uint32_t count = loader->program->constants.count;
    DepthSurvey survey = {loader, ARENA_ARRAY(loader->scratch, uint32_t, count), NO_ID};
    for (uint32_t index = 0; index < count; index++) {
        if (constant_height(&survey, index, 0) < TOO_HIGH) {
            continue;
        }
        const uint32_t culprit = survey.circular != NO_ID ? survey.circular : index;
        const Location place = loader_locate(loader, loader->definitions.items[culprit].span);
        if (survey.circular != NO_ID) {
            return FAIL(loader->diagnostics, STATUS_BAD_INPUT, place,
                        "the constant %s is defined in terms of itself", name_of(loader, culprit));
        }
        return FAIL(loader->diagnostics, STATUS_LIMIT, place,
                    "the constant %s is nested deeper than the limit of 1,000 levels, counting "
                    "the constants that it uses",
                    name_of(loader, culprit));
    }
    return STATUS_OK;
}

bool term_is_bare_constant(const Program *program, const Statement *statement, const Term *term) {
    if (term->kind != TERM_SYMBOL || symbol_kind(program->symbols, term->symbol) != KIND_FUNCTION) {
        return false;
    }
    const Signature signature = symbol_signature(program->symbols, term->symbol);
    const Part *part = statement->part;
    bool is_bare = signature.arity == 0 && signature.name != NAME_OF_TUPLES &&
                   !ids_contain(part->parameters, part->parameter_count, signature.name);
    VEC_EACH (const Constant, constant, &program->constants) {
        is_bare &= constant->name != signature.name;
    }
    return is_bare;
}

bool program_sets_constant(const Program *program, const char *name) {
    VEC_EACH (const Constant, constant, &program->constants) {
        if (slice_equal(symbol_text(program->symbols, constant->name), slice_of(name))) {
            return true;
        }
    }
    return false;
}
