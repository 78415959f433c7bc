/* --part and --external. */
#include "syntax/load/loader.h"

#include "base/symbol_write.h"

enum { MOST_VALUES = 100000 };

static Status expand(Loader *loader, const Term *term, SymbolVec *values);

static Status add_value(Loader *loader, const Term *term, Symbol value, SymbolVec *values) {
    if (values->count == MOST_VALUES) {
        return FAIL(loader->diagnostics, STATUS_LIMIT, loader_locate(loader, term->span),
                    "this has more values than the limit of 100,000");
    }
    VEC_PUSH(loader->scratch, values, value);
    return STATUS_OK;
}

static Status read_bound(Loader *loader, const Term *term, int32_t *number) {
    const Program *program = loader->program;
    const Term *value = term;
    while (value->kind == TERM_SYMBOL && term_is_atom(program->symbols, value)) {
        const Signature signature = atom_signature(program->symbols, value);
        const uint32_t index = table_get(&loader->constants, signature.name);
        if (index == NO_ID || signature.arity > 0) {
            break;
        }
        value = program->constants.items[index].value;
    }
    if (value->kind != TERM_SYMBOL || symbol_kind(program->symbols, value->symbol) != KIND_NUMBER) {
        return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, term->span),
                    "expected a number, or a constant that is set to one");
    }
    *number = symbol_number_value(program->symbols, value->symbol);
    return STATUS_OK;
}

static Status expand_interval(Loader *loader, const Term *term, SymbolVec *values) {
    int32_t low, high;
    TRY(read_bound(loader, term->arguments[0], &low));
    TRY(read_bound(loader, term->arguments[1], &high));
    for (int64_t number = low; number <= high; number++) {
        TRY(add_value(loader, term, symbol_number(loader->program->symbols, (int32_t)number),
                      values));
    }
    return STATUS_OK;
}

/* The last argument varies fastest. */
static Status expand_function(Loader *loader, const Term *term, SymbolVec *values) {
    Symbols *symbols = loader->program->symbols;
    const uint32_t arity = term->argument_count;
    SymbolVec *choices = ARENA_ARRAY(loader->scratch, SymbolVec, arity);
    Symbol *arguments = ARENA_ARRAY(loader->scratch, Symbol, arity);
    uint64_t count = 1;
    for (uint32_t i = 0; i < arity; i++) {
        TRY(expand(loader, term->arguments[i], &choices[i]));
        count = (count <= MOST_VALUES ? count : MOST_VALUES + 1) * choices[i].count;
    }
    for (uint64_t number = 0; number < count; number++) {
        uint64_t digits = number;
        for (uint32_t i = arity; i-- > 0; digits /= choices[i].count) {
            arguments[i] = choices[i].items[digits % choices[i].count];
        }
        TRY(add_value(loader, term,
                      symbol_function(symbols, atom_signature(symbols, term), arguments), values));
    }
    return STATUS_OK;
}

static Status expand_negation(Loader *loader, const Term *term, SymbolVec *values) {
    Symbols *symbols = loader->program->symbols;
    uint32_t next = values->count;
    TRY(expand(loader, term->arguments[0], values));
    for (; next < values->count; next++) {
        values->items[next] = symbol_function(symbols, atom_signature(symbols, term),
                                              symbol_arguments(symbols, values->items[next]));
    }
    return STATUS_OK;
}

static Status expand(Loader *loader, const Term *term, SymbolVec *values) {
    if (term->kind == TERM_SYMBOL) {
        return add_value(loader, term, term->symbol, values);
    }
    if (term->kind == TERM_INTERVAL || term->kind == TERM_FUNCTION) {
        return (term->kind == TERM_INTERVAL ? expand_interval : expand_function)(loader, term,
                                                                                 values);
    }
    if (term->kind == TERM_OPERATION && term_is_atom(loader->program->symbols, term) &&
        term->arguments[0]->kind != TERM_ARGUMENT_POOL) {
        return expand_negation(loader, term, values);
    }
    if ((TERM_POOLS >> term->kind & 1U) == 0) {
        return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, term->span),
                    "expected a value, an interval or a pool, without variables or arithmetic");
    }
    for (uint32_t i = 0; i < term->argument_count; i++) {
        TRY(expand(loader, term->arguments[i], values));
    }
    return STATUS_OK;
}

/* The atoms that `a(1..2), b` stands for. */
static Status read_list(Loader *loader, const char *origin, const char *text, SymbolVec *atoms,
                        Span *span) {
    const SourceFile *source;
    TRY(sources_add(loader->program->sources, origin, slice_of(text), false, &source));
    *span = source_file_span(source);
    TRY(parser_run_on_text(loader->parser, TOKEN_START_LITERALS, *span, false));
    VEC_EACH (const Literal, literal, &loader->parser->parsed.statement.body) {
        if (!literal_is_positive_atom(literal)) {
            return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, literal->span),
                        "expected a name, with any arguments");
        }
        TRY(expand(loader, literal->atom, atoms));
    }
    return STATUS_OK;
}

