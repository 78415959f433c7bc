#include "reduct/labels/sentences.h"

#include "base/symbol_write.h"
#include "reduct/match/query.h"

typedef struct Phrasebook {
    Query presences, absences;
} Phrasebook;

static const Phrasebook *phrasebook_of(Rules *rules) {
    if (rules->phrasebook == NULL) {
        const Phrasebook book = {query_of_any_truth(rules, ANNOTATION_TRACE),
                                 query_of_any_truth(rules, ANNOTATION_ABSENCE)};
        rules->phrasebook = ARENA_COPY(rules->arena, &book, 1);
    }
    return rules->phrasebook;
}

bool template_fill(Text *out, Symbols *symbols, const LabelExpr *label, const Symbol *bindings,
                   bool is_sentence) {
    const Slice pattern = symbol_text(symbols, label->term->symbol);
    bool is_whole = true;
    uint32_t used = 0;
    for (size_t i = 0; i < pattern.length; i++) {
        if (used == label->fillers.count || i != label->holes[used]) {
            text_put_char(out, pattern.bytes[i]);
            continue;
        }
        const Symbol filler = expr_evaluate(symbols, label->fillers.items[used++], bindings);
        if (filler == NO_SYMBOL || (is_sentence && pattern_has_hole(symbols, filler))) {
            text_put(out, is_sentence ? "…" : "%");
            is_whole = false;
        } else {
            symbol_write_unquoted(out, symbols, filler);
        }
    }
    return is_whole;
}

static bool has_text_label(const Symbols *symbols, const Statement *statement) {
    for (uint32_t i = 0; statement->label != NULL && i < statement->label->slot_count; i++) {
        const Term *term = statement->label->slots[i].term;
        if (term->kind == TERM_SYMBOL && symbol_kind(symbols, term->symbol) == KIND_STRING) {
            return true;
        }
    }
    return false;
}

static void *find_sentences(Arena *arena, const Program *program) {
    bool *has_any = ARENA_NEW(arena, bool);
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        *has_any |= annotation->kind == ANNOTATION_TRACE || annotation->kind == ANNOTATION_ABSENCE;
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        *has_any |= has_text_label(program->symbols, statement);
    }
    return has_any;
}

bool program_has_sentences(const Program *program) {
    return *(const bool *)program_analysis(program, find_sentences);
}

/* NULL if it is empty, or if what replaces it is no text. */
static const char *relabelled(Arena *arena, const Symbols *symbols, const LabelOptions *labels,
                              Text *text) {
    VEC_EACH (const Relabelling, rule, &labels->relabellings) {
        if (symbol_kind(symbols, rule->from) == KIND_STRING &&
            slice_equal(symbol_text(symbols, rule->from), text_slice(text))) {
            return rule->to != NO_LABEL && symbol_kind(symbols, rule->to) == KIND_STRING
                       ? slice_copy(arena, symbol_text(symbols, rule->to))
                       : NULL;
        }
    }
    return text->length > 0 ? text_string(text) : NULL;
}

/* Different texts are joined, each once. */
typedef struct {
    Arena *arena;
    Symbols *symbols;
    const LabelOptions *labels;
    StringVec texts;
} Collector;

static void collect(void *context, const Clause *clause, const Symbol *bindings) {
    Collector *collector = context;
    VEC_EACH (const LabelExpr, label, &clause->labels) {
        if (label->term->kind != EXPR_SYMBOL || label->term->symbol == NO_SYMBOL ||
            symbol_kind(collector->symbols, label->term->symbol) != KIND_STRING) {
            continue;
        }
        Text text = text_new(collector->arena);
        template_fill(&text, collector->symbols, label, bindings, true);
        const char *words =
            relabelled(collector->arena, collector->symbols, collector->labels, &text);
        bool is_new = words != NULL;
        VEC_EACH (const char *const, known, &collector->texts) {
            is_new = is_new && strcmp(*known, words) != 0;
        }
        if (is_new) {
            VEC_PUSH(collector->arena, &collector->texts, words);
        }
    }
}

static const char *collected(const Collector *collector) {
    Text words = text_new(collector->arena);
    VEC_EACH (const char *const, text, &collector->texts) {
        text_format(&words, "%s%s", words.length > 0 ? "; " : "", *text);
    }
    return words.length > 0 ? text_string(&words) : NULL;
}

