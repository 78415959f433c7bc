/* Names that lead nowhere, where one that is spelt almost alike does. */
#include "warnings/vocabulary.h"

#include "base/slice_cut.h"
#include "base/spelling.h"
#include "base/symbol_write.h"
#include "reduct/compile/denial.h"

#include <strings.h>

/* Among more constants than this, two that look alike are no surprise. */
enum { MOST_COMPARED_CONSTANTS = 1000, LONG_WORD = 6 };

static void add_misspelling(Inspector *inspector, Pitfall pitfall, const char *meant) {
    if (meant != NULL) {
        pitfall.correction = one_edit(inspector, pitfall.span, meant);
    }
    inspector_add(inspector, pitfall);
}

/* Of two that each occur once, the slip is the rarer in the program, and else the later. */
void find_misspelt_variables(Inspector *inspector) {
    const OccurrenceVec *all = &inspector->occurrences;
    VEC_EACH (const Occurrence, each, all) {
        const Name name = each->term->symbol;
        if (each->term->kind != TERM_VARIABLE || name_spelling(inspector, name)[0] == '_') {
            continue;
        }
        const Occurrence *alike = occurrences_lookalike(all, inspector->symbols, name);
        if (alike == NULL || occurrences_count(all, name, NULL) > 1) {
            continue;
        }
        const Table *uses = &vocabulary_of(inspector)->variable_uses;
        const int order = COMPARE(table_get(uses, name), table_get(uses, alike->term->symbol));
        if (occurrences_count(all, alike->term->symbol, NULL) > 1 || order < 0 ||
            (order == 0 && alike < each)) {
            const char *meant = name_spelling(inspector, alike->term->symbol);
            add_misspelling(inspector,
                            (Pitfall){PITFALL_MISSPELT_VARIABLE, .span = each->term->span,
                                      name_spelling(inspector, name), .other = meant},
                            meant);
        }
    }
}

/* Another arity is deliberate in a rule that projects to it, in a header such as `rooms(6).`, and
 * in a #show that serves several encodings. */
static bool is_wrong_arity(const Inspector *inspector, Signature written, Signature meant,
                           bool is_unread) {
    const Statement *statement = inspector->statement;
    if (is_unread) {
        return statement_is_fact(statement) && written.arity > 1 &&
               usage_of(inspector, meant)->facts > 1;
    }
    const bool projects =
        statement_derives_one_atom(statement) && meant.arity < written.arity &&
        signature_equal(atom_signature(inspector->symbols, statement->head.literal->atom), meant) &&
        statement->body.count == 1;
    return !projects && (statement->kind != STATEMENT_SHOW || statement->body.count == 0);
}

/* Nothing reads `written` if `is_unread`, and else nothing derives it. An author who gives one name
 * several arities has more predicates than are used. */
static const Predicate *likely_predicate(Inspector *inspector, Signature written, bool is_unread) {
    const Predicate *all = inspector->program->predicates.items;
    const IdVec near = typo_index_find(inspector->arena, &inspector->vocabulary->predicate_names,
                                       symbol_text(inspector->symbols, written.name));
    uint32_t namesakes = 0;
    VEC_EACH (const uint32_t, index, &near) {
        const Signature other = all[*index].signature;
        namesakes += other.name == written.name && other.arity != written.arity;
    }
    VEC_EACH (const uint32_t, index, &near) {
        const Signature meant = all[*index].signature;
        const bool is_slip =
            meant.name == written.name
                ? namesakes == 1 && meant.arity != written.arity &&
                      is_wrong_arity(inspector, written, meant, is_unread)
                : namesakes == 0 && meant.arity == written.arity &&
                      spelling_is_typo(symbol_text(inspector->symbols, written.name),
                                       symbol_text(inspector->symbols, meant.name));
        if (is_slip && meant.negative == written.negative && all[*index].is_defined &&
            (!is_unread || usage_of(inspector, meant)->reads > 0)) {
            return &all[*index];
        }
    }
    return NULL;
}

static void report_predicate(Inspector *inspector, Signature written, Span span, bool is_unread) {
    const Predicate *meant = likely_predicate(inspector, written, is_unread);
    if (meant == NULL) {
        return;
    }
    const char *spelling =
        signature_spelling(inspector->arena, inspector->symbols, meant->signature);
    Pitfall pitfall = {is_unread ? PITFALL_UNREAD_PREDICATE : PITFALL_UNDEFINED_PREDICATE,
                       .span =
                           span_of_word(inspector, span, name_spelling(inspector, written.name)),
                       signature_spelling(inspector->arena, inspector->symbols, written), spelling};
    if (inspector->statement->kind == STATEMENT_SHOW && inspector->statement->body.count == 0) {
        pitfall.correction =
            one_edit(inspector, span, string_format(inspector->arena, "#show %s.", spelling));
    } else {
        usage_of(inspector, written)->is_reported = true;
        if (meant->signature.name != written.name) {
            pitfall.correction = predicate_renamed(inspector, written,
                                                   name_spelling(inspector, meant->signature.name));
        }
    }
    inspector_add(inspector, pitfall);
}

/* `#show -p/1.`, whose statement does not keep the signature. */
static void inspect_show(Inspector *inspector) {
    Slice rest = slice_of(quote(inspector, inspector->statement->span));
    int64_t arity;
    if (!slice_take_prefix(&rest, "#show ")) {
        return;
    }
    Signature shown = {.negative = slice_take_prefix(&rest, "-")};
    const Slice name = slice_take_until(&rest, '/');
    if (slice_take_number(&rest, &arity) && slice_equal(rest, slice_of("."))) {
        shown.name = symbol_string(inspector->symbols, name);
        shown.arity = (uint32_t)arity;
        if (signatures_contain(&inspector->program->shown, shown) &&
            is_undefined(inspector->program, shown)) {
            report_predicate(inspector, shown, inspector->statement->span, false);
        }
    }
}