static PartInstances *find_instances(const Host *host, Signature part) {
    VEC_EACH (PartInstances, known, &host->by_signature) {
        if (signature_equal(known->signature, part)) {
            return known;
        }
    }
    return NULL;
}

SymbolVec host_instances(const Host *host, Signature part) {
    const PartInstances *known = find_instances(host, part);
    return known != NULL ? known->instances : (SymbolVec){0};
}

static void declare_part(Loader *loader, Signature part) {
    Host *host = &loader->program->host;
    if (find_instances(host, part) == NULL) {
        VEC_PUSH(loader->arena, &host->by_signature, (PartInstances){.signature = part});
    }
}

static Status refuse_unknown_part(const Loader *loader, Signature part, Span span) {
    Text list = text_new(loader->scratch);
    VEC_EACH (const PartInstances, other, &loader->program->host.by_signature) {
        text_put(&list, list.length > 0 ? ", " : "");
        signature_write(&list, loader->program->symbols, other->signature);
    }
    return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, span),
                "the program has no part %s; it has %s",
                signature_spelling(loader->scratch, loader->program->symbols, part),
                text_string(&list));
}

static Status add_part(Loader *loader, Symbol part, uint32_t stage, Span span) {
    Host *host = &loader->program->host;
    const Symbols *symbols = loader->program->symbols;
    PartInstances *known = find_instances(host, symbol_signature(symbols, part));
    if (known == NULL) {
        return refuse_unknown_part(loader, symbol_signature(symbols, part), span);
    }
    if (table_has(&host->stages, part)) {
        return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, span),
                    "the part %s is grounded twice",
                    symbol_spelling(loader->scratch, symbols, part));
    }
    VEC_PUSH(loader->arena, &known->instances, part);
    VEC_PUSH(loader->arena, &host->parts, part);
    table_put(loader->arena, &host->stages, part, stage);
    return STATUS_OK;
}

/* Stage 0 is kept for `base`, which comes first unless it is named. */
static Status load_parts(Loader *loader, const StringVec *texts) {
    Program *program = loader->program;
    declare_part(loader, part_signature(loader->base));
    VEC_EACH (const Statement, statement, &program->statements) {
        declare_part(loader, part_signature(statement->part));
    }
    uint32_t stage = 0;
    VEC_EACH (const char *const, text, texts) {
        SymbolVec parts = {0};
        Span span;
        TRY(read_list(loader, "<part>", *text, &parts, &span));
        const bool are_together = loader->parser->parsed.statement.body.count > 1;
        for (uint32_t i = 0; i < parts.count; i++) {
            stage += i == 0 || !are_together;
            TRY(add_part(loader, parts.items[i], stage, span));
        }
    }
    Host *host = &program->host;
    const Symbol base = symbol_constant(program->symbols, "base");
    if (!table_has(&host->stages, base)) {
        TRY(add_part(loader, base, 0, (Span){0}));
        memmove(host->parts.items + 1, host->parts.items, (host->parts.count - 1) * sizeof base);
        host->parts.items[0] = base;
    }
    const Symbol last = symbol_constant(program->symbols, LAST_PART);
    declare_part(loader, symbol_signature(program->symbols, last));
    return add_part(loader, last, stage + 1, (Span){0});
}

/* Tells whether any #external is about the predicate. */
static bool release_declarations(Program *program, Signature predicate) {
    bool is_declared = false;
    VEC_EACH (Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_EXTERNAL &&
            signature_equal(atom_signature(program->symbols, statement->head.literal->atom),
                            predicate)) {
            statement->starts_false = false;
            is_declared = true;
        }
    }
    return is_declared;
}

static Status load_externals(Loader *loader, const char *text) {
    Program *program = loader->program;
    SymbolVec atoms = {0};
    Span span;
    TRY(read_list(loader, "<external>", text, &atoms, &span));
    Signature checked = {0};
    VEC_EACH (const Symbol, atom, &atoms) {
        const Signature predicate = symbol_signature(program->symbols, *atom);
        if (!signature_equal(predicate, checked) && !release_declarations(program, predicate)) {
            return FAIL(loader->diagnostics, STATUS_BAD_INPUT, loader_locate(loader, span),
                        "no #external declares %s; to require an atom, use --assume",
                        signature_spelling(loader->scratch, loader->program->symbols, predicate));
        }
        checked = predicate;
        VEC_PUSH(loader->arena, &program->host.externals, *atom);
        program->has_true_externals = true;
    }
    return STATUS_OK;
}

Status parts_load(Loader *loader, const ProgramRequest *request) {
    if (request->parts.count > 0 && loader->program->is_incremental) {
        return FAIL(loader->diagnostics, STATUS_BAD_INPUT,
                    loader_locate(loader, loader->program->incmode),
                    "<incmode> chooses the parts to ground, so it does not go with --part");
    }
    if (request->parts.count > 0) {
        TRY(load_parts(loader, &request->parts));
    }
    VEC_EACH (const char *const, text, &request->externals) {
        TRY(load_externals(loader, *text));
    }
    return STATUS_OK;
}