const char *rule_sentence(Arena *arena, Symbols *symbols, const LabelOptions *labels,
                          const Clause *clause, const Symbol *bindings) {
    Collector collector = {arena, symbols, .labels = labels};
    if (clause != NULL && clause->labels.count > 0) {
        collect(&collector, clause,
                bindings != NULL ? bindings : ARENA_ARRAY(arena, Symbol, clause->slot_names.count));
    }
    return collected(&collector);
}

const char *atom_sentence(Arena *arena, Rules *rules, const LabelOptions *labels, Symbol atom) {
    Collector collector = {arena, rules->matcher->symbols, .labels = labels};
    if (!program_has_sentences(rules->compiler.program)) {
        return NULL;
    }
    query_each_match(&phrasebook_of(rules)->presences, atom, collect, &collector);
    const char *words = collected(&collector);
    IdVec origins = {0};
    rules_origins_of(rules, atom, arena, &origins);
    VEC_EACH (const OriginId, id, &origins) {
        const Origin *origin = &rules->origins.items[*id];
        if (words == NULL && origin->atom == atom && statement_is_fact(origin->statement)) {
            words = rule_sentence(arena, collector.symbols, labels, origin->clause, NULL);
        }
    }
    return words;
}

typedef struct {
    Arena *arena;
    Pattern atom;
    Matcher *others;
    const LabelOptions *labels;
    bool is_own; /* the annotations are those for absences */
    AbsenceSentence found;
} Denier;

/* The annotation's atom, with a hole for each variable that neither its text nor its body reads. */
static Pattern scope_of(const Denier *denier, const Clause *clause, const Symbol *bindings) {
    Arena *arena = denier->arena;
    Conjunction *readers = conjunction_of_kinds(arena, clause->body, ~(1U << CONJUNCT_HEAD));
    VEC_EACH (const Expr *const, filler, &clause->labels.items[0].fillers) {
        VEC_PUSH(arena, &readers->conjuncts,
                 (Conjunct){CONJUNCT_DEFINED, .slot = NO_ID, .term = *filler});
    }
    conjunction_find_slots(arena, readers);
    Symbol *read = ARENA_ARRAY(arena, Symbol, clause->slot_names.count);
    VEC_EACH (const Slot, slot, &readers->slots) {
        read[*slot] = bindings[*slot];
    }
    return pattern_of_expr(denier->others->symbols, clause->head, read);
}

static bool fits_others(const Denier *denier, const Clause *clause, const Symbol *bindings) {
    const Pattern scope = scope_of(denier, clause, bindings);
    SymbolVec matches = {0};
    if (scope != NO_SYMBOL && scope != denier->atom) {
        pattern_matches(denier->others, scope, UNBORN, denier->arena, &matches);
    }
    return matches.count > (uint32_t)ids_contain(matches.items, matches.count, denier->atom);
}

static void deny(void *context, const Clause *clause, const Symbol *bindings) {
    Denier *denier = context;
    if (denier->found.words != NULL) {
        return;
    }
    Text text = text_new(denier->arena);
    const bool is_whole =
        template_fill(&text, denier->others->symbols, &clause->labels.items[0], bindings, true);
    const AbsenceWording wording = fits_others(denier, clause, bindings) ? ABSENCE_OF_SHARE
                                   : is_whole                            ? ABSENCE_OF_ATOM
                                                                         : ABSENCE_OF_ANY;
    const char *words = relabelled(denier->arena, denier->others->symbols, denier->labels, &text);
    if (words != NULL && (!denier->is_own || wording == ABSENCE_OF_ATOM)) {
        denier->found = (AbsenceSentence){words, denier->is_own ? ABSENCE_WORDED : wording};
    }
}

AbsenceSentence absence_sentence(Arena *arena, Rules *rules, const LabelOptions *labels,
                                 Pattern atom, Matcher *others) {
    Denier denier = {arena, atom, others, labels, .is_own = true};
    if (program_has_sentences(rules->compiler.program)) {
        query_each_match(&phrasebook_of(rules)->absences, atom, deny, &denier);
        denier.is_own = false;
        query_each_match(&phrasebook_of(rules)->presences, atom, deny, &denier);
    }
    return denier.found;
}
