#include "questions/what_if/guards.h"

#include "base/symbol_write.h"
#include "questions/what_if/template_readings.h"
#include "syntax/write/term_write.h"

enum { LABEL_STEPS = WORK_UNIT };

static void refuse(Guards *guards, Status status, Location place, const char *message) {
    if (guards->status == STATUS_OK) {
        guards->status = FAIL(guards->diagnostics, status, place, "%s", message);
    }
}

static StringVec readings_of(Guards *guards, Symbol template, const uint32_t *holes,
                             const StringVec *fillers, const ErasedLabel *erased) {
    StringVec conditions = {0};
    if (!template_readings(&guards->compiler, template, holes, fillers, erased->label,
                           &conditions)) {
        refuse(guards, STATUS_LIMIT, erased->place,
               "this text fits an annotation in too many ways to tell which rules have it");
    }
    return conditions;
}

/* A TermWriter's `replace`, which keeps an annotation's variables apart from a rule's. */
static bool write_renamed(void *symbols, const Term *term, Text *out) {
    if (term->kind == TERM_VARIABLE) {
        text_format(out, "__CausaldbgTrace%.*s", SLICE_ARGS(symbol_text(symbols, term->symbol)));
    }
    return term->kind == TERM_VARIABLE;
}

static const char *term_spelling(Arena *arena, const TermWriter *writer, const Term *term) {
    Text text = text_new(arena);
    term_write(&text, writer, term);
    return text_string(&text);
}

static const char *body_spelling(Guards *guards, const TermWriter *writer, Literals body) {
    Text text = text_new(guards->compiler.arena);
    for (uint32_t i = 0; i < body.count; i++) {
        const Literal *literal = &body.items[i];
        if (literal->kind == LITERAL_AGGREGATE || literal->kind == LITERAL_CONDITIONAL) {
            refuse(guards, STATUS_BAD_INPUT,
                   sources_locate(guards->compiler.program->sources, literal->span),
                   "--without cannot remove a text whose annotation has an aggregate or a "
                   "conditional literal");
        }
        text_put(&text, ", ");
        literal_write(&text, writer, literal);
    }
    return text_string(&text);
}

static void add_traces(Guards *guards, const Annotation *annotation) {
    Arena *arena = guards->compiler.arena;
    Symbols *symbols = guards->compiler.program->symbols;
    const TermWriter writer = {symbols, write_renamed, symbols};
    StringVec fillers = {0};
    for (uint32_t i = 0; i < annotation->label.fillers.count; i++) {
        VEC_PUSH(arena, &fillers,
                 term_spelling(arena, &writer, annotation->label.fillers.items[i]));
    }
    for (uint32_t i = 0; i < guards->erasure->labels.count; i++) {
        const StringVec readings =
            readings_of(guards, annotation->label.term->symbol, annotation->label.holes, &fillers,
                        &guards->erasure->labels.items[i]);
        VEC_EACH (const char *const, reading, &readings) {
            const char *body = body_spelling(guards, &writer, annotation->body);
            VEC_PUSH(arena, &guards->traces,
                     (ErasedTrace){atom_signature(symbols, annotation->atom).name,
                                   term_spelling(arena, &writer, annotation->atom),
                                   string_format(arena, "%s%s", *reading, body), i});
        }
    }
}

Guards guards_new(const Problem *problem, const ErasedLabels *erasure, Labelling *labelling) {
    Guards guards = {.compiler = compiler_new(problem->arena, problem->program),
                     .diagnostics = problem->diagnostics,
                     .erasure = erasure,
                     .labelling = labelling,
                     .is_met = ARENA_ARRAY(problem->arena, bool, erasure->labels.count)};
    VEC_EACH (const Annotation, annotation, &problem->program->annotations) {
        if (annotation->kind == ANNOTATION_TRACE) {
            add_traces(&guards, annotation);
        }
    }
    return guards;
}

const char *guard_of_traces(Guards *guards, ClauseText *clause) {
    const Expr *head = clause->clause->head;
    Text guard = text_new(clause->arena);
    Signature predicate;
    VEC_EACH (const ErasedTrace, trace, &guards->traces) {
        if (head != NULL && expr_signature(clause->writer.symbols, head, &predicate) &&
            predicate.name == trace->predicate) {
            text_format(&guard, "; #false : %s = %s, %s", trace->pattern,
                        clause_text_expr(clause, head), trace->condition);
            guards->is_met[trace->erased] = true;
        }
    }
    return text_string(&guard);
}

bool guards_erase(Guards *guards, Label label) {
    bool is_erased = false;
    for (uint32_t i = 0; label != NO_LABEL && i < guards->erasure->labels.count; i++) {
        if (erased_matches(guards->compiler.program->symbols, &guards->erasure->labels.items[i],
                           label)) {
            is_erased = guards->is_met[i] = true;
        }
    }
    return is_erased;
}

/* Appends a guard, or returns false if the label is always erased. A written label may be
 * undefined, which must not drop the rule, so it is tested in a condition. */
