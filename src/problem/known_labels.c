#include "problem/known_labels.h"

#include "base/spelling.h"
#include "base/symbol_scan.h"
#include "base/symbol_write.h"
#include "reduct/labels/generated_names.h"

enum { MOST_EXAMPLES = 3 };

typedef enum {
    SHAPE_EXACT,
    SHAPE_ANY_ARGUMENTS, /* as many as `label` has */
    SHAPE_ANY_ARITY,
    SHAPE_ANY_STRING,
} Looseness;

typedef struct {
    Label label;
    Looseness shape;
} LabelPattern;

struct KnownLabels {
    Arena *arena;
    const Program *program;
    LabelNames *names;
    VEC(LabelPattern) patterns;
};

static void add(KnownLabels *known, Label label, Looseness shape) {
    VEC_PUSH(known->arena, &known->patterns, (LabelPattern){label, shape});
}

/* `name(_,_)` */
static Symbol with_blanks(const KnownLabels *known, Signature signature) {
    Symbols *symbols = known->program->symbols;
    Symbol *blanks = ARENA_ARRAY(known->arena, Symbol, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        blanks[i] = symbol_constant(symbols, "_");
    }
    return symbol_function(symbols, signature, blanks);
}

static void add_term(KnownLabels *known, const Term *term, bool is_fact, bool has_parameters) {
    const Program *program = known->program;
    if (term->kind == TERM_ARGUMENT_POOL) {
        for (uint32_t i = 0; i < term->argument_count; i++) {
            add_term(known, term->arguments[i], is_fact, has_parameters);
        }
        return;
    }
    /* A #const or a part's parameter may replace an argument. */
    const bool may_change = program->constants.count > 0 || has_parameters;
    const bool is_ground = term->kind == TERM_SYMBOL &&
                           (!may_change || !symbol_is_atom(program->symbols, term->symbol));
    const Label label =
        is_ground ? term->symbol : with_blanks(known, atom_signature(program->symbols, term));
    add(known, is_fact ? label_of_fact(known->names, label) : label,
        is_ground ? SHAPE_EXACT : SHAPE_ANY_ARGUMENTS);
}

static void add_slot(KnownLabels *known, const LabelSlot *slot, bool has_parameters) {
    if (slot->is_template && slot->fillers.count > 0) {
        add(known, slot->term->symbol, SHAPE_ANY_STRING);
    } else {
        add_term(known, slot->term, false, has_parameters);
    }
}

static void add_statement(KnownLabels *known, const Statement *statement, LabelMode mode) {
    const WrittenLabel *written = statement->label;
    const bool has_parameters = statement->part->parameter_count > 0;
    if (written != NULL && written->term->kind != CAUSAL_ONE) {
        for (uint32_t i = 0; i < written->slot_count; i++) {
            add_slot(known, &written->slots[i], has_parameters);
        }
    } else if (statement_is_fact(statement) || statement->kind == STATEMENT_EXTERNAL) {
        if (mode != LABELS_GIVEN) {
            add_term(known, statement->head.literal->atom, true, has_parameters);
        }
    } else if (statement->number > 0 && mode == LABELS_ALL) {
        const Signature name = {.name = label_name_of_rule(known->names, statement)};
        add(known, with_blanks(known, name), SHAPE_ANY_ARITY);
    }
}

KnownLabels *known_labels_new(Arena *arena, const Program *program, const LabelOptions *options) {
    KnownLabels *known =
        ARENA_MAKE(arena, KnownLabels, arena, program, program_label_names(program), {0});
    const LabelMode usual = program->has_labels ? LABELS_GIVEN : LABELS_ALL;
    const LabelMode mode = options->mode == LABELS_DEFAULT ? usual : options->mode;
    VEC_EACH (const Statement, statement, &program->statements) {
        add_statement(known, statement, mode);
    }
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        if (annotation->kind == ANNOTATION_TRACE) {
            add_slot(known, &annotation->label, program->is_incremental);
        }
    }
    if (program->is_incremental && mode != LABELS_GIVEN) {
        const Signature query = incmode_query(program->symbols);
        add(known, label_of_fact(known->names, with_blanks(known, query)), SHAPE_ANY_ARGUMENTS);
    }
    VEC_EACH (const Relabelling, relabelling, &options->relabellings) {
        if (relabelling->to != NO_LABEL) {
            add(known, relabelling->to, SHAPE_EXACT);
        }
    }
    return known;
}

