/* One word for another: a relation, a number, a constant, an aggregate, a sign. These go by tokens,
 * which reach into ground terms and directives, where the syntax tree has no parts. */
#include "repairs/proposer.h"

#include "base/sort.h"
#include "base/symbol_write.h"
#include "syntax/parse/scanner.h"

#include <stdlib.h>

enum {
    COST_STRICTNESS = 8, /* `<` for `<=` */
    COST_WORD = 10,
    COST_OTHER_RELATION = 12,
    COST_NAMED_NUMBER = 8, /* a #const says more than the number that it has in one case */
    COST_STEP = 10,
    COST_NUMBER = 13,
    COST_VARIABLE = 12,
    COST_PARTICULAR = 19,
    COST_DIAL = 12,
    NEAREST_NUMBERS = 10,
};

static const struct {
    TokenKind kind;
    uint32_t cost;
    const char *other;
} SWAPS[] = {
    {TOKEN_LESS, COST_STRICTNESS, "<="},    {TOKEN_LESS_EQUAL, COST_STRICTNESS, "<"},
    {TOKEN_GREATER, COST_STRICTNESS, ">="}, {TOKEN_GREATER_EQUAL, COST_STRICTNESS, ">"},
    {TOKEN_LESS, COST_WORD, ">"},           {TOKEN_GREATER, COST_WORD, "<"},
    {TOKEN_LESS_EQUAL, COST_WORD, ">="},    {TOKEN_GREATER_EQUAL, COST_WORD, "<="},
    {TOKEN_EQUAL, COST_STRICTNESS, "!="},   {TOKEN_NOT_EQUAL, COST_STRICTNESS, "="},
    {TOKEN_LESS_EQUAL, COST_WORD, "="},     {TOKEN_GREATER_EQUAL, COST_WORD, "="},
    {TOKEN_COUNT, COST_WORD, "#sum"},       {TOKEN_SUM, COST_WORD, "#count"},
    {TOKEN_MIN, COST_WORD, "#max"},         {TOKEN_MAX, COST_WORD, "#min"},
    {TOKEN_SUM, COST_PARTICULAR, "#max"},   {TOKEN_MAX, COST_PARTICULAR, "#sum"},
    {TOKEN_COUNT, COST_PARTICULAR, "#max"}, {TOKEN_MAX, COST_PARTICULAR, "#count"},
    {TOKEN_PLUS, COST_WORD, "-"},           {TOKEN_MINUS, COST_WORD, "+"},
    {TOKEN_PLUS, COST_PARTICULAR, "*"},     {TOKEN_STAR, COST_NUMBER, "+"},
    {TOKEN_SLASH, COST_NUMBER, "\\"},       {TOKEN_BACKSLASH, COST_NUMBER, "/"},
    {TOKEN_SEMICOLON, COST_NUMBER, ","},
};

static const char *const RELATIONS[] = {"!=", "<", ">", "=", "<=", ">="};

static TokenVec tokens_of(const Proposer *proposer) {
    const Span span = proposer->statement->span;
    Scanner *scanner =
        scanner_new(proposer->arena, sources_file_of(proposer->program->sources, span), span, NULL);
    TokenVec tokens = {0};
    do {
        VEC_PUSH(proposer->arena, &tokens, scanner_next(scanner));
    } while (VEC_LAST(&tokens).kind != TOKEN_END);
    return tokens;
}

/* The leaf that holds the token; NULL in a directive. */
static const Occurrence *leaf_at(const Proposer *proposer, Span span) {
    VEC_EACH (const Occurrence, leaf, &proposer->leaves) {
        if (leaf->term->span.begin <= span.begin && span.end <= leaf->term->span.end) {
            return leaf;
        }
    }
    return NULL;
}

static void propose_variables(const Proposer *proposer, Span span, const Sort *sort) {
    const Occurrence *leaf = leaf_at(proposer, span);
    const VariableScope scope = proposer_scope(proposer, leaf != NULL ? leaf->element : NULL);
    VEC_EACH (const SortedVariable, variable, &scope) {
        if (sort != NULL ? sorts_fit(sort, &variable->sort) : sort_may_be_number(&variable->sort)) {
            const bool is_lone = occurrences_count(&proposer->leaves, variable->name, NULL) == 1;
            propose_text(proposer, is_lone ? COST_STRICTNESS : COST_VARIABLE, span,
                         lexicon_spelling(proposer->lexicon, variable->name));
        }
    }
}

static void propose_constants(const Proposer *proposer, Span span, uint32_t cost) {
    VEC_EACH (const Name, constant, &proposer->lexicon->constants) {
        propose_text(proposer, cost, span, lexicon_spelling(proposer->lexicon, *constant));
    }
}

static void propose_number(const Proposer *proposer, uint32_t cost, Span span, int64_t number) {
    if (number >= 0 && number <= INT32_MAX) {
        propose_text(proposer, cost, span, string_format(proposer->arena, "%d", (int)number));
    }
}

typedef struct {
    const int32_t *numbers;
    int64_t own;
} NumberOrder;

static int compare_distances(const void *context, uint32_t left, uint32_t right) {
    const NumberOrder *order = context;
    return COMPARE(llabs(order->numbers[left] - order->own),
                   llabs(order->numbers[right] - order->own));
}

