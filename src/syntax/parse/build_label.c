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

static uint32_t signs_at(Slice text, size_t start) {
    uint32_t count = 0;
    while (start + count < text.length && text.bytes[start + count] == '%') {
        count++;
    }
    return count;
}

/* The offsets in `out` of the signs that take a term. Of an odd run, that is the first. */
static IdVec find_holes(Slice written, bool has_escapes, Text *out) {
    IdVec holes = {0};
    for (size_t i = 0; i < written.length;) {
        const uint32_t signs = signs_at(written, i);
        const uint32_t escapes = has_escapes ? signs / 2 : 0;
        for (uint32_t hole = 0; hole < signs - 2 * escapes; hole++) {
            VEC_PUSH(out->arena, &holes, (uint32_t)out->length + hole);
        }
        text_append(out, (Slice){written.bytes + i, signs > 0 ? signs - escapes : 1});
        i += signs > 0 ? signs : 1;
    }
    return holes;
}

static void warn_of_mismatch(Parser *parser, Span string, uint32_t holes, uint32_t terms) {
    diagnose(parser->diagnostics, SEVERITY_WARNING, sources_locate(parser->sources, string),
             "this text has %u '%%' for %u term%s; %s", holes, terms, plural(terms),
             holes > terms ? "write a percent sign as '%%'" : "a term without one is left out");
}

/* `%%` is a percent sign, unless that would leave a term without a place. */
LabelSlot build_template(Parser *parser, Span string, uint32_t count) {
    Draft text = build_string(parser, string);
    const Slice written = symbol_text(parser->symbols, text.term.symbol);
    Text words = text_new(parser->scratch);
    IdVec holes = find_holes(written, true, &words);
    if (holes.count < count) {
        text_clear(&words);
        holes = find_holes(written, false, &words);
    }
    if (holes.count != count) {
        warn_of_mismatch(parser, string, holes.count, count);
    }
    text.term.symbol = symbol_string(parser->symbols, text_slice(&words));
    Terms fillers = build_terms(parser, count);
    fillers.count = holes.count < count ? holes.count : count;
    for (uint32_t i = 0; i < fillers.count; i++) {
        require_one_value(parser, fillers.items[i]);
    }
    return (LabelSlot){.term = build_kept(parser, &text),
                       .is_template = true,
                       .fillers = fillers,
                       .holes = ARENA_COPY(parser->arena, holes.items, fillers.count)};
}

void build_text_label(Parser *parser, LabelSlot text, Span span) {
    push_slot(parser, text);
    build_label(parser, span);
}
