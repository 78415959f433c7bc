#include "report/parts/step_text.h"

#include "base/symbol_write.h"
#include "ground/citation.h"
#include "reduct/compile/clause_write.h"
#include "reduct/match/pattern.h"
#include "reduct/reduct.h"
#include "reduct/theory_values.h"

typedef struct {
    Arena *arena;
    Reduct *reduct;
    ClauseWriter writer;
    StepText *text;
} Describer;

static const char *without_elements(Arena *arena, const char *literal) {
    const char *open = strchr(literal, '{'), *close = strrchr(literal, '}');
    return open == NULL || close == NULL || close < open
               ? literal
               : string_format(arena, "%.*s{…%s", (int)(open - literal), literal, close);
}

/* What the model says of a condition, beyond that it holds; NULL if nothing. */
static const char *aside_of(const Describer *describer, const Conjunct *conjunct,
                            const char *literal) {
    Reduct *reduct = describer->reduct;
    if (conjunct->kind == CONJUNCT_ABSENT) {
        return "it is defined at a later step";
    }
    if (conjunct->kind == CONJUNCT_THEORY) {
        return theory_values_words(describer->arena, reduct->symbols, &reduct->atoms->assignment,
                                   slice_of(literal));
    }
    if (conjunct->kind != CONJUNCT_AGGREGATE || conjunct->collection->is_conditional) {
        return NULL;
    }
    const Tally *tally = tally_of(reduct->matcher, conjunct->collection, reduct->bindings);
    return string_format(describer->arena, "it is %s",
                         symbol_spelling(describer->arena, reduct->symbols, tally->value));
}

static void note_condition(const Describer *describer, const Conjunct *conjunct) {
    Arena *arena = describer->arena;
    StepText *text = describer->text;
    const char *literal = conjunct_spelling(arena, &describer->writer, conjunct);
    const char *aside = aside_of(describer, conjunct, literal);
    VEC_PUSH(arena, &text->conditions,
             aside != NULL ? string_format(arena, "%s (%s)", literal, aside) : literal);
    if (aside != NULL) {
        VEC_PUSH(arena, &text->additions,
                 string_format(arena, "%s (%s)", without_elements(arena, literal), aside));
    } else if (conjunct->kind == CONJUNCT_CALL) {
        VEC_PUSH(arena, &text->additions, literal);
    }
}

/* In an incremental program, an atom under `not` may turn true at a later step. */
static bool is_absent(const Reduct *reduct, const Conjunct *conjunct, const Symbol *bindings) {
    return conjunct->kind == CONJUNCT_ABSENT &&
           !atoms_hold(reduct->atoms, expr_find(reduct->symbols, conjunct->term, bindings));
}

SymbolVec step_absences(const Proofs *proofs, StepId id, Arena *arena) {
    const Step *step = &proofs->steps.items[id];
    Reduct *reduct = proofs->reduct;
    const Clause *clause = reduct_origin(reduct, step->way)->clause;
    SymbolVec atoms = {0};
    if (clause == NULL || step->kind == STEP_EXTERNAL || clause->statement->mutes_body) {
        return atoms;
    }
    const Symbol *bindings = reduct_bindings(reduct, step->way);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        const Pattern atom = conjunct->source != NULL && is_absent(reduct, conjunct, bindings)
                                 ? pattern_of_expr(reduct->symbols, conjunct->term, bindings)
                                 : NO_SYMBOL;
        VEC_APPEND(arena, &atoms, &atom, atom != NO_SYMBOL);
    }
    return atoms;
}

StringVec focused_absences(const Proofs *proofs, const OutlineNode *shown, const Style *style,
                           Arena *arena) {
    const Symbols *symbols = proofs->program->symbols;
    StringVec absent = {0};
    Table seen = {0};
    for (uint32_t i = 0; i <= shown->assuming.count; i++) {
        const SymbolVec atoms =
            step_absences(proofs, i == 0 ? shown->step : shown->assuming.items[i - 1], arena);
        VEC_EACH (const Pattern, atom, &atoms) {
            if (style_focuses_on(style, symbols, *atom) && table_insert(arena, &seen, *atom)) {
                VEC_PUSH(arena, &absent, symbol_spelling(arena, symbols, *atom));
            }
        }
    }
    return absent;
}

static void note_literal(const Describer *describer, const Conjunct *conjunct) {
    Arena *arena = describer->arena;
    StepText *text = describer->text;
    const ClauseWriter *writer = &describer->writer;
    if (conjunct->kind == CONJUNCT_ATOM) {
        const Query *mutes = &describer->reduct->mutes;
        const bool mutes_body = writer->clause->statement->mutes_body;
        if (mutes_body || mutes->clauses.count > 0) {
            const Symbol atom = expr_evaluate(writer->symbols, conjunct->term, writer->bindings);
            if (mutes_body || query_selects(mutes, atom)) {
                VEC_PUSH(arena, &text->muted, symbol_spelling(arena, writer->symbols, atom));
            }
        }
    } else if (is_absent(describer->reduct, conjunct, writer->bindings)) {
        VEC_PUSH(arena, &text->absent, expr_spelling(arena, writer, conjunct->term));
        VEC_PUSH(arena, &text->absent_atoms,
                 pattern_of_expr(writer->symbols, conjunct->term, writer->bindings));
    } else if (conjunct_is_telling(conjunct)) {
        note_condition(describer, conjunct);
    }
}

StepText step_text(const Proofs *proofs, StepId id, Arena *arena) {
    const Step *step = &proofs->steps.items[id];
    Reduct *reduct = proofs->reduct;
    const Clause *clause = reduct_origin(reduct, step->way)->clause;
    const Citation source = cite_statement(arena, proofs->program, step_statement(proofs, step));
    StepText text = {.source = source.rule, .place = {source.file, .line = source.line}};
    /* A plain fact or external has no clause. */
    const Clause bare = {.kind = step->kind == STEP_EXTERNAL ? CLAUSE_EXTERNAL : CLAUSE_FACT};
    const Describer describer = {
        arena,
        reduct,
        {reduct->symbols, clause != NULL ? clause : &bare, reduct_bindings(reduct, step->way)},
        &text};
    const bool has_body = step->kind != STEP_FACT && step->kind != STEP_EXTERNAL;
    Text rule = text_new(arena);
    instance_write(&rule, &describer.writer,
                   (RuleForm){step->atom, .body = has_body ? BODY_WRITTEN : BODY_NONE});
    text.rule = text_string(&rule);
    Text short_rule = text_new(arena);
    instance_write(&short_rule, &describer.writer,
                   (RuleForm){step->atom, .body = has_body ? BODY_OPEN : BODY_NONE});
    text.short_rule = text_string(&short_rule);
    if (clause == NULL || step->kind == STEP_EXTERNAL) {
        return text;
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (has_body && conjunct->source != NULL) {
            note_literal(&describer, conjunct);
        }
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_CALL) {
            note_condition(&describer, conjunct);
        }
    }
    return text;
}