static bool matches(const Symbols *symbols, LabelPattern pattern, Label label,
                    LabelReading reading) {
    if (symbol_kind(symbols, label) != KIND_FUNCTION ||
        symbol_kind(symbols, pattern.label) != KIND_FUNCTION) {
        return label == pattern.label ||
               (pattern.shape == SHAPE_ANY_STRING && symbol_kind(symbols, label) == KIND_STRING);
    }
    Signature asked = symbol_signature(symbols, label);
    const Signature own = symbol_signature(symbols, pattern.label);
    if (pattern.shape == SHAPE_ANY_ARITY || (reading == LABEL_OR_FAMILY && asked.arity == 0)) {
        asked.arity = own.arity;
    } else if (pattern.shape == SHAPE_EXACT) {
        return label == pattern.label;
    }
    return signature_equal(asked, own);
}

/* Failing a slip in the whole label, one in its name will do, whatever the arguments. */
static Label nearest_label(const KnownLabels *known, Label label, Arena *scratch) {
    const Symbols *symbols = known->program->symbols;
    const Slice whole = slice_of(symbol_spelling(scratch, symbols, label));
    const Slice name = symbol_kind(symbols, label) == KIND_FUNCTION
                           ? symbol_text(symbols, symbol_signature(symbols, label).name)
                           : whole;
    Shortlist by_whole = {0}, by_name = {0};
    VEC_EACH (const LabelPattern, pattern, &known->patterns) {
        const Label other = pattern->label;
        shortlist_offer(&by_whole, other,
                        spelling_slip(whole, slice_of(symbol_spelling(scratch, symbols, other))));
        if (symbol_kind(symbols, other) == KIND_FUNCTION) {
            shortlist_offer(
                &by_name, other,
                spelling_slip(name, symbol_text(symbols, symbol_signature(symbols, other).name)));
        }
    }
    return by_whole.count > 0 ? by_whole.ids[0] : by_name.count > 0 ? by_name.ids[0] : NO_LABEL;
}

static void write_advice(Text *out, const KnownLabels *known, Label label) {
    const Symbols *symbols = known->program->symbols;
    const Label nearest = nearest_label(known, label, out->arena);
    if (nearest != NO_LABEL) {
        text_format(out, "; did you mean %s?", symbol_spelling(out->arena, symbols, nearest));
        return;
    }
    Table listed = {0};
    VEC_EACH (const LabelPattern, pattern, &known->patterns) {
        if (listed.count < MOST_EXAMPLES && table_insert(out->arena, &listed, pattern->label)) {
            text_put(out, listed.count == 1 ? "; the labels include " : ", ");
            symbol_write(out, symbols, pattern->label);
        }
    }
}

Status known_labels_require(const KnownLabels *known, Label label, LabelReading reading,
                            Location place, Diagnostics *diagnostics) {
    const Symbols *symbols = known->program->symbols;
    VEC_EACH (const LabelPattern, pattern, &known->patterns) {
        if (matches(symbols, *pattern, label, reading)) {
            return STATUS_OK;
        }
    }
    Text message = text_new(arena_new(known->arena));
    text_put(&message, "no rule has the label ");
    symbol_write(&message, symbols, label);
    write_advice(&message, known, label);
    diagnose(diagnostics, SEVERITY_ERROR, place, "%s", text_string(&message));
    arena_free(message.arena);
    return STATUS_BAD_INPUT;
}
