/* The words of a step, from the values of its ground rule. */
#include "proof/proofs.h"

#include "base/symbol_write.h"
#include "reduct/compile/clause_write.h"
#include "reduct/match/pattern.h"
#include "reduct/reduct.h"
#include "reduct/theory_values.h"

typedef struct {
    Arena *arena;
    Reduct *reduct;
    const Step *step;
    ClauseWriter writer;
    StepText *text;
} Describer;

/* `#count { V : votes(V) } >= 2 (it is 3)` */
static const char *with_value(const Describer *describer, const Conjunct *conjunct,
                              const char *literal) {
    if (conjunct->kind == CONJUNCT_THEORY) {
        const char *values =
            theory_values_words(describer->arena, describer->writer.symbols,
                                &describer->reduct->atoms->assignment, slice_of(literal));
        return values != NULL ? string_format(describer->arena, "%s (%s)", literal, values)
                              : literal;
    }
    if (conjunct->kind != CONJUNCT_AGGREGATE || conjunct->collection->is_conditional) {
        return literal;
    }
    const Tally *tally =
        tally_of(describer->reduct->matcher, conjunct->collection, describer->reduct->bindings);
    return string_format(
        describer->arena, "%s (it is %s)", literal,
        symbol_spelling(describer->arena, describer->writer.symbols, tally->value));
}

static void note_literal(const Describer *describer, const Conjunct *conjunct, Slice written) {
    Arena *arena = describer->arena;
    StepText *text = describer->text;
    if (conjunct->kind == CONJUNCT_ATOM) {
        const Query *mutes = &describer->reduct->mutes;
        const bool mutes_body = describer->writer.clause->statement->mutes_body;
        if (mutes_body || mutes->clauses.count > 0) {
            const Symbol atom = expr_evaluate(describer->writer.symbols, conjunct->term,
                                              describer->writer.bindings);
            if (mutes_body || query_selects(mutes, atom)) {
                VEC_PUSH(arena, &text->muted, atom);
            }
        }
    } else if (conjunct->kind == CONJUNCT_ABSENT) {
        const char *atom = slice_copy(arena, written) + strlen("not ");
        const Symbol ground =
            expr_find(describer->writer.symbols, conjunct->term, describer->writer.bindings);
        if (atoms_hold(describer->reduct->atoms, ground)) {
            VEC_PUSH(arena, &text->conditions,
                     string_format(arena, "not %s (it is defined at a later step)", atom));
        } else {
            VEC_PUSH(arena, &text->absent, atom);
            VEC_PUSH(arena, &text->absent_atoms,
                     pattern_of_expr(describer->writer.symbols, conjunct->term,
                                     describer->writer.bindings));
        }
    } else if (conjunct_is_telling(conjunct)) {
        VEC_PUSH(arena, &text->conditions,
                 with_value(describer, conjunct, slice_copy(arena, written)));
    }
}

static void write_body(Text *rule, const Describer *describer) {
    const char *separator = " :- ";
    VEC_EACH (const Conjunct, conjunct, &describer->writer.clause->body->conjuncts) {
        if (conjunct->source == NULL) {
            continue;
        }
        text_put(rule, separator);
        const size_t start = rule->length;
        conjunct_write(rule, &describer->writer, conjunct);
        note_literal(describer, conjunct, (Slice){rule->bytes + start, rule->length - start});
        separator = conjunct->source->kind == LITERAL_CONDITIONAL ? "; " : ", ";
    }
}

static void note_calls(const Describer *describer) {
    VEC_EACH (const Conjunct, conjunct, &describer->writer.clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_CALL) {
            Text call = text_new(describer->arena);
            conjunct_write(&call, &describer->writer, conjunct);
            VEC_PUSH(describer->arena, &describer->text->conditions, text_string(&call));
        }
    }
}

/* A choice is shown for the one atom that it gives here. */
static void write_head(Text *rule, const Describer *describer) {
    const Step *step = describer->step;
    if (step->kind == STEP_DISJUNCTION) {
        clause_write_head(rule, &describer->writer);
        return;
    }
    text_put(rule, step->kind == STEP_CHOICE     ? "{ "
                   : step->kind == STEP_EXTERNAL ? "#external "
                                                 : "");
    symbol_write(rule, describer->writer.symbols, step->atom);
    text_put(rule, step->kind == STEP_CHOICE ? " }" : "");
}

const Statement *step_statement(const Proofs *proofs, const Step *step) {
    return reduct_origin(proofs->reduct, step->way)->statement;
}

StepText step_text(const Proofs *proofs, StepId id, Arena *arena) {
    const Step *step = &proofs->steps.items[id];
    const Sources *sources = proofs->program->sources;
    Reduct *reduct = proofs->reduct;
    const Clause *clause = reduct_origin(reduct, step->way)->clause;
    StepText text = {.file = sources_file_of(sources, step_statement(proofs, step)->span)->name,
                     .line = sources_line(sources, step_statement(proofs, step)->span)};
    const Describer describer = {
        arena, reduct, step, {reduct->symbols, clause, reduct_bindings(reduct, step->way)}, &text};

    Text rule = text_new(arena);
    write_head(&rule, &describer);
    if (step->kind != STEP_FACT && step->kind != STEP_EXTERNAL) {
        write_body(&rule, &describer);
    }
    if (clause != NULL && step->kind != STEP_EXTERNAL) {
        note_calls(&describer);
    }
    text_put_char(&rule, '.');
    text.rule = text_string(&rule);

    Text source = text_new(arena);
    sources_write_compact(&source, sources, step_statement(proofs, step)->span);
    text.source = text_string(&source);
    return text;
}

const char *step_kind_name(StepKind kind) {
    static const char *const NAMES[] = {
        [STEP_FACT] = "fact",         [STEP_RULE] = "rule",
        [STEP_CHOICE] = "choice",     [STEP_DISJUNCTION] = "disjunction",
        [STEP_EXTERNAL] = "external",
    };
    return NAMES[kind];
}

bool step_label_is_generated(const Proofs *proofs, StepId id) {
    const Step *step = &proofs->steps.items[id];
    Labelling *labelling = proofs->reduct->labelling;
    const CauseNode label = cause_node(proofs->causes, step->label);
    return labelling_generates(labelling, step_statement(proofs, step)) &&
           label.factor_count == 0 &&
           label.label == labelling_generated(labelling, reduct_origin(proofs->reduct, step->way),
                                              step->atom,
                                              reduct_bindings(proofs->reduct, step->way));
}