void find_misspelt_predicates(Inspector *inspector) {
    const Program *program = inspector->program;
    vocabulary_of(inspector);
    if (inspector->statement->kind == STATEMENT_SHOW) {
        inspect_show(inspector);
    }
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == NULL || each->literal->kind != LITERAL_ATOM) {
            continue;
        }
        const Signature signature = atom_signature(inspector->symbols, each->literal->atom);
        Usage *usage = usage_of(inspector, signature);
        if (usage == NULL || usage->is_inspected) {
            continue;
        }
        usage->is_inspected = true;
        const bool is_output = program->hides_atoms ? usage->is_shown : usage->facts == 0;
        const bool is_unread = usage->reads == 0 && usage->heads == 1 && !is_output;
        if (is_unread || is_undefined(program, signature)) {
            report_predicate(inspector, signature, each->literal->atom->span, is_unread);
        }
    }
}

/* A variable of the statement that it would be but for its case; else NULL. */
static const char *capitalised(const Inspector *inspector, Slice word) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->term->kind == TERM_VARIABLE &&
            strcasecmp(word.bytes, name_spelling(inspector, each->term->symbol)) == 0 &&
            occurrences_count(&inspector->occurrences, each->term->symbol, NULL) == 1) {
            return name_spelling(inspector, each->term->symbol);
        }
    }
    return NULL;
}

/* A word that a head has, and that differs by a slip, or by its quotes; else NULL. */
static const char *likely_word(const Inspector *inspector, Symbol word, bool is_lone) {
    const Symbols *symbols = inspector->symbols;
    const Slice text = word_text(symbols, word);
    const IdVec near = typo_index_find(inspector->arena, given_words(inspector), text);
    VEC_EACH (const uint32_t, index, &near) {
        const Word *other = &inspector->vocabulary->words.items[*index];
        const bool is_known =
            !is_lone || other->is_declared || (other->uses > 1 && text.length >= LONG_WORD);
        if (is_known && (symbol_kind(symbols, other->word) == symbol_kind(symbols, word)
                             ? spelling_is_typo(text, word_text(symbols, other->word))
                             : !is_lone && slice_equal(text, word_text(symbols, other->word)))) {
            return symbol_spelling(inspector->arena, symbols, other->word);
        }
    }
    return symbol_kind(symbols, word) == KIND_STRING ? NULL : capitalised(inspector, text);
}

/* A body may test for a word that no atom has. A fact may name once what others name often. */
static void inspect_word(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    const Symbols *symbols = inspector->symbols;
    const Word written = *word_entry(inspector, word);
    const bool is_lone = written.uses == 1 && !written.is_declared && occurrence->site == SITE_HEAD;
    const Term term = {TERM_SYMBOL, .symbol = word};
    const bool is_doubtful =
        (!written.is_given || is_lone) && !written.is_reported && occurrence->operation == NULL &&
        (symbol_kind(symbols, word) == KIND_STRING ||
         term_is_bare_constant(inspector->program, inspector->statement, &term));
    const char *meant = is_doubtful ? likely_word(inspector, word, is_lone) : NULL;
    if (meant != NULL) {
        const char *spelling = symbol_spelling(inspector->arena, symbols, word);
        const Span span = span_of_word(inspector, occurrence->term->span, spelling);
        add_misspelling(inspector,
                        (Pitfall){is_lone ? PITFALL_LONE_CONSTANT : PITFALL_UNMATCHED_CONSTANT,
                                  .span = span, spelling, .other = meant},
                        span.end - span.begin == strlen(spelling) ? meant : NULL);
    }
}

void find_misspelt_constants(Inspector *inspector) {
    if (vocabulary_of(inspector)->words.count <= MOST_COMPARED_CONSTANTS ||
        !statement_is_fact(inspector->statement)) {
        each_word(inspector, &inspector->occurrences, inspect_word);
    }
}

/* Whether a number is needed there. */
static bool is_numeric(const Occurrence *each) {
    if (each->site == SITE_BOUND) {
        return each->aggregate->function < AGGREGATE_MIN;
    }
    return each->site == SITE_COMPARISON && each->argument == each->term &&
           relation_is_order(each->literal->comparison.chain.items[0].relation);
}

void find_unset_constants(Inspector *inspector) {
    const Program *program = inspector->program;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        const Term *operation = each->operation;
        const bool is_operand = operation != NULL && (operation->kind == TERM_INTERVAL ||
                                                      operation->operation != OPERATOR_MINUS);
        if ((!is_operand && !is_numeric(each)) ||
            !term_is_bare_constant(program, inspector->statement, each->term)) {
            continue;
        }
        vocabulary_of(inspector);
        Word *word = word_entry(inspector, each->term->symbol);
        if (word->is_reported || (!is_operand && word->is_given)) {
            continue;
        }
        word->is_reported = true;
        Speller speller = {.written = word_text(inspector->symbols, each->term->symbol)};
        VEC_EACH (const Constant, constant, &program->constants) {
            if (speller.written.length > 2) {
                speller_offer(&speller, symbol_text(inspector->symbols, constant->name));
            }
        }
        add_misspelling(
            inspector,
            (Pitfall){is_operand ? PITFALL_CONSTANT_AS_OPERAND : PITFALL_CONSTANT_AS_BOUND,
                      .span = each->term->span, quote(inspector, each->term->span),
                      .other = speller.nearest.bytes},
            speller.nearest.bytes);
    }
}
