#include "syntax/parse/parser.h"

static void push_causal_term(Parser *parser, const CausalTerm *term) {
    VEC_PUSH(parser->scratch, &parser->causal_terms, term);
}

static void push_slot(Parser *parser, LabelSlot slot) {
    static const CausalTerm FIRST = {.kind = CAUSAL_LABEL}; /* shared, as most labels are lone */
    const CausalTerm term = {.kind = CAUSAL_LABEL, .slot = parser->slots.count};
    push_causal_term(parser, term.slot == 0 ? &FIRST : ARENA_COPY(parser->arena, &term, 1));
    VEC_PUSH(parser->scratch, &parser->slots, slot);
}

static void require_one_value(Parser *parser, const Term *term) {
    const Term *open = term_find(term, TERMS_OF_MANY_VALUES);
    if (open != NULL) {
        parser_fail(parser, open->span,
                    "a label has one value, so it cannot hold '_', a pool or an interval");
    }
}

void build_causal_label(Parser *parser, Draft label) {
    require_one_value(parser, &label.term);
    push_slot(parser, (LabelSlot){.term = build_kept(parser, &label)});
}

void build_causal_number(Parser *parser, Span span) {
    static const CausalTerm ZERO = {.kind = CAUSAL_ZERO};
    static const CausalTerm ONE = {.kind = CAUSAL_ONE};
    const Slice digits = parser_text(parser, span);
    if (digits.length > 1 || digits.bytes[0] > '1') {
        parser_fail(parser, span,
                    "the only numbers in a causal term are 0 and 1; a label is a name, as in r%.*s",
                    SLICE_ARGS(digits));
    }
    push_causal_term(parser, digits.bytes[0] == '0' ? &ZERO : &ONE);
}

void build_causal_opening(Parser *parser, Span span) {
    if (++parser->nesting > DEEPEST_TERM) {
        parser_fail_too_deep(parser, span);
    }
}

void build_causal_operation(Parser *parser, CausalTermKind kind, uint32_t count) {
    if (count > 1) {
        push_causal_term(parser,
                         ARENA_MAKE(parser->arena, CausalTerm, .kind = kind,
                                    .operands = PARSER_KEEP(parser, &parser->causal_terms, count),
                                    .operand_count = count));
    }
}

void build_label(Parser *parser, Span span) {
    const uint32_t count = parser->slots.count;
    parser->parsed.statement.label = ARENA_MAKE(
        parser->arena, WrittenLabel, .term = VEC_POP(&parser->causal_terms),
        .slots = PARSER_KEEP(parser, &parser->slots, count), .slot_count = count, .span = span);
}

void build_labelled(Parser *parser, Span mark, Span rule) {
    parser->parsed.label_mark = mark;
    parser->parsed.statement.span = rule;
}

LabelSlot build_template(Parser *parser, Span string, uint32_t count) {
    const Draft text = build_string(parser, string);
    const Slice bytes = symbol_text(parser->symbols, text.term.symbol);
    Terms fillers = build_terms(parser, count);
    uint32_t used = 0;
    for (size_t i = 0; i < bytes.length && used < fillers.count; i++) {
        if (bytes.bytes[i] == '%') {
            require_one_value(parser, fillers.items[used++]);
        }
    }
    fillers.count = used;
    return (LabelSlot){.term = build_kept(parser, &text), .is_template = true, .fillers = fillers};
}

void build_text_label(Parser *parser, LabelSlot text, Span span) {
    push_slot(parser, text);
    build_label(parser, span);
}
