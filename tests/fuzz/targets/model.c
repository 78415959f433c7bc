/* The readers of models. The input is tried as a file for --model, and as what clingo writes to its
 * standard output and to its standard error. */
#include "base/slice_cut.h"
#include "base/symbol_write.h"
#include "models/answer_file.h"
#include "solver/messages.h"
#include "solver/scripts.h"
#include "solver/transcript.h"
#include "tests/fuzz/trial.h"

static void require_read_back(Trial *trial, const SymbolVec *listed) {
    SymbolScanner *scanner = symbol_scanner_new(trial->arena, trial->symbols);
    VEC_EACH (const Symbol, symbol, listed) {
        Text printed = text_new(trial->arena);
        symbol_write(&printed, trial->symbols, *symbol);
        trial_require(trial, symbol_scan_whole(scanner, text_slice(&printed)) == *symbol,
                      "a printed symbol reads back", text_string(&printed));
    }
}

static void try_answer_file(Trial *trial, Slice input) {
    Sources *sources = sources_new(trial->arena, trial->diagnostics);
    AnswerFile file = {trial->arena, trial->symbols, trial->diagnostics, .sources = sources};
    if (!trial_accepts(trial, sources_add(sources, "model.txt", input, false, &file.file))) {
        return;
    }
    for (file.wanted = 0; file.wanted <= 2; file.wanted += 2) {
        SavedAnswer answer;
        if (trial_accepts(trial, answer_file_read(&file, &answer))) {
            trial_require(trial, file.wanted == 0 || answer.number == file.wanted,
                          "the answer is the one that was asked for", "");
            require_read_back(trial, &answer.listed);
        }
    }
}

static Transcript read_in_pieces(Trial *trial, Slice rest, size_t most) {
    Transcript transcript = transcript_new(trial->arena, trial->arena, trial->symbols);
    while (rest.length > 0) {
        const Slice piece = {rest.bytes, rest.length < most ? rest.length : most};
        transcript_read(&transcript, piece);
        rest = slice_after(rest, piece.length);
    }
    return transcript;
}

static const char *account_of(Trial *trial, const Transcript *transcript) {
    Text text = text_new(trial->arena);
    text_format(&text, "stop %d, conclusion %d, %u calls", transcript->stop, transcript->conclusion,
                transcript->calls);
    VEC_EACH (const Model, model, &transcript->models) {
        text_format(&text, "\ncost %s:", model_cost_words(trial->arena, model));
        VEC_EACH (const Symbol, atom, &model->atoms) {
            text_format(&text, " %s", symbol_spelling(trial->arena, trial->symbols, *atom));
        }
    }
    return text_string(&text);
}

/* Small pieces are the stricter reading: they refuse the spaces that clingo never prints. */
static void try_transcript(Trial *trial, Slice input) {
    const Transcript whole = read_in_pieces(trial, input, SIZE_MAX);
    const Transcript pieces = read_in_pieces(trial, input, 1 + input.length % 7);
    if (pieces.stop == STOP_NONE && pieces.conclusion != CONCLUSION_NONE) {
        trial_require_same(trial, account_of(trial, &whole), account_of(trial, &pieces),
                           "how the output is cut makes no difference");
    }
}

static void read_messages(void *messages, Slice bytes) {
    messages_read(messages, bytes);
}

static void try_messages(Trial *trial, Slice input) {
    const Program *program = trial_load(
        trial, "a :: p(X) ←\n\tq(X), ¬ r.\n#show p/1. 0 :: r.\nq(\"é\"). #script (lua) #end.",
        "it loads");
    Messages messages = {.diagnostics = trial->diagnostics,
                         .program = program,
                         .plain = plain_program(trial->arena, program, NULL),
                         .relays_warnings = true,
                         .pending = text_new(trial->arena),
                         .complaints = text_new(trial->arena)};
    CallLog calls =
        call_log_new(trial->arena, trial->arena, trial->symbols, read_messages, &messages);
    call_log_read(&calls, input);
    call_log_finish(&calls);
    messages_finish(&messages);
    trial_require(trial, (messages.status == STATUS_OK) == (trial->diagnostics->error_count == 0),
                  "an error of clingo fails the run", "");
}

void trial_run(Trial *trial, Slice input) {
    try_answer_file(trial, input);
    try_transcript(trial, input);
    try_messages(trial, input);
}