static void propose_known_numbers(const Proposer *proposer, Span span, int64_t own, uint32_t cost) {
    const uint32_t count = proposer->lexicon->numbers.count;
    const NumberOrder order = {proposer->lexicon->numbers.items, own};
    uint32_t *ids = ARENA_ARRAY(proposer->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        ids[i] = i;
    }
    ids_sort_by(proposer->arena, ids, count, compare_distances, &order);
    for (uint32_t i = 0; i < count && i < NEAREST_NUMBERS; i++) {
        propose_number(proposer, cost + i / 2, span, order.numbers[ids[i]]);
    }
}

static int32_t value_of(const Proposer *proposer, const Token *number) {
    bool wraps;
    return (int32_t)scanner_number(sources_text(proposer->program->sources, number->span), &wraps);
}

static void propose_for_number(const Proposer *proposer, const Token *token) {
    const int64_t own = value_of(proposer, token);
    propose_constants(proposer, token->span, COST_NAMED_NUMBER);
    for (int64_t step = 1; step <= 2; step++) {
        propose_number(proposer, step == 1 ? COST_STEP : COST_NUMBER, token->span, own - step);
        propose_number(proposer, step == 1 ? COST_STEP : COST_NUMBER, token->span, own + step);
    }
    propose_number(proposer, COST_NUMBER, token->span, 1);
    propose_number(proposer, COST_NUMBER, token->span, 0);
    propose_known_numbers(proposer, token->span, own, COST_NUMBER + 1);
    propose_variables(proposer, token->span, NULL);
}

static void propose_for_name(const Proposer *proposer, const Token *token) {
    const Lexicon *lexicon = proposer->lexicon;
    const Slice text = sources_text(proposer->program->sources, token->span);
    const Name name = symbol_string(proposer->program->symbols, text);
    const Occurrence *leaf = leaf_at(proposer, token->span);
    const LexiconColumn *column = lexicon_column(lexicon, leaf);
    const bool is_constant = ids_contain(lexicon->constants.items, lexicon->constants.count, name);
    const bool is_number = is_constant || column == NULL || leaf->operation != NULL;
    propose_variables(proposer, token->span, is_number ? NULL : &column->sort);
    propose_constants(proposer, token->span, is_number ? COST_NAMED_NUMBER : COST_NUMBER);
    if (is_number) {
        for (const char *sign = "-+"; *sign != '\0'; sign++) {
            propose_text(proposer, COST_VARIABLE, token->span,
                         string_format(proposer->arena, "%.*s%c1", SLICE_ARGS(text), *sign));
        }
        propose_known_numbers(proposer, token->span, 1, COST_PARTICULAR - 2);
        return;
    }
    propose_text(proposer, COST_NUMBER + 1, token->span, "_");
    VEC_EACH (const Symbol, other, &column->names) {
        propose_text(proposer, COST_PARTICULAR, token->span,
                     symbol_spelling(proposer->arena, proposer->program->symbols, *other));
    }
}

/* Whether a name is a term, and not that of a predicate or a function. */
static bool is_constant_term(const Proposer *proposer, const Token *token) {
    const Occurrence *leaf = leaf_at(proposer, token->span);
    return token[1].kind != TOKEN_LEFT_PARENTHESIS && leaf != NULL &&
           (leaf->literal == NULL || leaf->literal->kind != LITERAL_ATOM ||
            leaf->literal->atom->span.end != token->span.end);
}

static void propose_for_word(const Proposer *proposer, const Token *token) {
    for (size_t i = 0; i < COUNT_OF(SWAPS); i++) {
        if (SWAPS[i].kind == token->kind) {
            propose_text(proposer, SWAPS[i].cost, token->span, SWAPS[i].other);
        }
    }
    for (size_t i = 0; token_is_relation(token->kind) && i < COUNT_OF(RELATIONS); i++) {
        propose_text(proposer, COST_OTHER_RELATION, token->span, RELATIONS[i]);
    }
    if (token->kind == TOKEN_OPTIMISE) {
        propose_text(proposer, COST_STRICTNESS,
                     (Span){token->span.begin + 1, token->span.begin + 4},
                     proposer->statement->maximises ? "min" : "max");
    } else if (token->kind == TOKEN_NUMBER) {
        propose_for_number(proposer, token);
    } else if (token->kind == TOKEN_NAME && is_constant_term(proposer, token)) {
        propose_for_name(proposer, token);
    }
}

void propose_for_words(const Proposer *proposer) {
    const TokenVec tokens = tokens_of(proposer);
    VEC_EACH (const Token, token, &tokens) {
        propose_for_word(proposer, token);
    }
}

void propose_dials(const Proposer *proposer) {
    const TokenVec tokens = tokens_of(proposer);
    const Span whole = proposer->statement->span;
    VEC_EACH (const Token, token, &tokens) {
        for (int32_t direction = 1; token->kind == TOKEN_NUMBER && direction >= -1;
             direction -= 2) {
            const Span span = token->span;
            Mend *mend =
                propose(proposer, MEND_CHANGE, COST_DIAL, edits_of(proposer->arena, span, ""),
                        proposer_text(proposer, whole, NULL));
            const char *marked =
                proposer_text(proposer, whole, &(Edits){&(Edit){span, "\1"}, 1, 1});
            const char *mark = strrchr(marked, '\1');
            mend->dial = (Dial){
                direction, value_of(proposer, token),
                slice_copy(proposer->arena, (Slice){marked, (size_t)(mark - marked)}), mark + 1};
        }
    }
}
