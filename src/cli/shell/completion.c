/* Completing the last word: a command, an option, a predicate, or an atom of the model. */
#include "base/counts.h"
#include "base/slice_cut.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "cli/shell/state.h"
#include "models/model_choice.h"

enum { MOST_LISTED = 60, LIST_COLUMNS = 78 };

typedef struct {
    Arena *arena;
    Slice typed;
    StringVec listed;
    uint64_t count;
    Slice common; /* the start of all of them */
} Candidates;

static void offer(Candidates *candidates, Slice word) {
    if (word.length < candidates->typed.length ||
        !slice_equal((Slice){word.bytes, candidates->typed.length}, candidates->typed)) {
        return;
    }
    if (candidates->listed.count < MOST_LISTED) {
        VEC_PUSH(candidates->arena, &candidates->listed, slice_copy(candidates->arena, word));
    }
    Slice *common = &candidates->common;
    *common = candidates->count++ == 0 ? slice_of(candidates->listed.items[0]) : *common;
    size_t length = 0;
    while (length < common->length && length < word.length &&
           common->bytes[length] == word.bytes[length]) {
        length++;
    }
    common->length = length;
}

static void offer_word(Candidates *candidates, const char *before, const char *word) {
    offer(candidates, slice_of(string_format(candidates->arena, "%s%s ", before, word)));
}

static void offer_commands(Candidates *candidates) {
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        if (question_is_askable(*command)) {
            offer_word(candidates, "", (*command)->name);
        }
    }
    for (const Order *order = ORDERS; order->name != NULL; order++) {
        if (order->help != NULL) {
            offer_word(candidates, "", order->name);
        }
    }
}

static void offer_options(Candidates *candidates, Slice line) {
    const size_t length = strcspn(slice_copy(candidates->arena, line), " ");
    const Question *command =
        question_named(slice_copy(candidates->arena, (Slice){line.bytes, length}));
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (question_takes(command != NULL ? command : QUESTIONS[0], option)) {
            offer_word(candidates, "--", option->name);
        }
    }
}

static void offer_predicates(Candidates *candidates, const Program *program) {
    Table offered = {0};
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        const Signature signature = predicate->signature;
        const Signature shape = {signature.name, signature.arity > 0, signature.negative};
        if (table_insert(candidates->arena, &offered, signature_hash(shape))) {
            offer(candidates,
                  slice_of(string_format(candidates->arena, "%s%s%s", signature.negative ? "-" : "",
                                         symbol_text(program->symbols, signature.name).bytes,
                                         signature.arity > 0 ? "(" : " ")));
        }
    }
}

static Status offer_atoms(Candidates *candidates, Shell *shell) {
    Problem *problem;
    TRY(shell_problem(shell, &shell->loading, &shell->focus, &problem));
    ChosenModels chosen;
    TRY(choose_models(problem, 1, &chosen));
    Symbols *symbols = problem->program->symbols;
    const char *typed = slice_copy(candidates->arena, candidates->typed);
    typed += *typed == '-';
    const Name name = symbol_string(symbols, (Slice){typed, strcspn(typed, "(")});
    Text spelling = text_new(candidates->arena);
    VEC_EACH (const Symbol, atom, &chosen.models.items[0].atoms) {
        if (symbol_signature(symbols, *atom).name == name) {
            text_clear(&spelling);
            symbol_write(&spelling, symbols, *atom);
            text_put_char(&spelling, ' ');
            offer(candidates, text_slice(&spelling));
        }
    }
    return STATUS_OK;
}

/* It starts after the last space or quote that is outside parentheses. */
static Slice last_word(Slice line) {
    size_t start = 0;
    uint32_t depth = 0;
    for (size_t i = 0; i < line.length; i++) {
        const char byte = line.bytes[i];
        depth += (uint32_t)(byte == '(') - (byte == ')' && depth > 0);
        start = depth == 0 && (byte == ' ' || (byte == '\'' && i == start)) ? i + 1 : start;
    }
    return (Slice){line.bytes + start, line.length - start};
}

static Status list_candidates(Shell *shell, const Candidates *candidates) {
    Text text = text_new(shell->turn);
    size_t column = LIST_COLUMNS;
    VEC_EACH (const char *const, word, &candidates->listed) {
        const bool wraps = column + strlen(*word) > LIST_COLUMNS;
        text_put(&text, wraps ? "\n" : " ");
        utf8_put_printable(&text, slice_of(*word));
        column = (wraps ? 0 : column + 1) + strlen(*word);
    }
    if (candidates->count > candidates->listed.count) {
        text_format(&text, "\n… and %s more",
                    count_words(shell->turn, candidates->count - candidates->listed.count));
    }
    text_put_char(&text, '\n');
    return shell_print(shell, text_slice(&text));
}

/* What is completed is echoed as it is, so it ends before a character that a terminal would obey.
 */
static Slice visible_start(Slice words) {
    Slice rest = words;
    size_t length = 0;
    while (rest.length > 0 && !utf8_is_hidden(utf8_take(&rest))) {
        length = words.length - rest.length;
    }
    return (Slice){words.bytes, length};
}

Status shell_complete(Shell *shell, Slice line, Text *rest, bool *has_listed) {
    Candidates candidates = {shell->turn, .typed = last_word(line)};
    const Slice typed = candidates.typed;
    const bool is_first = typed.bytes == line.bytes;
    if (slice_starts_with(typed, "--")) {
        offer_options(&candidates, line);
    } else if (memchr(typed.bytes, '(', typed.length) != NULL) {
        TRY(shell->has_model ? offer_atoms(&candidates, shell) : STATUS_OK);
    } else {
        if (is_first) {
            offer_commands(&candidates);
        }
        if (!is_first || typed.length > 0) {
            offer_predicates(&candidates, session_problem(shell->loading.session)->program);
        }
    }
    if (candidates.common.length > typed.length) {
        text_append(rest, visible_start(slice_after(candidates.common, typed.length)));
        return STATUS_OK;
    }
    *has_listed = candidates.count > 1;
    return *has_listed ? list_candidates(shell, &candidates) : STATUS_OK;
}
