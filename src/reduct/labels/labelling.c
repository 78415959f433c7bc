#include "reduct/labels/labelling.h"

#include "reduct/labels/sentences.h"

enum { COMPOUND_LABEL_STEPS = 20 * WORK_UNIT };

Labelling *labelling_new(Arena *arena, Rules *rules, const LabelOptions *options,
                         CauseStore *causes) {
    const Program *program = rules->compiler.program;
    const LabelMode usual = program->has_labels ? LABELS_GIVEN : LABELS_ALL;
    return ARENA_MAKE(
        arena, Labelling, .arena = arena, .symbols = program->symbols, .causes = causes,
        .mode = options->mode == LABELS_DEFAULT ? usual : options->mode, .options = options,
        .names = program_label_names(program),
        .traces = query_of_annotations(rules, ANNOTATION_TRACE), .spelling = text_new(arena));
}

static bool has_written_label(const Statement *statement) {
    return statement->label != NULL && statement->label->term->kind != CAUSAL_ONE;
}

/* An external is a source, so it is named as a fact is. */
static bool is_source(const Statement *statement) {
    return statement->number == 0;
}

bool labelling_generates(const Labelling *labelling, const Statement *statement) {
    return !has_written_label(statement) &&
           (labelling->mode == LABELS_ALL ||
            (labelling->mode == LABELS_FACTS && is_source(statement) && !statement->is_show));
}

bool label_is_compound(const Statement *statement) {
    return has_written_label(statement) && statement->label->term->kind != CAUSAL_LABEL;
}

bool label_names_family(const Symbols *symbols, Label name, Label label) {
    if (symbol_kind(symbols, name) != KIND_FUNCTION ||
        symbol_kind(symbols, label) != KIND_FUNCTION) {
        return false;
    }
    Signature family = symbol_signature(symbols, label);
    family.arity = 0;
    return signature_equal(symbol_signature(symbols, name), family);
}

static Label relabel(const Labelling *labelling, Label label) {
    Label replacement = label;
    VEC_EACH (const Relabelling, rule, &labelling->options->relabellings) {
        if (rule->from == label) {
            return rule->to;
        }
        if (label_names_family(labelling->symbols, rule->from, label)) {
            replacement = rule->to;
        }
    }
    return replacement;
}

static Label fill_template(Labelling *labelling, const LabelExpr *label, const Symbol *bindings) {
    text_clear(&labelling->spelling);
    template_fill(&labelling->spelling, labelling->symbols, label, bindings, false);
    return symbol_string(labelling->symbols, text_slice(&labelling->spelling));
}

/* A label must not change what a rule derives, so an argument that is undefined becomes `_`. */
static Label with_gaps(Labelling *labelling, const Expr *term, const Symbol *bindings) {
    Symbols *symbols = labelling->symbols;
    const Label whole = expr_evaluate(symbols, term, bindings);
    if (whole != NO_SYMBOL || term->kind != EXPR_FUNCTION) {
        return whole != NO_SYMBOL ? whole : symbol_constant(symbols, "_");
    }
    Symbol *arguments = ARENA_ARRAY(labelling->arena, Symbol, term->argument_count);
    for (uint32_t i = 0; i < term->argument_count; i++) {
        arguments[i] = with_gaps(labelling, term->arguments[i], bindings);
    }
    return symbol_function(symbols, term->signature, arguments);
}

static Label evaluate(Labelling *labelling, const LabelExpr *label, const Symbol *bindings) {
    return relabel(labelling, label->fillers.count > 0
                                  ? fill_template(labelling, label, bindings)
                                  : with_gaps(labelling, label->term, bindings));
}

static void add_trace_label(void *context, const Clause *clause, const Symbol *bindings) {
    Labelling *labelling = context;
    const Label label = evaluate(labelling, &clause->labels.items[0], bindings);
    VEC_PUSH(labelling->arena, &labelling->trace_labels, cause_of_label(labelling->causes, label));
}

static Cause traces_of(Labelling *labelling, Symbol head) {
    CauseVec *labels = &labelling->trace_labels;
    labels->count = 0;
    query_each_match(&labelling->traces, head, add_trace_label, labelling);
    return labels->count == 0
               ? CAUSE_ONE
               : cause_step_label(labelling->causes, labels->items, labels->count, NO_LABEL);
}

Label labelling_generated(Labelling *labelling, const Origin *origin, Symbol head,
                          const Symbol *bindings) {
    return is_source(origin->statement)
               ? label_of_fact(labelling->names, head)
               : label_of_instance(labelling->names, origin->clause, bindings);
}

static Label own_label(Labelling *labelling, const Origin *origin, Symbol head,
                       const Symbol *bindings) {
    const Statement *statement = origin->statement;
    if (has_written_label(statement)) {
        return evaluate(labelling, &origin->clause->labels.items[statement->label->term->slot],
                        bindings);
    }
    return labelling_generates(labelling, statement)
               ? relabel(labelling, labelling_generated(labelling, origin, head, bindings))
               : NO_LABEL;
}

Cause labelling_cause(Labelling *labelling, const Origin *origin, Symbol head,
                      const Symbol *bindings) {
    const Cause own =
        cause_of_label(labelling->causes, own_label(labelling, origin, head, bindings));
    const Cause traces = traces_of(labelling, head);
    return traces == CAUSE_ONE ? own : cause_apply(labelling->causes, own, traces);
}

bool labelling_value(Labelling *labelling, const Origin *origin, Symbol head,
                     const Symbol *bindings, Value *value) {
    labelling->slots.count = 0;
    VEC_EACH (const LabelExpr, label, &origin->clause->labels) {
        VEC_PUSH(labelling->arena, &labelling->slots, evaluate(labelling, label, bindings));
    }
    Budget budget = {COMPOUND_LABEL_STEPS};
    const Algebra algebra = {labelling->arena, labelling->causes, &budget};
    const Value own =
        causal_term_value(&algebra, origin->statement->label->term, labelling->slots.items);
    *value = value_apply(&algebra, own, value_of_cause(&algebra, traces_of(labelling, head)));
    return !budget_exhausted(&budget);
}