static bool guard_term(Guards *guards, ClauseText *clause, const Expr *label, Text *guard) {
    Symbols *symbols = clause->writer.symbols;
    if (label->kind != EXPR_FUNCTION) {
        return label->kind != EXPR_SYMBOL || !guards_erase(guards, label->symbol);
    }
    const Signature family = {.name = label->signature.name, .negative = label->signature.negative};
    const bool is_generated = labelling_generates(guards->labelling, clause->clause->statement);
    for (uint32_t i = 0; i < guards->erasure->labels.count; i++) {
        const Label erased = guards->erasure->labels.items[i].label;
        if (symbol_is_of(symbols, erased, label->signature)) {
            text_format(guard, is_generated ? "; %s != %s" : "; #false : %s = %s",
                        clause_text_expr(clause, label),
                        symbol_spelling(clause->arena, symbols, erased));
            guards->is_met[i] = true;
        }
    }
    return !guards_erase(guards, symbol_function(symbols, family, NULL));
}

static bool guard_slot(Guards *guards, ClauseText *clause, const LabelExpr *slot, Text *guard) {
    if (slot->fillers.count == 0) {
        return guard_term(guards, clause, slot->term, guard);
    }
    StringVec fillers = {0};
    VEC_EACH (const Expr *const, filler, &slot->fillers) {
        VEC_PUSH(clause->arena, &fillers, clause_text_expr(clause, *filler));
    }
    for (uint32_t i = 0; i < guards->erasure->labels.count; i++) {
        const StringVec readings = readings_of(guards, slot->term->symbol, slot->holes, &fillers,
                                               &guards->erasure->labels.items[i]);
        VEC_EACH (const char *const, reading, &readings) {
            text_format(guard, "; #false : %s", *reading);
            guards->is_met[i] = true;
        }
    }
    return true;
}

static const Expr *generated_label(const Guards *guards, const Clause *clause) {
    Arena *arena = guards->compiler.arena;
    Symbols *symbols = guards->compiler.program->symbols;
    LabelNames *names = guards->labelling->names;
    const Expr *head = clause->head;
    if (clause->statement->number > 0) {
        const Signature name = {.name = label_name_of_rule(names, clause->statement),
                                .arity = clause->name_arguments.count};
        return expr_function(arena, symbols, name, clause->name_arguments.items);
    }
    if (head->kind != EXPR_FUNCTION) {
        return expr_symbol(arena, head->symbol != NO_SYMBOL ? label_of_fact(names, head->symbol)
                                                            : NO_LABEL);
    }
    Symbol *blanks = ARENA_ARRAY(arena, Symbol, head->argument_count);
    for (uint32_t i = 0; i < head->argument_count; i++) {
        blanks[i] = SYMBOL_INFIMUM;
    }
    const Label example = label_of_fact(names, symbol_function(symbols, head->signature, blanks));
    return expr_function(arena, symbols, symbol_signature(symbols, example), head->arguments);
}

/* A written label is not 0 if some cause of it keeps all its labels. To find those causes, slot i
 * is given the label `(i,)`. */
static void guard_written_label(Guards *guards, ClauseText *clause, StringVec *alternatives) {
    Arena *arena = clause->arena;
    Symbols *symbols = clause->writer.symbols;
    const WrittenLabel *written = clause->clause->statement->label;
    Label *slots = ARENA_ARRAY(arena, Label, written->slot_count);
    for (uint32_t i = 0; i < written->slot_count; i++) {
        const Symbol index = symbol_number(symbols, (int32_t)i);
        slots[i] = symbol_tuple(symbols, &index, 1);
    }
    Budget budget = {LABEL_STEPS};
    const Algebra algebra = {arena, guards->labelling->causes, &budget};
    const Value value = causal_term_value(&algebra, written->term, slots);
    if (budget_exhausted(&budget)) {
        refuse(guards, STATUS_LIMIT,
               sources_locate(guards->compiler.program->sources, written->span),
               "this label has too many causes for --without");
    }
    for (uint32_t i = 0; i < value.count; i++) {
        SymbolVec used = {0};
        cause_labels(algebra.store, value.causes[i], arena, &used);
        Text guard = text_new(arena);
        bool can_survive = true;
        VEC_EACH (const Label, label, &used) {
            const int32_t slot = symbol_number_value(symbols, symbol_arguments(symbols, *label)[0]);
            can_survive &= guard_slot(guards, clause, &clause->clause->labels.items[slot], &guard);
        }
        if (can_survive) {
            VEC_PUSH(arena, alternatives, text_string(&guard));
        }
    }
}

void guards_of_label(Guards *guards, ClauseText *clause, StringVec *alternatives) {
    const Statement *statement = clause->clause->statement;
    const bool is_generated = labelling_generates(guards->labelling, statement);
    Text guard = text_new(clause->arena);
    if (statement->label != NULL && !is_generated) {
        guard_written_label(guards, clause, alternatives);
    } else if (!is_generated ||
               guard_term(guards, clause, generated_label(guards, clause->clause), &guard)) {
        VEC_PUSH(clause->arena, alternatives, text_string(&guard));
    }
}
